// Every state of the pane at 320 px: axe finds nothing, and nothing spills sideways. Screenshots go to test-results/.
import { seeded } from "../support/random";
import { hardDesignSheet, sheetFrom, SOLVER_SHEET } from "../support/sheets";
import { hardSolverSheet, SOLVER_DEPOTS, SOLVER_LEGS } from "../support/solverSheets";
import { PLANTS } from "../support/longNames";
import { LANES, LONG_NAMES_WITH_PLAN, TODAYS_PLAN } from "../support/plannersSheets";
import { NETWORK, ODD_COLUMN, TABLE, TWO_LEGS } from "../support/paneSheets";
import { expect, test } from "./fixtures";
import { lookInThemes } from "./look";

const { list, int } = seeded(1);
const LARGE = sheetFrom(
  [
    ["", ...list(120, (j) => `Customer number ${j + 1}`), "Supply"],
    ...list(30, (i) => [`Plant ${i + 1}`, ...list(120, () => int(1, 999)), int(50, 900)]),
    ["Demand", ...list(120, () => int(1, 200))],
  ]
    .map((row) => row.join("|"))
    .join("\n"),
  "Data",
);
const DOUBTFUL = sheetFrom(
  "|A|B|Supply\nP|1|999|5\nDummy|0|0|1\nDemand|1|5\n\nStore|Demand\nA|4\nB|5\n\n\n\n|C|D|Supply\nR|7|9|1\nS|9|7|1\nDemand|1|1",
  "Data",
);

const tab = (desk, name) => desk.pane.getByRole("tab", { name }).click();

/** Each walk calls `look` at every state that it passes through. */
const WALKS = {
  async example(desk, look) {
    await desk.openBare();
    await look("welcome");
    await desk.button("Insert a realistic example").click();
    await look("result", 600, "RAVAM starts at 51,240");
    await desk.unfold("Model");
    await desk.button("More ranges").click();
    await desk.unfold("Method");
    await desk.button("Options").click();
    await desk.button("9 shipments").click();
    await look("options", 2200);
    await desk.drawer("Model").click();
    await desk.drawer("Method").click();
    await tab(desk, "Map");
    await desk.page.keyboard.press("ArrowRight");
    await look("compare", 1200, "best");
    await tab(desk, "Steps");
    for (let step = 0; step < 3; step++) await desk.button("Next step").click();
    await look("allocation", 1300, "Allocation 4");
    for (let step = 0; step < 8; step++) await desk.button("Next step").click();
    await look("modi", 1300, "MODI iteration 1");
    await tab(desk, "Why");
    await desk.button("Write plan").click();
    await look("reasons", 1300, "Written to");
    await desk.button("Save").click();
    await look("save", 600, "Save the model");
    await desk.type("Name", "Week 12");
    await desk.button("Models").click();
    await look("menu", 600, "Forget Week 12");
    await desk.button("Back to the start").click();
    await look("saved", 700, "Saved in this workbook");
  },
  async decision(desk, look) {
    await desk.openBare(TODAYS_PLAN);
    await desk.solve("42,050");
    await look("saving", 600);
    await desk.unfold("Method");
    await desk.field("Carry on to the optimum").uncheck();
    await desk.button("Write plan").click();
    await look("dearer", 600, "Replace what is there?");
    await desk.openBare(LONG_NAMES_WITH_PLAN);
    await desk.button("Use the selected table").click();
    await look("long-saving", 900, "In the sheet's plan");
    await desk.addScenario("", [{ Change: "Close a site", Sites: [PLANTS[0].name, PLANTS[1].name, PLANTS[2].name] }]);
    await desk.addScenario("Diesel", [{ Change: "Change rates", By: "8" }]);
    await desk.addScenario("Peak", [{ Change: "Change demand", By: "40" }]);
    await look("scenarios", 1300, "more of the demand unmet");
    await desk.button("Edit Diesel").click();
    await desk.button("Add another change").click();
    await desk.field("Sites").selectOption(PLANTS[0].name);
    await look("scenario-form", 1000);
    await desk.openBare(TABLE);
    await desk.solve("1,160");
    await desk.putRows("Data!G1", [["Fixed cost"], [90], [80], [70]]);
    await desk.announceEdit();
    await look("outgrown", 600, "Find the model again");
    await desk.openBare(LANES);
    await desk.solve("95");
    await desk.putRows("Data!A6", [["Yuma", "Erie", -2]]);
    await desk.putRows("Data!E4", [["Yuma", 10]]);
    await desk.announceEdit();
    await look("grown", 600, "Added to the model");
  },
  async design(desk, look) {
    await desk.openBare();
    await desk.button("Insert a depot example").click();
    await look("depots", 600, "sites are open");
    await tab(desk, "Why");
    await look("depot-reasons", 1700, "With 5 depots");
    await desk.openBare(hardDesignSheet(seeded(2)));
    await desk.button("Use the selected table").click();
    await look("searching", 900, "Best so far");
    await desk.button("Stop").click();
    await look("stopped", 1400, "Best plan found");
  },
  async network(desk, look) {
    await desk.openBare(NETWORK);
    await desk.solve("450");
    await look("hubs");
    await desk.put("Network!D6", 0);
    await desk.announceEdit();
    await look("infeasible", 800, "No plan meets every limit");
  },
  async reading(desk, look) {
    await desk.openBare(ODD_COLUMN);
    await desk.button("Use the selected table").click();
    await look("odd-column", 1100, "Please check");
    await desk.openBare(TWO_LEGS);
    await desk.solve("480");
    await desk.unfold("Model");
    await desk.button("How the tables are read").click();
    await look("two-legs", 2000, "Costs 2: a grid");
    await desk.openBare(sheetFrom("Profit|A|B|Supply\nP|1|9|5\nQ|4|2|5\nDemand|5|5", "Data"));
    await desk.button("Use the selected table").click();
    await look("goal", 700, "Find the greatest total");
  },
  async trouble(desk, look) {
    await desk.openBare(sheetFrom("Notes", "Data"));
    await desk.button("Use the selected table").click();
    await look("nothing-found", 600, "No table of costs");
    await desk.openBare(TABLE);
    await desk.put("Data!D3", "two");
    await desk.put("Data!F2", -70);
    await desk.button("Use the selected table").click();
    await look("bad-cells", 600, "Show D3");
    await desk.openBare(DOUBTFUL);
    await desk.button("Use the selected table").click();
    await look("question", 800, "Please check");
    await desk.button("The ranges are right").click();
    await look("stand-in", 1300, "looks like a stand-in");
    await desk.openBare({ ...SOLVER_SHEET, names: [] });
    await desk.solve("260");
    await desk.button("Write plan").click();
    await look("overwrite", 600, "Replace what is there?");
  },
  async solver(desk, look) {
    await desk.openBare(SOLVER_LEGS);
    await desk.solveSolver("480", "780");
    await desk.button("Models").click();
    await desk.button("Back to the start").click();
    await look("solver-welcome", 700, "Saved by Solver");
    await desk.button("Solve the model on Legs").click();
    await desk.button("Figures").first().click();
    await look("solver-network", 1500);
    await desk.openBare(SOLVER_DEPOTS);
    await desk.solveSolver("1,150", "1,260");
    await look("solver-depots", 1100);
    await desk.put("Depots!B11", 400);
    await desk.announceEdit();
    await look("solver-conflict", 1000, "No plan meets every constraint");
    await desk.put("Depots!B11", 40);
    await desk.announceEdit();
    await desk.expectBest("1,150", "1,260");
    await desk.button("Write plan").click();
    await look("solver-disagrees", 700, "does not agree");
    await desk.openBare(hardSolverSheet(seeded(1).next));
    await desk.button("Use the selected table").click();
    await look("solver-search", 700, "Best so far");
  },
  async large(desk, look) {
    await desk.openBare(LARGE);
    await desk.button("Use the selected table").click();
    // A worker that never loads keeps the comparison running for as long as it is looked at.
    await desk.page.route("**/solver.*.js", () => {});
    await tab(desk, "Compare");
    await look("progress", 1000, "Running every method");
    await desk.button("Cancel").click();
    await look("cancelled", 1000, "Cancelled.");
    await tab(desk, "Flows");
    await desk.field("Where").selectOption("cell");
    await desk.button("Write plan").click();
    await look("large", 1400, "Give the cell");
  },
};

for (const [name, walk] of Object.entries(WALKS)) {
  test(name, async ({ desk, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await walk(desk, async (state, height = 1200, text) => {
      await page.setViewportSize({ width: 320, height: state === "welcome" ? 600 : height });
      if (text) await expect(desk.text(text).first()).toBeVisible();
      await page.frames()[1].evaluate(() => scrollTo(0, 0));
      await lookInThemes(page, null, state, ["light", "dark", "contrast"]);
    });
  });
}
