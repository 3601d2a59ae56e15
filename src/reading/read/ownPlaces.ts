// Where each lane is among the planner's own cells for the plan.
import { lastOf } from "../../base/collections";
import { TransportError } from "../../base/errors";
import { countOf } from "../../base/phrases";
import { type Cell, textOf } from "../cells/cells";
import { matchNames } from "../words/names";
import type { Layout } from "./layout";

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
    throw new TransportError(
      "invalid",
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
      throw new TransportError(
        "invalid",
        `The plan cells have the label "${misplaced}" in another place than the costs, and not all labels match. Use the same labels for both.`,
      );
    return places;
  };
  const down = placesOf(rows, height, own.down, turned ? above : beside);
  const across = placesOf(columns, width, own.across, turned ? beside : above);
  return { turned, height, width, down, across };
}
