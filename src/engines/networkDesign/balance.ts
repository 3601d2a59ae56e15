// What each supply and demand figure asks for. Where the options do not say, the lesser total moves in full, product by
// product.
import { getOrAdd } from "../../base/collections";
import { cleanSum } from "../../base/decimals";
import { type Model, plainTerminal, type Terminal } from "../../model/model";
import type { Options, Rule } from "../../model/options";
import { findOpenEnds, rulesForTotals, statedRules, UNLIMITED } from "../../model/rules";
import { sumOverSites } from "../../model/tags";
import { solveModel } from "../network/solve";
import { productCount } from "./sites";

export interface Allowance {
  readonly least: number;
  readonly most: number;
}

export interface SiteAllowances {
  /** By source, and by destination. */
  readonly supply: readonly Allowance[];
  readonly demand: readonly Allowance[];
  /** What must be delivered in all, where figures for several products together leave open who goes short. */
  readonly volume?: number;
}

const SAME_TOTAL = 1e-12;

function allowanceOf({ quantity, minimum }: Terminal, rule: Rule, isOpen: boolean = false): Allowance {
  const isEndless = isOpen || (rule === "atmost" && quantity >= UNLIMITED);
  return { least: rule === "atmost" ? minimum : quantity, most: isEndless ? Infinity : quantity };
}

function surplusOf(supply: number, demand: number): number {
  return Math.abs(supply - demand) <= SAME_TOTAL * demand ? 0 : supply - demand;
}

export function balanceOf(model: Model, options: Options): SiteAllowances {
  const { sources, destinations } = model;
  const stated = statedRules(options);
  if (stated) {
    const open = findOpenEnds(model, stated);
    return {
      supply: sources.map((source, index) => allowanceOf(source, stated.ship, open.supply[index])),
      demand: destinations.map((destination, index) => allowanceOf(destination, stated.receive, open.demand[index])),
    };
  }
  const isPooled = ({ product, quantity }: Terminal): boolean => product === undefined && quantity > 0;
  if (model.products && [...sources, ...destinations].some(isPooled)) return pooledBalance(model);

  const rules = Array.from({ length: productCount(model) }, (_, product) => {
    const sumOf = (terminals: readonly Terminal[]): number =>
      cleanSum(terminals.filter((terminal) => (terminal.product ?? 0) === product).map(({ quantity }) => quantity));
    return rulesForTotals(surplusOf(sumOf(sources), sumOf(destinations)));
  });
  return {
    supply: sources.map((source) => allowanceOf(source, rules[source.product ?? 0].ship)),
    demand: destinations.map((destination) => allowanceOf(destination, rules[destination.product ?? 0].receive)),
  };
}

function pooledBalance(model: Model): SiteAllowances {
  const { sources, destinations } = model;
  const volume = mostThatMatches(model);
  const demands = destinations.map(({ quantity }) => quantity);
  const isEnough = surplusOf(volume, sumOverSites(destinations, demands)) >= 0;
  return {
    supply: sources.map((source) => allowanceOf(source, "atmost")),
    demand: destinations.map((destination) => allowanceOf(destination, isEnough ? "exactly" : "atmost")),
    volume: isEnough ? undefined : volume,
  };
}

/**
 * The most that could be delivered if lanes were no obstacle: a flow from the sources, through the products, to the
 * destinations.
 */
function mostThatMatches(model: Model): number {
  const products = productCount(model);
  const lanes: { from: number; to: number; capacity: number; cost: number }[] = [];
  let siteCount = products;
  const side = (terminals: readonly Terminal[], isSupply: boolean): Terminal[] => {
    const bySite = new Map<number, Terminal[]>();
    for (const terminal of terminals) getOrAdd(bySite, terminal.site, () => []).push(terminal);
    return [...bySite.values()].map((rows) => {
      const site = siteCount++;
      const pooled = rows.find(({ product }) => product === undefined);
      for (let product = 0; product < products; product++) {
        const capacity = rows.find((row) => row.product === product)?.quantity ?? (pooled ? Infinity : 0);
        lanes.push(
          isSupply ? { from: site, to: product, capacity, cost: 0 } : { from: product, to: site, capacity, cost: 1 },
        );
      }
      return plainTerminal(site, pooled?.quantity ?? cleanSum(rows.map(({ quantity }) => quantity)));
    });
  };
  const sources = side(model.sources, true);
  const destinations = side(model.destinations, false);
  const matching: Model = {
    names: new Array<string>(siteCount).fill(""),
    sources,
    destinations,
    hubs: [],
    ends: { from: Int32Array.from(lanes, ({ from }) => from), to: Int32Array.from(lanes, ({ to }) => to) },
    cost: Float64Array.from(lanes, ({ cost }) => cost),
    capacity: Float64Array.from(lanes, ({ capacity }) => capacity),
    minimum: null,
  };
  return solveModel(matching, { goal: "max", ship: "atmost", receive: "atmost" }).totalCost;
}
