// What the sheet calls its cells: the words to their left and above them.
import {
  contains,
  formatAddress,
  heightOf,
  parseAddress,
  rectAt,
  sameAddress,
  type SheetAddress,
  sizeOf,
  widthOf,
} from "../base/address";
import { getOrAdd } from "../base/collections";
import { type BlockSide, isLabel, LineBeside, linesBeside } from "../reading/cells/beside";
import { type Cell, numbersUpTo, textOf } from "../reading/cells/cells";
import { isHiddenName } from "../reading/cells/solverNames";
import type { BookSheet } from "./formulas/book";
import type { SolverModel } from "./model";

/** More empty cells than this lie between two tables. */
const WIDEST_GAP = 2;
/** Excel's numbers for 1 January of 1970, 1990 and 2100. */
const DAYS = { epoch: 25_569, earliest: 32_874, latest: 73_051 };
const DAY_MILLISECONDS = 86_400_000;
const MONTH_FORMAT = new Intl.DateTimeFormat("en-US", { month: "short", year: "numeric", timeZone: "UTC" });

type Direction = Extract<BlockSide, "left" | "above">;

interface Label {
  readonly text: string;
  /** The column or row that it stands in. */
  readonly line: number;
}

function tidy(cell: Cell): string {
  return textOf(cell).replace(/\s*[:=→]+$/, "");
}

export class CellLabeller {
  private readonly lineNames: Map<string, readonly string[]> = new Map();

  constructor(private readonly model: Pick<SolverModel, "book" | "variables">) {}

  sheetOf(address: SheetAddress): BookSheet {
    return this.model.book.sheetOf(address);
  }

  /** The nearest words from a range's first cell, past any numbers. */
  nearest(address: SheetAddress, direction: Direction, widestGap: number = WIDEST_GAP): Label | undefined {
    const sheet = this.sheetOf(address);
    const variables = this.model.variables.on(sheet.name);
    const first = { sheet: address.sheet, ...rectAt(address.top, address.left) };
    let gap = 0;
    for (const beside of linesBeside(sheet, first, direction, () => gap <= widestGap)) {
      const cell = beside.cell(0);
      const { top, left } = beside.address;
      const isVariable = variables.at(top, left) >= 0;
      if (isLabel(cell) && !isVariable) return { text: tidy(cell), line: beside.line };
      gap = cell === null && !isVariable ? gap + 1 : 0;
    }
    return undefined;
  }

  /** For each row of a range, what stands to its left, or for each column what stands above. Empty where nothing does. */
  along(area: SheetAddress, direction: Direction): string[] {
    const months = this.monthsAlong(area, direction);
    if (months) return months;
    const adjacent = LineBeside.adjacent(this.sheetOf(area), area, direction);
    if (areNumbered(adjacent.cells)) return adjacent.texts;
    const labels = firstCellsAlong(area, direction).map((cell) => this.nearest(cell, direction));
    const texts = labels.map((label) => label?.text ?? "");
    if (!labels[0] || areDistinct(texts)) return texts;
    // Labels that repeat stand under outer ones, each of which is written only once.
    let outer = "";
    return adjacent.moved(labels[0].line - 1 - adjacent.line).cells.map((cell, place) => {
      if (isLabel(cell)) outer = tidy(cell);
      return joined(outer, texts[place]);
    });
  }

  /** What a range as a whole is called. */
  titleOf(area: SheetAddress): string {
    const name = this.definedNameOf(area);
    if (name) return name.replaceAll("_", " ");
    const left = this.nearest(area, "left");
    const above = this.nearest(area, "above");
    if (sizeOf(area) === 1) return joined(left?.text, above?.text);
    const isHeaded = above && area.top - above.line <= WIDEST_GAP;
    if (widthOf(area) === 1) return above && this.headsColumn(above, area) ? above.text : "";
    if (heightOf(area) === 1) return left?.text ?? "";
    if (!left || !isHeaded) return "";
    const corner = this.nearest({ ...area, top: above.line + 1, left: left.line }, "above");
    return corner && above.line - corner.line <= WIDEST_GAP ? corner.text : "";
  }

  /** A cell that stands by itself, such as the objective, has only the nearer of its labels. */
  captionOf(cell: SheetAddress): string {
    const above = this.nearest(cell, "above");
    // Below a long column, the caption may stand at the far end of the row.
    const isFarBelow = above && cell.top - above.line > WIDEST_GAP;
    const left = this.nearest(cell, "left", isFarBelow ? cell.top - above.line : WIDEST_GAP);
    if (!left || !above) return (left ?? above)?.text ?? this.titleOf(cell);
    return cell.left - left.line <= cell.top - above.line ? left.text : above.text;
  }

  /** What tells a cell from the others of its range. */
  within(area: SheetAddress, cell: SheetAddress): string {
    const isLine = sizeOf(area) > 1 && (widthOf(area) === 1 || heightOf(area) === 1);
    if (!isLine || !contains(area, cell)) return this.nearestWithin(area, cell);
    const names = getOrAdd(this.lineNames, formatAddress(area), () => this.namesOfLine(area));
    return names[cell.top - area.top + cell.left - area.left];
  }

  private namesOfLine(area: SheetAddress): string[] {
    const direction = widthOf(area) === 1 ? "left" : "above";
    const months = this.monthsAlong(area, direction);
    if (months) return months;
    const names = firstCellsAlong(area, direction).map((cell) => this.nearestWithin(area, cell));
    return names.every(Boolean) && !areDistinct(names) ? this.along(area, direction) : names;
  }

  /** Months are saved as numbers, so they are known by each being a first day. Other dates cannot be told from numbers. */
  private monthsAlong(area: SheetAddress, direction: Direction): string[] | undefined {
    if ((direction === "left" ? heightOf(area) : widthOf(area)) < 2) return undefined;
    const nearestWords = this.nearest(area, direction)?.line ?? -1;
    for (const beside of linesBeside(this.sheetOf(area), area, direction, ({ line }) => line > nearestWords)) {
      if (!beside.every((cell) => monthOf(cell) !== "")) continue;
      const months = beside.cells.map(monthOf);
      if (areDistinct(months)) return months;
    }
    return undefined;
  }

  /** A heading holds for all of an unbroken column. Across a gap, the last of a column of words is no heading. */
  private headsColumn({ line }: Label, area: SheetAddress): boolean {
    const sheet = this.sheetOf(area);
    const between = numbersUpTo(area.top - line - 1, line + 1);
    if (between.every((row) => sheet.cellAt(row, area.left) !== null)) return true;
    const endsList = [1, 2].every((step) => isLabel(sheet.cellAt(line - step, area.left)));
    return area.top - line <= WIDEST_GAP && !endsList;
  }

  private nearestWithin(area: SheetAddress, cell: SheetAddress): string {
    const left = this.nearest({ ...cell, left: area.left }, "left")?.text;
    const above = this.nearest({ ...cell, top: area.top }, "above")?.text;
    if (sizeOf(area) > 1 && widthOf(area) === 1) return left ?? this.numberBefore(cell);
    return sizeOf(area) > 1 && heightOf(area) === 1 ? (above ?? "") : joined(left, above);
  }

  /** Sites that are only numbered. */
  private numberBefore(cell: SheetAddress): string {
    const sheet = this.sheetOf(cell);
    const column = cell.left - 1;
    const isTyped = !sheet.formulaAt(cell.top, column) && this.model.variables.on(sheet.name).at(cell.top, column) < 0;
    const number = sheet.cellAt(cell.top, column);
    return isTyped && Number.isInteger(number) ? `No. ${textOf(number)}` : "";
  }

  private definedNameOf(area: SheetAddress): string | undefined {
    return this.sheetOf(area).data.names?.find(({ name, formula }) => {
      const address = isHiddenName(name) ? null : parseAddress(formula);
      return address && sameAddress(address, area);
    })?.name;
  }
}

/** The cells of a range that are nearest to its labels on that side. */
function firstCellsAlong(area: SheetAddress, direction: Direction): SheetAddress[] {
  const { sheet, top, left } = area;
  return direction === "left"
    ? numbersUpTo(heightOf(area), top).map((row) => ({ sheet, ...rectAt(row, left) }))
    : numbersUpTo(widthOf(area), left).map((column) => ({ sheet, ...rectAt(top, column) }));
}

/** Empty for anything but the first day of a month. */
function monthOf(cell: Cell): string {
  if (typeof cell !== "number" || !Number.isInteger(cell) || cell < DAYS.earliest || cell > DAYS.latest) return "";
  const date = new Date((cell - DAYS.epoch) * DAY_MILLISECONDS);
  return date.getUTCDate() === 1 ? MONTH_FORMAT.format(date) : "";
}

export function areDistinct(texts: readonly string[]): boolean {
  return new Set(texts).size === texts.length;
}

function areNumbered(cells: readonly Cell[]): boolean {
  const [first] = cells;
  return cells.length > 1 && typeof first === "number" && cells.every((cell, place) => cell === first + place);
}

export function joined(...parts: readonly (string | undefined)[]): string {
  return [...new Set(parts.filter(Boolean))].join(", ");
}
