// The plan that is in the sheet now, beside the one that was worked out.
import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { countOf, formatMoney } from "../../base/phrases";
import { auditAnyPlan } from "../../engines/audit";
import type { Audit } from "../../model/check/ownPlans";
import { findLaneChanges, type LaneChange, loadsOfPlan, loadsOfQuantities } from "../../model/laneChanges";
import { goalSign, type Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import type { Finding } from "../../reading/findings";
import type { LoadedModel } from "./draft";

/** Totals that differ by less than this share are the same. */
const NOISE = 1e-7;

export interface Today extends Audit {
  /** Negative where the new plan is the worse. */
  readonly saving: number;
  readonly changes: readonly LaneChange[];
}

/** A finding says why the sheet's plan cannot be costed. Null where the sheet has none. */
export function compareWithToday(
  { model, ownPlan }: Pick<LoadedModel, "model" | "ownPlan">,
  options: Options,
  solution: Solution,
): Today | Finding | null {
  if (!(ownPlan instanceof Float64Array)) return ownPlan;
  try {
    const audit = auditAnyPlan(model, options, ownPlan);
    const saving = goalSign(options) * cleanSum([audit.totalCost, -solution.totalCost]);
    const old = { model, loads: loadsOfQuantities(ownPlan) };
    const changes = findLaneChanges(old, { model, loads: loadsOfPlan(solution) }, options);
    return { ...audit, saving: Math.abs(saving) <= NOISE * Math.abs(audit.totalCost) ? 0 : saving, changes };
  } catch (error) {
    if (error instanceof TransportError) return { message: error.message };
    throw error;
  }
}

export function isCosted(today: Today | Finding | null | undefined): today is Today {
  return Boolean(today && "saving" in today);
}

/** For the question before the sheet's plan is replaced. Undefined unless the new plan is the worse. */
export function warnIfWorse(
  { saving, totalCost, breaches }: Today,
  solution: Solution,
  { goal }: Options,
): string | undefined {
  if (saving >= 0) return undefined;
  const gap = formatMoney(-saving);
  const totals = `${formatMoney(solution.totalCost)} against ${formatMoney(totalCost)}`;
  const flaw = breaches.length > 0 ? ` The plan that is there breaks ${countOf(breaches.length, "limit")}.` : "";
  return `The new plan ${goal === "max" ? `earns ${gap} less` : `costs ${gap} more`} than the one that is there: ${totals}.${flaw}`;
}
