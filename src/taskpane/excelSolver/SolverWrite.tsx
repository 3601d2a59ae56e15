// Writes a plan to Solver's changing cells, puts their old contents back, and writes the report.
import { type ReactElement, useEffect, useMemo } from "react";
import type { SolverHome } from "../../app/drafts/loadSolver";
import type { SolverOutcome } from "../../app/solverOutcome";
import { restore, writePlan, writeReport } from "../../app/writing/changingCells";
import { keptBySheet } from "../../app/writing/oldValues";
import { isOutdated, type SolverMessage } from "../../app/writing/solverMessages";
import type { ModelWords } from "../../excelSolver/words";
import { WriteFooter } from "../write/WriteFooter";
import { useWriteJob } from "../write/useWriteJob";

interface SolverWriteProps {
  home: SolverHome;
  /** The latest reading. Undefined if the model cannot be read. */
  words?: ModelWords;
  /** Undefined while there is no current plan to write. */
  outcome?: SolverOutcome;
  /** What the planner has chosen to try. */
  choices: unknown;
  /** Not every change raises an event, so the model is read again after a write has failed. */
  onFailure: () => void;
}

export function SolverWrite({ home, words, outcome, choices, onFailure }: SolverWriteProps): ReactElement {
  // It changes only within a write, whose end draws this again.
  const kept = keptBySheet.get(home.id);
  const job = useWriteJob<"plan" | "report" | "restore", SolverMessage>(
    {
      plan: async (steps) => outcome && writePlan(home, outcome, steps),
      report: async (steps) => outcome && writeReport(outcome, steps),
      restore: async (steps) => kept && restore(home, kept, words, steps),
    },
    choices,
  );
  const { value: message, error } = job.work;
  useEffect(() => (error === undefined ? undefined : onFailure()), [error, onFailure]);
  const isStale = useMemo(() => message?.about && isOutdated(message.about, words, outcome), [message, words, outcome]);
  const isReady = outcome !== undefined;
  const buttons = [
    { name: "plan", label: "Write plan", isReady } as const,
    ...(outcome?.solution ? [{ name: "report", label: "Write report", isReady } as const] : []),
    ...(kept ? [{ name: "restore", label: "Restore old values", isReady: true } as const] : []),
  ];
  return <WriteFooter job={job} buttons={buttons} isOutdated={isStale} />;
}
