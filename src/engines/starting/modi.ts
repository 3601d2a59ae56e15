import { NO_LANE } from "../../model/model";
import type { Flows } from "../network/network";
import type { Tableau } from "./tableau";

/** MODI prices every cell at every iteration, so it is run step by step only up to this size. */
export const MOST_CELLS_FOR_MODI = 40_000;

export interface Iteration {
  /** The cells of the loop, starting with the one that enters. They gain and lose by turns. */
  readonly loop: readonly number[];
  readonly leaving: number;
  readonly units: number;
  /** The entering cell's reduced cost, in the user's units. */
  readonly reducedCost: number;
}

interface Prices {
  /** By line: u for a row and v for a column, in the tableau's two parts. */
  readonly high: Float64Array;
  readonly low: Float64Array;
  /** The basis as a tree hanging from the first row. */
  readonly parent: Int32Array;
  readonly depth: Int32Array;
}

/**
 * The textbook's modified distribution method: the most negative reduced cost enters. After a run of
 * iterations that move nothing it follows Bland's rule, which cannot cycle. Changes `basis` into the optimum.
 */
export function runModi(tableau: Tableau, basis: Flows): Iteration[] {
  const iterations: Iteration[] = [];
  completeBasis(tableau, basis);
  let stalled = 0;
  for (;;) {
    const prices = priceLines(tableau, basis);
    const entering = findEntering(tableau, prices, stalled > tableau.quantity.length);
    if (!entering) return iterations;
    const loop = closeLoop(tableau, prices, entering.cell);
    const iteration = { loop, ...findLeaving(basis, loop), reducedCost: entering.reducedCost };
    applyIteration(basis, iteration);
    iterations.push(iteration);
    stalled = iteration.units === 0 ? stalled + 1 : 0;
  }
}

/** Moves the units round the loop, and drops the cell that leaves. */
export function applyIteration(basis: Flows, { loop, leaving, units }: Iteration): void {
  loop.forEach((cell, turn) => basis.set(cell, unitsIn(basis, cell) + (turn % 2 === 0 ? units : -units)));
  basis.delete(leaving);
}

/** A cell outside the basis holds nothing. */
function unitsIn(basis: Flows, cell: number): number {
  return basis.get(cell) ?? 0;
}

/** Of the cells that lose, the one that holds least, and the first of several. */
function findLeaving(basis: Flows, loop: readonly number[]): { leaving: number; units: number } {
  const losing = loop.filter((_, turn) => turn % 2 === 1);
  const units = Math.min(...losing.map((cell) => unitsIn(basis, cell)));
  const leaving = Math.min(...losing.filter((cell) => unitsIn(basis, cell) === units));
  return { leaving, units };
}

/** A repaired plan may lack its zero cells. The cheapest cells that close no loop make up the number. */
function completeBasis(tableau: Tableau, basis: Flows): void {
  if (basis.size === tableau.quantity.length - 1) return;
  const { cost } = tableau;
  const group = Int32Array.from(tableau.quantity, (_, line) => line);
  const groupOf = (line: number): number => {
    let leader = line;
    while (group[leader] !== leader) {
      group[leader] = group[group[leader]];
      leader = group[leader];
    }
    return leader;
  };
  const cheapestFirst = [...cost.keys()].sort((a, b) => (cost[a] === cost[b] ? 0 : cost[a] - cost[b]));
  for (const cell of [...basis.keys(), ...cheapestFirst]) {
    const rowGroup = groupOf(tableau.rowOf(cell));
    const columnGroup = groupOf(tableau.columnOf(cell));
    if (rowGroup === columnGroup) continue;
    group[rowGroup] = columnGroup;
    basis.set(cell, unitsIn(basis, cell));
  }
}

function priceLines(tableau: Tableau, basis: Flows): Prices {
  const count = tableau.quantity.length;
  const across = Array.from({ length: count }, (): number[] => []);
  for (const cell of basis.keys()) {
    across[tableau.rowOf(cell)].push(tableau.columnOf(cell));
    across[tableau.columnOf(cell)].push(tableau.rowOf(cell));
  }
  const prices = {
    high: new Float64Array(count),
    low: new Float64Array(count),
    parent: new Int32Array(count).fill(-1),
    depth: new Int32Array(count),
  };
  const queue = [0];
  for (const line of queue) {
    for (const other of across[line]) {
      if (other === prices.parent[line]) continue;
      const cost = tableau.cost[tableau.cellAt(line, other)];
      prices.high[other] = tableau.high(cost) - prices.high[line];
      prices.low[other] = tableau.low(cost) - prices.low[line];
      prices.parent[other] = line;
      prices.depth[other] = prices.depth[line] + 1;
      queue.push(other);
    }
  }
  return prices;
}

function findEntering(
  tableau: Tableau,
  { high, low }: Prices,
  takeFirst: boolean,
): { cell: number; reducedCost: number } | null {
  const { rows, columns, cost } = tableau;
  let entering = -1;
  let leastHigh = 0;
  let leastLow = 0;
  scan: for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = rows; column < rows + columns; column++, cell++) {
      const reducedHigh = tableau.high(cost[cell]) - high[row] - high[column];
      const reducedLow = tableau.low(cost[cell]) - low[row] - low[column];
      const isBetter = reducedHigh < leastHigh || (reducedHigh === leastHigh && reducedLow < leastLow);
      if (!isBetter || cost[cell] === NO_LANE) continue;
      entering = cell;
      leastHigh = reducedHigh;
      leastLow = reducedLow;
      if (takeFirst) break scan;
    }
  }
  return entering < 0 ? null : { cell: entering, reducedCost: tableau.toUserUnits(leastHigh, leastLow) };
}

function closeLoop(tableau: Tableau, { parent, depth }: Prices, entering: number): number[] {
  const fromRow: number[] = [];
  const fromColumn: number[] = [];
  let near = tableau.rowOf(entering);
  let far = tableau.columnOf(entering);
  while (near !== far) {
    if (depth[near] >= depth[far]) {
      fromRow.push(tableau.cellAt(near, parent[near]));
      near = parent[near];
    } else {
      fromColumn.push(tableau.cellAt(far, parent[far]));
      far = parent[far];
    }
  }
  return [entering, ...fromRow, ...fromColumn.reverse()];
}
