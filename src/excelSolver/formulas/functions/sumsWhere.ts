// SUMIF and its kin, which add up the cells that meet some criteria.
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../reading/cells/address";
import { numbersUpTo } from "../../../reading/cells/cells";
import type { Amount } from "../linear";
import {
  cellByCell,
  ERRORS,
  isAmount,
  isErrorValue,
  largest,
  Matrix,
  sameSize,
  toConstant,
  toMatrix,
  type Value,
} from "../values";
import type { Call, SheetFunctions } from "./call";
import { candidatesFor, choosesByVarying, toCriterion, verdictAt } from "./criteria";
import { type Aggregate, average, total } from "./sums";

/** Summarises the cells of `summed` where each range meets its criterion. With no `summed`, counts the places. */
function summariseWhere(call: Call, summary: Aggregate, summed: Matrix | null, pairs: readonly number[]): Value {
  const given = pairs.map((index) => call.value(index));
  const broken = given.find(isErrorValue);
  if (broken) return broken;
  const ranges = given.map(toMatrix);
  const [first] = ranges;
  if (![...ranges, summed ?? first].every((range) => sameSize(range, first))) return ERRORS.value;
  const used = largest([...ranges, summed ?? first].map((range) => range.used));
  return cellByCell(
    pairs.map((index) => call.operand(index + 1)),
    (cells) => {
      const criteria = cells.map((cell) => toCriterion(toConstant(cell, `has ${call.name} choose by`)));
      const amounts: Amount[] = [];
      const places = candidatesFor(call, first, criteria[0], used);
      call.context.budget.spendSteps(places.length);
      for (const place of places) {
        const verdicts = ranges.map((range, index) => verdictAt(range, place, criteria[index]));
        if (verdicts.includes(false)) continue;
        const cell = summed ? summed.at(Math.floor(place / first.width), place % first.width) : 1;
        // Whether a cell is chosen does not matter if it adds nothing, as beside a total below a list.
        const addsNothing = isAmount(cell) ? cell === 0 && summary === total : !isErrorValue(cell);
        if (addsNothing) continue;
        if (verdicts.includes(undefined)) throw choosesByVarying(call, ranges[verdicts.indexOf(undefined)], place);
        if (isErrorValue(cell)) return cell;
        if (isAmount(cell)) amounts.push(cell);
      }
      return summary(call, amounts);
    },
  );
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
