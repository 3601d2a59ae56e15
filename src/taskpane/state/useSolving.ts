import { useMemo, useState } from "react";
import { formulaOptions } from "../../app/liveFormula";
import type { WorkWatch } from "../../excel/read";
import { optionOf, type Options } from "../../model/options";
import type { SearchProgress } from "../../model/programme";
import { forPane } from "../../worker/background";
import type { SearchWatch } from "../../worker/searchRunner";
import type { SearchReport } from "../../worker/searchTasks";
import { effectiveOptions, type LoadedModel, runTask } from "./draft";
import type { PlanOutcome } from "./outcome";
import { solvePlan } from "./solving";
import { compareWithToday } from "./today";
import { type Job, useWork, type Work } from "./useWork";

/** A search that is under way. */
export interface Searching extends SearchProgress {
  /** Ends it with the best plan so far. */
  readonly stop: () => void;
}

export interface Solving extends Work<PlanOutcome> {
  readonly searching?: Searching;
  /** Starts afresh, in place of a plan that is not proven. */
  readonly searchAgain: () => void;
}

/** A starting method is shown with both ends: where it starts, and the optimum that it leads to. */
async function findPlans(
  loaded: LoadedModel,
  options: Options,
  watch: WorkWatch & SearchWatch,
  stop: AbortSignal,
): Promise<Pick<PlanOutcome, "solution" | "optimum" | "startTotal">> {
  if (optionOf(options, "method") === "optimal") {
    const solution = await solvePlan(loaded.model, options, watch, stop);
    return { solution, optimum: solution, startTotal: null };
  }
  const { start, optimum } = await runTask("bothEnds", loaded, options, watch);
  return { solution: options.improve ? optimum : start, optimum, startTotal: start.totalCost };
}

export function useSolving(loaded: LoadedModel | undefined, chosen: Options): Solving {
  const [searching, setSearching] = useState<Searching>();
  const work = useWork(
    useMemo((): Job<PlanOutcome> | null => {
      if (!loaded) return null;
      const options = effectiveOptions(chosen, loaded);
      return async (watch) => {
        const stopper = new AbortController();
        const onReport = (report: SearchReport): void =>
          setSearching({ ...(report as SearchProgress), stop: () => stopper.abort() });
        setSearching(undefined);
        const solving = findPlans(loaded, options, { ...watch, onReport }, stopper.signal);
        // This reads the model once more, so it is done while the worker solves.
        const fitsFormula = formulaOptions(loaded.inputs, loaded.model, options) !== null;
        const plans = await solving;
        const today = compareWithToday(loaded, options, plans.solution);
        return { ...plans, loaded, options, chosen, today, fitsFormula };
      };
    }, [loaded, chosen]),
  );
  const searchAgain = (): void => {
    forPane.searches.forget();
    work.retry();
  };
  return { ...work, searching: work.status === "slow" ? searching : undefined, searchAgain };
}
