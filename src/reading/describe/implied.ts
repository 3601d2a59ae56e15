// What the captions of given ranges say beyond their shape: the goal, the bounds, and which range is which.
import { shorten } from "../../base/phrases";
import type { Options } from "../../model/options";
import { cellAt, type CellReference } from "../cells/cellReferences";
import { textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import { GOALS } from "../findings";
import type { Layout } from "../read/layout";
import type { Reader } from "../read/reader";
import { totalOf } from "../read/siteList";
import { saysProfit } from "../words/captions";
import { mentions, saysOnly } from "../words/heading";
import type { Term } from "../words/lexicon";
import { QUANTITY_QUALIFIERS } from "../words/termGroups";
import { boundOptions } from "./bounds";
import { holds } from "./gridFrames";
import type { SideFound, Sides } from "./siteTable";

const CORNER_DEPTH = 3;

/** The options that the cells imply. Those that were given win. */
export function impliedOptions(reader: Reader, [layout]: readonly Layout[], sides: Sides, given: Options): Options {
  const profit = given.goal ? undefined : profitCaption(layout);
  if (profit) {
    reader.doubt(
      "reading",
      "goal",
      profit,
      `is headed "${shorten(textOf(cellAt(profit)))}", but no goal is given. Add the option "max" for the greatest total, or "min" for the least.`,
      { readings: GOALS },
    );
  }
  const goal: Options = profit ? { goal: "max" } : {};
  if (given.ship || given.receive) return goal;
  if (!sides.supply.bound && !sides.demand.bound) return goal;
  const { options, problem } = boundOptions({
    ship: sides.supply.bound,
    receive: sides.demand.bound,
    supply: totalOf(sides.supply.list.entries),
    demand: totalOf(sides.demand.list.entries),
    pays: (given.goal ?? goal.goal) === "max",
  });
  if (problem) reader.doubts.push({ kind: "unused", cause: "bounds", message: problem });
  return { ...goal, ...options };
}

/** A list's heading, or a grid's corner or title, that speaks of profit. */
function profitCaption(layout: Layout): CellReference | undefined {
  return captionReferences(layout).find((reference) => saysProfit(cellAt(reference)));
}

function captionReferences({ area, kind, labelRow, labelColumn, columns }: Layout): CellReference[] {
  if (kind === "list") return [{ area, row: labelRow, column: columns[0] }];
  const references: CellReference[] = [];
  for (let row = 0; row <= Math.min(labelRow, CORNER_DEPTH); row++) {
    const lastColumn = row < labelRow ? labelColumn + 1 : labelColumn;
    for (let column = 0; column <= lastColumn; column++) references.push({ area, row, column });
  }
  return references;
}

/** One caption may be a slip. Two that contradict their ranges are a swap. */
export function refuseIfSwapped(reader: Reader, rows: Lines, { supply, demand }: Sides): void {
  const captionsOf = ({ caption, list }: SideFound): CellReference[] => [
    ...(caption ? [caption] : []),
    ...[rows, rows.crossing].flatMap((lines) =>
      lines.filled
        .filter((line) => list.entries.length > 1 && holds(lines, line, list))
        .map((line) => lines.reference(line, lines.crossing.filled[0])),
    ),
  ];
  const says = (reference: CellReference, ...terms: Term[]): boolean =>
    mentions(cellAt(reference), ...terms) && saysOnly(cellAt(reference), ...terms, ...QUANTITY_QUALIFIERS);
  const ofSupply = captionsOf(supply).find((reference) => says(reference, "demand", "order"));
  const ofDemand = captionsOf(demand).find((reference) => says(reference, "supply", "capacity"));
  if (!ofSupply || !ofDemand) return;
  reader.fail(
    ofSupply,
    `says "${shorten(textOf(cellAt(ofSupply)))}", but those cells are given as the supply, and "${shorten(textOf(cellAt(ofDemand)))}" as the demand. They are swapped: give the supply first.`,
  );
}
