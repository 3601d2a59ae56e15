import { type Amount, Linear, Sum, times } from "./linear";
import { MENDS, notLinear } from "./refusal";
import {
  ERRORS,
  type ErrorValue,
  finite,
  isErrorValue,
  type Plain,
  type Scalar,
  toAmount,
  toConstant,
  toText,
} from "./values";

type Operator = (left: Scalar, right: Scalar) => Scalar;

const KIND_ORDER = ["number", "string", "boolean"];
const COLLATOR = new Intl.Collator("en");

export const ORDER_TESTS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

function blankLike(other: Plain): NonNullable<Plain> {
  if (typeof other === "string") return "";
  return typeof other === "boolean" ? false : 0;
}

/** Excel's order: numbers to 15 digits, then text in any case, then FALSE and TRUE. */
export function compare(first: Plain, second: Plain): number {
  const left = first ?? blankLike(second);
  const right = second ?? blankLike(first);
  if (left === right) return 0;
  if (typeof left !== typeof right) return KIND_ORDER.indexOf(typeof left) - KIND_ORDER.indexOf(typeof right);
  if (typeof left !== "string") {
    const difference = Number(left) - Number(right);
    return Math.abs(difference) < 1e-15 * Math.abs(Number(left)) ? 0 : difference;
  }
  const lowerLeft = left.toLowerCase();
  const lowerRight = String(right).toLowerCase();
  if (lowerLeft === lowerRight) return 0;
  return COLLATOR.compare(lowerLeft, lowerRight) || 1;
}

export function multiply(left: Amount, right: Amount): Amount {
  if (typeof left === "number") return times(right, left);
  if (typeof right === "number") return times(left, right);
  throw notLinear("multiplies two values that both follow the changing cells", MENDS.product);
}

function divide(left: Amount, right: Amount): Scalar {
  if (right instanceof Linear)
    throw notLinear(
      "divides by a value that follows the changing cells",
      "For a ratio, multiply both sides of its constraint by the divisor.",
    );
  if (right === 0) return ERRORS.division;
  if (typeof left === "number") return left / right;
  const coefficients = left.coefficients.map((coefficient) => coefficient / right);
  return new Linear(left.constant / right, left.variables, coefficients);
}

function raise(base: Amount, power: Amount): Scalar {
  if (power === 1) return base;
  if (power instanceof Linear) throw notLinear("raises to a power that follows the changing cells", MENDS.other);
  if (base instanceof Linear)
    throw notLinear(`raises a value that follows the changing cells to the power ${power}`, MENDS.other);
  return base === 0 && power === 0 ? ERRORS.number : finite(base ** power);
}

/** An operator that converts its operands first, and passes on the first error among them. */
function converting<Operand>(
  convert: (value: Scalar) => Operand | ErrorValue,
  work: (left: Operand, right: Operand) => Scalar,
): Operator {
  return (first, second) => {
    const left = convert(first);
    const right = convert(second);
    if (isErrorValue(left)) return left;
    return isErrorValue(right) ? right : work(left, right);
  };
}

function onConstants(use: string, work: (left: Plain, right: Plain) => Scalar): Operator {
  return converting((value) => toConstant(value, use), work);
}

function comparison(test: (order: number) => boolean): Operator {
  const onPlain = onConstants("compares", (left, right) => test(compare(left, right)));
  // Beside text, as in B2="", all numbers are alike.
  const plain = (value: Scalar, other: Scalar): Scalar =>
    value instanceof Linear && typeof other === "string" ? 0 : value;
  return (left, right) => onPlain(plain(left, right), plain(right, left));
}

/** A whole chain of + and - at once, which keeps a long one from being copied at each link. */
export function addSigned(terms: readonly Scalar[], signs: readonly number[]): Scalar {
  const sum = new Sum();
  for (const [index, term] of terms.entries()) {
    const amount = toAmount(term);
    if (isErrorValue(amount)) return amount;
    sum.add(amount, signs[index]);
  }
  return sum.finish();
}

export const OPERATORS: Readonly<Record<string, Operator>> = {
  "*": converting(toAmount, multiply),
  "/": converting(toAmount, divide),
  "^": converting(toAmount, raise),
  "&": onConstants("makes text of", (left, right) => toText(left) + toText(right)),
  ...Object.fromEntries(Object.entries(ORDER_TESTS).map(([sign, test]) => [sign, comparison(test)])),
};
