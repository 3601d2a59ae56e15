import { solveProgramme } from "../../src/engines/programme/solveProgramme";
import { RowsBuilder } from "../../src/model/programme";
import { seeded } from "../support/random";
import { highsForTests, runSheets } from "../support/runSolver";
import { SOLVER_SHEET } from "../support/sheets";

test("shipments that may be negative are unbounded, though HiGHS's presolve calls them infeasible", async () => {
  const { words } = await runSheets(SOLVER_SHEET);
  const off = [words.model.constraints.findIndex(({ relation }) => relation === "nonnegative")];
  await expect(runSheets(SOLVER_SHEET, { off })).rejects.toMatchObject({ code: "unbounded" });
});

test("a table of free shipments has a conflict only where demand exceeds supply", async () => {
  const highs = await highsForTests();
  for (let seed = 0; seed < 200; seed++) {
    const { int, list, chance } = seeded(seed);
    const supply = list(int(2, 4), () => int(10, 40));
    const demand = list(int(2, 4), () => int(5, 30));
    const laneAt = (source, destination) => source * demand.length + destination;
    const builder = new RowsBuilder();
    const addSum = (lanes, lower, upper) => builder.add(lanes, Array(lanes.length).fill(1), lower, upper);
    for (const [source, most] of supply.entries())
      addSum(
        list(demand.length, (to) => laneAt(source, to)),
        -Infinity,
        most,
      );
    for (const [to, least] of demand.entries())
      addSum(
        list(supply.length, (source) => laneAt(source, to)),
        least,
        Infinity,
      );
    const cost = Float64Array.from(list(supply.length * demand.length, () => int(1, 9)));
    // Goods can then go round the first four lanes at a gain.
    cost[laneAt(0, 0)] = 20;
    const groups = [{ ...builder.finish(), integer: chance(0.3) }];

    const { kind } = solveProgramme(highs, { goal: "min", cost, offset: 0, groups });
    const isShort = demand.reduce((a, b) => a + b) > supply.reduce((a, b) => a + b);
    expect({ seed, kind }).toEqual({ seed, kind: isShort ? "conflict" : "unbounded" });
  }
});

test("a small coefficient is still a limit", async () => {
  const builder = new RowsBuilder();
  builder.add([0, 1], [1e-8, 1], -Infinity, 5);
  builder.add([1], [1], 0, Infinity);
  const groups = [{ ...builder.finish(), integer: true }];
  const answer = solveProgramme(await highsForTests(), { goal: "max", cost: Float64Array.of(1, 0), offset: 0, groups });
  expect(answer).toMatchObject({ kind: "plan", total: 5e8 });
});
