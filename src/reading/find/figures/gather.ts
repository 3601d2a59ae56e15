// Gathers every strip that may say something of a group of sites: margins, lists, and captioned strips that stand alone.
import { type Address, heightOf, overlap, overlapsAny, sizeOf, widthOf } from "../../../base/address";
import { numbersUpTo, textOf } from "../../cells/cells";
import { isMarginCaption, quantityLeaning } from "../../words/captions";
import { matchNames } from "../../words/names";
import { Search } from "../recognition";
import { extentOf, type Grid, type GridAxis } from "../tables/grid";
import { Kind, SheetView } from "../view/sheetView";
import { cellAt, countOn, kindAt, onLine, type Strip } from "../view/strips";
import { type FigureStrip, isSameStrip, loneFigures } from "./figures";
import { findNameRuns } from "./nameRuns";
import { findFigures } from "./walk";

/** The grids and lists that are known to belong to a model. */
export interface Tables {
  readonly costs: readonly Address[];
  readonly all: readonly Address[];
}

const MOST_CAPTIONS = 200;

/** The strips beside a grid. They go by position or, given `siteNames`, by the grid's labels. */
export function marginsOf(
  { clues }: Search,
  grid: Grid,
  axis: GridAxis,
  stand: "costs" | "grid",
  tables: readonly Address[],
  siteNames?: readonly string[],
): FigureStrip[] {
  const { edge, farLine, labels, sites } = axis;
  const labelLines = labels?.strips.map(({ line }) => line);
  const others = tables.filter((table) => !overlap(table, grid.address));
  const totals = axis.asides.map((line) => (labels ? textOf(cellAt(labels.strips[0], line)) : ""));
  const names =
    siteNames && labels ? { strip: labels.strips[0], sites: matchNames(siteNames, labels.names), totals } : undefined;
  const walk = {
    clues,
    edge,
    farLine,
    labelLines,
    stand,
    names,
    tables: others,
    sites: names?.sites ?? numbersUpTo(sites.length),
  };
  // A site with two lines may have its quantity on either.
  const edges =
    axis.costLine === undefined ? [edge] : [edge, { ...edge, places: edge.places.map((place) => place + 1) }];
  return edges.flatMap((each) => findFigures({ ...walk, edge: each }));
}

/** The strips beside every list of these sites on one sheet. `outside` holds names that are no such list. */
export function listedOn(
  search: Search,
  view: SheetView,
  sites: readonly string[],
  wanted: readonly number[],
  tables: Tables,
  outside: readonly Address[],
): FigureStrip[] {
  const { clues } = search;
  const others = search.plainGridsOn(view).filter(({ address }) => !overlapsAny(address, tables.all));
  const all = [...tables.all, ...others.map(({ address }) => address)];
  const foreign = others.filter(({ address }) => clues.isInAnotherTotal(address, tables.all)).map(extentOf);
  return findNameRuns(view, sites, wanted, [...outside, ...foreign, ...search.laneEndsOn(view)]).flatMap((names) =>
    findFigures({
      clues,
      edge: names.strip,
      farLine: names.strip.line,
      sites: names.sites,
      names,
      stand: "list",
      tables: all,
      costs: tables.costs,
    }),
  );
}

/** Strips of the right length that are known only by a caption or a defined name. */
export function standingAlone(
  { clues }: Search,
  view: SheetView,
  length: number,
  mayHaveNames: boolean,
): FigureStrip[] {
  const found: FigureStrip[] = [];
  const add = (vertical: boolean, line: number, first: number, heading: string): void => {
    const strip: Strip = { view, vertical, line, places: numbersUpTo(length, first) };
    const fits = countOn(strip, Kind.number) === length && kindAt(strip, first + length) !== Kind.number;
    const hasNames = countOn(onLine(strip, line - 1), Kind.word) === length;
    const touchesGrid = [-1, -2].every((step) => countOn(onLine(strip, line + step), Kind.number, Kind.mark) > 0);
    if (!fits || quantityLeaning(heading) === 0 || (hasNames && !mayHaveNames) || touchesGrid) return;
    found.push(loneFigures({ strip, sites: numbersUpTo(length), heading, stand: "alone", touching: false }));
  };
  for (const { name, address } of clues.namedRanges) {
    const rect = view.toRect(address);
    if (!rect || sizeOf(rect) !== length) continue;
    if (widthOf(rect) === 1) add(true, rect.left, rect.top, name);
    else if (heightOf(rect) === 1) add(false, rect.top, rect.left, name);
  }
  let captions = 0;
  for (const [row, column] of view.placesOfKind(Kind.word)) {
    if (!isMarginCaption(view.cell(row, column))) continue;
    if (++captions > MOST_CAPTIONS) break;
    add(true, column, row + 1, textOf(view.cell(row, column)));
    add(false, row, column + 1, textOf(view.cell(row, column)));
  }
  return found;
}

/** The first sighting of each strip. */
export function distinctFigures(all: readonly FigureStrip[]): FigureStrip[] {
  const kept: FigureStrip[] = [];
  for (const figures of all) if (!kept.some((other) => isSameStrip(other, figures))) kept.push(figures);
  return kept;
}
