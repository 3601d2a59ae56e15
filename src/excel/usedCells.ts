import { sizeOf } from "../reading/cells/address";
import type { Area } from "../reading/cells/cells";
import { readCells, type WorkWatch } from "./read";
import { addressOf } from "./references";

export interface UsedCells {
  readonly sheets: readonly Area[];
  /** The names of the sheets that were too large to read. */
  readonly skipped: readonly string[];
}

/** The values on every sheet, the smallest first, as far as they have this many cells in all. */
export function readUsedCells(mostCells: number, watch?: WorkWatch): Promise<UsedCells> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const worksheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    const { items } = worksheets;
    const ranges = items.map((sheet) => sheet.getUsedRangeOrNullObject(true).load("address"));
    await context.sync();
    const used = items
      .flatMap((sheet, at) => (ranges[at].isNullObject ? [] : { sheet, rect: addressOf(ranges[at]) }))
      .sort((a, b) => sizeOf(a.rect) - sizeOf(b.rect));
    const sheets: Area[] = [];
    const skipped: string[] = [];
    let total = 0;
    for (const { sheet, rect } of used) {
      total += sizeOf(rect);
      if (total > mostCells) skipped.push(sheet.name);
      else {
        const cells = await readCells(context, sheet, rect, "values", watch);
        sheets.push({ address: { ...rect, sheet: sheet.name }, cells });
      }
    }
    return { sheets, skipped };
  });
}
