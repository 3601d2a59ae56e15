// Functions that are not linear, for the constant parts of a formula, as in =B2*ROUND(C2,1).
import { clean } from "../../../base/decimals";
import { OPERATORS } from "../operators";
import { MENDS } from "../refusal";
import {
  cellByCell,
  type Constant,
  ERRORS,
  finite,
  isErrorValue,
  numberInText,
  type Plain,
  type Scalar,
  toAmount,
  toConstant,
  toText,
} from "../values";
import { allArguments, type Call, eachCellIn, type SheetFunction, type SheetFunctions } from "./call";
import { overArguments } from "./sums";

function onConstants(mend: string, work: (cells: Constant[]) => Scalar): SheetFunction {
  return (call) =>
    cellByCell(allArguments(call, "operand"), (cells) => {
      const constants = cells.map((cell) => toConstant(cell, `applies ${call.name} to`, mend));
      return constants.find(isErrorValue) ?? work(constants);
    });
}

function onNumbers(work: (...numbers: number[]) => number, mend: string = MENDS.other): SheetFunction {
  return onConstants(mend, (cells) => {
    const numbers = cells.map(toAmount);
    return numbers.find(isErrorValue) ?? finite(work(...(numbers as number[])));
  });
}

function onTexts(work: (...texts: string[]) => Scalar): SheetFunction {
  return onConstants(MENDS.other, (cells) => work(...(cells as Plain[]).map(toText)));
}

/** Rounds the size, so that a negative number mirrors a positive one. */
function toDigits(round: (size: number) => number): SheetFunction {
  return onNumbers((value, digits = 0) => {
    const scale = 10 ** Math.trunc(digits);
    return clean((Math.sign(value) * round(clean(Math.abs(value) * scale))) / scale);
  }, MENDS.integer);
}

function toMultiple(round: (count: number) => number): SheetFunction {
  return onNumbers((value, step = 1) => (step === 0 ? 0 : clean(round(clean(value / step)) * step)), MENDS.integer);
}

function extreme(pick: (a: number, b: number) => number): SheetFunction {
  return overArguments((call, amounts) => {
    if (amounts.length <= 1) return amounts[0] ?? 0;
    const numbers = amounts.map((amount) => toConstant(amount, `applies ${call.name} to`, MENDS.bound) as number);
    return numbers.reduce((a, b) => pick(a, b));
  });
}

function countFilled(call: Call): number {
  let count = 0;
  eachCellIn(call, allArguments(call, "value"), (area, row, column) => {
    if (area.at(row, column) !== null) count++;
  });
  return count;
}

export const CONSTANTS: SheetFunctions = {
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  ABS: onNumbers(Math.abs, MENDS.bound),
  SIGN: onNumbers(Math.sign, MENDS.choice),
  ROUND: toDigits(Math.round),
  ROUNDUP: toDigits(Math.ceil),
  ROUNDDOWN: toDigits(Math.floor),
  TRUNC: toDigits(Math.floor),
  CEILING: toMultiple(Math.ceil),
  FLOOR: toMultiple(Math.floor),
  INT: onNumbers(Math.floor, MENDS.integer),
  MOD: onNumbers((value, divisor) => value - divisor * Math.floor(value / divisor), MENDS.integer),
  POWER: (call) => cellByCell([call.operand(0), call.operand(1)], ([base, power]) => OPERATORS["^"](base, power)),
  SQRT: onNumbers(Math.sqrt),
  EXP: onNumbers(Math.exp),
  LN: onNumbers(Math.log),
  SIN: onNumbers(Math.sin),
  COS: onNumbers(Math.cos),
  ASIN: onNumbers(Math.asin),
  ACOS: onNumbers(Math.acos),
  RADIANS: onNumbers((degrees) => (degrees * Math.PI) / 180),
  PI: () => Math.PI,
  COUNTA: countFilled,
  LEN: onTexts((text) => text.length),
  LEFT: onTexts((text, length = "1") => text.slice(0, Number(length))),
  RIGHT: onTexts((text, length = "1") => text.slice(Math.max(0, text.length - Number(length)))),
  MID: onTexts((text, start, length) => text.slice(Number(start) - 1, Number(start) - 1 + Number(length))),
  TRIM: onTexts((text) => text.split(" ").filter(Boolean).join(" ")),
  UPPER: onTexts((text) => text.toUpperCase()),
  LOWER: onTexts((text) => text.toLowerCase()),
  EXACT: onTexts((first, second) => first === second),
  CONCATENATE: onTexts((...texts) => texts.join("")),
  VALUE: onTexts((text) => numberInText(text) ?? ERRORS.value),
};
