import { solve, solveNetwork } from "../../src";
import { asNetwork, obligations } from "./oracle";

const TOLERANCE = 1e-7;

/** The result, or the failure that the library threw. */
export function attempt(problem, options) {
  try {
    return (problem.lanes ? solveNetwork : solve)(problem, options);
  } catch (error) {
    if (!error.code) throw error;
    return error;
  }
}

/** Holds a result to every limit of its problem, and to its own total. */
export function expectFeasible(problem, result, { goal, partial } = {}) {
  const { lanes, supply, demand } = asNetwork(problem);
  const flows = result.flows ?? result.allocation.flat();
  const exact = obligations({ supply, demand }, partial);
  const broken = [];
  const within = (what, value, least, most) =>
    (value >= least - TOLERANCE && value <= most + TOLERANCE) || broken.push(`${what}: ${value}`);
  const net = new Map();
  const arriving = new Map();
  const add = (map, name, amount) => map.set(name, (map.get(name) ?? 0) + amount);
  const sign = goal === "max" ? -1 : 1;
  let total = 0;
  lanes.forEach(({ from, to, cost, capacity, minimum }, index) => {
    within(
      `lane ${index}`,
      flows[index],
      cost === null ? 0 : (minimum ?? 0),
      cost === null ? 0 : (capacity ?? Infinity),
    );
    add(net, from, -flows[index]);
    add(net, to, flows[index]);
    add(arriving, to, flows[index]);
    total += flows[index] * (cost ?? 0);
  });
  supply.forEach(({ name, quantity, minimum, unitCost, throughput }, index) => {
    const shipped = quantity - result.unusedSupply[index];
    within(`supply of ${name}`, shipped, exact.supply ? quantity : (minimum ?? 0), quantity);
    within(`throughput of ${name}`, arriving.get(name) ?? 0, 0, throughput ?? Infinity);
    add(net, name, shipped);
    total += sign * shipped * (unitCost ?? 0);
  });
  demand.forEach(({ name, quantity, minimum, penalty }, index) => {
    const received = quantity - result.unmetDemand[index];
    within(`demand of ${name}`, received, exact.demand ? quantity : (minimum ?? 0), quantity);
    add(net, name, -received);
    total += sign * result.unmetDemand[index] * (penalty ?? 0);
  });
  for (const [name, balance] of net) within(`balance of ${name}`, balance, 0, 0);
  within("total", (result.totalCost - total) / Math.max(1, Math.abs(total)), 0, 0);
  expect(broken).toEqual([]);
}

/** Complementary slackness on a plain grid: with feasibility, a proof of optimality that needs no other solver. */
export function expectProvenOptimal(problem, result, { goal } = {}) {
  expectFeasible(problem, result, { goal });
  const sign = goal === "max" ? -1 : 1;
  const exact = obligations(asNetwork(problem), false);
  const broken = [];
  const slack = (what, reduced, used) => {
    if (!(sign * reduced >= -TOLERANCE) || (used > 0 && Math.abs(reduced) > TOLERANCE))
      broken.push(`${what}: ${reduced}`);
  };
  const { supply: u, demand: v } = result.duals;
  problem.costs.forEach((row, i) =>
    row.forEach((cost, j) => cost !== null && slack(`${i},${j}`, cost - u[i] - v[j], result.allocation[i][j])),
  );
  if (!exact.supply) u.forEach((dual, i) => slack(`source ${i}`, -dual, result.unusedSupply[i]));
  if (!exact.demand) v.forEach((dual, j) => slack(`destination ${j}`, -dual, result.unmetDemand[j]));
  expect(broken).toEqual([]);
}
