import type { Candidate, Candidates, Grounds } from "./candidates";
import { includes, type LineRange, type LiveTable } from "./liveTable";
import { LineRanking } from "./ranking";
import { Criterion } from "./scores";
import { type RunnerUp, SortedLines } from "./sortedLines";

/**
 * Which lines lead: those of highest penalty (Vogel), those of least cost (LCM), or the first (row or column minimum).
 */
type Lead = "penalty" | "cost" | "first";

/** The candidates of the methods in which the leading lines put forward their cheapest cells. */
export class CheapestCells implements Candidates {
  readonly offers: SortedLines;
  readonly costCriteria: readonly Criterion[];
  private readonly ranking: LineRanking;

  constructor(
    private readonly table: LiveTable,
    readonly sides: readonly LineRange[],
    private readonly lead: Lead,
    runnerUp: RunnerUp = "second",
  ) {
    this.offers = new SortedLines(table, runnerUp);
    this.costCriteria = [new Criterion("cost", "lessOwn", this.offers.least, table)];
    this.ranking = new LineRanking(table.live.length, sides[0].first);
    for (const { first, end } of sides) {
      for (let line = first; line < end; line++) this.rank(line);
    }
  }

  leaders(most: number): number[] {
    return this.ranking.leaders(most);
  }

  leads(line: number): boolean {
    return this.ranking.leads(line);
  }

  proposes(line: number, other: number): boolean {
    return this.leads(line) && this.isCheapest(line, other);
  }

  compareWithin(line: number, one: number, another: number): number {
    const cost = this.table.costAt(line, one);
    const rival = this.table.costAt(line, another);
    return cost === rival ? 0 : rival - cost;
  }

  compareAcross(line: number, one: number, another: number): number {
    return +this.isCheapest(one, line) - +this.isCheapest(another, line) || this.ranking.compare(one, another);
  }

  explain({ line }: Candidate, everyLine: boolean): Grounds {
    if (this.lead === "cost") return {};
    if (this.lead === "first") return { line };
    const penalties = everyLine
      ? Array.from(this.table.live, (isLive, each) => (isLive ? this.penaltyOf(each) : null))
      : undefined;
    return { line, penalty: this.penaltyOf(line), penalties };
  }

  crossOut(line: number): void {
    this.ranking.remove(line);
    this.offers.crossOut(line, this.rank);
  }

  private isCheapest(line: number, other: number): boolean {
    return this.table.costAt(line, other) === this.offers.least[line];
  }

  private penaltyOf(line: number): number {
    return this.table.tableau.toUserUnits(this.ranking.highOf(line), this.ranking.lowOf(line));
  }

  private readonly rank = (line: number): void => {
    if (this.lead === "first") {
      if (includes(this.sides[0], line)) this.ranking.set(line, 0, -line);
      return;
    }
    const { tableau } = this.table;
    const least = this.offers.least[line];
    const upper = this.lead === "penalty" ? this.offers.runnerUp[line] : 0;
    this.ranking.set(line, tableau.high(upper) - tableau.high(least), tableau.low(upper) - tableau.low(least));
  };
}
