import { type Address, formatAddress, heightOf, type Rect, widthOf } from "../../base/address";
import { invalid } from "../../base/errors";
import { roleOf } from "../description";
import { type Area, type Cell, type Inputs, numbersUpTo } from "./cells";

/** A sheet's used range. Rows may be ragged, and may be missing. */
export interface SheetData {
  readonly name: string;
  readonly top: number;
  readonly left: number;
  readonly cells: readonly (readonly Cell[] | undefined)[];
  /** In the same places as the cells. */
  readonly formulas?: readonly (readonly (string | null | undefined)[] | undefined)[];
  /** The blocks that one formula fills, from their first cell: spills, and array formulas. */
  readonly arrays?: readonly Rect[];
  /** Whether every formula works on whole arrays, as the Excel API gives them. In a file, only those in `arrays` do. */
  readonly dynamicArrays?: boolean;
  /** The names of this sheet and of the workbook, Solver's hidden ones included. */
  readonly names?: readonly DefinedName[];
  /** Hidden or filtered out, counted from the sheet's first row and column. */
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
}

export interface DefinedName {
  readonly name: string;
  readonly formula: string;
}

/** An Excel Table. Its formula is its address, with its header and its totals. */
export interface TableData extends DefinedName {
  /** Unset where they are only known from the header's cells. */
  readonly columns?: readonly string[];
  readonly lacksHeader?: boolean;
  readonly hasTotals?: boolean;
}

/** The cells of a rectangle of the sheet, blanks included. */
export function areaOf(sheet: SheetData, rect: Rect): Area {
  const cells = numbersUpTo(heightOf(rect), rect.top - sheet.top).map((row) => {
    const line = sheet.cells[row];
    return Array.from({ length: widthOf(rect) }, (_, column) => line?.[rect.left - sheet.left + column] ?? null);
  });
  return {
    cells,
    address: { ...rect, sheet: sheet.name },
    hiddenRows: within(sheet.hiddenRows, rect.top, rect.bottom),
    hiddenColumns: within(sheet.hiddenColumns, rect.left, rect.right),
  };
}

function within(lines: readonly number[] | undefined, first: number, last: number): number[] | undefined {
  return lines?.filter((line) => line >= first && line <= last).map((line) => line - first);
}

/** Where each of a model's ranges is. A number stands for itself. */
export type Ranges = Readonly<Record<string, Address | number>>;

/** The cells of a model's ranges. The plan's cells are for writing, and are left out. */
export function inputsOf(sheets: readonly SheetData[], ranges: Ranges): Inputs {
  const inputs: Record<string, Area> = {};
  for (const [id, range] of Object.entries(ranges)) {
    if (typeof range === "number") inputs[id] = { cells: [[range]] };
    else if (roleOf(id) !== "plan") inputs[id] = areaAt(sheets, range);
  }
  return inputs;
}

export function areaAt(sheets: readonly SheetData[], address: Address): Area {
  const sheet = sheets.find(({ name }) => name === address.sheet);
  if (!sheet) throw invalid(`${formatAddress(address)} is on no sheet of this workbook. Check the sheet's name.`);
  return areaOf(sheet, address);
}
