import { Button, makeStyles } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import type { Model } from "../../model/model";
import { type SiteKind, sitesFor } from "../../model/scenarios/applyScenario";
import type { SiteNames } from "../../model/scenarios/scenario";
import { Choice } from "../controls";

const useStyles = makeStyles({
  chosen: { display: "flex", flexWrap: "wrap", gap: "4px", ":empty": { display: "none" } },
  site: { textAlign: "left" },
});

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
export function SitePicker({ label, model, kind, none, sites, onChange }: SitePickerProps): ReactElement {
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
