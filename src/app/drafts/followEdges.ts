// Lines that have been added at the edges of a model's ranges are taken in if they can be read, and else asked about.
import type { ModelCells } from "../../excel/modelCells";
import type { RangeTexts } from "../../excel/savedModels";
import { refit } from "../../reading/describe/refit";
import { costTablesOf } from "../../reading/description";
import { type Doubt, InputError } from "../../reading/findings";
import { growFollowers } from "../../reading/follow/followers";
import type { Addresses, ReadBlocks, Surveyed } from "../../reading/follow/fringes";
import {
  type Addition,
  describeGrowth,
  doubtAddition,
  grownBy,
  type Survey,
  survey,
} from "../../reading/follow/growth";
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

/** The model as its ranges stand, and what was found around it. */
interface EdgesFound extends Survey {
  readonly workbook: WorkbookReader;
  readonly asItStands: ReadAttempt;
  readonly surveyed: Surveyed;
}

export async function followEdges(draft: DraftToRead, workbook: WorkbookReader): Promise<FollowedEdges> {
  const edges = await lookAtEdges(draft, workbook);
  const { attempt, taken } = await takeIn(edges, draft);
  const doubts = [...Object.values(edges.recaptioned), ...(await askAboutTheRest(edges, taken))];
  return { attempt, doubts, beside: edges.neighbours, neighbours: settledNeighbours(edges, draft) };
}

async function lookAtEdges(draft: DraftToRead, workbook: WorkbookReader): Promise<EdgesFound> {
  const asItStands = await workbook.tryRanges(draft.ranges, draft.tables);
  const surveyed: Surveyed = {
    addresses: addressesOf(asItStands.cells),
    inputs: asItStands.cells.inputs,
    tables: tablesToSurvey(draft, asItStands),
    neighbours: draft.neighbours,
  };
  return { ...(await survey(surveyed, workbook.read)), workbook, asItStands, surveyed };
}

/** Costs that were described afresh to suit short quantities must not decide how long those should be. */
function tablesToSurvey(draft: DraftToRead, attempt: ReadAttempt): ModelDraft["tables"] {
  const kept = refit(draft.tables, attempt.cells.inputs);
  if (!isSound(attempt)) return kept;
  const keptCosts = costTablesOf({ tables: kept });
  const { tables } = attempt.reading.description;
  return tables.map((table) => keptCosts.find(({ range }) => range === table.range) ?? table);
}

function isPlain({ fits, isUncertain }: Addition): boolean {
  return fits && !isUncertain;
}

/** Takes in the additions that are beyond doubt, unless the model can be read only without them. */
async function takeIn(
  edges: EdgesFound,
  draft: DraftToRead,
): Promise<{ attempt: SoundAttempt; taken: readonly Addition[] }> {
  const { asItStands } = edges;
  const plain = edges.additions.filter(isPlain);
  const { attempt, grown } = await tryWith(edges, plain);
  if (!isSound(attempt) && isSound(asItStands)) return { attempt: asItStands, taken: [] };
  const sound = requireSound(attempt);
  if (attempt === asItStands) return { attempt: sound, taken: plain };
  const before = plain.length > 0 ? draft.ranges : undefined;
  return { attempt: { ...sound, growth: { ...describeGrowth(plain, grown), before } }, taken: plain };
}

/** Widens the ranges that have the additions, and then those that must keep in step with them. */
async function tryWith(
  { workbook, asItStands, surveyed, fringes }: EdgesFound,
  additions: readonly Addition[],
): Promise<{ attempt: ReadAttempt; grown: Addresses }> {
  const { tables, addresses: before } = surveyed;
  const widen = async (attempt: ReadAttempt, wider: Addresses): Promise<ReadAttempt> => {
    if (Object.keys(wider).length === 0) return attempt;
    return workbook.tryRanges({ ...attempt.ranges, ...textsOf(wider) }, tables);
  };
  const leaders = grownBy(surveyed, additions);
  const led = await widen(asItStands, leaders);
  const followers = growFollowers({ tables, inputs: led.cells.inputs, before, fringes });
  return { attempt: await widen(led, followers), grown: { ...leaders, ...followers } };
}

/** A doubt for each addition that was not taken. Those that fit are offered together. */
async function askAboutTheRest(edges: EdgesFound, taken: readonly Addition[]): Promise<Doubt[]> {
  const rest = edges.additions.filter((addition) => !taken.includes(addition));
  const fitting = rest.filter(({ fits }) => fits);
  const toOffer = [...new Set([...edges.additions.filter(isPlain), ...fitting])];
  const offered = fitting.length > 0 ? (await tryWith(edges, toOffer)).grown : null;
  return rest.map((addition) => doubtAddition(addition, addition.fits ? offered : null));
}

/** Where lines have come, what was known stays so until they are settled. */
function settledNeighbours(
  { additions, recaptioned, neighbours }: Survey,
  draft: DraftToRead,
): ModelDraft["neighbours"] {
  const unsettled = [...additions.map(({ fringe }) => fringe.range), ...Object.keys(recaptioned)];
  const known = Object.fromEntries(unsettled.map((range) => [range, draft.neighbours[range]]));
  return { ...neighbours, ...known };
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
