// The library's released results, as views of an outcome.
import type { AuditBesideOptimum } from "../app/atOnce";
import type { Options } from "../model/options";
import { gapOf, savingOf, type ShippingOutcome } from "../model/outcome";
import { laneLoads } from "../model/plan";
import { openSites } from "../model/solution";
import type { CheckResult, GridResult, NamedShipment, NetworkResult, Result, SearchResult } from "./types";

export function toResult({ model, solution }: ShippingOutcome): Result {
  const { names, products } = model;
  const { totalCost, laneCost, sourceCost, penaltyCost, unusedSupply, unmetDemand } = solution;
  const { status, method, duals, repaired } = solution;
  const shipments = solution.shipments.map(({ from, to, quantity, unitCost, cost, product }) => {
    const named: NamedShipment = { from: names[from], to: names[to], quantity, unitCost, cost };
    return products && product !== undefined ? { ...named, product: products.names[product] } : named;
  });
  return {
    totalCost,
    laneCost,
    sourceCost,
    penaltyCost,
    shipments,
    unusedSupply,
    unmetDemand,
    status,
    method,
    provenOptimal: status === "optimal",
    duals,
    repaired,
  };
}

export function toSearchResult(outcome: ShippingOutcome): SearchResult {
  const { model, solution, bound } = outcome;
  const { design } = solution;
  return {
    bound,
    gap: gapOf(outcome),
    fixedCost: design?.fixedCost ?? 0,
    truckCost: design?.truckCost ?? 0,
    open: openSites(solution).map((site) => model.names[site]),
  };
}

export function gridResult(outcome: ShippingOutcome): GridResult {
  const { model, solution } = outcome;
  // Rows that have held a fraction are stored as raw doubles, which the garbage collector need not scan.
  const emptyRow = new Array<number>(model.destinations.length).fill(0.5).fill(0);
  const allocation = model.sources.map(() => emptyRow.slice());
  for (const { from, to, quantity } of laneLoads(solution)) allocation[from][to - allocation.length] = quantity;
  return { allocation, ...toResult(outcome) };
}

export function networkResult(outcome: ShippingOutcome): NetworkResult {
  const { model, solution } = outcome;
  const flows = new Array<number>(model.cost.length).fill(0);
  for (const { lane, quantity } of laneLoads(solution)) flows[lane] = quantity;
  return { flows, ...toResult(outcome) };
}

export function checkResult({ optimum, needsSearch, ...audit }: AuditBesideOptimum, options: Options): CheckResult {
  const proof = needsSearch ? { provenOptimal: optimum?.status === "optimal" } : {};
  if (!optimum) return { ...audit, optimalCost: NaN, saving: NaN, ...proof };
  return { ...audit, optimalCost: optimum.total, saving: savingOf(audit.totalCost, optimum.total, options), ...proof };
}
