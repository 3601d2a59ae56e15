// What the pane writes into a sheet: cells, and how they look.
import type { Rect } from "../base/address";
import type { OutputCell } from "../reading/cells/cells";

/** Null leaves a cell as it is. Text is always written as text; only a `formula` is one. */
export type Content = OutputCell | null | { readonly formula: string };

export type Look =
  | "title"
  /** Stands over a section. */
  | "heading"
  /** Small print, which runs on over the cells to its right. */
  | "note"
  /** Sentences, wrapped across the whole rect. */
  | "paragraph"
  /** The names of a table's columns. */
  | "header"
  | "label"
  /** A table's rows, with lines between them. */
  | "body"
  | "figures"
  /** Names or remarks, wrapped where they are long. */
  | "words"
  /** A column of text that follows one of figures. */
  | "indented"
  | "total"
  /** Makes the numbers above 0 stand out. */
  | "used";

export interface Styled {
  readonly rect: Rect;
  readonly look: Look;
}

export interface Formatted {
  readonly rect: Rect;
  /** In English syntax, as the API takes it. */
  readonly format: string;
}

/** A bar for each row of `data`, which is a column of names and one of figures, under a header. */
export interface Chart {
  readonly title: string;
  readonly data: Rect;
  /** The rows that are left empty for it. */
  readonly place: Rect;
  /** In points. */
  readonly width: number;
}

/** Rects are counted from the output's corner. Of two that overlap, the later holds. */
export interface Output {
  readonly cells: readonly (readonly Content[])[];
  /** An output with none is only numbers, for cells that the planner has laid out. */
  readonly looks: readonly Styled[];
  /** They can reach below the cells, for a formula whose result may grow. */
  readonly formats?: readonly Formatted[];
  /** In points, by column. */
  readonly widths?: readonly number[];
  readonly heights?: readonly { readonly row: number; readonly points: number }[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
  readonly charts?: readonly Chart[];
  /** A plan is remembered, so that the next one can take its place. A report is laid out to be printed. */
  readonly purpose?: "plan" | "report";
}

export function isOnlyNumbers({ looks }: Output): boolean {
  return looks.length === 0;
}

export function isFormulaContent(content: Content): content is { readonly formula: string } {
  return typeof content === "object" && content !== null;
}
