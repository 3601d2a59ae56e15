import type { Candidate, Candidates, TiedCells } from "./candidates";
import { includes, type LiveTable } from "./liveTable";
import { compareBound, compareCell, type Criterion, takeAsBest } from "./scores";

/** Tight bounds cost a pass over the lines. That pays once there is a candidate for every few of them. */
const LINES_PER_CANDIDATE = 4;

/** Looks through the leading lines, and skips a line whole when even its best conceivable cell would lose. */
export class TiesByLine implements TiedCells {
  /** The leaders that may hold a cell with the best scores. */
  private readonly contenders: readonly number[];

  constructor(
    private readonly table: LiveTable,
    private readonly candidates: Candidates,
    private readonly criteria: readonly Criterion[],
    private readonly leaders: readonly number[],
  ) {
    this.contenders = criteria.length === 0 ? leaders : this.findBestScores();
  }

  first(): Candidate {
    return this.findTied(this.contenders, this.criteria, 1)[0];
  }

  pick(choosePlace: (count: number) => number): Candidate {
    const counts = this.contenders.map((line) => this.countTied(line));
    let place = choosePlace(counts.reduce((sum, count) => sum + count));
    let index = 0;
    while (place >= counts[index]) place -= counts[index++];
    return this.findTied([this.contenders[index]], this.criteria, place + 1)[place];
  }

  foremost(most: number): Candidate[] {
    const found: Candidate[] = [];
    const rows = this.contenders.filter((line) => this.table.isRow(line));
    const columns = this.contenders.filter((line) => !this.table.isRow(line));
    const hasEarlier = (line: number, other: number): boolean =>
      this.hasEarlier(line, other, this.table.isRow(line) ? columns : rows);
    for (const line of this.contenders) {
      // The line's later cells all have this one before them.
      const other = this.firstBestIn(line, Infinity);
      if (other < 0 || this.countsElsewhere(line, other) || hasEarlier(other, line) || hasEarlier(line, other))
        continue;
      found.push({ line, other });
      if (found.length === most) break;
    }
    return found;
  }

  isTied(criteria: readonly Criterion[]): boolean {
    return this.findTied(this.leaders, criteria, 2).length > 1;
  }

  /** Sets each criterion's best score, and returns the contenders. */
  private findBestScores(): readonly number[] {
    const { lists, start } = this.candidates.offers;
    const isDense = LINES_PER_CANDIDATE * countOffers(this.candidates, this.leaders) > this.table.live.length;
    const telling = this.prepareBounds(isDense);
    let lines = this.leaders;
    if (telling[0]?.scoring === "lessOwn") {
      lines = keepBest(lines, telling[0]);
      telling.shift();
    }
    // The likeliest line goes first, so that the others have a high score to beat.
    const likeliest = telling.length > 0 ? bestLine(lines, telling[0]) : lines[0];
    takeAsBest(this.criteria, likeliest, lists[likeliest][start[likeliest]]);
    if (telling.length === 0) return lines;
    this.scanLine(likeliest, telling);
    return this.scanOthers(lines, likeliest, telling, isDense);
  }

  /** Scans those lines that could beat the best scores. Returns the ones that may hold them. */
  private scanOthers(
    lines: readonly number[],
    scanned: number,
    criteria: readonly Criterion[],
    isDense: boolean,
  ): number[] {
    const [primary, ...later] = criteria;
    const contenders: number[] = [];
    let mayTighten = isDense;
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const bound = primary.bound(line);
      if (bound < primary.best) continue;
      if (line === scanned) {
        contenders.push(line);
        continue;
      }
      // Several lines tie on the first criterion, so it is the bounds of the later ones that can spare scans.
      if (mayTighten && bound === primary.best) {
        for (const criterion of later) criterion.tightenAfter(primary);
        mayTighten = false;
      }
      const lead = compareBound(criteria, line);
      if (lead === 0 || (lead > 0 && this.scanLine(line, criteria))) contenders.push(line);
    }
    return contenders;
  }

  /** Returns the criteria, less any on which all cells are seen to agree. */
  private prepareBounds(isDense: boolean): Criterion[] {
    if (isDense) return this.criteria.filter((criterion) => criterion.tighten());
    for (const criterion of this.criteria) criterion.loosen();
    return [...this.criteria];
  }

  /** Raises the best scores to those of the line's best cell. Returns whether it has a cell as good as the best. */
  private scanLine(line: number, criteria: readonly Criterion[]): boolean {
    const { live } = this.table;
    const { lists, start, end } = this.candidates.offers;
    const list = lists[line];
    const primary = criteria[0];
    let contends = false;
    for (let at = start[line], stop = end[line]; at < stop; at++) {
      const other = list[at];
      if (primary.score(line, other) < primary.best || live[other] === 0) continue;
      const lead = compareCell(criteria, line, other);
      contends ||= lead >= 0;
      if (lead <= 0) continue;
      takeAsBest(criteria, line, other);
      if (compareBound(criteria, line) === 0) break;
    }
    return contends;
  }

  /** The first `most` candidates that count under `lines` and are best by the criteria. */
  private findTied(lines: readonly number[], criteria: readonly Criterion[], most: number): Candidate[] {
    const { lists, start, end } = this.candidates.offers;
    const found: Candidate[] = [];
    for (const line of lines) {
      if (compareBound(criteria, line) < 0) continue;
      for (let at = start[line]; at < end[line]; at++) {
        const other = lists[line][at];
        if (!this.isBest(criteria, line, other) || this.countsElsewhere(line, other)) continue;
        found.push({ line, other });
        if (found.length === most) return found;
      }
    }
    return found;
  }

  private countTied(line: number): number {
    const { lists, start, end } = this.candidates.offers;
    const list = lists[line];
    let count = 0;
    for (let at = start[line], stop = end[line]; at < stop; at++) {
      if (this.isBest(this.criteria, line, list[at]) && !this.countsElsewhere(line, list[at])) count++;
    }
    return count;
  }

  /** The first line before `limit` that crosses a leader at a best cell that it puts forward. −1 if there is none. */
  private firstBestIn(line: number, limit: number): number {
    if (compareBound(this.criteria, line) < 0) return -1;
    const { lists, start, end } = this.candidates.offers;
    const list = lists[line];
    for (let at = start[line], stop = end[line]; at < stop && list[at] < limit; at++) {
      if (this.isBest(this.criteria, line, list[at])) return list[at];
    }
    return -1;
  }

  /**
   * Whether `line` holds a best candidate before the place where `other` crosses. `crossing` are the contenders across
   * it.
   */
  private hasEarlier(line: number, other: number, crossing: readonly number[]): boolean {
    for (const leader of crossing) {
      if (leader >= other) break;
      if (compareCell(this.criteria, leader, line) === 0 && this.candidates.proposes(leader, line)) return true;
    }
    return this.candidates.leads(line) && this.firstBestIn(line, other) >= 0;
  }

  private isBest(criteria: readonly Criterion[], line: number, other: number): boolean {
    return this.table.live[other] === 1 && compareCell(criteria, line, other) === 0;
  }

  /** Whether the crossing line comes first, and puts the cell forward too. */
  private countsElsewhere(line: number, other: number): boolean {
    return includes(this.candidates.sides[0], other) && this.candidates.proposes(other, line);
  }
}

/** How many cells a scan of these lines may have to look at. */
export function countOffers({ offers: { start, end } }: Candidates, lines: readonly number[]): number {
  let count = 0;
  for (let index = 0; index < lines.length; index++) count += end[lines[index]] - start[lines[index]];
  return count;
}

function bestLine(lines: readonly number[], criterion: Criterion): number {
  let best = lines[0];
  let bestBound = -Infinity;
  for (let index = 0; index < lines.length; index++) {
    const bound = criterion.bound(lines[index]);
    if (bound <= bestBound) continue;
    best = lines[index];
    bestBound = bound;
  }
  return best;
}

/** For a criterion that scores all of a line's candidates alike. */
function keepBest(lines: readonly number[], criterion: Criterion): number[] {
  const best = criterion.bound(bestLine(lines, criterion));
  return lines.filter((line) => criterion.bound(line) === best);
}
