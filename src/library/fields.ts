// A limit must never be ignored, so a field that looks like a misspelt one is refused. Other fields are the caller's.
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { hasSwappedLetters, isNearMiss } from "../base/suggest";

const SHORTEST_ABBREVIATION = 3;

/** The fields that one kind of object may have. */
export class Fields {
  /** The fields of the last object that passed. A long list mostly repeats them, and is then checked at a glance. */
  private passed: readonly string[] = [];
  /** By field, the known ones that it looks like. */
  private readonly lookalikes: Map<string, readonly string[]> = new Map();

  /** Callers have many fields of their own that are near to a word such as "status", so `words` catch only slips of the finger. */
  constructor(
    private readonly known: readonly string[],
    private readonly words: readonly string[] = [],
  ) {}

  check(value: object, path: string): void {
    if (this.hasPassed(value)) return;
    const fields = Object.keys(value);
    for (const field of fields) {
      // Beside the real field, a similar one is no slip.
      const meant = this.lookalikesOf(field).find((name) => !(name in value));
      if (meant === undefined) continue;
      throw invalid(
        `${path} has the unknown field "${shorten(field)}". Did you mean "${meant}"? Its fields are ${[...this.known, ...this.words].join(", ")}.`,
      );
    }
    this.passed = fields;
  }

  private lookalikesOf(field: string): readonly string[] {
    let names = this.lookalikes.get(field);
    if (names) return names;
    const isSlipFor = (word: string): boolean => field.toLowerCase() === word || hasSwappedLetters(field, word);
    const isKnown = this.known.includes(field) || this.words.includes(field);
    names = isKnown ? [] : [...this.known.filter((name) => looksLike(field, name)), ...this.words.filter(isSlipFor)];
    this.lookalikes.set(field, names);
    return names;
  }

  /** Whether the value has just the fields of the last one that passed. */
  hasPassed(value: object): boolean {
    let count = 0;
    for (const field in value) if (field !== this.passed[count++]) return false;
    return count === this.passed.length;
  }
}

/** Whether a field is a known one in other letter case, in the plural, cut short, or mistyped. */
export function looksLike(field: string, known: string): boolean {
  const letters = field.toLowerCase().replace(/[\s_-]/g, "");
  // A "minQty" is a minimum.
  const typed = letters.replace(/(.)(qty|quantity)$/, "$1");
  const name = known.toLowerCase();
  if (typed.replace(/ies$/, "y").replace(/s$/, "") === name.replace(/s$/, "")) return true;
  // The "unit" of "unitCost" is a word of its own.
  const isFirstWord = typed === known.split(/[A-Z]/)[0];
  if (typed.length >= SHORTEST_ABBREVIATION && name.startsWith(typed) && !isFirstWord) return true;
  return isNearMiss(typed, name) || hasSwappedLetters(typed, name);
}
