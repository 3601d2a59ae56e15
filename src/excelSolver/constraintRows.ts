// Each of Solver's relations as rows of a programme.
import { cleanSum, total } from "../base/decimals";
import { boundsOn, type RowGroup, RowsBuilder } from "../model/programme";
import type { Bound } from "../reading/cells/cellKinds";
import { numbersUpTo } from "../reading/cells/cells";
import { type Amount, constantOf, Linear, Sum } from "./formulas/linear";
import { amountFor, type Operand } from "./model";

export function comparisonRows(left: Operand, bound: Bound, right: Operand): RowGroup {
  const termsIn = (amount: Amount): number => (amount instanceof Linear ? amount.variables.length : 0);
  const builder = new RowsBuilder(total(left.amounts.map(termsIn)));
  for (let row = 0; row < Math.max(left.amounts.length, right.amounts.length); row++) {
    const first = amountFor(left, row);
    const second = amountFor(right, row);
    const terms = typeof second === "number" ? first : new Sum().add(first).add(second, -1).finish();
    const start = constantOf(first);
    const limit = start === 0 ? constantOf(second) : cleanSum([constantOf(second), -start]);
    builder.add(
      terms instanceof Linear ? terms.variables : [],
      terms instanceof Linear ? terms.coefficients : [],
      bound === "atmost" ? -Infinity : limit,
      bound === "atleast" ? Infinity : limit,
    );
  }
  return { ...builder.finish(), integer: false };
}

export function wholeRows(variables: readonly number[], relation: "integer" | "binary"): RowGroup {
  const isBinary = relation === "binary";
  return { ...boundsOn(Int32Array.from(variables), isBinary ? 0 : -Infinity, isBinary ? 1 : Infinity), integer: true };
}

/** The cells take the numbers from 1 up, each once. A flag for each cell and number, from `firstFlag` on, says which. */
export function differentRows(variables: readonly number[], firstFlag: number): RowGroup {
  const { length } = variables;
  const builder = new RowsBuilder();
  const ones = variables.map(() => 1);
  for (const [place, variable] of variables.entries()) {
    const ownFlags = numbersUpTo(length, firstFlag + place * length);
    const flagsOfNumber = variables.map((_, cell) => firstFlag + cell * length + place);
    builder.add([variable, ...ownFlags], [-1, ...numbersUpTo(length, 1)], 0, 0);
    builder.add(ownFlags, ones, 1, 1);
    builder.add(flagsOfNumber, ones, 1, 1);
    for (const flag of ownFlags) builder.add([flag], [1], 0, 1);
  }
  return { ...builder.finish(), integer: true };
}

export function nonNegativeRows(count: number): RowGroup {
  const variables = new Int32Array(count);
  for (let variable = 0; variable < count; variable++) variables[variable] = variable;
  return { ...boundsOn(variables, 0, Infinity), integer: false };
}
