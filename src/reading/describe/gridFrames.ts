// A costs range may hold labels, titles and margins around the costs. This lists the ways to take it apart.
import { takeWhile } from "../../base/collections";
import { isNumeric, isSign, isWord } from "../cells/cellKinds";
import { type Cell, isBlank, keyOf, textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import { readingsOf } from "../cells/numberText";
import type { Axis } from "../description";
import { WEIGHT } from "../evidence";
import { quantityOf, type SiteList } from "../read/siteList";
import { isCornerCaption, isDetailCaption, isMarginCaption } from "../words/captions";
import { joinedName } from "../words/names";
import { findTotals } from "../words/totals";
import { chooseLabels } from "./labels";

/** Labels are looked for this far into the range, and margins this far from its end. */
const DEPTH = 6;

/** One way to divide the rows, or the columns, of a costs range. */
export interface Frame {
  /** The last of the leading lines that hold labels for the crossing lines, or −1. */
  readonly label: number;
  /** Whether that line was taken for labels although it holds numbers. */
  readonly numericLabel: boolean;
  /** The costs lie in the lines from `start` up to `end`, of which `filled` are not empty. */
  readonly start: number;
  readonly end: number;
  readonly filled: readonly number[];
  /** The lines left out as margins only because they show the quantities. */
  readonly unmarked: readonly number[];
  /** 0 for the plainest division, and below 0 for any other. */
  readonly weight: number;
  /** Takes labels for costs. It is only good for naming a word among the costs, instead of a puzzling count. */
  readonly lastResort: boolean;
}

/** The header row and the label column, as far as their text gives them away; −1 where there is none. */
export function findTextLabels(rows: Lines, columns: Lines, lists: readonly SiteList[]): [row: number, column: number] {
  const lastText = (lines: Lines, firstPlace: number): number => {
    let label = -1;
    for (const line of lines.filled.slice(0, Math.min(DEPTH, lines.filled.length - 1))) {
      const isCosts =
        lines.some(line, isNumeric, firstPlace) && (label >= 0 || !lists.some((list) => repeats(lines, line, list)));
      if (lines.isText(line, firstPlace)) label = line;
      else if (isCosts) break;
    }
    return label;
  };
  // The labels of each side are looked for beyond those of the other.
  const firstColumn = columns.filled[0] ?? 0;
  const likelyRow = lastText(rows, firstColumn + 1);
  const column = lastText(columns, likelyRow + 1);
  return [lastText(rows, column + 1), column];
}

/** The evidence that a line is no site's: above 0 if it plainly is none, below 0 if it may be none. Null if it is a site's. */
function marginWeight(lines: Lines, line: number, crossLabel: number, crossing: SiteList | null): number | null {
  // One cell lies in a row and in a column, and is the margin of just one of them.
  if (crossing && holds(lines, line, crossing)) return crossing.entries.length > 1 ? Infinity : 2 * WEIGHT.decisive;
  const caption = crossLabel >= 0 ? lines.cell(line, crossLabel) : null;
  const hasNumbers = lines.some(line, isNumeric, crossLabel + 1);
  if (isMarginCaption(caption) || isDetailCaption(caption)) return WEIGHT.strong;
  if (!hasNumbers && lines.some(line, isSign)) return WEIGHT.strong;
  if (!hasNumbers && crossLabel >= 0) return isBlank(caption) ? WEIGHT.hint : -WEIGHT.hint;
  if (!hasNumbers && lines.isText(line) && line === lines.filled.at(-1) && lines.length > 1) return -WEIGHT.hint;
  return crossing && repeats(lines, line, crossing) ? -WEIGHT.hint : null;
}

/** `crossing` is the list for the crossing lines, which is what a margin among these lines would hold. */
export function framesOf(lines: Lines, textLabel: number, crossLabel: number, crossing: SiteList | null): Frame[] {
  const weightOf = (line: number): number | null => marginWeight(lines, line, crossLabel, crossing);
  const hasNumbers = (line: number): boolean => lines.some(line, isNumeric, crossLabel + 1);
  const divide = (label: number, numericLabel: boolean, lastResort: boolean): Frame[] => {
    const body = lines.filled.filter((line) => line > label);
    const tail = upToSite(body.slice(1).slice(-DEPTH).reverse().map(weightOf));
    const head = upToSite(
      body.slice(0, Math.min(2, body.length - 1)).map((line) => (hasNumbers(line) ? weightOf(line) : null)),
    );
    const isUnmarked = (line: number): boolean => {
      const weight = weightOf(line);
      return weight !== null && weight < 0 && hasNumbers(line);
    };
    const frames: Frame[] = [];
    for (let first = 0; first <= head.length; first++) {
      for (let last = 0; last <= tail.length && first + last <= body.length; last++) {
        const dropped = [...body.slice(0, first), ...body.slice(body.length - last)];
        frames.push({
          label,
          numericLabel,
          start: first > 0 ? body[first - 1] + 1 : label + 1,
          end: last > 0 ? body[body.length - last] : lines.count,
          filled: body.slice(first, body.length - last),
          unmarked: dropped.filter(isUnmarked),
          weight: against(head, first) + against(tail, last) - (numericLabel ? WEIGHT.hint : 0),
          lastResort,
        });
      }
    }
    return frames.filter(({ weight }) => weight > -Infinity);
  };
  const next = lines.filled.find((line) => line > textLabel);
  // One word may be a bad cost. Several in a line are labels, whatever the counts say.
  const crossingLines = lines.crossing.filled.filter((at) => at > crossLabel);
  const mayBeCosts = textLabel >= 0 && lines.cells(textLabel, crossingLines).filter(isWord).length < 2;
  return [
    ...divide(textLabel, false, false),
    ...(next !== undefined && next !== lines.filled.at(-1) ? divide(next, true, false) : []),
    ...(mayBeCosts ? divide(-1, false, true) : []),
  ];
}

/** The evidence against taking just the first `dropped` of these lines for margins. */
function against(weights: readonly number[], dropped: number): number {
  return weights.reduce((sum, weight, index) => sum + Math.min(0, index < dropped ? weight : -weight), 0);
}

/** The description of the lines that `frame` divides. `names` are their sites' names in the supply or demand. */
export function axisOf(lines: Lines, frame: Frame, crossFrame: Frame, names: readonly string[] = []): Axis {
  const crossing = lines.crossing;
  const isLabelLine = (at: number): boolean =>
    at === crossFrame.label || (!crossFrame.numericLabel && crossing.isText(at, frame.start));
  const before = crossing.filled.filter((at) => at <= crossFrame.label).reverse();
  const after = crossFrame.label < 0 ? crossing.filled.filter((at) => at >= crossFrame.end) : [];
  const candidates = [...before, ...after].filter(isLabelLine);
  const textLine = (at: number): { at: number; heading: Cell; cells: Cell[] } => ({
    at,
    heading: lines.cell(frame.label, at),
    cells: crossing.cells(at, frame.filled),
  });
  const labels = candidates.length > 1 ? chooseLabels(candidates.map(textLine), names) : candidates;
  const labelOf = (line: number): string => joinedName(lines.cells(line, labels));
  const totals = findTotals(frame.filled, labelOf, (line) => lines.cells(line, crossFrame.filled)).map(labelOf);
  return {
    leading: frame.start,
    trailing: lines.count - frame.end,
    labels,
    asides: [...new Set(totals)].map((label) => ({ label, used: names.includes(label) })),
  };
}

/**
 * Whether a line with numbers may be taken for labels. Were any line allowed, a supply range that is one
 * cell short would silently turn the first source's costs into labels.
 */
export function canBeLabels(lines: Lines, frame: Frame, crossFrame: Frame, own: SiteList, crossing: SiteList): boolean {
  const labels = lines.cells(frame.label, crossFrame.filled);
  const keys = new Set(labels.map((cell) => keyOf(textOf(cell))));
  const hasFraction = labels.some((cell) => typeof cell === "number" && !Number.isInteger(cell));
  if (keys.has("") || keys.size < labels.length || hasFraction) return false;
  if (crossing.named && crossing.entries.every(({ name }) => keys.has(keyOf(name)))) return true;
  if (crossFrame.label < 0) return false;
  const corner = lines.cell(frame.label, crossFrame.label);
  if (isNumeric(corner)) return false;
  if (isBlank(corner) || labels.some(isWord) || isCornerCaption(corner)) return true;
  // Under a full line of names, a named line of numbers is a site that the quantities have not kept up with.
  const isNames = (line: number): boolean => lines.cells(line, crossFrame.filled).every(isWord);
  if (lines.filled.some((line) => line < frame.label && isNames(line))) return false;
  const mine = lines.origin;
  const theirs = own.lines.origin;
  const linedUp =
    mine &&
    theirs &&
    own.lines.areRows === lines.areRows &&
    theirs.line + own.table.leading === mine.line + frame.filled[0];
  const textCorner = frame.filled.every((line) => isNumeric(lines.cell(line, crossFrame.label)));
  return linedUp === true || (textCorner && crossFrame.numericLabel);
}

/** Whether the list's own quantity cells lie in this line of the sheet. */
export function holds(lines: Lines, line: number, list: SiteList): boolean {
  const mine = lines.origin;
  const { address } = list.lines.area;
  const reference = list.entries[0]?.reference;
  if (!mine || !address || !reference || address.sheet !== lines.sheet) return false;
  const row = address.top + reference.row;
  const column = address.left + reference.column;
  const along = lines.areRows ? column : row;
  const parallel =
    list.entries.length === 1
      ? lines.filled.length > 1 && line > lines.filled[0]
      : list.lines.areRows !== lines.areRows;
  const inLine = (lines.areRows ? row : column) === mine.line + line;
  return parallel && inLine && along >= mine.place && along < mine.place + lines.length;
}

/** Whether the line shows the list's quantities, with at most a label before them and a total after. */
function repeats(lines: Lines, line: number, list: SiteList): boolean {
  const wanted = list.entries.filter(({ blank }) => !blank).map(quantityOf);
  const shown: Cell[] = [];
  let words = 0;
  for (let place = 0; place < lines.length; place++) {
    const cell = lines.cell(line, place);
    if (isNumeric(cell)) shown.push(cell);
    else if (!isBlank(cell) && ++words > DEPTH) return false;
  }
  return (
    wanted.length > 0 &&
    shown.length <= wanted.length + 1 &&
    [0, 1].some((skip) => wanted.every((quantity, index) => shows(shown[index + skip], quantity)))
  );
}

export function shows(cell: Cell, quantity: number): boolean {
  return (
    cell === quantity || (typeof cell === "string" && Object.values(readingsOf(textOf(cell)) ?? {}).includes(quantity))
  );
}

/** Whether the frame's labels are 1, 2, 3 and so on. */
export function isCounted(lines: Lines, frame: Frame, crossFrame: Frame): boolean {
  return frame.numericLabel && crossFrame.filled.every((place, index) => lines.cell(frame.label, place) === index + 1);
}

/** The weights up to the first line that is a site's. */
function upToSite(weights: readonly (number | null)[]): number[] {
  return takeWhile(weights, (weight) => weight !== null) as number[];
}
