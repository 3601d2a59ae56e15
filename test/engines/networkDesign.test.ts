import { solve, solveAsync, solveNetwork } from "../../src";
import { runs } from "../support/arbitraries";
import { exhaustiveOptimum, randomDesign } from "../support/designs";
import { seeded } from "../support/random";

jest.mock("../../src/engines/programme/loadHighs", () => ({
  loadHighs: jest.requireActual("../support/runSolver").highsForTests,
}));

const DEPOTS = {
  costs: [
    [4, 6, 9],
    [5, 3, 7],
    [8, 7, 2],
  ],
  supply: [
    { name: "Reno", quantity: 40, fixedCost: 100 },
    { name: "Waco", quantity: 40, fixedCost: 80 },
    { name: "Yuma", quantity: 60, fixedCost: 150 },
  ],
  demand: [20, 25, 15],
};

/** The names that a problem gives its products and groups, which a limit may use. */
const isKnown = ({ lanes, supply, demand, limits = [] }) =>
  limits.every(({ product }) => !product || [...lanes, ...supply, ...demand].some((row) => row.product === product));

test("with all the rules mixed, the search agrees with trying every plan", async () => {
  const { seed, numRuns } = runs(300);
  const seen = { plans: 0, none: 0 };
  for (let run = 0; run < numRuns; run++) {
    const { problem, options } = randomDesign(seeded(seed + run));
    if (!isKnown(problem)) continue;
    const truth = exhaustiveOptimum(problem, options);
    const ours = await solveAsync(problem, options).catch((error) => ({
      status: error.code ?? error.stack,
      message: error.message,
    }));
    seen[truth === null ? "none" : "plans"]++;
    const expected =
      truth === null ? { status: "infeasible" } : { status: "optimal", totalCost: expect.closeTo(truth, 6), gap: 0 };
    expect({ run, ...ours }).toMatchObject({ run, ...expected });
  }
  expect(seen.plans).toBeGreaterThan(numRuns / 3);
  expect(seen.none).toBeGreaterThan(0);
});

test("a result says what is open, and what the total is made of", async () => {
  expect(await solveAsync(DEPOTS)).toMatchObject({
    allocation: [
      [20, 0, 0],
      [0, 25, 15],
      [0, 0, 0],
    ],
    totalCost: 440,
    laneCost: 260,
    fixedCost: 180,
    open: ["Reno", "Waco"],
    bound: 440,
    duals: null,
  });
});

test("watching a search does not change its plan, and every report lies on the right side of the optimum", async () => {
  const { list, int } = seeded(3);
  const problem = {
    costs: list(12, () => list(40, () => int(1, 9))),
    supply: list(12, () => ({ quantity: 150, fixedCost: 100 * int(2, 4) })),
    demand: list(40, () => int(5, 25)),
  };
  const reports = [];
  const watched = await solveAsync(problem, { onProgress: (report) => reports.push(report) });
  expect(watched).toEqual(await solveAsync(problem));
  expect(reports.at(-1).best).toBe(watched.totalCost);
  expect(
    reports.filter(({ best, bound }) => (best ?? Infinity) < watched.totalCost || bound > watched.totalCost),
  ).toEqual([]);
});

test("a plan that is accepted within a gap is not called optimal, and its bound is true", async () => {
  const { list, int } = seeded(5);
  const problem = {
    costs: list(6, () => list(6, () => int(1, 9))),
    fixedCost: list(6, () => list(6, () => int(50, 200))),
    supply: list(6, () => int(10, 20)),
    demand: list(6, () => int(5, 15)),
  };
  const rough = await solveAsync(problem, { gap: 0.5 });
  const best = await solveAsync(problem);
  expect(rough).toMatchObject({ status: "feasible", provenOptimal: false });
  expect(rough.bound).toBeLessThanOrEqual(best.totalCost);
  expect(rough.totalCost).toBeGreaterThanOrEqual(best.totalCost);
});

test("the synchronous calls and the starting methods refuse what they would have to leave out", async () => {
  expect(() => solve(DEPOTS)).toThrow(/fixed costs.*solveAsync/);
  const lanes = [{ from: "A", to: "B", cost: 1, truckSize: 5, truckCost: 9 }];
  const sites = { supply: [{ name: "A", quantity: 7 }], demand: [{ name: "B", quantity: 7 }] };
  expect(() => solveNetwork({ lanes, ...sites })).toThrow(/trucks.*solveAsync/);
  expect((await solveAsync({ lanes, ...sites })).totalCost).toBe(7 + 2 * 9);
  await expect(solveAsync(DEPOTS, { method: "ravam" })).rejects.toThrow(
    /RAVAM does not define a plan with fixed costs/,
  );
});

test("a choice of depots never makes a shortage: the rule is named", async () => {
  const small = { ...DEPOTS, supply: DEPOTS.supply.slice(0, 2), costs: DEPOTS.costs.slice(0, 2) };
  await expect(solveAsync(small, { maxOpen: 1 })).rejects.toMatchObject({
    code: "infeasible",
    message: expect.stringContaining("maxopen"),
  });
});

const PRODUCTS = ["Tea", "Rice"];

test.each([
  ["a supply of 1e30 that must all ship", { quantity: 1e30, cost: 1 }, { ship: "exactly" }],
  ["a profit of 1e30", { quantity: 20, cost: 1e30 }, { goal: "max" }],
])("%s is refused, and does not crash HiGHS", async (_, { quantity, cost }, options) => {
  const lanes = PRODUCTS.map((product) => ({ from: "A", to: "B", cost, product }));
  const demand = PRODUCTS.map((product) => ({ name: "B", product, quantity: 5 }));
  const solving = solveAsync({ lanes, supply: [{ name: "A", quantity }], demand }, options);
  await expect(solving).rejects.toMatchObject({
    code: "invalid",
    message: expect.stringContaining("too much in size"),
  });
});

test("large quantities with no common unit pass through a hub, though their last digits do not cancel", async () => {
  const demand = [3, 4, 17].flatMap((times) =>
    PRODUCTS.map((product) => ({ name: `C${times}`, product, quantity: times * Math.PI * 1e6 })),
  );
  const lanes = [["A", "Hub"], ...[3, 4, 17].map((times) => ["Hub", `C${times}`])].map(([from, to]) => ({
    from,
    to,
    cost: 1,
  }));
  const supply = [
    ...PRODUCTS.map((product) => ({ name: "A", product, quantity: 1e9 })),
    { name: "Hub", quantity: 0, fixedCost: 1 },
  ];
  expect((await solveAsync({ lanes, supply, demand })).totalCost).toBeCloseTo(96e6 * Math.PI + 1, 1);
});
