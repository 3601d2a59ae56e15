import { noNegativeZero } from "./decimals";
import { shortNames } from "./shortNames";
import { roundOffNoise } from "./tolerances";

const NUMBER_FORMAT = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 14 });

/** A number as a message shows it: 1,250.5, never 1250.4999999999998. */
export function formatNumber(value: number): string {
  if (Math.abs(value) >= 1e15) return String(Number(value.toPrecision(6)));
  return NUMBER_FORMAT.format(noNegativeZero(value));
}

const SMALL_DIGITS = 6;
const WITH_CENTS = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** A total or a quantity to read at a glance: 42,050, 510,080.60 or 33.3333. The cells get every digit. */
export function formatAmount(amount: number): string {
  const plain = roundOffNoise(amount, 0);
  if (Number.isInteger(plain)) return formatNumber(plain);
  return Math.abs(plain) < 100 ? formatNumber(Number(plain.toPrecision(SMALL_DIGITS))) : WITH_CENTS.format(plain);
}

/** "−120", with a true minus sign. */
export function formatSigned(amount: number, plus: string = ""): string {
  if (amount === 0) return "0";
  return (amount < 0 ? "−" : plus) + formatAmount(Math.abs(amount));
}

/** "4.1%" for a share of 0.0412. */
export function formatPercent(share: number, digits: number = 2): string {
  return `${formatNumber(Number(Math.abs(100 * share).toPrecision(digits)))}%`;
}

/** For a column of figures, whose decimal points should line up: 5,480.00 above 2,473.20. */
export function formatColumn(values: readonly number[]): string[] {
  const texts = values.map(formatNumber);
  const decimalsOf = (text: string): number => /\.(\d+)$/.exec(text)?.[1].length ?? 0;
  const most = Math.max(0, ...texts.map(decimalsOf));
  if (most === 0) return texts;
  const digits = Math.min(Math.max(2, most), 4);
  const format = new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const isOrdinary = (value: number): boolean => value === 0 || (Math.abs(value) >= 0.01 && Math.abs(value) < 1e12);
  return values.map((value, at) => (isOrdinary(value) ? format.format(noNegativeZero(value)) : texts[at]));
}

/** Keeps a user's text from crowding the cause and the mend out of a message. */
export function shorten(text: string, length: number = 24): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** "A", "A and B", "A, B and C", "A, B, C and 4 more". */
export function listNames(names: readonly string[], most: number = 3, longest: number = 24): string {
  const listed = names.slice(0, names.length === most + 1 ? most + 1 : most);
  const cut = listed.map((name) => shorten(name, longest));
  // Long names often differ only at their ends.
  const shown = new Set(cut).size < new Set(listed).size ? shortNames(listed, longest) : cut;
  if (names.length > shown.length) shown.push(`${formatNumber(names.length - most)} more`);
  const last = shown.pop() ?? "";
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : last;
}

export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A phrase as the start of a sentence. */
export function capitalised(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}
