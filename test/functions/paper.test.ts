import { openAddin } from "../host/openAddin";
import { EXAMPLES, TOTALS } from "../support/paper";

let addin;
beforeAll(async () => (addin = await openAddin()));
afterAll(() => addin.close());

async function run(name, example, options) {
  const { costs, supply, demand } = EXAMPLES[example - 1];
  return (
    await addin.host.call(
      name,
      costs,
      supply.map((quantity) => [quantity]),
      [demand],
      options,
    )
  ).value;
}

test.each(Object.entries(TOTALS))("the built add-in gives the ten totals of %s", async (method, totals) => {
  const plans = await Promise.all(
    EXAMPLES.map((_, index) => run(method === "optimal" ? "SOLVE" : method.toUpperCase(), index + 1)),
  );
  expect(plans.map((plan) => plan.at(-1).slice(0, 2))).toEqual(totals.map((total) => ["Total cost", total]));
});

test.each([
  [
    "Table 2",
    "AVAM",
    2,
    [
      [0, 0, 50, 0],
      [15, 0, 0, 60],
      [5, 20, 0, 0],
      ["Total cost", 1085, "", ""],
    ],
  ],
  [
    "Table 3",
    "RAVAM",
    2,
    [
      [0, 0, 50, 0],
      [20, 20, 0, 35],
      [0, 0, 0, 25],
      ["Total cost", 1060, "", ""],
    ],
  ],
  [
    "Table 6",
    "RAVAM",
    5,
    [
      [2, 0, 0, 3],
      [0, 0, 2, 4],
      [2, 0, 0, 0],
      [0, 6, 0, 0],
      ["Total cost", 83, "", ""],
    ],
  ],
])("it gives the plan of the paper's %s, with its allocation of zero", async (_, name, example, plan) => {
  expect(await run(name, example)).toEqual(plan);
  const zeros = (await run("STEPS", example, name)).filter((row) => row[5] === 0);
  expect(zeros.map((row) => row[4])).toEqual(["Source 1 → Destination 2"]);
});
