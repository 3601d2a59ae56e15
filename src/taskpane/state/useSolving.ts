// Solves the open model in the pane's workers, whichever kind it is.
import { useMemo, useState } from "react";
import type { DesignProgress } from "../../engines/networkDesign/incumbent";
import type { Outcome } from "../../model/outcome";
import type { Run } from "../../worker/tasks";
import { forPane } from "../../worker/webWorkers";
import { type Job, useWork, type Work } from "./useWork";

/** A search that is under way. */
export interface Searching extends DesignProgress {
  /** Ends it with the best plan so far. */
  readonly stop: () => void;
}

export interface Solving<Solved extends Outcome = Outcome> extends Work<Solved> {
  readonly searching?: Searching;
  /** Starts afresh, in place of a plan that is not proven. */
  readonly searchAgain: () => void;
}

/** Solves whenever `solve` changes, so memoise it. A search is remembered, so every view speaks of the same plan. */
export function useSolving<Solved extends Outcome>(solve: ((run: Run) => Promise<Solved>) | null): Solving<Solved> {
  const [searching, setSearching] = useState<Searching>();
  const work = useWork(
    useMemo((): Job<Solved> | null => {
      if (!solve) return null;
      return (watch) => {
        const stopper = new AbortController();
        const onSearch = (progress: DesignProgress): void => setSearching({ ...progress, stop: () => stopper.abort() });
        setSearching(undefined);
        return solve(forPane.watchedBy({ ...watch, stop: stopper.signal, onSearch }));
      };
    }, [solve]),
  );
  const searchAgain = (): void => {
    forPane.forgetSearches();
    work.retry();
  };
  return { ...work, searching: work.status === "slow" ? searching : undefined, searchAgain };
}
