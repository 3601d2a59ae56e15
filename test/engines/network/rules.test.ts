import fc from "fast-check";
import { check, compare, sensitivity, solve, solveNetwork, steps } from "../../../src";
import { solveNow } from "../../../src/app/atOnce";
import { beyondStartingMethods } from "../../../src/engines/starting/plainTable";
import { gridModel } from "../../../src/library/gridModel";
import { formatOptions, parseOptions } from "../../../src/model/optionText";
import { reportSections } from "../../../src/report/report";
import { goals, grids, networks, runs, scaled, statedRules } from "../../support/arbitraries";
import { attempt, expectProvenOptimal } from "../../support/checker";
import { oracle, rulesOf, startOracle } from "../../support/oracle";

beforeAll(startOracle);

const STOCK = {
  costs: [
    [4, 6],
    [5, 3],
  ],
  supply: [40, 45],
  demand: [20, 25],
};
const CLEAR = { ship: "exactly", receive: "atleast" };
const FLOORS = { ship: "atleast", receive: "atleast" };

test("receive=atmost ships only what pays", () => {
  const result = solve({ costs: [[5, -3]], supply: [20], demand: [10, 10] }, { goal: "max", receive: "atmost" });
  expect(result).toMatchObject({ totalCost: 50, allocation: [[10, 0]], unusedSupply: [10], unmetDemand: [0, 10] });
});

test("ship=exactly with receive=atleast clears the stock", () => {
  expect(solve(STOCK, CLEAR)).toMatchObject({ totalCost: 295, unusedSupply: [0, 0], unmetDemand: [0, 0] });
});

test("the options are read from text, and written back", () => {
  expect(parseOptions("Ship = exactly; receive = at least")).toEqual(CLEAR);
  expect(formatOptions(CLEAR)).toBe("ship=exactly, receive=atleast");
  expect(() => parseOptions("ship=atmots")).toThrow(/Did you mean "atmost"/);
});

test("the duals prove the optimum under every rule", () =>
  fc.assert(
    fc.property(grids(), goals, statedRules, (problem, goal, rules) => {
      const result = attempt(problem, { goal, ...rules });
      fc.pre(!result.code);
      expectProvenOptimal(problem, result, { goal, ...rules });
    }),
    runs(400),
  ));

test("ceilings of 1e30 are no ceilings, as they are to HiGHS", () => {
  const seen = new Set();
  const lift = (entries, rule, lifted) =>
    entries.map((entry, index) =>
      rule === "atmost" && index === lifted ? { ...entry, quantity: 1e30, penalty: undefined } : entry,
    );
  fc.assert(
    fc.property(
      networks,
      goals,
      statedRules,
      fc.boolean(),
      fc.nat(1),
      fc.nat(1),
      (network, goal, stated, partial, i, j) => {
        const options = { goal, partial, ...stated };
        const rules = rulesOf(network, stated);
        const supply = lift(network.supply, rules.supply, i);
        const problem = { ...network, supply, demand: lift(network.demand, rules.demand, j) };
        const result = attempt(problem, options);
        const expected = oracle(problem, options);
        seen.add(result.code ?? "plan");
        if (result.code) expect(String(expected).toLowerCase()).toContain(result.code);
        else expect(result.totalCost).toBeCloseTo(expected, 6);
      },
    ),
    runs(500),
  );
  expect([...seen].sort()).toEqual(["infeasible", "plan", "unbounded"]);
});

test("a vast ceiling still holds against a floor that is vaster", () => {
  const problem = { costs: [[0]], supply: [1e20], demand: [1e30] };
  expect(attempt(problem, { receive: "atleast" }).bottleneck).toMatchObject({ required: 1e30, possible: 1e20 });
});

test("quantities with no common unit give the same optimum, scaled", () =>
  fc.assert(
    fc.property(grids(5), goals, statedRules, fc.boolean(), (whole, goal, rules, partial) => {
      const options = { goal, partial, ...rules };
      const expected = attempt({ ...whole, capacity: 900 }, options);
      const result = attempt({ ...scaled(whole, 1, Math.PI), capacity: 900 / Math.PI }, options);
      expect(result.code).toBe(expected.code);
      if (!result.code) expect(result.totalCost * Math.PI).toBeCloseTo(expected.totalCost, 2);
    }),
    runs(300),
  ));

test("a hub that is listed for its limit makes no goods under ship=atleast", () => {
  const problem = {
    lanes: [
      { from: "Reno", to: "Depot", cost: 1 },
      { from: "Depot", to: "Erie", cost: 1 },
    ],
    supply: [
      { name: "Reno", quantity: 5 },
      { name: "Depot", quantity: 0, throughput: 30 },
    ],
    demand: [{ name: "Erie", quantity: 20 }],
  };
  expect(solveNetwork(problem, { ship: "atleast" }).flows).toEqual([20, 20]);
});

test.each([
  [STOCK, { ship: "exactly" }, /^With ship=exactly and receive=exactly, .* supply is 85, but total demand is only 45/],
  [{ ...STOCK, supply: [4, 5] }, { ship: "atmost" }, /receive=exactly, .* demand is 45, but total supply is only 9/],
  [{ ...STOCK, capacity: 21 }, CLEAR, /^With ship=exactly, Source 2 must ship 45, but .* only 42\./],
])("an infeasible model names the rule, and the totals or the sites (%#)", (problem, options, message) =>
  expect(attempt(problem, options)).toMatchObject({ code: "infeasible", message: expect.stringMatching(message) }),
);

test.each([null, 1e30])("floors on both sides leave a paying lane of capacity %s unbounded", (capacity) => {
  const problem = { costs: [[5, -3]], supply: [20], demand: [10, 10], capacity };
  expect(attempt(problem, { goal: "max", ...FLOORS })).toMatchObject({
    code: "unbounded",
    message: expect.stringMatching(/Source 1 to Destination 1 gains 5, and with ship=atleast and receive=atleast/),
  });
  expect(solve({ ...problem, capacity: 70 }, { goal: "max", ...FLOORS }).allocation).toEqual([[70, 10]]);
});

test("a starting method runs where the rules change nothing, and otherwise points to TP.SOLVE", () => {
  const seen = new Set();
  fc.assert(
    fc.property(grids(4, { missing: false }), statedRules, (problem, rules) => {
      const options = { method: "vam", ...rules };
      const beyond = beyondStartingMethods(gridModel(problem), rules);
      seen.add(beyond === null);
      if (beyond) {
        expect(attempt(problem, options).message).toMatch(/^VAM does not define a plan with ship=.*TP\.SOLVE/);
        expect(() => compare(problem, rules)).toThrow(/TP\.SOLVE/);
        expect(() => steps(problem, rules)).toThrow(/TP\.SOLVE/);
        return;
      }
      expect(solve(problem, options)).toEqual(solve(problem, { method: "vam" }));
      expect(compare(problem, rules)).toEqual(compare(problem));
      expect(steps(problem, rules)).toEqual(steps(problem));
      expect(solve(problem, { ...options, improve: true }).totalCost).toBeCloseTo(oracle(problem, rules), 7);
    }),
    runs(200),
  );
  expect(seen.size).toBe(2);
});

test("check holds a plan to the rules", () => {
  const plan = [
    [20, 0],
    [0, 45],
  ];
  expect(check(STOCK, plan, CLEAR).breaches).toEqual(["Source 1 ships 20, which is 20 short of its supply of 40."]);
  expect(check(STOCK, plan, { receive: "atleast" })).toMatchObject({ breaches: [], saving: 60 });
});

test("a floor that is exceeded has no price", () => {
  expect(sensitivity(STOCK, CLEAR).sites).toMatchObject([
    { used: 40, shadowPrice: 4 },
    { used: 45, shadowPrice: 3 },
    { used: 40, limit: 20, shadowPrice: 0, allowableIncrease: 20, allowableDecrease: 20 },
    { used: 45, limit: 25, shadowPrice: 0, allowableIncrease: 20, allowableDecrease: 25 },
  ]);
});

test("the report shows what ships above a floor, and no negative rest", () => {
  const model = gridModel({ ...STOCK, supply: [10, 10] });
  const options = { ship: "atleast" };
  const [summary, , sources] = reportSections(solveNow(model, options), "None.");
  expect(summary.rows).toContainEqual(["Unused supply", 0]);
  expect(summary.rows).toContainEqual(["Shipped above supply", 25]);
  expect(sources.rows.slice(1)).toEqual([
    ["Source 1", 10, 20, 0, 200],
    ["Source 2", 10, 25, 0, 250],
  ]);
});
