// Sees whether a model only asks which depots to open, which our own search does far faster than HiGHS.
import { countedSites, designFeature, hasWholeFigures } from "../../model/features";
import { laneFrom, laneTo, MAX_LANES, type Model, NO_LANE } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import type { DepotProblem } from "../facilityLocation/problem";
import { balanceOf } from "./balance";
import { closedSites } from "./underlyingNetwork";

export interface DepotForm {
  readonly problem: DepotProblem;
  /** By depot, its site. */
  readonly sites: readonly number[];
}

export function asDepotProblem(model: Model, options: Options, leastOpen: number): DepotForm | null {
  const { sources, destinations, openings = [] } = model;
  if (!isPlainOpening(model, options) || sources.length * destinations.length > MAX_LANES) return null;
  const balance = balanceOf(model, options);
  const rowOf = new Map(sources.map(({ site }, row) => [site, row]));
  const columnOf = new Map(destinations.map(({ site }, column) => [site, column]));
  if (destinations.some(({ site }) => rowOf.has(site)) || balance.supply.some(({ least }) => least > 0)) return null;

  const cost = new Float64Array(sources.length * destinations.length).fill(NO_LANE);
  const closed = closedSites(model);
  for (let lane = 0; lane < model.cost.length; lane++) {
    if (model.cost[lane] === NO_LANE) continue;
    const row = rowOf.get(laneFrom(model, lane));
    const column = columnOf.get(laneTo(model, lane));
    if (row === undefined || column === undefined) return null;
    const cell = row * destinations.length + column;
    cost[cell] = Math.min(cost[cell], goalSign(options) * model.cost[lane] + sources[row].unitCost);
  }
  // Where no lane pays, a floor is met exactly.
  const isExact = balance.demand.every(({ least, most }) => least === most);
  const isFloor = options.receive === "atleast" && cost.every((each) => each >= 0);
  if (!isExact && !isFloor) return null;

  const depots = [...sources.keys()].filter((row) => !closed.has(sources[row].site));
  const sites = depots.map((row) => sources[row].site);
  const openingAt = new Map(openings.map((opening) => [opening.site, opening]));
  // A source that maxopen does not count costs nothing, so it is always open and adds to the allowance.
  const counted = new Set(countedSites(model));
  const uncounted = sites.filter((site) => !counted.has(site)).length;
  const table = new Float64Array(depots.length * destinations.length);
  depots.forEach((row, depot) =>
    table.set(cost.subarray(row * destinations.length, (row + 1) * destinations.length), depot * destinations.length),
  );
  const problem = {
    cost: table,
    capacity: Float64Array.from(depots, (row) => sources[row].quantity),
    fixedCost: Float64Array.from(sites, (site) => openingAt.get(site)?.fixedCost ?? 0),
    mustOpen: Uint8Array.from(sites, (site) => Number(!counted.has(site) || openingAt.get(site)?.status === "open")),
    demand: Float64Array.from(destinations, ({ quantity }) => quantity),
    count: { least: leastOpen + uncounted, most: (options.maxOpen ?? Infinity) + uncounted },
  };
  return depots.length > 0 ? { problem, sites } : null;
}

function isPlainOpening(model: Model, options: Options): boolean {
  const { openings = [], capacity, minimum, hubs, sources } = model;
  const suppliers = new Set(sources.map(({ site }) => site));
  const hasOnlyOpenings = !designFeature({ ...model, openings: [] }, { single: options.single });
  const hasLimits = hubs.length > 0 || capacity?.some((most) => most < Infinity) || minimum?.some((least) => least > 0);
  const arePlain = openings.every(({ site, minimumIfUsed }) => minimumIfUsed === 0 && suppliers.has(site));
  return hasOnlyOpenings && arePlain && !hasLimits && (!options.whole || hasWholeFigures(model));
}
