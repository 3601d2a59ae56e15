// Reads the plan that a caller wants audited.
import { cleanSum } from "../base/decimals";
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { laneName, type Model } from "../model/model";
import { flatten } from "./gridModel";
import type { OwnPlan, Problem, Quantities } from "./types";
import { isObject, readNumber, requireList } from "./values";

interface OwnQuantities {
  /** By lane. */
  readonly quantities: Float64Array;
  /** By product and lane. */
  readonly byProduct?: readonly Float64Array[];
}

export function readOwnQuantities(model: Model, plan: OwnPlan): OwnQuantities {
  const { products } = model;
  const isByProduct = isObject(plan) && !Array.isArray(plan) && !ArrayBuffer.isView(plan);
  if (!products || !isByProduct) {
    const quantities = readQuantities(model, plan as Quantities, "plan");
    const shared = quantities.findIndex((quantity, lane) => quantity !== 0 && (products?.ofLane?.[lane] ?? -1) < 0);
    if (!products || shared < 0) return { quantities };
    throw invalid(
      `${laneName(model, shared)} can carry several products, so its total is not enough. Give the plan as an object with quantities for each product, such as { "${shorten(products.names[0])}": [...] }.`,
    );
  }
  const given = new Map(Object.entries(plan as Record<string, Quantities>));
  const unknown = [...given.keys()].find((name) => !products.names.includes(name));
  if (unknown !== undefined)
    throw invalid(`plan has quantities for "${shorten(unknown)}", which is no product of the problem.`);
  const byProduct = products.names.map((name) => {
    const own = given.get(name);
    return own === undefined ? new Float64Array(model.cost.length) : readQuantities(model, own, `plan.${name}`);
  });
  return { quantities: model.cost.map((_, lane) => cleanSum(byProduct.map((each) => each[lane]))), byProduct };
}

function readQuantities({ ends, cost, sources, destinations }: Model, plan: Quantities, path: string): Float64Array {
  requireList(plan, path);
  if (!ends) return flatten(plan as Problem["costs"], path, sources.length, destinations.length, 0, -Number.MAX_VALUE);
  if (plan.length !== cost.length)
    throw invalid(`${path} has ${plan.length} values for ${cost.length} lanes. Give one for each lane.`);
  return Float64Array.from(plan as readonly number[], (quantity, lane) => readNumber(quantity, `${path}[${lane}]`));
}
