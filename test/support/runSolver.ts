import loadHighs from "highs";
import { Book } from "../../src/excelSolver/formulas/book";
import { solveProgramme } from "../../src/engines/programme/solveProgramme";
import { solveModel } from "../../src/engines/network/solve";
import { compileSolverModel } from "../../src/excelSolver/compile";
import { runSolverModel } from "../../src/excelSolver/run";
import { findSolverSheets } from "../../src/excelSolver/solverSheets";
import { ModelWords } from "../../src/excelSolver/words";

let loading;
/** Jest cannot import modules as the product does, so it loads HiGHS by itself. */
export const highsForTests = () => (loading ??= loadHighs());

export const ENGINES = {
  network: async (model, settings) => solveModel(model, settings),
  programme: async (programme, limits) => solveProgramme(await highsForTests(), programme, limits),
};

/** The first of Solver's models among the sheets. */
export function compile(sheets, tables = []) {
  const all = [sheets].flat();
  return compileSolverModel(new Book({ sheets: all, tables }), findSolverSheets(all)[0]);
}

export async function runSheets(sheets, options = {}, tables = []) {
  const words = new ModelWords(compile(sheets, tables));
  return { words, ...(await runSolverModel(words, options, ENGINES)) };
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
