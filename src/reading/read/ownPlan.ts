// The planner's own cells for the plan: where each lane is among them, and the plan that they hold.
import { rectAt, shortName } from "../../base/address";
import { lastOf } from "../../base/collections";
import { invalid } from "../../base/errors";
import { countOf, shorten } from "../../base/phrases";
import { isNumeric, roughValue } from "../cells/cellKinds";
import { type Area, type Cell, isBlank, isNoLaneMark, textOf } from "../cells/cells";
import { matchNames } from "../words/names";
import { laneCount, type Layout, placeOfLane } from "./layout";

/** The planner's own cells for one leg's plan, with what they hold. */
export interface OwnCells extends OwnGrid, Area {}

/** By lane, the plan that is in the sheet. `grids` go with `layouts`. Null while the cells hold no plan. */
export function readOwnPlan(layouts: readonly Layout[], grids: readonly OwnCells[]): Float64Array | null {
  const holdsQuantity = ({ cells }: OwnCells): boolean => cells.some((row) => row.some(roughValue));
  layouts.forEach((layout, leg) => refuseStrangeLabel(layout, grids[leg]));
  if (!grids.some(holdsQuantity)) return null;
  const quantities = new Float64Array(layouts.reduce((sum, layout) => sum + laneCount(layout), 0));
  layouts.forEach((layout, leg) => {
    const { turned, down, across } = findOwnPlaces(layout, grids[leg]);
    for (let lane = 0; lane < laneCount(layout); lane++) {
      const [row, column] = placeOfLane(layout, lane);
      quantities[layout.firstLane + lane] = turned
        ? quantityAt(grids[leg], across[column], down[row])
        : quantityAt(grids[leg], down[row], across[column]);
    }
  });
  return quantities;
}

/** Where the plan's labels are the costs' but for some, its lines for those may be another site's. */
function refuseStrangeLabel({ rowLabels, columnLabels }: Layout, { above, beside }: OwnGrid): void {
  for (const cells of [above, beside]) {
    const theirs = cells.map(textOf).filter(Boolean);
    const matches = [rowLabels, columnLabels].map((mine) => ({ mine, sites: matchNames(mine, theirs) }));
    const counts = matches.map(({ sites }) => sites.filter((site) => site >= 0).length);
    const { mine, sites } = matches[counts[0] >= counts[1] ? 0 : 1];
    const lacking = mine.find((_, site) => !sites.includes(site));
    if (lacking === undefined || 2 * Math.max(...counts) < mine.length) continue;
    const other = theirs[sites.indexOf(-1)];
    const instead = other === undefined ? "" : `, and one for "${shorten(other)}"`;
    throw invalid(
      `The plan cells have no line for "${shorten(lacking)}"${instead}. Give them the labels of the costs.`,
    );
  }
}

function quantityAt({ cells, address }: OwnCells, row: number, column: number): number {
  const cell = cells[row][column];
  if (isNumeric(cell)) return roughValue(cell);
  if (isBlank(cell) || isNoLaneMark(cell)) return 0;
  const name = address ? shortName(rectAt(address.top + row, address.left + column)) : "A plan cell";
  throw invalid(`${name} holds "${shorten(textOf(cell))}", which is no quantity. Type a number, or leave it blank.`);
}

/** The planner's own cells for the plan: their size, and whatever stands above and to the left of them. */
export interface OwnGrid {
  readonly height: number;
  readonly width: number;
  readonly above: readonly Cell[];
  readonly beside: readonly Cell[];
}

export interface OwnPlaces {
  /** Whether the plan's rows are the columns of the costs. The rest speaks of the plan as if turned back. */
  readonly turned: boolean;
  readonly height: number;
  readonly width: number;
  /** By row and by column of the layout, its line in the plan. */
  readonly down: readonly number[];
  readonly across: readonly number[];
}

/** Goes by the grid's own labels where they match, and else by position. */
export function findOwnPlaces(layout: Layout, grid: OwnGrid): OwnPlaces {
  const { rows, columns } = layout;
  const own = {
    down: rows.map((_, row) => layout.rowLabels[row] ?? ""),
    across: columns.map((_, column) => layout.columnLabels[column] ?? ""),
  };
  const above = grid.above.map(textOf);
  const beside = grid.beside.map(textOf);
  const span = (lines: readonly number[]): number => lastOf(lines) - lines[0] + 1;
  /** For each of the costs' labels, where the plan has it, or −1. */
  const placesBy = (mine: string[], theirs: string[]): number[] => {
    const sites = matchNames(mine, theirs);
    return mine.map((_, site) => sites.indexOf(site));
  };
  const sameNames = (mine: string[], theirs: string[]): boolean => !placesBy(mine, theirs).includes(-1);
  const fits = (height: number, width: number): boolean =>
    [rows.length, span(rows)].includes(height) && [columns.length, span(columns)].includes(width);

  const labelsTurn =
    (sameNames(own.down, above) || sameNames(own.across, beside)) &&
    !sameNames(own.down, beside) &&
    !sameNames(own.across, above);
  const turned = fits(grid.width, grid.height) && (labelsTurn || !fits(grid.height, grid.width));
  const [height, width] = turned ? [grid.width, grid.height] : [grid.height, grid.width];
  if (!fits(height, width)) {
    throw invalid(
      `The plan cells have ${countOf(grid.height, "row")} and ${countOf(grid.width, "column")}, but the plan has ${rows.length} and ${columns.length}. Select only the cells for the quantities, without labels or totals.`,
    );
  }
  const placesOf = (lines: readonly number[], size: number, mine: string[], theirs: string[]): number[] => {
    if (sameNames(mine, theirs)) return placesBy(mine, theirs);
    const places = lines.map((line, index) => (size === lines.length ? index : line - lines[0]));
    const misplaced = mine.find(
      (label, index) => label !== "" && theirs.includes(label) && theirs[places[index]] !== label,
    );
    if (misplaced !== undefined)
      throw invalid(
        `The plan cells have the label "${misplaced}" in another place than the costs, and not all labels match. Use the same labels for both.`,
      );
    return places;
  };
  const down = placesOf(rows, height, own.down, turned ? above : beside);
  const across = placesOf(columns, width, own.across, turned ? beside : above);
  return { turned, height, width, down, across };
}
