// Reads a number for each lane from a range of its own: capacities, minimums or a plan.
import { lastOf } from "../../base/collections";
import { countOf, shorten } from "../../base/phrases";
import { findConflicts, minimumOnEveryLane } from "../../model/conflicts";
import { type Model, NO_LANE } from "../../model/model";
import { Arguments } from "../arguments";
import { ATTRIBUTES, defaultOf, type LaneField, leastOf } from "../attributes";
import { cellAt, type CellReference, type SingleCell } from "../cells/cellReferences";
import { type Argument, isNoLaneMark, keyOf, numbersUpTo, textOf, transpose } from "../cells/cells";
import { Lines } from "../cells/lines";
import type { LaneValues, ValuesAxis } from "../description";
import { matchNames } from "../words/names";
import {
  laneCount,
  type Layout,
  layoutOfRange,
  legOfLane,
  readLanes,
  referenceInColumn,
  referenceOfCost,
  referenceOfLane,
} from "./layout";
import type { Reader } from "./reader";

interface ValuesRead {
  /** By lane of the table of costs. */
  readonly values: Float64Array;
  referenceOf(lane: number): CellReference;
}

/** `cost` is that of the table's own lanes. */
function readLaneValues(
  reader: Reader,
  table: LaneValues,
  area: Argument,
  costs: Layout,
  cost: Float64Array,
): ValuesRead {
  const { holds, turned } = table;
  if (table.rows.match.by === "all") {
    const reference = { area, row: 0, column: 0 };
    const value = reader.value(reference, holds);
    const values = ATTRIBUTES[holds].type === "limit" ? cost.map(() => value) : minimumOnEveryLane(cost, value);
    return { values, referenceOf: () => reference };
  }
  const lines = new Lines(area, !turned);
  const layout = {
    ...costs,
    area: turned ? { ...area, cells: transpose(area.cells) } : area,
    rows: linesFor(reader, lines, table.rows, costs.rows, costs.rowLabels),
    columns: linesFor(reader, lines.crossing, table.columns, costs.columns, costs.columnLabels),
  };
  const inArea = ({ row, column }: SingleCell): SingleCell => lines.reference(row, column);
  const values = readLanes(layout, new Float64Array(cost.length), leastOf(holds), (reference, lane) => {
    // A grid copied from the costs may keep their marks for missing lanes.
    const isMark = isNoLaneMark(cellAt(reference)) && (cost[lane] === NO_LANE || holds === "plan");
    return isMark ? defaultOf(holds) : reader.value(inArea(reference), holds);
  });
  return { values, referenceOf: (lane) => inArea(referenceOfLane(layout, lane)) };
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

/** Where a list has a column for a limit too, the tighter holds. */
export function addLaneLimits(
  reader: Reader,
  model: Model,
  layouts: readonly Layout[],
  tables: readonly LaneValues[],
  areas: Arguments,
): Model {
  const limits: Record<string, Float64Array> = {};
  const references = new Map<string, (lane: number) => CellReference | undefined>();
  for (const table of tables) {
    const layout = layoutOfRange(layouts, table.costs);
    const own = (all: Float64Array): Float64Array =>
      all.subarray(layout.firstLane, layout.firstLane + laneCount(layout));
    const given = readLaneValues(reader, table, areas.get(table.range), layout, own(model.cost));
    const { modelField, type } = ATTRIBUTES[table.holds];
    const field = modelField as LaneField;
    limits[field] ??= model[field] ?? new Float64Array(model.cost.length).fill(defaultOf(table.holds));
    const values = own(limits[field]);
    const tighter = type === "limit" ? Math.min : Math.max;
    for (let lane = 0; lane < values.length; lane++) values[lane] = tighter(values[lane], given.values[lane]);
    references.set(`${field} ${layout.range}`, (lane) =>
      given.values[lane] === values[lane] ? given.referenceOf(lane) : undefined,
    );
  }
  reader.finish();

  const limited = { ...model, ...limits };
  for (const { lane, field, problem } of findConflicts(limited)) {
    const { range, firstLane } = layouts[legOfLane(layouts, lane)];
    const inOwnRange = references.get(`${field} ${range}`)?.(lane - firstLane);
    const reference = inOwnRange ?? referenceInColumn(layouts, field)(lane) ?? referenceOfCost(layouts, lane);
    reader.report(reference, `sets a ${ATTRIBUTES[field].title.toLowerCase()} that ${problem}`);
  }
  return limited;
}

/** The planner's own plan. As TP.SOLVE spills it beside a list, it also has a column for each product, under its name. */
export function readPlan(
  reader: Reader,
  model: Model,
  table: LaneValues,
  area: Argument,
  costs: Layout,
): { plan: Float64Array; planByProduct?: Float64Array[] } {
  const read = (columns: ValuesAxis): Float64Array =>
    readLaneValues(reader, { ...table, columns }, area, costs, model.cost).values;
  const plan = read(table.columns);
  const headings = area.cells[0].map((cell) => keyOf(textOf(cell)));
  const places = model.products?.names.map((name) => headings.indexOf(keyOf(name), 1));
  if (!places || places.includes(-1) || costs.kind !== "list") return { plan };
  return { plan, planByProduct: places.map((leading) => read({ ...table.columns, leading })) };
}
