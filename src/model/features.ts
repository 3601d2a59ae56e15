// What takes a model beyond a network of flows, and so from the simplex to a search.
import { invalid, type TransportError } from "../base/errors";
import { type Method, methodName, type StartingMethod } from "./methods";
import { type Model, NO_LANE } from "./model";
import type { Options } from "./options";

function hasAny(values: Float64Array | null | undefined): boolean {
  return values?.some((value) => value > 0) ?? false;
}

/** The sites that `maxopen` counts. */
export function countedSites({ openings = [], sources }: Model): number[] {
  const charged = openings.filter(({ fixedCost }) => fixedCost > 0);
  const sites = (charged.length > 0 ? charged : sources.filter(({ quantity }) => quantity > 0)).map(({ site }) => site);
  return [...new Set(sites)];
}

/** Where they are, so is the plan of a network. */
export function hasWholeFigures({ sources, destinations, hubs, capacity, minimum }: Model): boolean {
  const isWhole = (figure: number): boolean => figure === Math.floor(figure);
  const atSites = [...sources, ...destinations].every(
    (terminal) => isWhole(terminal.quantity) && isWhole(terminal.minimum),
  );
  return (
    atSites &&
    hubs.every(({ throughput }) => isWhole(throughput)) &&
    [capacity, minimum].every((list) => list?.every(isWhole) ?? true)
  );
}

/** The first such feature, in words. Null for a model that has none. */
export function designFeature(model: Model, options: Options): string | null {
  const { openings = [] } = model;
  if (openings.some(({ fixedCost }) => fixedCost > 0) || hasAny(model.fixedCost)) return "fixed costs";
  if (openings.some(({ minimumIfUsed }) => minimumIfUsed > 0) || hasAny(model.minimumIfUsed))
    return "a minimum if used";
  if (openings.some(({ status }) => status === "closed")) return "closed sites";
  if (hasAny(model.truckCost)) return "whole trucks";
  if (model.products) return "several products";
  if (model.limits?.length) return "a table of limits";
  if (options.single) return "the option single";
  if (options.maxOpen !== undefined && options.maxOpen < countedSites(model).length) return "the option maxopen";
  return options.whole && !hasWholeFigures(model) ? "whole quantities from figures that are not whole" : null;
}

export function refusal(method: StartingMethod, feature: string): TransportError {
  return invalid(
    `${methodName(method)} does not define a plan with ${feature}. Use TP.SOLVE, or the method "optimal", which does.`,
  );
}

/** Keeps the simplex and the starting methods from ever leaving such a feature out. */
export function refuseDesign(model: Model, options: Options, method: Method = "optimal"): void {
  const feature = designFeature(model, options);
  if (!feature) return;
  if (method !== "optimal") throw refusal(method, feature);
  throw invalid(`A model with ${feature} needs a search, which this call does not make. Call solveAsync.`);
}

/** Whether moving more can lower the total. `sign` multiplies the costs into costs to minimise. */
export function anythingPays({ cost, sources, destinations }: Model, sign: number): boolean {
  return (
    cost.some((each) => each !== NO_LANE && sign * each < 0) ||
    sources.some(({ unitCost }) => unitCost < 0) ||
    destinations.some(({ penalty }) => penalty > 0)
  );
}
