import { Button, Field, Input, makeStyles } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import type { Model } from "../../model/model";
import { type SiteKind, sitesFor } from "../../model/scenarios/applyScenario";
import type { Edit, SiteNames } from "../../model/scenarios/scenario";
import { Choice } from "../controls";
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
  chosen: { display: "flex", flexWrap: "wrap", gap: "4px", ":empty": { display: "none" } },
  site: { textAlign: "left" },
});

interface EditFieldsProps {
  model: Model;
  form: EditForm;
  onChange: (form: EditForm) => void;
}

export function EditFields({ model, form, onChange }: EditFieldsProps): ReactElement {
  const styles = useStyles();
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
      {hasStep(kind) && (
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
              ["amount", kind === "rate" ? "Money" : "Units"],
            ]}
            onChange={(unit) => set({ unit })}
          />
        </div>
      )}
    </>
  );
}

interface SitePickerProps {
  label: string;
  model: Model;
  kind: SiteKind;
  /** What choosing none stands for. */
  none: string;
  sites: SiteNames;
  onChange: (sites: SiteNames) => void;
}

/** One site, some, or all. */
function SitePicker({ label, model, kind, none, sites, onChange }: SitePickerProps): ReactElement {
  const styles = useStyles();
  const names = useMemo(() => [...new Set(sitesFor(model, kind).map((site) => model.names[site]))], [model, kind]);
  const others = names.filter((name) => !sites.includes(name));
  return (
    <>
      <Choice
        label={label}
        value=""
        choices={[["", sites.length > 0 ? "Add another…" : none], ...others.map((name) => [name, name] as const)]}
        onChange={(name) => name !== "" && onChange([...sites, name])}
      />
      <div className={styles.chosen}>
        {sites.map((name) => (
          <Button
            key={name}
            size="small"
            className={styles.site}
            icon={<DismissRegular />}
            iconPosition="after"
            aria-label={`Remove ${name}`}
            onClick={() => onChange(sites.filter((each) => each !== name))}
          >
            {name}
          </Button>
        ))}
      </div>
    </>
  );
}
