import { countOf } from "../base/phrases";
import { nearest } from "../base/suggest";
import { joinChoices, likeliest, type ModelChoice, openSolverSheet, type SolverChoice } from "../excelSolver/choices";
import { Book } from "../excelSolver/formulas/book";
import { findSolverSheets } from "../excelSolver/solverSheets";
import { unreadable, type WorkbookFile } from "../files/workbookFile";
import { refuseIfTooLarge } from "../model/model";
import { type Options, withImplied } from "../model/options";
import { type Address, parseAddress, type Rect, sizeOf } from "../reading/cells/address";
import { inputsOf, type Ranges, type SheetData } from "../reading/cells/sheetData";
import { isSolverName } from "../reading/cells/solverNames";
import { describeRanges } from "../reading/describe/describeRanges";
import { findModels } from "../reading/find/findModels";
import type { Proposal } from "../reading/find/proposal";

const RANGE_FLAGS = ["costs", "supply", "demand", "capacity", "minimum", "limits"] as const;
/** Whole rows and columns reach only as far as the sheet's cells do, give or take blank quantities at the end. */
const BLANKS_AT_THE_END = 10;
const MOST_CELLS_UNTRIMMED = 10_000;

export interface ModelFlags extends Partial<Record<(typeof RANGE_FLAGS)[number], string>> {
  readonly sheet?: string;
  readonly model?: string;
  /** False with --no-solver. */
  readonly solver?: boolean;
}

export interface ChosenModel {
  readonly models: readonly ModelChoice[];
  readonly index: number;
  /** Whether it was found by a search, rather than given. */
  readonly guessed: boolean;
}

/** The model that the flags give or, failing that, all that are found, with the chosen one's place among them. */
export function chooseModel(file: WorkbookFile, flags: ModelFlags, typed: Options): ChosenModel {
  const visible = file.sheets.filter(({ hidden }) => !hidden);
  const named = flags.sheet === undefined ? undefined : sheetNamed(file, flags.sheet);
  if (mainRanges(flags).length > 0) {
    const tables = givenModel(file, flags, typed, named);
    return { models: [{ tables }], index: 0, guessed: false };
  }

  const sheets = named ? [...new Set([...visible, named])] : visible;
  const searched = flags.solver === false ? sheets.map(withoutSolverNames) : sheets;
  const proposals = findModels(searched, named && searched.filter(({ name }) => name === named.name));
  const solvers = isAboutTables(flags, typed) ? [] : solverChoices(file, named ? [named] : visible);
  const models = joinChoices(proposals, solvers);
  if (models.length === 0)
    throw unreadable(
      "No table of costs with a supply and a demand was found. Give their ranges with --costs, --supply and --demand.",
    );
  const index = flags.model === undefined ? likeliest(models) : Number(flags.model) - 1;
  if (!models[index])
    throw unreadable(`There is no model ${flags.model}: ${countOf(models.length, "model")} can be found.`);
  const { tables } = models[index];
  if (tables) models[index] = { ...models[index], tables: adjusted(file, tables, flags, typed) };
  return { models, index, guessed: true };
}

function mainRanges({ costs, supply, demand }: ModelFlags): string[] {
  return [costs, supply, demand].filter((range) => range !== undefined);
}

/** `named` is the sheet of --sheet. */
function givenModel(file: WorkbookFile, flags: ModelFlags, typed: Options, named: SheetData | undefined): Proposal {
  const given = mainRanges(flags);
  if (given.length < 3)
    throw unreadable("Give --costs, --supply and --demand together, or none of them to have the model found.");
  const filled = file.sheets.filter(({ hidden, cells }) => !hidden && cells.length > 0);
  const lacksSheet = given.some((range) => parseAddress(range) && !range.includes("!"));
  if (!named && filled.length > 1 && lacksSheet) {
    const names = filled.map(({ name }) => `"${name}"`).join(", ");
    throw unreadable(`The file has ${countOf(filled.length, "sheet")}. Name one with --sheet: ${names}.`);
  }
  const ranges = rangesOf(file, flags, named ?? filled[0] ?? file.sheets[0]) as Proposal["ranges"];
  return { ranges, ...describeRanges(inputsOf(file.sheets, ranges), typed), notes: [], weight: 0 };
}

function withoutSolverNames(sheet: SheetData): SheetData {
  return { ...sheet, names: sheet.names?.filter(({ name }) => !isSolverName(name)) };
}

/** Limits on lanes, further rules and what the quantities mean can only be said of tables. */
function isAboutTables(
  { solver, capacity, minimum, limits }: ModelFlags,
  { ship, receive, sources, single, maxOpen, whole }: Options,
): boolean {
  const ofTables = [capacity, minimum, limits, ship, receive, sources, single, maxOpen, whole];
  return solver === false || ofTables.some((given) => given !== undefined);
}

function solverChoices(file: WorkbookFile, sheets: readonly SheetData[]): SolverChoice[] {
  const book = new Book(file);
  return findSolverSheets(file.sheets)
    .filter(({ sheet }) => sheets.some(({ name }) => name === sheet))
    .map((saved) => openSolverSheet(book, saved));
}

/** A model that was found, with the limits and the orientation that the flags add. */
function adjusted(file: WorkbookFile, found: Proposal, flags: ModelFlags, typed: Options): Proposal {
  const added = rangesOf(file, flags, sheetNamed(file, found.ranges.costs.sheet));
  const { tables } = found.description;
  const isTurned = tables.some((table) => table.kind === "grid" && table.sources !== (typed.sources ?? table.sources));
  const options = withImplied(found.options, typed);
  const doubts = found.doubts.filter(({ readings }) => !readings?.some((reading) => settles(typed, reading.options)));
  if (Object.keys(added).length === 0 && !isTurned) return { ...found, doubts };
  const ranges = { ...found.ranges, ...added };
  const kept = tables.filter(({ range, kind }) => !(range in added) && !(isTurned && kind === "grid"));
  const { description } = describeRanges(inputsOf(file.sheets, ranges), { goal: "min", ...options }, kept);
  return { ...found, ranges, description, doubts };
}

function settles(typed: Options, offered: Options | undefined): boolean {
  return Object.keys(offered ?? {}).some((name) => name in typed);
}

function rangesOf(file: WorkbookFile, flags: ModelFlags, home: SheetData): Ranges {
  return Object.fromEntries(
    RANGE_FLAGS.flatMap((role) => {
      const text = flags[role];
      if (text === undefined) return [];
      const isNumber = role !== "costs" && /^\d+(\.\d+)?$/.test(text);
      return [[role, isNumber ? Number(text) : resolveRange(file, home, role, text)]];
    }),
  );
}

function sheetNamed({ sheets }: WorkbookFile, name: string): SheetData {
  const sheet = sheets.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (sheet) return sheet;
  const names = sheets.map((each) => each.name);
  throw unreadable(`There is no sheet "${name}". Did you mean "${nearest(name, names)}"?`);
}

/** An address, a defined name or a table. */
function resolveRange(file: WorkbookFile, home: SheetData, role: string, text: string): Address {
  const names = [...[...(home.names ?? [])].reverse(), ...file.tables];
  const address =
    parseAddress(text) ??
    parseAddress(names.find(({ name }) => name.toLowerCase() === text.toLowerCase())?.formula ?? "");
  if (!address)
    throw unreadable(`--${role} "${text}" is no address, defined name or table in this file. Write it like B2:E4.`);
  const sheet = address.sheet === undefined ? home : sheetNamed(file, address.sheet);
  const rect = sizeOf(address) <= MOST_CELLS_UNTRIMMED ? address : trimmed(sheet, address);
  refuseIfTooLarge(sizeOf(rect), `cells in the ${role} range`);
  return { ...rect, sheet: sheet.name };
}

/** Cells outside the range, such as strays in a far corner, have no say in how far it reaches. */
function trimmed(sheet: SheetData, { top, left, bottom, right }: Rect): Rect {
  let height = top;
  let width = left;
  sheet.cells.forEach((cells, row) => {
    if (!cells || row < top || row > bottom) return;
    const end = Math.min(cells.length, right + 1);
    const isFilled = cells.length === end ? end > left : cells.slice(left, end).some((cell) => cell !== null);
    if (!isFilled) return;
    height = row + 1;
    width = Math.max(width, end);
  });
  return {
    top,
    left,
    bottom: Math.min(bottom, height + BLANKS_AT_THE_END - 1),
    right: Math.min(right, width + BLANKS_AT_THE_END - 1),
  };
}
