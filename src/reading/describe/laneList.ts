// Tells whether a range is a list of lanes, and what its columns hold.
import { takeWhile } from "../../base/collections";
import { shorten } from "../../base/phrases";
import { isNumeric } from "../cells/cellKinds";
import { type Argument, type Cell, isBlank, keyOf, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import { type Column, columnOf, type LaneList, type RangeId } from "../description";
import type { Reader } from "../read/reader";
import { isHarmless } from "../words/captions";
import { clarityOf, headingOf, mentions } from "../words/heading";
import { hasRouteSeparator, routeSplitter } from "../words/names";
import { assignColumns, claimants, hasTruckSize, isUnitsLine, type RawColumn, rawColumns } from "./columns";

/** A header row is short; a grid's row of labels can be thousands of cells long. */
export const MOST_LIST_COLUMNS = 40;
const ROWS_SAMPLED = 50;
const ROWS_TRIED_AS_HEADER = 8;

export interface LaneListFound {
  readonly list: LaneList;
  /** The column of the costs. */
  readonly priceAt: number;
  readonly rivals: readonly RawColumn[];
  /** Whether headings, and not just its shape, make it a list. */
  readonly headed: boolean;
}

type Known = Map<number, Column["holds"]>;

/** A list's header, and the columns of its ends and its cost. */
interface ListCore {
  readonly header: number;
  readonly leading: number;
  readonly raw: readonly RawColumn[];
  readonly known: Known;
  readonly priceAt: number;
  /** Further columns that are headed like the cost. */
  readonly rivals: readonly RawColumn[];
}

/** Null if the range is no list of lanes. `isSite` tells the names that other ranges give. */
export function describeLaneList(
  range: RangeId,
  area: Argument,
  isSite: (name: string) => boolean = () => false,
): LaneListFound | null {
  const rows = new Lines(area, true);
  if (rows.length < 2 || rows.crossing.filled.length > MOST_LIST_COLUMNS) return null;
  const lead = rows.filled.slice(0, ROWS_TRIED_AS_HEADER);
  const headings = takeWhile(lead, (row) => !rows.some(row, isNumeric));
  for (const header of headings) {
    const core = byHeadings(rows, header);
    if (core) return { ...withFurtherColumns(range, rows, core), headed: true };
  }
  const core = byShape(rows, headings, isSite);
  return core && { ...withFurtherColumns(range, rows, core), headed: false };
}

function byHeadings(rows: Lines, header: number): ListCore | null {
  const leading = afterUnits(rows, header);
  const raw = rawColumns(rows, header, leading);
  const besidesEnds = raw.filter(({ heading }) => !isEndHeading(heading));
  const [cost, ...rivals] = claimants(besidesEnds, "cost", "lanes");
  if (!cost) return null;
  const besidesCost = raw.filter((column) => column !== cost);
  const known = findEnds(rows, besidesCost, leading);
  if (!known) return null;

  const isPerTruck = clarityOf(cost.heading, "truckCost", "lanes") === "plain" && hasTruckSize(raw);
  known.set(cost.at, isPerTruck ? "truckCost" : "cost");
  for (const { at } of rivals) known.set(at, "nothing");
  // A rate for each mile is no cost until it is multiplied by the miles.
  if (headingOf(cost.heading).per.has("distance"))
    for (const { at, heading } of raw) if (mentions(heading, "distance")) known.set(at, "unknown");
  return { header, leading, raw, known, priceAt: cost.at, rivals };
}

/** With no headers to go by, only two columns of names and one of numbers are a list. */
function byShape(rows: Lines, headings: readonly number[], isSite: (name: string) => boolean): ListCore | null {
  const columns = rows.crossing;
  const [from, to, cost, ...others] = columns.filled;
  if (cost === undefined || others.length > 0) return null;
  const isLane = (row: number): boolean =>
    /^\W*\d/.test(textOf(rows.cell(row, cost))) ||
    [from, to].some((at) => isSite(textOf(rows.cell(row, at))) || recurs(rows, row, at));
  const header = headings.filter((row) => rows.isText(row, cost) && !isLane(row)).at(-1) ?? -1;
  const leading = header + 1;
  if (![from, to].every((at) => holdsNames(rows, at, leading))) return null;
  const mayBeCost = (cell: Cell): boolean => !isBlank(cell) && (isNumeric(cell) || !columns.isText(cost, leading));
  if (!columns.some(cost, mayBeCost, leading)) return null;

  const known: Known = new Map([
    [from, "from"],
    [to, "to"],
    [cost, "cost"],
  ]);
  return { header, leading, raw: rawColumns(rows, header, leading), known, priceAt: cost, rivals: [] };
}

function withFurtherColumns(range: RangeId, rows: Lines, core: ListCore): Omit<LaneListFound, "headed"> {
  const { header, leading, raw, known, priceAt } = core;
  const { columns, rivals } = assignColumns(raw, known, "lanes");
  const list: LaneList = { kind: "lanes", range, header, leading, columns };
  return {
    list: isGrouped(rows, list) ? { ...list, grouped: true } : list,
    priceAt,
    rivals: [...core.rivals, ...rivals],
  };
}

/** Whether each source is named once, above further lanes with none. A single blank is more likely a slip. */
function isGrouped(rows: Lines, list: LaneList): boolean {
  const from = columnOf(list, "from");
  const to = columnOf(list, "to");
  if (from === undefined || to === undefined) return false;
  const sources = rows.filled
    .filter((row) => row >= list.leading && !isBlank(rows.cell(row, to)))
    .map((row) => rows.cell(row, from));
  const named = sources.filter((cell) => !isBlank(cell));
  return sources.length - named.length > 1 && !isBlank(sources[0]) && new Set(named).size === named.length;
}

export function doubtRivals(reader: Reader, lines: Lines, header: number, rivals: readonly RawColumn[]): void {
  for (const { at, heading } of rivals) {
    reader.doubt(
      "reading",
      "rivalColumn",
      lines.reference(header, at),
      `is headed "${shorten(heading)}", and an earlier column means the same. Leave one of them out, or rename it.`,
    );
  }
}

function afterUnits(rows: Lines, header: number): number {
  return isUnitsLine(rows.area.cells[header + 1] ?? []) ? header + 2 : header + 1;
}

function recurs(rows: Lines, row: number, at: number): boolean {
  const key = keyOf(textOf(rows.cell(row, at)));
  return rows.crossing.some(at, (cell) => keyOf(textOf(cell)) === key, row + 1);
}

function isEndHeading(heading: string): boolean {
  return (["from", "to"] as const).some((end) => clarityOf(heading, end, "lanes") === "plain");
}

function holdsNames(rows: Lines, at: number, leading: number): boolean {
  const isTotal = (row: number): boolean => rows.some(row, (cell) => mentions(cell, "total", "subtotal"));
  return (
    rows.crossing.isText(at, leading) &&
    rows.filled.every((row) => row < leading || !isBlank(rows.cell(row, at)) || isTotal(row))
  );
}

function findEnds(rows: Lines, raw: readonly RawColumn[], leading: number): Known | null {
  const named = raw.filter(({ at }) => holdsNames(rows, at, leading));
  const headed = (end: "from" | "to", other: "from" | "to"): RawColumn | undefined => {
    const choices = raw.filter(
      ({ heading }) =>
        mentions(heading, end) &&
        !mentions(heading, other, "cost", "profit", "distance", "time", "supply", "demand", "capacity", "minimum"),
    );
    // "Origin city" names a site better than "Origin state" does.
    const plain = choices.filter((column) => named.includes(column));
    return plain.find(({ heading }) => !mentions(heading, "detail")) ?? plain[0] ?? choices[0];
  };
  let from = headed("from", "to");
  let to = headed("to", "from");
  const route = from && to ? undefined : raw.find((column) => holdsRoutes(rows, column, leading));
  if (route) return new Map([[route.at, "route"]]);
  // "Warehouse" can be either end, so an end with no telling header is the next column of names.
  const isSpare = ({ heading }: RawColumn): boolean =>
    !mentions(heading, "product", "status", "group") && !isHarmless(heading);
  const spare = [...named.filter(isSpare), ...named.filter((column) => !isSpare(column))];
  from ??= spare.find((column) => column !== to);
  to ??= spare.find((column) => column !== from);
  if (!from || !to) return null;
  return new Map([
    [from.at, "from"],
    [to.at, "to"],
  ]);
}

function holdsRoutes(rows: Lines, { at, heading, isText }: RawColumn, leading: number): boolean {
  const sample = rows.filled.filter((row) => row >= leading).slice(0, ROWS_SAMPLED);
  const texts = sample.map((row) => textOf(rows.cell(row, at))).filter((text) => text !== "");
  const routes = texts.filter(routeSplitter(texts));
  // A bare hyphen also joins the words of one name, so it needs the heading.
  const isPlain = clarityOf(heading, "route", "lanes") !== null || routes.every(hasRouteSeparator);
  return isText && isPlain && 2 * routes.length > texts.length;
}
