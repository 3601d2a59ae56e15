// Solver's names and the workbook's formulas, to a linear model. Anything that cannot be taken in whole is refused.
import { formatAddress, type SheetAddress, sizeOf } from "../base/address";
import { total } from "../base/decimals";
import { formatNumber, shorten } from "../base/phrases";
import type { Finding } from "../model/outcome";
import { type Bound, isBound } from "../reading/cells/cellKinds";
import { textOf } from "../reading/cells/cells";
import type { Relation, SolverNames } from "../reading/cells/solverNames";
import {
  comparisonRows,
  differentRows,
  doubtIfIdle,
  integerRows,
  nonNegativeRows,
  refuseIfTypedOver,
  refuseUnlessPaired,
} from "./constraints";
import type { Book } from "./formulas/book";
import { Evaluator } from "./formulas/evaluate";
import { Budget } from "./formulas/limits";
import { type Amount, Linear } from "./formulas/linear";
import { LinearCells } from "./formulas/linearCells";
import { parseFormula } from "./formulas/parse";
import { broken, FormulaProblem, Refusal } from "./formulas/refusal";
import { addressIn, areasOf, isAmount, isErrorValue, type Matrix, numberInText, type Scalar } from "./formulas/values";
import { Variables } from "./formulas/variables";
import { amountFor, cellOnLeft, type Constraint, type Operand, type SolverModel, type SolverSheet } from "./model";
import { doubtIfObjectiveShort, doubtIfTotalShort } from "./slips";

const MOST_CHANGING_CELLS = 2_000_000;
const MOST_CONSTRAINT_CELLS = 5_000_000;
/** Each pair of a cell and a number takes a binary variable. */
const MOST_ALL_DIFFERENT = 200;

function tooLarge(count: number, what: string, most: number): Refusal {
  const message = `Solver's model has ${formatNumber(count)} ${what}, and the limit is ${formatNumber(most)}. Give Solver only the cells that are needed.`;
  return new Refusal("beyond", { message });
}

export function compileSolverModel(book: Book, saved: SolverSheet): SolverModel {
  const areas = changingAreas(book, saved);
  const cellCount = total(areas.map(sizeOf));
  if (cellCount > MOST_CHANGING_CELLS) throw tooLarge(cellCount, "changing cells", MOST_CHANGING_CELLS);
  return new Compiler(new LinearCells(book, new Variables(areas, cellCount)), saved.sheet).compile(saved.names);
}

class Compiler {
  private variableCount: number;
  private constraintCells = 0;

  constructor(
    private readonly cells: LinearCells,
    private readonly sheet: string,
  ) {
    this.variableCount = cells.variables.count;
  }

  compile(names: SolverNames): SolverModel {
    const { book, variables, present, evaluator, dependence } = this.cells;
    const objective = names.objective === undefined ? null : this.objective(names.objective);
    // The objective is worked out first, so these are its own.
    const products = [...evaluator.products];
    const goal = objective ? names.goal : "min";
    if (!goal) throw broken("Solver's model does not say whether to minimise or maximise. Choose one in Solver.");
    const constraints = names.constraints.map((saved, index) => this.constraint(saved, index + 1));
    if (objective && goal === "value") {
      const right = this.operand(names.target, "Solver's target value");
      const rows = comparisonRows(objective, "exactly", right);
      constraints.push({ relation: "target", left: objective, right, rows });
    }
    if (names.nonNegative) {
      const left = { areas: variables.areas, text: names.changing, amounts: [] };
      constraints.push({ relation: "nonnegative", left, rows: nonNegativeRows(variables.count) });
    }
    const parts = {
      book,
      variables,
      objective: objective && { address: objective.areas[0], amount: objective.amounts[0] },
      constraints,
      products,
    };
    return {
      ...parts,
      sheet: this.sheet,
      variableCount: this.variableCount,
      present,
      goal,
      textCoefficients: evaluator.textTakenAsZero,
      reads: dependence.ranges,
      doubts: [
        ...(objective ? [] : [NO_OBJECTIVE]),
        ...constraints.flatMap((each) => doubtIfIdle(book, each)),
        ...doubtIfObjectiveShort(parts),
        ...doubtIfTotalShort(parts),
      ],
      notes: this.notes(names, constraints),
    };
  }

  private notes({ ignoresIntegers }: SolverNames, constraints: readonly Constraint[]): Finding[] {
    const notes: string[] = [];
    if (ignoresIntegers && constraints.some(({ rows }) => rows.integer))
      notes.push("Solver's option to ignore integer constraints is on. They are kept here.");
    if (this.cells.hasUnchecked)
      notes.push("Some formulas show no value yet, so our reading of them could not be held to the workbook's own.");
    return notes.map((message) => ({ message }));
  }

  private objective(text: string): Operand {
    const operand = this.operand(text, "Solver's objective");
    const [address] = operand.areas;
    if (!address || operand.amounts.length > 1)
      throw broken("Solver's objective is not one cell. Enter it again in Solver.", address);
    if (operand.amounts[0] instanceof Linear) return operand;
    throw broken(
      `Solver's objective, ${formatAddress(address)}, does not follow the changing cells, so any plan would do. Correct its formula.`,
      address,
    );
  }

  private constraint(saved: SolverNames["constraints"][number], number: number): Constraint {
    const subject = `Solver's constraint ${number}`;
    const { relation } = saved;
    const lostPart = (): Refusal => broken(`${subject} has lost one of its parts. Enter it again in Solver.`);
    if (!saved.left || !relation) throw lostPart();
    if (!isBound(relation)) return this.integrality(this.leftSide(saved.left, subject), relation, subject);
    if (!saved.right) throw lostPart();

    const left = this.leftSide(saved.left, subject);
    const right = this.operand(saved.right, `${subject}, on ${formatAddress(left.areas[0])},`);
    refuseUnlessPaired(left, right, subject);
    const negatives = relation === "atmost" ? [] : this.negativesIn(left, right);
    const constraint = { relation, left, right, rows: comparisonRows(left, relation, right), negatives };
    refuseIfTypedOver(this.cells.book, constraint);
    return constraint;
  }

  private leftSide(text: string, subject: string): Operand {
    const left = this.operand(text, subject);
    if (left.areas.length === 0) throw broken(`${subject} is on no cells. Enter it again in Solver.`);
    return left;
  }

  /** A constraint that asks for whole numbers in some changing cells. */
  private integrality(left: Operand, relation: Exclude<Relation, Bound>, subject: string): Constraint {
    const variables = left.amounts.map((_, row) => this.cells.variables.at(cellOnLeft(left, row)));
    if (variables.includes(-1)) {
      const stray = cellOnLeft(left, variables.indexOf(-1));
      throw broken(
        `${subject} wants ${formatAddress(stray)} whole, but that is no changing cell. Add it to them in Solver, or delete the constraint.`,
        stray,
      );
    }
    if (relation !== "different") return { relation, left, rows: integerRows(variables, relation) };
    if (variables.length > MOST_ALL_DIFFERENT)
      throw tooLarge(variables.length, "cells that must all differ", MOST_ALL_DIFFERENT);
    const rows = differentRows(variables, this.variableCount);
    this.variableCount += variables.length ** 2;
    return { relation, left, rows };
  }

  /** Solver lets a changing cell be negative once it has a lower bound of its own. */
  private negativesIn(left: Operand, right: Operand): number[] {
    const isNegative = (limit: Amount): boolean => typeof limit === "number" && limit < 0;
    if (!right.amounts.some(isNegative)) return [];
    return left.amounts
      .map((_, row) => (isNegative(amountFor(right, row)) ? this.cells.variables.at(cellOnLeft(left, row)) : -1))
      .filter((variable) => variable >= 0);
  }

  private operand(text: string, subject: string): Operand {
    const { cells } = this;
    const matrices = cells.settle(() => evaluateName(cells.evaluator, this.sheet, text, subject));
    this.constraintCells += total(matrices.map(({ height, width }) => height * width));
    if (this.constraintCells > MOST_CONSTRAINT_CELLS)
      throw tooLarge(this.constraintCells, "cells in its constraints", MOST_CONSTRAINT_CELLS);
    const amounts: Amount[] = [];
    try {
      for (const matrix of matrices) {
        for (let row = 0; row < matrix.height; row++) {
          for (let column = 0; column < matrix.width; column++) {
            const cell = cells.settle(() => matrix.at(row, column));
            amounts.push(isAmount(cell) ? cell : asLimit(cell, addressIn(matrix, row, column), subject));
          }
        }
      }
    } catch (error) {
      throw error instanceof FormulaProblem ? error.of(subject) : error;
    }
    return { areas: matrices.flatMap(({ address }) => address ?? []), text, amounts };
  }
}

const NO_OBJECTIVE: Finding = {
  message: "Solver's model has no objective, so this is only one of the plans that meet its constraints.",
};

/** What is no number in a cell that Solver compares. */
function asLimit(cell: Exclude<Scalar, Amount>, address: SheetAddress | undefined, subject: string): number {
  if (isErrorValue(cell))
    throw new Refusal("broken", cell.origin ?? { message: `${subject} gives ${cell.error}. Correct it in Solver.` });
  const number = typeof cell === "string" ? numberInText(cell) : Number(cell);
  if (number !== null) return number;
  const where = address ? ` in ${formatAddress(address)}` : "";
  throw broken(`${subject} meets the text "${shorten(textOf(cell))}"${where}. Put a number there.`, address);
}

/** Works out one of Solver's names. `subject` says which, for a refusal. */
function evaluateName(evaluator: Evaluator, sheet: string, text: string, subject: string): readonly Matrix[] {
  try {
    const place = { sheet: evaluator.book.sheetOf({ sheet }), row: 0, column: 0 };
    const value = evaluator.evaluate(parseFormula(`(${text})`), { place, onArrays: true });
    if (!isErrorValue(value)) return areasOf(value);
    if (value.origin) throw new Refusal("broken", value.origin);
    throw broken(`${subject} gives ${value.error}, as it does when its cells were deleted. Enter it again in Solver.`);
  } catch (error) {
    throw error instanceof FormulaProblem ? error.of(subject) : error;
  }
}

export function changingAreas(book: Book, { sheet, names }: SolverSheet): SheetAddress[] {
  const asShown = new Evaluator(book, new Budget());
  const subject = "Solver's list of changing cells";
  return evaluateName(asShown, sheet, names.changing, subject).map(({ address }) => {
    if (!address) throw broken(`${subject} is no range. Enter it again in Solver.`);
    return address;
  });
}
