// The functions that pick, move or measure cells without looking at what they hold.
import { contains, rectAt, SHEET_COLUMNS, SHEET_ROWS, type SheetAddress } from "../../../base/address";
import { addressOf } from "../book";
import { beyond } from "../refusal";
import {
  areasOf,
  cellByCell,
  ERRORS,
  isErrorValue,
  Matrix,
  type Size,
  toConstant,
  toMatrix,
  toScalar,
  toTruth,
  type Value,
} from "../values";
import { allArguments, type Call, type SheetFunctions, toWhole } from "./call";

/** One row, one column or one cell of a matrix. Null stands for all. */
export function partOf(call: Call, matrix: Matrix, row: number | null, column: number | null): Value {
  const size = { height: row === null ? matrix.height : 1, width: column === null ? matrix.width : 1 };
  const part = rectAt(row ?? 0, column ?? 0, size.height, size.width);
  if (!contains(rectAt(0, 0, matrix.height, matrix.width), part)) return ERRORS.reference;
  const { address } = matrix;
  if (!address) return new Matrix(size, (down, across) => matrix.at(part.top + down, part.left + across));
  const rect = rectAt(address.top + part.top, address.left + part.left, size.height, size.width);
  return call.context.rangeAt({ ...rect, sheet: address.sheet });
}

function turned({ height, width }: Size): Size {
  return { height: width, width: height };
}

function transposed(matrix: Matrix): Matrix {
  return new Matrix(turned(matrix), (row, column) => matrix.at(column, row), turned(matrix.used));
}

/** Applies `work` to the whole numbers after a function's first argument. */
function withPositions(call: Call, work: (positions: number[]) => Value): Value {
  return cellByCell(allArguments(call, "operand", 1), (cells) => {
    const positions = cells.map((cell) => toWhole(call, cell));
    return positions.find(isErrorValue) ?? work(positions as number[]);
  });
}

function index(call: Call): Value {
  const source = call.array(0);
  if (isErrorValue(source)) return source;
  return withPositions(call, ([first, second = 0, area = 1]) => {
    const matrix = areasOf(source)[area - 1];
    if (!matrix) return ERRORS.reference;
    const line = (position: number): number | null => (position === 0 ? null : position - 1);
    const isAlongRow = call.count === 2 && matrix.height === 1;
    return isAlongRow ? partOf(call, matrix, null, line(first)) : partOf(call, matrix, line(first), line(second));
  });
}

function offset(call: Call): Value {
  const source = toMatrix(call.value(0));
  const { address } = source;
  if (!address) return ERRORS.value;
  return withPositions(call, ([down, across, height, width]) => {
    const rect = rectAt(
      address.top + down,
      address.left + across,
      call.has(3) ? height : source.height,
      call.has(4) ? width : source.width,
    );
    const isOnSheet =
      rect.bottom >= rect.top && rect.right >= rect.left && contains(rectAt(0, 0, SHEET_ROWS, SHEET_COLUMNS), rect);
    return isOnSheet ? call.context.rangeAt({ ...rect, sheet: address.sheet }) : ERRORS.reference;
  });
}

function indirect(call: Call): Value {
  if (call.has(1) && toTruth(toScalar(call.operand(1))) !== true)
    throw beyond("uses INDIRECT in R1C1 style, which is not read. Use INDEX.");
  const text = toConstant(toScalar(call.operand(0)), "tells INDIRECT where to look by");
  if (typeof text !== "string") return isErrorValue(text) ? text : ERRORS.reference;
  const range = call.evaluateText(text);
  return range instanceof Matrix && range.address ? range : ERRORS.reference;
}

function lineNumbers(call: Call, axis: "rows" | "columns"): Value {
  const range = call.has(0) ? toMatrix(call.value(0)) : call.context.rangeAt(ownCells(call));
  const { address, height, width } = range;
  // Every line has its number, filled or not. Only whole rows and columns stop where their cells do.
  const used = height === SHEET_ROWS || width === SHEET_COLUMNS ? range.used : range;
  if (!address) return ERRORS.value;
  return axis === "rows"
    ? new Matrix({ height, width: 1 }, (row) => address.top + row + 1, { height: used.height, width: 1 })
    : new Matrix({ height: 1, width }, (_, column) => address.left + column + 1, { height: 1, width: used.width });
}

function ownCells({ place }: Call): SheetAddress {
  return { ...addressOf(place), ...place.sheet.arrayAt(place.row, place.column) };
}

function filter(call: Call): Value {
  const source = toMatrix(call.array(0));
  const include = toMatrix(call.array(1));
  const byRows = include.width === 1 && include.height === source.height;
  if (!byRows && !(include.height === 1 && include.width === source.width)) return ERRORS.value;
  const lines = byRows ? source : transposed(source);
  const tests = byRows ? include : transposed(include);
  const length = Math.max(lines.used.height, tests.used.height);
  call.context.budget.spendSteps(length);
  const kept: number[] = [];
  for (let line = 0; line < length; line++) {
    const isKept = toTruth(tests.at(line, 0));
    if (isErrorValue(isKept)) return isKept;
    if (isKept) kept.push(line);
  }
  if (kept.length === 0) return call.has(2) ? call.array(2) : { error: "#CALC!" };
  const result = new Matrix({ height: kept.length, width: lines.width }, (row, column) => lines.at(kept[row], column));
  return byRows ? result : transposed(result);
}

export const SHAPES: SheetFunctions = {
  INDEX: index,
  OFFSET: offset,
  INDIRECT: indirect,
  FILTER: filter,
  TRANSPOSE: (call) => transposed(toMatrix(call.array(0))),
  ROWS: (call) => toMatrix(call.array(0)).height,
  COLUMNS: (call) => toMatrix(call.array(0)).width,
  ROW: (call) => lineNumbers(call, "rows"),
  COLUMN: (call) => lineNumbers(call, "columns"),
};
