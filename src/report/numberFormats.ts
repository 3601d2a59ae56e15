// The number formats of results, made from those of the inputs.
import { getFormatInfo, isValidFormat, type Token, tokenize } from "numfmt";
import { type Address, rectAt } from "../base/address";
import type { Area, Inputs } from "../reading/cells/cells";
import { columnOf, type Description, type SiteTable } from "../reading/description";
import type { Layout } from "../reading/read/layout";
import type { Reading } from "../reading/read/readModel";
import type { ColumnKind } from "./table";

/** The number formats of a model's cells, where they are known. */
export interface Formats {
  readonly costs?: string;
  readonly quantities?: string;
}

/** A format for plain amounts, taken apart. */
interface Pattern {
  readonly whole: string;
  readonly before: string;
  readonly after: string;
  readonly leastDecimals: number;
  readonly mostDecimals: number;
}

const MOST_DECIMALS = 9;
const DIGITS = ["ZERO", "HASH", "QMARK", "GENERAL"];
const LITERALS = ["CURRENCY", "STRING", "ESCAPED", "CHAR", "SPACE", "SLASH"];
const CURRENCY = /\p{Sc}|^\s*([A-Z]{3}|R|[Kk]r\.?|S?Fr\.?|Ft|Kč|zł|lei|Rs\.?|Rp|RM|円|元)\s*$/u;
const PER_UNIT = /\s*(\/|\bper\b).*$/;

function literalOf({ type, value }: Token): string {
  // As in [$€-407], which is a symbol and its language.
  if (type === "LOCALE") return String(value).split("-")[0];
  return LITERALS.includes(type) ? String(value) : "";
}

/** Null for General, and for what would misstate an amount: text, dates, percentages, thousands. */
function patternOf(whole: string | undefined): Pattern | null {
  if (!whole || /^general$/i.test(whole) || !isValidFormat(whole)) return null;
  const { isDate, isText, scale, minDecimals, maxDecimals } = getFormatInfo(whole);
  const all = tokenize(whole);
  const end = all.findIndex(({ type }) => type === "BREAK");
  const tokens = end < 0 ? all : all.slice(0, end);
  const digits = tokens.flatMap(({ type }, index) => (DIGITS.includes(type) ? [index] : []));
  if (isDate || isText || scale !== 1 || digits.length === 0) return null;
  const before = tokens.slice(0, digits[0]).map(literalOf);
  const after = tokens.slice(digits.at(-1)).map(literalOf);
  return {
    whole,
    before: before.join("").trimStart(),
    after: after.join("").trimEnd(),
    leastDecimals: minDecimals ?? 0,
    mostDecimals: maxDecimals,
  };
}

/** Enough to show every number in full, or else two, or more where a small number would lose its first digits. */
function decimalsFor(numbers: readonly number[]): number {
  let exact = 0;
  let enough = 2;
  for (const number of numbers) {
    if (Number.isInteger(number)) continue;
    const size = Math.abs(number);
    while (exact < MOST_DECIMALS && Math.abs(Number(size.toFixed(exact)) - size) > 1e-12 * size) exact++;
    enough = Math.max(enough, 1 - Math.floor(Math.log10(size)));
  }
  return Math.min(exact, enough);
}

function assemble(before: string, decimals: number, after: string): string {
  const quoted = (text: string): string => (text === "" ? "" : `"${text.replaceAll('"', '"\\""')}"`);
  return `${quoted(before)}#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}${quoted(after)}`;
}

/** "€" of "€/t". A unit that is no currency, such as km, is not that of a total. */
function currencyIn(text: string): string {
  const unit = text.replace(PER_UNIT, "");
  return CURRENCY.test(unit) ? unit : "";
}

function inputFormat(kind: ColumnKind, { costs, quantities }: Formats): string | undefined {
  if (kind === "quantity") return quantities;
  return kind === "price" || kind === "money" ? costs : undefined;
}

/** The format for these numbers. It has more decimals than the input's where that would hide a fraction. */
export function formatFor(kind: ColumnKind, numbers: readonly number[], formats: Formats): string {
  const pattern = patternOf(inputFormat(kind, formats));
  const needed = decimalsFor(numbers);
  const withCents = needed === 1 && (kind === "money" || kind === "price") ? 2 : needed;
  if (!pattern) return assemble("", withCents, "");
  const { whole, before, after, leastDecimals, mostDecimals } = pattern;
  if (kind === "money")
    return assemble(currencyIn(before), Math.max(withCents, Math.min(2, leastDecimals)), currencyIn(after));
  // An input's format need not have a way to show a minus.
  const serves = needed <= mostDecimals && numbers.every((number) => number >= 0);
  return serves ? whole : assemble(before, Math.max(withCents, leastDecimals), after);
}

/** A formula's numbers will change, so where the inputs have no format, none is chosen to suit today's. */
export function liveFormatFor(kind: ColumnKind, numbers: readonly number[], formats: Formats): string {
  return patternOf(inputFormat(kind, formats)) ? formatFor(kind, numbers, formats) : "General";
}

export function numbersAmong(cells: readonly unknown[]): number[] {
  return cells.filter((cell) => typeof cell === "number");
}

export interface Samples {
  readonly costs?: Address;
  readonly quantities?: Address;
}

function numberAt({ cells, address }: Area, row: number, column: number): Address | undefined {
  if (!address || typeof cells[row]?.[column] !== "number") return undefined;
  return { ...rectAt(address.top + row, address.left + column), sheet: address.sheet };
}

function firstCost({ area, rows, columns }: Layout): Address | undefined {
  for (const row of rows) {
    const column = columns.find((each) => typeof area.cells[row][each] === "number");
    if (column !== undefined) return numberAt(area, row, column);
  }
  return undefined;
}

function firstQuantity(table: SiteTable, area: Area | undefined): Address | undefined {
  const at = columnOf(table, table.range === "supply" ? "supply" : "demand");
  if (!area || at === undefined) return undefined;
  const isDown = table.sites === "rows";
  const count = isDown ? area.cells.length : area.cells[0].length;
  for (let line = table.leading; line < count; line++) {
    const found = isDown ? numberAt(area, line, at) : numberAt(area, at, line);
    if (found) return found;
  }
  return undefined;
}

/** The first cost, and the first supply or else demand. */
export function sampleCells({ layouts }: Reading, { tables }: Description, inputs: Inputs): Samples {
  const quantities = ["supply", "demand"].flatMap((id) =>
    tables.map((table) =>
      table.kind === "sites" && table.range === id ? firstQuantity(table, inputs[id]) : undefined,
    ),
  );
  return { costs: firstCost(layouts[0]), quantities: quantities.find(Boolean) };
}
