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
