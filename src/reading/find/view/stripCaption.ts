// Finds the caption of a strip among the cells at its ends.
import { lastOf } from "../../../base/collections";
import { type Cell, numbersUpTo, textOf } from "../../cells/cells";
import { isUnitCaption } from "../../words/captions";
import { headingOf, meaningOf, mentions } from "../../words/heading";
import { Kind } from "./sheetView";
import { cellAt, headOf, kindAt, kindOfHead, onLine, type Strip } from "./strips";

const CAPTION_REACH = 3;

/** The words just before a strip, or failing those just after. A merged header leaves blanks in between. */
export function captionOf(strip: Strip): string {
  if (kindOfHead(strip) === Kind.word) return withLineAbove(strip, textOf(headOf(strip)));
  return captionBeyondGap(strip) ?? captionAfter(strip);
}

/** The first place with anything in it, within reach of `start`. */
function nearestFilled(strip: Strip, start: number, step: number): number | undefined {
  const places = numbersUpTo(CAPTION_REACH, 1).map((steps) => start + step * steps);
  return places.find((place) => kindAt(strip, place) !== Kind.blank);
}

function captionBeyondGap(strip: Strip): string | undefined {
  const [first] = strip.places;
  const before = nearestFilled(strip, first, -1);
  if (before === undefined || kindAt(strip, before) !== Kind.word) return undefined;
  const isHeaderRow = (place: number): boolean =>
    [-2, -1, 1].some((step) => kindAt(onLine(strip, strip.line + step), place) !== Kind.blank);
  const isNear = !strip.vertical || numbersUpTo(first - before - 1, before + 1).every(isHeaderRow);
  const word = cellAt(strip, before);
  const isRate =
    before === first - 2 && meaningOf(word, "supply")?.clarity === "plain" && mentions(word, "cost", "minimum");
  return isNear && (namesFigure(word) || isRate) ? textOf(word) : undefined;
}

function captionAfter(strip: Strip): string {
  const last = lastOf(strip.places);
  const after = nearestFilled(strip, last, 1);
  if (after === undefined || kindAt(strip, after) !== Kind.word) return "";
  // A word with numbers after it is the caption of those.
  const next = kindAt(strip, after + 1);
  if (next !== Kind.blank && next !== Kind.word) return "";
  const word = cellAt(strip, after);
  const endsLabels =
    !strip.vertical && kindAt(onLine(strip, strip.line - 1), after) !== Kind.blank && headingOf(word).understood;
  return after === last + 1 || endsLabels ? textOf(word) : "";
}

/** A unit under a heading belongs to it, as "(tons)" does to "Supply". So does the second line of "Supply" and "forecast". */
function withLineAbove(strip: Strip, caption: string): string {
  const above = cellAt(strip, strip.places[0] - 2);
  const saysLittle =
    isUnitCaption(caption) ||
    (headingOf(caption).understood && headingOf(caption).terms.size === 0 && /\p{L}{3}/u.test(caption));
  const fits = saysLittle && headingOf(above).understood && headingOf(above).terms.size > 0;
  return fits && (strip.vertical || namesFigure(above))
    ? `${textOf(above)} (${caption.replace(/^\((.*)\)$/, "$1")})`
    : caption;
}

/** Further off, a word is more likely some table's title, unless it plainly names a site's figure. */
function namesFigure(cell: Cell): boolean {
  return (
    headingOf(cell).understood &&
    mentions(cell, "supply", "demand", "capacity", "order", "total", "fixedCost", "penalty", "throughput")
  );
}
