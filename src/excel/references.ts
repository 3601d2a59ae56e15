import {
  type Address,
  formatAddress,
  intersection,
  parseAddress,
  type Rect,
  rectAt,
  type SheetAddress,
  sizeOf,
  widthOf,
} from "../base/address";
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { load, rangeOf } from "./requests";
import { resolveTablePart } from "./tables";

/** A range larger than this is cut down to the sheet's used cells. */
const MOST_CELLS_UNTRIMMED = 50_000;
/** So is one of whole rows. */
const MOST_COLUMNS_UNTRIMMED = 16_000;
const NAME_PATTERN = /^[\p{L}_\\][\p{L}\d_.\\]*$/u;

export interface Reference {
  readonly address: SheetAddress;
  readonly sheetId: string;
  /** As the pane shows it: the name, or the address with its sheet. */
  readonly text: string;
  /** As a formula refers to it. */
  readonly inFormula: string;
}

/** By name, the sheets that have been seen, so that a reference outlives the renaming of its sheet. */
const sheetIds = new Map<string, string>();

/** The place of one block of cells, whose address has been loaded. */
export function addressOf({ address }: Pick<Excel.Range, "address">): SheetAddress {
  const parsed = parseAddress(address);
  if (parsed?.sheet === undefined) throw new Error(`Excel gave the address "${address}", which cannot be read.`);
  return { ...parsed, sheet: parsed.sheet };
}

/** With no name, the active sheet. */
export async function findSheet(context: Excel.RequestContext, name: string | undefined): Promise<Excel.Worksheet> {
  const { worksheets } = context.workbook;
  const lookUp = async (sheet: Excel.Worksheet): Promise<Excel.Worksheet> => {
    await load(sheet, "id,name");
    if (!sheet.isNullObject) sheetIds.set(sheet.name, sheet.id);
    return sheet;
  };
  if (name === undefined) return lookUp(worksheets.getActiveWorksheet());
  for (const key of [name, sheetIds.get(name) ?? name]) {
    const sheet = await lookUp(worksheets.getItemOrNullObject(key));
    if (!sheet.isNullObject) return sheet;
  }
  throw invalid(`There is no sheet named "${shorten(name)}". Check the name, or select the range again.`);
}

/** As `findSheet`, but it asks for each sheet once. */
export function sheetFinder(context: Excel.RequestContext): (address: Address) => Promise<Excel.Worksheet> {
  const found = new Map<string | undefined, Excel.Worksheet>();
  return async ({ sheet: name }) => {
    const sheet = found.get(name) ?? (await findSheet(context, name));
    found.set(name, sheet);
    return sheet;
  };
}

export async function usedRectOf(cells: Excel.Worksheet | Excel.Range): Promise<Rect | null> {
  const used = await load(cells.getUsedRangeOrNullObject(true), "address");
  return used.isNullObject ? null : parseAddress(used.address);
}

/** Resolves an address on any sheet, a defined name, a Table's name or a part of one, such as Rates[Demand]. */
export async function resolve(context: Excel.RequestContext, typed: string): Promise<Reference> {
  const text = typed.trim().replace(/^=/, "");
  const target = parseAddress(text) ?? (await resolveName(context, text));
  const named = "inFormula" in target ? target : null;
  const given = "inFormula" in target ? target.address : target;
  const sheet = await findSheet(context, given.sheet);
  const whole = { ...given, sheet: sheet.name };
  let rect: Rect = given;
  if (sizeOf(given) > MOST_CELLS_UNTRIMMED || widthOf(given) > MOST_COLUMNS_UNTRIMMED) {
    const used = await usedRectOf(sheet);
    rect = (used && intersection(given, { ...used, top: 0, left: 0 })) ?? rectAt(given.top, given.left);
  }
  const address = { ...rect, sheet: sheet.name };
  return {
    address,
    sheetId: sheet.id,
    text: named ? named.text : formatAddress(whole),
    inFormula: named && rect === given ? named.inFormula : formatAddress(address, true),
  };
}

interface NamedRange extends Pick<Reference, "text" | "inFormula"> {
  readonly address: Address;
}

async function resolveName(context: Excel.RequestContext, text: string): Promise<NamedRange> {
  const name = text.replace(/\[#All\]$/i, "");
  const part = name.includes("[") ? await resolveTablePart(context, text) : null;
  if (part) return { ...part, inFormula: part.text };
  const found = NAME_PATTERN.test(name) ? await findNamed(context, name) : null;
  if (found) return { ...found, text };
  const problem = /[,;]/.test(text)
    ? "names several areas. Give one block of cells."
    : "is no address, defined name or table. Write it like B2:E4 or Sheet1!B2:E4.";
  throw invalid(`"${shorten(text)}" ${problem}`);
}

/** A name of the active sheet comes first, then one of the workbook, then a Table. */
async function findNamed(context: Excel.RequestContext, name: string): Promise<Omit<NamedRange, "text"> | null> {
  const { workbook } = context;
  const local = workbook.worksheets.getActiveWorksheet().names.getItemOrNullObject(name);
  const global = workbook.names.getItemOrNullObject(name);
  const table = workbook.tables.getItemOrNullObject(name);
  await context.sync();
  const item = [local, global].find(({ isNullObject }) => !isNullObject);
  if (!item && table.isNullObject) return null;
  const range = await load(item ? item.getRangeOrNullObject() : table.getRange(), "address");
  const address = range.isNullObject ? null : parseAddress(range.address);
  if (!address) return null;
  if (!item) return { address, inFormula: `${name}[#All]` };
  return { address, inFormula: item === local ? formatAddress(address, true) : name };
}

export function readSelection(): Promise<SheetAddress> {
  return Excel.run(async ({ workbook }) => addressOf(await load(workbook.getSelectedRange(), "address")));
}

export function select(target: Address | string): Promise<void> {
  return Excel.run(async (context) => {
    const address = typeof target === "string" ? (await resolve(context, target)).address : target;
    const sheet = await findSheet(context, address.sheet);
    sheet.activate();
    rangeOf(sheet, address).select();
    await context.sync();
  });
}
