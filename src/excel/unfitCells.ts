// Cells that would accept a write and then not hold it, or be spoilt by it.
import { formatAddress, intersection, parseAddress, type Rect, shortName } from "../base/address";
import { invalid, TransportError } from "../base/errors";
import { type Block, type CellEntry, findCell, hasEntries, isFormula, partOf } from "./entries";
import { wasNotRun } from "./office";
import { addressOf } from "./references";
import { inChunks, load, rangeOf } from "./requests";

/** Excel misses a merged area that starts outside the range that it is asked about. */
const MERGE_MARGIN = 30;
const TEXT_FORMAT = "@";

export function hasEntryIn(block: Block, rect: Rect): boolean {
  const shared = intersection(block.address, rect);
  return shared !== null && hasEntries(partOf(block, shared));
}

/** Throws if the block cannot go there. `isOwn` says that the planner has laid these cells out for its numbers. */
export async function refuseUnfitCells(sheet: Excel.Worksheet, block: Block, isOwn: boolean): Promise<void> {
  await refuseProtected(sheet, block, isOwn);
  await refuseTables(sheet, block, isOwn);
  await refuseMerged(sheet, block);
  await refuseTextFormat(sheet, block);
}

export class ProtectedSheet extends TransportError {
  constructor(sheet: string) {
    super("invalid", `The sheet ${sheet} is protected, so nothing was written. Unprotect it on the Review tab.`);
  }
}

async function refuseProtected(sheet: Excel.Worksheet, { address }: Block, isOwn: boolean): Promise<void> {
  const protection = sheet.protection.load("protected");
  const cells = await load(rangeOf(sheet, address).format.protection, "locked");
  if (protection.protected && (cells.locked !== false || !isOwn)) throw new ProtectedSheet(sheet.name);
}

async function refuseTables(sheet: Excel.Worksheet, block: Block, isOwn: boolean): Promise<void> {
  const tables = await load(sheet.tables, "items/name,items/showHeaders,items/showTotals");
  if (tables.items.length === 0) return;
  const ranges = tables.items.map((table) => table.getRange().load("address"));
  await sheet.context.sync();
  const place = formatAddress(block.address);
  for (const [index, { name, showHeaders, showTotals }] of tables.items.entries()) {
    const rect = addressOf(ranges[index]);
    // A Table takes in what is written just below it or to its right. No formula can spill inside one.
    const reach = [
      { ...rect, bottom: rect.bottom + 1 },
      { ...rect, right: rect.right + 1 },
    ];
    if (!isOwn && reach.some((each) => intersection(each, block.address)))
      throw invalid(`${place} would become part of the Table ${name}. Leave an empty row or column between them.`);
    const onHeader = showHeaders && hasEntryIn(block, { ...rect, bottom: rect.top });
    const onTotals = showTotals && hasEntryIn(block, { ...rect, top: rect.bottom });
    if (onHeader || onTotals)
      throw invalid(
        `${place} includes the ${onHeader ? "header" : "total"} row of the Table ${name}. Give only the cells for the quantities.`,
      );
  }
}

/** Where Excel does not tell, reading the cells back finds the values that a merged area has swallowed. */
async function mergedAround(sheet: Excel.Worksheet, rect: Rect): Promise<Rect[]> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return [];
  const around = { ...rect, top: Math.max(0, rect.top - MERGE_MARGIN), left: Math.max(0, rect.left - MERGE_MARGIN) };
  try {
    const merged = await load(rangeOf(sheet, around).getMergedAreasOrNullObject(), "areaCount");
    if (merged.isNullObject) return [];
    const areas = await load(rangeOf(sheet, around).getMergedAreasOrNullObject().areas, "items/address");
    return areas.items.flatMap(({ address }) => parseAddress(address) ?? []);
  } catch (error) {
    if (wasNotRun(error)) throw error;
    // It fails above 512 areas.
    return [];
  }
}

async function refuseMerged(sheet: Excel.Worksheet, block: Block): Promise<void> {
  // Only the first cell of a merged area holds a value.
  const swallows = (area: Rect): boolean =>
    hasEntryIn(block, { ...area, left: area.left + 1 }) || hasEntryIn(block, { ...area, top: area.top + 1 });
  const area = (await mergedAround(sheet, block.address)).find(swallows);
  if (area)
    throw invalid(
      `The cells ${shortName(area)} on ${sheet.name} are merged, so they cannot each hold a value. Unmerge them on the Home tab.`,
    );
}

async function refuseTextFormat(sheet: Excel.Worksheet, block: Block): Promise<void> {
  const mustCount = (entry: CellEntry | null): boolean => typeof entry === "number" || isFormula(entry);
  await inChunks(block.address, async (band) => {
    const range = await load(rangeOf(sheet, band), "numberFormat");
    const cell = findCell(
      partOf(block, band),
      (entry, row, column) => mustCount(entry) && range.numberFormat[row][column] === TEXT_FORMAT,
    );
    if (cell)
      throw invalid(
        `${formatAddress(cell)} has the Text format, so a number there would not count. Set the format of ${shortName(block.address)} to General on the Home tab.`,
      );
  });
}
