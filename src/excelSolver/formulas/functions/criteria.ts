// SUMIF and its kin, with their criteria, which also serve as the keys of exact lookups.
import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../../base/address";
import { getOrAdd } from "../../../base/collections";
import { numbersUpTo } from "../../../reading/cells/cells";
import { type Amount, Linear } from "../linear";
import { compare, ORDER_TESTS } from "../operators";
import { type FormulaProblem, MENDS, notLinear } from "../refusal";
import {
  addressIn,
  cellByCell,
  type Constant,
  ERRORS,
  isAmount,
  isErrorValue,
  largest,
  type Matrix,
  numberInText,
  sameSize,
  type Scalar,
  type Size,
  toConstant,
  toMatrix,
  toText,
  type Value,
} from "../values";
import { type Call, eachCell, type SheetFunctions } from "./call";
import { type Aggregate, average, total } from "./sums";

interface CellTest {
  readonly test: (cell: Constant) => boolean;
  /** Every cell that passes has this key. Unset where the test is no plain equality. */
  readonly key?: string;
  /** Set where the test gives this for every number, and so for a cell that follows the changing cells. */
  readonly onNumbers?: boolean;
}

const SIGN = /^(<=|>=|<>|<|>|=)/;
const WILDCARD = /[*?~]/;
/** In an index, for the cells that follow the changing cells. Other keys are in lower case. */
const VARYING = "VARYING";

/** Cells that any test of equality could take for the same have the same key. */
function keyOfCell(cell: Constant): string {
  if (isErrorValue(cell)) return cell.error.toLowerCase();
  return toText(typeof cell === "string" ? (numberInText(cell) ?? cell) : cell).toLowerCase();
}

/** Matches in one pass with a single point to go back to, so that no pattern can take long. */
function matchesPattern(pattern: readonly string[], text: string): boolean {
  let piece = 0;
  let letter = 0;
  let lastStar = -1;
  let resumeAt = 0;
  while (letter < text.length) {
    if (pattern[piece] === "*") {
      lastStar = piece++;
      resumeAt = letter;
    } else if (pattern[piece] === "?" || pattern[piece]?.at(-1) === text[letter]) {
      piece++;
      letter++;
    } else if (lastStar >= 0) {
      piece = lastStar + 1;
      letter = ++resumeAt;
    } else {
      return false;
    }
  }
  return pattern.slice(piece).every((rest) => rest === "*");
}

/** Equality as the lookups have it: of the same kind, and in any case. */
export function equalTo(wanted: Constant, wildcards: boolean): CellTest {
  if (wildcards && typeof wanted === "string" && WILDCARD.test(wanted)) {
    const pattern = Array.from(wanted.toLowerCase().matchAll(/~[*?~]|[^]/g), ([piece]) => piece);
    return {
      test: (cell) => typeof cell === "string" && matchesPattern(pattern, cell.toLowerCase()),
      onNumbers: false,
    };
  }
  const test = (cell: Constant): boolean => {
    if (isErrorValue(cell) || isErrorValue(wanted)) return keyOfCell(cell) === keyOfCell(wanted);
    return cell !== null && wanted !== null && compare(cell, wanted) === 0;
  };
  return { test, key: keyOfCell(wanted), onNumbers: typeof wanted === "number" ? undefined : false };
}

function toCriterion(given: Constant): CellTest {
  if (typeof given !== "string") return sameAs(given ?? 0);
  const sign = SIGN.exec(given)?.[0];
  const text = given.replace(SIGN, "");
  const truth = /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : null;
  const wanted = numberInText(text) ?? truth ?? text;
  if (sign === "<>") {
    const { test } = equalTo(wanted, true);
    const onNumbers = typeof wanted === "string" && text !== "" ? true : undefined;
    return { test: (cell) => (text === "" ? cell !== null : !test(cell)), onNumbers };
  }
  if (sign && sign !== "=") {
    const isInOrder = ORDER_TESTS[sign];
    return { test: (cell) => !isErrorValue(cell) && typeof cell === typeof wanted && isInOrder(compare(cell, wanted)) };
  }
  return text === "" ? { test: (cell) => cell === null || (!sign && cell === "") } : sameAs(wanted);
}

/** A criterion, unlike a lookup, takes the text "7" for the number 7. */
function sameAs(wanted: Constant): CellTest {
  const criterion = equalTo(wanted, true);
  if (typeof wanted !== "number") return criterion;
  const { test, key } = criterion;
  return { key, test: (cell) => test(typeof cell === "string" ? numberInText(cell) : cell) };
}

/** Places are counted row by row. */
export function cellAt(range: Matrix, place: number): Scalar {
  return range.at(Math.floor(place / range.width), place % range.width);
}

/** Whether a place meets a criterion. Undefined where that is up to the changing cells. */
function verdictAt(range: Matrix, place: number, { test, onNumbers }: CellTest): boolean | undefined {
  const cell = cellAt(range, place);
  return cell instanceof Linear ? onNumbers : test(cell);
}

export function choosesByVarying({ name }: Call, range: Matrix, place: number): FormulaProblem {
  const cell = addressIn(range, Math.floor(place / range.width), place % range.width);
  const what = cell ? `${formatAddress(cell)}, which` : "a value that";
  return notLinear(`has ${name} choose by ${what} follows the changing cells`, MENDS.choice);
}

/**
 * The places in a range that meet a criterion or may do so, in order. `used` is how far to look.
 * Ranges are indexed, because a list has a SUMIF over all its lanes for each of its sites.
 */
function candidatesFor(call: Call, range: Matrix, criterion: CellTest, used: Size): number[] {
  const mayMeet = (place: number): boolean => verdictAt(range, place, criterion) !== false;
  if (criterion.key !== undefined && range.address) {
    const index = getOrAdd(call.context.indexes, formatAddress(range.address), () => indexOf(call, range));
    const keyed = (index.get(criterion.key) ?? []).filter(mayMeet);
    const varying = criterion.onNumbers === false ? undefined : index.get(VARYING);
    return varying ? [...keyed, ...varying].sort((a, b) => a - b) : keyed;
  }
  const places: number[] = [];
  eachCell(call, used, (row, column) => {
    if (mayMeet(row * range.width + column)) places.push(row * range.width + column);
  });
  return places;
}

export function placesMeeting(call: Call, range: Matrix, criterion: CellTest): number[] {
  const places = candidatesFor(call, range, criterion, range.used);
  const open = places.find((place) => verdictAt(range, place, criterion) === undefined);
  if (open !== undefined) throw choosesByVarying(call, range, open);
  return places;
}

function indexOf(call: Call, range: Matrix): Map<string, number[]> {
  const index = new Map<string, number[]>();
  eachCell(call, range.used, (row, column) => {
    const cell = range.at(row, column);
    const key = cell instanceof Linear ? VARYING : keyOfCell(cell);
    getOrAdd(index, key, () => []).push(row * range.width + column);
  });
  return index;
}

/** Summarises the cells of `summed` where each range meets its criterion. With no `summed`, counts the places. */
function summariseWhere(call: Call, summary: Aggregate, summed: Matrix | null, pairs: readonly number[]): Value {
  const given = pairs.map((index) => call.value(index));
  const broken = given.find(isErrorValue);
  if (broken) return broken;
  const ranges = given.map(toMatrix);
  const [first] = ranges;
  if (![...ranges, summed ?? first].every((range) => sameSize(range, first))) return ERRORS.value;
  const used = largest([...ranges, summed ?? first].map((range) => range.used));
  const operands = pairs.map((index) => call.operand(index + 1));
  return cellByCell(operands, (cells) => {
    const criteria = cells.map((cell) => toCriterion(toConstant(cell, `has ${call.name} choose by`)));
    const amounts: Amount[] = [];
    const places = candidatesFor(call, first, criteria[0], used);
    call.context.budget.spendSteps(places.length);
    for (const place of places) {
      const verdicts = ranges.map((range, index) => verdictAt(range, place, criteria[index]));
      if (verdicts.includes(false)) continue;
      const cell = summed ? cellAt(summed, place) : 1;
      // Whether a cell is chosen does not matter if it adds nothing, as beside a total below a list.
      const addsNothing = isAmount(cell) ? cell === 0 && summary === total : !isErrorValue(cell);
      if (addsNothing) continue;
      if (verdicts.includes(undefined)) throw choosesByVarying(call, ranges[verdicts.indexOf(undefined)], place);
      if (isErrorValue(cell)) return cell;
      if (isAmount(cell)) amounts.push(cell);
    }
    return summary(call, amounts);
  });
}

function whereOne(call: Call, summary: Aggregate): Value {
  const range = toMatrix(call.value(0));
  const given = call.has(2) ? call.value(2) : range;
  if (isErrorValue(given)) return given;
  const { address } = toMatrix(given);
  if (!address) return ERRORS.value;
  // Only the first cell of the range to add counts. It takes the shape of the other.
  const bottom = Math.min(address.top + range.height, SHEET_ROWS) - 1;
  const right = Math.min(address.left + range.width, SHEET_COLUMNS) - 1;
  return summariseWhere(call, summary, call.context.rangeAt({ ...address, bottom, right }), [0]);
}

function pairsFrom(call: Call, first: number): number[] {
  return numbersUpTo(Math.max(1, Math.floor((call.count - first) / 2))).map((pair) => first + 2 * pair);
}

function whereAll(call: Call, summary: Aggregate): Value {
  const summed = call.value(0);
  return isErrorValue(summed) ? summed : summariseWhere(call, summary, toMatrix(summed), pairsFrom(call, 1));
}

export const SUMS_WHERE: SheetFunctions = {
  SUMIF: (call) => whereOne(call, total),
  AVERAGEIF: (call) => whereOne(call, average),
  SUMIFS: (call) => whereAll(call, total),
  AVERAGEIFS: (call) => whereAll(call, average),
  COUNTIF: (call) => summariseWhere(call, total, null, [0]),
  COUNTIFS: (call) => summariseWhere(call, total, null, pairsFrom(call, 0)),
};
