// The rows or the columns of a grid, as its description gives them.
import type { CellReference } from "../cells/cellReferences";
import { keyOf, numbersUpTo, textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import type { Aside, Axis, CostGrid } from "../description";
import type { Layout } from "./layout";

export function leftOutKeys(asides: readonly Aside[]): Set<string> {
  return new Set(asides.filter(({ used }) => !used).map(({ label }) => keyOf(label)));
}

export class AxisLines {
  /** The sites lie in the lines from `start` up to `end`. */
  readonly start: number;
  readonly end: number;
  /** Those of them that are not empty, with any that are left out. */
  readonly filled: readonly number[];
  readonly leftOut: ReadonlySet<number>;
  /** The filled lines that are sites. */
  readonly used: readonly number[];

  constructor(
    readonly lines: Lines,
    readonly axis: Axis,
    private readonly crossAxis: Axis,
  ) {
    const { leading, trailing, costLine, asides } = axis;
    this.start = leading;
    this.end = lines.count - trailing;
    this.filled = lines.filled.filter(
      (line) => line >= leading && line < this.end && (costLine === undefined || (line - leading) % 2 === costLine),
    );
    const keys = leftOutKeys(asides);
    this.leftOut = new Set(keys.size > 0 ? this.filled.filter((line) => keys.has(keyOf(this.label(line)))) : []);
    this.used = this.filled.filter((line) => !this.leftOut.has(line));
  }

  get labelled(): boolean {
    return this.axis.labels.length > 0;
  }

  label(line: number): string {
    const { labels, leading, costLine } = this.axis;
    const band = costLine === undefined ? [line] : numbersUpTo(2, line - ((line - leading) % 2));
    const parts = labels.map((place) => band.map((each) => textOf(this.lines.cell(each, place))).find(Boolean));
    return parts.filter(Boolean).join(" ");
  }

  get usedLabels(): string[] {
    return this.used.map((line) => this.label(line));
  }

  labelReference(line: number): CellReference {
    return this.lines.reference(line, this.axis.labels[0] ?? this.crossAxis.leading);
  }

  /** The crossing lines that hold costs. */
  get places(): number[] {
    const { leading, trailing } = this.crossAxis;
    return numbersUpTo(this.lines.length - leading - trailing, leading);
  }

  /** Whether the line is a mere heading, such as a region's name over its customers. */
  hasNoCosts(line: number): boolean {
    return this.lines.cells(line, this.places).every((cell) => textOf(cell) === "");
  }
}

export interface GridAxes {
  readonly down: AxisLines;
  readonly across: AxisLines;
}

export function axesOf(grid: CostGrid, rows: Lines): GridAxes {
  return {
    down: new AxisLines(rows, grid.rows, grid.columns),
    across: new AxisLines(rows.crossing, grid.columns, grid.rows),
  };
}

export function gridLayout(
  grid: CostGrid,
  { down, across }: GridAxes,
  rows: readonly number[] = down.used,
  columns: readonly number[] = across.used,
): Layout {
  return {
    range: grid.range,
    area: down.lines.area,
    firstLane: 0,
    kind: "grid",
    rows,
    columns,
    transposed: grid.sources === "columns",
    labelRow: grid.columns.labels.at(-1) ?? -1,
    labelColumn: grid.rows.labels.at(-1) ?? -1,
    rowLabels: rows.map((row) => down.label(row)),
    columnLabels: columns.map((column) => across.label(column)),
  };
}
