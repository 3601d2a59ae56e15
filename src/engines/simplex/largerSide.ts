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
export function crashBasis(network: Network, { takes, has }: LargerSide): FlowList {
  const { balance, rows, columns, tail, head, cost, capacity } = network;
  // For each node of the larger side, the cheapest arc that can carry its whole quantity without being full.
  const cheapest = new Int32Array(balance.length).fill(NONE);
  const least = new Float64Array(balance.length).fill(NO_LANE);
  const offer = (arc: number, from: number, to: number): void => {
    const member = takes ? to : from;
    const other = takes ? from : to;
    if (cost[arc] >= least[member] || has[member] === 0 || has[other] === 1) return;
    if (capacity !== null && capacity[arc] <= Math.abs(balance[member])) return;
    least[member] = cost[arc];
    cheapest[member] = arc;
  };
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) offer(row * columns + column, row, rows + column);
  for (let index = 0; index < tail.length; index++) offer(rows * columns + index, tail[index], head[index]);
  const arcs = cheapest.filter((arc) => arc !== NONE);
  const memberOf = takes ? headOf : tailOf;
  return flowsOn(arcs, (arc) => Math.abs(balance[memberOf(network, arc)]));
}
