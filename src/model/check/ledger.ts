// What a plan's quantities come to: what each site moves, which sites are open, and every cost.
import { cleanSum, noNegativeZero } from "../../base/decimals";
import { laneFrom, laneTo, type Model, NO_LANE, type Terminal } from "../model";
import type { Options } from "../options";
import { tooLargeTotal, type Totals } from "../plan";

/** A load that passes a whole number of trucks by no more than this share fits in them. */
export const TRUCK_SLACK = 1e-9;
/** What is left where sums cancel, as a share of their size. */
const CANCELLED = 1e-14;

export interface LaneLoad {
  readonly lane: number;
  readonly quantity: number;
  /** 0 or unset in a model that names no products. */
  readonly product?: number;
}

export interface LocalLoad {
  readonly site: number;
  readonly product: number;
  readonly quantity: number;
}

/** A plan's quantities. Everything else about the plan follows from them. */
export interface Loads {
  /** In the order of the lanes. */
  readonly lanes: readonly LaneLoad[];
  /** What each site that has both supply and demand receives for that demand. */
  readonly local: readonly LocalLoad[];
  /** Sites that are open although they may handle nothing. */
  readonly alsoOpen?: readonly number[];
}

export interface Ledger {
  readonly loads: Loads;
  /** For each lane that is used, all its products together. */
  readonly laneLoads: readonly LaneLoad[];
  /** By source. */
  readonly shipped: Float64Array;
  /** By destination. */
  readonly received: Float64Array;
  /** By site. */
  readonly arriving: Float64Array;
  /** By site: what arrives, and what it ships of its own. */
  readonly handled: Float64Array;
  /** By site, 1 if it is open. */
  readonly isOpen: Uint8Array;
  /** By site and then product, what leaves beyond what arrives and what the site may ship. It should be 0. */
  readonly unexplained: Float64Array;
}

/** A row of sums. Those that are to be shown are freed of binary noise, which is too slow for those that are not. */
class Sums {
  private readonly sums: Float64Array;
  private readonly terms: number[][] = [];

  constructor(
    count: number,
    private readonly isShown: boolean,
  ) {
    this.sums = new Float64Array(count);
  }

  add(place: number, term: number): void {
    if (this.isShown) (this.terms[place] ??= []).push(term);
    else this.sums[place] += term;
  }

  finish(): Float64Array {
    this.terms.forEach((terms, place) => (this.sums[place] = cleanSum(terms)));
    return this.sums;
  }
}

export function countProducts({ products }: Model): number {
  return products ? products.names.length : 1;
}

/** By site and then product, what leaves less what arrives. */
export function outflowsOf(model: Model, lanes: readonly LaneLoad[], isShown: boolean): Float64Array {
  const products = countProducts(model);
  const outflows = new Sums(model.names.length * products, isShown);
  for (const { lane, product = 0, quantity } of lanes) {
    outflows.add(laneFrom(model, lane) * products + product, quantity);
    outflows.add(laneTo(model, lane) * products + product, -quantity);
  }
  return outflows.finish();
}

/** Visits the place, by site and then product, of everything that each row of the supply or the demand is about. */
function eachPlace(model: Model, terminals: readonly Terminal[], visit: (place: number, row: number) => void): void {
  const products = countProducts(model);
  for (let row = 0; row < terminals.length; row++) {
    const { site, product } = terminals[row];
    if (product !== undefined) visit(site * products + product, row);
    else for (let each = 0; each < products; each++) visit(site * products + each, row);
  }
}

export function ledgerOf(model: Model, loads: Loads, isShown: boolean): Ledger {
  const { names, sources, destinations } = model;
  const products = countProducts(model);
  const outflows = outflowsOf(model, loads.lanes, isShown);
  const supplies = new Uint8Array(outflows.length);
  eachPlace(model, sources, (place) => (supplies[place] = 1));

  // What each site keeps for its demand, and what it ships of its own.
  const kept = new Float64Array(outflows.length);
  eachPlace(model, destinations, (place) => (kept[place] = supplies[place] ? 0 : noNegativeZero(-outflows[place])));
  for (const { site, product, quantity } of loads.local) kept[site * products + product] = quantity;
  const own = new Float64Array(outflows.length);
  for (let place = 0; place < own.length; place++)
    own[place] = isShown ? cleanSum([outflows[place], kept[place]]) : outflows[place] + kept[place];
  const movedBy = (terminals: readonly Terminal[], amounts: Float64Array): Float64Array => {
    const moved = new Sums(terminals.length, isShown);
    eachPlace(model, terminals, (place, row) => moved.add(row, amounts[place]));
    return moved.finish();
  };

  const arrivals = new Sums(names.length, isShown);
  for (const { lane, quantity } of loads.lanes) arrivals.add(laneTo(model, lane), quantity);
  const arriving = arrivals.finish();
  const handling = new Sums(names.length, isShown);
  for (let site = 0; site < names.length; site++) handling.add(site, arriving[site]);
  const unexplained = own.slice();
  for (let place = 0; place < own.length; place++) {
    if (!supplies[place]) continue;
    handling.add(Math.floor(place / products), own[place]);
    unexplained[place] = Math.min(0, own[place]);
  }
  const handled = handling.finish();
  for (let site = 0; site < names.length; site++)
    if (Math.abs(handled[site]) <= CANCELLED * Math.abs(arriving[site])) handled[site] = 0;
  const laneLoads = products > 1 ? withProductsTogether(loads.lanes) : loads.lanes;
  return {
    loads,
    laneLoads,
    shipped: movedBy(sources, own),
    received: movedBy(destinations, kept),
    arriving,
    handled,
    isOpen: findOpenSites(model, laneLoads, handled, loads.alsoOpen),
    unexplained,
  };
}

function withProductsTogether(lanes: readonly LaneLoad[]): LaneLoad[] {
  const byLane = new Map<number, number>();
  for (const { lane, quantity } of lanes) byLane.set(lane, cleanSum([byLane.get(lane) ?? 0, quantity]));
  return Array.from(byLane, ([lane, quantity]) => ({ lane, quantity }));
}

function isUsed(model: Model, { lane, quantity }: LaneLoad): boolean {
  return quantity > 0 && model.cost[lane] !== NO_LANE;
}

function findOpenSites(
  model: Model,
  laneLoads: readonly LaneLoad[],
  handled: Float64Array,
  alsoOpen: readonly number[] = [],
): Uint8Array {
  const isOpen = new Uint8Array(model.names.length);
  for (const load of laneLoads) {
    const from = laneFrom(model, load.lane);
    if (isUsed(model, load) && handled[from] > 0) isOpen[from] = 1;
  }
  for (const { site } of model.sources) if (handled[site] > 0) isOpen[site] = 1;
  for (const { site, status } of model.openings ?? []) if (status === "open") isOpen[site] = 1;
  for (const site of alsoOpen) isOpen[site] = 1;
  return isOpen;
}

export interface Costs extends Totals {
  /** Of sites and of lanes. */
  readonly fixedCost: number;
  readonly truckCost: number;
  /** The sum of the sizes of all that was added up, which says how many digits the total can have lost. */
  readonly size: number;
}

/** `shipped` is by source, and `unmet` by destination. */
export function costsOf(
  model: Model,
  { goal }: Options,
  { loads, laneLoads, isOpen }: Ledger,
  shipped: ArrayLike<number>,
  unmet: ArrayLike<number>,
): Costs {
  const { cost, fixedCost: laneFixedCost, truckCost: costOfTruck, truckSize, openings = [] } = model;
  let size = 0;
  const sumOver = <Item>(items: readonly Item[], termOf: (item: Item, index: number) => number): number => {
    const terms = new Float64Array(items.length);
    for (let index = 0; index < items.length; index++) terms[index] = termOf(items[index], index);
    for (let index = 0; index < terms.length; index++) size += Math.abs(terms[index]);
    return cleanSum(terms);
  };
  const laneCost = sumOver(loads.lanes, ({ lane, quantity }) => (cost[lane] === NO_LANE ? 0 : quantity * cost[lane]));
  const sourceCost = sumOver(model.sources, ({ unitCost }, row) => unitCost * shipped[row]);
  const penaltyCost = sumOver(model.destinations, ({ penalty }, row) => penalty * unmet[row]);

  const charged = laneFixedCost || costOfTruck ? laneLoads.filter((load) => isUsed(model, load)) : [];
  const ofSites = openings.filter(({ site }) => isOpen[site]).map(({ fixedCost }) => fixedCost);
  const fixedCost = cleanSum([...ofSites, ...charged.map(({ lane }) => laneFixedCost?.[lane] ?? 0)]);
  const truckCost = sumOver(charged, ({ lane, quantity }) => {
    if (!costOfTruck?.[lane] || !truckSize) return 0;
    return costOfTruck[lane] * Math.ceil((quantity / truckSize[lane]) * (1 - TRUCK_SLACK));
  });

  // When maximising, the lanes earn and everything else is taken off.
  const sign = goal === "max" ? -1 : 1;
  const linearCost = cleanSum([laneCost, sign * sourceCost, sign * penaltyCost]);
  const totalCost = cleanSum([linearCost, sign * fixedCost, sign * truckCost]);
  if (!Number.isFinite(totalCost)) throw tooLargeTotal();
  return { totalCost, laneCost, sourceCost, penaltyCost, fixedCost, truckCost, size: size + fixedCost };
}

/** By source or by destination, what it leaves of its figure. */
export function restsOf(terminals: readonly Terminal[], moved: Float64Array): number[] {
  return terminals.map(({ quantity }, row) => Math.max(0, cleanSum([quantity, -moved[row]])));
}
