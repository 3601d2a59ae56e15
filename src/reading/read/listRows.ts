// Which rows of a list are lanes, and what their ends are called.
import { getOrAdd } from "../../base/collections";
import { isNumeric } from "../cells/cellKinds";
import { type Argument, type Cell, isBlank, textOf } from "../cells/cells";
import { columnOf, type LaneList, priceColumnOf } from "../description";
import { mentions } from "../words/heading";
import { routeSplitter } from "../words/names";
import { saysTotal, summarises } from "../words/totals";
import type { Layout } from "./layout";

const ROUTES_SAMPLED = 50;

export interface LaneRows {
  /** The rows that are lanes. */
  readonly rows: number[];
  /** The others that have a cost and are no totals. */
  readonly broken: number[];
  /** The names at the ends of any row. Empty text where there is none. */
  readonly endsAt: (row: number) => readonly [string, string];
}

function endsOf(list: LaneList, { cells }: Argument): LaneRows["endsAt"] {
  const route = columnOf(list, "route");
  if (route !== undefined) {
    const sample = cells.slice(list.leading, list.leading + ROUTES_SAMPLED).map((row) => textOf(row[route]));
    const split = routeSplitter(sample.filter(Boolean));
    return (row) => split(textOf(cells[row][route])) ?? [textOf(cells[row][route]), ""];
  }
  const from = columnOf(list, "from");
  const to = columnOf(list, "to");
  if (from === undefined || to === undefined) return () => ["", ""];
  // A long list names the same few sites again and again.
  const texts = new Map<Cell, string>();
  const text = (cell: Cell): string => getOrAdd(texts, cell, textOf);
  if (!list.grouped) return (row) => [text(cells[row][from]), text(cells[row][to])];
  let source = "";
  const sources = cells.map((line) => (source = text(line[from]) || source));
  return (row) => [text(cells[row][to]) === "" ? text(cells[row][from]) : sources[row], text(cells[row][to])];
}

export function laneRowsOf(list: LaneList, area: Argument): LaneRows {
  const endsAt = endsOf(list, area);
  const costAt = priceColumnOf(list)!;
  const rows: number[] = [];
  const broken: number[] = [];
  let groupStart = 0;
  for (let row = list.leading; row < area.cells.length; row++) {
    const ends = endsAt(row);
    const cost = area.cells[row][costAt];
    const isWhole = ends[0] !== "" && ends[1] !== "";
    const sumsUp = (start: number): boolean =>
      summarises(
        [cost],
        rows.slice(start).map((each) => [area.cells[each][costAt]]),
      );
    const isSubtotal = (end: string): boolean =>
      saysTotal(end) && (mentions(end, "subtotal") || [groupStart, 0].some(sumsUp));
    const isBareSum = (): boolean => isNumeric(cost) && rows.length - groupStart > 1 && sumsUp(groupStart);
    const isTotal = isWhole
      ? ends.some(isSubtotal)
      : ends.some((end) => mentions(end, "total", "subtotal")) || isBareSum();
    if (isTotal) groupStart = rows.length;
    else if (isWhole) rows.push(row);
    else if (!isBlank(cost)) broken.push(row);
  }
  return { rows, broken, endsAt };
}

export function listLayout(list: LaneList, area: Argument, rows: readonly number[]): Layout {
  return {
    range: list.range,
    area,
    firstLane: 0,
    kind: "list",
    list,
    rows,
    columns: [priceColumnOf(list)!],
    transposed: false,
    labelRow: list.header,
    labelColumn: -1,
    rowLabels: [],
    columnLabels: [],
  };
}
