import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { countOf, formatNumber, formatSigned } from "../../base/phrases";
import { shortNames } from "../../base/shortNames";
import type { LaneChange } from "../../model/laneChanges";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import { isCosted, type ShippingOutcome } from "../../model/outcome";
import { FigureTable } from "../FigureTable";
import { FindingText, Fold, Notice, Section } from "../parts";

const FIRST_ROWS = 6;
const MORE_ROWS = 100;
const LONGEST_NAME = 18;

interface LaneChangesProps {
  model: Pick<Model, "names">;
  options: Options;
  changes: readonly LaneChange[];
}

export function LaneChanges({ model: { names }, options, changes }: LaneChangesProps): ReactElement {
  const [count, setCount] = useState(FIRST_ROWS);
  const labels = useMemo(() => {
    // More names than are shown, since it takes many to tell which of their words they share.
    const labelsAt = (end: "from" | "to"): string[] =>
      shortNames(
        changes.slice(0, count + MORE_ROWS).map((change) => names[change[end]]),
        LONGEST_NAME,
      );
    return { from: labelsAt("from"), to: labelsAt("to") };
  }, [names, changes, count]);
  // One more row takes no more room than the link to it.
  const shown = changes.length === count + 1 ? changes : changes.slice(0, count);
  const rows = shown.map(({ from, to, before, after, saving }, row) => ({
    name: `${labels.from[row]} → ${labels.to[row]}`,
    title: `${names[from]} → ${names[to]}`,
    figures: [formatNumber(before), formatNumber(after), formatSigned(saving)],
  }));
  return (
    <>
      <FigureTable headings={["Lane", "Now", "Then", options.goal === "max" ? "Gain" : "Saving"]} rows={rows} />
      {shown.length < changes.length && (
        <Link onClick={() => setCount(count + MORE_ROWS)}>
          Show {countOf(Math.min(MORE_ROWS, changes.length - shown.length), "more lane")}
        </Link>
      )}
    </>
  );
}

const FIRST_BREACHES = 3;
const MOST_BREACHES = 200;

/** What changes from the plan that is in the sheet. */
export function TodaySection({ outcome }: { outcome: ShippingOutcome }): ReactElement | null {
  const { today, model, options } = outcome;
  if (!today) return null;
  if (!isCosted(today)) {
    return (
      <Section title="The sheet's plan cannot be costed">
        <FindingText finding={today} />
      </Section>
    );
  }
  const { changes = [], breaches } = today;
  if (changes.length === 0) return null;
  const lines = breaches.slice(0, MOST_BREACHES).map((breach, index) => <div key={index}>{breach}</div>);
  return (
    <Section title={`${countOf(changes.length, "lane")} ${changes.length === 1 ? "changes" : "change"}`}>
      {breaches.length > 0 && (
        <Notice intent="warning">
          <strong>In the sheet's plan</strong>
          {lines.slice(0, FIRST_BREACHES)}
          {lines.length > FIRST_BREACHES && (
            <Fold title={countOf(breaches.length - FIRST_BREACHES, "more broken limit")}>
              {lines.slice(FIRST_BREACHES)}
            </Fold>
          )}
        </Notice>
      )}
      <LaneChanges model={model} options={options} changes={changes} />
    </Section>
  );
}
