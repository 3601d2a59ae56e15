import type { LoadedTables } from "../../app/tables";
import type { ModelCells } from "../../excel/modelCells";
import type { RangeTexts } from "../../excel/savedModels";
import { InputError } from "../../reading/findings";
import type { Addresses, ReadBlocks } from "../../reading/follow/fringes";
import type { Growth, ModelDraft } from "./draft";

export type DraftToRead = Pick<ModelDraft, "ranges" | "tables" | "options" | "neighbours">;

/** One try at reading the model from some ranges. */
export interface ReadAttempt {
  readonly ranges: RangeTexts;
  readonly cells: ModelCells;
  readonly reading: LoadedTables | InputError;
  readonly growth?: Growth;
}

export interface SoundAttempt extends ReadAttempt {
  readonly reading: LoadedTables;
}

export interface WorkbookReader {
  readonly tryRanges: (ranges: RangeTexts, tables: ModelDraft["tables"]) => Promise<ReadAttempt>;
  readonly read: ReadBlocks;
}

export function isSound(attempt: ReadAttempt): attempt is SoundAttempt {
  return !(attempt.reading instanceof InputError);
}

export function requireSound(attempt: ReadAttempt): SoundAttempt {
  const { reading } = attempt;
  if (reading instanceof InputError) throw reading;
  return { ...attempt, reading };
}

export function addressesOf({ references }: ModelCells): Addresses {
  return Object.fromEntries(Object.entries(references).map(([id, { address }]) => [id, address]));
}
