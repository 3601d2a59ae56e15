// Structured references, such as Rates[Demand], and the cells of a Table that they stand for.
import { parseStructRef, stringifyStructRef } from "@borgar/fx";
import { type Address, contains, parseAddress } from "../../base/address";
import type { TableData } from "../../reading/cells/sheetData";

/** From narrow to wide, so that a Table with no totals is not said to need them. */
const SECTION_CHOICES = [["data"], ["headers", "data"], ["all"]];

export interface TablePart {
  readonly table: string;
  /** None, one, or the first and the last. */
  readonly columns: readonly string[];
  /** None stands for the data. */
  readonly sections: readonly string[];
}

export function parseTablePart(text: string): TablePart | null {
  const { table, columns = [], sections = [] } = parseStructRef(text) ?? {};
  return table ? { table, columns, sections } : null;
}

export function formatTablePart({ table, columns, sections }: TablePart): string {
  const isPlain = sections.join() === "data" && columns.length > 0;
  return stringifyStructRef({ table, columns: [...columns], sections: isPlain ? [] : [...sections] });
}

/** Null where the Table lacks those sections. `places` are those of the columns, and none stands for all. */
export function cellsOfTable(
  table: TableData,
  sections: readonly string[],
  places: readonly number[],
  ownRow: number = -1,
): Address | null {
  const whole = parseAddress(table.formula);
  if (!whole) return null;
  const rows = (sections.length > 0 ? sections : ["data"]).flatMap((section) => rowsOf(section, table, whole, ownRow));
  if (rows.length === 0) return null;
  const left = whole.left + (places.length > 0 ? Math.min(...places) : 0);
  const right = places.length > 0 ? whole.left + Math.max(...places) : whole.right;
  return { sheet: whole.sheet, top: Math.min(...rows), left, bottom: Math.max(...rows), right };
}

/** The part of the Table that is just these cells, if there is one. */
export function partAt(table: TableData, address: Address): TablePart | null {
  const whole = parseAddress(table.formula);
  const headings = table.columns;
  if (!whole || !headings || !contains(whole, address)) return null;
  const sections = SECTION_CHOICES.find((each) => {
    const rows = cellsOfTable(table, each, []);
    return rows?.top === address.top && rows.bottom === address.bottom;
  });
  if (!sections) return null;
  const isFullWidth = address.left === whole.left && address.right === whole.right;
  const ends = isFullWidth ? [] : [...new Set([address.left, address.right])];
  return { table: table.name, columns: ends.map((column) => headings[column - whole.left]), sections };
}

/** The first and last row of a part of a table. None where it lacks that part. */
function rowsOf(section: string, { lacksHeader, hasTotals }: TableData, whole: Address, ownRow: number): number[] {
  const first = whole.top + (lacksHeader ? 0 : 1);
  const last = whole.bottom - (hasTotals ? 1 : 0);
  switch (section) {
    case "all":
      return [whole.top, whole.bottom];
    case "headers":
      return lacksHeader ? [] : [whole.top];
    case "totals":
      return hasTotals ? [whole.bottom] : [];
    case "this row":
      return ownRow >= first && ownRow <= last ? [ownRow] : [];
    default:
      return [first, last];
  }
}
