// What TP.CHECK says: whether the inputs are sound, and how the planner's own plan stands.
import { TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";
import { auditPlan } from "../engines/audit";
import type { Options } from "../model/options";
import type { Outcome } from "../model/outcome";
import { describeAudit, describeInputs, summarise } from "../report/audit";
import { describeGap, messagesOf, problemsOf } from "../report/status";
import type { Run } from "../worker/tasks";
import { solveTables } from "./solve";
import { doubtsOf, type LoadedTables, optionsFor } from "./tables";

/** Throws again what is no fault of the inputs. */
export function describeFailure(error: unknown): string[] {
  if (!(error instanceof TransportError)) throw error;
  return error.code === "infeasible" ? [`No plan is feasible. ${error.message}`] : problemsOf(error);
}

export async function checkTables(tables: LoadedTables, given: Options, run: Run): Promise<string[]> {
  const { model, plan, planByProduct, notes } = tables;
  const options = optionsFor(tables, given);
  // The plan is audited by itself, since a model with no feasible plan still has one to check.
  const audit = plan && auditPlan(model, options, plan, planByProduct);
  const about = [...(audit ? [] : describeInputs(summarise(model), options)), ...messagesOf(notes)];
  const doubts = messagesOf(doubtsOf(tables, given));
  try {
    const best = await solveTables({ ...tables, plan: undefined }, { ...given, method: "optimal" }, run);
    const isProven = best.status === "optimal";
    const verdict = audit ? describeAudit(audit, isProven ? best.total : null, options) : [describeSoundness(best)];
    const lines = [...verdict, ...about, ...doubts, ...messagesOf(best.advice)];
    if (isProven) return lines;
    return [...lines, `The best plan found has a total of ${formatNumber(best.total)}, and is ${describeGap(best)}.`];
  } catch (error) {
    const problems = describeFailure(error);
    return [...(audit ? describeAudit(audit, null, options) : []), ...problems, ...doubts, ...about];
  }
}

function describeSoundness({ doubts }: Outcome): string {
  return doubts.length > 0
    ? "A plan exists, but not all of the inputs are used."
    : "The inputs are sound, and a plan exists.";
}
