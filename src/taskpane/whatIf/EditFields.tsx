import { Field, Input, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Model } from "../../model/model";
import { sitesFor } from "../../model/scenarios/applyScenario";
import type { Edit } from "../../model/scenarios/scenario";
import { Choice } from "../controls";
import { SitePicker } from "./SitePicker";
import { type EditForm, hasStep } from "./editForm";

const KINDS: readonly (readonly [Edit["kind"], string])[] = [
  ["close", "Close a site"],
  ["open", "Open a site"],
  ["supply", "Change supply"],
  ["demand", "Change demand"],
  ["throughput", "Change a hub's limit"],
  ["rate", "Change rates"],
  ["drop", "Drop lanes"],
];

const useStyles = makeStyles({
  step: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 0.9fr) minmax(0, 1.2fr)", gap: "6px" },
  size: { minWidth: 0 },
});

interface EditFieldsProps {
  model: Model;
  form: EditForm;
  onChange: (form: EditForm) => void;
}

export function EditFields({ model, form, onChange }: EditFieldsProps): ReactElement {
  const { kind } = form;
  const set = (change: Partial<EditForm>): void => onChange({ ...form, ...change });
  const lacking = useMemo(
    (): string[] => (["open", "throughput"] as const).filter((each) => sitesFor(model, each).length === 0),
    [model],
  );
  const first = { model, sites: form.sites, onChange: (sites: EditForm["sites"]) => set({ sites }) };
  return (
    <>
      <Choice
        label="Change"
        value={kind}
        choices={KINDS.filter(([each]) => each === kind || !lacking.includes(each))}
        onChange={(each) => set({ kind: each, sites: [], to: [] })}
      />
      {kind === "rate" || kind === "drop" ? (
        <>
          <SitePicker {...first} label="From" kind="from" none="Every site" />
          <SitePicker
            model={model}
            label="To"
            kind="to"
            none="Every site"
            sites={form.to}
            onChange={(to) => set({ to })}
          />
        </>
      ) : (
        <SitePicker {...first} label="Sites" kind={kind} none={hasStep(kind) ? "Every site" : "Choose…"} />
      )}
      {hasStep(kind) && <StepFields form={form} set={set} />}
    </>
  );
}

function StepFields({ form, set }: { form: EditForm; set: (change: Partial<EditForm>) => void }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.step}>
      <Choice
        label="Goes"
        value={form.direction}
        choices={[
          ["up", "Up"],
          ["down", "Down"],
        ]}
        onChange={(direction) => set({ direction })}
      />
      <Field label="By" size="small" style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
        <Input
          size="medium"
          type="number"
          step="any"
          className={styles.size}
          value={form.size}
          onChange={(_, { value }) => set({ size: value })}
        />
      </Field>
      <Choice
        label="In"
        value={form.unit}
        choices={[
          ["percent", "Percent"],
          ["amount", form.kind === "rate" ? "Money" : "Units"],
        ]}
        onChange={(unit) => set({ unit })}
      />
    </div>
  );
}
