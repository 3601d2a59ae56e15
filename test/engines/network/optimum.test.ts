import fc from "fast-check";
import { compare, solve, solveNetwork, steps } from "../../../src";
import { goals, grids, runs, scaled, startingOptions } from "../../support/arbitraries";
import { attempt, expectFeasible, expectProvenOptimal } from "../../support/checker";
import { oracle, startOracle } from "../../support/oracle";
import { EXAMPLES } from "../../support/paper";
import { seeded } from "../../support/random";

beforeAll(startOracle);

test("the optimum equals that of HiGHS, and its duals prove it", () =>
  fc.assert(
    fc.property(
      grids(9),
      goals,
      fc.constantFrom(1, 100),
      fc.constantFrom(1, 10),
      (whole, goal, costDivisor, quantityDivisor) => {
        const problem = scaled(whole, costDivisor, quantityDivisor);
        const result = attempt(problem, { goal });
        const expected = oracle(problem, { goal });
        if (expected === "Infeasible") return void expect(result.code).toBe("infeasible");
        expect(result.totalCost).toBeCloseTo(expected, 7);
        expectProvenOptimal(problem, result, { goal });
      },
    ),
    runs(300),
  ));

test("every starting plan improves to the optimum, and the listed iterations arrive at that very plan", () =>
  fc.assert(
    fc.property(grids(), startingOptions, (problem, start) => {
      const best = attempt(problem, { goal: start.goal });
      fc.pre(!best.code);
      const options = { ...start, improve: true };
      const result = solve(problem, options);
      expect(result.totalCost).toBe(best.totalCost);
      expectProvenOptimal(problem, result, options);

      const trace = steps(problem, options);
      const held = new Map(trace.start.map(({ row, column, quantity }) => [`${row},${column}`, quantity]));
      for (const { loop, quantity } of trace.iterations) {
        loop.forEach(({ row, column }, index) =>
          held.set(`${row},${column}`, (held.get(`${row},${column}`) ?? 0) + (index % 2 ? -quantity : quantity)),
        );
      }
      expect(problem.costs.map((row, i) => row.map((_, j) => held.get(`${i},${trace.rows + j}`) ?? 0))).toEqual(
        result.allocation,
      );
      expect(trace.iterations.at(-1)?.total ?? trace.startTotal).toBe(best.totalCost);
    }),
    runs(400),
  ));

describe("tables large enough for several rounds of pricing", () => {
  const families = {
    uniform:
      ({ int }) =>
      () =>
        int(1, 1000),
    ties:
      ({ int }) =>
      () =>
        int(1, 3),
    equal: () => () => 7,
    product: () => (i, j) => i * j,
    sum: () => (i, j) => i + j,
    roots:
      ({ next }) =>
      () =>
        Math.sqrt(1000 * next()),
    sparse:
      ({ int, chance }) =>
      () =>
        chance(0.7) ? null : int(1, 99) / 100,
  };
  const shapes = [
    [210, 200],
    [7, 900],
    [900, 7],
  ];
  test.each(Object.keys(families).flatMap((family) => shapes.map((shape) => [family, ...shape])))(
    "%s %i×%i",
    (family, rows, columns) => {
      const random = seeded(rows);
      const costAt = families[family](random);
      const costs = random.list(rows, (i) =>
        random.list(columns, (j) => costAt(i, j) ?? (i === 0 || j === 0 ? 5 : null)),
      );
      const quantities = (count, other) =>
        random.list(count, (index) => random.int(1, 4) * other * (index === 0 && count < 10 ? 9 : 1));
      const problem = { costs, supply: quantities(rows, columns), demand: quantities(columns, rows) };
      expectProvenOptimal(problem, solve(problem));
      expectProvenOptimal(problem, solve(problem, { method: "nwc", improve: true }));
    },
  );
});

describe("awkward numbers", () => {
  test("a huge cost acts as a missing lane wherever one can be avoided", () =>
    fc.assert(
      fc.property(
        grids(),
        fc.constantFrom(1e9, 1e18, 1e32, 1e300),
        fc.constantFrom(1, 1e7, Math.PI),
        (whole, huge, divisor) => {
          const problem = scaled(whole, divisor, 1);
          const expected = attempt(problem);
          fc.pre(!expected.code);
          const { totalCost } = solve({
            ...problem,
            costs: problem.costs.map((row) => row.map((cost) => cost ?? huge)),
          });
          expect(totalCost * divisor).toBeCloseTo(expected.totalCost * divisor, 6);
        },
      ),
      runs(300),
    ));

  test("a huge cost that cannot be avoided leaves the rest of the plan optimal", () => {
    const costs = [
      [0.002, 0.001, 1e32],
      [0.001, 0.002, 1e32],
      [1e32, 1e32, 2.5e31],
    ];
    expect(solve({ costs, supply: [1, 1, 1], demand: [1, 1, 1] }).allocation).toEqual([
      [0, 1, 0],
      [1, 0, 0],
      [0, 0, 1],
    ]);
  });

  test("thirds add up to one, with nothing left over", () => {
    const result = solve({ costs: [[1, 12, 33]], supply: [1], demand: [1 / 3, 1 / 3, 1 / 3] });
    expect(result).toMatchObject({ unusedSupply: [0], unmetDemand: [0, 0, 0] });
    expect(result.totalCost).toBeCloseTo(46 / 3, 12);
  });

  test("quantities with no common unit still balance", () =>
    fc.assert(
      fc.property(grids(), fc.constantFrom("optimal", "ravam", "nwc"), (whole, method) => {
        const problem = scaled(whole, 1, Math.PI);
        const result = attempt(problem, { method });
        expect(result.code).toBe(attempt(whole).code);
        if (result.code) return;
        expectFeasible(problem, result);
        expect(result.shipments.filter(({ quantity }) => quantity < 1e-6)).toEqual([]);
      }),
      runs(300),
    ));

  test("a supply of 1e30 means unlimited", () => {
    const result = solve({
      costs: [
        [1, 5],
        [3, 2],
      ],
      supply: [1e30, 0.25],
      demand: [0.1, 0.7],
    });
    expect(result).toMatchObject({
      allocation: [
        [0.1, 0.45],
        [0, 0.25],
      ],
      totalCost: 2.85,
      unusedSupply: [1e30, 0],
    });
  });

  test("1e30 as both a dummy supply and a dummy demand acts as any large quantity does", () =>
    fc.assert(
      fc.property(
        grids(5),
        fc.constantFrom("optimal", "ravam", "nwc"),
        fc.constantFrom(1e15, 1e30),
        fc.constantFrom(1, 10, Math.PI),
        (whole, method, vast, divisor) => {
          const { costs, supply, demand } = scaled(whole, 1, divisor);
          const withDummies = (quantity) => ({
            costs: [...costs.map((row) => [...row, 0]), [...demand.map(() => 2000), 0]],
            supply: [...supply, quantity],
            demand: [...demand, quantity],
          });
          // Multiples of 1/π are rounded, which decides whether two lines run out together. Only the optimum is fixed then.
          const options = { method, improve: divisor === Math.PI };
          const result = solve(withDummies(vast), options);
          expect(result.totalCost).toBeCloseTo(solve(withDummies(1e4), options).totalCost, 3);
          expect(result.allocation.at(-1).at(-1) / vast).toBeCloseTo(1, 9);
        },
      ),
      runs(300),
    ));

  test("a faint demand that nothing can reach is named, and one that can be reached is no fault", () => {
    const problem = { costs: [[1, null]], supply: [1e9], demand: [1e9, 1e-7] };
    for (const method of ["optimal", "vam"]) {
      expect(attempt(problem, { method })).toMatchObject({
        code: "infeasible",
        message: expect.stringMatching(/^Destination 2 needs 0.0000001, but the lanes that reach it can bring nothing/),
      });
    }
    expect(solve(problem, { partial: true }).unmetDemand).toEqual([0, 1e-7]);
    expect(solve({ ...problem, supply: [9e8] }).unmetDemand).toEqual([1e8, 1e-7]);
    expect(solve({ ...problem, costs: [[1, 1]] }).totalCost).toBe(1e9);
    expect(solve({ ...problem, demand: [1e9, 0.1 + 0.2 - 0.3] }).unmetDemand).toEqual([0, 0]);
  });

  test("so is a faint supply that must ship", () => {
    expect(attempt({ costs: [[1], [null]], supply: [1e9, 1e-7], demand: [2e9] }).bottleneck).toMatchObject({
      kind: "stuck",
      sites: ["Source 2"],
    });
  });

  test("a quantity that 15 digits would lose is refused", () => {
    expect(attempt({ costs: [[1, 2]], supply: [1e30], demand: [1e30, 5] })).toMatchObject({
      code: "invalid",
      message: expect.stringContaining("Destination 2"),
    });
    expect(attempt({ costs: [[0, 0]], supply: [1e30], demand: [1e30, 1e13] }).message).toMatch(
      /of Destination 2 is too small/,
    );
  });

  test("a loop that only rounding makes negative is not called unbounded", () => {
    for (let seed = 0; seed < 40; seed++) {
      const { next } = seeded(seed);
      const a = Math.sqrt(next());
      const b = Math.sqrt(next());
      const lanes = [
        { from: "A", to: "B", cost: a },
        { from: "B", to: "C", cost: b },
        { from: "C", to: "A", cost: -(a + b) },
      ];
      expect(
        solveNetwork({ lanes, supply: [{ name: "A", quantity: 1 }], demand: [{ name: "C", quantity: 1 }] }).flows,
      ).toEqual([1, 1, 0]);
    }
  });
});

test("AVAM's plan in the paper's Table 2 is two MODI iterations from the optimum", () => {
  expect(compare(EXAMPLES[1]).find(({ method }) => method === "avam")).toMatchObject({
    totalCost: 1085,
    gap: 25,
    iterations: 2,
  });
  expect(steps(EXAMPLES[1], { method: "avam", improve: true }).iterations).toMatchObject([
    { quantity: 5, reducedCost: -1, total: 1080 },
    { quantity: 20, reducedCost: -1, total: 1060 },
  ]);
});
