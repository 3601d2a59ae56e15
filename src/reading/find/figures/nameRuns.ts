// Finds the other places where a model's sites are listed.
import { type Address, overlapsAny, rectAt } from "../../../base/address";
import { lastOf } from "../../../base/collections";
import { isWord } from "../../cells/cellKinds";
import { type Cell, keyOf, numbersUpTo, textOf } from "../../cells/cells";
import { headingOf, mentions } from "../../words/heading";
import { looseKey, partsOf, SiteMatcher, splits } from "../../words/names";
import { CAPTION_TERMS } from "../../words/termGroups";
import { saysTotal } from "../../words/totals";
import { type HeadedColumn, headedTablesOn } from "../tables/headedTables";
import { Kind, type RowAndColumn, SheetView } from "../view/sheetView";
import { cellAt, cellsOn, countOn, kindAt, onLine, type Strip } from "../view/strips";

/** A row or a column of names. */
export interface NameRun {
  readonly strip: Strip;
  /** For each of its places, the site that it names, or −1. */
  readonly sites: readonly number[];
  /** The subtotals among the names, which are not among its places. */
  readonly totals: readonly string[];
  /** The line that labels the subtotals, if the names' own is blank there. */
  readonly groupLine?: number;
}

const SITES_TRIED = 3;
const WIDEST_PART_LIST = 4;
const MOST_RUNS = 60;
const MOST_SEEDS = 2000;

/** The runs that name some of the `wanted` sites, in any order. They may name other `sites` too. */
export function findNameRuns(
  view: SheetView,
  sites: readonly string[],
  wanted: readonly number[],
  outside: readonly Address[],
): NameRun[] {
  const runs: NameRun[] = [];
  const visited = new Set<string>();
  const matcher = new SiteMatcher(sites);
  const isWanted = new Set(wanted);
  const wantedKeys = new Set(wanted.map((site) => keyOf(sites[site])));
  const tried = [...new Set([...wanted.slice(0, SITES_TRIED), ...wanted.slice(-1)])];
  const isOutside = ([row, column]: readonly [number, number]): boolean =>
    !overlapsAny(view.toAddress(rectAt(row, column)), outside);
  const seeds = tried.flatMap((site) => {
    const other = wanted.length > 1 ? sites[wanted[site === wanted[0] ? 1 : 0]] : "";
    const places = tellingParts(sites[site], other).flatMap((part) => view.placesWith(part));
    return places
      .filter((place) => mayName(textOf(view.cell(...place)), sites[site]))
      .filter(isOutside)
      .slice(0, MOST_SEEDS);
  });
  for (const [row, column] of [...seeds, ...seedsOfPartLists(view, matcher).filter(isOutside)]) {
    for (const vertical of [true, false]) {
      const seed: Strip = { view, vertical, line: vertical ? column : row, places: [vertical ? row : column] };
      if (runs.length >= MOST_RUNS || visited.has(`${vertical} ${seed.line} ${seed.places[0]}`)) continue;
      const run = runThrough(seed, matcher, wantedKeys);
      if (!run) continue;
      for (const place of run.strip.places) visited.add(`${vertical} ${seed.line} ${place}`);
      const count = new Set(run.sites.filter((site) => isWanted.has(site))).size;
      const isLoneName = count === 1 && wanted.length > 1 && run.sites.length <= 1;
      if (count > 0 && !(isLoneName && mentionsOthers(seed, matcher))) runs.push(run);
    }
  }
  return runs;
}

/** A list of fixed costs or statuses may name only some sites, and none of those that are tried. */
function seedsOfPartLists(view: SheetView, matcher: SiteMatcher): RowAndColumn[] {
  const isTerm = ({ heading }: HeadedColumn): boolean =>
    mentions(heading, "fixedCost", "rent", "status", "minimumIfUsed");
  return headedTablesOn(view)
    .filter(({ columns }) => columns.length <= WIDEST_PART_LIST && columns.some(isTerm))
    .map(({ columns: [{ strip }] }): RowAndColumn => [strip.places[0], strip.line])
    .filter((place) => matcher.match([textOf(view.cell(...place))])[0] >= 0);
}

/** A lone name, with more of the sites beside it, belongs to the run that lies the other way. */
function mentionsOthers(seed: Strip, matcher: SiteMatcher): boolean {
  const beside = [-1, 1].map((step) => textOf(cellAt(onLine(seed, seed.line + step), seed.places[0])));
  return matcher.match(beside).some((site, index) => site >= 0 && /\D/.test(beside[index]));
}

/** What sets a name apart from another of its list. */
function tellingParts(name: string, other: string): string[] {
  const parts = [
    ...partsOf(name),
    ...splits(name)
      .slice(-1)
      .map(([core]) => core),
  ];
  const own = parts.filter((part) => !partsOf(other).includes(part));
  return [...new Set(own.length > 0 ? own : parts)];
}

function mayName(label: string, site: string): boolean {
  const [own, theirs] = [label, site].map(looseKey);
  return (
    own === theirs || splits(label).some(([core]) => core === theirs) || splits(site).some(([core]) => core === own)
  );
}

function runThrough(seed: Strip, matcher: SiteMatcher, wantedKeys: ReadonlySet<string>): NameRun | null {
  const [start] = seed.places;
  const places = stretchThrough(seed, matcher, wantedKeys);
  const labels = cellsOn({ ...seed, places }).map(textOf);
  const found = matcher.match(labels);
  if (found[places.indexOf(start)] < 0) return null;

  const isAside = (index: number): boolean =>
    found[index] < 0 && (labels[index] === "" || mentions(labels[index], "total", "subtotal"));
  const numbersAt = kindsBeside(seed, start).indexOf(Kind.number);
  // A name that the costs lack is kept if it has a number, so that a misspelt one gets named.
  const isStray = (index: number): boolean => {
    const hasNumber = kindsBeside(seed, places[index])[numbersAt] === Kind.number;
    const isCaption = headingOf(labels[index]).understood && mentions(labels[index], ...CAPTION_TERMS);
    return kindAt(seed, places[index]) === Kind.word && hasNumber && !isAside(index) && !isCaption;
  };
  const named = numbersUpTo(places.length).filter((index) => found[index] >= 0);
  let from = named[0];
  let to = lastOf(named);
  while (from > 0 && isStray(from - 1)) from--;
  while (to + 1 < places.length && isStray(to + 1)) to++;

  const span = numbersUpTo(to - from + 1, from);
  const kept = span.filter((index) => !isAside(index));
  const unlabelled = span.filter((index) => labels[index] === "");
  return {
    strip: { ...seed, places: kept.map((index) => places[index]) },
    sites: kept.map((index) => found[index]),
    totals: span.filter((index) => isAside(index) && labels[index] !== "").map((index) => labels[index]),
    groupLine: unlabelled.map((index) => totalBeside(seed, places[index])).find((line) => line !== undefined),
  };
}

function kindsBeside(names: Strip, place: number): Kind[] {
  return [1, 2, 3].map((step) => kindAt(onLine(names, names.line + step), place));
}

/** The places on both sides of a seed that may hold the names of one list. */
function stretchThrough(seed: Strip, matcher: SiteMatcher, wantedKeys: ReadonlySet<string>): number[] {
  const [start] = seed.places;
  const keyAt = (place: number): string => keyOf(textOf(cellAt(seed, place)));
  const seen = new Set([keyAt(start)]);
  const seedKinds = kindsBeside(seed, start);
  const isLikeSeed = (place: number): boolean =>
    seed.vertical && seedKinds.includes(Kind.number) && kindsBeside(seed, place).join() === seedKinds.join();
  // A name that comes again with its number is kept, so that the reader names it. Among lanes, names repeat by nature.
  const keepsRepeats = kindAt(seed, start) !== Kind.number && !hasSiteBeside(seed, matcher);
  const isSpacer = (place: number, next: number): boolean => {
    const isEmptyRow = kindsBeside(seed, place)[seedKinds.indexOf(Kind.number)] === Kind.blank;
    return isEmptyRow && isLikeSeed(next) && wantedKeys.has(keyAt(next)) && !seen.has(keyAt(next));
  };
  // A wanted site with a word for its number looks like a header, but the word is no heading.
  const hasSlip = (place: number): boolean => {
    const words = [1, 2, 3].map((step) => cellAt(onLine(seed, seed.line + step), place)).filter(isWord);
    const isHeading = (cell: Cell): boolean => headingOf(cell).understood || matcher.match([textOf(cell)])[0] >= 0;
    const isNewSite =
      kindAt(seed, place) === kindAt(seed, start) && wantedKeys.has(keyAt(place)) && !seen.has(keyAt(place));
    return isNewSite && !words.some(isHeading);
  };
  const belongs = (place: number, step: number): boolean => {
    if (kindAt(seed, place) === Kind.blank)
      return totalBeside(seed, place) !== undefined || isSpacer(place, place + step);
    if (!mayBeName(seed, place) && !hasSlip(place)) return false;
    const isNew = !seen.has(keyAt(place));
    seen.add(keyAt(place));
    return isNew || saysTotal(cellAt(seed, place)) || (keepsRepeats && isLikeSeed(place));
  };
  let first = start;
  let last = start;
  while (belongs(last + 1, 1)) last++;
  while (belongs(first - 1, -1)) first--;
  return numbersUpTo(last - first + 1, first);
}

function hasSiteBeside(seed: Strip, matcher: SiteMatcher): boolean {
  const beside = [-1, 1].map((step) => onLine(seed, seed.line + step)).filter((each) => countOn(each, Kind.word) > 0);
  return beside.some((each) => matcher.match(cellsOn(each).map(textOf))[0] >= 0);
}

/** A cell with words beside it, where the seed has numbers, is a header. */
function mayBeName(seed: Strip, place: number): boolean {
  const [start] = seed.places;
  const seedKinds = kindsBeside(seed, start);
  const beside = kindsBeside(seed, place);
  const headsNumbers = beside.some((kind, step) => kind === Kind.word && seedKinds[step] === Kind.number);
  if (headsNumbers && !beside.includes(Kind.number)) return false;
  const kinds: Kind[] = kindAt(seed, start) === Kind.number ? [Kind.number] : [Kind.word, Kind.mark, Kind.number];
  return kinds.includes(kindAt(seed, place));
}

/** A pivot table labels a subtotal in the line of its groups, before that of the names. Gives that line. */
function totalBeside(names: Strip, place: number): number | undefined {
  if (!names.vertical) return undefined;
  return [names.line - 1, names.line - 2].find((line) =>
    mentions(cellAt(onLine(names, line), place), "total", "subtotal"),
  );
}
