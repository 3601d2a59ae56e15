import { makeStyles } from "@fluentui/react-components";
import { DeleteRegular, EditRegular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { countOf } from "../../base/phrases";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import type { ScenarioComparison } from "../../model/scenarios/comparison";
import { describeScenario, type Scenario } from "../../model/scenarios/scenario";
import { describeSites, remarksOn } from "../../report/scenarioSections";
import { IconButton } from "../controls";
import { Fold, Hint, Notice, useLayout } from "../parts";
import { LaneChanges } from "../result/LaneChanges";

const useStyles = makeStyles({ card: { display: "flex", flexDirection: "column", gap: "2px" } });

interface ScenarioCardProps {
  scenario: Scenario;
  /** Undefined until the first is done. */
  solved?: { readonly model: Model; readonly comparison: ScenarioComparison };
  options: Options;
  onEdit: () => void;
  onDelete: () => void;
}

export function ScenarioCard({ scenario, solved, options, onEdit, onDelete }: ScenarioCardProps): ReactElement {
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
