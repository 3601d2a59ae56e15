import type { Address, Rect, SheetAddress } from "../../../base/address";
import { getOrAdd } from "../../../base/collections";
import { TransportError } from "../../../base/errors";
import { MAX_LANES } from "../../../model/model";
import { isNumeric, isSign } from "../../cells/cellKinds";
import { type Cell, isBlank, isError, isNoLaneMark, numbersUpTo, textOf, UNCALCULATED } from "../../cells/cells";
import type { SheetData } from "../../cells/sheetData";
import { partsOf } from "../../words/names";
import { ownOutputAt } from "./ownOutput";

/** A "total" is a formula that adds up other cells of the sheet, which makes it a result and not an input. */
export const Kind = { blank: 0, number: 1, total: 2, mark: 3, sign: 4, word: 5 } as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

export type RowAndColumn = readonly [row: number, column: number];

/** No search looks across more empty lines than this, so a longer gap is cut short. */
const LONGEST_GAP = 5;
const MOST_CELLS_VIEWED = 10 * MAX_LANES;
/** Numbers can be labels too, but on a larger sheet looking them up costs more than it finds. */
const MOST_CELLS_WITH_NUMERIC_LABELS = 200_000;
const LONGEST_LABEL = 100;
const TOTAL = /^=?\s*[+-]?(SUM|SUMIFS?|SUMPRODUCT|SUBTOTAL)\([^!]*$/i;

/** A sheet as kinds of cells. It has its own rows and columns, which leave out long gaps. */
export class SheetView {
  readonly height: number;
  readonly width: number;
  private readonly rows: readonly number[];
  private readonly columns: readonly number[];
  private readonly kinds: Uint8Array;
  private partIndex: Map<string, RowAndColumn[]> | undefined;

  /** A `squeezed` view leaves out every empty row and column, which joins a table that they had cut apart. */
  constructor(
    readonly sheet: SheetData,
    readonly squeezed: boolean,
  ) {
    const filledRows: number[] = [];
    const filledColumns = new Set<number>();
    sheet.cells.forEach((cells, row) => {
      cells?.forEach((cell, column) => {
        if (isBlank(cell)) return;
        if (filledRows.at(-1) !== row) filledRows.push(row);
        filledColumns.add(column);
      });
    });
    const gap = squeezed ? 0 : LONGEST_GAP;
    this.rows = withGaps(filledRows, gap);
    this.columns = withGaps(
      [...filledColumns].sort((a, b) => a - b),
      gap,
    );
    this.height = this.rows.length;
    this.width = this.columns.length;
    if (this.height * this.width > MOST_CELLS_VIEWED)
      throw new TransportError("too-large", `The sheet ${sheet.name} is too large to search. Give the model's ranges.`);
    this.kinds = new Uint8Array(this.height * this.width);
    this.classifyAll();
  }

  cell(row: number, column: number): Cell {
    if (this.kind(row, column) === Kind.blank) return null;
    return this.sheet.cells[this.rows[row]]?.[this.columns[column]] ?? null;
  }

  formula(row: number, column: number): string {
    return this.sheet.formulas?.[this.rows[row]]?.[this.columns[column]] ?? "";
  }

  kind(row: number, column: number): Kind {
    const inside = row >= 0 && column >= 0 && row < this.height && column < this.width;
    return inside ? (this.kinds[row * this.width + column] as Kind) : Kind.blank;
  }

  /** How many cells of a rectangle are of one of these kinds. */
  count(rect: Rect, ...kinds: Kind[]): number {
    const wanted = kinds.reduce((bits: number, kind) => bits | (1 << kind), 0);
    let count = 0;
    for (let row = rect.top; row <= rect.bottom; row++) {
      for (let column = rect.left; column <= rect.right; column++) count += (wanted >> this.kind(row, column)) & 1;
    }
    return count;
  }

  /** Every cell of one kind, row by row. */
  *placesOfKind(kind: Kind): Iterable<RowAndColumn> {
    for (let at = this.kinds.indexOf(kind); at >= 0; at = this.kinds.indexOf(kind, at + 1))
      yield [Math.floor(at / this.width), at % this.width];
  }

  /** Where a sheet's title is likely to be. */
  firstWords(count: number): string[] {
    const words: string[] = [];
    for (const place of this.placesOfKind(Kind.word)) {
      if (words.length === count) break;
      words.push(textOf(this.cell(...place)));
    }
    return words;
  }

  /** Every label that has this part, such as "lyon" or "3". */
  placesWith(part: string): readonly RowAndColumn[] {
    this.partIndex ??= this.indexParts();
    return this.partIndex.get(part) ?? [];
  }

  toAddress({ top, left, bottom, right }: Rect): SheetAddress {
    const row = (index: number): number => this.sheet.top + lineAt(this.rows, index);
    const column = (index: number): number => this.sheet.left + lineAt(this.columns, index);
    return { sheet: this.sheet.name, top: row(top), left: column(left), bottom: row(bottom), right: column(right) };
  }

  /** Null if the address is on another sheet, or a corner of it is not in the view. */
  toRect(address: Address): Rect | null {
    if (address.sheet !== this.sheet.name) return null;
    const rect = {
      top: this.rowFor(address.top),
      left: this.columnFor(address.left),
      bottom: this.rowFor(address.bottom),
      right: this.columnFor(address.right),
    };
    return Object.values(rect).includes(-1) ? null : rect;
  }

  /** The view's row for one of the sheet, or −1. */
  rowFor(sheetRow: number): number {
    return this.rows.indexOf(sheetRow - this.sheet.top);
  }

  columnFor(sheetColumn: number): number {
    return this.columns.indexOf(sheetColumn - this.sheet.left);
  }

  private classifyAll(): void {
    const outputs: Rect[] = [];
    this.rows.forEach((row, down) => {
      const cells = this.sheet.cells[row];
      const formulas = this.sheet.formulas?.[row];
      if (!cells) return;
      this.columns.forEach((column, across) => {
        const cell = cells[column];
        const formula = formulas?.[column] ?? "";
        const output = formula || typeof cell === "string" ? ownOutputAt(this.sheet, row, column) : null;
        if (output) outputs.push(output);
        const isOurs = outputs.some(({ left, bottom, right }) => row <= bottom && column >= left && column <= right);
        if (!isOurs) this.kinds[down * this.width + across] = classify(cell, formula);
      });
    });
  }

  private indexParts(): Map<string, RowAndColumn[]> {
    const index = new Map<string, RowAndColumn[]>();
    const parts = new Map<Cell, readonly string[]>();
    const isSmall = this.kinds.length <= MOST_CELLS_WITH_NUMERIC_LABELS;
    for (const kind of isSmall ? [Kind.word, Kind.mark, Kind.number] : [Kind.word]) {
      for (const place of this.placesOfKind(kind)) {
        const own = getOrAdd(parts, this.cell(...place), partsOfLabel);
        for (const part of own) getOrAdd(index, part, () => []).push(place);
      }
    }
    return index;
  }
}

/** The sheet's line for one of the view's. Past either end of the view, lines are counted on one by one. */
function lineAt(lines: readonly number[], index: number): number {
  if (index < 0) return (lines[0] ?? 0) + index;
  return lines[index] ?? (lines.at(-1) ?? -1) + index - lines.length + 1;
}

/** The filled lines, each with up to `gap` empty ones before it, and as many after the last. */
function withGaps(filled: readonly number[], gap: number): number[] {
  const lines: number[] = [];
  for (const [index, line] of filled.entries()) {
    if (index === 0) lines.push(...numbersUpTo(Math.min(gap, line), line - Math.min(gap, line)));
    lines.push(...numbersUpTo(Math.min(gap + 1, (filled[index + 1] ?? Infinity) - line), line));
  }
  return lines;
}

function partsOfLabel(cell: Cell): readonly string[] {
  const text = textOf(cell);
  return text.length > LONGEST_LABEL ? [] : partsOf(text);
}

function classify(cell: Cell | undefined, formula: string): Kind {
  if (isBlank(cell)) return Kind.blank;
  if (formula !== "" && (isNumeric(cell) || cell === UNCALCULATED) && TOTAL.test(formula)) return Kind.total;
  // A code such as 007 is a name.
  if (isNumeric(cell)) return typeof cell === "string" && /^0\d+$/.test(cell) ? Kind.word : Kind.number;
  if (isNoLaneMark(cell) || isError(cell)) return Kind.mark;
  return isSign(cell) ? Kind.sign : Kind.word;
}
