import { type Amounts, fromUnits } from "./amounts";
import { cleanSum } from "./decimals";
import { TransportError } from "./errors";
import { laneFrom, type Model, NO_LANE } from "./model";
import { buildNetwork, type Flows, type ModelNetwork, type Volume } from "./network";
import { formatNumber, shorten } from "./phrases";
import { explainInfeasible } from "./reasons/bottleneck";
import { goalSign, type Settings } from "./settings";
import { minimise, type Outcome } from "./simplex/minimise";

export interface Optimum {
  readonly network: ModelNetwork;
  readonly flows: Flows;
  /** By node: the duals that prove the flows optimal. */
  readonly potential: Float64Array;
  /** How much less than the lesser total ships. Above 0 only with the `partial` option. */
  readonly shortfall: number;
}

export function findOptimum(model: Model, amounts: Amounts, settings: Settings, start?: Flows): Optimum {
  const attempt = (volume: Volume, from?: Flows): [ModelNetwork, Outcome] => {
    const network = buildNetwork(model, amounts, goalSign(settings), volume);
    return [network, minimise(network, amounts.noise, from)];
  };
  let [network, outcome] = attempt("all", start);
  let shortfall = 0;
  if (outcome.kind === "infeasible" && settings.partial) {
    shortfall = leastShortfall(model, amounts);
    [network, outcome] = attempt(shortfall);
  }
  if (outcome.kind === "unbounded") throw unboundedError(model, outcome.cycle);
  if (outcome.kind === "infeasible") throw explainInfeasible(model, amounts, network, outcome);
  for (const units of outcome.flows.values()) {
    if (units > Number.MAX_SAFE_INTEGER) {
      throw new TransportError(
        "too-large",
        "A loop of lanes pays for every unit sent round it, and its capacity is too large to count. Correct its costs, or give it a realistic capacity.",
      );
    }
  }
  return { network, flows: outcome.flows, potential: outcome.potential, shortfall: fromUnits(amounts, shortfall) };
}

/** Finds the most that can ship by charging for unmet demand and nothing else. Minimums still hold. */
function leastShortfall(model: Model, amounts: Amounts): number {
  const network = buildNetwork(model, amounts, 1, "any");
  const cost = network.cost.map((each, arc) => (each === NO_LANE ? each : arc >= network.firstUnmetArc ? 1 : 0));
  const outcome = minimise({ ...network, cost }, amounts.noise);
  if (outcome.kind === "unbounded") throw new Error("Costs of 0 and 1 cannot be unbounded.");
  if (outcome.kind === "infeasible") throw explainInfeasible(model, amounts, network, outcome);
  let unmet = 0;
  for (const [arc, units] of outcome.flows) if (arc >= network.firstUnmetArc) unmet += units;
  return unmet - Math.max(0, -amounts.surplus);
}

function unboundedError(model: Model, cycle: readonly number[]): TransportError {
  const lanes = cycle.filter((arc) => arc < model.cost.length);
  const sites = lanes.map((lane) => shorten(model.names[laneFrom(model, lane)], 18));
  const route = [...(sites.length > 5 ? [...sites.slice(0, 4), "…"] : sites), sites[0]].join(" → ");
  const gain = Math.abs(cleanSum(lanes.map((lane) => model.cost[lane])));
  return new TransportError(
    "unbounded",
    `Every unit sent round ${route} gains ${formatNumber(gain)}, without limit. Correct those lanes' costs, or give one of them a capacity.`,
  );
}
