import type { TieRule } from "../settings";
import type { LiveTable } from "./liveTable";

/** Scores a cell from a value of its line and a value of the line that crosses there. More is better. */
export class Criterion {
  /** The greatest value among live rows, and among live columns. Infinite when not measured. */
  private greatestRow: number = Infinity;
  private greatestColumn: number = Infinity;
  /** The score of the chosen cell. */
  best: number = 0;

  /** `values` is by line. */
  constructor(
    readonly rule: TieRule,
    private readonly values: Float64Array,
    private readonly rows: number,
  ) {}

  score(line: number, other: number): number {
    return this.combine(this.values[line], this.values[other]);
  }

  /** No cell of the line scores more than this. */
  bound(line: number): number {
    return this.combine(this.values[line], line < this.rows ? this.greatestColumn : this.greatestRow);
  }

  /** Makes the bounds tight, at the price of a pass over the lines. Returns whether any two cells can differ. */
  tighten(live: Uint8Array): boolean {
    const [leastRow, greatestRow] = rangeOfLive(this.values, live, 0, this.rows);
    const [leastColumn, greatestColumn] = rangeOfLive(this.values, live, this.rows, live.length);
    this.greatestRow = greatestRow;
    this.greatestColumn = greatestColumn;
    return leastRow < greatestRow || leastColumn < greatestColumn;
  }

  loosen(): void {
    this.greatestRow = this.greatestColumn = Infinity;
  }

  private combine(own: number, across: number): number {
    if (this.rule === "cost") return -own;
    return this.rule === "quantity" ? (own < across ? own : across) : own + across;
  }
}

/** The criteria behind a list of tie rules. `position` has none: it compares cells with each other. */
export class Scores {
  readonly criteria: readonly Criterion[];
  private readonly sumHigh: Float64Array;
  private readonly sumLow: Float64Array;

  constructor(
    private readonly table: LiveTable,
    rules: readonly TieRule[],
    private readonly liveSums: boolean,
  ) {
    const lineCount = table.live.length;
    this.sumHigh = new Float64Array(lineCount);
    this.sumLow = new Float64Array(lineCount);
    if (rules.includes("sum")) for (let line = 0; line < lineCount; line++) this.addToSums(line, 1);
    else this.liveSums = false;

    const values: Record<TieRule, Float64Array[]> = {
      cost: [table.least],
      sum: this.sumHigh.some((sum) => sum !== 0) ? [this.sumHigh, this.sumLow] : [this.sumLow],
      quantity: [table.left],
      volume: [table.tableau.quantity],
      position: [],
    };
    this.criteria = rules.flatMap((rule) => values[rule].map((each) => new Criterion(rule, each, table.tableau.rows)));
  }

  crossOut(line: number): void {
    if (this.liveSums) this.addToSums(line, -1);
  }

  private addToSums(line: number, sign: number): void {
    const { table, sumHigh, sumLow } = this;
    const { largestLow } = table.tableau;
    const costs = table.costsOf(line);
    const offset = table.offsetOf(line);
    for (let other = table.firstAcross(line), end = table.endAcross(line); other < end; other++) {
      const cost = costs[offset + other];
      if (Math.abs(cost) <= largestLow) sumLow[other] += sign * cost;
      else sumHigh[other] += sign * table.tableau.high(cost);
    }
  }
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

function rangeOfLive(values: Float64Array, live: Uint8Array, first: number, end: number): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let line = first; line < end; line++) {
    if (live[line] === 0) continue;
    if (values[line] > greatest) greatest = values[line];
    if (values[line] < least) least = values[line];
  }
  return [least, greatest];
}
