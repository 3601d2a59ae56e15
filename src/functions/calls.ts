import { findOddSigns, findStandIns } from "../app/advice";
import { readArguments } from "../app/readArguments";
import { TransportError } from "../base/errors";
import { formatNumber, shorten } from "../base/phrases";
import { auditAnyPlan } from "../engines/audit";
import { type MainMethod, methodName } from "../model/methods";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Solution } from "../model/solution";
import type { Area } from "../reading/cells/cells";
import { distanceTable } from "../reading/distances";
import { InputError } from "../reading/findings";
import { joinGrids } from "../reading/joinGrids";
import type { Reading } from "../reading/read/readModel";
import { readOptions } from "../reading/read/readOptions";
import { describeAudit, describeInputs, summarise } from "../report/checkTable";
import { describePlanGap, gapNote, isCutShort, sitesTable } from "../report/designTables";
import { planTable, shipmentsTable, withGapNote, withNotes } from "../report/planTable";
import { sensitivityTable } from "../report/sensitivityTable";
import type { Table } from "../report/table";
import { comparisonTable, stepsTable } from "../report/workingTables";
import { copyOf, forFormulas } from "../worker/background";
import { type RawArgument, toAreas } from "./arguments";

type Invocation = CustomFunctions.CancelableInvocation | undefined;
type ArgumentAreas = readonly (Area | undefined)[];

/** Makes a function's result from its arguments. */
type Responder = (areas: ArgumentAreas, signal: AbortSignal) => Promise<Table>;

/** Excel for Mac cuts a message at about this length. */
const LONGEST_MESSAGE = 255;

export async function call(answer: Responder, given: readonly RawArgument[], invocation: Invocation): Promise<Table> {
  const controller = new AbortController();
  if (invocation) invocation.onCanceled = (): void => controller.abort();
  try {
    const areas = await toAreas(given, invocation?.parameterAddresses);
    controller.signal.throwIfAborted();
    return await answer(areas, controller.signal);
  } catch (error) {
    // Excel shows a message only with these two codes, and drops that of an ordinary Error.
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    if (controller.signal.aborted) throw new CustomFunctions.Error(notAvailable, "The calculation was cancelled.");
    if (error instanceof CustomFunctions.Error) throw error;
    const known = error instanceof TransportError;
    const message = known ? error.message : `Transport Planner could not finish: ${(error as Error).message}`;
    throw new CustomFunctions.Error(
      known && error.code === "infeasible" ? notAvailable : invalidValue,
      shorten(message, LONGEST_MESSAGE),
    );
  }
}

function read(
  [costs, supply, demand, options, capacity, minimum, limits]: ArgumentAreas,
  plan?: Area,
): [Reading, Options] {
  const missing = Object.entries({ costs, supply, demand }).find(([, area]) => !area);
  if (missing)
    throw new TransportError(
      "invalid",
      `The ${missing[0]} argument is missing. Give the ranges of costs, supply and demand, in that order. One signed column is given as both supply and demand.`,
    );
  const read = readArguments({ costs, supply, demand, capacity, minimum, limits, plan }, readOptions(options));
  return [read.reading, read.options];
}

type Task<Result> = (model: Model, options: Options, watch: { signal: AbortSignal }) => Promise<Result>;

const solveIt: Task<Solution> = (model, options, watch) => forFormulas.solve(model, options, watch);
/** For an answer that needs the lanes again. */
const solveCopy: Task<Solution> = (model, options, watch) => solveIt(copyOf(model), options, watch);

function answerWith<Result>(
  task: Task<Result>,
  show: (result: Result, reading: Reading, options: Options) => Table,
  method?: MainMethod,
): Responder {
  return async (areas, signal) => {
    const [reading, given] = read(areas);
    if (method && given.method && given.method !== method) {
      throw new TransportError(
        "invalid",
        `TP.${methodName(method)} cannot use the method "${given.method}" that its options name. Use TP.SOLVE to choose the method by an option.`,
      );
    }
    const options = method ? { ...given, method } : given;
    return show(await task(reading.model, options, { signal }), reading, options);
  };
}

export function planBy(method?: MainMethod): Responder {
  return answerWith(
    solveIt,
    (solution, { layouts, doubts, model }, options) => planTable(layouts[0], solution, options, doubts, model),
    method,
  );
}

// A matrix, because only a function that returns one is told its arguments' addresses.
export const totalOnly: Responder = answerWith(solveIt, (solution, _, options) => {
  // A bare number would pass for the optimum.
  if (isCutShort(solution, options))
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, gapNote(solution, options));
  return [[solution.totalCost]];
});
export const shipmentList: Responder = answerWith(solveIt, (solution, { model, doubts }, options) =>
  withGapNote(withNotes(shipmentsTable(model, solution, options), doubts), solution, options),
);
export const siteList: Responder = answerWith(solveCopy, (solution, { model, doubts }, options) =>
  withGapNote(withNotes(sitesTable(model, solution), doubts), solution, options),
);
export const comparison: Responder = answerWith(
  (model, options, watch) => forFormulas.queue.run("compare", model, options, watch),
  (rows, { doubts }, options) => withNotes(comparisonTable(rows, options), doubts),
);
export const working: Responder = answerWith(
  (model, options, watch) => forFormulas.queue.run("steps", model, options, watch),
  (steps, { doubts }, options) => withNotes(stepsTable(steps, options), doubts),
);
export const prices: Responder = answerWith(
  (model, options, watch) => forFormulas.prices(model, options, watch),
  (report, { doubts }, options) => withNotes(sensitivityTable(report, options), doubts),
);
export const laneList: Responder = (areas) => Promise.resolve(joinGrids(areas));
export const distanceGrid: Responder = (areas) => Promise.resolve(distanceTable(areas));

/** Gives problems as text, since Excel does not always show an error's message. */
export const findings: Responder = async ([costs, supply, demand, plan, ...rest], signal) => {
  let lines: string[];
  try {
    const [reading, options] = read([costs, supply, demand, ...rest], plan);
    lines = await checkReading(reading, options, signal);
  } catch (error) {
    lines = describeFailure(error);
  }
  return lines.map((line) => [line]);
};

function messagesOf(remarks: readonly { readonly message: string }[]): string[] {
  return remarks.map(({ message }) => message);
}

/** Throws again what is no fault of the inputs. */
function describeFailure(error: unknown): string[] {
  if (!(error instanceof TransportError)) throw error;
  if (error instanceof InputError) return messagesOf(error.problems);
  return [error.code === "infeasible" ? `No plan is feasible. ${error.message}` : error.message];
}

async function checkReading(reading: Reading, options: Options, signal: AbortSignal): Promise<string[]> {
  const { model, plan, planByProduct, doubts, notes } = reading;
  const audit = plan && auditAnyPlan(model, options, plan, planByProduct);
  const advice = [...(audit ? [] : describeInputs(summarise(model), options)), ...messagesOf(notes)];
  try {
    const best = await solveCopy(model, { ...options, method: "optimal" }, { signal });
    const optimum = best.status === "optimal" ? best.totalCost : null;
    const verdict = audit ? describeAudit(audit, optimum, options) : [describeSoundness(reading)];
    return [...verdict, ...advice, ...remarkOn(reading, best, options)];
  } catch (error) {
    const problems = describeFailure(error);
    return [...(audit ? describeAudit(audit, null, options) : []), ...problems, ...messagesOf(doubts), ...advice];
  }
}

function describeSoundness({ doubts }: Reading): string {
  return doubts.length > 0
    ? "A plan exists, but not all of the inputs are used."
    : "The inputs are sound, and a plan exists.";
}

function remarkOn(reading: Reading, best: Solution, options: Options): string[] {
  const remarks = messagesOf([...reading.doubts, ...findOddSigns(reading), ...findStandIns(reading, best, options)]);
  if (best.status === "optimal") return remarks;
  const total = formatNumber(best.totalCost);
  return [...remarks, `The best plan found has a total of ${total}, and is ${describePlanGap(best)}.`];
}
