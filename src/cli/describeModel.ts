import { formatAddress, shortName } from "../base/address";
import type { ModelChoice } from "../excelSolver/choices";
import { Refusal } from "../excelSolver/formulas/refusal";
import { goalOf } from "../excelSolver/model";
import { formatOptions } from "../model/optionText";
import { optionOf } from "../model/options";
import { type RangeId, rangeTitle } from "../reading/description";
import type { Proposal } from "../reading/find/proposal";

function rangesOf({ ranges }: Proposal): [id: string, text: string][] {
  return Object.entries(ranges).map(([id, range]) => {
    if (typeof range === "number") return [id, String(range)];
    return [id, range.sheet === ranges.costs.sheet ? shortName(range) : formatAddress(range)];
  });
}

function tablesAsData(proposal: Proposal): object {
  const { ship, receive } = proposal.options;
  const goal = optionOf(proposal.options, "goal");
  return { sheet: proposal.ranges.costs.sheet, ...Object.fromEntries(rangesOf(proposal)), goal, ship, receive };
}

/** A model as the JSON has it. */
export function asData({ solver, tables }: ModelChoice): object {
  if (!solver) return tablesAsData(tables);
  const { sheet, changing, model } = solver;
  const compiled = model instanceof Refusal ? undefined : model;
  const objective = compiled?.objective ? shortName(compiled.objective.address) : undefined;
  return {
    sheet,
    ...(tables && tablesAsData(tables)),
    ...(compiled && { goal: goalOf(compiled) }),
    solver: { sheet, objective, changing: changing.map(shortName) },
  };
}

export function describeChoice({ solver, tables }: ModelChoice): string {
  if (solver) {
    const caveat = solver.model instanceof Refusal ? ", which cannot be solved" : "";
    return `sheet "${solver.sheet}", Solver's model${caveat}`;
  }
  const shown = rangesOf(tables).filter(([id]) => !id.endsWith("Names"));
  const parts = shown.map(([id, text]) => `${inWords(id)} ${text}`);
  return [`sheet "${tables.ranges.costs.sheet}"`, ...parts, formatOptions(tables.options)].filter(Boolean).join(", ");
}

/** An id that is one plain word stands for itself. */
function inWords(id: RangeId): string {
  return /[A-Z\d]/.test(id) ? rangeTitle(id).toLowerCase().replace(" cells", "") : id;
}
