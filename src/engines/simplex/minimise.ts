import { cleanSum, measure } from "../../base/decimals";
import { NO_LANE } from "../../model/model";
import { type FlowList, type Network, NO_FLOWS } from "../network/network";
import { crashBasis, findLargerSide } from "./largerSide";
import { NetworkSimplex } from "./networkSimplex";
import { evenOutCycle, remainingCosts, toWholeCosts, WholeCosts } from "./wholeCosts";

/** Refinement stops once the smallest cost has been counted to this many parts. */
const PARTS_OF_SMALLEST = 1e9;

type SimplexResult =
  | { readonly kind: "optimal"; readonly flows: FlowList; readonly potential: Float64Array }
  | { readonly kind: "infeasible"; readonly flows: FlowList; readonly leftover: Float64Array }
  | { readonly kind: "unbounded"; readonly cycle: readonly number[] };

/**
 * The cheapest flow. Costs that do not fit one scale of whole numbers, such as 0.0015 beside 1e32, are solved
 * in passes: the leading digits first, then what rounding left out. Leftovers up to `noise` count as none.
 */
export function minimise(network: Network, noise: number, start?: FlowList): SimplexResult {
  const largerSide = findLargerSide(network);
  const from = (flows: FlowList): SimplexResult =>
    runPasses(new NetworkSimplex(network, flows, largerSide), network, noise);
  if (start || !largerSide) return from(start ?? NO_FLOWS);
  const outcome = from(crashBasis(network, largerSide));
  // Only from an empty start do the leftovers lie with the sites that go short, which is what explains them.
  return outcome.kind === "infeasible" ? from(NO_FLOWS) : outcome;
}

function runPasses(simplex: NetworkSimplex, network: Network, noise: number): SimplexResult {
  const potential = new Float64Array(network.balance.length);
  let cost = network.cost;
  for (;;) {
    const rounded = toWholeCosts(network, cost);
    let solved = rounded;
    let cycle = simplex.optimise(solved);
    // A cycle counts only if it pays at the true costs too.
    while (cycle && !rounded.exact && !(cleanSum(cycle.map((arc) => network.cost[arc])) < 0)) {
      solved = evenOutCycle(network, solved, cycle);
      cycle = simplex.optimise(solved);
    }
    // And it matters only if some plan is feasible, which a search without costs finds out.
    if (cycle) simplex.optimise(withoutCosts(cost));
    const leftover = simplex.leftover();
    if (measure(leftover).largest > noise) return { kind: "infeasible", flows: simplex.flows(), leftover };
    if (cycle) return { kind: "unbounded", cycle };

    addPotentials(potential, simplex.potential, rounded.scale);
    const isFineEnough = rounded.exact || rounded.scale * smallestSize(network.cost) >= PARTS_OF_SMALLEST;
    if (isFineEnough) return { kind: "optimal", flows: simplex.flows(), potential };
    cost = remainingCosts(network, rounded, solved, simplex.potential);
  }
}

function withoutCosts(cost: Float64Array): WholeCosts {
  const free = cost.map((each) => (each === NO_LANE ? NO_LANE : 0));
  return new WholeCosts(free, 1, 0);
}

/** Potentials are counted from that of the network's last node. */
function addPotentials(sums: Float64Array, ofPass: Float64Array, scale: number): void {
  const origin = ofPass[sums.length - 1];
  for (let node = 0; node < sums.length; node++) sums[node] += (ofPass[node] - origin) / scale;
}

function smallestSize(values: Float64Array): number {
  let smallest = Infinity;
  for (let index = 0; index < values.length; index++) {
    const size = Math.abs(values[index]);
    if (size < smallest && size > 0) smallest = size;
  }
  return smallest;
}
