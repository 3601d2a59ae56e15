import { measure } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import type { Model } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import { minimise } from "../simplex/minimise";
import type { Amounts } from "./amounts";
import { findCut } from "./cut";
import { buildNetwork, type ModelNetwork } from "./modelNetwork";
import type { FlowList } from "./network";
import { findLeastShortfall, partialHelps } from "./partial";
import { explainInfeasible, explainUnbounded, refuseStranded } from "./refusals";

export interface Optimum {
  readonly network: ModelNetwork;
  readonly flows: FlowList;
  /** By node: the duals that prove the flows optimal. */
  readonly potential: Float64Array;
  /** Whether less ships than the rules ask for, which only the `partial` option allows. */
  readonly isPartial: boolean;
}

export function findOptimum(model: Model, amounts: Amounts, options: Options, start?: FlowList): Optimum {
  const sign = goalSign(options);
  let network = buildNetwork(model, amounts, sign);
  let outcome = minimise(network, amounts.noise, start);
  let isPartial = false;
  if (outcome.kind === "infeasible" && options.partial) {
    const least = findLeastShortfall(model, amounts);
    if (least.kind === "infeasible") throw explainInfeasible(least.cut, options, false);
    network = buildNetwork(model, amounts, sign, least);
    outcome = minimise(network, amounts.noise);
    isPartial = least.unused + least.unmet > 0;
  }
  if (outcome.kind === "unbounded") throw explainUnbounded(model, amounts.rules, network, outcome.cycle);
  if (outcome.kind === "infeasible") {
    // The cut comes first, because the next network may overwrite this one's costs.
    const cut = findCut(model, amounts, network, outcome);
    throw explainInfeasible(cut, options, !options.partial && partialHelps(model, amounts));
  }
  refuseStranded(model, amounts, options);
  refuseUncountable(outcome.flows);
  return { network, flows: outcome.flows, potential: outcome.potential, isPartial };
}

function refuseUncountable({ units }: FlowList): void {
  if (measure(units).largest <= Number.MAX_SAFE_INTEGER) return;
  throw new TransportError(
    "too-large",
    "A loop or a route pays for every unit sent along it, and its capacity is too large to count. Correct its costs, or give it a realistic capacity.",
  );
}
