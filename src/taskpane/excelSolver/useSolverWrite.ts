import { useMemo, useState } from "react";
import { explain } from "../../excel/office";
import { isSameData } from "../../base/sameData";
import type { ModelWords } from "../../excelSolver/words";
import type { Objection } from "../write/OverwriteQuestion";
import { type Edits, keptBySheet } from "./kept";
import type { SolverHome } from "./loadSolver";
import type { SolverOutcome } from "./useSolverModel";
import { getReady, objectionTo, restore, writePlan } from "./writeChanging";
import { describeDisagreement, describeWritten, isOutdated, type WriteMessage } from "./writeMessages";

export interface SolverWriteProps {
  home: SolverHome;
  /** The latest reading. Undefined if the model cannot be read. */
  words?: ModelWords;
  /** Undefined while there is no current plan to write. */
  outcome?: SolverOutcome;
  /** Not every change raises an event, so the model is read again after a write has failed. */
  onFailure: () => void;
}

export interface SolverWriting {
  readonly isBusy: boolean;
  readonly message?: WriteMessage;
  /** What is in the way of the plan. */
  readonly asked?: Objection;
  /** What is in the way of the old values. */
  readonly edits?: Edits;
  readonly hasPlan: boolean;
  readonly hasOldValues: boolean;
  readonly write: (agreed?: Objection) => void;
  readonly takeBack: (agreed?: Edits) => void;
  readonly decline: () => void;
}

export function useSolverWrite({ home, words, outcome, onFailure }: SolverWriteProps): SolverWriting {
  const [isBusy, setBusy] = useState(false);
  const [asked, setAsked] = useState<Objection>();
  const [edits, setEdits] = useState<Edits>();
  const [message, setMessage] = useState<WriteMessage>();
  // It changes only within `run`, whose end draws this again.
  const kept = keptBySheet.get(home.id);
  const plan = outcome?.result.kind === "plan" ? outcome.result : undefined;
  const isStale = useMemo(() => message?.about && isOutdated(message.about, words, plan), [message, words, plan]);

  const decline = (): void => {
    setAsked(undefined);
    setEdits(undefined);
  };
  const run = (work: () => Promise<WriteMessage | undefined>): void => {
    setBusy(true);
    decline();
    setMessage(undefined);
    work()
      .then(setMessage)
      .catch((error: unknown) => {
        setMessage({ intent: "error", findings: [{ message: explain(error) }] });
        onFailure();
      })
      .finally(() => setBusy(false));
  };
  const write = (agreed?: Objection): void => {
    if (!outcome || !plan) return;
    run(async () => {
      const ready = await getReady(home, outcome.words);
      const objection = objectionTo(ready, outcome, plan);
      if (objection && !isSameData(objection, agreed)) return void setAsked(objection);
      const wrong = await writePlan(home, ready, plan.values);
      return wrong.length > 0 ? describeDisagreement(wrong) : describeWritten(outcome, plan);
    });
  };
  const takeBack = (agreed?: Edits): void => {
    if (!kept) return;
    run(async () => {
      const inTheWay = await restore(home, kept, agreed);
      if (inTheWay) return void setEdits(inTheWay);
      const about = { words, entries: kept.old };
      return { intent: "success", findings: [{ message: "The old values are back." }], about };
    });
  };
  return {
    isBusy,
    message: isStale ? undefined : message,
    asked: plan && asked,
    edits,
    hasPlan: plan !== undefined,
    hasOldValues: kept !== undefined,
    write,
    takeBack,
    decline,
  };
}
