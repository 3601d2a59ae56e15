import { invalid } from "../../base/errors";
import { withBook } from "../../excel/formulaBook";
import { readOutline, type WorkbookOutline } from "../../excel/outline";
import type { WorkWatch } from "../../excel/read";
import { openSolverSheet, type SolverChoice } from "../../excelSolver/choices";
import { findSolverSheets } from "../../excelSolver/solverSheets";

/** A sheet that has a model of Solver's. Its id outlasts a new name. */
export interface SolverHome {
  readonly id: string;
  readonly name: string;
}

export function solverHomes({ sheets }: WorkbookOutline): SolverHome[] {
  const names = findSolverSheets(sheets).map(({ sheet }) => sheet);
  return sheets
    .filter(({ name, isVisible }) => isVisible && names.includes(name))
    .map(({ id, name }) => ({ id, name }));
}

export async function loadSolver(
  { id, name }: SolverHome,
  watch?: WorkWatch,
  known?: WorkbookOutline,
): Promise<SolverChoice> {
  const outline = known ?? (await readOutline(true));
  const ownName = outline.sheets.find((sheet) => sheet.id === id)?.name;
  const saved = findSolverSheets(outline.sheets).find(({ sheet }) => sheet === ownName);
  if (!saved) throw invalid(`Solver's model on ${ownName ?? name} is gone. Choose another model.`);
  return withBook(outline, (book) => openSolverSheet(book, saved), watch);
}
