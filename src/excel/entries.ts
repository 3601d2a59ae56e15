// A cell's content as it would be typed, which is the form in which it can be written and put back.
import { type Address, heightOf, type Rect, rectAt } from "../base/address";
import { type Cell, isError, textOf } from "../reading/cells/cells";
import { type Content, isFormulaContent } from "../report/output";
import { formulasAmong, readCells } from "./read";
import { inChunks, load, rangeOf } from "./requests";

/** A string that does not start with an apostrophe is read as Excel would read it. Empty text is a blank. */
export type CellEntry = string | number | boolean;
export type CellEntries = readonly (readonly CellEntry[])[];

/** Entries for the cells of a range. Null leaves a cell as it is. */
export interface Block {
  readonly address: Address;
  readonly entries: readonly (readonly (CellEntry | null)[])[];
}

export function isFormula(entry: CellEntry | null): boolean {
  return typeof entry === "string" && entry.startsWith("=");
}

/** An apostrophe keeps =1+1 and 007 as text. */
function entryFor(content: Content): CellEntry | null {
  if (isFormulaContent(content)) return content.formula;
  return typeof content === "string" && content !== "" ? `'${content}` : content;
}

/** The entries that put these contents at a corner. */
export function blockAt(cells: readonly (readonly Content[])[], { sheet, top, left }: Address): Block {
  return {
    address: { ...rectAt(top, left, cells.length, cells[0].length), sheet },
    entries: cells.map((line) => line.map(entryFor)),
  };
}

function entryOf(cell: Cell): CellEntry {
  if (isError(cell)) return cell.error;
  return typeof cell === "string" ? `'${cell}` : (cell ?? "");
}

/** A cell that a formula spills into has a value, but no entry. */
export async function readContents(
  sheet: Excel.Worksheet,
  rect: Rect,
): Promise<{ entries: CellEntries; values: Cell[][] }> {
  const values = await readCells(sheet, rect);
  const typed = await readCells(sheet, rect, "formulas");
  const formulas = formulasAmong(typed, values);
  return {
    entries: typed.map((line, row) =>
      line.map((cell, column) => formulas[row][column] ?? entryOf(cell === null ? null : values[row][column])),
    ),
    values,
  };
}

/** Whether a cell that reads as `found` took `given`. Excel keeps 15 digits, and rewords formulas. */
export function took(given: CellEntry, found: CellEntry): boolean {
  if (typeof given === "number" && typeof found === "number") return Math.abs(given - found) <= 1e-13 * Math.abs(given);
  if (isFormula(given)) return isFormula(found);
  return typeof given === typeof found && textOf(given) === textOf(found);
}

/** The first cell of a block, row by row, that passes a test. It is given the cell's place in the block. */
export function findCell(
  { address, entries }: Block,
  test: (entry: CellEntry | null, row: number, column: number) => boolean,
): Address | undefined {
  for (const [row, line] of entries.entries()) {
    const column = line.findIndex((entry, at) => test(entry, row, at));
    if (column >= 0) return { ...rectAt(address.top + row, address.left + column), sheet: address.sheet };
  }
  return undefined;
}

export function hasEntries(block: Block): boolean {
  return findCell(block, (entry) => entry !== null) !== undefined;
}

/** The part of a block that lies in `rect`, which it must enclose. */
export function partOf({ address, entries }: Block, rect: Rect): Block {
  return {
    address: { ...rect, sheet: address.sheet },
    entries: entries
      .slice(rect.top - address.top, rect.bottom - address.top + 1)
      .map((line) => line.slice(rect.left - address.left, rect.right - address.left + 1)),
  };
}

export function mapBlock(
  block: Block,
  convert: (entry: CellEntry | null, row: number, column: number) => CellEntry | null,
): Block {
  return {
    ...block,
    entries: block.entries.map((line, row) => line.map((entry, column) => convert(entry, row, column))),
  };
}

/** Formulas go in last, when the cells that they spill into are clear. */
export function inPasses(blocks: readonly Block[]): [values: Block[], formulas: Block[]] {
  const withFormulas = blocks.filter((block) => findCell(block, isFormula));
  return [
    blocks.map((block) =>
      withFormulas.includes(block) ? mapBlock(block, (entry) => (isFormula(entry) ? "" : entry)) : block,
    ),
    withFormulas.map((block) => mapBlock(block, (entry) => (isFormula(entry) ? entry : null))),
  ];
}

/** Each row is a call of its own in a request. */
const MOST_SINGLE_ROWS = 1000;

/** Writes a block in bands. `send` must sync, and is told which band that sends. */
export async function putBlock(
  sheet: Excel.Worksheet,
  block: Block,
  send: (band: Rect) => Promise<void> = () => sheet.context.sync(),
): Promise<void> {
  await inChunks(block.address, async (band) => {
    const { entries } = partOf(block, band);
    const isFilled = entries.map((line) => line.some((entry) => entry !== null));
    if (!isFilled.includes(true)) return;
    const range = await load(rangeOf(sheet, band), "rowHidden");
    // Across rows that a filter hides, Excel puts an array's values in the wrong cells. Single rows are safe.
    const step = range.rowHidden === false ? heightOf(band) : 1;
    let sent = 0;
    for (let row = 0; row < entries.length; row += step) {
      const rows = { ...band, top: band.top + row, bottom: band.top + row + step - 1 };
      if (step > 1 || isFilled[row]) rangeOf(sheet, rows).formulas = entries.slice(row, row + step) as CellEntry[][];
      if (rows.bottom < band.bottom && row + 1 - sent < MOST_SINGLE_ROWS) continue;
      await send({ ...rows, top: band.top + sent });
      sent = row + step;
    }
  });
}
