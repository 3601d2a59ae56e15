// When two labels name the same site.
import { getOrAdd, remembering } from "../../base/collections";
import { type Cell, keyOf, textOf } from "../cells/cells";
import { termOf } from "./lexicon";

const LEADING_PARTICLE = /^(from|to|von|nach|vers|desde|hacia|dari|ke)$/;

const MOST_PARTS_SPLIT = 12;

/** A name's runs of letters and of digits. Business systems pad codes with zeros, which do not count. */
export const partsOf = remembering((name): readonly string[] => {
  const runs = keyOf(name).match(/[\p{L}\p{M}]+|\d+/gu) ?? [keyOf(name)];
  const parts = runs.map((run) => run.replace(/^0+(?=\d)/, ""));
  return parts.length > 1 && LEADING_PARTICLE.test(parts[0]) ? parts.slice(1) : parts;
});

/** The same for "Factory1", "Factory 1" and "from Factory-1". */
export const looseKey = remembering((name): string => partsOf(name).join(" "));

/**
 * By label, the site that it names, or −1. Names match as typed but for case; failing that, but for spaces,
 * punctuation and a leading "from" or "to"; failing that, but for words that all of one list add, as in "Lyon plant".
 */
export function matchNames(sites: readonly string[], labels: readonly string[]): number[] {
  return new SiteMatcher(sites).match(labels);
}

/** The labels as `known` spells them, if every one is a different site there. One name alone shows no pattern. */
export function respelled(labels: readonly string[], known: readonly string[]): string[] | null {
  const sites = matchNames(known, labels);
  const isWhole = labels.length > 1 && !sites.includes(-1) && new Set(sites).size === labels.length;
  return isWhole ? sites.map((site) => known[site]) : null;
}

/** A site and a label that one prefix or suffix tells apart. */
interface AffixPair {
  readonly site: number;
  readonly label: number;
  readonly affix: string;
}

/** Does what `matchNames` does, for many lists of labels. Each list then takes time by its own length, and not by the sites'. */
export class SiteMatcher {
  private readonly byKey: ReadonlyMap<string, number[]>;
  private byLooseKey: ReadonlyMap<string, number[]> | undefined;
  private byCore: ReadonlyMap<string, number[]> | undefined;

  constructor(readonly sites: readonly string[]) {
    this.byKey = indexBy(sites, (site) => [keyOf(site)]);
  }

  match(labels: readonly string[]): number[] {
    const siteOf = labels.map((label) => (label === "" ? -1 : (this.byKey.get(keyOf(label))?.[0] ?? -1)));
    if (this.isSettled(siteOf)) return siteOf;
    const taken = new Set(siteOf);
    labels.forEach((label, at) => {
      if (siteOf[at] < 0 && label !== "") siteOf[at] = this.soleFreeSite(looseKey(label), taken);
    });
    if (this.isSettled(siteOf)) return siteOf;
    // A list of both sides may add one word to its sources, and another to its destinations.
    let pairs = this.nextPattern(labels, siteOf);
    while (pairs.length > 0) {
      for (const { site, label } of pairs) siteOf[label] = site;
      pairs = this.nextPattern(labels, siteOf);
    }
    return siteOf;
  }

  /** Whether every label has a site, or every site a label. */
  private isSettled(siteOf: readonly number[]): boolean {
    return !siteOf.includes(-1) || new Set(siteOf).size > this.sites.length;
  }

  /** A key that several free sites share names none of them. */
  private soleFreeSite(key: string, taken: ReadonlySet<number>): number {
    this.byLooseKey ??= indexBy(this.sites, (site) => [looseKey(site)]);
    const free = this.byLooseKey.get(key)?.filter((site) => !taken.has(site)) ?? [];
    return free.length === 1 ? free[0] : -1;
  }

  /** The pairs, among those not matched yet, that the commonest prefix or suffix explains. */
  private nextPattern(labels: readonly string[], siteOf: readonly number[]): AffixPair[] {
    const taken = new Set(siteOf);
    const freeLabels = labels.map((label, at) => (siteOf[at] < 0 ? label : ""));
    const longerLabels = withCommonestAffix(this.pairLongerLabels(freeLabels, taken));
    const longerSites = withCommonestAffix(this.pairLongerSites(freeLabels, taken));
    const pairs = longerLabels.length >= longerSites.length ? longerLabels : longerSites;
    // One pair shows no pattern: Lyon and "Lyon Sud" may well be two sites.
    return pairs.length !== 1 || addsKindOfSite(this.sites[pairs[0].site], labels[pairs[0].label]) ? pairs : [];
  }

  private pairLongerLabels(labels: readonly string[], taken: ReadonlySet<number>): AffixPair[] {
    const pairs = labels.flatMap((name, label) =>
      splits(name).map(([core, affix]) => ({ site: this.soleFreeSite(core, taken), label, affix })),
    );
    return pairs.filter(({ site }) => site >= 0);
  }

  private pairLongerSites(labels: readonly string[], taken: ReadonlySet<number>): AffixPair[] {
    const byCore = (this.byCore ??= indexBy(this.sites, (site) => splits(site).map(([core]) => core)));
    const labelsByKey = indexBy(labels, (label) => [looseKey(label)]);
    const candidates = new Set([...labelsByKey.keys()].flatMap((key) => byCore.get(key) ?? []));
    const free = [...candidates].filter((site) => !taken.has(site)).sort((a, b) => a - b);
    return free.flatMap((site) =>
      splits(this.sites[site]).flatMap(([core, affix]) => {
        const matches = labelsByKey.get(core) ?? [];
        return matches.length === 1 ? { site, label: matches[0], affix } : [];
      }),
    );
  }
}

/** By key, the places of the names that have it. */
function indexBy(names: readonly string[], keysOf: (name: string) => string[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  names.forEach((name, at) => {
    if (name === "") return;
    for (const key of keysOf(name)) getOrAdd(index, key, () => []).push(at);
  });
  return index;
}

function withCommonestAffix(pairs: readonly AffixPair[]): AffixPair[] {
  const byAffix = new Map<string, AffixPair[]>();
  for (const pair of pairs) getOrAdd(byAffix, pair.affix, () => []).push(pair);
  return [...byAffix.values()].reduce((most, each) => (each.length > most.length ? each : most), []);
}

/** Each way to take words off one end of a name: what is left, and what was taken. */
export const splits = remembering((name): readonly (readonly [core: string, affix: string])[] => {
  const parts = partsOf(name);
  const found: [string, string][] = [];
  for (let cut = 1; cut < Math.min(parts.length, MOST_PARTS_SPLIT); cut++) {
    const head = parts.slice(0, cut).join(" ");
    const tail = parts.slice(cut).join(" ");
    // A number tells sites apart, so it is never a mere prefix or suffix.
    if (!/\d/.test(tail)) found.push([head, `… ${tail}`]);
    if (!/\d/.test(head)) found.push([tail, `${head} …`]);
  }
  const unspaced = /^(.+?)(工厂|工場|仓库|倉庫|门店|店舗|店|厂|市)$/u.exec(looseKey(name));
  if (unspaced) found.push([unspaced[1].trim(), `… ${unspaced[2]}`]);
  return found;
});

function addsKindOfSite(one: string, other: string): boolean {
  const shared = partsOf(one).filter((part) => partsOf(other).includes(part));
  const added = [...partsOf(one), ...partsOf(other)].filter((part) => !shared.includes(part));
  return (
    shared.some((part) => /\D/.test(part)) && added.every((part) => ["from", "to", "name"].includes(termOf(part) ?? ""))
  );
}

const ROUTE_SEPARATORS = [/\s*(?:→|⇒|-+>|=>|>)\s*/, /\s+[-–—]\s+/, /\s+to\s+/i, /\s*[–—]\s*/];

/** Splits lanes that are named in one cell. A bare hyphen also joins the words of a name, so it counts only where most lanes have nothing else. */
export function routeSplitter(sample: readonly string[]): (text: string) => [from: string, to: string] | null {
  const plain = sample.filter(hasRouteSeparator).length;
  const separators = 2 * plain >= sample.length ? ROUTE_SEPARATORS : [...ROUTE_SEPARATORS, /\s*-\s*/];
  return (text) => {
    const ends = separators.map((separator) => text.split(separator)).find((parts) => parts.length > 1);
    return ends?.length === 2 && !ends.includes("") ? [ends[0], ends[1]] : null;
  };
}

export function hasRouteSeparator(text: string): boolean {
  return ROUTE_SEPARATORS.some((separator) => separator.test(text));
}

/** Whether a text has anything that could part the two ends of a lane, a bare hyphen included. */
export function mayBeRoute(text: string): boolean {
  return /[-–—→>⇒]| to /i.test(text);
}

/** One name from the cells that hold its parts, such as a town and its country. */
export function joinedName(cells: readonly Cell[]): string {
  return cells.map(textOf).join(" ").trim();
}
