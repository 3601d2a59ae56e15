// Gathers the strips that could be the quantities of a grid's rows, or of its columns.
import { heightOf, intersection, type Rect, sameRect, widthOf } from "../address";
import { textOf } from "../cells";
import { means } from "../vocabulary";
import type { Search } from "./assemble";
import { withLabels } from "./blocks";
import { captionOf, findLoneQuantities, findQuantities, type Quantities, WEIGHT } from "./quantities";
import { Kind, labelKey, type SheetView } from "./sheetView";
import {
  cellsOn,
  countOn,
  findLabelRuns,
  nearlyEqual,
  rectOf,
  roughValue,
  type Strip,
  stripBeside,
  sumOf,
} from "./strips";
import type { Table } from "./tables";
import type { Twin } from "./twins";

/** Taken from the weight of a list that has a name which the costs do not. */
const STRAY_NAME = 2;

/** The quantities for the rows (`vertical`) or the columns: in the margins, beside another grid, or in a list. */
export function findCandidates(search: Search, table: Table, vertical: boolean, twins: readonly Twin[]): Quantities[] {
  const { body, labelled } = table;
  const [labels, margins] = [table.labels[vertical ? 0 : 1], table.margins[vertical ? 0 : 1]];
  const { view, evidence, elsewhere } = search;
  const keys = labels?.keys ?? null;
  const sure = (found: Quantities[]): boolean => found.some(({ weight, extra }) => !extra && weight >= WEIGHT.sure);
  const besideTwin = ({ body: from, transposed, side, head }: Twin): Quantities[] =>
    findQuantities({
      view,
      evidence,
      from,
      vertical: vertical !== transposed,
      start: "twin",
      labels: vertical !== transposed ? side : head,
    });
  const grids = [labelled, ...twins.map((twin) => withLabels(twin.body, twin.side, twin.head))];
  const inLists = (where: Search["elsewhere"][number]): Quantities[] =>
    (keys ? findLabelRuns(where.view, new Set(keys), where.view === view ? labelled : null) : [])
      .filter((run) => where.view !== view || !grids.some((grid) => intersection(grid, rectOf(run))))
      .flatMap((run) =>
        findQuantities({ ...where, from: rectOf(run), vertical: run.vertical, start: "list", labels: run }),
      )
      .map((each) =>
        cellsOn(each.labels!).every((cell) => keys!.includes(labelKey(cell)))
          ? each
          : { ...each, weight: each.weight - STRAY_NAME },
      )
      .filter(({ weight, extra }) => !labels!.numeric || extra || weight >= WEIGHT.sure);

  const found = [
    ...margins.filter(
      ({ strip }) =>
        !(means(captionOf(strip), "total") && addsUp(view, body, vertical, cellsOn(strip).map(roughValue))),
    ),
    ...twins.filter(({ role }) => role === "plan").flatMap(besideTwin),
    ...inLists(search),
  ];
  // Another table of costs has margins of its own, which count here only for want of any.
  if (!sure(found)) found.push(...twins.filter(({ role }) => role !== "plan").flatMap(besideTwin));
  if (!sure(found)) found.push(...elsewhere.flatMap(inLists));
  if (!found.some(({ extra }) => !extra))
    found.push(
      ...findLoneQuantities(view, evidence, vertical ? heightOf(body) : widthOf(body)).filter(
        ({ strip }) => (!labels || labels.numeric || !hasNames(strip)) && !isMarginOfAnother(strip),
      ),
    );
  const numbering = labels?.numeric ? labels.keys.join() : null;
  return found.filter(
    ({ strip }) =>
      strip.view !== view || (!intersection(rectOf(strip), body) && cellsOn(strip).map(textOf).join() !== numbering),
  );
}

/** Where rows and columns have the same labels, one list matches both. It goes to the side that its caption speaks of. */
export function shareOut(down: Quantities[], across: Quantities[], labelsLean: number): [Quantities[], Quantities[]] {
  const isShared = ({ strip }: Quantities): boolean =>
    [down, across].every((side) =>
      side.some((other) => other.strip.view === strip.view && sameRect(rectOf(other.strip), rectOf(strip))),
    );
  const leaning = (side: Quantities[]): number =>
    side.reduce((sum, each) => sum + (isShared(each) ? 0 : each.leaning), 0);
  const rowsLean = leaning(down) - leaning(across) + labelsLean < 0 ? -1 : 1;
  const own = (side: Quantities[], lean: number): Quantities[] =>
    side.filter((each) => !isShared(each) || each.leaning * lean > 0);
  return [own(down, rowsLean), own(across, -rowsLean)];
}

/** Quantities beside other names belong to other sites. */
function hasNames(strip: Strip): boolean {
  return countOn({ ...strip, line: strip.line - 1 }, Kind.word) === strip.length;
}

function isMarginOfAnother(strip: Strip): boolean {
  return [-1, -2].every((across) => countOn({ ...strip, line: strip.line + across }, Kind.number, Kind.mark) > 0);
}

/** Whether a strip is just the body's own totals, as in a plan or a table of sales. */
export function addsUp(view: SheetView, body: Rect, vertical: boolean, totals: readonly number[]): boolean {
  const line = (at: number): Strip => ({
    ...stripBeside(view, body, !vertical, -1),
    line: (vertical ? body.top : body.left) + at,
  });
  return totals.length > 1 && totals.every((total, at) => nearlyEqual(total, sumOf(cellsOn(line(at)))));
}
