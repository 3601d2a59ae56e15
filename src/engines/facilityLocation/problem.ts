/** Which depots to open, where several may share a customer: capacitated facility location. */
export interface DepotProblem {
  /**
   * Depots by customers, row by row: the cost of one unit, to be minimised. Infinity is no lane. May be negative or 0.
   */
  readonly cost: Float64Array;
  /** By depot: the most that it ships. May be 0, decimal, or vast such as 1e30. */
  readonly capacity: Float64Array;
  /** By depot, 0 or more. */
  readonly fixedCost: Float64Array;
  /** By depot, 1 if it must be open. */
  readonly mustOpen: Uint8Array;
  /** By customer: what it must receive, exactly. May be 0 or decimal. */
  readonly demand: Float64Array;
  /**
   * How many depots may be open in all, those that must be included: at most `most` (may be Infinity) and at least
   * `least` (0 usually). An open depot need not ship.
   */
  readonly count: { readonly least: number; readonly most: number };
}

export interface DepotResult {
  /** By depot. Null while, or if, there is no plan. */
  readonly open: Uint8Array | null;
  /** The fixed costs and the least transport cost for `open`. Infinity with no plan. */
  readonly total: number;
  /** No plan has a lower total. It equals `total` once that is proven. */
  readonly bound: number;
  /** What the customers' cheapest lanes cost. The search works with the rest of the total. */
  readonly baseCost: number;
  /** Whether the search ended by itself: optimal, within the gap, or proven infeasible (open null). */
  readonly isFinished: boolean;
}

export interface DepotLimits {
  /** As `performance.now()` counts. */
  readonly deadline: number;
  /** A share of the total's size. 0 asks for a proof, to nine digits. */
  readonly gap: number;
  /** Called on each better plan, and at least every 200 ms. It must be cheap. */
  readonly onProgress?: (result: DepotResult) => void;
}
