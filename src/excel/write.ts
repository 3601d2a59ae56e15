// Writes an output. Its cells go in wholly or not at all; its looks come last, and never fail a write.
import { type Address, intersection, type Rect } from "../base/address";
import { listNames } from "../base/phrases";
import { markName, marksAmong } from "../reading/cells/outputMark";
import { isFormulaContent, isOnlyNumbers, type Output } from "../report/output";
import { type Earlier, findEarlier, forget, newRecordId, NOTHING_EARLIER, remember } from "./earlierPlans";
import { type Block, blockAt } from "./entries";
import { leftovers, type WriteTarget } from "./inspect";
import {
  applyLooks,
  drawCharts,
  fitToPageWidth,
  freeze,
  highlight,
  type OutputPlace,
  showCorner,
  sizeLines,
  widenFreeColumns,
} from "./looks";
import { NewSheet } from "./newSheet";
import { runAsOneStep } from "./office";
import { toNames } from "./read";
import { findSheet, usedRectOf } from "./references";
import { Replacement } from "./replacement";
import { load, rangeOf } from "./requests";

/** Where an output went. */
export interface WrittenOutput extends Address {
  /** What Excel refused to add to the cells, such as "chart". Unset if it refused nothing. */
  readonly lacks?: readonly string[];
}

/** A sentence on what Excel refused, with a space before it. Empty if it refused nothing. */
export function describeLacks({ lacks }: WrittenOutput): string {
  return lacks ? ` Excel refused its ${listNames(lacks, Infinity)}, but every value is there.` : "";
}

/** A write whose cells are in. */
interface Filled {
  readonly block: Block;
  readonly earlier: Earlier;
  /** The sheet's used cells before the write. Undefined for a new sheet. */
  readonly used?: Rect | null;
}

/** A step after the cells. One with no name is not worth telling the user about. */
interface Touch {
  readonly name?: string;
  readonly apply: (place: OutputPlace) => Promise<void> | void;
}

/** Takes the place of the marks of earlier outputs there. A live plan gets none: its numbers change, and its formula tells. */
async function mark({ sheet, rect }: OutputPlace, { cells }: Output): Promise<void> {
  const names = await load(sheet.names, "items/name,items/formula");
  const outdated = marksAmong(toNames(names)).filter(({ address }) => !address || intersection(address, rect));
  for (const { name } of outdated) sheet.names.getItem(name).delete();
  const contents = cells.flat();
  const numbers = contents.filter((content) => typeof content === "number");
  if (numbers.length === 0 || contents.some(isFormulaContent)) return;
  sheet.names.add(markName(numbers, rect), rangeOf(sheet, rect)).visible = false;
}

function touchesFor(output: Output, { block, earlier, used }: Filled, recordId: string): Touch[] {
  const isOwn = isOnlyNumbers(output);
  const isNewSheet = used === undefined;
  const isPlan = output.purpose === "plan";
  const isReport = output.purpose === "report";
  const when = (applies: boolean, apply: Touch["apply"], name?: string): Touch[] => (applies ? [{ name, apply }] : []);
  return [
    ...when(isPlan, ({ sheet }) => remember(sheet, recordId, block, isOwn)),
    ...earlier.outdated.map((id): Touch => ({ apply: ({ sheet }) => forget(sheet.context, id) })),
    ...when(!isOwn && (isPlan || isReport), (place) => mark(place, output)),
    ...when(!isOwn && isNewSheet, (place) => sizeLines(place, output), "column widths"),
    ...when(!isOwn && !isNewSheet, (place) => widenFreeColumns(place, output, used ?? null), "column widths"),
    ...when(!isOwn, (place) => applyLooks(place, output, earlier.styled), "formats"),
    ...when(!isOwn && isPlan, (place) => highlight(place, output, earlier.styled), "highlight"),
    ...when(isNewSheet && Boolean(output.charts?.length), (place) => drawCharts(place, output), "chart"),
    ...when(isNewSheet && isReport, fitToPageWidth),
    { apply: showCorner },
    ...when(isNewSheet && output.frozen !== undefined, (place) => freeze(place, output), "frozen headings"),
  ];
}

/** Gives those that failed. */
async function applyTouches(
  context: Excel.RequestContext,
  filled: Filled,
  touches: readonly Touch[],
): Promise<Touch[]> {
  const { address: rect } = filled.block;
  const failed = [];
  for (const touch of touches) {
    try {
      const sheet = context.workbook.worksheets.getItem(rect.sheet!);
      await touch.apply({ sheet, rect, isNewSheet: filled.used === undefined });
      await context.sync();
    } catch {
      failed.push(touch);
    }
  }
  return failed;
}

/** Writes without asking, so call `inspectTarget` first. */
export async function writeOutput(output: Output, target: WriteTarget): Promise<WrittenOutput> {
  if ("newSheet" in target) await NewSheet.removeUnfinished();
  // These outlast a first attempt, so that a second fills the same sheet, and knows what the cells held.
  let newSheet: NewSheet | undefined;
  let place: Filled | undefined;
  let replacement: Replacement | undefined;
  const fill = async (context: Excel.RequestContext): Promise<Filled> => {
    if ("newSheet" in target) {
      newSheet ??= new NewSheet(target.newSheet, output.cells);
      return { block: await newSheet.apply(context), earlier: NOTHING_EARLIER };
    }
    if (!place) {
      const sheet = await findSheet(context, target.corner.sheet);
      const block = blockAt(output.cells, { ...target.corner, sheet: sheet.name });
      place = { block, earlier: await findEarlier(sheet, block, output), used: await usedRectOf(sheet) };
    }
    replacement ??= new Replacement([place.block, ...leftovers(place.earlier, place.block)]);
    await replacement.apply(context);
    return place;
  };

  const recordId = newRecordId();
  const { filled, failed } = await runAsOneStep(async (context) => {
    const filled = await fill(context);
    return { filled, failed: await applyTouches(context, filled, touchesFor(output, filled, recordId)) };
  }).catch(async (failure: unknown) => {
    const begun = newSheet ?? replacement;
    throw begun ? await begun.takeBack(failure) : failure;
  });
  const { address } = filled.block;
  if (failed.length === 0) return address;
  // The undo group may have been in the way, or a cell that is being edited.
  const again = Excel.run({ delayForCellEdit: true }, (context) => applyTouches(context, filled, failed));
  const lacks = (await again.catch(() => failed)).flatMap(({ name }) => name ?? []);
  return lacks.length > 0 ? { ...address, lacks } : address;
}
