import { sizeOf } from "../base/address";
import { Book, SheetNeeded } from "../excelSolver/formulas/book";
import { refuseIfTooLarge } from "../model/model";
import type { SheetData } from "../reading/cells/sheetData";
import { findArrayBlocks } from "./arrayBlocks";
import { readHiddenRows } from "./hidden";
import type { SheetOutline, WorkbookOutline } from "./outline";
import { formulasAmong, readCells, withoutStrays, type WorkWatch } from "./read";
import { usedRectOf } from "./references";

/** Runs `work` on the workbook. Only the sheets that it turns out to need are read. */
export async function withBook<Result>(
  outline: WorkbookOutline,
  work: (book: Book) => Result,
  watch?: WorkWatch,
): Promise<Result> {
  const sheets: SheetData[] = [];
  const sheetNames = outline.sheets.map(({ name }) => name);
  for (;;) {
    try {
      return work(new Book({ sheets, sheetNames, tables: outline.tables }));
    } catch (error) {
      if (!(error instanceof SheetNeeded)) throw error;
      sheets.push(await readWithFormulas(outline.sheets[sheetNames.indexOf(error.sheet)], watch));
    }
  }
}

function readWithFormulas({ id, name, names }: SheetOutline, watch?: WorkWatch): Promise<SheetData> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const sheet = context.workbook.worksheets.getItem(id);
    const used = await usedRectOf(sheet);
    if (!used) return { name, top: 0, left: 0, cells: [], names };
    const rect = await withoutStrays(sheet, used);
    refuseIfTooLarge(sizeOf(rect), `cells in use on ${name}`);
    const cells = await readCells(sheet, rect, "values", watch);
    const written = await readCells(sheet, rect, "formulas", watch);
    const formulas = formulasAmong(written, cells);
    const arrays = await findArrayBlocks(sheet, { rect, values: cells, written, formulas });
    const hiddenRows = (await readHiddenRows(sheet, rect)).map((row) => rect.top + row);
    return { name, top: rect.top, left: rect.left, cells, formulas, arrays, dynamicArrays: true, names, hiddenRows };
  });
}
