import { invalid } from "../../base/errors";
import { withBook } from "../../excel/formulaBook";
import { readOutline, type WorkbookOutline } from "../../excel/outline";
import type { WorkWatch } from "../../excel/read";
import { findSolverSheets, isPartOf, openSolverSheet, type SolverChoice } from "../../excelSolver/choices";
import { ModelWords } from "../../excelSolver/words";
import type { Proposal } from "../../reading/find/proposal";
import { findInBackground } from "../../worker/finder";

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

/** Searching a larger sheet for its tables would hold the plan up for seconds, and only names would be gained. */
const MOST_CELLS_FOR_TABLES = 50_000;

/** The model as the sheet's tables have it, if they do. */
export async function findTablesOf({ model }: ModelWords): Promise<Proposal | undefined> {
  const { sheet, book, variables } = model;
  if (variables.count > MOST_CELLS_FOR_TABLES) return undefined;
  const { sheets } = book.data;
  // The plan is as sound without them.
  const proposals = await findInBackground(sheets, sheets).catch(() => []);
  return proposals.find((proposal) => isPartOf(proposal, { sheet, changing: variables.areas, model }));
}
