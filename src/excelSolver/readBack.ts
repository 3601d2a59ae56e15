// Holds a written plan to what the workbook itself then computes.
import { heightOf, type SheetAddress, widthOf } from "../base/address";
import { formatNumber } from "../base/phrases";
import { roundOffNoise } from "../base/tolerances";
import type { Finding } from "../model/outcome";
import { type Cell, numbersUpTo } from "../reading/cells/cells";
import { type Amount, valueAt } from "./formulas/linear";
import { agrees, showCell } from "./formulas/linearCells";
import { numberInText } from "./formulas/values";
import { cellFor, type Operand, type SolverModel } from "./model";
import type { ModelWords } from "./words";

/** By area, the numbers for its cells. */
export function valuesByArea({ variables }: SolverModel, values: Float64Array): number[][][] {
  return variables.areas.map((area) => {
    const places = variables.on(area.sheet);
    const columns = numbersUpTo(widthOf(area), area.left);
    return numbersUpTo(heightOf(area), area.top).map((row) => columns.map((column) => values[places.at(row, column)]));
  });
}

function watchedOperands({ objective, constraints }: SolverModel): Operand[] {
  const own = objective ? [{ areas: [objective.address], text: "", amounts: [objective.amount] }] : [];
  const sides = constraints.flatMap(({ left, right }) => (right ? [left, right] : [left]));
  return [...own, ...sides].filter(({ areas, amounts }) => areas.length > 0 && amounts.length > 0);
}

/** The cells of the objective and the constraints. */
export function watchedAreas(model: SolverModel): SheetAddress[] {
  return watchedOperands(model).flatMap(({ areas }) => areas);
}

/** `shown` has the values of `watchedAreas`. Gives the cells that are not what the plan says. */
export function findDisagreements(
  words: ModelWords,
  values: Float64Array,
  shown: readonly (readonly Cell[])[],
): Finding[] {
  const cells = shown.flat();
  const isRight = (amount: Amount, cell: Cell): boolean => {
    const number = typeof cell === "string" ? numberInText(cell) : cell;
    return agrees(amount, values, typeof number === "boolean" ? Number(number) : (number ?? cell));
  };
  let next = 0;
  return watchedOperands(words.model).flatMap((operand) => {
    const own = cells.slice(next, next + operand.amounts.length);
    next += operand.amounts.length;
    const place = operand.amounts.findIndex((amount, index) => !isRight(amount, own[index]));
    const address = place < 0 ? undefined : cellFor(operand, place);
    if (!address) return [];
    const expected = formatNumber(roundOffNoise(valueAt(operand.amounts[place], values)));
    return [
      { address, message: `${words.address(address)} shows ${showCell(own[place])}, where the plan has ${expected}.` },
    ];
  });
}
