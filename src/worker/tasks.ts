// The work that engines do, by name, so that the app need not know on which thread it runs.
import type { DesignProgress } from "../engines/networkDesign/incumbent";
import type { NETWORK_TASKS } from "./networkTasks";
import type { SEARCH_TASKS } from "./searchTasks";

type Tasks = typeof NETWORK_TASKS & typeof SEARCH_TASKS;
export type TaskName = keyof Tasks;
export type TaskInput<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<Tasks[Name]>>;

/** Runs a task, in place or on another thread. */
export type Run = <Name extends TaskName>(task: Name, input: TaskInput<Name>) => Promise<TaskResult<Name>>;

/** How a front follows its tasks, and ends them. */
export interface TaskWatch {
  /** Abandons the task. */
  readonly signal?: AbortSignal;
  /** Ends a search with its best plan so far. With none yet, it abandons the search. */
  readonly stop?: AbortSignal;
  readonly onProgress?: (share: number) => void;
  readonly onSearch?: (progress: DesignProgress) => void;
}
