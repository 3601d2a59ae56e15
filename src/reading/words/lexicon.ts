// Splits text into words, and looks up the terms that they stand for.
import { lastOf } from "../../base/collections";
import { isNearMiss } from "../../base/suggest";
import { ATTRIBUTE_NAMES, type AttributeName, ATTRIBUTES } from "../attributes";
import { TERMS, type Words } from "./terms";

export type Term = keyof typeof TERMS | AttributeName;

/** Chinese and Japanese put no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]+/gu;
const LONGEST_UNSPACED_WORD = 7;
/** A slip is forgiven only in words this long, or Costa would be a cost. */
const SHORTEST_WITH_SLIP = 6;

const wholeWords = new Map<string, Term>();
const stems = new Map<string, Term>();
const longWords: [word: string, term: Term][] = [];

function plain(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replaceAll("ø", "o")
    .replaceAll("ł", "l")
    .replaceAll("ı", "i");
}

function enter(term: Term, words: Words | undefined): void {
  for (const entry of Object.values(words ?? {}).flatMap((list) => list.split(" "))) {
    const word = plain(entry.replace("*", ""));
    (entry.endsWith("*") ? stems : wholeWords).set(word, term);
    if (word.length >= SHORTEST_WITH_SLIP) longWords.push([word, term]);
  }
}

for (const [term, words] of Object.entries(TERMS)) enter(term as Term, words);
for (const name of ATTRIBUTE_NAMES) enter(name, ATTRIBUTES[name].words);

/** Takes the longest known word at each step. */
function spaceOut(run: string): string {
  const words: string[] = [];
  for (let at = 0; at < run.length; at += lastOf(words).length) {
    let length = Math.min(LONGEST_UNSPACED_WORD, run.length - at);
    while (length > 1 && !wholeWords.has(run.slice(at, at + length))) length--;
    words.push(run.slice(at, at + length));
  }
  return ` ${words.join(" ")} `;
}

export function wordsOf(text: string): string[] {
  const spaced = plain(text.replace(/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, "$1 $2")).replace(UNSPACED, spaceOut);
  return spaced.match(/\p{L}+/gu) ?? [];
}

export function termOf(word: string): Term | undefined {
  const whole = wholeWords.get(word);
  if (whole) return whole;
  for (let length = word.length; length > 2; length--) {
    const term = stems.get(word.slice(0, length));
    if (term) return term;
  }
  if (word.length < SHORTEST_WITH_SLIP) return undefined;
  return longWords.find(([known]) => known[0] === word[0] && isNearMiss(word, known))?.[1];
}
