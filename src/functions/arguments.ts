import { readBlanks } from "../excel/blanks";
import { heightOf, parseAddress, rectAt, widthOf } from "../sheet/address";
import type { Area, Cell } from "../sheet/cells";

/** An argument as Excel passes it. Null if it was left out. */
export type RawArgument = unknown[][] | null | undefined;

/** Turns a call's arguments into areas, in place. `addresses` is by argument, and empty for one that is no range. */
export async function toAreas(
  given: readonly RawArgument[],
  addresses: readonly (string | null)[] | null | undefined,
): Promise<(Area | undefined)[]> {
  const seen = { blank: false };
  const areas = given.map((raw, index) => {
    if (raw === null || raw === undefined) return undefined;
    const rows: unknown[][] = Array.isArray(raw) ? raw : [[raw]];
    for (const row of rows) seen.blank = normalise(row) || seen.blank;
    const address = parseAddress(addresses?.[index] ?? "");
    const fits = address?.sheet !== undefined && heightOf(address) >= rows.length && widthOf(address) >= rows[0].length;
    return {
      cells: rows as Cell[][],
      address: fits ? { ...address, ...rectAt(address.top, address.left, rows.length, rows[0].length) } : undefined,
    };
  });
  // Some builds send a blank as 0, and nothing tells which. One that sent a null here is not among them.
  if (!seen.blank) await readBlanks(areas.filter((area) => area !== undefined));
  return areas;
}

/** Replaces error objects and data types with plain cells. Returns whether the row has a blank. */
function normalise(row: unknown[]): boolean {
  let blank = false;
  for (let column = 0; column < row.length; column++) {
    const cell = row[column];
    if (cell === null) blank = true;
    else if (typeof cell === "object") row[column] = plainValue(cell);
  }
  return blank;
}

function plainValue(cell: {
  readonly type?: string;
  readonly code?: string;
  readonly basicValue?: string | number | boolean;
  readonly text?: string;
}): Cell {
  if (cell instanceof CustomFunctions.Error) return { error: cell.code };
  if (cell.type === "Error") return { error: String(cell.basicValue ?? "#VALUE!") };
  // A linked city shows its text, though its basic value is #VALUE!.
  return cell.type === "Empty" ? null : (cell.text ?? cell.basicValue ?? { error: "#VALUE!" });
}
