// A write to the workbook, from its preparation, through any question, to the word that it is done.
import { useState } from "react";
import type { Write, WriteMessage, WriteQuestion } from "../../app/writing/steps";
import { isSameData } from "../../base/collections";
import { type Job, useWork, type Work } from "../state/useWork";

export interface WriteJob<Name extends string, Message = WriteMessage> {
  readonly work: Work<Message | undefined>;
  readonly isBusy: boolean;
  readonly isChanging: boolean;
  /** Whether the work has ended, and was started under the choices that hold now. */
  readonly isCurrent: boolean;
  readonly asked?: WriteQuestion;
  readonly start: (name: Name) => void;
  readonly answer: (isYes: boolean) => void;
}

/** `choices` settle the plan, and `place` where it goes. Both are plain data, and a question lapses when either changes. */
export function useWriteJob<Name extends string, Message>(
  writes: Readonly<Record<Name, Write<Message>>>,
  choices: unknown,
  place?: unknown,
): WriteJob<Name, Message> {
  const [open, setOpen] = useState<{
    readonly question: WriteQuestion;
    readonly name: Name;
    readonly about: unknown;
  }>();
  const [job, setJob] = useState<{ readonly run: Job<Message | undefined>; readonly choices: unknown }>();
  const [isChanging, setChanging] = useState(false);
  const work = useWork(job?.run ?? null);
  const about = [choices, place];

  const start = (name: Name, agreed?: WriteQuestion): void => {
    setOpen(undefined);
    const run: Job<Message | undefined> = (watch) =>
      writes[name]({
        watch,
        isAgreed(question) {
          watch.signal.throwIfAborted();
          if (!question || isSameData(question, agreed)) return true;
          setOpen({ question, name, about });
          return false;
        },
        change(write) {
          watch.signal.throwIfAborted();
          setChanging(true);
          return write().finally(() => setChanging(false));
        },
      });
    setJob({ run, choices });
  };
  const isBusy = work.status === "running" || work.status === "slow";
  return {
    work,
    isBusy,
    isChanging,
    isCurrent: !isBusy && job !== undefined && isSameData(job.choices, choices),
    asked: open && isSameData(open.about, about) ? open.question : undefined,
    start: (name) => start(name),
    answer: (isYes) => (isYes && open ? start(open.name, open.question) : setOpen(undefined)),
  };
}
