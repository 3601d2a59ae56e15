import { NO_LANE } from "../../model/model";
import { PROVEN_SHARE } from "../tolerances";
import { CLOSED, countOpen, type DepotTable, OPEN, sumProduct } from "./problem";
import { Transport } from "./transport";
import type { Watch } from "./watch";

/**
 * A bound that is within this share of a total proves it. The other half is left for the rounding of the final plan.
 */
const PROOF = PROVEN_SHARE / 2;
/** For a total near 0, the share of the search's own figure that is put down to rounding. */
const ROUNDING = 1e-11;
/** The most bytes that are spent on remembering choices. */
const MEMORY = 2e7;

/** The best plan so far. It costs the choices of depots that it is offered, and says which bounds rule a branch out. */
export class Incumbent {
  open: Uint8Array | null = null;
  total: number = Infinity;
  /** A branch whose bound reaches this holds no plan that is worth finding. */
  cutoff: number;
  private readonly transport: Transport;
  private readonly tried: Set<string> = new Set();

  constructor(
    private readonly table: DepotTable,
    private readonly gap: number,
    private readonly watch: Watch,
  ) {
    this.transport = new Transport(table, watch);
    this.cutoff = 2 * table.ceiling + 1;
  }

  /** The best bound that follows from `bound`. */
  sharpen(bound: number): number {
    const { objectiveStep } = this.table;
    const rounded =
      objectiveStep > 0
        ? Math.max(bound, objectiveStep * Math.ceil((bound * (1 - PROOF)) / objectiveStep - 1e-6))
        : bound;
    if (!this.open) return rounded >= this.cutoff ? Infinity : rounded;
    return rounded >= this.total - this.tolerance() ? this.total : rounded;
  }

  /** Whether these depots can meet the demand, whatever the count. Their plan is kept if it is the best. */
  canServe(open: Uint8Array): boolean {
    const transportCost = this.transport.solve(open, Infinity);
    if (transportCost === Infinity) return false;
    this.keepIfBetter(open, transportCost);
    return true;
  }

  /** Costs a choice of depots, unless that has been done. Returns customers for whom it needs another depot. */
  offer(open: Uint8Array): readonly number[] {
    const key = open.join("");
    if (this.tried.has(key)) return [];
    if (this.tried.size * (key.length + 64) > MEMORY) this.tried.clear();
    this.tried.add(key);
    this.watch.check();
    const transportCost = this.transport.solve(open, this.total - sumProduct(open, this.table.fixedCost));
    if (transportCost < Infinity) this.keepIfBetter(open, transportCost);
    return this.transport.stranded;
  }

  /** Offers a choice, and while missing lanes strand customers, adds the depot that reaches them most cheaply. */
  offerAndRepair(choice: Uint8Array, netCost: Float64Array): void {
    const { cost, customers, depots, count } = this.table;
    const open = choice.slice();
    for (let stranded = this.offer(open); stranded.length > 0; stranded = this.offer(open)) {
      if (countOpen(open) >= count.most) return;
      let cheapest = -1;
      for (let depot = 0; depot < depots; depot++) {
        if (open[depot] === OPEN || (cheapest >= 0 && netCost[depot] >= netCost[cheapest])) continue;
        if (stranded.some((customer) => cost[depot * customers + customer] !== NO_LANE)) cheapest = depot;
      }
      if (cheapest < 0) return;
      open[cheapest] = OPEN;
    }
  }

  private keepIfBetter(choice: Uint8Array, transportCost: number): void {
    const { fixedCost, count, baseCost, objectiveStep } = this.table;
    const open = this.withoutIdle(choice);
    const total = transportCost + sumProduct(open, fixedCost);
    if (total >= this.total || countOpen(open) > count.most || countOpen(open) < count.least) return;
    this.open = open;
    this.total = total;
    const withinGap = Math.min(1, this.gap) * Math.abs(total + baseCost);
    const withinStep = objectiveStep * (1 - 1e-5) - 2 * PROOF * total;
    this.cutoff = total - Math.max(this.tolerance(), withinGap * (1 - PROOF), withinStep);
    this.watch.report();
  }

  /** Closes the depots that ship nothing, the dearest first, as far as the count allows. */
  private withoutIdle(choice: Uint8Array): Uint8Array {
    const { mustOpen, fixedCost, count } = this.table;
    const open = choice.slice();
    const idle = [...open.keys()].filter((depot) => open[depot] && !mustOpen[depot] && !this.transport.load[depot]);
    idle.sort((a, b) => fixedCost[b] - fixedCost[a]);
    for (const depot of idle.slice(0, Math.max(0, countOpen(open) - count.least))) open[depot] = CLOSED;
    return open;
  }

  private tolerance(): number {
    return Math.max(PROOF * Math.abs(this.total + this.table.baseCost), ROUNDING * this.total);
  }
}
