import { cleanSum, isWhole, wholeScale } from "../../base/decimals";
import { headOf, type Network, tailOf } from "../network/network";

/** Costs as whole numbers. Each is scaled as it is read, because a scaled copy of a large table is slow to make. */
export class WholeCosts {
  /** `largest` bounds the size of the whole costs. They are `exact` unless digits had to be rounded away. */
  constructor(
    readonly unscaled: Float64Array,
    readonly scale: number,
    readonly largest: number,
    readonly exact: boolean = true,
  ) {}

  /** How far to lower a sum with a scaled but unrounded cost, so that it hides no arc that pays. */
  get slack(): number {
    return this.exact ? 0 : 2;
  }

  at(arc: number): number {
    return Math.floor(this.unscaled[arc] * this.scale + 0.5);
  }
}

/** The largest cost for which every potential stays a whole number below 2^53. */
export function costLimit(network: Network): number {
  return 2 ** 49 / (network.balance.length + 1);
}

export function toWholeCosts(network: Network, cost: Float64Array): WholeCosts {
  const { scale, largest, exact } = wholeScale(cost, costLimit(network));
  return new WholeCosts(cost, scale, largest, exact);
}

/** For a cycle that only rounding made pay: its dearest arc takes up the difference. */
export function evenOutCycle(network: Network, costs: WholeCosts, cycle: readonly number[]): WholeCosts {
  const dearest = cycle.reduce((a, b) => (Math.abs(network.cost[b]) > Math.abs(network.cost[a]) ? b : a));
  const whole = costs.unscaled.map((_, arc) => costs.at(arc));
  whole[dearest] -= cleanSum(cycle.map((arc) => whole[arc]));
  return new WholeCosts(whole, 1, costs.largest, false);
}

/** What rounding to `whole` took from a cost. Nothing, if the cost is whole as it was typed. */
function leftOut(cost: number, whole: number, scale: number): number {
  const scaled = cost * scale;
  const isAsTyped = !Number.isFinite(scaled) || (whole !== 0 && isWhole(scaled) && Math.round(scaled) === whole);
  return isAsTyped ? 0 : cost - whole / scale;
}

function mostLeftOut({ unscaled, scale }: WholeCosts, solved: WholeCosts): number {
  let most = 0;
  for (let arc = 0; arc < unscaled.length; arc++) {
    const whole = solved.at(arc);
    if (Math.abs(unscaled[arc] - whole / scale) > most)
      most = Math.max(most, Math.abs(leftOut(unscaled[arc], whole, scale)));
  }
  return most;
}

/**
 * The reduced costs plus what rounding left out. An arc whose reduced cost outweighs all that was left out
 * round any cycle is settled, and an infinite cost holds it at its bound.
 * `solved` are the `rounded` costs, after any cycles were evened out.
 */
export function remainingCosts(
  network: Network,
  rounded: WholeCosts,
  solved: WholeCosts,
  potential: Float64Array,
): Float64Array {
  const { unscaled, scale } = rounded;
  const settled = 2 * mostLeftOut(rounded, solved) * potential.length;
  const remaining = new Float64Array(unscaled.length);
  for (let arc = 0; arc < unscaled.length; arc++) {
    const whole = solved.at(arc);
    const reduced = (whole + potential[tailOf(network, arc)] - potential[headOf(network, arc)]) / scale;
    remaining[arc] = Math.abs(reduced) > settled ? reduced * Infinity : reduced + leftOut(unscaled[arc], whole, scale);
  }
  return remaining;
}
