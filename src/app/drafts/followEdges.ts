// Lines that have been added at the edges of a model's ranges are taken in if they can be read, and else asked about.
import type { ModelCells } from "../../excel/modelCells";
import type { RangeTexts } from "../../excel/savedModels";
import { refit } from "../../reading/describe/refit";
import { costTablesOf } from "../../reading/description";
import { type Doubt, InputError } from "../../reading/findings";
import { growFollowers } from "../../reading/follow/followers";
import type { Addresses, ReadBlocks, Surveyed } from "../../reading/follow/fringes";
import { type Addition, describeGrowth, doubtAddition, grownBy, survey } from "../../reading/follow/growth";
import type { LoadedTables } from "../tables";
import { type Growth, type ModelDraft, textsOf } from "./draft";

interface FollowedEdges {
  readonly attempt: SoundAttempt;
  readonly doubts: readonly Doubt[];
  /** All that is beside the ranges now. */
  readonly beside: ModelDraft["neighbours"];
  /** As much of that as is settled. */
  readonly neighbours: ModelDraft["neighbours"];
}

export async function followEdges(draft: DraftToRead, workbook: WorkbookReader): Promise<FollowedEdges> {
  const asItStands = await workbook.tryRanges(draft.ranges, draft.tables);
  const tables = tablesToSurvey(draft, asItStands);
  const addresses = addressesOf(asItStands.cells);
  const surveyed: Surveyed = { addresses, inputs: asItStands.cells.inputs, tables, neighbours: draft.neighbours };
  const { additions, fringes, recaptioned, neighbours: beside } = await survey(surveyed, workbook.read);

  const widen = async (attempt: ReadAttempt, wider: Addresses): Promise<ReadAttempt> => {
    if (Object.keys(wider).length === 0) return attempt;
    return workbook.tryRanges({ ...attempt.ranges, ...textsOf(wider) }, tables);
  };
  /** Widens the ranges that have the additions, and then those that must keep in step with them. */
  const tryWith = async (some: readonly Addition[]): Promise<{ widened: ReadAttempt; grown: Addresses }> => {
    const leaders = grownBy(surveyed, some);
    const led = await widen(asItStands, leaders);
    const followers = growFollowers({ tables, inputs: led.cells.inputs, before: addresses, fringes });
    return { widened: await widen(led, followers), grown: { ...leaders, ...followers } };
  };

  // Additions that are beyond doubt are taken in, unless the model can be read only without them.
  const plain = additions.filter(({ fits, isUncertain }) => fits && !isUncertain);
  const { widened, grown } = await tryWith(plain);
  const isLeftOut = !isSound(widened) && isSound(asItStands);
  let attempt = requireSound(isLeftOut ? asItStands : widened);
  if (!isLeftOut && widened !== asItStands) {
    const before = plain.length > 0 ? draft.ranges : undefined;
    attempt = { ...attempt, growth: { ...describeGrowth(plain, grown), before } };
  }

  // Each of the others raises a doubt. Those that fit are offered together.
  const rest = isLeftOut ? additions : additions.filter((addition) => !plain.includes(addition));
  const fitting = rest.filter(({ fits }) => fits);
  const offered = fitting.length > 0 ? (await tryWith([...new Set([...plain, ...fitting])])).grown : null;
  const asked = rest.map((addition) => doubtAddition(addition, addition.fits ? offered : null));

  // Where lines have come, what was known stays so until they are settled.
  const unsettled = [...additions.map(({ fringe }) => fringe.range), ...Object.keys(recaptioned)];
  const known = Object.fromEntries(unsettled.map((range) => [range, draft.neighbours[range]]));
  return { attempt, doubts: [...Object.values(recaptioned), ...asked], beside, neighbours: { ...beside, ...known } };
}

/** Costs that were described afresh to suit short quantities must not decide how long those should be. */
function tablesToSurvey(draft: DraftToRead, attempt: ReadAttempt): ModelDraft["tables"] {
  const kept = refit(draft.tables, attempt.cells.inputs);
  if (!isSound(attempt)) return kept;
  const keptCosts = costTablesOf({ tables: kept });
  const { tables } = attempt.reading.description;
  return tables.map((table) => keptCosts.find(({ range }) => range === table.range) ?? table);
}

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

function isSound(attempt: ReadAttempt): attempt is SoundAttempt {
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
