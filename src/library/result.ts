import type { Model } from "../model/model";
import { laneLoads } from "../model/plan";
import { gapOf, openSites, type Solution } from "../model/solution";
import type { GridResult, NamedShipment, NetworkResult, Result, SearchResult } from "./types";

export function toResult({ names, products }: Pick<Model, "names" | "products">, solution: Solution): Result {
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

export function toSearchResult({ names }: Pick<Model, "names">, solution: Solution): SearchResult {
  const { design, status, totalCost } = solution;
  const bound = status === "starting" ? null : (design?.bound ?? totalCost);
  return {
    bound,
    gap: bound === null ? null : gapOf({ total: totalCost, bound }),
    fixedCost: design?.fixedCost ?? 0,
    truckCost: design?.truckCost ?? 0,
    open: openSites(solution).map((site) => names[site]),
  };
}

export function gridResult(model: Model, solution: Solution): GridResult {
  // Rows that have held a fraction are stored as raw doubles, which the garbage collector need not scan.
  const emptyRow = new Array<number>(model.destinations.length).fill(0.5).fill(0);
  const allocation = model.sources.map(() => emptyRow.slice());
  for (const { from, to, quantity } of laneLoads(solution)) allocation[from][to - allocation.length] = quantity;
  return { allocation, ...toResult(model, solution) };
}

export function networkResult(model: Model, solution: Solution): NetworkResult {
  const flows = new Array<number>(model.cost.length).fill(0);
  for (const { lane, quantity } of laneLoads(solution)) flows[lane] = quantity;
  return { flows, ...toResult(model, solution) };
}
