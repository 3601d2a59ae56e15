import fc from "fast-check";
import { compare, solve, steps } from "../../../src";
import { formatOptions, parseOptions } from "../../../src/model/optionText";
import { planFormula } from "../../../src/report/planOutput";
import { stepsTable } from "../../../src/report/steps";
import { grids, runs, startingOptions } from "../../support/arbitraries";
import { attempt } from "../../support/checker";
import { METRO_WATER } from "../../support/metroWater";
import { allocateAt, greatestCosts, M, openTable } from "../../support/reference";

const FURTHER_METHODS = ["russell", "rowmin", "colmin"];

describe("Russell's approximation", () => {
  test("works the Metro Water District step by step", () => {
    const table = stepsTable(steps(METRO_WATER, { method: "russell" }), {});
    const working = table.slice(1, 6).map(([, greatest, delta, , cell, quantity]) => [greatest, delta, cell, quantity]);
    expect(working).toEqual([
      ["ū = M, v̄ = M", "-2M", "Source 4 → Destination 5", 50],
      ["ū = 22, v̄ = M", "-5 - M", "Source 1 → Destination 5", 10],
      ["ū = 22, v̄ = 20", -29, "Source 1 → Destination 3", 40],
      ["ū = 19, v̄ = 20", -26, "Source 2 → Destination 3", 30],
      ["ū = 19, v̄ = 19", -24, "Source 2 → Destination 1", 30],
    ]);
    expect(solve(METRO_WATER, { method: "russell" }).totalCost).toBe(2570);
    expect(solve(METRO_WATER, { method: "russell", improve: true }).totalCost).toBe(2460);
  });

  test("gives the ū, v̄ and Δ of the plain reference", () =>
    fc.assert(
      fc.property(grids(), startingOptions, (problem, drawn) => {
        fc.pre(!attempt(problem).code);
        const options = { ...drawn, method: "russell" };
        const sign = options.goal === "max" ? -1n : 1n;
        const shown = (value) =>
          value > M / 2n || value < -M / 2n ? Number(sign * value) * Infinity : Number(sign * value);
        const { allocations, rows } = steps(problem, options);
        let table = openTable(problem, options);
        for (const { row: i, column, russell } of allocations) {
          const j = column - rows;
          const { u, v } = greatestCosts(table);
          const listed = (greatest, lines) => lines.map((_, at) => (greatest.has(at) ? shown(greatest.get(at)) : null));
          expect(russell).toEqual({
            cost: shown(table.cost[i][j]),
            u: shown(u.get(i)),
            v: shown(v.get(j)),
            delta: shown(table.cost[i][j] - u.get(i) - v.get(j)),
            byLine: [...listed(u, table.s), ...listed(v, table.d)],
          });
          table = allocateAt(table, [i, j], options.cross).table;
        }
      }),
      runs(200),
    ));

  test("lets a real lane win a tie with a missing one", () => {
    const costs = [
      [null, 5],
      [4, 3],
    ];
    const result = solve({ costs, supply: [1, 2], demand: [1, 2] }, { method: "russell" });
    expect(result).toMatchObject({ totalCost: 12, repaired: false });
  });

  test("words its steps for profits", () => {
    const costs = [
      [null, 0.5],
      [0.4, 0.3],
    ];
    const options = { method: "russell", goal: "max" };
    const [headings, first] = stepsTable(steps({ costs, supply: [1, 2], demand: [1, 2] }, options), options);
    expect(headings.slice(1, 3)).toEqual(["Least profits", "Δ"]);
    expect(first.slice(1, 5)).toEqual(["ū = -M, v̄ = 0.3", "0.2 + M", "Greatest Δ", "Source 1 → Destination 2"]);
  });
});

test("the row and column minimum methods empty one line after another", () => {
  const costs = [
    [19, 30, 50, 10],
    [70, 30, 40, 60],
    [40, 8, 70, 20],
  ];
  const planBy = (method) => solve({ costs, supply: [7, 9, 18], demand: [5, 8, 7, 14] }, { method }).allocation;
  expect(planBy("rowmin")).toEqual([
    [0, 0, 0, 7],
    [0, 8, 1, 0],
    [5, 0, 6, 7],
  ]);
  expect(planBy("colmin")).toEqual([
    [5, 0, 0, 2],
    [0, 0, 7, 2],
    [0, 8, 0, 10],
  ]);
});

test("a comparison has the further methods only when it is given all", () => {
  const methodsOf = (options) => compare(METRO_WATER, options).map(({ method }) => method);
  const main = ["ravam", "avam", "vam", "lcm", "nwc"];
  expect(methodsOf({ method: "russell" })).toEqual([...main, "optimal"]);
  expect(methodsOf({ all: true })).toEqual([...main, ...FURTHER_METHODS, "optimal"]);
});

test.each(FURTHER_METHODS)("%s is written as an option, and read back", (method) => {
  const options = { method, ties: ["quantity"], all: true };
  expect(parseOptions(formatOptions(options))).toEqual(options);
  const references = { costs: "A1:D4", supply: "E2:E4", demand: "B5:D5" };
  expect(planFormula("plan", references, { method })).toBe(`=TP.SOLVE(A1:D4, E2:E4, B5:D5, "${method}")`);
});

test("a method may be typed as results name it", () => {
  expect(parseOptions("Row minimum")).toEqual({ method: "rowmin" });
  expect(parseOptions("method=Column minimum, max")).toEqual({ method: "colmin", goal: "max" });
});
