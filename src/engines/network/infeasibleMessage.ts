import { formatNumber, listNames } from "../../base/phrases";
import { describeRules, type Rules } from "../../model/rules";
import type { Cut } from "./cut";

const PARTIAL = 'use the option "partial"';

/** The cause and the mends. `rules` are those that the options state, if any. */
export function describeCut(cut: Cut, rules: Rules | null, partialHelps: boolean): string {
  const cause = cut.wholeModel ? describeTotals(cut, rules) : describeGroup(cut, rules);
  const mends = cut.wholeModel ? mendsForTotals(cut, rules) : mendsForGroup(cut);
  if (partialHelps) mends.push(PARTIAL);
  const last = mends.pop();
  const advice = mends.length > 0 ? `${mends.join(", ")}, or ${last}` : `${last}`;
  return `${cause}. ${advice[0].toUpperCase()}${advice.slice(1)}.`;
}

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
