import { formatNumber } from "../base/phrases";
import { type Model, NO_LANE } from "./model";

export interface Conflict {
  readonly lane: number;
  readonly field: "minimum" | "truckCost";
  /** Continues a sentence that names that figure of the lane. */
  readonly problem: string;
}

/** Figures that contradict their own lane. The caller knows where they were typed. */
export function findConflicts({ cost, capacity, minimum, truckSize, truckCost }: Model): Conflict[] {
  const conflicts: Conflict[] = [];
  minimum?.forEach((least, lane) => {
    const most = capacity?.[lane] ?? Infinity;
    const isMissing = least > 0 && cost[lane] === NO_LANE;
    if (!isMissing && least <= most) return;
    const problem = isMissing
      ? `is ${formatNumber(least)}, but that lane has no cost, so it does not exist. Give it a cost, or clear the minimum.`
      : `is ${formatNumber(least)}, above the lane's capacity of ${formatNumber(most)}. Lower the minimum, or raise the capacity.`;
    conflicts.push({ lane, field: "minimum", problem });
  });
  truckCost?.forEach((charge, lane) => {
    if (charge === 0 || truckSize?.[lane] || cost[lane] === NO_LANE) return;
    const problem = `is ${formatNumber(charge)}, but that lane has no truck size. Give it one, or clear the cost.`;
    conflicts.push({ lane, field: "truckCost", problem });
  });
  return conflicts;
}

/** One minimum for all lanes means all lanes that exist. */
export function minimumOnEveryLane(cost: Float64Array, minimum: number): Float64Array {
  return cost.map((each) => (each === NO_LANE ? 0 : minimum));
}
