import { type Rect, SHEET_COLUMNS, SHEET_ROWS, type SheetAddress } from "../../base/address";
import { getOrAdd } from "../../base/collections";
import type { Cell } from "../../reading/cells/cells";
import { toEnglishFormula } from "../../reading/cells/englishFormula";
import type { SheetData, TableData } from "../../reading/cells/sheetData";
import type { Size } from "./values";

interface BookData {
  /** Those that have been read. */
  readonly sheets: readonly SheetData[];
  /** Every sheet, in order, where only some have been read. */
  readonly sheetNames?: readonly string[];
  readonly tables: readonly TableData[];
}

/** A formula refers to a sheet that has not been read. Read it, and start again. */
export class SheetNeeded extends Error {
  constructor(readonly sheet: string) {
    super(`The sheet ${sheet} has not been read.`);
  }
}

/** A cell, counted from the sheet's corner. */
export interface BookCell {
  readonly sheet: BookSheet;
  readonly row: number;
  readonly column: number;
}

export function addressOf({ sheet, row, column }: BookCell): SheetAddress {
  return { sheet: sheet.name, top: row, left: column, bottom: row, right: column };
}

/** A number that no other cell of the workbook has. */
export function idOf({ sheet, row, column }: BookCell): number {
  return (sheet.index * SHEET_ROWS + row) * SHEET_COLUMNS + column;
}

export class BookSheet {
  readonly name: string;
  private readonly definitions: ReadonlyMap<string, string>;
  /** By row and column, the array that fills a cell. */
  private readonly arrays: (Rect | undefined)[][] = [];
  private readonly formulaRows: readonly number[];
  private readonly extents: Map<string, Size> = new Map();

  constructor(
    readonly data: SheetData,
    readonly index: number,
  ) {
    this.name = data.name;
    this.definitions = new Map(data.names?.map(({ name, formula }) => [name.toLowerCase(), formula]));
    for (const array of data.arrays ?? []) {
      // An array's cells all have values, so one that claims more is cut to those.
      const bottom = Math.min(array.bottom, data.top + data.cells.length - 1);
      for (let row = array.top; row <= bottom; row++) {
        const right = Math.min(array.right, data.left + (data.cells[row - data.top]?.length ?? 0) - 1);
        for (let column = array.left; column <= right; column++) (this.arrays[row] ??= [])[column] = array;
      }
    }
    const rows = new Set(Object.keys(this.arrays).map(Number));
    for (const [row, formulas = []] of Object.entries(data.formulas ?? []))
      if (Object.values(formulas).some(Boolean)) rows.add(data.top + Number(row));
    this.formulaRows = [...rows].sort((a, b) => a - b);
  }

  cellAt(row: number, column: number): Cell {
    return this.data.cells[row - this.data.top]?.[column - this.data.left] ?? null;
  }

  formulaAt(row: number, column: number): string | undefined {
    return this.data.formulas?.[row - this.data.top]?.[column - this.data.left] ?? undefined;
  }

  arrayAt(row: number, column: number): Rect | undefined {
    return this.arrays[row]?.[column];
  }

  /** The cell whose formula computes this one. Undefined for a cell that was typed in. */
  computerOf(row: number, column: number): BookCell | undefined {
    const array = this.arrayAt(row, column);
    if (array) return { sheet: this, row: array.top, column: array.left };
    return this.formulaAt(row, column) ? { sheet: this, row, column } : undefined;
  }

  /** The formula of a name, as this sheet sees it. */
  definitionOf(name: string): string | undefined {
    const formula = this.definitions.get(name.toLowerCase());
    return formula === undefined ? undefined : toEnglishFormula(formula);
  }

  /** The rows of a range that have any computed cell. */
  formulaRowsIn({ top, bottom }: Rect): number[] {
    return this.formulaRows.slice(this.firstFormulaRowFrom(top), this.firstFormulaRowFrom(bottom + 1));
  }

  /** One past the last column of a row that holds anything. */
  endOfRow(row: number): number {
    const { cells, formulas, top, left } = this.data;
    return left + Math.max(cells[row - top]?.length ?? 0, formulas?.[row - top]?.length ?? 0);
  }

  /** How much of a range holds anything. Strays in other columns have no say. */
  filledPartOf(rect: Rect): Size {
    const key = `${rect.top} ${rect.left} ${rect.bottom} ${rect.right}`;
    return getOrAdd(this.extents, key, () => this.measure(rect));
  }

  private measure(rect: Rect): Size {
    let height = 0;
    let width = 0;
    for (const row of Object.keys(this.data.cells).map((key) => Number(key) + this.data.top)) {
      if (row < rect.top || row > rect.bottom) continue;
      let last = Math.min(rect.right, this.endOfRow(row) - 1);
      while (last >= rect.left && this.cellAt(row, last) === null && !this.formulaAt(row, last)) last--;
      if (last < rect.left) continue;
      height = row - rect.top + 1;
      width = Math.max(width, last - rect.left + 1);
    }
    return { height, width };
  }

  private firstFormulaRowFrom(row: number): number {
    let low = 0;
    let high = this.formulaRows.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.formulaRows[middle] < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** A workbook, as formulas see it. */
export class Book {
  readonly sheetNames: readonly string[];
  private readonly opened: Map<string, BookSheet> = new Map();

  constructor(readonly data: BookData) {
    this.sheetNames = data.sheetNames ?? data.sheets.map(({ name }) => name);
  }

  indexOf(name: string): number {
    return this.sheetNames.findIndex((each) => each.toLowerCase() === name.toLowerCase());
  }

  /** Undefined if the workbook has no such sheet. */
  sheet(name: string): BookSheet | undefined {
    const known = this.opened.get(name);
    if (known) return known;
    const index = this.indexOf(name);
    if (index < 0) return undefined;
    const ownName = this.sheetNames[index];
    const data = this.data.sheets.find((each) => each.name === ownName);
    if (!data) throw new SheetNeeded(ownName);
    const sheet = this.opened.get(ownName) ?? new BookSheet(data, index);
    this.opened.set(ownName, sheet).set(name, sheet);
    return sheet;
  }

  /** For an address that a formula gave, whose sheet is therefore known to exist. */
  sheetOf({ sheet: name }: Pick<SheetAddress, "sheet">): BookSheet {
    const sheet = this.sheet(name);
    if (!sheet) throw new Error(`The workbook has no sheet ${name}.`);
    return sheet;
  }

  /** What the first cell of a range shows. */
  cellAt(address: SheetAddress): Cell {
    return this.sheetOf(address).cellAt(address.top, address.left);
  }
}
