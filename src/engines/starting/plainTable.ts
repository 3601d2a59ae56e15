import { designFeature, refusal } from "../../model/features";
import { methodName, type StartingMethod } from "../../model/methods";
import { hasSiteMinimums, hubSites, type Model, NO_LANE, refuseIfTooLarge } from "../../model/model";
import type { Options } from "../../model/options";
import { agreeWithTotals, describeRules, statedRules } from "../../model/rules";
import { countAmounts } from "../network/amounts";

/** A model's costs as sources by destinations. */
export interface PlainTable {
  readonly costs: Float64Array;
  laneAt(row: number, column: number): number;
}

/** What the model has, or the options ask for, that the starting methods do not define, if anything. */
export function beyondStartingMethods(model: Model, options: Options = {}): string | null {
  return designFeature(model, options) ?? featureBeyond(model) ?? rulesBeyond(model, options);
}

/** The starting methods always move the lesser total in full. */
export function rulesBeyond(model: Model, options: Options): string | null {
  const rules = statedRules(options);
  if (!rules) return null;
  const { surplus, open } = countAmounts(model, options);
  const unlimited =
    (rules.ship === "atmost" && open.supply.includes(true)) ||
    (rules.receive === "atmost" && open.demand.includes(true));
  return !unlimited && agreeWithTotals(rules, surplus) ? null : `${describeRules(rules)} for these totals`;
}

function featureBeyond(model: Model): string | null {
  const { sources, destinations, ends } = model;
  if (model.hubs.length > 0 || hubSites(model).length > 0) return "hubs";
  if (model.capacity?.some((limit) => limit < Infinity)) return "lane capacities";
  if (model.minimum?.some((minimum) => minimum > 0)) return "lane minimums";
  if (hasSiteMinimums(model)) return "minimums at sites";
  if (sources.some(({ unitCost }) => unitCost !== 0)) return "unit costs at sources";
  if (destinations.some(({ penalty }) => penalty !== 0)) return "penalties for unmet demand";
  if (!ends) return null;
  const sourceSites = new Set(sources.map(({ site }) => site));
  if (destinations.some(({ site }) => sourceSites.has(site))) return "a site with both supply and demand";
  const pairs = new Set<number>();
  for (const [lane, from] of ends.from.entries()) {
    if (model.cost[lane] === NO_LANE) continue;
    const pair = from * model.names.length + ends.to[lane];
    if (pairs.has(pair)) return "two lanes between the same sites";
    pairs.add(pair);
  }
  return null;
}

export function toPlainTable(model: Model, method: StartingMethod, options: Options): PlainTable {
  const feature = beyondStartingMethods(model, options);
  if (feature) throw refusal(method, feature);
  const { sources, destinations, ends } = model;
  const columns = destinations.length;
  if (!ends) return { costs: model.cost, laneAt: (row, column) => row * columns + column };

  refuseIfTooLarge(sources.length * columns, `cells in the table that ${methodName(method)} works on`);
  const rowOf = new Map(sources.map(({ site }, row) => [site, row]));
  const columnOf = new Map(destinations.map(({ site }, column) => [site, column]));
  const costs = new Float64Array(sources.length * columns).fill(NO_LANE);
  const lanes = new Int32Array(costs.length);
  model.cost.forEach((cost, lane) => {
    const row = rowOf.get(ends.from[lane]);
    const column = columnOf.get(ends.to[lane]);
    if (row === undefined || column === undefined || cost === NO_LANE) return;
    costs[row * columns + column] = cost;
    lanes[row * columns + column] = lane;
  });
  return { costs, laneAt: (row, column) => lanes[row * columns + column] };
}
