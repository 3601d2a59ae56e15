import { cleanSum, noNegativeZero, powerOfTenBelow, total } from "../../base/decimals";
import { formatNumber } from "../../base/phrases";
import { refuseDesign } from "../../model/features";
import { laneFrom, laneName, laneTo, type Model, NO_LANE, type Terminal } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import { addUp, type Shipment, toShipment } from "../../model/plan";
import type { Rules } from "../../model/rules";
import { type Amounts, fromUnits, measureAmounts } from "./amounts";
import { Breaches, type Range } from "./breaches";
import { findLeastShortfall } from "./partial";

export const LEAST_NOISE = 1e-5;
/** A step that is this many times the noise is seldom met by chance. */
const COARSE = 1000;

export interface Audit {
  /** Each limit that the plan breaks, as a sentence. */
  readonly breaches: readonly string[];
  /** Leaves out what moves on missing lanes. */
  readonly totalCost: number;
}

type End = Terminal & Range;

/** By site, the loads of its lanes. */
interface LaneLoads {
  readonly arriving: number[][];
  readonly leaving: number[][];
}

/** By site, what it ships of its own supply and receives for its own demand. */
interface Service {
  readonly shipped: Float64Array;
  readonly received: Float64Array;
}

/** Checks a planner's own plan, given as a quantity for each lane. */
export function auditPlan(model: Model, options: Options, quantities: Float64Array): Audit {
  refuseDesign(model, options);
  const amounts = measureAmounts(model, options);
  const largest = quantities.reduce((most, quantity) => Math.max(most, Math.abs(quantity)), 0);
  const breaches = new Breaches(LEAST_NOISE * Math.min(1, largest));
  const { shipments, ...traffic } = auditLanes(model, amounts, quantities, breaches);
  const service = auditSites(model, amounts, options, traffic, breaches);
  for (const { site, throughput } of model.hubs) {
    const most = { value: throughput, name: "throughput limit" };
    breaches.check(`${model.names[site]} handles`, cleanSum(traffic.arriving[site]), { most });
  }
  if (options.partial) auditVolume(model, amounts, service, breaches);

  const shipped = model.sources.map(({ site }) => service.shipped[site]);
  const unmet = model.destinations.map(({ site, quantity }) => Math.max(0, quantity - service.received[site]));
  const { totalCost } = addUp(model, goalSign(options), shipments, shipped, unmet);
  return { breaches: breaches.sentences, totalCost };
}

/**
 * Takes 50.0000036 for 50, and 0.3333333 for a third if the model counts in thirds. Only steps far coarser than
 * the noise count, because some fine decimal lies near any value, and rounding a third to one adds an error.
 */
export function withoutNoise(quantity: number, noise: number, modelScale: number): number {
  if (noise === 0) return quantity;
  const finest = 1 / (COARSE * noise);
  for (const scale of [powerOfTenBelow(2 * finest), ...(modelScale <= finest ? [modelScale] : [])]) {
    const round = Math.round(quantity * scale) / scale;
    if (Math.abs(round - quantity) <= noise) return noNegativeZero(round);
  }
  return quantity;
}

function auditLanes(
  model: Model,
  amounts: Amounts,
  quantities: Float64Array,
  breaches: Breaches,
): LaneLoads & { shipments: Shipment[] } {
  const shipments: Shipment[] = [];
  const arriving = model.names.map((): number[] => []);
  const leaving = model.names.map((): number[] => []);
  quantities.forEach((typed, lane) => {
    const minimum = model.minimum?.[lane] ?? 0;
    if (typed === 0 && minimum === 0) return;
    const quantity = withoutNoise(typed, breaches.leastNoise, amounts.scale);
    const subject = `${laneName(model, lane)} carries`;
    if (model.cost[lane] !== NO_LANE) {
      breaches.check(subject, quantity, {
        least: { value: minimum, name: "minimum" },
        most: { value: model.capacity?.[lane] ?? Infinity, name: "capacity" },
      });
      shipments.push(toShipment(model, lane, quantity));
    } else if (quantity !== 0) {
      breaches.sentences.push(`${subject} ${formatNumber(quantity)}, but there is no such lane.`);
    }
    arriving[laneTo(model, lane)].push(quantity);
    leaving[laneFrom(model, lane)].push(quantity);
  });
  return { shipments, arriving, leaving };
}

function auditSites(model: Model, amounts: Amounts, options: Options, traffic: LaneLoads, breaches: Breaches): Service {
  const { rules, open } = amounts;
  const sourceAt = endsBySite(model.sources, "supply", rules.ship !== "atmost" && !options.partial, open.supply);
  const destinationAt = endsBySite(
    model.destinations,
    "demand",
    rules.receive !== "atmost" && !options.partial,
    open.demand,
  );
  const shipped = new Float64Array(model.names.length);
  const received = new Float64Array(model.names.length);
  model.names.forEach((name, site) => {
    const source = sourceAt.get(site);
    const destination = destinationAt.get(site);
    const out = cleanSum([...traffic.leaving[site], ...traffic.arriving[site].map((quantity) => -quantity)]);
    if (source) {
      received[site] = destination ? servedLocally(source, destination, out, rules) : 0;
      shipped[site] = cleanSum([out, received[site]]);
      breaches.check(`${name} ships`, shipped[site], source);
    } else if (destination) {
      received[site] = -out;
      breaches.check(`${name} receives`, -out, destination);
    } else if (Math.abs(out) > breaches.noiseAt(cleanSum(traffic.arriving[site]))) {
      const gap = `${formatNumber(Math.abs(out))} ${out > 0 ? "more" : "less"}`;
      breaches.sentences.push(`${name} sends out ${gap} than it receives.`);
    }
  });
  return { shipped, received };
}

function endsBySite(
  terminals: readonly Terminal[],
  name: string,
  inFull: boolean,
  open: readonly boolean[],
): Map<number, End> {
  return new Map(
    terminals.map((terminal, index) => {
      const { site, quantity, minimum } = terminal;
      const least = inFull || minimum === quantity ? { value: quantity, name } : { value: minimum, name: "minimum" };
      return [site, { ...terminal, least, most: { value: open[index] ? Infinity : quantity, name } }];
    }),
  );
}

/** A site with both supply and demand is taken to serve itself as far as the rules ask, and further if that pays. */
function servedLocally(source: End, destination: End, out: number, { ship, receive }: Rules): number {
  const spare = source.most.value < Infinity ? cleanSum([source.most.value, -out]) : Infinity;
  const most = Math.min(destination.most.value, spare);
  const toShip = ship === "atmost" ? source.least.value : source.quantity;
  const toReceive = receive === "atmost" ? 0 : destination.quantity;
  const gain = (receive === "atmost" ? destination.penalty : 0) - source.unitCost;
  const wanted = gain > 0 && most < Infinity ? most : Math.max(toReceive, cleanSum([toShip, -out]));
  return Math.max(destination.least.value, Math.min(wanted, most));
}

/** `partial` excuses only what cannot get through. */
function auditVolume(model: Model, amounts: Amounts, service: Service, breaches: Breaches): void {
  const sides = [
    { rule: amounts.rules.receive, ends: model.destinations, moved: service.received, figure: "demand", gap: "unmet" },
    { rule: amounts.rules.ship, ends: model.sources, moved: service.shipped, figure: "supply", gap: "unused" },
  ] as const;
  const behind = sides.filter(
    ({ rule, ends, moved }) => rule !== "atmost" && ends.some(({ site, quantity }) => moved[site] < quantity),
  );
  if (behind.length === 0) return;
  const least = findLeastShortfall(model, amounts);
  if (least.kind === "infeasible") return;
  for (const { ends, moved, figure, gap } of behind) {
    const done = cleanSum(ends.map(({ site, quantity }) => Math.min(moved[site], quantity)));
    const possible = fromUnits(amounts, total(amounts[figure]) - least[gap]);
    if (done >= possible - ends.length * breaches.leastNoise - breaches.noiseAt(possible)) continue;
    breaches.sentences.push(
      `The plan ships ${formatNumber(done)} of the ${figure}, but ${formatNumber(cleanSum([possible, -done]))} more could ship. The option "partial" excuses only what cannot get through.`,
    );
    return;
  }
}
