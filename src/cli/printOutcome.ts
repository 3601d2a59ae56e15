// An outcome as tables and sentences on the terminal.
import type { TablesOutcome } from "../app/solve";
import type { SolverOutcome } from "../app/solverOutcome";
import { formatNumber } from "../base/phrases";
import { roundOffNoise } from "../base/tolerances";
import { hasShipments, isCosted, type ShippingOutcome } from "../model/outcome";
import { sumOverSites } from "../model/tags";
import { numbersUpTo } from "../reading/cells/cells";
import { chargeRows, sitesTable } from "../report/depots";
import { shipmentsHeader, shipmentsTable } from "../report/planTable";
import { shortageRows, sourceRows } from "../report/report";
import { describeStatus, remarksOf, repairNote } from "../report/status";
import { moneyWord } from "../report/table";
import { laneCells } from "./json";
import { drawTable, type Report } from "./terminal";

/** A model in very small units keeps its figures. */
function shown(value: number): number {
  return roundOffNoise(value, 0);
}

export function printOutcome(report: Report, outcome: TablesOutcome | SolverOutcome): void {
  const { options, total, today } = outcome;
  for (const remark of remarksOf(outcome)) report.say(remark);
  if ("words" in outcome) printConstraints(report, outcome);
  if (hasShipments(outcome)) printShipments(report, outcome);
  else printCells(report, outcome);
  report.say("");
  if ("words" in outcome && isCosted(today)) {
    const caveat = today.breaches.length > 0 ? ", with values that break a constraint" : "";
    report.say(`The sheet has ${formatNumber(today.totalCost)} now${caveat}.`);
  }
  // Only HiGHS leaves noise in a total.
  const figure = hasShipments(outcome) ? total : shown(total);
  report.say(`Total ${moneyWord(options)}: ${formatNumber(figure)} (${describeStatus(outcome)})`);
}

function printShipments(report: Report, { model, solution, options }: ShippingOutcome): void {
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

function printConstraints(report: Report, { words, values }: SolverOutcome): void {
  for (const constraint of words.model.constraints) {
    const standing = words.standing(constraint, values);
    report.say(`  ${words.constraint(constraint)}.${standing && ` ${standing}.`}`);
  }
}

/** The changing cells that are not 0: the lanes, and then the others. */
function printCells(report: Report, outcome: SolverOutcome): void {
  const { words, values, options } = outcome;
  const { variables } = words.model;
  const lanes = laneCells(outcome);
  const shipments = [...lanes].map(([cell, { from, to, quantity, unitCost, cost }]) => [
    from,
    words.lanes.qualified(to, cell),
    shown(quantity),
    unitCost,
    shown(cost),
  ]);
  if (shipments.length > 0) report.say(`\n${drawTable([shipmentsHeader(options), ...shipments])}`);
  const otherCells = numbersUpTo(variables.count).filter((cell) => values[cell] !== 0 && !lanes.has(cell));
  const others = otherCells.map((cell) => [
    words.address(variables.addressOf(cell)),
    words.lanes.nameOf(cell),
    shown(values[cell]),
  ]);
  if (others.length > 0) report.say(`\n${drawTable([["Cell", "Name", "Value"], ...others])}`);
}
