// What the pane says after it has filled Solver's changing cells, and for how long that holds.
import type { CellEntries } from "../../excel/changingCells";
import type { Finding } from "../../reading/findings";
import { countOf } from "../../base/phrases";
import { valuesByArea } from "../../excelSolver/readBack";
import type { SolverPlan } from "../../excelSolver/run";
import type { ModelWords } from "../../excelSolver/words";
import { formatFigure } from "./figures";
import type { SolverOutcome } from "./useSolverModel";
import { readsAsLeft } from "./writeChanging";

const MOST_DISAGREEMENTS = 3;

/** What word of success is about. */
interface Done {
  /** The reading that was shown at the time. */
  readonly words?: ModelWords;
  readonly entries: readonly CellEntries[];
  readonly plan?: Float64Array;
}

export interface WriteMessage {
  readonly intent: "success" | "warning" | "error";
  readonly findings: readonly Finding[];
  readonly about?: Done;
}

export function describeWritten({ words, trial }: SolverOutcome, plan: SolverPlan): WriteMessage {
  const { objective } = words.model;
  const off = trial.off?.length ?? 0;
  const shown = objective ? `: ${words.address(objective.address)} shows ${formatFigure(plan.total)}` : "";
  const sentences = [`Written. The workbook agrees${shown}.`];
  if (plan.shortfall) sentences.push("This plan does not meet every constraint: it ships what can be shipped.");
  if (off > 0) sentences.push(`It was found with ${countOf(off, "constraint")} switched off.`);
  const meetsAll = !plan.shortfall && off === 0;
  if (meetsAll) sentences.push("Every constraint is met.");
  return {
    intent: meetsAll ? "success" : "warning",
    findings: [{ message: sentences.join(" ") }],
    about: { words, entries: valuesByArea(words.model, plan.values), plan: plan.values },
  };
}

export function describeDisagreement(wrong: readonly Finding[]): WriteMessage {
  const lead = { message: "The plan was written, but the workbook does not agree with it. Do not rely on it." };
  return { intent: "error", findings: [lead, ...wrong.slice(0, MOST_DISAGREEMENTS)] };
}

/** Word of success goes when another plan is shown, or the cells are read differently. */
export function isOutdated(done: Done, words: ModelWords | undefined, plan: SolverPlan | undefined): boolean {
  if (plan && done.plan?.some((value, index) => value !== plan.values[index])) return true;
  if (words === done.words) return false;
  return !words || !readsAsLeft(words, done.words ?? words, done.entries);
}
