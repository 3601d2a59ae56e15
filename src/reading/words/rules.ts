// The words in which a sheet states a rule outside its tables: a setting beside its value, or a sentence.
import type { Options } from "../../model/options";
import { roughValue } from "../cells/cellKinds";
import { type Cell, textOf } from "../cells/cells";
import { headingOf, mentions } from "./heading";
import { termOf, wordsOf } from "./lexicon";
import { asksForOneSource, saysYes } from "./remarks";
import { NO_COUNTS } from "./termGroups";

const SITES =
  "(depots|sites|warehouses|dcs|plants|factories|facilities|hubs|locations|centres|centers|sources|suppliers)";
const MOST_SITES = new RegExp(
  `^max ?open\\b|\\b(max|maximum|most|limit)\\b.*\\b${SITES}\\b|\\b${SITES}\\b.*\\b(to open|allowed|max|maximum|limit)\\b`,
  "i",
);
const LEAST_SITES = new RegExp(`\\b(min|minimum|least)\\b.*\\b${SITES}\\b`, "i");
const SPLITS = /\bsplit (deliver|ship|order|sourc)/i;

const SETS_LIMIT =
  /\b(at (most|least)|(no|not) (more|less) than|up to|max|min|maximum|minimum|limit(ed)?|must|only|cannot|can't)\b/i;
const EXPLAINS_MARK = /^\W*(x|m|blanks?|empty|n\/a|\d{3,}|-|\*)\W|\b(blank|empty|x|big m|9{3,})\b/i;
const EXPLAINS_FLAG = /\b1\s*=/;

/** Whether a caption may be that of an option, whatever its value. */
export function namesOption(caption: string): boolean {
  return asksForOneSource(caption) || MOST_SITES.test(caption) || SPLITS.test(caption);
}

/** The option that a value sets under its caption: "Max depots open" and 3, or "Split deliveries" and No. */
export function optionSetBy(caption: string, value: Cell): Options | undefined {
  const answer = textOf(value);
  if (asksForOneSource(caption)) return saysYes(answer) ? { single: true } : undefined;
  if (SPLITS.test(caption)) {
    const forbids = /\b(no|not)\b/i.test(caption) ? saysYes(answer) : /^(no|n|false)$/i.test(answer);
    return forbids ? { single: true } : undefined;
  }
  const count = roughValue(value);
  if (!MOST_SITES.test(caption) || mentions(caption, ...NO_COUNTS)) return undefined;
  if (!Number.isInteger(count) || count < 1) return undefined;
  if (!/\bper\b/i.test(caption)) return { maxOpen: count };
  return count === 1 && headingOf(caption).per.has("to") ? { single: true } : undefined;
}

export function asksForLeastSites(caption: string): boolean {
  return LEAST_SITES.test(caption) && !mentions(caption, ...NO_COUNTS);
}

export function isYesOrNo(text: string): boolean {
  return /^(yes|no|y|n|true|false|x)$/i.test(text);
}

export function speaksOfLimit(sentence: string): boolean {
  return SETS_LIMIT.test(sentence);
}

/** "x = no route" or "1 = closed", which explains what is read rightly anyway. */
export function isLegend(sentence: string): boolean {
  return EXPLAINS_MARK.test(sentence) || EXPLAINS_FLAG.test(sentence);
}

/** A sentence is too long for a caption, so it is searched for the words alone. */
export function asksForMostProfit(sentence: string): boolean {
  const asksForMost = /\b(highest|greatest|maximi[sz]e)\b/i.test(sentence);
  return asksForMost && wordsOf(sentence).some((word) => termOf(word) === "profit");
}
