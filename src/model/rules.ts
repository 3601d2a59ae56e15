// What a supply figure and a demand figure mean: a ceiling, an exact amount, or a floor.
import { total } from "../base/decimals";
import type { Model, Terminal } from "./model";
import { optionOf, type Options, type Rule } from "./options";

/** From here up a limit is what people type for "unlimited". */
export const UNLIMITED = 1e20;

export const RULE_WORDS: Readonly<Record<Rule, string>> = {
  atmost: "at most",
  exactly: "exactly",
  atleast: "at least",
};

export interface Rules {
  readonly ship: Rule;
  readonly receive: Rule;
}

/** By source and by destination: whether it may move any amount, however large. */
export interface OpenEnds {
  readonly supply: readonly boolean[];
  readonly demand: readonly boolean[];
}

/** Null where the options leave the rules to the totals. */
export function statedRules(options: Options): Rules | null {
  if (!options.ship && !options.receive) return null;
  return { ship: optionOf(options, "ship"), receive: optionOf(options, "receive") };
}

/** The lesser total moves in full. */
export function rulesForTotals(surplus: number): Rules {
  return surplus >= 0 ? { ship: "atmost", receive: "exactly" } : { ship: "exactly", receive: "atmost" };
}

/** Whether the rules allow just the plans that the totals alone would. */
export function agreeWithTotals({ ship, receive }: Rules, surplus: number): boolean {
  if (surplus === 0) return ship !== receive || ship === "exactly";
  const usual = rulesForTotals(surplus);
  return ship === usual.ship && receive === usual.receive;
}

/** As they are typed in the options. */
export function describeRules({ ship, receive }: Rules): string {
  return `ship=${ship} and receive=${receive}`;
}

export function findOpenEnds(model: Model, rules: Rules | null): OpenEnds {
  const { sources, destinations, ends } = model;
  if (!rules) return { supply: noneOpen(sources), demand: noneOpen(destinations) };
  const minimums = total(model.minimum ?? []) + total([...sources, ...destinations].map(({ minimum }) => minimum));
  const side = (terminals: readonly Terminal[], rule: Rule, others: readonly Terminal[], opposite: Rule): boolean[] => {
    if (rule === "atleast") return floorsOf(terminals, terminals === sources ? ends?.to : ends?.from);
    // Opposite exact figures, even an unlimited site moves no more than their total.
    if (rule === "exactly" || opposite === "exactly") return noneOpen(terminals);
    // A ceiling that a floor as vast could reach is a real one.
    const forced = minimums + (opposite === "atleast" ? total(others.map(({ quantity }) => quantity)) : 0);
    return terminals.map(({ quantity }) => quantity >= Math.max(UNLIMITED, 2 * forced));
  };
  return {
    supply: side(sources, rules.ship, destinations, rules.receive),
    demand: side(destinations, rules.receive, sources, rules.ship),
  };
}

function noneOpen(terminals: readonly Terminal[]): boolean[] {
  return new Array<boolean>(terminals.length).fill(false);
}

/**
 * Which figures are floors. A hub is listed with 0 only to carry a limit, and must not start to make or swallow
 * goods. `otherEnds` are the sites that lanes reach, for sources, and those that lanes leave, for destinations.
 */
function floorsOf(terminals: readonly Terminal[], otherEnds: Int32Array | undefined): boolean[] {
  const passedThrough = new Set(otherEnds);
  return terminals.map(({ site, quantity }) => quantity > 0 || !passedThrough.has(site));
}
