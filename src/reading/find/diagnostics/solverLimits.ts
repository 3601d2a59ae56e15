// Takes over the limits that Solver's saved model sets on all lanes of a plan.
import { type Address, sameAddress } from "../../../base/address";
import { inputsOf } from "../../cells/sheetData";
import { describeRanges } from "../../describe/describeRanges";
import { rangeOfLeg } from "../../description";
import { InputError } from "../../findings";
import { type Draft, plansOf } from "../candidates/draft";
import { Search } from "../recognition";
import { Clues } from "../view/clues";
import type { DescribedRanges } from "./describeLegs";

const LANE_BOUNDS = [
  ["capacity", "atmost"],
  ["minimum", "atleast"],
] as const;

/** The limits are described as any given range is. */
export function withSolverLimits({ clues, sheets }: Search, { legs }: Draft, parts: DescribedRanges): DescribedRanges {
  const limits: Record<string, Address | number> = {};
  legs.forEach((leg, index) => {
    for (const [role, relation] of LANE_BOUNDS) {
      const limit = plansOf(leg)
        .map((plan) => laneLimit(clues, plan, relation))
        .find(Boolean);
      const isOwnColumn = leg.kind === "list" && leg.list.columns.some(({ holds }) => holds === role);
      const isKnown = typeof limit === "number" || sheets.some(({ name }) => name === limit?.sheet);
      if (limit && isKnown && !isOwnColumn) limits[rangeOfLeg(role, index)] = limit;
    }
  });
  if (Object.keys(limits).length === 0) return parts;
  const ranges = { ...parts.ranges, ...limits };
  try {
    const { tables } = describeRanges(inputsOf(sheets, ranges), { goal: "min" }, parts.tables).description;
    return {
      ranges,
      tables: [
        ...parts.tables.filter(({ range }) => !(range in limits)),
        ...tables.filter(({ range }) => range in limits),
      ],
    };
  } catch (error) {
    if (error instanceof InputError) return parts;
    throw error;
  }
}

/** Solver's limit on all lanes of a plan, if it has one. */
function laneLimit(clues: Clues, plan: Address, relation: "atmost" | "atleast"): Address | number | undefined {
  const constraint = clues
    .solverModelChanging(plan)
    ?.constraints.find((each) => each.relation === relation && sameAddress(each.left, plan));
  return constraint?.right ?? (Number(constraint?.rightText) || undefined);
}
