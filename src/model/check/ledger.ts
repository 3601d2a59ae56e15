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
  /** By site and then product: 1 if the site has a supply of it. */
  readonly supplies: Uint8Array;
  /** By site and then product: what leaves beyond what arrives or is kept. Only a supply can account for it. */
  readonly own: Float64Array;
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

/** `outflows` is by site and then product, what leaves less what arrives. `arriving` is by site. */
export function trafficOf(
  model: Model,
  lanes: readonly LaneLoad[],
  isShown: boolean,
): { outflows: Float64Array; arriving: Float64Array } {
  const products = countProducts(model);
  const outflows = new Sums(model.names.length * products, isShown);
  const arriving = new Sums(model.names.length, isShown);
  for (let index = 0; index < lanes.length; index++) {
    const { lane, product = 0, quantity } = lanes[index];
    const to = laneTo(model, lane);
    outflows.add(laneFrom(model, lane) * products + product, quantity);
    outflows.add(to * products + product, -quantity);
    arriving.add(to, quantity);
  }
  return { outflows: outflows.finish(), arriving: arriving.finish() };
}

/** By site and then product: 1 if one of these rows is about it. */
function coveredBy(terminals: readonly Terminal[], sites: number, products: number): Uint8Array {
  const isCovered = new Uint8Array(sites * products);
  for (let row = 0; row < terminals.length; row++) {
    const { site, product } = terminals[row];
    for (let each = product ?? 0; each <= (product ?? products - 1); each++) isCovered[site * products + each] = 1;
  }
  return isCovered;
}

/** By row, the sum of the amounts that it is about. Those are by site and then product. */
function sumsByRow(
  terminals: readonly Terminal[],
  amounts: Float64Array,
  products: number,
  isShown: boolean,
): Float64Array {
  const sums = new Sums(terminals.length, isShown);
  for (let row = 0; row < terminals.length; row++) {
    const { site, product } = terminals[row];
    for (let each = product ?? 0; each <= (product ?? products - 1); each++)
      sums.add(row, amounts[site * products + each]);
  }
  return sums.finish();
}

export function ledgerOf(model: Model, loads: Loads, isShown: boolean): Ledger {
  const { names, sources, destinations } = model;
  const products = countProducts(model);
  const { outflows, arriving } = trafficOf(model, loads.lanes, isShown);
  const supplies = coveredBy(sources, names.length, products);
  const demands = coveredBy(destinations, names.length, products);
  const kept = new Float64Array(outflows.length);
  for (const { site, product, quantity } of loads.local) kept[site * products + product] = quantity;
  // The outflows are not needed again, so their memory is used for this.
  const own = outflows;
  for (let place = 0; place < own.length; place++) {
    if (demands[place] && !supplies[place]) kept[place] = noNegativeZero(-outflows[place]);
    own[place] = isShown ? cleanSum([outflows[place], kept[place]]) : outflows[place] + kept[place];
  }
  return {
    loads,
    laneLoads: products > 1 ? withProductsTogether(loads.lanes) : loads.lanes,
    shipped: sumsByRow(sources, own, products, isShown),
    received: sumsByRow(destinations, kept, products, isShown),
    arriving,
    supplies,
    own,
  };
}

/** What arrives at a site, and what it ships of its own. */
export function handledBy(model: Model, { arriving, supplies, own }: Ledger, site: number): number {
  const products = countProducts(model);
  const terms = [arriving[site]];
  for (let place = site * products; place < (site + 1) * products; place++) if (supplies[place]) terms.push(own[place]);
  const handled = cleanSum(terms);
  return Math.abs(handled) > CANCELLED * Math.abs(arriving[site]) ? handled : 0;
}

function withProductsTogether(lanes: readonly LaneLoad[]): LaneLoad[] {
  const byLane = new Map<number, number>();
  for (const { lane, quantity } of lanes) byLane.set(lane, cleanSum([byLane.get(lane) ?? 0, quantity]));
  return Array.from(byLane, ([lane, quantity]) => ({ lane, quantity }));
}

function isUsed(model: Model, { lane, quantity }: LaneLoad): boolean {
  return quantity > 0 && model.cost[lane] !== NO_LANE;
}

/** The sources and hubs that handle anything, and those that are held open. */
export function openSitesOf(model: Model, ledger: Ledger): Set<number> {
  const { laneLoads, loads } = ledger;
  const senders = new Set(model.sources.map(({ site }) => site));
  for (const load of laneLoads) if (isUsed(model, load)) senders.add(laneFrom(model, load.lane));
  const busy = [...senders].filter((site) => handledBy(model, ledger, site) > 0);
  const forced = (model.openings ?? []).filter(({ status }) => status === "open").map(({ site }) => site);
  return new Set([...busy, ...forced, ...(loads.alsoOpen ?? [])]);
}

interface Costs extends Totals {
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
  ledger: Ledger,
  shipped: ArrayLike<number>,
  unmet: ArrayLike<number>,
): Costs {
  const { cost, sources, destinations, openings = [], truckSize } = model;
  const open = openings.length > 0 ? openSitesOf(model, ledger) : null;
  const fixed = openings.filter(({ site }) => open?.has(site)).map((opening) => opening.fixedCost);
  const trucks: number[] = [];
  const charged = model.fixedCost || model.truckCost ? ledger.laneLoads.filter((load) => isUsed(model, load)) : [];
  for (const { lane, quantity } of charged) {
    fixed.push(model.fixedCost?.[lane] ?? 0);
    if (model.truckCost?.[lane] && truckSize)
      trucks.push(model.truckCost[lane] * Math.ceil((quantity / truckSize[lane]) * (1 - TRUCK_SLACK)));
  }
  const ofLanes = ledger.loads.lanes.map(({ lane, quantity }) => (cost[lane] === NO_LANE ? 0 : quantity * cost[lane]));
  const ofSources = sources.map(({ unitCost }, row) => unitCost * shipped[row]);
  const ofPenalties = destinations.map(({ penalty }, row) => penalty * unmet[row]);
  const laneCost = cleanSum(ofLanes);
  const sourceCost = cleanSum(ofSources);
  const penaltyCost = cleanSum(ofPenalties);
  const fixedCost = cleanSum(fixed);
  const truckCost = cleanSum(trucks);

  // When maximising, the lanes earn and everything else is taken off.
  const sign = goal === "max" ? -1 : 1;
  const linearCost = cleanSum([laneCost, sign * sourceCost, sign * penaltyCost]);
  const totalCost = cleanSum([linearCost, sign * fixedCost, sign * truckCost]);
  if (!Number.isFinite(totalCost)) throw tooLargeTotal();
  const sizeOf = (terms: readonly number[]): number => terms.reduce((sum, term) => sum + Math.abs(term), 0);
  const size = sizeOf(ofLanes) + sizeOf(ofSources) + sizeOf(ofPenalties) + fixedCost + truckCost;
  return { totalCost, laneCost, sourceCost, penaltyCost, fixedCost, truckCost, size };
}

/** By source or by destination, what it leaves of its figure. */
export function restsOf(terminals: readonly Terminal[], moved: Float64Array): number[] {
  return terminals.map(({ quantity }, row) => Math.max(0, cleanSum([quantity, -moved[row]])));
}
