// The plans that were written before. Each is a workbook setting with a binding, which follows its cells.
import { type Address, overlap, type Rect, sameRect, stretchesOf } from "../base/address";
import { textOf } from "../reading/cells/cells";
import { checksumOf, steadyDigits } from "../reading/cells/outputMark";
import { isOnlyNumbers, type Output } from "../report/output";
import { type Block, type CellEntry, findCell, isFormula, mapBlock, readContents } from "./entries";
import { load, rangeOf } from "./requests";
import { deleteSetting, readSettings, tryToLocate } from "./settings";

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

/** Latest first. */
async function readRecords(context: Excel.RequestContext): Promise<PlanRecord[]> {
  const records = [...(await readSettings<StoredPlan>(context, PREFIX))]
    .filter(([, { format, marks }]) => format === FORMAT && Array.isArray(marks))
    .map(([key, stored]) => ({ ...(stored as StoredPlan), id: PREFIX + key }));
  return records.sort((a, b) => b.time - a.time);
}

/** Null for cells that were deleted. */
async function locate(context: Excel.RequestContext, ids: readonly string[]): Promise<(Address | null)[]> {
  const all = await tryToLocate(context, ids);
  if (all) return all;
  // This throws if Excel is failing every request, which says nothing about the bindings.
  await load(context.workbook.worksheets, "items/id");
  const places = [];
  for (const id of ids) places.push((await tryToLocate(context, [id]))?.[0] ?? null);
  return places;
}

/** What is still there of an earlier plan. */
async function remainsOf(
  sheet: Excel.Worksheet,
  record: PlanRecord,
  address: Address,
  next: Block,
): Promise<Partial<Earlier>> {
  if (record.isOwn && !sameRect(address, next.address)) return {};
  const { entries } = await readContents(sheet, address);
  if (record.isOwn) {
    const present = mapBlock(next, (entry, row, column) => (entry === null ? null : entries[row][column]));
    const isSame = checksumOfEntries(present.entries.flat()) === record.marks[0];
    const blanks = mapBlock(next, (entry) => (entry === null ? null : ""));
    return { untouched: isSame ? [blanks] : [] };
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
  };
}

/** The earlier plans that `next`, the cells of an output, would overlap. Only a plan takes their place. */
export async function findEarlier(sheet: Excel.Worksheet, next: Block, output: Output): Promise<Earlier> {
  if (output.purpose !== "plan") return NOTHING_EARLIER;
  const isOwn = isOnlyNumbers(output);
  const records = await readRecords(sheet.context);
  const ids = records.map(({ id }) => id);
  const places = await locate(sheet.context, ids);
  const found: Partial<Earlier>[] = [];
  const outdated: string[] = [];
  for (const [index, record] of records.entries()) {
    const address = places[index];
    const isReplaced = address && record.isOwn === isOwn && overlap(address, next.address);
    if (isReplaced) found.push(await remainsOf(sheet, record, address, next));
    if (isReplaced || !address || index >= MOST_RECORDS - 1) outdated.push(record.id);
  }
  return {
    untouched: found.flatMap(({ untouched = [] }) => untouched),
    styled: found.flatMap(({ styled = [] }) => styled),
    formulas: found.flatMap(({ formulas = [] }) => formulas),
    outdated,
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
  // The setting goes first, since Excel refuses to delete a binding whose sheet is gone.
  await deleteSetting(context, id);
  context.workbook.bindings.getItem(id).delete();
  await context.sync().catch(() => undefined);
}
