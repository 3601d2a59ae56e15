export const NONE = -1;

/** Joins a node to the root, and carries what the real arcs do not yet. */
export const ARTIFICIAL = 2 ** 30 - 1;

/** The number of an arc, whichever way it is stored. */
export function unsigned(arc: number): number {
  return arc ^ (arc >> 31);
}

/**
 * The basis of the network simplex: a tree over all nodes and one extra root.
 * The arc between a node and its parent is stored at the node.
 */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** The arc to the parent: its number if it points up the tree, the complement (~) if it points down. */
  readonly arc: Int32Array;
  /** How much more can flow from the node to its parent. Never 0, which is what rules out cycling. */
  readonly roomUp: Float64Array;
  /** How much more can flow from the parent to the node. */
  readonly roomDown: Float64Array;
  /** Tree arcs have cost + potential[tail] − potential[head] = 0. */
  readonly potential: Float64Array;
  /** The nodes in the subtree, itself included. */
  readonly size: Int32Array;
  /** The thread: a ring of all nodes in depth-first order, so that a subtree is one run of it. */
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** The node that ends the subtree's run. */
  private readonly last: Int32Array;

  constructor(nodeCount: number) {
    const count = nodeCount + 1;
    this.root = nodeCount;
    this.parent = new Int32Array(count).fill(NONE);
    this.arc = new Int32Array(count);
    this.roomUp = new Float64Array(count);
    this.roomDown = new Float64Array(count);
    this.potential = new Float64Array(count);
    this.size = new Int32Array(count).fill(1);
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.last = new Int32Array(count);
  }

  /** The units on the arc to the parent. */
  flowAt(node: number): number {
    return this.arc[node] >= 0 ? this.roomDown[node] : this.roomUp[node];
  }

  setArc(node: number, arc: number, roomUp: number, roomDown: number): void {
    this.arc[node] = arc;
    this.roomUp[node] = roomUp;
    this.roomDown[node] = roomDown;
  }

  /** Derives the thread and the sizes from `parent`, given every node but the root in depth-first order. */
  thread(order: Int32Array): void {
    let before = this.root;
    for (let index = 0; index < order.length; index++) {
      const node = order[index];
      this.link(before, node);
      this.last[node] = node;
      before = node;
    }
    this.link(before, this.root);
    for (let index = order.length - 1; index >= 0; index--) {
      const node = order[index];
      const parent = this.parent[node];
      if (this.size[parent] === 1) this.last[parent] = this.last[node];
      this.size[parent] += this.size[node];
    }
  }

  /**
   * Cuts off the subtree of `top`, and hangs it by `hook`, one of its nodes, under `anchor`.
   * `apex` is the lowest common ancestor of `top` and `anchor`. The caller sets the hook's arc.
   */
  rehang(top: number, hook: number, anchor: number, apex: number): void {
    const { parent, size, last } = this;
    const moved = size[top];
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= moved;
    for (let node = anchor; node !== apex; node = parent[node]) size[node] += moved;

    const oldEnd = last[top];
    const before = this.previous[top];
    this.link(before, this.next[oldEnd]);
    for (let node = parent[top]; node !== NONE && last[node] === oldEnd; node = parent[node]) last[node] = before;

    const end = this.turnOver(top, hook);
    parent[hook] = anchor;
    this.link(end, this.next[anchor]);
    this.link(anchor, hook);
    for (let node = anchor; node !== NONE && last[node] === anchor; node = parent[node]) last[node] = end;
  }

  /** Makes `hook` the top of a detached subtree by reversing the path up to `top`. Returns the new last node. */
  private turnOver(top: number, hook: number): number {
    const { parent, size, last, next, previous, arc, roomUp, roomDown } = this;
    const moved = size[top];
    let end = last[hook];
    // What the child held before this loop overwrote it.
    let child = hook;
    let node = parent[hook];
    let childLast = end;
    let childSize = size[hook];
    let childArc = arc[hook];
    let childUp = roomUp[hook];
    let childDown = roomDown[hook];
    let beforeChild = previous[hook];
    let afterChild = next[end];
    while (child !== top) {
      // The node's run, less its child's run, joins the end of the new thread.
      const beforeNode = previous[node];
      const nodeLast = last[node];
      const afterNode = nodeLast === childLast ? afterChild : next[nodeLast];
      this.link(end, node);
      end = beforeChild;
      if (nodeLast !== childLast) {
        this.link(end, afterChild);
        end = nodeLast;
      }
      const above = parent[node];
      const nodeSize = size[node];
      const nodeArc = arc[node];
      const nodeUp = roomUp[node];
      const nodeDown = roomDown[node];
      parent[node] = child;
      size[node] = moved - childSize;
      arc[node] = ~childArc;
      roomUp[node] = childDown;
      roomDown[node] = childUp;

      child = node;
      node = above;
      childLast = nodeLast;
      childSize = nodeSize;
      childArc = nodeArc;
      childUp = nodeUp;
      childDown = nodeDown;
      beforeChild = beforeNode;
      afterChild = afterNode;
    }
    for (node = top; node !== hook; node = parent[node]) last[node] = end;
    last[hook] = end;
    size[hook] = moved;
    return end;
  }

  /**
   * Adds `change` to a subtree's potentials or, as only differences count, takes it from the rest if they are fewer.
   */
  shiftPotentials(top: number, change: number): void {
    const { potential, next, size, root } = this;
    // The root may drift only so far that sums stay exact.
    const shiftRest = 2 * size[top] > size[root] && Math.abs(potential[root]) < 2 ** 50;
    const step = shiftRest ? -change : change;
    let first = shiftRest ? next[this.last[top]] : top;
    let final = shiftRest ? this.previous[top] : this.last[top];
    const count = shiftRest ? size[root] - size[top] : size[top];
    // Walking in from both ends lets the processor follow two chains at once.
    for (let pairs = count >> 1; pairs > 0; pairs--) {
      potential[first] += step;
      potential[final] += step;
      first = next[first];
      final = this.previous[final];
    }
    if (count & 1) potential[first] += step;
  }

  /** Takes a node with no children out of the thread. It keeps its parent and its arc. */
  unthread(leaf: number): void {
    const { parent, size, last } = this;
    const before = this.previous[leaf];
    this.link(before, this.next[leaf]);
    size[leaf] = 0;
    for (let node = parent[leaf]; node !== NONE; node = parent[node]) {
      size[node]--;
      if (last[node] === leaf) last[node] = before;
    }
  }

  rethread(leaf: number): void {
    const { parent, size, last } = this;
    const above = parent[leaf];
    this.link(leaf, this.next[above]);
    this.link(above, leaf);
    size[leaf] = 1;
    last[leaf] = leaf;
    for (let node = above; node !== NONE; node = parent[node]) {
      size[node]++;
      if (last[node] === above) last[node] = leaf;
    }
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
