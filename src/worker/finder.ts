// The search for a model has a worker of its own, so that it neither waits for a solve nor ends one.
import { invalid, TransportError } from "../base/errors";
import type { SheetData } from "../reading/cells/sheetData";
import type { Proposal } from "../reading/find/proposal";
import { type FinderMessage, messagesFor } from "./sheetParcels";
import { WorkerQueue } from "./workerQueue";

const FINDER_LOST =
  "The search for a model stopped before it had finished, perhaps for lack of memory. Try again, or enter the ranges yourself.";
const FINDER_NOT_LOADED =
  "The search for a model could not be loaded. Check the connection and try again, or enter the ranges yourself.";

const queue = new WorkerQueue({
  create: () => new Worker(/* webpackChunkName: "finder" */ new URL("./finder.worker.ts", import.meta.url)),
  lost: () => new TransportError("too-large", FINDER_LOST),
  secondsToStart: 10,
});

export function warmUpFinder(): void {
  queue.warmUp();
}

/** The page fetches the finder's code only if it must run it. */
async function findInPlace(sheets: readonly SheetData[], searched: readonly SheetData[]): Promise<Proposal[]> {
  const { findModels } = await import(/* webpackChunkName: "finding" */ "../reading/find/findModels").catch(() => {
    throw invalid(FINDER_NOT_LOADED);
  });
  return findModels(sheets, searched);
}

/** As `findModels`, off the page's thread. */
export function findInBackground(
  sheets: readonly SheetData[],
  searched: readonly SheetData[],
  signal?: AbortSignal,
): Promise<Proposal[]> {
  const messages: FinderMessage[] = [
    ...sheets.flatMap((sheet) => [...messagesFor(sheet)]),
    { kind: "find", searched: searched.map((sheet) => sheets.indexOf(sheet)) },
  ];
  const parcels = messages.map((message) => ({ message }));
  return queue.run({ parcels, runInPlace: () => findInPlace(sheets, searched) }, { signal });
}
