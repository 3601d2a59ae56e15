// Writing into a workbook that is as awkward as Excel is known to be.
import { formatAddress, parseAddress } from "../../src/base/address";
import { readEntries, writeEntries } from "../../src/excel/changingCells";
import { inspectTarget } from "../../src/excel/inspect";
import { readSheet } from "../../src/excel/read";
import { describeLacks, writeOutput } from "../../src/excel/write";
import { interfere } from "../host/outages";
import { allCells, at, contents, corner, numbers, openExcel, placeOn, plan, report, write } from "../support/writing";

let addin, book, sheet;
const open = async (profile) => ({ book, sheet } = addin = await openExcel(profile));
afterEach(() => addin.close());

const COLUMN = [[1], [2], [3], [4]];
const sheetNames = () => book.sheets().map(({ name }) => name);
const ruleRanges = () => book.extras.rules.filter(Boolean).map(({ rect }) => formatAddress(rect));

/** The two ways in which numbers get into the planner's cells. */
const FILLERS = [
  ["plan cells", (address, cells) => write(numbers(cells), corner(address))],
  ["changing cells", (address, cells) => readEntries([at(address)]).then(() => writeEntries([at(address)], [cells]))],
];

describe.each(FILLERS)("%s", (_name, fill) => {
  test("that a filter hides in part each get their own number", async () => {
    await open();
    book.extras.filteredRows[sheet.id] = [2];
    await fill("B2:B5", COLUMN);
    expect(contents(sheet, "B2:B5")).toEqual(COLUMN);
  });

  test("are read back, so that values gone astray are found and the old ones return", async () => {
    await open();
    sheet.put("B2", [["a"], ["b"], ["c"], ["d"]]);
    const before = allCells(book);
    // The filter comes on after Excel has said that no row is hidden.
    interfere(addin, ({ rowsWritten }) => void (rowsWritten > 0 && (book.extras.filteredRows[sheet.id] = [2])));
    await expect(fill("B2:B5", COLUMN)).rejects.toThrow(/^Sheet1!B3 did not take its value.*Nothing was changed/);
    expect(allCells(book)).toEqual(before);
  });

  test.each([
    ["current", "The cells A3:B3 on Sheet1 are merged"],
    ["oldest", /Sheet1!B3 did not take its value. Unmerge/],
  ])("that are merged are refused in the %s Excel", async (profile, message) => {
    await open(profile);
    book.extras.merges.push(placeOn(sheet, "A3:B3"));
    await expect(fill("B2:B5", COLUMN)).rejects.toThrow(message);
    expect(allCells(book)).toEqual({});
  });

  test("with the Text format are refused, by the first one", async () => {
    await open();
    sheet.format(parseAddress("B4:B9"), { numberFormat: "@" });
    await expect(fill("B2:B5", COLUMN)).rejects.toThrow("Sheet1!B4 has the Text format");
    expect(allCells(book)).toEqual({});
  });

  test("can be a Table's rows, but not its header or its totals", async () => {
    await open();
    book.extras.tables.Lanes = { ...placeOn(sheet, "A1:B6"), hasTotals: true };
    await expect(fill("B1:B4", COLUMN)).rejects.toThrow("header row of the Table Lanes");
    await expect(fill("B3:B6", COLUMN)).rejects.toThrow("total row of the Table Lanes");
    await fill("B2:B5", COLUMN);
    expect(contents(sheet, "B2:B5")).toEqual(COLUMN);
  });

  test.each(["UndoNotSupported", "GeneralException", "InternalError"])(
    "are filled though an undo group fails with %s",
    async (code) => {
      await open("web");
      interfere(addin, ({ isGrouped, isReadOnly }) => isGrouped && !isReadOnly && { code });
      await fill("B2:B5", COLUMN);
      expect(contents(sheet, "B2:B5")).toEqual(COLUMN);
    },
  );
});

test("a merged area can take one number in its first cell", async () => {
  await open("current");
  book.extras.merges.push(placeOn(sheet, "B2:C2"));
  await write(numbers([[1, null, 2]]), corner("B2"));
  expect(contents(sheet, "B2:D2")).toEqual([[1, null, 2]]);
});

test("a live formula is not written as text", async () => {
  await open();
  sheet.format(parseAddress("A1:A99"), { numberFormat: "@" });
  await expect(write(plan({ live: true }), corner("A8"))).rejects.toThrow("Sheet1!A9 has the Text format");
  expect((await write(plan(), corner("A8"))).obstacle).toBeNull();
});

test("a plan keeps clear of a Table, which would take it in", async () => {
  await open();
  book.extras.tables.Rates = placeOn(sheet, "A1:C5");
  for (const cell of ["B2", "A6", "D1"])
    await expect(write(plan(), corner(cell))).rejects.toThrow("would become part of the Table Rates");
  await write(plan(), corner("A7"));
  expect(formatAddress(book.extras.tables.Rates.rect)).toBe("A1:C5");
  await writeOutput(plan(), corner("D1"));
  expect(formatAddress(book.extras.tables.Rates.rect)).toBe("A1:F5");
});

describe("an undo group", () => {
  test("holds every change of a write", async () => {
    await open("current");
    const changing = [];
    interfere(addin, ({ isGrouped, isReadOnly }) => void (isReadOnly || changing.push(isGrouped)));
    await write(report(), { newSheet: "Report" });
    expect(new Set(changing)).toEqual(new Set([true]));
  });

  test.each([
    ["UndoNotSupported", "before"],
    ["GeneralException", "after"],
    ["InvalidOperation", "midway"],
  ])("that fails with %s (%s) leaves one whole sheet", async (code, moment) => {
    await open("web");
    interfere(addin, ({ isGrouped, isReadOnly }) => isGrouped && !isReadOnly && { code, moment });
    expect((await write(report(), { newSheet: "Report" })).lacks).toBeUndefined();
    expect(sheetNames()).toEqual(["Sheet1", "Report"]);
    expect(book.extras.charts.filter(Boolean)).toHaveLength(1);
  });

  test("that fails only as it closes leaves no second sheet, chart or rule", async () => {
    await open("web");
    const { run } = Excel;
    Excel.run = async (...args) => {
      const result = await run(...args);
      if (args[0].mergeUndoGroup) throw Object.assign(new Error(), { code: "GeneralException" });
      return result;
    };
    await write(report(), { newSheet: "Report" });
    await write(plan(), { newSheet: "Plan" });
    expect(sheetNames()).toEqual(["Sheet1", "Report", "Plan"]);
    expect(book.extras.charts.filter(Boolean)).toHaveLength(1);
    expect(ruleRanges()).toEqual(["B3:C4"]);
    expect(Object.keys(book.extras.settings)).toHaveLength(1);
  });
});

describe("looks never fail a write:", () => {
  test("another workbook takes the focus", async () => {
    await open();
    interfere(addin, ({ rowsWritten }) => void (book.extras.lostFocus ||= rowsWritten > 0));
    expect(await write(plan(), { newSheet: "Plan" })).toMatchObject({ sheet: "Plan", lacks: ["frozen headings"] });
    expect(contents(book.sheets()[1], "A5:B5")).toEqual([["Total cost", 480]]);
    expect(ruleRanges()).toEqual(["B3:C4"]);
  });

  test("Excel reads a rule with a decimal comma", async () => {
    await open("german");
    expect((await write(plan(), { newSheet: "Plan" })).lacks).toBeUndefined();
    expect(book.extras.rules).toMatchObject([{ bounds: [1e-9, expect.any(Number)], bold: true }]);
  });

  test("Excel refuses the chart", async () => {
    await open();
    interfere(addin, ({ changes }) => changes.includes("SetPosition") && { code: "InvalidArgument" });
    const written = await write(report(), { newSheet: "Report" });
    expect(describeLacks(written)).toBe(" Excel refused its chart, but every value is there.");
  });
});

describe("a sheet that a failed write could not remove", () => {
  async function failHalfway() {
    await open();
    let isDown = false;
    const end = interfere(addin, ({ rowsWritten }) => (isDown ||= rowsWritten > 0) && { moment: "after" });
    await expect(write(plan(), { newSheet: "Plan" })).rejects.toThrow("a sheet named Plan, it is unfinished");
    end();
  }

  test("makes way for the next", async () => {
    await failHalfway();
    await write(plan({ supply: 80 }), { newSheet: "Plan" });
    expect(sheetNames()).toEqual(["Sheet1", "Plan"]);
    expect(contents(book.sheets()[1], "A6")).toEqual([[null]]);
  });

  test("stays once the user has typed into it", async () => {
    await failHalfway();
    book.sheets()[1].put("B3", [["mine"]]);
    await write(plan(), { newSheet: "Plan" });
    expect(sheetNames()).toEqual(["Sheet1", "Plan", "Plan 2"]);
  });
});

test("a write that stops for good says which rows it reached", async () => {
  await open();
  let bands = 0;
  interfere(addin, ({ rowsWritten }) => {
    if (rowsWritten > 1) return { code: "RequestPayloadSizeLimitExceeded" };
    return (bands += rowsWritten) > 2 && { code: "GeneralException" };
  });
  await expect(write(numbers(COLUMN), corner("B2"))).rejects.toThrow(
    "Written: Sheet1!B2:B3. Perhaps written: Sheet1!B4. No other cell has changed.",
  );
});

describe("on the user's sheet", () => {
  const LONG = [
    [null, "Erie", "Gary"],
    ["Northfield Beverages Bottling Plant, Reno", 9, 1],
    ["Waco", 5, 3],
  ];

  test("columns in use keep their widths, and free ones only grow", async () => {
    await open();
    sheet.put("A1", [["mine", "too"]]);
    sheet.format(parseAddress("F1"), { columnWidth: 400 });
    await write(plan({ costs: LONG }), corner("A8"));
    expect([0, 1].map((column) => sheet.columnWidth(column))).toEqual([48, 48]);
    await write(plan({ costs: LONG }), corner("E8"));
    expect(sheet.columnWidth(4)).toBeGreaterThan(200);
    expect(sheet.columnWidth(5)).toBe(400);
    expect(sheet.formats.filter((each) => "rowHeight" in each)).toEqual([]);
    expect(book.extras.views).toEqual({});
  });

  test("nothing below a list is formatted or highlighted", async () => {
    await open();
    const { bottom } = await write(plan({ list: true, live: true }), corner("A8"));
    expect(Math.max(...[...sheet.formats, ...book.extras.rules].map(({ rect }) => rect.bottom))).toBe(bottom);
  });

  test("writing again adds no rule, and leaves the user's", async () => {
    await open();
    book.extras.rules.push({ ...placeOn(sheet, "A1:Z99"), given: { formula1: "=1", formula2: "=5" } });
    for (let times = 0; times < 3; times++) await write(plan(), corner("A8"));
    expect(ruleRanges()).toEqual(["A1:Z99", "B10:C11"]);
  });

  test("a protected sheet takes no titled plan, even in unlocked cells", async () => {
    await open();
    Object.assign(book.extras, { protectedSheets: [sheet.id], unlocked: [placeOn(sheet, "A1:Z99")] });
    await expect(inspectTarget(plan(), corner("A8"), [])).rejects.toThrow("The sheet Sheet1 is protected");
  });
});

test("a new sheet gets its widths, formats, frozen headings and chart", async () => {
  await open();
  const formats = { costs: '"$"0.00' };
  const output = plan({ formats });
  expect((await write(output, { newSheet: "Plan" })).lacks).toBeUndefined();
  expect((await write(report({ formats }), { newSheet: "Report" })).lacks).toBeUndefined();
  const [, planSheet, reportSheet] = book.sheets();
  expect([0, 1, 2].map((column) => planSheet.columnWidth(column))).toEqual(output.widths);
  expect(planSheet.numberFormat(4, 1)).toBe('"$"#,##0.00');
  expect(planSheet.styleAt("wrap", 1, 1)).toBe(true);
  expect(book.extras.views[planSheet.id].frozen).toEqual({ rows: 2, columns: 1 });
  expect(book.extras.views[reportSheet.id]).toMatchObject({ gridlines: false, orientation: "Landscape" });
  const [{ data, rect }] = book.extras.charts;
  expect(contents(reportSheet, formatAddress(data))).toEqual([
    ["From", "Lane cost"],
    ["Waco", 400],
    ["Reno", 80],
  ]);
  expect(new Set(contents(reportSheet, formatAddress({ ...rect, right: 9 })).flat())).toEqual(new Set([null]));
  expect(book.selection().sheet).toBe(reportSheet);
});

const unstyled = (cells) => ({ cells, looks: [] });

test("text stays text", async () => {
  await open();
  const texts = ["007", "=1+1", "+A1", "-x", "1/2", "TRUE", "'quoted", "#N/A", "5%"];
  await writeOutput(unstyled([texts]), corner("A1"));
  expect(sheet.rows[0]).toEqual(texts.map((value) => ({ value })));
});

test("rows too heavy for one request are written, and read, in smaller bands", async () => {
  await open();
  const cells = Array.from({ length: 220 }, (_, row) => [`${row} ${"a".repeat(30_000)}`]);
  await writeOutput(unstyled(cells), corner("A1"));
  expect((await readSheet("Sheet1", null)).cells).toEqual(cells);
});

test("only cells that would change count as in the way, and a formula that shows nothing is one", async () => {
  await open();
  sheet.write(0, 0, [[{ value: "kept" }, { value: null, formula: '=""' }]]);
  expect(await inspectTarget(unstyled([[null, 1]]), corner("A1"), [])).toMatchObject({ filled: 1, formulas: 1 });
  expect(await inspectTarget(unstyled([[null, null, 1]]), corner("A1"), [])).toBeNull();
});

test("unlocked cells of a protected sheet can be filled", async () => {
  await open();
  Object.assign(book.extras, {
    protectedSheets: [sheet.id],
    unlocked: [{ sheetId: sheet.id, rect: parseAddress("A1:B1") }],
  });
  expect(await inspectTarget(unstyled([[1, 2]]), corner("A1"), [])).toBeNull();
  await expect(inspectTarget(unstyled([[1, 2]]), corner("B1"), [])).rejects.toThrow(/protected/);
});
