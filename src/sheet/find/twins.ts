// Other grids over the same lanes as the costs: the planner's own plan, lane limits, or rival costs.
import { heightOf, intersection, type Rect, rectAt, sameRect, union, widthOf } from "../address";
import { type Labels, titleMeanings } from "./blocks";
import type { Evidence } from "./evidence";
import { Kind, type SheetView } from "./sheetView";
import { countOn, findLabelRuns, rectOf, roughValue, type Strip, stripBeside } from "./strips";

/** From this much evidence on, a grid is a plan and not costs. */
export const LIKE_A_PLAN = 4;
const MOST_CELLS_SAMPLED = 30;

export interface Twin {
  readonly body: Rect;
  readonly role: "plan" | "capacity" | "minimum" | "other";
  /** Whether its rows are the columns of the costs. */
  readonly transposed: boolean;
  /** Its own labels, where they repeat those of the costs. */
  readonly side?: Strip;
  readonly head?: Strip;
}

/** The result of one of our own formulas is neither costs nor cells to fill. */
function isSpilledPlan(view: SheetView, { top, left }: Rect): boolean {
  return [0, 1].some((up) => [0, 1].some((back) => /\bTP\.|_TP_/i.test(view.formula(top - up, left - back))));
}

/** How much a grid looks like a plan: Solver changes it, formulas total it, it is mostly zeros, or its title says so. */
export function planLikeness(view: SheetView, evidence: Evidence, body: Rect, labelRow: number | undefined): number {
  if (isSpilledPlan(view, body) || (evidence.solverPlan && intersection(evidence.solverPlan, view.toAddress(body))))
    return 20;
  const title = titleMeanings(view, evidence, body, labelRow);
  const sample = view.cellsIn(
    rectAt(
      body.top,
      body.left,
      Math.min(MOST_CELLS_SAMPLED, heightOf(body)),
      Math.min(MOST_CELLS_SAMPLED, widthOf(body)),
    ),
  );
  const totalled = [true, false].filter((vertical) =>
    [-1, 1, 2].some(
      (offset) =>
        2 * countOn(stripBeside(view, body, vertical, offset), Kind.total) >
        (vertical ? heightOf(body) : widthOf(body)),
    ),
  );
  const zeros = sample.filter((cell) => cell !== null && typeof cell !== "string" && roughValue(cell) === 0).length;
  const priced = title.has("cost") || title.has("profit") || title.has("distance");
  return (
    (sample.every((cell) => cell === null) ? 10 : 0) +
    // Solver models often start from a grid of ones.
    (sample.every((cell) => cell === sample[0]) ? 2 : 0) +
    2 * totalled.length +
    (4 * zeros >= sample.length ? 2 : 0) +
    (priced ? -2 : title.has("plan") ? 4 : title.has("quantity") ? 2 : 0)
  );
}

export function findTwins(
  view: SheetView,
  evidence: Evidence,
  body: Rect,
  side: Labels | null,
  head: Labels | null,
): Twin[] {
  const [height, width] = [heightOf(body), widthOf(body)];
  const twins: Twin[] = [];
  const add = (
    rect: Rect | null,
    transposed: boolean,
    labels: Pick<Twin, "side" | "head">,
    multiplied: boolean,
  ): void => {
    if (
      !rect ||
      intersection(rect, body) ||
      twins.some((twin) => intersection(twin.body, rect)) ||
      view.count(rect, Kind.word) > 1 ||
      isSpilledPlan(view, rect)
    )
      return;
    const labelRow = labels.head?.line ?? (view.kind(rect.top - 1, rect.left) === Kind.word ? rect.top - 1 : undefined);
    const title = titleMeanings(view, evidence, rect, labelRow);
    const likeness =
      planLikeness(view, evidence, rect, labelRow) +
      (multiplied || evidence.partnersOf(view.toAddress(body)).some((other) => sameRect(other, view.toAddress(rect)))
        ? 2
        : 0);
    const limit =
      likeness >= 10 || title.has("cost") || title.has("profit")
        ? null
        : title.has("minimum")
          ? "minimum"
          : title.has("capacity")
            ? "capacity"
            : null;
    twins.push({ body: rect, role: limit ?? (likeness >= LIKE_A_PLAN ? "plan" : "other"), transposed, ...labels });
  };

  if (side && head) {
    const [sides, heads] = [side, head].map(({ keys }) =>
      findLabelRuns(view, new Set(keys), [side, head].map(({ strip }) => rectOf(strip)).reduce(union)).filter(
        ({ length }) => length === keys.length,
      ),
    );
    for (const [downs, acrosses, transposed] of [
      [sides, heads, false],
      [heads, sides, true],
    ] as const) {
      for (const down of downs.filter(({ vertical }) => vertical)) {
        const across = acrosses.find(
          ({ vertical, line, first }) => !vertical && line === down.first - 1 && first === down.line + 1,
        );
        if (across)
          add(
            rectAt(down.first, across.first, down.length, across.length),
            transposed,
            { side: down, head: across },
            false,
          );
      }
    }
  }
  const partners = evidence.partnersOf(view.toAddress(body));
  // Solver's cells belong to these costs unless a SUMPRODUCT pairs them with others.
  const unclaimed =
    evidence.solverPlan && evidence.partnersOf(evidence.solverPlan).length === 0 ? [evidence.solverPlan] : [];
  for (const address of [...partners, ...unclaimed]) {
    if (heightOf(address) === height && widthOf(address) === width)
      add(view.toRect(address), false, {}, partners.includes(address));
  }
  return twins;
}
