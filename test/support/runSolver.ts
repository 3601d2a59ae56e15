import loadHighs from "highs";
import { ConflictError, solveSolverModel } from "../../src/app/solverModel";
import { findSolverSheets } from "../../src/excelSolver/choices";
import { compileSolverModel } from "../../src/excelSolver/compile";
import { Book } from "../../src/excelSolver/formulas/book";
import { ModelWords } from "../../src/excelSolver/words";
import { inPlace } from "../../src/worker/node";

let loading;
/** Jest cannot import modules as the product does, so it loads HiGHS by itself. */
export const highsForTests = () => (loading ??= loadHighs());

export const run = inPlace({}, highsForTests);

/** The first of Solver's models among the sheets. */
export function compile(sheets, tables = []) {
  const all = [sheets].flat();
  return compileSolverModel(new Book({ sheets: all, tables }), findSolverSheets(all)[0]);
}

/** The outcome, or the conflict that was thrown. `choices` holds options, and what is tried beside them. */
export async function runSheets(sheets, { off, evenTotals, ...options } = {}, tables = []) {
  const words = new ModelWords(compile(sheets, tables));
  try {
    return await solveSolverModel(words, options, run, { off, evenTotals });
  } catch (error) {
    if (error instanceof ConflictError) return { conflict: error };
    throw error;
  }
}

/** What is thrown. */
export function refusalOf(sheets, tables) {
  try {
    compile(sheets, tables);
  } catch (error) {
    return error;
  }
  throw new Error("The model was not refused.");
}
