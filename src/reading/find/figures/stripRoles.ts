// Tells the strips that are no inputs of a table: its subtotals, its results, and its neighbours' numbers.
import { lastOf } from "../../../base/collections";
import { type AttributeName, SIDES } from "../../attributes";
import { nearlyEqual, roughSum, roughValue } from "../../cells/cellKinds";
import type { Cell } from "../../cells/cells";
import { isMarginCaption } from "../../words/captions";
import { clarityOf, headingOf, mentions, saysOnly } from "../../words/heading";
import { MARGIN_TERMS } from "../../words/termGroups";
import { Kind } from "../view/sheetView";
import { captionOf } from "../view/stripCaption";
import { cellAt, cellsOn, countOn, formulasOn, headOf, kindAt, kindOfHead, onLine, type Strip } from "../view/strips";

const ADDS_CELLS = /^=?\s*[+-]?\$?[A-Z]+\$?\d+(\s*[+-]\s*\$?[A-Z]+\$?\d+)+$/;

/** What a site may have a number for, besides its quantity. */
export const FURTHER_FIGURES: readonly AttributeName[] = [
  "fixedCost",
  "unitCost",
  "minimum",
  "minimumIfUsed",
  "throughput",
  "penalty",
];

export function headsOneOf(heading: Cell, names: readonly AttributeName[]): boolean {
  return names.some((name) => SIDES.some((side) => clarityOf(heading, name, side) === "plain"));
}

/**
 * Whether its heading says that it holds numbers, so that words in it are slips for the reader to name.
 * With no number at all, "Supply" or "Demand" may head the names of sites.
 */
export function isHeadedAsFigures(strip: Strip): boolean {
  const heading = headOf(strip);
  const hasNumbers = countOn(strip, Kind.number) > 0;
  return headsOneOf(heading, FURTHER_FIGURES) || (hasNumbers && headsOneOf(heading, SIDES));
}

export function saysSomething(cell: Cell | undefined): boolean {
  const { terms } = headingOf(cell);
  return terms.size > 0 && !saysOnly(cell, "quantity", "measure", "name", "from", "to");
}

export function isSubtotal(strip: Strip): boolean {
  if (formulasOn(strip).some((formula) => /^=?AVERAGE\(/i.test(formula))) return true;
  if (saysOnly(headOf(strip), "total")) return false;
  const caption = captionOf(strip);
  return mentions(caption, "total", "subtotal") && !mentions(caption, ...MARGIN_TERMS);
}

export function isResult(strip: Strip): boolean {
  const sums = countOn(strip, Kind.total) + formulasOn(strip).filter((formula) => ADDS_CELLS.test(formula)).length;
  return sums > 0 && 2 * sums >= countOn(strip, Kind.number, Kind.total);
}

/** Beyond a gap, numbers belong to another table unless they stand alone, or among other captioned quantities. */
export function belongsElsewhere(strip: Strip, direction: number): boolean {
  if (countOn(strip, Kind.number) < strip.places.length) return true;
  const behind = onLine(strip, strip.line + direction);
  // With names of its own, it is a list, in an order of its own.
  if (direction < 0 && countOn(behind, Kind.word) > 1) return true;
  const caption = captionOf(strip);
  const isAlone = countOn(behind, Kind.number) === 0 || saysSomething(captionOf(behind));
  const isUnitCost = clarityOf(caption, "unitCost", "supply") === "plain";
  const mayBeOwn = isUnitCost || mentions(caption, "supply", "demand", "capacity", "order") || !saysSomething(caption);
  return !(isAlone && mayBeOwn);
}

/** Whether the numbers go on past either end, other than as a grand total. Then the strip is part of something longer. */
export function runsOn(strip: Strip): boolean {
  const { places } = strip;
  if (kindOfHead(strip) === Kind.number) return true;
  const isEveryOther = places.length > 1 && places.every((place, index) => place === places[0] + 2 * index);
  const after = lastOf(places) + (isEveryOther ? 2 : 1);
  if (kindAt(strip, after) !== Kind.number || cellAt(strip, after) === 0) return false;
  return !isMarginCaption(captionOf(strip)) && !isGrandTotal(strip, after);
}

/** Whether the cell after a strip adds it up, or adds up the margin that crosses it there. */
function isGrandTotal(strip: Strip, after: number): boolean {
  const corner = roughValue(cellAt(strip, after));
  if (nearlyEqual(roughSum(cellsOn(strip)), corner)) return true;
  const crossing: Strip = { view: strip.view, vertical: !strip.vertical, line: after, places: [] };
  let sum = 0;
  for (let place = strip.line - 1; kindAt(crossing, place) === Kind.number; place--) {
    sum += roughValue(cellAt(crossing, place));
    if (nearlyEqual(sum, corner)) return true;
  }
  return false;
}
