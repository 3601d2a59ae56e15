import { formatNumber } from "../base/phrases";
import { methodName } from "../model/methods";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Solution } from "../model/solution";
import { sumOverSites } from "../model/tags";
import { chargeRows, sitesTable } from "../report/designTables";
import { repairNote, shipmentsTable } from "../report/planTable";
import { shortageRows, sourceRows } from "../report/report";
import type { Report } from "./report";
import { drawTable } from "./terminal";

export function printShipments(report: Report, model: Model, solution: Solution, options: Options): void {
  const listsSources = (solution.unusedSupply.some(Boolean) && !model.openings) || options.ship === "atleast";
  const tables = [
    shipmentsTable(model, solution, options),
    model.openings || options.maxOpen !== undefined ? sitesTable(model, solution) : [],
    listsSources ? sourceRows(model, solution) : [],
    shortageRows(model, solution),
  ];
  for (const table of tables) if (table.length > 0) report.say(`\n${drawTable(table)}`);
  for (const [label, amount] of chargeRows(solution)) report.say(`\n${label}: ${formatNumber(amount)}`);
  // With products, the totals at the top do not show a shortage.
  const unmet = sumOverSites(model.destinations, solution.unmetDemand);
  if (model.products && unmet > 0) report.say(`\nUnmet demand: ${formatNumber(unmet)}`);
  if (solution.repaired && solution.status === "starting") report.say(repairNote(solution));
}

export function describeStatus({ status, method }: Pick<Solution, "status" | "method">, inDoubt: boolean): string {
  if (status === "starting") return `${methodName(method)} starting plan`;
  if (status === "feasible") return "the best found, not proven";
  return inDoubt ? "the best for this reading, which is in doubt" : "proven optimal";
}
