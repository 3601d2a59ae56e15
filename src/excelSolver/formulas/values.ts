// What a formula can give, and Excel's rules for turning one kind into another.
import { rectAt, type SheetAddress } from "../../base/address";
import type { Finding } from "../../model/outcome";
import type { CellError } from "../../reading/cells/cells";
import { type Amount, Linear } from "./linear";
import { MENDS, notLinear } from "./refusal";
import type { VariableBlock } from "./variables";

/** An error is a value, since a formula may test for it or pass it by. */
export interface ErrorValue extends CellError {
  /** Where it began, and what to do. */
  readonly origin?: Finding;
}

export type Plain = number | string | boolean | null;
export type Constant = Plain | ErrorValue;
export type Scalar = Constant | Linear;

export interface Size {
  readonly height: number;
  readonly width: number;
}

/** A range or an array. Its cells are worked out only when they are asked for. */
export class Matrix implements Size {
  readonly height: number;
  readonly width: number;

  constructor(
    size: Size,
    readonly at: (row: number, column: number) => Scalar,
    /** The part that is worth going through. It is smaller only for whole rows and columns. */
    readonly used: Size = size,
    readonly address?: SheetAddress,
    /** Set for a range that holds only changing cells, numbered evenly. */
    readonly block?: VariableBlock,
  ) {
    this.height = size.height;
    this.width = size.width;
  }

  static of(rows: readonly (readonly Scalar[])[]): Matrix {
    return new Matrix({ height: rows.length, width: rows[0].length }, (row, column) => rows[row][column]);
  }
}

/** Several ranges, as in (A1:A3,C1:C3). */
export class Union {
  constructor(readonly areas: readonly Matrix[]) {}
}

export type Value = Scalar | Matrix | Union;

export const ERRORS = {
  value: { error: "#VALUE!" },
  division: { error: "#DIV/0!" },
  reference: { error: "#REF!" },
  missing: { error: "#N/A" },
  number: { error: "#NUM!" },
  empty: { error: "#NULL!" },
} as const;

const NUMBER_TEXT = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)\s*$/i;

export function isErrorValue(value: unknown): value is ErrorValue {
  return typeof value === "object" && value !== null && "error" in value;
}

export function isAmount(value: Value): value is Amount {
  return typeof value === "number" || value instanceof Linear;
}

export function isMany(value: Value): value is Matrix {
  return value instanceof Matrix && (value.height > 1 || value.width > 1);
}

export function toMatrix(value: Value): Matrix {
  if (value instanceof Matrix) return value;
  return Matrix.of([[value instanceof Union ? ERRORS.value : value]]);
}

export function areasOf(value: Value): readonly Matrix[] {
  return value instanceof Union ? value.areas : [toMatrix(value)];
}

/** The first cell, of anything that has several. */
export function toScalar(value: Value): Scalar {
  if (value instanceof Matrix) return value.at(0, 0);
  return value instanceof Union ? ERRORS.value : value;
}

export function numberInText(text: string): number | null {
  const parts = NUMBER_TEXT.exec(text);
  return parts && Number(parts[1]) / (parts[2] ? 100 : 1);
}

/** As an operand of arithmetic. */
export function toAmount(value: Scalar): Amount | ErrorValue {
  if (typeof value === "string") return numberInText(value) ?? ERRORS.value;
  return typeof value === "boolean" || value === null ? Number(value) : value;
}

/** `use` says what the formula does with it, for the refusal. */
export function toConstant(value: Scalar, use: string, mend: string = MENDS.choice): Constant {
  if (value instanceof Linear) throw notLinear(`${use} a value that follows the changing cells`, mend);
  return value;
}

export function toTruth(value: Scalar): boolean | ErrorValue {
  const constant = toConstant(value, "branches on");
  if (isErrorValue(constant)) return constant;
  if (typeof constant !== "string") return Boolean(constant);
  return /^(true|false)$/i.test(constant) ? constant.toLowerCase() === "true" : ERRORS.value;
}

export function toText(value: Plain): string {
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

export function finite(value: number): number | ErrorValue {
  return Number.isFinite(value) ? value : ERRORS.number;
}

export function largest(sizes: readonly Size[]): Size {
  return {
    height: Math.max(...sizes.map(({ height }) => height)),
    width: Math.max(...sizes.map(({ width }) => width)),
  };
}

export function sameSize(a: Size, b: Size): boolean {
  return a.height === b.height && a.width === b.width;
}

/** A single row or column stands for as many as are needed. */
export function stretchedAt(matrix: Matrix, row: number, column: number): Scalar {
  const ownRow = matrix.height === 1 ? 0 : row;
  const ownColumn = matrix.width === 1 ? 0 : column;
  return ownRow < matrix.height && ownColumn < matrix.width ? matrix.at(ownRow, ownColumn) : ERRORS.missing;
}

/** Applies `work` cell by cell, where any of the values has several. */
export function cellByCell(values: readonly Value[], work: (cells: Scalar[]) => Value): Value {
  if (!values.some(isMany)) return work(values.map(toScalar));
  const matrices = values.map(toMatrix);
  return new Matrix(
    largest(matrices),
    (row, column) => toScalar(work(matrices.map((matrix) => stretchedAt(matrix, row, column)))),
    largest(matrices.map(({ used }) => used)),
  );
}

/** The address of one cell of a range. Undefined in an array, which stands on no sheet. */
export function addressIn({ address }: Matrix, row: number, column: number): SheetAddress | undefined {
  return address && { sheet: address.sheet, ...rectAt(address.top + row, address.left + column) };
}
