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

/** Whether two neighbouring letters are all that is out of place. */
export function hasSwappedLetters(typed: string, known: string): boolean {
  const at = known.split("").findIndex((letter, index) => letter !== typed[index]);
  return at >= 0 && typed === known.slice(0, at) + known[at + 1] + known[at] + known.slice(at + 2);
}

/** Whether one name may be a mistyping of another. "Store 12" and "Store 13" are near, but no slip. */
export function isSlip(name: string, other: string): boolean {
  const digitsOf = (text: string): string => text.replace(/\D/g, "");
  if (name.length <= 3 || digitsOf(name) !== digitsOf(other)) return false;
  // The padding lets a short name have a slip.
  const [typed, known] = [name, other].map((text) => `${text.toLowerCase()} `);
  return isNearMiss(typed, known) || hasSwappedLetters(typed, known);
}

/** The same, with only one letter wrong or two swapped. "North hub" is two letters from "South hub". */
export function isOneSlip(name: string, other: string): boolean {
  const [typed, known] = [name, other].map((text) => text.toLowerCase());
  return isSlip(name, other) && (distance(typed, known) <= 1 || hasSwappedLetters(typed, known));
}
