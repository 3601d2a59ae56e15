import type { Flows } from "../network";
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
  for (let stalled = 0; ;) {
    const prices = priceLines(tableau, basis);
    const entering = findEntering(tableau, prices, stalled > tableau.quantity.length);
    if (!entering) return iterations;
    const loop = closeLoop(tableau, prices, entering.cell);
    const leaving = loop
      .filter((_, index) => index % 2 === 1)
      .reduce((a, b) => ((basis.get(a)! - basis.get(b)! || a - b) < 0 ? a : b));
    const units = basis.get(leaving)!;
    loop.forEach((cell, index) => basis.set(cell, (basis.get(cell) ?? 0) + (index % 2 === 0 ? units : -units)));
    basis.delete(leaving);
    iterations.push({ loop, leaving, units, reducedCost: entering.reducedCost });
    stalled = units === 0 ? stalled + 1 : 0;
  }
}

/** A repaired plan may lack its zero cells. The cheapest cells that close no loop make up the number. */
function completeBasis(tableau: Tableau, basis: Flows): void {
  if (basis.size === tableau.quantity.length - 1) return;
  const { cost } = tableau;
  const group = Int32Array.from(tableau.quantity, (_, line) => line);
  const find = (line: number): number => {
    while (group[line] !== line) line = group[line] = group[group[line]];
    return line;
  };
  const cheapestFirst = [...cost.keys()].sort((a, b) => (cost[a] === cost[b] ? 0 : cost[a] - cost[b]));
  for (const cell of [...basis.keys(), ...cheapestFirst]) {
    const [row, column] = [find(tableau.rowOf(cell)), find(tableau.columnOf(cell))];
    if (row === column) continue;
    group[row] = column;
    basis.set(cell, basis.get(cell) ?? 0);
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
  search: for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = rows; column < rows + columns; column++, cell++) {
      const reducedHigh = tableau.high(cost[cell]) - high[row] - high[column];
      const reducedLow = tableau.low(cost[cell]) - low[row] - low[column];
      if (reducedHigh > leastHigh || (reducedHigh === leastHigh && reducedLow >= leastLow) || cost[cell] === Infinity)
        continue;
      entering = cell;
      leastHigh = reducedHigh;
      leastLow = reducedLow;
      if (takeFirst) break search;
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
