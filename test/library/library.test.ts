import { check, solve, solveNetwork } from "../../src";
import { TransportError } from "../../src/base/errors";
import { LANE_FIELD_NAMES } from "../../src/library/attributeFields";
import { ATTRIBUTES, numbersOf } from "../../src/reading/attributes";
import { attempt } from "../support/checker";
import { EXAMPLES } from "../support/paper";

const GRID = { costs: [[1, 2]], supply: [3], demand: [1, 2] };
const NETWORK = {
  lanes: [{ from: "A", to: "B", cost: 1 }],
  supply: [{ name: "A", quantity: 1 }],
  demand: [{ name: "B", quantity: 1 }],
};

test("the method is optimal unless another is named, and only a proof makes a plan optimal", () => {
  expect(solve(EXAMPLES[2])).toMatchObject({
    method: "optimal",
    totalCost: 1160,
    status: "optimal",
    provenOptimal: true,
    unusedSupply: [0, 0, 0],
    unmetDemand: [0, 0, 0, 0],
  });
  expect(solve(EXAMPLES[1], { method: "ravam" })).toMatchObject({
    totalCost: 1060,
    status: "starting",
    provenOptimal: false,
    duals: null,
  });
  expect(solve(EXAMPLES[1], { method: "nwc", improve: true }).status).toBe("optimal");
});

test("the input is left as it was", () => {
  const problem = structuredClone(EXAMPLES[3]);
  solve(problem, { goal: "max", method: "vam", improve: true });
  expect(JSON.stringify(problem)).toBe(JSON.stringify(EXAMPLES[3]));
});

test.each([
  [{ ...GRID, costs: [[1, "2"]] }, /costs\[0\]\[1\] is "2"/],
  [{ ...GRID, costs: [[NaN, 2]] }, /costs\[0\]\[0\] is NaN/],
  [{ ...GRID, costs: [[1, undefined]] }, /costs\[0\]\[1\] is undefined/],
  [{ ...GRID, costs: [[1]] }, /costs\[0\] has 1 value, but demand has 2/],
  [{ ...GRID, supply: [3, 4] }, /costs has 1 row, but supply has 2/],
  [{ ...GRID, supply: [-3] }, /supply\[0\] is -3/],
  [{ ...GRID, demand: [] }, /demand is empty/],
  [{ ...GRID, demand: [1, { quantity: 2, min: 1 }] }, /demand\[1\] has the unknown field "min"/],
  [{ ...GRID, capacities: 1 }, /unknown field "capacities"/],
  [{ ...GRID, capacity: 1, minimum: [[0, 2]] }, /minimum\[0\]\[1\] is 2, above the lane's capacity of 1/],
  [{ ...NETWORK, lanes: [{ from: "A", to: "A", cost: 1 }] }, /to itself/],
  [{ ...NETWORK, lanes: [{ from: "A", cost: 1 }] }, /lanes\[0\]\.to is undefined/],
  [{ ...NETWORK, lanes: [{ from: "A", to: "B", cost: 1, capacity: -1 }] }, /lanes\[0\]\.capacity is -1/],
  [{ ...NETWORK, capacity: 5 }, /field "capacity", which a network does not take. Give each lane its own capacity/],
  [{ ...NETWORK, Minimum: 1 }, /field "Minimum", which a network does not take/],
  [{ ...GRID, supply: [{ quantity: 3, unit_cost: 1 }] }, /"unit_cost". Did you mean "unitCost"/],
  [{ ...NETWORK, supply: [{ name: "A", quantity: 1, througput: 1 }] }, /Did you mean "throughput"/],
  [{ ...NETWORK, supply: [...NETWORK.supply, ...NETWORK.supply] }, /names A a second time/],
])("bad input is named (%#)", (problem, message) =>
  expect(attempt(problem)).toMatchObject({ code: "invalid", message: expect.stringMatching(message) }),
);

test.each(["capcity", "Capacity", "capaicty", "capacities", "cap", "min", "minQty", "minumum"])(
  "the lane field %s is refused, on any lane",
  (field) => {
    const [lane] = NETWORK.lanes;
    const lanes = [lane, { ...lane, capacity: 1, minimum: 0 }, { ...lane, [field]: 1 }];
    expect(attempt({ ...NETWORK, lanes })).toMatchObject({
      code: "invalid",
      message: expect.stringContaining(`lanes[2] has the unknown field "${field}". Did you mean`),
    });
  },
);

describe("every field of the registry is read, however an object holds it", () => {
  const holders = {
    "as its own": (plain, field) => ({ ...plain, [field]: "bad" }),
    "by a getter of its class": (plain, field) =>
      Object.assign(Object.create(Object.defineProperty({}, field, { get: () => "bad" })), plain),
  };
  const optional = (side) =>
    numbersOf(side)
      .map((attribute) => ATTRIBUTES[attribute].field)
      .filter((field) => field !== "quantity" && field !== undefined)
      .map((field) => [side, field]);
  const fields = [...LANE_FIELD_NAMES.map((field) => ["lanes", field]), ...optional("supply"), ...optional("demand")];

  test.each(fields)("%s: %s", (list, field) => {
    const [plain] = NETWORK[list];
    const other = list === "lanes" ? plain : { ...plain, name: "C" };
    for (const hold of Object.values(holders)) {
      const { message } = attempt({ ...NETWORK, [list]: [plain, hold(other, field)] });
      expect(message).toContain(`${list}[1].${field} is "bad"`);
    }
  });
});

test("a site named by a number is the site named by its digits", () => {
  const lanes = [{ from: 1, to: "2", cost: 3 }];
  const { shipments } = solveNetwork({
    lanes,
    supply: [{ name: "1", quantity: 1 }],
    demand: [{ name: 2, quantity: 1 }],
  });
  expect(shipments).toEqual([{ from: "1", to: "2", quantity: 1, unitCost: 3, cost: 3 }]);
});

test("other fields are the caller's", () => {
  const own = { id: 7, unit: "t", carrier: "Acme", minutes: 40, capital: true, opacity: 0.5, costs: [], pending: 1 };
  const withOwn = (entries) => entries.map((entry) => ({ ...entry, ...own }));
  const { lanes, supply, demand } = NETWORK;
  const network = { lanes: withOwn(lanes), supply: withOwn(supply), demand: withOwn(demand), title: "Week 51" };
  expect(solveNetwork(network)).toEqual(solveNetwork(NETWORK));
  expect(solve({ ...GRID, supply: [{ quantity: 3, unit: "t" }], supplier: "Acme" })).toEqual(solve(GRID));
});

test("bad options are named", () => {
  expect(() => solve(GRID, { method: "simplex" })).toThrow(TransportError);
  expect(() => solveNetwork(NETWORK, { partal: true })).toThrow(/Did you mean "partial"/);
});

test("too many lanes are refused before any is read", () => {
  expect(attempt({ costs: [], supply: new Array(3000).fill(1), demand: new Array(2000).fill(1) }).code).toBe(
    "too-large",
  );
});

test("check audits a plan of one's own", () => {
  expect(
    check(EXAMPLES[1], [
      [0, 0, 50, 0],
      [15, 0, 0, 60],
      [5, 20, 0, 0],
    ]),
  ).toEqual({ breaches: [], totalCost: 1085, optimalCost: 1060, saving: 25 });
  const hub = {
    ...NETWORK,
    lanes: [
      { from: "A", to: "H", cost: 1 },
      { from: "H", to: "B", cost: 1 },
    ],
  };
  expect(check(hub, [0.5, 1]).breaches).toEqual(["H sends out 0.5 more than it receives."]);
});
