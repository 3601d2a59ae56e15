import { formatAddress } from "../../base/address";
import type { ModelCells } from "../../excel/modelCells";
import type { ModelSettings, RangeTexts, SavedModel } from "../../excel/savedModels";
import type { Options } from "../../model/options";
import type { Finding } from "../../model/outcome";
import type { Ranges } from "../../reading/cells/sheetData";
import type { TableDescription } from "../../reading/description";
import type { Proposal } from "../../reading/find/proposal";
import { type Doubt, doubtKey } from "../../reading/findings";
import type { OwnGrid } from "../../reading/read/ownPlan";
import type { Run } from "../../worker/tasks";
import { solveTables, type TablesOutcome } from "../solve";
import { doubtsOf, type LoadedTables } from "../tables";

/** The model that the pane is working on. */
export interface ModelDraft extends ModelSettings {
  /** What is settled of the ranges. One with no table here is described from its cells, as a formula's argument is. */
  readonly tables: readonly TableDescription[];
  /** The search's doubts. Nothing is solved until the user has answered these, and the reader's. */
  readonly questions: readonly Doubt[];
  /** The keys of the reader's doubts that have been answered. It raises them again at each reading. */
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

export interface LoadedModel extends LoadedTables, Omit<ModelCells, "inputs"> {
  /** The draft's tables when it was read. */
  readonly readFrom: ModelDraft["tables"];
  /** What the draft should say from now on, since the workbook has moved on. */
  readonly followed: Pick<ModelDraft, "ranges" | "neighbours" | "growth">;
  /** All that is beside the ranges now, in doubt or not. */
  readonly beside: ModelDraft["neighbours"];
  /** Whether something new beside the ranges is in doubt. */
  readonly isOutgrown: boolean;
  /** By leg, the shape and the labels of the planner's own plan cells. It ends where a leg's could not be read. */
  readonly ownGrids: readonly OwnGrid[];
}

/** The tables as they were read or, while a correction is still being read, as they were corrected. */
export function currentTables({ tables }: ModelDraft, loaded: LoadedModel | undefined): ModelDraft["tables"] {
  return loaded?.readFrom === tables ? loaded.description.tables : tables;
}

export function openQuestions({ questions, answered, options }: ModelDraft, loaded: LoadedModel | undefined): Doubt[] {
  const doubts = loaded ? doubtsOf(loaded, options) : [];
  return [...questions, ...doubts.filter((doubt) => !answered.includes(doubtKey(doubt)))];
}

export interface DraftOutcome extends TablesOutcome {
  readonly tables: LoadedModel;
}

/** For a draft whose questions have all been answered. */
export async function solveDraft(loaded: LoadedModel, chosen: Options, run: Run): Promise<DraftOutcome> {
  const outcome = await solveTables(loaded, chosen, run, { withOptimum: true });
  return { ...outcome, tables: loaded, doubts: [] };
}

export function textsOf(ranges: Ranges): RangeTexts {
  return Object.fromEntries(
    Object.entries(ranges).map(([id, range]) => [id, typeof range === "number" ? String(range) : formatAddress(range)]),
  );
}
