// Runs the model that Excel's Solver saved in a workbook.
import { clean } from "../base/decimals";
import { TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";
import { solveModel } from "../engines/network/solve";
import { loadHighs } from "../engines/programme/loadHighs";
import { solveProgramme } from "../engines/programme/solveProgramme";
import { valueAt } from "../excelSolver/formulas/linear";
import { doubtsOfValues } from "../excelSolver/freeCells";
import type { SolverModel } from "../excelSolver/model";
import { type Engines, runSolverModel, type SolverConflict, type SolverPlan, withMethod } from "../excelSolver/run";
import { forDisplay, ModelWords, plainly } from "../excelSolver/words";
import { toResult } from "../library/result";
import type { NamedShipment } from "../library/types";
import { optionOf, type Options } from "../model/options";
import { gapOf } from "../model/solution";
import { numbersUpTo } from "../reading/cells/cells";
import type { Proposal } from "../reading/find/proposal";
import { describeGap } from "../report/designTables";
import { shipmentsHeader } from "../report/planTable";
import { moneyWord } from "../report/table";
import { describeStatus, printShipments } from "./printPlan";
import type { Report } from "./report";
import { inTermsOfTables } from "./tablesAsNetwork";
import { drawTable } from "./terminal";

const IN_PLACE: Engines = {
  network: (model, options) => Promise.resolve().then(() => solveModel(model, options)),
  programme: async (programme, limits) => solveProgramme(await loadHighs(), programme, limits),
};

export interface SolverRun {
  readonly words: ModelWords;
  readonly best: SolverPlan | SolverConflict;
}

export async function startSolverRun(model: SolverModel, options: Options): Promise<SolverRun> {
  const words = new ModelWords(model);
  return { words, best: await runSolverModel(words, { ...options, evenTotals: true }, IN_PLACE) };
}

/** Gives the fields of the JSON. */
export async function reportSolverRun(
  report: Report,
  { words, best }: SolverRun,
  tables: Proposal | undefined,
  options: Options,
): Promise<object> {
  const { model } = words;
  const notes = model.notes.map(({ message }) => message);
  report.warn(model.doubts.map(({ message }) => message));
  report.stopIfStrict();
  report.say([`${words.goal(options)}, with ${words.changing()}.`, ...notes].join("\n"));

  if (best.kind === "conflict") throw explainConflict(words, best);
  const plan = await withMethod(words, tables ? inTermsOfTables(model, best, tables) : best, options, IN_PLACE);
  const doubts = [...model.doubts, ...doubtsOfValues(words, plan.values)].map(({ message }) => message);
  if (plan.shortfall) doubts.push(`${plan.shortfall} This plan ships all that can be shipped.`);
  report.warn(doubts);
  if (plan.status === "feasible" && gapOf(plan) > optionOf(options, "gap"))
    report.warn(["Time ran out before the plan was proven the best. Allow more with the option time=300."]);
  report.stopIfStrict();

  const { goal } = plan.programme;
  if (!report.flags.json) print(report, words, plan, doubts.length > 0);
  const solverModel = { status: plan.shortfall ? "infeasible" : "solved" };
  return { ...(report.flags.json && toFields(words, plan)), goal, solverModel, inDoubt: doubts.length > 0, notes };
}

function explainConflict(words: ModelWords, conflict: SolverConflict): TransportError {
  const lines = words.conflict(conflict, conflict.programme).map(({ message }) => `  ${message}`);
  return new TransportError("infeasible", [words.conflictLead(conflict), ...lines].join("\n"));
}

function usedVariables({ model }: ModelWords, { values }: SolverPlan): number[] {
  return numbersUpTo(model.variables.count).filter((variable) => values[variable] !== 0);
}

function shipmentsOf(words: ModelWords, plan: SolverPlan): NamedShipment[] {
  return usedVariables(words, plan).flatMap((variable) => {
    const lane = words.lanes.laneOf(variable);
    const quantity = plan.values[variable];
    const unitCost = clean(plan.programme.cost[variable]);
    return lane ? [{ from: lane[0], to: lane[1], quantity, unitCost, cost: clean(quantity * unitCost) }] : [];
  });
}

function toFields(words: ModelWords, plan: SolverPlan): object {
  const { variables, constraints } = words.model;
  const { network, values, total, status, bound } = plan;
  const cells = numbersUpTo(variables.count).map((variable) => [
    words.address(variables.addressOf(variable)),
    values[variable],
  ]);
  const general = {
    shipments: network ? [] : shipmentsOf(words, plan),
    method: "optimal",
    duals: null,
    repaired: false,
  };
  return {
    ...(network ? toResult(network.form.model, network.solution) : general),
    totalCost: total,
    status,
    provenOptimal: status === "optimal",
    bound,
    gap: gapOf(plan),
    cells: Object.fromEntries(cells) as object,
    constraints: constraints.map((each) => ({ text: words.constraint(each), standing: words.standing(each, values) })),
  };
}

function print(report: Report, words: ModelWords, plan: SolverPlan, inDoubt: boolean): void {
  const { model } = words;
  const { network, values, programme, status } = plan;
  for (const constraint of model.constraints) {
    const standing = words.standing(constraint, values);
    report.say(`  ${words.constraint(constraint)}.${standing && ` ${standing}.`}`);
  }
  if (network) printShipments(report, network.form.model, network.solution, network.options);
  else printCells(report, words, plan);
  report.say("");
  if (model.objective) {
    const caveat = words.holdsNow() ? "" : ", with values that break a constraint";
    report.say(`The sheet has ${formatNumber(plainly(valueAt(model.objective.amount, model.present)))} now${caveat}.`);
  }
  const method = network?.solution.method ?? "optimal";
  const verdict = status === "feasible" ? describeGap(plan) : describeStatus({ status, method }, inDoubt);
  const total = network ? plan.total : forDisplay(plan.total);
  report.say(`Total ${moneyWord(programme)}: ${formatNumber(total)} (${verdict})`);
}

/** The changing cells that are not 0: the lanes, and then the others. */
function printCells(report: Report, words: ModelWords, plan: SolverPlan): void {
  const { model, lanes } = words;
  const used = usedVariables(words, plan);
  const laneCells = used.filter((variable) => lanes.laneOf(variable));
  const shipments = shipmentsOf(words, plan).map(({ from, to, quantity, unitCost, cost }, place) => [
    from,
    lanes.qualified(to, laneCells[place]),
    forDisplay(quantity),
    unitCost,
    forDisplay(cost),
  ]);
  if (shipments.length > 0) report.say(`\n${drawTable([shipmentsHeader(plan.programme), ...shipments])}`);

  const otherCells = used.filter((variable) => !lanes.laneOf(variable));
  const others = otherCells.map((variable) => [
    words.address(model.variables.addressOf(variable)),
    lanes.nameOf(variable),
    forDisplay(plan.values[variable]),
  ]);
  if (others.length > 0) report.say(`\n${drawTable([["Cell", "Name", "Value"], ...others])}`);
}
