// What a plan's quantities come to: what each site moves, which are open, and every cost.
import { cleanSum, noNegativeZero } from "../../base/decimals";
import { laneFrom, laneTo, type Model, NO_LANE, type Terminal } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import { addUp, type Plan, toShipment } from "../../model/plan";
import type { Design } from "../../model/solution";
import { covers, productCount, truckOn } from "./sites";

/** A load that passes a whole number of trucks by no more than this share fits in them. */
const TRUCK_SLACK = 1e-9;

/** In a model that names no products, the product is 0. */
export interface Loads {
  /** In the order of the lanes. */
  readonly lanes: readonly { readonly lane: number; readonly product: number; readonly quantity: number }[];
  /** What each site that has both supply and demand receives for that demand. */
  readonly local: readonly { readonly site: number; readonly product: number; readonly quantity: number }[];
  readonly alsoOpen?: readonly number[];
}

export interface PlanAccount {
  readonly plan: Plan;
  readonly charges: Omit<Design, "bound">;
  /** By lane that is used, all its products together. */
  readonly laneLoads: ReadonlyMap<number, number>;
  /** By site. */
  readonly arriving: readonly number[];
  readonly handled: readonly number[];
  /** By site and product, what leaves beyond what arrives and what the site may ship. It should be 0. */
  readonly unexplained: readonly (readonly number[])[];
}

export function trucksFor(load: number, size: number): number {
  return Math.max(0, Math.ceil((load / size) * (1 - TRUCK_SLACK)));
}

/** What the trucks for a lane's load cost. */
export function truckCharge(model: Model, lane: number, load: number): number {
  const truck = truckOn(model, lane);
  return truck ? truck.cost * trucksFor(load, truck.size) : 0;
}

/** By site and product, the quantities that leave, and as negatives those that arrive. */
export function outflowsOf(model: Model, lanes: Loads["lanes"]): number[][] {
  const terms = model.names.map(() => Array.from({ length: productCount(model) }, (): number[] => []));
  for (const { lane, product, quantity } of lanes) {
    terms[laneFrom(model, lane)][product].push(quantity);
    terms[laneTo(model, lane)][product].push(-quantity);
  }
  return terms.map((byProduct) => byProduct.map(cleanSum));
}

/** Each by site and product. */
interface Movements {
  /** Whether the site has a supply of it. */
  readonly supplies: readonly boolean[][];
  /** What it ships of its own. */
  readonly own: readonly number[][];
  /** What it keeps for its demand. */
  readonly kept: readonly number[][];
}

function movementsOf(model: Model, loads: Loads): Movements {
  const outflows = outflowsOf(model, loads.lanes);
  const coveredBy = (terminals: readonly Terminal[]): boolean[][] => {
    const has = outflows.map((byProduct) => byProduct.map(() => false));
    for (const terminal of terminals)
      has[terminal.site] = has[terminal.site].map((already, product) => already || covers(terminal, product));
    return has;
  };
  const supplies = coveredBy(model.sources);
  const demands = coveredBy(model.destinations);
  const onlyReceives = (site: number, product: number): boolean => demands[site][product] && !supplies[site][product];
  const kept = outflows.map((byProduct, site) =>
    byProduct.map((out, product) => (onlyReceives(site, product) ? noNegativeZero(-out) : 0)),
  );
  for (const { site, product, quantity } of loads.local) kept[site][product] = quantity;
  const own = outflows.map((byProduct, site) => byProduct.map((out, product) => cleanSum([out, kept[site][product]])));
  return { supplies, own, kept };
}

export function accountFor(model: Model, options: Options, loads: Loads): PlanAccount {
  const { sources, destinations, products } = model;
  const { supplies, own, kept } = movementsOf(model, loads);
  const movedBy = (terminal: Terminal, amounts: readonly number[][]): number =>
    cleanSum(amounts[terminal.site].filter((_, product) => covers(terminal, product)));
  const shipped = sources.map((source) => movedBy(source, own));
  const received = destinations.map((destination) => movedBy(destination, kept));
  const restOf = ({ quantity }: Terminal, moved: number): number => Math.max(0, cleanSum([quantity, -moved]));
  const unmetDemand = destinations.map((destination, row) => restOf(destination, received[row]));

  const laneLoads = new Map<number, number>();
  const arriving = model.names.map(() => 0);
  for (const { lane, quantity } of loads.lanes) {
    laneLoads.set(lane, cleanSum([laneLoads.get(lane) ?? 0, quantity]));
    arriving[laneTo(model, lane)] += quantity;
  }
  const handled = own.map((byProduct, site) =>
    cleanSum([arriving[site], ...byProduct.filter((_, product) => supplies[site][product])]),
  );
  const shipments = loads.lanes
    .filter(({ lane }) => model.cost[lane] !== NO_LANE)
    .map(({ lane, product, quantity }) => ({ ...toShipment(model, lane, quantity), ...(products && { product }) }));
  const sign = goalSign(options);
  const linear = addUp(model, sign, shipments, shipped, unmetDemand);
  const charges = chargesOf(model, laneLoads, handled, loads.alsoOpen ?? []);
  const plan = {
    ...linear,
    totalCost: cleanSum([linear.totalCost, sign * charges.fixedCost, sign * charges.truckCost]),
    shipments,
    shipped,
    received,
    unusedSupply: sources.map((source, row) => restOf(source, shipped[row])),
    unmetDemand,
  };
  return {
    plan,
    charges,
    laneLoads,
    arriving,
    handled,
    unexplained: own.map((byProduct, site) =>
      byProduct.map((amount, product) => (supplies[site][product] ? Math.min(0, amount) : amount)),
    ),
  };
}

function chargesOf(
  model: Model,
  laneLoads: ReadonlyMap<number, number>,
  handled: readonly number[],
  alsoOpen: readonly number[],
): Omit<Design, "bound"> {
  const openings = model.openings ?? [];
  const used = [...laneLoads].filter(([lane, load]) => load > 0 && model.cost[lane] !== NO_LANE);
  const senders = [...used.map(([lane]) => laneFrom(model, lane)), ...model.sources.map(({ site }) => site)];
  const forced = openings.filter(({ status }) => status === "open").map(({ site }) => site);
  const open = new Set([...senders.filter((site) => handled[site] > 0), ...forced, ...alsoOpen]);
  const ofSites = openings.filter(({ site }) => open.has(site)).map(({ fixedCost }) => fixedCost);
  const truckCosts = used.map(([lane, load]) => truckCharge(model, lane, load));
  return {
    open: [...open].sort((a, b) => a - b),
    fixedCost: cleanSum([...ofSites, ...used.map(([lane]) => model.fixedCost?.[lane] ?? 0)]),
    truckCost: cleanSum(truckCosts),
  };
}
