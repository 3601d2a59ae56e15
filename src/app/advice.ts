// Things that are valid, yet often not what the planner meant.
import { type Address, shortName } from "../base/address";
import { formatNumber, listNames } from "../base/phrases";
import type { ModelWords } from "../excelSolver/words";
import { countedSites } from "../model/features";
import { hubSites, laneName, type Model, NO_LANE } from "../model/model";
import { goalSign, type Options } from "../model/options";
import type { Advice, ShippingOutcome } from "../model/outcome";
import type { Shipment } from "../model/plan";
import type { Programme } from "../model/programme";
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

/** A model's costs by lane, whether they stand in tables or behind Solver's objective. */
interface Rates {
  readonly cost: Float64Array;
  readonly used: readonly Pick<Shipment, "lane" | "quantity">[];
  /** Null for a changing cell that is no lane. */
  readonly nameOf: (lane: number) => string | null;
  readonly cellOf: (lane: number) => Address | undefined;
  readonly howToForbid: (lane: number) => string;
  /** Whether a stand-in stops a strict run. In Solver's model it is the usual way to forbid a lane, and does not. */
  readonly warns: boolean;
}

export function adviseOnTables({ model, layouts }: Reading, { solution, options }: ShippingOutcome): Advice[] {
  const rates: Rates = {
    cost: model.cost,
    used: solution.shipments,
    nameOf: (lane) => laneName(model, lane),
    cellOf: (lane) => addressOf(referenceOfCost(layouts, lane)),
    howToForbid: () => "type x there instead",
    warns: true,
  };
  return [...findOddSigns(rates), ...findStandIns(rates, options)];
}

export function adviseOnSolver(words: ModelWords, { cost, goal }: Programme, values: Float64Array): Advice[] {
  const { variables } = words.model;
  const used: Rates["used"][number][] = [];
  for (let lane = 0; lane < variables.count; lane++) if (values[lane] > 0) used.push({ lane, quantity: values[lane] });
  const rates: Rates = {
    cost: cost.subarray(0, variables.count),
    used,
    nameOf: (cell) => (words.lanes.laneOf(cell) ? words.lanes.nameOf(cell) : null),
    cellOf: () => undefined,
    howToForbid: (cell) => `constrain ${words.address(variables.addressOf(cell))} to 0`,
    warns: false,
  };
  return [...findOddSigns(rates), ...findStandIns(rates, { goal })];
}

function inCell(address: Address | undefined): string {
  return address ? ` in ${shortName(address)}` : "";
}

/** Lanes in the plan whose cost is round and far above all ordinary ones. */
function findStandIns({ cost, used, nameOf, cellOf, howToForbid, warns }: Rates, options: Options): Advice[] {
  const sign = goalSign(options);
  const suspects = used.filter(({ lane }) => looksLikeStandIn(sign * cost[lane]));
  if (suspects.length === 0) return [];
  let ordinary = 0;
  for (const rate of cost)
    if (Math.abs(rate) > ordinary && !looksLikeStandIn(Math.abs(rate))) ordinary = Math.abs(rate);
  return suspects
    .filter(({ lane }) => ordinary > 0 && sign * cost[lane] >= STAND_IN_FACTOR * ordinary && nameOf(lane) !== null)
    .slice(0, MOST_STAND_INS)
    .map(({ lane, quantity }) => {
      const address = cellOf(lane);
      const message = `The plan sends ${formatNumber(quantity)} on ${nameOf(lane)}, whose ${formatNumber(cost[lane])}${inCell(address)} looks like a stand-in for "forbidden". If it is, ${howToForbid(lane)}.`;
      return { address, message, isWarning: warns };
    });
}

/** A few rates below zero among many above it. */
function findOddSigns({ cost, nameOf, cellOf }: Rates): Advice[] {
  const negative: number[] = [];
  let positive = 0;
  for (let lane = 0; lane < cost.length && negative.length <= MOST_ODD_SIGNS; lane++) {
    if (cost[lane] < 0) negative.push(lane);
    else if (cost[lane] > 0 && cost[lane] !== NO_LANE) positive++;
  }
  if (negative.length > MOST_ODD_SIGNS || positive < ORDINARY_FOR_EACH_ODD * negative.length) return [];
  return negative
    .filter((lane) => nameOf(lane) !== null)
    .map((lane) => {
      const address = cellOf(lane);
      const message = `${nameOf(lane)} has ${formatNumber(cost[lane])}${inCell(address)}, while most rates are above 0. Check its sign.`;
      return { address, message, isWarning: false };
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
