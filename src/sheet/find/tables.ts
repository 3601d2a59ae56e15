// What a rectangle looks like as a table of costs, before any quantities are looked for further off.
import { intersection, type Rect, sameRect, sizeOf } from "../address";
import { type Meaning, means } from "../vocabulary";
import type { Search } from "./assemble";
import { type Labels, labelsOf, titleMeanings, withLabels } from "./blocks";
import { captionOf, findQuantities, type Quantities } from "./quantities";
import { Kind } from "./sheetView";
import { countOn, kindOn, rectOf, type Strip, stripBeside } from "./strips";
import { LIKE_A_PLAN, planLikeness } from "./twins";

/** Pairs hold the rows' side first, then the columns'. */
export interface Table {
  /** The block of numbers that it was cut from. */
  readonly block: Rect;
  readonly body: Rect;
  readonly labelled: Rect;
  readonly labels: readonly [Labels | null, Labels | null];
  readonly margins: readonly Quantities[][];
  readonly title: ReadonlySet<Meaning>;
  /** Whether the title speaks of costs or profits. */
  readonly priced: boolean;
  readonly planLikeness: number;
  /** Lines that were cut off as margins, although their captions look like the names of sites. */
  readonly sitesCutOff: number;
}

/** Null if the rectangle cannot be the costs. */
export function tableOf({ view, evidence }: Search, block: Rect, body: Rect): Table | null {
  const side = labelsOf(view, body, true);
  const head = side === "bad" ? side : labelsOf(view, body, false);
  if (side === "bad" || head === "bad") return null;

  const margins = [
    [side, head],
    [head, side],
  ].map(([own, crossing], index) =>
    findQuantities({
      view,
      evidence,
      from: body,
      vertical: index === 0,
      start: "costs",
      labels: own?.strip,
      crossLabels: crossing?.strip,
    }),
  );
  const isAmong = (strip: Strip, others: readonly ({ strip: Strip } | null)[]): boolean =>
    others.some((other) => other && sameRect(rectOf(other.strip), rectOf(strip)));
  const cut = [true, false]
    .flatMap((vertical) => [-2, -1, 1, 2, 3].map((offset) => stripBeside(view, body, vertical, offset)))
    .filter(
      (strip) => intersection(rectOf(strip), block) && countOn(strip, Kind.number) > 0 && !isAmong(strip, [side, head]),
    );
  // Every line of numbers that was cut off must turn out to be something.
  if (!cut.every((strip) => means(captionOf(strip), "total") || isAmong(strip, margins.flat()))) return null;

  const likeness = planLikeness(view, evidence, body, head?.strip.line);
  const title = titleMeanings(view, evidence, body, head?.strip.line);
  const priced = title.has("cost") || title.has("profit");
  const holdsLimits = !priced && (title.has("capacity") || title.has("minimum")) && margins.flat().length === 0;
  if (likeness >= LIKE_A_PLAN || holdsLimits) return null;

  const namesAmount = (strip: Strip): boolean =>
    means(captionOf(strip), "supply", "demand", "quantity", "total", "cost", "minimum", "penalty");
  const sitesCutOff = cut.filter((strip) => kindOn(strip, -1) === Kind.word && !namesAmount(strip)).length;
  return {
    block,
    body,
    labelled: withLabels(body, side?.strip, head?.strip),
    labels: [side, head],
    margins,
    title,
    priced,
    planLikeness: likeness,
    sitesCutOff,
  };
}

/** A few words among the numbers are bad cells, which the reader will name. More are something else. */
export function isMostlyNumbers({ view }: Search, { body }: Table): boolean {
  return view.count(body, Kind.word) <= (view.squeezed ? 0 : 1 + sizeOf(body) / 10);
}
