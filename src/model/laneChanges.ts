import { clean, cleanSum } from "../base/decimals";
import { SOLVER_RELATIVE } from "./check/tolerances";
import { laneFrom, laneTo, type Model, NO_LANE } from "./model";
import { goalSign, type Options } from "./options";

export interface LaneChange {
  readonly from: number;
  readonly to: number;
  readonly before: number;
  readonly after: number;
  /** What the lane costs less, or earns more. Negative where it takes on load. */
  readonly saving: number;
}

/** A plan's quantities, by lane, and the model that prices them. */
export interface PricedLoads {
  readonly model: Model;
  readonly loads: ReadonlyMap<number, number>;
}

export function loadsOfQuantities(quantities: Float64Array): Map<number, number> {
  const loads = new Map<number, number>();
  quantities.forEach((quantity, lane) => {
    if (quantity !== 0) loads.set(lane, quantity);
  });
  return loads;
}

/** The lanes whose loads differ, largest saving first. Both models have the same lanes. */
export function findLaneChanges(old: PricedLoads, fresh: PricedLoads, options: Options): LaneChange[] {
  const changes: LaneChange[] = [];
  for (const lane of new Set([...old.loads.keys(), ...fresh.loads.keys()])) {
    const before = old.loads.get(lane) ?? 0;
    const after = fresh.loads.get(lane) ?? 0;
    if (Math.abs(after - before) <= SOLVER_RELATIVE * Math.max(1, Math.abs(before))) continue;
    const saving = goalSign(options) * cleanSum([costOn(old, lane), -costOn(fresh, lane)]);
    changes.push({ from: laneFrom(old.model, lane), to: laneTo(old.model, lane), before, after, saving });
  }
  return changes.sort((a, b) => b.saving - a.saving || a.from - b.from || a.to - b.to);
}

function costOn({ model, loads }: PricedLoads, lane: number): number {
  const load = loads.get(lane) ?? 0;
  if (load === 0 || model.cost[lane] === NO_LANE) return 0;
  return clean(load * model.cost[lane]);
}
