import fc from "fast-check";
import { check, solve, solveNetwork } from "../../../src";
import { goals, grids, networks, runs, statedRules } from "../../support/arbitraries";
import { attempt, expectFeasible } from "../../support/checker";
import { asNetwork, oracle, rangeOf, startOracle } from "../../support/oracle";
import { EXAMPLES } from "../../support/paper";
import { seeded } from "../../support/random";

beforeAll(startOracle);

/** Adds up, from the problem alone, what a group of sites must move and the most that it can. */
function expectTrueCut(problem, { kind, group, hubs, sites, required, possible }, options) {
  const network = asNetwork(problem);
  const { lanes, supply } = network;
  const sum = (items, amount) => items.reduce((total, item) => total + amount(item), 0);
  const short = kind === "short";
  const holds = (name) => group.includes(name);
  // A limit on the cut puts the hub's entrance on the other side from the hub.
  const admits = (name) => holds(name) !== hubs.includes(name);
  const entering = lanes.filter(({ from, to, cost }) => cost !== null && !holds(from) && admits(to));
  const leaving = lanes.filter(({ from, to, cost }) => cost !== null && holds(from) && !admits(to));
  const sumOfSide = (side, bound) =>
    sum(
      network[side].filter(({ name }) => holds(name)),
      (entry) => rangeOf(network, side, entry, options)[bound],
    );
  const must =
    sumOfSide(short ? "demand" : "supply", "least") + sum(short ? leaving : entering, ({ minimum }) => minimum ?? 0);
  const can =
    sumOfSide(short ? "supply" : "demand", "most") +
    sum(short ? entering : leaving, ({ capacity }) => capacity ?? Infinity) +
    sum(
      supply.filter(({ name }) => hubs.includes(name)),
      ({ throughput }) => throughput,
    );
  expect(required).toBeCloseTo(must, 9);
  expect(possible).toBeCloseTo(can, 9);
  expect(required).toBeGreaterThan(possible);
  expect(sites.length).toBeGreaterThan(0);
}

function agreeWithHighs(seen) {
  return (problem, goal, partial, rules = {}) => {
    const options = { goal, partial, ...rules };
    const result = attempt(problem, options);
    const expected = oracle(problem, options);
    seen.add(result.code ?? "plan");
    if (result.code === "infeasible") {
      expect(expected).toMatch(/infeasible/i);
      expect(result.message.length).toBeLessThanOrEqual(255);
      expectTrueCut(problem, result.bottleneck, options);
      const partialHelps = attempt(problem, { ...options, partial: true }).code !== "infeasible";
      expect([result.partialHelps, result.message.includes('"partial"')]).toEqual([partialHelps, partialHelps]);
    } else if (result.code) {
      expect([result.code, expected]).toEqual(["unbounded", expect.stringMatching(/unbounded/i)]);
    } else {
      expect(result.totalCost).toBeCloseTo(expected, 6);
      expectFeasible(problem, result, options);
      const audit = check(problem, result.flows ?? result.allocation, options);
      expect(audit.breaches).toEqual([]);
      expect(audit.totalCost).toBeCloseTo(result.totalCost, 9);
    }
  };
}

test("networks with every feature agree with HiGHS, and each infeasibility is a true cut", () => {
  const seen = new Set();
  fc.assert(fc.property(networks, goals, fc.boolean(), agreeWithHighs(seen)), runs(400));
  expect([...seen].sort()).toEqual(["infeasible", "plan", "unbounded"]);
});

test("so do they under every pair of the options ship and receive", () => {
  const seen = new Set();
  const models = fc.oneof({ weight: 2, arbitrary: networks }, { weight: 1, arbitrary: grids(5) });
  fc.assert(fc.property(models, goals, fc.boolean(), statedRules, agreeWithHighs(seen)), runs(400));
  expect([...seen].sort()).toEqual(["infeasible", "plan", "unbounded"]);
});

test("so do grids with capacities and minimums", () => {
  const limited = fc.tuple(grids(6), fc.infiniteStream(fc.nat(30))).map(([problem, stream]) => {
    const capacity = problem.costs.map((row) =>
      row.map(() => [stream.next().value].find((limit) => limit < 20) ?? null),
    );
    const minimum = problem.costs.map((row, i) =>
      row.map((cost, j) => (cost !== null && capacity[i][j] !== 0 && stream.next().value === 9 ? 1 : null)),
    );
    return { ...problem, capacity, minimum };
  });
  const seen = new Set();
  fc.assert(fc.property(limited, goals, fc.boolean(), agreeWithHighs(seen)), runs(300));
  expect([...seen].sort()).toEqual(["infeasible", "plan"]);
});

const sites = (quantities) => Object.entries(quantities).map(([name, quantity]) => ({ name, quantity }));

test("an infeasible model names the sites and the numbers", () => {
  const lanes = [
    { from: "Austin", to: "Boston", cost: 1 },
    { from: "Austin", to: "Denver", cost: 1 },
    { from: "Reno", to: "Erie", cost: 1 },
  ];
  const { message } = attempt({
    lanes,
    supply: sites({ Austin: 90, Reno: 100 }),
    demand: sites({ Boston: 70, Denver: 50, Erie: 10 }),
  });
  expect(message).toMatch(/^Boston and Denver need 120, but the lanes that reach them can bring only 90\. Add a lane/);
});

test("partial is advised only where it finds a plan", () => {
  const problem = { costs: [[1], [null]], supply: [20, { quantity: 19, minimum: 6 }], demand: [50] };
  expect(attempt(problem).message).toBe(
    "Source 2 must ship 19, but the lanes that leave it can take nothing. Add a lane, or raise a limit.",
  );
  expect(attempt({ ...problem, supply: [20, 19] }).message).toMatch(/or use the option "partial"\.$/);
});

const atLeast30 = { quantity: 50, minimum: 30 };
test.each([
  [
    { supply: [atLeast30, atLeast30], demand: [20, 20] },
    "The minimums of Source 1 and Source 2 total 60, but total demand is only 40. Lower a minimum, or raise a demand.",
  ],
  [
    { supply: [20, 20], demand: [atLeast30, atLeast30] },
    "The minimums of Destination 1 and Destination 2 total 60, but total supply is only 40. Lower a minimum, or raise a supply.",
  ],
  [
    { supply: [10, 90], demand: [40, 40], minimum: 15 },
    "The minimums of the lanes out of Source 1 total 30, but only 10 is there to ship. Lower a minimum, or raise a limit.",
  ],
])("minimums that no lane could mend are named (%#)", (sides, message) => {
  const costs = [
    [1, 2],
    [3, 4],
  ];
  expect(attempt({ costs, ...sides }).message).toBe(message);
});

test("a loop that pays without limit is reported with its lanes", () => {
  const lanes = [
    { from: "A", to: "B", cost: 1 },
    { from: "B", to: "C", cost: 2 },
    { from: "C", to: "B", cost: -5 },
  ];
  const failure = attempt({ lanes, supply: sites({ A: 1 }), demand: sites({ C: 1 }) });
  expect(failure.code).toBe("unbounded");
  expect(failure.message).toMatch(/(B → C → B|C → B → C) gains 3/);
});

test("two lanes between the same sites are two offers", () => {
  const lanes = [
    { from: "A", to: "B", cost: 5 },
    { from: "A", to: "B", cost: 3, capacity: 4 },
  ];
  expect(solveNetwork({ lanes, supply: sites({ A: 10 }), demand: sites({ B: 10 }) }).flows).toEqual([6, 4]);
});

test("a penalty puts a shortage where it hurts least", () => {
  const result = solve({
    costs: [[1, 2]],
    supply: [10],
    demand: [
      { quantity: 8, penalty: 1 },
      { quantity: 8, penalty: 9 },
    ],
  });
  expect(result).toMatchObject({
    allocation: [[2, 8]],
    unmetDemand: [6, 0],
    laneCost: 18,
    penaltyCost: 6,
    totalCost: 24,
  });
});

test("a plain lane list gets the starting plan of its table", () => {
  const { allocation } = solve(EXAMPLES[1], { method: "avam" });
  expect(solveNetwork(asNetwork(EXAMPLES[1]), { method: "avam" }).flows).toEqual(allocation.flat());
});

test.each([
  ["lane capacities", { capacity: 40 }],
  ["lane minimums", { minimum: 1 }],
  ["unit costs at sources", { supply: [{ quantity: 50, unitCost: 1 }, 75, 25] }],
  ["minimums at sites", { supply: [{ quantity: 50, minimum: 1 }, 75, 25] }],
  ["penalties", { demand: [{ quantity: 20, penalty: 1 }, 20, 50, 60] }],
  [
    "hubs",
    {
      lanes: [
        { from: "A", to: "H", cost: 1 },
        { from: "H", to: "B", cost: 1 },
      ],
      supply: sites({ A: 1 }),
      demand: sites({ B: 1 }),
    },
  ],
  [
    "two lanes",
    {
      lanes: [
        { from: "A", to: "B", cost: 1 },
        { from: "A", to: "B", cost: 2 },
      ],
      supply: sites({ A: 1 }),
      demand: sites({ B: 1 }),
    },
  ],
])("a starting method refuses %s, and points to TP.SOLVE", (feature, change) => {
  const { code, message } = attempt(change.lanes ? change : { ...EXAMPLES[1], ...change }, { method: "ravam" });
  expect(code).toBe("invalid");
  expect(message).toMatch(new RegExp(`RAVAM does not define .*${feature}.*TP\\.SOLVE`));
});

test("few sites beside many agree with HiGHS, as tables and through hubs", () => {
  const seen = new Set();
  const agree = agreeWithHighs(seen);
  const { int, list, chance } = seeded(15);
  const named = (prefix, count, most) => list(count, (index) => ({ name: prefix + index, quantity: int(1, most) }));
  const quantityOf = ({ quantity }) => quantity;
  for (let run = 0; run < 180; run++) {
    const few = named("P", int(1, 4), 400);
    const many = named("C", int(24, 60), 20);
    const isTurned = run % 3 === 0;
    const [supply, demand] = isTurned ? [many, few] : [few, many];
    const cost = () => (chance(0.03) ? null : int(-2, run % 2 === 0 ? 5 : 90) / (run % 5 === 0 ? 7.3 : 1));
    const join = (starts, ends) =>
      starts.flatMap((from) =>
        ends.map((to) => ({
          from: from.name,
          to: to.name,
          cost: cost(),
          capacity: chance(0.3) ? int(0, 60) : undefined,
        })),
      );
    const hubs = named("H", int(1, 3), 1);
    const problem =
      run % 4 === 0
        ? { costs: supply.map(() => demand.map(cost)), supply: supply.map(quantityOf), demand: demand.map(quantityOf) }
        : {
            lanes: [...join(supply, hubs), ...join(hubs, demand), ...(chance(0.5) ? join(supply, demand) : [])],
            supply,
            demand,
          };
    agree(problem, chance(0.3) ? "max" : "min", false);
  }
  expect([...seen].sort()).toEqual(["infeasible", "plan"]);
});

test("so do larger sides that pass goods on, have limits of their own, or cannot all be served", () => {
  const seen = new Set();
  const agree = agreeWithHighs(seen);
  const { int, list, chance, pick } = seeded(16);
  const sometimes = (most) => (chance(0.15) ? int(0, most) : undefined);
  for (let run = 0; run < 150; run++) {
    const few = list(int(1, 3), (index) => ({ name: `P${index}`, quantity: int(50, 600), throughput: sometimes(300) }));
    const many = list(int(30, 70), (index) => ({ name: `C${index}`, quantity: chance(0.05) ? 0 : int(1, 20) }));
    // One of the many is also a hub for the rest, and some others have a lane to a neighbour.
    const [busy, ...rest] = many;
    const legs = [
      ...few.flatMap((plant) => many.filter(() => chance(0.8)).map((site) => [plant, site])),
      ...rest.map((site) => [busy, site]),
      ...list(int(0, 12), () => [pick(rest), pick(rest)]).filter(([a, b]) => a !== b),
    ];
    const isTurned = run % 2 === 0;
    const lanes = legs
      .map((ends) => (isTurned ? ends.toReversed() : ends))
      .map(([from, to]) => ({ from: from.name, to: to.name, cost: int(0, 9000) / 100, capacity: sometimes(30) }))
      .map((lane) => (lane.capacity !== 0 && chance(0.01) ? { ...lane, minimum: 1 } : lane));
    const plants = isTurned ? few.map(({ name, quantity }) => ({ name, quantity })) : few;
    agree({ lanes, supply: isTurned ? many : plants, demand: isTurned ? plants : many }, "min", chance(0.3));
  }
  expect([...seen].sort()).toEqual(["infeasible", "plan"]);
});
