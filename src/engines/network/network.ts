/** A minimum-cost flow problem in whole units. An arc that costs NO_LANE is absent. */
export interface Network {
  /** By node: what must leave it, less what must arrive. */
  readonly balance: Float64Array;
  /** The first arcs form a table, whose ends need no memory: row by row, from node row to node rows + column. */
  readonly rows: number;
  readonly columns: number;
  /** The ends of the arcs after the table. */
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
  /** Null when no arc has a limit. */
  readonly capacity: Float64Array | null;
}

export function tailOf({ rows, columns, tail }: Network, arc: number): number {
  return arc < rows * columns ? (arc / columns) | 0 : tail[arc - rows * columns];
}

export function headOf({ rows, columns, head }: Network, arc: number): number {
  return arc < rows * columns ? rows + (arc % columns) : head[arc - rows * columns];
}

export function capacityOf({ capacity }: Network, arc: number): number {
  return capacity ? capacity[arc] : Infinity;
}

/** Units by arc. Arcs that are left out carry nothing. */
export type Flows = Map<number, number>;

/** The arcs that carry something, in rising order, and the units on each. */
export interface FlowList {
  readonly arcs: Int32Array;
  readonly units: Float64Array;
}

export const NO_FLOWS: FlowList = { arcs: new Int32Array(0), units: new Float64Array(0) };

/** Sorts `arcs` in place. */
export function flowsOn(arcs: Int32Array, unitsOn: (arc: number) => number): FlowList {
  arcs.sort();
  const units = new Float64Array(arcs.length);
  for (let index = 0; index < arcs.length; index++) units[index] = unitsOn(arcs[index]);
  return { arcs, units };
}

export function toFlowList(byArc: ReadonlyMap<number, number>): FlowList {
  const used = [...byArc.keys()].filter((arc) => byArc.get(arc) !== 0);
  return flowsOn(Int32Array.from(used), (arc) => byArc.get(arc)!);
}

/** The units on each of `count` arcs in a row, from `first` on. */
export function unitsOnRun({ arcs, units }: FlowList, first: number, count: number): Float64Array {
  const run = new Float64Array(count);
  for (let index = arcs.length - 1; index >= 0 && arcs[index] >= first; index--) {
    if (arcs[index] < first + count) run[arcs[index] - first] = units[index];
  }
  return run;
}
