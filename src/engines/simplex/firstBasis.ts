import { NO_LANE } from "../../model/model";
import type { Flows, Network } from "../network/network";
import { NONE } from "./spanningTree";

/**
 * Serves each node that takes goods in by its cheapest arc, as if supply had no limit. The arcs come from nodes that
 * take none, so they form a forest. Most customers keep their arc, which spares a pivot each.
 */
export function serveCheapest({ balance, rows, columns, tail, head, cost, capacity }: Network): Flows {
  const best = new Int32Array(balance.length).fill(NONE);
  const least = new Float64Array(balance.length).fill(NO_LANE);
  const offer = (arc: number, from: number, to: number): void => {
    if (balance[to] >= 0 || balance[from] < 0 || (capacity !== null && capacity[arc] <= -balance[to])) return;
    least[to] = cost[arc];
    best[to] = arc;
  };
  let arc = 0;
  for (let from = 0; from < rows; from++)
    for (let to = rows; to < rows + columns; to++, arc++) if (cost[arc] < least[to]) offer(arc, from, to);
  for (let index = 0; index < tail.length; index++, arc++)
    if (cost[arc] < least[head[index]]) offer(arc, tail[index], head[index]);
  const flows: Flows = new Map();
  for (let node = 0; node < best.length; node++) if (best[node] !== NONE) flows.set(best[node], -balance[node]);
  return flows;
}
