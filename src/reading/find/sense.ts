// Judges a model that was read from a guess, and tells copies of one model from different ones.
import { lastOf } from "../../base/collections";
import { noNegativeZero } from "../../base/decimals";
import { laneFrom, laneTo, type Model, NO_LANE } from "../../model/model";
import { WEIGHT } from "../evidence";
import type { Draft } from "./candidates/draft";
import { holdsPrices } from "./tables/grid";

/** A reading that makes no sense loses to "none found". */
export function makesSense({ sources, destinations, cost, fixedCost, truckCost }: Model, { legs }: Draft): boolean {
  if ([sources, destinations].some((side) => side.every(({ quantity }) => quantity === 0))) return false;
  let lanes = 0;
  let free = 0;
  let negative = 0;
  for (let lane = 0; lane < cost.length; lane++) {
    if (cost[lane] !== NO_LANE) lanes++;
    if (cost[lane] === 0 && !fixedCost?.[lane] && !truckCost?.[lane]) free++;
    if (cost[lane] < 0) negative++;
  }
  const isPriced = legs.every(
    (leg) => leg.kind === "list" || holdsPrices(leg.grid) || leg.grid.weight >= WEIGHT.decisive,
  );
  return free < lanes && (isPriced || 3 * negative < lanes);
}

/** The same for two models that differ only in their names, their order, which way they lie, or a dummy line. */
export function fingerprintOf(model: Model): string {
  const figures = new Map(
    [...model.sources, ...model.destinations].map(({ site, quantity, minimum, unitCost, penalty }) => [
      site,
      hash(quantity) ^ hash(minimum + 1) ^ hash(unitCost + penalty + 2),
    ]),
  );
  const dummies = dummiesOf(model);
  let sum = model.hubs.reduce((total, { throughput }) => total + hash(throughput), 0);
  for (const { fixedCost, minimumIfUsed, status = "" } of model.openings ?? [])
    sum += hash(fixedCost + status.length) ^ hash(minimumIfUsed);
  const charges = [model.fixedCost, model.minimumIfUsed, model.truckSize, model.truckCost].filter((each) => !!each);
  let count = 0;
  model.cost.forEach((cost, lane) => {
    const ends = [laneFrom(model, lane), laneTo(model, lane)];
    if (cost === NO_LANE || ends.some((site) => dummies.has(site))) return;
    const limits = hash(model.capacity?.[lane] ?? Infinity) + 3 * hash(model.minimum?.[lane] ?? 0);
    const charged = charges.reduce((total, each) => hash(total + each[lane]), 0);
    const ofEnds = ends.reduce((total, site) => total + (figures.get(site) ?? 0), 0);
    sum = (sum + hash(hash(cost) + limits + charged + ofEnds)) | 0;
    count++;
  });
  return `${count} ${sum}`;
}

/** The last source or destination, if the totals are equal and all its lanes cost the same. */
function dummiesOf(model: Model): Set<number> {
  const { sources, destinations, cost } = model;
  const [supply, demand] = [sources, destinations].map((side) => side.reduce((sum, { quantity }) => sum + quantity, 0));
  if (supply !== demand) return new Set();
  const isDummy = (site: number): boolean => {
    const costs = cost.filter((_, lane) => laneFrom(model, lane) === site || laneTo(model, lane) === site);
    return costs.length > 1 && costs.every((each) => each === costs[0]);
  };
  return new Set([sources, destinations].map((side) => lastOf(side).site).filter(isDummy));
}

const BITS = new DataView(new ArrayBuffer(8));

function hash(value: number): number {
  BITS.setFloat64(0, noNegativeZero(value));
  const mixed = Math.imul(BITS.getInt32(0) ^ Math.imul(BITS.getInt32(4), 0x9e3779b1), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}
