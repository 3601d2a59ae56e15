// Formulas that work out, but are unlikely to say what their author meant.
import type { RangeProduct } from "./formulas/functions/call";
import { type Amount, Linear } from "./formulas/linear";
import type { Variables } from "./formulas/variables";
import {
  formatAddress,
  heightOf,
  intersection,
  overlapsAny,
  rectAt,
  type SheetAddress,
  sizeOf,
  widthOf,
} from "../reading/cells/address";
import { numbersUpTo } from "../reading/cells/cells";
import type { Finding } from "../reading/findings";
import { cellFor, type Operand, type SolverModel } from "./model";

type CompiledParts = Pick<SolverModel, "book" | "variables" | "objective" | "constraints" | "products">;

/** A range that holds changing cells, and the range that the objective multiplies it by. */
interface CostPairing {
  readonly range: SheetAddress;
  readonly factors: SheetAddress;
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
      return ranges.filter((each) => each !== range).map((factors) => ({ range, factors, area, covered }));
    });
  });
}

/** Where the factor of a cell stands, or would stand if both ranges went on. */
function factorOf({ range, factors }: CostPairing, row: number, column: number): SheetAddress {
  return { sheet: factors.sheet, ...rectAt(factors.top + row - range.top, factors.left + column - range.left) };
}

/** By variable, the blank cell that the objective multiplies it by. */
export function blankFactors({ book, variables, products }: CompiledParts): Map<number, SheetAddress> {
  const blanks = new Map<number, SheetAddress>();
  for (const pairing of pairingsIn(products, variables)) {
    const { range, factors, covered } = pairing;
    const sheet = book.sheetOf(factors);
    const places = variables.on(range.sheet);
    for (let row = covered.top; row <= covered.bottom; row++) {
      for (let column = covered.left; column <= covered.right; column++) {
        if (sheet.cellAt(factors.top + row - range.top, factors.left + column - range.left) !== null) continue;
        blanks.set(places.at(row, column), factorOf(pairing, row, column));
      }
    }
  }
  return blanks;
}

/** By variable, 1 if the amount has a term for it. */
export function termsOf(amount: Amount | undefined, count: number): Uint8Array {
  const has = new Uint8Array(count);
  if (amount instanceof Linear) for (const variable of amount.variables) has[variable] = 1;
  return has;
}

/** The objective's ranges stop short, though both the changing cells and their factors go on. */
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
      const factor = factorOf(pairing, cell.top, cell.left);
      const content = book.cellAt(factor);
      const isPriced = typeof content === "number" && content !== 0 && !overlapsAny(factor, taken);
      return isPriced ? [{ cell, factor, content }] : [];
    });
    // One price all along a line marks a dummy, which is left out on purpose.
    const isDummy = omitted.length > 1 && omitted.every(({ content }) => content === omitted[0].content);
    const first = omitted.find(({ cell }) => !intersection(cell, pairing.covered));
    if (!first || isDummy) continue;
    const message = `The objective multiplies ${formatAddress(pairing.range)} by ${formatAddress(pairing.factors)}, which leaves out the changing cell ${formatAddress(first.cell)} and the number in ${formatAddress(first.factor)}. Check that its ranges are long enough.`;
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
