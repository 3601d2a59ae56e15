// The option `partial`: exact figures and floors give way, as little as they can. Minimums still hold.
import { hasSiteMinimums, type Model, NO_LANE } from "../../model/model";
import { minimise } from "../simplex/minimise";
import type { Amounts } from "./amounts";
import { type Cut, findCut } from "./cut";
import { buildNetwork, type Shortfall } from "./modelNetwork";

type LeastShortfall = ({ readonly kind: "found" } & Shortfall) | { readonly kind: "infeasible"; readonly cut: Cut };

/**
 * Charges for each unit that a site falls short, and for nothing else. Shipping more from a source never makes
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
export function partialHelps(model: Model, amounts: Amounts): boolean {
  const hasMinimums = model.minimum?.some((minimum) => minimum > 0) || hasSiteMinimums(model);
  return !hasMinimums || findLeastShortfall(model, amounts).kind === "found";
}
