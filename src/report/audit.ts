import { cleanSum } from "../base/decimals";
import { countOf, formatNumber, formatPercent } from "../base/phrases";
import type { Audit } from "../model/check/ownPlans";
import { hubSites, type Model, NO_LANE } from "../model/model";
import type { Options } from "../model/options";
import { plainSavingOf } from "../model/outcome";
import { RULE_WORDS, statedRules, UNLIMITED } from "../model/rules";
import { totalQuantity } from "../reading/read/siteList";
import { moneyWord } from "./table";

const MOST_BREACHES = 200;

export function siteCounts({ sources, hubs, destinations }: Summary): string[] {
  const through = hubs.length > 0 ? [countOf(hubs.length, "hub")] : [];
  return [countOf(sources.length, "source"), ...through, countOf(destinations.length, "destination")];
}

export function describeSize(summary: Summary): string {
  const { lanes, missingLanes, products, limits } = summary;
  const more = [
    ...(products.length > 0 ? [countOf(products.length, "product")] : []),
    ...(limits > 0 ? [countOf(limits, "limit")] : []),
  ];
  const missing = missingLanes > 0 ? ` (${formatNumber(missingLanes)} missing)` : "";
  const besides = more.length > 0 ? `, with ${more.join(" and ")}` : "";
  return `${siteCounts(summary).join(", ")} and ${countOf(lanes, "lane")}${missing}${besides}.`;
}

export function describeInputs(summary: Summary, options: Options): string[] {
  return [`Read ${describeSize(summary)}`, describeBalance(summary, options)];
}

/** `optimum` is null where no plan is feasible. */
export function describeAudit(audit: Audit, optimum: number | null, options: Options): string[] {
  const { breaches, totalCost } = audit;
  const word = moneyWord(options);
  const lines = [
    breaches.length === 0 ? "The plan keeps every limit." : `The plan breaks ${countOf(breaches.length, "limit")}.`,
    ...breaches.slice(0, MOST_BREACHES),
  ];
  if (breaches.length > MOST_BREACHES)
    lines.push(`${formatNumber(breaches.length - MOST_BREACHES)} more are not listed.`);
  lines.push(`Its total ${word} is ${formatNumber(totalCost)}.`);
  return optimum === null ? lines : [...lines, compareWithOptimum(audit, optimum, options)];
}

function compareWithOptimum({ breaches, totalCost }: Audit, optimum: number, options: Options): string {
  const word = moneyWord(options);
  const saving = plainSavingOf(totalCost, optimum, options);
  if (saving === 0) {
    if (breaches.length === 0) return "It is optimal: no plan does better.";
    return `The optimum keeps every limit for the same ${word}.`;
  }
  if (saving < 0) return `The optimum that keeps every limit is ${formatNumber(optimum)}.`;
  const share = optimum === 0 || totalCost === 0 ? "" : ` (${formatPercent(saving / totalCost, 3)})`;
  const verb = word === "cost" ? "save" : "add";
  return `The optimum, ${formatNumber(optimum)}, would ${verb} ${formatNumber(saving)}${share}.`;
}

/** Totals that differ by no more than this share are equal but for rounding. */
const ROUNDING = 1e-13;

/** What was understood, in figures. */
export interface Summary {
  readonly sources: readonly string[];
  readonly destinations: readonly string[];
  readonly hubs: readonly string[];
  readonly lanes: number;
  readonly missingLanes: number;
  /** None where there is only one. */
  readonly products: readonly string[];
  readonly limits: number;
  readonly supply: number;
  readonly demand: number;
}

export function summarise(model: Model): Summary {
  let missingLanes = 0;
  for (let lane = 0; lane < model.cost.length; lane++) if (model.cost[lane] === NO_LANE) missingLanes++;
  const [sources, destinations] = [model.sources, model.destinations].map((side) =>
    [...new Set(side.map(({ site }) => site))].map((site) => model.names[site]),
  );

  return {
    sources,
    destinations,
    hubs: hubSites(model).map((site) => model.names[site]),
    lanes: model.cost.length - missingLanes,
    missingLanes,
    products: model.products?.names ?? [],
    limits: model.limits?.length ?? 0,
    supply: totalQuantity(model.sources),
    demand: totalQuantity(model.destinations),
  };
}

export function describeBalance({ supply, demand, products }: Summary, options: Options): string {
  const rules = statedRules(options);
  if (rules)
    return `Sources ship ${RULE_WORDS[rules.ship]} ${formatNumber(supply)}, and destinations receive ${RULE_WORDS[rules.receive]} ${formatNumber(demand)}.`;
  if (supply >= UNLIMITED && demand < UNLIMITED) return `Supply has no limit, and demand is ${formatNumber(demand)}.`;
  if (products.length > 0)
    return `Supply is ${formatNumber(supply)} and demand ${formatNumber(demand)}, matched product by product.`;
  const gap = cleanSum([supply, -demand]);
  if (Math.abs(gap) <= ROUNDING * supply) return `Supply and demand are both ${formatNumber(supply)}.`;
  const totals = `Supply is ${formatNumber(supply)} and demand ${formatNumber(demand)}`;
  return gap > 0
    ? `${totals}: a surplus of ${formatNumber(gap)} stays unused.`
    : `${totals}: a shortage of ${formatNumber(-gap)} goes unmet.`;
}
