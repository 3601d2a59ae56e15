import { type Address, formatAddress, type Rect, rectAt, union } from "../base/address";
import { invalid } from "../base/errors";
import type { Cell } from "../reading/cells/cells";
import { inChunks, load, rangeOf } from "./requests";

interface ArgumentCells {
  readonly cells: Cell[][];
  readonly address?: Address;
}

let hasSentBlank = false;

/** An Excel that has once passed a blank cell as a blank always does. */
export function noteBlankSent(): void {
  hasSentBlank = true;
}

/**
 * Older desktop builds pass a blank as 0, and no requirement set tells which. The web does not.
 * Reading cells from within a function can hang, so it is done only while this is true.
 */
export function mayHideBlanks(): boolean {
  return !hasSentBlank && Office.context.platform !== Office.PlatformType.OfficeOnline;
}

/** Looks at the cells behind each 0, and puts null where the cell is blank: a free lane and no lane differ. */
export async function readBlanks(areas: readonly ArgumentCells[]): Promise<void> {
  for (const { cells, address } of areas) {
    const zeros = address && boundsOfZeros(cells, address);
    if (!zeros) continue;
    try {
      await Excel.run({ delayForCellEdit: true }, (context) =>
        inChunks(zeros, async (band) => {
          const range = await load(rangeOf(await ownSheet(context, address.sheet!), band), "values");
          range.values.forEach((values, row) =>
            values.forEach((value, column) => {
              const line = cells[band.top + row - address.top];
              const place = band.left + column - address.left;
              if (value === "" && line[place] === 0) line[place] = null;
            }),
          );
        }),
      );
    } catch {
      throw invalid(
        `Excel would not say whether the zeros in ${formatAddress(address)} are blank cells, which mean no lane. Calculate again, or keep the table in this workbook.`,
      );
    }
  }
}

/** A range in another workbook cannot be read, and must not be confused with a sheet of the same name here. */
async function ownSheet({ workbook }: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const [, book, sheet] = /^(?:.*\[(.*)\])?(.*)$/.exec(name)!;
  if (book && book !== (await load(workbook, "name")).name) throw new Error("The range is in another workbook.");
  return workbook.worksheets.getItem(sheet);
}

function boundsOfZeros(cells: readonly Cell[][], address: Address): Rect | undefined {
  let bounds: Rect | undefined;
  cells.forEach((values, row) => {
    const first = values.indexOf(0);
    if (first < 0) return;
    const zeros = rectAt(address.top + row, address.left + first, 1, values.lastIndexOf(0) - first + 1);
    bounds = bounds ? union(bounds, zeros) : zeros;
  });
  return bounds;
}
