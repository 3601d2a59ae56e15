import { check } from "../../../src";
import { auditPlan } from "../../../src/engines/audit";
import { networkModel } from "../../../src/library/networkModel";

const CUT_OFF = { costs: [[3, 4, null]], supply: [60], demand: [25, 20, 10] };

test.each([
  [[0, 0, 0], [expect.stringMatching(/^The plan ships 0 of the demand, but 45 more could ship\./)]],
  [[25, 15, 0], [expect.stringMatching(/^The plan ships 40 of the demand, but 5 more could ship\./)]],
  [[25, 19.9999964, 0], []],
])("with partial, the plan %j must still ship all that can get through", (row, breaches) =>
  expect(check(CUT_OFF, [row], { partial: true }).breaches).toEqual(breaches),
);

test("the same holds for the supply in a shortage", () => {
  expect(check({ ...CUT_OFF, supply: [30] }, [[25, 0, 0]], { partial: true }).breaches).toEqual([
    expect.stringMatching(/^The plan ships 25 of the supply, but 5 more could ship\./),
  ]);
});

test.each([3, 7, 11, 300])("a supply of 1 in %i equal parts passes, at its exact cost", (parts) => {
  const each = (value) => new Array(parts).fill(value);
  const spread = check({ costs: [each(3000)], supply: [1], demand: each(1 / parts) }, [each(1 / parts)]);
  const gathered = check({ costs: each([3000]), supply: each(1), demand: [1] }, each([1 / parts]));
  expect(spread).toEqual({ breaches: [], totalCost: 3000, optimalCost: 3000, saving: 0 });
  expect(gathered).toEqual(spread);
});

test("a third at 3000 costs 1000", () => {
  expect(check({ costs: [[3000]], supply: [1], demand: [1 / 3] }, [[1 / 3]]).totalCost).toBe(1000);
});

test("Solver's noise is no part of the cost", () => {
  const problem = { costs: [[1000, 3000]], supply: [100], demand: [12.5, 10 / 3] };
  expect(check(problem, [[12.5000036, 3.3333341]])).toMatchObject({ breaches: [], totalCost: 22500 });
});

test("with the option whole, a fraction is a breach even where the figures need no search", () => {
  const problem = { costs: [[1], [1]], supply: [5, 5], demand: [3] };
  expect(check(problem, [[1.5], [1.5]], { whole: true }).breaches).toEqual([
    "Source 1 → Destination 1 carries 1.5, which is not whole.",
    "Source 2 → Destination 1 carries 1.5, which is not whole.",
  ]);
});

describe("the order of the breaches", () => {
  const lanes = [
    { from: "Reno", to: "Hub", cost: 1, minimum: 2 },
    { from: "Hub", to: "Erie", cost: 2, capacity: 3 },
    { from: "Waco", to: "Erie", cost: 3 },
  ];
  const breachesWith = (fixedCost) => {
    const supply = ["Reno", "Waco"].map((name) => ({ name, quantity: 9, fixedCost }));
    const model = networkModel({ lanes, supply, demand: [{ name: "Erie", quantity: 6 }] });
    return auditPlan(model, {}, Float64Array.of(0, 5, -1)).breaches;
  };

  test("in a network, it is lane by lane and then site by site", () =>
    expect(breachesWith(undefined)).toEqual([
      "Reno → Hub carries 0, which is 2 short of its minimum of 2.",
      "Hub → Erie carries 5, which is 2 over its capacity of 3.",
      "Waco → Erie carries -1, which is 1 short of its minimum of 0.",
      "Waco ships -1, which is 1 short of its minimum of 0.",
      "Erie receives 4, which is 2 short of its demand of 6.",
      "Hub sends out 5 more than it receives.",
    ]));

  test("in a model that needs a search, it is rule by rule", () =>
    expect(breachesWith(10)).toEqual([
      "Waco → Erie carries -1, which is below 0.",
      "Hub → Erie carries 5, which is 2 over its capacity of 3.",
      "Reno → Hub carries 0, which is 2 short of its minimum of 2.",
      "Waco ships -1, which is 1 short of its minimum of 0.",
      "Erie receives 4, which is 2 short of its demand of 6.",
      "Waco sends out 1 less than it receives.",
      "Hub sends out 5 more than it receives.",
    ]));
});
