import { clean, noNegativeZero, total } from "../../base/decimals";
import { goalSign } from "../../model/options";
import { type Programme, type RowId, type Rows, RowsBuilder } from "../../model/programme";
import { UNLIMITED } from "../../model/rules";

const ROUNDING = 1e-9;

/** A programme as engines take it: to be minimised, with bounds on its variables, and one list of rows. */
export interface Flat {
  readonly cost: Float64Array;
  readonly offset: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** By variable, 1 if it must be an integer. */
  readonly integer: Int32Array;
  readonly rows: Rows;
}

export interface Flattened extends Flat {
  /** By row, where it stands in the programme. */
  readonly origins: readonly RowId[];
}

/** Null where single rows already rule out all values. */
export function flatten(programme: Programme): Flattened | null {
  const count = programme.cost.length;
  const lower = new Float64Array(count).fill(-Infinity);
  const upper = new Float64Array(count).fill(Infinity);
  const integer = new Int32Array(count);
  const origins: RowId[] = [];
  for (const [group, rows] of programme.groups.entries()) {
    if (rows.integer) for (const variable of rows.variables) integer[variable] = 1;
    const sums = takeBounds(rows, lower, upper);
    if (!sums) return null;
    for (const row of sums) origins.push({ group, row });
  }
  if (!settleBounds(lower, upper, integer)) return null;
  const lengthOf = ({ group, row }: RowId): number =>
    programme.groups[group].starts[row + 1] - programme.groups[group].starts[row];
  const builder = new RowsBuilder(total(origins.map(lengthOf)));
  for (const { group, row } of origins) builder.copy(programme.groups[group], row);
  const sign = goalSign(programme);
  const cost = sign > 0 ? programme.cost : programme.cost.map((each) => -each);
  return { cost, offset: sign * programme.offset, lower, upper, integer, rows: builder.finish(), origins };
}

/** Narrows the bounds by the rows of one term, and gives the rows of several. Null if a row of none cannot hold. */
function takeBounds(rows: Rows, least: Float64Array, most: Float64Array): number[] | null {
  const { starts, variables, coefficients, lower, upper } = rows;
  const sums: number[] = [];
  for (let row = 0; row < lower.length; row++) {
    const start = starts[row];
    const terms = starts[row + 1] - start;
    if (terms === 0 && (lower[row] > ROUNDING || upper[row] < -ROUNDING)) return null;
    if (terms > 1 && (lower[row] > -UNLIMITED || upper[row] < UNLIMITED)) sums.push(row);
    if (terms !== 1) continue;
    const variable = variables[start];
    const coefficient = coefficients[start];
    const floor = quotient(coefficient > 0 ? lower[row] : upper[row], coefficient);
    const ceiling = quotient(coefficient > 0 ? upper[row] : lower[row], coefficient);
    if (floor > least[variable]) least[variable] = floor;
    if (ceiling < most[variable]) most[variable] = ceiling;
  }
  return sums;
}

/** What people type for "unlimited" is no limit. */
export function quotient(limit: number, coefficient: number): number {
  if (Math.abs(limit) >= UNLIMITED) return limit > 0 === coefficient > 0 ? Infinity : -Infinity;
  return coefficient === 1 ? limit : clean(limit / coefficient);
}

/** Makes the bounds of integer variables whole. False if some variable is left with no value. */
function settleBounds(lower: Float64Array, upper: Float64Array, integer: Int32Array): boolean {
  for (let variable = 0; variable < lower.length; variable++) {
    if (integer[variable]) {
      lower[variable] = noNegativeZero(Math.ceil(lower[variable] - ROUNDING));
      upper[variable] = Math.floor(upper[variable] + ROUNDING);
    }
    if (lower[variable] <= upper[variable]) continue;
    if (!(lower[variable] - upper[variable] <= ROUNDING)) return false;
    upper[variable] = lower[variable];
  }
  return true;
}
