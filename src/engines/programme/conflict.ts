// A set of rows that no values meet, and from which none can be left out.
import type { Highs } from "highs";
import { type ConflictingRows, type Programme, type RowId, withOnly } from "../../model/programme";
import { branchAndBound } from "./branchAndBound";
import { flatten } from "./flat";

/** Whether any values meet the programme. Undefined if time ran out. */
export function isFeasible(highs: Highs, programme: Programme, deadline: number): boolean | undefined {
  const flat = flatten({ ...programme, cost: new Float64Array(programme.cost.length), offset: 0 });
  if (!flat) return false;
  const { outcome, best } = branchAndBound(highs, flat, { deadline });
  return best !== null || (outcome === "stopped" ? undefined : false);
}

/**
 * Leaves out ever smaller runs of the items, for as long as the rest still conflict. Stops where that cannot be told.
 */
function whittle<Item>(
  all: readonly Item[],
  conflicts: (items: readonly Item[]) => boolean | undefined,
): { items: readonly Item[]; isMinimal: boolean } {
  let items = all;
  for (let length = Math.ceil(all.length / 2); ; length = Math.ceil(Math.min(length, items.length) / 2)) {
    for (let end = items.length; end > 0; end -= length) {
      const rest = [...items.slice(0, Math.max(0, end - length)), ...items.slice(end)];
      const stillConflicts = conflicts(rest);
      if (stillConflicts === undefined) return { items, isMinimal: false };
      if (stillConflicts) items = rest;
    }
    if (length <= 1) return { items, isMinimal: true };
  }
}

/**
 * For an infeasible programme. Whole groups go first, so that few of the user's constraints are named.
 * The first `givens` groups always hold, and are never named.
 */
export function findConflict(
  highs: Highs,
  programme: Programme,
  deadline: number,
  givens: number = 0,
): ConflictingRows {
  const all = programme.groups.map(({ lower }, group) => Array.from(lower, (_, row): RowId => ({ group, row })));
  const given = all.slice(0, givens).flat();
  const conflicts = (rows: readonly RowId[]): boolean | undefined => {
    if (performance.now() >= deadline) return undefined;
    const feasible = isFeasible(highs, withOnly(programme, [...given, ...rows]), deadline);
    return feasible === undefined ? undefined : !feasible;
  };
  const groups = all.slice(givens).filter((rows) => rows.length > 0);
  const needed = groups.find(conflicts) ?? whittle(groups, (some) => conflicts(some.flat())).items.flat();
  const { items, isMinimal } = whittle(needed, conflicts);
  return { kind: "conflict", rows: items, isMinimal };
}
