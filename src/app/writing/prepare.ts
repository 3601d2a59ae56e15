// What is written is worked out afresh from the cells, so that it cannot be older than they are.
import { type Address, encloses, formatAddress, overlap } from "../../base/address";
import { invalid } from "../../base/errors";
import { inspectTarget, type Obstacle, type WriteTarget } from "../../excel/inspect";
import { findRange, readFormats, readOwnGrid } from "../../excel/modelCells";
import type { WorkWatch } from "../../excel/read";
import type { ShippingOutcome } from "../../model/outcome";
import { textOf } from "../../reading/cells/cells";
import { costTablesOf, legOf, rangeOfLeg, rangeTitle, roleOf } from "../../reading/description";
import { addressesOfLanes } from "../../reading/read/layout";
import { type Formats, sampleCells } from "../../report/numberFormats";
import type { Output } from "../../report/output";
import { joinOutputs, ownGridOutput } from "../../report/ownGrid";
import { planOutput } from "../../report/planOutput";
import { type ReportHead, reportOutput } from "../../report/reportOutput";
import { scenarioSections } from "../../report/scenarioSections";
import { warnIfWorse } from "../../report/status";
import { forPane } from "../../worker/webWorkers";
import { type DraftOutcome, type LoadedModel, type ModelDraft, openQuestions, solveDraft } from "../drafts/draft";
import { loadModel } from "../drafts/loadDraft";
import { reportOn, solveScenarios } from "../reasons";
import { optionsFor } from "../tables";
import { formulaOptions } from "./liveFormula";

const UNNAMED = "Transport plan";
/** A grid with more columns than this does not fit on a screen. */
const MOST_COLUMNS_IN_VIEW = 15;

export interface PlanOrder {
  readonly where: "sheet" | "cell" | "own";
  readonly cell: string;
  readonly live: boolean;
  /** A grid unless a list is asked for, or the costs have no grid to copy. The planner's own cells keep their shape. */
  readonly shape?: "grid" | "list";
}

export interface Prepared {
  readonly output: Output;
  readonly target: WriteTarget;
  readonly obstacle: Obstacle | null;
  /** Says that the plan in the way is the better one. */
  readonly warning?: string;
}

/** Refuses while the cells, as they are now, are in doubt. */
async function loadForWriting(draft: ModelDraft, watch?: WorkWatch): Promise<LoadedModel> {
  const loaded = await loadModel(draft, watch);
  const [question] = openQuestions(draft, loaded);
  if (question) throw invalid(`The cells have changed, and nothing was written. ${question.message}`);
  return loaded;
}

async function solveAfresh(draft: ModelDraft, watch: WorkWatch): Promise<DraftOutcome> {
  return solveDraft(await loadForWriting(draft, watch), draft.options, forPane.watchedBy(watch));
}

/** The model's own cells, which no output may cover. */
function inputCells({ references }: LoadedModel): Address[] {
  return Object.entries(references).flatMap(([id, { address }]) => (roleOf(id) === "plan" ? [] : [address]));
}

export async function preparePlan(draft: ModelDraft, order: PlanOrder, watch: WorkWatch): Promise<Prepared> {
  if (order.where === "cell" && !order.cell.trim())
    throw invalid("Give the cell where the plan should start, or choose a new sheet.");
  const outcome = await solveAfresh(draft, watch);
  const { tables } = outcome;
  if (order.where === "own") return prepareOwnCells(outcome);
  const target = order.where === "sheet" ? { newSheet: "Plan" } : { corner: (await findRange(order.cell)).address };
  const output = newOutput(outcome, order, await formatsOf(tables));
  return { output, target, obstacle: await inspectTarget(output, target, inputCells(tables)) };
}

export async function prepareDraftReport(draft: ModelDraft, watch: WorkWatch): Promise<Prepared> {
  const outcome = await solveAfresh(draft, watch);
  return prepareReport(outcome, await headOf(outcome.tables), watch, draft.saved?.name);
}

/** The plan for each leg, in that leg's own cells. */
async function prepareOwnCells(outcome: DraftOutcome): Promise<Prepared> {
  const { layouts, references, ownGrids } = outcome.tables;
  const parts = [];
  for (const [leg, layout] of layouts.entries()) {
    const id = rangeOfLeg("plan", legOf(layout.range));
    const plan = references[id];
    if (!plan)
      throw invalid(
        `${rangeTitle(layout.range)} has no plan cells. Give "${rangeTitle(id)}" under More ranges, or write to a new sheet.`,
      );
    const grid = ownGrids[leg] ?? (await readOwnGrid(plan));
    parts.push({ output: ownGridOutput(layout, outcome.solution, grid), rect: plan.address });
  }
  const plans = parts.map(({ rect }) => rect);
  if (plans.some(({ sheet }) => sheet !== plans[0].sheet))
    throw invalid("The plan cells are on several sheets. Write to a new sheet instead.");
  const { output, rect } = joinOutputs(parts);
  const target = { corner: { ...rect, sheet: plans[0].sheet } };

  // The planner's own cells may lie inside a wider range, between a list's columns or between names and quantities.
  const holdsPlan = (input: Address): boolean => plans.some((plan) => overlap(input, plan) && encloses(input, plan));
  const inputs = inputCells(outcome.tables).filter((input) => !holdsPlan(input));
  const guarded = [...layouts.flatMap(addressesOfLanes), ...inputs];
  const plan: Output = { ...output, purpose: "plan" };
  const warning = warnIfWorse(outcome);
  // Our own earlier plan gives way without a question, unless it is the better one.
  const obstacle = await inspectTarget(warning ? output : plan, target, guarded);
  return { output: plan, target, obstacle, warning };
}

export async function prepareReport(
  outcome: ShippingOutcome,
  head: ReportHead,
  watch: WorkWatch,
  title: string = UNNAMED,
): Promise<Prepared> {
  const sections = await reportOn(outcome, forPane.watchedBy(watch));
  return onNewSheet("Report", reportOutput(title, sections, head));
}

/** The comparison of scenarios, from the cells as they are now. */
export async function prepareScenarios(draft: ModelDraft): Promise<Prepared> {
  const loaded = await loadForWriting(draft);
  const comparison = await solveScenarios(loaded, draft.options, draft.scenarios, forPane.watchedBy());
  const sections = scenarioSections(loaded.model, comparison, optionsFor(loaded, draft.options));
  const title = `${draft.saved?.name ?? UNNAMED}: scenarios`;
  return onNewSheet("Scenarios", reportOutput(title, sections, await headOf(loaded)));
}

export async function onNewSheet(newSheet: string, output: Output): Promise<Prepared> {
  const target = { newSheet };
  return { output, target, obstacle: await inspectTarget(output, target, []) };
}

async function headOf(loaded: LoadedModel): Promise<ReportHead> {
  const ranges = Object.entries(loaded.inputs).flatMap(([id, area]) => {
    if (!area) return [];
    const place = area.address ? formatAddress(area.address) : textOf(area.cells[0][0]);
    return `${rangeTitle(id)} ${place}`;
  });
  return { formats: await formatsOf(loaded), ranges };
}

/** The number formats of the model's costs and quantities. */
function formatsOf(loaded: LoadedModel): Promise<Formats> {
  return readFormats(sampleCells(loaded, loaded.description, loaded.inputs));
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

function newOutput(outcome: DraftOutcome, { live, shape }: PlanOrder, formats: Formats): Output {
  const { tables: loaded, status, options } = outcome;
  const { model, layouts, references, inputs } = loaded;
  const layout = shape !== "list" && canBeGrid(loaded) ? layouts[0] : null;
  if (!live) return planOutput(outcome, layout, null, formats);
  if (status === "feasible")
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
  return planOutput({ ...outcome, options: inFormula }, layout, texts, formats);
}
