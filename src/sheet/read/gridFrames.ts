// A costs range may hold labels, titles and margins around the costs. This lists the ways to take it apart.
import { type Cell, isBlank, keyOf, textOf } from "../cells";
import { readingsOf } from "../numberText";
import { isMarginCaption, isNumeric, isSign, isWord, means } from "../vocabulary";
import type { Lines } from "./lines";
import type { SiteList } from "./siteList";

/** Labels are looked for this far into the range, and margins this far from its end. */
const DEPTH = 6;

/** One way to divide the rows, or the columns, of a costs range. */
export interface Frame {
  /** The line that holds labels for the crossing lines, or −1. */
  readonly label: number;
  /** Whether that line was taken for labels although it holds numbers. */
  readonly numericLabel: boolean;
  /** The costs lie in the lines from `start` up to `end`, of which `filled` are not empty. */
  readonly start: number;
  readonly end: number;
  readonly filled: readonly number[];
  /** The lines left out as margins only because they show the quantities. */
  readonly unmarked: readonly number[];
  /** How far-fetched this division is; 0 for the plainest. */
  readonly doubt: number;
}

/** The header row and the label column, as far as their text gives them away; −1 where there is none. */
export function findTextLabels(rows: Lines, columns: Lines, lists: readonly SiteList[]): [row: number, column: number] {
  const lastText = (lines: Lines, firstPlace: number): number => {
    let label = -1;
    for (const line of lines.filled.slice(0, Math.min(DEPTH, lines.filled.length - 1))) {
      if (lines.isText(line, firstPlace)) label = line;
      else if (
        lines.some(line, isNumeric, firstPlace) &&
        (label >= 0 || !lists.some((list) => repeats(lines, line, list)))
      )
        break;
    }
    return label;
  };
  const column = lastText(columns, lastText(rows, (columns.filled[0] ?? 0) + 1) + 1);
  return [lastText(rows, column + 1), column];
}

/** `crossing` is the list for the crossing lines, which is what a margin among these lines would hold. */
export function framesOf(lines: Lines, textLabel: number, crossLabel: number, crossing: SiteList): Frame[] {
  const frames: Frame[] = [];
  const divide = (label: number, numericLabel: boolean, labelDoubt: number): void => {
    const body = lines.filled.filter((line) => line > label);
    // Positive: the doubt in dropping the line. Negative: the doubt in keeping it. Null: it is no margin.
    const marginDoubt = (line: number): number | null => {
      if (holds(lines, line, crossing)) return -20;
      const caption = crossLabel >= 0 ? lines.cell(line, crossLabel) : null;
      const hasNumbers = lines.some(line, isNumeric, crossLabel + 1);
      if (isMarginCaption(caption) || (!hasNumbers && lines.some(line, isSign))) return -4;
      if (!hasNumbers && crossLabel >= 0 && isBlank(caption)) return -1;
      return repeats(lines, line, crossing) || (!hasNumbers && crossLabel >= 0) ? 1 : null;
    };
    const tail = takeWhile(body.slice(1).slice(-DEPTH).reverse().map(marginDoubt));
    const head =
      body.length > 1 && (holds(lines, body[0], crossing) || repeats(lines, body[0], crossing))
        ? takeWhile([marginDoubt(body[0])])
        : [];
    const doubtOf = (doubts: number[], dropped: number): number =>
      doubts.reduce((sum, doubt, index) => sum + Math.max(0, index < dropped ? doubt : -doubt), 0);
    for (let first = 0; first <= head.length; first++) {
      for (let dropped = 0; dropped <= tail.length && first + dropped <= body.length; dropped++) {
        frames.push({
          label,
          numericLabel,
          start: first > 0 ? body[0] + 1 : label + 1,
          end: dropped > 0 ? body[body.length - dropped] : lines.count,
          filled: body.slice(first, body.length - dropped),
          unmarked: [...body.slice(0, first), ...body.slice(body.length - dropped)].filter(
            (line) => (marginDoubt(line) ?? 0) > 0 && lines.some(line, isNumeric, crossLabel + 1),
          ),
          doubt: labelDoubt + doubtOf(head, first) * 1.1 + doubtOf(tail, dropped),
        });
      }
    }
  };
  divide(textLabel, false, 0);
  const next = lines.filled.find((line) => line > textLabel);
  if (next !== undefined && next !== lines.filled.at(-1)) divide(next, true, 1);
  // Read with no labels, a word among the costs gets its cell named instead of a puzzling count.
  if (textLabel >= 0) divide(-1, false, 50);
  return frames;
}

/**
 * Whether a line with numbers may be taken for labels. Were any line allowed, a supply range that is one
 * cell short would silently turn the first source's costs into labels.
 */
export function canBeLabels(lines: Lines, frame: Frame, crossFrame: Frame, own: SiteList, crossing: SiteList): boolean {
  const labels = crossFrame.filled.map((place) => lines.cell(frame.label, place));
  const keys = labels.map((cell) => keyOf(textOf(cell)));
  if (
    keys.includes("") ||
    new Set(keys).size < keys.length ||
    labels.some((cell) => typeof cell === "number" && !Number.isInteger(cell))
  )
    return false;
  if (crossing.named && crossing.entries.every(({ name }) => keys.includes(keyOf(name)))) return true;
  if (crossFrame.label < 0) return false;
  const corner = lines.cell(frame.label, crossFrame.label);
  if (isNumeric(corner)) return false;
  if (isBlank(corner) || labels.some(isWord) || isCornerCaption(corner)) return true;
  const [mine, theirs] = [lines.origin, own.lines.origin];
  const linedUp =
    mine && theirs && own.lines.areRows === lines.areRows && theirs.line + own.first === mine.line + frame.filled[0];
  const textCorner = frame.filled.every((line) => isNumeric(lines.cell(line, crossFrame.label)));
  return linedUp === true || (textCorner && crossFrame.numericLabel);
}

function isCornerCaption(cell: Cell): boolean {
  return (
    /[/\\]/.test(textOf(cell)) ||
    (/^\p{L}+[:.]?$/u.test(textOf(cell)) &&
      (means(cell, "from", "to") || /^(id|no|site|node)\b/i.test(textOf(cell)))) ||
    (means(cell, "cost", "distance", "profit") && !/\d/.test(textOf(cell)))
  );
}

/** Whether the list's own quantity cells lie in this line of the sheet. */
export function holds(lines: Lines, line: number, list: SiteList): boolean {
  const [mine, theirs, spot] = [lines.origin, list.lines.origin, list.entries[0]?.quantitySpot];
  if (!mine || !theirs || !spot || list.lines.area.address!.sheet !== lines.area.address!.sheet) return false;
  const { top, left } = list.lines.area.address!;
  const [across, along] = lines.areRows
    ? [top + spot.row!, left + spot.column!]
    : [left + spot.column!, top + spot.row!];
  const parallel =
    list.entries.length === 1
      ? lines.filled.length > 1 && line > lines.filled[0]
      : list.lines.areRows !== lines.areRows;
  return parallel && across === mine.line + line && along >= mine.place && along < mine.place + lines.length;
}

/** Whether the line shows the list's quantities, with at most a label before them and a total after. */
function repeats(lines: Lines, line: number, list: SiteList): boolean {
  const wanted = list.entries.filter(({ blank }) => !blank).map(({ quantity }) => quantity);
  const shown: Cell[] = [];
  for (let place = 0, words = 0; place < lines.length; place++) {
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

function takeWhile(doubts: (number | null)[]): number[] {
  const end = doubts.indexOf(null);
  return (end < 0 ? doubts : doubts.slice(0, end)) as number[];
}
