// What each scenario comes to.

import type { Options } from "../model/options";
import { compareScenarios, type ScenarioComparison } from "../model/scenarios/comparison";
import type { Scenario } from "../model/scenarios/scenario";
import type { Run } from "../worker/tasks";
import { findPlan, usableOptions } from "./solve";
import { type LoadedTables, optionsFor } from "./tables";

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
