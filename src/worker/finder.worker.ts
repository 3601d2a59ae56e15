import { findModels } from "../reading/find/findModels";
import type { SheetData } from "../reading/cells/sheetData";
import { toFailure } from "./failure";
import { type FinderMessage, joinSheet, type SheetRows } from "./sheetParcels";
import type { Reply } from "./workerQueue";

// Each is emptied as it is used, so that a worker at rest holds no cells.
const rowsSoFar: SheetRows[] = [];
const sheetsSoFar: SheetData[] = [];

function reply(message: Reply): void {
  self.postMessage(message);
}

function find(sheets: readonly SheetData[], places: readonly number[]): Reply {
  try {
    const searched = places.map((place) => sheets[place]);
    return { kind: "done", result: findModels(sheets, searched) };
  } catch (error) {
    return { kind: "failed", ...toFailure(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<FinderMessage>): void => {
  if (data.kind === "find") return reply(find(sheetsSoFar.splice(0), data.searched));
  if (data.kind === "rows") rowsSoFar.push(data.rows);
  else sheetsSoFar.push(joinSheet(data.sheet, rowsSoFar.splice(0)));
  reply({ kind: "ready" });
};

reply({ kind: "ready" });
