import { type ReactElement, useMemo, useState } from "react";
import { pinned } from "../app/drafts/corrections";
import { type LoadedModel, type ModelDraft, openQuestions, solveDraft } from "../app/drafts/draft";
import { onlyOptimumBecause, usableOptions } from "../app/solve";
import { optionsFor } from "../app/tables";
import { formulaOptions } from "../app/writing/liveFormula";
import { saveScenarios } from "../excel/savedModels";
import { namesAbout, type Options } from "../model/options";
import type { Run } from "../worker/tasks";
import { MethodSection } from "./method/MethodSection";
import { ModelBar } from "./model/ModelBar";
import { ModelSection } from "./model/ModelSection";
import { TodaySection } from "./result/LaneChanges";
import { ResultSection } from "./result/ResultSection";
import { Views } from "./result/Views";
import { useModel } from "./state/useModel";
import { useSolving } from "./state/useSolving";
import type { PaneOpening } from "./useOpening";
import { WhatIf } from "./whatIf/WhatIf";
import { type WritableOutcome, WriteSection } from "./write/WriteSection";

function solverOf(loaded: LoadedModel, chosen: Options): (run: Run) => Promise<WritableOutcome> {
  return async (run) => {
    const solving = solveDraft(loaded, chosen, run);
    // This reads the model once more, so it is done while the worker solves.
    const options = usableOptions(loaded.model, optionsFor(loaded, chosen));
    const fitsFormula = formulaOptions(loaded.inputs, loaded.model, options) !== null;
    return { ...(await solving), fitsFormula };
  };
}

/** A model in tables, from its ranges to its plan in the sheet. */
export function Planner({ initial, opening }: { initial: ModelDraft; opening: PaneOpening }): ReactElement {
  const [draft, setDraft] = useState(initial);
  const loading = useModel(draft, setDraft);
  const read = loading.value;
  const loaded = useMemo(() => (openQuestions(draft, read).length === 0 ? read : undefined), [draft, read]);
  const options = read && optionsFor(read, draft.options);
  const setOptions = (change: Options): void =>
    setDraft((now) => {
      // Unsetting a rule that the cells imply must not bring it back.
      const settled = namesAbout("balance").some((name) => name in change) ? pinned(now, read) : now;
      return { ...settled, options: { ...settled.options, ...change } };
    });

  const solving = useSolving(useMemo(() => (loaded ? solverOf(loaded, draft.options) : null), [loaded, draft.options]));
  const outcome = loaded && solving.value;
  const setScenarios = (scenarios: ModelDraft["scenarios"]): void => {
    setDraft((now) => ({ ...now, scenarios }));
    const { saved } = draft;
    if (saved) opening.attempt(() => saveScenarios(saved.id, scenarios));
  };

  return (
    <>
      <ModelBar draft={draft} loaded={read} setDraft={setDraft} opening={opening} />
      <ModelSection draft={draft} setDraft={setDraft} loading={loading} onFindAgain={() => opening.findAgain(draft)} />
      {loaded && (
        <ResultSection
          solving={solving}
          wasFound={draft.found !== undefined}
          onChange={setOptions}
          onShipPart={() => setOptions({ partial: true })}
        />
      )}
      {/* An option can raise a question, so its control must outlast the question. */}
      {read && options && (
        <MethodSection
          options={options}
          beyond={onlyOptimumBecause(read.model, options)}
          onChange={setOptions}
          hasRules
        />
      )}
      <WhatIf draft={draft} loaded={loaded} onChange={setScenarios} />
      {outcome && <TodaySection outcome={outcome} />}
      {loaded && <Views outcome={outcome} inputs={outcome?.tables.inputs} />}
      <WriteSection draft={draft} outcome={outcome} />
    </>
  );
}
