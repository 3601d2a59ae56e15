// A planner's own plan: its total, and each rule that it breaks as a sentence.
import { cleanSum, noNegativeZero, powerOfTenBelow, total } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { formatNumber } from "../../base/phrases";
import { laneName, type Model, type Terminal } from "../model";
import type { Options } from "../options";
import { type Breach, findBreaches, type Trial } from "./breaches";
import { costsOf, countProducts, type LaneLoad, ledgerOf, type LocalLoad, restsOf, trafficOf } from "./ledger";
import { type Requirements, requirementsOf, type Side } from "./requirements";
import { ownPlanTolerance, SOLVER_ABSOLUTE, WRITTEN_RELATIVE } from "./tolerances";

/** A step that is this many times the noise is seldom met by chance. */
const COARSE = 1000;

export interface Audit {
  /** Each limit that the plan breaks, as a sentence. */
  readonly breaches: readonly string[];
  /** Leaves out what moves on missing lanes. */
  readonly totalCost: number;
}

interface OwnPlan {
  /** By lane. */
  readonly quantities: Float64Array;
  /** Splits the quantities, by product and lane. It is needed for lanes that carry several products. */
  readonly byProduct?: readonly Float64Array[];
}

/** What an audit has to be told, because it takes an engine to find it out. */
export interface ModelFacts {
  /** The factor that makes the model's quantities whole. */
  readonly scale: number;
  /** Whether the model is a plain network, which needs no search. */
  readonly isNetwork: boolean;
  /** How much of its supply and of its demand a network can move at most. Null if it has no plan at all. */
  readonly mostThatCanShip: () => Readonly<Record<Side["figure"], number>> | null;
}

export function auditOwnPlan(model: Model, options: Options, plan: OwnPlan, facts: ModelFacts): Audit {
  const { isNetwork, scale } = facts;
  const largest = plan.quantities.reduce((most, quantity) => Math.max(most, Math.abs(quantity)), 0);
  const noise = SOLVER_ABSOLUTE * (isNetwork ? Math.min(1, largest) : 1);
  const lanes = splitByProduct(model, plan)
    .map((load) => ({ ...load, quantity: withoutNoise(load.quantity, noise, scale) }))
    .filter(({ quantity }) => quantity !== 0);
  const requirements = requirementsOf(model, options, (product) => isNarrowlyShort(model, product));
  const local = servedLocally(model, options, requirements, lanes, isNetwork);
  const ledger = ledgerOf(model, { lanes, local }, true);
  const trial = { model, options, requirements, ledger, tolerance: ownPlanTolerance(noise) };
  const found = findBreaches(trial);
  const breaches = isNetwork
    ? [...byLaneAndSite(model, found), ...ofPartialVolume(trial, facts)]
    : found.map(({ sentence }) => sentence);
  // A demand of 17 digits is met by its first 15.
  const unmet = restsOf(model.destinations, ledger.received).map((rest, row) =>
    rest > WRITTEN_RELATIVE * ledger.received[row] ? rest : 0,
  );
  return { breaches, totalCost: costsOf(model, options, ledger, ledger.shipped, unmet).totalCost };
}

function splitByProduct(model: Model, { quantities, byProduct }: OwnPlan): LaneLoad[] {
  const loads: LaneLoad[] = [];
  quantities.forEach((quantity, lane) => {
    byProduct?.forEach((ofProduct, product) => {
      if (ofProduct[lane] !== 0) loads.push({ lane, product, quantity: ofProduct[lane] });
    });
    if (byProduct || quantity === 0) return;
    const product = model.products ? (model.products.ofLane?.[lane] ?? -1) : 0;
    if (product < 0)
      throw invalid(
        `${laneName(model, lane)} can carry several products, so its total is not enough. Give the plan a column for each product, as TP.SOLVE does.`,
      );
    loads.push({ lane, product, quantity });
  });
  return loads;
}

/**
 * Takes 50.0000036 for 50, and 0.3333333 for a third if the model counts in thirds. Only steps far coarser than
 * the noise count, because some fine decimal lies near any value, and rounding a third to one adds an error.
 */
function withoutNoise(quantity: number, noise: number, modelScale: number): number {
  const finest = 1 / (COARSE * noise);
  for (const scale of [powerOfTenBelow(2 * finest), ...(modelScale <= finest ? [modelScale] : [])]) {
    const round = Math.round(quantity * scale) / scale;
    if (Math.abs(round - quantity) <= noise) return noNegativeZero(round);
  }
  return quantity;
}

/** Figures of 1e30 on both sides cancel, and whole figures are exact. Only fractions bring noise. */
function isNarrowlyShort({ sources, destinations }: Model, wanted: number): boolean {
  const figuresOf = (terminals: readonly Terminal[], sign: number): number[] =>
    terminals.filter(({ product = 0 }) => product === wanted).map(({ quantity }) => sign * quantity);
  const figures = [...figuresOf(sources, 1), ...figuresOf(destinations, -1)];
  const vastSurplus = cleanSum(figures.filter((figure) => !isCountable(figure)));
  const fractions = total(figures.filter((figure) => !Number.isInteger(figure)).map(Math.abs));
  return vastSurplus + cleanSum(figures.filter(isCountable)) < (-WRITTEN_RELATIVE * fractions) / 2;
}

function isCountable(figure: number): boolean {
  return Math.abs(figure) < Number.MAX_SAFE_INTEGER;
}

/** No lane shows what a site with both supply and demand gives itself, so the plan is read in the site's favour. */
function servedLocally(
  model: Model,
  { partial = false }: Options,
  requirements: Requirements,
  lanes: readonly LaneLoad[],
  isNetwork: boolean,
): LocalLoad[] {
  const products = countProducts(model);
  const { outflows } = trafficOf(model, lanes, true);
  const rowsAt = new Map<number, SiteRows>(model.sources.map(({ site }) => [site, { sources: [], destinations: [] }]));
  for (const source of model.sources) rowsAt.get(source.site)?.sources.push(source);
  for (const destination of model.destinations) rowsAt.get(destination.site)?.destinations.push(destination);
  const local: LocalLoad[] = [];
  // What earlier products have taken of a figure for all products together.
  const taken = new Map<Terminal, number>();
  const take = (row: Terminal, quantity: number): unknown => taken.set(row, (taken.get(row) ?? 0) + quantity);
  for (const [site, rows] of rowsAt) {
    for (let product = 0; product < products; product++) {
      const isAbout = (row: Terminal): boolean => (row.product ?? product) === product;
      const sources = rows.sources.filter(isAbout);
      const destinations = rows.destinations.filter(isAbout);
      if (sources.length === 0 || destinations.length === 0) continue;
      const out = outflows[site * products + product];
      const spare = sources.map((row) => requirements.supply.most(row) - (taken.get(row) ?? 0) - out);
      const wanted = destinations.map((row) => row.quantity - (taken.get(row) ?? 0));
      const quantity = isNetwork
        ? asFarAsItPays(requirements, sources[0], destinations[0], out, partial)
        : Math.max(0, -out, Math.min(...spare, ...wanted));
      for (const row of sources) take(row, out + quantity);
      for (const row of destinations) take(row, quantity);
      local.push({ site, product, quantity });
    }
  }
  return local;
}

interface SiteRows {
  readonly sources: Terminal[];
  readonly destinations: Terminal[];
}

/**
 * A site of a network serves itself as far as the rules ask, and further if that pays. `out` is what its lanes take
 * away.
 */
function asFarAsItPays(
  { supply, demand }: Requirements,
  source: Terminal,
  destination: Terminal,
  out: number,
  isPartial: boolean,
): number {
  const ceiling = supply.most(source);
  const most = Math.min(demand.most(destination), ceiling < Infinity ? cleanSum([ceiling, -out]) : Infinity);
  const isOptional = demand.ruleOf(destination) === "atmost";
  const pays = (isOptional ? destination.penalty : 0) > source.unitCost;
  const asked = Math.max(isOptional ? 0 : destination.quantity, cleanSum([supply.least(source), -out]));
  const wanted = pays && most < Infinity ? most : asked;
  return Math.max(isPartial ? destination.minimum : demand.least(destination), Math.min(wanted, most));
}

/** The audit of a network goes lane by lane and then site by site, and says one thing of each. */
function byLaneAndSite(model: Model, breaches: readonly Breach[]): string[] {
  const firstSite = model.cost.length;
  const firstOther = firstSite + model.names.length;
  const sentences = new Map<number, string>();
  breaches.forEach(({ sentence, asShortOfMinimum, lane, site }, index) => {
    const place = lane ?? (site === undefined ? firstOther + index : firstSite + site);
    if (!sentences.has(place)) sentences.set(place, asShortOfMinimum ?? sentence);
  });
  return [...sentences].sort(([a], [b]) => a - b).map(([, sentence]) => sentence);
}

/** `partial` excuses only what cannot get through. */
function ofPartialVolume({ options, requirements, ledger, tolerance }: Trial, facts: ModelFacts): string[] {
  const sides = [
    { side: requirements.demand, moved: ledger.received },
    { side: requirements.supply, moved: ledger.shipped },
  ];
  const behind = sides.filter(({ side, moved }) =>
    side.terminals.some((terminal, row) => side.ruleOf(terminal) !== "atmost" && moved[row] < terminal.quantity),
  );
  const most = options.partial && behind.length > 0 && facts.mostThatCanShip();
  if (!most) return [];
  for (const { side, moved } of behind) {
    const { figure, terminals } = side;
    const done = cleanSum(terminals.map(({ quantity }, row) => Math.min(moved[row], quantity)));
    if (done >= most[figure] - terminals.length * tolerance.ofNetwork(0) - tolerance.ofNetwork(most[figure])) continue;
    return [
      `The plan ships ${formatNumber(done)} of the ${figure}, but ${formatNumber(cleanSum([most[figure], -done]))} more could ship. The option "partial" excuses only what cannot get through.`,
    ];
  }
  return [];
}
