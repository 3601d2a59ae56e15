// Excel Tables, and ranges that are known by their place in one.
import { parseStructRef, stringifyStructRef } from "@borgar/fx";
import { type Address, contains, parseAddress } from "../base/address";
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { nearest } from "../base/suggest";
import { cellsOfTable } from "../excelSolver/formulas/references";
import { keyOf, textOf } from "../reading/cells/cells";
import type { TableData } from "../reading/cells/sheetData";
import { load } from "./requests";

/** From narrow to wide, so that a Table with no totals is not said to need them. */
const SECTION_CHOICES = [["data"], ["headers", "data"], ["all"]];

/** By Table and heading, where a column was seen, so that a reference outlives the renaming of its column. */
const seenAt = new Map<string, { readonly place: number; readonly width: number }>();

export async function readTables(context: Excel.RequestContext): Promise<TableData[]> {
  const tables = await load(context.workbook.tables, "items/name,items/showHeaders,items/showTotals");
  if (tables.items.length === 0) return [];
  const ranges = tables.items.map((table) => table.getRange().load("address"));
  const columns = tables.items.map((table) => table.columns.load("items/name"));
  await context.sync();
  return tables.items.map(({ name, showHeaders, showTotals }, index) => ({
    name,
    formula: ranges[index].address,
    columns: columns[index].items.map((column) => column.name),
    lacksHeader: !showHeaders,
    hasTotals: showTotals,
  }));
}

/** `columns` are none, one, or the first and the last. No `sections` stand for the data. */
function formatTablePart(table: string, columns: string[], sections: string[]): string {
  const isPlain = sections.join() === "data" && columns.length > 0;
  return stringifyStructRef({ table, columns, sections: isPlain ? [] : sections });
}

/** Such as Rates[Demand]. Null for cells that are no whole columns of a Table. */
export function nameInTables(tables: readonly TableData[], address: Address): string | null {
  for (const table of tables) {
    const whole = parseAddress(table.formula);
    const headings = table.columns;
    if (!whole || !headings || !contains(whole, address)) continue;
    const sections = SECTION_CHOICES.find((each) => {
      const rows = cellsOfTable(table, each, []);
      return rows?.top === address.top && rows.bottom === address.bottom;
    });
    if (!sections) continue;
    const isFullWidth = address.left === whole.left && address.right === whole.right;
    const ends = isFullWidth ? [] : [...new Set([address.left, address.right])];
    const columns = ends.map((column) => headings[column - whole.left]);
    for (const column of columns) placeOf(table, column);
    return formatTablePart(table.name, columns, sections);
  }
  return null;
}

/** Null for text that is no structured reference. */
export async function resolveTablePart(
  context: Excel.RequestContext,
  text: string,
): Promise<{ address: Address; text: string } | null> {
  const { table: wanted, columns = [], sections = [] } = parseStructRef(text) ?? {};
  if (!wanted) return null;
  const table = (await readTables(context)).find(({ name }) => keyOf(name) === keyOf(wanted));
  if (!table) throw invalid(`There is no Table named "${shorten(wanted)}". Select the range again.`);
  const places = columns.map((column) => placeOf(table, column));
  const address = cellsOfTable(table, sections, places);
  if (!address) throw invalid(`${table.name} has no such rows. Write it like ${table.name}[#Data].`);
  const headings = places.map((place) => table.columns![place]);
  return { address, text: formatTablePart(table.name, headings, sections) };
}

function placeOf({ name, columns = [] }: TableData, heading: string): number {
  const key = `${name}\n${keyOf(textOf(heading))}`;
  const place = columns.findIndex((column) => keyOf(textOf(column)) === keyOf(textOf(heading)));
  if (place >= 0) seenAt.set(key, { place, width: columns.length });
  const seen = seenAt.get(key);
  if (seen?.width === columns.length) return seen.place;
  throw invalid(`${name} has no column "${shorten(heading)}". Did you mean "${shorten(nearest(heading, columns))}"?`);
}
