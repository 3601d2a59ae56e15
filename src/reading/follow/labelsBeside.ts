// Quantities that are paired with the costs by position go wrong when only the costs are sorted. Their labels tell.
import { type Address, heightOf, widthOf } from "../cells/address";
import { textOf, transpose } from "../cells/cells";
import { columnOf, type SiteTable, type TableDescription } from "../description";
import type { Layout } from "../read/layout";
import { matchNames } from "../words/names";
import type { Addresses, ReadBlocks } from "./fringes";

/** How far to the left of a column, or above a row, its labels are looked for. */
const MOST_LINES_AWAY = 60;
const MOST_CELLS = 100_000;

/** A table that is now matched by the names in `names`. */
export interface Relabelled {
  readonly table: SiteTable;
  readonly names: Address;
}

/** The tables of sites that stand beside the costs' own labels in another order. */
export async function findRelabelled(
  tables: readonly TableDescription[],
  layouts: readonly Layout[],
  addresses: Addresses,
  read: ReadBlocks,
): Promise<Relabelled[]> {
  const [{ kind, transposed, rowLabels, columnLabels }] = layouts;
  if (kind !== "grid" || layouts.length > 1) return [];
  const positional = tables.flatMap((table) => {
    if (table.kind !== "sites" || table.namesIn || columnOf(table, "name") !== undefined) return [];
    const block = table.match.by !== "all" && addresses[table.range] && blockBefore(table, addresses[table.range]);
    return block ? { table, block } : [];
  });
  const blocks = positional.length > 0 ? await read(positional.map(({ block }) => block)) : [];
  return positional.flatMap(({ table, block }, index) => {
    const labels = (table.side === "supply") === transposed ? columnLabels : rowLabels;
    const lines = table.sites === "rows" ? transpose(blocks[index]) : blocks[index];
    for (let line = lines.length - 1; line >= 0; line--) {
      const places = placesOfLabels(labels, lines[line].map(textOf).filter(Boolean));
      if (!places) continue;
      if (places.every((place, at) => place === at)) return [];
      const names =
        table.sites === "rows"
          ? { ...block, left: block.left + line, right: block.left + line }
          : { ...block, top: block.top + line, bottom: block.top + line };
      return { table: { ...table, namesIn: `${table.range}Names`, match: { by: "name" } }, names };
    }
    return [];
  });
}

/** Null unless the texts are just these labels, each once. */
function placesOfLabels(labels: readonly string[], texts: readonly string[]): number[] | null {
  if (texts.length !== labels.length || labels.includes("")) return null;
  // Numbers in another order may be mere figures.
  if (texts.every((text) => Number.isFinite(Number(text)))) return null;
  const places = matchNames(labels, texts);
  return places.includes(-1) || new Set(places).size < places.length ? null : places;
}

function blockBefore({ sites, leading, trailing }: SiteTable, address: Address): Address | null {
  const { sheet, top, left, bottom, right } = address;
  const length = sites === "rows" ? heightOf(address) : widthOf(address);
  const depth = Math.min(MOST_LINES_AWAY, sites === "rows" ? left : top, Math.floor(MOST_CELLS / length));
  if (depth === 0) return null;
  return sites === "rows"
    ? { sheet, top: top + leading, bottom: bottom - trailing, left: left - depth, right: left - 1 }
    : { sheet, left: left + leading, right: right - trailing, top: top - depth, bottom: top - 1 };
}
