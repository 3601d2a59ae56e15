// A programme whose rows are a graph, as a model for our own methods.
import { cleanSum, noNegativeZero } from "../../base/decimals";
import { MAX_LANES, type Model, newCostTable, NO_LANE, type Terminal } from "../../model/model";
import { goalSign, type Options, type Rule } from "../../model/options";
import type { Plan } from "../../model/plan";
import type { Flat } from "./flat";
import type { Graph } from "./graph";

export interface NetworkForm {
  readonly model: Model;
  readonly options: Pick<Options, "goal" | "ship" | "receive">;
  /** The variables that a plan of the model gives. */
  readonly valuesOf: (plan: Plan) => Float64Array;
  /**
   * What the programme's total exceeds the model's by: its offset, and the cost of the variables that are no lanes.
   * Unset where the model was not made from the programme.
   */
  readonly offset?: number;
}

/** What a source must ship, or a destination receive. */
interface SiteBounds {
  readonly site: number;
  readonly least: number;
  readonly most: number;
}

interface Roles {
  readonly sources: SiteBounds[];
  readonly destinations: SiteBounds[];
  readonly hubs: number[];
  /** By site, whether it has lanes both in and out. */
  readonly passesOn: readonly boolean[];
}

/** `order` lists the graph's sites as they are to be shown. Null where our model cannot say the same. */
export function asNetwork(
  flat: Flat,
  graph: Graph,
  goal: "min" | "max",
  names: readonly string[],
  order: readonly number[],
): NetworkForm | null {
  const roles = fitsLanes(flat, graph) ? assignRoles(flat, graph, order) : null;
  const supply = roles && toSide(roles.sources, roles.passesOn);
  const demand = roles && toSide(roles.destinations, roles.passesOn);
  if (!roles || !supply || !demand) return null;

  const listed = [...[...roles.sources, ...roles.destinations].map(({ site }) => site), ...roles.hubs];
  const placeOf = new Int32Array(listed.length);
  listed.forEach((site, place) => (placeOf[site] = place));
  const placed = (terminal: Terminal): Terminal => ({ ...terminal, site: placeOf[terminal.site] });
  const lanes = layOutLanes(graph, placeOf, roles);
  const model: Model = {
    names: listed.map((site) => names[site]),
    sources: supply.terminals.map(placed),
    destinations: demand.terminals.map(placed),
    hubs: roles.hubs
      .map((site) => ({ site: placeOf[site], throughput: graph.sites[site].throughput }))
      .filter(({ throughput }) => throughput < Infinity),
    ends: lanes.ends,
    ...laneFigures(flat, graph, roles, lanes, goalSign({ goal })),
  };
  const valuesOf: NetworkForm["valuesOf"] = ({ shipments }) => {
    const values = flat.lower.slice();
    for (const { lane, quantity } of shipments) values[lanes.variables[lane]] = quantity;
    return values;
  };
  const constants = [flat.offset];
  graph.tails.forEach((tail, variable) => {
    if (tail < 0) constants.push(flat.cost[variable] * flat.lower[variable]);
  });
  const offset = goalSign({ goal }) * cleanSum(constants);
  return { model, options: { goal, ship: supply.rule, receive: demand.rule }, valuesOf, offset };
}

/** Lanes carry nothing backwards, and their plan is whole only if every limit is. */
function fitsLanes({ cost, lower, upper, integer }: Flat, { sites, tails }: Graph): boolean {
  for (let variable = 0; variable < cost.length; variable++)
    if (lower[variable] < 0 || (tails[variable] < 0 && cost[variable] < 0)) return false;
  if (!integer.includes(1)) return true;
  const isWhole = (limit: number): boolean => limit === Math.floor(limit);
  const siteLimits = sites.flatMap((site) => [site.lower, site.upper, site.throughput]);
  return lower.every(isWhole) && upper.every(isWhole) && siteLimits.every(isWhole);
}

function assignRoles(flat: Flat, { sites, tails, heads }: Graph, order: readonly number[]): Roles | null {
  const sends = new Uint8Array(sites.length);
  const receives = new Uint8Array(sites.length);
  // Where no lane pays and nothing has to leave, no site gains by taking in more than it must.
  let isThrifty = sites.every(({ lower }) => lower <= 0);
  for (let variable = 0; variable < tails.length; variable++) {
    if (tails[variable] < 0) continue;
    sends[tails[variable]] = 1;
    receives[heads[variable]] = 1;
    if (flat.cost[variable] < 0 || flat.lower[variable] > 0) isThrifty = false;
  }
  const passesOn = sites.map((_, site) => sends[site] + receives[site] === 2);
  const roles: Roles = { sources: [], destinations: [], hubs: [], passesOn };
  for (const site of order) {
    const upper = sends[site] ? sites[site].upper : Math.min(0, sites[site].upper);
    const stated = receives[site] ? sites[site].lower : Math.max(0, sites[site].lower);
    const lower = isThrifty ? Math.max(stated, Math.min(upper, 0)) : stated;
    if (lower > upper || (lower < 0 && upper > 0)) return null;
    if (passesOn[site] && lower === 0 && upper === 0) roles.hubs.push(site);
    else if (upper > 0 || !receives[site]) roles.sources.push({ site, least: lower, most: upper });
    else roles.destinations.push({ site, least: noNegativeZero(-upper), most: noNegativeZero(-lower) });
  }
  return roles;
}

function toSide(
  ranges: readonly SiteBounds[],
  passesOn: readonly boolean[],
): { rule: Rule; terminals: Terminal[] } | null {
  if (ranges.length === 0) return null;
  const side = (rule: Rule, figure: "least" | "most"): ReturnType<typeof toSide> => {
    const terminals = ranges.map((range) => {
      const minimum = rule === "atmost" ? range.least : 0;
      return { site: range.site, quantity: range[figure], minimum, unitCost: 0, penalty: 0 };
    });
    return { rule, terminals };
  };
  if (ranges.every(({ least, most }) => least === most)) return side("exactly", "most");
  if (ranges.every(({ most }) => most < Infinity)) return side("atmost", "most");
  // Our model takes a floor of 0 at a hub for no floor.
  const isFloor = ({ site, least, most }: SiteBounds): boolean => most === Infinity && (least > 0 || !passesOn[site]);
  return ranges.every(isFloor) ? side("atleast", "least") : null;
}

interface LaneVariables {
  /** By lane, its variable, or -1 for a gap in a grid. */
  readonly variables: Int32Array;
  readonly ends: Model["ends"];
}

/** A grid where the lanes mostly fill one, and else a list. */
function layOutLanes(
  { tails, heads }: Graph,
  placeOf: Int32Array,
  { sources, destinations, passesOn }: Roles,
): LaneVariables {
  const size = sources.length * destinations.length;
  if (!passesOn.includes(true) && size <= Math.min(MAX_LANES, 2 * tails.length)) {
    const variables = new Int32Array(size).fill(-1);
    let isGrid = true;
    for (let variable = 0; variable < tails.length && isGrid; variable++) {
      if (tails[variable] < 0) continue;
      const lane = placeOf[tails[variable]] * destinations.length + placeOf[heads[variable]] - sources.length;
      isGrid = variables[lane] < 0;
      variables[lane] = variable;
    }
    if (isGrid) return { variables, ends: null };
  }
  const variables = Int32Array.from(tails.keys()).filter((variable) => tails[variable] >= 0);
  const from = variables.map((variable) => placeOf[tails[variable]]);
  const to = variables.map((variable) => placeOf[heads[variable]]);
  return { variables, ends: { from, to } };
}

function laneFigures(
  flat: Flat,
  { sites, tails, heads }: Graph,
  { sources, destinations, passesOn }: Roles,
  { variables, ends }: LaneVariables,
  sign: number,
): Pick<Model, "cost" | "capacity" | "minimum"> {
  // A capacity that a site's own figure implies, as in an assignment, would only shut out the starting methods.
  const implied = new Float64Array(sites.length).fill(Infinity);
  for (const { site, most } of [...sources, ...destinations]) if (!passesOn[site]) implied[site] = most;
  const cost = ends ? new Float64Array(variables.length) : newCostTable(sources.length, destinations.length);
  let capacity: Float64Array | null = null;
  let minimum: Float64Array | null = null;
  for (let lane = 0; lane < variables.length; lane++) {
    const variable = variables[lane];
    const isClosed = variable < 0 || flat.upper[variable] === 0;
    cost[lane] = isClosed ? NO_LANE : noNegativeZero(sign * flat.cost[variable]);
    if (isClosed) continue;
    const most = flat.upper[variable];
    if (most < implied[tails[variable]] && most < implied[heads[variable]])
      (capacity ??= new Float64Array(variables.length).fill(Infinity))[lane] = most;
    if (flat.lower[variable] > 0) (minimum ??= new Float64Array(variables.length))[lane] = flat.lower[variable];
  }
  return { cost, capacity, minimum };
}
