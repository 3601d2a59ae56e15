// The workbook's sheets, names and tables, without any cells.
import { isMarkName } from "../reading/cells/outputMark";
import type { DefinedName, TableData } from "../reading/cells/sheetData";
import { isSolverName } from "../reading/cells/solverNames";
import { readNamesFromFile } from "./fileNames";
import { toNames } from "./read";
import { load } from "./requests";
import { readTables } from "./tables";

export interface SheetOutline {
  readonly id: string;
  readonly name: string;
  readonly isVisible: boolean;
  /** The workbook's, and then its own. */
  readonly names: readonly DefinedName[];
}

export interface WorkbookOutline {
  readonly sheets: readonly SheetOutline[];
  readonly tables: readonly TableData[];
}

const NAME_FIELDS = "items/name,items/formula,items/visible";

/** With `askFile`, Solver's names are taken from the file if the API shows no sign of listing them. */
export async function readOutline(askFile: boolean): Promise<WorkbookOutline> {
  const { outline, listsHiddenNames } = await Excel.run({ delayForCellEdit: true }, async (context) => {
    const { worksheets, names } = context.workbook;
    worksheets.load("items/id,items/name,items/visibility");
    names.load(NAME_FIELDS);
    const tables = await readTables(context);
    const ownNames = worksheets.items.map((sheet) => sheet.names.load(NAME_FIELDS));
    await context.sync();
    const sheets = worksheets.items.map(({ id, name, visibility }, index) => ({
      id,
      name,
      isVisible: visibility === "Visible",
      names: [...toNames(names), ...toNames(ownNames[index])],
    }));
    return {
      outline: { sheets, tables },
      // Our own marks were made through the API, so they say nothing about names that came from the file.
      listsHiddenNames: ownNames.some(({ items }) => items.some(({ name, visible }) => !visible && !isMarkName(name))),
    };
  });
  if (!askFile || listsHiddenNames) return outline;
  const inFile = await readNamesFromFile();
  const solverNamesOf = (sheet: string): DefinedName[] =>
    inFile.get(sheet)?.filter(({ name }) => isSolverName(name)) ?? [];
  return {
    ...outline,
    sheets: outline.sheets.map((sheet) => ({ ...sheet, names: [...solverNamesOf(sheet.name), ...sheet.names] })),
  };
}

/** By id, the name of each sheet. */
export function readSheetNames(): Promise<Map<string, string>> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const worksheets = await load(context.workbook.worksheets, "items/id,items/name");
    return new Map(worksheets.items.map(({ id, name }) => [id, name]));
  });
}

/** Brings a sheet to the front. False if it was there already. */
export function activateSheet(id: string): Promise<boolean> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const { worksheets } = context.workbook;
    const active = await load(worksheets.getActiveWorksheet(), "id");
    if (active.id === id) return false;
    worksheets.getItem(id).activate();
    await context.sync();
    return true;
  });
}
