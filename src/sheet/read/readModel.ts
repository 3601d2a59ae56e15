import { findConflicts, minimumOnEveryLane } from "../../solver/conflicts";
import { hubSites, type Model, NO_LANE, refuseIfTooLarge } from "../../solver/model";
import { countOf, shorten } from "../../solver/phrases";
import { type Area, type Argument, type Inputs, isBlank, isNoLaneMark, keyOf, numbersUpTo, type Role } from "../cells";
import type { Options } from "../options";
import { readGrid } from "./grid";
import { matchByName } from "./gridMatch";
import { findLaneColumns } from "./laneColumns";
import { readLaneList } from "./laneList";
import { alignWithCosts } from "./laneValues";
import { type Layout, readLanes, spotOfLane } from "./layout";
import { cellAt, type Finding, Reader, type Spot } from "./reader";
import { readSiteList } from "./siteList";

/** A model as it was read from cells. */
export interface Reading {
  readonly model: Model;
  readonly layout: Layout;
  /** By lane, the planner's own plan, if one was given. */
  readonly plan?: Float64Array;
  readonly notes: readonly Finding[];
}

/** The one way from cells to a model, for the functions, the pane and the command line. Throws an InputError. */
export function readModel(inputs: Inputs, options: Options = {}): Reading {
  const areas = new Map<Role, Argument>();
  for (const [role, area] of Object.entries(inputs) as [Role, Area | undefined][]) {
    if (!area) continue;
    refuseIfTooLarge(area.cells.length * (area.cells[0]?.length ?? 0), `cells in the ${role} range`);
    areas.set(role, { ...area, role });
  }
  const reader = new Reader([...areas.values()]);
  const costs = areas.get("costs")!;
  const [supply, demand] = [readSiteList(reader, areas.get("supply")!), readSiteList(reader, areas.get("demand")!)];
  const columns = findLaneColumns(costs);
  const read = columns
    ? readLaneList(reader, costs, columns, supply, demand)
    : readGrid(reader, costs, supply, demand, options);
  const { layout } = read;
  let model = areas.has("unitCost") ? addUnitCosts(reader, read.model, areas.get("unitCost")!) : read.model;

  if (areas.has("throughput")) model = addHubLimits(reader, model, areas.get("throughput")!);

  const capacity = readLimits(reader, model, layout, areas.get("capacity"), Infinity, (spot) =>
    reader.limit(spot, "a capacity"),
  );
  const minimum = readLimits(reader, model, layout, areas.get("minimum"), 0, (spot) =>
    reader.quantity(spot, "a minimum"),
  );
  const tighter = (
    own: Float64Array | null,
    given: Limits | null,
    pick: (a: number, b: number) => number,
  ): Float64Array | null =>
    own && given ? own.map((limit, lane) => pick(limit, given.values[lane])) : (own ?? given?.values ?? null);
  model = {
    ...model,
    capacity: tighter(model.capacity, capacity, Math.min),
    minimum: tighter(model.minimum, minimum, Math.max),
  };
  reader.finish();
  for (const { lane, problem } of findConflicts(model)) {
    const spot =
      minimum?.values[lane] === model.minimum![lane]
        ? minimum.spotOf(lane)
        : spotOfLane({ ...layout, columns: [columns!.minimum!] }, lane);
    reader.report(spot, `sets a minimum that ${problem}`);
  }

  const planArea = areas.get("plan");
  const plan =
    planArea &&
    readLanes(
      alignWithCosts(reader, layout, planArea),
      new Float64Array(model.cost.length),
      -Number.MAX_VALUE,
      (spot) => (isNoLaneMark(cellAt(spot)) ? 0 : reader.rate(spot, "a quantity")),
    );
  reader.finish();
  return { model, layout, plan, notes: reader.notes };
}

interface Limits {
  readonly values: Float64Array;
  spotOf(lane: number): Spot;
}

function readLimits(
  reader: Reader,
  { cost }: Model,
  costs: Layout,
  area: Argument | undefined,
  none: number,
  read: (spot: Spot) => number,
): Limits | null {
  if (!area) return null;
  if (area.cells.length === 1 && area.cells[0].length === 1) {
    const spot = { area, row: 0, column: 0 };
    if (isBlank(cellAt(spot))) return null;
    const limit = read(spot);
    return { values: none === 0 ? minimumOnEveryLane(cost, limit) : cost.map(() => limit), spotOf: () => spot };
  }
  const layout = alignWithCosts(reader, costs, area);
  // A grid copied from the costs may keep their marks for missing lanes.
  const values = readLanes(layout, new Float64Array(cost.length), 0, (spot, lane) =>
    cost[lane] === NO_LANE && isNoLaneMark(cellAt(spot)) ? none : read(spot),
  );
  return { values, spotOf: (lane) => spotOfLane(layout, lane) };
}

function addUnitCosts(reader: Reader, model: Model, area: Argument): Model {
  const list = readSiteList(reader, area);
  const { sources, names } = model;
  if (list.entries.length !== sources.length) {
    reader.fail(
      { area },
      `has ${countOf(list.entries.length, "value")} for ${countOf(sources.length, "source")}. Select one unit cost for each source.`,
    );
  }
  const match = list.named
    ? matchByName(
        numbersUpTo(sources.length),
        () => ({ area }),
        (index) => names[sources[index].site],
        list,
      )
    : list;
  if ("problem" in match) return reader.fail(match.spot, match.problem);
  return {
    ...model,
    sources: sources.map((source, index) => ({ ...source, rate: source.rate + match.entries[index]!.quantity })),
  };
}

function addHubLimits(reader: Reader, model: Model, area: Argument): Model {
  const list = readSiteList(reader, area);
  if (!list.named) reader.fail({ area }, "has no names. Select the hubs' names beside their limits.");
  const siteOf = new Map(hubSites(model).map((site) => [keyOf(model.names[site]), site]));
  const limits = new Map(model.hubs.map(({ site, throughput }) => [site, throughput]));
  for (const { name, nameSpot, quantity, blank } of list.entries) {
    const site = siteOf.get(keyOf(name));
    if (site === undefined)
      reader.report(
        nameSpot,
        `names "${shorten(name)}", which is not a hub: a site with lanes in and out. Check its name.`,
      );
    else if (!blank) limits.set(site, Math.min(quantity, limits.get(site) ?? Infinity));
  }
  return { ...model, hubs: [...limits].map(([site, throughput]) => ({ site, throughput })) };
}
