import type { Residual } from "../network/residual";
import { isPlainlyDearer, lostInSum, PathCosts } from "./pathCosts";

export interface Paths {
  /** By node, the cost of the cheapest path. */
  readonly cost: PathCosts;
  /** By node, how much that path can carry. */
  readonly room: Float64Array;
}

/** Cheapest ways to reroute an optimal flow: Dijkstra's algorithm, on costs that potentials make non-negative. */
export class PathFinder {
  private readonly potential: PathCosts;

  constructor(private readonly residual: Residual) {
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
    const queue = new NodeQueue();
    rounded[origin] = 0;
    room[origin] = Infinity;
    for (let node = origin; node >= 0 && node !== target; node = queue.pop()) {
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
        queue.push(next, rounded[next] + shift, rest);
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

/** A binary heap of nodes, least key first. A key is a rounded sum and its rest, as in `PathCosts`. */
class NodeQueue {
  private readonly nodes: number[] = [];
  private readonly keys: number[] = [];
  private readonly rests: number[] = [];

  push(node: number, key: number, rest: number): void {
    let at = this.nodes.length;
    while (at > 0) {
      const above = (at - 1) >> 1;
      if (this.excess(above, key, rest) <= 0) break;
      this.put(at, this.nodes[above], this.keys[above], this.rests[above]);
      at = above;
    }
    this.put(at, node, key, rest);
  }

  /** −1 when empty. */
  pop(): number {
    const { nodes, keys, rests } = this;
    const top = nodes[0];
    const node = nodes.pop();
    const key = keys.pop();
    const rest = rests.pop();
    if (node === undefined || key === undefined || rest === undefined) return -1;
    if (nodes.length === 0) return top;
    let at = 0;
    for (let child = 1; child < nodes.length; child = 2 * at + 1) {
      if (child + 1 < nodes.length && this.excess(child + 1, keys[child], rests[child]) < 0) child++;
      if (this.excess(child, key, rest) >= 0) break;
      this.put(at, nodes[child], keys[child], rests[child]);
      at = child;
    }
    this.put(at, node, key, rest);
    return top;
  }

  /** How far the key in a slot lies above the one given. */
  private excess(slot: number, key: number, rest: number): number {
    return this.keys[slot] - key + (this.rests[slot] - rest);
  }

  private put(slot: number, node: number, key: number, rest: number): void {
    this.nodes[slot] = node;
    this.keys[slot] = key;
    this.rests[slot] = rest;
  }
}
