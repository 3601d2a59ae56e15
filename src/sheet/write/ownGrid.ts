import { TransportError } from "../../solver/errors";
import { countOf } from "../../solver/phrases";
import type { Plan } from "../../solver/plan";
import { type Cell, keyOf, textOf, transpose } from "../cells";
import { type Layout, placeOfLane } from "../read/layout";
import type { Output } from "./output";

/** The planner's own cells for the plan: their size, and whatever stands above and to the left of them. */
export interface OwnGrid {
  readonly height: number;
  readonly width: number;
  readonly above: readonly Cell[];
  readonly beside: readonly Cell[];
}

/** The plan's numbers, turned and ordered to match the grid's own labels. Nothing else is touched. */
export function ownGridOutput(layout: Layout, plan: Plan, grid: OwnGrid): Output {
  const { area, rows, columns, labelRow, labelColumn, kind } = layout;
  const keysOf = (cells: readonly (Cell | undefined)[]): string[] => cells.map((cell) => keyOf(textOf(cell)));
  const own = {
    down: keysOf(rows.map((row) => area.cells[row][labelColumn])),
    across: keysOf(columns.map((column) => (kind === "list" ? null : area.cells[labelRow]?.[column]))),
  };
  const [above, beside] = [keysOf(grid.above), keysOf(grid.beside)];
  const span = (lines: readonly number[]): number => lines.at(-1)! - lines[0] + 1;
  const sameNames = (mine: string[], theirs: string[]): boolean =>
    !mine.includes("") && new Set(mine).size === mine.length && mine.every((key) => theirs.includes(key));
  const fits = (height: number, width: number): boolean =>
    [rows.length, span(rows)].includes(height) && [columns.length, span(columns)].includes(width);

  const labelsTurn =
    (sameNames(own.down, above) || sameNames(own.across, beside)) &&
    !sameNames(own.down, beside) &&
    !sameNames(own.across, above);
  const turned = fits(grid.width, grid.height) && (labelsTurn || !fits(grid.height, grid.width));
  const [height, width] = turned ? [grid.width, grid.height] : [grid.height, grid.width];
  if (!fits(height, width)) {
    throw new TransportError(
      "invalid",
      `The plan cells have ${countOf(grid.height, "row")} and ${countOf(grid.width, "column")}, but the plan has ${rows.length} and ${columns.length}. Select only the cells for the quantities, without labels or totals.`,
    );
  }
  const placesOf = (lines: readonly number[], size: number, mine: string[], theirs: string[]): number[] => {
    if (sameNames(mine, theirs)) return mine.map((key) => theirs.indexOf(key));
    const places = lines.map((line, index) => (size === lines.length ? index : line - lines[0]));
    const misplaced = mine.find((key, index) => key !== "" && theirs.includes(key) && theirs[places[index]] !== key);
    if (misplaced !== undefined)
      throw new TransportError(
        "invalid",
        `The plan cells have the label "${misplaced}" in another place than the costs, and not all labels match. Use the same labels for both.`,
      );
    return places;
  };
  const [down, across] = [
    placesOf(rows, height, own.down, turned ? above : beside),
    placesOf(columns, width, own.across, turned ? beside : above),
  ];

  const cells = Array.from({ length: height }, () => new Array<number | null>(width).fill(null));
  for (const row of down) for (const column of across) cells[row][column] = 0;
  for (const { lane, quantity } of plan.shipments) {
    const [row, column] = placeOfLane(layout, lane);
    cells[down[row]][across[column]] = quantity;
  }
  return { cells: turned ? transpose(cells) : cells, looks: [] };
}
