// Excel Tables, and ranges that are known by their place in one.
import type { Address } from "../base/address";
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { nearest } from "../base/suggest";
import { cellsOfTable, formatTablePart, parseTablePart, partAt } from "../excelSolver/formulas/tableParts";
import { keyOf, textOf } from "../reading/cells/cells";
import type { TableData } from "../reading/cells/sheetData";
import { load } from "./requests";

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

/** Such as Rates[Demand]. Null for cells that are no whole columns of a Table. */
export function nameInTables(tables: readonly TableData[], address: Address): string | null {
  for (const table of tables) {
    const part = partAt(table, address);
    if (!part) continue;
    for (const column of part.columns) placeOf(table, column);
    return formatTablePart(part);
  }
  return null;
}

/** Null for text that is no structured reference. */
export async function resolveTablePart(
  context: Excel.RequestContext,
  text: string,
): Promise<{ address: Address; text: string } | null> {
  const part = parseTablePart(text);
  if (!part) return null;
  const table = (await readTables(context)).find(({ name }) => keyOf(name) === keyOf(part.table));
  if (!table) throw invalid(`There is no Table named "${shorten(part.table)}". Select the range again.`);
  const places = part.columns.map((column) => placeOf(table, column));
  const address = cellsOfTable(table, part.sections, places);
  if (!address) throw invalid(`${table.name} has no such rows. Write it like ${table.name}[#Data].`);
  const columns = places.map((place) => table.columns![place]);
  return { address, text: formatTablePart({ ...part, table: table.name, columns }) };
}

function placeOf({ name, columns = [] }: TableData, heading: string): number {
  const key = `${name}\n${keyOf(textOf(heading))}`;
  const place = columns.findIndex((column) => keyOf(textOf(column)) === keyOf(textOf(heading)));
  if (place >= 0) seenAt.set(key, { place, width: columns.length });
  const seen = seenAt.get(key);
  if (seen?.width === columns.length) return seen.place;
  throw invalid(`${name} has no column "${shorten(heading)}". Did you mean "${shorten(nearest(heading, columns))}"?`);
}
