// The workbook's sheets, names and tables, without any cells.
import { isMarkName } from "../reading/cells/outputMark";
import type { DefinedName, TableData } from "../reading/cells/sheetData";
import { isSolverName } from "../reading/cells/solverNames";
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
const MOST_FILE_BYTES = 50 * 2 ** 20;
const WORKBOOK_PART = "xl/workbook.xml";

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

/**
 * Solver's names are hidden and belong to a sheet, and the API is not known to list such names. The file has them all.
 * Gives them by sheet, or none where Excel gives no file, as on the web.
 */
async function readNamesFromFile(): Promise<Map<string, DefinedName[]>> {
  if (!Office.context.requirements.isSetSupported("CompressedFile", "1.1")) return new Map();
  const bytes = await readFile();
  const { strFromU8, unzipSync } = await import("fflate");
  // An encrypted or binary workbook has no such part.
  const part = bytes?.[0] === 0x50 && unzipSync(bytes, { filter: ({ name }) => name === WORKBOOK_PART })[WORKBOOK_PART];
  return part ? namesIn(new DOMParser().parseFromString(strFromU8(part), "application/xml")) : new Map();
}

function namesIn(workbook: Document): Map<string, DefinedName[]> {
  const elements = (tag: string): Element[] => [...workbook.getElementsByTagNameNS("*", tag)];
  const names = elements("definedName");
  return new Map(
    elements("sheet").map((sheet, index) => [
      sheet.getAttribute("name") ?? "",
      names
        .filter((name) => name.getAttribute("localSheetId") === String(index))
        .map((name) => ({ name: name.getAttribute("name") ?? "", formula: name.textContent ?? "" })),
    ]),
  );
}

function resultOf<Value>(ask: (callback: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value | null> {
  return new Promise((resolve) =>
    ask(({ status, value }) => resolve(status === Office.AsyncResultStatus.Succeeded ? value : null)),
  );
}

/** Null where Excel refuses it, or it is too large. */
async function readFile(): Promise<Uint8Array | null> {
  const file = await resultOf<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, done),
  );
  if (!file) return null;
  try {
    if (file.size > MOST_FILE_BYTES) return null;
    const bytes = new Uint8Array(file.size);
    for (let index = 0, filled = 0; index < file.sliceCount; index++) {
      const slice = await resultOf<Office.Slice>((done) => file.getSliceAsync(index, done));
      if (!slice) return null;
      bytes.set(slice.data as number[], filled);
      filled += slice.size;
    }
    return bytes;
  } finally {
    // Excel keeps only two such copies open at a time.
    await resultOf((done) => file.closeAsync(done));
  }
}
