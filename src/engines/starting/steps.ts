import { cleanSum, noNegativeZero } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { formatNumber } from "../../base/phrases";
import type { StartingMethod } from "../../model/methods";
import { type Model, NO_LANE } from "../../model/model";
import { fromUnits, measureAmounts } from "../network/amounts";
import { isDrawn, type TraceOptions } from "./candidates";
import { applyIteration, MOST_CELLS_FOR_MODI } from "./modi";
import { StartingPlan } from "./startingPlan";
import type { Tableau } from "./tableau";
import type { Reason } from "./tieRules";

const MOST_LINES_LISTED = 10_000;

/** The lines that balance a shortage and a surplus. */
export const DUMMY_ROW = "Unmet demand";
export const DUMMY_COLUMN = "Unused supply";

/** A cell of the tableau, as its two lines. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Placed extends Place {
  readonly quantity: number;
}

export interface AllocationStep extends Placed, Reason {
  readonly crossed: number;
  /** The total so far; infinite once a missing lane is used. */
  readonly total: number;
}

export interface ModiStep {
  /** Starts with the entering cell. Its cells gain and lose by turns. */
  readonly loop: readonly Place[];
  readonly leaving: Place;
  readonly quantity: number;
  /** What each unit moved does to the total. */
  readonly reducedCost: number;
  readonly total: number;
}

export interface Steps {
  readonly method: StartingMethod;
  /** By line: rows, then columns, with the dummy line if there is one. */
  readonly lineNames: readonly string[];
  readonly lineQuantities: readonly number[];
  readonly rows: number;
  /** The tableau's costs, row by row, if it is small enough to draw. */
  readonly costs: readonly number[][] | null;
  readonly allocations: readonly AllocationStep[];
  /** The starting plan, which differs from the allocations if it was `repaired`. */
  readonly start: readonly Placed[];
  readonly startTotal: number;
  readonly repaired: boolean;
  /** Null unless `improve` is set. */
  readonly iterations: readonly ModiStep[] | null;
}

/** The working of a starting method: RAVAM unless another is named. "optimal" means RAVAM, improved. */
export function traceSteps(model: Model, options: TraceOptions): Steps {
  const method = !options.method || options.method === "optimal" ? "ravam" : options.method;
  const improve = options.improve === true || options.method === "optimal";
  const { names, sources, destinations } = model;
  if (sources.length + destinations.length > MOST_LINES_LISTED) {
    throw new TransportError(
      "too-large",
      `Steps are listed for up to ${formatNumber(MOST_LINES_LISTED)} sources and destinations. Use TP.SHIPMENTS to see the plan itself.`,
    );
  }
  if (improve && sources.length * destinations.length > MOST_CELLS_FOR_MODI) throw tooLargeForModi();

  const amounts = measureAmounts(model, options);
  const reasons: Reason[] = [];
  const plan = new StartingPlan(model, amounts, method, options, (reason) => reasons.push(reason));
  const { tableau } = plan;
  const { rows, columns } = tableau;
  const costsInRow = (row: number): number[] =>
    Array.from({ length: columns }, (_, column) => costOf(tableau, row * columns + column));
  return {
    method,
    lineNames: [
      ...sources.map(({ site }) => names[site]),
      ...(rows > sources.length ? [DUMMY_ROW] : []),
      ...destinations.map(({ site }) => names[site]),
      ...(columns > destinations.length ? [DUMMY_COLUMN] : []),
    ],
    lineQuantities: Array.from(tableau.quantity, (units) => fromUnits(amounts, units)),
    rows,
    costs: isDrawn(tableau, options) ? Array.from({ length: rows }, (_, row) => costsInRow(row)) : null,
    allocations: listAllocations(plan, reasons),
    start: [...plan.cells].map(([cell, units]) => ({ ...placeOf(tableau, cell), quantity: fromUnits(amounts, units) })),
    startTotal: plan.toSolution().totalCost,
    repaired: plan.repaired,
    iterations: improve ? listIterations(plan) : null,
  };
}

function placeOf(tableau: Tableau, cell: number): Place {
  return { row: tableau.rowOf(cell), column: tableau.columnOf(cell) };
}

function costOf(tableau: Tableau, cell: number): number {
  const cost = tableau.cost[cell];
  if (cost === NO_LANE) return cost;
  return noNegativeZero(tableau.sign * tableau.toUserUnits(tableau.high(cost), tableau.low(cost)));
}

function listAllocations(
  { tableau, amounts, allocations }: StartingPlan,
  reasons: readonly Reason[],
): AllocationStep[] {
  let total = 0;
  const { cells, units, crossed } = allocations;
  return Array.from(cells, (cell, step) => {
    const quantity = fromUnits(amounts, units[step]);
    if (quantity > 0 && total !== NO_LANE) {
      const cost = costOf(tableau, cell);
      total = cost === NO_LANE ? NO_LANE : cleanSum([total, quantity * cost]);
    }
    return { ...placeOf(tableau, cell), quantity, crossed: crossed[step], total, ...reasons[step] };
  });
}

function listIterations(plan: StartingPlan): ModiStep[] {
  const { tableau, amounts } = plan;
  const improved = plan.improve();
  if (!improved) throw tooLargeForModi();
  const cells = new Map(plan.cells);
  return improved.iterations.map((iteration) => {
    applyIteration(cells, iteration);
    const used = [...cells].filter(([, units]) => units > 0);
    return {
      loop: iteration.loop.map((cell) => placeOf(tableau, cell)),
      leaving: placeOf(tableau, iteration.leaving),
      quantity: fromUnits(amounts, iteration.units),
      reducedCost: tableau.sign * iteration.reducedCost,
      total: cleanSum(used.map(([cell, units]) => fromUnits(amounts, units) * costOf(tableau, cell))),
    };
  });
}

function tooLargeForModi(): TransportError {
  return new TransportError(
    "too-large",
    `MODI iterations are listed for tables of up to ${formatNumber(MOST_CELLS_FOR_MODI)} cells. Leave out "improve", and use TP.SOLVE for the optimum.`,
  );
}
