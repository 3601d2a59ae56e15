// Grids over the model's lanes, or over some of its sites, that are not used.
import { heightOf, overlapsAny, shortName, widthOf } from "../../../base/address";
import { shorten } from "../../../base/phrases";
import { nearlyEqual, roughSum } from "../../cells/cellKinds";
import { textOf, transpose } from "../../cells/cells";
import { WEIGHT } from "../../evidence";
import type { Alternative, Doubt } from "../../findings";
import { mendForRate } from "../../read/units";
import { mentions } from "../../words/heading";
import { looseKey } from "../../words/names";
import { choicesOf, type Draft, type GridLeg, stripsBesideQuantities, tablesOf } from "../candidates/draft";
import { labelledGrids } from "../candidates/legChains";
import { quantitiesOf } from "../figures/choice";
import { hasOwnQuantities } from "../figures/gridFigures";
import { Search } from "../recognition";
import { sameSites, type Twin } from "../tables/companionGrids";
import {
  cellsOf,
  cornerOf,
  type Grid,
  holdsDistances,
  holdsPrices,
  type LabelledAxis,
  type LabelledGrid,
  titled,
} from "../tables/grid";
import { describeLimit } from "./describeLegs";

const MOST_GRIDS = 3;

export function doubtOtherGrids(search: Search, draft: Draft): Doubt[] {
  const legs = draft.legs.filter((leg) => leg.kind === "grid");
  if (legs.length === 0) return [];
  const unused = (grid: Grid, what: string): Doubt => ({
    kind: "unused",
    cause: "unusedGrid",
    address: grid.address,
    message: `${shortName(grid.address)} ${what}, and is not used. Check what it holds.`,
  });
  const twins = legs.flatMap((leg, index) =>
    leg.twins
      .filter((twin) => isUnexplained(search, draft, leg, twin))
      .map((twin) => ({ ...unused(twin.grid, "has a number for each lane"), readings: asLimits(twin, index) })),
  );
  const costs = legs.map(({ grid }) => grid);
  const neighbours = labelledGrids(search, costs[0].view)
    .map(({ grid }) => grid)
    .filter((grid) => isSpare(search, draft, costs, grid) && mayPriceLanes(search, costs, grid));
  return [...twins, ...neighbours.map((grid) => unused(grid, "prices lanes of the same sites"))].slice(0, MOST_GRIDS);
}

/** A title that gives the costs for another unit than the quantities. The reader sees only the corner. */
export function doubtTitles(draft: Draft): Doubt[] {
  const quantities = choicesOf(draft).map(({ chosen }) => chosen.figures.heading);
  return draft.legs.flatMap((leg): Doubt | [] => {
    if (leg.kind === "list") return [];
    const { titles, address } = leg.grid;
    const corner = textOf(cornerOf(leg.grid));
    const title = titles.find((each) => mentions(each, "cost", "money") && mendForRate(each, quantities));
    if (title === undefined || mendForRate(corner, quantities)) return [];
    const message = `${shortName(address)} is titled "${shorten(title)}", but the quantities are in another unit. ${mendForRate(title, quantities)}`;
    return { kind: "unused", cause: "otherUnit", subject: title, address, message };
  });
}

function asLimits(twin: Twin, leg: number): Alternative[] {
  const name = shortName(twin.grid.address);
  return [
    { title: `${name} is the most on each lane`, ...describeLimit(twin, "capacity", leg) },
    { title: `${name} is the least on each lane`, ...describeLimit(twin, "minimum", leg) },
  ];
}

/** Whether a grid on the model's sheet is neither part of this model nor of another. */
function isSpare(search: Search, draft: Draft, costs: readonly Grid[], grid: LabelledGrid): boolean {
  const { clues } = search;
  const used = draft.legs.flatMap(tablesOf);
  if (grid.view !== costs[0].view || Math.min(heightOf(grid.body), widthOf(grid.body)) === 1) return false;
  if (overlapsAny(grid.address, [...used, ...stripsBesideQuantities(draft)])) return false;
  if (costs.some(({ address }) => clues.dependsOn(address, [grid.address]))) return false;
  if (hasOwnQuantities(search, grid)) return false;
  const ownNames = new Set(
    costs.flatMap(({ axes }) => axes.flatMap(({ labels }) => labels?.names.map(looseKey) ?? [])),
  );
  const hasOwnNames = ({ labels }: LabelledAxis): boolean => labels.names.every((name) => ownNames.has(looseKey(name)));
  return !clues.isInAnotherTotal(grid.address, used) || grid.axes.some(hasOwnNames);
}

function mayPriceLanes({ clues }: Search, costs: readonly Grid[], grid: LabelledGrid): boolean {
  const isMultiplied = clues.isMultiplied(grid.address);
  if (holdsDistances(grid) && !isMultiplied && !costs.every(holdsDistances)) return false;
  const shared = grid.axes.filter((axis) => costs.some(({ axes }) => axes.some((own) => sameSites(own, axis))));
  if (shared.every(({ labels }) => labels.numeric)) return false;
  return holdsPrices(grid) || isMultiplied || shared.length === 2;
}

function isUnexplained(search: Search, draft: Draft, leg: GridLeg, twin: Twin): boolean {
  const { grid, role } = twin;
  if (role === "capacity" || role === "minimum") return leg.twins.find((other) => other.role === role) !== twin;
  if (role !== "other" || (holdsDistances(grid) && (holdsPrices(leg.grid) || leg.grid.weight >= WEIGHT.decisive)))
    return false;
  if (grid.view !== leg.grid.view && !titled(grid, "capacity", "minimum", "maximum", "fixedCost")) return false;
  return !hasOwnQuantities(search, grid) && !isPlanByItsSums(grid, draft);
}

/** A plan that was pasted as values has no formulas to give it away, but its lines add up to the quantities. */
function isPlanByItsSums(grid: Grid, draft: Draft): boolean {
  const rows = cellsOf(grid);
  const sorted = (values: number[]): number[] => values.sort((a, b) => a - b);
  const sides = choicesOf(draft).map((choice) => sorted(quantitiesOf(choice)));
  const isSide = (sums: readonly number[]): boolean =>
    sides.some((side) => side.length === sums.length && sums.every((sum, index) => nearlyEqual(sum, side[index])));
  return [rows, transpose(rows)].some((lines) => isSide(sorted(lines.map(roughSum))));
}
