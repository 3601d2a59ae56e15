import type { Candidate, Candidates } from "./candidates";
import type { LineRange, LiveTable } from "./liveTable";
import { compareCell, type Criterion } from "./scores";

const NOBODY = -1;
const NEVER = -1;

/** Who must put a cell of a long line forward: that line, the short line that crosses there, or both. */
export type Proposer = "long" | "short" | "both";

/**
 * A knock-out among the cells of one long line, which are named by the short lines that cross it. The cell that
 * would be put forward sooner wins a match, and then the one with better scores.
 *
 * The match for the lines from `first` up to `end` is between the winners of their two halves, and is kept under
 * the number of the middle line. While only short lines are crossed out, one thing alone can change its result: the
 * long line may have so little left that both cells take the same quantity.
 */
export class Tournament {
  /** By match, the first of its best cells, and how many are as good. */
  private readonly winners: Int32Array;
  private readonly counts: Int32Array;
  /** By match: it, or one below it, must be replayed when the long line has no more than this left. */
  private readonly replayAt: Float64Array;
  private readonly entrants: LineRange;

  constructor(
    private readonly table: LiveTable,
    private readonly candidates: Candidates,
    private readonly criteria: readonly Criterion[],
    readonly line: number,
    readonly proposer: Proposer,
  ) {
    this.entrants = table.across(line);
    this.winners = new Int32Array(this.entrants.end);
    this.counts = new Int32Array(this.entrants.end);
    this.replayAt = new Float64Array(this.entrants.end);
  }

  /** Plays every match. */
  start(): void {
    this.replayAt.fill(Infinity);
    this.replayLapsed(this.entrants.first, this.entrants.end);
  }

  /** Follows an allocation that crossed out a short line. */
  crossOut(short: number): void {
    const { first, end } = this.entrants;
    this.replayWithout(short, first, end);
    this.replayLapsed(first, end);
  }

  /** The short line of the winning cell, which need not be a candidate. */
  winner(): number {
    return this.winnerOf(this.entrants.first, this.entrants.end);
  }

  /** That cell, named by its proposer. */
  champion(): Candidate {
    const short = this.winner();
    return this.proposer === "long" ? { line: this.line, other: short } : { line: short, other: this.line };
  }

  /** How many candidates with the best scores the short lines of a match hold. */
  countBest(first: number, end: number): number {
    return this.holdsBest(this.criteria, first, end) ? this.countOf(first, end) : 0;
  }

  /** The short lines of the first `most` candidates that are best by these criteria, which are the first few. */
  findBest(criteria: readonly Criterion[], most: number): number[] {
    const found: number[] = [];
    const visit = (first: number, end: number): void => {
      if (found.length === most || !this.holdsBest(criteria, first, end)) return;
      if (end - first === 1) {
        found.push(first);
        return;
      }
      visit(first, middleOf(first, end));
      visit(middleOf(first, end), end);
    };
    visit(this.entrants.first, this.entrants.end);
    return found;
  }

  private holdsBest(criteria: readonly Criterion[], first: number, end: number): boolean {
    const { candidates, line, proposer } = this;
    const short = this.winnerOf(first, end);
    if (short === NOBODY) return false;
    if (proposer !== "short" && !candidates.proposes(line, short)) return false;
    if (proposer === "long") return compareCell(criteria, line, short) === 0;
    return candidates.proposes(short, line) && compareCell(criteria, short, line) === 0;
  }

  private winnerOf(first: number, end: number): number {
    if (end - first > 1) return this.winners[middleOf(first, end)];
    return this.table.live[first] === 1 ? first : NOBODY;
  }

  private countOf(first: number, end: number): number {
    return end - first > 1 ? this.counts[middleOf(first, end)] : this.table.live[first];
  }

  private replayAtOf(first: number, end: number): number {
    return end - first > 1 ? this.replayAt[middleOf(first, end)] : NEVER;
  }

  /** Returns whether the match above must be replayed too. */
  private replayWithout(short: number, first: number, end: number): boolean {
    if (end - first === 1) return true;
    const middle = middleOf(first, end);
    const isAffected =
      short < middle ? this.replayWithout(short, first, middle) : this.replayWithout(short, middle, end);
    if (!isAffected) return false;
    const winner = this.winners[middle];
    const count = this.counts[middle];
    const replayAt = this.replayAt[middle];
    this.play(first, end);
    return this.winners[middle] !== winner || this.counts[middle] !== count || this.replayAt[middle] > replayAt;
  }

  private replayLapsed(first: number, end: number): void {
    if (this.replayAtOf(first, end) < this.table.left[this.line]) return;
    this.replayLapsed(first, middleOf(first, end));
    this.replayLapsed(middleOf(first, end), end);
    this.play(first, end);
  }

  private play(first: number, end: number): void {
    const middle = middleOf(first, end);
    const one = this.winnerOf(first, middle);
    const another = this.winnerOf(middle, end);
    this.replayAt[middle] = Math.max(this.replayAtOf(first, middle), this.replayAtOf(middle, end));
    const isWalkover = one === NOBODY || another === NOBODY;
    const lead = isWalkover
      ? one - another
      : this.compareOffers(one, another) || this.compareScores(one, another, middle);
    this.winners[middle] = lead >= 0 ? one : another;
    this.counts[middle] = (lead >= 0 ? this.countOf(first, middle) : 0) + (lead <= 0 ? this.countOf(middle, end) : 0);
  }

  private compareOffers(one: number, another: number): number {
    const { candidates, line, proposer } = this;
    const across = proposer === "long" ? 0 : candidates.compareAcross(line, one, another);
    return across !== 0 || proposer === "short" ? across : candidates.compareWithin(line, one, another);
  }

  /** If quantity decides, notes when the match must be replayed. */
  private compareScores(one: number, another: number, match: number): number {
    for (const criterion of this.criteria) {
      const score = this.scoreOf(criterion, one);
      const rival = this.scoreOf(criterion, another);
      if (score === rival) continue;
      if (criterion.rule === "quantity") this.replayAt[match] = Math.max(this.replayAt[match], Math.min(score, rival));
      return score > rival ? 1 : -1;
    }
    return 0;
  }

  private scoreOf(criterion: Criterion, short: number): number {
    return this.proposer === "long" ? criterion.score(this.line, short) : criterion.score(short, this.line);
  }
}

export function middleOf(first: number, end: number): number {
  return (first + end) >> 1;
}
