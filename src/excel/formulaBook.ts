// Reads sheets with all that it takes to work out their formulas.
import { type Rect, rectAt, sizeOf } from "../base/address";
import { Book, SheetNeeded } from "../excelSolver/formulas/book";
import { refuseIfTooLarge } from "../model/model";
import type { Cell } from "../reading/cells/cells";
import type { SheetData } from "../reading/cells/sheetData";
import { readHiddenRows } from "./hidden";
import type { SheetOutline, WorkbookOutline } from "./outline";
import { formulasAmong, readCells, withoutStrays, type WorkWatch } from "./read";
import { addressOf, usedRectOf } from "./references";
import { load, rangeOf } from "./requests";

const ASKED_AT_ONCE = 1000;
/** Such a formula gives something else in each row, though its text is the same. */
const BY_OWN_LINE = /@|#This Row|\b(ROW|COLUMN)\(\s*\)/i;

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

interface ReadCells {
  readonly rect: Rect;
  readonly values: readonly (readonly Cell[])[];
  /** As the API gives them: a cell with no formula has its value. */
  readonly written: readonly (readonly Cell[])[];
  readonly formulas: readonly (readonly (string | null)[])[];
}

/** The blocks that one formula fills. A spilled cell that passed for a typed one would be taken as a constant. */
async function findArrayBlocks(sheet: Excel.Worksheet, cells: ReadCells): Promise<Rect[]> {
  const knowsSpills = Office.context.requirements.isSetSupported("ExcelApi", "1.12");
  const spills = knowsSpills ? await askForSpills(sheet, cells) : inferSpills(cells);
  return [...sameFormulaBlocks(cells), ...spills];
}

async function askForSpills(sheet: Excel.Worksheet, { rect, formulas }: ReadCells): Promise<Rect[]> {
  const whole = await load(rangeOf(sheet, rect), "hasSpill");
  if (whole.hasSpill === false) return [];
  const maySpill = (row: number, column: number): boolean =>
    formulas[row][column] !== null && (formulas[row][column + 1] === null || formulas[row + 1]?.[column] === null);
  const anchors = formulas.flatMap((line, row) =>
    line.flatMap((_, column) => (maySpill(row, column) ? [rectAt(rect.top + row, rect.left + column)] : [])),
  );
  const spills: Rect[] = [];
  for (let first = 0; first < anchors.length; first += ASKED_AT_ONCE) {
    const ranges = anchors
      .slice(first, first + ASKED_AT_ONCE)
      .map((anchor) => rangeOf(sheet, anchor).getSpillingToRangeOrNullObject().load("address"));
    await sheet.context.sync();
    spills.push(...ranges.filter(({ isNullObject }) => !isNullObject).map(addressOf));
  }
  return spills;
}

/** The largest blocks that start at a cell for which `starts` holds, and go on over cells for which `continues` does. */
function growBlocks(
  { rect, values }: ReadCells,
  starts: (row: number, column: number) => boolean,
  continues: (row: number, column: number, top: number, left: number) => boolean,
): Rect[] {
  const blocks: Rect[] = [];
  const taken = values.map((line) => new Uint8Array(line.length));
  for (let top = 0; top < values.length; top++) {
    for (let left = 0; left < values[top].length; left++) {
      if (taken[top][left] || !starts(top, left)) continue;
      const fits = (row: number, column: number): boolean =>
        taken[row]?.[column] === 0 && continues(row, column, top, left);
      let width = 1;
      while (fits(top, left + width)) width++;
      let height = 1;
      while (Array.from({ length: width }, (_, across) => fits(top + height, left + across)).every(Boolean)) height++;
      for (let row = top; row < top + height; row++) taken[row].fill(1, left, left + width);
      blocks.push(rectAt(rect.top + top, rect.left + left, height, width));
    }
  }
  return blocks;
}

/** A spilled cell has a value and no formula. One that no formula can claim is a block by itself, and is refused if it is used. */
function inferSpills(cells: ReadCells): Rect[] {
  const { rect, values, written, formulas } = cells;
  const isSpilled = (row: number, column: number): boolean =>
    values[row][column] !== null && written[row][column] === null;
  const starts = (row: number, column: number): boolean => formulas[row][column] !== null || isSpilled(row, column);
  return growBlocks(cells, starts, isSpilled).filter(
    (block) => sizeOf(block) > 1 || isSpilled(block.top - rect.top, block.left - rect.left),
  );
}

/** Each cell of an array formula shows the same text. */
function sameFormulaBlocks(cells: ReadCells): Rect[] {
  const { formulas } = cells;
  const starts = (row: number, column: number): boolean => !BY_OWN_LINE.test(formulas[row][column] ?? "@");
  const blocks = growBlocks(cells, starts, (row, column, top, left) => formulas[row][column] === formulas[top][left]);
  return blocks.filter((block) => sizeOf(block) > 1);
}
