// Gathers the strips that may hold the quantities of a grid's rows, or of its columns.
import { type Address, overlap } from "../../../base/address";
import { nearlyEqual, roughSum, roughValue } from "../../cells/cellKinds";
import { numbersUpTo, transpose } from "../../cells/cells";
import { mentions } from "../../words/heading";
import { Search } from "../recognition";
import type { Twin } from "../tables/companionGrids";
import { cellsOf, extentOf, type Grid, type GridAxis } from "../tables/grid";
import { SheetView } from "../view/sheetView";
import { addressOf, cellAt, cellsOn, onLine } from "../view/strips";
import { hasSureClaim, type SideSearch } from "./claims";
import type { FigureStrip } from "./figures";
import { distinctFigures, listedOn, marginsOf, standingAlone } from "./gather";

export type AxisSearch = Omit<SideSearch, "side">;

/** `index` is 0 for the rows, and 1 for the columns. */
export function searchAlong(search: Search, grid: Grid, index: number, twins: readonly Twin[]): AxisSearch {
  const { sites } = grid.axes[index];
  const required = numbersUpTo(sites.length);
  const outsideGrid = (all: readonly FigureStrip[]): FigureStrip[] =>
    distinctFigures(all).filter(({ strip }) => !overlap(addressOf(strip), grid.address));
  const isSure = (figures: readonly FigureStrip[]): boolean =>
    hasSureClaim(search.clues, { required, figures, home: grid.view });
  const along = new AxisGatherer(search, grid, index, twins);
  const besideRivals = along.besideTwins(twins.filter(({ role }) => role === "other"));
  const besideOwn = along.besideTwins(twins.filter(({ role }) => role !== "other"));

  let figures = outsideGrid([...along.margins(), ...besideOwn, ...along.listed()]);
  // Another table of costs has margins of its own, which count here only for want of any. So do strips that stand alone.
  if (!isSure(figures)) {
    if (isSure(besideRivals)) figures = distinctFigures([...figures, ...besideRivals]);
    else figures = outsideGrid([...figures, ...along.alone(figures.length === 0)]);
  }
  return { required, figures, home: grid.view, planned: plannedTotals(twins, index) };
}

class AxisGatherer {
  private readonly axis: GridAxis;
  /** The labels, if they tell the sites apart. */
  private readonly names: readonly string[] | undefined;
  /** Numbers are poor labels: any list may count from 1. */
  private readonly hasWordNames: boolean;
  private readonly tables: readonly Address[];
  private readonly donors: readonly SheetView[];

  constructor(
    private readonly search: Search,
    private readonly grid: Grid,
    private readonly index: number,
    private readonly twins: readonly Twin[],
  ) {
    this.axis = grid.axes[index];
    const { labels, sites } = this.axis;
    const areDistinct = labels !== null && new Set(labels.names).size === sites.length;
    this.names = areDistinct ? labels.names : undefined;
    this.hasWordNames = areDistinct && !labels.numeric;
    this.tables = [grid.address, ...twins.map((twin) => twin.grid.address)];
    this.donors = search.donorsFor(grid.view, [grid.address]);
  }

  /** Without the grid's own totals, as a plan or a table of sales has. */
  margins(): FigureStrip[] {
    const isOwnTotal = ({ heading, strip }: FigureStrip): boolean =>
      mentions(heading, "total") && addsUp(this.grid, this.index, cellsOn(strip).map(roughValue));
    return marginsOf(this.search, this.grid, this.axis, "costs", this.tables).filter((each) => !isOwnTotal(each));
  }

  besideTwins(twins: readonly Twin[]): FigureStrip[] {
    return twins.flatMap(({ grid: twin, turned, named }) => {
      if (overlap(extentOf(this.grid), twin.address) || !this.donors.includes(twin.view)) return [];
      const theirs = twin.axes[turned ? 1 - this.index : this.index];
      const labels = named[this.index] ? theirs.labels : null;
      const isInOrder = !labels || labels.names.every((name, site) => name === this.axis.labels?.names[site]);
      const goesByName = labels?.strips.length === 1 && (this.hasWordNames || !isInOrder);
      const names = goesByName ? this.names : undefined;
      return names || isInOrder ? marginsOf(this.search, twin, theirs, "grid", this.tables, names) : [];
    });
  }

  listed(): FigureStrip[] {
    const { search, grid, names } = this;
    if (!names) return [];
    // One list may name both sides. The other side's sites come after this one's.
    const opposite = (grid.axes[1 - this.index].labels?.names ?? []).filter((name) => !names.includes(name));
    const tables = { costs: [], all: this.tables };
    const extents = [grid, ...this.twins.map((twin) => twin.grid)].map(extentOf);
    const saysWhat = ({ heading, bounds }: FigureStrip): boolean =>
      bounds !== undefined || mentions(heading, "supply", "demand", "capacity", "order", "cost");
    return this.donors
      .flatMap((view) => listedOn(search, view, [...names, ...opposite], numbersUpTo(names.length), tables, extents))
      .filter((figures) => this.hasWordNames || saysWhat(figures));
  }

  /** `elsewhere` also looks on other sheets, if they hold plain data. */
  alone(elsewhere: boolean): FigureStrip[] {
    const isPlainData = ({ sheet }: SheetView): boolean => !sheet.formulas?.some((row) => row?.some(Boolean));
    return this.donors
      .filter((view) => view === this.grid.view || (elsewhere && isPlainData(view)))
      .flatMap((view) => standingAlone(this.search, view, this.axis.sites.length, !this.hasWordNames));
  }
}

/** What the plan in the sheet adds up to along the rows (index 0) or the columns of the costs. */
function plannedTotals(twins: readonly Twin[], index: number): number[] | undefined {
  const plan = twins.find(({ role }) => role === "plan");
  if (!plan) return undefined;
  const rows = cellsOf(plan.grid);
  return ((index === 0) === plan.turned ? transpose(rows) : rows).map(roughSum);
}

/** Whether these are the totals of a grid's rows (index 0) or columns. */
export function addsUp(grid: Grid, index: number, totals: readonly number[]): boolean {
  const { edge, sites } = grid.axes[1 - index];
  const lineSum = (line: number): number => roughSum(sites.map((place) => cellAt(onLine(edge, line), place)));
  return totals.length > 1 && grid.axes[index].sites.every((line, site) => nearlyEqual(totals[site], lineSum(line)));
}

/** A grid with both margins of its own is another model. */
export function hasOwnQuantities(search: Search, grid: Grid): boolean {
  return grid.axes.every((axis) => {
    const figures = marginsOf(search, grid, axis, "costs", []);
    return hasSureClaim(search.clues, { required: [], figures, home: grid.view });
  });
}
