// Reads a number for each lane from a range of its own: capacities, minimums or a plan.
import { lastOf } from "../../base/collections";
import { minimumOnEveryLane } from "../../model/conflicts";
import { NO_LANE } from "../../model/model";
import { countOf, shorten } from "../../base/phrases";
import { ATTRIBUTES, defaultOf } from "../attributes";
import { type Argument, isNoLaneMark, numbersUpTo, textOf, transpose } from "../cells/cells";
import type { LaneValues, ValuesAxis } from "../description";
import { Lines } from "../cells/lines";
import { cellAt, type CellSpot, type Spot } from "../cells/cellReferences";
import { matchNames } from "../words/names";
import { type Layout, readLanes, spotOfLane } from "./layout";
import { leastOf } from "./legs";
import type { Reader } from "./reader";

export interface ValuesRead {
  /** By lane of the table of costs. */
  readonly values: Float64Array;
  spotOf(lane: number): Spot;
}

/** `cost` is that of the table's own lanes. */
export function readLaneValues(
  reader: Reader,
  table: LaneValues,
  area: Argument,
  costs: Layout,
  cost: Float64Array,
): ValuesRead {
  const { holds, turned } = table;
  if (table.rows.match.by === "all") {
    const spot = { area, row: 0, column: 0 };
    const value = reader.value(spot, holds);
    const values = ATTRIBUTES[holds].type === "limit" ? cost.map(() => value) : minimumOnEveryLane(cost, value);
    return { values, spotOf: () => spot };
  }
  const lines = new Lines(area, !turned);
  const layout = {
    ...costs,
    area: turned ? { ...area, cells: transpose(area.cells) } : area,
    rows: linesFor(reader, lines, table.rows, costs.rows, costs.rowLabels),
    columns: linesFor(reader, lines.crossing, table.columns, costs.columns, costs.columnLabels),
  };
  const inArea = ({ row, column }: CellSpot): CellSpot => lines.spot(row, column);
  const values = readLanes(layout, new Float64Array(cost.length), leastOf(holds), (spot, lane) => {
    // A grid copied from the costs may keep their marks for missing lanes.
    const isMark = isNoLaneMark(cellAt(spot)) && (cost[lane] === NO_LANE || holds === "plan");
    return isMark ? defaultOf(holds) : reader.value(inArea(spot), holds);
  });
  return { values, spotOf: (lane) => inArea(spotOfLane(layout, lane)) };
}

/** The range's own line for each line of the costs. */
function linesFor(
  reader: Reader,
  lines: Lines,
  { match, leading, label }: ValuesAxis,
  costLines: readonly number[],
  labels: readonly string[],
): number[] {
  const { area } = lines;
  if (match.by === "name") {
    const own = numbersUpTo(lines.count - leading, leading);
    const sites = matchNames(
      labels,
      own.map((line) => textOf(lines.cell(line, label))),
    );
    const lineOf = new Map(sites.map((site, index) => [site, own[index]]));
    const refuse = (name: string): never =>
      reader.fail({ area }, `has no label "${shorten(name)}". Use the same labels as the costs.`);
    return labels.map((name, site) => lineOf.get(site) ?? refuse(name));
  }
  const found =
    match.by === "line" ? costLines.map((line) => line - match.shift) : numbersUpTo(costLines.length, leading);
  const kind = lines.areRows ? "row" : "column";
  if (found[0] < 0 || lastOf(found) >= lines.count)
    reader.fail({ area }, `has too few ${kind}s. Select ${countOf(costLines.length, kind)}, like the costs.`);
  return found;
}
