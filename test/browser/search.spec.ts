// Searches, in a real Web Worker with real WebAssembly.
import { seeded } from "../support/random";
import { hardDesignSheet } from "../support/sheets";
import { hardSolverSheet, SOLVER_DEPOTS } from "../support/solverSheets";
import { expect, test, workerNames } from "./fixtures";

test("a long search is stopped, and the plan that it shows is the plan that is written", async ({ desk }) => {
  await desk.openBare(hardDesignSheet(seeded(2)));
  await desk.button("Use the selected table").click();
  await expect(desk.text(/Best so far [\d,.]+ None can beat \d/)).toBeVisible();
  await desk.button("Stop").click();
  const status = desk.pane.getByRole("region", { name: "Result" }).getByRole("status").first();
  await expect(status).toContainText("Best plan found, not proven");
  const total = Number(/[\d,]+/.exec(await status.textContent())[0].replaceAll(",", ""));
  await expect(desk.text("The unproven plan")).toBeVisible();
  await desk.button("Write plan").click();
  await expect(desk.text("Written to")).toBeVisible();
  expect(await desk.values("Plan!A1:B2")).toEqual([
    [expect.stringContaining("not proven"), expect.anything()],
    ["Total cost", total],
  ]);
});

test("a long search shows its progress, holds up no formula, and can be cancelled or cut short", async ({
  desk,
  page,
}) => {
  await desk.openBare(hardSolverSheet(seeded(1).next));
  await desk.button("Use the selected table").click();
  await expect(desk.text(/Best so far [\d,.]+ None can beat/)).toBeVisible();
  const ones = Array(120).fill(1);
  expect(
    await page.evaluate(
      (row) =>
        host.call(
          "COST",
          row.map(() => row),
          [row],
          [row],
          "ravam",
        ),
      ones,
    ),
  ).toEqual({ value: [[120]] });
  await desk.button("Cancel").click();
  await expect.poll(() => workerNames(page)).not.toContain("search");
  await desk.button("Start again").click();
  await desk.field("Time limit").selectOption("5");
  await expect(desk.text("Best plan found, not proven")).toBeVisible();
});

test("a HiGHS that cannot be fetched gives a message, and works once it can", async ({ desk, context }) => {
  await context.route("**/*.wasm", (route) => route.abort());
  await desk.openBare(SOLVER_DEPOTS);
  await desk.button("Use the selected table").click();
  await expect(desk.text("needs the HiGHS solver, which could not be started")).toBeVisible();
  await context.unroute("**/*.wasm");
  await desk.button("Try again").click();
  await desk.expectBest("1,150", "1,260");
});
