// Reads the lanes of a network. Each of its legs is a list or a labelled grid.
import { shorten } from "../../base/phrases";
import { type Model, NO_LANE, refuseIfTooLarge } from "../../model/model";
import { Arguments } from "../arguments";
import { type AttributeName, ATTRIBUTES, defaultOf, type LaneField, leastOf, numbersOf } from "../attributes";
import { cellAt, type CellReference } from "../cells/cellReferences";
import { type Argument, isBlank, numbersUpTo } from "../cells/cells";
import { Lines } from "../cells/lines";
import { columnOf, type CostGrid, type CostTable, type LaneList, priceColumnOf } from "../description";
import { accountForAxis, accountForHidden } from "./accounting";
import { axesOf, type AxisLines, gridLayout } from "./axis";
import { laneCount, type Layout, placeOfLane, readLanes, referenceOfLane } from "./layout";
import { laneRowsOf, listLayout } from "./listRows";
import type { Reader } from "./reader";
import { Sites } from "./sites";

/** The lanes of all legs, one after another. */
export interface Lanes {
  readonly sites: Sites;
  readonly layouts: Layout[];
  /** By lane, the sites at its ends. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly byLane: Pick<Model, "cost" | LaneField>;
}

interface Leg extends Pick<Lanes, "from" | "to"> {
  readonly layout: Layout;
  /** By lane, each attribute that the table gives. The cost is always among them. */
  readonly values: ReadonlyMap<AttributeName, Float64Array>;
}

export function readLegs(reader: Reader, tables: readonly CostTable[], areas: Arguments): Lanes {
  const sites = new Sites();
  const legs: Leg[] = [];
  let count = 0;
  for (const table of tables) {
    const area = areas.get(table.range);
    const leg =
      table.kind === "lanes" ? readListLeg(reader, table, area, sites) : readGridLeg(reader, table, area, sites);
    legs.push({ ...leg, layout: { ...leg.layout, firstLane: count } });
    count += laneCount(leg.layout);
    refuseIfTooLarge(count, "lanes");
  }
  const from = new Int32Array(count);
  const to = new Int32Array(count);
  for (const leg of legs) {
    from.set(leg.from, leg.layout.firstLane);
    to.set(leg.to, leg.layout.firstLane);
  }
  const fields = numbersOf("lanes").map((name) => [ATTRIBUTES[name].modelField, joinValues(legs, name, count)]);
  const byLane = Object.fromEntries(fields) as Lanes["byLane"];
  return { sites, layouts: legs.map(({ layout }) => layout), from, to, byLane };
}

function joinValues(legs: readonly Leg[], name: AttributeName, count: number): Float64Array | null {
  if (legs.length === 1 || !legs.some(({ values }) => values.has(name))) return legs[0].values.get(name) ?? null;
  const joined = new Float64Array(count).fill(defaultOf(name));
  for (const { values, layout } of legs) joined.set(values.get(name) ?? [], layout.firstLane);
  return joined;
}

function readListLeg(reader: Reader, list: LaneList, area: Argument, sites: Sites): Leg {
  const route = columnOf(list, "route");
  const fromColumn = route ?? columnOf(list, "from");
  const toColumn = route ?? columnOf(list, "to");
  if (fromColumn === undefined || toColumn === undefined || priceColumnOf(list) === undefined)
    reader.fail({ area }, "needs a column for each of From, To and Cost. Say which columns they are.");
  const lines = new Lines(area, true);
  const endReference = (row: number, end: number): CellReference =>
    lines.reference(row, end === 0 ? fromColumn : toColumn);
  const { rows, broken, endsAt } = laneRowsOf(list, area);
  for (const row of broken) {
    const [from] = endsAt(row);
    const problem =
      route !== undefined && from !== ""
        ? `holds "${shorten(from)}", which does not name two sites. Write it like Denver - Dallas.`
        : "is blank, but its row has a cost. Name both ends of every lane.";
    reader.report(endReference(row, from === "" ? 0 : 1), problem);
  }
  if (rows.length === 0) reader.fail({ area }, "has headers but no lanes. Select the rows under them too.");
  accountForHidden(reader, lines, rows, (row) => endReference(row, 0));

  const [from, to] = [0, 1].map((end) =>
    Int32Array.from(rows, (row) =>
      sites.named(endsAt(row)[end], endReference(row, end), end === 0 ? "source" : "destination"),
    ),
  );
  const layout = listLayout(list, area, rows);
  return { layout, from, to, values: readListValues(reader, list, layout) };
}

function readListValues(reader: Reader, list: LaneList, layout: Layout): Leg["values"] {
  const values = new Map<AttributeName, Float64Array>();
  for (const name of numbersOf("lanes")) {
    const column = columnOf(list, name);
    if (column !== undefined) values.set(name, readValues(reader, { ...layout, columns: [column] }, name));
  }
  if (!values.has("truckSize")) values.delete("truckCost");
  const truckCost = values.get("truckCost");
  if (!truckCost) return values;
  // A lane that is paid by the truck alone has no unit cost.
  const cost = values.get("cost");
  const withFreeUnits = truckCost.map((charge, lane) => {
    if (cost && !isBlank(cellAt(referenceOfLane(layout, lane)))) return cost[lane];
    return charge > 0 ? 0 : NO_LANE;
  });
  return values.set("cost", withFreeUnits);
}

/** A lane for each cell of a labelled grid, between the sites that its labels name. */
export function readGridEnds(reader: Reader, grid: CostGrid, area: Argument, sites: Sites): Omit<Leg, "values"> {
  const axes = axesOf(grid, new Lines(area, true));
  const [rowSites, columnSites] = [axes.down, axes.across].map((axis) => sitesAlong(reader, axis, sites));
  const layout = gridLayout(grid, axes);
  const places = numbersUpTo(laneCount(layout)).map((lane) => placeOfLane(layout, lane));
  const down = Int32Array.from(places, ([row]) => rowSites[row]);
  const across = Int32Array.from(places, ([, column]) => columnSites[column]);
  return layout.transposed ? { layout, from: across, to: down } : { layout, from: down, to: across };
}

function readGridLeg(reader: Reader, grid: CostGrid, area: Argument, sites: Sites): Leg {
  const ends = readGridEnds(reader, grid, area, sites);
  return { ...ends, values: new Map([["cost", readValues(reader, ends.layout, "cost")]]) };
}

function sitesAlong(reader: Reader, axis: AxisLines, sites: Sites): number[] {
  const { area } = axis.lines;
  if (!axis.labelled)
    reader.fail({ area }, "has no labels, so it cannot be joined to other tables. Select its labels too.");
  accountForAxis(reader, axis);
  const seen = new Set<number>();
  const names = axis.axis.tier === "hub" ? sites.asHubsAreSpelled(axis.usedLabels) : axis.usedLabels;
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

export function readValues(reader: Reader, layout: Layout, name: AttributeName): Float64Array {
  return readLanes(layout, new Float64Array(laneCount(layout)), leastOf(name), (reference) =>
    reader.value(reference, name),
  );
}
