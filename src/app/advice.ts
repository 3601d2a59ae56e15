// Things that are valid, yet often not what the planner meant.
import { shortName } from "../base/address";
import { formatNumber, listNames } from "../base/phrases";
import { countedSites } from "../model/features";
import { hubSites, laneName, type Model, NO_LANE } from "../model/model";
import { goalSign, type Options } from "../model/options";
import type { Advice, ShippingOutcome } from "../model/outcome";
import type { Plan } from "../model/plan";
import { looksLikeStandIn } from "../reading/cells/cellKinds";
import { addressOf } from "../reading/cells/cellReferences";
import type { Doubt } from "../reading/findings";
import { referenceOfCost } from "../reading/read/layout";
import type { Reading } from "../reading/read/readModel";

const MOST_ODD_SIGNS = 3;

/** A few rates below 0 are odd beside this many times as many above it. */
const ORDINARY_FOR_EACH_ODD = 3;
const MOST_STAND_INS = 5;
/** A stand-in for "forbidden" is at least this many times the dearest ordinary cost. */
const STAND_IN_FACTOR = 4;

export function adviseOn(reading: Reading, { solution, options }: ShippingOutcome): Advice[] {
  return [...findOddSigns(reading), ...findStandIns(reading, solution, options)];
}

/** Lanes in the plan whose cost is round and far above all ordinary ones. */
function findStandIns({ model, layouts }: Reading, plan: Plan, options: Options): Advice[] {
  const sign = goalSign(options);
  const suspects = plan.shipments.filter(({ unitCost }) => looksLikeStandIn(sign * unitCost));
  if (suspects.length === 0) return [];
  let ordinary = 0;
  for (const cost of model.cost)
    if (Math.abs(cost) > ordinary && !looksLikeStandIn(Math.abs(cost))) ordinary = Math.abs(cost);
  return suspects
    .filter(({ unitCost }) => ordinary > 0 && sign * unitCost >= STAND_IN_FACTOR * ordinary)
    .slice(0, MOST_STAND_INS)
    .map(({ lane, quantity, unitCost }) => {
      const address = addressOf(referenceOfCost(layouts, lane));
      const cell = address ? ` in ${shortName(address)}` : "";
      return {
        address,
        isWarning: true,
        message: `The plan sends ${formatNumber(quantity)} on ${laneName(model, lane)}, whose ${formatNumber(unitCost)}${cell} looks like a stand-in for "forbidden". If it is, type x there instead.`,
      };
    });
}

/** A few rates below zero among many above it. */
function findOddSigns({ model, layouts }: Reading): Advice[] {
  const negative: number[] = [];
  let positive = 0;
  for (let lane = 0; lane < model.cost.length && negative.length <= MOST_ODD_SIGNS; lane++) {
    if (model.cost[lane] < 0) negative.push(lane);
    else if (model.cost[lane] > 0 && model.cost[lane] !== NO_LANE) positive++;
  }
  if (negative.length > MOST_ODD_SIGNS || positive < ORDINARY_FOR_EACH_ODD * negative.length) return [];
  return negative.map((lane) => {
    const address = addressOf(referenceOfCost(layouts, lane));
    const cell = address ? ` in ${shortName(address)}` : "";
    return {
      address,
      isWarning: false,
      message: `${laneName(model, lane)} has ${formatNumber(model.cost[lane])}${cell}, while most rates are above 0. Check its sign.`,
    };
  });
}

/** In a network, `maxopen` is mostly meant for the hubs, and counts them only if they have fixed costs. */
export function doubtCountedSites(model: Model, { maxOpen }: Options): Doubt[] {
  if (maxOpen === undefined) return [];
  const hubs = hubSites(model);
  const counted = countedSites(model);
  if (hubs.length <= maxOpen || hubs.some((hub) => counted.includes(hub))) return [];
  const [sources, others] = [counted, hubs].map((sites) => listNames(sites.map((site) => model.names[site])));
  const message = `maxopen=${maxOpen} counts ${sources}, and not the hubs ${others}. To count the hubs instead, give them alone a Fixed cost, however small.`;
  return [{ kind: "unused", cause: "uncountedHubs", subject: String(maxOpen), message }];
}
