// The mark on a plan or a report that we wrote: a hidden name of its sheet, which refers to the written range.
// It is called TransportPlanner_output_<format>_<checksum of the range's numbers>_<the corner it was written at>.
import { type Address, formatAddress, parseAddress, type Rect, rectAt } from "../../base/address";
import { toEnglishFormula } from "./englishFormula";
import type { DefinedName, SheetData } from "./sheetData";

const PREFIX = "TransportPlanner_output_";
/** It lives in people's workbooks: a change needs a new number. A mark of another format is left alone. */
const FORMAT = 1;
const MARK = new RegExp(`^${PREFIX}${FORMAT}_([0-9a-z]+)_[A-Z]+\\d+$`);

export interface OutputMark {
  readonly name: string;
  /** Null once its cells have been deleted. */
  readonly address: Address | null;
  readonly checksum: string;
}

/** FNV-1a. Workbooks store its results, so it must stay as it is. */
export function checksumOf(texts: Iterable<string>): string {
  let hash = 0x811c9dc5;
  for (const each of texts) {
    const text = `${each}\n`;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** A number with as many digits as survive Excel and a saved file. */
export function steadyDigits(number: number): string {
  return number.toPrecision(12);
}

/** Words and order do not count, so an output may be retitled, translated or sorted. */
function checksumOfNumbers(numbers: readonly number[]): string {
  return checksumOf(Array.from(Float64Array.from(numbers).sort(), steadyDigits));
}

export function markName(numbers: readonly number[], { top, left }: Rect): string {
  return `${PREFIX}${FORMAT}_${checksumOfNumbers(numbers)}_${formatAddress(rectAt(top, left))}`;
}

/** Of any format. */
export function isMarkName(name: string): boolean {
  return name.startsWith(PREFIX);
}

export function marksAmong(names: readonly DefinedName[]): OutputMark[] {
  return names.flatMap(({ name, formula }) => {
    const checksum = MARK.exec(name)?.[1];
    return checksum ? [{ name, checksum, address: parseAddress(toEnglishFormula(formula)) }] : [];
  });
}

/**
 * The marked ranges that still hold the numbers that were written. A name outlives its cells' contents, so a range
 * with other numbers may be the planner's own model by now.
 */
export function markedOutputs(sheet: SheetData): Rect[] {
  return marksAmong(sheet.names ?? []).flatMap(({ address, checksum }) =>
    address?.sheet === sheet.name && checksumOfNumbers(numbersIn(sheet, address)) === checksum ? [address] : [],
  );
}

function numbersIn({ cells, top, left }: SheetData, rect: Rect): number[] {
  const partOf = <Item>(items: readonly Item[], first: number, last: number): Item[] =>
    items.slice(Math.max(0, first), Math.max(0, last + 1));
  return partOf(cells, rect.top - top, rect.bottom - top)
    .flatMap((line) => partOf(line ?? [], rect.left - left, rect.right - left))
    .filter((cell) => typeof cell === "number");
}
