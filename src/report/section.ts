import type { ColumnKind, Table } from "./table";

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
