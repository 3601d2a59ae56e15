// What "Use the selected table" opens: Solver's model where the selection belongs to one, and else the tables.
import { readOutline } from "../../excel/outline";
import type { WorkWatch } from "../../excel/read";
import { readSelection } from "../../excel/references";
import { isPartOf, type SolverChoice } from "../../excelSolver/choices";
import { Refusal } from "../../excelSolver/formulas/refusal";
import { type Address, overlap, overlapsAny } from "../../reading/cells/address";
import { loadSolver, type SolverHome, solverHomes } from "../excelSolver/loadSolver";
import type { ModelDraft } from "./draft";
import { findDraft } from "./findDraft";

/** Other sheets' models are read to see whether they use the selected table. */
const MOST_OTHER_MODELS = 5;

export type Start = { readonly draft: ModelDraft } | { readonly home: SolverHome; readonly loaded?: SolverChoice };

function touches({ changing, model }: SolverChoice, selection: Address): boolean {
  return overlapsAny(selection, changing) || (!(model instanceof Refusal) && overlapsAny(selection, model.reads));
}

export async function findStart(watch?: WorkWatch): Promise<Start> {
  const selection = await readSelection();
  const outline = await readOutline(true);
  const homes = solverHomes(outline);
  const home = homes.find(({ name }) => name === selection.sheet);
  const own = home && (await loadSolver(home, watch, outline));
  if (own && touches(own, selection)) return { home, loaded: own };

  const draft = await findDraft(watch);
  const tables = draft.found?.all[draft.found.index];
  const isPointedAt = tables !== undefined && overlap(tables.ranges.costs, selection);
  if (own && !(isPointedAt && !isPartOf(tables, own))) return { home, loaded: own };
  for (const other of homes.filter((each) => each !== home).slice(0, MOST_OTHER_MODELS)) {
    const loaded = await loadSolver(other, watch, outline);
    // A copy of its tables on this sheet is what was pointed at.
    const isUsed = touches(loaded, tables?.ranges.costs ?? selection);
    if (isUsed) return { home: other, loaded };
  }
  return { draft };
}
