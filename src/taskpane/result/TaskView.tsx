import { type ReactElement, useCallback } from "react";
import { explain } from "../../excel/office";
import type { Options } from "../../model/options";
import type { TaskName, TaskResult } from "../../worker/tasks";
import { Hint, Progress } from "../parts";
import { type LoadedModel, runTask } from "../state/draft";
import { type Job, useWork } from "../state/useWork";

interface TaskViewProps<Name extends TaskName> {
  task: Name;
  label: string;
  loaded: Pick<LoadedModel, "model">;
  options: Options;
  children: (result: TaskResult<Name>) => ReactElement;
}

/** A view whose figures are worked out only when it is opened. */
export function TaskView<Name extends TaskName>({
  task,
  label,
  loaded,
  options,
  children,
}: TaskViewProps<Name>): ReactElement {
  const job = useCallback<Job<TaskResult<Name>>>(
    (watch) => runTask(task, loaded, options, watch),
    [task, loaded, options],
  );
  return (
    <JobView job={job} label={label}>
      {children}
    </JobView>
  );
}

interface JobViewProps<Value> {
  job: Job<Value>;
  label: string;
  children: (result: Value) => ReactElement;
}

export function JobView<Value>({ job, label, children }: JobViewProps<Value>): ReactElement {
  const work = useWork(job);
  return (
    <>
      <Progress work={work} label={label} />
      {work.value !== undefined && children(work.value)}
      {work.error !== undefined && <Hint>{explain(work.error)}</Hint>}
    </>
  );
}
