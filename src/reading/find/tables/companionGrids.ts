// Other grids over the same lanes as the costs: the planner's own plan, lane limits, or rival costs.
import { type Address, contains, overlapsAny } from "../../../base/address";
import { nearlyEqual, roughValue } from "../../cells/cellKinds";
import { transpose } from "../../cells/cells";
import { weigh, WEIGHT } from "../../evidence";
import { isTelling } from "../../words/captions";
import { meaningOf } from "../../words/heading";
import { matchNames } from "../../words/names";
import { Search } from "../recognition";
import { Clues, type Product } from "../view/clues";
import { Kind } from "../view/sheetView";
import {
  cellsOf,
  type Grid,
  type GridAxis,
  hasTwoLinesEach,
  holdsPrices,
  isPlan,
  isTruncated,
  likeliestOfEachBlock,
  shareCells,
} from "./grid";

/** What a grid over the lanes of the costs can add to them. */
export const LANE_TERMS = ["minimum", "capacity", "fixedCost", "minimumIfUsed"] as const;
export type LaneTerm = (typeof LANE_TERMS)[number];

export interface Twin {
  readonly grid: Grid;
  /** A "derived" grid is computed from a plan, or the costs are computed from it. */
  readonly role: "plan" | LaneTerm | "copy" | "derived" | "other";
  /** Whether its rows are the columns of the costs. */
  readonly turned: boolean;
  /** For the rows and the columns of the costs: whether its labels name the same sites. */
  readonly named: readonly [boolean, boolean];
}

export function sameSites(a: GridAxis, b: GridAxis): boolean {
  if (!a.labels || !b.labels || a.sites.length !== b.sites.length) return false;
  const ours = a.labels.names;
  const theirs = b.labels.names;
  if (ours.every((name, index) => name === theirs[index])) return true;
  return new Set(matchNames(ours, theirs).filter((site) => site >= 0)).size === a.sites.length;
}

/** Whether a grid that was cut short has the very labels of the costs, and so was cut at a margin. */
function hasSameLabels(grid: Grid, costs: Grid): boolean {
  return grid.axes.every(({ labels }, index) => labels?.names.join() === costs.axes[index].labels?.names.join());
}

/** A grid that is known to be over the same lanes, before its role is. */
type Likeness = Omit<Twin, "role"> & { readonly multiplied: boolean };

export function findTwins(search: Search, costs: Grid): Twin[] {
  const { clues } = search;
  const partners = clues.productsWithin(costs.address).map(({ operands }) => operands[1]);
  const likenesses = search
    .gridsFrom(costs.view)
    .filter((grid) => mayBeTwin(clues, grid, costs))
    .flatMap((grid) => likenessOf(clues, grid, costs, partners) ?? []);
  const weightOf = ({ grid, multiplied, named }: Likeness): number =>
    weigh(
      [multiplied, WEIGHT.decisive],
      [grid.view === costs.view, WEIGHT.strong],
      [clues.solverModelChanging(grid.address), WEIGHT.fair],
      ...named.map((each) => [each, WEIGHT.hint] as const),
    );
  const twins = likeliestOfEachBlock(likenesses, ({ grid }) => grid, weightOf);
  const plans = twins.filter((twin) => isPlanOf(twin, costs)).map(({ grid }) => grid.address);
  const roleOf = (twin: Likeness): Twin["role"] => {
    const { address } = twin.grid;
    const otherPlans = plans.filter((plan) => plan !== address);
    if (clues.dependsOn(address, otherPlans) || clues.dependsOn(costs.address, [address])) return "derived";
    if (isCopy(twin, costs)) return "copy";
    return limitOf(twin.grid) ?? (isPlanOf(twin, costs) ? "plan" : "other");
  };
  return twins.map((twin) => ({ grid: twin.grid, turned: twin.turned, named: twin.named, role: roleOf(twin) }));
}

function hasSameSize(grid: Grid, costs: Grid, turned: boolean): boolean {
  return costs.axes.every((axis, index) => axis.sites.length === grid.axes[turned ? 1 - index : index].sites.length);
}

function mayBeTwin(clues: Clues, grid: Grid, costs: Grid): boolean {
  if (!hasSameSize(grid, costs, false) && !hasSameSize(grid, costs, true)) return false;
  if (shareCells(grid, costs) || grid.view.count(grid.body, Kind.word) > 1) return false;
  if (isTruncated(grid) && !clues.isMultiplied(grid.address) && !hasSameLabels(grid, costs)) return false;
  const pairsItWithOthers = ({ operands }: Product): boolean =>
    overlapsAny(grid.address, operands) && !overlapsAny(costs.address, operands);
  return grid.view === costs.view || !clues.products.some(pairsItWithOthers);
}

/** Labels, a formula or its place must tie it to the costs. `partners` are the ranges that they are multiplied by. */
function likenessOf(clues: Clues, grid: Grid, costs: Grid, partners: readonly Address[]): Likeness | null {
  const namesFit = (turned: boolean): [boolean, boolean] => [
    sameSites(costs.axes[0], grid.axes[Number(turned)]),
    sameSites(costs.axes[1], grid.axes[Number(!turned)]),
  ];
  const turned = !namesFit(false).every(Boolean) && namesFit(true).every(Boolean);
  const named = namesFit(turned);
  const liesAlike = hasSameSize(grid, costs, false);
  const isPartner = partners.some((partner) => contains(grid.address, partner));
  const multiplied = liesAlike && (isPartner || isOtherHalf(grid, costs));
  const isOwnPlan = liesAlike && grid.view === costs.view && isFreePlan(clues, grid, named.some(Boolean));
  return named.every(Boolean) || multiplied || isOwnPlan ? { grid, turned, named, multiplied } : null;
}

/** A plan whose labels are abbreviated belongs to the costs on its sheet, unless a formula pairs it with others. */
function isFreePlan(clues: Clues, grid: Grid, sharesLabels: boolean): boolean {
  if (!isPlan(grid) || isTruncated(grid)) return false;
  if (clues.products.some(({ operands }) => overlapsAny(grid.address, operands))) return false;
  return sharesLabels || hasTwoLinesEach(grid) || clues.solverModelChanging(grid.address) !== undefined;
}

/** Whether its lines alternate with those of the costs. */
function isOtherHalf({ view, axes }: Grid, costs: Grid): boolean {
  return (
    view === costs.view &&
    costs.axes.some(({ costLine, edge }, index) => {
      const startsAlike =
        axes[index].edge.places[0] === edge.places[0] && axes[1 - index].sites[0] === costs.axes[1 - index].sites[0];
      return costLine !== undefined && axes[index].costLine === 1 - costLine && startsAlike;
    })
  );
}

function isPlanOf({ grid, multiplied }: Likeness, costs: Grid): boolean {
  return grid.asPlan + weigh([multiplied && grid.asPlan > costs.asPlan, WEIGHT.strong]) >= WEIGHT.strong;
}

/** A title counts for a limit only if all of it is understood. */
export function limitOf(grid: Grid): LaneTerm | null {
  if (grid.asPlan >= WEIGHT.decisive) return null;
  const terms = holdsPrices(grid) ? (["fixedCost"] as const) : LANE_TERMS;
  const meanings = grid.titles.filter(isTelling).map((title) => meaningOf(title, "lanes"));
  return (
    terms.find((limit) => meanings.some((meaning) => meaning?.attribute === limit && meaning.clarity === "plain")) ??
    null
  );
}

function isCopy({ grid, turned }: Omit<Twin, "role">, costs: Grid): boolean {
  const theirs = turned ? transpose(cellsOf(grid)) : cellsOf(grid);
  return cellsOf(costs).every((row, down) =>
    row.every((cell, across) => nearlyEqual(roughValue(cell), roughValue(theirs[down][across]))),
  );
}
