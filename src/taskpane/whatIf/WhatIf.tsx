import { Button, makeStyles } from "@fluentui/react-components";
import { AddRegular, DeleteRegular, EditRegular } from "@fluentui/react-icons";
import { type ReactElement, useContext, useMemo, useRef, useState } from "react";
import type { LoadedModel, ModelDraft } from "../../app/drafts/draft";
import { solveScenarios } from "../../app/reasons";
import { optionsFor } from "../../app/tables";
import { prepareScenarios } from "../../app/writing/prepare";
import { countOf } from "../../base/phrases";
import { explain } from "../../excel/office";
import { describeLacks, writeOutput } from "../../excel/write";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import type { ScenarioComparison } from "../../model/scenarios/comparison";
import { describeScenario, type Scenario } from "../../model/scenarios/scenario";
import { describeSites, remarksOn } from "../../report/scenarioSections";
import { forPane } from "../../worker/webWorkers";
import { IconButton } from "../controls";
import { Attempt, Drawer, Fold, Hint, Notice, Progress, stacked, useLayout } from "../parts";
import { LaneChanges } from "../result/LaneChanges";
import { type Job, useWork } from "../state/useWork";
import { ComparisonTable } from "./ComparisonTable";
import { ScenarioForm } from "./ScenarioForm";

interface WhatIfProps {
  draft: ModelDraft;
  /** Undefined while there is no model to try things on. */
  loaded?: LoadedModel;
  onChange: (scenarios: readonly Scenario[]) => void;
}

/** Scenarios are solved only while this is open. It stays so over a spell with no model. */
export function WhatIf({ draft, loaded, onChange }: WhatIfProps): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  const count = draft.scenarios.length;
  if (!loaded) return null;
  const summary = count > 0 ? countOf(count, "scenario") : "a site closes, or rates rise";
  return (
    <Drawer title="What if" summary={summary} isOpen={isOpen} onToggle={setOpen}>
      <Scenarios draft={draft} loaded={loaded} onChange={onChange} />
    </Drawer>
  );
}

function Scenarios({ draft, loaded, onChange }: Required<WhatIfProps>): ReactElement {
  const { scenarios, options: chosen } = draft;
  /** The place of the scenario in the form. One past the last is a new one. */
  const [editing, setEditing] = useState(scenarios.length === 0 ? 0 : null);
  const addButton = useRef<HTMLButtonElement>(null);
  const work = useWork(
    useMemo((): Job<{ model: Model; comparison: ScenarioComparison }> | null => {
      if (scenarios.length === 0) return null;
      return async ({ signal, onProgress }) => ({
        model: loaded.model,
        comparison: await solveScenarios(loaded, chosen, scenarios, forPane.watchedBy({ signal }), onProgress),
      });
    }, [loaded, chosen, scenarios]),
  );
  const options = optionsFor(loaded, chosen);
  const finish = (place: number, scenario: Scenario | null): void => {
    if (scenario) onChange([...scenarios.slice(0, place), scenario, ...scenarios.slice(place + 1)]);
    setEditing(null);
    // The form is gone, and the keyboard needs somewhere to go on from.
    setTimeout(() => addButton.current?.focus({ preventScroll: true }));
  };

  if (editing !== null) {
    const takenNames = scenarios.filter((_, index) => index !== editing).map(({ name }) => name);
    const onDone = (scenario: Scenario | null): void => finish(editing, scenario);
    return <ScenarioForm model={loaded.model} initial={scenarios[editing]} takenNames={takenNames} onDone={onDone} />;
  }
  return (
    <>
      {work.value && <ComparisonTable comparison={work.value.comparison} options={options} />}
      <Progress work={work} label="Solving the scenarios" />
      {work.error !== undefined && <Notice intent="error">{explain(work.error)}</Notice>}
      {scenarios.map((scenario, index) => (
        <ScenarioCard
          key={scenario.name}
          scenario={scenario}
          solved={work.value}
          options={options}
          onEdit={() => setEditing(index)}
          onDelete={() => onChange(scenarios.filter((each) => each !== scenario))}
        />
      ))}
      <Button ref={addButton} icon={<AddRegular />} onClick={() => setEditing(scenarios.length)}>
        Add a scenario
      </Button>
      {scenarios.length > 0 && <WriteScenarios draft={draft} />}
      <Hint>
        Your cells stay as they are.{" "}
        {draft.saved ? `Scenarios are kept with ${draft.saved.name}.` : "Save the model to keep its scenarios."}
      </Hint>
    </>
  );
}

function WriteScenarios({ draft }: { draft: ModelDraft }): ReactElement {
  const attempt = useContext(Attempt);
  const [isBusy, setBusy] = useState(false);
  const [written, setWritten] = useState<{ readonly message: string; readonly of: ModelDraft["scenarios"] }>();
  const write = async (): Promise<void> => {
    setBusy(true);
    const place = await prepareScenarios(draft)
      .then(({ output, target }) => writeOutput(output, target))
      .finally(() => setBusy(false));
    setWritten({ message: `Written to the sheet ${place.sheet}.${describeLacks(place)}`, of: draft.scenarios });
  };
  return (
    <>
      <Button disabledFocusable={isBusy} onClick={() => attempt(write)}>
        {isBusy ? "Writing…" : "Write scenarios"}
      </Button>
      {written?.of === draft.scenarios && <Notice intent="success">{written.message}</Notice>}
    </>
  );
}

const useStyles = makeStyles({ card: stacked("2px") });

interface ScenarioCardProps {
  scenario: Scenario;
  /** Undefined until the first is done. */
  solved?: { readonly model: Model; readonly comparison: ScenarioComparison };
  options: Options;
  onEdit: () => void;
  onDelete: () => void;
}

function ScenarioCard({ scenario, solved, options, onEdit, onDelete }: ScenarioCardProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { name } = scenario;
  const description = describeScenario(scenario);
  const compared = solved?.comparison.scenarios.find((each) => each.scenario === scenario);
  const remarks = solved && compared ? remarksOn(compared, solved.comparison.base) : [];
  const figures = compared?.figures;
  return (
    <div role="group" aria-label={name} className={styles.card}>
      <div className={layout.row}>
        <strong className={layout.grow}>{name}</strong>
        <IconButton icon={<EditRegular />} label={`Edit ${name}`} onClick={onEdit} />
        <IconButton icon={<DeleteRegular />} label={`Delete ${name}`} onClick={onDelete} />
      </div>
      {description !== name && <Hint>{description}.</Hint>}
      {solved && figures && <Hint>{describeSites(solved.model.names, figures, solved.comparison.base).join(" ")}</Hint>}
      {remarks.length > 0 && <Notice intent="warning">{remarks.join(" ")}</Notice>}
      {solved && figures && figures.changes.length > 0 && (
        <Fold title={countOf(figures.changes.length, "changed lane")}>
          <LaneChanges model={solved.model} options={options} changes={figures.changes} />
        </Fold>
      )}
    </div>
  );
}
