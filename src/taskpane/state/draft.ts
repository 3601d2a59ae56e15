import type { DescribedReading } from "../../app/readDescribed";
import type { ModelCells } from "../../excel/modelCells";
import type { WorkWatch } from "../../excel/read";
import type { ModelSettings, RangeTexts, SavedModel } from "../../excel/savedModels";
import { type Options, optionsWithout, withImplied } from "../../model/options";
import type { TableDescription } from "../../reading/description";
import type { Proposal } from "../../reading/find/proposal";
import type { Doubt, Finding } from "../../reading/findings";
import type { OwnGrid } from "../../reading/read/ownPlaces";
import type { Reading } from "../../reading/read/readModel";
import { copyOf, forPane } from "../../worker/background";
import type { TaskName, TaskResult } from "../../worker/tasks";
import { onlyOptimumBecause } from "../method/onlyOptimum";
import { textsOf } from "./rangeTexts";

/** The model that the pane is working on. */
export interface ModelDraft extends ModelSettings {
  /** What is settled of the ranges. One with no table here is described from its cells, as a formula's argument is. */
  readonly tables: readonly TableDescription[];
  /** The search's doubts. Nothing is solved until the user has answered these, and the reader's. */
  readonly questions: readonly Doubt[];
  /** The reader's doubts that have been answered. It raises them again at each reading. */
  readonly answered: readonly string[];
  readonly notes: readonly Finding[];
  /** Every model that was found with this one, and which of them this is. */
  readonly found?: { readonly all: readonly Proposal[]; readonly index: number };
  readonly saved?: SavedModel;
  readonly growth?: Growth;
}

/** The last change that the model made to its own ranges. */
export interface Growth extends Finding {
  /** The ranges to go back to, where that is a choice. */
  readonly before?: RangeTexts;
}

export const EMPTY_DRAFT: ModelDraft = {
  ranges: {},
  tables: [],
  options: { method: "ravam", improve: true },
  neighbours: {},
  scenarios: [],
  questions: [],
  answered: [],
  notes: [],
};

export function draftFrom(all: readonly Proposal[], index: number): ModelDraft {
  const { ranges, description, options, doubts, notes } = all[index];
  return {
    ...EMPTY_DRAFT,
    ranges: textsOf(ranges),
    tables: description.tables,
    options: { ...EMPTY_DRAFT.options, ...options },
    questions: doubts,
    notes,
    found: { all, index },
  };
}

export function isComplete({ costs, supply, demand }: RangeTexts): boolean {
  return [costs, supply, demand].every((text) => text?.trim());
}

export interface LoadedModel extends ModelCells, DescribedReading {
  /** What the model has that the starting methods do not define. */
  readonly beyond: string | null;
  /** The draft's tables when it was read. */
  readonly readFrom: ModelDraft["tables"];
  /** What the draft should say from now on, since the workbook has moved on. */
  readonly followed: Pick<ModelDraft, "ranges" | "neighbours" | "growth">;
  /** All that is beside the ranges now, in doubt or not. */
  readonly beside: ModelDraft["neighbours"];
  /** Whether something new beside the ranges is in doubt. */
  readonly isOutgrown: boolean;
  /** By lane, the plan that is in the planner's own cells, or why it cannot be read. */
  readonly ownPlan: Float64Array | Finding | null;
  /** By leg, the shape and the labels of those cells. It ends where a leg's could not be read. */
  readonly ownGrids: readonly OwnGrid[];
}

/** The tables as they were read or, while a correction is still being read, as they were corrected. */
export function currentTables({ tables }: ModelDraft, loaded: LoadedModel | undefined): ModelDraft["tables"] {
  return loaded?.readFrom === tables ? loaded.description.tables : tables;
}

export function openQuestions({ questions, answered }: ModelDraft, loaded: LoadedModel | undefined): Doubt[] {
  return [...questions, ...(loaded?.doubts ?? []).filter(({ message }) => !answered.includes(message))];
}

/** The options that apply: where no starting method is defined, those of the optimum. */
export function effectiveOptions(chosen: Options, loaded: Pick<LoadedModel, "model" | "beyond" | "implied">): Options {
  const options = withImplied(loaded.implied, chosen);
  return options.method === "optimal" || onlyOptimumBecause(loaded, options)
    ? { method: "optimal", ...optionsWithout(options, "method", "ties") }
    : options;
}

export function runTask<Name extends TaskName>(
  task: Name,
  { model }: Pick<Reading, "model">,
  options: Options,
  watch?: WorkWatch,
): Promise<TaskResult<Name>> {
  return forPane.queue.run(task, copyOf(model), options, watch);
}
