import { clean, cleanSum, noNegativeZero } from "../../base/decimals";
import type { Model, Terminal } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import type { Plan } from "../../model/plan";
import { statedRules } from "../../model/rules";
import { type Amounts, fromUnits } from "../network/amounts";
import { unitsOnRun } from "../network/network";
import type { Optimum } from "../network/optimum";
import { NOISE, type PathFinder, type Paths } from "./paths";

export interface SitePrice {
  readonly name: string;
  readonly role: "supply" | "demand" | "throughput";
  /** What the site ships, receives or handles in the plan. */
  readonly used: number;
  readonly limit: number;
  /** The change in the total for each unit more of `limit`. */
  readonly shadowPrice: number;
  /** The price holds for at least this much more, and this much less. Infinity for no limit. */
  readonly allowableIncrease: number;
  readonly allowableDecrease: number;
  /** Degeneracy: the price holds in one direction only, or in neither. */
  readonly oneSided: boolean;
  /** For a one-sided price of more, the price of less, if less is possible. */
  readonly priceOfLess: number | null;
}

/** An optimum, and the means to reroute it. */
interface Solved {
  readonly model: Model;
  readonly options: Options;
  readonly amounts: Amounts;
  readonly optimum: Optimum;
  readonly plan: Plan;
  readonly finder: PathFinder;
}

/** The change in the minimised cost for each unit that a limit moves, and for what quantity it holds. */
interface Slope {
  readonly rate: number;
  readonly range: number;
}

interface Slopes {
  readonly more: Slope;
  readonly less: Slope;
}

const IMPOSSIBLE: Slope = { rate: Infinity, range: 0 };

export function priceSites(solved: Solved): SitePrice[] {
  const { finder, optimum } = solved;
  const toSlack = finder.from(optimum.network.slackNode, true);
  const fromSlack = finder.from(optimum.network.slackNode);
  return [
    ...priceSide(solved, "supply", toSlack, fromSlack),
    ...priceSide(solved, "demand", fromSlack, toSlack),
    ...priceHubs(solved),
  ];
}

/** `raising` and `lowering` are the reroutings that let a site move more, and less. */
function priceSide(solved: Solved, role: "supply" | "demand", raising: Paths, lowering: Paths): SitePrice[] {
  const { model, options, amounts, plan } = solved;
  const isSupply = role === "supply";
  const rule = isSupply ? amounts.rules.ship : amounts.rules.receive;
  const moved = isSupply ? plan.shipped : plan.received;
  const idle = isSupply ? plan.unusedSupply : plan.unmetDemand;
  const slopesAt = ({ site, quantity, minimum, unitCost, penalty }: Terminal, index: number): Slopes => {
    const leeway = cleanSum([quantity, -minimum]);
    const forced = {
      more: along(amounts, raising, site, unitCost),
      less: along(amounts, lowering, site, -unitCost, leeway),
    };
    if (rule === "exactly") return forced;
    if (rule === "atmost") return ceilingSlopes(idle[index], penalty, () => forced);
    // A hub's 0 is no floor: any other figure would make it a site without a ceiling.
    if (!amounts.open[role][index]) return { more: IMPOSSIBLE, less: IMPOSSIBLE };
    const extra = cleanSum([moved[index], -quantity]);
    if (extra <= amounts.noise / amounts.scale) return forced;
    return { more: { rate: 0, range: extra }, less: { rate: 0, range: leeway } };
  };
  // Where the totals choose the rules, the other side becomes the ceiling once they meet, and no price holds.
  const untilBalanced = statedRules(options) ? Infinity : gapOfTotals(model, amounts);
  const limited = ({ rate, range }: Slope): Slope => ({ rate, range: Math.min(range, untilBalanced) });
  return (isSupply ? model.sources : model.destinations).map((terminal, index) => {
    const { site, quantity } = terminal;
    const { more, less } = slopesAt(terminal, index);
    const slopes = rule === "atmost" ? { more, less: limited(less) } : { more: limited(more), less };
    const used = idle[index] === 0 && rule !== "atleast" ? quantity : moved[index];
    return { name: model.names[site], role, used: clean(used), ...toPrice(quantity, slopes, options) };
  });
}

/** The units understate it where a quantity such as 1e30 was capped. */
function gapOfTotals({ sources, destinations }: Model, amounts: Amounts): number {
  const counted = fromUnits(amounts, Math.abs(amounts.surplus));
  const typed = Math.abs(
    cleanSum([...sources.map(({ quantity }) => quantity), ...destinations.map(({ quantity }) => -quantity)]),
  );
  return counted > 0 && typed > 2 * counted ? typed : counted;
}

function priceHubs({ model, options, amounts, optimum, finder }: Solved): SitePrice[] {
  const { network, flows } = optimum;
  const handled = unitsOnRun(flows, network.firstHubArc, model.hubs.length);
  return model.hubs.map(({ site, throughput }, index) => {
    const arc = network.firstHubArc + index;
    const entrance = network.entrance[site];
    const used = fromUnits(amounts, handled[index]);
    const idle = finder.residual.room(2 * arc) > 0 ? cleanSum([throughput, -used]) : 0;
    const slopes = ceilingSlopes(idle, 0, () => ({
      more: along(amounts, finder.from(site, false, arc, entrance), entrance, 0),
      less: along(amounts, finder.from(entrance, false, arc, site), site, 0, used),
    }));
    return { name: model.names[site], role: "throughput", used, ...toPrice(throughput, slopes, options) };
  });
}

function along(amounts: Amounts, paths: Paths, node: number, extra: number, most: number = Infinity): Slope {
  const rate = paths.cost.plus(node, extra);
  if (rate === Infinity || most <= 0) return IMPOSSIBLE;
  return { rate, range: Math.min(fromUnits(amounts, paths.room[node]), most) };
}

/** A ceiling is free to move while some of it is idle. Otherwise the plan follows it, if that pays or must be. */
function ceilingSlopes(idle: number, idleRate: number, follow: () => Slopes): Slopes {
  const leaveIdle = { rate: idleRate, range: Infinity };
  if (idle > 0) return { more: leaveIdle, less: { rate: -idleRate, range: idle } };
  const { more, less } = follow();
  return { more: more.rate < idleRate ? more : leaveIdle, less };
}

function toPrice(limit: number, { more, less }: Slopes, options: Options): Omit<SitePrice, "name" | "role" | "used"> {
  const sign = goalSign(options);
  const rateOfLess = less.range > 0 ? -less.rate : 0;
  const rate = more.range > 0 ? more.rate : rateOfLess;
  const holdsForLess = less.range > 0 && Math.abs(rate - rateOfLess) <= NOISE * Math.abs(rate);
  return {
    limit,
    shadowPrice: noNegativeZero(sign * rate),
    allowableIncrease: more.range,
    allowableDecrease: holdsForLess ? less.range : 0,
    oneSided: more.range === 0 || (!holdsForLess && limit > 0),
    priceOfLess: holdsForLess || less.range === 0 ? null : noNegativeZero(sign * rateOfLess),
  };
}
