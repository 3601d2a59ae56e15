// Runs the tasks of the library and the command line: in place, or in a thread of Node's.
import type { MessagePort, Worker as Thread } from "node:worker_threads";
import { TransportError } from "../base/errors";
import { loadHighs } from "../engines/programme/loadHighs";
import { optionOf } from "../model/options";
import type { Solution } from "../model/solution";
import { fromFailure, type Reply } from "./messages";
import { isNetworkTask, type ModelInput, type TaskRequest, type TaskTools } from "./networkTasks";
import { runAnyTask } from "./searchTasks";
import type { Run, TaskWatch } from "./tasks";
import { type QueueWorker, searchWorkerKind, WorkerQueue } from "./workerQueue";

type Threads = typeof import("node:worker_threads");

/** For starting a thread and loading HiGHS, on top of the search's own time. */
const SECONDS_TO_SPARE = 30;

/** A task whose caller stands still until it is answered. */
export interface AwaitedTask {
  readonly request: TaskRequest;
  readonly replies: MessagePort;
  /** One number in shared memory, which the thread sets to 1. */
  readonly isAnswered: Int32Array;
}

function threadFile(): string {
  return `${__dirname}/search.thread.js`;
}

/** Undefined in a browser, and in a bundle that has left the thread's file behind. */
function findThreads(): Threads | undefined {
  // Asked for in this way, the modules are none that a bundler must find.
  const files = globalThis.process?.getBuiltinModule?.("node:fs");
  const hasFile = files && typeof __dirname === "string" && files.existsSync(threadFile());
  return hasFile ? process.getBuiltinModule("node:worker_threads") : undefined;
}

function startThread({ Worker }: Threads, awaited?: AwaitedTask): Thread {
  const transferList = awaited ? [awaited.replies] : [];
  // The caller's own flags, such as --eval, are not the thread's.
  return new Worker(threadFile(), { execArgv: [], workerData: awaited, transferList });
}

function asWebWorker(thread: Thread): QueueWorker {
  const worker = {
    onmessage: null as ((event: { data: unknown }) => void) | null,
    onerror: null as (() => void) | null,
    onmessageerror: null,
    postMessage: (message: unknown): void => thread.postMessage(message),
    terminate: (): void => void thread.terminate(),
  };
  thread.on("message", (data: unknown) => worker.onmessage?.({ data }));
  thread.on("error", () => worker.onerror?.());
  return worker;
}

/** A search that can be stopped needs a thread, since no signal arrives while this one is busy. */
export function stoppably(watch: TaskWatch): Run {
  const threads = watch.stop && findThreads();
  return (task, input) => {
    if (!threads || isNetworkTask(task)) return inPlace(watch)(task, input);
    const queue = new WorkerQueue(searchWorkerKind(() => asWebWorker(startThread(threads))));
    return queue.run<never>({ parcels: [{ message: { task, ...input } }] }, watch).finally(() => queue.endWorker());
  };
}

/** Searches for a caller that cannot await, which loading HiGHS would need. Null where there are no threads. */
export function searchAndWait(input: ModelInput): Solution | null {
  const threads = findThreads();
  if (!threads) return null;
  const { port1, port2: replies } = new threads.MessageChannel();
  const isAnswered = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const thread = startThread(threads, { request: { task: "design", ...input }, replies, isAnswered });
  // A thread that dies shows below as one that gave no reply.
  thread.on("error", () => undefined);
  Atomics.wait(isAnswered, 0, 0, 1000 * (optionOf(input.options, "time") + SECONDS_TO_SPARE));
  const reply = threads.receiveMessageOnPort(port1)?.message as Reply | undefined;
  port1.close();
  void thread.terminate();
  if (reply?.kind === "done") return reply.result as Solution;
  if (reply?.kind === "failed") throw fromFailure(reply);
  throw new TransportError("too-large", "The search gave no answer, perhaps for lack of memory. Try a smaller model.");
}

/** Runs tasks on the caller's own thread, where nothing can stop them. */
export function inPlace({ onSearch }: TaskWatch = {}, highs: TaskTools["highs"] = loadHighs): Run {
  return (task, input) => runAnyTask({ task, ...input }, { highs, onProgress: onSearch }) as never;
}
