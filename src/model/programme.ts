// A linear or integer programme, as plain data that can cross to a worker.
import { lastOf } from "../base/collections";

/** Sums of variables times coefficients, each between two limits. */
export interface Rows {
  /** Row r has the terms from starts[r] up to starts[r + 1]. */
  readonly starts: Int32Array;
  readonly variables: Int32Array;
  readonly coefficients: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Rows that are stated, and switched off, together. */
export interface RowGroup extends Rows {
  /** Whether the variables in its rows must be whole. */
  readonly integer: boolean;
}

/** A variable has no bounds of its own: they are rows of one term. */
export interface Programme {
  readonly goal: "min" | "max";
  /** By variable. */
  readonly cost: Float64Array;
  readonly offset: number;
  readonly groups: readonly RowGroup[];
}

export interface RowId {
  readonly group: number;
  readonly row: number;
}

export interface SearchProgress {
  /** Null until there is one. */
  readonly best: number | null;
  readonly bound: number | null;
  readonly seconds: number;
}

export interface BestValues {
  readonly kind: "plan";
  readonly status: "optimal" | "feasible";
  readonly values: Float64Array;
  readonly total: number;
  /** No plan is better than this. */
  readonly bound: number;
}

export interface ConflictingRows {
  readonly kind: "conflict";
  /** No values meet all of these rows. */
  readonly rows: readonly RowId[];
  /** Whether each of them is needed for that. False if time ran out. */
  readonly isMinimal: boolean;
}

export interface Unbounded {
  readonly kind: "unbounded";
  /** One that improves the total without end. */
  readonly variable: number;
}

export type Answer = BestValues | ConflictingRows | Unbounded;

export class RowsBuilder {
  private readonly starts: number[] = [0];
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private variables: Int32Array;
  private coefficients: Float64Array;

  /** Knowing how many terms there will be saves copying them. */
  constructor(terms: number = 64) {
    this.variables = new Int32Array(terms);
    this.coefficients = new Float64Array(terms);
  }

  add(variables: ArrayLike<number>, coefficients: ArrayLike<number>, lower: number, upper: number): void {
    const start = lastOf(this.starts);
    const end = start + variables.length;
    if (end > this.variables.length) this.grow(2 * end);
    this.variables.set(variables, start);
    this.coefficients.set(coefficients, start);
    this.starts.push(end);
    this.lower.push(lower);
    this.upper.push(upper);
  }

  copy(rows: Rows, row: number): void {
    const start = rows.starts[row];
    const end = rows.starts[row + 1];
    this.add(
      rows.variables.subarray(start, end),
      rows.coefficients.subarray(start, end),
      rows.lower[row],
      rows.upper[row],
    );
  }

  finish(): Rows {
    const terms = lastOf(this.starts);
    return {
      starts: Int32Array.from(this.starts),
      variables: this.variables.subarray(0, terms),
      coefficients: this.coefficients.subarray(0, terms),
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
    };
  }

  private grow(size: number): void {
    const { variables, coefficients } = this;
    this.variables = new Int32Array(size);
    this.coefficients = new Float64Array(size);
    this.variables.set(variables);
    this.coefficients.set(coefficients);
  }
}

/** The same bounds on each of these variables. */
export function boundsOn(variables: Int32Array, lower: number, upper: number): Rows {
  const { length } = variables;
  const starts = new Int32Array(length + 1);
  for (let row = 0; row <= length; row++) starts[row] = row;
  return {
    starts,
    variables,
    coefficients: new Float64Array(length).fill(1),
    lower: new Float64Array(length).fill(lower),
    upper: new Float64Array(length).fill(upper),
  };
}

export const NO_ROWS: RowGroup = { ...boundsOn(new Int32Array(0), 0, 0), integer: false };

/** The programme with only these rows, which keep their order within each group. */
export function withOnly(programme: Programme, rows: readonly RowId[]): Programme {
  const builders = programme.groups.map(() => new RowsBuilder());
  for (const { group, row } of rows) builders[group].copy(programme.groups[group], row);
  const groups = programme.groups.map(({ integer }, group) => ({ ...builders[group].finish(), integer }));
  return { ...programme, groups };
}
