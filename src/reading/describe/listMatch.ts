// Chooses how a supply or a demand pairs with the sites of a network.
import { getOrAdd, lastOf } from "../../base/collections";
import { Arguments } from "../arguments";
import { ATTRIBUTES, isAttribute } from "../attributes";
import { roughValue } from "../cells/cellKinds";
import { cellAt } from "../cells/cellReferences";
import { keyOf, numbersUpTo, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import type { CostTable, Match, SiteTable } from "../description";
import { laneRowsOf } from "../read/listRows";
import { outerSites } from "../read/placing";
import type { Entry, SiteList } from "../read/siteList";
import { isOneNumber } from "./gridMatch";
import { endLabels } from "./labelledGrid";

/** The keys of the sites at the ends of each lane. */
export interface Ends {
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** For one list: each lane's row, and how many rows its range has. */
  readonly list?: { readonly rows: readonly number[]; readonly height: number; readonly skipped: ReadonlySet<number> };
}

export function matchToNetwork(list: SiteList, ends: Ends): SiteTable {
  return { ...withSignsByLanes(list, ends), match: findMatch(list, ends) };
}

function findMatch(list: SiteList, ends: Ends): Match {
  const { entries, named, table } = list;
  const own = table.side === "supply" ? ends.from : ends.to;
  const outer = outerSites(table.side, ends.from, ends.to);
  const otherwise: Match = { by: named ? "name" : "order" };
  if (isOneNumber(list) && outer.length > 1) return { by: "all" };
  if (!ends.list) return otherwise;

  const { rows, height, skipped } = ends.list;
  const shift = [rows[0] - table.leading, 0].find((each) =>
    [lastOf(rows) + 1, height].includes(list.lines.count + each),
  );
  if (shift === undefined) return otherwise;
  const siteAt = new Map(rows.map((row, lane) => [row - shift, own[lane]]));
  const onLanes = entries.filter(({ line }) => !skipped.has(line + shift));
  const fitsLane = ({ line, name }: Entry): boolean => siteAt.has(line) && (!named || keyOf(name) === siteAt.get(line));
  if (!onLanes.every(fitsLane)) return otherwise;
  // As many numbers as sites, which would leave a site without one if they were read row for row.
  const isOnePerSite =
    !named &&
    entries.length === outer.length &&
    new Set(entries.map(({ line }) => siteAt.get(line))).size < outer.length;
  return isOnePerSite ? otherwise : { by: "line", shift };
}

/** Textbooks sign a net column both ways. Sites that only send, or only receive, show which. */
function withSignsByLanes({ table, entries }: SiteList, ends: Ends): SiteTable {
  const signed = table.columns.find(({ holds }) => isAttribute(holds) && ATTRIBUTES[holds].positive);
  if (!signed) return table;
  const values = new Map(entries.map(({ name, reference }) => [keyOf(name), roughValue(cellAt(reference))]));
  const holds = signedAttribute((key) => values.get(key) ?? 0, ends) ?? signed.holds;
  return { ...table, columns: table.columns.map((column) => (column === signed ? { ...column, holds } : column)) };
}

function signedAttribute(valueOf: (site: string) => number, { from, to }: Ends): "netSupply" | "netDemand" | undefined {
  const signs = (side: "supply" | "demand"): number =>
    outerSites(side, from, to).reduce((sum, site) => sum + Math.sign(valueOf(site)), 0);
  const lean = signs("supply") - signs("demand");
  if (lean === 0) return undefined;
  return lean > 0 ? "netSupply" : "netDemand";
}

export function endsOfTables(tables: readonly CostTable[], areas: Arguments): Ends {
  const keys = new Map<string, string>();
  const key = (name: string): string => getOrAdd(keys, name, keyOf);
  const legs = tables.map((table): Ends => {
    const area = areas.get(table.range);
    if (table.kind === "grid") {
      const [from, to] = endLabels(table, new Lines(area, true));
      return { from: from.map(key), to: to.map(key) };
    }
    const { rows, endsAt } = laneRowsOf(table, area);
    const pairs = rows.map(endsAt);
    const isLane = new Set(rows);
    const isSkipped = (row: number): boolean =>
      !isLane.has(row) && row > rows[0] && area.cells[row].some((cell) => textOf(cell) !== "");
    const skipped = new Set(numbersUpTo(area.cells.length).filter(isSkipped));
    return {
      from: pairs.map(([from]) => key(from)),
      to: pairs.map(([, to]) => key(to)),
      list: { rows, height: area.cells.length, skipped },
    };
  });
  return legs.length === 1 ? legs[0] : { from: legs.flatMap(({ from }) => from), to: legs.flatMap(({ to }) => to) };
}
