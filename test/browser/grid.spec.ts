// The whole way from the playground's grid, through office.js and the built add-in, and back.
import { toXlsx } from "../support/files";
import { EDITED_RAVAM_TOTAL, EDITED_TOTAL, TABLE } from "../support/paneSheets";
import { sheetFrom, SOLVER_SHEET } from "../support/sheets";
import { expect, test } from "./fixtures";

const RAVAM_PLAN = [
  ["", "Albany", "Boston", "Cary", "Denver"],
  ["Reno", 0, 35, 0, 35],
  ["Waco", 5, 0, 50, 0],
  ["Erie", 80, 0, 0, 10],
  ["Total cost", 1165, "", "", ""],
];

test("opens with an example that one click solves, and says that it is not Excel", async ({ desk, page }) => {
  await desk.openGrid();
  await expect(page.getByText("This is not Excel.")).toBeVisible();
  await expect.poll(() => desk.values("Pallets!A17:B17")).toEqual([["Total cost", 51240]]);
  await desk.button("Use the selected table").click();
  await expect(desk.text("Proven optimal. RAVAM starts at 51,240.")).toBeVisible();
});

test("a typed formula spills, recalculates, and explains a bad cell", async ({ desk, page }) => {
  await desk.openGrid(TABLE);
  await desk.typeInCell("Data!A8", "=TP.RAVAM(A1:E4,F2:F4,B5:E5)");
  await expect.poll(() => desk.values("Data!A8:E12")).toEqual(RAVAM_PLAN);
  await desk.typeInCell("Data!B4", "11");
  await expect.poll(() => desk.values("Data!B12")).toEqual([[EDITED_RAVAM_TOTAL]]);
  await desk.typeInCell("Data!C2", "soon");
  await desk.select("Data!A8");
  await expect(page.locator("#message")).toContainText('#VALUE! C2 holds the text "soon"');
});

test("two clicks write a live formula, which follows an edit, as does the pane", async ({ desk }) => {
  await desk.openGrid(TABLE);
  await desk.select("Data!A1:F5");
  await desk.solve("1,160");
  await desk.button("Write plan").click();
  await expect.poll(() => desk.values("Plan!A6:B6")).toEqual([["Total cost", 1160]]);
  expect((await desk.cells("Plan!A2"))[0][0].formula).toBe(
    "=TP.RAVAM('Data'!$A$1:$E$4, 'Data'!$F$2:$F$4, 'Data'!$B$5:$E$5, \"improve\")",
  );
  const isLit = (sheet, { top, left }) => Boolean(sheet.model.getCell(top, left).s?.bg);
  await expect.poll(() => desk.onRange("Plan!E3", isLit)).toBe(true);
  expect(await desk.onRange("Plan!B3", isLit)).toBe(false);
  await desk.put("Data!B4", 11);
  await expect.poll(() => desk.values("Plan!B6")).toEqual([[EDITED_TOTAL]]);
  await desk.expectTotal(EDITED_TOTAL.toLocaleString("en-US"));
});

test("a file is opened with its formulas and Solver's model, and its sheet can be protected", async ({
  desk,
  page,
}) => {
  await desk.openGrid();
  const reloaded = page.waitForEvent("load");
  const buffer = await toXlsx(SOLVER_SHEET);
  await page.locator("#file").setInputFiles({ name: "book.xlsx", mimeType: "application/octet-stream", buffer });
  await reloaded;
  await desk.solveSolver("260");
  await page.getByLabel("Protect this sheet").check();
  await desk.button("Write plan").click();
  await expect(desk.text("The sheet Plan is protected")).toBeVisible();
});

test("hostile names arrive as text, in the pane, the plan and the report", async ({ desk }) => {
  const sheet = sheetFrom("|a|b|Supply\nc|1|2|5\nd|3|1|5\nDemand|5|5", "Data");
  [sheet.cells[0][1], sheet.cells[0][2], sheet.cells[1][0], sheet.cells[2][0]] = ["<b>", "'1/2", "=1+1", "007"];
  await desk.openGrid(sheet);
  await desk.solve("10");
  await desk.unfold("Model");
  await expect(desk.text("From =1+1 and 007, to <b> and '1/2.")).toBeVisible();
  await expect(desk.pane.locator("b")).toHaveCount(0);
  const plan = [
    ["", "<b>", "'1/2"],
    ["=1+1", 5, 0],
    ["007", 0, 5],
  ];
  await desk.button("Write plan").click();
  await expect.poll(() => desk.values("Plan!A2:C4")).toEqual(plan);
  await desk.field("Values").check();
  await desk.button("Write plan").click();
  await expect.poll(() => desk.values("'Plan 2'!A2:C4")).toEqual(plan);
  await desk.button("Write report").click();
  await expect
    .poll(() => desk.values("Report!A1:C50"))
    .toEqual(
      expect.arrayContaining([
        ["=1+1", "<b>", 5],
        ["007", "'1/2", 5],
      ]),
    );
});

test("saved models survive a reload, an inserted row and a renamed sheet", async ({ desk, page }) => {
  await desk.openGrid(TABLE);
  await desk.solve("1,160");
  await desk.unfold("Method");
  await desk.field("Carry on to the optimum").uncheck();
  await desk.unfold("Model");
  for (const [method, name] of [
    ["vam", "By Vogel"],
    ["optimal", "Best"],
  ]) {
    await desk.field("Solve by").selectOption(method);
    await desk.button("Save").click();
    await desk.type("Name", name);
    await expect(desk.pane.getByRole("heading", { name })).toBeVisible();
  }
  await page.evaluate(() => void host.book.sheets()[0].facade.insertRowsBefore(0, 2));
  await expect(desk.field("Costs")).toHaveValue("Data!A3:E6");
  await desk.expectTotal("1,160");
  await page.evaluate(() => void host.book.sheets()[0].facade.setName("Q1 plan"));

  await page.reload();
  await expect(desk.button("Best")).toBeVisible();
  await desk.button("By Vogel").click();
  await desk.expectTotal("1,220");
  await desk.unfold("Model");
  await expect(desk.field("Demand")).toHaveValue("'Q1 plan'!B7:E7");
});

test("the tables of a Solver model are found and its own grid filled, with every other cell unchanged", async ({
  desk,
  page,
}) => {
  await desk.openGrid(SOLVER_SHEET);
  const typed = async () =>
    (await desk.cells("Plan!A1:J16")).map((row) => row.map(({ formula, value }) => formula ?? value));
  const styles = () =>
    page.evaluate(() => JSON.stringify(host.book.sheets()[0].facade.getRange("A1:J16").getBackgrounds()));
  await page.evaluate(() => void host.book.sheets()[0].facade.getRange("C9:E10").setBackground("#ffff00"));
  const expected = await typed();
  const stylesBefore = await styles();
  await desk.solveSolver("260");
  await desk.button("Models").click();
  await desk.button("Read the tables instead").click();
  await desk.expectTotal("260");
  await desk.button("Write plan").click();
  await desk.button("Replace").click();
  await expect.poll(() => desk.values("Plan!H13")).toEqual([[260]]);
  expected[8].splice(2, 3, 20, 0, 0);
  expected[9].splice(2, 3, 0, 25, 15);
  expect([await typed(), await styles()]).toEqual([expected, stylesBefore]);
  expect(await page.evaluate(() => host.book.sheets().length)).toBe(1);
});
