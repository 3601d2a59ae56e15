import { sameRect } from "../../../src/base/address";
import { laneFrom, laneTo } from "../../../src/model/model";
import { findModels } from "../../../src/reading/find/findModels";
import { readProposal } from "../../support/found";
import { generateLayout } from "../../support/layouts";

const COUNT = 200 * Number(process.env.RUNS ?? 1);

/** Every lane with its cost and the quantities at its ends, whichever end is called the source. */
const describeLanes = (lanes) =>
  lanes
    .map(([cost, ...ends]) => `${cost} ${ends.sort()}`)
    .sort()
    .join("|");

function isRight({ sources, destinations, costs, supply, demand }, sheet, proposal) {
  const { ranges, options } = proposal;
  let model;
  try {
    ({ model } = readProposal([sheet], proposal));
  } catch {
    return "refused";
  }
  const quantities = new Map(
    [...model.sources, ...model.destinations].map(({ site, quantity }) => [site, `${model.names[site]}=${quantity}`]),
  );
  const read = [...model.cost].flatMap((cost, lane) =>
    cost === Infinity ? [] : [[cost, quantities.get(laneFrom(model, lane)), quantities.get(laneTo(model, lane))]],
  );
  const meant = costs.flatMap((row, i) =>
    row.flatMap((cost, j) =>
      typeof cost === "number" ? [[cost, `${sources[i]}=${supply[i]}`, `${destinations[j]}=${demand[j]}`]] : [],
    ),
  );
  const extras =
    options.goal ||
    ranges.unitCost ||
    ranges.capacity ||
    ranges.minimum ||
    model.sources.some(({ unitCost }) => unitCost !== 0);
  return !extras && describeLanes(read) === describeLanes(meant);
}

test("of seeded layouts, at least 95% are found, and none is misread without a warning", () => {
  const tally = { found: [], warned: [], missed: [], misread: [], wrongPlan: [], withPlan: [], planFound: [] };
  for (let seed = 1; seed <= COUNT; seed++) {
    const { problem, plan, sheet } = generateLayout(seed);
    const proposals = findModels([sheet]);
    const verdicts = proposals.map((proposal) => isRight(problem, sheet, proposal));
    tally[verdicts[0] === true ? "found" : "missed"].push(seed);
    if (proposals.some(({ doubts }, index) => verdicts[index] === false && doubts.length === 0))
      tally.misread.push(seed);
    if (verdicts[0] !== true) continue;
    if (proposals[0].doubts.length > 0) tally.warned.push(seed);
    if (plan) tally.withPlan.push(seed);
    const proposed = proposals[0].ranges.plan;
    if (proposed) tally[plan && sameRect(proposed, plan) ? "planFound" : "wrongPlan"].push(seed);
  }
  if (process.env.REPORT)
    console.log(
      Object.entries(tally)
        .map(([name, seeds]) => `${name}: ${seeds.length} (${seeds.slice(0, 30)})`)
        .join("\n"),
    );
  expect([tally.misread, tally.wrongPlan]).toEqual([[], []]);
  expect(tally.found.length / COUNT).toBeGreaterThanOrEqual(0.95);
  expect(tally.planFound.length / tally.withPlan.length).toBeGreaterThanOrEqual(0.95);
  // A finder that warned about everything would pass the checks above.
  expect(tally.warned.length / COUNT).toBeLessThan(0.1);
});
