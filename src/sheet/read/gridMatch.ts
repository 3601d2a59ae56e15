import { shorten } from "../../solver/phrases";
import { keyOf, textOf } from "../cells";
import { nearest } from "../suggest";
import type { Frame } from "./gridFrames";
import type { Lines } from "./lines";
import type { Spot } from "./reader";
import type { Entry, SiteList } from "./siteList";

/** The rows or columns of costs that are sites, each with its line of supply or demand (null: left blank). */
export interface Match {
  readonly lines: readonly number[];
  readonly entries: readonly (Entry | null)[];
  readonly doubt: number;
  /** Whether blanks allow another pairing just as well. */
  readonly ambiguous?: boolean;
}

export interface Mismatch {
  readonly spot: Spot;
  readonly problem: string;
  /** How many sites did match. */
  readonly matched: number;
}

/** Pairs a frame's lines with a list: by name where both have names, else by position. Null if the counts differ. */
export function matchSites(lines: Lines, frame: Frame, labelPlace: number, list: SiteList): Match | Mismatch | null {
  return list.named && labelPlace >= 0
    ? matchByName(
        frame.filled,
        (line) => lines.spot(line, labelPlace),
        (line) => textOf(lines.cell(line, labelPlace)),
        list,
      )
    : matchByPosition(lines, frame, labelPlace >= 0, list);
}

export function matchByName(
  lines: readonly number[],
  spotOf: (line: number) => Spot,
  labelOf: (line: number) => string,
  list: SiteList,
): Match | Mismatch {
  const { role } = list.lines.area;
  const unclaimed = new Map<string, Entry>();
  const labels = lines.map(labelOf);
  const keys = new Set(labels.map(keyOf));
  const matched = list.entries.filter(({ name }) => keys.has(keyOf(name))).length;
  for (const entry of list.entries) {
    const name = shorten(entry.name);
    const problem =
      entry.name === ""
        ? `has no name beside its ${role}. Type the site's name.`
        : unclaimed.has(keyOf(entry.name))
          ? `names "${name}" a second time. List each site once.`
          : keys.has(keyOf(entry.name))
            ? null
            : matched === 0
              ? `names "${name}", and no name in ${role} is among the labels of the costs. Use the same names, or select only the quantities to match them by position.`
              : `names "${name}", which is not among the labels of the costs. Did you mean "${shorten(nearest(entry.name, labels))}"?`;
    if (problem) return { spot: entry.nameSpot, problem, matched };
    unclaimed.set(keyOf(entry.name), entry);
  }
  const entries: Entry[] = [];
  for (const [index, label] of labels.entries()) {
    const entry = unclaimed.get(keyOf(label));
    if (!entry) {
      const problem =
        label === ""
          ? `has no label, so its ${role} cannot be found. Type the site's name.`
          : labels.findIndex((other) => keyOf(other) === keyOf(label)) < index
            ? `repeats the label "${shorten(label)}". Give each site its own name.`
            : `names "${shorten(label)}", which ${role} does not list. Add it there, with 0 if it has none.`;
      return { spot: spotOf(lines[index]), problem, matched };
    }
    unclaimed.delete(keyOf(label));
    entries.push(entry);
  }
  return { lines, entries, doubt: -10 };
}

function matchByPosition(lines: Lines, frame: Frame, labelled: boolean, list: SiteList): Match | null {
  const { start, end, filled } = frame;
  const packed =
    list.entries.length === filled.length && filled.length > 0
      ? { lines: filled, entries: list.entries, doubt: 0 }
      : null;
  /** Line by line, with blanks in place, where line n of the list stands beside line n + shift of the costs. */
  const shifted = (shift: number): Match | null => {
    const byLine = new Map(list.entries.map((entry) => [entry.line + shift, entry]));
    const sites = [...new Set([...filled, ...byLine.keys()])].sort((a, b) => a - b);
    const inBoth = (line: number): boolean =>
      line >= Math.max(start, list.first + shift) && line < Math.min(end, list.lines.count + shift);
    // In a labelled table a site has at least its label, so a quantity beside an empty line is a slip.
    if (sites.length === 0 || !sites.every(inBoth) || (labelled && sites.length > filled.length)) return null;
    return {
      lines: sites,
      entries: sites.map((line) => byLine.get(line) ?? null),
      doubt: sites.length === filled.length && sites.length === byLine.size ? 0 : 2,
    };
  };
  const noGaps = filled.length === end - start && list.entries.length === list.lines.count - list.first;
  if (packed && noGaps) return packed;

  const [mine, theirs] = [lines.origin, list.lines.origin];
  const sideBySide =
    mine &&
    theirs &&
    lines.areRows === list.lines.areRows &&
    lines.area.address!.sheet === list.lines.area.address!.sheet
      ? shifted(theirs.line - mine.line)
      : null;
  if (
    sideBySide &&
    (sideBySide.doubt === 0 || !packed || list.entries[0].line + theirs!.line === filled[0] + mine!.line)
  )
    return sideBySide;
  const sameLength =
    (list.lines.count - list.first === end - start ? shifted(start - list.first) : null) ??
    (list.lines.count === lines.count ? shifted(0) : null);
  if (sameLength && packed && sameLength.doubt > 0) return { ...packed, ambiguous: true };
  return (
    sameLength ?? packed ?? shifted(start - list.first) ?? (filled.length > 0 ? shifted(filled[0] - list.first) : null)
  );
}
