// Every rule of a model, each stated once, in the planner's own numbers.
import { cleanSum } from "../../base/decimals";
import { formatNumber, listNames } from "../../base/phrases";
import { laneFrom, laneName, laneTo, type Model, NO_LANE } from "../model";
import { optionOf, type Options } from "../options";
import { terminalName } from "../tags";
import { countProducts, handledBy, type Ledger, openSitesOf } from "./ledger";
import type { Requirements, Side } from "./requirements";
import type { Tolerance } from "./tolerances";

/** A plan, and all that it is held to. */
export interface Trial {
  readonly model: Model;
  /** With `partial`, exact figures and floors need not be reached. Minimums still must. */
  readonly options: Options;
  readonly requirements: Requirements;
  readonly ledger: Ledger;
  readonly tolerance: Tolerance;
}

export interface Breach {
  readonly sentence: string;
  /** The lane whose load is wrong, or the site whose balance is. */
  readonly lane?: number;
  readonly site?: number;
  /** Another way to say it, for a load below 0: as falling short of the lane's minimum. */
  readonly asShortOfMinimum?: string;
}

/**
 * Each rule that the plan breaks by more than the tolerance. It takes a step for each load and site, and for each lane
 * that can have a minimum.
 */
export function findBreaches(trial: Trial): Breach[] {
  const { requirements, ledger } = trial;
  return [
    ...ofLoads(trial),
    ...ofLanes(trial),
    ...ofFigures(trial, requirements.supply, ledger.shipped),
    ...ofFigures(trial, requirements.demand, ledger.received),
    ...ofBalances(trial),
    ...ofThroughputs(trial),
    ...ofVolume(trial),
    ...ofOpenings(trial),
    ...ofSingleSourcing(trial),
    ...ofLimits(trial),
  ];
}

/** "Reno ships 12, which is 2 over its supply of 10." */
function misses(subject: string, actual: number, name: string, limit: number): string {
  const gap = formatNumber(Math.abs(cleanSum([actual, -limit])));
  const side = actual < limit ? "short of" : "over";
  return `${subject} ${formatNumber(actual)}, which is ${gap} ${side} its ${name} of ${formatNumber(limit)}.`;
}

export function isShort(actual: number, least: number, tolerance: Tolerance["ofNetwork"], site?: number): boolean {
  return actual < least && actual < least - tolerance(least, site);
}

function isOver(actual: number, most: number, tolerance: Tolerance["ofNetwork"], site?: number): boolean {
  return actual > most && actual > most + tolerance(most, site);
}

function* ofLoads({ model, options, ledger, tolerance }: Trial): Iterable<Breach> {
  const { cost, products } = model;
  const { lanes } = ledger.loads;
  for (let index = 0; index < lanes.length; index++) {
    const { lane, product = 0, quantity } = lanes[index];
    const only = products?.ofLane?.[lane] ?? -1;
    const isLane = cost[lane] !== NO_LANE && (only < 0 || only === product);
    const isFraction = options.whole && Math.abs(quantity - Math.round(quantity)) > tolerance.ofNetwork(0);
    if (isLane && quantity >= 0 && !isFraction) continue;
    const subject = `${laneName(model, lane)} carries`;
    const carried = `${subject} ${formatNumber(quantity)}${products ? ` of ${products.names[product]}` : ""}`;
    if (!isLane) {
      yield { lane, sentence: `${carried}, but there is no such lane.` };
    } else if (quantity < 0) {
      const asShortOfMinimum = misses(subject, quantity, "minimum", model.minimum?.[lane] ?? 0);
      yield { lane, sentence: `${carried}, which is below 0.`, asShortOfMinimum };
    } else {
      yield { lane, sentence: `${carried}, which is not whole.` };
    }
  }
}

function ofLanes({ model, ledger: { laneLoads }, tolerance: { ofNetwork, ofDesign } }: Trial): Breach[] {
  if (!model.minimum && !model.capacity && !model.minimumIfUsed) return [];
  const breaches: Breach[] = [];
  const report = (lane: number, load: number, name: string, limit: number): void =>
    void breaches.push({ lane, sentence: misses(`${laneName(model, lane)} carries`, load, name, limit) });
  const hold = (lane: number, load: number): void => {
    const minimum = model.minimum?.[lane] ?? 0;
    const capacity = model.capacity?.[lane] ?? Infinity;
    const ifUsed = model.minimumIfUsed?.[lane] ?? 0;
    if (isShort(load, minimum, ofNetwork)) report(lane, load, "minimum", minimum);
    else if (isOver(load, capacity, ofNetwork)) report(lane, load, "capacity", capacity);
    if (load > 0 && isShort(load, ifUsed, ofDesign)) report(lane, load, "minimum if used", ifUsed);
  };
  for (const { lane, quantity } of laneLoads) hold(lane, Math.max(0, quantity));
  let used = 0;
  model.minimum?.forEach((minimum, lane) => {
    if (laneLoads[used]?.lane === lane) used++;
    else if (minimum > 0) hold(lane, 0);
  });
  return breaches;
}

function* ofFigures({ model, options, tolerance }: Trial, side: Side, moved: Float64Array): Iterable<Breach> {
  const { figure, terminals } = side;
  for (let row = 0; row < terminals.length; row++) {
    const terminal = terminals[row];
    const { site } = terminal;
    const least = options.partial ? terminal.minimum : side.least(terminal);
    const most = side.most(terminal);
    const fallsShort = isShort(moved[row], least, tolerance.ofNetwork, site);
    if (!fallsShort && !isOver(moved[row], most, tolerance.ofNetwork, site)) continue;
    const subject = `${terminalName(model, terminal)} ${figure === "supply" ? "ships" : "receives"}`;
    const limit = fallsShort ? least : most;
    yield { site, sentence: misses(subject, moved[row], limit === terminal.quantity ? figure : "minimum", limit) };
  }
}

function* ofBalances({ model, ledger, tolerance }: Trial): Iterable<Breach> {
  const { own, supplies } = ledger;
  const products = countProducts(model);
  for (let place = 0; place < own.length; place++) {
    const amount = own[place];
    if (amount === 0 || (amount > 0 && supplies[place])) continue;
    const site = Math.floor(place / products);
    if (Math.abs(amount) <= tolerance.ofNetwork(handledBy(model, ledger, site), site)) continue;
    const goods = model.products ? ` ${model.products.names[place % products]}` : "";
    const gap = `${formatNumber(Math.abs(amount))} ${amount > 0 ? "more" : "less"}`;
    yield { site, sentence: `${model.names[site]} sends out ${gap}${goods} than it receives.` };
  }
}

function* ofThroughputs({ model, ledger: { arriving }, tolerance }: Trial): Iterable<Breach> {
  for (const { site, throughput } of model.hubs) {
    if (isOver(arriving[site], throughput, tolerance.ofNetwork, site))
      yield { sentence: misses(`${model.names[site]} handles`, arriving[site], "throughput limit", throughput) };
  }
}

/** A site's figure for all products together already holds those for each. */
export function deliveredBy({ model: { destinations }, ledger: { received } }: Trial): number {
  const pooled = new Set(destinations.filter(({ product }) => product === undefined).map(({ site }) => site));
  return cleanSum(
    received.filter((_, row) => destinations[row].product === undefined || !pooled.has(destinations[row].site)),
  );
}

function* ofVolume(trial: Trial): Iterable<Breach> {
  const { volume } = trial.requirements;
  if (volume === undefined || trial.options.partial) return;
  const delivered = deliveredBy(trial);
  if (isShort(delivered, volume, trial.tolerance.ofNetwork))
    yield { sentence: misses("The plan delivers", delivered, "possible total", volume) };
}

function* ofOpenings({ model, options, ledger, tolerance }: Trial): Iterable<Breach> {
  const { names, sources, openings = [] } = model;
  const maxOpen = optionOf(options, "maxOpen");
  if (openings.length === 0 && maxOpen === Infinity) return;
  const openSites = openSitesOf(model, ledger);
  for (const { site, status, minimumIfUsed } of openings) {
    const load = handledBy(model, ledger, site);
    if (status === "closed" && load > 0)
      yield { sentence: `${names[site]} is closed, but handles ${formatNumber(load)}.` };
    if (openSites.has(site) && isShort(load, minimumIfUsed, tolerance.ofDesign))
      yield { sentence: misses(`${names[site]} handles`, load, "minimum if used", minimumIfUsed) };
  }
  // The option counts the sites with a fixed cost or, if there are none, the sources.
  const charged = openings.filter(({ fixedCost }) => fixedCost > 0);
  const counted = charged.length > 0 ? charged : sources.filter(({ quantity }) => quantity > 0);
  const open = [...new Set(counted.map(({ site }) => site))].filter((site) => openSites.has(site));
  if (open.length > maxOpen)
    yield { sentence: `The plan opens ${listNames(open.map((site) => names[site]))}, but maxopen is ${maxOpen}.` };
}

function* ofSingleSourcing({ model, options, ledger }: Trial): Iterable<Breach> {
  if (!options.single) return;
  const servers = new Map(model.destinations.map(({ site }) => [site, new Set<number>()]));
  for (const { lane, quantity } of ledger.laneLoads)
    if (quantity > 0) servers.get(laneTo(model, lane))?.add(laneFrom(model, lane));
  for (const [site, from] of servers) {
    if (from.size < 2) continue;
    const names = listNames([...from].map((each) => model.names[each]));
    yield { sentence: `${model.names[site]} is served by ${names}, but must have a single source.` };
  }
}

function* ofLimits({ model, ledger, tolerance }: Trial): Iterable<Breach> {
  for (const { name, from, to, product, group, minimum, maximum } of model.limits ?? []) {
    let loads = ledger.loads.lanes;
    if (from) loads = loads.filter(({ lane }) => from.includes(laneFrom(model, lane)));
    if (to) loads = loads.filter(({ lane }) => to.includes(laneTo(model, lane)));
    if (product !== undefined) loads = loads.filter((load) => (load.product ?? 0) === product);
    if (group !== undefined) loads = loads.filter(({ lane }) => model.groups?.ofLane?.[lane] === group);
    const total = cleanSum(loads.map(({ quantity }) => quantity));
    const subject = `The total on ${name} is`;
    if (isShort(total, minimum, tolerance.ofDesign)) yield { sentence: misses(subject, total, "minimum", minimum) };
    else if (isOver(total, maximum, tolerance.ofDesign)) yield { sentence: misses(subject, total, "maximum", maximum) };
  }
}
