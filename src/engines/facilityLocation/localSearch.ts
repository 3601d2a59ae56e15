import type { Incumbent } from "./incumbent";
import { CLOSED, countOpen, type DepotTable, FREE, OPEN, sumProduct } from "./problem";
import { NONE } from "./reassignments";
import type { Relaxation } from "./relaxation";

/** How many moves are costed from each plan, and how many depots on each side they are drawn from. */
const TRIES = 10;
const CANDIDATES = 50;

/** Closes one depot, opens one, or both. */
interface Move {
  readonly closing: number;
  readonly opening: number;
  /** No plan after the move costs less. */
  readonly bound: number;
}

/** Improves the best plan by moves among the free depots. It tries those with the lowest bounds. */
export function searchNearby(
  table: DepotTable,
  incumbent: Incumbent,
  status: Uint8Array,
  relaxation: Relaxation,
): void {
  for (let start: Uint8Array | null = null; incumbent.open && incumbent.open !== start;) {
    start = incumbent.open;
    for (const { closing, opening, bound } of listMoves(table, start, status, relaxation).slice(0, TRIES)) {
      if (bound >= incumbent.cutoff || incumbent.open !== start) break;
      const open = start.slice();
      if (closing !== NONE) open[closing] = CLOSED;
      if (opening !== NONE) open[opening] = OPEN;
      incumbent.offer(open);
    }
  }
}

/** The moves that keep enough capacity and keep to the count, by the bounds that the relaxation's figures give. */
function listMoves(
  table: DepotTable,
  open: Uint8Array,
  status: Uint8Array,
  { constantTerm, netCost }: Relaxation,
): Move[] {
  const { capacity, count, totalDemand, noise } = table;
  const free = [...status.keys()].filter((depot) => status[depot] === FREE).sort((a, b) => netCost[a] - netCost[b]);
  const closings = [NONE, ...free.filter((depot) => open[depot] === OPEN).slice(-CANDIDATES)];
  const openings = [NONE, ...free.filter((depot) => open[depot] === CLOSED).slice(0, CANDIDATES)];
  const spare = sumProduct(open, capacity) - totalDemand + noise;
  const bound = constantTerm + sumProduct(open, netCost);
  const opened = countOpen(open);
  const at = (values: Float64Array, depot: number): number => (depot === NONE ? 0 : values[depot]);
  const moves: Move[] = [];
  for (const closing of closings) {
    for (const opening of openings) {
      const size = opened + Number(opening !== NONE) - Number(closing !== NONE);
      if (closing === opening || size < count.least || size > count.most) continue;
      if (at(capacity, closing) - at(capacity, opening) > spare) continue;
      moves.push({ closing, opening, bound: bound + at(netCost, opening) - at(netCost, closing) });
    }
  }
  return moves.sort((a, b) => a.bound - b.bound);
}
