import { intersection, type Rect, type SheetAddress } from "../../base/address";
import type { Options } from "../../model/options";
import type { Finding } from "../../model/outcome";
import type { Ranges } from "../cells/sheetData";
import type { Description } from "../description";
import type { Doubt } from "../findings";

/** A model that seems to be in a workbook. */
export interface Proposal {
  /** `plan` is the planner's own cells for the answer, without their labels. */
  readonly ranges: Ranges & { readonly costs: SheetAddress };
  readonly description: Description;
  /** What the sheet itself settles: the goal, and what its quantities mean. */
  readonly options: Options;
  /** Where the evidence is weak or conflicts. The reader adds its own. */
  readonly doubts: readonly Doubt[];
  /** Harmless remarks. */
  readonly notes: readonly Finding[];
  /** The weight of the evidence, for ranking. */
  readonly weight: number;
}

/** The proposals that a selection touches, or all of them if it touches none. */
export function nearSelection(proposals: readonly Proposal[], selection: Rect): readonly Proposal[] {
  const inCosts = proposals.filter(({ ranges }) => intersection(ranges.costs, selection));
  const touched = proposals.filter(({ ranges }) =>
    Object.values(ranges).some(
      (range) => typeof range !== "number" && range.sheet === ranges.costs.sheet && intersection(range, selection),
    ),
  );
  return [inCosts, touched].find((found) => found.length > 0) ?? proposals;
}
