// Why a plan is the best, and the report that says so.
import { TransportError } from "../base/errors";
import type { DepotReasons } from "../engines/networkDesign/variants";
import type { CompareOptions, Comparison } from "../engines/starting/compare";
import { optionOf, type Options } from "../model/options";
import type { ShippingOutcome } from "../model/outcome";
import { compareScenarios, type ScenarioComparison } from "../model/scenarios/comparison";
import type { Scenario } from "../model/scenarios/scenario";
import { reportSections } from "../report/report";
import type { Section } from "../report/table";
import type { Run } from "../worker/tasks";
import { findPlan, findPrices, searchOptions, usableOptions } from "./solve";
import { type LoadedTables, optionsFor } from "./tables";

export function hasDepots({ model, options, solution }: ShippingOutcome): boolean {
  return solution.design !== undefined && (model.openings !== undefined || options.maxOpen !== undefined);
}

/** What it would cost to open or close each depot, and to have each number of them. */
export function weighDepots({ model, options, solution }: ShippingOutcome, run: Run): Promise<DepotReasons> {
  return run("depots", { model, options: searchOptions(options), plan: solution });
}

/** Every method's total. Tie rules that were chosen are the chosen method's, and each other keeps its own. */
export function compareBeside({ model, options }: ShippingOutcome, run: Run): Promise<Comparison[]> {
  const everyMethod: CompareOptions = { ...options, all: true, tiesOnlyFor: optionOf(options, "method") };
  return run("compare", { model, options: everyMethod });
}

export async function reportOn(outcome: ShippingOutcome, run: Run): Promise<Section[]> {
  const { model, options, solution } = outcome;
  const prices = await findPrices(model, options, run, solution).catch((error: unknown) => {
    if (error instanceof TransportError) return error.message;
    throw error;
  });
  const depots = hasDepots(outcome) ? await weighDepots(outcome, run) : undefined;
  return reportSections(outcome, prices, depots);
}

/** Each goes to its optimum by the chosen method, so that a tie is broken as in the plan that is shown. */
export function solveScenarios(
  tables: LoadedTables,
  given: Options,
  scenarios: readonly Scenario[],
  run: Run,
  onProgress?: (share: number) => void,
): Promise<ScenarioComparison> {
  const options = optionsFor(tables, given);
  let solved = 0;
  return compareScenarios(tables.model, options, scenarios, (changed, partial) => {
    onProgress?.(Math.min(1, solved++ / (scenarios.length + 1)));
    const wanted = { ...options, improve: true, partial: partial || options.partial };
    return findPlan(changed, usableOptions(changed, wanted), run);
  });
}
