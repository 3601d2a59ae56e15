// What a change in the workbook means for the open model.
import type { Change } from "../../excel/changes";
import {
  formatAddress,
  intersection,
  parseAddress,
  reachOver,
  shifted,
  sizeOf,
  withBorder,
} from "../../reading/cells/address";
import type { Doubt } from "../../reading/findings";
import type { LoadedModel, ModelDraft } from "./draft";

/** A model this small is read again after any edit, since its formulas may depend on cells anywhere. */
const MOST_CELLS_ALWAYS_READ = 50_000;

const CELLS_MOVED: Doubt = {
  kind: "reading",
  cause: "cellsMoved",
  message: "Cells were inserted or deleted on the model's sheet. Check that the ranges still fit.",
};

/** Whether the cells should be read again. A line that is added at a range's edge counts too. */
export function concerns({ references }: LoadedModel, { sheetId, rect, lines }: Change): boolean {
  const all = Object.values(references);
  if (all.every(({ address }) => sizeOf(address) <= MOST_CELLS_ALWAYS_READ)) return true;
  const near = rect && withBorder(rect);
  return all.some((each) => each.sheetId === sheetId && (!near || lines || intersection(each.address, near)));
}

/** Moves the addresses on the sheet of that name as Excel moves a formula's. Names and Tables move by themselves. */
export function followMove(draft: ModelDraft, sheet: string | undefined, { rect, lines }: Change): ModelDraft {
  const ranges = { ...draft.ranges };
  let isOnSheet = false;
  let isTorn = false;
  for (const [id, text = ""] of Object.entries(draft.ranges)) {
    const address = parseAddress(text);
    if (!address || sheet === undefined || address.sheet !== sheet) continue;
    isOnSheet = true;
    const reach = lines && rect ? reachOver(address, rect, lines.what) : "some";
    isTorn ||= reach === "some";
    if (!lines || !rect || reach !== "all") continue;
    const moved = shifted(address, rect, lines.what, lines.inserted);
    if (!moved) ranges[id] = "#REF!";
    // Whole rows and columns have nowhere to move to.
    else if (parseAddress(formatAddress(moved))) ranges[id] = formatAddress(moved);
  }
  if (!isOnSheet) return draft;
  const questions = isTorn ? [...new Set([...draft.questions, CELLS_MOVED])] : draft.questions;
  return { ...draft, ranges, questions, found: undefined, notes: [], growth: undefined };
}
