import { noNegativeZero } from "../../base/decimals";

export type DecimalMark = "." | ",";

/** What a text means with a decimal point and with a decimal comma. NaN where it is no number. */
export interface Readings {
  readonly ".": number;
  readonly ",": number;
}

const LONGEST_NUMBER = 60;

const CURRENCY = String.raw`(?:(?:US|CA|AU|NZ|HK|[RCAS])?\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|kr\.?|zł|Kč|Ft|Fr\.|Rs\.?|Rp)`;
const SHAPE = new RegExp(
  String.raw`^(\()?([-+])? ?(?:${CURRENCY} ?)?([-+])? ?([\d.,](?:[\d.,' ]*[\d.,])?)([eE][-+]?\d+)? ?(?:${CURRENCY})?(-)?(\))?$`,
  "u",
);
/** Starts with a letter, but not with a currency. Spares names such as "Store 12" the longer pattern. */
const PLAINLY_A_NAME = new RegExp(`^(?!${CURRENCY})[A-Za-z]`, "u");
// Groups of three, or Indian groups of two before the last three.
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}([,' ])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}([.' ])(?:\d{3}\1)*\d{3})(?:,\d*)?$/;

/** Reads a number as people type it, with a currency, separators or brackets. Null if it is none. */
export function readingsOf(text: string): Readings | null {
  if (text.length > LONGEST_NUMBER || !/[\d０-９]/.test(text) || PLAINLY_A_NAME.test(text)) return null;
  const tidy = text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .trim()
    .replace(/^'/, "");
  const parts = SHAPE.exec(tidy);
  if (!parts) return null;
  const [, open, lead, inner, digits, exponent = "", trailing, close] = parts;
  const signs = [open, lead, inner, trailing].filter(Boolean);
  if (signs.length > 1 || !open !== !close) return null;
  const isNegative = signs.length > 0 && signs[0] !== "+";
  const value = (plain: string): number => {
    const size = Number(plain + exponent);
    if (!Number.isFinite(size)) return NaN;
    return isNegative ? noNegativeZero(-size) : size;
  };
  const readings = {
    ".": WITH_POINT.test(digits) ? value(digits.replace(/[,' ]/g, "")) : NaN,
    ",": WITH_COMMA.test(digits) ? value(digits.replace(/[.' ]/g, "").replace(",", ".")) : NaN,
  };
  return Number.isNaN(readings["."]) && Number.isNaN(readings[","]) ? null : readings;
}

/** The text's value if it has only one. */
export function soleReading(readings: Readings): number | null {
  if (Number.isNaN(readings["."])) return readings[","];
  return Number.isNaN(readings[","]) || readings["."] === readings[","] ? readings["."] : null;
}

/** The decimal mark that texts such as "2,5" or "1,234.50" give away, if they agree. Failing those, $ and £ mean a point, and Rp a comma. */
export function findDecimalMark(texts: Iterable<string>): DecimalMark | null {
  const marks = new Set<DecimalMark>();
  const byCurrency = new Set<DecimalMark>();
  for (const text of texts) {
    const readings = /[.,]/.test(text) ? readingsOf(text) : null;
    if (!readings) continue;
    if (Number.isNaN(readings["."])) marks.add(",");
    else if (Number.isNaN(readings[","])) marks.add(".");
    else if (/^\s*-?[$£]/.test(text)) byCurrency.add(".");
    else if (/^\s*-?Rp/.test(text)) byCurrency.add(",");
  }
  const clues = marks.size > 0 ? marks : byCurrency;
  return clues.size === 1 ? [...clues][0] : null;
}
