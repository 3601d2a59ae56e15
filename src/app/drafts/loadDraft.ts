// Reads a draft's cells into a model, and follows what has become of its tables since they were chosen.
import { intersection, sizeOf, withBorder } from "../../base/address";
import { orFailure, TransportError } from "../../base/errors";
import type { Change } from "../../excel/changes";
import { type ModelCells, readBlocks, readModelCells, readOwnCells, withTableNames } from "../../excel/modelCells";
import type { WorkWatch } from "../../excel/read";
import { legOf, rangeOfLeg } from "../../reading/description";
import { InputError } from "../../reading/findings";
import { findRelabelled } from "../../reading/follow/labelsBeside";
import { type OwnCells, readOwnPlan } from "../../reading/read/ownPlan";
import { type LoadedTables, loadTables } from "../tables";
import { type LoadedModel, textsOf } from "./draft";
import {
  addressesOf,
  type DraftToRead,
  followEdges,
  requireSound,
  type SoundAttempt,
  type WorkbookReader,
} from "./followEdges";

export async function loadModel(
  draft: DraftToRead,
  watch?: WorkWatch,
  run: Excel.RunOptions = {},
): Promise<LoadedModel> {
  const workbook: WorkbookReader = {
    async tryRanges(ranges, tables) {
      const cells = await readModelCells(ranges, watch, run);
      watch?.signal?.throwIfAborted();
      return {
        ranges,
        cells,
        reading: orFailure(InputError, () => loadTables(cells.inputs, draft.options, { tables })),
      };
    },
    read: (addresses) => readBlocks(addresses, run),
  };
  const { attempt, doubts, beside, neighbours } = await followEdges(draft, workbook);
  const { ranges, cells, reading, growth } = await followLabels(attempt, workbook);
  const named = await withTableNames(cells, run);
  // A bare address gets its sheet, so that it stays put when another sheet is activated.
  const texts = Object.entries(ranges).map(([id, text]) => [id, named.references[id]?.text ?? text] as const);
  return {
    ...reading,
    ...named,
    doubts: [...doubts, ...reading.doubts],
    readFrom: draft.tables,
    followed: { ranges: Object.fromEntries(texts), neighbours, growth },
    beside,
    isOutgrown: doubts.length > 0,
    ...(await loadOwnPlan(cells, reading, run)),
  };
}

/** A supply or a demand that was not sorted with the costs is matched by the labels beside it. */
async function followLabels(attempt: SoundAttempt, { tryRanges, read }: WorkbookReader): Promise<SoundAttempt> {
  const { description, layouts } = attempt.reading;
  const relabelled = await findRelabelled(description.tables, layouts, addressesOf(attempt.cells), read);
  if (relabelled.length === 0) return attempt;
  const names = Object.fromEntries(relabelled.map(({ table, names: address }) => [table.namesIn!, address]));
  const tables = description.tables.map(
    (each) => relabelled.find(({ table }) => table.range === each.range)?.table ?? each,
  );
  const byName = requireSound(await tryRanges({ ...attempt.ranges, ...textsOf(names) }, tables));
  const [{ table, names: address }] = relabelled;
  const message = `The ${table.side} is in another order than the costs, so it is matched by the labels beside it.`;
  return { ...byName, growth: { message, address } };
}

async function loadOwnPlan(
  { references }: ModelCells,
  { layouts }: LoadedTables,
  run: Excel.RunOptions,
): Promise<Pick<LoadedModel, "plan" | "planProblem" | "ownGrids">> {
  const plans = layouts.map(({ range }) => references[rangeOfLeg("plan", legOf(range))]);
  if (!plans.every(Boolean)) return { ownGrids: [] };
  const ownGrids: OwnCells[] = [];
  try {
    for (const plan of plans) ownGrids.push(await readOwnCells(plan, run));
    return { plan: readOwnPlan(layouts, ownGrids) ?? undefined, ownGrids };
  } catch (error) {
    if (error instanceof TransportError)
      return { planProblem: { message: error.message, address: plans[0].address }, ownGrids };
    throw error;
  }
}

/** A model this small is read again after any edit, since its formulas may depend on cells anywhere. */
const MOST_CELLS_ALWAYS_READ = 50_000;

/** Whether the cells should be read again. A line that is added at a range's edge counts too. */
export function concerns({ references }: LoadedModel, { sheetId, rect, lines }: Change): boolean {
  const all = Object.values(references);
  if (all.every(({ address }) => sizeOf(address) <= MOST_CELLS_ALWAYS_READ)) return true;
  const near = rect && withBorder(rect);
  return all.some((each) => each.sheetId === sheetId && (!near || lines || intersection(each.address, near)));
}
