// Runs the library's searches. One that can be stopped needs a thread, since no signal arrives while this one is busy.
import type { DesignProgress } from "../engines/networkDesign/incumbent";
import { solveDesign } from "../engines/networkDesign/solveDesign";
import { loadHighs } from "../engines/programme/loadHighs";
import { designFeature } from "../model/features";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Solution } from "../model/solution";
import { SearchRunner, type SearchWorker } from "../worker/searchRunner";
import type { SearchControl } from "./types";

type Threads = typeof import("node:worker_threads");

function createThread({ Worker }: Threads): SearchWorker {
  // The caller's own flags, such as --eval, are not the thread's.
  const thread = new Worker(`${__dirname}/searchThread.js`, { execArgv: [] });
  return {
    ask(request, onReply, onFault) {
      thread.on("message", onReply).on("error", onFault);
      thread.postMessage(request);
    },
    end: () => void thread.terminate(),
  };
}

export async function searchModel(
  model: Model,
  options: Options,
  { signal, onProgress }: SearchControl,
): Promise<Solution> {
  signal?.throwIfAborted();
  const hear = ({ best, bound, seconds }: DesignProgress): void => onProgress?.({ best, bound, seconds });
  // Asked for in this way, the module is not one that a bundler for the browser must find.
  const threads =
    signal && designFeature(model, options) && globalThis.process?.getBuiltinModule?.("node:worker_threads");
  if (!threads) return solveDesign(model, options, { highs: loadHighs, onProgress: onProgress && hear });
  const runner = new SearchRunner(() => createThread(threads), 0);
  return runner.design(model, options, { onReport: (report) => hear(report as DesignProgress) }, signal);
}
