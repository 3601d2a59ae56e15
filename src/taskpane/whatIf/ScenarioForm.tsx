import { Field, Input, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useEffect, useRef, useState } from "react";
import { shorten } from "../../base/phrases";
import { shortNames } from "../../base/shortNames";
import type { Model } from "../../model/model";
import { type SiteKind, sitesFor } from "../../model/scenarios/applyScenario";
import { describeScenario, type Edit, type Scenario, type SiteNames } from "../../model/scenarios/scenario";
import { BASE_NAME } from "../../report/scenarioSections";
import { FormButtons } from "../controls";
import { Notice, stacked, useLayout } from "../parts";
import { EditFields } from "./EditFields";
import { type EditForm, EMPTY_FORM, toEdit, toForm } from "./editForm";

const LONGEST_NAME = 60;
const LONGEST_SITE = 20;
const MOST_SITES_COMPARED = 200;

const useStyles = makeStyles({
  edit: {
    ...stacked("6px"),
    paddingLeft: "8px",
    borderLeft: `2px solid ${tokens.colorBrandStroke1}`,
  },
});

interface ScenarioFormProps {
  model: Model;
  /** Undefined for a new one. */
  initial?: Scenario;
  takenNames: readonly string[];
  onDone: (scenario: Scenario | null) => void;
}

export function ScenarioForm({ model, initial, takenNames, onDone }: ScenarioFormProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const element = useRef<HTMLFormElement>(null);
  // A name that only describes the edits goes on doing so.
  const [name, setName] = useState(initial && initial.name !== suggestedName(model, initial) ? initial.name : "");
  const [forms, setForms] = useState<readonly EditForm[]>(initial?.edits.map(toForm) ?? [EMPTY_FORM]);
  const [problem, setProblem] = useState<string>();
  useEffect(() => element.current?.querySelector("select")?.focus(), []);

  const attempts = forms.map(toEdit);
  const edits = attempts.filter((each) => typeof each !== "string");
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const lack = attempts.find((each) => typeof each === "string");
    const chosen = name.trim() || suggestedName(model, { edits });
    const isTaken = [BASE_NAME, ...takenNames].some((each) => each.toLowerCase() === chosen.toLowerCase());
    if (lack) setProblem(lack);
    else if (isTaken) setProblem(`There is a scenario named "${chosen}" already. Give this one another name.`);
    else onDone({ name: chosen, edits });
  };
  const change = (next: readonly EditForm[]): void => {
    setProblem(undefined);
    setForms(next);
  };

  return (
    <form ref={element} className={layout.stack} aria-label="Scenario" noValidate onSubmit={submit}>
      {forms.map((form, index) => (
        <div key={index} role="group" aria-label={`Change ${index + 1}`} className={styles.edit}>
          <EditFields
            model={model}
            form={form}
            onChange={(next) => change(forms.map((each, at) => (at === index ? next : each)))}
          />
          {forms.length > 1 && (
            <Link onClick={() => change(forms.filter((_, at) => at !== index))}>Remove this change</Link>
          )}
        </div>
      ))}
      <Link onClick={() => change([...forms, EMPTY_FORM])}>Add another change</Link>
      <Field label="Scenario name" size="small">
        <Input
          size="medium"
          value={name}
          maxLength={LONGEST_NAME}
          placeholder={suggestedName(model, { edits })}
          onChange={(_, { value }) => setName(value)}
        />
      </Field>
      {problem && <Notice intent="error">{problem}</Notice>}
      <FormButtons label="Try it" onCancel={() => onDone(null)} />
    </form>
  );
}

/** Describes the edits, with each site by what tells it from the others of its kind. */
function suggestedName(model: Model, { edits }: Pick<Scenario, "edits">): string {
  const labelsOf = (kind: SiteKind, chosen: SiteNames): string[] => {
    if (chosen.every((name) => name.length <= LONGEST_SITE)) return [...chosen];
    const others = sitesFor(model, kind)
      .slice(0, MOST_SITES_COMPARED)
      .map((site) => model.names[site]);
    return shortNames([...chosen, ...others], LONGEST_SITE).slice(0, chosen.length);
  };
  const brief = edits.map((edit): Edit =>
    "sites" in edit
      ? { ...edit, sites: labelsOf(edit.kind, edit.sites) }
      : { ...edit, from: labelsOf("from", edit.from), to: labelsOf("to", edit.to) },
  );
  return shorten(describeScenario({ edits: brief }), LONGEST_NAME);
}
