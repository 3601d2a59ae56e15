import { solveModel } from "../../src/engines/network/solve";
import { formatAddress, parseAddress, shifted, shortName } from "../../src/base/address";
import { findModels } from "../../src/reading/find/findModels";
import { outcomeOf } from "../../src/model/outcome";
import { ownGridOutput } from "../../src/report/ownGrid";
import { planFormula, planOutput } from "../../src/report/planOutput";
import { understood } from "../support/areas";
import { sheetFrom } from "../support/sheets";

const _ = null;
const SIDES = { supply: [[3], [7]], demand: [[4, 6]] };
const REFERENCES = { costs: "C", supply: "S", demand: "D" };

function solved(costs) {
  const { model, layout } = understood({ costs, ...SIDES });
  return { model, layout, solution: solveModel(model, {}) };
}

test("a bare table's plan gets labels, around its values or around its formula", () => {
  const { model, layout, solution } = solved([
    [1, 9],
    [2, 3],
  ]);
  const header = [
    ["Optimal plan", _, _],
    [_, "Destination 1", "Destination 2"],
  ];
  expect(planOutput(outcomeOf(model, {}, solution), layout, null).cells).toEqual([
    ...header,
    ["Source 1", 3, 0],
    ["Source 2", 1, 6],
    [_, "Total cost", 23],
  ]);
  const { cells, looks } = planOutput(outcomeOf(model, {}, solution), layout, REFERENCES);
  expect(cells).toEqual([
    ...header,
    ["Source 1", { formula: "=TP.SOLVE(C, S, D)" }, ""],
    ["Source 2", "", ""],
    [_, "", ""],
  ]);
  expect(formatAddress(looks.find(({ look }) => look === "used").rect)).toBe("B3:C4");
});

test.each([
  ["plan", {}, { method: "vam" }, "=TP.VAM(C, S, D)"],
  ["plan", {}, { goal: "min" }, '=TP.SOLVE(C, S, D, "min")'],
  ["plan", {}, { method: "ravam", goal: "max", ties: [], seed: 0 }, '=TP.RAVAM(C, S, D, "max, ties=none, seed=0")'],
  ["SHIPMENTS", {}, { method: "lcm" }, '=TP.SHIPMENTS(C, S, D, "lcm")'],
  ["plan", { minimum: "M" }, { method: "optimal", partial: false }, '=TP.SOLVE(C, S, D, "", , M)'],
])("the formula carries the options and limits (%#)", (name, more, options, formula) =>
  expect(planFormula(name, { ...REFERENCES, ...more }, options)).toBe(formula),
);

describe("the planner's own grid", () => {
  const { layout, solution } = solved([
    [_, "X", "Y"],
    ["A", 1, 9],
    ["B", 2, 3],
  ]);
  const fill = (above, beside) =>
    ownGridOutput(layout, solution, { height: beside.length, width: above.length, above, beside }).cells;

  test("is filled like the costs where its labels say nothing", () =>
    expect(fill(["W1", "W2"], [_, _])).toEqual([
      [3, 0],
      [1, 6],
    ]));
  test("is filled in its own order", () =>
    expect(fill(["y", "x"], ["B", "A"])).toEqual([
      [6, 1],
      [0, 3],
    ]));
  test("is filled in its own orientation", () =>
    expect(fill(["A", "B"], ["X", "Y"])).toEqual([
      [3, 1],
      [0, 6],
    ]));
  test("is refused if its size is wrong", () =>
    expect(() => fill(["X", "Y", "Total"], ["A", "B"])).toThrow(/2 rows and 3 columns, but the plan has 2 and 2/));
  test("is refused if its labels half agree", () =>
    expect(() => fill(["X", "Y"], ["B", "C"])).toThrow(/label "B" in another place/));
});

test.each([
  ["1:2", true, "B5:C7"],
  ["4:4", true, "B3:C6"],
  ["6:9", true, "B3:C5"],
  ["1:1", false, "B2:C4"],
  ["2:3", false, "B2:C3"],
  ["5:9", false, "B3:C4"],
  ["3:5", false, null],
])("B3:C5 follows rows %s (inserted: %s)", (rows, inserted, expected) => {
  const moved = shifted(parseAddress("B3:C5"), parseAddress(rows), "rows", inserted);
  expect(moved && formatAddress(moved)).toBe(expected);
});

test.each([
  ["optimal", {}],
  ["starting", { method: "rowmin" }],
  ["feasible", { design: { bound: 20 } }],
  ["feasible", { design: { bound: -Infinity } }],
])("a list of shipments that is %s is not found as a model of its own", (status, more) => {
  const { model, solution } = solved([
    [_, "C", "D"],
    ["A", 1, 9],
    ["B", 2, 3],
  ]);
  const { cells: written } = planOutput(outcomeOf(model, {}, { ...solution, status, ...more }), null, null);
  const { cells, ...sheet } = sheetFrom("Cost|C|D\nA|1|9\nB|2|3\n\nSite|Supply\nA|3\nB|7\n\nSite|Demand\nC|4\nD|6\n");
  const found = findModels([{ ...sheet, cells: [...cells, ...written] }]);
  expect(found.map(({ ranges, doubts }) => [shortName(ranges.costs), doubts])).toEqual([["A1:C3", []]]);
});
