// The starting methods as docs/methods.md words them, with no thought for speed. Takes whole numbers.
import { seededDraws } from "../../src/engines/starting/tieRules";

export const M = 10n ** 60n;
const sum = (values) => values.reduce((a, b) => a + b, 0n);
const ascending = (a, b) => Number(a > b) - Number(a < b);
const greatest = (values) => values.reduce((a, b) => (b > a ? b : a));
const range = (count) => [...Array(count).keys()];

function keepBest(items, score) {
  const scores = items.map(score);
  const best = greatest(scores);
  return items.filter((_, index) => scores[index] === best);
}

export function openTable({ costs, supply, demand }, options) {
  const sign = options.goal === "max" ? -1n : 1n;
  const cost = costs.map((row) => row.map((each) => (each === null ? M : sign * BigInt(each))));
  const s = supply.map(BigInt);
  const d = demand.map(BigInt);
  const surplus = sum(s) - sum(d);
  if (surplus > 0n) {
    d.push(surplus);
    cost.forEach((row) => row.push(0n));
  } else if (surplus < 0n) {
    s.push(-surplus);
    cost.push(d.map(() => 0n));
  }
  return { cost, supply: s, demand: d, s, d, rows: range(s.length), columns: range(d.length) };
}

/** Russell's ū by row and v̄ by column, over the live cells. */
export function greatestCosts({ cost, rows, columns }) {
  return {
    u: new Map(rows.map((i) => [i, greatest(columns.map((j) => cost[i][j]))])),
    v: new Map(columns.map((j) => [j, greatest(rows.map((i) => cost[i][j]))])),
  };
}

function leastDelta(table, cells) {
  const { cost } = table;
  const { u, v } = greatestCosts(table);
  const least = keepBest(cells, ([i, j]) => u.get(i) + v.get(j) - cost[i][j]);
  return keepBest(least, ([i, j]) => cost[i][j] !== M);
}

/** The distinct candidate cells, in the order of the lines that made them candidates. */
export function candidates(table, { method, order }) {
  const { cost, rows, columns } = table;
  if (method === "nwc") return [[rows[0], columns[0]]];
  const byRow = rows.map((i) => columns.map((j) => [i, j]));
  const byColumn = columns.map((j) => rows.map((i) => [i, j]));
  const lines = order === "columns" ? [...byColumn, ...byRow] : [...byRow, ...byColumn];
  const cheapest = (cells) => keepBest(cells, ([i, j]) => -cost[i][j]);
  if (method === "rowmin") return cheapest(byRow[0]);
  if (method === "colmin") return cheapest(byColumn[0]);
  if (method === "russell") return leastDelta(table, (order === "columns" ? byColumn : byRow).flat());
  const penalty = (line) => {
    const costs = line.map(([i, j]) => cost[i][j]).sort(ascending);
    return ((method === "vam" ? costs[1] : costs.find((each) => each !== costs[0])) ?? costs[0]) - costs[0];
  };
  const cells = method === "lcm" ? cheapest(lines.flat()) : keepBest(lines, penalty).flatMap(cheapest);
  return [...new Map(cells.map((cell) => [String(cell), cell])).values()];
}

function applyRule(rule, cells, { cost, supply, demand, s, d, rows, columns }, { sums }) {
  if (rule === "position")
    return cells.filter(([i, j]) => !cells.some(([k, l]) => (l === j && k < i) || (k === i && l < j)));
  const down = sums === "original" ? range(s.length) : rows;
  const across = sums === "original" ? range(d.length) : columns;
  const rowSums = cost.map((row) => sum(across.map((l) => row[l])));
  const columnSums = d.map((_, j) => sum(down.map((k) => cost[k][j])));
  const score = {
    cost: ([i, j]) => -cost[i][j],
    sum: ([i, j]) => rowSums[i] + columnSums[j],
    quantity: ([i, j]) => (s[i] < d[j] ? s[i] : d[j]),
    volume: ([i, j]) => supply[i] + demand[j],
  };
  return keepBest(cells, score[rule]);
}

/** The quantity that a cell takes, and the table after it. */
export function allocateAt(table, [i, j], cross) {
  const { rows, columns } = table;
  const quantity = table.s[i] < table.d[j] ? table.s[i] : table.d[j];
  const s = table.s.with(i, table.s[i] - quantity);
  const d = table.d.with(j, table.d[j] - quantity);
  let crossRow = s[i] === 0n;
  if (s[i] === 0n && d[j] === 0n) {
    crossRow = cross !== "column";
    if (rows.length === 1 && columns.length > 1) crossRow = false;
    if (columns.length === 1 && rows.length > 1) crossRow = true;
  }
  const rest = crossRow ? { rows: rows.filter((k) => k !== i) } : { columns: columns.filter((l) => l !== j) };
  return { quantity: Number(quantity), table: { ...table, s, d, ...rest } };
}

/** Each allocation as [row, column, quantity, what decided it]. */
export function referenceSteps(problem, options) {
  const rules = options.ties ?? (options.method === "ravam" ? ["cost", "sum", "quantity", "volume", "position"] : []);
  const draw = options.seed === undefined ? null : seededDraws(options.seed);
  const steps = [];
  for (let table = openTable(problem, options); table.rows.length > 0 && table.columns.length > 0;) {
    let cells = candidates(table, options);
    let decider = cells.length === 1 ? "only" : null;
    for (const rule of rules) {
      cells = applyRule(rule, cells, table, options);
      if (cells.length === 1) decider ??= rule;
    }
    const cell = cells[draw && cells.length > 1 ? Math.floor(draw() * cells.length) : 0];
    const next = allocateAt(table, cell, options.cross);
    steps.push([...cell, next.quantity, decider ?? (draw ? "seed" : "order")]);
    table = next.table;
  }
  return steps;
}
