import { closest, distance } from "fastest-levenshtein";

/** The known word nearest to a mistyped one. */
export function nearest(word: string, known: readonly string[]): string {
  return closest(word.slice(0, 100), known);
}

/** Whether two words differ by no more than a slip of the fingers. */
export function isNearMiss(word: string, known: string): boolean {
  const slips = Math.min(2, Math.floor(Math.min(word.length, known.length) / 5));
  return Math.abs(word.length - known.length) <= slips && distance(word, known) <= slips;
}
