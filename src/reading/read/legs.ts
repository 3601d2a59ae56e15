// Reads one table of a network's lanes: a list, or a labelled grid.
import { shorten } from "../../base/phrases";
import { type Model, NO_LANE, refuseIfTooLarge } from "../../model/model";
import { Arguments } from "../arguments";
import { type AttributeName, ATTRIBUTES, defaultOf, numbersOf } from "../attributes";
import type { CellReference } from "../cells/cellReferences";
import { type Argument, isBlank, numbersUpTo } from "../cells/cells";
import { Lines } from "../cells/lines";
import { columnOf, type CostGrid, type CostTable, type LaneList, priceColumnOf } from "../description";
import { accountForAxis, accountForHidden } from "./accounting";
import { axesOf, type AxisLines, gridLayout } from "./axis";
import { laneCount, type Layout, placeOfLane, readLanes } from "./layout";
import { endsOf, laneRowsOf, listLayout } from "./listRows";
import type { Reader } from "./reader";
import type { Sites } from "./sites";

export interface LegEnds {
  readonly layout: Layout;
  /** By lane, the sites at its ends. */
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export interface Leg extends LegEnds {
  /** In a list, the column that names the destinations. */
  readonly toColumn?: number;
  /** By lane, each attribute that the table gives. The cost is always among them. */
  readonly values: ReadonlyMap<AttributeName, Float64Array>;
}

function readListLeg(reader: Reader, list: LaneList, area: Argument, sites: Sites, firstLane: number): Leg {
  const route = columnOf(list, "route");
  const fromColumn = route ?? columnOf(list, "from");
  const toColumn = route ?? columnOf(list, "to");
  if (fromColumn === undefined || toColumn === undefined || priceColumnOf(list) === undefined)
    reader.fail({ area }, "needs a column for each of From, To and Cost. Say which columns they are.");
  const endReference = (row: number, end: number): CellReference => ({
    area,
    row,
    column: end === 0 ? fromColumn : toColumn,
  });
  const endsAt = endsOf(list, area);
  const { rows, broken } = laneRowsOf(list, area);
  for (const row of broken) {
    const [from] = endsAt(row);
    const problem =
      route !== undefined && from !== ""
        ? `holds "${shorten(from)}", which does not name two sites. Write it like Denver - Dallas.`
        : "is blank, but its row has a cost. Name both ends of every lane.";
    reader.report(endReference(row, from === "" ? 0 : 1), problem);
  }
  if (rows.length === 0) reader.fail({ area }, "has headers but no lanes. Select the rows under them too.");
  accountForHidden(reader, new Lines(area, true), rows, (row) => endReference(row, 0));

  const [from, to] = [0, 1].map((end) =>
    Int32Array.from(rows, (row) =>
      sites.named(endsAt(row)[end], endReference(row, end), end === 0 ? "source" : "destination"),
    ),
  );
  const layout = listLayout(list, area, rows, firstLane);
  return { layout, from, to, values: readListValues(reader, list, layout), toColumn };
}

function readListValues(reader: Reader, list: LaneList, layout: Layout): Leg["values"] {
  const values = new Map<AttributeName, Float64Array>();
  for (const name of numbersOf("lanes")) {
    const column = columnOf(list, name);
    if (column !== undefined) values.set(name, readValues(reader, { ...layout, columns: [column] }, name));
  }
  if (!values.has("truckSize")) values.delete("truckCost");
  const truckCost = values.get("truckCost");
  if (truckCost) values.set("cost", withFreeUnits(layout, values.get("cost"), truckCost));
  return values;
}

/** A lane that is paid by the truck alone has no unit cost. */
function withFreeUnits(
  { area, rows, columns }: Layout,
  cost: Float64Array | undefined,
  truckCost: Float64Array,
): Float64Array {
  return truckCost.map((charge, lane) => {
    const isUnpriced = !cost || isBlank(area.cells[rows[lane]][columns[0]]);
    if (!isUnpriced) return cost[lane];
    return charge > 0 ? 0 : NO_LANE;
  });
}

/** A lane for each cell of a labelled grid, between the sites that its labels name. */
export function readGridEnds(
  reader: Reader,
  grid: CostGrid,
  area: Argument,
  sites: Sites,
  firstLane: number = 0,
): LegEnds {
  const axes = axesOf(grid, new Lines(area, true));
  const [rowSites, columnSites] = [axes.down, axes.across].map((axis) => sitesAlong(reader, axis, sites));
  const layout = gridLayout(grid, axes, axes.down.used, axes.across.used, firstLane);
  const places = numbersUpTo(laneCount(layout)).map((lane) => placeOfLane(layout, lane));
  const down = Int32Array.from(places, ([row]) => rowSites[row]);
  const across = Int32Array.from(places, ([, column]) => columnSites[column]);
  const from = layout.transposed ? across : down;
  const to = layout.transposed ? down : across;
  return { layout, from, to };
}

function readGridLeg(reader: Reader, grid: CostGrid, area: Argument, sites: Sites, firstLane: number): Leg {
  const ends = readGridEnds(reader, grid, area, sites, firstLane);
  return { ...ends, values: new Map([["cost", readValues(reader, ends.layout, "cost")]]) };
}

function sitesAlong(reader: Reader, axis: AxisLines, sites: Sites): number[] {
  const { area } = axis.lines;
  if (!axis.labelled)
    reader.fail({ area }, "has no labels, so it cannot be joined to other tables. Select its labels too.");
  accountForAxis(reader, axis);
  const seen = new Set<number>();
  const labels = axis.used.map((line) => axis.label(line));
  const names = axis.axis.tier === "hub" ? sites.asHubsAreSpelled(labels) : labels;
  return axis.used.map((line, index) => {
    const label = names[index];
    const reference = axis.labelReference(line);
    const site = sites.labelled(label, reference, axis.axis.tier);
    if (label === "") reader.report(reference, "has no label. Type the site's name.");
    else if (seen.has(site))
      reader.report(reference, `repeats the label "${shorten(label)}". Give each site its own name.`);
    seen.add(site);
    return site;
  });
}

export function leastOf(name: AttributeName): number {
  return ["cost", "signed"].includes(ATTRIBUTES[name].type) ? -Number.MAX_VALUE : 0;
}

export function readValues(reader: Reader, layout: Layout, name: AttributeName): Float64Array {
  return readLanes(layout, new Float64Array(laneCount(layout)), leastOf(name), (reference) =>
    reader.value(reference, name),
  );
}

export function readLegs(reader: Reader, tables: readonly CostTable[], areas: Arguments, sites: Sites): Leg[] {
  const legs: Leg[] = [];
  let count = 0;
  for (const table of tables) {
    const area = areas.get(table.range);
    const leg =
      table.kind === "lanes"
        ? readListLeg(reader, table, area, sites, count)
        : readGridLeg(reader, table, area, sites, count);
    legs.push(leg);
    count += laneCount(leg.layout);
    refuseIfTooLarge(count, "lanes");
  }
  return legs;
}

type LaneNumbers = Pick<
  Model,
  "cost" | "capacity" | "minimum" | "fixedCost" | "minimumIfUsed" | "truckSize" | "truckCost"
>;

/** The lanes of all legs, one after another. */
export function joinLegs(legs: readonly Leg[]): { from: Int32Array; to: Int32Array; byLane: LaneNumbers } {
  const count = legs.reduce((sum, { layout }) => sum + laneCount(layout), 0);
  const from = new Int32Array(count);
  const to = new Int32Array(count);
  for (const leg of legs) {
    from.set(leg.from, leg.layout.firstLane);
    to.set(leg.to, leg.layout.firstLane);
  }
  const fields = numbersOf("lanes").map((name) => [ATTRIBUTES[name].modelField, joinValues(legs, name, count)]);
  return { from, to, byLane: Object.fromEntries(fields) as LaneNumbers };
}

function joinValues(legs: readonly Leg[], name: AttributeName, count: number): Float64Array | null {
  if (legs.length === 1 || !legs.some(({ values }) => values.has(name))) return legs[0].values.get(name) ?? null;
  const joined = new Float64Array(count).fill(defaultOf(name));
  for (const { values, layout } of legs) joined.set(values.get(name) ?? [], layout.firstLane);
  return joined;
}
