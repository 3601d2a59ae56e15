// An outcome as the fields that --json prints.
import type { TablesOutcome } from "../app/solve";
import type { SolverOutcome } from "../app/solverOutcome";
import { clean } from "../base/decimals";
import { toResult, toSearchResult } from "../library/result";
import type { NamedShipment } from "../library/types";
import { optionOf } from "../model/options";
import { gapOf, hasShipments } from "../model/outcome";
import { numbersUpTo } from "../reading/cells/cells";
import { messagesOf, remarksOf } from "../report/status";

export function toJson(outcome: TablesOutcome | SolverOutcome): object {
  const { options, doubts, shortfall, notes } = outcome;
  return {
    ...("words" in outcome ? solverFields(outcome) : { ...toResult(outcome), ...toSearchResult(outcome) }),
    goal: optionOf(options, "goal"),
    inDoubt: doubts.length > 0 || shortfall !== undefined,
    notes: [...messagesOf(notes), ...remarksOf(outcome)],
  };
}

function solverFields(outcome: SolverOutcome): object {
  const { words, values, total, status, method, bound, shortfall } = outcome;
  const { variables, constraints } = words.model;
  const cells = numbersUpTo(variables.count).map((cell) => [words.address(variables.addressOf(cell)), values[cell]]);
  const lanesAlone = (): object => ({
    shipments: [...laneCells(outcome).values()],
    method,
    duals: null,
    repaired: false,
  });
  return {
    solverModel: { status: shortfall ? "infeasible" : "solved" },
    ...(hasShipments(outcome) ? toResult(outcome) : lanesAlone()),
    totalCost: total,
    status,
    provenOptimal: status === "optimal",
    bound,
    gap: gapOf(outcome),
    cells: Object.fromEntries(cells) as object,
    constraints: constraints.map((each) => ({ text: words.constraint(each), standing: words.standing(each, values) })),
  };
}

/** By changing cell, those that are laid out as lanes and carry anything. */
export function laneCells({ words, values, programme }: SolverOutcome): Map<number, NamedShipment> {
  const shipments = new Map<number, NamedShipment>();
  for (let cell = 0; cell < words.model.variables.count; cell++) {
    const quantity = values[cell];
    const lane = quantity !== 0 && words.lanes.laneOf(cell);
    if (!lane) continue;
    const unitCost = clean(programme.cost[cell]);
    shipments.set(cell, { from: lane[0], to: lane[1], quantity, unitCost, cost: clean(quantity * unitCost) });
  }
  return shipments;
}
