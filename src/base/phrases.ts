import { noNegativeZero } from "./decimals";
import { shortNames } from "./shortNames";

const NUMBER_FORMAT = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 14 });

/** A number as a message shows it: 1,250.5, never 1250.4999999999998. */
export function formatNumber(value: number): string {
  if (Math.abs(value) >= 1e15) return String(Number(value.toPrecision(6)));
  return NUMBER_FORMAT.format(noNegativeZero(value));
}

const WITH_CENTS = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** 42,050 and 510,080.60. A small amount keeps all its decimals. */
export function formatMoney(amount: number): string {
  const size = Math.abs(amount);
  return Number.isInteger(amount) || size < 100 ? formatNumber(amount) : WITH_CENTS.format(amount);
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
