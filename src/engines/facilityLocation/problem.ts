// The choice of depots: as it is asked, and as the search sees it.
import { commonScale, total } from "../../base/decimals";
import { NO_LANE } from "../../model/model";
import type { Watch } from "./watch";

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

/** What is decided about a depot. Where none is free, a list of these is a plan's `open`. */
export const CLOSED = 0;
export const OPEN = 1;
export const FREE = 2;

/** A part of the search: the plans that agree with `status`. */
export interface Branch {
  /** By depot: closed, open or free. */
  readonly status: Uint8Array;
  /** By customer, the multipliers to start from. Siblings share them, so they are copied before they change. */
  multiplier: Float64Array;
  bound: number;
}

/** The share of the total demand that sums of decimals may be out by. */
const NOISE = 1e-12;

/**
 * The problem as the search sees it. Every customer has a demand, no depot has more capacity than it could use,
 * and each customer's cheapest lane costs 0.
 */
export interface DepotTable extends DepotProblem {
  readonly depots: number;
  readonly customers: number;
  readonly totalDemand: number;
  /** What the cheapest lanes cost. The search's totals and bounds leave it out. */
  readonly baseCost: number;
  /** No plan costs more. */
  readonly ceiling: number;
  /** The least total of any choice of depots is a multiple of this. 0 if nothing is known. */
  readonly objectiveStep: number;
  /** A quantity up to this counts as none. */
  readonly noise: number;
  readonly hasMissingLanes: boolean;
}

/** Null if some customer has no lane from a depot that can ship. */
export function toDepotTable(problem: DepotProblem, watch: Watch): DepotTable | null {
  const demand = problem.demand.filter((units) => units > 0);
  const depots = problem.capacity.length;
  const customers = demand.length;
  const cost = new Float64Array(depots * customers).fill(NO_LANE);
  const cheapest = new Float64Array(customers).fill(NO_LANE);
  const dearest = new Float64Array(customers).fill(-Infinity);
  const rowOf = (depot: number): Float64Array => cost.subarray(depot * customers, (depot + 1) * customers);
  const capacity = problem.capacity.map((most, depot) => {
    if (most <= 0) return 0;
    watch.check();
    copyRow(problem, depot, rowOf(depot));
    return Math.min(most, surveyRow(rowOf(depot), demand, cheapest, dearest));
  });
  if (cheapest.includes(NO_LANE)) return null;

  const objectiveStep = objectiveStepOf({ ...problem, cost, capacity, demand }, watch);
  for (let depot = 0; depot < depots; depot++) subtract(rowOf(depot), cheapest);
  subtract(dearest, cheapest);
  const totalDemand = total(demand);
  return {
    ...problem,
    cost,
    capacity,
    demand,
    depots,
    customers,
    totalDemand,
    baseCost: sumProduct(demand, cheapest),
    ceiling: problem.fixedCost.reduce((sum, each) => sum + each, sumProduct(demand, dearest)),
    objectiveStep,
    noise: NOISE * totalDemand,
    hasMissingLanes: cost.includes(NO_LANE),
  };
}

/** Whether `depot` could stand in for `other` in any plan, at no more cost. */
export function dominates(table: DepotTable, depot: number, other: number): boolean {
  const { cost, capacity, fixedCost, customers } = table;
  if (capacity[depot] < capacity[other] || fixedCost[depot] > fixedCost[other]) return false;
  for (let customer = 0; customer < customers; customer++) {
    if (cost[depot * customers + customer] > cost[other * customers + customer]) return false;
  }
  return true;
}

export function sumProduct(first: Float64Array | Uint8Array, second: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

export function countOpen(open: Uint8Array): number {
  let count = 0;
  for (let depot = 0; depot < open.length; depot++) count += open[depot];
  return count;
}

function copyRow({ cost, demand }: DepotProblem, depot: number, row: Float64Array): void {
  const first = depot * demand.length;
  if (row.length === demand.length) return row.set(cost.subarray(first, first + row.length));
  let kept = 0;
  for (let customer = 0; customer < demand.length; customer++) {
    if (demand[customer] > 0) row[kept++] = cost[first + customer];
  }
}

/** Widens each customer's range of costs. Returns the demand that the row's lanes reach. */
function surveyRow(row: Float64Array, demand: Float64Array, cheapest: Float64Array, dearest: Float64Array): number {
  let reached = 0;
  for (let customer = 0; customer < row.length; customer++) {
    const cost = row[customer];
    if (cost === NO_LANE) continue;
    reached += demand[customer];
    if (cost < cheapest[customer]) cheapest[customer] = cost;
    if (cost > dearest[customer]) dearest[customer] = cost;
  }
  return reached;
}

function subtract(values: Float64Array, amounts: Float64Array): void {
  for (let index = 0; index < values.length; index++) values[index] -= amounts[index];
}

/** A finer step would close no gap. */
const FINEST_SCALE = 1e6;

/**
 * A step of which the least total of any choice of depots is a multiple, or 0. With it a bound need only come
 * within one step of a plan, which is what ends a search among many equal plans.
 */
function objectiveStepOf({ cost, capacity, demand, fixedCost }: DepotProblem, watch: Watch): number {
  const rows = Array.from(capacity, (_, depot) => cost.subarray(depot * demand.length, (depot + 1) * demand.length));
  const transport = stepOf(rows, watch) * stepOf([capacity, demand], watch);
  return stepOf([Float64Array.of(transport), fixedCost], watch) || 0;
}

/** The greatest number of which all finite values are multiples. 0 if they are all 0, and NaN if there is none. */
function stepOf(lists: readonly Float64Array[], watch: Watch): number {
  let scale = 1;
  let divisor = 0;
  for (const values of lists) {
    watch.check();
    const own = values.includes(NaN) ? 0 : commonScale([values], FINEST_SCALE);
    const factor = own / greatestDivisor(own, scale);
    scale *= factor;
    divisor *= factor;
    if (scale === 0 || scale > FINEST_SCALE) return NaN;
    for (let index = 0; index < values.length && divisor !== 1; index++) {
      const whole = Math.round(Math.abs(values[index]) * scale);
      if (whole === Infinity) continue;
      // A vast value is whole, but its digits cannot be trusted.
      divisor = Number.isSafeInteger(whole) ? greatestDivisor(whole, divisor) : 1;
    }
  }
  return divisor / scale;
}

function greatestDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestDivisor(second, first % second);
}
