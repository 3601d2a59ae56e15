import { NO_LANE } from "../../model/model";
import { capacityOf, type FlowList, headOf, type Network, tailOf } from "./network";

/**
 * The changes that a flow allows. Move 2a adds to arc a, and move 2a + 1 takes from it.
 * Only moves with room are listed at their nodes.
 */
export class Residual {
  readonly nodeCount: number;
  private readonly lists: Map<boolean, { first: Int32Array; moves: Int32Array }> = new Map();
  private readonly flow: Float64Array;

  constructor(
    private readonly network: Network,
    { arcs, units }: FlowList,
    private readonly noise: number,
  ) {
    this.nodeCount = network.balance.length;
    this.flow = new Float64Array(network.cost.length);
    arcs.forEach((arc, index) => (this.flow[arc] = units[index]));
  }

  start(move: number): number {
    return move & 1 ? headOf(this.network, move >> 1) : tailOf(this.network, move >> 1);
  }

  end(move: number): number {
    return this.start(move ^ 1);
  }

  cost(move: number): number {
    return move & 1 ? -this.network.cost[move >> 1] : this.network.cost[move >> 1];
  }

  room(move: number): number {
    const arc = move >> 1;
    if (this.network.cost[arc] === NO_LANE) return 0;
    const room = move & 1 ? this.flow[arc] : capacityOf(this.network, arc) - this.flow[arc];
    return room > this.noise ? room : 0;
  }

  /** The moves that leave a node or, `backwards`, those that reach it. */
  movesAt(node: number, backwards: boolean): Int32Array {
    const { first, moves } = this.lists.get(backwards) ?? this.index(backwards);
    return moves.subarray(first[node], first[node + 1]);
  }

  private index(backwards: boolean): { first: Int32Array; moves: Int32Array } {
    const nodeOf = (move: number): number => (backwards ? this.end(move) : this.start(move));
    const first = new Int32Array(this.nodeCount + 1);
    const moveCount = 2 * this.flow.length;
    for (let move = 0; move < moveCount; move++) if (this.room(move) > 0) first[nodeOf(move)]++;
    for (let node = 0; node < this.nodeCount; node++) first[node + 1] += first[node];
    const moves = new Int32Array(first[this.nodeCount]);
    for (let move = moveCount - 1; move >= 0; move--) if (this.room(move) > 0) moves[--first[nodeOf(move)]] = move;
    this.lists.set(backwards, { first, moves });
    return { first, moves };
  }
}
