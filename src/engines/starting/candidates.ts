import type { Options } from "../../model/options";
import type { LineRange } from "./liveTable";
import type { Criterion } from "./scores";
import type { Tableau } from "./tableau";

/** Explanations carry a figure for every line only for tables small enough to draw. */
const MOST_LINES_DRAWN = 26;

export interface TraceOptions extends Options {
  /** The steps carry the whole tableau for up to this many rows and columns together. */
  readonly linesDrawn?: number;
}

export function isDrawn({ rows, columns }: Tableau, { linesDrawn = MOST_LINES_DRAWN }: TraceOptions): boolean {
  return rows + columns <= linesDrawn;
}

/** A cell, named by the line that puts it forward and the line that crosses there. */
export interface Candidate {
  readonly line: number;
  readonly other: number;
}

/**
 * By line, the cells that it puts forward if it leads: where it is crossed by the lines in `lists[line]`, from
 * `start[line]` up to `end[line]`. They are in order. The first is live, and others may be crossed out.
 */
export interface Offers {
  readonly lists: readonly Int32Array[];
  readonly start: Int32Array;
  readonly end: Int32Array;
}

/** Russell's figures for a cell, in the user's units. One that holds a missing lane's M is infinite. */
export interface RussellFigures {
  readonly cost: number;
  /** The greatest live cost, or least profit, of the cell's row and of its column: ū and v̄. */
  readonly u: number;
  readonly v: number;
  /** The cost less ū and v̄. */
  readonly delta: number;
  /** Every ū and v̄, by line; null once crossed out. */
  readonly byLine?: (number | null)[];
}

/** Why a cell was a candidate. */
export interface Grounds {
  /** The line that won, for Vogel's methods and the row and column minimum. */
  readonly line?: number;
  /** Its penalty, for Vogel's methods. */
  readonly penalty?: number;
  /** By line; null once crossed out. */
  readonly penalties?: (number | null)[];
  readonly russell?: RussellFigures;
}

/** What sets one starting method apart from another: which lines lead, and which cells they put forward. */
export interface Candidates {
  /** The sides whose lines can lead, in the order in which they count. */
  readonly sides: readonly LineRange[];
  readonly offers: Offers;
  /** How the tie rule `cost` scores this method's candidates. */
  readonly costCriteria: readonly Criterion[];
  /** The first `most` of the leading lines, in order. */
  leaders(most: number): number[];
  leads(line: number): boolean;
  /** Whether `line` leads, and puts forward the live cell where `other` crosses it. */
  proposes(line: number, other: number): boolean;
  /**
   * Of the cells where `one` and `another` cross `line`: positive if `line` would put forward the first sooner, and 0
   * if both together. The answer changes only when a line parallel to `line` is crossed out.
   */
  compareWithin(line: number, one: number, another: number): number;
  /** The same, for when `one` and `another` would put these cells forward. */
  compareAcross(line: number, one: number, another: number): number;
  /**
   * Where `leaders` is slow on a narrow table, this stands in for it. It is given cells of which some are candidates.
   */
  leadAmong?(cells: readonly Candidate[]): void;
  /** With `everyLine`, also gives the figures of the lines that lost. */
  explain(choice: Candidate, everyLine: boolean): Grounds;
  /** Follows the table, in which `line` has just been crossed out. */
  crossOut(line: number): void;
}

/**
 * One step's candidates, once the best scores are known for the criteria that come before the rule `position`.
 * With heavy ties they are most of the table, so they are never all listed. Each cell counts once, under the
 * first line that puts it forward, and they come in the order of those lines.
 */
export interface TiedCells {
  /** The first of the candidates that are best by all the criteria. */
  first(): Candidate;
  /** One of them, by its place in their order. `choosePlace` is told how many they are. */
  pick(choosePlace: (count: number) => number): Candidate;
  /** Those of them that have no other above them or to their left. It may stop at the first `most`. */
  foremost(most: number): Candidate[];
  /** Whether several candidates are best by these criteria, which are the first few. */
  isTied(criteria: readonly Criterion[]): boolean;
}
