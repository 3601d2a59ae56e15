import { steps } from "../../../src";
import { TiesByTournament } from "../../../src/engines/starting/tiesByTournament";
import { STARTING_METHODS, TIE_RULES } from "../../../src/model/methods";
import { runs } from "../../support/arbitraries";
import { attempt } from "../../support/checker";
import { seeded } from "../../support/random";
import { referenceSteps } from "../../support/reference";
import { TIED_COSTS, tiedTable } from "../../support/tiedTables";

const { seed, numRuns } = runs(30);

function drawCase(random, method) {
  const { int, pick, chance, shuffle } = random;
  const longCount = pick([1, 2, 2, 3, 3]);
  const problem = tiedTable(random, 8 * longCount ** 2 + int(15, 40), longCount, {
    costs: pick(Object.keys(TIED_COSTS)),
    least: pick([0, 1, 1]),
    most: pick([1, 3, 50]),
    wide: chance(0.5),
    surplus: pick([0, 0, 0, 9, -9]),
  });
  // A few large sites make the quantity rule matter long before a long line runs out.
  if (chance(0.3)) {
    const shorts = problem.supply.length > longCount ? problem.supply : problem.demand;
    for (let count = 0; count < 6; count++) shorts[int(0, shorts.length - 1)] *= int(5, 20);
  }
  const options = {
    method,
    goal: pick(["min", "min", "max"]),
    ties: chance(0.2) ? undefined : shuffle([...TIE_RULES]).slice(0, int(0, 5)),
    order: pick(["rows", "columns"]),
    sums: pick(["live", "original"]),
    cross: pick(["row", "column"]),
    seed: chance(0.5) ? int(0, 99) : undefined,
  };
  return { problem, options };
}

afterEach(() => jest.restoreAllMocks());

test.each(STARTING_METHODS.filter((method) => method !== "nwc"))(
  "%s equals the plain reference on narrow tables full of ties",
  (method) => {
    const random = seeded(seed + STARTING_METHODS.indexOf(method));
    const tournamentSteps = jest.spyOn(TiesByTournament.prototype, "findBestScores");
    for (let run = 0; run < numRuns; run++) {
      const { problem, options } = drawCase(random, method);
      if (attempt(problem).code) continue;
      const { allocations, rows } = steps(problem, options);
      const found = allocations.map(({ row, column, quantity, decider }) => [row, column - rows, quantity, decider]);
      expect({ run, options, found }).toEqual({ run, options, found: referenceSteps(problem, options) });
    }
    // Tables too small for the tournaments would prove nothing about them.
    expect(tournamentSteps.mock.calls.length).toBeGreaterThan(3 * numRuns);
  },
);
