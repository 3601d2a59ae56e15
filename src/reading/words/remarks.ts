// What free text says that may change a plan: that something is closed, or counted in another unit.
import { isUnitCaption } from "./captions";

const CLOSED =
  /(^|\P{L})(closed|shut|shutdown|blocked|suspended|discontinued|cancell?ed|deleted|inactive|expired|withdrawn|unavailable|embargo|do not (use|ship)|not (allowed|available|possible)|no (route|lane|service)|gesperrt|geschlossen|fermée?|cerrad[oa]|chius[oa]|fechad[oa]|gesloten|zamknięt[yae]|kapalı|(di)?tutup)(?!\p{L})|закрыт|关闭|停用|閉鎖|休止/iu;
const YES = /^(x|yes|y|true|1|ja|oui|si|sí|да)$/i;
const NO = /^(no|n|false|0|-|nein|non|нет)$/i;
const OPEN = /^(open|active|running|operating|ok|offen|aktiv)$/i;

export function saysClosed(text: string): boolean {
  return CLOSED.test(text);
}

export function saysOpen(text: string): boolean {
  return OPEN.test(text) || YES.test(text);
}

/** The word itself, where "active" or a yes would prove too little. */
export function saysJustOpen(text: string): boolean {
  return /^open$/i.test(text);
}

export function saysNoLimit(text: string): boolean {
  return /^(inf|infinite|infinity|∞|unlimited|no limit)$/i.test(text);
}

export function saysYes(text: string): boolean {
  return YES.test(text);
}

export function saysNo(text: string): boolean {
  return NO.test(text);
}

/** Whether a column's different texts mark some of its rows and not others. A blank counts as a text. */
export function areFlags(texts: readonly string[]): boolean {
  return texts.some((text) => YES.test(text)) && texts.length > 1 && texts.every(isFlag);
}

function isFlag(text: string): boolean {
  return text === "" || YES.test(text) || NO.test(text);
}

/** Whether a column's different texts are units or currencies, as "per tonne" and "per 100 kg" are. */
export function areUnits(texts: readonly string[]): boolean {
  const filled = texts.filter((text) => text !== "");
  const isUnit = (text: string): boolean => isUnitCaption(text) && !/^[([]/.test(text);
  return filled.length > 1 && filled.every(isUnit);
}

const CLOSES = /^(is |(must|force[d]?|to) (be )?)?(closed?|shut|inactive|blocked|excluded?|geschlossen|gesperrt)\??$/i;
const FORCES_OPEN = /^(must|force[d]?|keep|always) (be |stay |remain )?open(ed)?\??$/i;
const ALLOWS = /^(is )?(active|available|aktiv|in use)\??$/i;

/** Whether a heading asks a question whose yes or no opens or closes a site. "Open?" may head an old answer. */
export function asksForStatus(heading: string): boolean {
  return [CLOSES, FORCES_OPEN, ALLOWS].some((question) => question.test(heading));
}

export function asksForOneSource(caption: string): boolean {
  return /\b(single|sole)[- ]?sourc|\bone \w+ (per|for each) (customer|store|shop|destination)/i.test(caption);
}

type Decision = "open" | "closed" | "free";

const STATUS_OPEN = /^(open|offen|geöffnet|ouverte?|abiert[oa]|apert[oa]|abert[oa]|açık|buka|открыт[ао]?|开放|稼働)$/iu;
const STATUS_CLOSED =
  /^(closed?|geschlossen|fermée?|cerrad[oa]|chius[oa]|fechad[oa]|gesloten|kapalı|tutup|закрыт[ао]?|关闭|閉鎖)$/iu;
const STATUS_FREE = /^(candidate|optional|potential|proposed|free)$/i;

/** What a cell decides under its heading: "free" leaves the choice to the search. Undefined if it is not understood. */
export function statusUnder(heading: string, text: string): Decision | undefined {
  const answer = (ifYes: Decision, ifNo: Decision): Decision | undefined => {
    if (YES.test(text)) return ifYes;
    return NO.test(text) ? ifNo : statusIn(text);
  };
  if (CLOSES.test(heading)) return answer("closed", "free");
  if (FORCES_OPEN.test(heading)) return answer("open", "free");
  if (ALLOWS.test(heading)) return answer("free", "closed");
  return STATUS_FREE.test(text) ? "free" : statusIn(text);
}

/** What a cell of a Status column decides. Any other word decides nothing. */
function statusIn(text: string): Decision | undefined {
  if (STATUS_OPEN.test(text)) return "open";
  return STATUS_CLOSED.test(text) ? "closed" : undefined;
}
