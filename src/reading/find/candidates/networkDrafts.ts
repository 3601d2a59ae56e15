// Finds the quantities and the hubs' limits for a network, whose lanes may come from a list or from grids.
import type { Address } from "../../../base/address";
import { SIDES, type SiteSide } from "../../attributes";
import { numbersUpTo } from "../../cells/cells";
import { choosePair } from "../figures/choice";
import type { SideSearch } from "../figures/claims";
import type { FigureStrip } from "../figures/figures";
import { distinctFigures, listedOn } from "../figures/gather";
import { Search } from "../recognition";
import { SheetView } from "../view/sheetView";
import { costsOf, type DraftLeg, type NetworkDraft, tablesOf } from "./draft";

/** A network's sites. Where tiers keep sites of one name apart, each has its own number. */
export interface Topology {
  readonly names: readonly string[];
  readonly senders: ReadonlySet<number>;
  readonly receivers: ReadonlySet<number>;
}

/** The keys of the sites that only send, and of those that only receive. */
export function outerKeys(
  { names, senders, receivers }: Topology,
  key: (name: string) => string,
): { starts: Set<string>; ends: Set<string> } {
  const keysOf = (own: ReadonlySet<number>, other: ReadonlySet<number>): Set<string> =>
    new Set([...own].filter((site) => !other.has(site)).map((site) => key(names[site])));
  return { starts: keysOf(senders, receivers), ends: keysOf(receivers, senders) };
}

export interface NetworkParts {
  readonly home: SheetView;
  readonly legs: readonly DraftLeg[];
  readonly topology: Topology;
  /** Quantities that a list repeats on each lane. */
  readonly onLanes?: Readonly<Record<SiteSide, readonly FigureStrip[]>>;
  /** The evidence for the legs. */
  readonly weight: number;
}

export function draftNetwork(
  search: Search,
  { home, legs, topology, onLanes, weight }: NetworkParts,
): NetworkDraft | null {
  const { names, senders, receivers } = topology;
  const sites = numbersUpTo(names.length);
  const hubs = sites.filter((site) => senders.has(site) && receivers.has(site));
  const costs = legs.map((leg) => (leg.kind === "grid" ? costsOf(leg) : leg.address));
  const tables = { costs, all: [...costs, ...legs.flatMap((leg) => tablesOf(leg).slice(1))] };
  const lists: Address[] = legs.flatMap((leg) => (leg.kind === "list" ? leg.address : []));
  const gather = (wanted: readonly number[]): FigureStrip[] => {
    // Where two sites have one name, it means the one that is wanted.
    const isWanted = new Set(wanted);
    const taken = new Set(wanted.map((site) => names[site]));
    const known = names.map((name, site) => (!isWanted.has(site) && taken.has(name) ? "" : name));
    return distinctFigures(
      search.donorsFor(home, costs).flatMap((view) => listedOn(search, view, known, wanted, tables, lists)),
    );
  };
  const [supply, demand] = SIDES.map((side): SideSearch => {
    const own = side === "supply" ? senders : receivers;
    const required = sites.filter((site) => own.has(site) && !(senders.has(site) && receivers.has(site)));
    return {
      side,
      required,
      home,
      figures: [...(onLanes?.[side] ?? []), ...gather(required.length > 0 ? required : hubs)],
    };
  });
  const choices = choosePair(search.clues, supply, demand);
  if (!choices) return null;
  return {
    legs,
    choices,
    network: { names, hubs, figures: hubs.length > 0 ? gather(hubs) : [] },
    doubts: [],
    notes: [],
    weight: weight + choices.supply.weight + choices.demand.weight,
  };
}
