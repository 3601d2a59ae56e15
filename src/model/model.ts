import { TransportError } from "../base/errors";
import { formatNumber, shorten } from "../base/phrases";

/** The cost of a lane that does not exist. No comparison ever prefers it, and it enters no sum. */
export const NO_LANE = Infinity;
export const MAX_LANES = 5_000_000;

/** A source or a destination. */
export interface Terminal {
  readonly site: number;
  /** Its supply or demand. */
  readonly quantity: number;
  /** The least that it must ship or receive. */
  readonly minimum: number;
  /** For each unit shipped. Only a source has one. */
  readonly unitCost: number;
  /** For each unit unmet. Only a destination has one. */
  readonly penalty: number;
  /** Its place among the model's products. Unset where the figures are for all products together. */
  readonly product?: number;
}

/** A terminal with no minimum, no unit cost and no penalty. */
export function plainTerminal(site: number, quantity: number): Terminal {
  return { site, quantity, minimum: 0, unitCost: 0, penalty: 0 };
}

/** What it takes to use a source or a hub at all. */
export interface Opening {
  readonly site: number;
  readonly fixedCost: number;
  readonly minimumIfUsed: number;
  /** Unset leaves the choice to the search. */
  readonly status?: "open" | "closed";
}

/** Bounds the total on all lanes that match. What is unset matches all. */
export interface Limit {
  /** For messages. */
  readonly name: string;
  /** Several sites can have one name. */
  readonly from?: readonly number[];
  readonly to?: readonly number[];
  readonly product?: number;
  readonly group?: number;
  readonly minimum: number;
  readonly maximum: number;
}

/** A name for some lanes. */
export interface LaneTags {
  readonly names: readonly string[];
  /** By lane, a place among the names, or −1. Null if no lane has one. */
  readonly ofLane: Int32Array | null;
}

export interface Hub {
  readonly site: number;
  /** The most that its lanes may bring in. */
  readonly throughput: number;
}

export interface Model {
  /** By site. A grid's sites are its sources, then its destinations. */
  readonly names: readonly string[];
  readonly sources: readonly Terminal[];
  readonly destinations: readonly Terminal[];
  /** Only hubs with a limit are listed. */
  readonly hubs: readonly Hub[];
  /** The sites that each lane joins. Null for a grid, whose lanes run row by row. */
  readonly ends: { readonly from: Int32Array; readonly to: Int32Array } | null;
  readonly cost: Float64Array;
  /** By lane, Infinity for no limit. Null when no lane has one. */
  readonly capacity: Float64Array | null;
  readonly minimum: Float64Array | null;
  /** By lane, 0 for none. These and the rest need a search: see features.ts. */
  readonly fixedCost?: Float64Array | null;
  readonly minimumIfUsed?: Float64Array | null;
  readonly truckSize?: Float64Array | null;
  readonly truckCost?: Float64Array | null;
  readonly openings?: readonly Opening[];
  /** Set only where there are several. A lane with none carries them all. */
  readonly products?: LaneTags;
  readonly groups?: LaneTags;
  readonly limits?: readonly Limit[];
}

/**
 * Memory for the lanes' costs, with room after it for an arc at each source, destination and hub, which saves the
 * solver a copy.
 */
export function newCosts(laneCount: number, siteCount: number): Float64Array {
  return new Float64Array(laneCount + siteCount).subarray(0, laneCount);
}

export function newCostTable(rows: number, columns: number): Float64Array {
  return newCosts(rows * columns, rows + columns);
}

export function hasSiteMinimums({ sources, destinations }: Model): boolean {
  const hasMinimum = ({ minimum }: Terminal): boolean => minimum > 0;
  return sources.some(hasMinimum) || destinations.some(hasMinimum);
}

export function laneFrom(model: Model, lane: number): number {
  return model.ends ? model.ends.from[lane] : Math.floor(lane / model.destinations.length);
}

export function laneTo(model: Model, lane: number): number {
  return model.ends ? model.ends.to[lane] : model.sources.length + (lane % model.destinations.length);
}

export function laneName(model: Model, lane: number): string {
  return `${shorten(model.names[laneFrom(model, lane)])} → ${shorten(model.names[laneTo(model, lane)])}`;
}

/** Sites with lanes in and lanes out. */
export function hubSites(model: Model): number[] {
  if (!model.ends) return [];
  const exists = (_: number, lane: number): boolean => model.cost[lane] !== NO_LANE;
  const senders = new Set(model.ends.from.filter(exists));
  return [...new Set(model.ends.to.filter(exists))].filter((site) => senders.has(site));
}

export function refuseIfTooLarge(count: number, what: string): void {
  if (count <= MAX_LANES) return;
  throw new TransportError(
    "too-large",
    `There are ${formatNumber(count)} ${what}, and the limit is ${formatNumber(MAX_LANES)}. Give only the table itself, or list only the lanes that exist.`,
  );
}
