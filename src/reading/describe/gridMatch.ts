// Chooses how the rows, or the columns, of a grid pair with a supply or a demand.
import type { Match } from "../description";
import { WEIGHT } from "../evidence";
import type { AxisLines } from "../read/axis";
import { type Mismatch, type Pairing, pairSites } from "../read/pairing";
import type { Reader } from "../read/reader";
import type { SiteList } from "../read/siteList";

export interface Matched extends Pairing {
  /** The list, with its way of matching. */
  readonly list: SiteList;
  readonly weight: number;
  /** Whether blanks allow another pairing just as well. */
  readonly ambiguous?: boolean;
}

/** By name where both have names, else by position. Null if the counts differ. */
export function matchSites(axis: AxisLines, list: SiteList): Matched | Mismatch | null {
  if (list.named && axis.labelled) {
    const pairing = pairSites(axis, list, { by: "name" });
    return "problem" in pairing
      ? pairing
      : { ...pairing, list: matchedBy(list, { by: "name" }), weight: WEIGHT.decisive };
  }
  return matchByPosition(axis, list) ?? matchWithoutCorner(axis, list) ?? matchOneToAll(axis, list);
}

function matchedBy(list: SiteList, match: Match): SiteList {
  return { ...list, table: { ...list.table, match } };
}

function attempt(axis: AxisLines, list: SiteList, match: Match): Matched | null {
  const pairing = pairSites(axis, list, match);
  if ("problem" in pairing) return null;
  const hasBlanks = pairing.entries.includes(null) || pairing.lines.length > axis.used.length;
  return { ...pairing, list: matchedBy(list, match), weight: hasBlanks ? -WEIGHT.fair : 0 };
}

/** What to add to a line of the list to get the line of the costs that it stands beside, if it does. */
function shiftOnSheet({ lines }: AxisLines, list: SiteList): number | null {
  const mine = lines.origin;
  const theirs = list.lines.origin;
  if (!mine || !theirs || lines.areRows !== list.lines.areRows) return null;
  return lines.sheet === list.lines.sheet ? theirs.line - mine.line : null;
}

/** Quantities that touch the costs, a line or two off the sites that they are paired with, were likely selected amiss. */
export function doubtSlip(reader: Reader, axis: AxisLines, { list, lines, entries }: Matched): void {
  const shift = shiftOnSheet(axis, list);
  if (shift === null || list.named || lines.length < 2 || !entries[0] || list.table.match.by === "all") return;
  const slip = Math.abs(entries[0].line + shift - lines[0]);
  const { origin, length } = axis.lines;
  const touches = origin && list.lines.origin?.place === origin.place + length;
  if (!touches || slip === 0 || slip >= Math.min(3, lines.length)) return;
  const problem = "does not line up with the costs that it touches. Check that it has not slipped.";
  reader.doubt("unused", "slippedRange", { area: list.lines.area }, problem);
}

function matchByPosition(axis: AxisLines, list: SiteList): Matched | null {
  const { start, end, filled } = axis;
  const { leading, trailing } = list.table;
  const length = list.lines.count - leading - trailing;
  const shifted = (shift: number): Matched | null => attempt(axis, list, { by: "line", shift });
  const packed = attempt(axis, list, { by: "order" });
  if (packed && filled.length === end - start && list.entries.length === length) return packed;

  const shift = shiftOnSheet(axis, list);
  if (shift !== null) {
    const sideBySide = shifted(shift);
    if (sideBySide && (sideBySide.weight === 0 || !packed || list.entries[0].line + shift === filled[0]))
      return sideBySide;
  }
  const sameLength =
    (length === end - start ? shifted(start - leading) : null) ??
    (list.lines.count === axis.lines.count ? shifted(0) : null);
  if (sameLength && packed && sameLength.weight < 0) return { ...packed, ambiguous: true };
  return sameLength ?? packed ?? shifted(start - leading) ?? (filled.length > 0 ? shifted(filled[0] - leading) : null);
}

/** A supply that runs on beside the row of demands ends in a grand total, which is no site's. */
function matchWithoutCorner(axis: AxisLines, list: SiteList): Matched | null {
  const last = list.entries.at(-1);
  const shift = shiftOnSheet(axis, list) ?? axis.start - list.table.leading;
  if (!last || list.entries.length < 3) return null;
  const beside = last.line + shift;
  if (beside < axis.end || !axis.lines.filled.includes(beside)) return null;
  const table = { ...list.table, trailing: list.lines.count - last.line };
  const match = matchByPosition(axis, { ...list, table, entries: list.entries.slice(0, -1) });
  return match && { ...match, weight: match.weight - WEIGHT.hint };
}

export function isOneNumber({ lines, entries }: SiteList): boolean {
  return lines.count === 1 && lines.length === 1 && entries.length === 1;
}

/** One cell in the margin beside a site is that site's own quantity, and more likely a slip of the mouse. */
function matchOneToAll(axis: AxisLines, list: SiteList): Matched | null {
  if (!isOneNumber(list) || axis.used.length === 0 || isInMargin(axis, list)) return null;
  const match = attempt(axis, list, { by: "all" });
  return match && { ...match, weight: -WEIGHT.fair };
}

function isInMargin({ lines, start, end }: AxisLines, list: SiteList): boolean {
  const { origin } = lines;
  const cell = list.lines.area.address;
  if (!origin || !cell || cell.sheet !== lines.sheet) return false;
  const line = (lines.areRows ? cell.top : cell.left) - origin.line;
  const place = (lines.areRows ? cell.left : cell.top) - origin.place;
  return line >= start && line < end && place >= -1 && place <= lines.length;
}
