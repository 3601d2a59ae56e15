// Planners' networks are lopsided: a few plants and hubs, and many customers. Or many farms and a few dairies.
import { NO_LANE } from "../../model/model";
import { type FlowList, flowsOn, headOf, type Network, tailOf } from "../network/network";
import { NONE } from "./spanningTree";

/** This share of the nodes on one side leaves few that can have children in the tree. */
const LARGER_SHARE = 0.75;
/** A node with this many times the usual number of arcs is a hub, even if it has a quantity of its own. */
const BUSY = 4;

/** The nodes that take goods in, or those that send them, where they are nearly all. */
export interface LargerSide {
  readonly takes: boolean;
  /** By node: 1 if it is on that side. */
  readonly has: Uint8Array;
}

export function findLargerSide(network: Network): LargerSide | null {
  const { balance, cost } = network;
  const takes = countWithSign(balance, -1) >= LARGER_SHARE * balance.length;
  if (!takes && countWithSign(balance, 1) < LARGER_SHARE * balance.length) return null;
  const mostArcs = (BUSY * cost.length) / balance.length;
  const arcsAt = countListedArcs(network);
  const has = new Uint8Array(balance.length);
  for (let node = 0; node < has.length; node++) {
    const isOnThatSide = takes ? balance[node] < 0 : balance[node] > 0;
    if (isOnThatSide && arcsAt[node] <= mostArcs) has[node] = 1;
  }
  return { takes, has };
}

function countWithSign(balance: Float64Array, sign: number): number {
  let count = 0;
  for (let node = 0; node < balance.length; node++) if (sign * balance[node] > 0) count++;
  return count;
}

function countListedArcs({ balance, tail, head }: Network): Int32Array {
  const arcsAt = new Int32Array(balance.length);
  for (let index = 0; index < tail.length; index++) {
    arcsAt[tail[index]]++;
    arcsAt[head[index]]++;
  }
  return arcsAt;
}

/**
 * A crash basis: each node of the larger side uses its cheapest arc, as if the other end had no limit. Those other ends
 * are not on that side, so the arcs form a forest. Most are kept, which spares a pivot each.
 */
export function crashBasis(network: Network, largerSide: LargerSide): FlowList {
  const cheapest = new CheapestArcs(network, largerSide);
  for (let row = 0; row < network.rows; row++) cheapest.offerRow(row);
  cheapest.offerListed();
  const memberOf = largerSide.takes ? headOf : tailOf;
  return flowsOn(cheapest.found(), (arc) => Math.abs(network.balance[memberOf(network, arc)]));
}

/** For each node of the larger side, the cheapest arc that can carry its whole quantity without being full. */
class CheapestArcs {
  private readonly arc: Int32Array;
  private readonly least: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly largerSide: LargerSide,
  ) {
    this.arc = new Int32Array(network.balance.length).fill(NONE);
    this.least = new Float64Array(network.balance.length).fill(NO_LANE);
  }

  offerRow(row: number): void {
    const { rows, columns } = this.network;
    for (let column = 0; column < columns; column++) this.offer(row * columns + column, row, rows + column);
  }

  offerListed(): void {
    const { rows, columns, tail, head } = this.network;
    for (let index = 0; index < tail.length; index++) this.offer(rows * columns + index, tail[index], head[index]);
  }

  found(): Int32Array {
    const { arc } = this;
    let count = 0;
    for (let node = 0; node < arc.length; node++) if (arc[node] !== NONE) arc[count++] = arc[node];
    return arc.subarray(0, count);
  }

  private offer(arc: number, from: number, to: number): void {
    const { balance, cost, capacity } = this.network;
    const { takes, has } = this.largerSide;
    const member = takes ? to : from;
    const other = takes ? from : to;
    if (cost[arc] >= this.least[member] || has[member] === 0 || has[other] === 1) return;
    if (capacity !== null && capacity[arc] <= Math.abs(balance[member])) return;
    this.least[member] = cost[arc];
    this.arc[member] = arc;
  }
}
