// What the pane says after it has filled Solver's changing cells, and for how long that holds.
import { isSameData } from "../../base/collections";
import { countOf, formatAmount } from "../../base/phrases";
import type { CellEntries } from "../../excel/entries";
import { programmeOf } from "../../excelSolver/model";
import { valuesByArea, watchedAreas } from "../../excelSolver/readBack";
import type { ModelWords } from "../../excelSolver/words";
import type { Finding } from "../../model/outcome";
import type { SolverOutcome } from "../solverOutcome";
import { placesOf } from "./oldValues";
import type { WriteMessage } from "./steps";

const MOST_DISAGREEMENTS = 3;

/** What word of success is about. */
interface Done {
  /** The reading that was shown at the time. */
  readonly words?: ModelWords;
  readonly entries: readonly CellEntries[];
  readonly values?: Float64Array;
}

export interface SolverMessage extends WriteMessage {
  readonly about?: Done;
}

export function describeWritten(plan: SolverOutcome): SolverMessage {
  const { words } = plan;
  const { objective } = words.model;
  const off = plan.off.length;
  const shown = objective ? `: ${words.address(objective.address)} shows ${formatAmount(plan.total)}` : "";
  const sentences = [`Written. The workbook agrees${shown}.`];
  if (plan.shortfall) sentences.push("This plan does not meet every constraint: it ships what can be shipped.");
  if (off > 0) sentences.push(`It was found with ${countOf(off, "constraint")} switched off.`);
  const meetsAll = !plan.shortfall && off === 0;
  if (meetsAll) sentences.push("Every constraint is met.");
  return {
    intent: meetsAll ? "success" : "warning",
    findings: [{ message: sentences.join(" ") }],
    about: { words, entries: valuesByArea(words.model, plan.values), values: plan.values },
  };
}

export function describeDisagreement(wrong: readonly Finding[]): WriteMessage {
  const lead = { message: "The plan was written, but the workbook does not agree with it. Do not rely on it." };
  return { intent: "error", findings: [lead, ...wrong.slice(0, MOST_DISAGREEMENTS)] };
}

/** Word of success goes when another plan is shown, or the cells are read differently. */
export function isOutdated(done: Done, words: ModelWords | undefined, plan: SolverOutcome | undefined): boolean {
  if (plan && done.values?.some((value, index) => value !== plan.values[index])) return true;
  if (words === done.words) return false;
  return !words || !readsAsLeft(words, done.words ?? words, done.entries);
}

/** Whether a later reading is of the same model in the same place, with `entries` in its changing cells. */
function readsAsLeft({ model }: ModelWords, { model: before }: ModelWords, entries: readonly CellEntries[]): boolean {
  if (placesOf(watchedAreas(model)) !== placesOf(watchedAreas(before))) return false;
  if (placesOf(model.variables.areas) !== placesOf(before.variables.areas)) return false;
  if (!isSameData(programmeOf(model), programmeOf(before))) return false;
  const present = valuesByArea(model, model.present).flat(2);
  return entries.flat(2).every((entry, index) => {
    if (entry === "") return present[index] === 0;
    // A workbook may keep only 15 digits. What a formula or a text counts as is not known here.
    return typeof entry !== "number" || Math.abs(present[index] - entry) <= 1e-14 * Math.abs(entry);
  });
}
