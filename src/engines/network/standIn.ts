// With 1e30 as both a dummy supply and a dummy demand, neither can be capped. A smaller stand-in for both
// leaves digits for the other quantities.
import { isWhole, powerOfTenBelow, total } from "../../base/decimals";
import { type Figures, listsOf, totalBelow } from "./figures";

const LEAST_VAST = 1e12;

export interface StandIn {
  /** The smallest vast quantity. Every other one is a multiple of it. */
  readonly vast: number;
  /** Takes its place. All ordinary figures together are under a quarter of it, so a flow still tells the two apart. */
  readonly value: number;
}

export function findStandIn(figures: Figures): StandIn | null {
  const vast = [...figures.supply, ...figures.demand]
    .filter((quantity) => quantity >= LEAST_VAST)
    .reduce((least, quantity) => Math.min(least, quantity), Infinity);
  const lists = listsOf(figures);
  const value = 10 * powerOfTenBelow(4 * total(lists.map((list) => totalBelow(list, vast))) || 1);
  const isMultiple = (figure: number): boolean => figure < vast || figure === Infinity || isWhole(figure / vast);
  return vast < Infinity && value < vast && lists.every((list) => list.every(isMultiple)) ? { vast, value } : null;
}

export function shrink({ vast, value }: StandIn, figure: number): number {
  return figure < vast ? figure : Math.round(figure / vast) * value;
}

export function shrinkFigures(figures: Figures, standIn: StandIn): Figures {
  const shrunk = (list: Float64Array): Float64Array => list.map((figure) => shrink(standIn, figure));
  return {
    ...figures,
    supply: shrunk(figures.supply),
    demand: shrunk(figures.demand),
    siteMinimums: shrunk(figures.siteMinimums),
    laneMinimums: shrunk(figures.laneMinimums),
    throughputs: shrunk(figures.throughputs),
    capacities: shrunk(figures.capacities),
  };
}
