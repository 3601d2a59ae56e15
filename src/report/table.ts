import { clean } from "../base/decimals";
import { TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";
import { MAX_LANES } from "../model/model";
import type { Options } from "../model/options";
import { SHEET_COLUMNS, SHEET_ROWS } from "../reading/cells/address";
import type { OutputCell } from "../reading/cells/cells";

export type Table = OutputCell[][];

/** What a column holds. A price is for one unit, money is a total, and a count has no unit. */
export type ColumnKind = "text" | "quantity" | "price" | "money" | "count";

export const NO_LIMIT_TEXT = "no limit";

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

/** "cost", or "profit" when maximising. */
export function moneyWord(options: Options): string {
  return options.goal === "max" ? "profit" : "cost";
}

/** To one decimal. */
export function percentOf(part: number, whole: number): number {
  return clean(Math.round((1000 * part) / whole) / 10);
}

/** A table of a report, under its title. */
export interface Section {
  readonly title: string;
  readonly rows: Table;
  /** Whether the first row is a header. */
  readonly headed: boolean;
  /** By column. Where none is given, numbers are counts. */
  readonly kinds?: readonly ColumnKind[];
  /** By row instead, for rows that are a label and its figures. */
  readonly rowKinds?: readonly ColumnKind[];
  /** Rows to set in bold. */
  readonly keyRows?: readonly number[];
  /** Whether a bar chart of the first two columns stands above the table. */
  readonly charted?: boolean;
}
