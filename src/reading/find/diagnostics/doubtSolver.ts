// What Solver's saved model has that this one leaves out, and the limits on all lanes that can be taken over.
// `known` holds the ranges that the model uses.
import { type Address, contains, overlapsAny, sameAddress, shortName } from "../../../base/address";
import { isBound } from "../../cells/cellKinds";
import { inputsOf } from "../../cells/sheetData";
import { describeRanges } from "../../describe/describeRanges";
import { rangeOfLeg } from "../../description";
import { type Doubt, InputError } from "../../findings";
import { choicesOf, type Draft, plansOf, solverModelOf } from "../candidates/draft";
import { Search } from "../recognition";
import { Clues, type ConstraintClue } from "../view/clues";
import type { DescribedRanges } from "./describeLegs";

const SIGNS: Readonly<Record<ConstraintClue["relation"], string>> = {
  atmost: "<=",
  exactly: "=",
  atleast: ">=",
  integer: "integer",
  binary: "binary",
  different: "all different",
};
const MOST_CONSTRAINTS = 3;

export function doubtSolver(clues: Clues, draft: Draft, known: readonly Address[]): Doubt[] {
  const plans = draft.legs.flatMap(plansOf);
  const solver = solverModelOf(clues, draft);
  if (!solver) return [];
  const leftOut = (address: Address, what: string, subject?: string): Doubt => ({
    kind: "unused",
    cause: "unusedSolverRule",
    address,
    subject,
    message: `${what} is not part of this model. Check whether it matters.`,
  });
  const isCovered = (constraint: ConstraintClue): boolean =>
    plans.some((plan) => contains(plan, constraint.left))
      ? coversLaneRule(draft, constraint, known)
      : coversSiteRule(clues, draft, constraint, known);
  const rules = solver.constraints.filter((constraint) => !isCovered(constraint)).slice(0, MOST_CONSTRAINTS);
  const changed = solver.changing.filter((cells) => !overlapsAny(cells, plans)).slice(0, 1);
  return [
    ...rules.map((rule) =>
      hasLostLimit(rule)
        ? lostLimit(rule)
        : leftOut(rule.left, `Solver's constraint ${ruleText(rule)}`, ruleText(rule)),
    ),
    ...changed.map((cells) => leftOut(cells, `Solver also changes ${shortName(cells)}, which`)),
  ];
}

/** Its limit was a name that is gone, or cells that were deleted. */
function hasLostLimit({ relation, right, rightText }: ConstraintClue): boolean {
  return isBound(relation) && !right && /^[\p{L}_][\p{L}\d_.]*$|#REF!/u.test(rightText);
}

function lostLimit(rule: ConstraintClue): Doubt {
  const message = `Solver's constraint ${ruleText(rule)} has no cells for its limit. Check that the tables say what it did.`;
  return { kind: "reading", cause: "lostSolverLimit", subject: ruleText(rule), address: rule.left, message };
}

function ruleText({ left, relation, right, rightText }: ConstraintClue): string {
  const rule = `${shortName(left)} ${SIGNS[relation]}`;
  return isBound(relation) ? `${rule} ${right ? shortName(right) : rightText}` : rule;
}

/** An assignment's are all 1. */
function quantitiesBySide(draft: Draft): number[][] {
  return draft.choices ? choicesOf(draft).map(({ chosen }) => [...chosen.quantities.values()]) : [[1]];
}

/** Whole quantities give a whole plan anyway, no lane is ever negative, and a limit on all lanes is taken over. */
function coversLaneRule(
  draft: Draft,
  { left, relation, right, rightText }: ConstraintClue,
  known: readonly Address[],
): boolean {
  const sides = quantitiesBySide(draft);
  if (relation === "integer") return sides.flat().every(Number.isInteger);
  if (relation === "binary") return sides.some((side) => side.every((quantity) => quantity <= 1));
  if (relation === "atleast" && Number(rightText) === 0) return true;
  const isOnAllLanes = draft.legs.flatMap(plansOf).some((plan) => sameAddress(plan, left));
  return (isOnAllLanes && relation !== "exactly") || (right !== null && overlapsAny(right, known));
}

/** A limit on a total is covered if it is one of the model's figures, or balances a hub. */
function coversSiteRule(clues: Clues, draft: Draft, constraint: ConstraintClue, known: readonly Address[]): boolean {
  const { left, relation, right, rightText } = constraint;
  const { legs } = draft;
  if (overlapsAny(left, known)) return true;
  const mayBeBalance = relation === "exactly" && (legs.length > 1 || legs[0].kind === "list");
  if (right) {
    if (overlapsAny(right, known) || clues.dependsOn(right, known, 1)) return true;
    return mayBeBalance && clues.dependsOn(right, legs.flatMap(plansOf));
  }
  const limit = Number(rightText);
  if (mayBeBalance && limit === 0) return true;
  return quantitiesBySide(draft).some((side) => side.every((quantity) => quantity === limit));
}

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
