import { clean, cleanSum } from "../base/decimals";
import { formatAmount, formatNumber } from "../base/phrases";
import type { LaneRange } from "../engines/sensitivity/laneRanges";
import type { Sensitivity, SitePrice } from "../engines/sensitivity/sensitivity";
import { goalSign, type Options } from "../model/options";
import { HELD_NOTE } from "./designTables";
import { moneyWord } from "./table";

const OF_EACH_KIND = 2;

function top<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  return items
    .filter((item) => score(item) > 0)
    .sort((a, b) => score(b) - score(a))
    .slice(0, OF_EACH_KIND);
}

/** "One more unit of supply at Reno saves 3. Adding 20 units saves 60." A price may hold for less than one unit. */
function describePrice({ role, shadowPrice, allowableIncrease: units }: SitePrice, name: string, verb: string): string {
  const price = Math.abs(shadowPrice);
  const forAll = `${verb} ${formatAmount(clean(price * units))}.`;
  if (units < 1) return `Adding ${formatNumber(units)} to the ${role} at ${name} ${forAll}`;
  const forOne = `One more unit of ${role} at ${name} ${verb} ${formatNumber(price)}.`;
  if (units === 1) return forOne;
  if (units === Infinity) return `${forOne} Each further unit ${verb} the same.`;
  return `${forOne} Adding ${formatNumber(units)} units ${forAll}`;
}

function describeUnused({ unitCost, reducedCost }: LaneRange, name: string, options: Options): string {
  const now = formatNumber(unitCost);
  const needed = formatNumber(cleanSum([unitCost, -reducedCost]));
  return goalSign(options) > 0
    ? `${name} is worth using if its rate falls below ${needed}. It is ${now} now.`
    : `${name} is worth using if its profit rises above ${needed}. It is ${now} now.`;
}

function describeTies(otherOptima: boolean, options: Options): string {
  return otherOptima ? `Other plans have the same total ${moneyWord(options)}.` : "No other plan is as good.";
}

/** The few figures of a sensitivity report that a planner can act on, as sentences. */
export function describeInsights(
  { sites, lanes, otherOptima, choicesHeld }: Sensitivity,
  options: Options,
  labelOf: (name: string) => string = (name) => name,
): string[] {
  const sign = goalSign(options);
  const saves = sign > 0 ? "saves" : "earns";
  const gainAt = (site: SitePrice, role: SitePrice["role"]): number =>
    site.role === role && site.allowableIncrease > 0 ? -sign * site.shadowPrice : 0;
  const gains = (["supply", "throughput"] as const).flatMap((role) => top(sites, (site) => gainAt(site, role)));
  const dearest = top(sites, (site) => -gainAt(site, "demand")).slice(0, 1);
  const full = top(lanes ?? [], (lane) => (lane.state === "full" ? -sign * lane.reducedCost : 0));
  const nearlyUsed = top(lanes ?? [], ({ state, quantity, reducedCost }) =>
    state === "minimum" && quantity === 0 && reducedCost !== 0 ? 1 / Math.abs(reducedCost) : 0,
  );
  const nameOf = ({ from, to }: LaneRange): string => `${labelOf(from)} → ${labelOf(to)}`;
  return [
    ...(choicesHeld ? [HELD_NOTE] : []),
    ...gains.map((site) => describePrice(site, labelOf(site.name), saves)),
    ...full.map(
      (lane) =>
        `${nameOf(lane)} is full. One more unit of capacity ${saves} ${formatNumber(Math.abs(lane.reducedCost))}.`,
    ),
    ...dearest.map((site) => describePrice(site, labelOf(site.name), "costs")),
    ...nearlyUsed.map((lane) => describeUnused(lane, nameOf(lane), options)),
    ...(otherOptima === null ? [] : [describeTies(otherOptima, options)]),
  ];
}
