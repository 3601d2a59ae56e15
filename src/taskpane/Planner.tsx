import { type ReactElement, useContext, useState } from "react";
import { type SavedModel, saveScenarios } from "../excel/savedModels";
import { type Options, withImplied } from "../model/options";
import { MethodSection } from "./method/MethodSection";
import { ModelBar } from "./model/ModelBar";
import { ModelSection } from "./model/ModelSection";
import { Attempt, useLayout } from "./parts";
import { ResultSection } from "./result/ResultSection";
import { TodaySection } from "./result/TodaySection";
import { Views } from "./result/Views";
import { type ModelDraft, openQuestions } from "./state/draft";
import { pinned } from "./state/edits";
import { useModel } from "./state/useModel";
import { useSolving } from "./state/useSolving";
import { WhatIf } from "./whatIf/WhatIf";
import { WriteSection } from "./write/WriteSection";

interface PlannerProps {
  initial: ModelDraft;
  saved: readonly SavedModel[];
  onSavedChange: () => Promise<void>;
  onOpen: (model: SavedModel) => void;
  onFind: () => void;
  onFindAgain: (draft: ModelDraft) => void;
  onClose: () => void;
}

/** One model, from its ranges to its plan in the sheet. */
export function Planner({ initial, onFindAgain, ...bar }: PlannerProps): ReactElement {
  const layout = useLayout();
  const attempt = useContext(Attempt);
  const [draft, setDraft] = useState(initial);
  const loading = useModel(draft, setDraft);
  const loaded = openQuestions(draft, loading.value).length === 0 ? loading.value : undefined;
  const setOptions = (change: Options): void =>
    setDraft((now) => {
      // Unsetting a rule that the cells imply must not bring it back.
      const settled = "ship" in change || "receive" in change ? pinned(now, loaded) : now;
      return { ...settled, options: { ...settled.options, ...change } };
    });

  const solving = useSolving(loaded, draft.options);
  const outcome = loaded && solving.value;
  const setScenarios = (scenarios: ModelDraft["scenarios"]): void => {
    setDraft((now) => ({ ...now, scenarios }));
    const { saved } = draft;
    if (saved) attempt(() => saveScenarios(saved.id, scenarios));
  };

  return (
    <>
      <ModelBar draft={draft} loaded={loading.value} setDraft={setDraft} {...bar} />
      <ModelSection draft={draft} setDraft={setDraft} loading={loading} onFindAgain={() => onFindAgain(draft)} />
      {loaded && <ResultSection solving={solving} guessed={draft.found !== undefined} onChange={setOptions} />}
      {loaded && (
        <MethodSection options={withImplied(loaded.implied, draft.options)} loaded={loaded} onChange={setOptions} />
      )}
      <WhatIf draft={draft} loaded={loaded} onChange={setScenarios} />
      {outcome && <TodaySection outcome={outcome} />}
      {loaded && (
        <section className={layout.section} aria-label="Views" style={outcome ? undefined : { display: "none" }}>
          <Views outcome={outcome} />
        </section>
      )}
      <WriteSection draft={draft} outcome={outcome} />
    </>
  );
}
