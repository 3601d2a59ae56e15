// Pairs the rows or columns of a grid with the entries of a table of sites.
import { lastOf } from "../../base/collections";
import { countOf, shorten } from "../../base/phrases";
import { nearest } from "../../base/suggest";
import type { CellReference } from "../cells/cellReferences";
import { keyOf } from "../cells/cells";
import type { Match } from "../description";
import { matchNames } from "../words/names";
import { type AxisLines, leftOutKeys } from "./axis";
import { type Entry, namesOf, type SiteList } from "./siteList";

/** The lines that are sites, each with its entry (null: left blank). */
export interface Pairing {
  readonly lines: readonly number[];
  readonly entries: readonly (Entry | null)[];
}

export interface Mismatch {
  readonly reference: CellReference;
  readonly problem: string;
  /** How many sites did match. */
  readonly matched: number;
}

export function pairSites(axis: AxisLines, list: SiteList, match: Match): Pairing | Mismatch {
  if (match.by === "name") return pairByName(axis, list);
  if (match.by === "all") return { lines: axis.used, entries: axis.used.map(() => list.entries[0]) };
  const pairing = match.by === "order" ? pairInOrder(axis, list) : pairByLine(axis, list, match.shift);
  if (!pairing) {
    const { area } = list.lines;
    const line = axis.lines.areRows ? "row" : "column";
    const problem = `has ${countOf(list.entries.length, "value")}, but the costs have ${countOf(axis.used.length, line)}. Select one ${area.role} for each ${line}.`;
    return { reference: { area }, problem, matched: 0 };
  }
  const isUsed = (_: unknown, index: number): boolean => !axis.leftOut.has(pairing.lines[index]);
  return { lines: pairing.lines.filter(isUsed), entries: pairing.entries.filter(isUsed) };
}

/** The quantities may have the grid's subtotals among them, or not. */
function pairInOrder({ used, filled }: AxisLines, { entries }: SiteList): Pairing | null {
  const lines = [used, filled].find(({ length }) => length === entries.length && length > 0);
  return lines ? { lines, entries } : null;
}

function pairByLine(axis: AxisLines, { entries, table, lines: own }: SiteList, shift: number): Pairing | null {
  const byLine = new Map(entries.map((entry) => [entry.line + shift, entry]));
  const lines = [...new Set([...axis.filled, ...byLine.keys()])].sort((a, b) => a - b);
  const start = Math.max(axis.start, table.leading + shift);
  const end = Math.min(axis.end, own.count - table.trailing + shift);
  if (lines.length === 0 || lines[0] < start || lastOf(lines) >= end) return null;
  // In a labelled table a site has at least its label, so a quantity beside an empty line is a slip.
  if (axis.labelled && lines.length > axis.filled.length) return null;
  return { lines, entries: lines.map((line) => byLine.get(line) ?? null) };
}

function pairByName(axis: AxisLines, list: SiteList): Pairing | Mismatch {
  const { role } = list.lines.area;
  const labels = axis.usedLabels;
  const leftOut = leftOutKeys(axis.axis.asides);
  const entries = list.entries.filter(({ name }) => !leftOut.has(keyOf(name)));
  const found = placeByName(labels, entries, role);
  if ("problem" in found) return found;

  const matched = found.filter(Boolean).length;
  const missing = axis.used.findIndex((line, index) => !found[index] && !axis.hasNoCosts(line));
  if (missing >= 0)
    return { reference: axis.labelReference(axis.used[missing]), problem: whyUnlisted(labels, missing, role), matched };
  return { lines: axis.used.filter((_, index) => found[index]), entries: found.filter(Boolean) };
}

/** By label, its entry. One table may list both sides, so an entry with no quantity need not be among the labels. */
export function placeByName(
  labels: readonly string[],
  entries: readonly Entry[],
  role: string,
): (Entry | null)[] | Mismatch {
  const sites = matchNames(labels, namesOf(entries));
  const matched = sites.filter((site) => site >= 0).length;
  const placed = labels.map((): Entry | null => null);
  for (const [index, entry] of entries.entries()) {
    const site = sites[index];
    if (site >= 0 && !placed[site]) placed[site] = entry;
    else if (site >= 0 || !entry.blank || matched === 0) {
      const unlisted = labels.filter((_, at) => !sites.includes(at));
      const isStray = site < 0 && entry.name !== "";
      const problem = isStray ? whyStray(entry, unlisted, matched, role) : whyNotOnce(entry, role);
      return { reference: entry.nameReference, problem, matched };
    }
  }
  return placed;
}

/** For an entry that has no name, or the name of an earlier one. */
export function whyNotOnce({ name }: Entry, role: string): string {
  if (name === "") return `has no name beside its ${role}. Type the site's name.`;
  return `names "${shorten(name)}" a second time. List each site once, with its total.`;
}

function whyStray({ name }: Entry, unlisted: readonly string[], matched: number, role: string): string {
  if (matched === 0)
    return `names "${shorten(name)}", and no name in ${role} is among the labels of the costs. Use the same names, or select only the quantities to match them by position.`;
  const mend =
    unlisted.length > 0
      ? `Did you mean "${shorten(nearest(name, unlisted))}"?`
      : "Add its costs, or widen their range.";
  return `names "${shorten(name)}", which is not among the labels of the costs. ${mend}`;
}

function whyUnlisted(labels: readonly string[], index: number, role: string): string {
  const label = labels[index];
  if (label === "") return `has no label, so its ${role} cannot be found. Type the site's name.`;
  if (labels.findIndex((other) => keyOf(other) === keyOf(label)) < index)
    return `repeats the label "${shorten(label)}". Give each site its own name.`;
  return `names "${shorten(label)}", which ${role} does not list. Add it there, with 0 if it has none.`;
}
