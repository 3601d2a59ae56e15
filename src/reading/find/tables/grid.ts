// A block of a sheet as a grid: of costs, of a plan, or of limits.
import { type Address, overlap, type Rect, sameRect, type SheetAddress, sizeOf, union } from "../../../base/address";
import type { Cell } from "../../cells/cells";
import { WEIGHT } from "../../evidence";
import { mentions } from "../../words/heading";
import type { Term } from "../../words/lexicon";
import { Kind, SheetView } from "../view/sheetView";
import { rectOf, type Strip } from "../view/strips";
import type { BlockCut } from "./cuts";
import type { Labels } from "./gridLabels";

/** A grid's rows, or its columns. */
export interface GridAxis extends BlockCut {
  /** Runs along the sites, in the grid's first crossing line. */
  readonly edge: Strip;
  /** The grid's last crossing line. */
  readonly farLine: number;
  readonly labels: Labels | null;
}

export interface Grid {
  readonly view: SheetView;
  readonly body: Rect;
  readonly address: SheetAddress;
  /** The rows, then the columns. */
  readonly axes: readonly [GridAxis, GridAxis];
  readonly titles: readonly string[];
  /** The evidence that it is a plan. */
  readonly asPlan: number;
  /** The evidence that it is a table of costs, before any quantities are looked for. */
  readonly weight: number;
}

export type GridShape = Omit<Grid, "asPlan" | "weight">;

export interface LabelledAxis extends GridAxis {
  readonly labels: Labels;
}

export interface LabelledGrid extends Grid {
  readonly axes: readonly [LabelledAxis, LabelledAxis];
}

/** Whether each site has a line of costs and a line of the plan. */
export function hasTwoLinesEach({ axes }: Pick<Grid, "axes">): boolean {
  return axes.some(({ costLine }) => costLine !== undefined);
}

/** Whether a line with a site's name was left out of it. */
export function isTruncated({ axes }: Grid): boolean {
  return axes.some(({ namedOff }) => namedOff > 0);
}

export function isWholeAndLabelled(grid: Grid): grid is LabelledGrid {
  return grid.axes.every(({ labels }) => labels) && !isTruncated(grid) && !hasTwoLinesEach(grid);
}

/** The evidence that it is a grid at all, of costs or of a plan. */
function weightAsAnyGrid({ weight, asPlan }: Grid): number {
  return weight + Math.max(0, asPlan);
}

/** Where its labels meet. */
export function cornerOf({ view, axes: [down, across] }: Grid): Cell {
  return view.cell(across.edge.line - 1, down.edge.line - 1);
}

export function titled({ titles }: Pick<Grid, "titles">, ...terms: Term[]): boolean {
  return titles.some((title) => mentions(title, ...terms));
}

export function holdsPrices(table: Pick<Grid, "titles">): boolean {
  return titled(table, "cost", "profit");
}

export function holdsDistances(table: Pick<Grid, "titles">): boolean {
  return titled(table, "distance", "time") && !holdsPrices(table);
}

/** Its cells, row by row. `most` limits how many rows and columns. */
export function cellsOf({ view, axes: [down, across] }: GridShape, most: number = Infinity): Cell[][] {
  return down.sites.slice(0, most).map((row) => across.sites.slice(0, most).map((column) => view.cell(row, column)));
}

export function isPlan({ asPlan }: Grid): boolean {
  return asPlan >= WEIGHT.strong;
}

/** A few words among the numbers are bad cells, which the reader will name. More are something else. */
export function isMostlyNumbers({ view, body }: Grid): boolean {
  const words = view.count(body, Kind.word);
  return view.count(body, Kind.number) > words && words <= (view.squeezed ? 0 : 1 + sizeOf(body) / 10);
}

/** The grid with its labels, and with both lines of a site that has two. */
export function extentOf({ view, axes }: Grid): Address {
  const [down, across] = axes;
  const whole = { top: across.edge.line, left: down.edge.line, bottom: across.farLine, right: down.farLine };
  return view.toAddress(axes.flatMap(({ labels }) => labels?.strips.map(rectOf) ?? []).reduce(union, whole));
}

/** Whether two grids are readings of the same cells. The two halves of an interleaved table are not. */
export function shareCells(a: Grid, b: Grid): boolean {
  const areHalves = a.axes.some(
    ({ costLine }, index) => costLine !== undefined && b.axes[index].costLine === 1 - costLine,
  );
  return sameRect(a.body, b.body) ? a.view.sheet === b.view.sheet : overlap(a.address, b.address) && !areHalves;
}

/** The likeliest reading of each block. */
export function distinctGrids<Each extends Grid>(grids: readonly Each[]): Each[] {
  return likeliestOfEachBlock(grids, (grid) => grid, weightAsAnyGrid);
}

export function likeliestOfEachBlock<Item>(
  items: readonly Item[],
  gridOf: (item: Item) => Grid,
  weightOf: (item: Item) => number,
): Item[] {
  const sizeOfGrid = (item: Item): number => sizeOf(gridOf(item).body);
  const ranked = [...items].sort((a, b) => weightOf(b) - weightOf(a) || sizeOfGrid(b) - sizeOfGrid(a));
  const kept: Item[] = [];
  for (const item of ranked) if (!kept.some((other) => shareCells(gridOf(other), gridOf(item)))) kept.push(item);
  return kept;
}
