// From a model to its outcome. The model decides the engine, and the front decides only the thread.
import { getOrAdd } from "../base/collections";
import { TransportError } from "../base/errors";
import { auditPlan } from "../engines/audit";
import type { Sensitivity } from "../engines/sensitivity/sensitivity";
import { beyondStartingMethods, rulesBeyond } from "../engines/starting/plainTable";
import { designFeature } from "../model/features";
import { findLaneChanges, loadsOfQuantities } from "../model/laneChanges";
import type { Model } from "../model/model";
import { optionOf, type Options, optionsWithout } from "../model/options";
import { type Outcome, outcomeOf, plainSavingOf, type ShippingOutcome } from "../model/outcome";
import { loadsOfPlan } from "../model/plan";
import type { Solution } from "../model/solution";
import type { Run } from "../worker/tasks";
import { adviseOnTables } from "./advice";
import { doubtsOf, type LoadedTables, optionsFor } from "./tables";

export interface TablesOutcome extends ShippingOutcome {
  readonly tables: LoadedTables;
}

export interface SolveManner {
  /** Seeks the optimum beside a starting method's plan, and in its place where that method is not defined. */
  readonly withOptimum?: boolean;
}

/** Looking for parallel lanes takes a pass over all of them, and the pane asks each time that it draws. */
const featuresBeyond = new WeakMap<Model, string | null>();

/** What the starting methods do not define in this model with these options, if anything. */
export function onlyOptimumBecause(model: Model, options: Options): string | null {
  return (
    getOrAdd(featuresBeyond, model, () => beyondStartingMethods(model)) ??
    designFeature(model, options) ??
    rulesBeyond(model, options) ??
    (options.partial ? "only part of the goods shipped" : null)
  );
}

/** Where no starting method is defined, the options of the optimum. */
export function usableOptions(model: Model, options: Options): Options {
  const isOptimum = options.method === "optimal" || onlyOptimumBecause(model, options) !== null;
  return isOptimum ? { method: "optimal", ...optionsWithout(options, "method", "ties") } : options;
}

/** Only what a search goes by, so that it is known again when it is asked for another purpose. */
export function searchOptions(options: Options): Options {
  const relevant = optionsWithout(options, "method", "ties", "layout", "output");
  return { ...relevant, goal: optionOf(options, "goal") };
}

export async function findPlan(model: Model, options: Options, run: Run): Promise<Solution> {
  const needsSearch = designFeature(model, options) !== null && optionOf(options, "method") === "optimal";
  // A starting method refuses such a model in its own words.
  return needsSearch ? run("design", { model, options: searchOptions(options) }) : run("solve", { model, options });
}

export async function solveShipping(
  model: Model,
  wanted: Options,
  run: Run,
  { withOptimum }: SolveManner = {},
): Promise<ShippingOutcome> {
  const options = withOptimum ? usableOptions(model, wanted) : wanted;
  if (!withOptimum || optionOf(options, "method") === "optimal")
    return outcomeOf(model, options, await findPlan(model, options, run));
  const { start, optimum } = await run("bothEnds", { model, options });
  const outcome = outcomeOf(model, options, options.improve ? optimum : start);
  return { ...outcome, bound: optimum.totalCost, startTotal: start.totalCost };
}

export async function solveTables(
  tables: LoadedTables,
  given: Options,
  run: Run,
  manner?: SolveManner,
): Promise<TablesOutcome> {
  const outcome = await solveShipping(tables.model, optionsFor(tables, given), run, manner);
  return {
    ...outcome,
    tables,
    today: compareWithToday(tables, outcome),
    doubts: doubtsOf(tables, given),
    advice: adviseOnTables(tables, outcome),
    notes: tables.notes,
  };
}

/** The plan that is in the sheet now, beside the one that was worked out. */
function compareWithToday(
  { plan, planByProduct, planProblem }: LoadedTables,
  { model, options, solution, total }: ShippingOutcome,
): Outcome["today"] {
  if (!plan) return planProblem ?? null;
  try {
    const audit = auditPlan(model, options, plan, planByProduct);
    const old = { model, loads: loadsOfQuantities(plan) };
    const changes = findLaneChanges(old, { model, loads: loadsOfPlan(solution) }, options);
    return { ...audit, saving: plainSavingOf(audit.totalCost, total, options), isSame: changes.length === 0, changes };
  } catch (error) {
    if (error instanceof TransportError) return { message: error.message };
    throw error;
  }
}

/** Whether a starting method is carried on to an optimum, which may be another than the simplex finds by itself. */
export function improvesAStart(model: Model, options: Options): boolean {
  return options.improve === true && optionOf(usableOptions(model, options), "method") !== "optimal";
}

/** Shadow prices and ranges. Where several plans are optimal, they describe `shown`, or the one that the options give. */
export async function findPrices(model: Model, options: Options, run: Run, shown?: Solution): Promise<Sensitivity> {
  if (designFeature(model, options)) {
    const own = searchOptions(options);
    return run("heldPrices", { model, options: own, plan: shown ?? (await findPlan(model, own, run)) });
  }
  const plan = shown ?? (improvesAStart(model, options) ? await findPlan(model, options, run) : undefined);
  return run("sensitivity", { model, options, plan });
}
