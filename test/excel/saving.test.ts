// A save that fails at any request loses no model.
import { deleteModel, listModels, openModel, saveModel, saveScenarios } from "../../src/excel/savedModels";
import { parseAddress } from "../../src/base/address";
import { openExcel } from "../support/writing";

let addin;
beforeEach(async () => (addin = await openExcel()));
afterEach(() => addin.close());

const modelAt = (costs, scenarios = []) => ({
  ranges: { costs, supply: "Sheet1!F2:F4", demand: "Sheet1!B5:E5" },
  tables: [],
  options: { method: "vam" },
  neighbours: { costs: [] },
  scenarios,
});
const OLD = modelAt("Sheet1!A1:E4");
const NEW = modelAt("Sheet1!A11:E14", [{ name: "No Lyon", edits: [{ kind: "close", sites: ["Lyon"] }] }]);
const OTHER = modelAt("Sheet1!A21:E24");

const stored = async () =>
  Object.fromEntries(await Promise.all((await listModels()).map(async ({ id, name }) => [name, await openModel(id)])));

/** Whether the work got as far as the request that was to fail. With `isApplied`, only its answer is lost. */
async function failing(request, isApplied, work) {
  const { prototype } = addin.window.OfficeExtension.ClientRequestContext;
  const { sync } = prototype;
  let count = 0;
  prototype.sync = async function (...args) {
    if (++count !== request) return sync.apply(this, args);
    if (isApplied) await sync.apply(this, args);
    else this.m_pendingRequest = null;
    throw new Error("The connection was lost.");
  };
  await work().catch(() => undefined);
  prototype.sync = sync;
  return count >= request;
}

describe.each([false, true])("whichever request fails, applied: %s", (isApplied) => {
  test.each([
    ["replacing a model", { Week: OLD }, () => saveModel("Week", NEW), { Week: NEW }],
    ["saving a new one", {}, () => saveModel("Week", NEW), { Week: NEW }],
    [
      "saving scenarios",
      { Week: OLD },
      (id) => saveScenarios(id, NEW.scenarios),
      { Week: { ...OLD, scenarios: NEW.scenarios } },
    ],
    ["forgetting one", { Week: OLD }, (id) => deleteModel(id), {}],
  ])("%s is done or not done, and can be tried again", async (_, before, work, after) => {
    let request = 1;
    for (; ; request++) {
      Object.assign(addin.book.extras, { settings: {}, bindings: {} });
      await saveModel("Other", OTHER);
      const id = before.Week && (await saveModel("Week", before.Week)).id;
      if (!(await failing(request, isApplied, () => work(id)))) break;
      expect([before, after].map((each) => ({ Other: OTHER, ...each }))).toContainEqual(await stored());
      await work(id);
      expect(await stored()).toEqual({ Other: OTHER, ...after });
      expect(await listModels()).toHaveLength(after.Week ? 2 : 1);
      expect(Object.keys(addin.book.extras.bindings)).toHaveLength(after.Week ? 6 : 3);
    }
    expect(request).toBeGreaterThan(2);
  });
});

test("a model with a range on a deleted sheet can be saved again, and forgotten", async () => {
  addin.book.addSheet("Rates");
  const { id } = await saveModel("Week", modelAt("Rates!A1:E4"));
  addin.book.sheetList.pop();
  expect((await openModel(id)).ranges).toMatchObject({ costs: "#REF!", supply: "Sheet1!F2:F4" });
  await saveModel("Week", OLD);
  expect(await stored()).toEqual({ Week: OLD });
  await deleteModel(id);
  expect(await stored()).toEqual({});
  expect(Object.keys(addin.book.extras.bindings)).toEqual([expect.stringMatching(/costs$/)]);
});

test("a Table's column is saved by name, and found by its cells once the Table is renamed", async () => {
  const { extras } = addin.book;
  addin.sheet.put("H1", [["Rate"], [1], [2]]);
  extras.tables = { Rates: { sheetId: addin.sheet.id, rect: parseAddress("H1:H3") } };
  const { id } = await saveModel("Week", modelAt("Rates[Rate]"));
  expect((await openModel(id)).ranges.costs).toBe("Rates[Rate]");
  extras.tables = { Tariffs: extras.tables.Rates };
  expect((await openModel(id)).ranges.costs).toBe("Sheet1!H2:H3");
});
