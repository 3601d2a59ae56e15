import type { ReactElement } from "react";
import { countOf } from "../../base/phrases";
import { isCosted, type ShippingOutcome } from "../../report/outcome";
import { FindingText, Fold, Notice, Section } from "../parts";
import { LaneChanges } from "./LaneChanges";

const FIRST_BREACHES = 3;
const MOST_BREACHES = 200;

/** What changes from the plan that is in the sheet. */
export function TodaySection({
  outcome: { today, model, options },
}: {
  outcome: ShippingOutcome;
}): ReactElement | null {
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
