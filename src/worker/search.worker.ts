import type { Highs } from "highs";
import { invalid } from "../base/errors";
import { answerSearch, type SearchRequest } from "./searchTasks";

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

self.onmessage = ({ data }: MessageEvent<SearchRequest>): Promise<void> =>
  answerSearch(
    data,
    () => (loading ??= fetchHighs()),
    (message) => self.postMessage(message),
  );
