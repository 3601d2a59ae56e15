import fc from "fast-check";
import loadHighs from "highs";
import { solve } from "../../src";
import { searchDepots } from "../../src/engines/facilityLocation/branchAndBound";
import { runs } from "../support/arbitraries";
import { depotInstance, toDepotProblem, toDepotProgramme } from "../support/depots";
import { seeded } from "../support/random";

let highs;
beforeAll(async () => (highs = await loadHighs()));
afterEach(() => jest.restoreAllMocks());

const sum = (values) => values.reduce((a, b) => a + b, 0);
const slack = (total) => 1e-9 * Math.max(1, Math.abs(total));
const search = (problem, limits = {}) =>
  searchDepots(toDepotProblem(problem), { deadline: Infinity, gap: 0, ...limits });

/** Problems that are often tied, decimal, short of lanes or of capacity, or held to a count. */
function awkwardProblem(seed, fewestDepots, mostDepots, mostCustomers) {
  const random = seeded(seed);
  const depots = random.int(fewestDepots, mostDepots);
  const costDivisor = random.pick([1, 1, 100, Math.PI]);
  const quantityDivisor = random.pick([1, 1, 10, 3]);
  const cheapest = random.pick([0, 0, 1, -3]);
  const dearest = random.pick([1, 3, 30, 1000]);
  const missing = random.pick([0, 0, 0.2, 0.55]);
  const dearestOpening = random.pick([0, 2, 50, 5000]);
  const largest = random.pick([1, 4, 30]);
  const units = random.list(random.int(1, mostCustomers), () => random.int(0, largest));
  const share = Math.ceil((random.pick([2, 3, 6]) * sum(units)) / depots);
  const vast = random.pick([0, 0, 0.2, 1]);
  const forced = random.pick([0, 0, 0.2]);
  const copied = random.pick([0, 0, 0.5]);
  const sites = [];
  const newSite = () => ({
    row: units.map(() => (random.chance(missing) ? null : random.int(cheapest, dearest) / costDivisor)),
    quantity: random.chance(vast) ? 1e30 : random.int(0, share) / quantityDivisor,
    fixedCost: random.int(0, dearestOpening) / costDivisor,
  });
  while (sites.length < depots) sites.push(sites.length > 0 && random.chance(copied) ? random.pick(sites) : newSite());
  const least = random.chance(0.3) ? random.int(0, depots) : 0;
  return {
    costs: sites.map(({ row }) => row),
    supply: sites.map(({ quantity, fixedCost }) => ({ quantity, fixedCost, mustOpen: random.chance(forced) })),
    demand: units.map((each) => each / quantityDivisor),
    least,
    most: random.chance(0.4) ? least + random.int(0, Math.ceil(depots / 2)) : Infinity,
  };
}

const seeds = fc.noBias(fc.nat(1e9));
const smallProblems = seeds.map((seed) => awkwardProblem(seed, 1, 6, 8));
const middlingProblems = seeds.map((seed) => awkwardProblem(seed, 8, 16, 25));

/** By the network simplex. Infinity if the choice breaks a rule or cannot meet the demand. */
function totalOf({ costs, supply, demand, least = 0, most = Infinity }, open) {
  if (sum(open) < least || sum(open) > most || supply.some(({ mustOpen }, i) => mustOpen && !open[i])) return Infinity;
  const fixed = sum(supply.map(({ fixedCost }, i) => fixedCost * open[i]));
  if (sum(demand) === 0) return fixed;
  if (costs.flat().every((cost) => cost === null)) return Infinity;
  const capacities = supply.map(({ quantity }, i) => Math.min(quantity, Math.ceil(sum(demand))) * open[i]);
  try {
    return fixed + solve({ costs, supply: capacities, demand }, { ship: "atmost", receive: "exactly" }).totalCost;
  } catch (error) {
    if (error.code === "infeasible") return Infinity;
    throw error;
  }
}

function byExhaustion(problem) {
  const choice = (bits) => problem.supply.map((_, depot) => (bits >> depot) & 1);
  return Math.min(...Array.from({ length: 2 ** problem.supply.length }, (_, bits) => totalOf(problem, choice(bits))));
}

function byHighs(problem) {
  const { Status, ObjectiveValue } = highs.solve(toDepotProgramme(problem, true), { mip_rel_gap: 0 });
  expect(["Optimal", "Infeasible"]).toContain(Status);
  return Status === "Optimal" ? ObjectiveValue : Infinity;
}

/** The plan costs what is said, and the optimum lies between its total and its bound. */
function expectHonest(problem, { open, total, bound }, optimum) {
  if (open) expect(Math.abs(total - totalOf(problem, open))).toBeLessThanOrEqual(slack(total));
  else expect(total).toBe(Infinity);
  expect(bound).toBeLessThanOrEqual(Math.min(total, optimum + slack(optimum)));
}

function expectProven(problem, optimum) {
  const result = search(problem);
  expectHonest(problem, result, optimum);
  expect(result).toMatchObject({ isFinished: true, bound: result.total });
  expect(result.open === null).toBe(optimum === Infinity);
}

/** A clock that gains `tick` ms each time that it is read. */
function fakeClock(tick) {
  const clock = { now: 0 };
  jest.spyOn(performance, "now").mockImplementation(() => (clock.now += tick));
  return clock;
}

test("the optimum equals that of trying every choice of depots", () =>
  fc.assert(
    fc.property(smallProblems, (problem) => expectProven(problem, byExhaustion(problem))),
    runs(400),
  ));

test("the optimum equals that of HiGHS", () =>
  fc.assert(
    fc.property(middlingProblems, (problem) => {
      const expected = byHighs(problem);
      const result = search(problem);
      expectProven(problem, result.total);
      // HiGHS lets a row be out by a millionth.
      if (expected === Infinity) expect(result.open).toBeNull();
      else expect(Math.abs(result.total - expected)).toBeLessThan(1000 * slack(expected));
    }),
    runs(50),
  ));

test.each([
  ["no count", {}],
  ["at most 4", { most: 4 }],
  ["at least 7", { least: 7 }],
])("depots on a map, with %s, cost what HiGHS finds", (_, count) => {
  const problem = { ...depotInstance(12, 30, 3, 5), ...count };
  expect(search(problem).total).toBeCloseTo(byHighs(problem), 4);
});

test("depots with a thousand customers each cost what the network simplex finds", () => {
  const { costs, supply, demand } = depotInstance(4, 3000, 1.5, 1);
  const problem = { costs: costs.map((row) => row.map((cost) => (cost > 9 ? null : cost))), supply, demand };
  const optimum = byExhaustion(problem);
  expect(optimum).toBeLessThan(Infinity);
  expectProven(problem, optimum);
});

test("a lane or a depot that is priced out of use does not blur the optimum", () =>
  fc.assert(
    fc.property(middlingProblems, fc.constantFrom(1e9, 1e15, 1e30), (problem, vast) => {
      const { total } = search(problem);
      fc.pre(total < Infinity && problem.least === 0);
      const costs = [...problem.costs.map((row) => row.map((cost) => cost ?? vast)), problem.demand.map(() => 0)];
      const supply = [...problem.supply, { quantity: 1e30, fixedCost: vast }];
      expect(Math.abs(search({ ...problem, costs, supply }).total - total)).toBeLessThanOrEqual(slack(total));
    }),
    runs(100),
  ));

test("a search that stops at a gap is within it", () =>
  fc.assert(
    fc.property(middlingProblems, fc.constantFrom(0.001, 0.05, 0.5), (problem, gap) => {
      const result = search(problem, { gap });
      expectHonest(problem, result, search(problem).total);
      expect(result.isFinished).toBe(true);
      if (result.open) expect(result.total - result.bound).toBeLessThanOrEqual(gap * Math.abs(result.total) + 1e-9);
      else expect(result.bound).toBe(Infinity);
    }),
    runs(100),
  ));

const mapProblems = seeds.map((seed) => depotInstance(14, 30, 3, seed));

test("wherever the clock cuts the search short, its plan and its bound are true", () =>
  fc.assert(
    fc.property(fc.oneof(middlingProblems, mapProblems), fc.noBias(fc.nat(100)), (problem, percent) => {
      const clock = fakeClock(1);
      const optimum = search(problem).total;
      const result = search(problem, { deadline: clock.now * (1 + percent / 100) });
      jest.restoreAllMocks();
      expectHonest(problem, result, optimum);
      if (result.isFinished) expect(result.total).toBe(optimum);
    }),
    runs(100),
  ));

test("progress is frequent and true, and the clock's speed changes no result", () => {
  const problem = depotInstance(20, 60, 3, 2);
  const expected = search(problem);
  const clock = fakeClock(7);
  const reports = [];
  expect(search(problem, { onProgress: (result) => reports.push({ ...result, at: clock.now }) })).toEqual(expected);
  expect(reports.at(-1).total).toBe(expected.total);
  reports.forEach((report, index) => {
    const before = reports[index - 1] ?? { at: 0, total: Infinity, bound: -Infinity };
    expectHonest(problem, report, expected.total);
    expect(report.at - before.at).toBeLessThanOrEqual(200);
    expect(report.total).toBeLessThanOrEqual(before.total);
    expect(report.bound).toBeGreaterThanOrEqual(before.bound);
  });
});

test("missing lanes can rule out every plan although the capacity suffices", () => {
  const costs = [
    [1, 1, null],
    [null, null, 1],
  ];
  const supply = [5, 100].map((quantity) => ({ quantity, fixedCost: 1 }));
  const none = { open: null, total: Infinity, bound: Infinity, isFinished: true };
  expect(search({ costs, supply, demand: [3, 3, 3] })).toMatchObject(none);
  expect(search({ costs, supply, demand: [2, 3, 3], most: 1 })).toMatchObject(none);
  expect(search({ costs, supply, demand: [2, 3, 3] }).total).toBe(10);
});

test("decimals that balance as typed need no further depot", () => {
  const supply = [
    { quantity: 0.3, fixedCost: 1 },
    { quantity: 9, fixedCost: 50 },
  ];
  expect([...search({ costs: supply.map(() => [1, 1]), supply, demand: [0.1, 0.2] }).open]).toEqual([1, 0]);
});

test("sixty identical depots are not tried in every combination", () => {
  const supply = Array(60).fill({ quantity: 7, fixedCost: Math.E });
  const demand = Array(50).fill(3);
  const result = search({ costs: supply.map(() => demand.map(() => Math.PI)), supply, demand });
  expect(result.total).toBeCloseTo(22 * Math.E + 150 * Math.PI, 9);
});
