import TextTable from "cli-table3";
import type { Table } from "../report/table";
import { formatNumber } from "../base/phrases";

/** Drawing a table is slow beyond this, and nobody reads it. */
const MOST_ROWS_DRAWN = 500;

/** A workbook's text must not reach the terminal as control codes. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

export function drawTable([header, ...rows]: Table): string {
  if (rows.length > MOST_ROWS_DRAWN) return [header, ...rows].map((row) => printable(row.join("  "))).join("\n");
  const table = new TextTable({
    head: header.map(String),
    colAligns: header.map((_, column) => (typeof rows[0]?.[column] === "number" ? "right" : "left")),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows)
    table.push(row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : printable(cell))));
  return table.toString();
}
