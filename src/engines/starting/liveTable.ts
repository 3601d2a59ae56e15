import type { Tableau } from "./tableau";

const TILE = 32;

/** The rows, or the columns: the lines from `first` up to `end`. */
export interface LineRange {
  readonly first: number;
  readonly end: number;
}

export function includes({ first, end }: LineRange, line: number): boolean {
  return line >= first && line < end;
}

/** The tableau as lines are crossed out. */
export class LiveTable {
  readonly rows: LineRange;
  readonly columns: LineRange;
  /** By line, 1 until it is crossed out. */
  readonly live: Uint8Array;
  /** By line, what is left to ship or receive. */
  readonly left: Float64Array;
  liveRows: number;
  liveColumns: number;
  /** The costs column by column. The north-west corner never asks for them. */
  private byColumn: Float64Array | null = null;

  constructor(readonly tableau: Tableau) {
    const lineCount = tableau.rows + tableau.columns;
    this.rows = { first: 0, end: tableau.rows };
    this.columns = { first: tableau.rows, end: lineCount };
    this.live = new Uint8Array(lineCount).fill(1);
    this.left = tableau.quantity.slice();
    this.liveRows = tableau.rows;
    this.liveColumns = tableau.columns;
  }

  isRow(line: number): boolean {
    return line < this.rows.end;
  }

  /** The lines that cross `line`. */
  across(line: number): LineRange {
    return this.isRow(line) ? this.columns : this.rows;
  }

  countLive(side: LineRange): number {
    return side === this.rows ? this.liveRows : this.liveColumns;
  }

  costAt(line: number, other: number): number {
    return this.tableau.cost[this.tableau.cellAt(line, other)];
  }

  /** For walking along a line: its cost where `other` crosses is `costsOf(line)[offsetOf(line) + other]`. */
  costsOf(line: number): Float64Array {
    if (this.isRow(line)) return this.tableau.cost;
    this.byColumn ??= transpose(this.tableau);
    return this.byColumn;
  }

  offsetOf(line: number): number {
    const { rows, columns } = this.tableau;
    return line < rows ? line * columns - rows : (line - rows) * rows;
  }

  crossOut(line: number): void {
    this.live[line] = 0;
    if (this.isRow(line)) this.liveRows--;
    else this.liveColumns--;
  }
}

/** Copies in bands of rows, so that both reading and writing stay in the cache. */
function transpose({ cost, rows, columns }: Tableau): Float64Array {
  const byColumn = new Float64Array(cost.length);
  for (let top = 0; top < rows; top += TILE) {
    const bottom = Math.min(top + TILE, rows);
    for (let column = 0; column < columns; column++) {
      for (let row = top; row < bottom; row++) byColumn[column * rows + row] = cost[row * columns + column];
    }
  }
  return byColumn;
}
