import fc from "fast-check";
import { sensitivity, steps } from "../../src";
import { formatColumn } from "../../src/base/phrases";
import { describeInsights } from "../../src/report/sensitivity";
import { countFrames, deltaAt, frameAt, keyOfPlace, reducedCostAt } from "../../src/taskpane/result/frames";
import { grids, runs, startingOptions } from "../support/arbitraries";
import { METRO_WATER } from "../support/metroWater";

test("u and v give the reduced cost that each iteration acts on, and prove the last plan", () => {
  fc.assert(
    fc.property(grids(5, { missing: false }), startingOptions, (problem, options) => {
      const working = steps(problem, { ...options, improve: true });
      const { allocations, iterations, rows, costs } = working;
      const frames = Array.from({ length: countFrames(working) }, (_, at) => frameAt(working, options, at));
      for (const { text } of frames) expect(text).not.toMatch(/undefined|NaN|Infinity/);
      iterations.forEach(({ loop, reducedCost }, at) => {
        const { potentials } = frames[allocations.length + 1 + at];
        expect(reducedCostAt(working, potentials, loop[0])).toBeCloseTo(reducedCost);
      });
      const { potentials, held } = frames.at(-1);
      const sign = options.goal === "max" ? -1 : 1;
      costs.forEach((line, row) =>
        line.forEach((_, at) => {
          const place = { row, column: rows + at };
          const reduced = sign * reducedCostAt(working, potentials, place);
          if (held.has(keyOfPlace(place))) expect(Math.abs(reduced)).toBe(0);
          else expect(reduced).toBeGreaterThanOrEqual(0);
        }),
      );
    }),
    runs(100),
  );
});

function problemOf(atReno) {
  const sites = (quantities) => Object.entries(quantities).map(([name, quantity]) => ({ name, quantity }));
  const costs = [
    [1, 2],
    [4, 9],
  ];
  return { costs, supply: sites({ Reno: atReno, Waco: 30 }), demand: sites({ Erie: 15, Gary: 5 }) };
}

test("a surplus is put in a planner's words", () => {
  const working = steps(problemOf(10), { method: "nwc", improve: true });
  const texts = Array.from({ length: countFrames(working) }, (_, at) => frameAt(working, {}, at).text);
  expect(texts.slice(3)).toEqual([
    "Waco's unused supply comes first of what is left. Waco keeps 20. Waco has nothing left.",
    "NWC's plan comes to 75. MODI now looks for a better one.",
    "Each unit moved to Reno → Gary saves 4. Moving 5 round the marked loop empties Waco → Gary. The total falls to 55.",
    "No unused lane would improve the plan, so 55 is the best total.",
  ]);
});

test("Russell's steps show ū, v̄ and every Δ, with M for a missing lane", () => {
  const working = steps(METRO_WATER, { method: "russell" });
  const { text, extremes } = frameAt(working, {}, 1);
  expect(text).toMatch(
    /^Source 1 → Destination 5 has the most negative Δ: 17, less ū of 22 and v̄ of M, is -5\s-\sM\. /,
  );
  const lastColumn = [0, 1, 2, 3].map((row) => deltaAt(working, extremes, { row, column: 8 }));
  expect(lastColumn).toEqual(["-5-M", "-4-M", "-M", ""]);
});

test.each([
  ["rowmin", "Reno comes first of what is left, so its cheapest lane is next. Reno ships 10 to Erie."],
  ["colmin", "Erie comes first of what is left, so its cheapest lane is next. Reno ships 10 to Erie."],
])("%s names the line whose turn it is", (method, words) => {
  const balanced = { ...problemOf(10), demand: [problemOf(10).demand[0], { name: "Gary", quantity: 25 }] };
  expect(frameAt(steps(balanced, { method }), {}, 0).text).toContain(words);
});

test.each([
  [10, "One more unit of supply at Reno saves 3. Adding 10 units saves 30."],
  [19, "One more unit of supply at Reno saves 3."],
  [19.5, "Adding 0.5 to the supply at Reno saves 1.5."],
])("a price is given only for as far as it holds, with a supply of %d", (supply, sentence) => {
  const report = sensitivity(problemOf(supply));
  const sentences = describeInsights(report, {});
  expect(sentences[0]).toBe(sentence);
  expect(sentences).toContain("Waco → Gary is worth using if its rate falls below 5. It is 9 now.");
});

test("a column of figures has the same decimals throughout", () => {
  expect(formatColumn([5480, 2473.2, 0])).toEqual(["5,480.00", "2,473.20", "0.00"]);
  expect(formatColumn([5480, 3])).toEqual(["5,480", "3"]);
  expect(formatColumn([1 / 3, 1e-7])).toEqual(["0.3333", "0.0000001"]);
});
