// What each format is read into, and the sheets that are then made of it.
import type { Rect } from "../base/address";
import { invalid, TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";
import { type Cell, UNCALCULATED } from "../reading/cells/cells";
import type { DefinedName, SheetData, TableData } from "../reading/cells/sheetData";

/** As many as the largest .xlsx file that is read. */
const MOST_CELLS = 1_500_000;

/** A file's sheets, in order. */
export interface WorkbookFile {
  readonly sheets: readonly (SheetData & { readonly hidden?: boolean })[];
  readonly tables: readonly TableData[];
  readonly warnings: readonly string[];
}

export function encrypted(fileName: string): TransportError {
  return invalid(`${fileName} is encrypted. Open it in your spreadsheet, remove the password, and save a copy.`);
}

export function damaged(fileName: string): TransportError {
  return invalid(`${fileName} is damaged, or is no Excel workbook. Open it in Excel, and save it again as .xlsx.`);
}

/** For formats in which a small file can stand for a great many cells. */
export function refuseIfTooManyCells(count: number, fileName: string): void {
  if (count <= MOST_CELLS) return;
  throw new TransportError(
    "too-large",
    `${fileName} has more than ${formatNumber(MOST_CELLS)} filled cells, which is the limit. Save the model's sheet by itself, or as CSV.`,
  );
}

/** A filled cell, counted from 0. */
export interface SavedCell {
  readonly row: number;
  readonly column: number;
  /** Null for a formula that has no saved value. */
  readonly value: Cell;
  /** In Excel's syntax, without the equals sign. */
  readonly formula?: string;
  /** The block of the array formula that fills it. */
  readonly array?: Rect;
}

/** A run of rows or columns, counted from 0, both ends included. */
export interface LineRun {
  readonly first: number;
  readonly last: number;
}

export interface SavedSheet {
  readonly name: string;
  readonly hidden: boolean;
  readonly cells: SavedCell[];
  readonly hiddenRows: LineRun[];
  readonly hiddenColumns: LineRun[];
}

export interface SavedName extends DefinedName {
  /** The sheet that it belongs to. Unset for a name of the whole workbook. */
  readonly scope?: string;
}

/** What a workbook holds, whatever its format. */
export interface SavedBook {
  readonly sheets: readonly SavedSheet[];
  readonly names: readonly SavedName[];
  readonly tables: WorkbookFile["tables"];
  /** What the file's writer may have saved in place of each formula's value. */
  readonly placeholder?: 0 | "";
}

export function toWorkbookFile(book: SavedBook): WorkbookFile {
  const placeholder = wasCalculated(book) ? undefined : book.placeholder;
  const namesIn = (scope: string | undefined): DefinedName[] =>
    book.names.filter((each) => each.scope === scope).map(({ name, formula }) => ({ name, formula }));
  return {
    sheets: book.sheets.map((sheet) => ({
      name: sheet.name,
      hidden: sheet.hidden,
      top: 0,
      left: 0,
      ...layOut(sheet.cells, placeholder),
      arrays: sheet.cells.flatMap(arrayStartedBy),
      names: [...namesIn(undefined), ...namesIn(sheet.name)],
      hiddenRows: filledLines(sheet.cells, "row", sheet.hiddenRows),
      hiddenColumns: filledLines(sheet.cells, "column", sheet.hiddenColumns),
    })),
    tables: book.tables,
    warnings: [],
  };
}

function isComputed(cell: SavedCell): boolean {
  return cell.formula !== undefined || cell.array !== undefined;
}

function arrayStartedBy({ row, column, array }: SavedCell): Rect[] {
  return array?.top === row && array.left === column ? [array] : [];
}

/** One real result shows that a spreadsheet has calculated the file, and so that its zeros are real too. */
function wasCalculated({ sheets }: SavedBook): boolean {
  const isResult = (cell: SavedCell): boolean =>
    isComputed(cell) && cell.value !== null && cell.value !== 0 && cell.value !== "";
  return sheets.some(({ cells }) => cells.some(isResult));
}

/** The arrays are sparse, so a stray cell in a far corner costs no more than any other. */
function layOut(
  saved: readonly SavedCell[],
  placeholder: SavedBook["placeholder"],
): { cells: Cell[][]; formulas: string[][] } {
  const cells: Cell[][] = [];
  const formulas: string[][] = [];
  for (const cell of saved) {
    const hasNoValue = cell.value === null || (isComputed(cell) && cell.value === placeholder);
    (cells[cell.row] ??= [])[cell.column] = hasNoValue ? UNCALCULATED : cell.value;
    if (cell.formula !== undefined) (formulas[cell.row] ??= [])[cell.column] = cell.formula;
  }
  return { cells, formulas };
}

/** Those lines in the spans that hold anything. People hide all the empty rest of a sheet, a million rows at a time. */
function filledLines(cells: readonly SavedCell[], axis: "row" | "column", spans: readonly LineRun[]): number[] {
  if (spans.length === 0) return [];
  const ordered = [...spans].sort((a, b) => a.first - b.first);
  const lines = [...new Set(cells.map((cell) => cell[axis]))].sort((a, b) => a - b);
  let next = 0;
  return lines.filter((line) => {
    while (next < ordered.length && ordered[next].last < line) next++;
    return next < ordered.length && ordered[next].first <= line;
  });
}
