// Why a network has no plan, or no best one, and how to mend that.
import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { formatNumber, listNames, shorten } from "../../base/phrases";
import { laneFrom, type Model } from "../../model/model";
import type { Options } from "../../model/options";
import { describeRules, type Rules, statedRules } from "../../model/rules";
import { InfeasibleError } from "../../model/solution";
import type { Amounts } from "./amounts";
import type { Cut } from "./cut";
import type { ModelNetwork } from "./modelNetwork";

export function explainInfeasible(cut: Cut, options: Options, partialHelps: boolean): InfeasibleError {
  const { kind, sites, group, hubs, required, possible } = cut;
  const rules = statedRules(options);
  const reason = `${cut.wholeModel ? describeTotals(cut, rules) : describeGroup(cut, rules)}.`;
  const mends = cut.wholeModel ? mendsForTotals(cut, rules) : mendsForGroup(cut);
  if (partialHelps) mends.push('use the option "partial"');
  const last = mends.pop();
  const advice = mends.length > 0 ? `${mends.join(", ")}, or ${last}` : `${last}`;
  const message = `${reason} ${advice[0].toUpperCase()}${advice.slice(1)}.`;
  return new InfeasibleError(message, { kind, sites, group, hubs, required, possible }, partialHelps, reason);
}

/** `rules` are those that the options state, if any. */
function describeTotals({ kind, sites, required, possible, needs }: Cut, rules: Rules | null): string {
  const own = kind === "short" ? "demand" : "supply";
  const other = `total ${kind === "short" ? "supply" : "demand"} is only ${formatNumber(possible)}`;
  if (rules && needs.has("figure"))
    return `With ${describeRules(rules)}, the totals do not fit: total ${own} is ${formatNumber(required)}, but ${other}`;
  const minimums = sites.length === 1 ? `minimum of ${listNames(sites)} is` : `minimums of ${listNames(sites)} total`;
  return `The ${minimums} ${formatNumber(required)}, but ${other}`;
}

function mendsForTotals({ kind, needs }: Cut, rules: Rules | null): string[] {
  const short = kind === "short";
  if (!rules || !needs.has("figure")) return ["lower a minimum", short ? "raise a supply" : "raise a demand"];
  return [short ? "use receive=atmost or ship=atleast" : "use ship=atmost or receive=atleast"];
}

function describeGroup({ kind, sites, hubs, required, possible, needs }: Cut, rules: Rules | null): string {
  const short = kind === "short";
  const one = sites.length === 1;
  const them = one ? "it" : "them";
  const names = listNames(sites, hubs.length > 0 || rules ? 2 : 3);
  const most = possible > 0 ? `only ${formatNumber(possible)}` : "nothing";
  if (needs.size === 1 && needs.has("lane minimum")) {
    const lanes = short ? `out of ${names}` : `into ${names}`;
    const room = short ? "is there to ship" : "can be taken in";
    return `The minimums of the lanes ${lanes} total ${formatNumber(required)}, but ${most} ${room}`;
  }
  const amount = `${hasMinimums(needs) ? "at least " : ""}${formatNumber(required)}`;
  const need = one ? "needs" : "need";
  const fact = short
    ? `${names} ${need} ${amount}, but the lanes that reach ${them} can bring ${most}`
    : `${names} must ship ${amount}, but the lanes that leave ${them} can take ${most}`;
  if (!rules || !needs.has("figure")) return fact;
  return `With ${short ? `receive=${rules.receive}` : `ship=${rules.ship}`}, ${fact}`;
}

function mendsForGroup({ hubs, needs }: Cut): string[] {
  const raise = hubs.length > 0 ? `raise the throughput of ${listNames(hubs, 1)}` : "raise a limit";
  if (needs.size === 1 && needs.has("lane minimum")) return ["lower a minimum", raise];
  return ["add a lane", raise, ...(hasMinimums(needs) ? ["lower a minimum"] : [])];
}

function hasMinimums(needs: Cut["needs"]): boolean {
  return needs.has("site minimum") || needs.has("lane minimum");
}

/** Throws for a site that must be served, but is both too small for the units to count and out of reach. */
export function refuseStranded(model: Model, { stranded, rules }: Amounts, options: Options): void {
  for (const terminal of stranded) {
    const short = model.destinations.includes(terminal);
    const inFull = (short ? rules.receive : rules.ship) !== "atmost" && !options.partial;
    const required = inFull ? terminal.quantity : terminal.minimum;
    if (required === 0) continue;
    const sites = [model.names[terminal.site]];
    const cut: Cut = {
      kind: short ? "short" : "stuck",
      sites,
      group: sites,
      hubs: [],
      required,
      possible: 0,
      needs: new Set([inFull ? "figure" : "site minimum"]),
      wholeModel: false,
    };
    throw explainInfeasible(cut, options, terminal.minimum === 0);
  }
}

/** A cycle that pays without limit is a loop of lanes, or a route between two sites that have no ceiling. */
export function explainUnbounded(
  model: Model,
  rules: Rules,
  network: ModelNetwork,
  cycle: readonly number[],
): TransportError {
  const gain = formatNumber(Math.abs(cleanSum(cycle.map((arc) => network.cost[arc]))));
  const nameOf = (site: number): string => shorten(model.names[site], 18);
  const extraArcs = cycle.filter((arc) => arc >= network.firstExtraArc).sort((a, b) => a - b);
  if (extraArcs.length > 0) {
    const terminals = [...model.sources, ...model.destinations];
    const [from, to] = extraArcs.map((arc) => nameOf(terminals[arc - network.firstExtraArc].site));
    const supply = rules.ship === "atleast" ? "ship=atleast" : "an unlimited supply";
    const demand = rules.receive === "atleast" ? "receive=atleast" : "an unlimited demand";
    return new TransportError(
      "unbounded",
      `Every unit sent from ${from} to ${to} gains ${gain}, and with ${supply} and ${demand} nothing limits how many. Give one side a ceiling, with "atmost" and realistic figures, or give a lane a capacity.`,
    );
  }
  const sites = cycle.filter((arc) => arc < model.cost.length).map((lane) => nameOf(laneFrom(model, lane)));
  const route = [...(sites.length > 5 ? [...sites.slice(0, 4), "…"] : sites), sites[0]].join(" → ");
  return new TransportError(
    "unbounded",
    `Every unit sent round ${route} gains ${gain}, without limit. Correct those lanes' costs, or give one of them a capacity.`,
  );
}
