import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { findOddSigns, findStandIns } from "../../app/advice";
import { TransportError } from "../../base/errors";
import { formatNumber, listNames } from "../../base/phrases";
import { explain } from "../../excel/office";
import { InfeasibleError } from "../../model/infeasible";
import type { Options } from "../../model/options";
import { terminalName } from "../../model/tags";
import { chargeRows, describeOpen, siteUses } from "../../report/designTables";
import { repairNote } from "../../report/planTable";
import { FindingText, Hint, Notice, Progress } from "../parts";
import type { PlanOutcome } from "../state/outcome";
import { hasDepots } from "../state/solving";
import type { Solving } from "../state/useSolving";
import { Answer } from "./Answer";
import { SearchStatus } from "./SearchStatus";

const useStyles = makeStyles({
  answer: {
    padding: "8px 12px",
    overflowWrap: "anywhere",
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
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
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    padding: "8px 12px",
    overflowWrap: "anywhere",
    ":empty": { display: "none" },
  },
});

interface ResultSectionProps {
  solving: Solving;
  /** Whether the model was found by a search. */
  guessed: boolean;
  onChange: (change: Options) => void;
}

export function ResultSection({ solving, guessed, onChange }: ResultSectionProps): ReactElement {
  const styles = useStyles();
  const { value: outcome, error } = solving;
  const infeasible = error instanceof TransportError && error.code === "infeasible";
  return (
    <>
      <section aria-label="Result" className={styles.answer}>
        {outcome && <Answer outcome={outcome} />}
        {solving.searching ? (
          <SearchStatus searching={solving.searching} onCancel={solving.cancel} />
        ) : (
          <Progress work={solving} label="Solving" />
        )}
      </section>
      <div className={styles.remarks}>
        {error !== undefined && (
          <Notice intent="error">
            {infeasible && <strong>No plan meets every limit</strong>}
            <div>{explain(error)}</div>
            {infeasible && guessed && <div>The model was found by a search. Check that it was read as you meant.</div>}
            {error instanceof InfeasibleError && error.partialHelps && (
              <Button size="small" onClick={() => onChange({ partial: true })}>
                Ship what can be shipped
              </Button>
            )}
          </Notice>
        )}
        {outcome && <Remarks outcome={outcome} onChange={onChange} />}
        {outcome?.solution.status === "feasible" && solving.status === "done" && (
          <Button onClick={solving.searchAgain}>Search again</Button>
        )}
      </div>
    </>
  );
}

function Remarks({ outcome, onChange }: { outcome: PlanOutcome; onChange: (change: Options) => void }): ReactElement {
  const { loaded, options, solution, optimum } = outcome;
  const { model } = loaded;
  const oddRates = useMemo(
    () => [...findOddSigns(loaded), ...findStandIns(loaded, solution, options)],
    [loaded, solution, options],
  );
  const short = model.destinations.flatMap((destination, index) =>
    solution.unmetDemand[index] > 0
      ? [`${terminalName(model, destination)} (${formatNumber(solution.unmetDemand[index])})`]
      : [],
  );
  return (
    <>
      {solution.totalCost !== optimum.totalCost && (
        <Button onClick={() => onChange({ improve: true })}>Take the optimum</Button>
      )}
      {(solution.sourceCost !== 0 || solution.penaltyCost !== 0) && (
        <Hint>
          Lanes {formatNumber(solution.laneCost)}, sources {formatNumber(solution.sourceCost)}, penalties{" "}
          {formatNumber(solution.penaltyCost)}.
        </Hint>
      )}
      {hasDepots(model, options, solution) && <div>{describeOpen(siteUses(model, solution))}</div>}
      {chargeRows(solution).map(([label, amount]) => (
        <Hint key={label}>
          {label} are {formatNumber(amount)} of the total.
        </Hint>
      ))}
      {short.length > 0 && (
        <Notice intent="warning">
          <div>Goes short: {listNames(short)}.</div>
        </Notice>
      )}
      {solution.repaired && <Hint>{repairNote(solution)}</Hint>}
      {oddRates.length > 0 && (
        <Notice intent="warning">
          {oddRates.map((finding) => (
            <FindingText key={finding.message} finding={finding} />
          ))}
        </Notice>
      )}
    </>
  );
}
