import { Button, Link, makeStyles, Title2 } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { countOf } from "../../base/phrases";
import { explain } from "../../excel/office";
import { valueAt } from "../../excelSolver/formulas/linear";
import { doubtsOfValues } from "../../excelSolver/freeCells";
import type { SolverConflict, SolverPlan } from "../../excelSolver/run";
import { type ModelWords, plainly } from "../../excelSolver/words";
import { methodName } from "../../model/methods";
import type { SearchProgress } from "../../model/programme";
import type { Finding } from "../../reading/findings";
import { describeGap } from "../../report/designTables";
import { Choice, FindingText, Hint, Notice, Progress } from "../parts";
import type { Work } from "../state/useWork";
import { formatFigure } from "./figures";
import type { SolverOutcome } from "./useSolverModel";

const TIME_LIMITS = [
  [5, "5 seconds"],
  [30, "30 seconds"],
  [120, "2 minutes"],
  [600, "10 minutes"],
  [3600, "1 hour"],
] as const;

const useStyles = makeStyles({
  pair: { display: "flex", flexWrap: "wrap", columnGap: "24px" },
  now: { opacity: 0.75 },
});

interface SolverResultProps {
  words: ModelWords;
  solving: Work<SolverOutcome>;
  progress?: SearchProgress;
  time: number;
  onTime: (seconds: number) => void;
  onEvenTotals: (evenTotals: boolean) => void;
}

function describeProgress(progress: SearchProgress | undefined): string {
  if (!progress) return "Solving";
  const rounded = (total: number): string => formatFigure(plainly(total));
  const best = progress.best === null ? "no plan yet" : `best so far ${rounded(progress.best)}`;
  return `Searching: ${best}${progress.bound === null ? "" : `, bound ${rounded(progress.bound)}`}`;
}

export function SolverResult({
  words,
  solving,
  progress,
  time,
  onTime,
  onEvenTotals,
}: SolverResultProps): ReactElement {
  const { value: outcome, error } = solving;
  const result = outcome?.result;
  const ranOut = error instanceof TransportError && error.code === "too-large";
  const needsTime = ranOut || solving.status === "slow" || (result?.kind === "plan" && result.status === "feasible");
  return (
    <>
      <FindingText finding={{ message: `${words.goal()}.`, address: words.model.objective?.address }} />
      <Progress work={{ ...solving, share: progress && progress.seconds / time }} label={describeProgress(progress)} />
      {error !== undefined && (
        <Notice intent="error">
          <div>
            {explain(error)}{" "}
            <Link inline onClick={solving.retry}>
              Try again
            </Link>
          </div>
        </Notice>
      )}
      {outcome && result?.kind === "conflict" && (
        <ConflictNotice words={outcome.words} conflict={result} onEvenTotals={onEvenTotals} />
      )}
      {outcome && result?.kind === "plan" && <Totals outcome={outcome} plan={result} onEvenTotals={onEvenTotals} />}
      {needsTime && (
        <Choice
          label="Time limit"
          value={String(time)}
          choices={TIME_LIMITS.map(([seconds, text]) => [String(seconds), text])}
          onChange={(seconds) => onTime(Number(seconds))}
        />
      )}
    </>
  );
}

interface ConflictProps extends Pick<SolverResultProps, "words" | "onEvenTotals"> {
  conflict: SolverConflict;
}

function ConflictNotice({ words, conflict, onEvenTotals }: ConflictProps): ReactElement {
  const lines = useMemo(() => words.conflict(conflict, conflict.programme), [words, conflict]);
  return (
    <Notice intent="error">
      <strong>No plan meets every constraint</strong>
      <div>{words.conflictLead(conflict)}</div>
      {lines.map((finding) => (
        <FindingText key={finding.constraint} finding={finding} />
      ))}
      {conflict.unevenTotals && (
        <Button size="small" onClick={() => onEvenTotals(true)}>
          Ship what can be shipped
        </Button>
      )}
    </Notice>
  );
}

function describeStatus(plan: SolverPlan, off: number, inDoubt: boolean): string {
  const trial = off > 0 ? `, with ${countOf(off, "constraint")} switched off` : "";
  if (plan.status === "feasible") return `Time ran out. This plan is ${describeGap(plan)}${trial}.`;
  if (plan.status === "optimal") {
    if (inDoubt) return `The best for this reading, which is in doubt${trial}.`;
    return `${plan.shortfall ? "The best way to ship what can be shipped" : "Proven optimal"}${trial}.`;
  }
  const method = methodName(plan.network!.solution.method);
  if (plan.total === plan.bound) return `${method} reaches the proven optimum here${trial}.`;
  return `${method}'s starting plan. The optimum is ${formatFigure(plan.bound)}${trial}.`;
}

function describeChange(plan: SolverPlan, now: number, holdsNow: boolean): string {
  if (!holdsNow) return "The values now in the sheet do not meet the constraints.";
  const gain = plainly(cleanSum(plan.programme.goal === "max" ? [plan.total, -now] : [now, -plan.total]));
  if (Math.abs(gain) <= 1e-9 * Math.abs(now)) return "The sheet's plan is as good.";
  return `That is ${formatFigure(Math.abs(gain))} ${gain > 0 ? "better" : "worse"} than the sheet's plan.`;
}

interface TotalsProps extends Pick<SolverResultProps, "onEvenTotals"> {
  outcome: SolverOutcome;
  plan: SolverPlan;
}

function Totals({ outcome: { words, trial }, plan, onEvenTotals }: TotalsProps): ReactElement {
  const styles = useStyles();
  const { objective, present, doubts, notes } = words.model;
  const now = plainly(valueAt(objective?.amount ?? 0, present));
  const holdsNow = useMemo(() => words.holdsNow(trial), [words, trial]);
  const warnings: Finding[] = [...doubts, ...doubtsOfValues(words, plan.values)];
  const inDoubt = warnings.length > 0;
  return (
    <>
      {objective && (
        <div role="status">
          <div className={styles.pair}>
            <div>
              <Hint>{plan.status === "optimal" ? "Best" : "This plan"}</Hint>
              <Title2 block>{formatFigure(plan.total)}</Title2>
            </div>
            <div>
              <Hint>Now</Hint>
              <Title2 block className={styles.now}>
                {formatFigure(now)}
              </Title2>
            </div>
          </div>
          {describeStatus(plan, trial.off?.length ?? 0, inDoubt)} {describeChange(plan, now, holdsNow)}
        </div>
      )}
      {plan.shortfall && (
        <Notice intent="warning">
          <div>
            {plan.shortfall} This plan ships all that can be shipped.{" "}
            <Link inline onClick={() => onEvenTotals(false)}>
              Keep to the constraints
            </Link>
          </div>
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice intent="warning">
          {warnings.map((finding) => (
            <FindingText key={finding.message} finding={finding} />
          ))}
        </Notice>
      )}
      {notes.map(({ message }) => (
        <Hint key={message}>{message}</Hint>
      ))}
    </>
  );
}
