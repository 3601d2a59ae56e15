import { headOf, type Network, tailOf } from "../network";
import { NONE } from "./spanningTree";

/**
 * The arcs that may enter the tree. Each is stored in the direction in which flow can grow, so a full arc
 * stands reversed, under the complement (~) of its number.
 */
export class Shortlist {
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
    if (this.arc.length >= most) return;
    this.arc = new Int32Array(2 * most);
    this.tail = new Int32Array(2 * most);
    this.head = new Int32Array(2 * most);
    this.cost = new Float64Array(2 * most);
  }

  add(arc: number, costs: Float64Array): void {
    this.put(this.count++, arc, costs);
  }

  put(slot: number, arc: number, costs: Float64Array): void {
    const { network } = this;
    this.arc[slot] = arc;
    this.tail[slot] = arc >= 0 ? tailOf(network, arc) : headOf(network, ~arc);
    this.head[slot] = arc >= 0 ? headOf(network, arc) : tailOf(network, ~arc);
    this.cost[slot] = arc >= 0 ? costs[arc] : -costs[~arc];
  }

  remove(slot: number, costs: Float64Array): void {
    this.put(slot, this.arc[--this.count], costs);
  }

  /** Block search: the slot that saves most in the first block where any saves more than `margin`. */
  findEntering(potential: Float64Array, margin: number): number {
    const { tail, head, cost, count } = this;
    const block = Math.ceil(1.5 * Math.sqrt(count));
    let entering = NONE;
    let least = -margin;
    let slot = this.cursor;
    for (let seen = 0; seen < count && entering === NONE;) {
      if (slot >= count) slot = 0;
      const end = Math.min(slot + block, count);
      seen += end - slot;
      for (; slot < end; slot++) {
        const reduced = cost[slot] + potential[tail[slot]] - potential[head[slot]];
        if (reduced < least) {
          least = reduced;
          entering = slot;
        }
      }
    }
    this.cursor = slot;
    return entering;
  }
}
