import { commonScale, powerOfTenBelow, snap } from "./decimals";
import { TransportError } from "./errors";
import type { Model, Terminal } from "./model";
import { formatNumber, shorten } from "./phrases";

const LARGEST_TOTAL = 2 ** 52;
const ROUNDED_TOTAL = 1e15;

/** A model's quantities in whole units, in which all flows are exact. */
export interface Amounts {
  /** Units to one of the user's. */
  readonly scale: number;
  /** How many units rounding may have cost; 0 when the quantities are exact. */
  readonly noise: number;
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** Total supply less total demand. */
  readonly surplus: number;
}

export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export function toUnits(amounts: Pick<Amounts, "scale">, quantity: number): number {
  return Math.round(quantity * amounts.scale);
}

export function fromUnits(amounts: Amounts, units: number): number {
  return amounts.noise === 0 ? units / amounts.scale : snap(units / amounts.scale, amounts.noise / amounts.scale);
}

export function measureAmounts(model: Model): Amounts {
  const terminals = [...model.sources, ...model.destinations];
  const limits = [
    terminals.map((terminal) => terminal.minimum),
    model.hubs.map((hub) => hub.throughput),
    model.capacity ?? [],
    model.minimum ?? [],
  ];
  let [supply, demand] = [model.sources, model.destinations].map((side) =>
    Float64Array.from(side, (terminal) => terminal.quantity),
  );
  const size = (): number => Math.max(total(supply), total(demand), total(model.minimum ?? []));
  const exactScale = (): number => commonScale([supply, demand, ...limits], LARGEST_TOTAL / size());

  let scale = exactScale();
  if (scale === 0) {
    // A quantity such as 1e30 means "unlimited". Capping it changes no plan and frees digits for the rest.
    const cap = 2 * Math.max(Math.min(total(supply), total(demand)), total(limits[0]), total(model.minimum ?? [])) || 1;
    [supply, demand] = [supply, demand].map((side) => side.map((quantity) => Math.min(quantity, cap)));
    scale = exactScale();
  }
  const noise = scale > 0 ? 0 : Math.max(20, terminals.length);
  scale ||= powerOfTenBelow(ROUNDED_TOTAL / size());
  refuseLostQuantities(model, terminals, (1000 * noise) / scale);

  [supply, demand] = [supply, demand].map((side) => side.map((quantity) => toUnits({ scale }, quantity)));
  const gap = total(supply) - total(demand);
  if (gap === 0 || Math.abs(gap) > noise) return { scale, noise, supply, demand, surplus: gap };
  // Totals that differ by rounding alone are equal, and must not get a dummy line.
  const short = gap > 0 ? demand : supply;
  short[short.indexOf(short.reduce((most, units) => Math.max(most, units)))] += Math.abs(gap);
  return { scale, noise, supply, demand, surplus: 0 };
}

function refuseLostQuantities(model: Model, terminals: readonly Terminal[], smallest: number): void {
  const lost = terminals.find(({ quantity }) => quantity > 1e-6 && quantity < smallest);
  if (!lost) return;
  throw new TransportError(
    "invalid",
    `The quantity ${formatNumber(lost.quantity)} of ${shorten(model.names[lost.site])} is too small beside the largest ones to be counted in 15 digits. Replace stand-ins for "unlimited" with realistic quantities.`,
  );
}
