// Holds a finished plan to its model. It works in the user's own numbers, and shares no code with an engine.
import { laneFrom, laneName, laneTo, type Model, NO_LANE, type Terminal } from "../../model/model";
import type { Options, Rule } from "../../model/options";
import type { Plan } from "../../model/plan";
import { findOpenEnds, statedRules } from "../../model/rules";

/** Results are written to 15 digits, and then added up. */
const RELATIVE_ERROR = 1e-12;
/** How many roundings a site's own figures may gather, besides one for each of its lanes. */
const ROUNDINGS_AT_A_SITE = 100;

export interface Allowances {
  /** How far the engine may have rounded one quantity; 0 if it was exact. */
  readonly rounding: number;
  /** Whether the plan says that it falls short, so that only minimums must be met. */
  readonly partial: boolean;
}

/** By site, sums over the plan's lanes. */
interface Traffic {
  readonly arriving: Float64Array;
  readonly leaving: Float64Array;
  /** How far a sum at the site may be off. */
  readonly tolerance: Float64Array;
}

/** What a plan says of its sources, or of its destinations. Lists are by terminal. */
interface Account {
  readonly terminals: readonly Terminal[];
  readonly moved: readonly number[];
  readonly rest: readonly number[];
  readonly open: readonly boolean[];
  readonly rule: Rule | undefined;
}

/** A breach is a fault of ours, never of the input, so the error is a plain one. */
function fault(breach: string): Error {
  return new Error(`The plan failed its own check: ${breach}. This is a fault in the program, not in the model.`);
}

/** Written so that NaN is within nothing. */
function isWithin(value: number, least: number, most: number, tolerance: number): boolean {
  const slack = tolerance + RELATIVE_ERROR * Math.abs(value);
  return Number.isFinite(value) && value >= least - slack && value <= most + slack;
}

/** Throws unless the plan is feasible. Takes a step for each shipment and site, and for each lane that can have a minimum. */
export function verifyPlan(model: Model, options: Options, plan: Plan, { rounding, partial }: Allowances): void {
  if (partial && !options.partial) throw fault('it falls short without the option "partial"');
  verifyLanes(model, plan, rounding);
  const traffic = addTraffic(model, plan, rounding);
  verifyBalances(model, plan, traffic);

  const rules = statedRules(options);
  const open = findOpenEnds(model, rules);
  const accounts: Account[] = [
    { terminals: model.sources, moved: plan.shipped, rest: plan.unusedSupply, open: open.supply, rule: rules?.ship },
    {
      terminals: model.destinations,
      moved: plan.received,
      rest: plan.unmetDemand,
      open: open.demand,
      rule: rules?.receive,
    },
  ];
  for (const account of accounts) verifyAccount(model, account, traffic, partial);
  const fallsShort = ({ terminals, rest }: Account): boolean =>
    terminals.some(({ site }, index) => rest[index] > traffic.tolerance[site]);
  if (!rules && !partial && accounts.every(fallsShort)) throw fault("it leaves both supply unused and demand unmet");
}

function verifyLanes(model: Model, { shipments }: Plan, rounding: number): void {
  let previous = -1;
  for (const { lane, from, to, quantity } of shipments) {
    if (!(lane > previous && lane < model.cost.length)) throw fault(`lane ${lane} is unknown or out of order`);
    if (model.cost[lane] === NO_LANE) throw fault(`${laneName(model, lane)} is no lane`);
    if (from !== laneFrom(model, lane) || to !== laneTo(model, lane))
      throw fault(`${laneName(model, lane)} has the wrong ends`);
    if (!isWithin(quantity, model.minimum?.[lane] ?? 0, model.capacity?.[lane] ?? Infinity, 2 * rounding))
      throw fault(`${laneName(model, lane)} carries ${quantity}, which is outside its limits`);
    previous = lane;
  }
  let next = 0;
  model.minimum?.forEach((minimum, lane) => {
    if (shipments[next]?.lane === lane) next++;
    else if (minimum > 2 * rounding) throw fault(`${laneName(model, lane)} carries less than its minimum`);
  });
}

function addTraffic({ names }: Model, { shipments }: Plan, rounding: number): Traffic {
  const arriving = new Float64Array(names.length);
  const leaving = new Float64Array(names.length);
  const tolerance = new Float64Array(names.length).fill(ROUNDINGS_AT_A_SITE * rounding);
  for (const { from, to, quantity } of shipments) {
    const error = 2 * rounding + RELATIVE_ERROR * quantity;
    leaving[from] += quantity;
    arriving[to] += quantity;
    tolerance[from] += error;
    tolerance[to] += error;
  }
  return { arriving, leaving, tolerance };
}

function verifyBalances(model: Model, plan: Plan, { arriving, leaving, tolerance }: Traffic): void {
  const gained = arriving.slice();
  const lost = leaving.slice();
  model.sources.forEach(({ site }, index) => (gained[site] += plan.shipped[index]));
  model.destinations.forEach(({ site }, index) => (lost[site] += plan.received[index]));
  model.names.forEach((name, site) => {
    if (!isWithin(gained[site], lost[site], lost[site], tolerance[site]))
      throw fault(`${name} has ${gained[site]} to pass on, but passes on ${lost[site]}`);
  });
  for (const { site, throughput } of model.hubs) {
    if (!isWithin(arriving[site], 0, throughput, tolerance[site]))
      throw fault(`${model.names[site]} handles ${arriving[site]}, which is over its throughput`);
  }
}

function verifyAccount({ names }: Model, account: Account, { tolerance }: Traffic, partial: boolean): void {
  const { terminals, moved, rest, open, rule } = account;
  const inFull = !partial && (rule === "exactly" || rule === "atleast");
  terminals.forEach(({ site, quantity, minimum }, index) => {
    if (!isWithin(moved[index], inFull ? quantity : minimum, open[index] ? Infinity : quantity, tolerance[site]))
      throw fault(`${names[site]} moves ${moved[index]}, which is outside its limits`);
    const accounted = Math.min(moved[index], quantity) + rest[index];
    if (rest[index] < 0 || !isWithin(accounted, quantity, quantity, tolerance[site]))
      throw fault(`${names[site]} moves ${moved[index]} of ${quantity}, which does not leave ${rest[index]}`);
  });
}
