import { clean, cleanSum } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { shorten } from "../../base/phrases";
import { hubSites, laneFrom, laneTo, type Model, NO_LANE, type Terminal } from "../model";
import type { Options } from "../options";
import { UNLIMITED } from "../rules";
import { describeEdit, type Edit, type LaneChoice, type Scenario, type SiteNames, type Step } from "./scenario";

export type SiteKind = Exclude<Edit["kind"], "rate" | "drop"> | "from" | "to";

const SITE_WORDS: Readonly<Record<SiteKind, string>> = {
  close: "source or hub",
  open: "site that can be opened",
  supply: "source",
  demand: "destination",
  throughput: "hub with a limit",
  from: "source or hub",
  to: "destination or hub",
};

/** The sites that an edit, or an end of a lane, may name. */
export function sitesFor(model: Model, kind: SiteKind): number[] {
  const sitesOf = (rows: readonly { site: number }[]): number[] => [...new Set(rows.map(({ site }) => site))];
  switch (kind) {
    case "open":
      return sitesOf((model.openings ?? []).filter(({ fixedCost, status }) => fixedCost > 0 || status === "closed"));
    case "supply":
      return sitesOf(model.sources);
    case "demand":
      return sitesOf(model.destinations);
    case "throughput":
      return sitesOf(model.hubs);
    case "to":
      return [...new Set([...hubSites(model), ...sitesOf(model.destinations)])];
    default:
      return [...new Set([...sitesOf(model.sources), ...hubSites(model)])];
  }
}

/** A new model with the same sites and lanes. The given one is left as it is. */
export function applyScenario(base: Model, { edits }: Pick<Scenario, "edits">, options: Options): Model {
  return edits.reduce((model, edit) => applyEdit(base, model, edit, options), base);
}

/** Names are looked up in `base`, where a hub is still one after an earlier edit has taken its lanes. */
function applyEdit(base: Model, model: Model, edit: Edit, options: Options): Model {
  if (edit.kind === "drop") return withoutLanes(model, chosenLanes(base, edit));
  if (edit.kind === "rate") return withRates(model, chosenLanes(base, edit), edit, options);
  const sites = chosenSites(base, edit.kind, edit.sites);
  switch (edit.kind) {
    case "close":
      return withClosed(model, sites);
    case "open":
      return withStatus(model, sites, "open");
    case "supply":
      return { ...model, sources: withQuantities(model.sources, sites, edit) };
    case "demand":
      return { ...model, destinations: withQuantities(model.destinations, sites, edit) };
    case "throughput": {
      const hubs = model.hubs.map((hub) =>
        sites.has(hub.site) ? { ...hub, throughput: steppedQuantity(hub.throughput, edit) } : hub,
      );
      return { ...model, hubs };
    }
  }
}

function chosenSites(model: Model, kind: SiteKind, names: SiteNames): Set<number> {
  const sites = sitesFor(model, kind);
  const keyOf = (site: number): string => model.names[site].toLowerCase();
  const known = new Set(sites.map(keyOf));
  const missing = names.find((name) => !known.has(name.toLowerCase()));
  if (missing !== undefined)
    throw invalid(`The model has no ${SITE_WORDS[kind]} named "${shorten(missing, 60)}". Edit the scenario.`);
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  return new Set(sites.filter((site) => wanted.size === 0 || wanted.has(keyOf(site))));
}

function lanesWhere(model: Model, matches: (from: number, to: number) => boolean): number[] {
  const lanes: number[] = [];
  for (let lane = 0; lane < model.cost.length; lane++)
    if (model.cost[lane] !== NO_LANE && matches(laneFrom(model, lane), laneTo(model, lane))) lanes.push(lane);
  return lanes;
}

function chosenLanes(model: Model, edit: Edit & LaneChoice): number[] {
  const starts = chosenSites(model, "from", edit.from);
  const ends = chosenSites(model, "to", edit.to);
  const lanes = lanesWhere(model, (from, to) => starts.has(from) && ends.has(to));
  if (lanes.length === 0) throw invalid(`"${describeEdit(edit)}" matches no lane of the model. Edit the scenario.`);
  return lanes;
}

function stepped(figure: number, { by, unit }: Step): number {
  return cleanSum([figure, unit === "percent" ? clean((Math.abs(figure) * by) / 100) : by]);
}

function steppedQuantity(quantity: number, step: Step): number {
  return quantity >= UNLIMITED ? quantity : Math.max(0, stepped(quantity, step));
}

/** A minimum that is the whole quantity moves with it. Any other stays, as far as the quantity allows. */
function withQuantities(terminals: readonly Terminal[], sites: ReadonlySet<number>, step: Step): Terminal[] {
  return terminals.map((terminal) => {
    if (!sites.has(terminal.site)) return terminal;
    const quantity = steppedQuantity(terminal.quantity, step);
    const isFirm = terminal.minimum > 0 && terminal.minimum === terminal.quantity;
    return { ...terminal, quantity, minimum: isFirm ? quantity : Math.min(terminal.minimum, quantity) };
  });
}

/** A discount makes a lane free at most. A profit may turn into a loss. */
function withRates(model: Model, lanes: readonly number[], step: Step, { goal }: Options): Model {
  const cost = model.cost.slice();
  const truckCost = model.truckCost?.slice();
  for (const lane of lanes) {
    if (cost[lane] === NO_LANE) continue;
    const floor = goal === "max" || cost[lane] < 0 ? -Infinity : 0;
    cost[lane] = Math.max(floor, stepped(cost[lane], step));
    if (truckCost && step.unit === "percent" && goal !== "max")
      truckCost[lane] = steppedQuantity(truckCost[lane], step);
  }
  return { ...model, cost, truckCost };
}

function withoutLanes(model: Model, lanes: readonly number[]): Model {
  const cost = model.cost.slice();
  const minimum = model.minimum?.slice() ?? null;
  for (const lane of lanes) {
    cost[lane] = NO_LANE;
    if (minimum) minimum[lane] = 0;
  }
  return { ...model, cost, minimum };
}

function withStatus(model: Model, sites: ReadonlySet<number>, status: "open" | "closed"): Model {
  return { ...model, openings: model.openings?.map((each) => (sites.has(each.site) ? { ...each, status } : each)) };
}

/** A closed site supplies nothing and passes nothing on. A demand of its own stays. */
function withClosed(model: Model, sites: ReadonlySet<number>): Model {
  const customers = new Set(sitesFor(model, "demand"));
  const lanes = lanesWhere(model, (from, to) => sites.has(from) || (sites.has(to) && !customers.has(to)));
  const sources = model.sources.map((source) =>
    sites.has(source.site) ? { ...source, quantity: 0, minimum: 0 } : source,
  );
  return withStatus({ ...withoutLanes(model, lanes), sources }, sites, "closed");
}
