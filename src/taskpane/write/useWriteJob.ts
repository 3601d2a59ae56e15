// A write to the workbook, from its preparation, through any question, to the word that it is done.
import { useState } from "react";
import { countOf } from "../../base/phrases";
import { isSameData } from "../../base/sameData";
import type { Obstacle } from "../../excel/inspect";
import type { WorkWatch } from "../../excel/read";
import { describeLacks, writeOutput } from "../../excel/write";
import { formatAddress } from "../../reading/cells/address";
import type { Finding } from "../../reading/findings";
import { type Job, useWork, type Work } from "../state/useWork";
import type { Prepared } from "./prepare";

/** What stands in the way of a write. A yes holds only for the very question that it answered. */
export interface WriteQuestion {
  readonly title: string;
  readonly finding: Finding;
  /** Says that the new plan is the worse. */
  readonly warning?: string;
  readonly yes: string;
  readonly no: string;
}

export interface WriteMessage {
  readonly intent: "success" | "warning" | "error";
  readonly findings: readonly Finding[];
}

export interface WriteSteps {
  readonly watch: WorkWatch;
  /** False until the user has said yes. The write then ends with no message, and runs again after a yes. */
  readonly isAgreed: (question: WriteQuestion | undefined) => boolean;
  /** Wraps the part that changes cells, which cannot be cancelled: half a plan would be worse than a whole one. */
  readonly change: <Result>(write: () => Promise<Result>) => Promise<Result>;
}

export type Write<Message = WriteMessage> = (steps: WriteSteps) => Promise<Message | undefined>;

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

export function overwriteQuestion({ address, filled, formulas }: Obstacle, warning?: string): WriteQuestion {
  const withFormulas = formulas > 0 ? `, with ${countOf(formulas, "formula")}` : "";
  const message = `${formatAddress(address)} has ${countOf(filled, "filled cell")}${withFormulas}.`;
  return { title: "Replace what is there?", finding: { message, address }, warning, yes: "Replace", no: "Keep them" };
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

/** Writes what has been prepared, once nothing is in its way. */
export async function writePrepared(
  { output, target, obstacle, warning }: Prepared,
  { isAgreed, change }: WriteSteps,
): Promise<WriteMessage | undefined> {
  if (!isAgreed(obstacle ? overwriteQuestion(obstacle, warning) : undefined)) return undefined;
  const written = await change(() => writeOutput(output, target));
  const message = `Written to ${formatAddress(written)}.${describeLacks(written)}`;
  return { intent: "success", findings: [{ message }] };
}
