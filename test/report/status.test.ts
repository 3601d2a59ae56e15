import { describeStatus, warningsOf } from "../../src/report/status";

const outcome = (more) => ({ options: {}, status: "optimal", total: 400, bound: 400, doubts: [], advice: [], ...more });

test.each([
  [{}, "proven optimal"],
  [{ doubts: [{ message: "Which?" }] }, "the best for this reading, which is in doubt"],
  [{ shortfall: "Too little." }, "the best way to ship what can be shipped"],
  [{ status: "starting", method: "vam", bound: null }, "VAM starting plan"],
  [{ status: "feasible", bound: 390 }, "best plan found, not proven: within 2.5% of the bound, 390"],
  [{ status: "feasible", bound: 9e-12 }, "best plan found, not proven: within 100% of the bound, 0"],
  [{ status: "feasible", bound: -Infinity }, "best plan found, not proven the best"],
])("%j is called %s", (more, words) => expect(describeStatus(outcome(more))).toBe(words));

test("a plan that is not proven has a warning, unless it is within the gap that was asked for", () => {
  const unproven = { status: "feasible", bound: 390 };
  expect(warningsOf(outcome(unproven))).toEqual([expect.stringMatching(/^Time ran out.*gap=2.5%.*time=120/)]);
  expect(warningsOf(outcome({ ...unproven, options: { gap: 0.03 } }))).toEqual([]);
});
