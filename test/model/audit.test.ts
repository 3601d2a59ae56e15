import { check } from "../../src";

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
