import { type ModelCells, readModelCells } from "../../excel/modelCells";
import type { Watch } from "../../excel/read";
import type { RangeTexts, SavedModel } from "../../excel/savedModels";
import { type Address, formatAddress } from "../../sheet/address";
import type { Proposal } from "../../sheet/find/proposal";
import type { Options } from "../../sheet/options";
import type { Finding } from "../../sheet/read/reader";
import { type Reading, readModel } from "../../sheet/read/readModel";
import { beyondStartingMethods } from "../../solver/starting/plainTable";
import { copyOf, paneQueue } from "../../worker/background";
import type { TaskName, TaskResult } from "../../worker/tasks";

/** The model that the pane is working on. */
export interface Draft {
  readonly ranges: RangeTexts;
  readonly options: Options;
  /** Doubts about the ranges. Nothing is solved until the user has answered them. */
  readonly questions: readonly Finding[];
  readonly notes: readonly Finding[];
  /** Every model that was found with this one, and which of them this is. */
  readonly found?: { readonly all: readonly Proposal[]; readonly index: number };
  readonly saved?: SavedModel;
}

export const EMPTY_DRAFT: Draft = { ranges: {}, options: { method: "ravam" }, questions: [], notes: [] };

export function draftFrom(all: readonly Proposal[], index: number): Draft {
  const { ranges, options, warnings, notes } = all[index];
  const texts = Object.fromEntries(
    Object.entries(ranges).map(([role, address]: [string, Address]) => [role, formatAddress(address)]),
  );
  return {
    ranges: texts,
    options: { ...EMPTY_DRAFT.options, ...options },
    questions: warnings,
    notes,
    found: { all, index },
  };
}

export function isComplete({ costs, supply, demand }: RangeTexts): boolean {
  return [costs, supply, demand].every((text) => text?.trim());
}

export interface LoadedModel extends ModelCells, Reading {
  /** What the model has that the starting methods do not define. */
  readonly beyond: string | null;
}

export function interpret(cells: ModelCells, sources: Options["sources"]): LoadedModel {
  const reading = readModel(cells.inputs, { sources });
  return { ...cells, ...reading, beyond: beyondStartingMethods(reading.model) };
}

export async function loadModel({ ranges, options }: Draft, watch?: Watch): Promise<LoadedModel> {
  return interpret(await readModelCells(ranges, watch), options.sources);
}

/** The options that apply: where no starting method is defined, or a plan may be partial, those of the optimum. */
export function effectiveOptions(options: Options, { beyond }: LoadedModel): Options {
  const { method, goal, partial, sources } = options;
  return beyond || partial || method === "optimal" ? { method: "optimal", goal, partial, sources } : options;
}

export function runTask<Name extends TaskName>(
  task: Name,
  { model }: Reading,
  options: Options,
  watch?: Watch,
): Promise<TaskResult<Name>> {
  return paneQueue.run(task, copyOf(model), options, watch);
}
