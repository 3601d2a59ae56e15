import { capacityOf, type FlowList, headOf, type Network, tailOf } from "../network/network";
import { ARTIFICIAL, NONE, SpanningTree } from "./spanningTree";

/**
 * The first tree: each tree of the starting forest hangs from the root, by its unbalanced node if it has one.
 * `start` must form a forest of arcs that are not full, with at most one unbalanced node in each tree.
 */
export function initialTree(network: Network, start: FlowList): SpanningTree {
  const builder = new TreeBuilder(network, start);
  const left = unbalancedBy(network, start);
  for (let node = 0; node < left.length; node++) if (left[node] !== 0) builder.hang(node, left[node]);
  for (let node = 0; node < left.length; node++) if (builder.tree.parent[node] === NONE) builder.hang(node, 0);
  builder.tree.thread(builder.order);
  return builder.tree;
}

/** By node, what must still leave it after the flows. */
function unbalancedBy(network: Network, { arcs, units }: FlowList): Float64Array {
  const left = network.balance.slice();
  for (let index = 0; index < arcs.length; index++) {
    left[tailOf(network, arcs[index])] -= units[index];
    left[headOf(network, arcs[index])] += units[index];
  }
  return left;
}

class TreeBuilder {
  readonly tree: SpanningTree;
  /** The nodes hung so far, depth first. */
  readonly order: Int32Array;
  private hung: number = 0;
  /** Each node's chain of the ends that meet at it. End 2i is the tail of flow i, and end 2i + 1 its head. */
  private readonly firstEnd: Int32Array;
  private readonly nextEnd: Int32Array;
  private readonly stack: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly start: FlowList,
  ) {
    const nodeCount = network.balance.length;
    this.tree = new SpanningTree(nodeCount);
    this.order = new Int32Array(nodeCount);
    this.stack = new Int32Array(nodeCount);
    this.firstEnd = new Int32Array(nodeCount).fill(NONE);
    this.nextEnd = new Int32Array(2 * start.arcs.length);
    for (let end = 0; end < this.nextEnd.length; end++) this.chain(end);
  }

  /** Hangs the tree of `top` from the root, by an artificial arc that carries what is `left`. */
  hang(top: number, left: number): void {
    const { tree, stack } = this;
    tree.parent[top] = tree.root;
    if (left >= 0) tree.setArc(top, ARTIFICIAL, Infinity, left);
    else tree.setArc(top, ~ARTIFICIAL, -left, Infinity);
    let waiting = 0;
    stack[waiting++] = top;
    while (waiting > 0) {
      const node = stack[--waiting];
      this.order[this.hung++] = node;
      for (let end = this.firstEnd[node]; end !== NONE; end = this.nextEnd[end]) {
        const child = this.nodeAt(end ^ 1);
        if (tree.parent[child] !== NONE) continue;
        this.adopt(node, child, end);
        stack[waiting++] = child;
      }
    }
  }

  private adopt(parent: number, child: number, parentEnd: number): void {
    const arc = this.start.arcs[parentEnd >> 1];
    const units = this.start.units[parentEnd >> 1];
    const room = capacityOf(this.network, arc) - units;
    const pointsUp = (parentEnd & 1) === 1;
    this.tree.parent[child] = parent;
    if (pointsUp) this.tree.setArc(child, arc, room, units);
    else this.tree.setArc(child, ~arc, units, room);
  }

  private chain(end: number): void {
    const node = this.nodeAt(end);
    this.nextEnd[end] = this.firstEnd[node];
    this.firstEnd[node] = end;
  }

  private nodeAt(end: number): number {
    const arc = this.start.arcs[end >> 1];
    return end & 1 ? headOf(this.network, arc) : tailOf(this.network, arc);
  }
}
