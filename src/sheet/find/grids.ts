import { encloses, heightOf, intersection, type Rect, sameRect, union, widthOf } from "../address";
import { textOf } from "../cells";
import { addressOfLanes } from "../read/layout";
import type { Finding } from "../read/reader";
import { means, meaningsOf } from "../vocabulary";
import type { Draft, Search } from "./assemble";
import { bodiesOf, findBlocks, type Labels, labelsOf, titleMeanings } from "./blocks";
import { captionOf, findLoneQuantities, findQuantities, leaningOf, type Quantities, WEIGHT } from "./quantities";
import { Kind, labelKey } from "./sheetView";
import { addressOf, shortName, Side } from "./side";
import {
  cellOn,
  cellsOn,
  countOn,
  findLabelRuns,
  kindOn,
  nearlyEqual,
  rectOf,
  roughValue,
  type Strip,
  stripBeside,
  sumOf,
} from "./strips";
import { findTwins, LIKE_A_PLAN, planLikeness, type Twin } from "./twins";

const SCORE = {
  words: 2,
  numbering: 1.5,
  costTitle: 2,
  distanceTitle: 1,
  multiplied: 6,
  solver: 2,
  strayName: 2,
  siteCutOff: 3,
  closeCall: 1.5,
};

/** For each block of numbers that is not `taken`, its likeliest reading as a table of costs. */
export function findGrids(search: Search, taken: readonly Rect[]): Draft[] {
  return findBlocks(search.view)
    .filter((block) => !taken.some((rect) => encloses(rect, block)))
    .flatMap((block) => {
      const [best, next] = bodiesOf(block)
        .flatMap((body) => draftGrid(search, block, body) ?? [])
        .sort((a, b) => b.score - a.score);
      if (!best || !next || best.score - next.score >= SCORE.closeCall) return best ?? [];
      const [mine, other] = [best, next].map(({ body }) => search.view.toAddress(body));
      return {
        ...best,
        warnings: [
          ...best.warnings,
          {
            address: other,
            message: `The costs were taken from ${shortName(mine)}, but could also be ${shortName(other)}. Check them.`,
          },
        ],
      };
    });
}

function draftGrid(search: Search, block: Rect, body: Rect): Draft | null {
  const { view, evidence } = search;
  const side = labelsOf(view, body, true);
  const head = side === "bad" ? side : labelsOf(view, body, false);
  if (side === "bad" || head === "bad") return null;
  const cut = [true, false]
    .flatMap((vertical) => [-2, -1, 1, 2, 3].map((offset) => stripBeside(view, body, vertical, offset)))
    .filter(
      (strip) =>
        intersection(rectOf(strip), block) &&
        countOn(strip, Kind.number) > 0 &&
        ![side, head].some((labels) => labels && sameRect(rectOf(labels.strip), rectOf(strip))),
    );
  const margins = [side, head].map((labels, index) =>
    findQuantities({
      view,
      evidence,
      from: body,
      vertical: index === 0,
      start: "costs",
      labels: labels?.strip,
      crossLabels: (index === 0 ? head : side)?.strip,
    }),
  );
  // Every line of numbers that was cut off must turn out to be something.
  if (
    !cut.every(
      (strip) =>
        means(captionOf(strip), "total") || margins.flat().some((each) => sameRect(rectOf(each.strip), rectOf(strip))),
    )
  )
    return null;
  const likeness = planLikeness(view, evidence, body, head?.strip.line);
  const title = titleMeanings(view, evidence, body, head?.strip.line);
  const priced = title.has("cost") || title.has("profit");
  if (
    likeness >= LIKE_A_PLAN ||
    (!priced && (title.has("capacity") || title.has("minimum")) && margins.flat().length === 0)
  )
    return null;

  const table = withLabels(body, side?.strip, head?.strip);
  const twins = findTwins(view, evidence, body, side, head);
  const found = [side, head].map((labels, index) =>
    findCandidates(search, body, table, index === 0, labels, margins[index], twins),
  );
  const [down, across] = shareOut(found[0], found[1], labelLeaning(side) - labelLeaning(head)).map(
    (candidates, index) => new Side(candidates, [side, head][index]?.keys ?? null),
  );
  if (
    down.copies.length === 0 ||
    across.copies.length === 0 ||
    intersection(addressOf(down.copies[0].strip), addressOf(across.copies[0].strip))
  )
    return null;
  // Squeezing also joins tables that have nothing to do with each other, and those seldom line up this well.
  const isRegular = (labels: Labels | null, { copies }: Side): boolean =>
    !!labels &&
    (labels.numeric || countOn(labels.strip, Kind.number) === 0) &&
    countOn(copies[0].strip, Kind.number) === copies[0].strip.length;
  if (view.squeezed && !(isRegular(side, down) && isRegular(head, across) && view.count(body, Kind.word) === 0))
    return null;
  const thin = Math.min(heightOf(body), widthOf(body)) === 1;
  if (
    (thin && (!side || !head || Math.min(down.weight, across.weight) < WEIGHT.caption)) ||
    addsUpTo(search, body, down, across) ||
    10 * view.count(body, Kind.word) > heightOf(body) * widthOf(body) + 10
  )
    return null;

  const leaning = down.leaning + labelLeaning(side) - across.leaning - labelLeaning(head);
  const transposed = leaning < 0;
  const warnings: Finding[] = [];
  const notes = [side, head].flatMap(findDummy);
  if (leaning === 0)
    notes.push({
      message:
        "Nothing says which side is the supply, so the rows were taken as sources. The plan is the same either way.",
    });
  const inMargins = [down, across].every(({ copies }) => intersection(rectOf(copies[0].strip), block));
  if (!side && !head && !inMargins && Math.min(down.weight, across.weight) < WEIGHT.onlyColumnOfList) return null;
  if (!side && !head && !priced && !inMargins)
    warnings.push({
      address: view.toAddress(body),
      message: `${shortName(view.toAddress(body))} has no labels or title: it was taken for the costs by its size alone. Check it.`,
    });
  const sameLabels =
    side && head && side.keys.length === head.keys.length && side.keys.every((key) => head.keys.includes(key));
  if (
    sameLabels &&
    [down, across].every(({ copies }) => copies.every(({ place }) => place === "list")) &&
    labelLeaning(side) === labelLeaning(head)
  ) {
    warnings.push({
      address: view.toAddress(table),
      message:
        "Rows and columns have the same labels, so the rows were taken as the sources. Check that the costs run from row to column.",
    });
  }
  if (down.leaning * across.leaning > 4)
    warnings.push({
      message: `The captions call both sides ${down.leaning > 0 ? "supply" : "demand"}. Check that these are the quantities.`,
    });

  const more: Draft["more"] = {};
  for (const twin of twins) {
    if (twin.role === "plan") more.plan ??= twin.body;
    else if (twin.role !== "other" && !twin.transposed && !more[twin.role])
      more[twin.role] = withLabels(twin.body, twin.side, twin.head);
    else if (twin.role !== "other")
      warnings.push({
        address: view.toAddress(twin.body),
        message: `${shortName(view.toAddress(twin.body))} seems to hold a ${twin.role} for each lane, and is not used. Lay it out like the costs.`,
      });
  }
  const address = view.toAddress(body);
  const multiplied = evidence.partnersOf(address);
  const score =
    [side, head].reduce((sum, labels) => sum + (!labels ? 0 : labels.numeric ? SCORE.numbering : SCORE.words), 0) +
    down.weight +
    across.weight -
    Math.max(0, likeness) -
    SCORE.siteCutOff * cut.filter((strip) => kindOn(strip, -1) === Kind.word && !namesAmount(captionOf(strip))).length +
    (priced ? SCORE.costTitle : title.has("distance") ? SCORE.distanceTitle : 0) +
    (multiplied.length > 0 ? SCORE.multiplied : 0) +
    (multiplied.some((other) => evidence.solverPlan && sameRect(other, evidence.solverPlan)) ? SCORE.solver : 0);
  return {
    kind: "grid",
    body,
    more,
    title,
    warnings,
    notes,
    score,
    costs: [table, body],
    supply: transposed ? across : down,
    demand: transposed ? down : across,
    readings: [{}, { sources: transposed ? "columns" : "rows" }],
    isAsMeant: ({ layout }) => layout.transposed === transposed && sameRect(address, addressOfLanes(layout)),
  };
}

function namesAmount(caption: string): boolean {
  return means(caption, "supply", "demand", "quantity", "total", "cost", "minimum", "penalty");
}

function withLabels(body: Rect, side: Strip | undefined, head: Strip | undefined): Rect {
  return [side, head].reduce((rect, labels) => (labels ? union(rect, rectOf(labels)) : rect), body);
}

/** The quantities for the rows (`vertical`) or the columns: in the margins, beside another grid, or in a list. */
function findCandidates(
  search: Search,
  body: Rect,
  table: Rect,
  vertical: boolean,
  labels: Labels | null,
  margins: Quantities[],
  twins: readonly Twin[],
): Quantities[] {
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
  const grids = [table, ...twins.map((twin) => withLabels(twin.body, twin.side, twin.head))];
  const inLists = (where: Search["elsewhere"][number]): Quantities[] =>
    (keys ? findLabelRuns(where.view, new Set(keys), where.view === view ? table : null) : [])
      .filter((run) => where.view !== view || !grids.some((grid) => intersection(grid, rectOf(run))))
      .flatMap((run) =>
        findQuantities({ ...where, from: rectOf(run), vertical: run.vertical, start: "list", labels: run }),
      )
      .map((each) =>
        cellsOn(each.labels!).every((cell) => keys!.includes(labelKey(cell)))
          ? each
          : { ...each, weight: each.weight - SCORE.strayName },
      )
      .filter(({ weight, extra }) => !labels!.numeric || extra || weight >= WEIGHT.sure);

  const found = [...margins, ...twins.filter(({ role }) => role === "plan").flatMap(besideTwin), ...inLists(search)];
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
function shareOut(down: Quantities[], across: Quantities[], labelsLean: number): [Quantities[], Quantities[]] {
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

/** Whether the quantities are just the body's own totals, as in a plan or a table of sales. */
function addsUpTo({ view }: Search, body: Rect, down: Side, across: Side): boolean {
  return [down, across].some((side, index) => {
    const totals = side.valuesOf(side.copies[0]);
    const line = (at: number): Strip => ({
      ...stripBeside(view, body, index === 1, -1),
      line: (index === 0 ? body.top : body.left) + at,
    });
    return totals.length > 1 && totals.every((total, at) => nearlyEqual(total, sumOf(cellsOn(line(at)))));
  });
}

/** Above 0 if the labels, or the banner over them, speak of sources. */
function labelLeaning(labels: Labels | null): number {
  if (!labels) return 0;
  const { strip } = labels;
  const own = [0, strip.length - 1].map((index) => leaningOf(meaningsOf(cellOn(strip, index))));
  const banner =
    leaningOf(meaningsOf(cellOn(strip, 0, -1))) || (strip.vertical ? leaningOf(meaningsOf(cellOn(strip, -1))) : 0);
  return (own[0] === own[1] ? Math.sign(own[0]) : 0) + Math.sign(banner);
}

function findDummy(labels: Labels | null): Finding[] {
  if (!labels) return [];
  const { strip } = labels;
  const last = { ...strip, first: strip.first + strip.length - 1, length: 1 };
  const isDummy = means(cellOn(last, 0), "dummy") && roughValue(cellOn(last, 0, 1)) === 0;
  return isDummy
    ? [
        {
          address: addressOf(last),
          message: `"${textOf(cellOn(last, 0))}" is a dummy line, and is kept. It is not needed: totals may differ.`,
        },
      ]
    : [];
}
