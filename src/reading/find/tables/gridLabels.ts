// Finds the names of a grid's rows or columns, and its title.
import type { Rect } from "../../../base/address";
import { roughValue } from "../../cells/cellKinds";
import { textOf } from "../../cells/cells";
import { chooseLabels } from "../../describe/labels";
import { isMarginCaption, isTelling } from "../../words/captions";
import { headingOf, mentions } from "../../words/heading";
import { joinedName } from "../../words/names";
import { Kind, SheetView } from "../view/sheetView";
import { captionOf } from "../view/stripCaption";
import { cellAt, cellsOn, countOn, headOf, isEmpty, kindOfHead, onLine, type Strip } from "../view/strips";

export interface Labels {
  /** Usually one. Where a name takes two lines, both. */
  readonly strips: readonly Strip[];
  readonly names: readonly string[];
  readonly numeric: boolean;
}

const REACH = 6;

/**
 * `edge` is the grid's first line, and `last` its last. Labels may lie beyond other lines of its block.
 * "bad" if some lines have names and the first or last has none: that line is something else.
 */
export function labelsOf(edge: Strip, last: number, inBlock: (line: number) => boolean): Labels | "bad" | null {
  const before = labelLines(edge, -1, inBlock);
  const texts = before.filter((strip) => countOn(strip, Kind.word) > 0);
  const found = texts.length > 0 ? fromTexts(texts) : null;
  if (found) return found;
  const numbering = before.find(
    (strip) => countOn(strip, Kind.number) === strip.places.length && looksLikeNumbering(strip),
  );
  if (numbering) return { strips: [numbering], names: cellsOn(numbering).map(textOf), numeric: true };
  if (!edge.vertical) return null;
  // Names with numbers right after them belong to the next table.
  const after = labelLines(onLine(edge, last), 1, inBlock).filter(
    (strip) =>
      countOn(strip, Kind.word) > 0 &&
      countOn(strip, Kind.blank) === 0 &&
      countOn(onLine(strip, strip.line + 1), Kind.number) === 0,
  );
  const right = after.length > 0 ? fromTexts(after) : null;
  return right !== "bad" && right && new Set(right.names).size === right.names.length ? right : null;
}

/** The lines outwards from a grid, up to a gap or to numbers that are not its own. */
function labelLines(edge: Strip, direction: number, inBlock: (line: number) => boolean): Strip[] {
  const strips: Strip[] = [];
  for (let step = 1; step <= REACH; step++) {
    const strip = onLine(edge, edge.line + direction * step);
    const words = countOn(strip, Kind.word);
    const afterGap = step === 2 && isEmpty(strips[0]);
    const isOwn = words > 0 || step === 1 || inBlock(strip.line) || countOn(strip, Kind.total) > 0 || afterGap;
    if (isEmpty(strip) ? step > 1 : !isOwn) break;
    if (afterGap && words === 0) return [...strips, strip];
    strips.push(strip);
  }
  return strips;
}

function fromTexts(strips: readonly Strip[]): Labels | "bad" | null {
  const lines = strips.map((strip) => ({
    at: strip.line,
    heading: headOf(strip),
    cells: cellsOn(strip),
  }));
  const chosen = chooseLabels(lines).map((line) => onLine(strips[0], line));
  const names = strips[0].places.map((place) => joinedName(chosen.map((strip) => cellAt(strip, place))));
  const filled = names.filter((name) => name !== "").length;
  if (names[0] !== "" && names.at(-1) !== "" && 2 * filled > names.length) {
    const isOneWord = names.length > 1 && new Set(names).size === 1;
    return isOneWord ? null : { strips: chosen, names, numeric: false };
  }
  return filled > 1 && 2 * filled > names.length ? "bad" : null;
}

/** Numbers that are labels rise, as 1, 2, 3 or codes do, and have no other number or quantity's caption before them. */
export function looksLikeNumbering(strip: Strip): boolean {
  const cells = cellsOn(strip);
  const values = cells.map(roughValue);
  if (!values.every(Number.isInteger)) return false;
  const steps = values.slice(1).map((value, index) => value - values[index]);
  const areCodes = values.every(
    (value) => value >= 100 && String(value).length === String(values[0]).length && value % 5 !== 0,
  );
  const caption = captionOf(strip);
  const isHeadedAsNames = mentions(caption, "from", "to", "name") && !isMarginCaption(caption) && strip.vertical;
  if (kindOfHead(strip) === Kind.number || isMarginCaption(headOf(strip))) return false;
  const counts = steps.every((step) => step === 1);
  const rises = steps.every((step) => step > 0);
  return counts || (rises && (areCodes || isHeadedAsNames));
}

/** The corner, banners and titles over a grid, up to the first line that tells what it holds. */
export function titlesOf(view: SheetView, body: Rect, labelRow: number | undefined, labelColumn: number): string[] {
  const titles: string[] = [];
  const first = labelRow ?? body.top - 1;
  for (let row = body.top - 1; row >= first - 3 && !titles.some(isTelling); row--) {
    const right = row >= first && labelRow !== undefined ? body.left - 1 : Math.min(body.right, body.left + 8);
    const zone = { top: row, bottom: row, left: Math.min(labelColumn, body.left - 1) - 1, right };
    if (row < first && view.count(zone, Kind.number, Kind.total) > 0) break;
    for (let column = zone.left; column <= zone.right; column++) {
      const cell = view.cell(row, column);
      const isOtherTable = column === zone.left && view.kind(body.top, column) === Kind.number;
      const isMargin = row >= first && isMarginCaption(cell) && view.kind(body.top, column) === Kind.number;
      if (!isOtherTable && !isMargin && headingOf(cell).terms.size > 0) titles.push(textOf(cell));
    }
  }
  return titles;
}
