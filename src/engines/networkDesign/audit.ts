// A planner's own plan, held to the rules of any model.
import { invalid } from "../../base/errors";
import { designFeature } from "../../model/features";
import { laneName, type Model, type Terminal } from "../../model/model";
import type { Options } from "../../model/options";
import { measureAmounts } from "../network/amounts";
import { type Audit, auditPlan, LEAST_NOISE, withoutNoise } from "../network/audit";
import { balanceOf } from "./balance";
import { findBreaches } from "./breaches";
import { covers } from "./sites";
import { accountFor, type Loads, outflowsOf } from "./totals";

/** `quantities` is by lane. `byProduct` splits it, by product and lane, and is needed for lanes that carry several. */
export function auditAnyPlan(
  model: Model,
  options: Options,
  quantities: Float64Array,
  byProduct?: readonly Float64Array[],
): Audit {
  if (!designFeature(model, options)) return auditPlan(model, options, quantities);
  const { scale } = measureAmounts(model, options);
  const lanes = [...quantities.keys()]
    .flatMap((lane) => splitLane(model, lane, quantities[lane], byProduct))
    .map((load) => ({ ...load, quantity: withoutNoise(load.quantity, LEAST_NOISE, scale) }))
    .filter(({ quantity }) => quantity !== 0);
  const loads = { lanes, local: servedLocally(model, options, lanes) };
  const account = accountFor(model, options, loads);
  return { breaches: findBreaches(model, options, loads, account, LEAST_NOISE), totalCost: account.plan.totalCost };
}

function splitLane(model: Model, lane: number, quantity: number, byProduct?: readonly Float64Array[]): Loads["lanes"] {
  if (byProduct) return byProduct.map((quantities, product) => ({ lane, product, quantity: quantities[lane] }));
  const product = model.products ? (model.products.ofLane?.[lane] ?? -1) : 0;
  if (product >= 0 || quantity === 0) return [{ lane, product: Math.max(0, product), quantity }];
  throw invalid(
    `${laneName(model, lane)} can carry several products, so its total is not enough. Give the plan a column for each product, as TP.SOLVE does.`,
  );
}

/** A site with both supply and demand is taken to serve itself as far as it can. */
function servedLocally(model: Model, options: Options, lanes: Loads["lanes"]): Loads["local"] {
  const balance = balanceOf(model, options);
  const suppliers = new Set(model.sources.map(({ site }) => site));
  const both = new Set(model.destinations.map(({ site }) => site).filter((site) => suppliers.has(site)));
  const outflows = outflowsOf(model, lanes);
  // By row of the supply and of the demand, what is left of it.
  const spare = balance.supply.map(({ most }) => most);
  const wanted = model.destinations.map(({ quantity }) => quantity);
  const rowsFor = (terminals: readonly Terminal[], site: number, product: number): number[] =>
    [...terminals.keys()].filter((row) => terminals[row].site === site && covers(terminals[row], product));
  return [...both].flatMap((site) =>
    outflows[site].flatMap((out, product) => {
      const supplies = rowsFor(model.sources, site, product);
      const demands = rowsFor(model.destinations, site, product);
      if (supplies.length === 0 || demands.length === 0) return [];
      const most = Math.min(...demands.map((row) => wanted[row]), ...supplies.map((row) => spare[row] - out));
      const quantity = Math.max(0, -out, most);
      for (const row of supplies) spare[row] = spare[row] - out - quantity;
      for (const row of demands) wanted[row] -= quantity;
      return { site, product, quantity };
    }),
  );
}
