// The command `solve`: flags in, and a plan out.
import { mayBeMisread } from "../app/tables";
import { settle, TablesRemain } from "../app/workbook";
import { TransportError } from "../base/errors";
import type { ModelChoice } from "../excelSolver/choices";
import { openFile } from "../files/openFile";
import { parseOptions } from "../model/optionText";
import type { Proposal } from "../reading/find/proposal";
import { InputError } from "../reading/findings";
import { messagesOf, problemsOf, warningsOf } from "../report/status";
import { inPlace } from "../worker/node";
import { chooseModel, type ModelFlags } from "./chooseModel";
import { asData, describeChoice } from "./describeModel";
import { toJson } from "./json";
import { printOutcome } from "./printOutcome";
import { Report, type ReportFlags } from "./terminal";

export interface SolveFlags extends ModelFlags, ReportFlags {
  readonly options?: string;
  readonly encoding?: string;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<void> {
  const given = parseOptions(flags.options ?? "");
  const file = await openFile(path, flags.encoding);
  const { models, index, wasFound } = chooseModel(file, flags, given);
  const settled = await settle(file, models[index], given, inPlace()).catch(offerTables);
  const { choice, gaveWay } = settled;
  const report = new Report(flags);
  report.say(`Model: ${describeChoice(choice)}`);
  report.warn(file.warnings);
  if (!choice.solver) report.warn(messagesOf(choice.tables.doubts));
  if (models.length > 1 && flags.model === undefined) report.warn([listModels(models, index)]);

  const guess = wasFound && !choice.solver ? choice.tables : undefined;
  const study = await asGuessed(guess, () => settled.open());
  report.warn(messagesOf(study.doubts));
  report.stopIfStrict();
  report.say(study.summary.join("\n"));
  const outcome = await asGuessed(guess, () => study.solve());
  report.warn(warningsOf(outcome));
  report.stopIfStrict();

  if (!flags.json) return printOutcome(report, outcome);
  const about = { model: asData(choice), models: models.map(asData), warnings: report.warnings };
  const solverModel = gaveWay && { status: gaveWay };
  console.log(JSON.stringify({ solverModel, ...toJson(outcome), ...about }, null, 2));
}

function listModels(models: readonly ModelChoice[], solved: number): string {
  const list = models.map((each, index) => `  ${index + 1}. ${describeChoice(each)}`).join("\n");
  const which = solved === 0 ? "the first" : `number ${solved + 1}`;
  return `The file holds ${models.length} models, and ${which} was solved. Choose another with --model:\n${list}`;
}

function offerTables(error: unknown): never {
  if (!(error instanceof TablesRemain)) throw error;
  const message = "With --no-solver, the tables are read alone, without Solver's objective and constraints.";
  throw new InputError([...error.problems, { message }]);
}

/** Where a failure may lie with the search for the model, its message says where the model came from. */
async function asGuessed<Result>(guess: Proposal | undefined, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!guess || !(error instanceof TransportError) || !mayBeMisread(guess, error)) throw error;
    const remark = `The model is a guess: ${describeChoice({ tables: guess })}. If it is not the one you mean, give --costs, --supply and --demand.`;
    throw new TransportError(error.code, [...problemsOf(error), remark].join("\n"));
  }
}
