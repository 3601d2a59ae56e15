// For a caller that cannot await: the library's synchronous calls.

import { auditPlan } from "../engines/audit";
import { solveModel } from "../engines/network/solve";
import { solveWithoutHighs } from "../engines/networkDesign/solveDesign";
import { analyse, type Sensitivity } from "../engines/sensitivity/sensitivity";
import type { Audit } from "../model/check/ownPlans";
import { designFeature } from "../model/features";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import { type Outcome, outcomeOf, type ShippingOutcome } from "../model/outcome";
import { searchAndWait } from "../worker/node";
import { improvesAStart } from "./solve";

/** It refuses a model that needs a search. */
export function solveNow(model: Model, options: Options): ShippingOutcome {
  return outcomeOf(model, options, solveModel(model, options));
}

export { compareMethods as compareNow } from "../engines/starting/compare";
export { traceSteps as stepsNow } from "../engines/starting/steps";

/** As `findPrices`, for a model that needs no search. */
export function pricesNow(model: Model, options: Options): Sensitivity {
  return analyse(model, options, improvesAStart(model, options) ? solveModel(model, options) : undefined);
}

export interface AuditBesideOptimum extends Audit {
  /** Null where it takes HiGHS, and there is no thread to wait for. */
  readonly optimum: Outcome | null;
  readonly needsSearch: boolean;
}

/** `quantities` is by lane, and `byProduct` by product and lane. */
export function auditNow(
  model: Model,
  given: Options,
  quantities: Float64Array,
  byProduct?: readonly Float64Array[],
): AuditBesideOptimum {
  const audit = auditPlan(model, given, quantities, byProduct);
  const options: Options = { ...given, method: "optimal" };
  if (!designFeature(model, options)) return { ...audit, optimum: solveNow(model, options), needsSearch: false };
  const solution = solveWithoutHighs(model, options) ?? searchAndWait({ model, options });
  return { ...audit, optimum: solution && outcomeOf(model, options, solution), needsSearch: true };
}
