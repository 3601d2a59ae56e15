// Results that a release wrote carry no mark but their titles, and must never be taken for inputs.
import { findModels } from "../../src/reading/find/findModels";
import { recorded } from "./recordings";

const modelsIn = (sheets) => findModels(sheets.map((sheet) => ({ ...sheet, top: 0, left: 0 })));

test.each(recorded("fbff264", "written"))("%s changes nothing of what is found", (_, { sheets }) => {
  const data = sheets.find(({ name }) => name === "Data");
  const before = { ...data, cells: data.cells.slice(0, 5) };
  expect(modelsIn(sheets)).toEqual(modelsIn([before]));
  expect(modelsIn(sheets.filter((sheet) => sheet !== data))).toEqual([]);
});
