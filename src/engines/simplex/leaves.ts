import type { SpanningTree } from "./spanningTree";

/**
 * Keeps a tree's leaves out of its thread. With few plants and many customers nearly all nodes are leaves, and a pivot
 * then updates only the few others. A leaf that is set aside has a size of 0, and its potential follows its parent's.
 */
export class Leaves {
  /** A node's true potential is potential[anchor] + offset. A node in the thread is its own anchor, at 0. */
  readonly anchor: Int32Array;
  readonly offset: Float64Array;
  /** By node, how many of its children are set aside. */
  private readonly count: Int32Array;

  constructor(private readonly tree: SpanningTree) {
    this.anchor = new Int32Array(tree.root + 1);
    this.offset = new Float64Array(tree.root + 1);
    this.count = new Int32Array(tree.root + 1);
    for (let node = 0; node <= tree.root; node++) this.anchor[node] = node;
  }

  isAside(node: number): boolean {
    return this.tree.size[node] === 0;
  }

  /** Does nothing to a node that has children, or is aside already. */
  setAside(node: number): void {
    const { tree } = this;
    if (tree.size[node] !== 1 || this.count[node] > 0 || node === tree.root) return;
    const parent = tree.parent[node];
    tree.unthread(node);
    this.hang(node, parent, tree.potential[node]);
  }

  setAllAside(): void {
    for (let node = 0; node < this.tree.root; node++) this.setAside(node);
  }

  takeAllIn(): void {
    for (let node = 0; node < this.tree.root; node++) this.takeIn(node);
  }

  takeIn(node: number): void {
    if (!this.isAside(node)) return;
    const { tree, anchor, offset } = this;
    tree.potential[node] = this.potentialOf(node);
    this.count[anchor[node]]--;
    anchor[node] = node;
    offset[node] = 0;
    tree.rethread(node);
  }

  /** Hangs a leaf that is aside under another parent, which is in the thread. */
  move(leaf: number, parent: number, change: number): void {
    const potential = this.potentialOf(leaf) + change;
    this.count[this.anchor[leaf]]--;
    this.tree.parent[leaf] = parent;
    this.hang(leaf, parent, potential);
  }

  potentialOf(node: number): number {
    return this.tree.potential[this.anchor[node]] + this.offset[node];
  }

  /** Writes the leaves' true potentials into the tree, where they hold until the next pivot. */
  settle(): void {
    const { potential, root } = this.tree;
    for (let node = 0; node < root; node++) potential[node] = this.potentialOf(node);
  }

  private hang(leaf: number, parent: number, potential: number): void {
    this.anchor[leaf] = parent;
    this.offset[leaf] = potential - this.tree.potential[parent];
    this.count[parent]++;
  }
}
