// Finds where each list with a row for each lane begins and ends.
import { type Address, intersection, type Rect, rectAt } from "../../../base/address";
import { type AttributeName, numbersOf } from "../../attributes";
import { numbersUpTo, textOf } from "../../cells/cells";
import { areaOf } from "../../cells/sheetData";
import { isUnitsLine } from "../../describe/columns";
import { describeLaneList, type LaneListFound, MOST_LIST_COLUMNS } from "../../describe/laneList";
import { clarityOf, headingOf, meaningOf, mentions, saysOnly } from "../../words/heading";
import { mayBeRoute } from "../../words/names";
import { Kind, SheetView } from "../view/sheetView";
import { cellAt, cellsOn, countOn, kindAt, onLine, rectOf, type Strip } from "../view/strips";

const ROWS_TRIED = 4;
const MOST_ROWS_BETWEEN_LANES = 2;

/** Each with its header. */
export function findLists(view: SheetView): Rect[] {
  const lists: Rect[] = [];
  for (const [row, column] of view.placesOfKind(Kind.word)) {
    if (view.kind(row, column - 1) === Kind.word) continue;
    if (lists.some((list) => intersection(list, rectAt(row, column)))) continue;
    const list = listAt(view, row, column);
    if (list) lists.push(list);
  }
  return lists;
}

/** Each pair of neighbouring columns that are headed From and To. */
export function findLaneEnds(view: SheetView): Address[] {
  const heads = (row: number, column: number, end: "from" | "to"): boolean => saysOnly(view.cell(row, column), end);
  const ends: Address[] = [];
  for (const [top, left] of view.placesOfKind(Kind.word)) {
    if (view.kind(top - 1, left) === Kind.word || !heads(top, left, "from") || !heads(top, left + 1, "to")) continue;
    const isLane = (row: number): boolean => [left, left + 1].every((column) => view.kind(row, column) === Kind.word);
    let bottom = top;
    while (isLane(bottom + 1)) bottom++;
    ends.push(view.toAddress({ top, left, bottom, right: left + 1 }));
  }
  return ends;
}

/** Null unless its first row is a header. */
export function describeListIn(view: SheetView, rect: Rect): LaneListFound | null {
  const found = describeLaneList("costs", { ...areaOf(view.sheet, view.toAddress(rect)), role: "costs" });
  return found?.list.header === 0 ? found : null;
}

/** The view's column for one that is counted within a range of the sheet. */
export function viewColumn(view: SheetView, rect: Rect, at: number): number {
  return view.columnFor(view.toAddress(rect).left + at);
}

/** The list whose header begins at this cell. */
function listAt(view: SheetView, top: number, left: number): Rect | null {
  let right = left;
  while (isHeaded(view, top, right + 1) && right - left < MOST_LIST_COLUMNS) right++;
  const header: Strip = { view, vertical: false, line: top, places: numbersUpTo(right - left + 1, left) };
  const next = onLine(header, top + 1);
  if (right === left || !(hasNumbers(next) || hasNumbers(onLine(header, top + 2)))) return null;
  const first = !hasNumbers(next) && isUnitsLine(cellsOn(next)) ? onLine(header, top + 2) : next;

  const opening = { top, left, right, bottom: lastSampled(first) };
  const found = describeListIn(view, opening) ?? describeListIn(view, { ...opening, bottom: first.line });
  if (!found) return null;
  const columnsOf = (...wanted: AttributeName[]): number[] =>
    found.list.columns
      .filter(({ holds }) => wanted.some((name) => name === holds))
      .map(({ at }) => viewColumn(view, rectOf(header), at));
  const shape = {
    first,
    ends: columnsOf("from", "to", "route"),
    routes: columnsOf("route"),
    cost: viewColumn(view, rectOf(header), found.priceAt),
  };
  return { top, left, right, bottom: lastLane(shape) };
}

/** A column of signs, or of names beside their numbers, often has no heading of its own. */
function isHeaded(view: SheetView, top: number, column: number): boolean {
  if (view.kind(top, column) !== Kind.blank) return view.kind(top, column) === Kind.word;
  // Signs between a plan and its limits stand only by the lanes that have one.
  const isBetween =
    meaningOf(view.cell(top, column - 1), "lanes")?.attribute === "plan" &&
    numbersOf("lanes").some((name) => clarityOf(view.cell(top, column + 1), name, "lanes") === "plain");
  if (isBetween) return true;
  const below = view.kind(top + 1, column);
  const holdsText = (below === Kind.sign || below === Kind.word) && view.kind(top + 2, column) === below;
  return holdsText && view.kind(top, column + 1) === Kind.word && view.kind(top + 1, column - 1) !== Kind.blank;
}

function hasNumbers(row: Strip): boolean {
  return countOn(row, Kind.number) > 0;
}

function filledIn(row: Strip): number {
  return row.places.length - countOn(row, Kind.blank);
}

/** A few rows like the first are enough to tell what the columns hold. */
function lastSampled(first: Strip): number {
  const [left] = first.places;
  const isAlike = (row: Strip): boolean =>
    hasNumbers(row) && filledIn(row) >= filledIn(first) - 1 && kindAt(row, left) === kindAt(first, left);
  let last = first.line;
  while (last < first.line + ROWS_TRIED && isAlike(onLine(first, last + 1))) last++;
  return last;
}

/** A list's first lane, and the columns that matter. */
interface ListShape {
  readonly first: Strip;
  readonly ends: readonly number[];
  readonly routes: readonly number[];
  readonly cost: number;
}

/** Subtotals and empty rows do not end a list, if a lane just like the first follows. */
function lastLane(shape: ListShape): number {
  let last = shape.first.line;
  for (let line = last + 1; line <= last + 1 + MOST_ROWS_BETWEEN_LANES; line++) {
    const row = onLine(shape.first, line);
    if (isLane(row, shape) && (line === last + 1 || isLikeFirst(row, shape))) last = line;
    else if (filledIn(row) > 1 && !isTotalRow(row, shape)) break;
  }
  return last;
}

function isLane(row: Strip, shape: ListShape): boolean {
  const { first, ends, routes, cost } = shape;
  const hasCost = kindAt(row, cost) === Kind.number;
  const named = ends.filter((column) => kindAt(row, column) !== Kind.blank).length;
  const namesBothEnds = named === ends.length && routes.every((column) => mayBeRoute(textOf(cellAt(row, column))));
  // A row that lacks an end is kept if it touches the list, so that the reader names it.
  const touchesList = !row.view.squeezed && filledIn(onLine(row, row.line - 1)) > 0;
  if (!namesBothEnds) return named > 0 && hasCost && touchesList && !isTotalRow(row, shape);
  if (isHeaderRow(row, shape)) return false;
  if (isLikeFirst(row, shape)) return true;
  const isEnd = (column: number): boolean =>
    kindAt(row, column) !== Kind.total && (hasCost || kindAt(row, column) === kindAt(first, column));
  return !row.view.squeezed && ends.every(isEnd);
}

function isLikeFirst(row: Strip, { first, ends, cost }: ListShape): boolean {
  return [...ends, cost].every((column) => kindAt(row, column) === kindAt(first, column));
}

function isTotalRow(row: Strip, { cost }: ListShape): boolean {
  return kindAt(row, cost) === Kind.total || cellsOn(row).some((cell) => mentions(cell, "total", "subtotal"));
}

/** The header of the next table, right under this one. */
function isHeaderRow(row: Strip, { first, ends, cost }: ListShape): boolean {
  if (hasNumbers(row) || headingOf(cellAt(row, cost)).terms.size === 0 || kindAt(row, cost) === Kind.mark) return false;
  const isNewWord = (column: number): boolean =>
    kindAt(row, column) === Kind.word && kindAt(first, column) !== Kind.word;
  return row.places.some((column) => !ends.includes(column) && isNewWord(column));
}
