// Names the changing cells, as lanes where they are laid out as lanes.
import { heightOf, type SheetAddress, shortName, widthOf } from "../base/address";
import { total } from "../base/decimals";
import type { Rows } from "../model/programme";
import { isLabel, type LineBeside, nearestLines } from "../reading/cells/beside";
import { siteLeaning } from "../reading/words/captions";
import { routeSplitter } from "../reading/words/names";
import { areDistinct, CellLabeller, joined } from "./labels";
import type { SolverModel } from "./model";

/** How many columns to either side of a list's quantities its ends may stand. */
const LIST_REACH = 12;

export type EndNames = readonly [from: string, to: string];

interface AreaNames {
  /** "list": a column whose rows name both ends. "line": a row or column of other decisions. */
  readonly kind: "grid" | "list" | "line";
  /** For a list, the two ends of each row. */
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** For a list in which a lane comes twice, what tells its rows apart, such as the product. */
  readonly qualifiers?: readonly string[];
}

export class LaneNames {
  readonly labels: CellLabeller;
  private readonly areaNames: (AreaNames | undefined)[] = [];
  private readonly turnedAreas: (boolean | undefined)[] = [];
  private readonly repeatTests: (((row: number, column: number) => boolean) | undefined)[] = [];
  private flags: ReadonlySet<number> | undefined;

  constructor(private readonly model: SolverModel) {
    this.labels = new CellLabeller(model);
  }

  /** A cell's labels: its row's and its column's, or a list's From and To. */
  labelsOf(variable: number): EndNames {
    const { areas, areaIndexes, rows, columns } = this.model.variables;
    const area = areas[areaIndexes[variable]];
    const names = this.namesOf(areaIndexes[variable]);
    const row = rows[variable] - area.top;
    return [names.rows[row], names.columns[names.kind === "list" ? row : columns[variable] - area.left]];
  }

  kindOf(variable: number): AreaNames["kind"] {
    return this.namesOf(this.model.variables.areaIndexes[variable]).kind;
  }

  /** Null for a cell that is no lane, such as a depot's flag. */
  laneOf(variable: number): EndNames | null {
    const [first, second] = this.labelsOf(variable);
    if (this.kindOf(variable) === "line" || !first || !second || this.isFlag(variable)) return null;
    const index = this.model.variables.areaIndexes[variable];
    this.turnedAreas[index] ??= this.kindOf(variable) === "grid" && this.isTurned(index);
    return this.turnedAreas[index] ? [second, first] : [first, second];
  }

  /** No two cells of a block have the same. */
  nameOf(variable: number): string {
    const labels = this.laneOf(variable)?.join(" → ") ?? joined(...this.labelsOf(variable));
    if (!labels) return shortName(this.model.variables.addressOf(variable));
    return this.qualified(labels, variable);
  }

  /** Adds what tells a cell from others that have the same labels: a further label, or else its address. */
  qualified(text: string, variable: number): string {
    const { variables } = this.model;
    const index = variables.areaIndexes[variable];
    const names = this.namesOf(index);
    const row = variables.rows[variable] - variables.areas[index].top;
    const column = variables.columns[variable] - variables.areas[index].left;
    const isRepeated = (this.repeatTests[index] ??= repeatTest(names));
    if (!isRepeated(row, column)) return text;
    return `${text} (${names.qualifiers?.[row] ?? shortName(variables.addressOf(variable))})`;
  }

  private namesOf(index: number): AreaNames {
    return (this.areaNames[index] ??= this.readNames(this.model.variables.areas[index]));
  }

  private readNames(area: SheetAddress): AreaNames {
    const list = widthOf(area) === 1 && heightOf(area) > 1 ? this.readList(area) : null;
    if (list) return { ...list, qualifiers: this.qualifiersOf(area, list) };
    // A grid's rows can be given one by one, with the costs between them.
    const isAligned = (other: SheetAddress): boolean =>
      other !== area && other.left === area.left && other.right === area.right && heightOf(other) === 1;
    const isGrid = widthOf(area) > 1 && (heightOf(area) > 1 || this.model.variables.areas.some(isAligned));
    return {
      kind: isGrid ? "grid" : "line",
      rows: this.labels.along(area, "left"),
      columns: this.labels.along(area, "above"),
    };
  }

  /** The columns that may name a list's lanes, nearest first. */
  private columnsBeside(area: SheetAddress, side: "left" | "right"): LineBeside[] {
    return nearestLines(this.labels.sheetOf(area), area, side, LIST_REACH);
  }

  private readList(area: SheetAddress): AreaNames | null {
    const columns = this.columnsBeside(area, "left");
    const worded = columns.filter((column) => column.every(isLabel));
    const headedTo = columns.find(({ heading }) => siteLeaning(heading) < 0);
    const headedFrom = columns.find(({ heading }) => siteLeaning(heading) > 0);
    const to = headedTo ?? worded.at(0);
    const from = headedFrom ?? headedTo?.moved(-1) ?? worded.at(1);
    if (!to) return this.readListToTheRight(area);
    if (from && from.line !== to.line && from.texts.every(Boolean))
      return { kind: "list", rows: from.texts, columns: to.texts };
    const routes = to.texts.map(routeSplitter(to.texts)).filter((route) => route !== null);
    if (routes.length < heightOf(area)) return null;
    return { kind: "list", rows: routes.map(([start]) => start), columns: routes.map(([, end]) => end) };
  }

  /** Where the quantities come first, only headings can show the ends. */
  private readListToTheRight(area: SheetAddress): AreaNames | null {
    const columns = this.columnsBeside(area, "right");
    const [from, to] = [1, -1].map((side) => {
      const headed = columns.find(({ heading }) => Math.sign(siteLeaning(heading)) === side);
      if (!headed) return [""];
      // A site's number may have its name beside it, under the same heading.
      const next = headed.moved(1);
      const isNamedBeside = !headed.every(isLabel) && next.every(isLabel) && next.heading === null;
      return (isNamedBeside ? next : headed).texts;
    });
    return from.every(Boolean) && to.every(Boolean) ? { kind: "list", rows: from, columns: to } : null;
  }

  private qualifiersOf(area: SheetAddress, list: AreaNames): string[] | undefined {
    const lanes = laneKeys(list);
    if (areDistinct(lanes)) return undefined;
    for (const { cells } of this.columnsBeside(area, "left")) {
      if (cells.every(isLabel) && areDistinct(lanes.map((lane, row) => `${lane}\n${cells[row]}`))) return cells;
    }
    return undefined;
  }

  /** A binary cell in a line of its own beside a grid of quantities. */
  private isFlag(variable: number): boolean {
    const { constraints, variables } = this.model;
    if (!this.flags) {
      const binaries = new Set(
        constraints.flatMap(({ relation, rows }) => (relation === "binary" ? [...rows.variables] : [])),
      );
      const mixed = new Set(
        variables.areaIndexes.subarray(0, variables.count).filter((_, each) => !binaries.has(each)),
      );
      this.flags = new Set([...binaries].filter((each) => mixed.has(variables.areaIndexes[each])));
    }
    return this.flags.has(variable);
  }

  /** Whether a grid's columns are its sources: they are named so, or it is their totals that have a ceiling. */
  private isTurned(index: number): boolean {
    const { variables, constraints } = this.model;
    const area = variables.areas[index];
    const { rows, columns } = this.namesOf(index);
    const at = (down: number, across: number): number =>
      variables.on(area.sheet).at(area.top + down, area.left + across);
    const limitOn = (partner: number, stranger: number): number => {
      const ceilings = constraints.map((constraint) => ceilingsOn(constraint.rows, at(0, 0), partner, stranger));
      return Math.sign(total(ceilings));
    };
    const forRows = 2 * siteLeaning(rows[0]) + limitOn(at(0, 1), at(1, 0));
    const forColumns = 2 * siteLeaning(columns[0]) + limitOn(at(1, 0), at(0, 1));
    return heightOf(area) > 1 && forColumns > forRows;
  }
}

function laneKeys({ rows, columns }: AreaNames): string[] {
  return rows.map((from, row) => `${from}\n${columns[row]}`);
}

/** By place, whether the text stands in another place too. */
function repeatsIn(texts: readonly string[]): boolean[] {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const text of texts) (seen.has(text) ? repeated : seen).add(text);
  return texts.map((text) => repeated.has(text));
}

/** Tells whether another cell of a block has the same labels. */
function repeatTest(names: AreaNames): (row: number, column: number) => boolean {
  const rows = repeatsIn(names.kind === "list" ? laneKeys(names) : names.rows);
  const columns = names.kind === "list" ? [false] : repeatsIn(names.columns);
  return (row, column) => rows[row] || columns[column];
}

/** Among the sums that hold a variable and its partner, and not the stranger: the ceilings less the floors. */
function ceilingsOn(rows: Rows, variable: number, partner: number, stranger: number): number {
  let count = 0;
  const { variables } = rows;
  let row = 0;
  for (let term = variables.indexOf(variable); term >= 0; term = variables.indexOf(variable, term + 1)) {
    while (rows.starts[row + 1] <= term) row++;
    const members = variables.subarray(rows.starts[row], rows.starts[row + 1]);
    if (!members.includes(partner) || members.includes(stranger)) continue;
    count +=
      Math.sign(rows.coefficients[term]) * (Number(rows.upper[row] < Infinity) - Number(rows.lower[row] > -Infinity));
  }
  return count;
}
