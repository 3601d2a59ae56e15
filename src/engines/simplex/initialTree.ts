import { capacityOf, type FlowList, headOf, type Network, tailOf } from "../network/network";
import { ARTIFICIAL, NONE, SpanningTree } from "./spanningTree";

/**
 * The first tree: each tree of the starting forest hangs from the root, by its unbalanced node if it has one.
 * `start` must form a forest of arcs that are not full, with at most one unbalanced node in each tree.
 */
export function initialTree(network: Network, start: FlowList): SpanningTree {
  const { arcs, units } = start;
  const nodeCount = network.balance.length;
  // Each node has a chain of the ends that meet at it. End 2i is the tail of flow i, and end 2i + 1 its head.
  const nodeAt = (end: number): number => (end & 1 ? headOf(network, arcs[end >> 1]) : tailOf(network, arcs[end >> 1]));
  const firstEnd = new Int32Array(nodeCount).fill(NONE);
  const nextEnd = new Int32Array(2 * arcs.length);
  for (let end = 0; end < nextEnd.length; end++) {
    const node = nodeAt(end);
    nextEnd[end] = firstEnd[node];
    firstEnd[node] = end;
  }

  const tree = new SpanningTree(nodeCount);
  const depthFirst = new Int32Array(nodeCount);
  const stack = new Int32Array(nodeCount);
  let hung = 0;
  /** Hangs the tree of `top` from the root, by an artificial arc that carries what is `left`. */
  const hang = (top: number, left: number): void => {
    tree.parent[top] = tree.root;
    if (left >= 0) tree.setArc(top, ARTIFICIAL, Infinity, left);
    else tree.setArc(top, ~ARTIFICIAL, -left, Infinity);
    let waiting = 0;
    stack[waiting++] = top;
    while (waiting > 0) {
      const node = stack[--waiting];
      depthFirst[hung++] = node;
      for (let end = firstEnd[node]; end !== NONE; end = nextEnd[end]) {
        const child = nodeAt(end ^ 1);
        if (tree.parent[child] !== NONE) continue;
        const flow = end >> 1;
        const room = capacityOf(network, arcs[flow]) - units[flow];
        const pointsUp = (end & 1) === 1;
        tree.parent[child] = node;
        if (pointsUp) tree.setArc(child, arcs[flow], room, units[flow]);
        else tree.setArc(child, ~arcs[flow], units[flow], room);
        stack[waiting++] = child;
      }
    }
  };
  const left = unbalancedBy(network, start);
  for (let node = 0; node < nodeCount; node++) if (left[node] !== 0) hang(node, left[node]);
  for (let node = 0; node < nodeCount; node++) if (tree.parent[node] === NONE) hang(node, 0);
  tree.thread(depthFirst);
  return tree;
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
