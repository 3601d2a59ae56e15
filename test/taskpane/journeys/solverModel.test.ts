// The screen for the model that Excel's Solver saved: reading it and solving it.
import { openPane, solveInPane } from "../../host/openPane";
import { toXlsx } from "../../support/files";
import { sheetFrom, SOLVER_SHEET } from "../../support/sheets";
import { SOLVER_DEPOTS, withSolver } from "../../support/solverSheets";

const withObjective = (formula) => {
  const sheet = structuredClone(SOLVER_SHEET);
  sheet.formulas[12][7] = formula;
  return sheet;
};

test("a conflict is named, is a click from its cells, and goes when a constraint is switched off", async () => {
  const constraints = ["F7:F9 <= G7:G9", "B10:D10 >= B11:D11", "E7:E9 bin", "E8:E9 = 0"];
  const sheet = withSolver({ ...SOLVER_DEPOTS, names: [] }, { changing: "B7:E9", objective: "B13", constraints });
  const pane = await solveInPane(sheet);
  expect(pane.alert()).toContain("Received (B10:D10) must be at least Demand (B11:D11)");
  await pane.click("Show E8:E9", pane.one("[role=alert]"));
  expect(pane.book.selection().rects).toEqual([{ top: 7, left: 4, bottom: 8, right: 4 }]);
  expect(pane.canClick("Write plan")).toBe(false);

  await pane.untick(/must be exactly 0/);
  expect(pane.bestAndNow()).toEqual(["1,150", "1,260"]);
  expect(pane.text()).toContain("Proven optimal, with 1 constraint switched off.");
  expect(pane.book.names()).toMatchObject(sheet.names);
});

test("a transportation model gets the starting methods and a report, and a shortage is offered", async () => {
  const pane = await solveInPane(SOLVER_SHEET);
  expect(pane.total()).toBe("260");
  await pane.unfold("Method");
  await pane.choose("Solve by", "nwc");
  expect(pane.text()).toContain("NWC is 30 (12%) above the optimum of 260.");
  await pane.click("Write report");
  expect(pane.values("Report!A1:B6").flat()).toContain(290);

  await pane.choose("Solve by", "optimal");
  await pane.edit("Plan!H10", 20);
  await pane.click("Ship what can be shipped");
  expect(pane.text()).toContain("The totals of supply and demand are 50 and 60");
  expect(pane.text()).toContain("The best way to ship what can be shipped.");
});

test("a formula that is not linear is refused at its cell, and the tables are offered", async () => {
  const pane = await solveInPane(withObjective("=SUMPRODUCT(C4:E5,C9:E10)+MAX(C9:E10)"));
  expect(pane.alert()).toContain("The formula in Plan!H13 is not linear: it applies MAX to");
  await pane.click("Read the tables instead");
  await pane.unfold("Model");
  expect(pane.field("Costs").value).toMatch(/^Plan!/);
});

test("names that the API withholds are taken from the file", async () => {
  const pane = await openPane(SOLVER_DEPOTS, "plain", { CompressedFile: "1.1" });
  pane.book.extras.withholdsHiddenNames = true;
  pane.host.file = [...(await toXlsx(SOLVER_DEPOTS))];
  await pane.solve();
  expect(pane.bestAndNow()).toEqual(["1,150", "1,260"]);
  expect(pane.host.openFiles).toBe(0);
});

test.each(["1.9", "1.12"])(
  "a spill, an array formula, a Table and another sheet are followed under ExcelApi %s",
  async (version) => {
    const plan = sheetFrom(
      `Ship|Doubled|Tripled
      0|=A2:A3*2→0|=A2:A3*3→0
      0|0|=A2:A3*3→0
      Profit|=SUMPRODUCT(Rates[Margin],A2:A3)→0`,
      "Plan",
    );
    const model = { changing: "A2:A3", objective: "B4", goal: "max", constraints: ["B3 <= 10", "C2:C3 <= 60"] };
    const pane = await openPane(withSolver(plan, model), "plain", { ExcelApi: version });
    pane.sheet("Plan").read(1, 1).spillsTo = { top: 1, left: 1, bottom: 2, right: 1 };
    // What the API gives as a spilled cell's formula is not documented. With the spill API, it need not be known.
    pane.sheet("Plan").read(2, 1).spilled = version !== "1.12";
    const data = pane.book.addSheet("Data").put("A1", [["Margin"], [7], [100]]);
    pane.book.extras.tables.Rates = { sheetId: data.id, rect: { top: 0, left: 0, bottom: 2, right: 0 } };
    await pane.solve();
    expect(pane.total()).toBe("640");
  },
);

test("another table on the sheet is read as tables, and Solver's costs on another sheet lead to its model", async () => {
  const rates = sheetFrom("|Erie|Gary|Hays\nReno|1|1|1\nWaco|2|2|2", "Rates");
  const pane = await openPane([withObjective("=SUMPRODUCT(Rates!B2:D3,C9:E10)"), rates]);
  await pane.put("Plan!A20", sheetFrom("|Ames|Bend|Supply\nLima|11|27|50\nMesa|35|59|65\nDemand|40|45").cells);
  pane.select("Plan!B21");
  await pane.solve();
  await pane.unfold("Model");
  expect(pane.field("Costs").value).toBe("Plan!A20:C22");
  pane.select("Rates!B2");
  await pane.click("Models");
  await pane.solve();
  expect(pane.total()).toBe("90");
});

test("shipments that may be negative are unbounded, and no conflict", async () => {
  const pane = await solveInPane(SOLVER_SHEET);
  await pane.untick(/must not be negative/);
  expect(pane.alert()).toContain("from improving without end");
});

test("a total has few digits, and no option is named as it would be typed", async () => {
  const sheet = { ...structuredClone(SOLVER_SHEET), names: [] };
  sheet.cells[3][4] = 9 + 1 / 7;
  const constraints = ["F9:F10 <= H9:H10", "C11:E11 <= C13:E13"];
  const pane = await solveInPane(withSolver(sheet, { changing: "C9:E10", objective: "H13", goal: "max", constraints }));
  expect(pane.total()).toBe("365.71");
  await pane.unfold("Method");
  expect(pane.text()).toContain("do not define a plan with these constraints,");
  for (const name of ["Compare", "Steps", "Why"]) {
    await pane.click(name);
    expect(pane.view()).not.toContain("=at");
  }
});

test("the report names the model's cells, and has their formats and the saving", async () => {
  const pane = await openPane(SOLVER_SHEET);
  pane.calculate();
  pane.sheet("Plan").format({ top: 3, left: 2, bottom: 4, right: 4 }, { numberFormat: "$0" });
  await pane.put("Plan!C9", [
    [20, 10, 0],
    [0, 15, 15],
  ]);
  await pane.solve();
  expect(pane.bestAndNow()).toEqual(["260", "290"]);
  await pane.click("Write report");
  expect(pane.values("Report!A7:B7")).toEqual([["Saving", 30]]);
  expect(pane.values("Report!A2")[0][0]).toContain("Objective Plan!H13 · Changing cells Plan!C9:E10");
  expect(pane.sheet("Report").numberFormat(6, 1)).toBe('"$"#,##0');
});

test("a stand-in is pointed out, and the report repeats that and names what is switched off", async () => {
  const sheet = structuredClone(SOLVER_SHEET);
  sheet.cells[3][4] = 999;
  const constraints = ["F9:F10 <= H9:H10", "C11:E11 >= C13:E13", "E10 <= 10", "C9 <= 5"];
  const pane = await solveInPane(
    withSolver({ ...sheet, names: [] }, { changing: "C9:E10", objective: "H13", constraints }),
  );
  await pane.untick(/must be at most 5/);
  const advice =
    'The plan sends 5 on Reno → Hays, whose 999 looks like a stand-in for "forbidden". If it is, constrain E9 to 0.';
  expect(pane.text()).toContain(advice);
  await pane.click("Write report");
  expect(pane.values("Report!A1:B20").flat()).toEqual(
    expect.arrayContaining([
      "Proven optimal, with 1 constraint switched off",
      expect.stringMatching(/^This constraint was switched off: .*C9.* must be at most 5.$/),
      advice,
    ]),
  );
});
