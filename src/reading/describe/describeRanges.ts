// Builds the description of ranges that were given: a formula's arguments, the command line's flags or the pane's fields.
import { sameAddress } from "../../base/address";
import type { Options } from "../../model/options";
import { Arguments } from "../arguments";
import { ATTRIBUTES, isAttribute, numbersOf, SIDES } from "../attributes";
import { cellAt } from "../cells/cellReferences";
import { type Argument, type Inputs, keyOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import {
  type CostGrid,
  type CostTable,
  type Description,
  type LaneList,
  type LaneValues,
  legOf,
  OPENING,
  type RangeId,
  rangeOfLeg,
  SITE_CAPACITY,
  type SiteTable,
  type TableDescription,
} from "../description";
import type { Doubt } from "../findings";
import { axesOf, gridLayout } from "../read/axis";
import type { Layout } from "../read/layout";
import { laneRowsOf, listLayout } from "../read/listRows";
import type { Mismatch } from "../read/pairing";
import { Reader } from "../read/reader";
import { readSiteList, type SiteList } from "../read/siteList";
import { headingOf } from "../words/heading";
import { looseKey } from "../words/names";
import { countSites, explainSizes, findFit, type GridRanges } from "./gridFit";
import { doubtSlip } from "./gridMatch";
import { impliedOptions, refuseIfSwapped } from "./implied";
import { describeLabelledGrid, endLabels, namesIn } from "./labelledGrid";
import { describeLaneList, doubtRivals } from "./laneList";
import { describeLaneValues } from "./laneValues";
import { type Ends, endsOfTables, matchToNetwork } from "./listMatch";
import { describeProductTables } from "./productTable";
import { describeSiteTable, type SideFound, type Sides } from "./siteTable";

export interface Described {
  readonly description: Description;
  /** What the ranges themselves say of the goal and the quantities, where the options given do not. */
  readonly options: Options;
  readonly doubts: readonly Doubt[];
}

interface Core {
  readonly tables: readonly TableDescription[];
  readonly layouts: readonly Layout[];
}

/** What every step of describing works from. */
interface Given {
  readonly reader: Reader;
  readonly areas: Arguments;
  readonly options: Options;
  readonly kept: readonly TableDescription[];
}

/** The ranges that say more of the sites, apart from the supply and the demand. */
const APART = [...numbersOf("supply").filter((name) => ATTRIBUTES[name].standsApart), OPENING, SITE_CAPACITY];

/** `kept` are tables that are described already, and stay as they are. Throws an InputError. */
export function describeRanges(
  inputs: Inputs,
  options: Options = {},
  kept: readonly TableDescription[] = [],
): Described {
  const areas = new Arguments(inputs);
  const reader = new Reader(areas.all);
  const given = { reader, areas, options, kept };
  const legs = areas.idsOf("costs").sort((a, b) => legOf(a) - legOf(b));
  const lists = new Map(legs.map((id) => [id, findList(given, id)]));

  const describeSites = sitesDescriber(given, lists.get("costs"));
  const sides = { supply: describeSites("supply"), demand: describeSites("demand") };
  refuseIfSwapped(reader, areas.rowsOf("costs"), sides);

  const { tables, layouts } = describeCosts(given, lists, sides);
  const values = areas.idsOf(...numbersOf("lanes"), "plan").flatMap((id) => describeValues(given, id, layouts) ?? []);
  const apart = areas.idsOf(...APART).map((id) => describeSites(id).table);
  return {
    description: { tables: [...tables, ...apart, ...values] },
    options: impliedOptions(reader, layouts, sides, options),
    doubts: reader.doubts,
  };
}

type TableOfKind<Kind> = Extract<TableDescription, { kind: Kind }>;

function keptFor<Kind extends TableDescription["kind"]>(
  { kept }: Given,
  range: RangeId,
  kind: Kind,
): TableOfKind<Kind> | undefined {
  return kept.find((table): table is TableOfKind<Kind> => table.range === range && table.kind === kind);
}

/** Undefined if the range is a grid. */
function findList(given: Given, id: RangeId): LaneList | undefined {
  const { reader, areas } = given;
  const kept = keptFor(given, id, "lanes");
  if (kept || keptFor(given, id, "grid")) return kept;
  const isSite = namesIn(SIDES.map((side) => areas.rowsOf(side)));
  const found = describeLaneList(id, areas.get(id), (name) => headingOf(name).terms.size === 0 && isSite(name));
  if (found) doubtRivals(reader, areas.rowsOf(id), found.list.header, found.rivals);
  return found?.list;
}

/** Describes and reads any range of sites. `costs` is the first leg, if that is a list. */
function sitesDescriber(given: Given, costs: LaneList | undefined): (id: RangeId) => SideFound {
  const { reader, areas } = given;
  const supply = areas.get("supply");
  const demand = areas.get("demand");
  const context = {
    servesBoth: isSameRange(supply, demand),
    isSite: (name: string) => costs !== undefined && hasLanes(name, endsOfTables([costs], areas)),
  };
  const byProduct = context.servesBoth ? null : describeProductTables(supply, demand);
  return (id) => {
    const area = areas.get(id);
    const isSide = id === "supply" || id === "demand";
    const table = keptFor(given, id, "sites") ?? (isSide ? byProduct?.[id] : undefined);
    const found = table ? { table } : describeSiteTable(reader, id, area, context);
    return { ...found, list: readSiteList(reader, found.table, areas) };
  };
}

/** A line called Total is a site if it has lanes. */
function hasLanes(name: string, { from, to }: Ends): boolean {
  return from.includes(keyOf(name)) || to.includes(keyOf(name));
}

function isSameRange(a: Argument, b: Argument): boolean {
  if (a.address && b.address) return sameAddress(a.address, b.address);
  const hasNames = a.cells.length > 1 && a.cells[0].length > 1;
  return hasNames && a.cells.length === b.cells.length && JSON.stringify(a.cells) === JSON.stringify(b.cells);
}

/** `lists` has an entry for each leg, in order. */
function describeCosts(given: Given, lists: ReadonlyMap<RangeId, LaneList | undefined>, sides: Sides): Core {
  const keptGrid = keptFor(given, "costs", "grid");
  const isPlainGrid = lists.size === 1 && !lists.get("costs") && !keptGrid?.network;
  if (isPlainGrid) return describeGrid(given, sides, keptGrid);
  const legs = [...lists].map(([id, list]) => list ?? describeGridLeg(given, id));
  return describeNetwork(legs, given.areas, sides);
}

function describeGridLeg(given: Given, id: RangeId): CostGrid {
  const { reader, areas, options } = given;
  const grid = keptFor(given, id, "grid") ?? describeLabelledGrid(id, areas.rowsOf(id), options.sources);
  if (grid) return grid;
  return reader.fail(
    { area: areas.get(id) },
    "has no labels, so it cannot be joined to other tables. Select its labels too.",
  );
}

function describeValues({ reader, areas }: Given, id: RangeId, layouts: readonly Layout[]): LaneValues | null {
  const area = areas.get(id);
  const layout = layouts.find(({ range }) => range === rangeOfLeg("costs", legOf(id)));
  if (layout) return describeLaneValues(reader, id, area, layout);
  return reader.fail({ area }, "belongs to a table of costs that is not given. Clear it, or give that table.");
}

function describeGrid({ reader, areas, options }: Given, sides: Sides, kept: CostGrid | undefined): Core {
  const rows = areas.rowsOf("costs");
  const ranges: GridRanges = { rows, supply: sides.supply.list, demand: sides.demand.list };
  const isSigned = sides.supply.table.columns.some(({ holds }) => isAttribute(holds) && ATTRIBUTES[holds].positive);
  const asNetwork = (): Core | null => {
    const grid = describeLabelledGrid("costs", rows, options.sources);
    return grid && isNodeToNode(grid, ranges) ? describeNetwork([grid], areas, sides) : null;
  };
  const signed = isSigned ? asNetwork() : null;
  if (signed) return signed;

  const fit = findFit(reader, ranges, kept?.sources ?? options.sources, kept);
  if (fit && "grid" in fit) {
    const { grid, axes, down, across } = fit;
    doubtSlip(reader, axes.down, down);
    doubtSlip(reader, axes.across, across);
    const [supply, demand] = grid.sources === "rows" ? [down, across] : [across, down];
    const tables = [supply.list.table, demand.list.table];
    return { tables: [grid, ...tables], layouts: [gridLayout(grid, axes, down.lines, across.lines)] };
  }
  return asNetwork() ?? refuseGrid(reader, ranges, sides, fit);
}

/** Says why the costs do not fit the quantities. */
function refuseGrid(reader: Reader, ranges: GridRanges, sides: Sides, mismatch: Mismatch | undefined): never {
  const { rows } = ranges;

  if (rows.filled.length === 0)
    reader.fail({ area: rows.area }, "is empty. Select the cells that hold the cost of each lane.");
  const counts = countSites(ranges);
  for (const { caption, list, table } of [sides.supply, sides.demand]) {
    const isOdd = caption && headingOf(cellAt(caption)).terms.size === 0;
    if (isOdd && counts.includes(list.entries.length + 1) && !mismatch?.matched) reader.value(caption, table.side);
  }
  reader.finish();
  return mismatch ? reader.fail(mismatch.reference, mismatch.problem) : explainSizes(reader, ranges);
}

/** Whether some sites are both rows and columns, and the quantities are all given by name. */
function isNodeToNode(grid: CostGrid, { rows, supply, demand }: GridRanges): boolean {
  const [from, to] = endLabels(grid, rows).map((labels) => new Set(labels.map(looseKey)));
  const isPlaced = ({ named, entries }: SiteList, keys: Set<string>): boolean =>
    named && entries.every(({ name, blank }) => blank || keys.has(looseKey(name)));
  return [...from].some((key) => to.has(key)) && isPlaced(supply, from) && isPlaced(demand, to);
}

function describeNetwork(tables: readonly CostTable[], areas: Arguments, sides: Sides): Core {
  const joined = tables.map((table) => (table.kind === "grid" ? { ...table, network: true } : table));
  const ends = endsOfTables(joined, areas);
  const layouts = joined.map((table) => {
    const area = areas.get(table.range);
    if (table.kind === "lanes") return listLayout(table, area, ends.list?.rows ?? laneRowsOf(table, area).rows);
    return gridLayout(table, axesOf(table, new Lines(area, true)));
  });
  const matched: SiteTable[] = [sides.supply, sides.demand].map(({ list }) => matchToNetwork(list, ends));
  return { tables: [...joined, ...matched], layouts };
}
