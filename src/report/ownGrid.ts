import { heightOf, type Rect, union, widthOf } from "../base/address";
import { laneLoads, type Plan } from "../model/plan";
import { transpose } from "../reading/cells/cells";
import { laneCount, type Layout, placeOfLane } from "../reading/read/layout";
import { findOwnPlaces, type OwnGrid } from "../reading/read/ownPlan";
import type { Content, Output } from "./output";

/** The plan's numbers, turned and ordered to match the grid's own labels. Nothing else is touched. */
export function ownGridOutput(layout: Layout, plan: Plan, grid: OwnGrid): Output {
  const { firstLane } = layout;
  const { turned, height, width, down, across } = findOwnPlaces(layout, grid);
  const cells = Array.from({ length: height }, () => new Array<number | null>(width).fill(null));
  for (const row of down) for (const column of across) cells[row][column] = 0;
  for (const { lane, quantity } of laneLoads(plan)) {
    if (lane < firstLane || lane >= firstLane + laneCount(layout)) continue;
    const [row, column] = placeOfLane(layout, lane - firstLane);
    cells[down[row]][across[column]] = quantity;
  }
  return { cells: turned ? transpose(cells) : cells, looks: [] };
}

/** Several outputs on one sheet as one, which leaves the cells between them alone. */
export function joinOutputs(parts: readonly { readonly output: Output; readonly rect: Rect }[]): {
  output: Output;
  rect: Rect;
} {
  if (parts.length === 1) return parts[0];
  const rect = parts.map((part) => part.rect).reduce(union);
  const cells = Array.from({ length: heightOf(rect) }, () => new Array<Content>(widthOf(rect)).fill(null));
  for (const { output, rect: own } of parts) {
    output.cells.forEach((line, row) =>
      line.forEach((content, column) => (cells[own.top - rect.top + row][own.left - rect.left + column] ??= content)),
    );
  }
  return { output: { cells, looks: [] }, rect };
}
