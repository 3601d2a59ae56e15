// The Excel layer by itself, over the real office.js.
import { readSheet } from "../../src/excel/read";
import { inspectTarget, writeOutput } from "../../src/excel/write";
import { parseAddress } from "../../src/reading/cells/address";
import { openAddin } from "../host/openAddin";

let addin;
beforeEach(async () => {
  addin = await openAddin();
  Object.assign(globalThis, { Excel: addin.window.Excel, Office: addin.window.Office });
});
afterEach(() => addin.close());

const corner = (address) => ({ corner: { sheet: "Sheet1", ...parseAddress(address) } });
const output = (cells) => ({ cells, looks: [] });

describe("the host is strict", () => {
  const run = (work) =>
    Excel.run((context) => {
      work(context.workbook.worksheets.getActiveWorksheet());
      return context.sync();
    });

  test("about what it does not implement", () =>
    expect(run((sheet) => sheet.shapes.load("items/name"))).rejects.toMatchObject({ code: "NotImplemented" }));
  test("about APIs beyond the manifest's requirement sets", () =>
    expect(run((sheet) => sheet.getRangeByIndexes(0, 0, 1, 1).getSpillingToRange())).rejects.toMatchObject({
      code: "ApiNotFound",
    }));
  test("about the payload", () =>
    expect(run((sheet) => (sheet.getRangeByIndexes(0, 0, 1, 1).values = [["a".repeat(6e6)]]))).rejects.toMatchObject({
      code: "RequestPayloadSizeLimitExceeded",
    }));
  test("about strings, which it reads as typed", async () => {
    await run((sheet) => (sheet.getRangeByIndexes(0, 0, 1, 4).values = [["007", "=1+1", "1/2/2026", "TRUE"]]));
    expect(addin.sheet.rows[0]).toEqual([
      { value: 7 },
      { value: null, formula: "=1+1" },
      { value: 46024 },
      { value: true },
    ]);
  });
});

test("text stays text", async () => {
  const texts = ["007", "=1+1", "+A1", "-x", "1/2", "TRUE", "'quoted", "#N/A", "5%"];
  await writeOutput(output([texts]), corner("A1"));
  expect(addin.sheet.rows[0]).toEqual(texts.map((value) => ({ value })));
});

test("rows too heavy for one request are written, and read, in smaller bands", async () => {
  const cells = Array.from({ length: 220 }, (_, row) => [`${row} ${"a".repeat(30_000)}`]);
  await writeOutput(output(cells), corner("A1"));
  expect((await readSheet("Sheet1", null)).cells).toEqual(cells);
});

test("only cells that would change count as in the way, and a formula that shows nothing is one", async () => {
  addin.sheet.write(0, 0, [[{ value: "kept" }, { value: null, formula: '=""' }]]);
  expect(await inspectTarget(output([[null, 1]]), corner("A1"), [])).toMatchObject({ filled: 1, formulas: 1 });
  expect(await inspectTarget(output([[null, null, 1]]), corner("A1"), [])).toBeNull();
});

test("unlocked cells of a protected sheet can be filled", async () => {
  Object.assign(addin.book.extras, {
    protectedSheets: [addin.sheet.id],
    unlocked: [{ sheetId: addin.sheet.id, rect: parseAddress("A1:B1") }],
  });
  expect(await inspectTarget(output([[1, 2]]), corner("A1"), [])).toBeNull();
  await expect(inspectTarget(output([[1, 2]]), corner("B1"), [])).rejects.toThrow(/protected/);
});
