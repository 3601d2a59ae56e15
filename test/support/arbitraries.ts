import fc from "fast-check";
import { STARTING_METHODS, TIE_RULES } from "../../src/model/methods";
import { OPTIONS } from "../../src/model/options";

export const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 2020),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});

const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const sometimes = (item, nil = undefined) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(nil) }, { weight: 1, arbitrary: item });
const total = (values) => values.reduce((a, b) => a + b, 0);

/** Whole-number tables that are often tie-heavy, degenerate, unbalanced, or short of lanes. */
export function grids(largest = 7, { missing = true, extraCosts = [] } = {}) {
  const size = fc.integer({ min: 1, max: largest });
  const shape = fc.tuple(
    size,
    size,
    fc.constantFrom(0, 1, 2, 4, 30, 1000),
    fc.constantFrom(1, 3, 50),
    fc.constantFrom(0, 0, missing ? 3 : 0),
    fc.constantFrom(0, 0, -3),
  );
  return shape.chain(([rows, columns, dearest, most, gaps, cheapest]) => {
    const cost = fc.oneof(
      { weight: 10, arbitrary: fc.noBias(fc.integer({ min: cheapest, max: dearest })) },
      { weight: gaps, arbitrary: fc.constant(null) },
      ...extraCosts.map((extra) => ({ weight: 2, arbitrary: fc.constant(extra) })),
    );
    const quantity = fc.nat(most);
    return fc
      .tuple(exactly(rows, exactly(columns, cost)), exactly(rows, quantity), exactly(columns, quantity), fc.boolean())
      .map(([costs, supply, demand, balance]) => {
        const gap = balance ? total(supply) - total(demand) : 0;
        return {
          costs,
          supply: supply.with(0, supply[0] + Math.max(0, -gap)),
          demand: demand.with(0, demand[0] + Math.max(0, gap)),
        };
      });
  });
}

export const goals = fc.constantFrom("min", "min", "max");

/** The options `ship` and `receive`: either, or both. */
export const statedRules = fc
  .noBias(
    fc.record({
      ship: fc.constantFrom(undefined, ...Object.keys(OPTIONS.ship.values)),
      receive: fc.constantFrom(undefined, ...Object.keys(OPTIONS.receive.values)),
    }),
  )
  .filter(({ ship, receive }) => ship || receive);

export const startingOptions = fc.record(
  {
    method: fc.constantFrom("ravam", ...STARTING_METHODS),
    goal: goals,
    ties: fc.shuffledSubarray([...TIE_RULES]),
    order: fc.constantFrom("rows", "columns"),
    sums: fc.constantFrom("live", "original"),
    cross: fc.constantFrom("row", "column"),
    seed: sometimes(fc.nat(99)),
  },
  { requiredKeys: ["method"] },
);

/** Networks that mix hubs, parallel lanes, limits, minimums, unit costs and penalties. Many are infeasible. */
export const networks = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.nat(3), fc.integer({ min: 1, max: 4 }), fc.constantFrom(1, 1, 10))
  .chain(([sources, hubs, destinations, divisor]) => {
    const count = sources + hubs + destinations;
    const amount = (most) => fc.noBias(fc.nat(most)).map((units) => units / divisor);
    const rate = fc.noBias(fc.nat(12)).map((units) => units / divisor);
    const site = (name, most, rateName) =>
      fc
        .record({ quantity: amount(most), minimum: sometimes(amount(6)), [rateName]: sometimes(rate) })
        .map((entry) => ({ name, ...entry, minimum: entry.minimum && Math.min(entry.minimum, entry.quantity) }));
    const anyEnd = fc.nat(count - 1);
    const lane = fc
      .record({
        from: fc.oneof(
          { weight: 9, arbitrary: fc.noBias(fc.nat(sources + hubs - 1)) },
          { weight: 1, arbitrary: anyEnd },
        ),
        to: fc.oneof(
          { weight: 9, arbitrary: fc.noBias(fc.integer({ min: sources, max: count - 1 })) },
          { weight: 1, arbitrary: anyEnd },
        ),
        cost: rate,
        capacity: sometimes(amount(20)),
        minimum: sometimes(sometimes(amount(4))),
      })
      .filter(({ from, to }) => from !== to)
      .map((each) => ({
        ...each,
        from: `N${each.from}`,
        to: `N${each.to}`,
        minimum: each.minimum && Math.min(each.minimum, each.capacity ?? Infinity),
      }));
    const each = (length, first, make) => fc.tuple(...Array.from({ length }, (_, index) => make(`N${first + index}`)));
    return fc
      .record({
        lanes: fc.array(lane, { minLength: count, maxLength: 4 * count, size: "max" }),
        supply: each(sources, 0, (name) => site(name, 40, "unitCost")),
        limits: each(hubs, sources, (name) =>
          fc.record({
            name: fc.constant(name),
            quantity: sometimes(amount(9), 0),
            throughput: fc.option(amount(25), { freq: 2 }),
          }),
        ),
        demand: fc.tuple(
          each(destinations, sources + hubs, (name) => site(name, 25, "penalty")),
          sometimes(site("N0", 9, "penalty")),
        ),
      })
      .map(({ lanes, supply, limits, demand }) => ({
        lanes,
        supply: [...supply, ...limits],
        demand: demand.flat().filter(Boolean),
      }));
  });

export function scaled({ costs, supply, demand }, costDivisor, quantityDivisor) {
  return {
    costs: costs.map((row) => row.map((cost) => (cost === null ? null : cost / costDivisor))),
    supply: supply.map((quantity) => quantity / quantityDivisor),
    demand: demand.map((quantity) => quantity / quantityDivisor),
  };
}
