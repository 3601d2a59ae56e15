import { heightOf, type Rect, widthOf } from "./address";

/** Where a range ends up when whole rows or columns are inserted or deleted, as a formula's reference would. Null if it is gone. */
export function shifted<Range extends Rect>(
  range: Range,
  lines: Rect,
  what: "rows" | "columns",
  inserted: boolean,
): Range | null {
  const [first, last, at, count] =
    what === "rows"
      ? [range.top, range.bottom, lines.top, heightOf(lines)]
      : [range.left, range.right, lines.left, widthOf(lines)];
  const move = (line: number, ifDeleted: number): number =>
    line < at ? line : inserted ? line + count : Math.max(line - count, ifDeleted);
  const [start, end] = [move(first, at), move(last, at - 1)];
  if (end < start) return null;
  return what === "rows" ? { ...range, top: start, bottom: end } : { ...range, left: start, right: end };
}
