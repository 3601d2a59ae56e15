// Plain cases of what every front must say, each with its right value.
import { rmSync } from "node:fs";
import { openPane, solveInPane } from "../host/openPane";
import { newFolder, runCli, saveFile, toXlsx } from "../support/files";
import { TABLE } from "../support/paneSheets";
import { sheetFrom } from "../support/sheets";
import { withSolver } from "../support/solverSheets";
import { askCommandLine, askFormulas, askPane, callFunction, callLibrary, putSheet } from "./answers";
import { layOut, problemOf } from "./layOut";

const lane = (from, to, cost, more) => ({ from, to, cost, ...more });
const site = (name, quantity, more) => ({ name, quantity, ...more });

async function askEveryFront(model) {
  const sheet = layOut(model);
  const pane = await openPane();
  putSheet(pane, sheet);
  const { answer: formulas, lines } = await askFormulas(pane, sheet);
  const [commandLine] = askCommandLine([sheet]);
  return { formulas, lines, commandLine, pane: await askPane(pane, sheet) };
}

function expectRemarks({ formulas, lines, commandLine, pane }, total, remarks, inDoubt) {
  expect({ formulas, commandLine, pane }).toMatchObject({
    formulas: { total, remarks },
    commandLine: { total, remarks, inDoubt },
    pane: { total, remarks, inDoubt },
  });
  expect(lines).toEqual(expect.arrayContaining(remarks));
}

test("with one plant and two hubs, maxopen=1 raises the same doubt everywhere", async () => {
  const answers = await askEveryFront({
    lanes: [lane("Reno", "Ames", 1), lane("Reno", "Bend", 2), lane("Ames", "Erie", 3), lane("Bend", "Gary", 4)],
    supply: [site("Reno", 30)],
    demand: [site("Erie", 10), site("Gary", 20)],
    options: { method: "optimal", maxOpen: 1 },
  });
  const doubt =
    "maxopen=1 counts Reno, and not the hubs Ames and Bend. To count the hubs instead, give them alone a Fixed cost, however small.";
  expectRemarks(answers, 160, [doubt], true);
});

test.each(["optimal", "vam"])("an odd sign and a stand-in get the same advice everywhere: %s", async (method) => {
  const answers = await askEveryFront({
    isGrid: true,
    lanes: [lane("Reno", "Erie", -4), lane("Reno", "Gary", 6), lane("Waco", "Erie", 5), lane("Waco", "Gary", 999)],
    supply: [site("Reno", 10), site("Waco", 10)],
    demand: [site("Erie", 5), site("Gary", 15)],
    options: { method },
  });
  const advice = [
    "Reno → Erie has -4 in B2, while most rates are above 0. Check its sign.",
    'The plan sends 5 on Waco → Gary, whose 999 in C3 looks like a stand-in for "forbidden". If it is, type x there instead.',
  ];
  expectRemarks(answers, 10 * 6 + 5 * 5 + 5 * 999, advice, false);
});

describe("the library's check audits as TP.CHECK does", () => {
  const TRUCKS = { truckSize: 8, truckCost: 10 };
  const CASES = {
    "fixed costs": {
      lanes: [lane("Reno", "Erie", 1), lane("Waco", "Erie", 2)],
      supply: [site("Reno", 10, { fixedCost: 50 }), site("Waco", 20, { fixedCost: 5 })],
      demand: [site("Erie", 15)],
      plan: [12, 3],
      expected: { totalCost: 12 + 6 + 55, optimalCost: 30 + 5, breaches: [expect.stringMatching(/^Reno ships 12/)] },
    },
    trucks: {
      lanes: [lane("Reno", "Erie", 1, TRUCKS), lane("Waco", "Erie", 2, TRUCKS)],
      supply: [site("Reno", 10), site("Waco", 20)],
      demand: [site("Erie", 15)],
      plan: [10, 5],
      expected: { totalCost: 10 + 10 + 30, optimalCost: 8 + 14 + 20, breaches: [] },
    },
    products: {
      lanes: [
        lane("Reno", "Erie", 1, { product: "Tea" }),
        lane("Waco", "Erie", 2, { product: "Tea" }),
        lane("Waco", "Erie", 3, { product: "Rice" }),
      ],
      supply: [
        site("Reno", 9, { product: "Tea" }),
        site("Waco", 9, { product: "Tea" }),
        site("Waco", 9, { product: "Rice" }),
      ],
      demand: [site("Erie", 5, { product: "Tea" }), site("Erie", 5, { product: "Rice" })],
      plan: [0, 5, 4],
      expected: { totalCost: 10 + 12, optimalCost: 5 + 15, breaches: [expect.stringMatching(/Rice.* 1 short/)] },
    },
  };

  test.each(Object.keys(CASES))("with %s", async (name) => {
    const { plan, expected, ...tables } = CASES[name];
    const model = { ...tables, options: {} };
    const [checked] = callLibrary([["check", problemOf(model), plan]]);
    expect(checked).toMatchObject({ ...expected, saving: expected.totalCost - expected.optimalCost });

    const sheet = layOut(model);
    const pane = await openPane();
    putSheet(pane, sheet);
    const column = ["Quantity", ...plan].map((cell) => [cell]);
    const { value } = await callFunction(pane, "CHECK", sheet, column);
    expect(value.flat()).toEqual([
      checked.breaches.length === 0 ? "The plan keeps every limit." : "The plan breaks 1 limit.",
      ...checked.breaches,
      `Its total cost is ${checked.totalCost}.`,
      expect.stringContaining(`The optimum, ${checked.optimalCost}, would save ${checked.saving} (`),
    ]);
  });
});

test("a tie rule of RAVAM that is unticked and ticked again leaves VAM its own rules", async () => {
  const pane = await solveInPane(TABLE);
  const ranges = { costs: "A1:E4", supply: "F2:F4", demand: "B5:E5" };
  const { value } = await callFunction(pane, "VAM", { ranges });
  expect(value.at(-1).slice(0, 2)).toEqual(["Total cost", 1220]);
  await pane.unfold("Method");
  await pane.untick(/^CostPrefer/);
  await pane.tick(/^CostPrefer/);
  await pane.click("Compare");
  const totals = Object.fromEntries(pane.rows("Each method's total").map(([method, , total]) => [method, total]));
  expect(totals).toMatchObject({ RAVAM: "1,165", VAM: "1,220" });
});

// On each of these, RAVAM leads to one optimal plan and the simplex by itself to another.
test.each([
  "Reno|5|2|3|20\nWaco|2|2|3|30\nDemand|10|20|20",
  "Reno|4|3|5|30\nWaco|3|3|4|30\nDemand|20|20|20",
  "Reno|4|4|3|10\nWaco|3|1|2|20\nDemand|10|10|10",
])("where several plans are optimal, a report speaks of one throughout: table %#", async (rows) => {
  const pane = await solveInPane(`|Erie|Gary|Hays|Supply\n${rows}`);
  await pane.click("Write report");
  const report = pane.values("Report!A1:C80");
  const lanesUnder = (title) => {
    const below = report.slice(report.findIndex(([first]) => first === title) + 2);
    const end = below.findIndex(([first]) => first === "");
    return below.slice(0, end).filter(([, , quantity]) => quantity > 0);
  };
  expect(report.flat().join(" ")).toMatch(/other plans? /i);
  expect(lanesUnder("Shipments").length).toBeGreaterThan(2);
  expect(lanesUnder("Reduced costs")).toEqual(lanesUnder("Shipments"));
});

test("tie rules that are chosen for one method do not pass to another", async () => {
  const pane = await solveInPane(TABLE);
  await pane.unfold("Method");
  await pane.untick(/^PositionPrefer/);
  await pane.click("Compare");
  expect(pane.rows("Each method's total")).toContainEqual(["VAM", "", "1,220", expect.any(String)]);
  await pane.choose("Solve by", "vam");
  await pane.untick("Carry on to the optimum");
  expect(pane.total()).toBe("1,220");
});

test("a model of Solver's has the same sites and the same starting plan in the pane as on the command line", async () => {
  // The changing cells have no labels, so only the tables can name the sources.
  const cells = `Cost|Erie|Gary|Hays|Supply
    Reno|4|6|8|20
    Waco|5|3|7|30
    Demand|20|25|15


    |0|0|0|=SUM(B7:D7)→0
    |0|0|0|=SUM(B8:D8)→0
    |=B7+B8→0|=C7+C8→0|=D7+D8→0

    Total|=SUMPRODUCT(B2:D3,B7:D8)→0`;
  const constraints = ["E7:E8 = E2:E3", "B9:D9 <= B4:D4"];
  const sheet = withSolver(sheetFrom(cells, "Plan"), { changing: "B7:D8", objective: "B11", constraints });
  const folder = newFolder();
  const { stdout } = runCli("solve", saveFile(folder, "plan.xlsx", await toXlsx(sheet)), "--options", "nwc", "--json");
  rmSync(folder, { recursive: true });
  const lanes = JSON.parse(stdout).shipments.map(({ from, to, quantity }) => [`${from} → ${to}`, String(quantity)]);
  expect(lanes).toEqual([
    ["Reno → Erie", "20"],
    ["Waco → Gary", "25"],
    ["Waco → Hays", "5"],
  ]);

  const pane = await openPane(sheet);
  await pane.click("Solve the model on Plan");
  await pane.unfold("Method");
  await pane.choose("Solve by", "nwc");
  await pane.expand("3 shipments");
  const shown = pane.all("tbody tr", undefined, pane.one("table", "Shipments"));
  expect(shown.map(({ children: [lane, quantity] }) => [lane.title, quantity.textContent]).sort()).toEqual(lanes);
});

test("a cell that reads NaN under From, To and Cost is named, and the model is not called a guess", async () => {
  const sheet = sheetFrom(
    `From|To|Cost||Plant|Supply||Store|Demand
    Reno|Erie|1||Reno|30||Erie|20
    Reno|Gary|NaN||Waco|40||Gary|25
    Waco|Erie|5
    Waco|Gary|3`,
  );
  const [{ refusal }] = askCommandLine([{ cells: sheet.cells, ranges: {}, optionText: "" }]);
  expect(refusal).toEqual({ code: "invalid", message: expect.stringMatching(/^C3 holds the text "NaN"[^\n]*$/) });
  const pane = await solveInPane(sheet);
  expect(pane.alert()).toContain(refusal.message);
  expect(pane.text()).not.toMatch(/guess|found by a search/);
});
