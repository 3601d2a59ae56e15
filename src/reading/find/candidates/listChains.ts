// Joins lists of lanes, and any grids among them, into one network, where one ends at the hubs at which another starts.
import { getOrAdd, lastOf } from "../../../base/collections";
import { keyOf } from "../../cells/cells";
import { SURE, WEIGHT } from "../../evidence";
import type { Doubt } from "../../findings";
import { mentions } from "../../words/heading";
import { valuesOf } from "../figures/figures";
import type { Search } from "../recognition";
import { findTwins } from "../tables/companionGrids";
import { holdsDistances, holdsPrices, type LabelledGrid } from "../tables/grid";
import type { SheetView } from "../view/sheetView";
import { type Draft, type DraftLeg, viewOf } from "./draft";
import { labelledGrids, shared } from "./legChains";
import { doubtZeros, topologyOf } from "./legDrafts";
import { narrowed } from "./listColumns";
import { legOfList, type ListSeen, listsOn } from "./listDrafts";
import { draftNetwork, outerKeys, type Topology } from "./networkDrafts";

const MOST_TABLES = 8;

/** A list, or a grid that lies one of its two ways. */
interface ChainLink {
  readonly leg: DraftLeg;
  readonly doubts: readonly Doubt[];
  readonly topology: Topology;
  readonly isDistances: boolean;
  /** The keys of the sites that only send in it, and of those that only receive. */
  readonly starts: ReadonlySet<string>;
  readonly ends: ReadonlySet<string>;
}

export function draftListChains(search: Search, home: SheetView): Draft[] {
  const seen = search
    .viewsFrom(home)
    .flatMap(listsOn)
    .filter(({ found }) => found.headed);
  const grids = seen.length > 0 ? labelledGrids(search, home).filter(({ grid }) => holdsPrices(grid)) : [];
  if (seen.length + grids.length < 2 || seen.length + grids.length > MOST_TABLES) return [];
  const links = [
    ...seen.flatMap((list) => listLink(search, list) ?? []),
    ...grids.flatMap(({ grid }) => gridLinks(search, grid)),
  ];
  const isAtHome = ({ leg }: ChainLink): boolean => viewOf(leg) === home;
  return links
    .filter((link) => isAtHome(link) && !links.some((other) => feeds(other, link)))
    .flatMap((first) => draftChain(search, home, chainFrom(first, links)) ?? []);
}

function listLink(search: Search, { found, lanes }: ListSeen): ChainLink | null {
  const listed = legOfList(search, found, lanes);
  if (!listed) return null;
  const leg = { ...listed.leg, ...narrowed(listed.leg.list, listed.leg.address) };
  const topology = lanes.topology();
  return { leg, doubts: listed.doubts, topology, isDistances: holdsDistances(leg), ...outerKeys(topology, keyOf) };
}

function gridLinks(search: Search, grid: LabelledGrid): ChainLink[] {
  const twins = findTwins(search, grid);
  return (["rows", "columns"] as const).map((sources) => {
    const topology = topologyOf([{ grid, sources }]);
    const leg = { kind: "grid", grid, sources, twins } as const;
    return { leg, doubts: doubtZeros(grid), topology, isDistances: false, ...outerKeys(topology, keyOf) };
  });
}

/** Distances and costs do not add up, and a list of return lanes is no further leg. */
function feeds(one: ChainLink, next: ChainLink): boolean {
  const isAlike = one.isDistances === next.isDistances;
  return isAlike && 2 * shared(one.ends, next.starts) > next.starts.size && shared(next.ends, one.starts) === 0;
}

/** The lists that follow from the first, and any of direct lanes. A second list over the same lanes is a rival, and no leg. */
function chainFrom(first: ChainLink, links: readonly ChainLink[]): ChainLink[] {
  const chain = [first];
  const isRival = (link: ChainLink): boolean =>
    chain.some((other) => shared(other.starts, link.starts) > 0 && 2 * shared(other.ends, link.ends) > link.ends.size);
  for (const member of chain)
    for (const link of links) if (!chain.includes(link) && feeds(member, link) && !isRival(link)) chain.push(link);
  const isDirect = (link: ChainLink): boolean =>
    link.isDistances === first.isDistances &&
    shared(link.starts, first.starts) === link.starts.size &&
    shared(link.ends, lastOf(chain).ends) === link.ends.size;
  // Grids alone are joined by their labels, in tiers.
  if (chain.every(({ leg }) => leg.kind === "grid")) return [];
  const direct = chain.length > 1 ? links.find((link) => !chain.includes(link) && isDirect(link)) : undefined;
  return direct ? [...chain, direct] : chain;
}

function joinedTopology(chain: readonly ChainLink[]): Topology {
  const sites = new Map<string, number>();
  const names: string[] = [];
  const senders = new Set<number>();
  const receivers = new Set<number>();
  for (const { topology: own } of chain) {
    own.names.forEach((name, at) => {
      const site = getOrAdd(sites, keyOf(name), () => names.push(name) - 1);
      if (own.senders.has(at)) senders.add(site);
      if (own.receivers.has(at)) receivers.add(site);
    });
  }
  return { names, senders, receivers };
}

function draftChain(search: Search, home: SheetView, chain: readonly ChainLink[]): Draft | null {
  if (chain.length < 2) return null;
  const legs = chain.map(({ leg }) => leg);
  const weight = chain.length * (WEIGHT.strong + WEIGHT.fair);
  const draft = draftNetwork(search, { home, legs, topology: joinedTopology(chain), weight });
  if (!draft || draft.choices.demand.weight < SURE) return null;
  // Hubs with a demand of their own are the customers of one model, and the rest is another.
  const { hubs, figures } = draft.network;
  const areCustomers = figures.some(
    (each) =>
      mentions(each.heading, "demand") &&
      !mentions(each.heading, "supply") &&
      hubs.every((hub) => valuesOf(each).get(hub)),
  );
  return areCustomers ? null : { ...draft, doubts: chain.flatMap(({ doubts }) => doubts) };
}
