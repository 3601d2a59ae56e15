// What the sheet's own formulas have that the model has not. `known` holds the ranges that the model uses.
import { type Address, overlapsAny, rectAt, shortName } from "../../../base/address";
import { roughValue } from "../../cells/cellKinds";
import type { Doubt } from "../../findings";
import { costsOf, type Draft, plansOf, tablesOf } from "../candidates/draft";
import { Search } from "../recognition";
import { Clues, type Product } from "../view/clues";
import { Kind } from "../view/sheetView";

const SCALED_TOTAL = /^=?([^(+]+\*\s*SUMPRODUCT\(|SUMPRODUCT\([^()]*\)\s*\*)/i;
const DIRECTIONS = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
];

/** A further term of the total that multiplies the costs, or of a total that it is part of. */
export function doubtObjective(clues: Clues, { legs }: Draft, known: readonly Address[]): Doubt[] {
  const tables = [...legs.flatMap(tablesOf), ...known];
  const plans = legs.flatMap(plansOf);
  const totals = legs.flatMap((leg) => clues.productsWithin(costsOf(leg))).map(({ cell }) => cell);
  const isNew = (range: Address): boolean => !overlapsAny(range, tables) && !clues.dependsOn(range, plans);
  const followsPlan = (range: Address): boolean => overlapsAny(range, plans) || clues.dependsOn(range, plans);
  const isTerm = ({ cell, operands }: Product): boolean =>
    overlapsAny(cell, totals) || (operands.some(followsPlan) && clues.areAddedUp(cell, totals));
  const term = clues.products.find((product) => product.operands.some(isNew) && isTerm(product));
  if (!term) return [];
  const message = `The total in ${shortName(term.cell)} also multiplies ${term.operands.map(shortName).join(" by ")}, which is not part of this model. Check whether it matters.`;
  return [{ kind: "unused", cause: "unusedTerm", address: term.cell, message }];
}

/** A rate by which the sheet multiplies its total. It leaves the plan as it is, but not the total. */
export function doubtFactor(clues: Clues, { legs }: Draft): Doubt[] {
  const totals = legs.flatMap((leg) => clues.productsWithin(costsOf(leg)).slice(0, 1));
  const scaled = totals.find(({ cell }) => SCALED_TOTAL.test(clues.formulaAt(cell)));
  if (!scaled) return [];
  const message = `The total in ${shortName(scaled.cell)} is multiplied by a rate, which is not part of this model. Multiply the costs by it to get the same total.`;
  return [{ kind: "unused", cause: "scaledTotal", address: scaled.cell, message }];
}

/** The first sign that holds something computed from the plan to a number that the model does not know. */
export function doubtSigns({ views, clues }: Search, { legs }: Draft, known: readonly Address[]): Doubt[] {
  const plans = legs.flatMap(plansOf);
  for (const view of views.filter(({ sheet }) => plans.some((plan) => plan.sheet === sheet.name))) {
    const addressAt = (row: number, column: number): Address => view.toAddress(rectAt(row, column));
    const followsPlan = (row: number, column: number): boolean => clues.dependsOn(addressAt(row, column), plans);
    const isNewLimit = (row: number, column: number): boolean => {
      if (view.kind(row, column) !== Kind.number || roughValue(view.cell(row, column)) === 0) return false;
      return !overlapsAny(addressAt(row, column), known) && !followsPlan(row, column);
    };
    for (const [row, column] of view.placesOfKind(Kind.sign)) {
      const isRule = ([down, across]: number[]): boolean =>
        isNewLimit(row + down, column + across) && followsPlan(row - down, column - across);
      if (!DIRECTIONS.some(isRule)) continue;
      const address = addressAt(row, column);
      const message = `The sign in ${shortName(address)} sets a limit that is not part of this model. Check whether it matters.`;
      return [{ kind: "unused", cause: "unusedSign", address, message }];
    }
  }
  return [];
}
