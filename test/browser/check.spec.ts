// "Check this Excel", on the playground's grid.
import { sheetFrom } from "../support/sheets";
import { TABLE } from "../support/paneSheets";
import { expect, test } from "./fixtures";
import { answerLate, FAULTS, prepareFaults } from "./hostFaults";
import { look } from "./look";

const MARK = "Transport Planner is checking Excel on this sheet, and will delete it. Keep nothing here.";
const LEFTOVER = sheetFrom(`${MARK}\n\n4|1|20`, "TP check 00aa11");
const LOOKALIKE = sheetFrom("My notes", "TP check abcdef");

const sheetNames = (page) => page.evaluate(() => host.book.sheets().map(({ name }) => name));
const activeName = (page) => page.evaluate(() => host.book.selection().sheet.name);
const sectionOf = (desk) => desk.pane.getByRole("region", { name: "First time here?" });

async function openWith(desk, faults, ...sheets) {
  await desk.openGrid(TABLE, ...sheets);
  for (const fault of [prepareFaults, ...faults]) await desk.page.evaluate(fault);
}

/** Runs the check, and gives the text to copy with the titles that it lists as failed and as not run. */
async function check(desk) {
  await desk.button("Check this Excel").click();
  const text = await desk.field("Text to send on").inputValue({ timeout: 110_000 });
  const titles = (word) => [...text.matchAll(new RegExp(`^${word}: (.*?)\\.(?: |$)`, "gm"))].map(([, title]) => title);
  return { text, failed: titles("FAILED"), skipped: titles("Not run") };
}

test("a sound Excel passes, and the workbook is as it was but for an earlier run's sheet", async ({ desk, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await openWith(desk, [answerLate], LOOKALIKE, LEFTOVER);
  await desk.select("TP check abcdef!C3");
  const state = async () => [
    await desk.cells("Data!A1:H8"),
    await desk.cells("TP check abcdef!A1:C3"),
    await page.evaluate(() => {
      const { sheet, rects } = host.book.selection();
      return [sheet.name, rects, host.book.names(), host.book.extras.settings];
    }),
  ];
  const before = await state();
  expect(fetched.filter((url) => url.includes("/addin/check."))).toEqual([]);

  const { text, failed, skipped } = await check(desk);
  expect([...failed, ...skipped], text).toEqual([]);
  await expect(desk.text("All 20 checks passed.")).toBeInViewport();
  expect(await sheetNames(page)).toEqual(["Data", LOOKALIKE.name]);
  expect(await state()).toEqual(before);
  expect(text).toContain("ExcelApi 1.9,");
  expect(text).not.toMatch(/Data|Reno|Albany|abcdef|My notes|Book1/);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await desk.button("Copy the text").click();
  await expect(desk.text("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  await desk.button("20 checks passed").click();
  await page.setViewportSize({ width: 1280, height: 1100 });
  await look(page, sectionOf(desk), "light-check-passed");
});

// Every fault is in one set, and its check has to pass under another.
const SETS = [
  {
    theme: "light",
    faults: [
      "A blank cost is no lane",
      "#N/A is no lane",
      "A range in two parts is refused",
      "Names in a spilled plan stay text",
      "A formula takes 11,025 cells",
      "The pane hears of edits",
      "Solver's models can be read",
      "Large models are solved in the background",
    ],
    skipped: ["A plan of 11,025 cells spills", "The HiGHS solver runs"],
    says: ["It was taken as a free lane, so plans can be wrong. Type x for every missing lane.", "#CALC!"],
  },
  {
    theme: "dark",
    faults: [
      "A cost of 0 is a free lane",
      "Empty text is no lane",
      "A formula takes single values",
      "A plan spills into the cells beside it",
      "A plan of 11,025 cells spills",
      "Written names stay text",
      "The pane sees hidden rows",
      "A protected sheet is left alone",
    ],
    blocksWebAssembly: true,
    skipped: ["Names in a spilled plan stay text"],
    says: ["The name 007 became the number 7.", "no answer in 30 seconds", "Ask whether WebAssembly is blocked"],
  },
];

for (const { theme, faults, blocksWebAssembly, skipped, says } of SETS) {
  test(`each fault is named, and no other, ${theme}`, async ({ desk, page }) => {
    await page.emulateMedia({ colorScheme: theme });
    if (blocksWebAssembly) await page.context().route("**/*.wasm", (route) => route.abort());
    await openWith(
      desk,
      faults.map((title) => FAULTS[title]),
    );
    const result = await check(desk);
    expect(result.failed, result.text).toEqual(blocksWebAssembly ? [...faults, "The HiGHS solver runs"] : faults);
    expect(result.skipped).toEqual(skipped);
    for (const words of says) await expect(desk.field("Checks that failed")).toContainText(words);
    expect(await sheetNames(page)).toEqual(["Data"]);
    await page.setViewportSize({ width: 1280, height: 1700 });
    await look(page, sectionOf(desk), `${theme}-check-faults`);
  });
}

test("an unknown namespace is named, and a sheet that would not go is removed by the next run", async ({
  desk,
  page,
}) => {
  const own = ["Data", "Notes", "Rates"];
  await openWith(desk, [FAULTS["TP functions calculate"]], ...own.slice(1).map((name) => sheetFrom("1", name)));
  await desk.select("Notes!A1");
  await page.evaluate(() => {
    window.addSheet = host.book.addSheet;
    wrap(host.book, "addSheet", (add, name) => {
      host.book.extras.structureProtected = true;
      return add(name);
    });
  });
  const first = await check(desk);
  expect(first.failed, first.text).toEqual(["TP functions calculate", "No scratch sheet is left"]);
  expect(first.skipped).toHaveLength(10);
  await expect(desk.field("Checks that failed")).toContainText("Excel may refuse the short namespace TP");
  expect(await sheetNames(page)).toHaveLength(4);
  expect(await activeName(page)).toBe("Notes");

  // The next run is cancelled once it has its own sheet, and the user has gone to look at that.
  const leftover = (await sheetNames(page))[3];
  await page.evaluate(() => {
    host.book.extras.structureProtected = false;
    host.book.addSheet = window.addSheet;
    host.announceChange = () => {};
  });
  await desk.button("Check this Excel").click();
  await expect.poll(async () => (await sheetNames(page))[3] ?? leftover).not.toBe(leftover);
  await desk.select(`${(await sheetNames(page))[3]}!A1`);
  await desk.button("Cancel").click();
  await expect.poll(() => sheetNames(page)).toEqual(own);
  await expect.poll(() => activeName(page)).toBe("Notes");
});

test("a protected workbook gets the checks that need no sheet", async ({ desk, page }) => {
  await desk.openBare(TABLE);
  await page.evaluate(() => (host.book.extras.structureProtected = true));
  const { text, failed } = await check(desk);
  expect(failed).toEqual(["A sheet can be added"]);
  expect(text).toContain("Passed: The HiGHS solver runs.");
  await expect(desk.field("Checks that failed")).toContainText("Run the check again in a new, blank workbook.");

  await page.frames()[1].evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("Denied"))));
  await desk.button("Copy the text").click();
  await expect(desk.text("The text is selected.")).toBeVisible();
  expect(await desk.field("Text to send on").evaluate((field) => field.selectionEnd - field.selectionStart)).toBe(
    text.length,
  );
});
