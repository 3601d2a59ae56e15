// Solver's model in the sheet's own labels.
import { type Address, nameFrom, type SheetAddress, union } from "../base/address";
import { total } from "../base/decimals";
import { countOf, formatNumber, listNames, shorten } from "../base/phrases";
import { roundOffNoise } from "../base/tolerances";
import { findBreach, type Standing, standingOf } from "../model/check/rows";
import type { Finding } from "../model/outcome";
import type { ConflictingRows, Programme } from "../model/programme";
import { RULE_WORDS } from "../model/rules";
import { isBound } from "../reading/cells/cellKinds";
import { type Amount, constantOf, valueAt } from "./formulas/linear";
import { LaneNames } from "./laneNames";
import {
  amountFor,
  cellOfRow,
  type Constraint,
  goalOf,
  type Operand,
  programmeOf,
  type SolverModel,
  type Trial,
} from "./model";

const LONGEST_TITLE = 40;
const MOST_AREAS_LISTED = 4;
const MOST_CELLS_LISTED = 6;
/** How far from whole Solver leaves a whole number. */
const SOLVERS_PRECISION = 1e-6;
const KINDS = {
  integer: "must be whole",
  binary: "must be 0 or 1",
  different: "must all differ, from 1 up",
} as const;

/** One cell of a constraint, at some values of the changing cells. */
export interface CellStanding {
  readonly name: string;
  readonly address: Address;
  readonly value: number;
  readonly limit: number;
  readonly standing: Standing;
}

export class ModelWords {
  readonly lanes: LaneNames;

  constructor(readonly model: SolverModel) {
    this.lanes = new LaneNames(model);
  }

  /** With its sheet only if that is not the model's. */
  address(address: Address): string {
    return nameFrom(this.model.sheet, address);
  }

  addresses(areas: readonly Address[]): string {
    const texts = areas.slice(0, MOST_AREAS_LISTED).map((area) => this.address(area));
    return texts.join(", ") + (areas.length > MOST_AREAS_LISTED ? ` and ${areas.length - MOST_AREAS_LISTED} more` : "");
  }

  /** "Shipped (F9:F10)". */
  range(area: SheetAddress): string {
    return this.titled(this.lanes.labels.titleOf(area), area);
  }

  /** "Total cost (H13)". */
  objective(): string {
    const address = this.model.objective?.address;
    return address ? this.titled(this.lanes.labels.captionOf(address), address) : "no objective";
  }

  goal(trial?: Trial): string {
    const { objective, constraints } = this.model;
    if (!objective) return "Meet the constraints";
    const target = constraints.find(({ relation }) => relation === "target")?.right;
    if (target) return `Bring ${this.objective()} to ${this.operand(target)}`;
    return `${goalOf(this.model, trial) === "max" ? "Maximise" : "Minimise"} ${this.objective()}`;
  }

  constraint({ relation, left, right }: Constraint): string {
    if (relation === "nonnegative") return "Changing cells must not be negative";
    const limit = right ? ` ${this.operand(right)}` : "";
    if (relation === "target") return `${this.objective()} must be exactly${limit}`;
    const rule = isBound(relation) ? `must be ${RULE_WORDS[relation]}` : KINDS[relation];
    return `${this.operand(left)} ${rule}${limit}`;
  }

  /** What tells a row of a constraint from its others. */
  rowName(constraint: Constraint, row: number): string {
    const cell = cellOfRow(this.model, constraint, row);
    const variable = this.model.variables.at(cell);
    if (variable >= 0) return this.lanes.nameOf(variable);
    // A limit that stands beside a lane's cell is named as that lane.
    const { starts, variables } = constraint.rows;
    const only = starts[row + 1] - starts[row] === 1 ? variables[starts[row]] : -1;
    if (only >= 0 && typeof amountFor(constraint.left, row) === "number") return this.lanes.nameOf(only);
    return this.lanes.labels.within(constraint.left.areas[0], cell) || this.address(cell);
  }

  /** For a constraint that compares. */
  cellStanding(constraint: Constraint, row: number, values: Float64Array): CellStanding {
    return {
      name: this.rowName(constraint, row),
      address: cellOfRow(this.model, constraint, row),
      value: roundOffNoise(valueAt(amountFor(constraint.left, row), values)),
      limit: roundOffNoise(valueAt(amountFor(constraint.right!, row), values)),
      standing: standingOf(constraint.rows, row, values),
    };
  }

  /** How a constraint that compares stands: "binds at Reno and Waco". Empty for the others. */
  standing(constraint: Constraint, values: Float64Array): string {
    if (!constraint.right) return "";
    const { lower } = constraint.rows;
    const rowsThat = (standing: Standing): number[] =>
      [...lower.keys()].filter((row) => standingOf(constraint.rows, row, values) === standing);
    const where = (rows: readonly number[]): string => {
      if (lower.length === 1) return "";
      if (rows.length === 2 && lower.length === 2) return " in both cells";
      if (rows.length === lower.length) return ` in all ${formatNumber(rows.length)} cells`;
      if (rows.length > MOST_CELLS_LISTED)
        return ` in ${formatNumber(rows.length)} of ${formatNumber(lower.length)} cells`;
      return ` at ${this.rowNames(constraint, rows)}`;
    };
    const broken = rowsThat("broken");
    if (broken.length > 0) return `Broken${where(broken)}`;
    if (constraint.relation !== "atmost" && constraint.relation !== "atleast") return "Met";
    const binding = rowsThat("binds");
    return binding.length > 0 ? `Binds${where(binding)}` : "Does not bind";
  }

  /** The constraints that the changing cells break as they are now. */
  brokenNow(trial?: Trial): Constraint[] {
    const programme = programmeOf(this.model, trial);
    const { constraints, present } = this.model;
    const areRanks = ({ left }: Constraint): boolean =>
      left.amounts
        .map((amount) => roundOffNoise(valueAt(amount, present)))
        .sort((a, b) => a - b)
        .every((value, place) => value === place + 1);
    return constraints.filter((constraint, index) => {
      const rows = programme.groups[index];
      // The flags behind "different" have no cells, so its cells are judged by themselves.
      if (constraint.relation === "different") return rows.integer && !areRanks(constraint);
      return findBreach({ ...programme, groups: [rows] }, present, SOLVERS_PRECISION) !== null;
    });
  }

  conflictLead({ rows, isMinimal }: ConflictingRows): string {
    if (rows.length === 1) return "This constraint cannot be met:";
    return isMinimal
      ? "These constraints cannot all be met, and each is needed for the conflict:"
      : "These constraints cannot all be met. Time ran out before they were narrowed down further:";
  }

  /** A line for each constraint that has a part in the conflict. */
  conflict({ rows }: ConflictingRows, programme: Programme): (Finding & { readonly constraint: number })[] {
    return [...new Set(rows.map(({ group }) => group))].map((group) => {
      const constraint = this.model.constraints[group];
      const own = rows.filter((each) => each.group === group).map(({ row }) => row);
      const isWhole = constraint.relation === "different" || own.length === programme.groups[group].lower.length;
      const cells = own.map((row) => cellOfRow(this.model, constraint, row));
      const together = cells
        .filter(({ sheet }) => sheet === cells[0].sheet)
        .reduce((a, b) => ({ ...a, ...union(a, b) }));
      const part = isWhole ? "" : `, at ${this.rowNames(constraint, own)}`;
      return {
        constraint: group,
        address: together,
        message: `${this.constraint(constraint)}${part}${this.limitsOf(constraint, own)}.`,
      };
    });
  }

  /** The figures, which usually show what the conflict is. */
  private limitsOf({ left, right }: Constraint, rows: readonly number[]): string {
    if (!right) return "";
    const onRight = rows.map((row) => amountFor(right, row));
    const onLeft = rows.map((row) => amountFor(left, row));
    const areNumbers = (amounts: readonly Amount[]): boolean => amounts.every((amount) => typeof amount === "number");
    const isLimitRight = areNumbers(onRight);
    if (!isLimitRight && !areNumbers(onLeft)) return "";
    const sumOf = (amounts: readonly Amount[]): number => roundOffNoise(total(amounts.map(constantOf)));
    const limit = sumOf(isLimitRight ? onRight : onLeft);
    const start = sumOf(isLimitRight ? onLeft : onRight);
    const inAll = rows.length > 1 ? " in all" : "";
    const isWritten = isLimitRight && right.areas.length === 0;
    const ofLimit = isWritten ? "" : `. The limit is ${formatNumber(limit)}${inAll}`;
    if (start === 0) return ofLimit;
    return `${ofLimit}. With nothing in the changing cells, it already comes to ${formatNumber(start)}${inAll}`;
  }

  private rowNames(constraint: Constraint, rows: readonly number[]): string {
    const labels = rows.slice(0, MOST_CELLS_LISTED).map((row) => shorten(this.rowName(constraint, row), LONGEST_TITLE));
    const names = labels.map((label, place) => {
      const isRepeated = labels.indexOf(label) !== labels.lastIndexOf(label);
      return isRepeated ? `${label} (${this.address(cellOfRow(this.model, constraint, rows[place]))})` : label;
    });
    const rest = rows.length - names.length;
    const listed = rest > 0 ? [...names, `${formatNumber(rest)} more`] : names;
    // Commas cannot part names that have their own.
    const hasCommas = listed.length > 2 && names.some((name) => name.includes(", "));
    return hasCommas ? listed.join("; ") : listNames(listed, Infinity, Infinity);
  }

  private operand({ areas, text, amounts }: Operand): string {
    if (areas.length > 0) return areas.length === 1 ? this.range(areas[0]) : this.addresses(areas);
    const formula = text.replaceAll("$", "").replaceAll(`${this.model.sheet}!`, "");
    return Number.isNaN(Number(text)) ? shorten(formula, 60) : formatNumber(amounts[0] as number);
  }

  private titled(title: string, area: Address): string {
    return title ? `${shorten(title, LONGEST_TITLE)} (${this.address(area)})` : this.address(area);
  }

  /** "12 changing cells, in C9:E12". */
  changing(): string {
    const { areas, count } = this.model.variables;
    return `${countOf(count, "changing cell")}, in ${this.addresses(areas)}`;
  }
}
