// A model's lanes and figures, by site.
import { TRUCK_SLACK } from "../../model/check/check";
import { laneFrom, laneTo, type Limit, type Model, NO_LANE, type Opening, type Terminal } from "../../model/model";

export interface SiteView {
  readonly leaving: number[];
  readonly arriving: number[];
  /** Places among the model's sources, and among its destinations. */
  readonly supplies: number[];
  readonly demands: number[];
  throughput: number;
  opening?: Opening;
}

/** Lanes that do not exist are left out. */
export function viewSites(model: Model): SiteView[] {
  const sites = model.names.map((): SiteView => ({
    leaving: [],
    arriving: [],
    supplies: [],
    demands: [],
    throughput: Infinity,
  }));
  for (let lane = 0; lane < model.cost.length; lane++) {
    if (model.cost[lane] === NO_LANE) continue;
    sites[laneFrom(model, lane)].leaving.push(lane);
    sites[laneTo(model, lane)].arriving.push(lane);
  }
  model.sources.forEach(({ site }, index) => sites[site].supplies.push(index));
  model.destinations.forEach(({ site }, index) => sites[site].demands.push(index));
  for (const { site, throughput } of model.hubs) sites[site].throughput = throughput;
  for (const opening of model.openings ?? []) sites[opening.site].opening = opening;
  return sites;
}

/** A model that names none has one. */
export function productCount({ products }: Model): number {
  return products?.names.length ?? 1;
}

export function covers(terminal: Terminal, product: number): boolean {
  return terminal.product === undefined || terminal.product === product;
}

export function carries({ products }: Model, lane: number, product: number): boolean {
  const own = products?.ofLane?.[lane] ?? -1;
  return own < 0 || own === product;
}

export function isUnder(model: Model, limit: Limit, lane: number, product: number): boolean {
  return (
    (limit.from?.includes(laneFrom(model, lane)) ?? true) &&
    (limit.to?.includes(laneTo(model, lane)) ?? true) &&
    (limit.product ?? product) === product &&
    (limit.group === undefined || limit.group === model.groups?.ofLane?.[lane])
  );
}

/** The most that a site's rows allow, of all products together. */
export function ceilingOf(
  terminals: readonly Terminal[],
  places: readonly number[],
  most: (place: number) => number,
): number {
  const pooled = places.find((place) => terminals[place].product === undefined);
  return pooled === undefined ? places.reduce((sum, place) => sum + most(place), 0) : most(pooled);
}

/** Undefined for a lane that is not paid by the truck. */
export function truckOn({ truckCost, truckSize }: Model, lane: number): { cost: number; size: number } | undefined {
  return truckCost?.[lane] && truckSize ? { cost: truckCost[lane], size: truckSize[lane] } : undefined;
}

export function trucksFor(load: number, size: number): number {
  return Math.max(0, Math.ceil((load / size) * (1 - TRUCK_SLACK)));
}
