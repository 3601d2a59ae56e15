// Each of Solver's relations as rows of a programme, and the signs that one no longer says what its author meant.
import { formatAddress, heightOf, type SheetAddress, widthOf } from "../base/address";
import { cleanSum, total } from "../base/decimals";
import { countOf, formatNumber } from "../base/phrases";
import { standingOf } from "../model/check/rows";
import type { Finding } from "../model/outcome";
import { boundsOn, type RowGroup, RowsBuilder } from "../model/programme";
import type { Bound } from "../reading/cells/cellKinds";
import { numbersUpTo } from "../reading/cells/cells";
import type { Book } from "./formulas/book";
import { type Amount, constantOf, Linear, Sum } from "./formulas/linear";
import { broken } from "./formulas/refusal";
import { amountFor, cellFor, cellOnLeft, type Constraint, type Operand } from "./model";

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

export function integerRows(variables: readonly number[], relation: "integer" | "binary"): RowGroup {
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
  const variables = new Int32Array(count).map((_, variable) => variable);
  return { ...boundsOn(variables, 0, Infinity), integer: false };
}

/** Solver pairs cells in order, so a row may stand against a column. */
export function refuseUnlessPaired(left: Operand, right: Operand, subject: string): void {
  const [first] = left.areas;
  const [second = first] = right.areas;
  const counts = [left.amounts.length, right.amounts.length];
  const areBlocks = [first, second].every((area) => heightOf(area) > 1 && widthOf(area) > 1);
  if (counts.includes(1) || (counts[0] === counts[1] && (!areBlocks || widthOf(first) === widthOf(second)))) return;
  throw broken(
    `${subject} compares ${countOf(counts[0], "cell")} in ${formatAddress(first)} with ${formatNumber(counts[1])} in another shape, in ${formatAddress(second)}. Give both sides the same shape in Solver.`,
    first,
  );
}

/** The rows in which neither side follows the changing cells. */
function idleRows({ left, right }: Constraint): number[] {
  if (!right) return [];
  const isConstant = (operand: Operand, row: number): boolean => typeof amountFor(operand, row) === "number";
  return [...left.amounts.keys()].filter((row) => isConstant(left, row) && isConstant(right, row));
}

function cellsOf({ left, right }: Constraint, row: number): SheetAddress[] {
  const sides = right ? [left, right] : [left];
  return sides.flatMap((side) => cellFor(side, row) ?? []);
}

function isComputed(book: Book, cell: SheetAddress): boolean {
  return book.sheetOf(cell).computerOf(cell.top, cell.left) !== undefined;
}

/** Two cells without formulas that fail their constraint: one of them has lost its total. */
export function refuseIfTypedOver(book: Book, constraint: Constraint): void {
  for (const row of idleRows(constraint)) {
    if (standingOf(constraint.rows, row, []) !== "broken") continue;
    const cells = cellsOf(constraint, row);
    if (cells.some((cell) => isComputed(book, cell))) continue;
    const names = cells.map((cell) => formatAddress(cell)).join(" against ");
    const blank = cells.find((cell) => book.cellAt(cell) === null);
    throw broken(
      `Solver's constraint on ${names} fails whatever the plan, since no formula stands there. Put back the total that was lost.`,
      blank ?? cells[0],
    );
  }
}

/** A total that was typed over leaves its limit without effect. Formulas that add up no lanes are no such sign. */
export function doubtIfIdle(book: Book, constraint: Constraint): Finding[] {
  const rows = idleRows(constraint);
  const isSuspect = (row: number): boolean => {
    const cells = cellsOf(constraint, row);
    const isSpacer = cells.every((cell) => book.cellAt(cell) === null);
    return !isSpacer && !cells.some((cell) => isComputed(book, cell));
  };
  const row = rows.length === constraint.left.amounts.length ? rows[0] : rows.find(isSuspect);
  if (row === undefined) return [];
  const address = cellOnLeft(constraint.left, row);
  const message = `Solver constrains ${formatAddress(address)}, but neither it nor its limit follows the changing cells, so the plan cannot affect it. Check its formula.`;
  return [{ address, message }];
}
