import { useState } from "react";
import { describeLacks, writeOutput } from "../../excel/write";
import { formatAddress } from "../../reading/cells/address";
import { isSameData } from "../../base/sameData";
import type { ModelDraft } from "../state/draft";
import { type Job, useWork, type Work } from "../state/useWork";
import type { Objection } from "./OverwriteQuestion";
import { type Order, type PlanOrder, prepare } from "./prepare";

export interface WriteJob {
  /** Its value says what was written. */
  readonly work: Work<string | undefined>;
  readonly isBusy: boolean;
  /** Whether cells are changing. There is then no Cancel: half a plan would be worse than a whole one. */
  readonly isChanging: boolean;
  /** Whether the work has ended, and was done with the options that are chosen now. */
  readonly isCurrent: boolean;
  /** What is in the way of the plan. It lapses when the plan or its place changes. */
  readonly asked?: Objection;
  readonly start: (order: Order, agreed?: Objection) => void;
  readonly decline: () => void;
}

export function useWriteJob(draft: ModelDraft, planOrder: PlanOrder): WriteJob {
  const [question, setQuestion] = useState<{ readonly objection: Objection; readonly about: unknown }>();
  const [job, setJob] = useState<{ readonly run: Job<string | undefined>; readonly draft: ModelDraft }>();
  const [isChanging, setChanging] = useState(false);
  const work = useWork(job?.run ?? null);
  const about = [planOrder, draft.ranges, draft.options];

  const start = (order: Order, agreed?: Objection): void => {
    setQuestion(undefined);
    const run: Job<string | undefined> = async (watch) => {
      const { output, target, obstacle, warning } = await prepare(draft, order, watch);
      watch.signal.throwIfAborted();
      const objection = obstacle && { obstacle, warning };
      if (objection && !isSameData(objection, agreed)) return void setQuestion({ objection, about });
      setChanging(true);
      const written = await writeOutput(output, target).finally(() => setChanging(false));
      return `Written to ${formatAddress(written)}.${describeLacks(written)}`;
    };
    setJob({ run, draft });
  };
  const isBusy = work.status === "running" || work.status === "slow";
  return {
    work,
    isBusy,
    isChanging,
    isCurrent: job?.draft.options === draft.options && !isBusy,
    asked: question && isSameData(question.about, about) ? question.objection : undefined,
    start,
    decline: () => setQuestion(undefined),
  };
}
