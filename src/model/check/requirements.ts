// What each figure of supply and demand asks of a plan.
import type { Model, Terminal } from "../model";
import { optionOf, type Options, type Rule } from "../options";
import { UNLIMITED } from "../rules";
import { countProducts } from "./ledger";
import { WRITTEN_RELATIVE } from "./tolerances";
import { matchProducts } from "./volume";

/** Plain sums of many figures, and the rounding of an engine, can be out by this share of a total. */
const CLOSE_TOTALS = 1e-9;

/** The sources or the destinations, and what their figures mean. */
export class Side {
  /** `rules` are by product. `passedThrough` are the sites at which a figure of 0 only lists a hub. */
  constructor(
    readonly figure: "supply" | "demand",
    readonly terminals: readonly Terminal[],
    private readonly rules: readonly Rule[],
    private readonly passedThrough?: ReadonlySet<number>,
  ) {}

  ruleOf({ product = 0 }: Terminal): Rule {
    return this.rules[product];
  }

  least(terminal: Terminal): number {
    return this.ruleOf(terminal) === "atmost" ? terminal.minimum : terminal.quantity;
  }

  most(terminal: Terminal): number {
    const { site, quantity } = terminal;
    const rule = this.ruleOf(terminal);
    if (rule === "atleast") return quantity === 0 && this.passedThrough?.has(site) ? 0 : Infinity;
    return rule === "atmost" && quantity >= UNLIMITED ? Infinity : quantity;
  }
}

export interface Requirements {
  readonly supply: Side;
  readonly demand: Side;
  /** What must be delivered in all, where figures for several products together leave open who goes short. */
  readonly volume?: number;
}

/**
 * Where the options state no rule, the lesser total moves in full, product by product.
 * `isNarrowlyShort` decides for a product whose two totals are too close to tell apart.
 */
export function requirementsOf(
  model: Model,
  options: Options,
  isNarrowlyShort: (product: number) => boolean,
): Requirements {
  const { sources, destinations, ends } = model;
  const forAll = (rule: Rule): Rule[] => new Array<Rule>(countProducts(model)).fill(rule);
  if (options.ship || options.receive) {
    const side = (figure: Side["figure"], terminals: readonly Terminal[], rule: Rule, others?: Int32Array): Side =>
      new Side(figure, terminals, forAll(rule), rule === "atleast" ? new Set(others) : undefined);
    return {
      supply: side("supply", sources, optionOf(options, "ship"), ends?.to),
      demand: side("demand", destinations, optionOf(options, "receive"), ends?.from),
    };
  }
  const isPooled = ({ product, quantity }: Terminal): boolean => product === undefined && quantity > 0;
  if (model.products && (sources.some(isPooled) || destinations.some(isPooled))) {
    const { matched, demanded } = matchProducts(model);
    const isEnough = matched >= demanded * (1 - WRITTEN_RELATIVE);
    return {
      supply: new Side("supply", sources, forAll("atmost")),
      demand: new Side("demand", destinations, forAll(isEnough ? "exactly" : "atmost")),
      volume: isEnough ? undefined : matched,
    };
  }
  const supplied = totalsByProduct(model, sources);
  const shortages = Array.from(totalsByProduct(model, destinations), (demanded, product) => {
    const isClose = Math.abs(supplied[product] - demanded) <= CLOSE_TOTALS * demanded;
    return isClose ? isNarrowlyShort(product) : supplied[product] < demanded;
  });
  const ship = shortages.map((isShort): Rule => (isShort ? "exactly" : "atmost"));
  const receive = shortages.map((isShort): Rule => (isShort ? "atmost" : "exactly"));
  return { supply: new Side("supply", sources, ship), demand: new Side("demand", destinations, receive) };
}

function totalsByProduct(model: Model, terminals: readonly Terminal[]): Float64Array {
  const totals = new Float64Array(countProducts(model));
  for (const { product = 0, quantity } of terminals) totals[product] += quantity;
  return totals;
}
