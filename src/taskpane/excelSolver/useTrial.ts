// What the planner tries on Solver's model without changing it.
import { useMemo, useState } from "react";
import type { Constraint, Operand } from "../../excelSolver/model";
import type { ModelWords } from "../../excelSolver/words";

export interface TrialControls {
  /** `off` holds the places of the constraints that are switched off. */
  readonly trial: { readonly off: readonly number[]; readonly evenTotals: boolean };
  readonly toggle: (constraint: Constraint, isOn: boolean) => void;
  readonly setEvenTotals: (evenTotals: boolean) => void;
}

/** Tells a constraint from the others when Solver's list is read again, or its sheet is renamed. */
function keyOf(words: ModelWords, { relation, left, right }: Constraint): string {
  const sideOf = ({ areas, text }: Operand): string => areas.map((area) => words.address(area)).join() || text;
  return [relation, sideOf(left), right && sideOf(right)].join(" ");
}

export function useTrial(words: ModelWords | undefined): TrialControls {
  const [switchedOff, setSwitchedOff] = useState<readonly string[]>([]);
  const [evenTotals, setEvenTotals] = useState(false);
  const trial = useMemo(() => {
    const keys = words ? words.model.constraints.map((constraint) => keyOf(words, constraint)) : [];
    const off = keys.flatMap((key, index) => (switchedOff.includes(key) ? [index] : []));
    return { off, evenTotals };
  }, [words, switchedOff, evenTotals]);
  const toggle = (constraint: Constraint, isOn: boolean): void => {
    if (!words) return;
    const key = keyOf(words, constraint);
    setSwitchedOff((now) => (isOn ? now.filter((each) => each !== key) : [...now, key]));
  };
  return { trial, toggle, setEvenTotals };
}
