// The plans that were written before. Each is a workbook setting with a binding, which follows its cells.
import { type Address, overlap, parseAddress, type Rect, sameRect, stretchesOf } from "../base/address";
import { textOf } from "../reading/cells/cells";
import { checksumOf, steadyDigits } from "../reading/cells/outputMark";
import { rangeOf } from "./chunks";
import { type Block, type CellEntry, findCell, isFormula, mapBlock, readContents } from "./entries";
import { wasNotRun } from "./office";

const PREFIX = "TransportPlanner.written.";
/** It lives in people's workbooks: a change needs a new number. A record of another format is left alone. */
const FORMAT = 1;
const MOST_RECORDS = 30;
const MOST_ROWS = 5000;
/** Excel rewrites a formula's absolute references when cells move. Its texts are matched only to be kept. */
const TEXT_OR_REFERENCE = /("[^"]*")|(?:'(?:[^']|'')+'!|[\p{L}\d_.]+!)?\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?|\s/gu;

interface StoredPlan {
  readonly format: typeof FORMAT;
  /** Whether it is only numbers, in cells that the planner has laid out. */
  readonly isOwn: boolean;
  /** A checksum of each row, or with `isOwn` one of all. */
  readonly marks: readonly string[];
  readonly time: number;
}

interface PlanRecord extends StoredPlan {
  readonly id: string;
}

/** What earlier plans mean for a write. */
export interface Earlier {
  /** Blanks for the cells that are still as they were written. */
  readonly untouched: readonly Block[];
  /** Their rows, and the empty ones between them, which still have those plans' looks. */
  readonly styled: readonly Rect[];
  /** The cells that those plans' formulas spill into lie to the right of these, and below. */
  readonly formulas: readonly Address[];
  /** The records that the write makes useless. */
  readonly outdated: readonly string[];
}

export const NOTHING_EARLIER: Earlier = { untouched: [], styled: [], formulas: [], outdated: [] };

function steadyText(entry: CellEntry): string {
  if (typeof entry === "number") return steadyDigits(entry);
  return isFormula(entry) ? String(entry).replace(TEXT_OR_REFERENCE, "$1") : textOf(entry);
}

/** Blanks do not count, so that rows and columns can be inserted. */
function checksumOfEntries(entries: readonly (CellEntry | null)[]): string {
  return checksumOf(entries.flatMap((entry) => (entry === null || entry === "" ? [] : steadyText(entry))));
}

function parse(value: unknown): StoredPlan | undefined {
  try {
    const stored = JSON.parse(String(value)) as StoredPlan;
    return stored.format === FORMAT && Array.isArray(stored.marks) ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** Latest first. */
async function readRecords(context: Excel.RequestContext): Promise<PlanRecord[]> {
  const settings = context.workbook.settings.load("items/key,items/value");
  await context.sync();
  const records = settings.items.flatMap(({ key: id, value }) => {
    const stored = id.startsWith(PREFIX) ? parse(value) : undefined;
    return stored ? [{ ...stored, id }] : [];
  });
  return records.sort((a, b) => b.time - a.time);
}

/** Undefined if a binding is dead, which fails the whole batch, and with no one code. */
async function tryToLocate(
  context: Excel.RequestContext,
  ids: readonly string[],
): Promise<(Address | null)[] | undefined> {
  try {
    const ranges = ids.map((id) => context.workbook.bindings.getItem(id).getRange().load("address"));
    await context.sync();
    return ranges.map(({ address }) => parseAddress(address));
  } catch (error) {
    if (wasNotRun(error)) throw error;
    return undefined;
  }
}

/** Null for cells that were deleted. */
async function locate(context: Excel.RequestContext, ids: readonly string[]): Promise<(Address | null)[]> {
  const all = await tryToLocate(context, ids);
  if (all) return all;
  // This throws if Excel is failing every request, which says nothing about the bindings.
  context.workbook.worksheets.load("items/id");
  await context.sync();
  const places = [];
  for (const id of ids) places.push((await tryToLocate(context, [id]))?.[0] ?? null);
  return places;
}

async function untouchedOf(
  sheet: Excel.Worksheet,
  record: PlanRecord,
  address: Address,
  next: Block,
): Promise<Earlier> {
  const outdated = [record.id];
  if (record.isOwn && !sameRect(address, next.address)) return { ...NOTHING_EARLIER, outdated };
  const { entries } = await readContents(sheet, address);
  if (record.isOwn) {
    const present = mapBlock(next, (entry, row, column) => (entry === null ? null : entries[row][column]));
    const isSame = checksumOfEntries(present.entries.flat()) === record.marks[0];
    const blanks = mapBlock(next, (entry) => (entry === null ? null : ""));
    return { ...NOTHING_EARLIER, untouched: isSame ? [blanks] : [], outdated };
  }
  const marks = new Set(record.marks);
  const isOurs = entries.map((line) => line.some((entry) => entry !== "") && marks.has(checksumOfEntries(line)));
  const present = { address, entries };
  const formula = findCell(present, (entry, row) => isOurs[row] && isFormula(entry));
  const isStyled = (row: number): boolean => isOurs[row] || entries[row].every((entry) => entry === "");
  const styledRows = isOurs.includes(true) ? [...entries.keys()].filter(isStyled) : [];
  return {
    untouched: [mapBlock(present, (entry, row) => (isOurs[row] && entry !== "" ? "" : null))],
    styled: stretchesOf(styledRows).map(([first, last]) => ({
      ...address,
      top: address.top + first,
      bottom: address.top + last,
    })),
    formulas: formula ? [{ ...address, top: formula.top }] : [],
    outdated,
  };
}

/** The earlier plans that `next` would overlap. */
export async function findEarlier(sheet: Excel.Worksheet, next: Block, isOwn: boolean): Promise<Earlier> {
  const records = await readRecords(sheet.context);
  const ids = records.map(({ id }) => id);
  const places = await locate(sheet.context, ids);
  const found: Earlier[] = [];
  for (const [index, record] of records.entries()) {
    const address = places[index];
    if (address && record.isOwn === isOwn && overlap(address, next.address))
      found.push(await untouchedOf(sheet, record, address, next));
    else if (!address || index >= MOST_RECORDS - 1) found.push({ ...NOTHING_EARLIER, outdated: [record.id] });
  }
  return {
    untouched: found.flatMap(({ untouched }) => untouched),
    styled: found.flatMap(({ styled }) => styled),
    formulas: found.flatMap(({ formulas }) => formulas),
    outdated: found.flatMap(({ outdated }) => outdated),
  };
}

export function newRecordId(): string {
  return PREFIX + crypto.randomUUID();
}

/** It can be run again after a failure. */
export async function remember(sheet: Excel.Worksheet, id: string, block: Block, isOwn: boolean): Promise<void> {
  const { bindings, settings } = sheet.context.workbook;
  // The rows that a shorter plan leaves over are the last ones.
  const marks = isOwn
    ? [checksumOfEntries(block.entries.flat())]
    : [...new Set(block.entries.slice(-MOST_ROWS).map(checksumOfEntries))];
  settings.add(id, JSON.stringify({ format: FORMAT, isOwn, marks, time: Date.now() } satisfies StoredPlan));
  bindings.add(rangeOf(sheet, block.address), "Range", id);
  await sheet.context.sync();
}

export async function forget(context: Excel.RequestContext, id: string): Promise<void> {
  const setting = context.workbook.settings.getItemOrNullObject(id).load("key");
  await context.sync();
  if (!setting.isNullObject) setting.delete();
  // The setting goes first, since Excel refuses to delete a binding whose sheet is gone.
  await context.sync();
  context.workbook.bindings.getItem(id).delete();
  await context.sync().catch(() => undefined);
}
