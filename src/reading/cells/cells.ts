import { type Address, SHEET_COLUMNS, SHEET_ROWS } from "../../base/address";
import { TransportError } from "../../base/errors";
import { formatNumber } from "../../base/phrases";
import { MAX_LANES } from "../../model/model";

export interface CellError {
  /** As Excel shows it, such as "#DIV/0!". */
  readonly error: string;
}

/** Stands for a formula that a file holds no value for. It must not pass for a blank, which would mean no lane. */
export const UNCALCULATED: CellError = { error: "#UNCALCULATED" };

/** Null is a blank. */
export type Cell = number | string | boolean | null | CellError;

/** What may be written to a cell or spilled from a formula. */
export type OutputCell = number | string;

/** A range's cells, and where they are, if they came from a sheet. */
export interface Area {
  readonly cells: readonly (readonly Cell[])[];
  readonly address?: Address;
  /** Hidden or filtered out, counted within the range. A formula's arguments do not tell. */
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
}

/** The cells of a model's ranges, by the ids that its description uses. */
export type Inputs = Readonly<Record<string, Area | undefined>>;

/** One of the inputs, with its name for messages. */
export interface Argument extends Area {
  readonly role: string;
}

const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;

export function isError(cell: Cell | undefined): cell is CellError {
  return typeof cell === "object" && cell !== null;
}

/** A cell as a name: trimmed, on one line. */
export function textOf(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return "";
  return isError(cell) ? cell.error : String(cell).replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && textOf(cell) === "");
}

/** Names with the same key are the same site. */
export function keyOf(name: string): string {
  return (/^[ -~]*$/.test(name) ? name : name.normalize("NFKC")).toLowerCase();
}

/** The marks for a lane that does not exist. */
export function isNoLaneMark(cell: Cell | undefined): boolean {
  if (isError(cell)) return cell.error === "#N/A";
  return typeof cell === "string" && /^([x×*m]|[-–—]+|n\/a|#n\/a)$/i.test(textOf(cell));
}

export function transpose<Value>(cells: readonly (readonly Value[])[]): Value[][] {
  return (cells[0] ?? []).map((_, column) => cells.map((row) => row[column]));
}

export function numbersUpTo(count: number, first: number = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

export type Table = OutputCell[][];

/** Pads rows to a rectangle. Excel shows null as 0, so the filler is empty text. */
export function rectangular(rows: Table, leastWidth: number = 1): Table {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), leastWidth);
  refuseIfTooLargeToShow(rows.length, width);
  return rows.map((row) => (row.length === width ? row : [...row, ...new Array<string>(width - row.length).fill("")]));
}

export function refuseIfTooLargeToShow(height: number, width: number): void {
  if (height <= SHEET_ROWS && width <= SHEET_COLUMNS && (height - 4) * width <= MAX_LANES) return;
  throw new TransportError(
    "too-large",
    `The result would fill ${formatNumber(height)} rows by ${formatNumber(width)} columns, which is too large for Excel. Select only the table, not whole columns, or use TP.SHIPMENTS or TP.COST.`,
  );
}
