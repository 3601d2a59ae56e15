import type { Candidate, Candidates, TiedCells } from "./candidates";
import { includes, type LineRange, type LiveTable } from "./liveTable";
import { compareCell, type Criterion, takeAsBest } from "./scores";
import { middleOf, type Proposer, Tournament } from "./tournament";

/** A cell, by its two lines. */
interface Crossing {
  readonly long: number;
  readonly short: number;
}

/** Counts some of the best candidates on the short lines from `first` up to `end`. */
type Counter = (first: number, end: number) => number;

/** Best candidates that come one after another: by short line, and then by long line. */
type Run = readonly { readonly long: number; readonly count: Counter }[];

/**
 * The ties of a narrow table, such as 20,000×3, where thousands of short lines can tie at every step.
 *
 * Nothing about a live short line changes until one of the few long lines is crossed out. Until then each long line
 * keeps its cells in a tournament, and a step replays only a few matches.
 */
export class TiesByTournament implements TiedCells {
  readonly longSide: LineRange;
  readonly shortSide: LineRange;
  /** The live long lines. */
  private longLines: number[] = [];
  /** Every tournament so far, so that its memory serves again, and those that are up to date. */
  private readonly made: Record<Proposer, Map<number, Tournament>> = {
    long: new Map(),
    short: new Map(),
    both: new Map(),
  };
  private readonly running: Set<Tournament> = new Set();
  /** Those that may hold a candidate in this step. */
  private open: Tournament[] = [];

  constructor(
    private readonly table: LiveTable,
    private readonly candidates: Candidates,
    private readonly criteria: readonly Criterion[],
  ) {
    const isTall = table.liveRows > table.liveColumns;
    this.longSide = isTall ? table.columns : table.rows;
    this.shortSide = isTall ? table.rows : table.columns;
    for (let line = this.longSide.first; line < this.longSide.end; line++) this.longLines.push(line);
  }

  get isRunning(): boolean {
    return this.running.size > 0;
  }

  crossOut(line: number): void {
    if (includes(this.shortSide, line)) {
      for (const tournament of this.running) tournament.crossOut(line);
      return;
    }
    this.longLines = this.longLines.filter((each) => each !== line);
    this.running.clear();
  }

  /** Begins a step, by setting each criterion's best score. */
  findBestScores(): void {
    const { candidates, criteria } = this;
    this.open = [];
    for (const line of this.longLines) {
      if (candidates.sides.includes(this.shortSide)) this.open.push(this.tournament(line, "short"));
      const mayLead = candidates.leadAmong ? candidates.sides.includes(this.longSide) : candidates.leads(line);
      if (mayLead) this.open.push(this.tournament(line, "long"));
    }
    const champions = this.open.map((tournament) => tournament.champion());
    candidates.leadAmong?.(champions);
    const proposed = champions.filter(({ line, other }) => candidates.proposes(line, other));
    takeAsBest(criteria, proposed[0].line, proposed[0].other);
    for (const { line, other } of proposed) {
      if (compareCell(criteria, line, other) > 0) takeAsBest(criteria, line, other);
    }
  }

  first(): Candidate {
    return this.inOrder(this.bestWinners())[0];
  }

  pick(choosePlace: (count: number) => number): Candidate {
    const { first, end } = this.shortSide;
    const runs = this.listRuns();
    const counts = runs.map((run) => countRun(run, first, end));
    let place = choosePlace(counts.reduce((sum, count) => sum + count));
    let index = 0;
    while (place >= counts[index]) place -= counts[index++];
    return this.findInRun(runs[index], place);
  }

  foremost(): Candidate[] {
    const firstShortOf = new Map<number, number>();
    for (const { long, short } of this.bestWinners()) {
      firstShortOf.set(long, Math.min(short, firstShortOf.get(long) ?? short));
    }
    const firsts = Array.from(firstShortOf, ([long, short]) => ({ long, short }));
    return this.inOrder(firsts.filter((cell) => !this.hasEarlierInShortLine(cell)));
  }

  isTied(criteria: readonly Criterion[]): boolean {
    const cells = new Set<number>();
    for (const tournament of this.open) {
      for (const short of tournament.findBest(criteria, 2))
        cells.add(this.table.tableau.cellAt(tournament.line, short));
      if (cells.size > 1) return true;
    }
    return false;
  }

  private tournament(line: number, proposer: Proposer): Tournament {
    const made = this.made[proposer];
    const tournament = made.get(line) ?? new Tournament(this.table, this.candidates, this.criteria, line, proposer);
    if (!this.running.has(tournament)) {
      made.set(line, tournament);
      tournament.start();
      this.running.add(tournament);
    }
    return tournament;
  }

  /** The first best candidate of each tournament that has one. */
  private bestWinners(): Crossing[] {
    const { first, end } = this.shortSide;
    return this.open
      .filter((tournament) => tournament.countBest(first, end) > 0)
      .map((tournament) => ({ long: tournament.line, short: tournament.winner() }));
  }

  private hasEarlierInShortLine({ long, short }: Crossing): boolean {
    return this.longLines.some((each) => each < long && (this.isBest(each, short) || this.isBest(short, each)));
  }

  private isBest(line: number, other: number): boolean {
    return this.candidates.proposes(line, other) && compareCell(this.criteria, line, other) === 0;
  }

  /** Names a cell by the first line that puts it forward. */
  private toCandidate({ long, short }: Crossing): Candidate {
    const isLongFirst = this.candidates.sides[0] === this.longSide;
    const byLong = isLongFirst ? this.candidates.proposes(long, short) : !this.candidates.proposes(short, long);
    return byLong ? { line: long, other: short } : { line: short, other: long };
  }

  private inOrder(cells: readonly Crossing[]): Candidate[] {
    const turnOf = ({ line }: Candidate): number => (includes(this.candidates.sides[0], line) ? 0 : 1);
    const named = cells.map((cell) => this.toCandidate(cell));
    return named.sort((a, b) => turnOf(a) - turnOf(b) || a.line - b.line || a.other - b.other);
  }

  /** All the best candidates, in order. The short lines put forward one run, and each long line another. */
  private listRuns(): Run[] {
    return this.candidates.sides.flatMap((side, turn) => {
      const proposer = side === this.longSide ? "long" : "short";
      const run = this.open
        .filter((tournament) => tournament.proposer === proposer)
        .map((tournament) => ({ long: tournament.line, count: this.counter(tournament, turn > 0) }));
      return proposer === "short" ? [run] : run.map((part) => [part]);
    });
  }

  /** On the side that comes second, a cell does not count if the other side puts it forward too. */
  private counter(tournament: Tournament, comesSecond: boolean): Counter {
    if (!comesSecond || !this.candidates.leads(tournament.line))
      return (first, end) => tournament.countBest(first, end);
    const shared = this.tournament(tournament.line, "both");
    return (first, end) => tournament.countBest(first, end) - shared.countBest(first, end);
  }

  private findInRun(run: Run, wanted: number): Candidate {
    let { first, end } = this.shortSide;
    let place = wanted;
    while (end - first > 1) {
      const middle = middleOf(first, end);
      const before = countRun(run, first, middle);
      if (place < before) {
        end = middle;
      } else {
        first = middle;
        place -= before;
      }
    }
    const { long } = run.filter(({ count }) => count(first, end) > 0)[place];
    return this.toCandidate({ long, short: first });
  }
}

function countRun(run: Run, first: number, end: number): number {
  let total = 0;
  for (const { count } of run) total += count(first, end);
  return total;
}
