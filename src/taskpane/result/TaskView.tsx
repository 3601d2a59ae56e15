import { type ReactElement, useCallback } from "react";
import { explain } from "../../excel/office";
import type { ShippingOutcome } from "../../model/outcome";
import type { Run } from "../../worker/tasks";
import { forPane } from "../../worker/webWorkers";
import { Hint, Progress } from "../parts";
import { type Job, useWork } from "../state/useWork";

interface TaskViewProps<Value> {
  outcome: ShippingOutcome;
  /** Must be the same function each time that the view is drawn. */
  task: (outcome: ShippingOutcome, run: Run) => Promise<Value>;
  label: string;
  children: (result: Value) => ReactElement;
}

/** A view whose figures are worked out only when it is opened. */
export function TaskView<Value>({ outcome, task, label, children }: TaskViewProps<Value>): ReactElement {
  const work = useWork(useCallback<Job<Value>>((watch) => task(outcome, forPane.watchedBy(watch)), [task, outcome]));
  return (
    <>
      <Progress work={work} label={label} />
      {work.value !== undefined && children(work.value)}
      {work.error !== undefined && <Hint>{explain(work.error)}</Hint>}
    </>
  );
}
