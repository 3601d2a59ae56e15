// The functions that add up, which are linear in what they add.
import { getOrAdd } from "../../../base/collections";
import { type Amount, Linear, Sum } from "../linear";
import { multiply, OPERATORS } from "../operators";
import { beyond, MENDS } from "../refusal";
import {
  addressIn,
  ERRORS,
  isAmount,
  isErrorValue,
  largest,
  Matrix,
  sameSize,
  type Scalar,
  type Size,
  toAmount,
  toConstant,
  toMatrix,
  toScalar,
  Union,
  type Value,
} from "../values";
import type { VariableBlock } from "../variables";
import {
  allArguments,
  type Call,
  eachCell,
  eachCellIn,
  noteProduct,
  type SheetFunction,
  type SheetFunctions,
  toWhole,
} from "./call";

export type Aggregate = (call: Call, amounts: readonly Amount[]) => Scalar;
type Skip = (range: Matrix, row: number, column: number) => boolean;

/** Summarises the numbers among a function's arguments. Text and truth count only where they are given directly. */
function summarise(call: Call, summary: Aggregate, values: readonly Value[], skip?: Skip): Scalar {
  const amounts: Amount[] = [];
  const given = values.map((value) => (value instanceof Matrix || value instanceof Union ? value : toAmount(value)));
  const error = eachCellIn(call, given, (area, row, column) => {
    if (skip?.(area, row, column)) return undefined;
    const cell = area.at(row, column);
    if (isAmount(cell)) amounts.push(cell);
    return isErrorValue(cell) ? cell : undefined;
  });
  return error ?? summary(call, amounts);
}

export function total(_: Call, amounts: readonly Amount[]): Amount {
  if (amounts.length === 1) return amounts[0];
  const sum = new Sum();
  for (const amount of amounts) sum.add(amount);
  return sum.finish();
}

function count({ context }: Call, amounts: readonly Amount[]): number {
  for (const amount of amounts) if (amount instanceof Linear) context.counted.add(amount.variables[0]);
  return amounts.length;
}

export const average: Aggregate = (call, amounts) => OPERATORS["/"](total(call, amounts), count(call, amounts));
const product: Aggregate = (_, amounts) => (amounts.length > 0 ? amounts.reduce(multiply) : 0);

export function overArguments(summary: Aggregate, skip?: Skip): SheetFunction {
  return (call) => summarise(call, summary, allArguments(call, "value"), skip);
}

function plainSum(call: Call): Scalar {
  const parts = allArguments(call, "value").map((value) =>
    value instanceof Matrix && value.block ? sumOfBlock(call, value, value.block) : value,
  );
  return summarise(call, total, parts);
}

/** Most of a large model's terms are in such sums, so they are made without a value for each cell. */
function sumOfBlock({ context }: Call, { height, width }: Size, { first, stride }: VariableBlock): Linear {
  context.budget.spendSteps(height * width);
  const variables = new Array<number>(height * width);
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++) variables[row * width + column] = first + row * stride + column;
  return new Linear(0, variables, new Array<number>(variables.length).fill(1));
}

/** The same for a block times plain numbers. Null where they are not. */
function weightedBlock({ context }: Call, { height, width, block }: Matrix, weights: Matrix): Amount | null {
  if (!block) return null;
  const { first, stride } = block;
  context.budget.spendSteps(height * width);
  const variables = new Int32Array(height * width);
  const coefficients = new Float64Array(height * width);
  let count = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const weight = weights.at(row, column) ?? 0;
      if (typeof weight !== "number") return null;
      variables[count] = first + row * stride + column;
      coefficients[count] = weight;
      if (weight !== 0) count++;
    }
  }
  return count === 0 ? 0 : new Linear(0, variables.subarray(0, count), coefficients.subarray(0, count));
}

/** SUBTOTAL's codes. With 100 more, hidden rows are left out. */
const SUBTOTALS: Readonly<Record<number, Aggregate>> = { 1: average, 2: count, 6: product, 9: total };

function subtotal(call: Call): Scalar {
  const code = toWhole(call, toScalar(call.operand(0)));
  if (isErrorValue(code)) return code;
  const summary = SUBTOTALS[code % 100];
  if (!summary) throw beyond(`uses SUBTOTAL with the code ${code}, which is not read. Use SUM or AVERAGE.`);
  const hiddenOn = new Map<string, ReadonlySet<number>>();
  return summarise(call, summary, allArguments(call, "value", 1), ({ address }, row, column) => {
    if (!address) return false;
    const sheet = call.context.book.sheetOf(address);
    const hidden = getOrAdd(hiddenOn, sheet.name, () => new Set(sheet.data.hiddenRows));
    // A plan that changed with a filter would be no plan of the whole model.
    if (hidden.has(address.top + row))
      throw beyond(`uses SUBTOTAL over row ${address.top + row + 1}, which is hidden. Show all rows, or use SUM.`);
    return /\bSUBTOTAL\(/i.test(sheet.formulaAt(address.top + row, address.left + column) ?? "");
  });
}

function presentValue(call: Call): Scalar {
  const rate = toAmount(toConstant(toScalar(call.operand(0)), "has NPV discount by", MENDS.other));
  if (isErrorValue(rate)) return rate;
  if (rate === -1) return ERRORS.division;
  const discounted: Aggregate = (_, amounts) => {
    // A blank changing cell takes up no period until it has been filled.
    count(call, amounts);
    const sum = new Sum();
    for (const [period, amount] of amounts.entries()) sum.add(amount, (1 + (rate as number)) ** -(period + 1));
    return sum.finish();
  };
  return summarise(call, discounted, allArguments(call, "value", 1));
}

function sumProduct(call: Call): Scalar {
  const arrays = allArguments(call, "array").map(toMatrix);
  if (!arrays.every((array) => sameSize(array, arrays[0])))
    return arrays.map((array) => array.at(0, 0)).find(isErrorValue) ?? ERRORS.value;
  noteProduct(call.context, arrays);
  const place = arrays.length === 2 ? arrays.findIndex(({ block }) => block) : -1;
  const weighted = place < 0 ? null : weightedBlock(call, arrays[place], arrays[1 - place]);
  if (weighted !== null) return weighted;
  const sum = new Sum();
  const error = eachCell(call, largest(arrays.map(({ used }) => used)), (row, column) => {
    let coefficient = 1;
    let varying: Linear | undefined;
    let second: Linear | undefined;
    let text: Matrix | undefined;
    for (const array of arrays) {
      const cell = array.at(row, column);
      if (typeof cell === "number") coefficient *= cell;
      else if (cell instanceof Linear && varying) second = cell;
      else if (cell instanceof Linear) varying = cell;
      else if (isErrorValue(cell)) return cell;
      else coefficient = 0;
      if (typeof cell === "string") text = array;
    }
    const textCell = varying && text && addressIn(text, row, column);
    if (varying && textCell) call.context.textTakenAsZero.set(varying.variables[0], textCell);
    if (coefficient !== 0) sum.add(varying && second ? multiply(varying, second) : (varying ?? 1), coefficient);
    return undefined;
  });
  return error ?? sum.finish();
}

function matrixProduct(call: Call): Value {
  const left = toMatrix(call.array(0));
  const right = toMatrix(call.array(1));
  if (left.width !== right.height) return ERRORS.value;
  const known = new Map<number, Scalar>();
  const entry = (row: number, column: number): Scalar => {
    const sum = new Sum();
    const error = eachCell(call, { height: 1, width: left.width }, (_, inner) => {
      const a = left.at(row, inner);
      const b = right.at(inner, column);
      if (!isAmount(a) || !isAmount(b)) return [a, b].find(isErrorValue) ?? ERRORS.value;
      for (const each of [a, b]) if (each instanceof Linear) call.context.counted.add(each.variables[0]);
      if (typeof a === "number") sum.add(b, a);
      else sum.add(multiply(a, b));
      return undefined;
    });
    return error ?? sum.finish();
  };
  const size = { height: left.height, width: right.width };
  return new Matrix(size, (row, column) => getOrAdd(known, row * right.width + column, () => entry(row, column)));
}

export const SUMS: SheetFunctions = {
  SUM: plainSum,
  AVERAGE: overArguments(average),
  PRODUCT: overArguments(product),
  COUNT: overArguments(count, (range, row, column) => isErrorValue(range.at(row, column))),
  SUBTOTAL: subtotal,
  NPV: presentValue,
  SUMPRODUCT: sumProduct,
  MMULT: matrixProduct,
};
