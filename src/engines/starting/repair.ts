import { toFlowList } from "../network/flowList";
import { NO_LANE } from "../../model/model";
import type { Flows, Network } from "../network/network";
import { NetworkSimplex } from "../simplex/networkSimplex";
import { costLimit, WholeCosts } from "../simplex/wholeCosts";
import type { Tableau } from "./tableau";

/**
 * Moves what a starting plan put on missing lanes to real ones, by only those pivots that do so.
 * Both plans are units by cell. Returns null if no plan is feasible.
 */
export function repair(tableau: Tableau, plan: Flows, noise: number): Flows | null {
  const { rows, columns } = tableau;
  const network: Network = {
    balance: tableau.quantity.map((units, line) => (line < rows ? units : -units)),
    rows,
    columns,
    tail: new Int32Array(0),
    head: new Int32Array(0),
    cost: tableau.cost,
    capacity: null,
  };

  // Real costs only choose among the pivots that help, so a coarse copy of them will do.
  const missing = Math.floor(costLimit(network));
  const dearest = Math.floor(missing / (4 * (rows + columns)));
  const shrink = dearest / (2 * tableau.largestLow || 1);
  const cost = new Float64Array(rows * columns);
  for (let cell = 0; cell < cost.length; cell++) {
    const real = tableau.cost[cell];
    cost[cell] = real === NO_LANE ? NO_LANE : Math.max(-dearest, Math.min(dearest, Math.floor(real * shrink)));
  }
  for (const [cell, units] of plan) if (units > 0 && cost[cell] === NO_LANE) cost[cell] = missing;
  // No crowd: the repaired plan depends on the pivots, and must not change with the tuning for large networks.
  const simplex = new NetworkSimplex(network, toFlowList(plan), null);
  simplex.optimise(new WholeCosts(cost, 1, missing), missing / 2);

  const repaired = new Map(Array.from(simplex.usedArcs(), (cell) => [cell, simplex.flowOn(cell)]));
  for (const [cell, units] of repaired) {
    if (tableau.cost[cell] !== NO_LANE) continue;
    if (units > noise) return null;
    repaired.delete(cell);
  }
  return repaired;
}
