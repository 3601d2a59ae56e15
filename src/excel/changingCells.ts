// Fills blocks of cells with numbers, and can put back what they held.
import type { Address } from "../base/address";
import { invalid } from "../base/errors";
import type { Cell } from "../reading/cells/cells";
import { type CellEntries, readContents } from "./entries";
import { explain, runAsOneStep } from "./office";
import { readCells } from "./read";
import { findSheet, sheetFinder } from "./references";
import { Replacement } from "./replacement";
import { refuseUnfitCells } from "./unfitCells";

/** By area, what would have to be typed to get its cells back. Throws if they cannot take numbers. */
export function readEntries(areas: readonly Address[]): Promise<CellEntries[]> {
  return Excel.run(async (context) => {
    const all: CellEntries[] = [];
    for (const area of areas) {
      const sheet = await findSheet(context, area.sheet);
      const { entries } = await readContents(sheet, area);
      const numbers = entries.map((line) => line.map(() => 0));
      await refuseUnfitCells(sheet, { address: { ...area, sheet: sheet.name }, entries: numbers }, true);
      all.push(entries);
    }
    return all;
  });
}

/** Changes all areas or none. Returns once the workbook has calculated. */
export async function writeEntries(areas: readonly Address[], entries: readonly CellEntries[]): Promise<void> {
  const replacement = new Replacement(areas.map((address, index) => ({ address, entries: entries[index] })));
  try {
    await runAsOneStep(async (context) => {
      const application = context.workbook.application.load("calculationMode");
      await replacement.apply(context);
      if (application.calculationMode !== "Manual") return;
      application.calculate("Recalculate");
      await context.sync();
    });
  } catch (failure) {
    throw await replacement.takeBack(failure);
  }
}

/** By area, its values row by row, once a plan has been written. */
export async function readValues(areas: readonly Address[]): Promise<Cell[][]> {
  try {
    return await Excel.run({ delayForCellEdit: true }, async (context) => {
      const sheetOf = sheetFinder(context);
      const all: Cell[][] = [];
      for (const area of areas) all.push((await readCells(await sheetOf(area), area)).flat());
      return all;
    });
  } catch (error) {
    throw invalid(`The whole plan was written, but it could not be checked against the workbook. ${explain(error)}`);
  }
}
