// Solver's model in the playground's grid, which calculates, renames and moves cells by itself.
import { SOLVER_SHEET } from "../support/sheets";
import { SOLVER_DEPOTS, SOLVER_LEGS } from "../support/solverSheets";
import { expect, test, workerNames } from "./fixtures";

const typedIn = async (desk, address) =>
  (await desk.cells(address)).map((row) => row.map(({ formula, value }) => formula ?? value));
const rename = (page, name) => page.evaluate((to) => void host.book.sheets()[0].facade.setName(to), name);

test("a two-leg model is solved by our own simplex, written, read back and restored", async ({ desk, page }) => {
  await desk.openGrid(SOLVER_LEGS);
  const before = await typedIn(desk, "Legs!A1:J12");
  await desk.solveSolver("480", "780");
  await expect(desk.text("Saving (38%)300")).toBeVisible();
  await expect(desk.text("Binds at North.")).toBeVisible();
  await desk.pane.getByRole("tab", { name: "Why" }).click();
  await expect(desk.text("One more unit of throughput at North saves 5")).toBeVisible();
  expect(workerNames(page)).not.toContain("search");

  await desk.button("Write plan").click();
  await expect(desk.text("The workbook agrees: B11 shows 480")).toBeVisible();
  expect(await desk.values("Legs!B11")).toEqual([[480]]);
  const expected = structuredClone(before);
  expected[5].splice(1, 2, 50, 0);
  expected[6].splice(1, 2, 0, 60);
  expected[5].splice(6, 2, 50, 0);
  expected[6].splice(6, 2, 10, 50);
  expect(await typedIn(desk, "Legs!A1:J12")).toEqual(expected);
  await desk.expectBest("480", "480");

  await desk.button("Restore old values").click();
  await desk.expectBest("480", "780");
  expect(await typedIn(desk, "Legs!A1:J12")).toEqual(before);
});

test("a depot model with binaries is solved by HiGHS in a worker, and follows an edit", async ({ desk, page }) => {
  await desk.openGrid(SOLVER_DEPOTS);
  await desk.button("Solve the model on Depots").click();
  await desk.expectBest("1,150", "1,260");
  expect(workerNames(page)).toContain("search");
  await expect(desk.pane.getByRole("row", { name: "Yuma → Hays 0 30" })).toBeVisible();
  await desk.button("Write plan").click();
  await expect(desk.text("The workbook agrees: B13 shows 1,150")).toBeVisible();
  expect(await desk.values("Depots!B13")).toEqual([[1150]]);
  expect(await desk.values("Depots!E7:E9")).toEqual([[1], [0], [1]]);

  await desk.put("Depots!E3", 500);
  await desk.expectBest("1,010", "1,150");
  await expect(desk.text("The workbook agrees")).toBeHidden();
});

test("the title, a cleared box and the old values follow a renamed sheet", async ({ desk, page }) => {
  const sheet = structuredClone(SOLVER_SHEET);
  sheet.formulas[8][2] = "=1-1";
  await desk.openGrid(sheet);
  await desk.solveSolver("260");
  await desk.button("Write plan").click();
  await desk.button("Replace").click();
  await desk.expectBest("260", "260");
  const supply = desk.pane.getByRole("checkbox", { name: "must be at most" });
  await supply.uncheck();
  await expect(desk.text("Switched off, and met all the same.")).toBeVisible();
  await page.locator("#grid").hover();
  await rename(page, "Jan's 27");
  await supply.hover();
  await expect(desk.pane.getByRole("heading", { level: 1 })).toHaveText("Solver's model on Jan's 27");
  await desk.button("Restore old values").click();
  await desk.expectBest("260");
  expect(await typedIn(desk, "'Jan''s 27'!C9:E9")).toEqual([["=1-1", 0, 0]]);
  await expect(supply).not.toBeChecked();
});

test("an old formula that names a sheet is not put back once that has another name", async ({ desk, page }) => {
  const sheet = structuredClone(SOLVER_SHEET);
  sheet.formulas[8][2] = "=Plan!C4*0";
  await desk.openGrid(sheet);
  await desk.solveSolver("260");
  await desk.button("Write plan").click();
  await desk.button("Replace").click();
  await desk.expectBest("260", "260");
  await rename(page, "March");
  await desk.button("Restore old values").click();
  await expect(desk.text("the old values were not put back")).toBeVisible();
});

test("word of a write or a restore lasts until the cells are read differently", async ({ desk, page }) => {
  await desk.openGrid(SOLVER_SHEET);
  await desk.solveSolver("260");
  await desk.button("Write plan").click();
  await expect(desk.text("Written. The workbook agrees")).toBeVisible();
  await desk.expectBest("260", "260");
  await expect(desk.text("H13 shows 260. Every constraint is met.")).toBeVisible();
  await page.evaluate(() => void host.book.sheets()[0].facade.insertRows(0, 2));
  await expect(desk.text("Show H15")).toBeVisible();
  await expect(desk.text("The workbook agrees")).toBeHidden();
  await desk.button("Restore old values").click();
  await desk.expectBest("260");
  await expect(desk.text("The old values are back.")).toBeVisible();
  await desk.put("Plan!C11", 1);
  await desk.expectBest("260", "4");
  await expect(desk.text("The old values are back.")).toBeHidden();
});
