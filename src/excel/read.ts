import { heightOf, intersection, type Rect, rectAt, sizeOf, union } from "../base/address";
import { MAX_LANES, refuseIfTooLarge } from "../model/model";
import type { Area, Cell } from "../reading/cells/cells";
import { toError } from "../reading/cells/errorNames";
import type { DefinedName, SheetData } from "../reading/cells/sheetData";
import { addressOf, findSheet, usedRectOf } from "./references";
import { inChunks, load, rangeOf } from "./requests";

/** Formulas double what must be read, and a sheet this large is data rather than a Solver model. */
const MOST_CELLS_WITH_FORMULAS = 100_000;

const NEAR_PART = rectAt(0, 0, 1_000_000, 10_000);

export interface WorkWatch {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

/** In every language an error starts so, and so may a name. */
function mayBeError(cell: Cell): cell is string {
  return typeof cell === "string" && cell.startsWith("#");
}

/** Turns the texts that are errors into errors, in place. Types double a response, so only those in doubt are read. */
async function markErrors(sheet: Excel.Worksheet, band: Rect, cells: Cell[][]): Promise<void> {
  let inDoubt: Rect | undefined;
  for (const [row, line] of cells.entries()) {
    for (let column = 0; column < line.length; column++) {
      if (!mayBeError(line[column])) continue;
      const cell = rectAt(band.top + row, band.left + column);
      inDoubt = inDoubt ? union(inDoubt, cell) : cell;
    }
  }
  if (!inDoubt) return;
  const range = await load(rangeOf(sheet, inDoubt), "valueTypes");
  for (const [row, types] of range.valueTypes.entries()) {
    const line = cells[inDoubt.top - band.top + row];
    for (const [offset, type] of types.entries()) {
      const column = inDoubt.left - band.left + offset;
      const cell = line[column];
      if (mayBeError(cell) && type !== Excel.RangeValueType.string) line[column] = toError(cell);
    }
  }
}

/** What the API gave for a block, with its blanks and its errors told from text. It is changed in place. */
export async function toCells(sheet: Excel.Worksheet, block: Rect, given: unknown[][]): Promise<Cell[][]> {
  const cells = given as Cell[][];
  for (const line of cells) {
    for (let column = 0; column < line.length; column++) if (line[column] === "") line[column] = null;
  }
  await markErrors(sheet, block, cells);
  return cells;
}

export async function readCells(
  sheet: Excel.Worksheet,
  rect: Rect,
  what: "values" | "formulas" = "values",
  watch: WorkWatch = {},
): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  await inChunks(rect, async (band) => {
    watch.signal?.throwIfAborted();
    const range = await load(rangeOf(sheet, band), what);
    for (const row of await toCells(sheet, band, range[what])) rows.push(row);
    watch.onProgress?.(rows.length / heightOf(rect));
  });
  return rows;
}

/** `written` is what the API gives as formulas. Text such as "=" stands there too, and is its own value. */
export function formulasAmong(written: readonly Cell[][], values: readonly Cell[][]): (string | null)[][] {
  const isFormula = (cell: Cell, value: Cell): cell is string =>
    typeof cell === "string" && cell.startsWith("=") && cell !== value;
  return written.map((line, row) => line.map((cell, column) => (isFormula(cell, values[row][column]) ? cell : null)));
}

/** All that the search for a model looks at, on a whole sheet or `within` a part of it. */
export function readSheet(name: string, within: Rect | null, watch?: WorkWatch): Promise<SheetData> {
  return Excel.run(async (context) => {
    const sheet = await findSheet(context, name);
    const lists = [context.workbook.names, sheet.names].map((names) => names.load("items/name,items/formula"));
    const used = await usedRectOf(sheet);
    const names = lists.flatMap(toNames);
    const rect = used && (within ? intersection(used, within) : await withoutStrays(sheet, used));
    if (!rect) return { name, top: 0, left: 0, cells: [], names };
    const size = sizeOf(rect);
    refuseIfTooLarge(size, `cells in use on ${name}`);
    const cells = await readCells(sheet, rect, "values", watch);
    const written = size <= MOST_CELLS_WITH_FORMULAS ? await readCells(sheet, rect, "formulas") : [];
    return { name, top: rect.top, left: rect.left, cells, formulas: formulasAmong(written, cells), names };
  });
}

/** A cell in a far corner stretches the used range. If the sheet's near part ends well before its edge, that is all. */
export async function withoutStrays(sheet: Excel.Worksheet, used: Rect): Promise<Rect> {
  if (sizeOf(used) <= MAX_LANES) return used;
  const rect = await usedRectOf(rangeOf(sheet, NEAR_PART));
  return rect && rect.bottom < NEAR_PART.bottom / 2 && rect.right < NEAR_PART.right / 2 ? rect : used;
}

interface SizedSheet {
  readonly sheet: Excel.Worksheet;
  readonly used: Rect;
  /** Whether it and the smaller ones together keep within the limit. */
  readonly fits: boolean;
}

/** Those of the wanted sheets that hold anything, smallest first. */
async function sheetsBySize(
  context: Excel.RequestContext,
  mostCells: number,
  isWanted: (sheet: Excel.Worksheet) => boolean = () => true,
): Promise<SizedSheet[]> {
  const sheets = (await load(context.workbook.worksheets, "items/name,items/visibility")).items.filter(isWanted);
  const ranges = sheets.map((sheet) => sheet.getUsedRangeOrNullObject(true).load("address"));
  await context.sync();
  const filled = sheets
    .flatMap((sheet, at) => (ranges[at].isNullObject ? [] : { sheet, used: addressOf(ranges[at]) }))
    .sort((a, b) => sizeOf(a.used) - sizeOf(b.used));
  let total = 0;
  return filled.map(({ sheet, used }) => {
    total += sizeOf(used);
    return { sheet, used, fits: total <= mostCells };
  });
}

/** The names of the other visible sheets, smallest first, as far as they have this many cells in all. */
export function listSmallSheets(mostCells: number, except: string): Promise<string[]> {
  return Excel.run(async (context) => {
    const sized = await sheetsBySize(
      context,
      mostCells,
      (each) => each.name !== except && each.visibility === "Visible",
    );
    return sized.filter(({ fits }) => fits).map(({ sheet }) => sheet.name);
  });
}

export interface UsedCells {
  readonly sheets: readonly Area[];
  /** The names of the sheets that were too large to read. */
  readonly skipped: readonly string[];
}

/** The values on every sheet, the smallest first, as far as they have this many cells in all. */
export function readUsedCells(mostCells: number, watch?: WorkWatch): Promise<UsedCells> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const sheets: Area[] = [];
    const skipped: string[] = [];
    for (const { sheet, used, fits } of await sheetsBySize(context, mostCells)) {
      const address = { ...used, sheet: sheet.name };
      if (fits) sheets.push({ address, cells: await readCells(sheet, used, "values", watch) });
      else skipped.push(sheet.name);
    }
    return { sheets, skipped };
  });
}

export function toNames({ items }: Excel.NamedItemCollection): DefinedName[] {
  return items.map(({ name, formula }) => ({ name, formula: String(formula) }));
}
