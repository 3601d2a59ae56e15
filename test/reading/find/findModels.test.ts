import { formatAddress, parseAddress } from "../../../src/base/address";
import { solveModel } from "../../../src/engines/network/solve";
import { findModels } from "../../../src/reading/find/findModels";
import { nearSelection } from "../../../src/reading/find/proposal";
import { readProposal } from "../../support/found";
import { sheetFrom, SOLVER_SHEET } from "../../support/sheets";

function found(sheet, others = []) {
  const sheets = [sheet, ...others];
  return findModels(sheets, [sheet]).map((proposal) => ({
    ...Object.fromEntries(
      Object.entries(proposal.ranges).map(([role, address]) => [
        role,
        address.sheet
          ? formatAddress(address.sheet === sheet.name ? { ...address, sheet: undefined } : address)
          : address,
      ]),
    ),
    ...proposal.options,
    warnings: proposal.doubts.map(({ message }) => message),
    notes: proposal.notes.map(({ message }) => message),
    total: () => solveModel(readProposal(sheets, proposal).model, proposal.options).totalCost,
  }));
}

const TABLE = `
  |Erie|Gary|Hays|Supply
  Reno|4|6|9|30
  Waco|5|3|7|40
  Demand|20|25|15`;
const COSTS = `
  |Erie|Gary|Hays
  Reno|4|6|9
  Waco|5|3|7`;

test("a Solver model has its quantities beside the plan, past the totals and the signs", () => {
  const [model, ...rest] = found(SOLVER_SHEET);
  expect(model).toMatchObject({ costs: "B3:E5", supply: "H9:H10", demand: "C13:E13", plan: "C9:E10", warnings: [] });
  expect([model.total(), rest]).toEqual([260, []]);
});

test("Solver's names give the goal and limits on lanes, and any other constraint is pointed out", () => {
  const names = {
    solver_typ: "1",
    solver_num: "4",
    solver_lhs3: "Plan!$C$9:$E$10",
    solver_rel3: "1",
    solver_rhs3: "Plan!$J$4:$L$5",
    solver_lhs4: "Plan!$C$9",
    solver_rel4: "3",
    solver_rhs4: "5",
  };
  const [model] = found({
    ...SOLVER_SHEET,
    names: [...SOLVER_SHEET.names, ...Object.entries(names).map(([name, formula]) => ({ name, formula }))],
  });
  expect(model).toMatchObject({
    goal: "max",
    capacity: "J4:L5",
    warnings: [
      expect.stringContaining("Solver was set to maximise"),
      expect.stringContaining("constraint C9 >= 5 is not part of this model"),
    ],
  });
});

test("two copies that disagree are named, and the one that balances is used", () => {
  const [model] = found(sheetFrom(`${TABLE.replace("15", "25")}\n\nStore|Demand\nErie|20\nGary|24\nHays|25`));
  expect(model).toMatchObject({
    demand: "B4:D4",
    warnings: [expect.stringMatching(/two copies of the demand.*C4 is 25, but B8 is 24/)],
  });
});

test("two models on a sheet are both offered, and a selection picks one", () => {
  const sheet = sheetFrom(`${TABLE}\n\nProfit per unit\n|A|B|Capacity\nP|1|2|5\nQ|3|5|6\nOrders|4|4`);
  expect(
    found(sheet)
      .map(({ costs, goal }) => [costs, goal])
      .sort(),
  ).toEqual([
    ["A1:D3", undefined],
    ["A7:C9", "max"],
  ]);
  expect(nearSelection(findModels([sheet]), parseAddress("D9")).map(({ ranges }) => ranges.costs.top)).toEqual([6]);
});

test("a model does not take the margins of the one above it", () => {
  const models = found(sheetFrom(`${TABLE}\n${TABLE.replaceAll(/[A-Z]\w{3}\b/g, "$&ville").replace("20", "21")}`));
  expect(models.map(({ demand, warnings }) => [demand, warnings])).toEqual([
    ["B4:D4", []],
    ["B9:D9", []],
  ]);
});

test("a plan that a TP formula spilled is not offered as cells to fill", () => {
  const models = found(
    sheetFrom(
      `${TABLE}\n\nPlan\n=TP.SOLVE(A1:D3,E2:E3,B4:D4)→|Erie|Gary|Hays\nReno|20|0|0\nWaco|0|25|15\nTotal cost|260`,
    ),
  );
  expect(models.map(({ costs, plan }) => [costs, plan])).toEqual([["A1:D3", undefined]]);
});

const SUM = "=SUM(Z1)→0";

test.each([
  ["margins headed Total", TABLE.replace("Supply", "Total").replace("Demand", "Total")],
  ["a zero in the corner", "4|6|9|30\n5|3|7|40\n20|25|15|0"],
  ["quantities that are sums of other cells", TABLE.replace("30", "=SUM(H1:H2)→30").replace("40", "=SUM(I1:I2)→40")],
  [
    "sites called Supply A and Demand A",
    "|Demand A|Demand B|Demand C|Supply\nSupply A|4|6|9|30\nSupply B|5|3|7|40\nDemand|20|25|15",
  ],
  [
    "a solution pasted as values",
    `${TABLE}\n\nSolution|Erie|Gary|Hays|Total\nReno|20|0|0|20\nWaco|0|25|15|40\nTotal|20|25|15`,
  ],
  [
    "a plan of ones above it, totalled on the left",
    `Plant|Total|Erie|Gary|Hays\nReno|${SUM}|1|1|1\nWaco|${SUM}|1|1|1\n||---|---|---\nTotal||${SUM}|${SUM}|${SUM}\n\n|Demand|20|25|15\nPlant|Supply|Rates\nReno|30|4|6|9\nWaco|40|5|3|7`,
  ],
])("a table with %s is found", (_, text) => expect(found(sheetFrom(text)).map(({ total }) => total())).toEqual([260]));

test("a list's capacities count, also beyond a column of signs", () => {
  const [model] = found(
    sheetFrom("From|To|Cost|Flow||Capacity\nA|X|1|0|<=|3\nB|X|5|0|<=|9\n\nPlant|Supply\nA|9\nB|9\n\nStore|Demand\nX|4"),
  );
  expect([model.plan, model.total()]).toEqual(["D2:D3", 8]);
});

test("two tables that fit the same quantities are both offered, with a warning", () => {
  const models = found(
    sheetFrom(
      `${COSTS}\n${COSTS.replace("4", "8")}\n\nPlant|Supply\nReno|30\nWaco|40\n\nStore|Demand\nErie|20\nGary|25\nHays|15`,
    ),
  );
  expect(models.map(({ warnings }) => warnings)).toEqual([
    [expect.stringContaining("Check which table")],
    [expect.stringContaining("Check which table")],
  ]);
});

test("a row of production costs is added to its sources", () => {
  const [model] = found(sheetFrom(`${TABLE}\n\n\n\nProduction cost|Waco|Reno\n|2|1`));
  expect([model.unitCost, model.total()]).toEqual(["B8:C9", 260 + 20 + 80]);
});

test("a list's further columns come with it", () => {
  const [model] = found(
    sheetFrom(
      `${COSTS}\n\nPlant|Supply|Unit cost\nWaco|20|1\nReno|30|0\n\nStore|Demand|Penalty\nErie|20|0\nGary|25|50\nHays|15|50`,
    ),
  );
  expect(model).toMatchObject({ supply: "A5:C7", demand: "A9:C12", warnings: [] });
  expect(model.total()).toBe(10 * 4 + 5 * 6 + 15 * 9 + 20 * 3 + 20);
});

test("a grid of capacities is no second model", () => {
  const models = found(sheetFrom(`Cost${TABLE}\n\nLane capacity\n|Erie|Gary|Hays\nReno|15|20|20\nWaco|20|20|20`));
  expect(models).toMatchObject([{ costs: "A2:D4", capacity: "A8:D10" }]);
});

test("a hand-made dummy line is kept, and remarked on", () => {
  const [model] = found(sheetFrom("|Erie|Gary|Supply\nReno|4|6|30\nDummy|0|0|15\nDemand|20|25"));
  expect(model).toMatchObject({ costs: "A1:C3", notes: [expect.stringContaining("dummy line")] });
});

test("lanes left blank do not cut a table apart", () => {
  expect(found(sheetFrom("|A|B|C|D|Supply\nP|1||||5\nQ|||2|3|9\nR||4|||2\nDemand|5|2|4|5"))).toMatchObject([
    { costs: "A1:E4", supply: "F2:F4" },
  ]);
});

test("nor do empty rows", () => {
  const [model] = found(sheetFrom(TABLE.replaceAll("\n", "\n\n")));
  expect([model.total(), model.warnings]).toEqual([260, []]);
});

test("defined names stand in for captions", () => {
  const names = [
    { name: "PlantCapacity", formula: "=Sheet1!$G$1:$G$2" },
    { name: "Demand", formula: "=Sheet1!$A$9:$C$9" },
  ];
  expect(found({ ...sheetFrom("4|6|9||||30\n5|3|7||||40\n\n\n\n\n\n\n20|25|15"), names })[0]).toMatchObject({
    costs: "A1:C2",
    supply: "G1:G2",
    demand: "A9:C9",
  });
});

test("a network's lanes and sites may be on three sheets", () => {
  const lanes = sheetFrom(
    "From|To|Cost|Capacity|Flow\nReno|Depot|1\nWaco|Depot|2\nDepot|Erie|1|25\nWaco|Erie|9",
    "Lanes",
  );
  const others = [
    sheetFrom("Site|Supply|Throughput\nReno|10\nWaco|40\nDepot||20", "Plants"),
    sheetFrom("Customer|Demand\nErie|30", "Orders"),
  ];
  const [model] = found(lanes, others);
  expect(model).toMatchObject({
    costs: "A1:D5",
    supply: "Plants!A1:C4",
    demand: "Orders!A2:B2",
    plan: "E2:E5",
    warnings: [],
  });
  expect(model.total()).toBe(10 + 20 + 20 + 90);
});

const SITES =
  "\n\nPlant|Shipped||Capacity\nA|=SUM(D2)→0|<=|10\nB|=SUM(D3)→0|<=|10\n\nStore|Demand\nX|8\nY|8\n\nObjective|=SUM(D2:D4)→0";

test("an empty row does not end a list of lanes", () => {
  expect(found(sheetFrom(`From|To|Cost\nA|X|5\nA|Y|5\n\nB|X|1${SITES}`))[0].total()).toBe(48);
});

test("a misspelt end of one lane is named", () => {
  expect(found(sheetFrom(`From|To|Cost\nA|X|5\nA|Y|5\nB|Xx|1${SITES}`))[0].total).toThrow(/^B4 names "Xx"/);
});

test("one table of sites may hold both supply and demand", () => {
  const [model] = found(sheetFrom("From|To|Cost||Node|Supply|Demand\nA|H|1||A|10\nH|B|2||H\nH|C|3||B||4\nA|C|9||C||5"));
  expect(model.total()).toBe(9 + 8 + 15);
});

test("a hub's limit in a list of its own counts too", () => {
  const [model] = found(
    sheetFrom("From|To|Cost\nA|H|1\nH|B|2\nA|B|9\n\nPlant|Supply\nA|10\n\nStore|Demand\nB|8\n\nDepot|Throughput\nH|5"),
  );
  expect([model.throughput, model.total()]).toEqual(["A13:B13", 5 * 3 + 3 * 9]);
});

test("a hub among the supplies is questioned", () => {
  const [model] = found(sheetFrom("From|To|Cost\nA|H|1\nH|B|2\n\nSite|Capacity\nA|10\nH|5\n\nStore|Demand\nB|8"));
  expect(model.warnings).toEqual([expect.stringContaining("taken as a limit on what passes through it")]);
});

test.each([
  ["a bad cell", TABLE.replace("|3|", "|tbc|"), /^C3 holds the text "tbc"/],
  [
    "a misspelt name",
    `${COSTS}\n\nPlant|Supply\nWaco|40\nReno|30\n\nStore|Demand\nErie|20\nHays|15\nGarry|25`,
    /"Garry".*Did you mean "Gary"/,
  ],
  [
    "a supply that differs between lanes",
    "From|To|Cost|Supply|Demand\nA|X|1|20|5\nA|Y|2|122|6\nB|X|3|30|5",
    /^D3 gives A a supply of 122, but D2 gives 20/,
  ],
])("a model with %s is found, so that the fault can be named", (_, text, message) =>
  expect(found(sheetFrom(text))[0].total).toThrow(message),
);

test.each([
  ["sales with totals", "|Jan|Feb|Total\nNorth|1|2|3\nSouth|4|5|9\nTotal|5|7|12"],
  ["costs alone", COSTS],
  ["a price list", "Item|Price|Stock\nBolt|2|100\nNut|1|300"],
  ["nothing", ""],
])("%s is no model", (_, text) => expect(found(sheetFrom(text))).toEqual([]));
