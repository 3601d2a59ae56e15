import { solveNow } from "../../../src/app/atOnce";
import { planTable } from "../../../src/report/planTable";
import { at, understood } from "../../support/areas";
import { COSTS, DEMAND, LABELLED, SUPPLY } from "../../support/smallTable";

const _ = null;
const CLEAN = { costs: COSTS, supply: [30, 40], demand: [20, 25, 15] };
const flip = (rows) => rows[0].map((__, column) => rows.map((row) => row[column]));

describe("the same table, as people lay it out", () => {
  test.each([
    ["bare", COSTS, SUPPLY, DEMAND],
    ["supply as a row and demand as a column", COSTS, flip(SUPPLY), flip(DEMAND)],
    ["labelled", LABELLED, SUPPLY, DEMAND],
    ["only a label row", [["Albany", "Boston", "Erie"], ...COSTS], SUPPLY, DEMAND],
    ["only a label column", LABELLED.slice(1), SUPPLY, DEMAND],
    [
      "numbers as labels",
      [
        [_, 1, 2, 3],
        [1, 4, 6, 9],
        [2, 5, 3, 7],
      ],
      SUPPLY,
      DEMAND,
    ],
    [
      "numbers as labels, under a corner caption",
      [
        ["From/To", 101, 205, 330],
        ["Reno", 4, 6, 9],
        ["Austin", 5, 3, 7],
      ],
      SUPPLY,
      DEMAND,
    ],
    [
      "numbers down the side, under a header",
      [
        ["Plant", "A", "B", "C"],
        [1, 4, 6, 9],
        [2, 5, 3, 7],
      ],
      SUPPLY,
      DEMAND,
    ],
    [
      "labels that look like marks",
      [
        [_, "X", "M", "Z"],
        ["A", 4, 6, 9],
        ["B", 5, 3, 7],
      ],
      SUPPLY,
      DEMAND,
    ],
    ["a title and a banner", [["Freight rates", _, _, _], [_, "Destinations", _, _], ...LABELLED], SUPPLY, DEMAND],
    [
      "two label columns",
      [
        [_, _, "A", "B", "C"],
        ["Sources", "Reno", 4, 6, 9],
        [_, "Austin", 5, 3, 7],
      ],
      SUPPLY,
      DEMAND,
    ],
    [
      "the whole table",
      [
        [_, "A", "B", "C", "Supply"],
        ["R", 4, 6, 9, 30],
        ["S", 5, 3, 7, 40],
        ["Demand", 20, 25, 15, 70],
      ],
      SUPPLY,
      DEMAND,
    ],
    [
      "the whole table in German",
      [
        [_, "A", "B", "C", "Angebot"],
        ["R", 4, 6, 9, 30],
        ["S", 5, 3, 7, 40],
        ["Bedarf", 20, 25, 15, _],
      ],
      SUPPLY,
      DEMAND,
    ],
    [
      "the whole table with no captions",
      [
        [4, 6, 9, 30],
        [5, 3, 7, 40],
        [20, 25, 15, _],
      ],
      SUPPLY,
      DEMAND,
    ],
    [
      "margins outside the labels",
      [
        [_, _, 20, 25, 15],
        [_, _, "A", "B", "C"],
        [30, "R", 4, 6, 9],
        [40, "S", 5, 3, 7],
      ],
      SUPPLY,
      DEMAND,
    ],
    ["sources as columns", flip(COSTS), SUPPLY, DEMAND],
    ["sources as columns, labelled", flip(LABELLED), SUPPLY, DEMAND],
    [
      "constraints from right to left",
      LABELLED,
      [
        [30, ">=", 1, "Reno"],
        [40, ">=", 2, "Austin"],
      ],
      DEMAND,
    ],
    ["captions on the quantities", COSTS, [["Supply"], [30], [40]], [["Nachfrage", 20, 25, 15]]],
    [
      "names in another order and case",
      LABELLED,
      [
        ["AUSTIN ", 40],
        ["reno", 30],
      ],
      [
        ["Erie", "Albany", "Boston"],
        [15, 20, 25],
      ],
    ],
    [
      "quantities before names",
      LABELLED,
      [
        [40, "Austin"],
        [30, "Reno"],
      ],
      DEMAND,
    ],
    [
      "names with bare costs",
      COSTS,
      [
        ["Reno", 30],
        ["Austin", 40],
      ],
      DEMAND,
    ],
    [
      "a table with headers and a total",
      LABELLED,
      [
        ["Plant", "Capacity"],
        ["Austin", 40],
        ["Reno", 30],
        ["Total", 70],
      ],
      DEMAND,
    ],
    [
      "a table of Solver's constraints",
      LABELLED,
      [
        ["Plant", "Shipped", _, "Limit"],
        ["Reno", 1, "<=", 30],
        ["Austin", 2, "<=", 40],
      ],
      DEMAND,
    ],
    [
      "ranges selected too large",
      [...COSTS.map((row) => [...row, _]), [_, _, _, _]],
      [...SUPPLY, [_], [_]],
      [[20, 25, 15, "", _]],
    ],
    [
      "empty rows and columns",
      [
        [4, _, 6, 9],
        [_, _, _, _],
        [5, _, 3, 7],
      ],
      [[30], [_], [40]],
      DEMAND,
    ],
    [
      "numbers as text",
      [
        ["4", " 6 ", "$9.00"],
        ["5,0 €", "3\u00a0", "7"],
      ],
      [["30"], ["4e1"]],
      DEMAND,
    ],
  ])("%s", (name, costs, supply, demand) => expect(understood({ costs, supply, demand })).toMatchObject(CLEAN));
});

test.each([[_], [""], ["x"], ["X "], ["-"], ["*"], ["M"], ["n/a"], ["N/A"], [{ error: "#N/A" }]])(
  "%j is no lane",
  (mark) => {
    expect(
      understood({
        costs: [
          [mark, 0],
          [1, 2],
        ],
        supply: SUPPLY,
        demand: [[1, 2]],
      }).costs,
    ).toEqual([
      [null, 0],
      [1, 2],
    ]);
  },
);

test("a blank quantity is 0, also at the end of its range", () => {
  expect(understood({ costs: COSTS, supply: [[_], [40]], demand: [[20, 25, _]] })).toMatchObject({
    costs: COSTS,
    supply: [0, 40],
    demand: [20, 25, 0],
  });
});

test("a site with no lane at all is still a site", () => {
  expect(understood({ costs: [[_, _, _], COSTS[1]], supply: SUPPLY, demand: DEMAND }).costs).toEqual([
    [null, null, null],
    COSTS[1],
  ]);
  expect(
    understood({ costs: [LABELLED[0], ["Reno", "x", "x", "x"], LABELLED[2]], supply: SUPPLY, demand: DEMAND }).names[0],
  ).toBe("Reno");
});

test("a last row that happens to equal the demand stays a source", () => {
  expect(
    understood({
      costs: [
        [2, 1],
        [1, 1],
      ],
      supply: [[1], [1]],
      demand: [[1, 1]],
    }).costs,
  ).toEqual([
    [2, 1],
    [1, 1],
  ]);
});

describe("a square table", () => {
  const square = (corner, across, down) => [
    [corner, ...across],
    [down[0], 1, 2],
    [down[1], 3, 4],
  ];
  const asRows = [
    [1, 2],
    [3, 4],
  ];
  const asColumns = [
    [1, 3],
    [2, 4],
  ];
  const sides = { supply: [[5, 6]], demand: [[7], [4]] };

  test("has sources as rows", () =>
    expect(understood({ costs: square(_, ["C", "D"], ["A", "B"]), ...sides }).costs).toEqual(asRows));
  test.each([
    [
      "names",
      {
        costs: square(_, ["C", "D"], ["A", "B"]),
        supply: [
          ["C", 5],
          ["D", 6],
        ],
        demand: sides.demand,
      },
    ],
    ["its corner", { costs: square("To \\ From", ["C", "D"], ["A", "B"]), ...sides }],
    ["its labels", { costs: square(_, ["Plant 1", "Plant 2"], ["Store 1", "Store 2"]), ...sides }],
    [
      "its margins",
      {
        costs: [
          [_, "C", "D", "Demand"],
          ["A", 1, 2, 7],
          ["B", 3, 4, 4],
          ["Supply", 5, 6, _],
        ],
        ...sides,
      },
    ],
    [
      "the addresses of its margins",
      {
        costs: at("A1", [
          [1, 2, 7],
          [3, 4, 4],
          [5, 6, _],
        ]),
        supply: at("A3", [[5, 6]]),
        demand: at("C1", [[7], [4]]),
      },
    ],
  ])("unless %s say otherwise", (name, inputs) => expect(understood(inputs).costs).toEqual(asColumns));
  test("or an option does", () =>
    expect(understood({ costs: asRows, ...sides }, { sources: "columns" }).costs).toEqual(asColumns));
});

test("tables add unit costs, minimums and penalties, also across the sheet", () => {
  const supply = [
    ["Plant", "Unit cost", "Supply", "Min"],
    ["Austin", 2, 40, _],
    ["Reno", 1.5, 30, 10],
  ];
  const demand = flip([
    ["Customer", "Demand", "Penalty per unit"],
    ["Albany", 20, 9],
    ["Boston", 25, _],
    ["Erie", 15, 1],
  ]);
  const { model } = understood({ costs: LABELLED, supply, demand });
  expect(model.sources).toMatchObject([
    { quantity: 30, unitCost: 1.5, minimum: 10 },
    { quantity: 40, unitCost: 2, minimum: 0 },
  ]);
  expect(model.destinations.map(({ penalty }) => penalty)).toEqual([9, 0, 1]);
});

test.each([
  [
    "bare",
    [
      [1, _, 3],
      [4, 5, "unlimited"],
    ],
  ],
  ["labelled", [LABELLED[0], ["Reno", 1, _, 3], ["Austin", 4, 5, _]]],
  [
    "labelled in another order",
    [
      [_, "Erie", "Albany", "Boston"],
      ["Austin", _, 4, 5],
      ["Reno", 3, 1, _],
    ],
  ],
])("capacities may be %s", (name, capacity) => {
  expect([...understood({ costs: LABELLED, supply: SUPPLY, demand: DEMAND, capacity }).model.capacity]).toEqual([
    1,
    Infinity,
    3,
    4,
    5,
    Infinity,
  ]);
});

test("the plan takes the shape of the costs, cell for cell", () => {
  const costs = [
    [_, "Reno", _, "Austin", "Demand"],
    ["Albany", 4, _, 5, 20],
    ["Boston", 6, _, 3, 25],
    ["Erie", "x", _, 7, 15],
    ["Supply", 30, _, 40, _],
    [_, _, _, _, _],
  ];
  const { model, layout } = understood({ costs, supply: SUPPLY, demand: DEMAND });
  expect(planTable(layout, solveNow(model, { output: "allocation" }))).toEqual([
    ["", "Reno", "", "Austin", "Demand"],
    ["Albany", 20, "", 0, 20],
    ["Boston", 0, "", 25, 25],
    ["Erie", 0, "", 15, 15],
    ["Supply", 30, "", 40, ""],
    ["", "", "", "", ""],
  ]);
});
