// What the report of a Solver model says beside the plan.
import { readFormats } from "../../excel/inputFormats";
import type { SolverPlan } from "../../excelSolver/run";
import { type ModelWords, plainly } from "../../excelSolver/words";
import { totalOf } from "../../model/check/rows";
import { formatAddress, overlapsAny } from "../../reading/cells/address";
import type { ReportFacts } from "../write/prepare";

export async function reportFacts(words: ModelWords, { programme }: SolverPlan): Promise<ReportFacts> {
  const { objective, variables, products, present } = words.model;
  const costs = products.flat().find((range) => !overlapsAny(range, variables.areas)) ?? objective?.address;
  const hasPlan = present.some((value) => value !== 0) && words.holdsNow();
  // The report's totals are those of the lanes, without the objective's constant.
  const totalCost = plainly(totalOf({ cost: programme.cost, offset: 0 }, present));
  const changing = variables.areas.map((area) => formatAddress(area));
  return {
    today: hasPlan ? { totalCost, breaches: [] } : undefined,
    formats: await readFormats({ costs, quantities: variables.areas[0] }),
    ranges: [
      ...(objective ? [`Objective ${formatAddress(objective.address)}`] : []),
      `Changing cells ${changing.join(", ")}`,
    ],
  };
}
