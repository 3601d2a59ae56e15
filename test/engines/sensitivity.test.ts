import fc from "fast-check";
import { sensitivity } from "../../src";
import { solveModel } from "../../src/engines/network/solve";
import { heldPrices } from "../../src/engines/networkDesign/heldPrices";
import { solveDesign } from "../../src/engines/networkDesign/solveDesign";
import { analyse } from "../../src/engines/sensitivity/sensitivity";
import { networkModel } from "../../src/library/networkModel";
import { goals, grids, networks, runs, scaled, statedRules } from "../support/arbitraries";
import { attempt } from "../support/checker";
import { asNetwork } from "../support/oracle";
import { P_AND_T } from "../support/paper";
import { seeded } from "../support/random";
import { highsForTests } from "../support/runSolver";

const models = fc.oneof(networks, grids(4).map(asNetwork));
const round = (value) => Number(value.toFixed(9));

function changed(problem, list, index, field, change) {
  const entry = problem[list][index];
  return { ...problem, [list]: problem[list].with(index, { ...entry, [field]: round(entry[field] + change) }) };
}

/** One of a model's optimal plans: the optimum at costs that are nudged by too little to matter. */
function someOptimum(model, options, seed) {
  const { int } = seeded(seed);
  const nudge = () => (options.goal === "max" ? -1e-6 : 1e-6) * int(0, 99);
  const plan = solveModel({ ...model, cost: model.cost.map((cost) => cost + nudge()) }, options);
  const laneCost = plan.shipments.reduce((sum, { lane, quantity }) => sum + model.cost[lane] * quantity, 0);
  const totalCost = plan.totalCost - plan.laneCost + laneCost;
  return { ...plan, laneCost, totalCost };
}

const withTies = (problem) => ({
  ...problem,
  lanes: problem.lanes.map((lane) => ({ ...lane, cost: lane.cost && Math.ceil(lane.cost) % 2 })),
});

/** Half of the reports are on models with many optimal plans, and describe one that is given. */
function forSolvable(count, test) {
  const rules = fc.oneof(fc.constant({}), statedRules);
  fc.assert(
    fc.property(models, goals, rules, fc.noBias(fc.nat(999)), (drawn, goal, stated, seed) => {
      const options = { goal, ...stated };
      const problem = seed % 2 ? withTies(drawn) : drawn;
      const result = attempt(problem, options);
      fc.pre(!result.code);
      const model = networkModel(problem);
      const shown = seed % 2 ? someOptimum(model, options, seed) : undefined;
      test(problem, options, result, analyse(model, options, shown), shown);
    }),
    runs(count),
  );
}

const loadsIn = (lanes) => lanes.filter(({ quantity }) => quantity > 0).map(({ lane, quantity }) => [lane, quantity]);

test("where several plans are optimal, the report describes the one that is given", () => {
  let others = 0;
  forSolvable(400, (problem, options, _, { lanes, sites }, shown) => {
    if (!shown) return;
    const usedBy = (role) => sites.filter((site) => site.role === role).map(({ used }) => used);
    expect(loadsIn(lanes)).toEqual(loadsIn(shown.shipments));
    expect([usedBy("supply"), usedBy("demand")]).toEqual([shown.shipped, shown.received]);
    if (String(loadsIn(sensitivity(problem, options).lanes)) !== String(loadsIn(lanes))) others++;
  });
  expect(others).toBeGreaterThan(20);
});

test("quantities that have to be rounded change no price of a plan that is given", () =>
  forSolvable(200, (problem, options, _, report, shown) => {
    if (!shown) return;
    const grown = (value) => value && value * Math.PI;
    const growAll = (rows, ...fields) =>
      rows.map((row) => ({ ...row, ...Object.fromEntries(fields.map((field) => [field, grown(row[field])])) }));
    const model = networkModel({
      lanes: growAll(problem.lanes, "capacity", "minimum"),
      supply: growAll(problem.supply, "quantity", "minimum", "throughput"),
      demand: growAll(problem.demand, "quantity", "minimum"),
    });
    const plan = { ...shown, shipments: growAll(shown.shipments, "quantity") };
    for (const list of ["shipped", "received", "unusedSupply", "unmetDemand"]) plan[list] = shown[list].map(grown);
    for (const part of ["totalCost", "laneCost", "sourceCost", "penaltyCost"]) plan[part] = grown(shown[part]);
    const pricesOf = ({ lanes, sites }) => [
      lanes.map(({ state, reducedCost }) => [state, reducedCost]),
      sites.map(({ shadowPrice }) => shadowPrice),
    ];
    expect(pricesOf(analyse(model, options, plan))).toEqual(pricesOf(report));
  }));

test("a plan that is not optimal has no prices, so those of the optimum are given", () => {
  const model = networkModel(asNetwork(P_AND_T));
  expect(analyse(model, {}, solveModel(model, { method: "nwc" }))).toEqual(analyse(model, {}));
});

test("the prices of a plan that was searched for describe that plan", async () => {
  const { seed, numRuns } = runs(40);
  const tools = { highs: highsForTests };
  for (let run = 0; run < numRuns; run++) {
    const { int, list } = seeded(seed + run);
    const supply = list(3, (row) => ({ name: `P${row}`, quantity: int(8, 14), fixedCost: int(0, 3) }));
    const demand = list(4, (column) => ({ name: `C${column}`, quantity: int(1, 6) }));
    const lane = (from, to) => ({ from: from.name, to: to.name, cost: int(1, 2), capacity: 20 });
    const model = networkModel({ lanes: supply.flatMap((from) => demand.map((to) => lane(from, to))), supply, demand });
    const plan = await solveDesign(model, {}, tools);
    expect([run, loadsIn((await heldPrices(model, {}, plan, tools)).lanes)]).toEqual([run, loadsIn(plan.shipments)]);
  }
});

test("each shadow price holds over its range, when the model is solved again", () =>
  forSolvable(500, (problem, options, { totalCost }, report) => {
    for (const site of report.sites) {
      const list = site.role === "demand" ? "demand" : "supply";
      const index = problem[list].findIndex(({ name }) => name === site.name);
      const totalAfter = (change) =>
        attempt(changed(problem, list, index, site.role === "throughput" ? "throughput" : "quantity", change), options)
          .totalCost;
      // A floor of exactly 0 would mark a hub, which is another model.
      const decrease = options[list === "demand" ? "receive" : "ship"] === "atleast" ? 0.99 : 1;
      for (const change of [Math.min(site.allowableIncrease, 500), -decrease * site.allowableDecrease].flatMap(
        (edge) => [edge, edge / 2],
      )) {
        expect(totalAfter(change)).toBeCloseTo(totalCost + change * site.shadowPrice, 6);
      }
      if (site.priceOfLess !== null) expect(totalAfter(-0.01)).toBeCloseTo(totalCost - 0.01 * site.priceOfLess, 6);
      if (!site.oneSided && site.limit > 0)
        expect(Math.min(site.allowableIncrease, site.allowableDecrease)).toBeGreaterThan(0);
    }
  }));

test("the plan stays optimal to the edge of each lane's range, and not beyond", () =>
  forSolvable(300, (problem, options, { totalCost }, report) => {
    for (const { lane, quantity, allowableIncrease, allowableDecrease } of report.lanes) {
      const staysOptimal = (change) =>
        Math.abs(
          attempt(changed(problem, "lanes", lane, "cost", change), options).totalCost - totalCost - change * quantity,
        ) < 1e-7;
      for (const [edge, direction] of [
        [allowableIncrease, 1],
        [allowableDecrease, -1],
      ]) {
        expect(staysOptimal(direction * Math.min(edge, 500))).toBe(true);
        if (edge < Infinity) expect(staysOptimal(direction * (edge + 0.01))).toBe(false);
      }
    }
  }));

test("a reduced cost is what forcing a little more onto the lane costs, or what more capacity saves", () =>
  forSolvable(300, (problem, options, { totalCost }, report) => {
    for (const { lane, quantity, state, reducedCost } of report.lanes.filter((each) => each.reducedCost !== 0)) {
      const limit = { [state === "full" ? "capacity" : "minimum"]: round(quantity + 0.01) };
      const after = attempt(
        { ...problem, lanes: problem.lanes.with(lane, { ...problem.lanes[lane], ...limit }) },
        options,
      );
      const gain = after.totalCost - totalCost;
      if (state === "minimum") expect(gain).toBeCloseTo(0.01 * reducedCost, 7);
      // More capacity helps only if there is somewhere cheaper for more goods to go.
      else expect(Math.abs(gain)).toBeLessThanOrEqual(Math.abs(0.01 * reducedCost) + 1e-7);
    }
  }));

test("other optimal plans are reported exactly when they exist", () => {
  const sides = { supply: [1, 1], demand: [1, 1] };
  expect(
    sensitivity({
      costs: [
        [1, 2],
        [2, 3],
      ],
      ...sides,
    }).otherOptima,
  ).toBe(true);
  // Degenerate: a basis can show a reduced cost of 0 here, yet the plan is the only one.
  expect(
    sensitivity({
      costs: [
        [1, 1],
        [2, 1],
      ],
      ...sides,
    }).otherOptima,
  ).toBe(false);
});

test("a huge unused cost leaves the other prices exact", () => {
  const { sites } = sensitivity({
    costs: [
      [0.1, 1e32],
      [0.3, 1e32],
      [1e32, 0.5],
    ],
    supply: [1, 5, 2],
    demand: [3, 2],
  });
  expect(sites.map(({ shadowPrice }) => shadowPrice).slice(0, 4)).toEqual([-0.2, 0, 0, 0.3]);
});

test("an unlimited site's final value is what it moves", () => {
  const [supply] = sensitivity({ costs: [[2]], supply: [1e30], demand: [50] }).sites;
  expect(supply).toMatchObject({ used: 50, shadowPrice: 0, allowableIncrease: Infinity, allowableDecrease: 1e30 });
  expect(sensitivity({ costs: [[2]], supply: [50], demand: [1e30] }).sites[1].used).toBe(50);
});

test.each([1e9, 1e15, 1e32])("equal penalties of %d cancel, and leave the lanes' cents", (penalty) => {
  const demand = [13, 48].map((quantity) => ({ quantity, penalty }));
  const { lanes, otherOptima } = sensitivity({ costs: [[47.82, 22.38]], supply: [30], demand });
  expect(lanes.map(({ reducedCost }) => reducedCost)).toEqual([25.44, 0]);
  expect(otherOptima).toBe(false);
});

test("in any shortage, one huge penalty for all changes no lane's range", () =>
  fc.assert(
    fc.property(grids(5), fc.constantFrom(1e13, 1e15, 1e32), (whole, penalty) => {
      const problem = scaled(whole, 100, 1);
      fc.pre(!attempt(problem).code);
      const plain = sensitivity(problem);
      fc.pre(!plain.otherOptima);
      const demand = problem.demand.map((quantity) => ({ quantity, penalty }));
      expect(sensitivity({ ...problem, demand }).lanes).toEqual(plain.lanes);
    }),
    runs(300),
  ));

test("agrees with the report of Excel's Solver on the P&T Company problem", () => {
  const { sites, lanes } = sensitivity(P_AND_T);
  const no = Infinity;
  expect(lanes.map((lane) => lane.reducedCost)).toEqual([15, 0, 84, 0, 0, 0, 217, 21, 728, 351, 0, 0]);
  expect(lanes.map((lane) => lane.allowableIncrease)).toEqual([no, 15, no, 21, 15, 21, no, no, no, no, 84, 351]);
  expect(lanes.map((lane) => lane.allowableDecrease)).toEqual([15, 21, 84, 351, no, 15, 217, 21, 728, 351, no, 84]);
  // A balanced problem's duals are fixed only up to a constant, here 97.
  expect(sites.map(({ role, shadowPrice }) => shadowPrice + (role === "supply" ? 97 : -97))).toEqual([
    97, 0, -85, 352, 416, 473, 770,
  ]);
});
