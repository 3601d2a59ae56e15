import { solve, TransportError } from "../../src";
import { networkModel } from "../../src/library/networkModel";
import * as plans from "../../src/model/plan";
import { solveModel } from "../../src/engines/network/solve";
import { verifyPlan } from "../../src/engines/network/verify";

const PROBLEM = {
  lanes: [
    { from: "Reno", to: "Depot", cost: 1 },
    { from: "Depot", to: "Erie", cost: 1 },
    { from: "Reno", to: "Erie", cost: 5 },
    { from: "Waco", to: "Erie", cost: 9 },
  ],
  supply: [
    { name: "Reno", quantity: 30 },
    { name: "Waco", quantity: 10 },
    { name: "Depot", quantity: 0, throughput: 12 },
  ],
  demand: [{ name: "Erie", quantity: 20 }],
};
const EXACT = { rounding: 0, partial: false };
const MODEL = networkModel(PROBLEM);
const PLAN = solveModel(MODEL, {});

const changed = (list, index, change) =>
  networkModel({ ...PROBLEM, [list]: PROBLEM[list].with(index, { ...PROBLEM[list][index], ...change }) });
const withFirstLoad = (quantity) => ({ shipments: PLAN.shipments.with(0, { ...PLAN.shipments[0], quantity }) });

afterEach(() => jest.restoreAllMocks());

test.each([
  [changed("lanes", 2, { cost: null }), {}, /Reno → Erie is no lane/],
  [changed("lanes", 2, { capacity: 7.999 }), {}, /Reno → Erie carries 8/],
  [changed("lanes", 2, { minimum: 9 }), {}, /Reno → Erie carries 8/],
  [changed("lanes", 3, { minimum: 1 }), {}, /Waco → Erie carries less than its minimum/],
  [changed("supply", 0, { quantity: 19 }), {}, /Reno moves 20/],
  [changed("supply", 1, { minimum: 1 }), {}, /Waco moves 0/],
  [changed("supply", 2, { throughput: 11 }), {}, /Depot handles 12/],
  [MODEL, { ship: "exactly" }, /Reno moves 20/],
  [changed("demand", 0, { quantity: 19 }), { receive: "atmost" }, /Erie moves 20/],
])("a plan is held to each limit of its model (%#)", (model, settings, breach) =>
  expect(() => verifyPlan(model, settings, PLAN, EXACT)).toThrow(breach),
);

test.each([
  [withFirstLoad(11), /Reno has 20 to pass on, but passes on 19/],
  [withFirstLoad(NaN), /carries NaN/],
  [{ shipments: [PLAN.shipments[0], ...PLAN.shipments] }, /out of order/],
  [{ unusedSupply: [9, 10, 0] }, /does not leave 9/],
])("and to its own figures (%#)", (change, breach) =>
  expect(() => verifyPlan(MODEL, {}, { ...PLAN, ...change }, EXACT)).toThrow(breach),
);

test("only a partial plan may leave both supply and demand behind", () => {
  const idle = solveModel(MODEL, { receive: "atmost" });
  expect(() => verifyPlan(MODEL, {}, idle, EXACT)).toThrow(/both supply unused and demand unmet/);
  expect(() => verifyPlan(MODEL, {}, idle, { ...EXACT, partial: true })).toThrow(/without the option "partial"/);
  expect(() => verifyPlan(MODEL, { partial: true }, idle, { ...EXACT, partial: true })).not.toThrow();
});

test.each(["optimal", "vam"])("a wrong plan from the method %s is a fault of the program", (method) => {
  const { toPlan } = plans;
  jest.spyOn(plans, "toPlan").mockImplementation((...given) => ({ ...toPlan(...given), shipments: [] }));
  const run = () => solve({ costs: [[1]], supply: [1], demand: [1] }, { method });
  expect(run).toThrow(/fault in the program/);
  expect(run).not.toThrow(TransportError);
});
