// Branches and tests. A branch that is not taken is not worked out, so it need not be linear.
import { OPERATORS } from "../operators";
import { beyond } from "../refusal";
import {
  cellByCell,
  ERRORS,
  isAmount,
  isErrorValue,
  isMany,
  largest,
  Matrix,
  type Scalar,
  stretchedAt,
  toMatrix,
  toScalar,
  toTruth,
  type Value,
} from "../values";
import { allArguments, type Call, eachCellIn, type SheetFunction, type SheetFunctions, toWhole } from "./call";

/** The argument to give, or else a value. */
type ChosenBranch = { readonly argument: number } | { readonly value: Scalar };

/** Gives the branch that `choose` picks by the selector, or by each of its cells. */
function branch(call: Call, selector: Value, choose: (cell: Scalar) => ChosenBranch): Value {
  if (!isMany(selector)) {
    const chosen = choose(toScalar(selector));
    return "value" in chosen ? chosen.value : call.value(chosen.argument);
  }
  const branches = [selector, ...allArguments(call, "array", 1).map(toMatrix)];
  const at = (row: number, column: number): Scalar => {
    const chosen = choose(stretchedAt(selector, row, column));
    return "value" in chosen ? chosen.value : stretchedAt(branches[chosen.argument], row, column);
  };
  return new Matrix(largest(branches), at, largest(branches.map(({ used }) => used)));
}

function ifThen(call: Call): Value {
  return branch(call, call.operand(0), (cell) => {
    const truth = toTruth(cell);
    if (isErrorValue(truth)) return { value: truth };
    if (!truth && call.count < 3) return { value: false };
    const argument = truth ? 1 : 2;
    return call.has(argument) ? { argument } : { value: 0 };
  });
}

function choose(call: Call): Value {
  return branch(call, call.operand(0), (cell) => {
    const argument = toWhole(call, cell);
    if (isErrorValue(argument)) return { value: argument };
    return argument >= 1 && argument < call.count ? { argument } : { value: ERRORS.value };
  });
}

function unlessError(call: Call, isCaught: (error: string) => boolean): Value {
  return branch(call, call.operand(0), (cell) =>
    isErrorValue(cell) && isCaught(cell.error) ? { argument: 1 } : { value: cell },
  );
}

/** The argument after the first of every other one that `holds` of, from `first` on. */
function firstThatHolds(call: Call, first: number, holds: (cell: Scalar) => Scalar): Value {
  let index = first;
  for (; index + 1 < call.count; index += 2) {
    const test = call.operand(index);
    if (isMany(test)) throw beyond(`uses ${call.name} on an array, which is not read. Use IF.`);
    const truth = toTruth(holds(toScalar(test)));
    if (truth) return isErrorValue(truth) ? truth : call.value(index + 1);
  }
  return index < call.count ? call.value(index) : ERRORS.missing;
}

function combine(call: Call, how: "every" | "some"): Scalar {
  const truths: boolean[] = [];
  const error = eachCellIn(call, allArguments(call, "value"), (area, row, column) => {
    const cell = area.at(row, column);
    if (cell === null || typeof cell === "string") return undefined;
    const truth = toTruth(cell);
    if (isErrorValue(truth)) return truth;
    truths.push(truth);
    return undefined;
  });
  if (error) return error;
  return truths.length > 0 ? truths[how](Boolean) : ERRORS.value;
}

function onEach(work: (cell: Scalar) => Scalar): SheetFunction {
  return (call) => cellByCell([call.operand(0)], ([cell]) => work(cell));
}

export const LOGIC: SheetFunctions = {
  IF: ifThen,
  CHOOSE: choose,
  IFERROR: (call) => unlessError(call, () => true),
  IFNA: (call) => unlessError(call, (error) => error === ERRORS.missing.error),
  IFS: (call) => firstThatHolds(call, 0, (cell) => cell),
  SWITCH: (call) => firstThatHolds(call, 1, (cell) => OPERATORS["="](toScalar(call.operand(0)), cell)),
  AND: (call) => combine(call, "every"),
  OR: (call) => combine(call, "some"),
  NOT: onEach((cell) => {
    const truth = toTruth(cell);
    return isErrorValue(truth) ? truth : !truth;
  }),
  TRUE: () => true,
  FALSE: () => false,
  NA: () => ERRORS.missing,
  N: onEach((cell) => (isAmount(cell) || isErrorValue(cell) ? cell : Number(cell === true))),
  ISNUMBER: onEach(isAmount),
  ISTEXT: onEach((cell) => typeof cell === "string"),
  ISBLANK: onEach((cell) => cell === null),
  ISERROR: onEach(isErrorValue),
  ISNA: onEach((cell) => isErrorValue(cell) && cell.error === ERRORS.missing.error),
};
