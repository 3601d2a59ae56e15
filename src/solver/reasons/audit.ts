import { measureAmounts } from "../amounts";
import { cleanSum, snap } from "../decimals";
import { laneFrom, laneName, laneTo, type Model, NO_LANE, type Terminal } from "../model";
import { formatNumber } from "../phrases";
import { addUp, type Shipment, toShipment } from "../plan";
import { goalSign, type Settings } from "../settings";

/** Solver leaves values such as 50.0000036: its default precision is a millionth. */
const SOLVER_NOISE = 1e-6;
const LEAST_NOISE = 1e-5;

export interface Audit {
  /** Each limit that the plan breaks, as a sentence. */
  readonly breaches: readonly string[];
  /** Leaves out what moves on missing lanes. */
  readonly totalCost: number;
}

/** Checks a planner's own plan, given as a quantity for each lane. */
export function auditPlan(model: Model, settings: Settings, quantities: Float64Array): Audit {
  const breaches: string[] = [];
  const largest = quantities.reduce((most, quantity) => Math.max(most, Math.abs(quantity)), 0);
  const floor = LEAST_NOISE * Math.min(1, largest);
  const noiseAt = (size: number): number => Math.max(floor, SOLVER_NOISE * Math.abs(size));
  const check = (
    subject: string,
    actual: number,
    least: number,
    leastName: string,
    most: number,
    mostName: string,
  ): void => {
    const report = (side: string, name: string, limit: number): number =>
      breaches.push(
        `${subject} ${formatNumber(actual)}, which is ${formatNumber(Math.abs(cleanSum([actual, -limit])))} ${side} its ${name} of ${formatNumber(limit)}.`,
      );
    if (actual < least - noiseAt(least)) report("short of", leastName, least);
    else if (actual > most + noiseAt(most)) report("over", mostName, most);
  };

  const shipments: Shipment[] = [];
  const arriving = model.names.map((): number[] => []);
  const net = model.names.map((): number[] => []);
  quantities.forEach((typed, lane) => {
    const minimum = model.minimum?.[lane] ?? 0;
    if (typed === 0 && minimum === 0) return;
    const quantity = snap(typed, floor);
    const subject = `${laneName(model, lane)} carries`;
    if (model.cost[lane] !== NO_LANE) {
      check(subject, quantity, minimum, "minimum", model.capacity?.[lane] ?? Infinity, "capacity");
      shipments.push(toShipment(model, lane, quantity));
    } else if (quantity !== 0) {
      breaches.push(`${subject} ${formatNumber(quantity)}, but there is no such lane.`);
    }
    arriving[laneTo(model, lane)].push(quantity);
    net[laneTo(model, lane)].push(-quantity);
    net[laneFrom(model, lane)].push(quantity);
  });

  const { surplus } = measureAmounts(model);
  const [sourceAt, destinationAt] = [model.sources, model.destinations].map(
    (side) => new Map(side.map((terminal) => [terminal.site, terminal])),
  );
  const least = (terminal: Terminal | undefined, exact: boolean): number =>
    (exact && !settings.partial ? terminal?.quantity : terminal?.minimum) ?? 0;
  const shipped = new Map<number, number>();
  const received = new Map<number, number>();
  model.names.forEach((name, site) => {
    const [source, destination] = [sourceAt.get(site), destinationAt.get(site)];
    const out = cleanSum(net[site]);
    const [leastShipped, leastReceived] = [least(source, surplus < 0), least(destination, surplus >= 0)];
    // A site with both supply and demand is taken to serve itself as far as it can.
    const local =
      source && destination
        ? Math.max(leastReceived, Math.min(destination.quantity, cleanSum([source.quantity, -out])))
        : 0;
    shipped.set(site, source ? cleanSum([out, local]) : 0);
    received.set(site, source ? local : -out);
    if (source) {
      check(
        `${name} ships`,
        shipped.get(site)!,
        leastShipped,
        leastShipped === source.quantity ? "supply" : "minimum",
        source.quantity,
        "supply",
      );
    } else if (destination) {
      check(
        `${name} receives`,
        -out,
        leastReceived,
        leastReceived === destination.quantity ? "demand" : "minimum",
        destination.quantity,
        "demand",
      );
    } else if (Math.abs(out) > noiseAt(cleanSum(arriving[site]))) {
      breaches.push(`${name} sends out ${formatNumber(Math.abs(out))} ${out > 0 ? "more" : "less"} than it receives.`);
    }
  });
  for (const { site, throughput } of model.hubs) {
    check(`${model.names[site]} handles`, cleanSum(arriving[site]), -Infinity, "", throughput, "throughput limit");
  }

  const unmet = model.destinations.map(({ site, quantity }) => Math.max(0, quantity - received.get(site)!));
  const { totalCost } = addUp(
    model,
    goalSign(settings),
    shipments,
    model.sources.map(({ site }) => shipped.get(site)!),
    unmet,
  );
  return { breaches, totalCost };
}
