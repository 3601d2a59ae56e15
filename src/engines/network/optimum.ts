import { measure } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { hasSiteMinimums, type Model, NO_LANE } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import { minimise } from "../simplex/minimise";
import type { Amounts } from "./amounts";
import { type Cut, findCut } from "./cut";
import { buildNetwork, type ModelNetwork, type Shortfall } from "./modelNetwork";
import type { FlowList } from "./network";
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

type LeastShortfall = ({ readonly kind: "found" } & Shortfall) | { readonly kind: "infeasible"; readonly cut: Cut };

/**
 * With the option `partial`, exact figures and floors give way, as little as they can. Minimums still hold.
 * This charges for each unit that a site falls short, and for nothing else. Shipping more from a source never makes
 * the destinations get less, so one plan has the least shortfall on both sides.
 */
export function findLeastShortfall(model: Model, amounts: Amounts): LeastShortfall {
  const network = buildNetwork(model, amounts, 1, "any");
  const { firstUnusedArc, firstUnmetArc, firstExtraArc } = network;
  const { ship, receive } = amounts.rules;
  const isUnused = (arc: number): boolean => ship !== "atmost" && arc >= firstUnusedArc && arc < firstUnmetArc;
  const isUnmet = (arc: number): boolean => receive !== "atmost" && arc >= firstUnmetArc && arc < firstExtraArc;
  const cost = network.cost.map((each, arc) => (each === NO_LANE ? each : Number(isUnused(arc) || isUnmet(arc))));
  const outcome = minimise({ ...network, cost }, amounts.noise);
  if (outcome.kind === "unbounded") throw new Error("Costs of 0 and 1 cannot be unbounded.");
  if (outcome.kind === "infeasible") return { kind: "infeasible", cut: findCut(model, amounts, network, outcome) };
  let unused = 0;
  let unmet = 0;
  const { arcs, units } = outcome.flows;
  arcs.forEach((arc, index) => {
    if (isUnused(arc)) unused += units[index];
    if (isUnmet(arc)) unmet += units[index];
  });
  return { kind: "found", unused, unmet };
}

/** Whether a plan exists with `partial`. Only minimums can rule out shipping nothing. */
function partialHelps(model: Model, amounts: Amounts): boolean {
  const hasMinimums = model.minimum?.some((minimum) => minimum > 0) || hasSiteMinimums(model);
  return !hasMinimums || findLeastShortfall(model, amounts).kind === "found";
}
