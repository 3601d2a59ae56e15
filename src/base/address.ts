export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A block of cells, counted from 0, both ends included. */
export interface Rect {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export interface Address extends Rect {
  readonly sheet?: string;
}

/** An address in a workbook, which therefore names its sheet. */
export interface SheetAddress extends Rect {
  readonly sheet: string;
}

export function heightOf(rect: Rect): number {
  return rect.bottom - rect.top + 1;
}

export function widthOf(rect: Rect): number {
  return rect.right - rect.left + 1;
}

export function sizeOf(rect: Rect): number {
  return heightOf(rect) * widthOf(rect);
}

export function rectAt(top: number, left: number, height: number = 1, width: number = 1): Rect {
  return { top, left, bottom: top + height - 1, right: left + width - 1 };
}

export function intersection(a: Rect, b: Rect): Rect | null {
  const shared = {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
  return shared.top <= shared.bottom && shared.left <= shared.right ? shared : null;
}

export function union(a: Rect, b: Rect): Rect {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

/** With the cells all round it, even past the sheet's edge. */
export function withBorder(address: Address): Address {
  const { top, left, bottom, right } = address;
  return { ...address, top: top - 1, left: left - 1, bottom: bottom + 1, right: right + 1 };
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;
}

/** Whether `outer` holds all of `inner`, and more. */
export function encloses(outer: Rect, inner: Rect): boolean {
  return !sameRect(outer, inner) && sameRect(union(outer, inner), outer);
}

export function sameAddress(a: Address, b: Address): boolean {
  return a.sheet === b.sheet && sameRect(a, b);
}

export function overlap(a: Address, b: Address): boolean {
  return a.sheet === b.sheet && intersection(a, b) !== null;
}

export function contains(outer: Address, inner: Address): boolean {
  return outer.sheet === inner.sheet && sameRect(union(outer, inner), outer);
}

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

function columnNumber(letters: string): number {
  return [...letters.toUpperCase()].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
}

/** "B2:E4", with the sheet if there is one. For a formula, `absolute` adds dollar signs and always quotes the sheet. */
export function formatAddress(address: Address, absolute: boolean = false): string {
  const dollar = absolute ? "$" : "";
  const corner = (row: number, column: number): string => `${dollar}${columnLetters(column)}${dollar}${row + 1}`;
  const first = corner(address.top, address.left);
  const last = corner(address.bottom, address.right);
  const cells = first === last ? first : `${first}:${last}`;
  const { sheet } = address;
  if (sheet === undefined) return cells;
  return absolute || needsQuotes(sheet) ? `'${sheet.replaceAll("'", "''")}'!${cells}` : `${sheet}!${cells}`;
}

function needsQuotes(sheet: string): boolean {
  const isOneWord = /^\p{L}[\p{L}\d_]*$/u.test(sheet);
  const looksLikeCell = /^([a-z]{1,3}\d+|r\d*c?\d*|c\d*)$/i.test(sheet);
  return !isOneWord || looksLikeCell;
}

/** The address without its sheet, for where the sheet is plain already. */
export function shortName(address: Address): string {
  return formatAddress({ ...address, sheet: undefined });
}

/** Reads one block in A1 style, whole rows and columns included. Null for anything else, such as a name. */
export function parseAddress(text: string): Address | null {
  const parts =
    /^=?(?:(?:'((?:[^']|'')+)'|([^'!:,;()]+))!)?\$?([a-z]{1,3})?\$?(\d+)?(?::\$?([a-z]{1,3})?\$?(\d+)?)?$/i.exec(
      text.trim(),
    );
  if (!parts) return null;
  const [, quoted, bare, firstColumn, firstRow, lastColumn, lastRow] = parts;
  const isRange = lastColumn !== undefined || lastRow !== undefined;
  const hasLikeCorners = !firstColumn === !lastColumn && !firstRow === !lastRow;
  const isCell = Boolean(firstColumn && firstRow) && !text.trim().endsWith(":");
  if (!(isRange ? hasLikeCorners : isCell)) return null;
  const rows = firstRow ? [Number(firstRow) - 1, Number(lastRow ?? firstRow) - 1] : [0, SHEET_ROWS - 1];
  const columns = firstColumn
    ? [columnNumber(firstColumn), columnNumber(lastColumn ?? firstColumn)]
    : [0, SHEET_COLUMNS - 1];
  const rect = {
    top: Math.min(...rows),
    bottom: Math.max(...rows),
    left: Math.min(...columns),
    right: Math.max(...columns),
  };
  if (rect.top < 0 || rect.bottom >= SHEET_ROWS || rect.right >= SHEET_COLUMNS) return null;
  const sheet = quoted?.replaceAll("''", "'") ?? bare;
  return sheet === undefined ? rect : { sheet, ...rect };
}

export function overlapsAny(range: Address, others: readonly Address[]): boolean {
  return others.some((other) => overlap(range, other));
}

/** With its sheet, unless that is `home`. */
export function nameFrom(home: string | undefined, address: Address): string {
  return address.sheet === home ? shortName(address) : formatAddress(address);
}

/** The runs of consecutive rows, or columns, among some that are in order. */
export function stretchesOf(lines: readonly number[]): [first: number, last: number][] {
  const stretches: [number, number][] = [];
  for (const line of lines) {
    const open = stretches.at(-1);
    if (open?.[1] === line - 1) open[1] = line;
    else stretches.push([line, line]);
  }
  return stretches;
}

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
