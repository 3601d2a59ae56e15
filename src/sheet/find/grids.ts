import { type Address, encloses, heightOf, intersection, type Rect, sameRect, shortName, widthOf } from "../address";
import { textOf } from "../cells";
import { addressOfLanes } from "../read/layout";
import type { Finding } from "../read/reader";
import { means, meaningsOf } from "../vocabulary";
import type { Draft, Search } from "./assemble";
import { bodiesOf, findBlocks, type Labels, withLabels } from "./blocks";
import { addsUp, findCandidates, shareOut } from "./candidates";
import { leaningOf, WEIGHT } from "./quantities";
import { Kind } from "./sheetView";
import { addressOf, Side } from "./side";
import { cellOn, countOn, rectOf, roughValue } from "./strips";
import { isMostlyNumbers, type Table, tableOf } from "./tables";
import { findTwins, type Twin } from "./twins";

const SCORE = { words: 2, numbering: 1.5, costTitle: 2, distanceTitle: 1, multiplied: 6, solver: 2, siteCutOff: -3 };
/** Two readings of one block whose scores are nearer than this are put to the user. */
const CLOSE_CALL = 1.5;
const NO_LEANING =
  "Nothing says which side is the supply, so the rows were taken as sources. The plan is the same either way.";

/** The rows' quantities, then the columns'. */
type Sides = readonly Side[];

/** For each block of numbers that is not `taken`, its likeliest reading as a table of costs. */
export function findGrids(search: Search, taken: readonly Rect[]): Draft[] {
  const blocks = findBlocks(search.view).filter((block) => !taken.some((rect) => encloses(rect, block)));
  return blocks.flatMap((block) => {
    const tables = bodiesOf(block).flatMap((body) => tableOf(search, block, body) ?? []);
    const [best, next] = tables.flatMap((table) => draftGrid(search, table) ?? []).sort((a, b) => b.score - a.score);
    if (!best || !next || best.score - next.score >= CLOSE_CALL) return best ?? [];
    const [mine, other] = [best, next].map(({ body }) => search.view.toAddress(body));
    const message = `The costs were taken from ${shortName(mine)}, but could also be ${shortName(other)}. Check them.`;
    return { ...best, warnings: [...best.warnings, { address: other, message }] };
  });
}

function draftGrid(search: Search, table: Table): Draft | null {
  const { view, evidence } = search;
  const { body, labels } = table;
  const twins = findTwins(view, evidence, body, ...labels);
  const labelsLean = labelLeaning(labels[0]) - labelLeaning(labels[1]);
  const [forRows, forColumns] = [true, false].map((vertical) => findCandidates(search, table, vertical, twins));
  const sides = shareOut(forRows, forColumns, labelsLean).map(
    (found, index) => new Side(found, labels[index]?.keys ?? null),
  );
  if (!holdsTogether(search, table, sides) || !isMostlyNumbers(search, table)) return null;

  const [down, across] = sides;
  const leaning = down.leaning - across.leaning + labelsLean;
  const transposed = leaning < 0;
  const address = view.toAddress(body);
  const { more, unused } = assignTwins(twins);
  return {
    kind: "grid",
    body,
    more,
    title: table.title,
    costs: [table.labelled, body],
    supply: transposed ? across : down,
    demand: transposed ? down : across,
    readings: [{}, { sources: transposed ? "columns" : "rows" }],
    warnings: [
      ...findDoubts(address, table, sides, labelsLean),
      ...unused.map((twin) => unusedLimits(view.toAddress(twin.body), twin)),
    ],
    notes: [...labels.flatMap(findDummy), ...(leaning === 0 ? [{ message: NO_LEANING }] : [])],
    score: scoreOf(search, table, sides),
    isAsMeant: ({ layout }) => layout.transposed === transposed && sameRect(address, addressOfLanes(layout)),
  };
}

/** Whether the table and the quantities that were found for it can be one model. */
function holdsTogether({ view }: Search, table: Table, sides: Sides): boolean {
  const { body, labels } = table;
  if (sides.some(({ copies }) => copies.length === 0)) return false;
  const strips = sides.map(({ copies }) => copies[0].strip);
  const weight = Math.min(...sides.map((side) => side.weight));
  if (strips[0].view === strips[1].view && intersection(rectOf(strips[0]), rectOf(strips[1]))) return false;
  if (sides.some((side, index) => addsUp(view, body, index === 0, side.valuesOf(side.copies[0])))) return false;
  // Any list is also a table of one row or column, so that reading needs labels and captions.
  if (Math.min(heightOf(body), widthOf(body)) === 1 && (labels.includes(null) || weight < WEIGHT.caption)) return false;
  if (isBareAndApart(table, sides) && weight < WEIGHT.onlyColumnOfList) return false;
  // Squeezing also joins tables that have nothing to do with each other, and those seldom line up this well.
  const isRegular = (each: Labels | null, index: number): boolean =>
    each !== null &&
    (each.numeric || countOn(each.strip, Kind.number) === 0) &&
    countOn(strips[index], Kind.number) === strips[index].length;
  return !view.squeezed || labels.every(isRegular);
}

/** No labels, and quantities that do not touch it. */
function isBareAndApart({ labels, block }: Table, sides: Sides): boolean {
  return (
    labels.every((each) => each === null) && !sides.every(({ copies }) => intersection(rectOf(copies[0].strip), block))
  );
}

function findDoubts(address: Address, table: Table, sides: Sides, labelsLean: number): Finding[] {
  const [side, head] = table.labels;
  const [down, across] = sides;
  const sameLabels =
    side && head && side.keys.length === head.keys.length && side.keys.every((key) => head.keys.includes(key));
  const onlyListed = sides.every(({ copies }) => copies.every(({ place }) => place === "list"));
  const doubts = [
    isBareAndApart(table, sides) &&
      !table.priced &&
      `${shortName(address)} has no labels or title: it was taken for the costs by its size alone. Check it.`,
    sameLabels &&
      onlyListed &&
      labelsLean === 0 &&
      "Rows and columns have the same labels, so the rows were taken as the sources. Check that the costs run from row to column.",
    down.leaning * across.leaning > 4 &&
      `The captions call both sides ${down.leaning > 0 ? "supply" : "demand"}. Check that these are the quantities.`,
  ];
  return doubts.flatMap((message) => (message ? [{ address, message }] : []));
}

/** The first plan, and the first limits of each kind that lie like the costs. Other limits are `unused`. */
function assignTwins(twins: readonly Twin[]): { more: Draft["more"]; unused: Twin[] } {
  const more: Draft["more"] = {};
  const unused: Twin[] = [];
  for (const twin of twins) {
    if (twin.role === "other") continue;
    if (twin.role === "plan") more.plan ??= twin.body;
    else if (twin.transposed || more[twin.role]) unused.push(twin);
    else more[twin.role] = withLabels(twin.body, twin.side, twin.head);
  }
  return { more, unused };
}

function unusedLimits(address: Address, { role }: Twin): Finding {
  return {
    address,
    message: `${shortName(address)} seems to hold a ${role} for each lane, and is not used. Lay it out like the costs.`,
  };
}

function scoreOf({ view, evidence }: Search, table: Table, sides: Sides): number {
  const multiplied = evidence.partnersOf(view.toAddress(table.body));
  const parts = [
    ...table.labels.map((labels) => (!labels ? 0 : labels.numeric ? SCORE.numbering : SCORE.words)),
    ...sides.map(({ weight }) => weight),
    -Math.max(0, table.planLikeness),
    SCORE.siteCutOff * table.sitesCutOff,
    table.priced ? SCORE.costTitle : table.title.has("distance") ? SCORE.distanceTitle : 0,
    multiplied.length > 0 ? SCORE.multiplied : 0,
    multiplied.some((other) => evidence.solverPlan && sameRect(other, evidence.solverPlan)) ? SCORE.solver : 0,
  ];
  return parts.reduce((sum, part) => sum + part);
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
