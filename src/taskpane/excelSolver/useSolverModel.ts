import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { loadSolver, type SolverHome } from "../../app/drafts/loadSolver";
import { loadSolverModel } from "../../app/solverModel";
import { activateSheet, readSheetNames } from "../../excel/outline";
import { select } from "../../excel/references";
import type { SolverChoice } from "../../excelSolver/choices";
import type { Constraint, Operand } from "../../excelSolver/model";
import { ModelWords } from "../../excelSolver/words";
import { useAfterEdits } from "../state/useAfterEdits";
import { type Job, useWork, type Work } from "../state/useWork";

/** Reads Solver's model, and again after every edit. `first` saves the first reading. */
export function useSolverModel(home: SolverHome, first: SolverChoice | undefined): Work<ModelWords> {
  const unused = useRef(first);
  const work = useWork(
    useCallback<Job<ModelWords>>(
      async (watch) => {
        const known = unused.current;
        unused.current = undefined;
        return loadSolverModel(known ?? (await loadSolver(home, watch)));
      },
      [home],
    ),
  );
  useAfterEdits(work.retry);
  return work;
}

/** The name that the model's sheet has now. The model is read again once any sheet has a new one. */
export function useSheetName(home: SolverHome, { retry, value, error }: Work<ModelWords>): string {
  const [name, setName] = useState(home.name);
  const known = useRef<ReadonlyMap<string, string>>(new Map());
  useEffect(() => {
    const compare = (names: ReadonlyMap<string, string>): void => {
      const isRenamed = [...known.current].some(([id, before]) => names.get(id) !== before);
      known.current = names;
      setName((before) => names.get(home.id) ?? before);
      if (isRenamed) retry();
    };
    // A failure leaves the old name, and the model is read again before any write.
    const look = (): void => void readSheetNames().then(compare, () => undefined);
    look();
    // ExcelApi 1.9 has no event for a new name, so it is looked for when the user comes back to the pane.
    const listening = new AbortController();
    window.addEventListener("focus", look, { signal: listening.signal });
    document.documentElement.addEventListener("pointerenter", look, { signal: listening.signal });
    return () => listening.abort();
  }, [home, retry, value, error]);
  return name;
}

/** Shows a model that was opened from another sheet, once it has been read. */
export function useShowOnOpening(home: SolverHome, { status, value }: Work<ModelWords>): void {
  const isShown = useRef(false);
  useEffect(() => {
    if (isShown.current || (status !== "done" && status !== "failed")) return;
    isShown.current = true;
    const show = async (): Promise<void> => {
      const hasMoved = await activateSheet(home.id);
      if (hasMoved && value) await select(value.model.variables.areas[0]);
    };
    // The model can be solved without being in view.
    show().catch(() => undefined);
  }, [home, status, value]);
}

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
