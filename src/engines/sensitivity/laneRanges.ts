import { noNegativeZero } from "../../base/decimals";
import { laneFrom, laneTo, type Model, NO_LANE } from "../../model/model";
import { loadsOfPlan, type Plan } from "../../model/plan";
import type { Residual } from "../network/residual";
import type { PathFinder, Paths } from "./paths";

export interface LaneRange {
  readonly lane: number;
  readonly from: string;
  readonly to: string;
  readonly quantity: number;
  readonly unitCost: number;
  /**
   * What one more unit forced onto the lane does to the total; for a full lane, what one more unit of capacity does.
   */
  readonly reducedCost: number;
  /** How far the lane's cost can rise, or fall, with the plan still optimal. Infinity for no limit. */
  readonly allowableIncrease: number;
  readonly allowableDecrease: number;
  /** "fixed": its minimum equals its capacity. "minimum" covers unused lanes. */
  readonly state: "minimum" | "between" | "full" | "fixed";
}

/** Ranges each lane by the cheapest loop that adds to it and the cheapest that takes from it. */
export function rangeLanes(model: Model, plan: Plan, finder: PathFinder, sign: number): LaneRange[] {
  const loopCost = priceLoops(model, finder);
  const quantities = loadsOfPlan(plan);
  const ranges: LaneRange[] = [];
  model.cost.forEach((unitCost, lane) => {
    if (unitCost === NO_LANE) return;
    const more = loopCost[2 * lane];
    const less = loopCost[2 * lane + 1];
    const state = stateOf(finder.residual, lane);
    const reducedCost = reducedCostOf(state, more, less);
    ranges.push({
      lane,
      from: model.names[laneFrom(model, lane)],
      to: model.names[laneTo(model, lane)],
      quantity: quantities.get(lane) ?? 0,
      unitCost,
      // A lane whose load nothing can change has no rate of change either.
      reducedCost: Number.isFinite(reducedCost) ? noNegativeZero(sign * reducedCost) : 0,
      allowableIncrease: sign > 0 ? less : more,
      allowableDecrease: sign > 0 ? more : less,
      state,
    });
  });
  return ranges;
}

function stateOf(residual: Residual, lane: number): LaneRange["state"] {
  const canGrow = residual.room(2 * lane) > 0;
  const canShrink = residual.room(2 * lane + 1) > 0;
  if (canGrow) return canShrink ? "between" : "minimum";
  return canShrink ? "full" : "fixed";
}

function reducedCostOf(state: LaneRange["state"], costOfMore: number, costOfLess: number): number {
  if (state === "minimum") return costOfMore;
  return state === "full" ? -costOfLess : 0;
}

/** By move on a lane, the cost of the cheapest loop through it that does not simply undo it. */
function priceLoops(model: Model, finder: PathFinder): Float64Array {
  const { residual } = finder;
  const loopCost = new Float64Array(2 * model.cost.length).fill(Infinity);
  for (let node = 0; node < residual.nodeCount; node++) {
    let shared: Paths | undefined;
    const sharedPaths = (): Paths => (shared ??= finder.from(node));
    for (const move of residual.movesAt(node, true)) {
      if (move >= loopCost.length) continue;
      const start = residual.start(move);
      const canBeUndone = residual.room(move ^ 1) > 0;
      const paths = canBeUndone ? finder.from(node, false, move >> 1, start) : sharedPaths();
      loopCost[move] = Math.max(0, paths.cost.plus(start, residual.cost(move)));
    }
  }
  return loopCost;
}
