import { Button, Link, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { hasDepots } from "../../app/reasons";
import { ConflictError } from "../../app/solverModel";
import { TransportError } from "../../base/errors";
import { formatAmount, formatNumber, listNames } from "../../base/phrases";
import type { Options } from "../../model/options";
import { hasShipments, type ShippingOutcome } from "../../model/outcome";
import { InfeasibleError } from "../../model/solution";
import { terminalName } from "../../model/tags";
import { chargeRows, describeOpen, siteUses } from "../../report/depots";
import { formatBound, repairNote, shortfallNote } from "../../report/status";
import { Findings, FindingText, Hint, Notice, Progress, Retry, RULE, stacked, useLayout } from "../parts";
import type { Searching, Solving } from "../state/useSolving";
import { Answer } from "./Answer";

const useStyles = makeStyles({
  answer: {
    padding: "8px 12px",
    overflowWrap: "anywhere",
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: RULE,
    ":empty": { display: "none" },
    // The total stays in view while the method changes, where the pane has the height for it.
    "@media (min-height: 420px)": {
      position: "sticky",
      top: 0,
      zIndex: 1,
      boxShadow: `0 1px ${tokens.colorNeutralStroke2}`,
    },
  },
  remarks: {
    ...stacked("8px"),
    padding: "8px 12px",
    overflowWrap: "anywhere",
    ":empty": { display: "none" },
  },
});

interface ResultSectionProps {
  solving: Solving;
  /** Whether the model was found by a search. */
  wasFound?: boolean;
  onChange: (change: Options) => void;
  /** Allows, or forbids again, a plan that ships only what can be shipped. */
  onShipPart: (isAllowed: boolean) => void;
}

/** The result of any model: its total, or why it has none, and all that must be said beside it. */
export function ResultSection(props: ResultSectionProps): ReactElement {
  const { solving, onChange, onShipPart } = props;
  const { value: outcome, error, searching } = solving;
  const styles = useStyles();
  return (
    <>
      <section aria-label="Result" className={styles.answer}>
        {outcome && <Answer outcome={outcome} />}
        {searching ? (
          <SearchStatus searching={searching} onCancel={solving.cancel} />
        ) : (
          <Progress work={solving} label="Solving" />
        )}
      </section>
      <div className={styles.remarks}>
        {error !== undefined && <Failure {...props} />}
        {outcome?.status === "starting" && outcome.total !== outcome.bound && (
          <Button onClick={() => onChange({ improve: true })}>Take the optimum</Button>
        )}
        {outcome?.shortfall && (
          <Notice intent="warning">
            <div>
              {shortfallNote(outcome.shortfall)}{" "}
              <Link inline onClick={() => onShipPart(false)}>
                Keep to the constraints
              </Link>
            </div>
          </Notice>
        )}
        {outcome && hasShipments(outcome) && <ShippingRemarks outcome={outcome} />}
        {outcome && <Findings intent="warning" findings={[...outcome.doubts, ...outcome.advice]} />}
        {outcome?.status === "feasible" && solving.status === "done" && (
          <Button onClick={solving.searchAgain}>Search again</Button>
        )}
      </div>
    </>
  );
}

function SearchStatus({ searching, onCancel }: { searching: Searching; onCancel: () => void }): ReactElement {
  const { best, bound, plan, stop } = searching;
  const layout = useLayout();
  return (
    <div className={layout.row}>
      <div className={layout.grow}>
        <Hint>
          {best === null ? "No plan yet." : `Best so far ${formatAmount(best)}.`}
          {bound !== null && ` None can beat ${formatBound(bound, best ?? 1)}.`}
        </Hint>
        <ProgressBar aria-label="Searching" />
      </div>
      <Button size="small" onClick={plan ? stop : onCancel}>
        {plan ? "Stop" : "Cancel"}
      </Button>
    </div>
  );
}

function Failure({ solving, wasFound, onShipPart }: ResultSectionProps): ReactElement {
  const { error } = solving;
  if (!(error instanceof TransportError) || error.code !== "infeasible")
    return (
      <Notice intent="error">
        <Retry work={solving} />
      </Notice>
    );
  const conflict = error instanceof ConflictError ? error : undefined;
  const mayShipPart = conflict?.evenTotalsHelp ?? (error instanceof InfeasibleError && error.partialHelps);
  return (
    <Notice intent="error">
      <strong>No plan meets every {conflict ? "constraint" : "limit"}</strong>
      <div>{conflict?.lead ?? error.message}</div>
      {conflict?.constraints.map((finding, place) => (
        <FindingText key={place} finding={finding} />
      ))}
      {wasFound && <div>The model was found by a search. Check that it was read as you meant.</div>}
      {mayShipPart && (
        <Button size="small" onClick={() => onShipPart(true)}>
          Ship what can be shipped
        </Button>
      )}
    </Notice>
  );
}

function ShippingRemarks({ outcome }: { outcome: ShippingOutcome }): ReactElement {
  const { model, solution } = outcome;
  const short = model.destinations.flatMap((destination, index) =>
    solution.unmetDemand[index] > 0
      ? [`${terminalName(model, destination)} (${formatNumber(solution.unmetDemand[index])})`]
      : [],
  );
  // Solver's ceilings are constraints, and a site that stays below one is not short.
  const asksForDemand = !("words" in outcome) || outcome.shortfall !== undefined;
  return (
    <>
      {(solution.sourceCost !== 0 || solution.penaltyCost !== 0) && (
        <Hint>
          Lanes {formatNumber(solution.laneCost)}, sources {formatNumber(solution.sourceCost)}, penalties{" "}
          {formatNumber(solution.penaltyCost)}.
        </Hint>
      )}
      {hasDepots(outcome) && <div>{describeOpen(siteUses(model, solution))}</div>}
      {chargeRows(solution).map(([label, amount]) => (
        <Hint key={label}>
          {label} are {formatNumber(amount)} of the total.
        </Hint>
      ))}
      {short.length > 0 && asksForDemand && (
        <Notice intent="warning">
          <div>Goes short: {listNames(short)}.</div>
        </Notice>
      )}
      {solution.repaired && <Hint>{repairNote(solution)}</Hint>}
    </>
  );
}
