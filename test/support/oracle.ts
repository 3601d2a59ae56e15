// An independent statement of the model, as a linear programme for HiGHS.
import loadHighs from "highs";

let highs;
export async function startOracle() {
  highs ??= await loadHighs();
}

const total = (entries) => entries.reduce((sum, { quantity }) => sum + quantity, 0);

export function asNetwork(problem) {
  if (problem.lanes) return problem;
  const { costs, supply, demand, capacity, minimum } = problem;
  const limit = (given, i, j) => (typeof given === "number" ? given : given?.[i][j]);
  const sites = (entries, kind) =>
    entries.map((entry, index) => ({
      ...(typeof entry === "number" ? { quantity: entry } : entry),
      name: `${kind} ${index + 1}`,
    }));
  const lanes = costs.flatMap((row, i) =>
    row.map((cost, j) => ({
      from: `Source ${i + 1}`,
      to: `Destination ${j + 1}`,
      cost,
      capacity: limit(capacity, i, j),
      minimum: limit(minimum, i, j),
    })),
  );
  return { lanes, supply: sites(supply, "Source"), demand: sites(demand, "Destination") };
}

/** Which sides must be met in full. */
export function obligations({ supply, demand }, partial) {
  const surplus = total(supply) >= total(demand) - 1e-9;
  return { supply: !partial && !surplus, demand: !partial && surplus };
}

export function toLinearProgramme(problem, { goal, partial }, volume) {
  const { lanes, supply, demand } = asNetwork(problem);
  const exact = obligations({ supply, demand }, partial);
  const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
  const balance = new Map();
  const add = (site, text) => (balance.get(site) ?? balance.set(site, []).get(site)).push(text);
  const objective = [];
  const bounds = [];
  lanes.forEach(({ from, to, cost, capacity, minimum }, index) => {
    if (cost === null) return;
    objective.push(term(goal === "max" ? -cost : cost, `x${index}`));
    bounds.push(`${minimum ?? 0} <= x${index} <= ${capacity ?? "inf"}`);
    add(from, `- x${index}`);
    add(to, `+ x${index}`);
  });
  supply.forEach(({ name, quantity, minimum, unitCost }, index) => {
    objective.push(term(unitCost ?? 0, `s${index}`));
    bounds.push(`${exact.supply ? quantity : (minimum ?? 0)} <= s${index} <= ${quantity}`);
    add(name, `+ s${index}`);
  });
  demand.forEach(({ name, quantity, minimum, penalty }, index) => {
    objective.push(term(-(penalty ?? 0), `d${index}`));
    bounds.push(`${exact.demand ? quantity : (minimum ?? 0)} <= d${index} <= ${quantity}`);
    add(name, `- d${index}`);
  });
  const rows = [...balance.values()].map((terms) => `${terms.join("\n")} = 0`);
  for (const { name, throughput } of supply) {
    const arriving = (balance.get(name) ?? []).filter((text) => text.startsWith("+ x"));
    if (typeof throughput === "number" && arriving.length > 0) rows.push(`${arriving.join(" ")} <= ${throughput}`);
  }
  const delivered = (sign) => demand.map((_, index) => `${sign} d${index}`).join(" ");
  if (typeof volume === "number") rows.push(`${delivered("+")} >= ${volume - 1e-10}`);
  const aim = volume === "most" ? delivered("-") : objective.join("\n");
  return `Minimize\n${aim}\nSubject To\n${rows.join("\n")}\nBounds\n${bounds.join("\n")}\nEnd`;
}

export const runHighs = (programme) => highs.solve(programme);

/** The optimal total, or HiGHS's word for why there is none. */
export function oracle(problem, options = {}) {
  let volume;
  if (options.partial) {
    const most = runHighs(toLinearProgramme(problem, options, "most"));
    if (most.Status !== "Optimal") return most.Status;
    volume = -most.ObjectiveValue;
  }
  const { Status, ObjectiveValue } = runHighs(toLinearProgramme(problem, options, volume));
  if (Status !== "Optimal") return Status;
  const penalties = asNetwork(problem).demand.reduce(
    (sum, { quantity, penalty }) => sum + quantity * (penalty ?? 0),
    0,
  );
  return (options.goal === "max" ? -1 : 1) * (ObjectiveValue + penalties);
}
