import { NONE } from "./spanningTree";

/** Each node's few best arcs, by a key that is lower for a better arc. */
export class Picks {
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
