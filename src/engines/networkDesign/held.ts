// A plan's model with its choices held: the same sites and lanes in use, and the same trucks. Only quantities can move.
import { countedSites } from "../../model/features";
import { laneFrom, laneTo, type Model, NO_LANE, type Opening } from "../../model/model";
import type { Options } from "../../model/options";
import { laneLoads } from "../../model/plan";
import { openSites, type Solution } from "../../model/solution";
import { costsWithout } from "./network";
import { truckOn, trucksFor } from "./sites";

export function holdChoices(model: Model, options: Options, plan: Solution): Model {
  const { shipments } = plan;
  const open = new Set(openSites(plan));
  const loads = new Map(laneLoads(plan).map(({ lane, quantity }) => [lane, quantity]));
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
