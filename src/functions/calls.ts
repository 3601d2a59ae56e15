import { checkTables, describeFailure } from "../app/check";
import { findPrices, solveTables, type TablesOutcome } from "../app/solve";
import { doubtsOf, loadArguments, type LoadedTables, optionsFor } from "../app/tables";
import { invalid, TransportError } from "../base/errors";
import { shorten } from "../base/phrases";
import { type MainMethod, methodName } from "../model/methods";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import { isCutShort } from "../model/outcome";
import type { Area, Table } from "../reading/cells/cells";
import { distanceTable } from "../reading/distances";
import { joinGrids } from "../reading/joinGrids";
import { readOptions } from "../reading/read/readOptions";
import { sitesTable } from "../report/depots";
import { planTable, shipmentsTable, withNotes, withRemarks } from "../report/planTable";
import { sensitivityTable } from "../report/sensitivity";
import { gapNote } from "../report/status";
import { comparisonTable, stepsTable } from "../report/steps";
import type { Run } from "../worker/tasks";
import { forFormulas } from "../worker/webWorkers";
import { type RawArgument, toAreas } from "./arguments";

type Invocation = CustomFunctions.CancelableInvocation | undefined;
type ArgumentAreas = readonly (Area | undefined)[];

/** Makes a function's result from its arguments. */
type Responder = (areas: ArgumentAreas, run: Run) => Promise<Table>;

interface Loaded {
  readonly tables: LoadedTables;
  readonly given: Options;
}

/** Excel for Mac cuts a message at about this length. */
const LONGEST_MESSAGE = 255;

export async function call(answer: Responder, given: readonly RawArgument[], invocation: Invocation): Promise<Table> {
  const controller = new AbortController();
  if (invocation) invocation.onCanceled = (): void => controller.abort();
  try {
    const areas = await toAreas(given, invocation?.parameterAddresses);
    controller.signal.throwIfAborted();
    return await answer(areas, forFormulas.watchedBy({ signal: controller.signal }));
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

/** The model in a function's arguments, and the options that were given. */
function load([costs, supply, demand, options, capacity, minimum, limits]: ArgumentAreas, plan?: Area): Loaded {
  const missing = Object.entries({ costs, supply, demand }).find(([, area]) => !area);
  if (missing)
    throw invalid(
      `The ${missing[0]} argument is missing. Give the ranges of costs, supply and demand, in that order. One signed column is given as both supply and demand.`,
    );
  const given = readOptions(options);
  return { tables: loadArguments({ costs, supply, demand, capacity, minimum, limits, plan }, given), given };
}

/** A function that shows a plan. `method` is the one that it is named after. */
function showing(show: (outcome: TablesOutcome) => Table, method?: MainMethod): Responder {
  return async (areas, run) => {
    const { tables, given } = load(areas);
    if (method && given.method && given.method !== method)
      throw invalid(
        `TP.${methodName(method)} cannot use the method "${given.method}" that its options name. Use TP.SOLVE to choose the method by an option.`,
      );
    return show(await solveTables(tables, method ? { ...given, method } : given, run));
  };
}

/** A function that shows something else about the model, with its doubts underneath. */
function explaining(explain: (model: Model, options: Options, run: Run) => Promise<Table>): Responder {
  return async (areas, run) => {
    const { tables, given } = load(areas);
    return withNotes(await explain(tables.model, optionsFor(tables, given), run), doubtsOf(tables, given));
  };
}

export function planBy(method?: MainMethod): Responder {
  return showing((outcome) => planTable(outcome.tables.layouts[0], outcome), method);
}

// A matrix, because only a function that returns one is told its arguments' addresses.
export const totalOnly: Responder = showing((outcome) => {
  // A bare number would pass for the optimum.
  if (isCutShort(outcome)) throw new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, gapNote(outcome));
  return [[outcome.total]];
});

export const shipmentList: Responder = showing((outcome) =>
  withRemarks(shipmentsTable(outcome.model, outcome.solution, outcome.options), outcome),
);

export const siteList: Responder = showing((outcome) =>
  withRemarks(sitesTable(outcome.model, outcome.solution), outcome),
);

export const comparison: Responder = explaining(async (model, options, run) =>
  comparisonTable(await run("compare", { model, options }), options),
);

export const working: Responder = explaining(async (model, options, run) =>
  stepsTable(await run("steps", { model, options }), options),
);

export const prices: Responder = explaining(async (model, options, run) =>
  sensitivityTable(await findPrices(model, options, run), options),
);

export const laneList: Responder = (areas) => Promise.resolve(joinGrids(areas));

export const distanceGrid: Responder = (areas) => Promise.resolve(distanceTable(areas));

/** Gives problems as text, since Excel does not always show an error's message. */
export const findings: Responder = async ([costs, supply, demand, plan, ...rest], run) => {
  let lines: string[];
  try {
    const { tables, given } = load([costs, supply, demand, ...rest], plan);
    lines = await checkTables(tables, given, run);
  } catch (error) {
    lines = describeFailure(error);
  }
  return lines.map((line) => [line]);
};
