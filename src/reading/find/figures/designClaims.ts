// Quantities that no one strip gives: those of depots with no capacity, and those with a strip for each product.
import { UNLIMITED } from "../../../model/rules";
import { nearlyEqual } from "../../cells/cellKinds";
import { textOf } from "../../cells/cells";
import { SURE, weigh, WEIGHT } from "../../evidence";
import { quantityLeaning } from "../../words/captions";
import { clarityOf, mentions } from "../../words/heading";
import { productsAmong } from "../../words/products";
import type { Clues } from "../view/clues";
import { addressOf, cellAt } from "../view/strips";
import { type Claim, coverageOf, type SideSearch } from "./claims";
import { type FigureStrip, isSameStrip, valuesOf } from "./figures";

export interface Pair {
  readonly sent: Claim;
  readonly received: Claim;
}

/** A fixed cost that the sheet merely adds up is paid whatever the plan. */
export function isMerelyAdded(clues: Clues, { strip }: FigureStrip): boolean {
  return clues.totalsUsing(addressOf(strip)).length > 0 && !clues.isMultiplied(addressOf(strip));
}

export function isPaidIfOpen(clues: Clues, figures: FigureStrip): boolean {
  return clarityOf(figures.heading, "fixedCost", "supply") === "plain" && !isMerelyAdded(clues, figures);
}

/** For want of any supply, the sources' fixed costs stand for one with no limit. */
export function unlimitedClaims(clues: Clues, { figures, required }: SideSearch): Claim[] {
  const charges = figures.filter((each) => isPaidIfOpen(clues, each) && coverageOf(each, required, valuesOf(each)));
  const hasCapacities = figures.some(({ heading }) => quantityLeaning(heading) > 0 && !mentions(heading, "cost"));
  if (required.length < 2 || charges.length === 0 || hasCapacities) return [];
  const quantities = new Map(required.map((site) => [site, UNLIMITED]));
  return [{ figures: charges[0], weight: SURE, holds: "fixedCost", required, quantities, total: UNLIMITED }];
}

/** A supply and a demand under the same products. Given a `pair` of plain quantities, they must add up to those, or be within a capacity. */
export function productPair(supply: SideSearch, demand: SideSearch, pair: Pair | undefined): Pair | undefined {
  const [stocks, orders] = [supply, demand].map(listsOf);
  for (const stock of stocks) {
    for (const order of orders.filter((each) => !isSameStrip(each[0], stock[0]))) {
      const [stocked, wanted] = [stock, order].map((list) => list.map(({ heading }) => heading));
      const products = productsAmong(stocked, wanted);
      if (products.size === 0) continue;
      const sent = productClaim(supply, stock, products, pair?.sent);
      const received = productClaim(demand, order, products, pair?.received);
      if (sent && received && Math.max(sent.weight, received.weight) >= SURE) return { sent, received };
    }
  }
  return undefined;
}

/** The lists of a side's sites that have several strips. */
function listsOf({ figures, required }: SideSearch): (readonly FigureStrip[])[] {
  const isList = (each: FigureStrip): boolean =>
    each.stand === "list" && each.siblings.length > 1 && coverageOf(each, required, valuesOf(each)) !== null;
  return [...new Set(figures.filter(isList).map(({ siblings }) => siblings))];
}

function productClaim(
  { side, required }: SideSearch,
  list: readonly FigureStrip[],
  names: ReadonlySet<string>,
  plain: Claim | undefined,
): Claim | undefined {
  const products = list.filter(({ heading }) => names.has(heading));
  const values = products.map(valuesOf);
  const quantities = new Map(
    required.map((site) => [site, values.reduce((sum, each) => sum + (each.get(site) ?? 0), 0)]),
  );
  const addsUp = [...quantities].every(([site, quantity]) => nearlyEqual(quantity, plain?.quantities.get(site) ?? 0));
  const isCapacity = side === "supply" && mentions(plain?.figures.heading, "capacity");
  if (plain && !addsUp && !isCapacity && !products.includes(plain.figures)) return undefined;
  const leaning = (side === "supply" ? 1 : -1) * leaningOf(products[0]);
  const weight =
    WEIGHT.fair + weigh([leaning > 0, WEIGHT.strong], [leaning < 0, -WEIGHT.fair], [addsUp, WEIGHT.strong]);
  const total = [...quantities.values()].reduce((sum, quantity) => sum + quantity, 0);
  return { figures: products[0], products, weight, holds: side, required, quantities, total };
}

/** From the list's corner, a title over it, or the name of its sheet. */
function leaningOf({ strip, names }: FigureStrip): number {
  const [first] = strip.places;
  const strips = names ? [names.strip, strip] : [strip];
  const above = [1, 2, 3].flatMap((step) => strips.map((each) => textOf(cellAt(each, first - step))));
  return [...above, strip.view.sheet.name].map(quantityLeaning).find(Boolean) ?? 0;
}
