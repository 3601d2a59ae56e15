import { contains, rectAt, type SheetAddress, sizeOf, widthOf } from "../../base/address";
import { getOrAdd } from "../../base/collections";

/** The cell `row` down and `column` across in it is the variable first + row × stride + column. */
export interface VariableBlock {
  readonly first: number;
  readonly stride: number;
}

/** Numbers the changing cells, area by area and row by row. A cell that two areas share is one variable. */
export class Variables {
  readonly count: number;
  /** By variable. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly areaIndexes: Int32Array;
  /** The areas that share no cell with an earlier one. */
  private readonly evenAreas: Set<SheetAddress> = new Set();
  private readonly bySheet: Map<string, VariableMap> = new Map();

  constructor(
    readonly areas: readonly SheetAddress[],
    cellCount: number,
  ) {
    this.rows = new Int32Array(cellCount);
    this.columns = new Int32Array(cellCount);
    this.areaIndexes = new Int32Array(cellCount);
    let count = 0;
    for (const [index, area] of areas.entries()) {
      const lines = this.on(area.sheet);
      const before = count;
      for (let row = area.top; row <= area.bottom; row++) {
        const line = lines.cover(row, area.left, area.right);
        for (let place = 0; place < widthOf(area); place++) {
          const slot = area.left + place - line.left;
          if (line.variables[slot] >= 0) continue;
          this.rows[count] = row;
          this.columns[count] = area.left + place;
          this.areaIndexes[count] = index;
          line.variables[slot] = count++;
        }
      }
      if (count - before === sizeOf(area)) this.evenAreas.add(area);
    }
    this.count = count;
  }

  on(sheet: string): VariableMap {
    return getOrAdd(this.bySheet, sheet, () => new VariableMap());
  }

  /** The variable in a range's first cell, or −1. */
  at({ sheet, top, left }: SheetAddress): number {
    return this.on(sheet).at(top, left);
  }

  areaOf(variable: number): SheetAddress {
    return this.areas[this.areaIndexes[variable]];
  }

  blockAt(range: SheetAddress): VariableBlock | undefined {
    const first = this.at(range);
    const area = first < 0 ? undefined : this.areaOf(first);
    return area && this.evenAreas.has(area) && contains(area, range) ? { first, stride: widthOf(area) } : undefined;
  }

  addressOf(variable: number): SheetAddress {
    return { sheet: this.areaOf(variable).sheet, ...rectAt(this.rows[variable], this.columns[variable]) };
  }
}

interface VariableRow {
  readonly left: number;
  readonly variables: Int32Array;
}

/** The variables of one sheet. */
export class VariableMap {
  private readonly lines: (VariableRow | undefined)[] = [];

  /** -1 for a cell that is no changing cell. */
  at(row: number, column: number): number {
    const line = this.lines[row];
    if (!line) return -1;
    const slot = column - line.left;
    return slot >= 0 && slot < line.variables.length ? line.variables[slot] : -1;
  }

  /** A row's line, made wide enough for these columns. */
  cover(row: number, first: number, last: number): VariableRow {
    const before = this.lines[row];
    const left = Math.min(first, before?.left ?? first);
    const end = Math.max(last + 1, before ? before.left + before.variables.length : 0);
    const line = { left, variables: new Int32Array(end - left).fill(-1) };
    if (before) line.variables.set(before.variables, before.left - left);
    this.lines[row] = line;
    return line;
  }
}
