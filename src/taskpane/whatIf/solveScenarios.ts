import { beyondStartingMethods } from "../../engines/starting/plainTable";
import type { WorkWatch } from "../../excel/read";
import { inspectTarget, writeOutput, type WrittenOutput } from "../../excel/write";
import type { Options } from "../../model/options";
import { compareScenarios, type ScenarioComparison } from "../../model/scenarios/comparison";
import type { Scenario } from "../../model/scenarios/scenario";
import { reportOutput } from "../../report/reportOutput";
import { scenarioSections } from "../../report/scenarioSections";
import { effectiveOptions, type LoadedModel, type ModelDraft } from "../state/draft";
import { solvePlan } from "../state/solving";
import { formatsOf, loadForWriting, rangesOf } from "../write/prepare";

/** Each goes to its optimum by the chosen method, so that a tie is broken as in the plan that is shown. */
export function solveScenarios(
  { model, implied }: Pick<LoadedModel, "model" | "implied">,
  chosen: Options,
  scenarios: readonly Scenario[],
  { signal, onProgress }: WorkWatch = {},
): Promise<ScenarioComparison> {
  let solved = 0;
  return compareScenarios(model, { ...implied, ...chosen }, scenarios, (changed, partial) => {
    onProgress?.(Math.min(1, solved++ / (scenarios.length + 1)));
    const wanted = { ...chosen, improve: true, partial: partial || chosen.partial };
    const options = effectiveOptions(wanted, { model: changed, implied, beyond: beyondStartingMethods(changed) });
    return solvePlan(changed, options, { signal });
  });
}

/** Writes the comparison to a new sheet, from the cells as they are now. */
export async function writeScenarios(draft: ModelDraft): Promise<WrittenOutput> {
  const loaded = await loadForWriting(draft);
  const comparison = await solveScenarios(loaded, draft.options, draft.scenarios);
  const sections = scenarioSections(loaded.model, comparison, effectiveOptions(draft.options, loaded));
  const head = { formats: await formatsOf(loaded), ranges: rangesOf(loaded) };
  const output = reportOutput(`${draft.saved?.name ?? "Transport plan"}: scenarios`, sections, head);
  const target = { newSheet: "Scenarios" };
  await inspectTarget(output, target, []);
  return writeOutput(output, target);
}
