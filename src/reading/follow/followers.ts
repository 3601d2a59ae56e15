// Ranges that have no names of their own keep step with the costs.
import { type Address, heightOf, widthOf } from "../../base/address";
import { lastOf, takeWhile } from "../../base/collections";
import { isNumeric, isWord } from "../cells/cellKinds";
import { type Area, type Inputs, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import {
  type CostGrid,
  costTablesOf,
  type LaneList,
  legOf,
  type RangeId,
  rangeOfLeg,
  roleOf,
  type TableDescription,
  tableOf,
} from "../description";
import { axesOf, type AxisLines, type GridAxes } from "../read/axis";
import { looseKey } from "../words/names";
import { type Addresses, type Edge, extended, type Fringe, holdsRows, isLeading } from "./fringes";
import { addsUp, reachOf } from "./newcomers";

export interface Followed {
  readonly tables: readonly TableDescription[];
  /** With the costs as they have grown. */
  readonly inputs: Inputs;
  readonly before: Addresses;
  readonly fringes: readonly Fringe[];
}

/** The new addresses of those that must grow. */
export function growFollowers(model: Followed): Record<RangeId, Address> {
  const grown: Record<RangeId, Address> = {};
  const trailingFirst = [...model.fringes].sort((a, b) => Number(isLeading(a.edge)) - Number(isLeading(b.edge)));
  for (const fringe of trailingFirst) {
    const address = grown[fringe.range] ?? model.before[fringe.range];
    const count = linesToTake(model, fringe, address);
    if (count > 0) grown[fringe.range] = extended(address, fringe.edge, count);
  }
  return grown;
}

function linesToTake(model: Followed, fringe: Fringe, address: Address): number {
  const table = tableOf(model, fringe.range);
  const isPlan = roleOf(fringe.range) === "plan";
  const costs = costTablesOf(model).find(({ range }) => range === rangeOfLeg("costs", legOf(fringe.range)));
  const area = costs && model.inputs[costs.range];
  if (!costs || !area || !(isPlan || reachOf(table, fringe) === "figure")) return 0;
  if (costs.kind === "lanes") return table?.kind === "sites" ? 0 : besideList(model, fringe, costs, area);

  const axes = axesOf(costs, new Lines({ ...area, role: "costs" }, true));
  const size = holdsRows(fringe.edge) ? heightOf(address) : widthOf(address);
  if (isPlan) {
    const countFor = (axis: AxisLines): number => Math.min(countLabelled(fringe.lines, axis), axis.used.length - size);
    return Math.max(countFor(axes.down), countFor(axes.across));
  }
  const own = model.inputs[fringe.range];
  if (!table || !own) return 0;
  const figures = takeWhile(fringe.lines, (line) => line.cells.some(isNumeric) && !addsUp(line, own, fringe.edge));
  return Math.min(figures.length, sizeNeeded(table, fringe.edge, costs, axes) - size);
}

/** A column that ran beside a list runs beside its new lanes too. */
function besideList({ before }: Followed, { range, edge }: Fringe, list: LaneList, { address }: Area): number {
  const { sheet, bottom } = before[list.range];
  const runsBeside = before[range].sheet === sheet && before[range].bottom === bottom;
  if (!runsBeside || !holdsRows(edge) || !address) return 0;
  if (edge === "bottom") return address.bottom - bottom;
  // A new first lane has pushed the column down.
  return before[range].top - (address.top + list.leading);
}

/** How many lines, towards this edge, a table needs for all the sites of a grid. */
function sizeNeeded(table: TableDescription, edge: Edge, costs: CostGrid, { down, across }: GridAxes): number {
  if (table.kind === "values") {
    const inRows = holdsRows(edge) !== table.turned;
    const { leading, match } = inRows ? table.rows : table.columns;
    return leading + linesNeeded(inRows ? down : across, match.by);
  }
  if (table.kind !== "sites") return 0;
  const axis = (table.side === "supply") === (costs.sources === "rows") ? down : across;
  return table.leading + linesNeeded(axis, table.match.by) + table.trailing;
}

function countLabelled(lines: Fringe["lines"], axis: AxisLines): number {
  const labels = new Set(axis.usedLabels.map(looseKey).filter(Boolean));
  return takeWhile(lines, ({ head, cells }) => labels.has(looseKey(textOf(head))) && !cells.some(isWord)).length;
}

function linesNeeded({ used, filled }: AxisLines, match: string): number {
  return match === "line" && filled.length > 0 ? lastOf(filled) - filled[0] + 1 : used.length;
}
