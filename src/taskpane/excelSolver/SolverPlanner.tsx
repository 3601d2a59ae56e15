import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { explain } from "../../excel/office";
import type { SolverChoice } from "../../excelSolver/choices";
import type { ModelWords } from "../../excelSolver/words";
import type { Options } from "../../model/options";
import { InputError } from "../../reading/findings";
import { TitleBar } from "../TitleBar";
import { FindingText, Notice, Progress, Section } from "../parts";
import type { Work } from "../state/useWork";
import { ChangingSection } from "./ChangingSection";
import { ConstraintsSection } from "./ConstraintsSection";
import { NetworkSection } from "./NetworkSection";
import { SolverResult } from "./SolverResult";
import { SolverWrite } from "./SolverWrite";
import type { SolverHome } from "./loadSolver";
import { useSheetName, useShowOnOpening } from "./useHomeSheet";
import { useSolverModel, useSolverOutcome } from "./useSolverModel";
import { useTrial } from "./useTrial";

interface SolverPlannerProps {
  home: SolverHome;
  first?: SolverChoice;
  onFind: () => void;
  /** Leaves Solver's model for the tables on its sheet. */
  onTables: (sheet: string) => void;
  onClose: () => void;
}

/** The model that Solver saved on a sheet, from its constraints to its changing cells. */
export function SolverPlanner({ home, first, onFind, onTables, onClose }: SolverPlannerProps): ReactElement {
  const loading = useSolverModel(home, first);
  const words = loading.value;
  const sheet = useSheetName(home, loading);
  useShowOnOpening(home, loading);
  const { trial, toggle, setTime, setEvenTotals } = useTrial(words);
  const [method, setMethod] = useState<Options>({ method: "optimal" });
  const { work: solving, progress } = useSolverOutcome(words, trial, method);

  // While another is being worked out, the last result may be of a model that is no longer there.
  const outcome = words && solving.value;
  const plan = outcome?.result.kind === "plan" ? outcome.result : undefined;
  const isCurrent = loading.status === "done" && solving.status === "done" && outcome?.words === words;
  const readTables = (
    <Button size="small" onClick={() => onTables(sheet)}>
      Read the tables instead
    </Button>
  );

  return (
    <>
      <TitleBar title={`Solver's model on ${sheet}`} menu={readTables} onFind={onFind} onClose={onClose} />
      <Section title="Result">
        <Progress work={loading} label="Reading the formulas" />
        {loading.error !== undefined && <LoadFailure loading={loading}>{readTables}</LoadFailure>}
        {words && (
          <SolverResult
            words={words}
            solving={solving}
            progress={progress}
            time={trial.time}
            onTime={setTime}
            onEvenTotals={setEvenTotals}
          />
        )}
      </Section>
      {words && <ConstraintsSection words={words} outcome={outcome} off={trial.off} onToggle={toggle} />}
      {outcome && <ChangingSection words={outcome.words} plan={plan} />}
      {outcome && plan?.network && (
        <NetworkSection
          words={outcome.words}
          plan={plan}
          network={plan.network}
          chosen={method}
          onChange={(change) => setMethod({ ...method, ...change })}
        />
      )}
      <SolverWrite
        home={home}
        words={words}
        outcome={isCurrent && plan ? outcome : undefined}
        onFailure={loading.retry}
      />
    </>
  );
}

/** Why the model cannot be read. The children are the way on. */
function LoadFailure({
  loading: { error, retry },
  children,
}: {
  loading: Work<ModelWords>;
  children: ReactNode;
}): ReactElement {
  return (
    <Notice intent="error">
      <strong>Solver's model cannot be solved</strong>
      {error instanceof InputError ? (
        <FindingText finding={error.problems[0]} />
      ) : (
        <div>
          {explain(error)}{" "}
          <Link inline onClick={retry}>
            Try again
          </Link>
        </div>
      )}
      <div>The tables can be read alone, without Solver's objective and constraints.</div>
      {children}
    </Notice>
  );
}
