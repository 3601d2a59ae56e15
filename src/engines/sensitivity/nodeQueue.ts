/** A binary heap of nodes, least key first. A key is a rounded sum and its rest, as in `PathCosts`. */
export class NodeQueue {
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
