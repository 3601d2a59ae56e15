import type { Highs } from "highs";
import { invalid } from "../base/errors";
import { answer, type Reply } from "./messages";
import type { TaskRequest } from "./networkTasks";
import { runAnyTask } from "./searchTasks";

let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB of WebAssembly, so it is fetched only by the first model that needs it. A failure ends this worker. */
async function fetchHighs(): Promise<Highs> {
  try {
    const { default: load } = await import(/* webpackChunkName: "highs" */ "highs");
    return await load({ locateFile: () => new URL("highs/runtime", import.meta.url).href });
  } catch {
    throw invalid(
      "This model needs the HiGHS solver, which could not be started. Check the connection and try again. If Excel blocks WebAssembly, use the command line.",
    );
  }
}

const send = (reply: Reply): void => self.postMessage(reply);
const highs = (): Promise<Highs> => (loading ??= fetchHighs());

self.onmessage = ({ data }: MessageEvent<TaskRequest>): Promise<void> =>
  answer(send, (listeners) => runAnyTask(data, { ...listeners, highs }));
send({ kind: "ready" });
