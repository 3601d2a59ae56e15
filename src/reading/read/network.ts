// Joins the legs of a network into one model, and gives each site its figures.
import { shorten } from "../../base/phrases";
import { isOneSlip, isSlip, nearest } from "../../base/suggest";
import { type Hub, type Model, NO_LANE, type Terminal } from "../../model/model";
import type { Tags } from "../../model/tags";
import { Arguments } from "../arguments";
import { SIDES, type SiteSide } from "../attributes";
import { looksLikeStandIn } from "../cells/cellKinds";
import type { CostTable } from "../description";
import { laneCount, type Layout, legOfLane, referenceInColumn, referenceOfCost } from "./layout";
import { type Lanes, readLegs } from "./legs";
import { addOpenings } from "./openings";
import { placeEntries } from "./placing";
import type { Reader } from "./reader";
import { type Entry, quantityOf, rowsOf, type SiteList, totalOf, toTerminals } from "./siteList";

/** The lanes, and the entries of the supply and the demand by their sites. */
interface Network extends Lanes {
  readonly placed: Readonly<Record<SiteSide, Map<number, Entry>>>;
  /** The sites from this one on are listed, but have no lane. */
  readonly laneSites: number;
}

export function readNetwork(
  reader: Reader,
  tables: readonly CostTable[],
  areas: Arguments,
  lists: Readonly<Record<SiteSide, SiteList>>,
  products: Tags,
): { model: Model; layouts: Layout[] } {
  const lanes = readLegs(reader, tables, areas);
  const { sites, layouts, from, to, byLane } = lanes;
  const laneSites = sites.names.length;
  const placed = {
    supply: placeEntries(reader, lists.supply, lanes),
    demand: placeEntries(reader, lists.demand, lanes),
  };
  const network = { ...lanes, placed, laneSites };
  reportUnlisted(reader, network);
  accountForLaneless(reader, network);
  const listsEachSite = SIDES.every((side) => lists[side].table.match.by !== "all");
  settleLanesToSelf(reader, network, listsEachSite);

  const [sources, destinations] = SIDES.map((side) => {
    const terminals = terminalsOf(reader, network, side, products);
    if (terminals.length === 0)
      reader.fail({ area: lists[side].lines.area }, "is empty. Select the sites' names and their quantities.");
    return terminals;
  });
  const hubs = hubsOf(reader, network);
  const openings = openingsOf(reader, network);
  const model = { names: sites.names, sources, destinations, hubs, ends: { from, to }, ...byLane, openings };
  return { model, layouts };
}

function openingsOf(reader: Reader, { from, placed, laneSites }: Network): Model["openings"] {
  const senders = new Set(from);
  // A table that serves both sides has its customers in the supply too.
  const isCustomer = (site: number): boolean => !senders.has(site) && site < laneSites;
  for (const [site, { figures, nameReference }] of placed.supply) {
    if (isCustomer(site) && (figures.fixedCost || figures.minimumIfUsed))
      reader.doubt(
        "unused",
        "idleOpening",
        nameReference,
        "has a fixed cost or a minimum if used, but no lane leaves it, so that is not used.",
      );
  }
  const sources = [...placed.supply].filter(([site]) => !isCustomer(site));
  return addOpenings(reader, sources);
}

/** Every site but a hub must be listed. One that is listed and has no lane may be misspelt. */
function reportUnlisted(reader: Reader, { sites, from, to, layouts, byLane, placed, laneSites }: Network): void {
  const senders = new Set<number>();
  const receivers = new Set<number>();
  for (const layout of layouts) {
    const end = layout.firstLane + laneCount(layout);
    for (let lane = layout.firstLane; lane < end; lane++) {
      // A grid has a cell for every pair of its sites, so only those with a cost tell who sends and who receives.
      if (from[lane] === to[lane] || (layout.kind === "grid" && byLane.cost[lane] === NO_LANE)) continue;
      senders.add(from[lane]);
      receivers.add(to[lane]);
    }
  }
  for (let site = 0; site < laneSites; site++) {
    if (senders.has(site) === receivers.has(site) || placed.supply.has(site) || placed.demand.has(site)) continue;
    const side = senders.has(site) ? "supply" : "demand";
    const name = sites.names[site];
    const namesOf = (some: readonly number[]): string[] => some.map((other) => sites.names[other]);
    const listed = [...placed[side].keys()];
    const strays = namesOf(listed.filter((other) => other >= laneSites));
    // A misspelt hub seems only to send, or only to receive.
    const across = namesOf([...(side === "supply" ? receivers : senders)]);
    const mend = mendForUnlisted(name, strays, namesOf(listed), across);
    reader.report(sites.references[site], `names "${shorten(name)}", which ${side} does not list. ${mend}`);
  }
}

/** `strays` are listed, and have no lane. `across` are the sites at the lanes' other ends. */
function mendForUnlisted(
  name: string,
  strays: readonly string[],
  listed: readonly string[],
  across: readonly string[],
): string {
  const alike = strays.length > 0 ? strays : listed.filter((other) => isSlip(name, other));
  if (alike.length > 0) return `Is it the same as "${shorten(nearest(name, alike))}" there?`;
  const hub = across.find((other) => isOneSlip(name, other));
  if (hub === undefined) return "Add it there, with 0 if it has none.";
  return `Is it the same as "${shorten(hub)}"? If not, add it there, with 0 if it has none.`;
}

function accountForLaneless(reader: Reader, { sites, placed, laneSites }: Network): void {
  for (const [site, { nameReference, figures }] of [...placed.supply, ...placed.demand]) {
    if (site < laneSites) continue;
    const remark = `names "${shorten(sites.names[site])}", which has no lane.`;
    if (figures.quantity)
      reader.doubt("unused", "siteWithoutLane", nameReference, `${remark} Check its name, or add its lanes.`);
    else reader.note(nameReference, remark);
  }
}

/**
 * A lane from a town to itself runs from its plant to its customer, so the town becomes two sites. That would stop
 * goods from passing through, so a town that they can pass through stays one site if its own lane is free.
 * At any other site it is the diagonal of a grid, which is no lane, also where TP.LANES has made a list of the grid.
 * `listsEachSite` is false where one number serves a whole side, so that nothing shows which sites are meant.
 */
function settleLanesToSelf(reader: Reader, network: Network, listsEachSite: boolean): void {
  const { sites, from, to, layouts, placed } = network;
  const { cost } = network.byLane;
  const own: number[] = [];
  for (let lane = 0; lane < cost.length; lane++) if (from[lane] === to[lane] && cost[lane] !== NO_LANE) own.push(lane);
  if (own.length === 0) return;
  const senders = new Set(from.filter((site, lane) => site !== to[lane]));
  const receivers = new Set(to.filter((site, lane) => site !== from[lane]));
  const isStandIn = standInTest(cost);
  // In a list, a single such lane at an ordinary cost is more likely a mistyped name.
  const hasDiagonal = listsEachSite && own.length > 1;
  const isOfGrid = (lane: number): boolean =>
    layouts[legOfLane(layouts, lane)].kind === "grid" || isStandIn(cost[lane]);
  // A grid lists its hubs on both sides, with nothing.
  const hasPlantAndCustomer = (lane: number): boolean =>
    SIDES.map((side) => placed[side].get(from[lane])).every(
      (entry) => entry && (!isOfGrid(lane) || quantityOf(entry) > 0),
    );
  // A stand-in where there is nothing to forbid shows that it only fills the diagonal.
  const standInsFill = own.some((lane) => isStandIn(cost[lane]) && !hasPlantAndCustomer(lane));
  const customerOf = new Map<number, number>();
  for (const lane of own) {
    const site = from[lane];
    const isBoth = hasPlantAndCustomer(lane);
    const isFiller = standInsFill && isStandIn(cost[lane]);
    const isIdle = isBoth
      ? isFiller || (cost[lane] === 0 && senders.has(site) && receivers.has(site))
      : cost[lane] === 0 || isOfGrid(lane) || hasDiagonal;
    if (isIdle) cost[lane] = NO_LANE;
    else if (!isBoth) {
      const inList = referenceInColumn(layouts, "route")(lane) ?? referenceInColumn(layouts, "to")(lane);
      reader.report(
        inList ?? referenceOfCost(layouts, lane),
        `makes a lane from ${shorten(sites.names[site])} to itself. Give the source and the destination different names, or remove the lane.`,
      );
    } else if (!customerOf.has(site))
      customerOf.set(site, sites.add(sites.names[site], placed.demand.get(site)!.nameReference));
  }
  to.set(to.map((site) => customerOf.get(site) ?? site));
  const demand = [...placed.demand];
  placed.demand.clear();
  for (const [site, entry] of demand) placed.demand.set(customerOf.get(site) ?? site, entry);
}

/** Tells a cost such as 999 that is above every ordinary cost. */
function standInTest(costs: Float64Array): (cost: number) => boolean {
  const sizes = costs.filter((cost) => cost !== NO_LANE).map(Math.abs);
  const ordinary = sizes.reduce((most, size) => (size > most && !looksLikeStandIn(size) ? size : most), 0);
  return (cost) => Math.abs(cost) > ordinary && looksLikeStandIn(Math.abs(cost));
}

/** A site that is listed only for its limit, or in a table that serves both sides, is no source or destination. */
function terminalsOf(reader: Reader, { from, to, placed }: Network, side: SiteSide, products: Tags): Terminal[] {
  const opposite = new Set(side === "supply" ? to : from);
  return [...placed[side]].flatMap(([site, entry]) => {
    if (totalOf([entry]) > 0 || !opposite.has(site)) return toTerminals(site, entry, products);
    if (entry.figures.unitCost || entry.figures.penalty) {
      reader.doubt(
        "unused",
        "idleRate",
        entry.nameReference,
        `has a rate for each unit but no quantity, so the rate is not used. Add a hub's handling cost to the lanes into it.`,
      );
    }
    return [];
  });
}

function hubsOf(reader: Reader, { sites, to, placed }: Network): Hub[] {
  const receivers = new Set(to);
  const limits = new Map<number, number>();
  const rows = [...placed.supply, ...placed.demand].flatMap(([site, entry]) =>
    rowsOf(entry).map((row) => ({ site, ...row })),
  );
  for (const { site, figures, nameReference } of rows) {
    const { throughput = Infinity } = figures;
    if (throughput === Infinity) continue;
    if (!receivers.has(site)) {
      reader.report(
        nameReference,
        `gives "${shorten(sites.names[site])}" a throughput limit, but no lane leads into it. Check its name, or clear the limit.`,
      );
    }
    limits.set(site, Math.min(throughput, limits.get(site) ?? Infinity));
  }
  return [...limits].map(([site, throughput]) => ({ site, throughput }));
}
