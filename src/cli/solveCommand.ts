import { doubtCountedSites, findStandIns } from "../app/advice";
import { TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";
import { solveDesign } from "../engines/networkDesign/solveDesign";
import { loadHighs } from "../engines/programme/loadHighs";
import type { ModelChoice } from "../excelSolver/choices";
import { Refusal } from "../excelSolver/formulas/refusal";
import { openFile } from "../files/openFile";
import type { WorkbookFile } from "../files/workbookFile";
import { toResult, toSearchResult } from "../library/result";
import { parseOptions } from "../model/optionText";
import { optionOf, type Options, withImplied } from "../model/options";
import { overlapsAny } from "../reading/cells/address";
import { inputsOf } from "../reading/cells/sheetData";
import type { Proposal } from "../reading/find/proposal";
import { InputError } from "../reading/findings";
import { readModel } from "../reading/read/readModel";
import { describeInputs, summarise } from "../report/checkTable";
import { gapNote, isCutShort } from "../report/designTables";
import { moneyWord } from "../report/table";
import { chooseModel, type ModelFlags } from "./chooseModel";
import { asData, describe } from "./describeModel";
import { describeStatus, printShipments } from "./printPlan";
import { Report } from "./report";
import { reportSolverRun, type SolverRun, startSolverRun } from "./solveSolverModel";

export interface SolveFlags extends ModelFlags {
  readonly options?: string;
  readonly encoding?: string;
  readonly json?: boolean;
  readonly strict?: boolean;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<void> {
  const typed = parseOptions(flags.options ?? "");
  const file = await openFile(path, flags.encoding);
  const { models, index, guessed } = chooseModel(file, flags, typed);
  const report = new Report(flags);
  const settled = await settle(models[index], typed);
  const { choice, solverModel } = settled;
  report.say(`Model: ${describe(choice)}`);
  report.warn(file.warnings);
  if (!settled.run) report.warn(settled.choice.tables.doubts.map(({ message }) => message));
  if (models.length > 1 && flags.model === undefined) report.warn([listModels(models, index)]);
  const result = settled.run
    ? await reportSolverRun(report, settled.run, choice.tables, typed)
    : await solveTables(report, file, settled.choice.tables, typed, guessed);
  const about = { model: asData(choice), models: models.map(asData), warnings: report.warnings };
  if (flags.json) console.log(JSON.stringify({ solverModel, ...result, ...about }, null, 2));
}

function listModels(models: readonly ModelChoice[], solved: number): string {
  const list = models.map((each, index) => `  ${index + 1}. ${describe(each)}`).join("\n");
  const which = solved === 0 ? "the first" : `number ${solved + 1}`;
  return `The file holds ${models.length} models, and ${which} was solved. Choose another with --model:\n${list}`;
}

interface BySolver {
  readonly choice: ModelChoice;
  readonly run: SolverRun;
  readonly solverModel?: undefined;
}

interface ByTables {
  readonly choice: { readonly tables: Proposal };
  readonly run?: undefined;
  /** Why Solver's model gave way to its tables. */
  readonly solverModel?: { readonly status: "broken" | "infeasible" };
}

/** Runs Solver's model, if there is one. A broken one gives way to its tables, unless they are seen to leave something out. */
async function settle(choice: ModelChoice, typed: Options): Promise<BySolver | ByTables> {
  const { solver, tables } = choice;
  if (!solver) return { choice: { tables } };
  const areWhole = tables !== undefined && tables.doubts.every(({ kind }) => kind !== "unused");
  if (solver.model instanceof Refusal) {
    const { fault, problems, message } = solver.model;
    if (fault === "broken" && areWhole) return giveWay(tables, "broken", message);
    const offer = {
      message: "With --no-solver, the tables are read alone, without Solver's objective and constraints.",
    };
    throw new InputError(tables ? [...problems, offer] : problems);
  }
  const run = await startSolverRun(solver.model, typed);
  const shortfall = run.best.kind === "plan" && !typed.partial && run.best.shortfall;
  // Only tables with Solver's own changing cells have been held against its constraints.
  const plan = tables?.ranges.plan;
  const areChecked = typeof plan === "object" && overlapsAny(plan, solver.changing);
  return shortfall && areWhole && areChecked ? giveWay(tables, "infeasible", shortfall) : { choice, run };
}

function giveWay(tables: Proposal, status: "broken" | "infeasible", reason: string): ByTables {
  const doubt = {
    kind: "reading",
    cause: "tablesForSolver",
    message: `The tables were read in place of Solver's model. ${reason}`,
  } as const;
  return { choice: { tables: { ...tables, doubts: [doubt, ...tables.doubts] } }, solverModel: { status } };
}

/** Gives the fields of the JSON. */
async function solveTables(
  report: Report,
  file: WorkbookFile,
  chosen: Proposal,
  typed: Options,
  guessed: boolean,
): Promise<object> {
  const options = withImplied(chosen.options, typed);
  const guess = guessed ? chosen : undefined;
  const reading = await asGuessed(guess, () => readModel(chosen.description, inputsOf(file.sheets, chosen.ranges)));
  const notes = [...chosen.notes, ...reading.notes].map(({ message }) => message);
  const doubts = [...chosen.doubts, ...reading.doubts, ...doubtCountedSites(reading.model, options)];
  report.warn(doubts.map(({ message }) => message));
  report.stopIfStrict();
  report.say([...describeInputs(summarise(reading.model), options), ...notes].join("\n"));
  const solution = await asGuessed(guess, () => solveDesign(reading.model, options, { highs: loadHighs }));
  report.warn(findStandIns(reading, solution, options).map(({ message }) => message));
  if (isCutShort(solution, options)) report.warn([gapNote(solution, options)]);
  report.stopIfStrict();

  const inDoubt = doubts.length > 0;
  if (report.flags.json)
    return {
      ...toResult(reading.model, solution),
      ...toSearchResult(reading.model, solution),
      goal: optionOf(options, "goal"),
      inDoubt,
      notes,
    };
  printShipments(report, reading.model, solution, options);
  report.say(
    `\nTotal ${moneyWord(options)}: ${formatNumber(solution.totalCost)} (${describeStatus(solution, inDoubt)})`,
  );
  return {};
}

/** A fault in a model that was found may be a fault of the search, so its message says where the model came from. */
async function asGuessed<Result>(guess: Proposal | undefined, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!guess || !(error instanceof TransportError)) throw error;
    const remark = `The model is a guess: ${describe({ tables: guess })}. If it is not the one you mean, give --costs, --supply and --demand.`;
    if (error instanceof InputError) throw new InputError([...error.problems, { message: remark }]);
    throw new TransportError(error.code, `${error.message}\n${remark}`);
  }
}
