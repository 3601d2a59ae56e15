import { type Address, heightOf, parseAddress, rectAt, sizeOf, widthOf } from "../base/address";
import { mayHideBlanks, noteBlankSent, readBlanks } from "../excel/blanks";
import type { Area, Cell } from "../reading/cells/cells";
import { toError } from "../reading/cells/errorNames";

/** An argument as Excel passes it. Null if it was left out. */
export type RawArgument = unknown[][] | null | undefined;

/** A data type or an error, as JSON or as a CustomFunctions.Error. */
interface RichCell {
  readonly type?: string;
  readonly basicType?: string;
  readonly basicValue?: string | number | boolean;
  readonly text?: string;
  readonly code?: string;
  readonly errorType?: string;
}

/** Turns a call's arguments into areas, in place. `addresses` is by argument, and empty for one that is no range. */
export async function toAreas(
  given: readonly RawArgument[],
  addresses: readonly (string | null)[] | null | undefined,
): Promise<(Area | undefined)[]> {
  const areas = given.map((raw, index) => {
    if (raw === null || raw === undefined) return undefined;
    const rows: unknown[][] = Array.isArray(raw) ? raw : [[raw]];
    const address = addressOf(rows, addresses?.[index] ?? "");
    let hasBlank = false;
    for (const row of rows) hasBlank = normalise(row) || hasBlank;
    // A lone null may stand for an argument that was left out, which tells nothing about blocks of cells.
    if (hasBlank && address && sizeOf(address) > 1) noteBlankSent();
    return { cells: rows as Cell[][], address };
  });
  if (mayHideBlanks()) await readBlanks(areas.filter((area) => area !== undefined));
  return areas;
}

function addressOf(rows: readonly unknown[][], text: string): Address | undefined {
  const address = parseAddress(text);
  const fits = address?.sheet !== undefined && heightOf(address) >= rows.length && widthOf(address) >= rows[0].length;
  return fits ? { ...address, ...rectAt(address.top, address.left, rows.length, rows[0].length) } : undefined;
}

/** Replaces error objects and data types with plain cells. Returns whether the row has a blank. */
function normalise(row: unknown[]): boolean {
  let blank = false;
  for (let column = 0; column < row.length; column++) {
    const cell = row[column];
    if (typeof cell !== "object") continue;
    row[column] = cell && plainValue(cell);
    blank ||= row[column] === null;
  }
  return blank;
}

function plainValue({ type, basicType, basicValue, text, code, errorType }: RichCell): Cell {
  if (type === "Empty") return null;
  // A linked city shows its text, though its basic value is an error.
  if (text !== undefined) return text;
  const isError = type === "Error" || basicType === "Error" || code !== undefined || basicValue === undefined;
  return isError ? toError(String(code ?? basicValue ?? "#VALUE!"), errorType) : basicValue;
}
