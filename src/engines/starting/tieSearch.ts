import type { Candidate } from "./candidates";
import type { Criterion } from "./scores";

/**
 * One step's candidates, once the best scores are known for the criteria that come before the rule `position`.
 * With heavy ties they are most of the table, so they are never all listed. Each cell counts once, under the
 * first line that puts it forward, and they come in the order of those lines.
 */
export interface TieSearch {
  /** The first of the candidates that are best by all the criteria. */
  first(): Candidate;
  /** One of them, by its place in their order. `choosePlace` is told how many they are. */
  pick(choosePlace: (count: number) => number): Candidate;
  /** Those of them that have no other above them or to their left. It may stop at the first `most`. */
  foremost(most: number): Candidate[];
  /** Whether several candidates are best by these criteria, which are the first few. */
  isTied(criteria: readonly Criterion[]): boolean;
}
