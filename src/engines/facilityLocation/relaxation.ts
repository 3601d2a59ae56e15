import { Knapsack } from "./knapsack";
import { Subproblems } from "./subproblem";
import { CLOSED, type DepotTable, OPEN, sumProduct } from "./table";

/** The share of the constant term that is taken off a bound, lest rounding make it false. */
const ROUNDING = 1e-13;

/**
 * The Lagrangian relaxation of the demands. A customer need not get its demand, and its multiplier rewards each unit
 * that it does get. Each depot solves its own subproblem, and a 0-1 knapsack then chooses among the depots.
 */
export class Relaxation {
  readonly subproblems: Subproblems;
  readonly knapsack: Knapsack;
  /** By depot that is not closed: its fixed cost less its gain. */
  readonly netCost: Float64Array;
  /** By customer: the share of its demand that the chosen depots leave unmet. This is the subgradient. */
  readonly unmet: Float64Array;
  /** The multipliers times the demands. */
  constantTerm: number = 0;

  constructor(private readonly table: DepotTable) {
    this.subproblems = new Subproblems(table);
    this.knapsack = new Knapsack(table);
    this.netCost = new Float64Array(table.depots);
    this.unmet = new Float64Array(table.customers);
  }

  /** A bound on every plan that agrees with `status`. No multiplier may be negative. */
  solve(multiplier: Float64Array, status: Uint8Array): number {
    const { depots, fixedCost, demand } = this.table;
    const { subproblems, knapsack, netCost, unmet } = this;
    subproblems.setMultipliers(multiplier);
    for (let depot = 0; depot < depots; depot++) {
      if (status[depot] !== CLOSED) netCost[depot] = fixedCost[depot] - subproblems.solve(depot);
    }
    this.constantTerm = sumProduct(multiplier, demand) * (1 - ROUNDING);
    const bound = this.constantTerm + knapsack.solve(netCost, status);
    unmet.fill(1);
    for (let depot = 0; depot < depots; depot++)
      if (knapsack.open[depot] === OPEN) subproblems.subtractServed(depot, unmet);
    return bound;
  }
}
