// The outcome of Solver's model: a plan as values of its changing cells.

import { cleanSum } from "../base/decimals";
import { formatNumber } from "../base/phrases";
import { roundOffNoise } from "../base/tolerances";
import type { NetworkForm } from "../engines/programme/asNetwork";
import { valueAt } from "../excelSolver/formulas/linear";
import { doubtsOfValues } from "../excelSolver/slips";
import { ModelWords } from "../excelSolver/words";
import { totalOf, verifyValues } from "../model/check/rows";
import { isCosted, type Outcome, plainSavingOf, type ShippingOutcome, type Today } from "../model/outcome";
import type { Programme } from "../model/programme";
import { adviseOnSolver } from "./advice";
import { onlyOptimumBecause } from "./solve";

export interface SolverOutcome extends Outcome {
  readonly words: ModelWords;
  /** The places of the constraints that were switched off. */
  readonly off: readonly number[];
  readonly programme: Programme;
  /** By changing cell. */
  readonly values: Float64Array;
  /** Set with `model` and `solution`, where the programme is a network. */
  readonly form?: NetworkForm;
}

/** One try at a model's programme. */
export type SolverAttempt = Pick<SolverOutcome, "words" | "off" | "programme" | "options">;

/** A network's plan as values of the changing cells, held to Solver's own constraints. */
export function inChangingCells(attempt: SolverAttempt, form: NetworkForm, shipping: ShippingOutcome): SolverOutcome {
  const { words, off, programme } = attempt;
  const { solution, startTotal } = shipping;
  const values = form.valuesOf(solution);
  const enginesTotal = form.offset === undefined ? undefined : solution.totalCost + form.offset;
  const total = solution.shortfall > 0 ? totalOf(programme, values) : verifyValues(programme, values, enginesTotal);
  const lacking = formatNumber(solution.shortfall);
  return {
    ...shipping,
    words,
    off,
    programme,
    form,
    values,
    total,
    bound: total,
    startTotal: startTotal === null ? null : cleanSum([startTotal, total, -solution.totalCost]),
    shortfall: solution.shortfall > 0 ? `The constraints ask for ${lacking} more than can be shipped.` : undefined,
    ...aboutCells(attempt, values, total),
  };
}

/** What the sheet itself says to a plan. */
export function aboutCells(
  { words, off, programme, options }: SolverAttempt,
  values: Float64Array,
  total: number,
): Pick<Outcome, "today" | "doubts" | "advice" | "notes" | "switchedOff"> {
  const { objective, goal, constraints, present, variables, doubts, notes } = words.model;
  const remarks = {
    doubts: [...doubts, ...doubtsOfValues(words, values)],
    advice: adviseOnSolver(words, programme, values),
    notes,
    switchedOff: off.map((place) => words.constraint(constraints[place])),
  };
  // An objective that must reach a value has no better or worse, and so no saving.
  const hasPlan = objective && goal !== "value" && present.some((value) => value !== 0);
  if (!hasPlan) return { ...remarks, today: null };
  const totalCost = roundOffNoise(valueAt(objective.amount, present));
  const today: Today = {
    totalCost,
    breaches: words.brokenNow({ off }).map((constraint) => words.constraint(constraint)),
    saving: roundOffNoise(plainSavingOf(totalCost, total, options)),
    isSame: present.subarray(0, variables.count).every((value, cell) => roundOffNoise(value - values[cell]) === 0),
  };
  return { ...remarks, today };
}

/** Why the starting methods do not apply to an outcome's model, or null if they do. */
export function onlyOptimumFor(outcome: Outcome): string | null {
  const { model, options } = outcome;
  const because = model && onlyOptimumBecause(model, options);
  if (because === null || (because && !("words" in outcome))) return because;
  // Solver's rules would be named as options, which nobody typed.
  return (model && onlyOptimumBecause(model, {})) ?? "these constraints";
}

/** The same outcome in the totals of its lanes, without the constant that the objective may add. */
export function lanesOf(outcome: SolverOutcome & ShippingOutcome): ShippingOutcome {
  const { today, solution, programme } = outcome;
  const lessConstant = (total: number): number => roundOffNoise(cleanSum([total, -programme.offset]));
  return {
    ...outcome,
    total: solution.totalCost,
    bound: outcome.bound && lessConstant(outcome.bound),
    today: isCosted(today) ? { ...today, totalCost: lessConstant(today.totalCost) } : today,
  };
}
