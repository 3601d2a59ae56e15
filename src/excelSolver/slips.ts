// Formulas that work out, but are unlikely to say what their author meant, and cells that they take for free.
import {
  formatAddress,
  heightOf,
  intersection,
  overlapsAny,
  rectAt,
  type SheetAddress,
  sizeOf,
  widthOf,
} from "../base/address";
import { shorten } from "../base/phrases";
import type { Finding } from "../model/outcome";
import { keyOf, numbersUpTo, textOf } from "../reading/cells/cells";
import { mentions } from "../reading/words/heading";
import type { RangeProduct } from "./formulas/functions/call";
import { type Amount, Linear } from "./formulas/linear";
import type { Variables } from "./formulas/variables";
import { cellFor, type Operand, type SolverModel } from "./model";
import type { ModelWords } from "./words";

const MOST_CELLS_DOUBTED = 3;

type CompiledParts = Pick<SolverModel, "book" | "variables" | "objective" | "constraints" | "products">;

/** A range that holds changing cells, and the range that the objective multiplies it by. */
interface CostPairing {
  readonly range: SheetAddress;
  readonly coefficients: SheetAddress;
  /** The block of changing cells, and the part of it that the range holds. */
  readonly area: SheetAddress;
  readonly covered: SheetAddress;
}

function pairingsIn(products: readonly RangeProduct[], { areas }: Variables): CostPairing[] {
  return products.flatMap((ranges) => {
    const range = ranges.find((each) => overlapsAny(each, areas));
    if (!range) return [];
    return areas.flatMap((area) => {
      const shared = area.sheet === range.sheet && intersection(area, range);
      if (!shared) return [];
      const covered = { ...shared, sheet: area.sheet };
      return ranges.filter((each) => each !== range).map((coefficients) => ({ range, coefficients, area, covered }));
    });
  });
}

/** Where the coefficient of a cell stands, or would stand if both ranges went on. */
function coefficientOf({ range, coefficients }: CostPairing, row: number, column: number): SheetAddress {
  const { sheet, top, left } = coefficients;
  return { sheet, ...rectAt(top + row - range.top, left + column - range.left) };
}

/** By variable, the blank cell that the objective multiplies it by. */
function blankCoefficients({ book, variables, products }: CompiledParts): Map<number, SheetAddress> {
  const blanks = new Map<number, SheetAddress>();
  for (const pairing of pairingsIn(products, variables)) {
    const { range, coefficients, covered } = pairing;
    const sheet = book.sheetOf(coefficients);
    const places = variables.on(range.sheet);
    for (let row = covered.top; row <= covered.bottom; row++) {
      for (let column = covered.left; column <= covered.right; column++) {
        if (sheet.cellAt(coefficients.top + row - range.top, coefficients.left + column - range.left) !== null)
          continue;
        blanks.set(places.at(row, column), coefficientOf(pairing, row, column));
      }
    }
  }
  return blanks;
}

/** By variable, 1 if the amount has a term for it. */
function termsOf(amount: Amount | undefined, count: number): Uint8Array {
  const has = new Uint8Array(count);
  if (amount instanceof Linear) for (const variable of amount.variables) has[variable] = 1;
  return has;
}

/** The objective's ranges stop short, though both the changing cells and their coefficients go on. */
export function doubtIfObjectiveShort({ book, variables, objective, constraints, products }: CompiledParts): Finding[] {
  const short = pairingsIn(products, variables).filter(
    ({ area, covered }) => sizeOf(covered) > 1 && sizeOf(covered) < sizeOf(area) && 2 * sizeOf(covered) >= sizeOf(area),
  );
  if (!objective || short.length === 0) return [];
  const isCounted = termsOf(objective.amount, variables.count);
  // Supply often stands where the costs of a dummy column would.
  const taken = [
    ...variables.areas,
    ...constraints.flatMap(({ left, right }) => [...left.areas, ...(right?.areas ?? [])]),
  ];
  for (const pairing of short) {
    const omitted = numbersUpTo(variables.count).flatMap((variable) => {
      if (isCounted[variable] || variables.areaOf(variable) !== pairing.area) return [];
      const cell = variables.addressOf(variable);
      const coefficient = coefficientOf(pairing, cell.top, cell.left);
      const content = book.cellAt(coefficient);
      const isPriced = typeof content === "number" && content !== 0 && !overlapsAny(coefficient, taken);
      return isPriced ? [{ cell, coefficient, content }] : [];
    });
    // One price all along a line marks a dummy, which is left out on purpose.
    const isDummy = omitted.length > 1 && omitted.every(({ content }) => content === omitted[0].content);
    const first = omitted.find(({ cell }) => !intersection(cell, pairing.covered));
    if (!first || isDummy) continue;
    const message = `The objective multiplies ${formatAddress(pairing.range)} by ${formatAddress(pairing.coefficients)}, which leaves out the changing cell ${formatAddress(first.cell)} and the number in ${formatAddress(first.coefficient)}. Check that its ranges are long enough.`;
    return [{ address: objective.address, message }];
  }
  return [];
}

/** One total lacks a cell of its row or column, which the totals beside it have and another total counts. */
export function doubtIfTotalShort({ variables, constraints }: CompiledParts): Finding[] {
  const operands = constraints.flatMap(({ left, right }) => (right ? [left, right] : []));
  const isInAnotherTotal = (variable: number): boolean =>
    operands.some(({ amounts }) =>
      amounts.some((each) => each instanceof Linear && each.variables.length > 1 && each.variables.includes(variable)),
    );
  return operands.flatMap((operand) => {
    const gap = gapIn(operand, variables);
    // A lane that no total counts was left out on purpose.
    if (!gap || !isInAnotherTotal(gap.variable)) return [];
    const address = cellFor(operand, gap.place);
    if (!address) return [];
    const missing = formatAddress(variables.addressOf(gap.variable));
    const message = `${formatAddress(address)} leaves out the changing cell ${missing}, though the totals beside it each take a whole ${gap.line}. Check its formula.`;
    return [{ address, message }];
  });
}

interface Gap {
  /** Which of the operand's totals. */
  readonly place: number;
  readonly variable: number;
  readonly line: "row" | "column";
}

function gapIn({ amounts }: Operand, variables: Variables): Gap | null {
  const totals = amounts.filter((amount) => amount instanceof Linear);
  if (totals.length < 2 || totals.length < amounts.length) return null;
  const area = variables.areaOf(totals[0].variables[0]);
  for (const line of ["row", "column"] as const) {
    const length = line === "row" ? widthOf(area) : heightOf(area);
    const odd = totals.filter((total) => total.variables.length !== length);
    if (odd.length !== 1 || odd[0].variables.length > length || 2 * odd[0].variables.length < length) continue;
    const lines = line === "row" ? variables.rows : variables.columns;
    const isInOneLine = ({ variables: terms }: Linear): boolean =>
      terms.every((term) => lines[term] === lines[terms[0]] && variables.areaOf(term) === area);
    if (!totals.every(isInOneLine)) continue;
    const has = termsOf(odd[0], variables.count);
    const own = lines[odd[0].variables[0]];
    const places = variables.on(area.sheet);
    for (let step = 0; step < length; step++) {
      const variable = line === "row" ? places.at(own, area.left + step) : places.at(area.top + step, own);
      if (!has[variable]) return { place: totals.indexOf(odd[0]), variable, line };
    }
  }
  return null;
}

/** What the plan takes for free, though the sheet gives it no cost. */
export function doubtsOfValues(words: ModelWords, values: Float64Array): Finding[] {
  return [...doubtsOfTexts(words, values), ...doubtsOfBlanks(words, values)];
}

/** SUMPRODUCT counts text as 0, so a lane marked x, or a rate typed as text, is free. */
function doubtsOfTexts({ model, lanes }: ModelWords, values: Float64Array): Finding[] {
  const used = [...model.textCoefficients].filter(([variable]) => values[variable] !== 0);
  return used.slice(0, MOST_CELLS_DOUBTED).map(([variable, address]) => {
    const text = textOf(model.book.cellAt(address));
    const message = `${formatAddress(address)} holds the text "${shorten(text)}", which SUMPRODUCT counts as 0, and the plan uses ${shorten(lanes.nameOf(variable), 40)}. Put a number there, or constrain that cell to 0.`;
    return { address, message };
  });
}

function doubtsOfBlanks({ model, lanes }: ModelWords, values: Float64Array): Finding[] {
  const { areas, areaIndexes, count } = model.variables;
  const blanks = blankCoefficients(model);
  const blanksByArea = areas.map(() => 0);
  for (const variable of blanks.keys()) blanksByArea[areaIndexes[variable]]++;
  const hasCost = termsOf(model.objective?.amount, count);
  const isSuspect = (variable: number): boolean => {
    const lane = lanes.laneOf(variable);
    // What stays at a site, or goes to a dummy, is meant to be free.
    if (lane && keyOf(lane[0]) === keyOf(lane[1])) return false;
    if (lanes.labelsOf(variable).some((label) => mentions(label, "dummy"))) return false;
    const isRare = 2 * blanksByArea[areaIndexes[variable]] < sizeOf(areas[areaIndexes[variable]]);
    // Where blanks are the rule they stand for 0, except in a grid of costs, where they stand for no lane.
    return isRare || (lanes.kindOf(variable) === "grid" && model.goal === "min" && !hasCost[variable]);
  };
  const used = [...blanks].filter(([variable]) => values[variable] !== 0 && isSuspect(variable));
  return used.slice(0, MOST_CELLS_DOUBTED).map(([variable, address]) => {
    const message = `${formatAddress(address)} is blank, which the objective counts as 0, and the plan uses ${shorten(lanes.nameOf(variable), 40)}. Put a number there, even if it is 0, or constrain ${formatAddress(model.variables.addressOf(variable))} to 0.`;
    return { address, message };
  });
}
