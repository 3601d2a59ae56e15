// A range was chosen for what its headings said. If they come to say something else, it may hold something else.
import { shortName, widthOf } from "../../base/address";
import { shorten } from "../../base/phrases";
import { isWord } from "../cells/cellKinds";
import { textOf } from "../cells/cells";
import { type RangeId, rangeTitle, tableOf } from "../description";
import type { Doubt } from "../findings";
import { headingOf } from "../words/heading";
import type { Fringe, Surveyed } from "./fringes";

/** Marks a caption among a range's neighbours. */
const SAYS = "says ";

/** A grid's corner, the headings of a list's used columns, or what stands over a bare column. */
function captionsOf(model: Surveyed, range: RangeId, fringes: readonly Fringe[]): string[] {
  const table = tableOf(model, range);
  const area = model.inputs[range];
  if (table?.kind === "values" || range.endsWith("Names")) return [];
  if (table?.kind === "grid") {
    const hasCorner = table.rows.leading > 0 && table.columns.leading > 0;
    return hasCorner && area ? [area.cells[0][0]].filter(isWord).map(textOf) : [];
  }
  const used = table?.columns.filter(({ holds }) => holds !== "nothing" && holds !== "unknown") ?? [];
  if (table && table.header >= 0) return used.map(({ heading }) => heading).filter(Boolean);
  if (!table && widthOf(model.addresses[range]) > 1) return [];
  const edge = table?.kind === "sites" && table.sites === "columns" ? "left" : "top";
  const line = fringes.find((each) => each.range === range && each.edge === edge)?.lines[0];
  return (line?.cells ?? []).filter(isWord).map(textOf);
}

/** "Week 51" may become "Week 52", and "Cost" may become "Cost, EUR". */
function meaningKey(caption: string): string {
  const terms = [...headingOf(caption).terms].filter((term) => term !== "measure");
  return terms.sort().join();
}

/** The captions to note, and a doubt if one that was noted has lost its meaning. */
export function checkCaptions(model: Surveyed, range: RangeId, fringes: Fringe[]): { keys: string[]; doubt?: Doubt } {
  const known = model.neighbours[range] ?? [];
  const before = known.filter((key) => key.startsWith(SAYS)).map((key) => key.slice(SAYS.length));
  const now = captionsOf(model, range, fringes);
  // An empty line that was just inserted hides a caption, and does not change it.
  const keys = (now.length > 0 ? now : before).map((caption) => SAYS + caption);
  const lost = before.find((caption) => !now.some((other) => meaningKey(other) === meaningKey(caption)));
  const fresh = now.find((caption) => !before.includes(caption));
  if (lost === undefined || fresh === undefined) return { keys };
  const address = model.addresses[range];
  const subject = `The ${rangeTitle(range).toLowerCase()} range ${shortName(address)}`;
  const message = `${subject} was headed "${shorten(lost)}", and is now headed "${shorten(fresh)}". If it holds something else now, find the model again.`;
  return { keys, doubt: { kind: "reading", cause: "newHeading", subject: fresh, address, message } };
}
