// What is written is worked out afresh from the cells, so that it cannot be older than they are.
import { formulaOptions } from "../../app/liveFormula";
import { invalid, TransportError } from "../../base/errors";
import { readFormats } from "../../excel/inputFormats";
import { findRange, readOwnGrid } from "../../excel/modelCells";
import type { WorkWatch } from "../../excel/read";
import { inspectTarget, type Obstacle, type WriteTarget } from "../../excel/write";
import type { Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { type Address, encloses, formatAddress, overlap } from "../../reading/cells/address";
import { textOf } from "../../reading/cells/cells";
import { costTablesOf, legOf, rangeOfLeg, rangeTitle, roleOf } from "../../reading/description";
import type { Finding } from "../../reading/findings";
import { addressesOfLanes } from "../../reading/read/layout";
import type { Formats } from "../../report/numberFormats";
import type { Output } from "../../report/output";
import { joinOutputs, ownGridOutput } from "../../report/ownGrid";
import { planOutput } from "../../report/planOutput";
import { reportSections } from "../../report/report";
import { reportOutput } from "../../report/reportOutput";
import { sampleCells } from "../../report/sampleCells";
import type { SheetPlan } from "../../report/summary";
import { effectiveOptions, type LoadedModel, type ModelDraft, openQuestions } from "../state/draft";
import { loadModel } from "../state/loadModel";
import { hasDepots, pricePlan, solvePlan, weighDepots } from "../state/solving";
import { compareWithToday, isCosted, warnIfWorse } from "../state/today";

export const REPORT_TARGET: WriteTarget = { newSheet: "Report" };

/** A grid with more columns than this does not fit on a screen. */
const MOST_COLUMNS_IN_VIEW = 15;

export interface PlanOrder {
  readonly what: "plan";
  readonly where: "sheet" | "cell" | "own";
  readonly cell: string;
  readonly live: boolean;
  /** A grid unless a list is asked for, or the costs have no grid to copy. The planner's own cells keep their shape. */
  readonly shape?: "grid" | "list";
}

export interface ReportOrder {
  readonly what: "report";
}

export type Order = PlanOrder | ReportOrder;

/** What a report says beside the plan. */
export interface ReportFacts {
  readonly today?: SheetPlan;
  readonly formats?: Formats;
  /** Each as "Costs Data!B2:E4". */
  readonly ranges?: readonly string[];
}

export interface Prepared {
  readonly output: Output;
  readonly target: WriteTarget;
  readonly obstacle: Obstacle | null;
  /** Says that the plan in the way is the better one. */
  readonly warning?: string;
}

/** Refuses while the cells, as they are now, are in doubt. */
export async function loadForWriting(draft: ModelDraft, watch?: WorkWatch): Promise<LoadedModel> {
  const loaded = await loadModel(draft, watch);
  const [question] = openQuestions(draft, loaded);
  if (question) throw invalid(`The cells have changed, and nothing was written. ${question.message}`);
  return loaded;
}

export async function prepare(draft: ModelDraft, order: Order, watch: WorkWatch): Promise<Prepared> {
  if (order.what === "plan" && order.where === "cell" && !order.cell.trim())
    throw invalid("Give the cell where the plan should start, or choose a new sheet.");
  const loaded = await loadForWriting(draft, watch);
  const options = effectiveOptions(draft.options, loaded);
  const solution = await solvePlan(loaded.model, options, watch);
  const compared = compareWithToday(loaded, options, solution);
  const today = isCosted(compared) ? compared : undefined;
  const inputs = Object.entries(loaded.references).flatMap(([id, { address }]) =>
    roleOf(id) === "plan" ? [] : [address],
  );
  const inspected = async (output: Output, target: WriteTarget, guarded: readonly Address[]): Promise<Prepared> => ({
    output,
    target,
    obstacle: await inspectTarget(output, target, guarded),
  });

  if (order.what === "report") {
    const facts = { today, formats: await formatsOf(loaded), ranges: rangesOf(loaded) };
    const output = await prepareReport(draft.saved?.name ?? "Transport plan", loaded, solution, options, watch, facts);
    return inspected(output, REPORT_TARGET, inputs);
  }
  if (order.where === "own") {
    const warning = today ? warnIfWorse(today, solution, options) : (compared as Finding | null)?.message;
    return prepareOwnCells(loaded, solution, inputs, warning);
  }
  const target = order.where === "sheet" ? { newSheet: "Plan" } : { corner: (await findRange(order.cell)).address };
  return inspected(newOutput(loaded, solution, options, order, await formatsOf(loaded)), target, inputs);
}

async function prepareOwnCells(
  loaded: LoadedModel,
  solution: Solution,
  inputs: readonly Address[],
  warning: string | undefined,
): Promise<Prepared> {
  const { output, corner, plans } = await ownOutput(loaded, solution);
  // The planner's own cells may lie inside a wider range, between a list's columns or between names and quantities.
  const holdsPlan = (input: Address): boolean => plans.some((plan) => overlap(input, plan) && encloses(input, plan));
  const guarded = [...loaded.layouts.flatMap(addressesOfLanes), ...inputs.filter((input) => !holdsPlan(input))];
  const plan: Output = { ...output, purpose: "plan" };
  // Our own earlier plan gives way without a question, unless it is the better one.
  const obstacle = await inspectTarget(warning ? output : plan, { corner }, guarded);
  return { output: plan, target: { corner }, obstacle, warning };
}

export async function prepareReport(
  title: string,
  loaded: Pick<LoadedModel, "model">,
  solution: Solution,
  options: Options,
  watch?: WorkWatch,
  { today, formats, ranges }: ReportFacts = {},
): Promise<Output> {
  const sensitivity = await pricePlan(loaded.model, options, watch).catch((error: unknown) => {
    if (error instanceof TransportError) return error.message;
    throw error;
  });
  const depots = hasDepots(loaded.model, options, solution)
    ? await weighDepots(loaded.model, options, solution, watch)
    : undefined;
  const sections = reportSections(loaded.model, solution, sensitivity, options, depots, today);
  return reportOutput(title, sections, { formats, ranges });
}

/** The number formats of the model's costs and quantities. */
export function formatsOf(loaded: LoadedModel): Promise<Formats> {
  return readFormats(sampleCells(loaded, loaded.description, loaded.inputs));
}

/** The model's ranges, as a report names them. */
export function rangesOf({ inputs }: LoadedModel): string[] {
  return Object.entries(inputs).flatMap(([id, area]) => {
    if (!area) return [];
    const place = area.address ? formatAddress(area.address) : textOf(area.cells[0][0]);
    return `${rangeTitle(id)} ${place}`;
  });
}

/** Away from its list, a column of quantities would say nothing. Nor has a network, or half a table, a shape to copy. */
export function canBeGrid({ model, description }: LoadedModel): boolean {
  const [costs] = costTablesOf(description);
  return (
    costs.kind === "grid" && !model.ends && costs.rows.costLine === undefined && costs.columns.costLine === undefined
  );
}

/** Whether the plan is better written as a list of shipments, or can be written in no other way. */
export function isWide(loaded: LoadedModel): boolean {
  return !canBeGrid(loaded) || loaded.layouts[0].columns.length > MOST_COLUMNS_IN_VIEW;
}

function newOutput(
  loaded: LoadedModel,
  solution: Solution,
  options: Options,
  { live, shape }: PlanOrder,
  formats: Formats,
): Output {
  const { model, layouts, references, inputs } = loaded;
  const layout = shape !== "list" && canBeGrid(loaded) ? layouts[0] : null;
  if (!live) return planOutput(model, layout, solution, options, null, formats);
  if (solution.status === "feasible")
    throw invalid(
      "A formula would search again, and might end at another plan than this unproven one. Write values instead.",
    );
  const inFormula = formulaOptions(inputs, model, options);
  if (!inFormula)
    throw invalid("A formula over these ranges would no longer read the same model. Write values instead.");
  const texts: Record<string, string> = {};
  for (const [id, area] of Object.entries(inputs)) {
    if (area) texts[id] = references[id]?.inFormula ?? textOf(area.cells[0][0]);
  }
  return planOutput(model, layout, solution, inFormula, texts, formats);
}

/** The plan for each leg, in that leg's own cells. */
async function ownOutput(
  { layouts, references, ownGrids }: LoadedModel,
  solution: Solution,
): Promise<{ output: Output; corner: Address; plans: Address[] }> {
  const parts = [];
  for (const [leg, layout] of layouts.entries()) {
    const id = rangeOfLeg("plan", legOf(layout.range));
    const plan = references[id];
    if (!plan)
      throw invalid(
        `${rangeTitle(layout.range)} has no plan cells. Give "${rangeTitle(id)}" under More ranges, or write to a new sheet.`,
      );
    const grid = ownGrids[leg] ?? (await readOwnGrid(plan));
    parts.push({ output: ownGridOutput(layout, solution, grid), rect: plan.address });
  }
  const plans = parts.map(({ rect }) => rect);
  if (plans.some(({ sheet }) => sheet !== plans[0].sheet))
    throw invalid("The plan cells are on several sheets. Write to a new sheet instead.");
  const { output, rect } = joinOutputs(parts);
  return { output, corner: { ...rect, sheet: plans[0].sheet }, plans };
}
