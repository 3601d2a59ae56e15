import { solve } from "../../src";
import { solveModel } from "../../src/engines/network/solve";
import { asNetwork } from "../../src/engines/programme/asNetwork";
import { isFeasible } from "../../src/engines/programme/conflict";
import { withEvenTotals } from "../../src/engines/programme/evenTotals";
import { flatten } from "../../src/engines/programme/flat";
import { findGraph, reversed } from "../../src/engines/programme/graph";
import { solveProgramme } from "../../src/engines/programme/solveProgramme";
import { findBreach, verifyValues } from "../../src/model/check/rows";
import { RowsBuilder, withOnly } from "../../src/model/programme";
import { runs } from "../support/arbitraries";
import { seeded } from "../support/random";
import { highsForTests } from "../support/runSolver";

let highs;
beforeAll(async () => (highs = await highsForTests()));

/** Each row is [terms by variable, lower, upper]. */
function group(rows, integer = false) {
  const builder = new RowsBuilder();
  for (const [terms, lower, upper] of rows)
    builder.add(Object.keys(terms).map(Number), Object.values(terms), lower, upper);
  return { ...builder.finish(), integer };
}
const programme = (cost, groups, goal = "min") => ({ goal, cost: Float64Array.from(cost), offset: 0, groups });
const sumOf = (variables, factor = 1) => Object.fromEntries(variables.map((variable) => [variable, factor]));
const bounds = (variables, lower, upper) => variables.map((variable) => [{ [variable]: 1 }, lower, upper]);

function eachSeed(count, work) {
  const { seed, numRuns } = runs(count);
  for (let run = 0; run < numRuns; run++) work(seeded(seed + run), run);
  return numRuns;
}

/** Balances in every way that people write them: either sign, scaled, twice over, with limits on lanes and hubs. */
function randomNetwork({ int, chance, pick, list, shuffle }) {
  const layers = [int(1, 3), pick([0, 0, 2]), int(2, 4)];
  const sites = layers.flatMap((count, layer) => list(count, () => layer));
  const pairs = sites.flatMap((from, a) => sites.flatMap((to, b) => (from < to && chance(0.92) ? [[a, b]] : [])));
  const lanes = shuffle([...pairs, ...pairs.filter(() => chance(0.03))]);
  const all = [...lanes.keys()];
  const styles = list(3, (layer) =>
    pick(
      [
        ["atmost", "atmost", "exactly", "between"],
        ["exactly", "exactly", "atleast"],
        ["atleast", "exactly", "atmost", "between"],
      ][layer],
    ),
  );
  const step = pick([1, 1, 0.5]);
  const rows = sites.flatMap((layer, site) => {
    const leaving = all.filter((lane) => lanes[lane][0] === site);
    const arriving = all.filter((lane) => lanes[lane][1] === site);
    const scale = pick([1, 1, -1, 2]);
    const terms =
      layer === 1 ? { ...sumOf(arriving, scale), ...sumOf(leaving, -scale) } : sumOf([...leaving, ...arriving], scale);
    const figure = step * [int(5, 40), 0, int(0, 12)][layer];
    const within = (least, most) => [terms, ...[least * scale, most * scale].sort((a, b) => a - b)];
    const own = {
      atmost: [within(-Infinity, figure)],
      atleast: [within(figure, Infinity)],
      exactly: [within(figure, figure)],
      between: [within(-Infinity, figure + 3), within(Math.floor(figure / 4), Infinity)],
    }[chance(0.05) ? "exactly" : styles[layer]];
    return layer === 1 && chance(0.5) ? [...own, [sumOf(pick([leaving, arriving])), -Infinity, int(0, 15)]] : own;
  });
  const limits = all.flatMap((lane) =>
    chance(0.15) ? bounds([lane], pick([0, 0, 1]), pick([0, 4, 100]) + Number(chance(0.7))) : [],
  );
  const groups = [group(shuffle(rows)), group(limits), group(bounds(all, 0, Infinity), chance(0.3))];
  const least = pick([0, 0, -3]);
  return programme(
    all.map(() => int(least, 9)),
    groups,
    pick(["min", "min", "max"]),
  );
}

test("a programme that is taken for a network, either way round, has HiGHS's answer", () => {
  const seen = { optimal: 0, infeasible: 0, unbounded: 0, hubs: 0 };
  const count = eachSeed(700, (random, run) => {
    const given = randomNetwork(random);
    const flat = flatten(given);
    const found = flat && findGraph(flat);
    const graph = found && (random.chance(0.5) ? reversed(found, new Set(found.sites.map(({ part }) => part))) : found);
    const form = graph && asNetwork(flat, graph, given.goal, graph.sites.map(String), [...graph.sites.keys()]);
    if (!form) return;
    const truth = solveProgramme(highs, given);
    if (truth.kind !== "plan") {
      const code = truth.kind === "conflict" ? "infeasible" : "unbounded";
      expect(() => solveModel(form.model, form.options)).toThrow(expect.objectContaining({ code }));
      return void seen[code]++;
    }
    const plan = solveModel(form.model, form.options);
    const total = verifyValues(given, form.valuesOf(plan), plan.totalCost + form.offset);
    expect([run, total]).toEqual([run, expect.closeTo(truth.total, 6)]);
    seen.optimal++;
    seen.hubs += form.model.hubs.length;
  });
  expect(seen.optimal).toBeGreaterThan(count / 6);
  expect(Math.min(seen.infeasible, seen.hubs)).toBeGreaterThan(count / 100);
});

test("a conflict cannot be met, and can be once any one of its rows is left out", () => {
  let conflicts = 0;
  const count = eachSeed(150, (random, run) => {
    const given = randomNetwork(random);
    const answer = solveProgramme(highs, given);
    if (answer.kind !== "conflict") return;
    conflicts++;
    const holds = (rows) => isFeasible(highs, withOnly(given, rows), Infinity);
    expect([run, answer.isMinimal, holds(answer.rows)]).toEqual([run, true, false]);
    expect(answer.rows.filter((_, index) => !holds(answer.rows.toSpliced(index, 1)))).toEqual([]);
  });
  expect(conflicts).toBeGreaterThan(count / 10);
});

test("whole numbers can be part of a conflict", () => {
  const given = programme(
    [1, 1],
    [group([[{ 0: 2, 1: 4 }, 7, 7]]), group(bounds([0, 1], 0, 9)), group(bounds([0, 1], -Infinity, Infinity), true)],
  );
  expect(solveProgramme(highs, given).rows).toEqual([
    { group: 0, row: 0 },
    { group: 2, row: 0 },
    { group: 2, row: 1 },
  ]);
});

test("no M is big enough to buy a plan with a flag that is nearly 0", () => {
  eachSeed(120, ({ int, list, pick, chance }, run) => {
    const depots = int(2, 4);
    const demand = list(int(2, 4), () => pick([int(1, 9), int(1, 9), int(100, 90_000)]));
    const costs = list(depots, () => demand.map(() => int(0, 30)));
    const fixed = list(depots, () => int(1, 9) * 10 ** int(1, 5));
    const M = pick([1e6, 1e8, 1e10, 1e12, 9.99e14]);
    const lanesOf = (depot) => demand.map((_, store) => depot * demand.length + store);
    const flags = list(depots, (depot) => depots * demand.length + depot);
    const meansClosed = chance(0.3);
    const link = (lanes, flag) => [{ ...sumOf(lanes), [flag]: meansClosed ? M : -M }, -Infinity, meansClosed ? M : 0];
    const byLane = chance(0.5);
    const most = chance(0.5) ? Infinity : 0;
    const given = programme(
      [...costs.flat(), ...fixed.map((cost) => (meansClosed ? -cost : cost))],
      [
        group(demand.map((need, store) => [sumOf(list(depots, (depot) => lanesOf(depot)[store])), need, need + most])),
        group(
          flags.flatMap((flag, depot) =>
            byLane ? lanesOf(depot).map((lane) => link([lane], flag)) : [link(lanesOf(depot), flag)],
          ),
        ),
        group(bounds(list(depots, lanesOf).flat(), 0, Infinity)),
        group(bounds(flags, 0, 1), true),
      ],
    );
    const totals = list(2 ** depots - 1, (choice) => {
      const open = list(depots, (depot) => depot).filter((depot) => ((choice + 1) >> depot) & 1);
      const carriage = demand.map((need, store) => need * Math.min(...open.map((depot) => costs[depot][store])));
      return [...carriage, ...open.map((depot) => fixed[depot])].reduce((a, b) => a + b);
    });
    const truth = Math.min(...totals) - (meansClosed ? fixed.reduce((a, b) => a + b) : 0);
    const { status, total, values } = solveProgramme(highs, given);
    expect([run, status, total]).toEqual([run, "optimal", expect.closeTo(truth, 5)]);
    const closed = flags.flatMap((flag, depot) => (values[flag] === Number(meansClosed) ? lanesOf(depot) : []));
    expect([run, closed.filter((lane) => values[lane] !== 0)]).toEqual([run, []]);
  });
});

test.each([1e-9, 1, 1e9])("costs and factors of the size %d give the same plan", (size) => {
  const rows = group([
    [{ 0: size, 1: 2 * size }, 7 * size, Infinity],
    [{ 0: 3 * size, 1: size }, 6 * size, Infinity],
  ]);
  expect([
    ...solveProgramme(highs, programme([2 * size, 3 * size], [rows, group(bounds([0, 1], 0, 9))])).values,
  ]).toEqual([1, 3]);
});

test.each([1e9, 1e15, 1e30])("a cost of %d forbids a lane, and leaves the rest exact", (vast) => {
  const rows = group([
    [{ 0: 1, 1: 2, 2: 1 }, 7, Infinity],
    [{ 0: 3, 1: 1, 2: 1 }, 6, Infinity],
  ]);
  expect(solveProgramme(highs, programme([2, 3, vast], [rows, group(bounds([0, 1, 2], 0, Infinity))]))).toMatchObject({
    total: 11,
  });
});

test("an objective without end names the variable that runs off", () => {
  const given = programme(
    [1, 2],
    [
      group([[{ 0: 1, 1: -3 }, -Infinity, 4]]),
      group(
        [
          [{ 0: 1 }, 0, 5],
          [{ 1: 1 }, 0, Infinity],
        ],
        true,
      ),
    ],
    "max",
  );
  expect(solveProgramme(highs, given)).toEqual({ kind: "unbounded", variable: 1 });
});

test("with even totals, the plan is the one that tables with those totals get", () => {
  eachSeed(40, ({ int, list, pick }) => {
    const problem = {
      supply: list(3, () => int(1, 30)),
      demand: list(4, () => int(1, 20)),
      costs: list(3, () => list(4, () => int(1, 9))),
    };
    const exactly = (variables, figure, sign = pick([1, -1])) => [sumOf(variables, sign), sign * figure, sign * figure];
    const given = programme(problem.costs.flat(), [
      group(
        problem.supply.map((figure, row) =>
          exactly(
            list(4, (column) => 4 * row + column),
            figure,
          ),
        ),
      ),
      group(
        problem.demand.map((figure, column) =>
          exactly(
            list(3, (row) => 4 * row + column),
            figure,
          ),
        ),
      ),
      group(
        bounds(
          list(12, (lane) => lane),
          0,
          Infinity,
        ),
      ),
    ]);
    expect(solveProgramme(highs, withEvenTotals(given)?.programme ?? given).total).toBe(solve(problem).totalCost);
  });
});

test("the check catches a broken row, and a whole number that is not", () => {
  const given = programme([1, 1], [group([[{ 0: 1, 1: -1e9 }, -Infinity, 0]]), group(bounds([1], 0, 1), true)]);
  expect(() => verifyValues(given, [0.001, 0])).toThrow("row 1 of constraint 1");
  expect(() => verifyValues(given, [5, 1e-8])).toThrow("row 1 of constraint 2");
  expect(findBreach(given, [5, 1])).toBeNull();
});
