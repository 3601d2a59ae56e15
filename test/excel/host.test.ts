// The Excel that the other tests here write to is as strict as the real one is documented to be.
import { openExcel } from "../support/writing";

let addin;
beforeEach(async () => (addin = await openExcel()));
afterEach(() => addin.close());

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

test("the host tells office.js when the pane is closed and opened", async () => {
  const modes = [];
  await Office.addin.onVisibilityModeChanged(({ visibilityMode }) => modes.push(visibilityMode));
  addin.host.setPaneVisible(false);
  addin.host.setPaneVisible(true);
  await Excel.run((context) => context.workbook.load("name").context.sync());
  expect(modes).toEqual(["Hidden", "Taskpane"]);
});
