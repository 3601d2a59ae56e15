import { useCallback, useRef } from "react";
import { loadSolverModel } from "../../app/solverModel";
import { isPartOf, type SolverChoice } from "../../excelSolver/choices";
import { ModelWords } from "../../excelSolver/words";
import type { Proposal } from "../../reading/find/proposal";
import { findInBackground } from "../../worker/finder";
import { useAfterEdits } from "../state/useAfterEdits";
import { type Job, useWork, type Work } from "../state/useWork";
import { loadSolver, type SolverHome } from "./loadSolver";

/** Reads Solver's model, and again after every edit. `first` saves the first reading. */
export function useSolverModel(home: SolverHome, first: SolverChoice | undefined): Work<ModelWords> {
  const unused = useRef(first);
  const work = useWork(
    useCallback<Job<ModelWords>>(
      async (watch) => {
        const known = unused.current;
        unused.current = undefined;
        return loadSolverModel(known ?? (await loadSolver(home, watch)));
      },
      [home],
    ),
  );
  useAfterEdits(work.retry);
  return work;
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
