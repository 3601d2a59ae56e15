import { solveNow } from "../../../src/app/atOnce";
import { planTable } from "../../../src/report/planTable";
import { at, failure, understood } from "../../support/areas";

const _ = null;
const LANES = [
  ["Reno", "Erie", 4],
  ["Reno", "Gary", 6],
  ["Waco", "Gary", 3],
];
const HEADED = [["From", "To", "Cost"], ...LANES];
const SIDES = {
  supply: [
    ["Reno", 30],
    ["Waco", 40],
  ],
  demand: [
    ["Erie", 20],
    ["Gary", 45],
  ],
};

test.each([
  ["with headers", { costs: HEADED }],
  ["without headers", { costs: LANES }],
  ["in any order", { costs: HEADED.map(([from, to, cost]) => [cost, to, from]) }],
  ["in French", { costs: [["Origine", "Destination", "Coût unitaire"], ...LANES] }],
  ["with misspelt headers", { costs: [["Orighin", "Destinaton", "Unit Costs"], ...LANES] }],
  ["with headers that name neither end", { costs: [["Warehouse", "Depot", "Rate"], ...LANES] }],
  [
    "beside other columns",
    {
      costs: [
        ["Carrier", "From", "To", "Miles", "Rate", "Total cost"],
        ...LANES.map(([from, to, cost]) => ["Acme", from, to, 99, cost, 0]),
      ],
    },
  ],
  [
    "with a title, empty rows and a total",
    { costs: [["Lanes", _, _], HEADED[0], LANES[0], [_, _, _], ...LANES.slice(1), ["Total", _, 13]] },
  ],
  ["with quantities in order of appearance", { costs: HEADED, supply: [[30], [40]], demand: [[20, 45]] }],
  [
    "with quantities repeated on each lane",
    { costs: HEADED, supply: [["Supply"], [30], [30], [40]], demand: [[20], [45], [_]] },
  ],
])("a lane list is read %s", (name, inputs) => {
  expect(understood({ ...SIDES, ...inputs })).toMatchObject({ lanes: LANES, supply: [30, 40], demand: [20, 45] });
});

test("its ends may be numbers", () => {
  const inputs = {
    costs: [HEADED[0], [1, 3, 4], [2, 3, 6]],
    supply: [
      [1, 5],
      [2, 5],
    ],
    demand: [
      ["Node", "Demand"],
      [3, 7],
    ],
  };
  expect(understood(inputs)).toMatchObject({
    lanes: [
      ["1", "3", 4],
      ["2", "3", 6],
    ],
    supply: [5, 5],
    demand: [7],
  });
});

test("a hub's limit goes in a Throughput column, and the plan is one column beside the list", () => {
  const costs = [
    ["From", "To", "Cost", "Capacity", "Minimum"],
    ["Reno", "Depot", 1, _, _],
    ["depot", "Erie", 1, 18, _],
    [_, _, _, _, _],
    ["Reno", "Erie", 5, _, 1],
  ];
  const { model, layout } = understood({
    costs,
    supply: [
      ["Site", "Supply", "Throughput"],
      ["Reno", 30, _],
      ["Depot", _, 12],
    ],
    demand: [["Erie", 20]],
  });
  expect(model.sources).toHaveLength(1);
  expect(planTable(layout, solveNow(model, {}))).toEqual([
    ["Quantity", ""],
    [12, ""],
    [12, ""],
    ["", ""],
    [8, ""],
    ["Total cost", 64],
    ["Unused supply", 10],
  ]);
});

test("a capacity argument tightens the list's own", () => {
  const costs = HEADED.map((row, index) => [...row, ["Max", 5, _, 50][index]]);
  expect([...understood({ ...SIDES, costs, capacity: [[9], [_], [9]] }).model.capacity]).toEqual([5, Infinity, 9]);
});

test("a column that is not used is pointed out", () => {
  expect(
    understood({ ...SIDES, costs: HEADED.map((row, index) => [...row, index ? 5 : "Trucks"]) }).doubts[0].message,
  ).toMatch(/"Trucks", and is not used/);
});

test.each([
  [
    { costs: at("A1", HEADED), supply: at("D2", [[30], [122], [40]]) },
    /^D3 gives Reno a supply of 122, but D2 gives 30/,
  ],
  [
    {
      costs: at("A1", HEADED),
      demand: [
        ["Erie", 20],
        ["Garry", 45],
      ],
    },
    /^B3 names "Gary", which demand does not list\. Is it the same as "Garry"/,
  ],
  [{ costs: at("A1", [...HEADED, ["Waco", _, 2]]) }, /^B5 is blank, but its row has a cost/],
  [{ costs: at("A1", [...HEADED, ["Waco", "Waco", 2]]) }, /^B5 makes a lane from Waco to itself/],
  [
    {
      costs: HEADED,
      supply: [
        ["Reno", 30],
        ["Waco", 40],
        ["Reno", 30],
      ],
    },
    /"Reno" a second time/,
  ],
  [{ costs: HEADED, supply: [[30, 1, 2, 3, 4]] }, /5 values and no names, but the lanes have 2 sources/],
  [
    { costs: HEADED.map((row, index) => [...row, index ? 5 : "Price"]) },
    /"Price", and an earlier column means the same/,
  ],
  [{ costs: HEADED.map((row, index) => [...row, index ? -5 : "Fixed cost"]) }, /negative/],
])("a faulty list is refused with its cell (%#)", (inputs, message) =>
  expect(failure({ ...SIDES, ...inputs })).toMatch(message),
);

test("a misspelt hub is told its likely name", () => {
  const costs = [
    ["From", "To", "Cost"],
    ["Reno", "Depot", 1],
    ["Depot", "Erie", 1],
    ["Depto", "Gary", 1],
  ];
  const demand = [
    ["Erie", 4],
    ["Gary", 5],
  ];
  expect(failure({ costs, supply: [["Reno", 9]], demand })).toMatch(/"Depto", .* the same as "Depot"\?/);
  const unlike = JSON.parse(JSON.stringify(costs).replaceAll("Depot", "South hub").replace("Depto", "North hub"));
  expect(failure({ costs: unlike, supply: [["Reno", 9]], demand })).toMatch(/does not list\. Add it there/);
});
