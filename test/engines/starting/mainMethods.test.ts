import fc from "fast-check";
import { solve, steps } from "../../../src";
import { grids, runs, scaled, startingOptions } from "../../support/arbitraries";
import { attempt, expectFeasible } from "../../support/checker";
import { EXAMPLES } from "../../support/paper";
import { seeded } from "../../support/random";
import { allocateAt, candidates, openTable, referenceSteps } from "../../support/reference";

const stepsOf = (problem, options) => {
  const { allocations, rows } = steps(problem, options);
  return allocations.map(({ row, column, quantity, decider }) => [row, column - rows, quantity, decider]);
};
const feasible = (problem) => !attempt(problem).code;

describe("each method equals the plain reference, allocation by allocation", () => {
  const agree = (problem, options) => {
    fc.pre(feasible(problem));
    expect(stepsOf(problem, options)).toEqual(referenceSteps(problem, options));
  };

  test("on small tables", () => fc.assert(fc.property(grids(), startingOptions, agree), runs(1200)));

  test("on tables whose lines are sorted in several batches", () =>
    fc.assert(fc.property(grids(32), startingOptions, agree), runs(120)));

  test("with costs such as 2^100 among ordinary ones", () =>
    fc.assert(fc.property(grids(6, { extraCosts: [2 ** 100] }), startingOptions, agree), runs(500)));

  test.each([3, 10, 1000])("RAVAM at 60×70 with costs up to %i", (dearest) => {
    const { list, int } = seeded(dearest);
    const problem = {
      costs: list(60, () => list(70, () => int(1, dearest))),
      supply: list(60, () => int(1, 200)),
      demand: list(70, () => int(1, 200)),
    };
    expect(stepsOf(problem, { method: "ravam" })).toEqual(referenceSteps(problem, { method: "ravam" }));
  });
});

test("a starting plan is feasible exactly when the problem is", () =>
  fc.assert(
    fc.property(grids(), startingOptions, fc.constantFrom(1, 10, 3), (whole, options, divisor) => {
      const problem = scaled(whole, divisor, divisor);
      const result = attempt(problem, options);
      expect(result.code).toBe(attempt(problem).code);
      if (!result.code) expectFeasible(problem, result, options);
    }),
    runs(600),
  ));

test("scaling costs or quantities changes no decision", () => {
  const divisors = fc.constantFrom(1, 10, 100, 1e6, 0.001, 3, 7);
  const options = fc.oneof(startingOptions, fc.constant({ method: "optimal" }));
  fc.assert(
    fc.property(grids(), options, divisors, divisors, (problem, chosen, costDivisor, quantityDivisor) => {
      fc.pre(feasible(problem));
      const { allocation } = solve(scaled(problem, costDivisor, quantityDivisor), chosen);
      const restored = allocation.map((row) => row.map((quantity) => Number((quantity * quantityDivisor).toFixed(6))));
      expect(restored).toEqual(solve(problem, chosen).allocation);
    }),
    runs(600),
  );
});

test("values that are equal as typed are equal", () => {
  const problem = {
    costs: [
      [0.1, 0.3],
      [0.3, 0.5],
    ],
    supply: [0.1, 0.2],
    demand: [0.3, 0],
  };
  const { allocations, lineNames } = steps(problem, { method: "vam" });
  expect(lineNames).toHaveLength(4);
  expect(allocations[0]).toMatchObject({ penalties: [0.2, 0.2, 0.2, 0.2], decider: "order" });
});

test("a method that corners itself is repaired, and says so", () => {
  const result = solve(
    {
      costs: [
        [1, 2],
        [3, null],
      ],
      supply: [5, 5],
      demand: [5, 5],
    },
    { method: "nwc" },
  );
  expect(result).toMatchObject({
    allocation: [
      [0, 5],
      [5, 0],
    ],
    repaired: true,
    provenOptimal: false,
  });
});

test("a repaired plan of few rows and many columns is the one that was released", () => {
  const costs = [
    [null, 3, 1, 3, 9, null, 5, 8, 1, null],
    [7, 1, 5, 9, 2, null, 7, 9, 2, 6],
    [4, 9, 6, 8, 8, 2, null, 9, 7, 6],
  ];
  const problem = { costs, supply: [13, 12, 17], demand: [6, 4, 3, 3, 3, 5, 3, 4, 6, 5] };
  expect(solve(problem, { method: "nwc" })).toMatchObject({ repaired: true, totalCost: 190 });
});

test("a repair stops once the plan is feasible, short of the optimum", () => {
  const costs = [
    [9, 1, null, null],
    [1, 9, null, null],
    [null, null, 1, 2],
    [null, null, 3, null],
  ];
  const problem = { costs, supply: [5, 5, 5, 5], demand: [5, 5, 5, 5] };
  expect(solve(problem, { method: "nwc" }).totalCost).toBe(115);
  expect(solve(problem).totalCost).toBe(35);
});

test("a seed gives the same plan in every release", () => {
  const ties = {
    costs: [
      [1, 1, 1],
      [1, 1, 1],
      [1, 1, 1],
    ],
    supply: [1, 2, 3],
    demand: [3, 2, 1],
  };
  expect(solve(ties, { method: "lcm", seed: 7 }).allocation).toMatchInlineSnapshot(`
   [
     [
       0,
       1,
       0,
     ],
     [
       1,
       0,
       1,
     ],
     [
       2,
       1,
       0,
     ],
   ]
  `);
});

describe("the paper's Table 8", () => {
  /** Every total that some choice among tied cells, and of which line to cross out, leads to. */
  function reachable(example, method) {
    const problem = EXAMPLES[example - 1];
    const known = new Map();
    const explore = (table) => {
      if (table.rows.length === 0 || table.columns.length === 0) return [0];
      const state = String([table.rows, "|", table.columns, "|", table.s, table.d]);
      if (!known.has(state)) {
        const totals = candidates(table, { method }).flatMap(([i, j]) =>
          ["row", "column"].flatMap((cross) => {
            const next = allocateAt(table, [i, j], cross);
            return explore(next.table).map((rest) => rest + next.quantity * problem.costs[i][j]);
          }),
        );
        known.set(
          state,
          [...new Set(totals)].sort((a, b) => a - b),
        );
      }
      return known.get(state);
    };
    return explore(openTable(problem, {}));
  }

  test("RAVAM's 2020 for example 7 is below the optimum", () => {
    expect(reachable(7, "ravam")).not.toContain(2020);
    expect(solve(EXAMPLES[6]).totalCost).toBe(2070);
  });
  test("no tie-break gives RAVAM's 910 for example 4", () => expect(reachable(4, "ravam")).toEqual([955, 1120]));
  test("no tie-break gives VAM's 316 for example 8", () => expect(reachable(8, "vam")).toEqual([322]));
  test("no tie-break gives AVAM's 2000 for example 9", () => {
    const totals = reachable(9, "avam");
    expect([totals[0], totals.at(-1)]).toEqual([1900, 1970]);
  });
  test("AVAM's 85 for example 5 needs columns first", () =>
    expect(solve(EXAMPLES[4], { method: "avam", order: "columns" }).totalCost).toBe(85));
});
