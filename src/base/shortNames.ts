// Labels for narrow places. Long names mostly share their long parts, so those go first.

const BETWEEN_WORDS = /[\s_,;:/|()[\]]+/u;
const HAS_MEANING = /[\p{L}\p{N}]/u;
const HAS_LETTER = /\p{L}/u;
/** A word is cut to no fewer characters than this, with its ellipsis. */
const SHORTEST_WORD = 4;
/** A word that this many names have, and this share of them, says nothing even where there is room for it. */
const STOCK_WORD = { names: 5, share: 0.2 };

/**
 * A label of at most `length` characters for each name: "Acme Works, Lyon North" becomes "Lyon North" among other Acme
 * Works. Where all fit, they stay whole. Names that differ get labels that differ. `length` is 6 or more.
 */
export function shortNames(names: readonly string[], length: number): string[] {
  const distinct = [...new Set(names)];
  const countOf = countWords(distinct);
  const labels = new Map(distinct.map((name) => [name, name]));
  const stock = Math.max(STOCK_WORD.names, STOCK_WORD.share * distinct.length);
  const tooLong = distinct.filter((name) => sizeOf(name) > length);
  const dropped = new Set(tooLong.flatMap(wordsOf).filter((word) => countOf(word) >= stock));
  // One of a family that happens to fit is cut like the others.
  const isLong = (name: string): boolean => sizeOf(name) > length || wordsOf(name).some((word) => dropped.has(word));
  const rarest = (name: string): string[] => rarestWords(wordsOf(name), countOf, stock, length);
  for (const name of distinct.filter(isLong)) labels.set(name, fit(rarest(name), length));

  for (const twins of sharingLabels(labels))
    for (const name of twins.filter(isLong)) labels.set(name, fit(withOwnWord(name, rarest(name), twins), length));
  for (const twins of sharingLabels(labels))
    for (const name of twins.filter(isLong)) labels.set(name, fromDifference(name, twins, length));
  numberTwins(labels, isLong, length);
  return names.map((name) => labels.get(name) ?? name);
}

/** By word, how many of the names have it. */
function countWords(names: readonly string[]): (word: string) => number {
  const counts = new Map<string, number>();
  const countOf = (word: string): number => counts.get(word) ?? 0;
  for (const name of names) {
    for (const word of new Set(wordsOf(name))) counts.set(word, countOf(word) + 1);
  }
  return countOf;
}

function sizeOf(text: string): number {
  return [...text].length;
}

function cut(text: string, length: number): string {
  return sizeOf(text) > length ? `${[...text].slice(0, length - 1).join("")}…` : text;
}

function wordsOf(name: string): string[] {
  const words = name.split(BETWEEN_WORDS).filter((word) => HAS_MEANING.test(word));
  return words.length > 0 ? words : [name];
}

/** Drops the commonest words, then the next commonest, until the rest fit and are rarer than `stock`, or are all as rare. */
function rarestWords(
  words: readonly string[],
  countOf: (word: string) => number,
  stock: number,
  length: number,
): string[] {
  let kept = [...words];
  while (sizeOf(kept.join(" ")) > length || kept.some((word) => countOf(word) >= stock)) {
    const commonest = Math.max(...kept.map((word) => countOf(word)));
    const rarer = kept.filter((word) => countOf(word) < commonest);
    if (rarer.length === 0) break;
    kept = rarer;
  }
  // "Plant 7" reads better than "7".
  const before = words[words.indexOf(kept[0]) - 1];
  return before && !HAS_LETTER.test(kept.join("")) ? [before, ...kept] : kept;
}

/** Cuts the longest words, so that each still shows. Where that is not enough, words go from the middle. */
function fit(words: readonly string[], length: number): string {
  for (let longest = length; longest >= SHORTEST_WORD; longest--) {
    const label = words.map((word) => cut(word, longest)).join(" ");
    if (sizeOf(label) <= length) return label;
  }
  const spare = Math.max(0, words.length - 2);
  return fit(
    words.filter((_, at) => at !== spare),
    length,
  );
}

function sharingLabels(labels: ReadonlyMap<string, string>): string[][] {
  const byLabel = new Map<string, string[]>();
  for (const [name, label] of labels) {
    const sharers = byLabel.get(label) ?? [];
    sharers.push(name);
    byLabel.set(label, sharers);
  }
  return [...byLabel.values()].filter((group) => group.length > 1);
}

function otherTwin(name: string, [first, second]: readonly string[]): string {
  return name === first ? second : first;
}

/** Adds the first word that one of its twins lacks. */
function withOwnWord(name: string, kept: readonly string[], twins: readonly string[]): string[] {
  const words = wordsOf(name);
  const other = wordsOf(otherTwin(name, twins));
  const own = words.find((word) => !other.includes(word));
  return words.filter((word) => word === own || kept.includes(word));
}

/** For codes, and scripts without spaces: the stretch in which the twins first differ. */
function fromDifference(name: string, twins: readonly string[], length: number): string {
  const letters = [...name];
  const other = [...otherTwin(name, twins)];
  const differsAt = letters.findIndex((letter, at) => letter !== other[at]);
  const lastStart = letters.length - length + 1;
  const start = differsAt < 0 ? lastStart : Math.min(differsAt - 2, lastStart);
  return cut(start > 0 ? `…${letters.slice(start).join("")}` : name, length);
}

function numberTwins(labels: Map<string, string>, isLong: (name: string) => boolean, length: number): void {
  const taken = new Set(labels.values());
  for (const twins of sharingLabels(labels)) {
    let number = 0;
    for (const name of twins.filter(isLong)) {
      const stem = labels.get(name) ?? name;
      let label = stem;
      while (taken.has(label)) {
        const mark = `#${++number}`;
        label = cut(stem, Math.max(1, length - mark.length)) + mark;
      }
      taken.add(label);
      labels.set(name, label);
    }
  }
}
