import { isNumeric, isWord } from "./cellKinds";
import type { SingleCell } from "./cellReferences";
import { type Argument, type Cell, isBlank, numbersUpTo } from "./cells";

/** A range seen as its rows or as its columns, so that one piece of code serves both. */
export class Lines {
  readonly count: number;
  /** Cells in each line. */
  readonly length: number;
  private filledLines: number[] | undefined;
  private crossingLines: Lines | undefined;

  constructor(
    readonly area: Argument,
    readonly areRows: boolean,
  ) {
    const height = area.cells.length;
    const width = area.cells[0]?.length ?? 0;
    this.count = areRows ? height : width;
    this.length = areRows ? width : height;
  }

  /** The lines that are not empty. */
  get filled(): number[] {
    return (this.filledLines ??= numbersUpTo(this.count).filter((line) => this.some(line, (cell) => !isBlank(cell))));
  }

  /** Where line 0 is on the sheet, and where each line begins. */
  get origin(): { readonly line: number; readonly place: number } | undefined {
    const { address } = this.area;
    if (!address) return undefined;
    return this.areRows ? { line: address.top, place: address.left } : { line: address.left, place: address.top };
  }

  /** Undefined for cells that came from no sheet. */
  get sheet(): string | undefined {
    return this.area.address?.sheet;
  }

  cell(line: number, place: number): Cell {
    return (this.areRows ? this.area.cells[line]?.[place] : this.area.cells[place]?.[line]) ?? null;
  }

  cells(line: number, places: readonly number[]): Cell[] {
    return places.map((place) => this.cell(line, place));
  }

  get hidden(): readonly number[] {
    return (this.areRows ? this.area.hiddenRows : this.area.hiddenColumns) ?? [];
  }

  /** The same range, seen the other way. */
  get crossing(): Lines {
    return (this.crossingLines ??= new Lines(this.area, !this.areRows));
  }

  reference(line: number, place: number): SingleCell {
    return this.areRows ? { area: this.area, row: line, column: place } : { area: this.area, row: place, column: line };
  }

  some(line: number, test: (cell: Cell) => boolean, firstPlace: number = 0): boolean {
    for (let place = firstPlace; place < this.length; place++) if (test(this.cell(line, place))) return true;
    return false;
  }

  /** Whether the line, from `firstPlace` on, holds names or captions: words, no number, and few numbers as text. */
  isText(line: number, firstPlace: number = 0): boolean {
    let numbersAsText = 0;
    let words = 0;
    for (let place = firstPlace; place < this.length; place++) {
      const cell = this.cell(line, place);
      if (typeof cell === "number") return false;
      if (isWord(cell)) words++;
      else if (isNumeric(cell)) numbersAsText++;
    }
    return words > 0 && words >= numbersAsText;
  }
}
