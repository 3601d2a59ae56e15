// The mark by which the search for a model knows the plans and reports that we wrote.
import { rmSync } from "node:fs";
import { readOutline } from "../../src/excel/outline";
import { readSheet } from "../../src/excel/read";
import { formatAddress } from "../../src/base/address";
import { findModels } from "../../src/reading/find/findModels";
import { isReport, withoutMarkedOutputs } from "../../src/reading/find/view/ownOutput";
import { interfere } from "../host/outages";
import { newFolder, runCli, saveFile, toXlsx } from "../support/files";
import { corner, numbers, openExcel, plan, report, write } from "../support/writing";

let addin, book;
const open = async (profile) => ({ book } = addin = await openExcel(profile));
afterEach(() => addin.close());

const MODEL = [
  [null, "Cody", "Dale", "Supply"],
  ["Ames", 4, 6, 50],
  ["Bend", 5, 3, 50],
  ["Demand", 30, 40, null],
];
/** Without its title, this passes for a model: a grid with its supply and demand. */
const LOOKALIKE = {
  cells: [["Optimal plan", null, null, null], ...MODEL],
  looks: [{ rect: { top: 0, left: 0, bottom: 0, right: 0 }, look: "title" }],
  purpose: "plan",
};

const sheetNamed = (name) => book.sheets().find((sheet) => sheet.name === name);
const marks = () => book.names().map(({ formula }) => formula);
const costsFoundOn = async (name) =>
  findModels([await readSheet(name, null)]).map(({ ranges }) => formatAddress(ranges.costs));

test("a mark is a hidden name of the sheet, with its format, that refers to what was written", async () => {
  await open("oldest");
  await write(LOOKALIKE, corner("B3"));
  // Workbooks hold this name, so a change to it needs a new format.
  expect(book.names()).toEqual([
    { name: "TransportPlanner_output_1_1rqq0pe_B3", formula: "='Sheet1'!$B$3:$E$7", sheetId: addin.sheet.id },
  ]);
});

test.each([
  ["a reworded title", { title: "Bester Plan" }, []],
  ["its title alone, as version 1.0 wrote it", { isMarked: false }, []],
  ["neither", { title: "Bester Plan", isMarked: false }, ["Plan!A2:C4"]],
])("the search on a plan with %s", async (_, { title, isMarked = true }, found) => {
  await open();
  await write(LOOKALIKE, { newSheet: "Plan" });
  if (title) sheetNamed("Plan").put("A1", [[title]]);
  if (!isMarked) book.nameList = [];
  expect(await costsFoundOn("Plan")).toEqual(found);
});

test("a report is known with all of its words changed, and by its titles if it has no mark", async () => {
  await open();
  await write(report(), { newSheet: "Report" });
  const written = await readSheet("Report", null);
  const cells = written.cells.map((line) => line.map((cell) => (typeof cell === "string" ? `Das ${cell}` : cell)));
  expect(isReport({ ...written, cells })).toBe(false);
  expect(new Set(withoutMarkedOutputs({ ...written, cells }).cells.flat())).toEqual(new Set([null]));
  expect(isReport(withoutMarkedOutputs({ ...written, names: [] }))).toBe(true);
});

test("the command line sees the mark in a saved file", async () => {
  await open();
  await write(LOOKALIKE, { newSheet: "Week 1" });
  sheetNamed("Week 1").put("A1", [["Bester Plan"]]);
  const sheet = await readSheet("Week 1", null);
  const folder = newFolder();
  const exitOf = async (names) =>
    runCli("solve", saveFile(folder, "plan.xlsx", await toXlsx({ ...sheet, names }))).status;
  expect([await exitOf(sheet.names), await exitOf([])]).toEqual([2, 0]);
  rmSync(folder, { recursive: true });
});

describe("a model that the planner types later is found", () => {
  test("beside a report", async () => {
    await open();
    await write(report(), { newSheet: "Report" });
    sheetNamed("Report").put("P2", MODEL);
    expect(await costsFoundOn("Report")).toEqual(["Report!P2:R4"]);
  });

  test("over a plan, whose name is still there", async () => {
    await open();
    await write(LOOKALIKE, { newSheet: "Plan" });
    sheetNamed("Plan")
      .put("A1", [["Freight"]])
      .put("B3", [[7]]);
    expect([marks().length, await costsFoundOn("Plan")]).toEqual([1, ["Plan!A2:C4"]]);
  });
});

test("a plan takes over the mark of the one that it replaces, and leaves the others", async () => {
  await open("current");
  for (const at of ["A1", "H1"]) await write(plan(), corner(at));
  await write(plan({ supply: 80 }), corner("A1"));
  expect(marks()).toEqual(["='Sheet1'!$H$1:$J$6", "='Sheet1'!$A$1:$C$5"]);
  await write(plan({ live: true }), corner("A1"));
  expect(marks()).toEqual(["='Sheet1'!$H$1:$J$6"]);
});

test("the planner's own plan cells get no mark", async () => {
  await open();
  await write(numbers([[1], [2]]), corner("B2"));
  expect(marks()).toEqual([]);
});

test("a mark of a later format is neither trusted nor removed", async () => {
  await open();
  await write(LOOKALIKE, corner("A1"));
  book.nameList[0].name = book.nameList[0].name.replace("_1_", "_2_");
  addin.sheet.put("A1", [["Bester Plan"]]);
  expect(await costsFoundOn("Sheet1")).toHaveLength(1);
  await write(LOOKALIKE, corner("A1"));
  expect(marks()).toHaveLength(2);
});

test("the mark is part of the write's one undo step, and a write stands without it", async () => {
  await open("current");
  const isGrouped = [];
  interfere(addin, (request) => {
    if (!request.changes.includes("Visible")) return;
    isGrouped.push(request.isGrouped);
    return { moment: "before" };
  });
  expect(await write(plan(), { newSheet: "Plan" })).not.toHaveProperty("lacks");
  expect([isGrouped, marks(), await costsFoundOn("Plan")]).toEqual([[true, false], [], []]);
});

test("a mark does not stop Solver's hidden names from being sought in the file", async () => {
  await open("current");
  await write(plan(), { newSheet: "Plan" });
  const getFile = jest.spyOn(addin.host, "onFile");
  await readOutline(true);
  expect(getFile).toHaveBeenCalled();
});
