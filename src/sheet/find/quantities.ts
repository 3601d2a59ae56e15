// Finds the strips of numbers that may be a supply or a demand, and weighs the evidence for each.
import { type Rect, sameRect } from "../address";
import { textOf } from "../cells";
import { type Meaning, meaningsOf, means } from "../vocabulary";
import type { Evidence } from "./evidence";
import { Kind, type SheetView } from "./sheetView";
import {
  cellOn,
  cellsOn,
  countOn,
  kindOn,
  nearlyEqual,
  rectOf,
  roughValue,
  type Strip,
  stripBeside,
  sumOf,
} from "./strips";

/** Evidence adds up. A strip with less than `sure` is proposed only with a warning. */
export const WEIGHT = {
  caption: 4,
  sign: 3,
  solver: 3,
  onlyColumnOfList: 2,
  unlabelledMargin: 1.5,
  touching: 1.5,
  beside: 0.5,
  sure: 3,
};
const MOST_STEPS = 12;
const MOST_EMPTY_LINES = 2;

export type Extra = "cost" | "minimum" | "penalty" | "throughput" | "fixed";
const EXTRAS: readonly Extra[] = ["fixed", "penalty", "throughput", "minimum", "cost"];

export interface Quantities {
  readonly strip: Strip;
  /** The names that it stands beside, if it is part of a list. */
  readonly labels?: Strip;
  /** What its caption says it is, if that is not a plain quantity. */
  readonly extra?: Extra;
  readonly weight: number;
  /** Above 0 if it looks like supply, below 0 if like demand. */
  readonly leaning: number;
  /** What it stands beside. */
  readonly place: Walk["start"];
  /** All the strips of the same list or margin. */
  readonly siblings: readonly Quantities[];
}

export interface Walk {
  readonly view: SheetView;
  readonly evidence: Evidence;
  /** Walk outwards from here, over strips that lie this way. */
  readonly from: Rect;
  readonly vertical: boolean;
  /** What `from` is: the costs, another grid of the same shape, or a list's names. */
  readonly start: "costs" | "twin" | "list";
  /** The names of `from`'s lines. A walk passes over them. */
  readonly labels?: Strip;
  /** For the costs, the names of the crossing lines. A margin has no name among them. */
  readonly crossLabels?: Strip;
}

export function leaningOf(meanings: ReadonlySet<Meaning>): number {
  const pull = (yes: Meaning, no: Meaning): number => Number(meanings.has(yes)) - Number(meanings.has(no));
  return 3 * pull("supply", "demand") || pull("from", "to");
}

/** The words just before a strip, or failing those just after. A merged header leaves blanks in between. */
export function captionOf(strip: Strip): string {
  const words: string[] = [];
  for (let index = -1; index >= -3 && words.length < 2; index--) {
    const kind = kindOn(strip, index);
    // Further off, a word is more likely some table's title, unless it plainly names a quantity.
    if (kind === Kind.word && (index === -1 || means(cellOn(strip, index), "supply", "demand", "total")))
      words.push(textOf(cellOn(strip, index)));
    else if (kind !== Kind.blank || words.length > 0) break;
    if (says(meaningsOf(words[0]))) break;
  }
  return words.join(" ") || (kindOn(strip, strip.length) === Kind.word ? textOf(cellOn(strip, strip.length)) : "");
}

function says(meanings: ReadonlySet<Meaning>): boolean {
  return [...EXTRAS, "supply", "demand", "total", "plan"].some((meaning) => meanings.has(meaning as Meaning));
}

/** A list's title: over or before its names. */
function titleOf(labels: Strip): ReadonlySet<Meaning> {
  const places = [
    [-1, 0],
    [-2, 0],
    [-1, -1],
    [0, -1],
    [-3, 0],
  ];
  const titles = places.map(([index, across]) => meaningsOf(cellOn(labels, index, across)));
  return titles.find(says) ?? titles[0];
}

export function findQuantities(walk: Walk): Quantities[] {
  const { view, evidence, start, labels, crossLabels } = walk;
  const siblings: Quantities[] = [];
  for (const direction of [1, -1]) {
    const strips = stripsAlong(walk, direction);
    for (const { strip, sign, touching } of strips) {
      const address = view.toAddress(rectOf(strip));
      const caption = captionOf(strip);
      const named = evidence.namedRanges().find((each) => sameRect(each.address, address))?.meanings;
      const alone = start === "list" && strips.length === 1 && (direction > 0 || siblings.length === 0);
      const title = start === "list" && (alone || sign) ? titleOf(labels!) : meaningsOf(null);
      const meanings = [meaningsOf(caption), named ?? title, title].find(says) ?? meaningsOf(caption);
      const captioned = meanings.has("supply") || meanings.has("demand");
      const extra = EXTRAS.find((each) => meanings.has(each));
      const constraint = evidence.constraintOn(address);
      // Textbooks often head the margins of a tableau "Total". Those that really are its totals are weeded out later.
      const isMargin = start === "costs" && touching;
      const isResult =
        !captioned && !sign && !constraint && ((meanings.has("total") && !isMargin) || meanings.has("plan"));
      const complete = countOn(strip, Kind.number) === strip.length;
      if (isResult || (!complete && !captioned && !extra) || runsOn(strip, walk)) continue;
      const weight =
        (captioned ? WEIGHT.caption : 0) +
        (sign ? WEIGHT.sign : 0) +
        (constraint ? WEIGHT.solver : 0) +
        (alone ? WEIGHT.onlyColumnOfList : 0) +
        (start === "list" ? 0 : start === "costs" && touching ? WEIGHT.touching : WEIGHT.beside) +
        (crossLabels &&
        kindOn(crossLabels, strip.line - crossLabels.first) === Kind.blank &&
        kindOn(strip, -1) === Kind.blank
          ? WEIGHT.unlabelledMargin
          : 0);
      if (weight === 0 && !extra) continue;
      const relation =
        /<|≤/.test(sign) || constraint?.relation === 1
          ? 0.5
          : />|≥/.test(sign) || constraint?.relation === 3
            ? -0.5
            : 0;
      const leaning = (leaningOf(meanings) || leaningOf(title)) + relation;
      siblings.push({
        strip,
        labels: start === "costs" ? undefined : labels,
        extra,
        weight,
        leaning,
        place: start,
        siblings,
      });
    }
  }
  return siblings;
}

/** The strips of numbers met on the way out, with the sign that stood before each. */
function stripsAlong(
  { view, from, vertical, labels, start }: Walk,
  direction: number,
): { strip: Strip; sign: string; touching: boolean }[] {
  const found = [];
  let sign = "";
  let empty = 0;
  let touching = true;
  let gap = false;
  for (let step = 1; step <= MOST_STEPS && empty <= MOST_EMPTY_LINES; step++) {
    const strip = stripBeside(view, from, vertical, step * direction);
    if (strip.line === labels?.line) continue;
    const [numbers, words] = [countOn(strip, Kind.number), countOn(strip, Kind.word)];
    const isEmpty = countOn(strip, Kind.blank) === strip.length;
    if (isEmpty) empty++;
    else if (countOn(strip, Kind.sign) > numbers) sign = cellsOn(strip).map(textOf).join("");
    // A table with no labels across its top can have a title there, and its demand above that.
    else if (words === 1 && numbers === 0 && step * direction === -1 && strip.length > 2) continue;
    else if (words >= numbers && words > 0) break;
    // A sign before totals means that the walk has run into another table from outside.
    else if (sign && countOn(strip, Kind.total) > 0) break;
    else if (numbers > countOn(strip, Kind.total) || (start !== "twin" && isSummedInput(strip, direction))) {
      if (empty > 0 && numbers < strip.length && !sign) break;
      // Beyond a gap, numbers belong to another table unless they stand alone, or among other captioned quantities.
      const behind = { ...strip, line: strip.line + direction };
      const alone = countOn(behind, Kind.number) === 0 || says(meaningsOf(captionOf(behind)));
      const caption = captionOf(strip);
      if (gap && !sign && !(alone && (means(caption, "supply", "demand") || !says(meaningsOf(caption))))) break;
      found.push({ strip, sign, touching });
      sign = "";
    }
    touching = false;
    gap = isEmpty;
  }
  return found;
}

/** A supply may itself be a sum of other cells. It then has its caption, and no sign after it as a plan's total would. */
function isSummedInput(strip: Strip, direction: number): boolean {
  const caption = captionOf(strip);
  const hasSign = countOn({ ...strip, line: strip.line + direction }, Kind.sign) > 0;
  return means(caption, "supply", "demand") && !means(caption, "plan") && !/\s/.test(caption) && !hasSign;
}

/** Whether the numbers go on past either end, other than as a grand total. Then the strip is part of something longer. */
function runsOn(strip: Strip, { view, from, start }: Walk): boolean {
  if (kindOn(strip, -1) === Kind.number) return true;
  if (kindOn(strip, strip.length) !== Kind.number || cellOn(strip, strip.length) === 0) return false;
  const totals = [strip, ...(start === "list" ? [] : [stripBeside(view, from, !strip.vertical, 1)])].map((each) =>
    sumOf(cellsOn(each)),
  );
  return !totals.some((total) => nearlyEqual(total, roughValue(cellOn(strip, strip.length))));
}

/** Strips of the right length that stand by themselves, known only by a caption or a defined name. */
export function findLoneQuantities(view: SheetView, evidence: Evidence, length: number): Quantities[] {
  const found: Quantities[] = [];
  const add = (strip: Strip, meanings: ReadonlySet<Meaning>, weight: number): void => {
    const fits = countOn(strip, Kind.number) === length && kindOn(strip, length) !== Kind.number;
    if (fits && Math.abs(leaningOf(meanings)) > 1 && !EXTRAS.some((each) => meanings.has(each))) {
      found.push({ strip, weight, leaning: leaningOf(meanings), place: "list", siblings: [] });
    }
  };
  for (const { address, meanings } of evidence.namedRanges()) {
    const rect = view.toRect(address);
    if (!rect) continue;
    const strip = stripBeside(view, rect, rect.left === rect.right, 0);
    if (strip.length === length && sameRect(rectOf(strip), rect)) add(strip, meanings, WEIGHT.caption);
  }
  for (const [row, column] of view.quantityCaptions()) {
    for (const vertical of [true, false]) {
      const strip = { view, vertical, line: vertical ? column : row, first: 1 + (vertical ? row : column), length };
      if (kindOn(strip, 0) === Kind.number && kindOn(strip, length - 1) === Kind.number)
        add(strip, meaningsOf(view.cell(row, column)), WEIGHT.sure - 1);
    }
  }
  return found;
}
