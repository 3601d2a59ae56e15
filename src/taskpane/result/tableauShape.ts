// How a tableau is laid out so that all of it is in view. The shape holds for every step, so that nothing jumps.
import { formatNumber } from "../../base/phrases";
import { numbersUpTo } from "../../reading/cells/cells";
import { formatCost } from "../../report/stepWords";
import { deltaAt, type DrawnSteps } from "./frames";

// In pixels, at the tableau's size of type.
const DIGIT = 6;
const LETTER = 6.2;
const PADDING = 5;
export const WIDEST_NAME = 62;
const NARROWEST_SIDE = 8 * LETTER;
const MARGIN_HEADING = "Penalty".length * LETTER;
/** A taller tableau would push the step's buttons out of the pane. */
const MOST_ROWS_WHOLE = 12;

export interface TableauShape {
  /** The lines that run down its side, and along its top. */
  readonly down: readonly number[];
  readonly across: readonly number[];
  /** Whether the sources are along the top. */
  readonly isTurned: boolean;
  /** Whether the names along the top stand on end. */
  readonly isUpright: boolean;
  /** Whether its figures fit. If not, it is drawn in small, above a part of it in figures. */
  readonly fits: boolean;
}

function longest(texts: readonly string[]): number {
  return Math.max(0, ...texts.map(({ length }) => length));
}

/** Russell's first Δs, which are the largest and so about the longest. */
function firstDeltas(steps: DrawnSteps, rows: readonly number[], columns: readonly number[]): string[] {
  const extremes = steps.allocations[0].russell?.byLine;
  if (!extremes) return [];
  return rows.flatMap((row) => columns.map((column) => deltaAt(steps, extremes, { row, column })));
}

export function shapeTableau(steps: DrawnSteps, width: number): TableauShape {
  const { lineNames, lineQuantities, rows, costs } = steps;
  const sources = numbersUpTo(rows);
  const destinations = numbersUpTo(lineNames.length - rows, rows);
  // One more character for a sign.
  const signed = 1 + longest([...costs.flat().map(formatCost), ...lineQuantities.map(formatNumber)]);
  const figure = PADDING + DIGIT * Math.max(signed, longest(firstDeltas(steps, sources, destinations)));
  const nameWidth = (line: number): number => PADDING + LETTER * lineNames[line].length;
  const shapes = [false, true].flatMap((isTurned) =>
    [false, true].map((isUpright): TableauShape => {
      const down = isTurned ? destinations : sources;
      const across = isTurned ? sources : destinations;
      const side = Math.min(WIDEST_NAME + PADDING, Math.max(NARROWEST_SIDE, ...down.map(nameWidth)));
      const body = across.reduce((sum, line) => sum + Math.max(figure, isUpright ? 0 : nameWidth(line)), 0);
      const margins = 2 * Math.max(figure, isUpright ? 0 : MARGIN_HEADING);
      const fits = side + body + margins <= width && down.length <= MOST_ROWS_WHOLE;
      return { down, across, isTurned, isUpright, fits };
    }),
  );
  const [, upright] = shapes;
  return shapes.find(({ fits }) => fits) ?? upright;
}
