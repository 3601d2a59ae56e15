// The hidden names in which Excel's Solver keeps a sheet's model.
import { toEnglishFormula } from "./englishFormula";
import { isMarkName } from "./outputMark";
import type { SheetData } from "./sheetData";

export type Relation = "atmost" | "exactly" | "atleast" | "integer" | "binary" | "different";
type SolverGoal = "max" | "min" | "value";

/** By the number that Solver saves in solver_rel. */
const RELATIONS: Readonly<Partial<Record<number, Relation>>> = {
  1: "atmost",
  2: "exactly",
  3: "atleast",
  4: "integer",
  5: "binary",
  6: "different",
};
/** By the number that it saves in solver_typ. */
const GOALS: Readonly<Partial<Record<number, SolverGoal>>> = { 1: "max", 2: "min", 3: "value" };
const YES = "1";
const NO = "2";

/** Ranges are formulas in English. A part is unset where its name is missing or makes no sense. */
export interface SolverNames {
  readonly changing: string;
  readonly objective?: string;
  readonly goal?: SolverGoal;
  /** What the objective must come to, for the goal "value". */
  readonly target: string;
  readonly constraints: readonly { readonly left?: string; readonly relation?: Relation; readonly right?: string }[];
  readonly nonNegative: boolean;
  readonly ignoresIntegers: boolean;
}

export function isSolverName(name: string): boolean {
  return /^solver_/i.test(name);
}

/** Whether Excel, one of the Solvers or we made the name, so that it is no caption of the planner's. */
export function isHiddenName(name: string): boolean {
  return /^(\w*solver_|_xl)/i.test(name) || isMarkName(name);
}

/** Null for a sheet on which Solver has no changing cells. */
export function readSolverNames({ names = [] }: Pick<SheetData, "names">): SolverNames | null {
  const own = names.filter(({ name }) => isSolverName(name));
  const formulas = new Map(own.map(({ name, formula }) => [name.toLowerCase(), toEnglishFormula(formula)]));
  const saved = (suffix: string): string | undefined => formulas.get(`solver_${suffix}`) || undefined;
  if (!saved("adj")) return null;

  // Frontline's larger Solvers keep further blocks of changing cells in numbered names.
  const changing = [saved("adj")];
  while (saved(`adj${changing.length}`)) changing.push(saved(`adj${changing.length}`));
  // Deleted constraints leave their names behind, beyond solver_num. One past the names there are is enough to tell a gap.
  const stated = Number(saved("num"));
  const listed = own.filter(({ name }) => /^solver_lhs\d+$/i.test(name)).length;
  const count = stated >= 0 ? Math.min(stated, listed + 1) : listed;
  return {
    changing: changing.join(","),
    objective: saved("opt"),
    goal: GOALS[Number(saved("typ"))],
    target: saved("val") ?? "0",
    constraints: Array.from({ length: count }, (_, index) => ({
      left: saved(`lhs${index + 1}`),
      relation: RELATIONS[Number(saved(`rel${index + 1}`))],
      right: saved(`rhs${index + 1}`),
    })),
    nonNegative: saved("neg") !== NO,
    ignoresIntegers: saved("rlx") === YES,
  };
}
