// Quantities that are paired with the costs by position go wrong when only the costs are sorted. Their labels tell.
import { type Address, heightOf, widthOf } from "../../base/address";
import { type BlockSide, nearestLines, sourceOf } from "../cells/beside";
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
    const room = table.match.by !== "all" && addresses[table.range] && roomForLabels(table, addresses[table.range]);
    return room ? { table, ...room } : [];
  });
  const blocks = positional.length > 0 ? await read(positional.map(({ around }) => around)) : [];
  return positional.flatMap(({ table, figures, side, depth, around }, index) => {
    const labels = (table.side === "supply") === transposed ? columnLabels : rowLabels;
    const source = sourceOf({ cells: blocks[index], address: around });
    for (const { texts, address } of nearestLines(source, figures, side, depth)) {
      const places = placesOfLabels(labels, texts.filter(Boolean));
      if (!places) continue;
      if (places.every((place, at) => place === at)) return [];
      return { table: { ...table, namesIn: `${table.range}Names`, match: { by: "name" } }, names: address };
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

/** Where the labels of a table's figures are looked for: in `depth` lines on one side, which make up `around`. */
interface LabelRoom {
  readonly figures: Address;
  readonly side: BlockSide;
  readonly depth: number;
  readonly around: Address;
}

function roomForLabels({ sites, leading, trailing }: SiteTable, address: Address): LabelRoom | null {
  const { top, left, bottom, right } = address;
  const length = sites === "rows" ? heightOf(address) : widthOf(address);
  const depth = Math.min(MOST_LINES_AWAY, sites === "rows" ? left : top, Math.floor(MOST_CELLS / length));
  if (depth === 0) return null;
  if (sites === "rows") {
    const figures = { ...address, top: top + leading, bottom: bottom - trailing };
    return { figures, side: "left", depth, around: { ...figures, left: left - depth, right: left - 1 } };
  }
  const figures = { ...address, left: left + leading, right: right - trailing };
  return { figures, side: "above", depth, around: { ...figures, top: top - depth, bottom: top - 1 } };
}
