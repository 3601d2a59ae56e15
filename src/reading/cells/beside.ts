// The rows and columns that run beside a block of cells, which is where a sheet keeps the block's labels.
import { type Address, heightOf, widthOf } from "../../base/address";
import { isSign } from "./cellKinds";
import { type Area, type Cell, isBlank, numbersUpTo, textOf } from "./cells";

export type BlockSide = "left" | "right" | "above" | "below";

/** Cells by their place on the sheet. */
export interface SheetCells {
  cellAt(row: number, column: number): Cell;
}

export function sourceOf({ cells, address }: Area): SheetCells {
  const { top = 0, left = 0 } = address ?? {};
  return { cellAt: (row, column) => cells[row - top]?.[column - left] ?? null };
}

/** Text that can name a cell: it has a letter or a digit, and is no sign such as "<=". */
export function isLabel(cell: Cell): cell is string {
  return typeof cell === "string" && /[\p{L}\d]/u.test(cell) && !isSign(cell);
}

/** A column with a cell for each row of a block, or a row with a cell for each of its columns. */
export class LineBeside {
  private constructor(
    private readonly source: SheetCells,
    private readonly block: Address,
    private readonly isColumn: boolean,
    /** Which column or row of the sheet it is. */
    readonly line: number,
  ) {}

  /** The line that touches the block on that side. */
  static adjacent(source: SheetCells, block: Address, side: BlockSide): LineBeside {
    const lines = { left: block.left - 1, right: block.right + 1, above: block.top - 1, below: block.bottom + 1 };
    return new LineBeside(source, block, side === "left" || side === "right", lines[side]);
  }

  /** The line so many columns to its right, or rows below it. */
  moved(steps: number): LineBeside {
    return new LineBeside(this.source, this.block, this.isColumn, this.line + steps);
  }

  get address(): Address {
    const { block, line } = this;
    return this.isColumn ? { ...block, left: line, right: line } : { ...block, top: line, bottom: line };
  }

  /** The cell before its first. */
  get heading(): Cell {
    return this.cell(-1);
  }

  get cells(): Cell[] {
    return numbersUpTo(this.length).map((place) => this.cell(place));
  }

  get texts(): string[] {
    return this.cells.map(textOf);
  }

  /** Whether it belongs to the block's table: it has a heading, or a first cell. */
  get isInTable(): boolean {
    return !isBlank(this.heading) || !isBlank(this.cell(0));
  }

  /** Stops at the first cell that fails, since a block may be very long. */
  every(test: (cell: Cell) => boolean): boolean {
    for (let place = 0; place < this.length; place++) if (!test(this.cell(place))) return false;
    return true;
  }

  cell(place: number): Cell {
    const { source, block, line } = this;
    return this.isColumn ? source.cellAt(block.top + place, line) : source.cellAt(line, block.left + place);
  }

  private get length(): number {
    return this.isColumn ? heightOf(this.block) : widthOf(this.block);
  }
}

/** The lines on one side of a block, nearest first, up to the start of the sheet or the first for which `goesOn` fails. */
export function* linesBeside(
  source: SheetCells,
  block: Address,
  side: BlockSide,
  goesOn: (line: LineBeside, distance: number) => boolean,
): Generator<LineBeside> {
  const step = side === "left" || side === "above" ? -1 : 1;
  let beside = LineBeside.adjacent(source, block, side);
  for (let distance = 1; beside.line >= 0 && goesOn(beside, distance); distance++) {
    yield beside;
    beside = beside.moved(step);
  }
}

/** The nearest lines on one side of a block, nearest first. */
export function nearestLines(source: SheetCells, block: Address, side: BlockSide, count: number): LineBeside[] {
  return [...linesBeside(source, block, side, (_, distance) => distance <= count)];
}
