import type { TieRule } from "../../model/methods";
import type { LineRange, LiveTable } from "./liveTable";

/** How a cell's score follows from a value of its own line and a value of the line that crosses there. */
type Scoring = "lessOwn" | "sum" | "lesser";

/** A tie rule, or one of the two parts of its figure. More is better. */
export class Criterion {
  /** The greatest value among live rows, and among live columns. Infinite when not measured. */
  private greatestRow: number = Infinity;
  private greatestColumn: number = Infinity;
  private readonly rowCount: number;
  /** The score of the chosen cell. */
  best: number = 0;

  /** `values` is by line. */
  constructor(
    readonly rule: TieRule,
    readonly scoring: Scoring,
    private readonly values: Float64Array,
    private readonly table: LiveTable,
  ) {
    this.rowCount = table.rows.end;
  }

  score(line: number, other: number): number {
    return this.combine(this.values[line], this.values[other]);
  }

  /** No cell of the line scores more than this. */
  bound(line: number): number {
    return this.combine(this.values[line], line < this.rowCount ? this.greatestColumn : this.greatestRow);
  }

  /** Makes the bounds tight, at the price of a pass over the lines. Returns whether any two cells can differ. */
  tighten(): boolean {
    const rows = this.spreadOver(this.table.rows);
    const columns = this.spreadOver(this.table.columns);
    this.greatestRow = rows.greatest;
    this.greatestColumn = columns.greatest;
    return rows.least < rows.greatest || columns.least < columns.greatest;
  }

  /** Makes the bounds tighter still. They then hold only for cells that reach the best score of `earlier`. */
  tightenAfter(earlier: Criterion): void {
    this.greatestRow = this.greatestAfter(earlier, this.table.rows);
    this.greatestColumn = this.greatestAfter(earlier, this.table.columns);
  }

  loosen(): void {
    this.greatestRow = Infinity;
    this.greatestColumn = Infinity;
  }

  private combine(own: number, across: number): number {
    if (this.scoring === "sum") return own + across;
    if (this.scoring === "lessOwn") return -own;
    return own < across ? own : across;
  }

  private greatestAfter(earlier: Criterion, { first, end }: LineRange): number {
    const { values } = this;
    const { live } = this.table;
    let greatest = -Infinity;
    for (let line = first; line < end; line++) {
      if (values[line] > greatest && live[line] === 1 && earlier.bound(line) >= earlier.best) greatest = values[line];
    }
    return greatest;
  }

  private spreadOver({ first, end }: LineRange): { least: number; greatest: number } {
    const { values } = this;
    const { live } = this.table;
    let least = Infinity;
    let greatest = -Infinity;
    for (let line = first; line < end; line++) {
      if (live[line] === 0) continue;
      if (values[line] > greatest) greatest = values[line];
      if (values[line] < least) least = values[line];
    }
    return { least, greatest };
  }
}

/** The criteria behind a list of tie rules. `position` has none: it compares cells with each other. */
export class Scores {
  readonly criteria: readonly Criterion[];
  /** By line, the total of its costs, in the tableau's two parts. */
  private readonly sumHigh: Float64Array;
  private readonly sumLow: Float64Array;
  private readonly followsSums: boolean;

  constructor(
    private readonly table: LiveTable,
    rules: readonly TieRule[],
    costCriteria: readonly Criterion[],
    liveSums: boolean,
  ) {
    const lineCount = table.live.length;
    this.sumHigh = new Float64Array(lineCount);
    this.sumLow = new Float64Array(lineCount);
    this.followsSums = liveSums && rules.includes("sum");
    if (rules.includes("sum")) for (let line = 0; line < lineCount; line++) this.addToSums(line, 1);

    const sums = this.sumHigh.some((sum) => sum !== 0) ? [this.sumHigh, this.sumLow] : [this.sumLow];
    const byRule: Record<TieRule, readonly Criterion[]> = {
      cost: costCriteria,
      sum: sums.map((part) => new Criterion("sum", "sum", part, table)),
      quantity: [new Criterion("quantity", "lesser", table.left, table)],
      volume: [new Criterion("volume", "sum", table.tableau.quantity, table)],
      position: [],
    };
    this.criteria = rules.flatMap((rule) => byRule[rule]);
  }

  crossOut(line: number): void {
    if (this.followsSums) this.addToSums(line, -1);
  }

  private addToSums(line: number, sign: number): void {
    const { table, sumHigh, sumLow } = this;
    const { largestLow } = table.tableau;
    const { first, end } = table.across(line);
    const costs = table.costsOf(line);
    const offset = table.offsetOf(line);
    for (let other = first; other < end; other++) {
      const cost = costs[offset + other];
      if (Math.abs(cost) <= largestLow) sumLow[other] += sign * cost;
      else sumHigh[other] += sign * table.tableau.high(cost);
    }
  }
}

/** Makes a cell's scores the best ones. */
export function takeAsBest(criteria: readonly Criterion[], line: number, other: number): void {
  for (const criterion of criteria) criterion.best = criterion.score(line, other);
}

/** Positive if a cell beats the best scores, 0 if it ties with them. */
export function compareCell(criteria: readonly Criterion[], line: number, other: number): number {
  for (let index = 0; index < criteria.length; index++) {
    const score = criteria[index].score(line, other);
    if (score !== criteria[index].best) return score > criteria[index].best ? 1 : -1;
  }
  return 0;
}

/** The same for the best cell that a line could conceivably hold. */
export function compareBound(criteria: readonly Criterion[], line: number): number {
  for (let index = 0; index < criteria.length; index++) {
    const bound = criteria[index].bound(line);
    if (bound !== criteria[index].best) return bound > criteria[index].best ? 1 : -1;
  }
  return 0;
}
