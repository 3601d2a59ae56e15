import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { findTablesOf, type SolverHome } from "../../app/drafts/loadSolver";
import { solveSolverModel } from "../../app/solverModel";
import { lanesOf, onlyOptimumFor } from "../../app/solverOutcome";
import { TransportError } from "../../base/errors";
import type { SolverChoice } from "../../excelSolver/choices";
import { optionOf, type Options } from "../../model/options";
import { hasShipments } from "../../model/outcome";
import { InputError } from "../../reading/findings";
import type { Run } from "../../worker/tasks";
import { TitleBar } from "../TitleBar";
import { Choice } from "../controls";
import { MethodSection } from "../method/MethodSection";
import { FindingText, Hint, Notice, Progress, Retry, Section } from "../parts";
import { ResultSection } from "../result/ResultSection";
import { Views } from "../result/Views";
import { type Solving, useSolving } from "../state/useSolving";
import type { PaneOpening } from "../useOpening";
import { ChangingSection } from "./ChangingSection";
import { ConstraintsSection } from "./ConstraintsSection";
import { SolverWrite } from "./SolverWrite";
import { useSheetName, useShowOnOpening, useSolverModel, useTrial } from "./useSolverModel";

const TIME_LIMITS = [
  ["5", "5 seconds"],
  ["30", "30 seconds"],
  ["120", "2 minutes"],
  ["600", "10 minutes"],
  ["3600", "1 hour"],
] as const;

interface SolverPlannerProps {
  home: SolverHome;
  first?: SolverChoice;
  opening: PaneOpening;
}

/** The model that Solver saved on a sheet, from its constraints to its changing cells. */
export function SolverPlanner({ home, first, opening }: SolverPlannerProps): ReactElement {
  const loading = useSolverModel(home, first);
  const { value: words, error } = loading;
  const sheet = useSheetName(home, loading);
  useShowOnOpening(home, loading);
  const { trial, toggle, setEvenTotals } = useTrial(words);
  const [options, setOptions] = useState<Options>({ method: "optimal" });
  const change = (changed: Options): void => setOptions((now) => ({ ...now, ...changed }));
  const tables = useMemo(() => words && findTablesOf(words), [words]);
  const solving = useSolving(
    useMemo(() => {
      if (!words) return null;
      return (run: Run) => solveSolverModel(words, options, run, { ...trial, tables, withOptimum: true });
    }, [words, options, trial, tables]),
  );
  // While another is being worked out, the last result may be of a model that is no longer there.
  const outcome = words && solving.value;
  const isCurrent = loading.status === "done" && solving.status === "done" && outcome?.words === words;
  const lanes = useMemo(() => (outcome && hasShipments(outcome) ? lanesOf(outcome) : undefined), [outcome]);
  const readTables = (
    <Button size="small" onClick={() => opening.findTables(sheet)}>
      Read the tables instead
    </Button>
  );
  return (
    <>
      <TitleBar title={`Solver's model on ${sheet}`} menu={readTables} opening={opening} />
      <Section title="Objective">
        <Progress work={loading} label="Reading the formulas" />
        {error !== undefined && (
          <Notice intent="error">
            <strong>Solver's model cannot be solved</strong>
            {error instanceof InputError ? <FindingText finding={error.problems[0]} /> : <Retry work={loading} />}
            <div>The tables can be read alone, without Solver's objective and constraints.</div>
            {readTables}
          </Notice>
        )}
        {words && <FindingText finding={{ message: `${words.goal()}.`, address: words.model.objective?.address }} />}
        {words?.model.notes.map(({ message }) => (
          <Hint key={message}>{message}</Hint>
        ))}
        {needsTime(solving) && (
          <Choice
            label="Time limit"
            value={String(optionOf(options, "time"))}
            choices={TIME_LIMITS}
            onChange={(seconds) => change({ time: Number(seconds) })}
          />
        )}
      </Section>
      {words && <ResultSection solving={solving} onChange={change} onShipPart={setEvenTotals} />}
      {lanes && <MethodSection options={options} beyond={onlyOptimumFor(lanes)} hasRules={false} onChange={change} />}
      {words && <ConstraintsSection words={words} outcome={outcome} off={trial.off} onToggle={toggle} />}
      {words && <ChangingSection words={outcome?.words ?? words} plan={outcome} />}
      <Views outcome={lanes}>
        {outcome?.programme.offset !== 0 && (
          <Hint>The totals here are those of the lanes. The objective adds a constant to them.</Hint>
        )}
      </Views>
      <SolverWrite
        home={home}
        words={words}
        outcome={isCurrent ? outcome : undefined}
        choices={[trial, options]}
        onFailure={loading.retry}
      />
    </>
  );
}

/** Whether the search is slow, or ran out of time. */
function needsTime({ status, value, error }: Solving): boolean {
  const foundNothing = error instanceof TransportError && error.code === "too-large";
  return foundNothing || status === "slow" || value?.status === "feasible";
}
