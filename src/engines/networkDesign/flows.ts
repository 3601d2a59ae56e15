// The linear part of a model's programme: a quantity for each lane and product, and what the sites make of them.
import { laneFrom, laneName, laneTo, type Model, type Terminal } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import { terminalName } from "../../model/tags";
import type { Allowance, SiteAllowances } from "./balance";
import { type Builder, type RowTerm, scaled } from "./builder";
import { carries, covers, isUnder, productCount, type SiteView } from "./sites";

interface Flow {
  readonly lane: number;
  readonly product: number;
  readonly variable: number;
}

/** What a site with both supply and demand gives itself. */
interface LocalFlow {
  readonly site: number;
  readonly product: number;
  readonly variable: number;
}

export interface FlowVariables {
  readonly all: readonly Flow[];
  readonly local: readonly LocalFlow[];
  /** By lane, its load. */
  readonly loads: readonly (readonly RowTerm[])[];
  /** By site: its own supply, and what arrives. */
  readonly handled: readonly (readonly RowTerm[])[];
  /** How far the plan falls short of the figures, where it may. */
  readonly shortfall: readonly RowTerm[];
}

export interface Groundwork {
  readonly model: Model;
  readonly options: Options;
  readonly balance: SiteAllowances;
  readonly sites: readonly SiteView[];
  /** Whether exact figures and floors may give way. */
  readonly mayFallShort: boolean;
}

export function addFlows(builder: Builder, groundwork: Groundwork): FlowVariables {
  const { model, options, sites, balance } = groundwork;
  const byLane = addLaneFlows(builder, groundwork);
  const all = byLane.flat();
  const loads = byLane.map((flows) => flows.map(({ variable }): RowTerm => [variable, 1]));
  const local: LocalFlow[] = [];
  const shortfall: RowTerm[] = [];
  const delivered: RowTerm[] = [];
  const handled = sites.map((view, site) => {
    const { shipped, received } = balanceSite(builder, model, byLane, view, site, local);
    for (const row of view.supplies) addFigure(builder, groundwork, "supply", row, shipped, shortfall);
    for (const row of view.demands) addFigure(builder, groundwork, "demand", row, received, shortfall);
    for (const term of received.flat()) delivered.push(term);
    const arriving = view.arriving.flatMap((lane) => loads[lane]);
    if (view.throughput < Infinity)
      builder.rule("throughput", () => model.names[site], arriving, -Infinity, view.throughput);
    return [...shipped.flat(), ...arriving];
  });
  if (balance.volume !== undefined) {
    const slack: RowTerm[] = groundwork.mayFallShort ? [[builder.continuous(0), 1]] : [];
    builder.rule("volume", () => "", [...delivered, ...slack], balance.volume, Infinity);
    shortfall.push(...slack);
  }
  addLaneLimits(builder, model, all, loads);
  if (options.whole) for (const { variable } of all) builder.rule("whole", () => "", [[variable, 1]], 0, Infinity);
  return { all, local, loads, handled, shortfall };
}

/** By lane, a flow for each product that its start can have and its end can use. */
function addLaneFlows(builder: Builder, { model, options, sites }: Groundwork): Flow[][] {
  const byLane = Array.from(model.cost, (): Flow[] => []);
  const sign = goalSign(options);
  for (const lane of sites.flatMap(({ leaving }) => leaving).sort((a, b) => a - b)) {
    const from = sites[laneFrom(model, lane)];
    const to = sites[laneTo(model, lane)];
    for (let product = 0; product < productCount(model); product++) {
      const canHave = from.arriving.length > 0 || from.supplies.some((row) => covers(model.sources[row], product));
      const canUse = to.leaving.length > 0 || to.demands.some((row) => covers(model.destinations[row], product));
      if (!carries(model, lane, product) || !canHave || !canUse) continue;
      byLane[lane].push({ lane, product, variable: builder.continuous(sign * model.cost[lane]) });
    }
  }
  return byLane;
}

/** By product, what a site ships of its own and what it keeps. Whatever else arrives is passed on. */
function balanceSite(
  builder: Builder,
  model: Model,
  byLane: readonly Flow[][],
  view: SiteView,
  site: number,
  local: LocalFlow[],
): { shipped: RowTerm[][]; received: RowTerm[][] } {
  const outflows = Array.from({ length: productCount(model) }, (): RowTerm[] => []);
  for (const lane of view.leaving)
    for (const { product, variable } of byLane[lane]) outflows[product].push([variable, 1]);
  for (const lane of view.arriving)
    for (const { product, variable } of byLane[lane]) outflows[product].push([variable, -1]);
  const shipped = outflows.map((): RowTerm[] => []);
  const received = outflows.map((): RowTerm[] => []);
  for (const [product, outflow] of outflows.entries()) {
    const supplies = view.supplies.some((row) => covers(model.sources[row], product));
    const demands = view.demands.some((row) => covers(model.destinations[row], product));
    if (supplies && demands) {
      const variable = builder.continuous(0);
      local.push({ site, product, variable });
      received[product] = [[variable, 1]];
    } else if (demands) {
      received[product] = scaled(outflow, -1);
    }
    if (supplies) shipped[product] = [...outflow, ...received[product]];
    const own = supplies ? shipped[product] : received[product];
    if (!supplies && !demands) builder.link(outflow, 0, 0);
    else if (own.some(([, coefficient]) => coefficient < 0)) builder.link(own, 0, Infinity);
  }
  return { shipped, received };
}

function addFigure(
  builder: Builder,
  { model, balance, mayFallShort }: Groundwork,
  side: "supply" | "demand",
  row: number,
  byProduct: readonly RowTerm[][],
  shortfall: RowTerm[],
): void {
  const terminal: Terminal = (side === "supply" ? model.sources : model.destinations)[row];
  const { least, most }: Allowance = balance[side][row];
  const { quantity, minimum, unitCost, penalty } = terminal;
  const moved = byProduct.filter((_, product) => covers(terminal, product)).flat();
  const slack: RowTerm[] = mayFallShort && least > minimum ? [[builder.continuous(0, least - minimum), 1]] : [];
  shortfall.push(...slack);
  builder.rule(side, () => terminalName(model, terminal), [...moved, ...slack], least > 0 ? least : -Infinity, most);
  if (side === "supply") return builder.charge(moved, unitCost);
  if (least === quantity) return builder.charge(slack, penalty);
  builder.charge(moved, -penalty);
  builder.offset += penalty * quantity;
}

function addLaneLimits(builder: Builder, model: Model, flows: readonly Flow[], loads: readonly RowTerm[][]): void {
  model.capacity?.forEach((most, lane) => {
    if (most < Infinity && loads[lane].length > 0)
      builder.rule("capacity", () => laneName(model, lane), loads[lane], -Infinity, most);
  });
  model.minimum?.forEach((least, lane) => {
    if (least > 0) builder.rule("minimum", () => laneName(model, lane), loads[lane], least, Infinity);
  });
  for (const limit of model.limits ?? []) {
    const terms = flows
      .filter(({ lane, product }) => isUnder(model, limit, lane, product))
      .map(({ variable }): RowTerm => [variable, 1]);
    builder.rule("limit", () => limit.name, terms, limit.minimum > 0 ? limit.minimum : -Infinity, limit.maximum);
  }
}
