import { clean, cleanSum } from "../base/decimals";
import { formatAmount, formatNumber } from "../base/phrases";
import type { LaneRange } from "../engines/sensitivity/laneRanges";
import { MOST_LANES_RANGED, MOST_SITES_RANGED, type Sensitivity } from "../engines/sensitivity/sensitivity";
import type { SitePrice } from "../engines/sensitivity/sitePrices";
import { goalSign, type Options } from "../model/options";
import { rectangular, type Table } from "../reading/cells/cells";
import { moneyWord } from "./table";

/** What Solver's report shows for "no limit". It keeps the columns numeric. */
const NO_LIMIT = 1e30;
/** The last headings of both tables. */
const RANGE_HEADINGS = ["Allowable increase", "Allowable decrease", "Remark"];
const ROLES = { supply: "Supply", demand: "Demand", throughput: "Throughput" };

function bounded(value: number): number {
  return value === Infinity ? NO_LIMIT : value;
}

function siteRemark({ oneSided, allowableIncrease, allowableDecrease, priceOfLess }: SitePrice): string {
  if (!oneSided) return "";
  if (allowableIncrease === 0)
    return allowableDecrease > 0
      ? "One-sided (degenerate): holds for a decrease only"
      : "Degenerate: no price holds in either direction";
  const forLess = priceOfLess === null ? "" : `; for a decrease it is ${formatNumber(priceOfLess)}`;
  return `One-sided (degenerate): holds for an increase only${forLess}`;
}

function laneRemark({ state, quantity, allowableIncrease, allowableDecrease }: LaneRange): string {
  if (allowableIncrease === 0 || allowableDecrease === 0) return "Differs in another optimal plan";
  if (state === "full") return "At capacity";
  if (state === "fixed") return "Fixed by its limits";
  return state === "minimum" && quantity > 0 ? "At its minimum" : "";
}

export function siteRows({ sites }: Sensitivity): Table {
  return [
    ["Site", "Limit on", "Final value", "Shadow price", "Limit", ...RANGE_HEADINGS],
    ...sites.map((site) => [
      site.name,
      ROLES[site.role],
      site.used,
      site.shadowPrice,
      site.limit,
      bounded(site.allowableIncrease),
      bounded(site.allowableDecrease),
      siteRemark(site),
    ]),
  ];
}

export function laneRows({ lanes }: Sensitivity, options: Options): Table {
  const most = `${formatNumber(MOST_LANES_RANGED)} lanes and ${formatNumber(MOST_SITES_RANGED)} sites`;
  if (!lanes) return [[`Lanes are ranged for models of up to ${most}.`]];
  return [
    ["From", "To", "Final value", "Reduced cost", `Unit ${moneyWord(options)}`, ...RANGE_HEADINGS],
    ...lanes.map((lane) => [
      lane.from,
      lane.to,
      lane.quantity,
      lane.reducedCost,
      lane.unitCost,
      bounded(lane.allowableIncrease),
      bounded(lane.allowableDecrease),
      laneRemark(lane),
    ]),
  ];
}

function describeOtherOptima({ otherOptima }: Sensitivity): string {
  if (otherOptima === null) return "Not checked";
  return otherOptima ? "Yes" : "No";
}

export function sensitivityTable(report: Sensitivity, options: Options): Table {
  return rectangular([
    [`Total ${moneyWord(options)}`, report.totalCost],
    ["Other optimal plans", describeOtherOptima(report)],
    ...(report.choicesHeld ? [["Note", HELD_NOTE]] : []),
    [],
    ...siteRows(report),
    [],
    ...laneRows(report, options),
  ]);
}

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
  const change = goalSign(options) > 0 ? "rate falls below" : "profit rises above";
  return `${name} is worth using if its ${change} ${needed}. It is ${now} now.`;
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

const HELD_NOTE = "These prices hold the choices fixed: the same sites and lanes in use, and the same trucks.";
