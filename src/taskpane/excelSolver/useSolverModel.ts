import { useCallback, useMemo, useRef, useState } from "react";
import { beyondStartingMethods } from "../../engines/starting/plainTable";
import type { SolverChoice } from "../../excelSolver/choices";
import { Refusal } from "../../excelSolver/formulas/refusal";
import {
  type Engines,
  type RunOptions,
  runSolverModel,
  type SolverConflict,
  type SolverPlan,
  withMethod,
} from "../../excelSolver/run";
import { ModelWords } from "../../excelSolver/words";
import type { Options } from "../../model/options";
import type { SearchProgress } from "../../model/programme";
import { copyOf, forPane } from "../../worker/background";
import { useAfterEdits } from "../state/useAfterEdits";
import { type Job, useWork, type Work } from "../state/useWork";
import { loadSolver, type SolverHome } from "./loadSolver";

export interface SolverOutcome {
  readonly words: ModelWords;
  readonly trial: RunOptions;
  readonly result: SolverPlan | SolverConflict;
}

export function wordsOf({ model }: SolverChoice): ModelWords {
  if (model instanceof Refusal) throw model;
  return new ModelWords(model);
}

/** Reads Solver's model, and again after every edit. `first` saves the first reading. */
export function useSolverModel(home: SolverHome, first: SolverChoice | undefined): Work<ModelWords> {
  const unused = useRef(first);
  const work = useWork(
    useCallback<Job<ModelWords>>(
      async (watch) => {
        const known = unused.current;
        unused.current = undefined;
        return wordsOf(known ?? (await loadSolver(home, watch)));
      },
      [home],
    ),
  );
  useAfterEdits(work.retry);
  return work;
}

/** Why the starting methods do not apply to a plan's model, or null if they do. */
export function beyondOf({ network }: SolverPlan): string | null {
  if (network && beyondStartingMethods(network.form.model, network.options) === null) return null;
  // Rules would be named as options, which nobody typed here.
  return (network && beyondStartingMethods(network.form.model)) ?? "these constraints";
}

export function useSolverOutcome(
  words: ModelWords | undefined,
  trial: RunOptions,
  method: Options,
): { work: Work<SolverOutcome>; progress?: SearchProgress } {
  const [progress, setProgress] = useState<SearchProgress>();
  const job = useMemo((): Job<SolverOutcome> | null => {
    if (!words) return null;
    return async ({ signal }) => {
      setProgress(undefined);
      const engines: Engines = {
        network: (model, options) => forPane.solve(copyOf(model), options, { signal }),
        // An edit that leaves the programme as it was, such as writing the plan, starts no new search.
        programme: (programme, limits) =>
          forPane.searches.run(
            "programme",
            { programme, limits },
            { signal, onReport: (report) => setProgress(report as SearchProgress) },
          ),
      };
      const best = await runSolverModel(words, trial, engines);
      const isPlain = best.kind === "plan" && beyondOf(best) === null;
      return { words, trial, result: isPlain ? await withMethod(words, best, method, engines) : best };
    };
  }, [words, trial, method]);
  return { work: useWork(job), progress };
}
