import { inspectTarget } from "../../src/excel/inspect";
import { allCells, at, contents, corner, numbers, openExcel, plan, write } from "../support/writing";

let addin, book, sheet;
beforeEach(async () => ({ book, sheet } = addin = await openExcel()));
afterEach(() => addin.close());

const SHORTER = plan({ supply: 80 });
const records = () => Object.values(book.extras.settings).map((value) => JSON.parse(value));
const labels = (address) => contents(sheet, address).flat().filter(Boolean);
const SHORTER_LABELS = ["Optimal plan", "Reno", "Waco", "Total cost"];

test("a shorter plan takes an earlier one's place without a question, and clears the rest", async () => {
  await write(plan(), corner("A8"));
  expect(contents(sheet, "A13:B13")).toEqual([["Unused supply", 40]]);
  expect((await write(SHORTER, corner("A8"))).obstacle).toBeNull();
  expect(contents(sheet, "A13:B13")).toEqual([[null, null]]);
  expect(sheet.numberFormat(12, 1)).toBe("General");
  expect(records()).toMatchObject([{ format: 1 }]);
  expect(Object.keys(book.extras.bindings)).toHaveLength(1);
});

test("also after the workbook is reopened, its sheet renamed, and rows inserted above and within", async () => {
  await write(plan(), corner("A8"));
  addin.close();
  book.extras = JSON.parse(JSON.stringify(book.extras));
  sheet.name = "Week 52";
  sheet.insertRows(10, 1);
  sheet.insertRows(0, 2);
  addin = await openExcel("plain", book);
  expect((await write(SHORTER, corner("A10", "Week 52"))).obstacle).toBeNull();
  expect(labels("A1:A30")).toEqual(SHORTER_LABELS);
});

test("a list leaves nothing of a grid's looks, nor a grid of a list's columns", async () => {
  await write(plan({ live: true }), corner("A8"));
  await write(plan({ list: true }), corner("A8"));
  expect(sheet.styleAt("bold", 11, 0)).toBe(false);
  expect(book.extras.rules.filter(Boolean)).toEqual([]);
  expect((await write(plan(), corner("A8"))).obstacle).toBeNull();
  expect(labels("D1:E30")).toEqual([]);
});

test("a row that the user has changed is asked about, or left standing", async () => {
  await write(plan(), corner("A8"));
  sheet.put("B10", [[5]]).put("C13", [["ask Sam"]]);
  expect((await write(SHORTER, corner("A8"))).obstacle).toMatchObject({ filled: 3 });
  expect(contents(sheet, "A13:C13")).toEqual([["Unused supply", 40, "ask Sam"]]);
});

test("a live plan is known after Excel has moved its references, but not after an edit", async () => {
  await write(plan({ live: true }), corner("A8"));
  const { formula } = sheet.read(8, 0);
  const spill = { value: 80, spilled: true };
  sheet.write(8, 0, [[{ formula: formula.replaceAll("'Sheet1'!", "").replace("$C$3", "$C$4") }, spill]]);
  sheet.write(13, 0, [[spill]]);
  expect(await inspectTarget(plan(), corner("A9"), [])).toBeNull();
  sheet.write(8, 0, [[{ formula: formula.replace(")", ', "max")') }]]);
  expect(await inspectTarget(plan(), corner("A9"), [])).toMatchObject({ formulas: 1 });
});

test("a plan elsewhere stays, and one that has become an input is not cleared", async () => {
  await write(plan(), corner("A8"));
  await write(SHORTER, corner("F8"));
  const before = allCells(book);
  await expect(write(SHORTER, corner("A8"), [at("B13")])).rejects.toThrow("the model's own cells in B13");
  expect(allCells(book)).toEqual(before);
  expect(before["Sheet1!B13"]).toBe(40);
});

test("the planner's own cells are filled again without a question, until one is changed", async () => {
  sheet.put("B2", [[1, "between", 2]]);
  expect((await write(numbers([[3, null, 4]]), corner("B2"))).obstacle).toMatchObject({ filled: 2 });
  sheet.put("C2", [["edited"]]);
  expect((await write(numbers([[5, null, 6]]), corner("B2"))).obstacle).toBeNull();
  sheet.put("D2", [[7]]);
  expect((await write(numbers([[5, null, 6]]), corner("B2"))).obstacle).toMatchObject({ filled: 2 });
  expect(contents(sheet, "C2")).toEqual([["edited"]]);
});

test("a record whose sheet is gone is dropped, and hides no other", async () => {
  await write(plan(), corner("A8"));
  await write(plan(), { newSheet: "Plan" });
  book.deleteSheet(book.sheets()[1].id);
  expect((await write(SHORTER, corner("A8"))).obstacle).toBeNull();
  expect(records()).toHaveLength(1);
});

test.each([
  ["of a later format", (stored) => JSON.stringify({ ...stored, format: 2 })],
  ["that is damaged", () => "null"],
])("a record %s is left alone, and its cells are asked about", async (_name, change) => {
  await write(plan(), corner("A8"));
  const [key] = Object.keys(book.extras.settings);
  const stored = (book.extras.settings[key] = change(records()[0]));
  expect((await write(SHORTER, corner("A8"))).obstacle).not.toBeNull();
  expect(book.extras.settings[key]).toBe(stored);
});
