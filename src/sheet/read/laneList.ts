import { type Hub, type Model, NO_LANE, type Terminal } from "../../solver/model";
import { countOf, formatNumber, shorten } from "../../solver/phrases";
import { type Argument, isBlank, keyOf, textOf } from "../cells";
import { nearest } from "../suggest";
import { means } from "../vocabulary";
import type { LaneColumns } from "./laneColumns";
import { type Layout, readLanes } from "./layout";
import { cellAt, type Reader, type Spot } from "./reader";
import type { Entry, SiteList } from "./siteList";

/** The sites of a lane list, numbered as they are met. */
class Sites {
  readonly names: string[] = [];
  /** By site, the cell where it was first named. */
  readonly spots: Spot[] = [];
  private readonly byKey: Map<string, number> = new Map();
  private readonly byCell: Map<unknown, number> = new Map();

  at(spot: Spot): number {
    const cell = cellAt(spot);
    let site = this.byCell.get(cell);
    if (site !== undefined) return site;
    const name = textOf(cell);
    site = this.byKey.get(keyOf(name));
    if (site === undefined) {
      this.byKey.set(keyOf(name), (site = this.names.push(name) - 1));
      this.spots.push(spot);
    }
    this.byCell.set(cell, site);
    return site;
  }
}

export function readLaneList(
  reader: Reader,
  area: Argument,
  found: LaneColumns,
  supply: SiteList,
  demand: SiteList,
): { model: Model; layout: Layout } {
  const spot = (row: number, column: number): Spot => ({ area, row, column });
  const heading = (column: number): string => `is headed "${shorten(textOf(area.cells[found.header]?.[column]))}"`;
  for (const column of found.rivals)
    reader.report(
      spot(found.header, column),
      `${heading(column)}, and an earlier column means the same. Leave one of them out, or rename it.`,
    );
  for (const column of found.unused) {
    const caption = area.cells[found.header][column];
    if (means(caption, "fixed", "penalty", "throughput"))
      reader.report(
        spot(found.header, column),
        `${heading(column)}, which a lane cannot have. Keep to From, To, Cost, Capacity and Minimum.`,
      );
    else if (!means(caption, "plan", "quantity", "total", "supply", "demand"))
      reader.note(
        spot(found.header, column),
        `${heading(column)}, and is not used. A limit on lanes is headed Capacity or Minimum.`,
      );
  }

  const rows: number[] = [];
  for (let row = found.header + 1; row < area.cells.length; row++) {
    const [from, to] = [found.from, found.to].map((column) => area.cells[row][column]);
    if (!isBlank(from) && !isBlank(to)) rows.push(row);
    else if (!isBlank(area.cells[row][found.cost]) && !means(from, "total") && !means(to, "total")) {
      reader.report(
        spot(row, isBlank(from) ? found.from : found.to),
        "is blank, but its row has a cost. Name both ends of every lane.",
      );
    }
  }
  if (rows.length === 0) reader.fail({ area }, "has headers but no lanes. Select the rows under them too.");

  const sites = new Sites();
  const [from, to] = [found.from, found.to].map((column) =>
    Int32Array.from(rows, (row) => sites.at(spot(row, column))),
  );
  const layout: Layout = {
    area,
    kind: "list",
    rows,
    columns: [found.cost],
    transposed: false,
    labelRow: found.header,
    labelColumn: -1,
  };
  const column = (index: number | undefined, least: number, read: (each: Spot) => number): Float64Array | null =>
    index === undefined ? null : readLanes({ ...layout, columns: [index] }, new Float64Array(rows.length), least, read);
  const cost = column(found.cost, -Number.MAX_VALUE, (each) => reader.cost(each))!;
  const capacity = column(found.capacity, 0, (each) => reader.limit(each, "a capacity"));
  const minimum = column(found.minimum, 0, (each) => reader.quantity(each, "a minimum"));
  rows.forEach((row, lane) => {
    if (from[lane] === to[lane] && cost[lane] !== NO_LANE) {
      reader.report(
        spot(row, found.to),
        `makes a lane from ${shorten(sites.names[to[lane]])} to itself. Give the source and the destination different names, or remove the lane.`,
      );
    }
  });

  const laneSites = sites.names.length;
  const [sent, received] = [
    placeEntries(reader, supply, sites, layout, from, to),
    placeEntries(reader, demand, sites, layout, to, from),
  ];
  const [senders, receivers] = [new Set(from), new Set(to)];
  for (let site = 0; site < laneSites; site++) {
    const [list, listed] = senders.has(site) ? ["supply", sent] : ["demand", received];
    if ((senders.has(site) && receivers.has(site)) || sent.has(site) || received.has(site)) continue;
    const strays = [...listed.keys()].filter((other) => other >= laneSites).map((other) => sites.names[other]);
    const mend =
      strays.length > 0
        ? `Is it the same as "${shorten(nearest(sites.names[site], strays))}" there?`
        : "Add it there, with 0 if it has none.";
    reader.report(sites.spots[site], `names "${shorten(sites.names[site])}", which ${list} does not list. ${mend}`);
  }
  for (let site = laneSites; site < sites.names.length; site++)
    reader.note(sites.spots[site], `names "${shorten(sites.names[site])}", which has no lane.`);

  const limits = new Map<number, number>();
  for (const [site, { throughput, nameSpot }] of [...sent, ...received]) {
    if (throughput === Infinity) continue;
    if (!receivers.has(site))
      reader.report(
        nameSpot,
        `gives "${shorten(sites.names[site])}" a throughput limit, but no lane leads into it. Check its name, or clear the limit.`,
      );
    limits.set(site, Math.min(throughput, limits.get(site) ?? Infinity));
  }
  const hubs = [...limits].map(([site, throughput]): Hub => ({ site, throughput }));
  // A site that is listed only for its limit, or in a table that serves both sides, is no source or destination.
  const terminals = (listed: Map<number, Entry>, opposite: ReadonlySet<number>): Terminal[] =>
    [...listed]
      .filter(([site, { quantity }]) => quantity > 0 || !opposite.has(site))
      .map(([site, { quantity, minimum, rate }]) => ({ site, quantity, minimum, rate }));
  const [sources, destinations] = [terminals(sent, receivers), terminals(received, senders)];
  for (const [side, list] of [
    [sources, supply],
    [destinations, demand],
  ] as const) {
    if (side.length === 0)
      reader.fail({ area: list.lines.area }, "is empty. Select the sites' names and their quantities.");
  }
  return {
    model: { names: sites.names, sources, destinations, hubs, ends: { from, to }, cost, capacity, minimum },
    layout,
  };
}

/** Each site's entry in a supply or demand list. `own` is the end of each lane that the list speaks of. */
function placeEntries(
  reader: Reader,
  list: SiteList,
  sites: Sites,
  layout: Layout,
  own: Int32Array,
  other: Int32Array,
): Map<number, Entry> {
  const { area } = list.lines;
  const placed = new Map<number, Entry>();
  const shift = [layout.rows[0] - list.first, 0].find(
    (each) =>
      list.lines.count + each === layout.rows.at(-1)! + 1 || list.lines.count + each === layout.area.cells.length,
  );
  const laneAt = new Map(shift === undefined ? [] : layout.rows.map((row, lane) => [row - shift, lane]));
  const onEveryLane =
    shift !== undefined &&
    list.entries.every(
      (entry) =>
        laneAt.has(entry.line) &&
        (!list.named || keyOf(entry.name) === keyOf(sites.names[own[laneAt.get(entry.line)!]])),
    );
  const opposite = new Set(other);
  const inOrder = [...new Set(own)].filter((site) => !opposite.has(site));
  const bare =
    !list.named &&
    (!onEveryLane ||
      (list.entries.length === inOrder.length &&
        new Set(list.entries.map(({ line }) => own[laneAt.get(line)!])).size < inOrder.length));
  if (bare && list.entries.length !== inOrder.length) {
    reader.fail(
      { area },
      `has ${countOf(list.entries.length, "value")} and no names, but the lanes have ${countOf(inOrder.length, area.role === "supply" ? "source" : "destination")}. Select the names beside the quantities.`,
    );
  }

  list.entries.forEach((entry, index) => {
    if (list.named && entry.name === "")
      return void reader.report(entry.nameSpot, `has no name beside its ${area.role}. Type the site's name.`);
    const site = list.named ? sites.at(entry.nameSpot) : bare ? inOrder[index] : own[laneAt.get(entry.line)!];
    const earlier = placed.get(site);
    const name = shorten(sites.names[site]);
    if (!earlier || (onEveryLane && earlier.blank)) placed.set(site, entry);
    else if (!onEveryLane) reader.report(entry.nameSpot, `names "${name}" a second time. List each site once.`);
    else if (!entry.blank && entry.quantity !== earlier.quantity) {
      reader.report(
        entry.quantitySpot,
        `gives ${name} a ${area.role} of ${formatNumber(entry.quantity)}, but ${reader.mention(earlier.quantitySpot)} gives ${formatNumber(earlier.quantity)}. Make every row of ${name} agree.`,
      );
    }
  });
  return placed;
}
