import { Knapsack } from "./knapsack";
import { Sales } from "./sales";
import { CLOSED, type DepotTable, OPEN, sumProduct } from "./table";

/** The share of the revenue that is taken off a bound, lest rounding make it false. */
const ROUNDING = 1e-13;

/**
 * The Lagrangian relaxation of the demands. Each customer offers a price for a unit, and need not get its demand.
 * Each depot sells what gains it most, and a 0-1 knapsack then chooses among the depots.
 */
export class Relaxation {
  readonly sales: Sales;
  readonly knapsack: Knapsack;
  /** By depot that is not closed: its fixed cost less its gain. */
  readonly netCost: Float64Array;
  /** By customer: the share of its demand that the chosen depots leave unmet. This is the subgradient. */
  readonly unmet: Float64Array;
  /** What the customers would pay in all. */
  revenue: number = 0;

  constructor(private readonly table: DepotTable) {
    this.sales = new Sales(table);
    this.knapsack = new Knapsack(table);
    this.netCost = new Float64Array(table.depots);
    this.unmet = new Float64Array(table.customers);
  }

  /** A bound on every plan that agrees with `status`. No price may be negative. */
  solve(price: Float64Array, status: Uint8Array): number {
    const { depots, fixedCost, demand } = this.table;
    const { sales, knapsack, netCost, unmet } = this;
    sales.setPrices(price);
    for (let depot = 0; depot < depots; depot++) {
      if (status[depot] !== CLOSED) netCost[depot] = fixedCost[depot] - sales.sell(depot);
    }
    this.revenue = sumProduct(price, demand) * (1 - ROUNDING);
    const bound = this.revenue + knapsack.solve(netCost, status);
    unmet.fill(1);
    for (let depot = 0; depot < depots; depot++) if (knapsack.open[depot] === OPEN) sales.deliver(depot, unmet);
    return bound;
  }
}
