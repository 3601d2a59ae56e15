// Times a table as Solver's saved model, beside the same table given by its ranges.
import { solveModel } from "../../src/engines/network/solve";
import { columnLetters, parseAddress } from "../../src/base/address";
import { inputsOf } from "../../src/reading/cells/sheetData";
import { describeRanges } from "../../src/reading/describe/describeRanges";
import { readModel } from "../../src/reading/read/readModel";
import { seeded } from "../support/random";
import { runSheets } from "../support/runSolver";
import { withSolver } from "../support/solverSheets";
import { median } from "./timing";

/** The costs with their margins, and under them the changing cells with their totals. */
function gridSheet(size) {
  const { list, int } = seeded(size);
  const demand = list(size, () => int(1, 200));
  const last = columnLetters(size);
  const margin = columnLetters(size + 1);
  const header = [null, ...list(size, (column) => `Store ${column + 1}`)];
  const firstPlan = size + 5;
  const lastPlan = 2 * size + 4;
  const cells = [
    [...header, "Supply"],
    ...list(size, (row) => [`Plant ${row + 1}`, ...list(size, () => int(1, 1000)), demand[size - 1 - row] + 20]),
    ["Demand", ...demand],
    [],
    [...header, "Shipped"],
    ...list(size, (row) => [`Plant ${row + 1}`, ...list(size + 1, () => 0)]),
    ["Received", ...list(size + 1, () => 0)],
  ];
  const formulas = cells.map(() => []);
  for (let row = firstPlan; row <= lastPlan; row++) formulas[row - 1][size + 1] = `SUM(B${row}:${last}${row})`;
  for (let column = 1; column <= size; column++)
    formulas[lastPlan][column] = `SUM(${columnLetters(column)}${firstPlan}:${columnLetters(column)}${lastPlan})`;
  const changing = `B${firstPlan}:${last}${lastPlan}`;
  formulas[lastPlan][size + 1] = `SUMPRODUCT(B2:${last}${size + 1},${changing})`;
  const ranges = {
    costs: `A1:${last}${size + 1}`,
    supply: `${margin}2:${margin}${size + 1}`,
    demand: `B${size + 2}:${last}${size + 2}`,
  };
  const constraints = [
    `${margin}${firstPlan}:${margin}${lastPlan} <= ${ranges.supply}`,
    `B${lastPlan + 1}:${last}${lastPlan + 1} >= ${ranges.demand}`,
  ];
  const sheet = { name: "Plan", top: 0, left: 0, cells, formulas, names: [] };
  return { sheet: withSolver(sheet, { changing, objective: `${margin}${lastPlan + 1}`, constraints }), ranges };
}

function byRanges({ sheet, ranges }) {
  const addresses = Object.entries(ranges).map(([id, text]) => [id, { sheet: sheet.name, ...parseAddress(text) }]);
  const inputs = inputsOf([sheet], Object.fromEntries(addresses));
  const { description } = describeRanges(inputs);
  return solveModel(readModel(description, inputs).model, {}).totalCost;
}

async function asSolverModel({ sheet }) {
  return (await runSheets(sheet)).total;
}

/** The works take turns, so that a slow spell of the machine falls on all of them. */
async function timeInTurns(runs, works) {
  const times = works.map(() => []);
  const totals = [];
  for (let run = -1; run < runs; run++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      totals[index] = await work();
      if (run >= 0) times[index].push(performance.now() - start);
    }
  }
  return { times: times.map(median), totals };
}

/** Rows of size, milliseconds by ranges, and milliseconds as Solver's model. */
export async function timeSolverModels(runs) {
  const rows = [];
  for (const size of [95, 300, 949]) {
    const instance = gridSheet(size);
    const { times, totals } = await timeInTurns(runs, [() => byRanges(instance), () => asSolverModel(instance)]);
    if (totals[0] !== totals[1])
      throw new Error(`At ${size}×${size}, the ranges give ${totals[0]} and Solver's model ${totals[1]}.`);
    rows.push([size, ...times]);
  }
  return rows;
}
