// Widths and heights are estimated from the text. Excel's AutoFit cannot wait for a formula, and would fit the titles too.
import { format as showNumber } from "numfmt";
import { total } from "../base/decimals";
import type { Content, Look, Output } from "./output";

/** In points, a little generous for the usual fonts at 11 points. */
const CHARACTER = 6.3;
const SPACE = CHARACTER / 2;
const TITLE_SCALE = 1.5;
const PADDING = 12;
const LINE_HEIGHT = 15;
const NARROWEST = 54;
const WIDEST = 320;
/** For the text of a column that other tables fill with figures. */
const WIDEST_AMONG_FIGURES = 140;
const MOST_HEADER_LINES = 4;
const LONGEST_HEADER_ON_ONE_LINE = 12;
const HIGHEST_ROW = 409;
const RUNS_ON: readonly Look[] = ["title", "heading", "note", "paragraph"];
const HEIGHTS: Partial<Record<Look, number>> = { title: 28, heading: 24 };
const NARROW = /[ fijlrt.,:;!'()/-]/g;
const WIDE = /[mw\p{Lu}%]/gu;
const FULL_WIDTH = /[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60]/g;

function widthOfText(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return CHARACTER * (text.length - count(NARROW) / 2 + count(WIDE) / 3 + count(FULL_WIDTH));
}

/** How many lines a text takes when it is wrapped in a cell this wide. */
function linesOf(text: string, width: number): number {
  const room = width - PADDING + 1;
  let lines = 1;
  let taken = -SPACE;
  for (const word of text.split(/\s+/)) {
    const size = widthOfText(word);
    const startsLine = taken > 0 && taken + SPACE + size > room;
    taken = startsLine ? size : taken + SPACE + size;
    if (startsLine) lines++;
    for (; taken > room; taken -= room) lines++;
  }
  return lines;
}

function widthOfHeader(text: string): number {
  if (text.length <= LONGEST_HEADER_ON_ONE_LINE) return PADDING + widthOfText(text);
  let width = PADDING + Math.max(...text.split(/\s+/).map(widthOfText));
  while (width < WIDEST && linesOf(text, width) > MOST_HEADER_LINES) width += CHARACTER;
  return width;
}

function widthsOf({ cells, looks, formats = [], frozen }: Output): number[] {
  const widths = cells[0].map(() => NARROWEST);
  const rowsOf = (wanted: readonly Look[]): Set<number> =>
    new Set(looks.filter(({ look }) => wanted.includes(look)).map(({ rect }) => rect.top));
  const runningOn = rowsOf(RUNS_ON);
  const headers = rowsOf(["header"]);
  cells.forEach((line, row) => {
    if (runningOn.has(row)) return;
    line.forEach((cell, column) => {
      if (typeof cell !== "string" || cell === "") return;
      const widest = column < 2 || column === line.length - 1 ? WIDEST : WIDEST_AMONG_FIGURES;
      const width = headers.has(row) ? widthOfHeader(cell) : PADDING + widthOfText(cell);
      widths[column] = Math.max(widths[column], Math.min(width, widest));
    });
  });
  for (const { rect, format } of formats) {
    const lines = cells.slice(rect.top, rect.bottom + 1);
    for (let column = rect.left; column <= rect.right; column++) {
      const shown = extremesOf(lines, column).map((number) => showNumber(format, number, { throws: false }));
      widths[column] = Math.max(widths[column], ...shown.map((text) => PADDING + CHARACTER + widthOfText(text)));
    }
  }
  // The edge of a frozen column would run through the title.
  const [[title]] = cells;
  if (frozen?.columns === 1 && typeof title === "string")
    widths[0] = Math.max(widths[0], Math.min(WIDEST, PADDING + TITLE_SCALE * widthOfText(title)));
  // A grid reads best with columns of one width. Its first also holds the total.
  for (const { rect } of looks.filter(({ look }) => look === "used")) {
    const even = widths.slice(rect.left + 1, rect.right + 1).reduce((a, b) => Math.max(a, b), 0);
    for (let column = rect.left; column <= rect.right; column++) widths[column] = Math.max(widths[column], even);
  }
  return widths.map(Math.ceil);
}

function extremesOf(lines: readonly (readonly Content[])[], column: number): number[] {
  let least = 0;
  let most = 0;
  for (const line of lines) {
    const cell = line[column];
    if (typeof cell !== "number") continue;
    least = Math.min(least, cell);
    most = Math.max(most, cell);
  }
  return [least, most];
}

/** Other wrapped rows are left to Excel, which does not fit merged cells, or a header that is still being calculated. */
function heightsOf({ cells, looks }: Output, widths: readonly number[]): Output["heights"] {
  const linesIn = (cell: Content, width: number): number => (typeof cell === "string" ? linesOf(cell, width) : 1);
  return looks.flatMap(({ rect: { top: row, left, right }, look }) => {
    const spanned = widths.slice(left, right + 1);
    let points = HEIGHTS[look];
    if (look === "paragraph") points = LINE_HEIGHT * linesIn(cells[row][left], total(spanned)) + 3;
    if (look === "header")
      points = LINE_HEIGHT * Math.max(...spanned.map((width, at) => linesIn(cells[row][left + at], width))) + 5;
    return points === undefined ? [] : [{ row, points: Math.min(points, HIGHEST_ROW) }];
  });
}

/** The output with columns and rows that fit its cells. */
export function fitted(output: Output): Output & { readonly widths: readonly number[] } {
  const widths = widthsOf(output);
  return { ...output, widths, heights: heightsOf(output, widths) };
}
