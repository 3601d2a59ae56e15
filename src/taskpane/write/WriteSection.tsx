import { Link } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import type { ModelDraft } from "../../app/drafts/draft";
import { prepareDraftReport, preparePlan } from "../../app/writing/prepare";
import { writePrepared } from "../../app/writing/steps";
import { methodName } from "../../model/methods";
import type { Outcome } from "../../model/outcome";
import { Hint } from "../parts";
import { WriteFooter } from "./WriteFooter";
import { useWriting, type WritableOutcome, WriteOptions, type Writing } from "./WriteOptions";
import { useWriteJob } from "./useWriteJob";

interface WriteSectionProps {
  draft: ModelDraft;
  /** Undefined while there is no plan to write. */
  outcome?: WritableOutcome;
}

function describeWrite({ status, method }: Outcome, { order, ownCells }: Writing): string {
  const kinds = { starting: methodName(method), optimal: "optimal", feasible: "unproven" };
  const places = { own: ownCells, cell: order.cell || "a cell that you choose", sheet: "a new sheet" };
  return `The ${kinds[status]} plan goes to ${places[order.where]}, as ${order.live ? "a live formula" : "values"}.`;
}

export function WriteSection({ draft, outcome }: WriteSectionProps): ReactElement {
  const writing = useWriting(draft, outcome);
  const choices = useRef<HTMLDivElement>(null);
  const job = useWriteJob(
    {
      plan: async (steps) => writePrepared(await preparePlan(draft, writing.order, steps.watch), steps),
      report: async (steps) => writePrepared(await prepareDraftReport(draft, steps.watch), steps),
    },
    draft.options,
    [writing.order, draft.ranges],
  );
  const isReady = outcome !== undefined;
  const buttons = [
    { name: "plan", label: "Write plan", isReady },
    { name: "report", label: "Write report", isReady },
  ] as const;
  return (
    <>
      <div ref={choices}>{outcome && <WriteOptions writing={writing} outcome={outcome} />}</div>
      <WriteFooter job={job} buttons={buttons}>
        {outcome && (
          <Hint>
            {describeWrite(outcome, writing)}{" "}
            <Link inline onClick={() => choices.current?.querySelector("select")?.focus()}>
              Change that
            </Link>
          </Hint>
        )}
      </WriteFooter>
    </>
  );
}
