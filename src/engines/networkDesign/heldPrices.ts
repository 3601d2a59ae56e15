// A plan that was searched for has no prices of its own. These are the prices with its choices held fixed.
import { cleanSum } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { countedSites, designFeature } from "../../model/features";
import { laneFrom, laneTo, type Model, NO_LANE, type Opening } from "../../model/model";
import type { Options } from "../../model/options";
import { loadsOfPlan } from "../../model/plan";
import { openSites, type Solution } from "../../model/solution";
import { terminalName } from "../../model/tags";
import { analyse, type Sensitivity } from "../sensitivity/sensitivity";
import type { SitePrice } from "../sensitivity/sitePrices";
import { truckOn, trucksFor } from "./sites";
import { type SearchTools, solveDesign } from "./solveDesign";
import { costsWithout, networkOptions } from "./underlyingNetwork";
import { tryDesign } from "./variants";

/** Each takes a solve of its own. */
const MOST_FIGURES_TRIED = 300;

export async function heldPrices(
  model: Model,
  options: Options,
  plan: Solution,
  tools: SearchTools,
): Promise<Sensitivity> {
  if (plan.shortfall > 0)
    throw invalid('Prices are not defined for a partial plan. Leave out "partial" to see which limit to mend first.');
  const held = holdChoices(model, options, plan);
  const plain = { ...networkOptions(options), partial: false };
  const about = { totalCost: plan.totalCost, otherOptima: null, choicesHeld: true };
  if (!designFeature(held, plain)) return { ...analyse(held, plain, plan), ...about };

  const count = model.sources.length + model.destinations.length;
  if (count > MOST_FIGURES_TRIED)
    throw invalid(`With these rules, prices are worked out for up to ${MOST_FIGURES_TRIED} supplies and demands.`);
  const totalOf = async (changed: Model): Promise<number | undefined> =>
    (await tryDesign(changed, plain, tools)).plan?.totalCost;
  const base = (await solveDesign(held, plain, { highs: tools.highs })).totalCost;
  const sites: SitePrice[] = [];
  for (const role of ["supply", "demand"] as const) {
    const side = role === "supply" ? "sources" : "destinations";
    for (const [row, terminal] of held[side].entries()) {
      const more = held[side].map((each) => (each === terminal ? { ...each, quantity: each.quantity + 1 } : each));
      const total = await totalOf({ ...held, [side]: more });
      sites.push({
        name: terminalName(model, terminal),
        role,
        used: (role === "supply" ? plan.shipped : plan.received)[row],
        limit: terminal.quantity,
        shadowPrice: total === undefined ? 0 : cleanSum([total, -base]),
        allowableIncrease: total === undefined ? 0 : 1,
        allowableDecrease: 0,
        oneSided: total === undefined,
        priceOfLess: null,
      });
    }
  }
  return { ...about, sites, lanes: [] };
}

/**
 * A plan's model with its choices held: the same sites and lanes in use, and the same trucks. Only quantities can move.
 */
function holdChoices(model: Model, options: Options, plan: Solution): Model {
  const { shipments } = plan;
  const open = new Set(openSites(plan));
  const loads = loadsOfPlan(plan);
  const isChosen = ({ fixedCost, minimumIfUsed, status }: Opening): boolean =>
    fixedCost > 0 || minimumIfUsed > 0 || status === "closed";
  const chosen = [
    ...(model.openings ?? []).filter(isChosen).map(({ site }) => site),
    ...(options.maxOpen === undefined ? [] : countedSites(model)),
  ];
  const cost = costsWithout(model, new Set(chosen.filter((site) => !open.has(site))));
  const capacity = model.capacity?.slice() ?? cost.map(() => Infinity);
  const minimum = model.minimum?.slice() ?? cost.map(() => 0);
  const customers = new Set(options.single ? model.destinations.map(({ site }) => site) : []);
  const serverOf = new Map(shipments.filter(({ to }) => customers.has(to)).map(({ from, to }) => [to, from]));
  for (let lane = 0; lane < cost.length; lane++) {
    const load = loads.get(lane) ?? 0;
    const needsChoosing = model.fixedCost?.[lane] || model.minimumIfUsed?.[lane] || model.truckCost?.[lane];
    const isOtherSource =
      customers.has(laneTo(model, lane)) && serverOf.get(laneTo(model, lane)) !== laneFrom(model, lane);
    if (load === 0 && (needsChoosing || isOtherSource)) cost[lane] = NO_LANE;
    if (load === 0) continue;
    minimum[lane] = Math.max(minimum[lane], model.minimumIfUsed?.[lane] ?? 0);
    const truck = truckOn(model, lane);
    if (truck) capacity[lane] = Math.min(capacity[lane], truck.size * trucksFor(load, truck.size));
  }
  const { names, sources, destinations, hubs, ends, products, groups, limits } = model;
  const floors = (model.openings ?? []).filter(({ site, minimumIfUsed }) => minimumIfUsed > 0 && open.has(site));
  const openings = floors.map((opening) => ({ ...opening, fixedCost: 0, status: "open" as const }));
  return { names, sources, destinations, hubs, ends, cost, capacity, minimum, products, groups, limits, openings };
}
