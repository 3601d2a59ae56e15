import type { SheetAddress } from "../../../base/address";
import type { Book, BookCell } from "../book";
import type { Budget } from "../limits";
import {
  areasOf,
  type ErrorValue,
  isErrorValue,
  Matrix,
  sameSize,
  type Scalar,
  type Size,
  toAmount,
  toConstant,
  type Value,
} from "../values";

/** Ranges of one shape that are multiplied cell by cell. */
export type RangeProduct = readonly SheetAddress[];

/** What the functions need of the workbook, and keep between calls. */
export interface CallContext {
  readonly book: Book;
  readonly budget: Budget;
  /** By range, where each of its values stands. */
  readonly indexes: Map<string, Map<string, number[]>>;
  /** By variable, a cell of text that SUMPRODUCT took for its coefficient. */
  readonly textTakenAsZero: Map<number, SheetAddress>;
  /** Those met so far. */
  readonly products: RangeProduct[];
  /** The variables that were counted as numbers, which a blank cell is not until it has been filled. */
  readonly counted: Set<number>;
  rangeAt(address: SheetAddress): Matrix;
}

/** A call of a function. Arguments are worked out only when they are asked for. */
export interface Call {
  readonly name: string;
  readonly count: number;
  readonly place: BookCell;
  readonly context: CallContext;
  /** Whether the argument was given. */
  has(index: number): boolean;
  /** An argument that may be a range. */
  value(index: number): Value;
  /** An argument that is worked out on whole arrays, in any formula. */
  array(index: number): Value;
  /** An argument that is one value, or an array of them to apply the function to. */
  operand(index: number): Value;
  evaluateText(text: string): Value;
}

export type SheetFunction = (call: Call) => Value;
export type SheetFunctions = Readonly<Record<string, SheetFunction>>;

export function allArguments(call: Call, how: "value" | "array" | "operand", first: number = 0): Value[] {
  return Array.from({ length: call.count - first }, (_, index) => call[how](first + index));
}

export function noteProduct({ products }: CallContext, factors: readonly Value[]): void {
  const ranges = factors.filter((factor): factor is Matrix => factor instanceof Matrix && factor.address !== undefined);
  if (ranges.length > 1 && ranges.every((range) => sameSize(range, ranges[0])))
    products.push(ranges.flatMap(({ address }) => address ?? []));
}

/** Goes through a block row by row, until `visit` gives an error. */
export function eachCell(
  { context }: Call,
  { height, width }: Size,
  visit: (row: number, column: number) => ErrorValue | void,
): ErrorValue | undefined {
  context.budget.spendSteps(height * width);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const error = visit(row, column);
      if (error) return error;
    }
  }
  return undefined;
}

/** The same for all the areas of these values, as far as they are used. */
export function eachCellIn(
  call: Call,
  values: readonly Value[],
  visit: (area: Matrix, row: number, column: number) => ErrorValue | void,
): ErrorValue | undefined {
  for (const area of values.flatMap(areasOf)) {
    const error = eachCell(call, area.used, (row, column) => visit(area, row, column));
    if (error) return error;
  }
  return undefined;
}

/** A position or a count, which must not follow the changing cells. */
export function toWhole({ name }: Call, cell: Scalar): number | ErrorValue {
  const number = toAmount(toConstant(cell, `tells ${name} where to look by`));
  return isErrorValue(number) ? number : Math.trunc(number as number);
}
