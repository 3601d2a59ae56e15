// Describes a grid by itself, as one leg of a network: only its labels and captions tell its parts.
import { isBlank, keyOf, textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import type { CostGrid, RangeId } from "../description";
import { axesOf } from "../read/axis";
import { isCornerCaption } from "../words/captions";
import { likelySources } from "./gridFit";
import { axisOf, findTextLabels, type Frame, framesOf } from "./gridFrames";

/** Null if it lacks labels on either side. */
export function describeLabelledGrid(range: RangeId, rows: Lines, sources?: CostGrid["sources"]): CostGrid | null {
  const columns = rows.crossing;
  const text = findTextLabels(rows, columns, []);
  const labelRow = text[0] < 0 ? (rows.filled[0] ?? 0) : text[0];
  const labelColumn = text[1] < 0 ? (columns.filled[0] ?? 0) : text[1];
  // Numbers are labels only beside a corner that is no cost.
  const corner = rows.cell(labelRow, labelColumn);
  if (text.includes(-1) && !isBlank(corner) && !isCornerCaption(corner)) return null;
  const plainest = (frames: Frame[]): Frame =>
    frames.filter(({ lastResort }) => !lastResort).sort((a, b) => b.weight - a.weight)[0];
  const rowFrame = plainest(framesOf(rows, labelRow, labelColumn, null));
  const columnFrame = plainest(framesOf(columns, labelColumn, labelRow, null));
  if (rowFrame.filled.length === 0 || columnFrame.filled.length === 0) return null;
  return {
    kind: "grid",
    range,
    sources: sources ?? likelySources(rows, [labelRow, labelColumn]),
    rows: axisOf(rows, rowFrame, columnFrame),
    columns: axisOf(columns, columnFrame, rowFrame),
    network: true,
  };
}

/** The labels of a grid's sources, and of its destinations. */
export function endLabels(grid: CostGrid, rows: Lines): [from: string[], to: string[]] {
  const { down, across } = axesOf(grid, rows);
  return grid.sources === "rows" ? [down.usedLabels, across.usedLabels] : [across.usedLabels, down.usedLabels];
}

/** Tells the names that a range of costs holds. They are gathered only if one is asked for. */
export function namesIn(areas: readonly Lines[]): (name: string) => boolean {
  let keys: Set<string> | undefined;
  const gather = (): string[] =>
    areas.flatMap(({ area }) =>
      area.cells.flatMap((row) => row.flatMap((cell) => (typeof cell === "string" ? keyOf(textOf(cell)) : []))),
    );
  return (name) => name !== "" && (keys ??= new Set(gather())).has(keyOf(name));
}
