import { capacityOf, type FlowList, flowsOn, headOf, type Network, tailOf } from "../network/network";
import { CandidateList } from "./candidateList";
import { initialTree } from "./initialTree";
import type { LargerSide } from "./largerSide";
import { Leaves } from "./leaves";
import { Pricing } from "./pricing";
import { ARTIFICIAL, NONE, type SpanningTree, unsigned } from "./spanningTree";
import type { WholeCosts } from "./wholeCosts";

/**
 * The primal network simplex on whole numbers. It pivots on a candidate list of arcs, and prices the whole
 * network only between rounds. The tree is kept strongly feasible (Cunningham's rule), so it cannot cycle.
 */
export class NetworkSimplex {
  private readonly tree: SpanningTree;
  private readonly leaves: Leaves | null;
  private readonly candidates: CandidateList;
  private readonly pricing: Pricing;
  /** By arc: 1 if it is in the tree or full. */
  private readonly taken: Uint8Array;
  private readonly full: Set<number> = new Set();

  /** `start` must form a forest of arcs that are not full, with at most one unbalanced node in each tree. */
  constructor(
    private readonly network: Network,
    start: FlowList,
    largerSide: LargerSide | null,
  ) {
    this.tree = initialTree(network, start);
    this.leaves = largerSide && new Leaves(this.tree);
    this.taken = new Uint8Array(network.cost.length);
    this.candidates = new CandidateList(network);
    this.pricing = new Pricing(network, largerSide, this.tree.potential, this.taken);
    for (let index = 0; index < start.arcs.length; index++) this.taken[start.arcs[index]] = 1;
  }

  get potential(): Float64Array {
    return this.tree.potential;
  }

  /**
   * Pivots until no arc saves more than `margin` a unit.
   * Returns a cycle of arcs along which the cost falls without limit, if it meets one.
   */
  optimise(costs: WholeCosts, margin: number = 0): number[] | null {
    this.setPotentials(costs);
    for (;;) {
      this.listBest(costs);
      const first = this.candidates.findEntering(this.potential, this.leaves, margin);
      if (first === NONE) return null;
      const cycle = this.pivotOnList(first, costs, margin);
      if (cycle) return cycle;
      this.leaves?.settle();
    }
  }

  flows(): FlowList {
    return flowsOn(this.usedArcs(), (arc) => this.flowOn(arc));
  }

  /** The arcs that carry something: the full ones, and then those of the tree, node by node. */
  usedArcs(): Int32Array {
    const { network, tree, full } = this;
    const used = new Int32Array(tree.root + full.size);
    let count = 0;
    for (const arc of full) if (capacityOf(network, arc) !== 0) used[count++] = arc;
    for (let node = 0; node < tree.root; node++) {
      const arc = unsigned(tree.arc[node]);
      if (arc !== ARTIFICIAL && tree.flowAt(node) !== 0) used[count++] = arc;
    }
    return used.subarray(0, count);
  }

  /** By node, what no real arc carries: positive where goods are stuck, negative where they are lacking. */
  leftover(): Float64Array {
    const { tree } = this;
    const leftover = new Float64Array(tree.root);
    for (let node = 0; node < tree.root; node++) {
      if (tree.arc[node] === ARTIFICIAL) leftover[node] = tree.flowAt(node);
      if (tree.arc[node] === ~ARTIFICIAL) leftover[node] = -tree.flowAt(node);
    }
    return leftover;
  }

  /** The arc must be in the tree, or full. */
  flowOn(arc: number): number {
    const { network, tree } = this;
    const tail = tailOf(network, arc);
    const head = headOf(network, arc);
    if (tree.arc[head] === ~arc) return tree.flowAt(head);
    return tree.arc[tail] === arc ? tree.flowAt(tail) : capacityOf(network, arc);
  }

  private listBest(costs: WholeCosts): void {
    const { candidates, pricing, full } = this;
    candidates.clear(pricing.most + full.size);
    for (const arc of full) candidates.add(~arc, costs);
    pricing.list(candidates, costs, this.detourFor(costs));
  }

  /** One round: pivots from the `first` slot on, while any listed arc pays. */
  private pivotOnList(first: number, costs: WholeCosts, margin: number): number[] | null {
    const { candidates, potential, leaves } = this;
    for (let slot = first; slot !== NONE; slot = candidates.findEntering(potential, leaves, margin)) {
      const cycle = this.pivot(slot, costs);
      if (cycle) return cycle;
    }
    return null;
  }

  /** Sends all that fits round the cycle that the entering arc closes, and swaps it for an arc that blocks. */
  private pivot(slot: number, costs: WholeCosts): number[] | null {
    const { tree, candidates } = this;
    const { parent, size, roomUp, roomDown, potential } = tree;
    const entering = candidates.arc[slot];
    const from = candidates.tail[slot];
    const to = candidates.head[slot];
    const room = capacityOf(this.network, unsigned(entering));

    // Flow runs from the apex down to `from`, and from `to` up to the apex. The last arc to block it leaves.
    let falling = from;
    let rising = to;
    let fallingRoom = Infinity;
    let risingRoom = Infinity;
    let fallingBlock = NONE;
    let risingBlock = NONE;
    while (falling !== rising) {
      if (size[falling] < size[rising]) {
        if (roomDown[falling] < fallingRoom) {
          fallingRoom = roomDown[falling];
          fallingBlock = falling;
        }
        falling = parent[falling];
      } else {
        if (roomUp[rising] <= risingRoom) {
          risingRoom = roomUp[rising];
          risingBlock = rising;
        }
        rising = parent[rising];
      }
    }
    const apex = rising;
    const moved = Math.min(fallingRoom, room, risingRoom);
    if (moved === Infinity) return [...this.pathUp(from, apex).reverse(), entering, ...this.pathUp(to, apex)];
    if (moved > 0) {
      this.sendUp(from, apex, -moved);
      this.sendUp(to, apex, moved);
    }

    const { leaves } = this;
    const gap = leaves ? leaves.potentialOf(from) - leaves.potentialOf(to) : potential[from] - potential[to];
    const reduced = candidates.cost[slot] + gap;
    if (moved === risingRoom) {
      this.replace(slot, ~tree.arc[risingBlock], costs);
      this.rehang(risingBlock, to, from, apex, reduced);
      this.join(to, ~entering, moved, room - moved);
    } else if (moved === room) {
      this.replace(slot, ~entering, costs);
    } else {
      this.replace(slot, tree.arc[fallingBlock], costs);
      this.rehang(fallingBlock, from, to, apex, -reduced);
      this.join(from, entering, room - moved, moved);
    }
    return null;
  }

  /** Moves the subtree of `top` under `anchor`, by its node `hook`, and adds `change` to its potentials. */
  private rehang(top: number, hook: number, anchor: number, apex: number, change: number): void {
    const { tree, leaves } = this;
    const oldParent = tree.parent[top];
    leaves?.takeIn(anchor);
    if (top === hook && leaves?.isAside(hook)) {
      leaves.move(hook, anchor, change);
    } else {
      leaves?.takeIn(hook);
      tree.rehang(top, hook, anchor, apex);
      tree.shiftPotentials(hook, change);
      leaves?.setAside(top);
    }
    leaves?.setAside(oldParent);
  }

  private sendUp(start: number, apex: number, units: number): void {
    const { parent, roomUp, roomDown } = this.tree;
    for (let node = start; node !== apex; node = parent[node]) {
      roomUp[node] -= units;
      roomDown[node] += units;
    }
  }

  private pathUp(start: number, apex: number): number[] {
    const arcs: number[] = [];
    for (let node = start; node !== apex; node = this.tree.parent[node]) arcs.push(unsigned(this.tree.arc[node]));
    return arcs;
  }

  /** Gives the entering arc's slot to the leaving arc. An artificial arc leaves for good. */
  private replace(slot: number, leaving: number, costs: WholeCosts): void {
    const entering = this.candidates.arc[slot];
    if (entering < 0) this.full.delete(~entering);
    if (unsigned(leaving) === ARTIFICIAL) return this.candidates.remove(slot, costs);
    if (leaving < 0) this.full.add(~leaving);
    this.taken[unsigned(leaving)] = leaving < 0 ? 1 : 0;
    this.candidates.put(slot, leaving, costs);
  }

  private join(node: number, arc: number, roomUp: number, roomDown: number): void {
    this.tree.setArc(node, arc, roomUp, roomDown);
    this.taken[unsigned(arc)] = 1;
  }

  /** A detour through the root costs more than any real path, so it is used only as a last resort. */
  private detourFor(costs: WholeCosts): number {
    return (costs.largest || 1) * (this.tree.root + 1);
  }

  private setPotentials(costs: WholeCosts): void {
    const { root, next, parent, arc, potential } = this.tree;
    const detour = this.detourFor(costs);
    this.leaves?.takeAllIn();
    potential[root] = 0;
    for (let node = next[root]; node !== root; node = next[node]) {
      const pointsUp = arc[node] >= 0;
      const ifArtificial = pointsUp ? 0 : detour;
      const cost = unsigned(arc[node]) === ARTIFICIAL ? ifArtificial : costs.at(unsigned(arc[node]));
      potential[node] = potential[parent[node]] + (pointsUp ? -cost : cost);
    }
    this.leaves?.setAllAside();
  }
}
