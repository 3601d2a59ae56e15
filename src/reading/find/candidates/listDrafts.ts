// Drafts the model of each list of lanes.
import { type Address, heightOf, overlapsAny, type Rect } from "../../../base/address";
import { getOrAdd, lastOf } from "../../../base/collections";
import type { SiteSide } from "../../attributes";
import { roughValue } from "../../cells/cellKinds";
import { keyOf } from "../../cells/cells";
import { areaOf } from "../../cells/sheetData";
import { claimants } from "../../describe/columns";
import type { LaneListFound } from "../../describe/laneList";
import { type Column, columnOf, type LaneList } from "../../description";
import { weigh, WEIGHT } from "../../evidence";
import type { Doubt } from "../../findings";
import { laneRowsOf } from "../../read/listRows";
import { isHarmless } from "../../words/captions";
import { mentions } from "../../words/heading";
import { looseKey } from "../../words/names";
import { NO_COSTS } from "../../words/termGroups";
import { type FigureStrip, loneFigures, valuesOf } from "../figures/figures";
import { Search } from "../recognition";
import { holdsPrices, titled } from "../tables/grid";
import { describeListIn, findLists, viewColumn } from "../tables/lists";
import { Kind, SheetView } from "../view/sheetView";
import { cellsOn, countOn, type Strip } from "../view/strips";
import { type Draft, type ListLeg, quantityRanges } from "./draft";
import { narrowed, settleColumns } from "./listColumns";
import { draftNetwork, outerKeys, type Topology } from "./networkDrafts";

export function draftLists(search: Search, view: SheetView): Draft[] {
  return listsOn(view).flatMap(({ found, lanes }) => draftList(search, found, lanes) ?? []);
}

export interface ListSeen {
  readonly found: LaneListFound;
  readonly lanes: ListLanes;
}

const listsByView = new WeakMap<SheetView, ListSeen[]>();

export function listsOn(view: SheetView): ListSeen[] {
  return getOrAdd(listsByView, view, () => findLists(view).flatMap((rect) => listIn(view, rect) ?? []));
}

function listIn(view: SheetView, rect: Rect): ListSeen | null {
  const found = describeListIn(view, rect);
  if (!found) return null;
  const lanes = new ListLanes(view, rect, found.list);
  return lanes.ends.length > 0 ? { found, lanes } : null;
}

export interface ListFound {
  readonly leg: ListLeg;
  readonly doubts: readonly Doubt[];
}

/** Lists headed From, To and Cost that add lanes to a network of grids, from its sources straight to its destinations. */
export function listsOfFurtherLanes(search: Search, home: SheetView, topology: Topology): ListFound[] {
  const { starts, ends } = outerKeys(topology, looseKey);
  return search
    .viewsFrom(home)
    .flatMap(listsOn)
    .flatMap(({ found, lanes }) => {
      const isDirect = ([from, to]: readonly number[]): boolean =>
        starts.has(looseKey(lanes.names[from])) && ends.has(looseKey(lanes.names[to]));
      const listed = found.headed && lanes.ends.every(isDirect) ? legOfList(search, found, lanes) : null;
      return listed && holdsPrices(listed.leg) ? [listed] : [];
    });
}

export function legOfList(search: Search, found: LaneListFound, lanes: ListLanes): ListFound | null {
  const { view, address } = lanes;
  const { list, costAt, doubts } = settleColumns(search, found, (at) => lanes.cellsAt(at));
  const titles = list.columns.filter(({ at }) => at === costAt).map(({ heading }) => heading);
  if (!found.headed && titled({ titles }, ...NO_COSTS)) return null;
  if (list.columns.some(isRegionColumn)) return null;

  const costs = lanes.cellsAt(costAt);
  const planAt = columnOf(list, "plan");
  const plan = planAt === undefined ? undefined : lanes.cellsAt(planAt);
  const leg: ListLeg = { kind: "list", view, address, range: address, list, costs, plan, titles };
  return { leg, doubts };
}

function draftList(search: Search, found: LaneListFound, lanes: ListLanes): Draft | null {
  const listed = legOfList(search, found, lanes);
  if (!listed) return null;
  const { leg, doubts } = listed;
  const { list, costs, address } = leg;
  const weight =
    WEIGHT.strong + weigh([found.headed, WEIGHT.fair], [search.clues.isMultiplied(costs), WEIGHT.decisive]);
  const draft = withQuantities(search, leg, lanes, weight);
  if (!draft) return null;

  const isChosen = ({ at }: Column): boolean => overlapsAny(lanes.cellsAt(at), quantityRanges(draft));
  const columns = list.columns.map((column): Column => (isChosen(column) ? { ...column, holds: "nothing" } : column));
  return { ...draft, doubts, legs: [{ ...leg, ...narrowed({ ...list, columns }, address) }] };
}

/** A table of sites with a column of regions is no list of lanes. */
function isRegionColumn({ holds, heading }: Column): boolean {
  return (holds === "from" || holds === "to") && isHarmless(heading) && !mentions(heading, "from", "to");
}

function withQuantities(search: Search, leg: ListLeg, lanes: ListLanes, weight: number): Draft | null {
  const { columns } = leg.list;
  const repeatedFor = (side: SiteSide): FigureStrip[] => {
    const open = columns
      .filter(({ holds }) => holds === side || holds === "unknown" || holds === "nothing")
      .map(({ at, heading }) => ({ at, heading, isText: false, hasNumbers: true }));
    return claimants(open, side, "lanes").flatMap((column) => lanes.figuresAt(column, side));
  };
  const parts = { home: leg.view, legs: [leg], topology: lanes.topology(), weight };
  const demand = repeatedFor("demand");
  const draft = draftNetwork(search, { ...parts, onLanes: { supply: repeatedFor("supply"), demand } });
  if (draft) return draft;

  // With no other supply, a capacity that is the same on all of a source's lanes is the source's.
  const isCapacity = ({ holds, heading }: Column): boolean =>
    holds === "capacity" || (holds === "unknown" && mentions(heading, "capacity"));
  const supply = columns.filter(isCapacity).flatMap((each) => lanes.figuresAt(each, "supply"));
  return supply.some(isSameForEachSite) ? draftNetwork(search, { ...parts, onLanes: { supply, demand } }) : null;
}

function isSameForEachSite(figures: FigureStrip): boolean {
  const values = valuesOf(figures);
  const cells = cellsOn(figures.strip);
  return (
    values.size < cells.length &&
    cells.every((cell, lane) => cell === null || roughValue(cell) === values.get(figures.sites[lane]))
  );
}

/** The rows of a list that are lanes. */
class ListLanes {
  readonly address: Address;
  readonly names: string[] = [];
  /** By lane, the sites at its ends. */
  readonly ends: number[][];
  private readonly rows: readonly number[];

  constructor(
    readonly view: SheetView,
    private readonly rect: Rect,
    list: LaneList,
  ) {
    this.address = view.toAddress(rect);
    const area = { ...areaOf(view.sheet, this.address), role: "costs" };
    const { rows, endsAt } = laneRowsOf(list, area);
    this.rows = rows;
    const sites = new Map<string, number>();
    const siteOf = (name: string): number => getOrAdd(sites, keyOf(name), () => this.names.push(name) - 1);
    this.ends = rows.map(endsAt).map((names) => names.map(siteOf));
  }

  topology(): Topology {
    const between = this.ends.filter(([from, to]) => from !== to);
    return {
      names: this.names,
      senders: new Set(between.map(([from]) => from)),
      receivers: new Set(between.map(([, to]) => to)),
    };
  }

  /** One column, from the first lane to the last. */
  cellsAt(at: number): Address {
    const { sheet, top, left } = this.address;
    return { sheet, top: top + this.rows[0], bottom: top + lastOf(this.rows), left: left + at, right: left + at };
  }

  /** A column as a figure of each lane's source or destination, repeated on its lanes. */
  figuresAt({ at, heading }: Pick<Column, "at" | "heading">, side: SiteSide): FigureStrip[] {
    const { view, rect, address } = this;
    const isPacked = heightOf(rect) === heightOf(address);
    const places = this.rows.map((row) => (isPacked ? rect.top + row : view.rowFor(address.top + row)));
    const strip: Strip = { view, vertical: true, line: viewColumn(view, rect, at), places };
    if (countOn(strip, Kind.number) === 0) return [];
    const sites = this.ends.map(([from, to]) => (side === "supply" ? from : to));
    return [loneFigures({ strip, heading, sites, stand: "lanes", touching: true })];
  }
}
