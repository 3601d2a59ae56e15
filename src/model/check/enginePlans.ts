// An engine's plan: it must break no rule, and all that the engine says of it must follow from its quantities.
import { total } from "../../base/decimals";
import { formatNumber } from "../../base/phrases";
import { laneFrom, laneName, laneTo, type Model, NO_LANE, type Terminal } from "../model";
import type { Options } from "../options";
import { type Plan, toShipment } from "../plan";
import type { Design, Solution } from "../solution";
import { deliveredBy, findBreaches, isShort, type Trial } from "./breaches";
import { costsOf, handledBy, type Ledger, ledgerOf, type Loads, type LocalLoad, openSitesOf, restsOf } from "./ledger";
import { requirementsOf, type Side } from "./requirements";
import {
  fault,
  networkTolerance,
  OBJECTIVE_RELATIVE,
  requireSame,
  ROW_ABSOLUTE,
  searchTolerance,
  type Tolerance,
  WRITTEN_RELATIVE,
  wrongFigure,
} from "./tolerances";
import { reachFrom } from "./volume";

const PARTS = {
  laneCost: "The cost of the lanes",
  sourceCost: "The cost at the sources",
  penaltyCost: "The cost of unmet demand",
  totalCost: "The total",
} as const;

export type NetworkPlan = Plan & Pick<Solution, "shortfall">;

/**
 * Throws unless a plan of the simplex or of a starting method is sound, down to each figure that it shows.
 * `rounding` is how far the engine may have rounded one quantity, and 0 if it was exact.
 */
export function checkNetworkPlan(model: Model, options: Options, plan: NetworkPlan, rounding: number): void {
  checkShipments(model, plan);
  const loads = loadsOfNetworkPlan(model, plan);
  const ledger = ledgerOf(model, loads, false);
  const trial = trialOf(model, options, ledger, networkTolerance(model, loads, rounding), plan.shortfall);
  const [breach] = breachesOf(trial, options, plan.shortfall);
  if (breach) throw fault(breach);
  if (plan.shortfall > 0) checkNoMoreCanShip(trial);
  checkSiteFigures(trial, model.sources, ledger.shipped, plan.shipped, plan.unusedSupply);
  checkSiteFigures(trial, model.destinations, ledger.received, plan.received, plan.unmetDemand);
  const costs = costsOf(model, options, ledger, plan.shipped, plan.unmetDemand);
  for (const part of Object.keys(PARTS) as (keyof typeof PARTS)[])
    requireSame(PARTS[part], plan[part], costs[part], WRITTEN_RELATIVE * costs.size);
}

export function loadsOfNetworkPlan({ names, sources, destinations, ends }: Model, plan: Plan): Loads {
  // No site of a grid has both supply and demand.
  if (!ends) return { lanes: plan.shipments, local: [] };
  const isSource = new Uint8Array(names.length);
  for (const { site } of sources) isSource[site] = 1;
  const local: LocalLoad[] = [];
  destinations.forEach(({ site }, row) => {
    if (isSource[site]) local.push({ site, product: 0, quantity: plan.received[row] });
  });
  return { lanes: plan.shipments, local };
}

function checkShipments(model: Model, { shipments }: Plan): void {
  let previous = -1;
  for (const { lane, from, to, quantity, unitCost, cost } of shipments) {
    if (!(lane > previous && lane < model.cost.length)) throw fault(`Lane ${lane} is unknown or out of order.`);
    if (from !== laneFrom(model, lane) || to !== laneTo(model, lane))
      throw fault(`${laneName(model, lane)} has the wrong ends.`);
    if (!Number.isFinite(quantity)) throw fault(`${laneName(model, lane)} carries ${quantity}.`);
    previous = lane;
    const rate = model.cost[lane];
    // A missing lane is reported among the breaches.
    if (rate === NO_LANE) continue;
    if (unitCost !== rate) throw wrongFigure(`The unit cost of ${laneName(model, lane)}`, unitCost, rate);
    if (!(Math.abs(cost - quantity * rate) <= WRITTEN_RELATIVE * Math.abs(cost)))
      throw wrongFigure(`The cost of ${laneName(model, lane)}`, cost, quantity * rate);
  }
}

/** The lists are by terminal: what the lanes say that it moves, and what the plan says that it moves and leaves. */
function checkSiteFigures(
  { model, tolerance }: Trial,
  terminals: readonly Terminal[],
  worked: Float64Array,
  moved: readonly number[],
  rests: readonly number[],
): void {
  for (let row = 0; row < terminals.length; row++) {
    const { site, quantity } = terminals[row];
    const rest = Math.max(0, quantity - moved[row]);
    if (moved[row] === worked[row] && rests[row] === rest) continue;
    if (!(Math.abs(moved[row] - worked[row]) <= tolerance.ofNetwork(worked[row], site)))
      throw wrongFigure(`What ${model.names[site]} moves`, moved[row], worked[row]);
    if (!(rests[row] >= 0 && Math.abs(rests[row] - rest) <= tolerance.ofNetwork(quantity, site)))
      throw wrongFigure(`What ${model.names[site]} leaves`, rests[row], rest);
  }
}

function trialOf(model: Model, options: Options, ledger: Ledger, tolerance: Tolerance, shortfall: number): Trial {
  // Where the totals are all but equal, either side may be the one that moves in full.
  const leavesDemandUnmet = (wanted: number): boolean =>
    model.destinations.some(
      ({ site, product = 0, quantity }, row) =>
        product === wanted && isShort(ledger.received[row], quantity, tolerance.ofNetwork, site),
    );
  const requirements = requirementsOf(model, options, leavesDemandUnmet);
  return { model, options: { ...options, partial: shortfall > 0 }, requirements, ledger, tolerance };
}

/** `given` are the options that the engine was given, and `shortfall` what it admits. */
function breachesOf(trial: Trial, given: Options, shortfall: number): string[] {
  const breaches = findBreaches(trial).map(({ sentence }) => sentence);
  if (shortfall === 0) return breaches;
  if (!given.partial) return [...breaches, 'It falls short without the option "partial".'];
  return isShortBy(trial, shortfall) ? breaches : [...breaches, `It is not short by ${formatNumber(shortfall)}.`];
}

/**
 * The simplex counts the side that falls furthest short, and a search counts both. So no side is shorter, and both
 * together are as short.
 */
function isShortBy(trial: Trial, shortfall: number): boolean {
  const { requirements, ledger, tolerance } = trial;
  let error = tolerance.ofNetwork(shortfall);
  const gapOf = (side: Side, moved: Float64Array): number => {
    let gap = 0;
    side.terminals.forEach((terminal, row) => {
      const least = side.least(terminal);
      gap += Math.max(0, least - moved[row]);
      error += tolerance.ofNetwork(least, terminal.site);
    });
    return gap;
  };
  const { supply, demand, volume } = requirements;
  const gaps = [gapOf(supply, ledger.shipped), gapOf(demand, ledger.received)];
  if (volume !== undefined) {
    gaps.push(Math.max(0, volume - deliveredBy(trial)));
    error += tolerance.ofNetwork(volume);
  }
  return Math.max(...gaps) <= shortfall + error && total(gaps) >= shortfall - error;
}

/**
 * `partial` excuses only what cannot get through, so no route may lead from spare supply to unmet demand that one of
 * them must move.
 */
function checkNoMoreCanShip({ model, requirements: { supply, demand }, ledger, tolerance }: Trial): void {
  const isBelow = (value: number, limit: number, site?: number): boolean =>
    limit === Infinity || value < limit - tolerance.ofNetwork(limit, site);
  const sitesBelow = (side: Side, moved: Float64Array, limit: "least" | "most"): number[] =>
    side.terminals.filter((each, row) => isBelow(moved[row], side[limit](each), each.site)).map(({ site }) => site);
  for (const [ofSupply, ofDemand] of [
    ["least", "most"],
    ["most", "least"],
  ] as const) {
    const starts = sitesBelow(supply, ledger.shipped, ofSupply);
    const ends = sitesBelow(demand, ledger.received, ofDemand);
    if (starts.length === 0 || ends.length === 0) continue;
    const end = ends.find(reachFrom(model, ledger, starts, isBelow));
    if (end !== undefined) throw fault(`It falls short, but more could reach ${model.names[end]}.`);
  }
}

/** A search gives only quantities, and the check makes the plan of them. */
export interface CheckedPlan {
  readonly plan: Plan;
  readonly charges: Omit<Design, "bound">;
  readonly loads: Loads;
  /** What arrives at a site, and what it ships of its own. */
  readonly handledBy: (site: number) => number;
  /** Each rule that it breaks, as a sentence. */
  readonly breaches: readonly string[];
  /** The sum of the sizes of the costs in its total. */
  readonly size: number;
}

/** What a search says of its plan. The totals are to be minimised, so a profit is negative. */
export interface SearchClaims {
  readonly shortfall: number;
  /** What the search made of the plan's total. It can include a site or a truck that the plan turns out not to need. */
  readonly objective: number;
  /** No plan has a lower total. It equals the objective once that is proven. */
  readonly bound: number;
  /** What the search sets aside and adds back at the end. Where that is large, the objective has few digits left. */
  readonly offset: number;
}

/** Throws unless a search's own plan breaks no rule, and its total lies between the bound and the objective. */
export function checkSearchedPlan(model: Model, options: Options, loads: Loads, claims: SearchClaims): CheckedPlan {
  const checked = checkCandidate(model, options, loads, claims.shortfall);
  if (checked.breaches.length > 0) throw fault(checked.breaches[0]);
  const error = ROW_ABSOLUTE + OBJECTIVE_RELATIVE * checked.size + WRITTEN_RELATIVE * Math.abs(claims.offset);
  const { totalCost } = checked.plan;
  const sign = options.goal === "max" ? -1 : 1;
  if (!(sign * totalCost <= claims.objective + error))
    throw wrongFigure("The total", sign * claims.objective, totalCost);
  if (!(sign * totalCost >= claims.bound - error)) throw wrongFigure("The best total", sign * claims.bound, totalCost);
  return checked;
}

/** Throws nothing for a broken rule, since a plan that a heuristic has tried may well break some. */
export function checkCandidate(model: Model, options: Options, loads: Loads, shortfall: number = 0): CheckedPlan {
  const ledger = ledgerOf(model, loads, true);
  const unmetDemand = restsOf(model.destinations, ledger.received);
  const { fixedCost, truckCost, size, ...totals } = costsOf(model, options, ledger, ledger.shipped, unmetDemand);
  const plan = {
    ...totals,
    shipments: loads.lanes.map(({ lane, product, quantity }) => ({
      ...toShipment(model, lane, quantity),
      ...(model.products && { product }),
    })),
    shipped: [...ledger.shipped],
    received: [...ledger.received],
    unusedSupply: restsOf(model.sources, ledger.shipped),
    unmetDemand,
  };
  const open = [...openSitesOf(model, ledger)].sort((a, b) => a - b);
  const breaches = breachesOf(trialOf(model, options, ledger, searchTolerance(ledger), shortfall), options, shortfall);
  const charges = { open, fixedCost, truckCost };
  return { plan, charges, loads, handledBy: (site) => handledBy(model, ledger, site), breaches, size };
}
