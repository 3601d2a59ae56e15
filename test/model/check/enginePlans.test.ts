// What no mutation of an engine shows: plans of the wrong form, and plans that are out by very little.
import { solveModel } from "../../../src/engines/network/solve";
import { solveDesign } from "../../../src/engines/networkDesign/solveDesign";
import { networkModel } from "../../../src/library/networkModel";
import { checkNetworkPlan } from "../../../src/model/check/check";
import { highsForTests } from "../../support/runSolver";

const problemOf = (demand, [first, second] = []) => ({
  lanes: [
    { from: "Reno", to: "Erie", cost: 1, ...first },
    { from: "Waco", to: "Erie", cost: 2, ...second },
  ],
  supply: ["Reno", "Waco"].map((name) => ({ name, quantity: demand })),
  demand: [{ name: "Erie", quantity: demand }],
});
const MODEL = networkModel(problemOf(20));
const PLAN = solveModel(MODEL, {});
const withLoad = (change) => ({ shipments: [{ ...PLAN.shipments[0], ...change }] });

test.each([
  [withLoad({ quantity: NaN }), /carries NaN/],
  [withLoad({ from: 1 }), /wrong ends/],
  [withLoad({ unitCost: 2 }), /unit cost of Reno → Erie/],
  [withLoad({ lane: 2 }), /unknown/],
  [{ shipments: [...PLAN.shipments, ...PLAN.shipments] }, /out of order/],
  [{ shipped: [19.999999, 0] }, /What Reno moves/],
  [{ totalCost: NaN }, /total is given as NaN/],
  [{ shortfall: 1 }, /without the option "partial"/],
])("a plan is held to its own figures (%#)", (change, breach) =>
  expect(() => checkNetworkPlan(MODEL, {}, { ...PLAN, ...change }, 0)).toThrow(breach),
);

test.each([
  [{ cost: null }, /no such lane/],
  [{ capacity: 19.999999 }, /over its capacity/],
])("and to a lane with %j", (lane, breach) =>
  expect(() => checkNetworkPlan(networkModel(problemOf(20, [lane])), {}, PLAN, 0)).toThrow(breach),
);

test("a limit of ten million is not passed by five", async () => {
  const model = networkModel({ ...problemOf(10_000_005), limits: [{ from: "Reno", maximum: 10_000_000 }] });
  expect((await solveDesign(model, {}, { highs: highsForTests })).shipped).toEqual([10_000_000, 5]);
});

test("a partial plan is short by all that is missing, even where a vast figure was lowered to free digits", () => {
  const problem = problemOf(Math.PI, [{}, { cost: null }]);
  const model = networkModel({ ...problem, demand: [{ name: "Erie", quantity: 1000 }] });
  expect(solveModel(model, { receive: "exactly", partial: true }).shortfall).toBeCloseTo(1000 - Math.PI, 9);
});
