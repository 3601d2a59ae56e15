// Sentences on a model's sheet that seem to set a rule. No rule is ever taken from one.
import { type Address, overlapsAny, rectAt, shortName } from "../../../base/address";
import { shorten } from "../../../base/phrases";
import { textOf } from "../../cells/cells";
import type { Doubt } from "../../findings";
import { looseKey } from "../../words/names";
import { saysClosed } from "../../words/remarks";
import { isLegend, speaksOfLimit } from "../../words/rules";
import { Kind, SheetView } from "../view/sheetView";

const FEWEST_WORDS = 4;

/** `known` holds the ranges that the model uses. `names` are its sites'. */
export function doubtNotes(view: SheetView, known: readonly Address[], names: readonly string[]): Doubt[] {
  for (const place of view.placesOfKind(Kind.word)) {
    const text = textOf(view.cell(...place));
    if (text.split(" ").length < FEWEST_WORDS || !setsRule(text, names)) continue;
    const address = view.toAddress(rectAt(...place));
    if (overlapsAny(address, known)) continue;
    const message = `${shortName(address)} says "${shorten(text)}". Notes are not read. If it sets a rule, put that in the tables.`;
    return [{ kind: "unused", cause: "unreadNote", subject: text, address, message }];
  }
  return [];
}

function setsRule(text: string, names: readonly string[]): boolean {
  if (saysClosed(text)) return !isLegend(text);
  if (!speaksOfLimit(text)) return false;
  const words = ` ${looseKey(text)} `;
  const keys = names.map(looseKey);
  const namesSite = keys.some((key) => /\p{L}{3}|\p{L} \d/u.test(key) && words.includes(` ${key} `));
  if (!namesSite) return false;
  const besidesNames = keys.reduce((rest, key) => rest.replace(` ${key} `, " "), words);
  return /\d/.test(besidesNames);
}
