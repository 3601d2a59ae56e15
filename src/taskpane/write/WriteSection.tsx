import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import { explain } from "../../excel/office";
import { methodName } from "../../model/methods";
import { Hint, Notice, Progress, useLayout } from "../parts";
import type { ModelDraft } from "../state/draft";
import type { PlanOutcome } from "../state/outcome";
import { OverwriteQuestion } from "./OverwriteQuestion";
import { useWriting, WriteOptions, type Writing } from "./WriteOptions";
import { useWriteJob } from "./useWriteJob";

interface WriteSectionProps {
  draft: ModelDraft;
  /** Undefined while there is no plan to write. */
  outcome?: PlanOutcome;
}

function describeWrite({ solution: { status, method } }: PlanOutcome, { order, ownCells }: Writing): string {
  const kinds = { starting: methodName(method), optimal: "optimal", feasible: "unproven" };
  const places = { own: ownCells, cell: order.cell || "a cell that you choose", sheet: "a new sheet" };
  return `The ${kinds[status]} plan goes to ${places[order.where]}, as ${order.live ? "a live formula" : "values"}.`;
}

export function WriteSection({ draft, outcome }: WriteSectionProps): ReactElement {
  const layout = useLayout();
  const writing = useWriting(draft, outcome);
  const choices = useRef<HTMLDivElement>(null);
  const { work, isBusy, isChanging, isCurrent, asked, start, decline } = useWriteJob(draft, writing.order);
  const isOff = !outcome || isBusy;

  return (
    <>
      <div ref={choices}>{outcome && <WriteOptions writing={writing} outcome={outcome} />}</div>
      <div className={layout.footer}>
        {isCurrent && work.error !== undefined && <Notice intent="error">{explain(work.error)}</Notice>}
        {isCurrent && work.value && <Notice intent="success">{work.value}</Notice>}
        {isChanging && work.status === "slow" ? (
          <div role="status">Writing…</div>
        ) : (
          <Progress work={work} label="Preparing" />
        )}
        {asked && (
          <OverwriteQuestion {...asked} onAnswer={(replace) => (replace ? start(writing.order, asked) : decline())} />
        )}
        <div className={layout.row} style={asked ? { display: "none" } : undefined}>
          <Button
            appearance="primary"
            className={layout.grow}
            disabledFocusable={isOff}
            onClick={() => start(writing.order)}
          >
            Write plan
          </Button>
          <Button className={layout.grow} disabledFocusable={isOff} onClick={() => start({ what: "report" })}>
            Write report
          </Button>
        </div>
        {outcome && !asked && (
          <Hint>
            {describeWrite(outcome, writing)}{" "}
            <Link inline onClick={() => choices.current?.querySelector("select")?.focus()}>
              Change that
            </Link>
          </Hint>
        )}
      </div>
    </>
  );
}
