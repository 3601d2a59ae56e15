import type { Residual } from "./residual";

/** Differences smaller than this share of their terms are binary noise. */
export const NOISE = 1e-12;

export interface Paths {
  /** By node, the cost of the cheapest path; Infinity if there is none. */
  readonly cost: Float64Array;
  /** By node, the sum of the sizes of that path's costs, which bounds its noise. */
  readonly size: Float64Array;
  /** By node, how much that path can carry. */
  readonly room: Float64Array;
}

/** Cheapest ways to reroute an optimal flow: Dijkstra's algorithm, on costs that potentials make non-negative. */
export class PathFinder {
  private readonly potential: Float64Array;

  constructor(private readonly residual: Residual) {
    this.potential = findPotentials(residual);
  }

  /** Paths from `origin` or, `backwards`, to it. They avoid the arc `without`, and may stop at `target`. */
  from(origin: number, backwards: boolean = false, without: number = -1, target: number = -1): Paths {
    const { residual, potential } = this;
    const count = residual.nodeCount;
    const paths = {
      cost: new Float64Array(count).fill(Infinity),
      size: new Float64Array(count),
      room: new Float64Array(count),
    };
    const settled = new Uint8Array(count);
    const queue = new NodeQueue();
    paths.cost[origin] = 0;
    paths.room[origin] = Infinity;
    for (let node = origin; node >= 0 && node !== target; node = queue.pop()) {
      if (settled[node]) continue;
      settled[node] = 1;
      const moves = residual.movesAt(node, backwards);
      for (let index = 0; index < moves.length; index++) {
        const move = moves[index];
        const next = backwards ? residual.start(move) : residual.end(move);
        const cost = paths.cost[node] + residual.cost(move);
        if (settled[next] || cost >= paths.cost[next] || move >> 1 === without) continue;
        paths.cost[next] = cost;
        paths.size[next] = paths.size[node] + Math.abs(residual.cost(move));
        paths.room[next] = Math.min(paths.room[node], residual.room(move));
        queue.push(next, backwards ? cost + potential[next] : cost - potential[next]);
      }
    }
    return paths;
  }
}

/**
 * Bellman-Ford from all nodes at once. The simplex's own potentials would not do: an unused lane of cost 1e32
 * in its tree leaves them no digits for the ordinary costs.
 */
function findPotentials(residual: Residual): Float64Array {
  const potential = new Float64Array(residual.nodeCount);
  let changed = new Set(potential.keys());
  for (let pass = 0; changed.size > 0 && pass <= residual.nodeCount; pass++) {
    const nodes = changed;
    changed = new Set();
    for (const node of nodes) {
      for (const move of residual.movesAt(node, false)) {
        const next = residual.end(move);
        const offer = potential[node] + residual.cost(move);
        if (offer >= potential[next] - NOISE * (Math.abs(potential[node]) + Math.abs(residual.cost(move)))) continue;
        potential[next] = offer;
        changed.add(next);
      }
    }
  }
  return potential;
}

/** A binary heap of nodes, least key first. */
class NodeQueue {
  private readonly nodes: number[] = [];
  private readonly keys: number[] = [];

  push(node: number, key: number): void {
    const { nodes, keys } = this;
    let at = nodes.length;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      nodes[at] = nodes[above];
      keys[at] = keys[above];
    }
    nodes[at] = node;
    keys[at] = key;
  }

  /** −1 when empty. */
  pop(): number {
    const { nodes, keys } = this;
    if (nodes.length <= 1) return keys.pop() === undefined ? -1 : nodes.pop()!;
    const top = nodes[0];
    const node = nodes.pop()!;
    const key = keys.pop()!;
    let at = 0;
    for (let child = 1; child < nodes.length; at = child, child = 2 * at + 1) {
      if (child + 1 < nodes.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      nodes[at] = nodes[child];
      keys[at] = keys[child];
    }
    nodes[at] = node;
    keys[at] = key;
    return top;
  }
}
