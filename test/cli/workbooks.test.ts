import { rmSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import { toExcelFormula } from "../../src/files/openFormula";
import { UNCALCULATED } from "../../src/reading/cells/cells";
import { newFolder, openBuilt, runCli, saveFile, toXlsx, withPart } from "../support/files";
import { sheetFrom, SOLVER_SHEET } from "../support/sheets";
import { blanks, cell, number, paragraph, row, table, toOds } from "./odsFile";
import { compoundFile, fullRows, PASSWORD_RECORD, tokens, toXls, xlsStream } from "./xlsFile";

const folder = newFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const open = (name, content) => openBuilt(saveFile(folder, name, content));
const firstSheet = (name, content) => open(name, content).sheets[0];
const solve = (name, content) => runCli("solve", saveFile(folder, name, content), "--json");

const TABLE = [
  [null, "Erie", "Łódź", "Supply"],
  ["Reno", 4, 6, 30],
  ["Waco", 5, 3, 40],
  ["Demand", 45, 25],
];
const FIRST_PART = "xl/worksheets/sheet1.xml";

test.each([
  ["a.xls", "biff8"],
  ["a.ods", "ods"],
  ["misnamed.xlsx", "biff8"],
  ["text.xls", "txt"],
])("solves %s, written as %s", (name, bookType) => {
  const bytes = write(utils.book_new(utils.aoa_to_sheet(TABLE), "Rates"), { type: "buffer", bookType });
  const { stdout, stderr } = solve(name, bytes);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toMatchObject({ totalCost: 270, shipments: [{}, {}, { to: "Łódź", quantity: 25 }] });
});

test("reads the code page of an Excel 95 file", () => {
  const bytes = write(utils.book_new(utils.aoa_to_sheet([["Köln", 4]]), "A"), { type: "buffer", bookType: "biff5" });
  // The writer knows only ASCII.
  bytes.write("ö", bytes.indexOf("K_ln") + 1, "latin1");
  expect(firstSheet("old.xls", bytes).cells).toEqual([["Köln", 4]]);
});

describe("an .xls file", () => {
  test("gives values, errors and formulas", () => {
    const total = { formula: tokens.sum(0, 0, 1, 2), result: 4.5 };
    const sheet = firstSheet("a.xls", toXls([{ name: "A", cells: [["007", 4.5, true, { error: "#N/A" }, total]] }]));
    expect(sheet.cells).toEqual([["007", 4.5, true, { error: "#N/A" }, 4.5]]);
    expect(sheet.formulas[0][4]).toBe("SUM($B$1:$C$1)");
  });

  test("gives each sheet its own names and the workbook's", () => {
    const costs = tokens.onFirstSheet(1, 2, 1, 2);
    const names = [
      { name: "solver_adj", formula: tokens.list(costs, tokens.onFirstSheet(4, 4, 0, 1)), local: true },
      { name: "solver_typ", formula: tokens.number(2), local: true },
      { name: "Costs", formula: costs },
    ];
    const sheets = [
      { name: "My plan", cells: TABLE },
      { name: "Other", cells: [[1]] },
    ];
    const [plan, other] = open("a.xls", toXls(sheets, names)).sheets;
    expect(plan.names).toEqual([
      { name: "Costs", formula: "'My plan'!$B$2:$C$3" },
      { name: "solver_adj", formula: "'My plan'!$B$2:$C$3,'My plan'!$A$5:$B$5" },
      { name: "solver_typ", formula: "2" },
    ]);
    expect(other.names).toEqual([plan.names[0]]);
  });

  test("gives the names that a name refers to, also those of one sheet and those defined later", () => {
    const cell = tokens.onFirstSheet(0, 0, 0, 0);
    const names = [
      { name: "Both", formula: tokens.list(tokens.nameOnFirstSheet(3), tokens.name(4)) },
      { name: "Mixed", formula: tokens.list(cell, tokens.name(4)) },
      { name: "Ship", formula: cell, local: true },
      { name: "Total", formula: cell },
    ];
    const [both, mixed] = open("a.xls", toXls([{ name: "Al's", cells: [[1]] }], names)).sheets[0].names;
    expect(both.formula).toBe("'Al''s'!Ship,Total");
    expect(mixed.formula).toMatch(/\$A\$1,Total$/);
  });
});

describe("an .ods file", () => {
  test("gives each kind of value", () => {
    const comment = `<office:annotation>${paragraph("Check this")}</office:annotation>`;
    const cells = [
      cell('office:value-type="currency" office:value="4.5"', paragraph("4,50 €")),
      cell('office:value-type="boolean" office:boolean-value="true"', paragraph("WAHR")),
      cell('office:value-type="date" office:date-value="2024-03-01"'),
      cell('office:value-type="time" office:time-value="PT06H00M00S"'),
      cell('office:value-type="string"', comment + paragraph("R&amp;D<text:s/><text:span>East</text:span>")),
      cell('table:formula="of:=1/0" office:value-type="string" calcext:value-type="error"', paragraph("#DIV/0!")),
      cell('table:formula="of:=&quot;&quot;"', "<text:p/>"),
      cell('table:formula="of:=[.A1]*2"'),
    ];
    const sheet = firstSheet("a.ods", toOds(table("A", [row(cells)])));
    expect(sheet.cells).toEqual([[4.5, true, 45352, 0.25, "R&D East", { error: "#DIV/0!" }, "", UNCALCULATED]]);
    expect(sheet.formulas[0].slice(5)).toEqual(["1/0", '""', "A1*2"]);
  });

  test("gives an error by its English name", () => {
    const missing = cell('office:value-type="string" calcext:value-type="error"', paragraph("#NV"));
    expect(firstSheet("a.ods", toOds(table("A", [row([missing])]))).cells).toEqual([[{ error: "#N/A" }]]);
  });

  test("repeats rows and cells, and counts merged ones", () => {
    const rows = [
      row([number(7, 'table:number-columns-repeated="2"'), blanks(16_382)], 'table:number-rows-repeated="2"'),
      row([1, "<table:covered-table-cell/>", 3]),
      row([blanks(16_384)], 'table:number-rows-repeated="1048573"'),
    ];
    expect(firstSheet("a.ods", toOds(table("A", rows))).cells).toEqual([
      [7, 7],
      [7, 7],
      [1, undefined, 3],
    ]);
  });

  test("gives names and database ranges in Excel's syntax", () => {
    const local = `<table:named-expression table:name="solver_typ" table:expression="2"/>`;
    const range = "$'Al''s v1.2'.$B$2:.$C$3";
    const body = `${table("Al&apos;s v1.2", [row([1]), local])}${table("Other", [])}
      <table:named-range table:name="Costs" table:cell-range-address="${range}"/>
      <table:database-range table:name="Rates" table:target-range-address="Other.A1:Other.C9"/>`;
    const costs = { name: "Costs", formula: "'Al''s v1.2'!$B$2:$C$3" };
    expect(open("a.ods", toOds(body))).toMatchObject({
      sheets: [{ name: "Al's v1.2", names: [costs, { name: "solver_typ", formula: "2" }] }, { names: [costs] }],
      tables: [{ name: "Rates", formula: "Other!A1:C9" }],
    });
  });

  test.each([
    ["of:=SUMPRODUCT([.$B$2:.C3];[$Plan.B7:.C8])", "SUMPRODUCT($B$2:C3,Plan!B7:C8)"],
    ["[$Plan.$A$1:.$A$2]~[$Plan.$C$1]", "Plan!$A$1:$A$2,Plan!$C$1"],
    ['of:=IF([.A1]="a;[.b]";{1;2|3;4};[.#REF!])', 'IF(A1="a;[.b]",{1,2;3,4},#REF!)'],
    ["of:=SUM([$Jan.A1:$Mar.A1];[.B:.B])", "SUM(Jan:Mar!A1:A1,B:B)"],
    ["of:=$'My plan'.Costs*COM.MICROSOFT.MAXIFS(1.5)", "'My plan'!Costs*MAXIFS(1.5)"],
    ["msoxl:=SUM({1;2},A1)", "SUM({1;2},A1)"],
  ])("translates %s", (formula, inExcel) => expect(toExcelFormula(formula)).toBe(inExcel));
});

describe("what is hidden is marked, where it holds anything", () => {
  const sheets = [
    { name: "Rates", cells: TABLE, names: [], hiddenRows: [1, 2, 50], hiddenColumns: [2, 30] },
    { name: "Old", cells: [[1]], names: [], hidden: true },
  ];
  const ods = [
    '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>',
    row(TABLE[0]),
    row(TABLE[1], 'table:visibility="collapse"'),
    row(TABLE[2], 'table:visibility="filter"'),
    row(TABLE[3]),
    row([null], 'table:visibility="collapse" table:number-rows-repeated="1048572"'),
  ];
  const inWords = (xml) => xml.replaceAll('hidden="1"', 'hidden="true"');

  test.each([
    ["a.xlsx", () => toXlsx(...sheets)],
    ["from-libreoffice.xlsx", async () => withPart(await toXlsx(...sheets), FIRST_PART, inWords)],
    ["a.xls", () => toXls(sheets)],
    ["a.ods", () => toOds(table("Rates", ods) + table("Old", [row([1])], "hidden"))],
  ])("in %s", async (name, make) => {
    expect(open(name, await make()).sheets).toMatchObject([
      { hidden: false, hiddenRows: [1, 2], hiddenColumns: [2] },
      { hidden: true, hiddenRows: [], hiddenColumns: [] },
    ]);
  });
});

describe("a stray cell in the far corner arrives in sparse arrays", () => {
  const stray = '<row r="1048575"><c r="XFD1048575"><f>3+4</f><v>7</v></c></row></sheetData>';
  const ods = [
    row([1]),
    row([null], 'table:number-rows-repeated="1048573"'),
    row([blanks(16_383), number(7, 'table:formula="of:=3+4"')]),
  ];

  test.each([
    [
      "a.xlsx",
      async () => withPart(await toXlsx(sheetFrom("1")), FIRST_PART, (xml) => xml.replace("</sheetData>", stray)),
    ],
    ["a.ods", () => toOds(table("A", ods))],
  ])("from %s", async (name, make) => {
    const { cells, formulas } = firstSheet(name, await make());
    expect(Object.keys(cells)).toEqual(["0", "1048574"]);
    expect(Object.entries(cells[1_048_574])).toEqual([["16383", 7]]);
    expect(Object.entries(formulas[1_048_574])).toEqual([["16383", "3+4"]]);
  });
});

describe("a formula's saved value", () => {
  const askToCalculate = (bytes) =>
    withPart(bytes, "xl/workbook.xml", (xml) => xml.replace("<calcPr ", '<calcPr fullCalcOnLoad="1" '));

  test.each([
    ["is a stand-in if all are 0 and the file asks to be calculated", 0, true, UNCALCULATED],
    ["is real beside a real result", 6, true, 0],
    ["is real if the file does not ask", 0, false, 0],
  ])("%s", async (_, other, asks, expected) => {
    const xlsx = await toXlsx(sheetFrom(`0|=A1*2→0|=A1+6→${other}`));
    const computed = (result) => ({ formula: tokens.number(6), result, calculateOnLoad: asks });
    const xls = toXls([{ name: "A", cells: [[0, computed(0), computed(other)]] }]);
    expect(firstSheet("a.xlsx", asks ? askToCalculate(xlsx) : xlsx).cells[0].slice(0, 2)).toEqual([0, expected]);
    expect(firstSheet("a.xls", xls).cells[0].slice(0, 2)).toEqual([0, expected]);
  });

  test("is a stand-in throughout an array formula", async () => {
    const asArray = (xml) => xml.replace("<f>", '<f t="array" ref="A1:B1">');
    const bytes = withPart(await toXlsx(sheetFrom("={1,2}→0|0|0")), FIRST_PART, asArray);
    expect(firstSheet("a.xlsx", askToCalculate(bytes)).cells).toEqual([[UNCALCULATED, UNCALCULATED, 0]]);
  });

  test("is a stand-in in an .xls file if all are empty text", () => {
    const computed = (result) => ({ formula: tokens.number(6), result });
    const read = (...cells) => firstSheet("a.xls", toXls([{ name: "A", cells: [cells] }])).cells[0];
    expect(read(computed(""), 1)).toEqual([UNCALCULATED, 1]);
    expect(read(computed(""), computed(6))).toEqual(["", 6]);
  });

  test("that is a stand-in makes no free lane", async () => {
    const sheet = sheetFrom("|Erie|Gary|Supply\nReno|=5*20→0|2|10\nWaco|3|4|10\nDemand|10|10");
    const { status, stderr } = solve("a.xlsx", askToCalculate(await toXlsx(sheet)));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/B2 .*never calculated/)]);
  });

  test("does not matter in the totals of a plan that is still empty", async () => {
    const { stdout } = solve("a.xlsx", askToCalculate(await toXlsx(SOLVER_SHEET)));
    expect(JSON.parse(stdout)).toMatchObject({ totalCost: 260, warnings: [] });
  });
});

const RATES = [{ name: "Rates", cells: TABLE }];
const ODS = table(
  "Rates",
  TABLE.map((cells) => row(cells)),
);
const FILLED_SHEET = row([number(1, 'table:number-columns-repeated="16384"')], 'table:number-rows-repeated="1048576"');

test.each([
  ["locked.xls", () => toXls(RATES, [], PASSWORD_RECORD), "invalid", /encrypted.*remove the password/],
  ["cut.xls", () => compoundFile(xlsStream(RATES).subarray(0, -30)), "invalid", /damaged/],
  ["half.xls", () => toXls(RATES).subarray(0, 700), "invalid", /damaged/],
  ["letter.xls", () => compoundFile(Buffer.from("Dear Sir"), "WordDocument"), "invalid", /no Excel workbook/],
  ["huge.xls", () => toXls(RATES, [], fullRows(6000)), "too-large", /1,500,000 filled cells/],
  ["export.xls", () => "<html><table><tr><td>4", "invalid", /web page.*save it as \.xlsx/],
  ["locked.ods", () => toOds(ODS, { manifest: "<manifest:encryption-data/>" }), "invalid", /encrypted/],
  ["cut.ods", () => toOds(ODS).subarray(0, 300), "invalid", /damaged/],
  ["torn.ods", () => withPart(toOds(ODS), "content.xml", (xml) => xml.slice(0, -300)), "invalid", /damaged/],
  ["letter.odt", () => toOds("", { type: "application/vnd.oasis.opendocument.text" }), "invalid", /no spreadsheet/],
  ["repeats.ods", () => toOds(table("A", [FILLED_SHEET])), "too-large", /1,500,000 filled cells/],
])("refuses %s", (name, make, code, message) => {
  expect(open(name, make())).toEqual({ code, message: expect.stringMatching(message) });
});
