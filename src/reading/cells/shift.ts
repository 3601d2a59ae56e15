import { heightOf, type Rect, widthOf } from "./address";

/** Where a range ends up when whole rows or columns are inserted or deleted, as a formula's reference would. Null if it is gone. */
export function shifted<Range extends Rect>(
  range: Range,
  lines: Rect,
  what: "rows" | "columns",
  inserted: boolean,
): Range | null {
  const areRows = what === "rows";
  const at = areRows ? lines.top : lines.left;
  const count = areRows ? heightOf(lines) : widthOf(lines);
  const move = (line: number, ifDeleted: number): number => {
    if (line < at) return line;
    return inserted ? line + count : Math.max(line - count, ifDeleted);
  };
  const start = move(areRows ? range.top : range.left, at);
  const end = move(areRows ? range.bottom : range.right, at - 1);
  if (end < start) return null;
  return areRows ? { ...range, top: start, bottom: end } : { ...range, left: start, right: end };
}

/** How much of a range's breadth the lines reach over. A Table's rows move only the cells under the Table. */
export function reachOver(range: Rect, lines: Rect, what: "rows" | "columns"): "all" | "some" | "none" {
  const [start, end] = what === "rows" ? (["left", "right"] as const) : (["top", "bottom"] as const);
  const endsBefore = what === "rows" ? range.bottom < lines.top : range.right < lines.left;
  if (endsBefore || range[end] < lines[start] || range[start] > lines[end]) return "none";
  return range[start] >= lines[start] && range[end] <= lines[end] ? "all" : "some";
}
