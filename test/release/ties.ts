// A release may return any of several optimal plans, so no recorded case may have several.
// Two optimal plans part when the costs are nudged one way and then the other.

const STEP = 0.001;

/** Square roots of different numbers seldom cancel round a loop of lanes. */
const nudge = (cost, index, sign) =>
  typeof cost === "number" ? cost + sign * STEP * ((Math.sqrt(index * index * index + 2) * 7) % 1) : cost;

const nudgedGrid = (rows, sign, isCost = () => true) =>
  rows.map((row, down) =>
    row.map((cell, across) => (isCost(across) ? nudge(cell, down * row.length + across, sign) : cell)),
  );

async function differ(planWith) {
  return JSON.stringify(await planWith(1)) !== JSON.stringify(await planWith(-1));
}

export async function formulaHasTie(host, [costs, ...rest]) {
  const { value: report } = await host.call("SENSITIVITY", costs, ...rest);
  if (!report) return false;
  if (["Yes", "No"].includes(report[1][1])) return report[1][1] === "Yes";
  const rows = host.cellsOf(costs);
  const column = rows[0].indexOf("Cost");
  return differ(async (sign) => {
    const nudged = nudgedGrid(rows, sign, (across) => column < 0 || across === column);
    const { value } = await host.call("SHIPMENTS", nudged, ...rest);
    return value.map((row) => [...row.slice(0, 3), row[5]]);
  });
}

export function callHasTie(library, problem, options) {
  if (!library.solveAsync) return library.sensitivity(problem, options).otherOptima;
  return differ(async (sign) => {
    const nudged = problem.lanes
      ? { lanes: problem.lanes.map((lane, index) => ({ ...lane, cost: nudge(lane.cost, index, sign) })) }
      : { costs: nudgedGrid(problem.costs, sign) };
    const { shipments } = await library.solveAsync({ ...problem, ...nudged }, options);
    return shipments.map(({ from, to, product, quantity }) => [from, to, product, quantity]);
  });
}
