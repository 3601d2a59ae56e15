// Adds the limits and charges of lanes that stand in ranges of their own.
import { findConflicts } from "../../model/conflicts";
import type { Model } from "../../model/model";
import { Arguments } from "../arguments";
import { ATTRIBUTES, defaultOf } from "../attributes";
import type { LaneValues } from "../description";
import type { Spot } from "../cells/cellReferences";
import { readLaneValues } from "./laneValues";
import { laneCount, layoutOfRange, legOfLane, spotOfCost } from "./layout";
import { spotInColumn } from "./listRows";
import { Reader } from "./reader";
import type { TablesRead } from "./units";

type LaneField = "capacity" | "minimum" | "fixedCost" | "minimumIfUsed" | "truckSize" | "truckCost";

/** Where a list has a column for a limit too, the tighter holds. */
export function addLaneLimits(
  reader: Reader,
  model: Model,
  { lists, layouts }: TablesRead,
  tables: readonly LaneValues[],
  areas: Arguments,
): Model {
  const limits: Record<string, Float64Array> = {};
  const spots = new Map<string, (lane: number) => Spot | undefined>();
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
    spots.set(`${field} ${layout.range}`, (lane) =>
      given.values[lane] === values[lane] ? given.spotOf(lane) : undefined,
    );
  }
  reader.finish();

  const limited = { ...model, ...limits };
  for (const { lane, field, problem } of findConflicts(limited)) {
    const { range, firstLane } = layouts[legOfLane(layouts, lane)];
    const inOwnRange = spots.get(`${field} ${range}`)?.(lane - firstLane);
    const spot = inOwnRange ?? spotInColumn(lists, layouts, field)(lane) ?? spotOfCost(layouts, lane);
    reader.report(spot, `sets a ${ATTRIBUTES[field].title.toLowerCase()} that ${problem}`);
  }
  return limited;
}
