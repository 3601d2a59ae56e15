import { type Amounts, fromUnits, measureAmounts, toUnits } from "../amounts";
import { cleanSum, snap } from "../decimals";
import { TransportError } from "../errors";
import type { Model } from "../model";
import { findOptimum, type Optimum } from "../optimum";
import { type Plan, toPlan } from "../plan";
import { goalSign, type Settings } from "../settings";
import { type LaneRange, rangeLanes } from "./laneRanges";
import { NOISE, PathFinder, type Paths } from "./paths";
import { Residual } from "./residual";

/** Ranging lanes takes a search for each site, and a row for each lane. */
export const MOST_LANES_RANGED = 50_000;
export const MOST_SITES_RANGED = 2_000;

export interface SitePrice {
  readonly name: string;
  readonly role: "supply" | "demand" | "throughput";
  /** What the site ships, receives or handles in the plan. */
  readonly used: number;
  readonly limit: number;
  /** The change in the total for each unit more of `limit`. */
  readonly shadowPrice: number;
  /** The price holds for at least this much more, and this much less. Infinity for no limit. */
  readonly allowableIncrease: number;
  readonly allowableDecrease: number;
  /** Degeneracy: the price holds in one direction only, or in neither. */
  readonly oneSided: boolean;
  /** For a one-sided price of more, the price of less, if less is possible. */
  readonly priceOfLess: number | null;
}

export interface Sensitivity {
  readonly totalCost: number;
  readonly sites: readonly SitePrice[];
  /** Null beyond the limits on lanes and sites. */
  readonly lanes: readonly LaneRange[] | null;
  /** Whether another plan has the same total. Null when `lanes` is. */
  readonly otherOptima: boolean | null;
}

/** The change in the minimised cost for each unit that a limit moves, and for how many units it holds. */
interface Slope {
  readonly rate: number;
  readonly units: number;
}

const IMPOSSIBLE: Slope = { rate: Infinity, units: 0 };

/** Prices and ranges come from the cheapest reroutings of the optimal plan, so they hold whatever basis it had. */
export function analyse(model: Model, settings: Settings): Sensitivity {
  const amounts = measureAmounts(model);
  const optimum = findOptimum(model, amounts, settings);
  if (optimum.shortfall > 0) {
    throw new TransportError(
      "invalid",
      'Prices are not defined for a partial plan, where one more unit changes how much ships. Leave out "partial" to see which limit to mend first.',
    );
  }
  const sign = goalSign(settings);
  const plan = toPlan(model, amounts, sign, optimum.network, optimum.flows);
  const residual = new Residual(optimum.network, optimum.flows, amounts.noise);
  const finder = new PathFinder(residual);
  const inReach = model.cost.length <= MOST_LANES_RANGED && model.names.length <= MOST_SITES_RANGED;
  const lanes = inReach ? rangeLanes(model, plan, residual, finder, sign) : null;
  return {
    totalCost: plan.totalCost,
    sites: priceSites(model, amounts, optimum, plan, residual, finder, sign),
    lanes,
    otherOptima: lanes && lanes.some((lane) => lane.allowableIncrease === 0 || lane.allowableDecrease === 0),
  };
}

function priceSites(
  model: Model,
  amounts: Amounts,
  { network, flows }: Optimum,
  plan: Plan,
  residual: Residual,
  finder: PathFinder,
  sign: number,
): SitePrice[] {
  const toSlack = finder.from(network.slackNode, true);
  const fromSlack = finder.from(network.slackNode);
  const along = (paths: Paths, node: number, extra: number, most: number = Infinity): Slope =>
    paths.cost[node] === Infinity || most <= 0
      ? IMPOSSIBLE
      : {
          rate: snap(paths.cost[node] + extra, NOISE * (paths.size[node] + Math.abs(extra))),
          units: Math.min(paths.room[node], most),
        };

  /** A ceiling is free to move while some of it is idle. Otherwise the plan follows it, if that pays or must be. */
  const ceiling = (idle: number, idleRate: number, raise: () => Slope, lower: () => Slope): [Slope, Slope] => {
    const leaveIdle = { rate: idleRate, units: Infinity };
    if (idle > 0) return [leaveIdle, { rate: -idleRate, units: idle }];
    const use = raise();
    return [use.rate < idleRate ? use : leaveIdle, lower()];
  };
  const price = (
    site: number,
    role: SitePrice["role"],
    limit: number,
    idle: number,
    [more, less]: [Slope, Slope],
  ): SitePrice => {
    const rate = more.units > 0 ? more.rate : less.units > 0 ? -less.rate : 0;
    const holdsForLess = less.units > 0 && Math.abs(rate + less.rate) <= NOISE * Math.abs(rate);
    return {
      name: model.names[site],
      role,
      used: cleanSum([limit, -idle]),
      limit,
      shadowPrice: sign * rate + 0,
      allowableIncrease: fromUnits(amounts, more.units),
      allowableDecrease: holdsForLess ? fromUnits(amounts, less.units) : 0,
      oneSided: more.units === 0 || (!holdsForLess && limit > 0),
      priceOfLess: holdsForLess || less.units === 0 ? null : -sign * less.rate + 0,
    };
  };
  // Past the point where the totals meet, the other side becomes the ceiling, and no price holds.
  const untilBalanced = (slope: Slope): Slope => ({
    ...slope,
    units: Math.min(slope.units, Math.abs(amounts.surplus)),
  });
  const surplus = amounts.surplus >= 0;

  const sources = model.sources.map(({ site, quantity, minimum, rate }, index) => {
    const leeway = toUnits(amounts, quantity - minimum);
    const raise = (): Slope => along(toSlack, site, rate);
    const lower = (): Slope => along(fromSlack, site, -rate, leeway);
    const idle = plan.unusedSupply[index];
    const [more, less] = surplus ? ceiling(toUnits(amounts, idle), 0, raise, lower) : [raise(), lower()];
    return price(site, "supply", quantity, idle, surplus ? [more, untilBalanced(less)] : [untilBalanced(more), less]);
  });
  const destinations = model.destinations.map(({ site, quantity, minimum, rate }, index) => {
    const leeway = toUnits(amounts, quantity - minimum);
    const raise = (): Slope => along(fromSlack, site, 0);
    const lower = (): Slope => along(toSlack, site, 0, leeway);
    const idle = plan.unmetDemand[index];
    const [more, less] = surplus ? [raise(), lower()] : ceiling(toUnits(amounts, idle), rate, raise, lower);
    return price(site, "demand", quantity, idle, surplus ? [untilBalanced(more), less] : [more, untilBalanced(less)]);
  });
  const hubs = model.hubs.map(({ site, throughput }, index) => {
    const arc = network.firstHubArc + index;
    const entrance = network.entrance[site];
    const raise = (): Slope => along(finder.from(site, false, arc, entrance), entrance, 0);
    const lower = (): Slope => along(finder.from(entrance, false, arc, site), site, 0, flows.get(arc) ?? 0);
    const idle = residual.room(2 * arc);
    return {
      ...price(site, "throughput", throughput, 0, ceiling(idle, 0, raise, lower)),
      used: fromUnits(amounts, flows.get(arc) ?? 0),
    };
  });
  return [...sources, ...destinations, ...hubs];
}
