// Writing into Solver's changing cells, and putting their old values back.
import { openPane, solveInPane } from "../../host/openPane";
import { TODAYS_PLAN } from "../../support/plannersSheets";
import { SOLVER_SHEET } from "../../support/sheets";
import { SOLVER_DEPOTS, SOLVER_LEGS, withSolver } from "../../support/solverSheets";

async function calculating(sheets) {
  const pane = await solveInPane(sheets);
  pane.calculate();
  return pane;
}

async function writePlan(pane) {
  await pane.click("Write plan");
  expect(pane.text()).toContain("Written. The workbook agrees");
}

test("a workbook that computes something else after the write is not said to agree", async () => {
  const pane = await solveInPane(SOLVER_SHEET);
  pane.book.extras.calculationMode = "Manual";
  await pane.click("Write plan");
  expect(pane.text()).toContain("H13 shows 0, where the plan has 260.");
  expect(pane.book.extras.calculations).toBe(1);
  await pane.click("Restore old values");
  expect(pane.values("Plan!C9:E9")).toEqual([[0, 0, 0]]);
});

test("formulas and text in the changing cells are asked about, and come back whole", async () => {
  const sheet = structuredClone(SOLVER_SHEET);
  sheet.formulas[8][2] = "=1-1";
  sheet.cells[8].splice(3, 2, "=x", null);
  const pane = await solveInPane(sheet);
  await pane.click("Write plan");
  expect(pane.question()).toContain("has 5 filled cells, with 1 formula");
  await pane.click("Replace");
  await pane.click("Restore old values");
  expect(pane.text()).toContain("The old values are back.");
  expect(pane.cells("Plan!C9:E9")[0]).toMatchObject([{ formula: "=1-1" }, { value: "=x" }, { value: null }]);
});

test("nothing is written once the model has changed unseen, or to a protected sheet", async () => {
  const pane = await solveInPane(SOLVER_SHEET);
  await pane.put("Plan!C4", 1);
  await pane.click("Write plan");
  expect(pane.text()).toContain("The model has changed since it was solved");
  expect(pane.total()).toBe("200");
  pane.book.extras.protectedSheets.push(pane.sheet("Plan").id);
  await pane.click("Write plan");
  expect(pane.text()).toContain("The sheet Plan is protected");
  expect(pane.values("Plan!C9:E9")).toEqual([[0, 0, 0]]);
});

test("the changing cells are not given a worse plan without a question", async () => {
  const constraints = ["F9:F11 <= F2:F4", "B12:E12 = B5:E5"];
  const pane = await calculating(withSolver(TODAYS_PLAN, { changing: "B9:E11", objective: "B13", constraints }));
  expect(pane.bestAndNow()).toEqual(["42,050", "48,760"]);
  await pane.unfold("Method");
  await pane.choose("Solve by", "ravam");
  expect(pane.total()).toBe("56,820");
  await pane.click("Write plan");
  expect(pane.question()).toContain("costs 8,060 more than the one that is there");
  await pane.click("Keep them");
  expect(pane.values("Data!B13")).toEqual([[48760]]);
});

test("a model on another sheet is brought into view, and each sheet keeps its old values", async () => {
  const pane = await openPane([SOLVER_LEGS, SOLVER_DEPOTS]);
  pane.calculate();
  expect(pane.all("button")[0].textContent).toBe("Solve the model on Legs");
  await pane.solve();
  await writePlan(pane);
  await pane.backToTheStart();
  await pane.click("Solve the model on Depots");
  expect(pane.bestAndNow()).toEqual(["1,150", "1,260"]);
  const { sheet, rects } = pane.book.selection();
  expect([sheet.name, ...rects]).toEqual(["Depots", { top: 6, left: 1, bottom: 8, right: 4 }]);
  expect(pane.has("Restore old values")).toBe(false);
  await pane.backToTheStart();
  await pane.click("Solve the model on Legs");
  await pane.click("Restore old values");
  expect(pane.bestAndNow()).toEqual(["480", "780"]);
});

test("an edit of a written plan is asked about, and is what a later write keeps", async () => {
  const pane = await calculating(SOLVER_SHEET);
  await writePlan(pane);
  await pane.put("Plan!C9", 22);
  expect(pane.bestAndNow()).toEqual(["260", "268"]);
  expect(pane.text()).not.toContain("The workbook agrees");
  await pane.click("Restore old values");
  expect(pane.text()).toContain("1 cell changed after the plan was written. Show C9");
  await pane.click("Cancel");
  await writePlan(pane);
  expect(pane.bestAndNow()).toEqual(["260", "260"]);
  await writePlan(pane);
  await pane.click("Restore old values");
  expect(pane.bestAndNow()).toEqual(["260", "268"]);

  await writePlan(pane);
  await pane.put("Plan!C9", 23);
  await pane.click("Restore old values");
  await pane.click("Restore");
  expect(pane.values("Plan!C9")).toEqual([[22]]);
});

test("a written plan that falls short says so", async () => {
  const sheet = structuredClone(SOLVER_SHEET);
  sheet.cells[9][7] = 20;
  const pane = await calculating(sheet);
  await pane.click("Ship what can be shipped");
  await writePlan(pane);
  expect(pane.text()).toContain("This plan does not meet every constraint");
});
