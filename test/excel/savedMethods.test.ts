import { loadTables } from "../../src/app/tables";
import { readModelCells } from "../../src/excel/modelCells";
import { listModels, openModel, saveModel } from "../../src/excel/savedModels";
import { STARTING_METHODS } from "../../src/model/methods";
import { openAddin } from "../host/openAddin";
import { sheetFrom } from "../support/sheets";

let addin;
beforeAll(async () => {
  addin = await openAddin();
  Object.assign(globalThis, { Excel: addin.window.Excel, Office: addin.window.Office });
});
afterAll(() => addin.close());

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
