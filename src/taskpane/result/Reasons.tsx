import { makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { hasDepots, weighDepots } from "../../app/reasons";
import { findPrices } from "../../app/solve";
import { shortNames } from "../../base/shortNames";
import type { DepotReasons } from "../../engines/networkDesign/variants";
import type { Sensitivity } from "../../engines/sensitivity/sensitivity";
import type { ShippingOutcome } from "../../model/outcome";
import { describeCounts, describeDepots } from "../../report/depots";
import { describeInsights } from "../../report/sensitivity";
import type { Run } from "../../worker/tasks";
import { Hint } from "../parts";
import { TaskView } from "./TaskView";

const LONGEST_NAME = 24;

const useStyles = makeStyles({ list: { margin: 0, paddingLeft: "18px", "& li + li": { marginTop: "6px" } } });

interface SentencesProps {
  label: string;
  sentences: readonly string[];
  isTitled?: boolean;
}

function Sentences({ label, sentences, isTitled = true }: SentencesProps): ReactElement {
  const styles = useStyles();
  if (sentences.length === 0) return <></>;
  return (
    <>
      {isTitled && <strong>{label}</strong>}
      <ul className={styles.list} aria-label={label}>
        {sentences.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
    </>
  );
}

function pricePlan({ model, options, solution }: ShippingOutcome, run: Run): Promise<Sensitivity> {
  return findPrices(model, options, run, solution);
}

export function Reasons({ outcome }: { outcome: ShippingOutcome }): ReactElement {
  const { model, options, solution } = outcome;
  const labels = useMemo(() => {
    const short = shortNames(model.names, LONGEST_NAME);
    return new Map(model.names.map((name, site) => [name, short[site]]));
  }, [model]);
  const labelOf = (name: string): string => labels.get(name) ?? name;
  const labelled = (reasons: DepotReasons): DepotReasons => ({
    ...reasons,
    sites: reasons.sites.map((site) => ({ ...site, name: labelOf(site.name) })),
  });
  return (
    <>
      {hasDepots(outcome) && (
        <TaskView task={weighDepots} outcome={outcome} label="Trying other depots">
          {(reasons) => (
            <>
              <Sentences label="Each depot" sentences={describeDepots(labelled(reasons), options)} />
              <Sentences label="Each number of depots" sentences={describeCounts(reasons)} />
            </>
          )}
        </TaskView>
      )}
      <TaskView task={pricePlan} outcome={outcome} label="Pricing the limits">
        {(report) => (
          <>
            <Sentences
              label="Prices"
              isTitled={report.choicesHeld ?? false}
              sentences={describeInsights(report, options, labelOf)}
            />
            <Hint>
              {solution.status === "starting" ? "These figures are for the optimum, not for the plan shown. " : ""}The
              report has the figures for every site.
            </Hint>
          </>
        )}
      </TaskView>
    </>
  );
}
