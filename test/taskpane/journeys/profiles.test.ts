// The main journeys, on each kind of Excel that the host can play.
import { openPane, solveInPane } from "../../host/openPane";
import { PROFILES } from "../../host/profiles";
import { sheetFrom } from "../../support/sheets";
import { SOLVER_DEPOTS, withSolver } from "../../support/solverSheets";

const SHEET = "Kosten März";
const at = (address) => `'${SHEET}'!${address}`;
const TABLE = sheetFrom("|Erie|Gary|Hays|Supply\nReno|4.5|6||30\nWaco|5|0|7|40\nDemand|20|25|15", SHEET);
/** Reno to Hays is blank, and Waco to Gary is free. Were the blank free too, the total would be 92.5. */
const PLAN = [
  ["", "Erie", "Gary", "Hays"],
  ["Reno", 20, 0, 0],
  ["Waco", 0, 25, 15],
  ["Total cost", 195, "", ""],
  ["Unused supply", 10, "", ""],
];
/** Its names hold a list of areas and a decimal, which a German Excel writes in its own way. */
const DEPOTS = withSolver(
  { ...SOLVER_DEPOTS, names: [] },
  {
    changing: "B7:D9,E7:E9",
    objective: "B13",
    constraints: ["F7:F9 <= G7:G9", "B10:D10 >= B11:D11", "E7:E9 bin", "F7 <= 62.5"],
  },
);

describe.each(Object.keys(PROFILES).filter((name) => name !== "plain"))("%s", (profile) => {
  const { knowsDataTypes, sets } = PROFILES[profile];

  test("a formula tells a blank, a zero and an error apart", async () => {
    const pane = await openPane(TABLE, profile);
    const solveWith = async (cost) => {
      await pane.put(at("D2"), cost);
      return pane.host.call("SOLVE", ...["A1:D3", "E2:E3", "B4:D4"].map((range) => ({ range })));
    };
    expect(await solveWith(null)).toEqual({ value: PLAN });
    expect((await solveWith(0)).value[3][1]).toBe(92.5);
    // Without data types Excel may not call the function at all. That is an error, and never a wrong plan.
    expect(await solveWith({ error: "#N/A" })).toMatchObject(knowsDataTypes ? { value: PLAN } : { error: "#VALUE!" });
    const { message } = await solveWith({ error: "#DIV/0!" });
    expect(message).toContain(knowsDataTypes ? "D2 shows the error #DIV/0!" : "did not call");
  });

  test("a table is found, solved, written, saved and opened again", async () => {
    const pane = await solveInPane(TABLE, profile);
    expect(pane.total()).toBe("195");
    await pane.click("Write plan");
    expect(await pane.spill("Plan!A2")).toEqual(PLAN);
    await pane.click("Write report");
    expect(pane.values("Report!A1:E60")).toContainEqual(["Reno", "Erie", 20, 4.5, 90]);
    expect(pane.values("Report!A1:E60")).toContainEqual(["Total cost", 195, "", "", ""]);
    expect(pane.book.sheets().map(({ name }) => name)).toEqual([SHEET, "Plan", "Report"]);
    const { made, failed } = pane.host.groupedRequests;
    expect({ isGrouped: made > 0, failed }).toEqual({ isGrouped: sets.ExcelApi === "1.20", failed: 0 });

    await pane.save("Woche 12");
    await pane.put(at("B2"), [[5.5], [{ error: "#N/A" }]]);
    await pane.open();
    await pane.click("Woche 12");
    expect(pane.total()).toBe("215");
  });

  test("Solver's model is solved, written and restored", async () => {
    const pane = await solveInPane(DEPOTS, profile);
    pane.calculate();
    expect(pane.bestAndNow()).toEqual(["1,172.50", "1,260"]);
    await pane.click("Write plan");
    expect(pane.text()).toContain("The workbook agrees");
    expect(pane.values("Depots!F7")).toEqual([[62.5]]);
    await pane.click("Restore old values");
    expect(pane.values("Depots!B13")).toEqual([[1260]]);
  });
});
