// Which rows of a list are lanes, and what their ends are called.
import { getOrAdd } from "../../base/collections";
import type { AttributeName } from "../attributes";
import { isNumeric } from "../cells/cellKinds";
import type { CellReference } from "../cells/cellReferences";
import { type Argument, type Cell, isBlank, textOf } from "../cells/cells";
import { columnOf, type LaneList, priceColumnOf } from "../description";
import { mentions } from "../words/heading";
import { routeSplitter } from "../words/names";
import { saysTotal, summarises } from "../words/totals";
import { type Layout, legOfLane } from "./layout";

const ROUTES_SAMPLED = 50;

/** The names at the ends of each row of a list. Empty text where there is none. */
export function endsOf(list: LaneList, { cells }: Argument): (row: number) => readonly [string, string] {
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

/** The rows that are lanes, and the others that have a cost and are no totals. */
export function laneRowsOf(list: LaneList, area: Argument): { rows: number[]; broken: number[] } {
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
  return { rows, broken };
}

export function listLayout(list: LaneList, area: Argument, rows: readonly number[], firstLane: number): Layout {
  return {
    range: list.range,
    area,
    firstLane,
    kind: "list",
    rows,
    columns: [priceColumnOf(list)!],
    transposed: false,
    labelRow: list.header,
    labelColumn: -1,
    rowLabels: [],
    columnLabels: [],
  };
}

/** The cell in which a lane has an attribute, if its table has such a column. */
export function referenceInColumn(
  lists: readonly LaneList[],
  layouts: readonly Layout[],
  name: AttributeName,
): (lane: number) => CellReference | undefined {
  const columns = layouts.map((layout) => {
    const list = lists.find(({ range }) => range === layout.range);
    return list && columnOf(list, name);
  });
  return (lane) => {
    const leg = legOfLane(layouts, lane);
    const { area, rows, firstLane } = layouts[leg];
    return columns[leg] === undefined ? undefined : { area, row: rows[lane - firstLane], column: columns[leg] };
  };
}
