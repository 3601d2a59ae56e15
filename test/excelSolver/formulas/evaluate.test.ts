import { noNegativeZero } from "../../../src/base/decimals";
import { constantOf } from "../../../src/excelSolver/formulas/linear";
import { UNCALCULATED } from "../../../src/reading/cells/cells";
import { compile, refusalOf } from "../../support/runSolver";
import { sheetFrom } from "../../support/sheets";
import { withSolver } from "../../support/solverSheets";

/** B2:B4 are the changing cells x, y and z, and the formula stands in G3, with no saved value. */
function sheetWith(formula, names = {}) {
  const sheet = sheetFrom(
    `Lane|Ship|Rate|Band|Zone
    Reno|1|2|10|N
    Waco|2|3.14|20|S
    Yu*ma|4|5|30|N`,
    "Plan",
  );
  sheet.cells[2][6] = UNCALCULATED;
  sheet.formulas[2][6] = `=${formula}`;
  sheet.names = Object.entries(names).map(([name, text]) => ({ name, formula: text }));
  return withSolver(sheet, { changing: "B2:B4", objective: "G3" });
}
const OTHER = { ...sheetFrom("|\n|100\n|=Plan!B3*2→4", "Al's data"), names: [] };
const TABLES = [{ name: "Lanes", formula: "Plan!A1:E4" }];

/** The coefficients of x, y and z, and the constant. */
function termsOf(sheets, tables = TABLES) {
  const { amount } = compile(sheets, tables).objective;
  const terms = [0, 0, 0, constantOf(amount)];
  amount.variables.forEach((variable, term) => (terms[variable] = amount.coefficients[term]));
  return terms.map((term) => noNegativeZero(Number(term.toPrecision(12))));
}

test.each([
  ["-2^2*B2", [4, 0, 0, 0]],
  ["B2-(B3-B4)+B2", [2, -1, 1, 0]],
  ["(B2+6)/4*50%", [0.125, 0, 0, 0.75]],
  ['B2*"3"+TRUE', [3, 0, 0, 1]],
  ["(B2-B2)*B3+B4^1", [0, 0, 1, 0]],
  ["0.1*B2+0.2*B2-0.3*B2+B3", [0, 1, 0, 0]],
  ['SUM(A2:B4,"2",TRUE)', [1, 1, 1, 3]],
  ["SUM(B:B)", [1, 1, 1, 0]],
  ["SUM(B2:C4 A3:B4)", [0, 1, 1, 0]],
  ["SUM((B2,B4),B2:INDEX(B2:B4,2))", [2, 1, 1, 0]],
  ["PRODUCT(B2,C2:D2)", [20, 0, 0, 0]],
  ["AVERAGE(A2:B4,D2)", [0.25, 0.25, 0.25, 2.5]],
  ["SUBTOTAL(109,B2:B4)", [1, 1, 1, 0]],
  ['SUMPRODUCT((E2:E4="n")*B2:B4*C2:C4)', [2, 0, 5, 0]],
  ['SUMPRODUCT(E2:E4="N",B2:B4)+B3', [0, 1, 0, 0]],
  ["SUMPRODUCT(B2:B4*{1,10})", [11, 11, 11, 0]],
  ["SUMPRODUCT(B:B,C:C)", [2, 3.14, 5, 0]],
  ['SUMPRODUCT(SUMIF(E2:E4,{"N";"S"},B2:B4),{1;7})', [1, 7, 1, 0]],
  ['SUMIF(E2:E4,"<>N",B2)', [0, 1, 0, 0]],
  ['SUMIF(D2:D4,">="&D3,B2:B4)', [0, 1, 1, 0]],
  ['SUMIF(A:A,"?a*",B:B)+SUMIF(A2:A4,"yu~*ma",B2:B4)', [0, 1, 1, 0]],
  ['SUMIF(F2:F4,"",B2:B4)+SUMIF(F2:F4,F9,B2:B4)', [1, 1, 1, 0]],
  ['SUMIFS(B2:B4,E2:E4,"N",D2:D4,"<30")', [1, 0, 0, 0]],
  ['AVERAGEIF(E2:E4,"N",B2:B4)*COUNTIFS(D2:D4,">5")', [1.5, 0, 1.5, 0]],
  // A cell that follows the changing cells may be tested where the outcome cannot matter.
  ['SUMIF(B2:B4,">0",F2:F4)+SUMIF(B2:B4,2,E2:E4)+B2', [1, 0, 0, 0]],
  ['SUMIF(B2:B4,"Reno",C2:C4)+SUMIF(B2:B4,"<>Reno",B2:B4)', [1, 1, 1, 0]],
  ['SUMIFS(C2:C4,B2:B4,2,E2:E4,"W")+B2', [1, 0, 0, 0]],
  ["NPV(100%,B2:B4,16)", [0.5, 0.25, 0.125, 1]],
  ['SUM(FILTER(B2:B4,E2:E4="N"))', [1, 0, 1, 0]],
  ['VLOOKUP("waco",A2:C4,2,0)', [0, 1, 0, 0]],
  ["B2*VLOOKUP(25,D2:D4,1)+LOOKUP(30,D2:D4,B2:B4)", [20, 0, 1, 0]],
  ["XLOOKUP(15,D2:D4,B2:B4,,1)+XLOOKUP(15,D2:D4,B2:B4,7)", [0, 1, 0, 7]],
  ['XLOOKUP("N",E2:E4,B2:B4,,0,-1)+XMATCH(25,D2:D4,-1)', [0, 0, 1, 2]],
  ["SUM(INDEX(A2:C4,0,2))+INDEX(A2:C2,2)", [2, 1, 1, 0]],
  ['SUM(OFFSET(A1,2,1,2))+INDIRECT("B"&ROW()-1)', [1, 1, 1, 0]],
  ['IF(AND(C2>1,NOT(E2="S")),B2,B2^2)+CHOOSE(2,B2,B3)', [1, 1, 0, 0]],
  ['IFS(C2>5,B2,TRUE,B4)+SWITCH(E3,"N",B2,"S",B3)', [0, 1, 1, 0]],
  ['IF(B2="",0,B2*C2)+IFNA(VLOOKUP("x",A2:B4,2,0),9)', [2, 0, 0, 9]],
  ["B2*ROUND(C3,1)+B3*MAX(C2:C4)+B4*ROUNDUP(-C3,0)+MOD(-7,3)", [3.1, 5, -4, 2]],
  ["B2*CEILING(C3,0.5)+B3*LEN(TRIM(LEFT(A2,3)))+B4*SQRT(ABS(-16))", [3.5, 3, 4, 0]],
  ["SUMPRODUCT(Lanes[Ship],Lanes[[#Data],[rate]])", [2, 3.14, 5, 0]],
  ["Lanes[@Ship]+SUM(Lanes[[Ship]:[Rate]])", [1, 2, 1, 10.14]],
  ["'Al''s data'!B3+'al''s data'!B2", [0, 2, 0, 100]],
  ["SUM('Plan:Al''s data'!B3)", [0, 3, 0, 0]],
  // Without an array formula, a range stands for its cell in the formula's own row.
  ["B2:B4*C2:C4", [0, 3.14, 0, 0]],
  ["SUM(B2:B4*C2:C4)", [0, 3.14, 0, 0]],
])("=%s", (formula, terms) => expect(termsOf([sheetWith(formula), OTHER])).toEqual(terms));

test("as the Excel API gives it, a formula works on whole arrays unless it has an @", () => {
  expect(termsOf({ ...sheetWith("SUM(B2:B4*C2:C4)+@B2:B4"), dynamicArrays: true })).toEqual([2, 4.14, 5, 0]);
});

test("a name may be a formula, and may arrive in another language's style", () => {
  const names = { Both: "=Plan!$B$2;Plan!$B$4", Half: "=0,5", Twice: "=2*Plan!R3C2" };
  expect(termsOf(sheetWith("SUM(Both)*Half+Twice", names))).toEqual([0.5, 2, 0.5, 0]);
});

test("a Table's totals are not part of its column", () => {
  expect(termsOf(sheetWith("SUM(Lanes[Ship])+9*Lanes[[#Totals],[Ship]]"), [{ ...TABLES[0], hasTotals: true }])).toEqual(
    [1, 1, 9, 0],
  );
});

test.each([
  ["B2*B3", /not linear: it multiplies two values.*limit \* flag/],
  ["SUMPRODUCT(B2:B4,B2:B4)", /multiplies two values/],
  ["1/B2", /divides by a value/],
  ["B2^2", /to the power 2/],
  ["2^B2", /raises to a power/],
  ["IF(B2>0,100,0)+B3", /compares a value.*binary changing cell/],
  ["IF(B2,100,0)+B3", /branches on/],
  ["MAX(B2,0)", /applies MAX.*new changing cell/],
  ["ABS(B2)", /applies ABS/],
  ["ROUNDUP(B2/20,0)", /applies ROUNDUP.*integer changing cell/],
  ["SUMSQ(B2:B4)", /not linear: it applies SUMSQ/],
  ['SUMIF(B2:B4,">0",C2:C4)', /has SUMIF choose by Plan!B2, which follows/],
  ['SUMIFS(C2:C4,E2:E4,"S",B2:B4,2)', /has SUMIFS choose by Plan!B3/],
  ["INDEX(C2:C4,B2)", /tells INDEX where to look/],
  ["VLOOKUP(B2,D2:E4,2)", /has VLOOKUP look for/],
  ["NPV(B2,C2:C4)", /has NPV discount by/],
  ["IRR(B2:B4)", /applies IRR to the changing cells, which is not read/],
  ["B2*GAMMA(C2)", /uses GAMMA.*cell of its own/],
  ['VLOOKUP("N",E2:E4,1)*B2', /not sorted/],
  ["B2*[1]Rates!A1", /another workbook/],
  ["B2+G3", /circular reference/],
  ["B2*Loop", /"Loop", which refers to itself/],
  ["B2*Near", /"Near", whose address is relative/],
  [`${"-(".repeat(250)}B2${")".repeat(250)}`, /nested more than 200 deep/],
  ["SUM(B2", /cannot be read/],
])("=%.30s is refused at its cell", (formula, reason) => {
  const refusal = refusalOf(sheetWith(formula, { Loop: "=Loop+1", Near: "=Plan!C2" }));
  expect(refusal).toMatchObject({ fault: "beyond", problems: [{ address: { sheet: "Plan", top: 2, left: 6 } }] });
  expect(refusal.message).toMatch(/^The formula in Plan!G3 /);
  expect(refusal.message).toMatch(reason);
});

test.each([
  ["B2*Gone", /G3 uses the name "Gone", which is not defined/],
  ["B2*Deleted", /name "Deleted" were deleted/],
  ["B2+Plan!#REF!", /G3 gives #REF!/],
  ["B2+plan!#ref!", /G3 gives #REF!/],
  ["B2*A2", /G3 gives #VALUE!/],
  ["SUMPRODUCT(B2:B4,C2:C3)", /G3 gives #VALUE!/],
  ["B2+C1:D1", /range Plan!C1:D1 where one cell is expected/],
  ["C2*3", /objective, Plan!G3, does not follow the changing cells/],
])("=%s is broken", (formula, reason) => {
  const refusal = refusalOf(sheetWith(formula, { Deleted: "=Plan!#REF!" }));
  expect([refusal.fault, refusal.message]).toEqual(["broken", expect.stringMatching(reason)]);
});

test("an error is traced to the cell where it began", () => {
  const sheet = sheetWith("SUMPRODUCT(B2:B4,C2:C4)");
  sheet.cells[3][2] = { error: "#N/A" };
  expect(refusalOf(sheet).message).toMatch(/^Plan!C4 gives #N\/A/);
});

test("SUBTOTAL is refused over a hidden row", () => {
  expect(refusalOf({ ...sheetWith("SUBTOTAL(9,B2:B4)"), hiddenRows: [2] }).message).toMatch(/row 3, which is hidden/);
});

test("a formula that does not follow the changing cells counts at its value, even in a circle", () => {
  const sheet = sheetWith("B2*C2");
  sheet.formulas[1][2] = "=MYSTERY(D2)";
  sheet.formulas[1][3] = "=C2*5";
  expect(termsOf(sheet)).toEqual([2, 0, 0, 0]);
});

test("a cell that reaches the changing cells only by a computed reference follows them", () => {
  for (const formula of [
    "OFFSET(A1,2,1)",
    'INDIRECT("B3")',
    "SUM(A3:INDEX(F3:F4,1))-23.14",
    'SUMIF(A1:A4,"Waco",B1)',
  ]) {
    const sheet = sheetWith("B2+H1");
    sheet.cells[0][7] = 2;
    sheet.formulas[0][7] = formula;
    expect([formula, ...termsOf(sheet).slice(0, 3)]).toEqual([formula, 1, 1, 0]);
  }
});

test("our reading must give the value that the workbook shows", () => {
  const sheet = sheetWith("SUMPRODUCT(B2:B4,C2:C4)");
  sheet.cells[2][6] = 28.28;
  expect(compile(sheet).notes).toEqual([]);
  sheet.cells[2][6] = 28.29;
  expect(refusalOf(sheet).message).toMatch(/^Plan!G3 shows 28.29, but its formula works out to 28.28/);
});

test("blank changing cells are read as they will be once they are filled", () => {
  const sheet = sheetWith("AVERAGE(B2:B4)*3");
  for (const row of [1, 2, 3]) sheet.cells[row][1] = null;
  sheet.cells[2][6] = { error: "#DIV/0!" };
  expect(termsOf(sheet)).toEqual([1, 1, 1, 0]);
  expect(compile(sheet).notes).toHaveLength(1);
});

describe("a chain of 20,000 formulas", () => {
  const chain = (first) => {
    const sheet = sheetWith("H20000");
    for (let row = 0; row < 20_000; row++) {
      (sheet.cells[row] ??= [])[7] = UNCALCULATED;
      (sheet.formulas[row] ??= [])[7] = row === 0 ? first : `=H${row}+$B$3`;
    }
    return sheet;
  };
  test("is followed to its end", () => expect(termsOf(chain("=B2"))).toEqual([1, 19_999, 0, 0]));
  test("is refused if it closes", () => expect(refusalOf(chain("=H20000")).message).toMatch(/circular reference/));
});

test("a sum of 2,000 terms is not too deep", () => {
  expect(termsOf(sheetWith(Array(2000).fill("B2").join("+")))).toEqual([2000, 0, 0, 0]);
});

test("a formula that would take too long is refused", () => {
  expect(refusalOf(sheetWith("B2*SUMPRODUCT(ROW(A1:A10000)*COLUMN(A1:NTP1))")).message).toMatch(
    /past 100,000,000, which is the limit/,
  );
});
