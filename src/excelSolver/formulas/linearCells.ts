// Every cell of a workbook as a linear function of its changing cells.
import { formatAddress, heightOf, widthOf } from "../../base/address";
import { formatNumber, shorten } from "../../base/phrases";
import { type Cell, isError, textOf, UNCALCULATED } from "../../reading/cells/cells";
import { addressOf, type Book, type BookCell, type BookSheet, idOf } from "./book";
import { Dependence } from "./dependence";
import { Evaluator, inOwnLine } from "./evaluate";
import { Budget } from "./limits";
import { type Amount, Linear, sizeAt, valueAt } from "./linear";
import { parseFormula } from "./parse";
import { beyond, broken, FormulaProblem, Refusal } from "./refusal";
import {
  type ErrorValue,
  isAmount,
  isErrorValue,
  isMany,
  type Scalar,
  type Size,
  stretchedAt,
  toMatrix,
  type Value,
} from "./values";
import type { Variables } from "./variables";

/** Past this depth of calls, a cell is worked out first by itself, so that no chain of formulas is too long. */
const MOST_STACK_DEPTH = 300;
/** How far our value of a cell may be from the workbook's, beside the size of its terms. */
const AGREEMENT = 1e-7;
const NEGLIGIBLE = 1e-9;

/** Unwinds the calls, to start again once this formula has been worked out. */
class Postponed extends Error {
  constructor(
    readonly place: BookCell,
    /** The formulas that wait for it. */
    readonly chain: readonly number[],
  ) {
    super("A formula must be worked out first.");
  }
}

export function agrees(amount: Amount, values: ArrayLike<number>, shown: Cell): boolean {
  const number = shown === null || shown === "" ? 0 : shown;
  if (typeof number !== "number") return false;
  const difference = Math.abs(valueAt(amount, values) - number);
  return difference <= NEGLIGIBLE || difference <= AGREEMENT * sizeAt(amount, values);
}

export class LinearCells {
  readonly evaluator: Evaluator;
  readonly dependence: Dependence;
  /** By variable, what its cell holds now. */
  readonly present: Float64Array;
  /** Whether some formula could not be held to a value that the workbook shows. */
  hasUnchecked = false;
  private readonly budget: Budget = new Budget();
  /** By formula, its cells row by row. Null for one that counts at its value. */
  private readonly results: Map<number, Scalar[] | null> = new Map();
  private readonly underway: Set<number> = new Set();
  /** Those that wait for a postponed formula. */
  private readonly suspended: Set<number> = new Set();
  private readonly readers: Map<BookSheet, (row: number, column: number) => Scalar> = new Map();
  private countedBlank = false;

  constructor(
    readonly book: Book,
    readonly variables: Variables,
  ) {
    this.dependence = new Dependence(book, variables.areas, this.budget);
    this.evaluator = new Evaluator(book, this.budget, (sheet) => this.readerOf(sheet), variables);
    this.present = new Float64Array(variables.count);
    const { areas, areaIndexes, rows, columns } = variables;
    const sheets = areas.map((area) => book.sheetOf(area));
    for (let variable = 0; variable < variables.count; variable++) {
      const cell = sheets[areaIndexes[variable]].cellAt(rows[variable], columns[variable]);
      if (typeof cell === "number") this.present[variable] = cell;
    }
  }

  /** Runs work that reads cells. It may be started several times. */
  settle<Result>(work: () => Result): Result {
    const waiting: Postponed[] = [];
    for (;;) {
      try {
        const next = waiting.at(-1);
        if (!next) return work();
        this.resultOf(next.place);
        for (const id of next.chain) this.suspended.delete(id);
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Postponed)) throw error;
        for (const id of error.chain) this.suspended.add(id);
        waiting.push(error);
      }
    }
  }

  private readerOf(sheet: BookSheet): (row: number, column: number) => Scalar {
    const known = this.readers.get(sheet);
    if (known) return known;
    const variables = this.variables.on(sheet.name);
    const read = (row: number, column: number): Scalar => {
      const variable = variables.at(row, column);
      if (variable >= 0) return Linear.of(variable);
      const computer = sheet.computerOf(row, column);
      const result = computer && this.resultOf(computer);
      if (result) return result[(row - computer.row) * this.sizeOfBlock(computer).width + column - computer.column];
      const cell = sheet.cellAt(row, column);
      return isError(cell) ? withOrigin(cell, { sheet, row, column }) : cell;
    };
    this.readers.set(sheet, read);
    return read;
  }

  private sizeOfBlock({ sheet, row, column }: BookCell): Size {
    const array = sheet.arrayAt(row, column);
    return array ? { height: heightOf(array), width: widthOf(array) } : { height: 1, width: 1 };
  }

  private resultOf(place: BookCell): Scalar[] | null {
    const id = idOf(place);
    const known = this.results.get(id);
    if (known !== undefined) return known;
    if (!this.dependence.follows(place)) {
      this.results.set(id, null);
      return null;
    }
    if (this.underway.has(id) || this.suspended.has(id)) throw circular(place);
    if (this.evaluator.stackDepth > MOST_STACK_DEPTH) throw new Postponed(place, [...this.underway]);
    this.underway.add(id);
    this.evaluator.stackDepth++;
    try {
      const result = this.compute(place);
      this.results.set(id, result);
      return result;
    } catch (error) {
      throw error instanceof FormulaProblem ? error.at(addressOf(place)) : error;
    } finally {
      this.evaluator.stackDepth--;
      this.underway.delete(id);
    }
  }

  private compute(place: BookCell): Scalar[] {
    const { sheet, row, column } = place;
    const matrix = toMatrix(this.valueOfFormula(place));
    const { height, width } = this.sizeOfBlock(place);
    this.budget.spendTerms(height * width);
    const cells: Scalar[] = [];
    for (let down = 0; down < height; down++) {
      for (let across = 0; across < width; across++) {
        const own = { sheet, row: row + down, column: column + across };
        const cell = stretchedAt(matrix, down, across) ?? 0;
        if (cell instanceof Linear) this.budget.spendTerms(cell.variables.length);
        this.check(cell, own);
        cells.push(isErrorValue(cell) ? withOrigin(cell, own) : cell);
      }
    }
    return cells;
  }

  private valueOfFormula(place: BookCell): Value {
    const { sheet, row, column } = place;
    const formula = sheet.formulaAt(row, column);
    if (!formula)
      throw beyond("cannot be found: the cell is part of a spill. Enter the formula for each cell by itself.");
    const node = parseFormula(formula);
    const isArray = sheet.arrayAt(row, column) !== undefined;
    if (isArray || sheet.data.dynamicArrays) {
      const value = this.evaluator.evaluate(node, { place, onArrays: true });
      if (isArray || !isMany(value)) return value;
    }
    return inOwnLine(this.evaluator.evaluate(node, { place, onArrays: false }), place);
  }

  /** At the present values of the changing cells, our reading must give what the workbook shows. */
  private check(ours: Scalar, place: BookCell): void {
    const shown = place.sheet.cellAt(place.row, place.column);
    if (shown !== UNCALCULATED && isSame(ours, shown, this.present)) return;
    if (shown === UNCALCULATED || this.countsBlankCells()) {
      this.hasUnchecked = true;
      return;
    }
    if (isErrorValue(ours) && ours.origin) throw new Refusal("broken", ours.origin);
    const address = addressOf(place);
    const value = isAmount(ours) ? valueAt(ours, this.present) : ours;
    const message = `${formatAddress(address)} shows ${showCell(shown)}, but its formula works out to ${showCell(value)}. Recalculate the workbook and save it. If that changes nothing, write the formula more plainly.`;
    throw broken(message, address);
  }

  /** AVERAGE, COUNT and MMULT treat a changing cell in another way until it has been filled. */
  private countsBlankCells(): boolean {
    const isBlank = (variable: number): boolean =>
      typeof this.book.cellAt(this.variables.addressOf(variable)) !== "number";
    this.countedBlank ||= [...this.evaluator.counted].some(isBlank);
    return this.countedBlank;
  }
}

function isSame(ours: Scalar, shown: Cell, present: Float64Array): boolean {
  if (isAmount(ours)) return agrees(ours, present, shown);
  return isErrorValue(ours) ? isError(shown) : textOf(ours) === textOf(shown);
}

export function showCell(cell: Cell): string {
  if (typeof cell === "number") return formatNumber(cell);
  return isError(cell) ? cell.error : `"${shorten(textOf(cell))}"`;
}

function withOrigin(error: ErrorValue, place: BookCell): ErrorValue {
  if (error.origin) return error;
  const address = addressOf(place);
  const message = `${formatAddress(address)} gives ${error.error}, and the model depends on it. Correct that cell.`;
  return { error: error.error, origin: { address, message } };
}

function circular(place: BookCell): Refusal {
  return beyond(
    "is part of a circular reference. Break the circle, or make one of its cells a changing cell with a constraint.",
  ).at(addressOf(place));
}
