import { runs } from "../support/arbitraries";
import { dot, randomModel, STYLE_NAMES, toLpText, toSheets } from "../support/programmeSheets";
import { seeded } from "../support/random";
import { highsForTests, runSheets } from "../support/runSolver";

test("a model written as a sheet, in any style of formula, has the optimum of the model", async () => {
  const highs = await highsForTests();
  const { seed, numRuns } = runs(150);
  const seen = { styles: new Set(), integer: 0, linear: 0, infeasible: 0 };
  for (let run = 0; run < numRuns; run++) {
    const random = seeded(seed + run);
    const model = randomModel(random);
    const { sheets, tables, styles } = toSheets(model, random);
    const truth = highs.solve(toLpText(model), { mip_rel_gap: 0 });
    const ours = await runSheets(sheets, {}, tables);
    expect([run, !ours.conflict]).toEqual([run, truth.Status === "Optimal"]);
    for (const style of styles) seen.styles.add(style);
    if (ours.conflict) {
      seen.infeasible++;
      continue;
    }
    seen[model.kinds.every((kind) => kind === "real") ? "linear" : "integer"]++;
    expect([run, ours.status, ours.total]).toEqual([
      run,
      "optimal",
      expect.closeTo(truth.ObjectiveValue + model.offset, 3),
    ]);
    const places = ours.words.model.variables.on("My plan");
    const values = model.cost.map((_, column) => ours.values[places.at(0, column)]);
    expect(dot(model.cost, values) + model.offset).toBeCloseTo(ours.total, 6);
    expect(values.filter((value, index) => model.kinds[index] !== "real" && !Number.isInteger(value))).toEqual([]);
  }
  expect(seen.styles).toEqual(new Set(STYLE_NAMES));
  expect(Math.min(seen.integer, seen.linear, 10 * seen.infeasible)).toBeGreaterThan(numRuns / 5);
});
