import type { Settings, TieRule } from "../settings";
import type { LiveTable } from "./liveTable";
import type { Penalties } from "./penalties";
import { compareBound, compareCell, type Criterion, Scores } from "./scores";

/** What settled an allocation: nothing had to ("only"), a tie rule, the order of the lines, or a draw. */
export type Decider = "only" | TieRule | "order" | "seed";

/** A cell, named by the line that made it a candidate and the line that crosses there. */
export interface Candidate {
  readonly line: number;
  readonly other: number;
}

/**
 * Chooses among the cheapest cells of the leading lines. With heavy ties these are most of the table,
 * so they are never listed: a line is skipped whole when even its best conceivable cell would lose.
 */
export class TieBreaker {
  private readonly scores: Scores;
  /** The criteria before the `position` rule (all, if it is not in use), and those after it. */
  private readonly early: readonly Criterion[];
  private readonly late: readonly Criterion[];
  private readonly draw: (() => number) | null;

  constructor(
    private readonly table: LiveTable,
    private readonly penalties: Penalties,
    private readonly rules: readonly TieRule[],
    settings: Settings,
  ) {
    this.scores = new Scores(table, rules, settings.sums !== "original");
    const lateRules = rules.includes("position") ? rules.slice(rules.indexOf("position")) : [];
    this.early = this.scores.criteria.filter(({ rule }) => !lateRules.includes(rule));
    this.late = this.scores.criteria.filter(({ rule }) => lateRules.includes(rule));
    this.draw = settings.seed === undefined ? null : seededDraws(settings.seed);
  }

  crossOut(line: number): void {
    this.scores.crossOut(line);
  }

  choose(): Candidate {
    const { rules, early, late, draw } = this;
    const contenders = this.findBestScores(this.penalties.leaders(rules.length === 0 && !draw ? 1 : Infinity));
    let finalists = this.survivors(
      contenders,
      early,
      rules.includes("position"),
      late.length === 0 && !draw ? 1 : Infinity,
    );
    for (const criterion of late) {
      criterion.best = finalists.reduce(
        (most, { line, other }) => Math.max(most, criterion.score(line, other)),
        -Infinity,
      );
      finalists = finalists.filter(({ line, other }) => criterion.score(line, other) === criterion.best);
    }
    return finalists[draw && finalists.length > 1 ? Math.floor(draw() * finalists.length) : 0];
  }

  /** The first rule after which one cell was left, for the choice just made. */
  decider(): Decider {
    const lines = this.penalties.leaders(Infinity);
    for (let count = 0; count <= this.rules.length; count++) {
      const applied = this.rules.slice(0, count);
      const [early, late] = [this.early, this.late].map((criteria) =>
        criteria.filter(({ rule }) => applied.includes(rule)),
      );
      const left = this.survivors(lines, early, applied.includes("position"), late.length === 0 ? 2 : Infinity).filter(
        ({ line, other }) => compareCell(late, line, other) === 0,
      );
      if (left.length === 1) return applied.at(-1) ?? "only";
    }
    return this.draw ? "seed" : "order";
  }

  /** Sets each early criterion's best score. Returns the lines that may hold a cell with those scores. */
  private findBestScores(leaders: number[]): number[] {
    const { early } = this;
    if (early.length === 0) return leaders;
    const { leastAt, runnerUpAt, live } = this.table;
    let cellCount = 0;
    for (let index = 0; index < leaders.length; index++)
      cellCount += runnerUpAt[leaders[index]] - leastAt[leaders[index]];
    const crowded = 4 * cellCount > live.length;
    // A criterion on which all cells agree is left out of the search.
    const telling = early.filter((criterion) => (crowded ? criterion.tighten(live) : (criterion.loosen(), true)));

    let lines = leaders;
    if (telling[0]?.rule === "cost") lines = keepBest(lines, telling.shift()!);
    // The likeliest line goes first, so that the others have a high score to beat.
    const likeliest = telling.length > 0 ? bestLine(lines, telling[0]) : lines[0];
    const first = this.table.sorted[likeliest][leastAt[likeliest]];
    for (const criterion of early) criterion.best = criterion.score(likeliest, first);
    if (telling.length === 0) return lines;
    this.searchLine(likeliest, telling);

    const contenders: number[] = [];
    const primary = telling[0];
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const lead = primary.bound(line) < primary.best ? -1 : compareBound(telling, line);
      if (lead === 0 || (lead > 0 && this.searchLine(line, telling))) contenders.push(line);
    }
    return contenders;
  }

  /** Raises the best scores to those of the line's best cell. Returns whether it has a cell as good as the best. */
  private searchLine(line: number, criteria: readonly Criterion[]): boolean {
    const { live, leastAt } = this.table;
    const across = this.table.sorted[line];
    const primary = criteria[0];
    let contends = false;
    for (let at = leastAt[line], end = this.table.endOfLeast(line); at < end; at++) {
      const other = across[at];
      if (primary.score(line, other) < primary.best || live[other] === 0) continue;
      const lead = compareCell(criteria, line, other);
      contends ||= lead >= 0;
      if (lead <= 0) continue;
      for (const criterion of criteria) criterion.best = criterion.score(line, other);
      if (compareBound(criteria, line) === 0) break;
    }
    return contends;
  }

  /** The first `most` cells of `lines`, in line order, that are best by the criteria, and by position if asked. */
  private survivors(
    lines: readonly number[],
    criteria: readonly Criterion[],
    byPosition: boolean,
    most: number,
  ): Candidate[] {
    const { sorted, leastAt, live, least, tableau } = this.table;
    const found: Candidate[] = [];
    for (const line of lines) {
      if (compareBound(criteria, line) < 0) continue;
      const comesSecond = line < tableau.rows !== lines[0] < tableau.rows;
      for (let at = leastAt[line], end = this.table.endOfLeast(line); at < end; at++) {
        const other = sorted[line][at];
        if (live[other] === 0 || compareCell(criteria, line, other) !== 0) continue;
        const metBefore = comesSecond && least[other] === least[line] && this.penalties.leads(other);
        const overtaken =
          byPosition &&
          (this.hasEarlier(lines, criteria, line, other) || this.hasEarlier(lines, criteria, other, line));
        if (!metBefore && !overtaken && found.push({ line, other }) === most) return found;
        // The line's later cells all have this one before them.
        if (byPosition) break;
      }
    }
    return found;
  }

  /** Whether `line` holds a cell that is best by the criteria before the place where it crosses `other`. */
  private hasEarlier(lines: readonly number[], criteria: readonly Criterion[], line: number, other: number): boolean {
    const { table } = this;
    const costs = table.costsOf(line);
    const offset = table.offsetOf(line);
    const first = table.firstAcross(line);
    for (const leader of lines) {
      if (
        leader >= first &&
        leader < other &&
        costs[offset + leader] === table.least[leader] &&
        compareCell(criteria, leader, line) === 0
      )
        return true;
    }
    if (!this.penalties.leads(line)) return false;
    const across = table.sorted[line];
    for (let at = table.leastAt[line], end = table.endOfLeast(line); at < end && across[at] < other; at++) {
      if (table.live[across[at]] === 1 && compareCell(criteria, line, across[at]) === 0) return true;
    }
    return false;
  }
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

/** Draws in [0, 1) from a Weyl sequence, mixed. Saved workbooks rely on a seed always giving these. */
export function seededDraws(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}
