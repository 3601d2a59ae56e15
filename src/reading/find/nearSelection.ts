import { intersection, type Rect } from "../../base/address";
import type { Proposal } from "./proposal";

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
