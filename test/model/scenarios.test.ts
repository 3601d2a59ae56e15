import { solve } from "../../src";
import { findPlan } from "../../src/app/solve";
import { solveModel } from "../../src/engines/network/solve";
import { gridModel } from "../../src/library/gridModel";
import { networkModel } from "../../src/library/networkModel";
import { applyScenario } from "../../src/model/scenarios/applyScenario";
import { compareScenarios } from "../../src/model/scenarios/comparison";
import { inPlace } from "../../src/worker/node";
import { seeded } from "../support/random";

const compare = async (model, ...edits) => {
  const optimise = (changed, partial) => findPlan(changed, { partial }, inPlace());
  return (await compareScenarios(model, {}, [{ name: "Trial", edits }], optimise)).scenarios[0];
};

test("a scenario gives the optimum of the table with those cells typed over, and leaves the model alone", () => {
  const { int, list } = seeded(13);
  for (let run = 0; run < 300; run++) {
    const problem = {
      costs: list(3, () => list(4, () => int(1, 50))),
      supply: list(3, () => 10 * int(1, 9)),
      demand: list(4, () => 10 * int(1, 6)),
    };
    const typed = structuredClone(problem);
    const some = (count) => list(count, (index) => index).filter(() => int(0, 2) === 0);
    const edits = list(int(1, 3), () => {
      const rows = some(3);
      const columns = some(4);
      const step = { by: 10 * int(-4, 4), unit: int(0, 1) ? "percent" : "amount" };
      const change = (values, chosen) =>
        values.map((value, index) => {
          if (chosen.length > 0 && !chosen.includes(index)) return value;
          return Math.max(0, step.unit === "percent" ? (value * (100 + step.by)) / 100 : value + step.by);
        });
      const from = rows.map((row) => `source ${row + 1}`);
      const to = columns.map((column) => `Destination ${column + 1}`);
      const kind = ["supply", "demand", "rate"][int(0, 2)];
      if (kind === "supply") typed.supply = change(typed.supply, rows);
      if (kind === "demand") typed.demand = change(typed.demand, columns);
      if (kind === "rate")
        typed.costs = typed.costs.map((row, at) =>
          rows.length === 0 || rows.includes(at) ? change(row, columns) : row,
        );
      return kind === "rate" ? { kind, from, to, ...step } : { kind, sites: kind === "supply" ? from : to, ...step };
    });
    const model = gridModel(problem);
    const { totalCost } = solveModel(applyScenario(model, { edits }, {}), {});
    expect(totalCost).toBeCloseTo(solve(typed).totalCost, 6);
    expect(model).toEqual(gridModel(problem));
  }
});

const NETWORK = {
  lanes: [
    { from: "Reno", to: "Hub", cost: 1, minimum: 2 },
    { from: "Hub", to: "Erie", cost: 1 },
    { from: "Hub", to: "Gary", cost: 1 },
    { from: "Reno", to: "Erie", cost: 5 },
  ],
  supply: [
    { name: "Reno", quantity: 30 },
    { name: "Hub", quantity: 0, throughput: 15 },
  ],
  demand: [
    { name: "Erie", quantity: 20 },
    { name: "Gary", quantity: 5 },
  ],
};

test("closing a hub ships what is left to ship, and says why not all", async () => {
  const { figures, problem } = await compare(networkModel(NETWORK), { kind: "close", sites: ["Hub"] });
  expect(figures).toMatchObject({ totalCost: 100, difference: 20, unmetDemand: 5, open: [0] });
  expect(problem).toMatch(/^This ships only what can be shipped\. .*Gary/);
});

test("the reason is whole, and has no advice, even where a name holds a full stop", async () => {
  const renamed = JSON.parse(JSON.stringify(NETWORK).replaceAll("Gary", "St. Louis"));
  expect((await compare(networkModel(renamed), { kind: "close", sites: ["Hub"] })).problem).toBe(
    "This ships only what can be shipped. St. Louis needs 5, but the lanes that reach it can bring nothing.",
  );
});

test("a hub's limit and a dropped lane change the lanes that are listed", async () => {
  const more = { kind: "throughput", sites: [], by: 100, unit: "percent" };
  expect((await compare(networkModel(NETWORK), more)).figures.totalCost).toBe(50);
  const { figures } = await compare(networkModel(NETWORK), { kind: "drop", from: ["Hub"], to: ["Erie"] });
  expect(figures.changes.map(({ before, after, saving }) => [before, after, saving])).toEqual([
    [15, 5, 10],
    [10, 0, 10],
    [10, 20, -50],
  ]);
});

test("a depot pays its fixed cost when it is opened, and none when it is closed", async () => {
  const supply = [
    { name: "Reno", quantity: 10, fixedCost: 20, status: "open" },
    { name: "Waco", quantity: 10, fixedCost: 50, status: "closed" },
  ];
  const model = gridModel({ costs: [[3], [1]], supply, demand: [10] });
  const open = { kind: "open", sites: ["Waco"] };
  expect((await compare(model, open)).figures).toMatchObject({ totalCost: 80, open: [0, 1] });
  expect((await compare(model, open, { kind: "close", sites: ["Reno"] })).figures).toMatchObject({
    totalCost: 60,
    open: [1],
  });
});

test.each([
  [{ kind: "close", sites: ["Yuma"] }, 'The model has no source or hub named "Yuma". Edit the scenario.'],
  [
    { kind: "drop", from: ["Reno"], to: ["Gary"] },
    '"Drop Reno → Gary" matches no lane of the model. Edit the scenario.',
  ],
])("an edit that no longer fits the model gives no total: %j", async (edit, problem) => {
  expect(await compare(networkModel(NETWORK), edit)).toEqual({ scenario: expect.anything(), problem });
});
