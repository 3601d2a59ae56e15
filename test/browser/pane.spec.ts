// What takes a layout, a keyboard or a style sheet. The journeys themselves are in test/taskpane/journeys.
import { TABLE } from "../support/paneSheets";
import { TODAYS_PLAN } from "../support/plannersSheets";
import { expect, test } from "./fixtures";

test("the total, the saving and the button that writes it are in view at 320×600", async ({ desk, page }) => {
  const result = desk.pane.getByRole("region", { name: "Result" });
  await page.setViewportSize({ width: 320, height: 600 });
  await desk.openBare(TODAYS_PLAN);
  await desk.solve("42,050");
  const figures = ["42,050", "6,710"].map((figure) => result.getByText(figure, { exact: true }));
  for (const part of [...figures, desk.button("Write plan"), desk.drawer("Method")])
    await expect(part).toBeInViewport({ ratio: 1 });

  await desk.unfold("Method");
  await desk.field("Carry on to the optimum").uncheck();
  await desk.field("When a row and a column run out together").focus();
  await expect(result.getByText("56,820", { exact: true })).toBeInViewport({ ratio: 1 });
});

test("the keyboard alone gets from the table to the optimum in the sheet", async ({ desk, page }) => {
  await desk.openBare(TABLE);
  const tabTo = async (name) => {
    for (
      let presses = 0;
      presses < 40 && !(await desk.button(name).evaluate((button) => button === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(desk.button(name)).toBeFocused();
    await page.keyboard.press("Enter");
  };
  await tabTo("Use the selected table");
  await desk.expectTotal("1,160");
  await tabTo("Write plan");
  await expect.poll(async () => (await desk.cells("Plan!A2"))[0][0].formula).toMatch(/^=TP\.RAVAM\(.*"improve"\)$/);
});

test("a name for the model can be typed as soon as Save is pressed", async ({ desk, page }) => {
  await desk.openBare(TABLE);
  await desk.solve("1,160");
  await desk.button("Save").click();
  await page.keyboard.type("Week 51\n");
  await expect(desk.pane.getByRole("heading", { name: "Week 51", exact: true })).toBeVisible();
});

test("Office's own theme wins over the system's", async ({ desk }) => {
  await desk.openBare(null, "?theme=dark");
  await expect(desk.pane.locator("html")).toHaveCSS("color-scheme", "dark");
});
