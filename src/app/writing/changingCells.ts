// Writes a plan to the changing cells, and puts their old contents back.
import { type Address, formatAddress, overlapsAny } from "../../base/address";
import { isSameData } from "../../base/collections";
import { invalid } from "../../base/errors";
import { countOf } from "../../base/phrases";
import { readEntries, readValues, writeEntries } from "../../excel/changingCells";
import { type CellEntries, isFormula } from "../../excel/entries";
import { readFormats } from "../../excel/modelCells";
import { readSheetNames } from "../../excel/outline";
import { programmeOf } from "../../excelSolver/model";
import { findDisagreements, valuesByArea, watchedAreas } from "../../excelSolver/readBack";
import type { ModelWords } from "../../excelSolver/words";
import { hasShipments, isCosted } from "../../model/outcome";
import { warnIfWorse } from "../../report/status";
import { loadSolver, type SolverHome } from "../drafts/loadSolver";
import { loadSolverModel } from "../solverModel";
import { aboutCells, lanesOf, type SolverOutcome } from "../solverOutcome";
import { type Edits, findEdits, haveSameShape, type Kept, keptBySheet, placesOf, toKeep } from "./oldValues";
import { prepareReport } from "./prepare";
import { describeDisagreement, describeWritten, type SolverMessage } from "./solverMessages";
import { overwriteQuestion, writePrepared, type WriteQuestion, type WriteSteps } from "./steps";

/** What is written must be the plan that was shown, and of the cells as they are now. */
export async function writePlan(
  home: SolverHome,
  outcome: SolverOutcome,
  { isAgreed, change }: WriteSteps,
): Promise<SolverMessage | undefined> {
  const words = loadSolverModel(await loadSolver(home));
  const { model } = words;
  const { areas } = model.variables;
  const { values } = outcome;
  if (!isSameData(programmeOf(model), programmeOf(outcome.words.model)))
    throw invalid("The model has changed since it was solved, so nothing was written. Look at the new result first.");
  const old = await readEntries(areas);
  const { today } = aboutCells({ ...outcome, words }, values, outcome.total);
  // Values that break a constraint are no plan to lose.
  const warning = isCosted(today) && today.breaches.length === 0 ? warnIfWorse({ ...outcome, today }) : undefined;
  if (!isAgreed(objectionTo(old, areas, warning))) return undefined;

  const sheetNames = [...(await readSheetNames()).values()];
  const kept = toKeep(keptBySheet.get(home.id), { old, areas, sheetNames });
  await change(async () => {
    try {
      await writeEntries(areas, valuesByArea(model, values));
    } finally {
      // A write that fails halfway can be taken back too.
      const left = await readEntries(areas).catch(() => undefined);
      keptBySheet.set(home.id, { ...kept, left });
    }
  });
  const wrong = findDisagreements(words, values, await readValues(watchedAreas(model)));
  return wrong.length > 0 ? describeDisagreement(wrong) : describeWritten(outcome);
}

/** Formulas in the changing cells, or a plan there that is better than the new one. */
function objectionTo(
  old: readonly CellEntries[],
  areas: readonly Address[],
  warning?: string,
): WriteQuestion | undefined {
  const counts = old.map((entries) => entries.flat().filter(isFormula).length);
  const withFormulas = counts.findIndex((count) => count > 0);
  if (withFormulas < 0 && !warning) return undefined;
  const index = Math.max(0, withFormulas);
  const filled = old[index].flat().filter((entry) => entry !== "").length;
  return overwriteQuestion({ address: areas[index], filled, formulas: counts[index] }, warning);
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

/** Puts the old values back. `words` is the reading that is shown. */
export async function restore(
  home: SolverHome,
  kept: Kept,
  words: ModelWords | undefined,
  { isAgreed, change }: WriteSteps,
): Promise<SolverMessage | undefined> {
  const { old } = kept;
  // The changing cells may have moved since, so Solver is asked where they are.
  const { changing } = await loadSolver(home);
  if (!haveSameShape(changing, kept.areas) || (await hasStaleFormulas(kept, changing)))
    throw invalid(
      "The changing cells are no longer as they were, so the old values were not put back. Undo the change to the sheet first.",
    );
  const edits = findEdits(kept, await readEntries(changing), changing);
  if (!isAgreed(edits ? questionOn(edits) : undefined)) return undefined;
  await change(() => writeEntries(changing, old));
  keptBySheet.delete(home.id);
  return { intent: "success", findings: [{ message: "The old values are back." }], about: { words, entries: old } };
}

function questionOn({ count, first }: Edits): WriteQuestion {
  const finding = { message: `${countOf(count, "cell")} changed after the plan was written.`, address: first };
  return { title: "Replace your edits too?", finding, yes: "Restore", no: "Cancel" };
}

export async function writeReport(outcome: SolverOutcome, steps: WriteSteps): Promise<SolverMessage | undefined> {
  if (!hasShipments(outcome)) return undefined;
  const { words, values } = outcome;
  const { objective, variables, products } = words.model;
  const costs = products.flat().find((range) => !overlapsAny(range, variables.areas)) ?? objective?.address;
  const changing = variables.areas.map((area) => formatAddress(area));
  const head = {
    formats: await readFormats({ costs, quantities: variables.areas[0] }),
    ranges: [
      ...(objective ? [`Objective ${formatAddress(objective.address)}`] : []),
      `Changing cells ${changing.join(", ")}`,
    ],
  };
  const message = await writePrepared(await prepareReport(lanesOf(outcome), head, steps.watch), steps);
  return message && { ...message, about: { words, entries: valuesByArea(words.model, words.model.present), values } };
}
