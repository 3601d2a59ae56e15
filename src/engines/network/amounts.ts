import { commonScale, powerOfTenBelow, snap, total } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { formatNumber, shorten } from "../../base/phrases";
import { laneFrom, laneTo, type Model, NO_LANE, type Terminal } from "../../model/model";
import type { Options } from "../../model/options";
import { findOpenEnds, type OpenEnds, type Rules, rulesForTotals, statedRules } from "../../model/rules";
import {
  capFigures,
  type Figures,
  figuresOf,
  findStandIn,
  listsOf,
  shrink,
  shrinkFigures,
  sizeOf,
  type StandIn,
} from "./figures";

const LARGEST_TOTAL = 2 ** 52;
const ROUNDED_TOTAL = 1e15;
const NONE_STRANDED: ReadonlySet<Terminal> = new Set();

interface Precision {
  /** Units to one of the user's. */
  readonly scale: number;
  /** How many units rounding may have cost; 0 when the quantities are exact. */
  readonly noise: number;
}

/** A model's quantities in whole units, in which all flows are exact. */
export interface Amounts extends Precision {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** Total supply less total demand. */
  readonly surplus: number;
  /** Those of the options, or else those that the totals suggest. */
  readonly rules: Rules;
  readonly open: OpenEnds;
  /** What the units count in place of quantities such as 1e30, if anything. */
  readonly standIn: StandIn | null;
  /** Sources and destinations that are too small to count, and that no route can serve. */
  readonly stranded: ReadonlySet<Terminal>;
}

export function toUnits({ scale, standIn }: Amounts, quantity: number): number {
  return Math.round((standIn ? shrink(standIn, quantity) : quantity) * scale);
}

export function fromUnits(amounts: Amounts, units: number): number {
  const { scale, standIn } = amounts;
  if (!standIn || units === Infinity) return unscale(amounts, units);
  const unitsOfVast = Math.round(standIn.value * scale);
  const times = Math.round(units / unitsOfVast);
  return times * standIn.vast + unscale(amounts, units - times * unitsOfVast);
}

function unscale({ scale, noise }: Amounts, units: number): number {
  return noise === 0 ? units / scale : snap(units / scale, noise / scale);
}

/** Refuses a model whose small quantities would be lost beside its large ones. */
export function measureAmounts(model: Model, options: Options): Amounts {
  const amounts = countAmounts(model, options);
  const lost = findLostQuantity(model, amounts);
  if (!lost) return amounts;
  throw invalid(
    `The quantity ${formatNumber(lost.quantity)} of ${shorten(model.names[lost.site])} is too small beside the largest ones to be counted in 15 digits. Replace stand-ins for "unlimited" with realistic quantities.`,
  );
}

/** As `measureAmounts`, but refuses nothing. */
export function countAmounts(model: Model, options: Options): Amounts {
  const stated = statedRules(options);
  const open = findOpenEnds(model, stated);
  let figures = figuresOf(model, options, open);
  let precision = precisionOf(figures);
  if (precision.noise > 0) {
    figures = capFigures(figures, open);
    precision = precisionOf(figures);
  }
  const standIn = findLostQuantity(model, precision) ? usableStandIn(figures) : null;
  if (standIn) {
    figures = shrinkFigures(figures, standIn);
    precision = precisionOf(figures);
  }

  const supply = scaled(figures.supply, precision.scale);
  const demand = scaled(figures.demand, precision.scale);
  const surplus = evenOut(supply, demand, precision.noise);
  const stranded = precision.noise === 0 ? NONE_STRANDED : findStranded(model, open, precision.noise / precision.scale);
  const rules = stated ?? rulesForTotals(surplus);
  return { scale: precision.scale, noise: precision.noise, supply, demand, surplus, rules, open, standIn, stranded };
}

function scaled(quantities: Float64Array, scale: number): Float64Array {
  const units = new Float64Array(quantities.length);
  for (let index = 0; index < units.length; index++) units[index] = Math.round(quantities[index] * scale);
  return units;
}

/** Vast quantities of very different sizes can leave no digits even for the stand-in. */
function usableStandIn(figures: Figures): StandIn | null {
  const standIn = findStandIn(figures);
  return standIn && standIn.value >= smallestCounted(precisionOf(shrinkFigures(figures, standIn))) ? standIn : null;
}

function smallestCounted({ noise, scale }: Precision): number {
  return (1000 * noise) / scale;
}

function precisionOf(figures: Figures): Precision {
  const size = sizeOf(figures);
  const scale = commonScale(listsOf(figures), LARGEST_TOTAL / size);
  if (scale > 0) return { scale, noise: 0 };
  return { scale: powerOfTenBelow(ROUNDED_TOTAL / size), noise: Math.max(20, figures.siteMinimums.length) };
}

/** Totals that differ by rounding alone are made equal, so that they get no dummy line. Returns the surplus. */
function evenOut(supply: Float64Array, demand: Float64Array, noise: number): number {
  const gap = total(supply) - total(demand);
  if (gap === 0 || Math.abs(gap) > noise) return gap;
  const short = gap > 0 ? demand : supply;
  short[short.indexOf(short.reduce((most, units) => Math.max(most, units)))] += Math.abs(gap);
  return 0;
}

function findLostQuantity({ sources, destinations }: Model, precision: Precision): Terminal | undefined {
  if (precision.noise === 0) return undefined;
  const smallest = smallestCounted(precision);
  return [...sources, ...destinations].find(({ quantity }) => quantity > 1e-6 && quantity < smallest);
}

/**
 * The sources and destinations with a quantity of at most `faint` that no route joins to the other side. A quantity
 * such as 1e-7 beside 1e9 is below what the units can count, and it matters only where no route could serve it.
 */
function findStranded(model: Model, open: OpenEnds, faint: number): Set<Terminal> {
  // What a formula leaves of a difference that should be 0 has all 17 digits, and is no quantity.
  const isFaint = ({ quantity }: Terminal): boolean =>
    quantity > 0 && quantity <= faint && Number(quantity.toPrecision(12)) === quantity;
  const strandedOf = (side: readonly Terminal[], forwards: boolean): Terminal[] => {
    const suspects = side.filter(isFaint);
    if (suspects.length === 0) return [];
    const opposite = forwards ? model.sources : model.destinations;
    const isOpen = forwards ? open.supply : open.demand;
    const starts = opposite.filter(({ quantity }, index) => quantity > 0 || isOpen[index]);
    const reached = reach(model, starts, forwards);
    return suspects.filter(({ site }) => !reached.has(site));
  };
  return new Set([...strandedOf(model.sources, false), ...strandedOf(model.destinations, true)]);
}

/** The sites that lanes lead to from the starts or, unless `forwards`, that they lead from. */
function reach(model: Model, starts: readonly Terminal[], forwards: boolean): Set<number> {
  const shut = new Set(model.hubs.filter(({ throughput }) => throughput === 0).map(({ site }) => site));
  const nextSites = model.names.map((): number[] => []);
  model.cost.forEach((cost, lane) => {
    const from = laneFrom(model, lane);
    const to = laneTo(model, lane);
    if (cost === NO_LANE || model.capacity?.[lane] === 0 || shut.has(to)) return;
    if (forwards) nextSites[from].push(to);
    else nextSites[to].push(from);
  });
  const reached = new Set(starts.map(({ site }) => site));
  for (const site of reached) for (const next of nextSites[site]) reached.add(next);
  return reached;
}
