// Looks at the place for an output before anything is written.
import { type Address, formatAddress, intersection, SHEET_COLUMNS, SHEET_ROWS, shortName } from "../base/address";
import { invalid } from "../base/errors";
import { isOnlyNumbers, type Output } from "../report/output";
import { type Earlier, findEarlier } from "./earlierPlans";
import { type Block, blockAt, type CellEntry, hasEntries, isFormula, mapBlock, partOf, readContents } from "./entries";
import { findSheet, usedRectOf } from "./references";
import { load } from "./requests";
import { hasEntryIn, refuseUnfitCells } from "./unfitCells";

/** A new sheet, named like this, or the cell for the output's corner. */
export type WriteTarget = { readonly newSheet: string } | { readonly corner: Address };

/** Filled cells that writing would replace. */
export interface Obstacle {
  readonly address: Address;
  readonly filled: number;
  readonly formulas: number;
}

/** The row and column are the sheet's. */
function entryAt({ address, entries }: Block, row: number, column: number): CellEntry | null {
  return entries[row - address.top]?.[column - address.left] ?? null;
}

/** Blanks for what `next` would leave standing of earlier plans. */
export function leftovers({ untouched }: Earlier, next: Block): Block[] {
  return untouched
    .map((block) => {
      const { top, left } = block.address;
      return mapBlock(block, (entry, row, column) => (entryAt(next, top + row, left + column) === null ? entry : null));
    })
    .filter(hasEntries);
}

async function refuseProtectedStructure(context: Excel.RequestContext): Promise<null> {
  const protection = await load(context.workbook.protection, "protected");
  if (!protection.protected) return null;
  throw invalid(
    "The workbook's structure is protected, so no sheet can be added. Unprotect it on the Review tab, or write to a cell.",
  );
}

function refuseInputs(blocks: readonly Block[], inputs: readonly Address[]): void {
  const [{ address }] = blocks;
  const input = inputs.find((each) => each.sheet === address.sheet && blocks.some((block) => hasEntryIn(block, each)));
  if (input)
    throw invalid(
      `Writing to ${formatAddress(address)} would replace the model's own cells in ${shortName(input)}. Choose another place.`,
    );
}

async function findObstacle(sheet: Excel.Worksheet, block: Block, earlier: Earlier): Promise<Obstacle | null> {
  const used = await usedRectOf(sheet);
  const shared = used && intersection(used, block.address);
  if (!shared) return null;
  const { entries, values } = await readContents(sheet, shared);
  const isOurs = (entry: CellEntry, row: number, column: number): boolean =>
    entry === ""
      ? earlier.formulas.some(({ top, left, right }) => row >= top && column >= left && column <= right)
      : earlier.untouched.some((each) => entryAt(each, row, column) !== null);
  const obstacle = { address: block.address, filled: 0, formulas: 0 };
  for (const [row, line] of partOf(block, shared).entries.entries()) {
    for (const [column, next] of line.entries()) {
      const entry = entries[row][column];
      const isEmpty = entry === "" && values[row][column] === null;
      if (next === null || isEmpty || isOurs(entry, shared.top + row, shared.left + column)) continue;
      obstacle.filled++;
      if (isFormula(entry)) obstacle.formulas++;
    }
  }
  return obstacle.filled > 0 ? obstacle : null;
}

/** Throws if the output cannot go there at all, and otherwise says what it would replace. `inputs` are never replaced. */
export function inspectTarget(
  output: Output,
  target: WriteTarget,
  inputs: readonly Address[],
): Promise<Obstacle | null> {
  return Excel.run(async (context) => {
    if ("newSheet" in target) return refuseProtectedStructure(context);
    const sheet = await findSheet(context, target.corner.sheet);
    const block = blockAt(output.cells, { ...target.corner, sheet: sheet.name });
    if (block.address.bottom >= SHEET_ROWS || block.address.right >= SHEET_COLUMNS)
      throw invalid("The plan would run off the edge of the sheet. Choose a cell further up or left.");
    const earlier = await findEarlier(sheet, block, output);
    refuseInputs([block, ...leftovers(earlier, block)], inputs);
    await refuseUnfitCells(sheet, block, isOnlyNumbers(output));
    return findObstacle(sheet, block, earlier);
  });
}
