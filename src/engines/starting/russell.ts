import { noNegativeZero } from "../../base/decimals";
import { NO_LANE } from "../../model/model";
import type { Candidate, Candidates, Grounds, Offers } from "./candidates";
import { includes, type LineRange, type LiveTable } from "./liveTable";
import { LineRanking } from "./ranking";
import { Criterion } from "./scores";
import { SortedLines } from "./sortedLines";

/** Less than any two costs differ by. Added to a missing lane's Δ, it lets a real lane win a tie, and nothing more. */
const MISSING_LANE_HANDICAP = 0.5;

/**
 * The candidates of Russell's approximation: the cells of least Δ, which is the cost less the greatest live costs
 * of its row and its column, ū and v̄. The lines of one side put them forward.
 *
 * As lines are crossed out, a Δ can only rise. So a line keeps the rank of its last scan, which can only flatter
 * it, and is scanned again only when that rank leads.
 */
export class Russell implements Candidates {
  readonly sides: readonly LineRange[];
  /** The lists share one array, in which each line has room for all its cells. */
  readonly offers: Offers;
  readonly costCriteria: readonly Criterion[];
  private readonly dearest: SortedLines;
  /** By line, minus its ū or v̄, in the tableau's two parts. A Δ is the cost plus those of its two lines. */
  private readonly rebateHigh: Float64Array;
  private readonly rebateLow: Float64Array;
  /** Ranks by minus the least Δ. */
  private readonly ranking: LineRanking;
  /** Counts the changes of a rebate across the side, and by line holds the count when its offers were last right. */
  private changes: number = 0;
  private readonly checkedAt: Int32Array;
  /** The candidates' Δ. */
  private leastHigh: number = 0;
  private leastLow: number = 0;

  constructor(
    private readonly table: LiveTable,
    private readonly side: LineRange,
  ) {
    const lineCount = table.live.length;
    this.sides = [side];
    this.offers = {
      lists: new Array<Int32Array>(lineCount).fill(new Int32Array(table.tableau.cost.length)),
      start: new Int32Array(lineCount),
      end: new Int32Array(lineCount),
    };
    this.dearest = new SortedLines(table, "second", -1);
    this.rebateHigh = this.dearest.least.map((negated) => -table.tableau.high(-negated));
    this.rebateLow = this.dearest.least.map((negated) => -table.tableau.low(-negated));
    // Among cells of equal Δ, the cheapest has the least ū + v̄.
    this.costCriteria = [this.rebateHigh, this.rebateLow].map((part) => new Criterion("cost", "sum", part, table));
    this.ranking = new LineRanking(lineCount, side.first);
    this.checkedAt = new Int32Array(lineCount);
    for (let line = side.first; line < side.end; line++) this.scan(line);
  }

  leaders(most: number): number[] {
    for (;;) {
      const lines = this.ranking.leaders(most);
      const flattered = lines.filter((line) => !this.dropLapsedOffers(line));
      if (flattered.length === 0) {
        this.leastHigh = -this.ranking.highOf(lines[0]);
        this.leastLow = -this.ranking.lowOf(lines[0]);
        return lines;
      }
      for (const line of flattered) this.scan(line);
    }
  }

  leadAmong(cells: readonly Candidate[]): void {
    this.leastHigh = Infinity;
    for (const { line, other } of cells) {
      const high = this.deltaHigh(line, other);
      const low = this.deltaLow(line, other);
      if ((high - this.leastHigh || low - this.leastLow) >= 0) continue;
      this.leastHigh = high;
      this.leastLow = low;
    }
  }

  leads(line: number): boolean {
    return this.ranking.leads(line);
  }

  proposes(line: number, other: number): boolean {
    return includes(this.side, line) && this.hasDelta(line, other, this.leastHigh, this.leastLow);
  }

  compareWithin(line: number, one: number, another: number): number {
    return (
      this.deltaHigh(line, another) - this.deltaHigh(line, one) ||
      this.deltaLow(line, another) - this.deltaLow(line, one)
    );
  }

  compareAcross(line: number, one: number, another: number): number {
    return this.compareWithin(line, one, another);
  }

  explain({ line, other }: Candidate, everyLine: boolean): Grounds {
    const { tableau, live } = this.table;
    const toUser = (high: number, low: number): number => noNegativeZero(tableau.sign * tableau.toUserUnits(high, low));
    const dearestOf = (each: number): number => toUser(-this.rebateHigh[each], -this.rebateLow[each]);
    const cost = this.table.costAt(line, other);
    const russell = {
      cost: toUser(tableau.high(cost), tableau.low(cost)),
      u: dearestOf(Math.min(line, other)),
      v: dearestOf(Math.max(line, other)),
      delta: toUser(this.deltaHigh(line, other), this.deltaLow(line, other)),
      byLine: everyLine ? Array.from(live, (isLive, each) => (isLive ? dearestOf(each) : null)) : undefined,
    };
    return { russell };
  }

  crossOut(line: number): void {
    this.ranking.remove(line);
    this.dearest.crossOut(line, this.followDearest);
  }

  private readonly followDearest = (line: number): void => {
    const { ranking, rebateHigh, rebateLow } = this;
    const cost = -this.dearest.least[line];
    const riseHigh = -this.table.tableau.high(cost) - rebateHigh[line];
    const riseLow = -this.table.tableau.low(cost) - rebateLow[line];
    if (riseHigh === 0 && riseLow === 0) return;
    rebateHigh[line] += riseHigh;
    rebateLow[line] += riseLow;
    if (includes(this.side, line)) ranking.set(line, ranking.highOf(line) - riseHigh, ranking.lowOf(line) - riseLow);
    else this.changes++;
  };

  private deltaHigh(line: number, other: number): number {
    return this.table.tableau.high(this.table.costAt(line, other)) + this.rebateHigh[line] + this.rebateHigh[other];
  }

  private deltaLow(line: number, other: number): number {
    return this.lowOf(this.table.costAt(line, other)) + this.rebateLow[line] + this.rebateLow[other];
  }

  private lowOf(cost: number): number {
    return cost === NO_LANE ? MISSING_LANE_HANDICAP : this.table.tableau.low(cost);
  }

  private hasDelta(line: number, other: number, high: number, low: number): boolean {
    return this.deltaLow(line, other) === low && this.deltaHigh(line, other) === high;
  }

  /** Drops the cells that are crossed out, or whose Δ has risen. Returns whether any is left. */
  private dropLapsedOffers(line: number): boolean {
    const { live } = this.table;
    const { lists, start, end } = this.offers;
    const list = lists[line];
    if (this.checkedAt[line] !== this.changes) {
      const high = -this.ranking.highOf(line);
      const low = -this.ranking.lowOf(line);
      let kept = start[line];
      for (let at = kept; at < end[line]; at++) {
        if (live[list[at]] === 1 && this.hasDelta(line, list[at], high, low)) list[kept++] = list[at];
      }
      end[line] = kept;
      this.checkedAt[line] = this.changes;
    }
    while (start[line] < end[line] && live[list[start[line]]] === 0) start[line]++;
    return start[line] < end[line];
  }

  /** Finds the line's cells of least Δ, and ranks it by them. */
  private scan(line: number): void {
    const { table, rebateHigh, rebateLow, offers } = this;
    const { live, tableau } = table;
    const { first, end } = table.across(line);
    const costs = table.costsOf(line);
    const offset = table.offsetOf(line);
    let leastHigh = Infinity;
    let leastLow = 0;
    const list = offers.lists[line];
    const start = (line - this.side.first) * (end - first);
    let filled = start;
    for (let other = first; other < end; other++) {
      if (live[other] === 0) continue;
      const high = tableau.high(costs[offset + other]) + rebateHigh[other];
      if (high > leastHigh) continue;
      const low = this.lowOf(costs[offset + other]) + rebateLow[other];
      if (high < leastHigh || low < leastLow) {
        leastHigh = high;
        leastLow = low;
        filled = start;
      }
      if (low === leastLow) list[filled++] = other;
    }
    offers.start[line] = start;
    offers.end[line] = filled;
    this.checkedAt[line] = this.changes;
    this.ranking.set(line, -leastHigh - rebateHigh[line], -leastLow - rebateLow[line]);
  }
}
