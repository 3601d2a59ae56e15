// Which sheets have a model of Solver's, and where its changing cells are.
import { parseAddress, type SheetAddress } from "../base/address";
import type { SheetData } from "../reading/cells/sheetData";
import { readSolverNames, type SolverNames } from "../reading/cells/solverNames";
import type { Book } from "./formulas/book";
import { Evaluator } from "./formulas/evaluate";
import { Budget } from "./formulas/limits";
import { parseFormula } from "./formulas/parse";
import { FormulaProblem, Refusal } from "./formulas/refusal";
import { areasOf, isErrorValue, type Value } from "./formulas/values";

export interface SolverSheet {
  readonly sheet: string;
  readonly names: SolverNames;
}

export function broken(message: string, address?: SheetAddress): Refusal {
  return new Refusal("broken", { message, address });
}

/** A copied sheet, or a name of the whole workbook, can show a sheet the model of another. That counts once. */
export function findSolverSheets(sheets: readonly Pick<SheetData, "name" | "names">[]): SolverSheet[] {
  const all = sheets.flatMap((sheet) => {
    const names = readSolverNames(sheet);
    return names ? [{ sheet: sheet.name, names }] : [];
  });
  const homeOf = ({ sheet, names }: SolverSheet): string =>
    parseAddress(/^(?:'[^']*'|[^,'])+/.exec(names.changing)?.[0] ?? "")?.sheet ?? sheet;
  return all.filter((model) => {
    const rivals = all.filter((other) => homeOf(other) === homeOf(model));
    return model === (rivals.find(({ sheet }) => sheet === homeOf(model)) ?? rivals[0]);
  });
}

/** Works out one of Solver's names. `subject` says which, for a refusal. */
export function evaluateName(evaluator: Evaluator, sheet: string, text: string, subject: string): Value {
  try {
    const place = { sheet: evaluator.book.sheetOf({ sheet }), row: 0, column: 0 };
    const value = evaluator.evaluate(parseFormula(text), { place, onArrays: true });
    if (!isErrorValue(value)) return value;
    if (value.origin) throw new Refusal("broken", value.origin);
    throw broken(`${subject} gives ${value.error}, as it does when its cells were deleted. Enter it again in Solver.`);
  } catch (error) {
    throw error instanceof FormulaProblem ? error.of(subject) : error;
  }
}

export function changingAreas(book: Book, { sheet, names }: SolverSheet): SheetAddress[] {
  const asShown = new Evaluator(book, (each) => (row, column) => each.cellAt(row, column), new Budget());
  const subject = "Solver's list of changing cells";
  return areasOf(evaluateName(asShown, sheet, `(${names.changing})`, subject)).map(({ address }) => {
    if (!address) throw broken(`${subject} is no range. Enter it again in Solver.`);
    return address;
  });
}
