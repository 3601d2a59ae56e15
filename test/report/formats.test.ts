// How written plans and reports look.
import { format } from "numfmt";
import { solveNow } from "../../src/app/atOnce";
import { solveModel } from "../../src/engines/network/solve";
import { analyse } from "../../src/engines/sensitivity/sensitivity";
import { gridModel } from "../../src/library/gridModel";
import { compareScenarios } from "../../src/model/scenarios/comparison";
import { isReport } from "../../src/reading/find/view/ownOutput";
import { formatFor, liveFormatFor } from "../../src/report/numberFormats";
import { savingOf } from "../../src/model/outcome";
import { planOutput } from "../../src/report/planOutput";
import { reportSections } from "../../src/report/report";
import { reportOutput } from "../../src/report/reportOutput";
import { scenarioSections } from "../../src/report/scenarioSections";
import { understood } from "../support/areas";
import { CUSTOMERS, LONG_NAMES, LONG_NAMES_PROBLEM, PLANTS } from "../support/longNames";
import { COSTS, plan, report, shown, solved } from "../support/writing";

const ACCOUNTING = '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)';
const rowsOf = (output) => shown(output).map((row) => row.filter((cell) => cell !== "" && cell !== null));

test.each([
  ["General", 42050, "42,050"],
  ["General", 42050.5, "42,050.50"],
  ["General", 0.00042, "0.00042"],
  ['"€"0', 42050, "€42,050"],
  ["[$€-407] #,##0.00", 42050, "€ 42,050.00"],
  ["#,##0.0000\\ [$zł-415]", 42050.12345, "42,050.12 zł"],
  ['0.00 "€/t"', 42050, "42,050.00 €"],
  ['0 "CHF per pallet"', -7, "-7 CHF"],
  [ACCOUNTING, 42050, "$42,050.00"],
  ['0 "km"', 42050, "42,050"],
  ["0%", 3, "3"],
  ["h:mm", 3, "3"],
  ["@", 3, "3"],
  [";;;", 3, "3"],
  ['0,"k"', 3, "3"],
  ['"unclosed', 3, "3"],
])("with costs as %s, a total of %d shows as %s", (costs, total, text) =>
  expect(format(formatFor("money", [total], { costs }), total)).toBe(text),
);

test.each([
  ["quantity", '#,##0" t"', [1200], "1,200 t"],
  ["quantity", '0" t"', [12.5, 3], "12.5 t"],
  ["quantity", "0", [1 / 3], "0.33"],
  ["price", "0.00", [0.0004, 2], "0.0004"],
  ["price", '"$"0;;', [-4], "-$4"],
  ["price", ACCOUNTING, [2], " $2.00 "],
])("a %s keeps the format %s unless that would misstate %j", (kind, given, numbers, text) =>
  expect(format(formatFor(kind, numbers, { costs: given, quantities: given }), numbers[0])).toBe(text),
);

test("a live formula over plain inputs gets no format that could hide a later fraction", () =>
  expect(format(liveFormatFor("quantity", [12], {}), 12.5)).toBe("12.5"));

test("a list has the formats of its inputs, as values and under its formulas", () => {
  const formats = { costs: '0.00 "€/t"', quantities: '0 "t"' };
  const values = plan({ list: true, formats });
  expect(rowsOf(values)).toEqual([
    ["Optimal plan"],
    ["Total cost", "480.00 €"],
    ["From", "To", "Quantity", "Unit cost", "Cost"],
    ["Reno", "Gary", "80 t", "1.00 €/t", "80.00 €"],
    ["Waco", "Erie", "80 t", "5.00 €/t", "400.00 €"],
  ]);
  const live = plan({ list: true, live: true, formats });
  expect(live.cells.flat().flatMap((cell) => cell?.formula?.split("(")[0] ?? [])).toEqual([
    "=TP.COST",
    "=TP.SHIPMENTS",
  ]);
  expect(shown({ ...live, cells: values.cells })).toEqual(shown(values));
  expect(live.widths).toEqual(values.widths);
});

test("a corner that speaks of costs does not stand over the quantities", () => {
  const withCorner = (caption, live) => plan({ costs: COSTS.with(0, [caption, "Erie", "Gary"]), live });
  expect(withCorner("Cost per pallet").cells[1][0]).toBe("");
  expect(withCorner("Plant").cells[1][0]).toBe("Plant");
  expect(format(withCorner("Cost per pallet", true).formats.at(-1).format, "Cost per pallet")).toBe("");
});

test("1e+30 reads as no limit, in a plan and in a report", () => {
  expect(rowsOf(plan({ supply: 1e30 })).at(-1)).toEqual(["Unused supply", "no limit"]);
  const { model, outcome } = solved(1e30);
  const rows = rowsOf(reportOutput("T", reportSections(outcome, analyse(model, {}))));
  expect(rows).toContainEqual(["Reno", "no limit", "80", "no limit", "0"]);
  expect(rows).toContainEqual(["Reno", "Erie", "0", "4", "9", "no limit", "4"]);
  expect(rows.flat().filter((cell) => /e\+\d|000,000/i.test(cell))).toEqual([]);
});

/** The optimum of 480, where the sheet holds another plan. */
function beside(totalCost, options, breaches = []) {
  return { ...solved().outcome, options, today: { totalCost, breaches, saving: savingOf(totalCost, 480, options) } };
}

test.each([
  [{}, 600, ["Saving", "$120"], ["Saving %", "20"]],
  [{}, 400, ["Extra cost", "$80"], ["Extra cost %", "20"]],
  [{ goal: "max" }, 400, ["Gain", "$80"], ["Gain %", "20"]],
])("a report opens with its name, date, ranges, total and saving (%j, %d)", (options, today, ...saving) => {
  const head = { formats: { costs: "$0" }, ranges: ["Costs Data!A1:C3"], date: new Date(2026, 0, 31) };
  const output = reportOutput("Week 51", reportSections(beside(today, options), "None."), head);
  expect(rowsOf(output).slice(0, 8)).toEqual([
    ["Week 51"],
    ["31 January 2026 · Costs Data!A1:C3"],
    ["Summary"],
    ["Method", "Proven optimal"],
    [expect.stringMatching(/^Total/), "$480"],
    ["Plan in the sheet", `$${today}`],
    ...saving,
  ]);
});

test("a report says so if the sheet's plan is cheaper only by breaking limits", () => {
  const [{ rows }] = reportSections(beside(400, {}, ["a", "b"]), "None.");
  expect(rows.slice(2, 5)).toEqual([
    ["Plan in the sheet", 400],
    ["Limits that it breaks", 2],
    ["Extra cost", 80],
  ]);
});

test("a list of values says how much demand is unmet", () =>
  expect(rowsOf(plan({ supply: 50, list: true }))[1]).toEqual(["Total cost", "240", "Unmet demand", "60"]));

test("the search for a model passes a report by", () => expect(isReport(report())).toBe(true));

test("a sheet of scenarios marks one that goes short, and the search passes it by", async () => {
  const model = gridModel({ costs: [[1], [2]], supply: [5, 5], demand: [8] });
  const scenarios = [{ name: "Shut", edits: [{ kind: "close", sites: ["Source 2"] }] }];
  const comparison = await compareScenarios(model, {}, scenarios, async (changed) => solveModel(changed, {}));
  const { cells } = reportOutput("Week 1", scenarioSections(model, comparison, {}));
  expect(cells).toContainEqual(["Shut (goes short)", 5, -6, 1, 3, 1]);
  expect(isReport({ cells })).toBe(true);
});

describe("with 12 plants and 80 customers", () => {
  const costs = LONG_NAMES.cells.slice(0, 13);
  const { supply, demand } = LONG_NAMES_PROBLEM;
  const { model, layout } = understood({ costs, supply: [supply], demand: [demand] });

  test("a grid's long headings wrap in even columns, and its labels fit on a line", () => {
    const { widths, heights } = planOutput(solveNow(model, {}), layout, null);
    expect(widths[0]).toBeGreaterThan(5 * Math.max(...PLANTS.map(({ name }) => name.length)));
    expect(new Set(widths.slice(2)).size).toBe(1);
    expect(widths[2]).toBeLessThan(120);
    expect(heights.find(({ row }) => row === 1).points).toBeGreaterThan(45);
  });

  test("the chart of one plant's many customers has 12 bars, which add up to the total", () => {
    const one = understood({ costs: costs.slice(0, 2), supply: [[1e6]], demand: [demand] }).model;
    const best = solveNow(one, {});
    const { rows } = reportSections(best, "None.").find(({ charted }) => charted);
    expect(rows).toHaveLength(13);
    expect(rows.at(-1)[0]).toBe(`${CUSTOMERS.length - 11} other sites`);
    expect(rows.slice(1).reduce((sum, [, cost]) => sum + cost, 0)).toBeCloseTo(best.total, 6);
  });
});
