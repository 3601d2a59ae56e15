// What a released version stored must open whole. The format 1 texts are as that release wrote them.
import { loadTables } from "../../src/app/tables";
import { solveModel } from "../../src/engines/network/solve";
import { readModelCells } from "../../src/excel/modelCells";
import { listModels, openModel, saveModel } from "../../src/excel/savedModels";
import { STARTING_METHODS } from "../../src/model/methods";
import { parseAddress } from "../../src/base/address";
import { sheetFrom } from "../support/sheets";
import { openExcel } from "../support/writing";

let addin;
beforeEach(async () => (addin = await openExcel()));
afterEach(() => addin.close());

const KEY = "TransportPlanner.model.a";
const put = (address, text) => addin.sheet.put(address, sheetFrom(text).cells);

function storeFormat1(options, addresses) {
  const { extras } = addin.host.book;
  const ranges = {};
  for (const [role, address] of Object.entries(addresses)) {
    ranges[role] = { binding: `${KEY}.${role}` };
    extras.bindings[`${KEY}.${role}`] = { sheetId: addin.sheet.id, rect: parseAddress(address) };
  }
  extras.settings[KEY] = JSON.stringify({ format: 1, name: "Week 1", options, ranges });
}

async function opened() {
  const settings = await openModel("a");
  const { inputs } = await readModelCells(settings.ranges);
  const reading = loadTables(inputs, settings.options, settings);
  return { ...settings, reading, total: solveModel(reading.model, settings.options).totalCost };
}

describe("format 1", () => {
  test("opens a grid with its limits, unit costs, plan cells and options, and is not rewritten", async () => {
    put("A1", "|Erie|Gary|Supply|Unit cost\nReno|9|1|100|2\nWaco|5|3|100|1\nDemand|80|80");
    put("A6", "99|70\n99|99\n\n5|0\n0|0");
    const ranges = { costs: "A1:C3", supply: "D2:D3", demand: "B4:C4", capacity: "A6:B7", minimum: "A9:B10" };
    storeFormat1("optimal, partial", { ...ranges, unitCost: "E2:E3", plan: "G2:H3" });
    const before = addin.host.book.extras.settings[KEY];
    const model = await opened();
    expect(await listModels()).toEqual([{ id: "a", name: "Week 1" }]);
    expect(model.options).toEqual({ method: "optimal", partial: true, goal: "min" });
    expect(model.ranges).toMatchObject({ capacity: "Sheet1!A6:B7", plan: "Sheet1!G2:H3" });
    // Reno ships 5 at 11 and 70 at 3. Waco ships 75 at 6 and 10 at 4.
    expect([model.total, model.reading.doubts]).toEqual([755, []]);
    expect(addin.host.book.extras.settings[KEY]).toBe(before);
  });

  test("opens a list with hub limits that stand apart", async () => {
    put("A1", "From|To|Cost\nReno|Hub|1\nHub|Erie|1\nReno|Erie|5");
    put("E1", "Reno|30\nErie|20\nHub|12");
    storeFormat1("", { costs: "A1:C4", supply: "E1:F1", demand: "E2:F2", throughput: "E3:F3" });
    expect((await opened()).total).toBe(64);
  });

  test.each([
    ["", 15],
    ["max", 65],
  ])("keeps the goal that it had, whatever the heading: %s", async (options, total) => {
    put("A1", "Profit|Erie|Gary\nReno|1|9|5\nWaco|4|2|5\n|5|5");
    storeFormat1(options, { costs: "A1:C3", supply: "D2:D3", demand: "B4:C4" });
    const model = await opened();
    expect([model.total, model.reading.doubts]).toEqual([total, []]);
  });
});

describe("format 2", () => {
  /** Saves a list whose column Trucks was said to be the capacity. */
  beforeEach(async () => {
    put("A1", "From|To|Cost|Trucks\nReno|Erie|1|15\nWaco|Erie|5|99");
    put("H1", "Erie|20");
    const ranges = { costs: "Sheet1!A1:E3", supply: "30", demand: "Sheet1!H1:I1" };
    const { tables } = loadTables((await readModelCells(ranges)).inputs, {}).description;
    const [list, ...rest] = tables;
    const columns = list.columns.map((column) => (column.at === 3 ? { ...column, holds: "capacity" } : column));
    await saveModel("Trucks", {
      ranges,
      tables: [{ ...list, columns }, ...rest],
      options: {},
      neighbours: {},
      scenarios: [],
    });
    const { settings } = addin.host.book.extras;
    const [key] = Object.keys(settings);
    addin.host.book.extras.settings = { [KEY]: settings[key] };
  });

  test("keeps what each column was taken for, and one number for all", async () => {
    expect(JSON.parse(addin.host.book.extras.settings[KEY])).toMatchObject({
      format: 2,
      ranges: { supply: { value: 30 } },
    });
    expect((await opened()).total).toBe(40);
  });

  test("finds a column again after it has moved, and doubts a new one", async () => {
    put("C1", "Toll|Cost|Trucks\n7|1|15\n7|5|99");
    const { total, reading } = await opened();
    expect([total, reading.doubts.map(({ message }) => message)]).toEqual([40, [expect.stringContaining('"Toll"')]]);
  });

  test("does not take another column for one that is gone", async () => {
    put("D1", "Doors");
    const { total, reading } = await opened();
    expect([total, reading.doubts.map(({ message }) => message)]).toEqual([20, [expect.stringContaining('"Doors"')]]);
  });
});

test("a saved model opens with its starting method and tie rules", async () => {
  addin.sheet.put("A1", sheetFrom("|Erie|Gary|Supply\nReno|9|1|100\nWaco|5|3|100\nDemand|80|80").cells);
  const ranges = { costs: "Sheet1!A1:C3", supply: "Sheet1!D2:D3", demand: "Sheet1!B4:C4" };
  const { tables } = loadTables((await readModelCells(ranges)).inputs, {}).description;
  for (const method of STARTING_METHODS) {
    const options = { method, goal: "min", ties: ["quantity"], improve: true };
    await saveModel(method, { ranges, tables, options, neighbours: {}, scenarios: [] });
    const { id } = (await listModels()).find(({ name }) => name === method);
    expect((await openModel(id)).options).toEqual(options);
  }
});
