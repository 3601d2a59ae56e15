// Writes a plan to Solver's changing cells, puts their old contents back, and writes the report.
import { type ReactElement, useEffect, useMemo } from "react";
import { lanesOf, type SolverOutcome } from "../../app/solverOutcome";
import { readFormats } from "../../excel/modelCells";
import { valuesByArea } from "../../excelSolver/readBack";
import type { ModelWords } from "../../excelSolver/words";
import { formatAddress, overlapsAny } from "../../reading/cells/address";
import { hasShipments } from "../../report/outcome";
import { WriteFooter } from "../write/WriteFooter";
import { prepareReport } from "../write/prepare";
import { useWriteJob, writePrepared, type WriteSteps } from "../write/useWriteJob";
import { keptBySheet } from "./kept";
import type { SolverHome } from "./loadSolver";
import { restore, writePlan } from "./writeChanging";
import { isOutdated, type SolverMessage } from "./writeMessages";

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

async function writeReport(outcome: SolverOutcome, steps: WriteSteps): Promise<SolverMessage | undefined> {
  if (!hasShipments(outcome)) return undefined;
  const { words, values } = outcome;
  const { objective, variables, products } = words.model;
  const costs = products.flat().find((range) => !overlapsAny(range, variables.areas)) ?? objective?.address;
  const changing = variables.areas.map((area) => formatAddress(area));
  const head = {
    formats: await readFormats({ costs, quantities: variables.areas[0] }),
    ranges: [
      ...(objective ? [`Objective ${formatAddress(objective.address)}`] : []),
      `Changing cells ${changing.join(", ")}`,
    ],
  };
  const message = await writePrepared(await prepareReport(lanesOf(outcome), head, steps.watch), steps);
  return message && { ...message, about: { words, entries: valuesByArea(words.model, words.model.present), values } };
}
