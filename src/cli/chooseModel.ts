import { adjustProposal, findChoices, proposeRanges } from "../app/workbook";
import { type Address, parseAddress, type Rect, sizeOf } from "../base/address";
import { invalid } from "../base/errors";
import { countOf } from "../base/phrases";
import { nearest } from "../base/suggest";
import { likeliest, type ModelChoice } from "../excelSolver/choices";
import type { WorkbookFile } from "../files/workbookFile";
import { refuseIfTooLarge } from "../model/model";
import type { Options } from "../model/options";
import type { Ranges, SheetData } from "../reading/cells/sheetData";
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
  readonly wasFound: boolean;
}

/** The model that the flags give or, failing that, all that are found, with the chosen one's place among them. */
export function chooseModel(file: WorkbookFile, flags: ModelFlags, typed: Options): ChosenModel {
  const named = flags.sheet === undefined ? undefined : sheetNamed(file, flags.sheet);
  if (mainRanges(flags).length > 0) {
    const tables = givenModel(file, flags, typed, named);
    return { models: [{ tables }], index: 0, wasFound: false };
  }

  const wantsTables = RANGE_FLAGS.some((role) => flags[role] !== undefined);
  const models = findChoices(file, typed, { sheet: named, ignoresSolver: flags.solver === false, wantsTables });
  if (models.length === 0)
    throw invalid(
      "No table of costs with a supply and a demand was found. Give their ranges with --costs, --supply and --demand.",
    );
  const index = flags.model === undefined ? likeliest(models) : Number(flags.model) - 1;
  if (!models[index])
    throw invalid(`There is no model ${flags.model}: ${countOf(models.length, "model")} can be found.`);
  const { tables } = models[index];
  if (tables) {
    const added = rangesOf(file, flags, sheetNamed(file, tables.ranges.costs.sheet));
    models[index] = { ...models[index], tables: adjustProposal(file, tables, added, typed) };
  }
  return { models, index, wasFound: true };
}

function mainRanges({ costs, supply, demand }: ModelFlags): string[] {
  return [costs, supply, demand].filter((range) => range !== undefined);
}

/** `named` is the sheet of --sheet. */
function givenModel(file: WorkbookFile, flags: ModelFlags, typed: Options, named: SheetData | undefined): Proposal {
  const given = mainRanges(flags);
  if (given.length < 3)
    throw invalid("Give --costs, --supply and --demand together, or none of them to have the model found.");
  const filled = file.sheets.filter(({ hidden, cells }) => !hidden && cells.length > 0);
  const lacksSheet = given.some((range) => parseAddress(range) && !range.includes("!"));
  if (!named && filled.length > 1 && lacksSheet) {
    const names = filled.map(({ name }) => `"${name}"`).join(", ");
    throw invalid(`The file has ${countOf(filled.length, "sheet")}. Name one with --sheet: ${names}.`);
  }
  const ranges = rangesOf(file, flags, named ?? filled[0] ?? file.sheets[0]) as Proposal["ranges"];
  return proposeRanges(file, ranges, typed);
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
  throw invalid(`There is no sheet "${name}". Did you mean "${nearest(name, names)}"?`);
}

/** An address, a defined name or a table. */
function resolveRange(file: WorkbookFile, home: SheetData, role: string, text: string): Address {
  const names = [...[...(home.names ?? [])].reverse(), ...file.tables];
  const address =
    parseAddress(text) ??
    parseAddress(names.find(({ name }) => name.toLowerCase() === text.toLowerCase())?.formula ?? "");
  if (!address)
    throw invalid(`--${role} "${text}" is no address, defined name or table in this file. Write it like B2:E4.`);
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
