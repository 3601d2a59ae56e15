import { refusal } from "../../model/features";
import type { StartingMethod } from "../../model/methods";
import { type Model, NO_LANE } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import type { Amounts } from "../network/amounts";
import { type FlowList, type Flows, type Network, toFlowList } from "../network/network";
import { findOptimum } from "../network/optimum";
import { refuseStranded } from "../network/refusals";
import { toPlan } from "../network/toPlan";
import { NetworkSimplex } from "../simplex/networkSimplex";
import { costLimit, WholeCosts } from "../simplex/wholeCosts";
import { allocate, type Allocations } from "./allocate";
import { type Iteration, MOST_CELLS_FOR_MODI, runModi } from "./modi";
import { type PlainTable, toPlainTable } from "./plainTable";
import { Tableau } from "./tableau";
import type { Reason } from "./tieRules";

/** A starting method's work on a model. */
export class StartingPlan {
  readonly tableau: Tableau;
  readonly allocations: Allocations;
  /** Whether the method cornered itself into a missing lane, and pivots had to free it. */
  readonly repaired: boolean;
  /** Units by cell of the tableau, on real lanes only unless the units are 0. */
  readonly cells: Flows;
  private readonly table: PlainTable;

  /** `onReason` hears why each allocation was made. */
  constructor(
    private readonly model: Model,
    readonly amounts: Amounts,
    private readonly method: StartingMethod,
    private readonly options: Options,
    onReason?: (reason: Reason) => void,
  ) {
    this.table = toPlainTable(model, method, options);
    const { sources, destinations } = model;
    this.tableau = new Tableau(this.table.costs, sources.length, destinations.length, amounts, goalSign(options));
    this.allocations = allocate(this.tableau, method, options, onReason);
    const { cells: chosen, units } = this.allocations;
    const allocated: Flows = new Map();
    chosen.forEach((cell, step) => allocated.set(cell, units[step]));
    this.repaired = chosen.some((cell, step) => units[step] > 0 && this.tableau.cost[cell] === NO_LANE);
    const cells = this.repaired ? repair(this.tableau, allocated, amounts.noise) : allocated;
    if (!cells) {
      // Throws the reason why no plan is feasible, unless `partial` lets it find one.
      findOptimum(model, amounts, options);
      throw refusal(method, "only part of the goods shipped");
    }
    refuseStranded(model, amounts, options);
    this.cells = cells;
  }

  /** The MODI iterations to the optimum, and where they end. Null if the table is too large to step through. */
  improve(): { readonly iterations: readonly Iteration[]; readonly cells: Flows } | null {
    if (this.table.costs.length > MOST_CELLS_FOR_MODI) return null;
    const cells = new Map(this.cells);
    return { iterations: runModi(this.tableau, cells), cells };
  }

  /** Units by arc of the model's network. */
  toFlows(cells: Flows = this.cells): FlowList {
    const { columns, realRows, realColumns } = this.tableau;
    const firstUnusedArc = this.model.cost.length;
    const flows: Flows = new Map();
    for (const [cell, units] of cells) {
      if (units === 0) continue;
      const row = Math.floor(cell / columns);
      const column = cell % columns;
      if (column === realColumns) flows.set(firstUnusedArc + row, units);
      else if (row === realRows) flows.set(firstUnusedArc + realRows + column, units);
      else flows.set(this.table.laneAt(row, column), units);
    }
    return toFlowList(flows);
  }

  toSolution(): Solution {
    const plan = toPlan(this.model, this.options, this.amounts, this.toFlows());
    return { status: "starting", method: this.method, duals: null, repaired: this.repaired, ...plan };
  }
}

/**
 * Moves what a starting plan put on missing lanes to real ones, by only those pivots that do so.
 * Both plans are units by cell. Returns null if no plan is feasible.
 */
function repair(tableau: Tableau, plan: Flows, noise: number): Flows | null {
  const { rows, columns } = tableau;
  const network: Network = {
    balance: tableau.quantity.map((units, line) => (line < rows ? units : -units)),
    rows,
    columns,
    tail: new Int32Array(0),
    head: new Int32Array(0),
    cost: tableau.cost,
    capacity: null,
  };

  // Real costs only choose among the pivots that help, so a coarse copy of them will do.
  const missing = Math.floor(costLimit(network));
  const dearest = Math.floor(missing / (4 * (rows + columns)));
  const shrink = dearest / (2 * tableau.largestLow || 1);
  const cost = new Float64Array(rows * columns);
  for (let cell = 0; cell < cost.length; cell++) {
    const real = tableau.cost[cell];
    cost[cell] = real === NO_LANE ? NO_LANE : Math.max(-dearest, Math.min(dearest, Math.floor(real * shrink)));
  }
  for (const [cell, units] of plan) if (units > 0 && cost[cell] === NO_LANE) cost[cell] = missing;
  // No larger side: the repaired plan depends on the pivots, and must not change with the tuning for large networks.
  const simplex = new NetworkSimplex(network, toFlowList(plan), null);
  simplex.optimise(new WholeCosts(cost, 1, missing), missing / 2);

  const repaired = new Map(Array.from(simplex.usedArcs(), (cell) => [cell, simplex.flowOn(cell)]));
  for (const [cell, units] of repaired) {
    if (tableau.cost[cell] !== NO_LANE) continue;
    if (units > noise) return null;
    repaired.delete(cell);
  }
  return repaired;
}
