// However a model is laid out, the search gives its plan, a doubt or a refusal, and never another plan in silence.
// RUNS=5 tries five times as many scenes. REPORT=1 prints a tally. SCENE=17 tries that seed alone, and prints it.
import { solveSheets } from "../../support/found";
import { describeScene, shareRight, tally } from "../../support/scenes/report";
import { LAYOUTS, sceneOf } from "../../support/scenes/scene";
import { verdictOf } from "../../support/scenes/verdict";

const { RUNS = "1", REPORT, SCENE } = process.env;
const COUNT = Math.ceil(22 * Number(RUNS)) * LAYOUTS.length;
const SEEDS = SCENE ? [Number(SCENE)] : Array.from({ length: COUNT }, (_, seed) => seed);

async function attempt(seed) {
  const scene = sceneOf(seed);
  try {
    const found = await solveSheets(scene.sheets);
    return { ...scene, found, verdict: verdictOf(scene.optimum, found) };
  } catch (error) {
    throw new Error(`Scene ${seed} crashed the search.`, { cause: error });
  }
}

describe("the search", () => {
  const results = [];
  beforeAll(
    async () => {
      for (const seed of SEEDS) results.push(await attempt(seed));
      if (REPORT) process.stdout.write(`${tally(results)}\n`);
      if (SCENE) process.stdout.write(`${describeScene(results[0])}\n`);
    },
    120_000 * Math.max(1, Number(RUNS)),
  );

  test.each(LAYOUTS.map(({ name }) => name))("gives no other plan without a doubt: %s", (name) => {
    const wrong = results.filter(({ layout, verdict }) => layout === name && verdict === "WRONG");
    expect(wrong.map(({ seed }) => seed)).toEqual([]);
  });

  test("is right, with no doubt, in nine scenes of ten", () => expect(shareRight(results)).toBeGreaterThanOrEqual(0.9));
});

test("a seed always gives the same scene", () => expect(sceneOf(5)).toEqual(sceneOf(5)));

test("the same total is not enough: the direction and what is left over count", () => {
  const plan = { totalCost: 8, shipments: [{ from: "A", to: "B", quantity: 4 }], unusedSupply: [3], unmetDemand: [0] };
  const verdict = (change) => verdictOf(plan, { ...plan, doubts: [], ...change });
  expect(verdict({ unusedSupply: [0, 3] })).toBe("right");
  expect(verdict({ shipments: [{ from: "B", to: "A", quantity: 4 }] })).toBe("WRONG");
  expect(verdict({ unusedSupply: [0], unmetDemand: [3] })).toBe("WRONG");
  expect(verdict({ totalCost: 9, doubts: ["Which grid?"] })).toBe("wrong, doubted");
});
