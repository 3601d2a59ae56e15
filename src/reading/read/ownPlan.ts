import { invalid } from "../../base/errors";
import { shorten } from "../../base/phrases";
import { rectAt, shortName } from "../cells/address";
import { isNumeric, roughValue } from "../cells/cellKinds";
import { type Area, isBlank, isNoLaneMark, textOf } from "../cells/cells";
import { matchNames } from "../words/names";
import { laneCount, type Layout, placeOfLane } from "./layout";
import { findOwnPlaces, type OwnGrid } from "./ownPlaces";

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
