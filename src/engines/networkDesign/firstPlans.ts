// Quick plans to start a search from. They may break a rule, so each is checked before it counts.
import { checkCandidate, type Loads, loadsOfNetworkPlan } from "../../model/check/check";
import { laneFrom, type Model, NO_LANE } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import { loadsOfPlan } from "../../model/plan";
import type { Solution } from "../../model/solution";
import { balanceOf } from "./balance";
import { ceilingsOf } from "./loadCeilings";
import { truckOn, trucksFor, viewSites } from "./sites";
import { closedSites, costsWithout, flowsAt } from "./underlyingNetwork";

const MOST_ROUNDS = 12;
/** Lanes in all rounds together. A count, since a clock would make the plan differ from run to run. */
const MOST_WORK = 3_000_000;

export function* firstPlans(model: Model, options: Options): Generator<Loads> {
  if (model.products) return;
  for (const plan of scaleSlopes(model, options)) {
    yield loadsOfNetworkPlan(model, plan);
    const single = options.single ? assignToOneSource(model, options, plan) : null;
    if (single) yield single;
  }
}

/**
 * Slope scaling (Kim and Pardalos, 1999): each fixed cost is spread over the load that it had last, and the flows found
 * again.
 */
function* scaleSlopes(model: Model, options: Options): Generator<Solution> {
  const sites = viewSites(model);
  const ceilings = ceilingsOf(model, options, balanceOf(model, options), sites, false);
  const laneLoads = ceilings.lanes;
  const siteLoads = ceilings.sites;
  const open = costsWithout(model, closedSites(model));
  const spread = (charge: number, load: number): number =>
    charge > 0 && load > 0 && load < Infinity ? charge / load : 0;
  const surcharge = (lane: number): number => {
    const load = laneLoads[lane];
    const from = laneFrom(model, lane);
    const { fixedCost = 0, status } = sites[from].opening ?? {};
    const truck = truckOn(model, lane);
    const trucks = truck && load < Infinity ? truck.cost * trucksFor(load, truck.size) : 0;
    const ofLane = spread((model.fixedCost?.[lane] ?? 0) + trucks, load);
    const ofSite = status ? 0 : spread(fixedCost, siteLoads[from]);
    return ofLane + ofSite;
  };
  let previous = "";
  for (let round = 0; round < Math.min(MOST_ROUNDS, MOST_WORK / open.length); round++) {
    const cost = open.map((each, lane) => (each === NO_LANE ? each : each + goalSign(options) * surcharge(lane)));
    const plan = flowsAt(model, options, cost);
    if (!plan) return;
    const lanes = plan.shipments.map(({ lane }) => lane).join();
    if (lanes === previous) return;
    previous = lanes;
    yield plan;
    const { handledBy, charges } = checkCandidate(model, options, loadsOfNetworkPlan(model, plan));
    for (const { lane, quantity } of plan.shipments) laneLoads[lane] = quantity;
    for (const site of charges.open) siteLoads[site] = handledBy(site) || siteLoads[site];
  }
}

/**
 * Gives each destination to one source, the largest first, and by preference to the one that serves most of it in
 * `split`.
 */
function assignToOneSource(model: Model, options: Options, split: Solution): Loads | null {
  const sites = viewSites(model);
  const room = new Float64Array(sites.length);
  for (const { site, quantity } of model.sources) room[site] = quantity;
  const used = new Set(split.shipments.map(({ from }) => from));
  const served = loadsOfPlan(split);
  const wants = model.destinations
    .map(({ site }, row) => ({ site, quantity: split.received[row] }))
    .filter(({ quantity }) => quantity > 0);
  const isSplit = ({ site }: { site: number }): number =>
    Number(sites[site].arriving.filter((lane) => served.has(lane)).length > 1);
  const lanes: Loads["lanes"][number][] = [];
  for (const { site, quantity } of wants.sort((a, b) => isSplit(a) - isSplit(b) || b.quantity - a.quantity)) {
    const fits = (lane: number): boolean => {
      const from = laneFrom(model, lane);
      return (
        quantity <= Math.min(room[from], model.capacity?.[lane] ?? Infinity) && sites[from].opening?.status !== "closed"
      );
    };
    const price = (lane: number): number => {
      const from = laneFrom(model, lane);
      const opening = used.has(from) ? 0 : (sites[from].opening?.fixedCost ?? 0);
      return goalSign(options) * model.cost[lane] * quantity + opening + (model.fixedCost?.[lane] ?? 0);
    };
    const [lane] = sites[site].arriving
      .filter(fits)
      .sort((a, b) => (served.get(b) ?? 0) - (served.get(a) ?? 0) || price(a) - price(b));
    if (lane === undefined) return null;
    room[laneFrom(model, lane)] -= quantity;
    used.add(laneFrom(model, lane));
    lanes.push({ lane, product: 0, quantity });
  }
  return { lanes: lanes.sort((a, b) => a.lane - b.lane), local: [] };
}
