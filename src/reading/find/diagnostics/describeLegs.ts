// Puts the legs of a draft, and their limits and plans, into ranges and their descriptions.
import { type Address, heightOf, widthOf } from "../../../base/address";
import { lastOf } from "../../../base/collections";
import {
  type Axis,
  type CostGrid,
  type LaneValues,
  rangeOfLeg,
  type TableDescription,
  type Tier,
  type ValuesAxis,
} from "../../description";
import { WEIGHT } from "../../evidence";
import { joinedName } from "../../words/names";
import { type DraftLeg, plansOf } from "../candidates/draft";
import { LANE_TERMS, type LaneTerm, type Twin } from "../tables/companionGrids";
import { extentOf, type Grid, type GridAxis } from "../tables/grid";
import { addressOf, cellAt, onLine, type Strip } from "../view/strips";

/** Some ranges, and what they hold. */
export interface DescribedRanges {
  readonly ranges: Record<string, Address | number>;
  readonly tables: TableDescription[];
}

/** Where a strip's line is, counted within a range. */
export function lineWithin(range: Address, strip: Strip): number {
  const { top, left } = addressOf(strip);
  return strip.vertical ? left - range.left : top - range.top;
}

/** Where a strip begins, counted within a range. */
export function startWithin(range: Address, strip: Strip): number {
  const { top, left } = addressOf(strip);
  return strip.vertical ? top - range.top : left - range.left;
}

export function describeLeg(leg: DraftLeg, index: number, network: boolean): DescribedRanges {
  const costs = rangeOfLeg("costs", index);
  const [plan] = plansOf(leg);
  if (leg.kind === "list")
    return {
      ranges: { [costs]: leg.range, ...(plan && { [rangeOfLeg("plan", index)]: plan }) },
      tables: [{ ...leg.list, range: costs }],
    };

  const { grid, sources, tiers, twins } = leg;
  const range = extentOf(grid);
  const [rows, columns] = [0, 1].map((axis) => axisOf(grid, axis, range, tiers?.[axis]));
  const table: CostGrid = { kind: "grid", range: costs, sources, rows, columns, network };
  const parts: DescribedRanges = { ranges: { [costs]: range }, tables: [table] };
  for (const holds of LANE_TERMS) {
    const twin = twins.find(({ role }) => role === holds);
    if (!twin) continue;
    const { ranges, tables } = describeLimit(twin, holds, index);
    Object.assign(parts.ranges, ranges);
    parts.tables.push(...tables);
  }
  const own = twins.find((twin) => twin.role === "plan" && canBeFilled(twin, grid));
  if (own) parts.ranges[rangeOfLeg("plan", index)] = own.grid.address;
  return parts;
}

export function describeLimit(twin: Twin, holds: LaneTerm, leg: number): DescribedRanges {
  const range = rangeOfLeg(holds, leg);
  return {
    ranges: { [range]: extentOf(twin.grid) },
    tables: [{ kind: "values", range, holds, costs: rangeOfLeg("costs", leg), ...valuesAxes(twin) }],
  };
}

/** A plan is written by the labels that touch its cells, or else in the order of the costs. One on another sheet may be an old one. */
function canBeFilled({ grid: plan, named, turned }: Twin, costs: Grid): boolean {
  const isPlaced = costs.axes.every(({ labels }, index) => {
    const { labels: theirs, edge } = plan.axes[turned ? 1 - index : index];
    if (!named[index] || !theirs) return true;
    return lastOf(theirs.strips).line === edge.line - 1 || theirs.names.join() === labels?.names.join();
  });
  return isPlaced && (plan.view === costs.view || plan.asPlan >= WEIGHT.decisive);
}

function axisOf(grid: Grid, index: number, range: Address, tier: Tier | undefined): Axis {
  const { edge, labels, asides, costLine } = grid.axes[index];
  const crossing = grid.axes[1 - index];
  const last = lineWithin(range, onLine(crossing.edge, crossing.farLine));
  const labelOf = (line: number): string => joinedName((labels?.strips ?? []).map((strip) => cellAt(strip, line)));
  return {
    leading: startWithin(range, edge),
    trailing: (index === 0 ? heightOf(range) : widthOf(range)) - 1 - last,
    labels: labels?.strips.map((strip) => lineWithin(range, strip)) ?? [],
    asides: [...new Set(asides.map(labelOf))].map((label) => ({ label, used: false })),
    ...(costLine !== undefined && { costLine }),
    ...(tier && { tier }),
  };
}

function valuesAxes({ grid, turned, named }: Twin): Pick<LaneValues, "turned" | "rows" | "columns"> {
  const range = extentOf(grid);
  const axisFor = ({ edge, labels }: GridAxis, byName: boolean): ValuesAxis => {
    const isPlain =
      byName && labels !== null && labels.strips.length === 1 && new Set(labels.names).size === labels.names.length;
    return {
      leading: startWithin(range, edge),
      label: isPlain ? lineWithin(range, labels.strips[0]) : -1,
      match: { by: isPlain ? "name" : "order" },
    };
  };
  return {
    turned,
    rows: axisFor(grid.axes[Number(turned)], named[0]),
    columns: axisFor(grid.axes[Number(!turned)], named[1]),
  };
}
