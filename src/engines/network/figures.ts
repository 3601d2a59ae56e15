// A model's quantities before they are scaled to whole units, and the ways to make them fit 15 digits.
import { isWhole, powerOfTenBelow, total } from "../../base/decimals";
import { anythingPays } from "../../model/features";
import type { Model, Terminal } from "../../model/model";
import { goalSign, type Options, type Rule } from "../../model/options";
import { type OpenEnds, statedRules, UNLIMITED } from "../../model/rules";

export interface Figures {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  readonly siteMinimums: Float64Array;
  readonly laneMinimums: Float64Array;
  readonly throughputs: Float64Array;
  readonly capacities: Float64Array;
  /** Whether the plan may run up to the capacities and throughputs, whatever the totals are. */
  readonly fillsLimits: boolean;
}

export function figuresOf(model: Model, options: Options, open: OpenEnds): Figures {
  const rules = statedRules(options);
  return {
    supply: quantitiesOf(model.sources, open.supply, rules?.ship),
    demand: quantitiesOf(model.destinations, open.demand, rules?.receive),
    siteMinimums: new Float64Array(model.sources.concat(model.destinations).map(({ minimum }) => minimum)),
    laneMinimums: model.minimum ?? new Float64Array(0),
    throughputs: new Float64Array(model.hubs.map(({ throughput }) => throughput)),
    capacities: model.capacity ?? new Float64Array(0),
    fillsLimits: open.supply.includes(true) && open.demand.includes(true) && anythingPays(model, goalSign(options)),
  };
}

/** An unlimited site is counted from its minimum upwards, which needs no digits for its ceiling. */
function quantitiesOf(terminals: readonly Terminal[], isOpen: readonly boolean[], rule?: Rule): Float64Array {
  const quantities = new Float64Array(terminals.length);
  for (let index = 0; index < terminals.length; index++) {
    const isUnlimited = rule === "atmost" && isOpen[index];
    quantities[index] = isUnlimited ? terminals[index].minimum : terminals[index].quantity;
  }
  return quantities;
}

export function listsOf(figures: Figures): Float64Array[] {
  const { supply, demand, siteMinimums, throughputs, capacities, laneMinimums } = figures;
  return [supply, demand, siteMinimums, throughputs, capacities, laneMinimums];
}

function totalBelow(values: Float64Array, ceiling: number): number {
  return total(values.filter((value) => value < ceiling));
}

/** The most that a plan can move. */
export function sizeOf({ supply, demand, laneMinimums, throughputs, capacities, fillsLimits }: Figures): number {
  const size = Math.max(total(supply), total(demand), total(laneMinimums));
  return fillsLimits ? size + totalBelow(throughputs, UNLIMITED) + totalBelow(capacities, UNLIMITED) : size;
}

/** Lowers a quantity such as 1e30 to more than the other side can match, which changes no plan and frees digits. */
export function capFigures(figures: Figures, open: OpenEnds): Figures {
  const minimums = Math.max(total(figures.siteMinimums), total(figures.laneMinimums));
  const capped = (side: Float64Array, opposite: Float64Array, oppositeIsOpen: readonly boolean[]): Float64Array => {
    if (oppositeIsOpen.includes(true)) return side;
    const cap = 2 * Math.max(total(opposite), minimums) || 1;
    return side.map((quantity) => Math.min(quantity, cap));
  };
  return {
    ...figures,
    supply: capped(figures.supply, figures.demand, open.demand),
    demand: capped(figures.demand, figures.supply, open.supply),
  };
}

const LEAST_VAST = 1e12;

// With 1e30 as both a dummy supply and a dummy demand, neither can be capped. A smaller stand-in for both
// leaves digits for the other quantities.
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
