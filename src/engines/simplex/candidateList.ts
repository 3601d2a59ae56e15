import { headOf, type Network, tailOf } from "../network/network";
import type { Leaves } from "./leaves";
import { NONE, unsigned } from "./spanningTree";
import type { WholeCosts } from "./wholeCosts";

/** A block is this many times the root of the list's length. Where pivots are cheap, a long search does not pay. */
const BLOCK = 1.5;
const BLOCK_AMONG_LEAVES = 0.8;
/** The list grows with the number of full arcs. */
const SPARE_ROOM = 1.25;

/**
 * The candidate list: the arcs that may enter the tree. Each is stored in the direction in which flow can grow, so a
 * full arc stands reversed, under the complement (~) of its number.
 */
export class CandidateList {
  count: number = 0;
  arc: Int32Array = new Int32Array(0);
  tail: Int32Array = new Int32Array(0);
  head: Int32Array = new Int32Array(0);
  cost: Float64Array = new Float64Array(0);
  private cursor: number = 0;

  constructor(private readonly network: Network) {}

  /** Empties the list, and makes room for `most` arcs. */
  clear(most: number): void {
    this.count = 0;
    this.cursor = 0;
    if (this.arc.length >= Math.min(most, this.network.cost.length)) return;
    const room = Math.min(Math.ceil(SPARE_ROOM * most), this.network.cost.length);
    this.arc = new Int32Array(room);
    this.tail = new Int32Array(room);
    this.head = new Int32Array(room);
    this.cost = new Float64Array(room);
  }

  add(arc: number, costs: WholeCosts): void {
    this.put(this.count++, arc, costs);
  }

  put(slot: number, arc: number, costs: WholeCosts): void {
    const isFull = arc < 0;
    const tail = tailOf(this.network, unsigned(arc));
    const head = headOf(this.network, unsigned(arc));
    const alongArc = costs.at(unsigned(arc));
    const againstArc = 0 - alongArc;
    this.arc[slot] = arc;
    this.tail[slot] = isFull ? head : tail;
    this.head[slot] = isFull ? tail : head;
    this.cost[slot] = isFull ? againstArc : alongArc;
  }

  remove(slot: number, costs: WholeCosts): void {
    this.put(slot, this.arc[--this.count], costs);
  }

  /** Block search: the slot that saves most in the first block where any saves more than `margin`. */
  findEntering(potential: Float64Array, leaves: Leaves | null, margin: number): number {
    const { count } = this;
    const block = Math.ceil((leaves ? BLOCK_AMONG_LEAVES : BLOCK) * Math.sqrt(count));
    let entering = NONE;
    let start = this.cursor;
    for (let seen = 0; seen < count && entering === NONE;) {
      if (start >= count) start = 0;
      const end = Math.min(start + block, count);
      entering = leaves
        ? this.bestAmongLeaves(start, end, potential, leaves, margin)
        : this.best(start, end, potential, margin);
      seen += end - start;
      start = end;
    }
    this.cursor = start;
    return entering;
  }

  private best(start: number, end: number, potential: Float64Array, margin: number): number {
    const { tail, head, cost } = this;
    let entering = NONE;
    let least = -margin;
    for (let slot = start; slot < end; slot++) {
      const reduced = cost[slot] + potential[tail[slot]] - potential[head[slot]];
      if (reduced < least) {
        least = reduced;
        entering = slot;
      }
    }
    return entering;
  }

  private bestAmongLeaves(start: number, end: number, potential: Float64Array, leaves: Leaves, margin: number): number {
    const { tail, head, cost } = this;
    const { anchor, offset } = leaves;
    let entering = NONE;
    let least = -margin;
    for (let slot = start; slot < end; slot++) {
      const from = tail[slot];
      const to = head[slot];
      const reduced = cost[slot] + (potential[anchor[from]] + offset[from]) - (potential[anchor[to]] + offset[to]);
      if (reduced < least) {
        least = reduced;
        entering = slot;
      }
    }
    return entering;
  }
}

/** Each node's few best arcs, by a key that is lower for a better arc. */
export class BestArcs {
  /** Node by node, its arcs in rising order of their keys, and then NONE. */
  readonly arcs: Int32Array;
  private readonly keys: Float64Array;
  /** By node, its first slot. One more entry ends the last node's. */
  readonly first: Int32Array;
  /** By node, the last of its keys: what an arc must beat. */
  readonly bar: Float64Array;

  constructor(widths: Uint8Array) {
    this.first = new Int32Array(widths.length + 1);
    for (let node = 0; node < widths.length; node++) this.first[node + 1] = this.first[node] + widths[node];
    this.arcs = new Int32Array(this.first[widths.length]).fill(NONE);
    this.keys = new Float64Array(this.arcs.length);
    this.bar = new Float64Array(widths.length);
  }

  /** Forgets a node's arcs. From now on it takes those under `bar`. */
  reset(node: number, bar: number): void {
    this.bar[node] = bar;
    for (let slot = this.first[node]; slot < this.first[node + 1]; slot++) {
      this.arcs[slot] = NONE;
      this.keys[slot] = bar;
    }
  }

  /** The key must be under the node's bar. */
  keep(node: number, arc: number, key: number): void {
    const { keys, arcs } = this;
    const first = this.first[node];
    const last = this.first[node + 1] - 1;
    let slot = last;
    for (; slot > first && keys[slot - 1] > key; slot--) {
      keys[slot] = keys[slot - 1];
      arcs[slot] = arcs[slot - 1];
    }
    keys[slot] = key;
    arcs[slot] = arc;
    this.bar[node] = keys[last];
  }
}
