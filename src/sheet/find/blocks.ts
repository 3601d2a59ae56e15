// Finds the rectangles that may be a grid of lanes, and what stands around them.
import { heightOf, type Rect, rectAt, sameRect, sizeOf, union, widthOf } from "../address";
import { textOf } from "../cells";
import { isMarginCaption, type Meaning, meaningsOf } from "../vocabulary";
import type { Evidence } from "./evidence";
import { Kind, labelKey, type SheetView } from "./sheetView";
import { cellOn, cellsOn, countOn, kindOn, rectOf, roughValue, type Strip, stripBeside } from "./strips";

/** Trying every cut of a longer block would hold up the pane. */
const LONGEST_BLOCK_CUT_DEEP = 2_500;

const MOST_BLOCKS = 200;

/** The bounds of each group of touching numbers, stretched along its labels to take in lanes left blank. */
export function findBlocks(view: SheetView): Rect[] {
  const { height, width } = view;
  const seen = new Uint8Array(height * width);
  const isValue = (row: number, column: number): boolean =>
    view.kind(row, column) === Kind.number || (view.kind(row, column) === Kind.mark && !isLabelMark(view, row, column));
  const blocks: Rect[] = [];
  for (let start = 0; start < seen.length; start++) {
    if (seen[start] || !isValue(Math.floor(start / width), start % width)) continue;
    const bounds = { top: height, left: width, bottom: 0, right: 0 };
    seen[start] = 1;
    for (const stack = [start]; stack.length > 0;) {
      const at = stack.pop()!;
      const row = Math.floor(at / width);
      const column = at % width;
      bounds.top = Math.min(bounds.top, row);
      bounds.bottom = Math.max(bounds.bottom, row);
      bounds.left = Math.min(bounds.left, column);
      bounds.right = Math.max(bounds.right, column);
      for (let nextRow = row - 1; nextRow <= row + 1; nextRow++) {
        for (let nextColumn = column - 1; nextColumn <= column + 1; nextColumn++) {
          if (seen[nextRow * width + nextColumn] || !isValue(nextRow, nextColumn)) continue;
          seen[nextRow * width + nextColumn] = 1;
          stack.push(nextRow * width + nextColumn);
        }
      }
    }
    for (const block of [bounds, stretch(view, bounds)]) {
      if (sizeOf(block) > 1 && !blocks.slice(-50).some((other) => sameRect(other, block))) blocks.push(block);
    }
  }
  return blocks.length > MOST_BLOCKS ? blocks.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MOST_BLOCKS) : blocks;
}

/** A site can be called X or M. Among other names, that is no mark for a missing lane. */
function isLabelMark(view: SheetView, row: number, column: number): boolean {
  const isWord = (down: number, across: number): boolean => view.kind(row + down, column + across) === Kind.word;
  const isNumber = (down: number, across: number): boolean => view.kind(row + down, column + across) === Kind.number;
  const inHeader =
    (isWord(0, 1) || (isWord(0, -1) && isWord(0, -2))) && !isNumber(0, -1) && !isNumber(-1, 0) && !isWord(-1, 0);
  const inLabels =
    (isWord(1, 0) || (isWord(-1, 0) && isWord(-2, 0))) && !isNumber(-1, 0) && !isNumber(0, -1) && !isWord(0, -1);
  return /^[xm]$/i.test(textOf(view.cell(row, column))) && (inHeader || inLabels);
}

/** The table that the labels above and to the left of a block span. */
function stretch(view: SheetView, block: Rect): Rect {
  const [side, head] = [stripBeside(view, block, true, -1), stripBeside(view, block, false, -1)];
  const reach = (labels: Strip): number => {
    let length = 0;
    while (kindOn(labels, length) === Kind.word) length++;
    return length;
  };
  const [height, width] = [reach(side), reach(head)];
  return height > 0 && width > 0 ? union(block, rectAt(block.top, block.left, height, width)) : block;
}

/** The block less a few lines on each side, which may be numeric labels, margins or totals. */
export function bodiesOf(block: Rect): Rect[] {
  const depths = heightOf(block) + widthOf(block) > LONGEST_BLOCK_CUT_DEEP ? [0, 1] : [0, 1, 2, 3];
  const cuts = depths.slice(0, 3).flatMap((before) => depths.map((after) => [before, after]));
  return cuts
    .flatMap(([top, bottom]) =>
      cuts.map(([left, right]) => ({
        top: block.top + top,
        bottom: block.bottom - bottom,
        left: block.left + left,
        right: block.right - right,
      })),
    )
    .filter((body) => heightOf(body) > 0 && widthOf(body) > 0 && sizeOf(body) > 1);
}

export interface Labels {
  readonly strip: Strip;
  readonly keys: readonly string[];
  readonly numeric: boolean;
}

/** The names of a body's rows (`vertical`) or columns. "bad" if they show that the body takes in a margin. */
export function labelsOf(view: SheetView, body: Rect, vertical: boolean): Labels | "bad" | null {
  const strips = [-1, -2].map((offset) => stripBeside(view, body, vertical, offset));
  for (const strip of strips) {
    const words = countOn(strip, Kind.word, Kind.mark);
    const isCaption = (index: number): boolean => isMarginCaption(cellOn(strip, index));
    const last = strip.length - 1;
    if (
      words > 0 &&
      (last === 0 ? isCaption(0) : [0, last].some(isCaption) && ![0, 1, last - 1, last].every(isCaption))
    )
      return "bad";
    const numeric = words === 0 && countOn(strip, Kind.number) === strip.length && looksLikeNumbering(strip);
    const keys = numeric || countOn(strip, Kind.word) > 0 ? distinctKeys(strip) : null;
    if (keys) return { strip, keys, numeric };
    // Names on some lines and none on the last or first: those lines are something else.
    if (words > 1 && 2 * words > strip.length && [0, last].some((index) => kindOn(strip, index) === Kind.blank))
      return "bad";
    if (words > 0) return null;
  }
  return null;
}

/** Null at the first blank or repeat, which on a long sheet of data comes soon. */
function distinctKeys(strip: Strip): string[] | null {
  const keys = new Set<string>();
  for (let index = 0; index < strip.length; index++) {
    const key = labelKey(cellOn(strip, index));
    if (key === "" || keys.has(key)) return null;
    keys.add(key);
  }
  return [...keys];
}

/** Numbers that are labels rise, as 1, 2, 3 or codes do, and have no other number or quantity's caption before them. */
function looksLikeNumbering(strip: Strip): boolean {
  if (roughValue(cellOn(strip, 1)) <= roughValue(cellOn(strip, 0)) && strip.length > 1) return false;
  const values = cellsOn(strip).map(roughValue);
  if (!values.every(Number.isInteger)) return false;
  const steps = values.slice(1).map((value, index) => value - values[index]);
  const codes = values.every(
    (value) => value >= 100 && String(value).length === String(values[0]).length && value % 5 !== 0,
  );
  return (
    kindOn(strip, -1) !== Kind.number &&
    !isMarginCaption(cellOn(strip, -1)) &&
    (steps.every((step) => step === 1) || (codes && steps.every((step) => step > 0)))
  );
}

/** What the titles, banners and corner above a grid, and any name defined for it, may mean. */
export function titleMeanings(
  view: SheetView,
  evidence: Evidence,
  body: Rect,
  labelRow: number | undefined,
): Set<Meaning> {
  const meanings = new Set<Meaning>();
  const address = view.toAddress(body);
  for (const named of evidence.namedRanges())
    if (sameRect(named.address, address)) named.meanings.forEach((meaning) => meanings.add(meaning));
  const telling = (): boolean =>
    (["cost", "profit", "distance", "plan", "capacity", "minimum"] as const).some((meaning) => meanings.has(meaning));
  const first = labelRow ?? body.top - 1;
  for (let row = first; row >= first - 3 && !telling(); row--) {
    const right = row === labelRow ? body.left - 1 : Math.min(body.right, body.left + 8);
    const zone = {
      top: row,
      bottom: row,
      left: body.left - (view.kind(body.top, body.left - 1) === Kind.blank ? 1 : 2),
      right,
    };
    if (row !== labelRow && view.count(zone, Kind.number, Kind.total) > 0) break;
    for (const cell of view.cellsIn(zone)) meaningsOf(cell).forEach((meaning) => meanings.add(meaning));
  }
  return meanings;
}

/** A body with whichever labels it has. */
export function withLabels(body: Rect, side: Strip | undefined, head: Strip | undefined): Rect {
  return [side, head].reduce((rect, labels) => (labels ? union(rect, rectOf(labels)) : rect), body);
}
