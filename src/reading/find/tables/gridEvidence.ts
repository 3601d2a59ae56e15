// Weighs the evidence that a grid is a plan, and that it is a table of costs.
import { roughValue } from "../../cells/cellKinds";
import { cornerLeaning } from "../../describe/gridFit";
import { weigh, WEIGHT } from "../../evidence";
import { isCornerCaption, siteLeaning } from "../../words/captions";
import { Clues } from "../view/clues";
import { Kind } from "../view/sheetView";
import { cellAt, countOn, formulasOn, onLine } from "../view/strips";
import {
  cellsOf,
  cornerOf,
  type Grid,
  type GridAxis,
  type GridShape,
  hasTwoLinesEach,
  holdsDistances,
  titled,
} from "./grid";
import { looksLikeNumbering } from "./gridLabels";

const MOST_LINES_SAMPLED = 30;

export function weighAsCosts(grid: GridShape, clues: Clues): number {
  const [down, across] = grid.axes;
  const weighAxis = ({ labels, namedOff }: GridAxis): number =>
    weigh([labels, labels?.numeric ? WEIGHT.hint : WEIGHT.fair]) - WEIGHT.fair * namedOff;
  const ofContents = weigh(
    [titled(grid, "cost", "profit", "score"), WEIGHT.fair],
    [holdsDistances(grid), WEIGHT.hint],
    [isMultiplied(grid, clues), WEIGHT.decisive],
    [includesNumbering(down, across) || includesNumbering(across, down), -WEIGHT.strong],
  );
  return weighAxis(down) + weighAxis(across) + ofContents;
}

/** Whether the grid has taken its own numbering for costs. */
function includesNumbering({ labels, edge }: GridAxis, crossing: GridAxis): boolean {
  const counts =
    !labels && edge.places.length > 1 && countOn(edge, Kind.number) === edge.places.length && looksLikeNumbering(edge);
  return counts && (edge.places.length > 2 || isCornerCaption(crossing.labels?.names[0] ?? null));
}

/** An interleaved table is multiplied line by line. */
function isMultiplied({ address, axes }: GridShape, clues: Clues): boolean {
  if (!hasTwoLinesEach({ axes })) return clues.isMultiplied(address);
  return [
    { ...address, bottom: address.top },
    { ...address, right: address.left },
  ].some((line) => clues.isMultiplied(line));
}

export function weighAsPlan(grid: GridShape, clues: Clues): number {
  const rows = cellsOf(grid, MOST_LINES_SAMPLED);
  const sample = rows.flat();
  const zeros = sample.filter((cell) => cell === 0).length;
  const blanks = sample.filter((cell) => cell === null).length;
  const hasHalves = hasTwoLinesEach(grid);
  // In a grid from every site to every site, the diagonal is zero.
  const diagonal = rows.filter((row, index) => row[index] === 0).length;
  const isNodeGrid = diagonal > 2 && diagonal === rows.length && zeros === diagonal;
  const isSparse = 4 * (hasHalves ? zeros + blanks : zeros) >= sample.length && !isNodeGrid;
  // Solver models often start from a grid of ones.
  const isUniform =
    sample.every((cell) => cell === sample[0]) || sample.every((cell) => [0, 1].includes(roughValue(cell)));
  const isPriced = titled(grid, "cost", "profit", "score", "distance");
  const saysPlan = !isPriced && !hasHalves && titled(grid, "plan") && !titled(grid, "capacity", "minimum", "maximum");
  // "Distribution plan" is also the title of many a table of costs.
  const hasIdleLanes = 5 * (zeros + blanks) >= sample.length;
  const firstCell = { ...grid.address, bottom: grid.address.top, right: grid.address.left };
  return weigh(
    [clues.solverModelChanging(hasHalves ? firstCell : grid.address), 2 * WEIGHT.decisive],
    [zeros + blanks === sample.length, WEIGHT.decisive],
    [isUniform, WEIGHT.fair],
    [isSparse, WEIGHT.fair],
    ...grid.axes.map((axis) => [isTotalled(axis), WEIGHT.fair] as const),
    [isPriced, -WEIGHT.fair],
    [saysPlan, hasIdleLanes ? WEIGHT.strong : WEIGHT.hint],
    [!isPriced && titled(grid, "quantity", "assignment"), WEIGHT.hint],
  );
}

/** Whether formulas beside it add up its lines. A SUMPRODUCT of two ranges prices them instead. */
function isTotalled({ edge, farLine, sites }: GridAxis): boolean {
  return [edge.line - 1, farLine + 1, farLine + 2].some((line) => {
    const strip = { ...onLine(edge, line), places: sites };
    return 2 * countOn(strip, Kind.total) > sites.length && !/SUMPRODUCT\(.*[,*]/i.test(formulasOn(strip)[0]);
  });
}

/** Above 0 if the labels, the banners over them or the corner say that the rows are the sources. */
export function labelLeaning(grid: Grid): number {
  const [down, across] = grid.axes.map(({ labels }) => {
    if (!labels) return 0;
    const [strip] = labels.strips;
    const first = strip.places[0];
    const own = [labels.names[0], labels.names.at(-1)].map(siteLeaning);
    const banner =
      siteLeaning(cellAt(onLine(strip, strip.line - 1), first)) ||
      (strip.vertical ? siteLeaning(cellAt(strip, first - 1)) : 0);
    return WEIGHT.hint * ((own[0] === own[1] ? own[0] : 0) + banner);
  });
  return down - across + WEIGHT.fair * cornerLeaning(cornerOf(grid));
}
