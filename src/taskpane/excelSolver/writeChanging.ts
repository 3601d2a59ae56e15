// Writes a plan to the changing cells, and puts their old contents back.
import { type CellEntries, isFormula, readEntries, readValues, writeEntries } from "../../excel/changingCells";
import { readSheetNames } from "../../excel/outline";
import type { Obstacle } from "../../excel/write";
import { valueAt } from "../../excelSolver/formulas/linear";
import { type Address, formatAddress, heightOf, widthOf } from "../../reading/cells/address";
import type { Finding } from "../../reading/findings";
import { invalid } from "../../base/errors";
import { isSameData } from "../../base/sameData";
import { programmeOf } from "../../excelSolver/model";
import { findDisagreements, valuesByArea, watchedAreas } from "../../excelSolver/readBack";
import type { SolverPlan } from "../../excelSolver/run";
import { type ModelWords, plainly } from "../../excelSolver/words";
import type { Objection } from "../write/OverwriteQuestion";
import { formatFigure } from "./figures";
import { type Edits, findEdits, type Kept, keptBySheet, toKeep } from "./kept";
import { loadSolver, type SolverHome } from "./loadSolver";
import { type SolverOutcome, wordsOf } from "./useSolverModel";

export interface Readiness {
  /** The model as it stands now, which is the one that was solved. */
  readonly words: ModelWords;
  readonly old: readonly CellEntries[];
  /** Set where the changing cells hold formulas, which the plan would replace. */
  readonly obstacle?: Obstacle;
}

/** What is written must be the plan that was shown, and of the cells as they are now. */
export async function getReady(home: SolverHome, solved: ModelWords): Promise<Readiness> {
  const words = wordsOf(await loadSolver(home));
  const { areas } = words.model.variables;
  if (!isSameData(programmeOf(words.model), programmeOf(solved.model)))
    throw invalid("The model has changed since it was solved, so nothing was written. Look at the new result first.");
  const old = await readEntries(areas);
  const counts = old.map((entries) => entries.flat().filter(isFormula).length);
  const index = counts.findIndex((count) => count > 0);
  if (index < 0) return { words, old };
  const filled = old[index].flat().filter((entry) => entry !== "").length;
  return { words, old, obstacle: { address: areas[index], filled, formulas: counts[index] } };
}

/** Formulas in the changing cells, or a sound plan there that is better than the new one. */
export function objectionTo(
  { words, old, obstacle }: Readiness,
  { trial }: SolverOutcome,
  plan: SolverPlan,
): Objection | undefined {
  const { objective, present, variables } = words.model;
  const now = plainly(valueAt(objective?.amount ?? 0, present));
  const loss = plainly(plan.programme.goal === "max" ? now - plan.total : plan.total - now);
  // Solver's own values are a millionth out, and may beat the optimum by that.
  const isWorse = loss > 1e-6 * Math.abs(now) && words.holdsNow(trial);
  if (!isWorse) return obstacle && { obstacle };
  const filled = old[0].flat().filter((entry) => entry !== "").length;
  return {
    obstacle: obstacle ?? { address: variables.areas[0], filled, formulas: 0 },
    warning: `The new plan is ${formatFigure(loss)} worse than the one that is there: ${formatFigure(plan.total)} against ${formatFigure(now)}.`,
  };
}

/** Gives the cells of the objective and the constraints that the workbook then computes otherwise. */
export async function writePlan(home: SolverHome, { words, old }: Readiness, values: Float64Array): Promise<Finding[]> {
  const { model } = words;
  const { areas } = model.variables;
  const sheetNames = [...(await readSheetNames()).values()];
  const kept = toKeep(keptBySheet.get(home.id), { old, areas, sheetNames });
  try {
    await writeEntries(areas, valuesByArea(model, values));
  } finally {
    // A write that fails halfway can be taken back too.
    const left = await readEntries(areas).catch(() => undefined);
    keptBySheet.set(home.id, { ...kept, left });
  }
  return findDisagreements(words, values, await readValues(watchedAreas(model)));
}

/** Whether an old formula's references would have changed, had it stayed in its cell. */
async function hasStaleFormulas({ old, areas, sheetNames }: Kept, changing: readonly Address[]): Promise<boolean> {
  const formulas = old.flat(2).filter(isFormula).map(String);
  if (formulas.length === 0) return false;
  if (placesOf(changing) !== placesOf(areas)) return true;
  const names = [...(await readSheetNames()).values()];
  const gone = sheetNames.filter((name) => !names.includes(name));
  const prefixes = gone.flatMap((name) => [`${name}!`, `'${name.replaceAll("'", "''")}'!`]);
  return formulas.some((formula) => prefixes.some((prefix) => formula.includes(prefix)));
}

/** Without their sheets, which may have been renamed. */
function placesOf(areas: readonly Address[]): string {
  return areas.map((area) => formatAddress({ ...area, sheet: undefined })).join();
}

/** Puts the old values back, unless that would replace other edits than those `agreed`. It then gives the edits. */
export async function restore(home: SolverHome, kept: Kept, agreed?: Edits): Promise<Edits | null> {
  const { old } = kept;
  // The changing cells may have moved since, so Solver is asked where they are.
  const { changing } = await loadSolver(home);
  const fits = (area: Address, index: number): boolean =>
    heightOf(area) === old[index].length && widthOf(area) === old[index][0].length;
  if (changing.length !== old.length || !changing.every(fits) || (await hasStaleFormulas(kept, changing)))
    throw invalid(
      "The changing cells are no longer as they were, so the old values were not put back. Undo the change to the sheet first.",
    );
  const edits = findEdits(kept, await readEntries(changing), changing);
  if (edits && JSON.stringify(edits) !== JSON.stringify(agreed)) return edits;
  await writeEntries(changing, old);
  keptBySheet.delete(home.id);
  return null;
}

/** Whether a later reading is of the same model in the same place, with `entries` in its changing cells. */
export function readsAsLeft(
  { model }: ModelWords,
  { model: before }: ModelWords,
  entries: readonly CellEntries[],
): boolean {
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
