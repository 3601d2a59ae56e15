import type { TieRule } from "../../model/methods";
import {
  type Candidate,
  type Candidates,
  type Grounds,
  isDrawn,
  type TiedCells,
  type TraceOptions,
} from "./candidates";
import type { LiveTable } from "./liveTable";
import { type Criterion, Scores } from "./scores";
import { countOffers, TiesByLine } from "./tiesByLine";
import { TiesByTournament } from "./tiesByTournament";

/** Two leaders may put forward one cell. Three are enough to tell whether there is a tie. */
const LEADERS_TO_SEE_A_TIE = 3;
/**
 * With k long lines, tournaments are played anew k times over k lines. They pay when a step would otherwise look at
 * more than this many times k² cells.
 */
const TOURNAMENT_COST = 8;

/** What settled an allocation: nothing had to ("only"), a tie rule, the order of the lines, or a draw. */
export type Decider = "only" | TieRule | "order" | "seed";

export interface Reason extends Grounds {
  readonly decider: Decider;
}

/** Chooses among a method's candidates: by the tie rules, and then by order or by a draw. */
export class TieBreaker {
  private readonly scores: Scores;
  /** The rules before `position` (all, if it is not in use), and those from it on. */
  private readonly earlyRules: readonly TieRule[];
  private readonly lateRules: readonly TieRule[];
  private readonly earlyCriteria: readonly Criterion[];
  private readonly draw: (() => number) | null;
  private readonly narrow: TiesByTournament;

  constructor(
    private readonly table: LiveTable,
    private readonly candidates: Candidates,
    private readonly rules: readonly TieRule[],
    private readonly options: TraceOptions,
  ) {
    this.scores = new Scores(table, rules, candidates.costCriteria, options.sums !== "original");
    this.earlyRules = rules.includes("position") ? rules.slice(0, rules.indexOf("position")) : rules;
    this.lateRules = rules.slice(this.earlyRules.length);
    this.earlyCriteria = this.criteriaOf(this.earlyRules);
    this.draw = options.seed === undefined ? null : seededDraws(options.seed);
    this.narrow = new TiesByTournament(table, candidates, this.earlyCriteria);
  }

  /** Chooses the next cell, and tells why if there is a listener. */
  choose(onReason?: (reason: Reason) => void): Candidate {
    const { table, candidates, options } = this;
    const tied = this.findTies();
    const choice = this.chooseAmong(tied);
    onReason?.({ decider: this.decider(tied), ...candidates.explain(choice, isDrawn(table.tableau, options)) });
    return choice;
  }

  crossOut(line: number): void {
    this.candidates.crossOut(line);
    this.scores.crossOut(line);
    this.narrow.crossOut(line);
  }

  private findTies(): TiedCells {
    const { table, candidates, narrow } = this;
    const worthwhile = TOURNAMENT_COST * table.countLive(narrow.longSide) ** 2;
    const isNarrow = table.countLive(narrow.shortSide) > worthwhile;
    if (!narrow.isRunning && !(isNarrow && candidates.leadAmong)) {
      const takesFirst = this.rules.length === 0 && !this.draw;
      const leaders = candidates.leaders(takesFirst ? LEADERS_TO_SEE_A_TIE : Infinity);
      const isQuick = takesFirst || !isNarrow || countOffers(candidates, leaders) <= worthwhile;
      if (isQuick) return new TiesByLine(table, candidates, this.earlyCriteria, leaders);
    }
    narrow.findBestScores();
    return narrow;
  }

  private chooseAmong(tied: TiedCells): Candidate {
    const { lateRules, draw } = this;
    if (lateRules.length === 0) return draw ? tied.pick((count) => this.choosePlace(count)) : tied.first();
    const takesFirst = lateRules.length === 1 && !draw;
    let finalists = tied.foremost(takesFirst ? 1 : Infinity);
    for (const rule of lateRules) finalists = this.keepBest(finalists, rule);
    return finalists[this.choosePlace(finalists.length)];
  }

  /** The first rule after which one cell is left. */
  private decider(tied: TiedCells): Decider {
    const { earlyRules, lateRules } = this;
    if (!tied.isTied([])) return "only";
    for (const [index, rule] of earlyRules.entries()) {
      if (!tied.isTied(this.criteriaOf(earlyRules.slice(0, index + 1)))) return rule;
    }
    let finalists = lateRules.length > 0 ? tied.foremost(lateRules.length === 1 ? 2 : Infinity) : [];
    for (const rule of lateRules) {
      finalists = this.keepBest(finalists, rule);
      if (finalists.length === 1) return rule;
    }
    return this.draw ? "seed" : "order";
  }

  private criteriaOf(rules: readonly TieRule[]): Criterion[] {
    return this.scores.criteria.filter(({ rule }) => rules.includes(rule));
  }

  private keepBest(cells: Candidate[], rule: TieRule): Candidate[] {
    let kept = cells;
    for (const criterion of this.criteriaOf([rule])) {
      const scores = kept.map(({ line, other }) => criterion.score(line, other));
      const best = scores.reduce((most, score) => Math.max(most, score));
      kept = kept.filter((_, index) => scores[index] === best);
    }
    return kept;
  }

  /** A lone cell uses up no draw. */
  private choosePlace(count: number): number {
    return this.draw && count > 1 ? Math.floor(this.draw() * count) : 0;
  }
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
