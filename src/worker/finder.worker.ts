import type { SheetData } from "../reading/cells/sheetData";
import { findModels } from "../reading/find/findModels";
import type { Proposal } from "../reading/find/proposal";
import { answer, type Reply } from "./messages";
import { type FinderMessage, joinSheet, type SheetRows } from "./sheetParcels";

// Each is emptied as it is used, so that a worker at rest holds no cells.
const rowsSoFar: SheetRows[] = [];
const sheetsSoFar: SheetData[] = [];

const send = (reply: Reply): void => self.postMessage(reply);

function find(sheets: readonly SheetData[], places: readonly number[]): Proposal[] {
  const searched = places.map((place) => sheets[place]);
  return findModels(sheets, searched);
}

self.onmessage = ({ data }: MessageEvent<FinderMessage>): void => {
  if (data.kind === "find") return void answer(send, () => find(sheetsSoFar.splice(0), data.searched));
  if (data.kind === "rows") rowsSoFar.push(data.rows);
  else sheetsSoFar.push(joinSheet(data.sheet, rowsSoFar.splice(0)));
  send({ kind: "ready" });
};
send({ kind: "ready" });
