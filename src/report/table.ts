import { clean } from "../base/decimals";
import type { Options } from "../model/options";
import type { Table } from "../reading/cells/cells";

/** What a column holds. A price is for one unit, money is a total, and a count has no unit. */
export type ColumnKind = "text" | "quantity" | "price" | "money" | "count";

export const NO_LIMIT_TEXT = "no limit";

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

export function tableSection(title: string, rows: Table, kinds: readonly ColumnKind[]): Section {
  return { title, rows, headed: rows.length > 1, kinds };
}

export function textSection(title: string, sentences: readonly string[]): Section {
  return { title, rows: sentences.map((sentence) => [sentence]), headed: false };
}
