// Written sheets, as the grid shows them. Each leaves a picture in test-results/written.
import { LONG_NAMES } from "../support/longNames";
import { sheetFrom } from "../support/sheets";
import { expect, test } from "./fixtures";

const SURPLUS = sheetFrom(
  `|Erie|Gary|Supply
  Reno|9|1|240
  Waco|5|3|80
  Demand|80|80`,
  "Data",
);

const setFormat = (desk, address, format) =>
  desk.onRange(address, (sheet, rect, numberFormat) => sheet.format(rect, { numberFormat }), format);
const textAt = (desk, address) => desk.onRange(address, (sheet, { top, left }) => sheet.model.getCell(top, left)?.v);
const picture = (page, name) => page.screenshot({ path: `test-results/written/${name}.png` });

async function write(desk, button, place) {
  await desk.button(button).click();
  await expect(desk.text(new RegExp(`^Written to ${place}[A-Z\\d:]*\\.$`))).toBeVisible({ timeout: 60_000 });
}

test("a shorter plan clears what the earlier one left, after a reload and an inserted row", async ({ desk, page }) => {
  const aimAt = async (cell) => {
    await desk.field("Where").selectOption("cell");
    await desk.type("Cell", cell);
  };
  await desk.openGrid(SURPLUS);
  await desk.solve("480");
  await aimAt("Data!A8");
  await desk.field("Values").check();
  await write(desk, "Write plan", "Data!A8");
  expect(await desk.values("Data!A13:B13")).toEqual([["Unused supply", 160]]);

  await page.reload();
  await expect(desk.button("Use the selected table")).toBeVisible();
  await desk.onRange("Data!A6", (sheet) => void sheet.facade.insertRowsBefore(5, 1));
  await desk.put("Data!D2", 80);
  await desk.select("Data!B2");
  await desk.solve("480");
  await aimAt("Data!A9");
  await write(desk, "Write plan", "Data!A9");
  await expect
    .poll(() => desk.values("Data!A13:B14"))
    .toEqual([
      ["Total cost", 480],
      ["", ""],
    ]);
  await desk.put("Data!D2", 100);
  await expect.poll(() => desk.values("Data!A14:B14")).toEqual([["Unused supply", 20]]);
  // A formula that has spilled beyond what was written is still ours.
  await desk.field("Values").check();
  await write(desk, "Write plan", "Data!A9:C14");
  await picture(page, "beside-the-model");
});

test("a wide model's plan is a list, and it and the report have the formats of the inputs", async ({ desk, page }) => {
  await desk.openGrid(LONG_NAMES);
  await setFormat(desk, "Europe!B2:CC13", '#,##0.00 "€/pal"');
  await setFormat(desk, "Europe!B16:B27", '#,##0 "pal"');
  await desk.solve("510,080.60?");
  await write(desk, "Write plan", "Plan!A1:E");
  await expect.poll(() => textAt(desk, "Plan!B2")).toBe("510,080.60 €");
  expect((await desk.cells("Plan!A3"))[0][0].formula).toMatch(/^=TP\.SHIPMENTS\(/);
  await expect.poll(() => textAt(desk, "Plan!C4")).toMatch(/^\d+ pal$/);
  expect(await textAt(desk, "Plan!D4")).toMatch(/^\d+\.\d\d €\/pal$/);
  expect(await desk.onRange("Plan!A1", ({ facade }) => facade.getFrozenRows())).toBe(3);
  expect(await desk.onRange("Plan!A1", ({ facade }) => facade.getColumnWidth(0))).toBeGreaterThan(350);
  await picture(page, "list");

  await write(desk, "Write report", "Report!A1");
  expect(await textAt(desk, "Report!A2")).toContain("Costs Europe!A1:CC13");
  await expect(page.getByRole("img", { name: "Lane cost by origin" })).toContainText(/Hamburg East[\d,.]+ €/);
  await picture(page, "report");
});
