import { headOf, type Network, tailOf } from "../network/network";
import { BestArcs, type CandidateList } from "./candidateList";
import type { LargerSide } from "./largerSide";
import { NONE } from "./spanningTree";
import type { WholeCosts } from "./wholeCosts";

/** How many more arcs a node lists each time that the number of its arcs doubles. Tuned on the benchmark. */
const ARCS_PER_DOUBLING = 0.6;
/** How many arcs each of the few nodes outside a larger side lists. */
const ARCS_OUTSIDE_LARGER_SIDE = 14;
/**
 * Where all rows prefer the same columns, a round gets only a few of them off their artificial arcs. So after this many
 * rounds, all arcs that would do so count as equal. A larger side has its arcs already, and stays patient.
 */
const PATIENT_ROUNDS = 3;

/**
 * Prices the whole network, and picks each node's best arcs for the next round of pivots. An arc at a node of the
 * larger side is left to that end, so that the few other nodes pick among the arcs that join them.
 */
export class Pricing {
  private readonly bestArcs: BestArcs;
  /** By node: 1 if the other end of its arcs may not pick them. */
  private readonly hasPriority: Uint8Array;
  private rounds: number = 0;
  /** Reduced costs below this all rank alike. */
  private floor: number = -Infinity;

  /** Arcs that are `taken` are never picked. */
  constructor(
    private readonly network: Network,
    private readonly largerSide: LargerSide | null,
    private readonly potential: Float64Array,
    private readonly taken: Uint8Array,
  ) {
    this.bestArcs = new BestArcs(widthsOf(network, largerSide));
    this.hasPriority = largerSide?.has ?? new Uint8Array(network.balance.length);
  }

  /** How many arcs `list` may add. */
  get most(): number {
    return this.bestArcs.arcs.length;
  }

  /** If any arc pays, one of those that this adds does. `detour` is the cost of an artificial arc. */
  list(candidates: CandidateList, costs: WholeCosts, detour: number): void {
    this.rounds++;
    const isPatient = this.rounds <= PATIENT_ROUNDS || this.largerSide !== null;
    this.floor = isPatient ? -Infinity : -detour / 2;
    this.setBars(costs);
    this.priceListed(costs);
    if (this.largerSide) this.leaveTableToLargerSide(this.largerSide);
    for (let row = 0; row < this.network.rows; row++) this.priceRow(row, costs);
    this.addCandidates(candidates, costs);
  }

  /** Starts each bar at the worst of the node's last candidates, which spares most insertions, and always above 0. */
  private setBars(costs: WholeCosts): void {
    const { network, bestArcs, potential } = this;
    const { arcs, first } = bestArcs;
    for (let node = 0; node < bestArcs.bar.length; node++) {
      let worst = arcs[first[node]] === NONE ? Infinity : 0;
      for (let slot = first[node]; slot < first[node + 1] && arcs[slot] !== NONE; slot++) {
        const arc = arcs[slot];
        worst = Math.max(worst, costs.at(arc) + potential[tailOf(network, arc)] - potential[headOf(network, arc)]);
      }
      bestArcs.reset(node, worst + 0.5);
    }
  }

  /** Closes the bars on the table's other side, which spares the scan their cells. */
  private leaveTableToLargerSide({ takes, has }: LargerSide): void {
    const { rows, columns } = this.network;
    const first = takes ? 0 : rows;
    const end = takes ? rows : rows + columns;
    for (let node = first; node < end; node++) if (has[node] === 0) this.bestArcs.bar[node] = -Infinity;
  }

  /** A cell is offered to both its ends, since a bar that is closed keeps it from the end that may not pick it. */
  private priceRow(row: number, costs: WholeCosts): void {
    const { unscaled, scale } = costs;
    const { potential, floor, taken, bestArcs } = this;
    const { bar } = bestArcs;
    const { rows, columns } = this.network;
    const end = rows + columns;
    const offset = row * columns - rows;
    const lowered = potential[row] - costs.slack;
    for (let to = rows; ; to++) {
      to = nextUnderBar(unscaled, scale, potential, bar, row, lowered, offset, to, end);
      if (to === end) return;
      const arc = (offset + to) | 0;
      const key = keyOf(arc, costs.at(arc) + potential[row] - potential[to], floor);
      if (key < bar[row] && taken[arc] === 0) bestArcs.keep(row, arc, key);
      if (key < bar[to] && taken[arc] === 0) bestArcs.keep(to, arc, key);
    }
  }

  private priceListed(costs: WholeCosts): void {
    const { rows, columns, tail, head } = this.network;
    const firstArc = rows * columns;
    for (let index = 0; ; index++) {
      index = this.nextListed(costs, firstArc, index);
      if (index === tail.length) return;
      this.offer(firstArc + index, tail[index], head[index], costs);
    }
  }

  /** The next listed arc that may beat the bar of an end that can pick it. */
  private nextListed({ unscaled, scale, slack }: WholeCosts, firstArc: number, first: number): number {
    const { potential, hasPriority, taken } = this;
    const { bar } = this.bestArcs;
    const { tail, head } = this.network;
    let index = first;
    for (; index < tail.length; index++) {
      const from = tail[index];
      const to = head[index];
      const arc = (firstArc + index) | 0;
      const least = unscaled[arc] * scale + potential[from] - potential[to] - slack;
      const beatsBar = least < bar[to] || (hasPriority[to] <= hasPriority[from] && least < bar[from]);
      if (beatsBar && taken[arc] === 0) break;
    }
    return index;
  }

  private offer(arc: number, from: number, to: number, costs: WholeCosts): void {
    const { bestArcs, hasPriority, potential, floor } = this;
    if (this.taken[arc] !== 0) return;
    const reduced = costs.at(arc) + potential[from] - potential[to];
    const key = keyOf(arc, reduced, floor);
    if (key < bestArcs.bar[from] && hasPriority[from] >= hasPriority[to]) bestArcs.keep(from, arc, key);
    if (key < bestArcs.bar[to] && hasPriority[to] >= hasPriority[from]) bestArcs.keep(to, arc, key);
  }

  /** An arc can be among the best of both its ends, and must be listed once. */
  private addCandidates(candidates: CandidateList, costs: WholeCosts): void {
    const { taken } = this;
    const { arcs } = this.bestArcs;
    const first = candidates.count;
    // In strides, each block of the list has some of the few arcs outside the larger side.
    const stride = this.largerSide ? Math.ceil(Math.sqrt(arcs.length)) : 1;
    for (let start = 0; start < stride; start++) {
      for (let slot = start; slot < arcs.length; slot += stride) {
        const arc = arcs[slot];
        if (arc === NONE || taken[arc] !== 0) continue;
        taken[arc] = 1;
        candidates.add(arc, costs);
      }
    }
    for (let slot = first; slot < candidates.count; slot++) taken[candidates.arc[slot]] = 0;
  }
}

/**
 * The solver's hottest loop: the next column, from `first` on, whose cell may beat its row's bar or its own.
 * The cell in column `to` is arc `offset + to`. The loop makes no calls, so that its arrays stay in registers.
 */
function nextUnderBar(
  unscaled: Float64Array,
  scale: number,
  potential: Float64Array,
  bar: Float64Array,
  row: number,
  rowPotential: number,
  offset: number,
  first: number,
  end: number,
): number {
  const rowBar = bar[row];
  let to = first;
  for (; to < end; to++) {
    const reduced = unscaled[(offset + to) | 0] * scale + rowPotential - potential[to];
    if (reduced < rowBar || reduced < bar[to]) break;
  }
  return to;
}

/** By node, how many arcs it picks. */
function widthsOf({ balance, rows, cost }: Network, largerSide: LargerSide | null): Uint8Array {
  const usual = Math.round(ARCS_PER_DOUBLING * Math.log2(2 + cost.length / balance.length));
  const widths = new Uint8Array(balance.length).fill(usual);
  if (!largerSide) return widths;
  const onLargerSide = Math.max(rows > 0 ? 2 : 1, usual - 1);
  for (let node = 0; node < widths.length; node++)
    widths[node] = largerSide.has[node] ? onLargerSide : ARCS_OUTSIDE_LARGER_SIDE;
  return widths;
}

/** Costs are whole, so a fraction only breaks ties. Without it every row would pick the same columns. */
function keyOf(arc: number, reduced: number, floor: number): number {
  return (reduced > floor ? reduced : floor) + scatter(arc);
}

/** A fixed fraction in [0, 0.5) that looks random. */
function scatter(arc: number): number {
  const mixed = Math.imul(arc, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 12) / 2 ** 21;
}
