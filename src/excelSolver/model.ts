// Solver's saved model, with its formulas worked out.
import { rectAt, type SheetAddress, sizeOf, widthOf } from "../base/address";
import type { Finding } from "../model/outcome";
import { boundsOn, NO_ROWS, type Programme, type RowGroup } from "../model/programme";
import type { Relation, SolverNames } from "../reading/cells/solverNames";
import type { Book } from "./formulas/book";
import type { RangeProduct } from "./formulas/functions/call";
import type { Amount } from "./formulas/linear";
import type { Variables } from "./formulas/variables";

/** A sheet, and the model that Solver saved on it. */
export interface SolverSheet {
  readonly sheet: string;
  readonly names: SolverNames;
}

/** One side of a constraint. */
export interface Operand {
  /** None for a number or a formula. */
  readonly areas: readonly SheetAddress[];
  readonly text: string;
  /** By cell, row by row. */
  readonly amounts: readonly Amount[];
}

export interface Constraint {
  /** "target" is the goal "value of". "nonnegative" is Solver's box for cells that have no lower bound. */
  readonly relation: Relation | "target" | "nonnegative";
  readonly left: Operand;
  /** Only where something is compared. */
  readonly right?: Operand;
  /** A row for each cell, but for "different". */
  readonly rows: RowGroup;
  /** The variables to which it gives a lower bound below 0. */
  readonly negatives?: readonly number[];
}

export interface SolverModel {
  readonly sheet: string;
  readonly book: Book;
  readonly variables: Variables;
  /** With those that "different" adds after the changing cells. */
  readonly variableCount: number;
  /** By variable, what its cell holds now. */
  readonly present: Float64Array;
  readonly objective: { readonly address: SheetAddress; readonly amount: Amount } | null;
  readonly goal: "min" | "max" | "value";
  readonly constraints: readonly Constraint[];
  /** By variable, a cell of text that a SUMPRODUCT multiplies it by. */
  readonly textCoefficients: ReadonlyMap<number, SheetAddress>;
  /** The ranges that the objective multiplies. */
  readonly products: readonly RangeProduct[];
  /** The ranges that its formulas refer to. */
  readonly reads: readonly SheetAddress[];
  readonly doubts: readonly Finding[];
  readonly notes: readonly Finding[];
}

/** What is tried without changing what Solver saved. */
export interface Trial {
  /** Places among the constraints. */
  readonly off?: readonly number[];
  readonly goal?: "min" | "max";
}

export function goalOf(model: SolverModel, { goal }: Trial = {}): "min" | "max" {
  return goal ?? (model.goal === "max" ? "max" : "min");
}

/** Its groups of rows stand in the order of the constraints. */
export function programmeOf(model: SolverModel, trial: Trial = {}): Programme {
  const isOn = (_: Constraint, index: number): boolean => !trial.off?.includes(index);
  const mayBeNegative = model.constraints.filter(isOn).flatMap(({ negatives = [] }) => negatives);
  const groups = model.constraints.map((constraint, index): RowGroup => {
    if (!isOn(constraint, index)) return NO_ROWS;
    if (constraint.relation !== "nonnegative" || mayBeNegative.length === 0) return constraint.rows;
    const rows = boundsOn(constraint.rows.variables, 0, Infinity);
    for (const variable of mayBeNegative) rows.lower[variable] = -Infinity;
    return { ...rows, integer: false };
  });

  const cost = new Float64Array(model.variableCount);
  const amount = model.objective?.amount ?? 0;
  const goal = goalOf(model, trial);
  if (typeof amount === "number") return { goal, cost, offset: amount, groups };
  for (let term = 0; term < amount.variables.length; term++) cost[amount.variables[term]] = amount.coefficients[term];
  return { goal, cost, offset: amount.constant, groups };
}

/** An operand's amount for a row. One cell stands for all rows. */
export function amountFor({ amounts }: Operand, row: number): Amount {
  return amounts[amounts.length === 1 ? 0 : row];
}

/** The cell of that amount, if it has one. */
export function cellFor({ areas, amounts }: Operand, row: number): SheetAddress | undefined {
  let place = amounts.length === 1 ? 0 : row;
  for (const area of areas) {
    const width = widthOf(area);
    if (place < sizeOf(area))
      return { sheet: area.sheet, ...rectAt(area.top + Math.floor(place / width), area.left + (place % width)) };
    place -= sizeOf(area);
  }
  return undefined;
}

/** The left side of a constraint is always cells. */
export function cellOnLeft(left: Operand, row: number): SheetAddress {
  const cell = cellFor(left, row);
  if (!cell) throw new Error(`${left.text} has no cell for row ${row}.`);
  return cell;
}

/** The cell that a row of a constraint is about. */
export function cellOfRow({ variables }: SolverModel, { relation, left }: Constraint, row: number): SheetAddress {
  if (relation === "nonnegative") return variables.addressOf(row);
  return relation === "different" ? left.areas[0] : cellOnLeft(left, row);
}
