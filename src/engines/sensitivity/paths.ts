import { snap } from "../../base/decimals";
import { Heap } from "../heap";
import type { Residual } from "../network/residual";

export interface Paths {
  /** By node, the cost of the cheapest path. */
  readonly cost: PathCosts;
  /** By node, how much that path can carry. */
  readonly room: Float64Array;
}

/** A node that waits to be settled. Its distance is a rounded sum and its rest, as in `PathCosts`. */
interface Reached {
  readonly node: number;
  readonly distance: number;
  readonly rest: number;
}

function nearestFirst(one: Reached, another: Reached): number {
  return one.distance - another.distance + (one.rest - another.rest);
}

/** Cheapest ways to reroute an optimal flow: Dijkstra's algorithm, on costs that potentials make non-negative. */
export class PathFinder {
  private readonly potential: PathCosts;

  constructor(readonly residual: Residual) {
    this.potential = findPotentials(residual);
  }

  /** Paths from `origin` or, `backwards`, to it. They avoid the arc `without`, and may stop at `target`. */
  from(origin: number, backwards: boolean = false, without: number = -1, target: number = -1): Paths {
    const { residual, potential } = this;
    const count = residual.nodeCount;
    const cost = new PathCosts(count, Infinity);
    const { rounded } = cost;
    const room = new Float64Array(count);
    const direction = backwards ? 1 : -1;
    const settled = new Uint8Array(count);
    const queue = new Heap<Reached>(nearestFirst);
    rounded[origin] = 0;
    room[origin] = Infinity;
    for (let node = origin; node >= 0 && node !== target; node = queue.pop()?.node ?? -1) {
      if (settled[node]) continue;
      settled[node] = 1;
      const here = rounded[node];
      const moves = residual.movesAt(node, backwards);
      for (let index = 0; index < moves.length; index++) {
        const move = moves[index];
        const next = backwards ? residual.start(move) : residual.end(move);
        const step = residual.cost(move);
        // Most moves are plainly no better, which the rounded sums are enough to tell.
        if (settled[next] || isPlainlyDearer(here, step, rounded[next]) || move >> 1 === without) continue;
        if (cost.saving(node, step, next) <= 0) continue;
        cost.extend(node, step, next);
        room[next] = Math.min(room[node], residual.room(move));
        const shift = direction * potential.rounded[next];
        const rest = cost.rest[next] + direction * potential.rest[next] + lostInSum(rounded[next], shift);
        queue.push({ node: next, distance: rounded[next] + shift, rest });
      }
    }
    return { cost, room };
  }
}

/**
 * Bellman-Ford from all nodes at once. The simplex's own potentials would not do: an unused lane of cost 1e32
 * in its tree leaves them no digits for the ordinary costs.
 */
function findPotentials(residual: Residual): PathCosts {
  const potential = new PathCosts(residual.nodeCount, 0);
  let changed = new Set(potential.rounded.keys());
  for (let pass = 0; changed.size > 0 && pass <= residual.nodeCount; pass++) {
    const nodes = changed;
    changed = new Set();
    for (const node of nodes) {
      for (const move of residual.movesAt(node, false)) {
        const next = residual.end(move);
        const step = residual.cost(move);
        if (potential.saving(node, step, next) <= potential.noiseAfter(node, step)) continue;
        potential.extend(node, step, next);
        changed.add(next);
      }
    }
  }
  return potential;
}

/** Differences smaller than this share of their terms are binary noise. */
export const NOISE = 1e-12;

/** What rounding took from `a + b` (Knuth's two-sum). */
function lostInSum(a: number, b: number): number {
  const sum = a + b;
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** Whether `sum + cost` exceeds `rival` by more than any rounding could make up. */
function isPlainlyDearer(sum: number, cost: number, rival: number): boolean {
  return sum + cost - rival > 1e-15 * (Math.abs(sum) + Math.abs(cost));
}

/** Whole numbers are held exactly, however large, so only a fraction brings noise. */
function noiseOf(cost: number): number {
  return Number.isInteger(cost) ? 0 : NOISE * Math.abs(cost);
}

/**
 * By node, a sum of costs. Each keeps what rounding took from it, so that two penalties of 1e15 can cancel
 * and leave the cents between them.
 */
class PathCosts {
  /** The sum, rounded; Infinity where there is no path. */
  readonly rounded: Float64Array;
  /** The sum is `rounded` plus this. */
  readonly rest: Float64Array;
  private readonly noise: Float64Array;

  constructor(count: number, initial: number) {
    this.rounded = new Float64Array(count).fill(initial);
    this.rest = new Float64Array(count);
    this.noise = new Float64Array(count);
  }

  /** How much less the sum at `next` would be by way of `node` and a step of this cost. */
  saving(node: number, cost: number, next: number): number {
    const { rounded, rest } = this;
    return rounded[next] - (rounded[node] + cost) + (rest[next] - rest[node] - lostInSum(rounded[node], cost));
  }

  noiseAfter(node: number, cost: number): number {
    return this.noise[node] + noiseOf(cost);
  }

  /** Makes the sum at `next` that at `node` and a step of this cost. */
  extend(node: number, cost: number, next: number): void {
    const sum = this.rounded[node] + cost;
    const rest = this.rest[node] + lostInSum(this.rounded[node], cost);
    this.rounded[next] = sum + rest;
    this.rest[next] = lostInSum(sum, rest);
    this.noise[next] = this.noiseAfter(node, cost);
  }

  /** The sum at a node and one more cost, as a person would write it. */
  plus(node: number, cost: number): number {
    const rounded = this.rounded[node];
    if (rounded === Infinity) return Infinity;
    return snap(rounded + cost + (this.rest[node] + lostInSum(rounded, cost)), this.noiseAfter(node, cost));
  }
}
