// Solver's names are hidden and belong to a sheet, and the API is not known to list such names. The file has them all.
import type { DefinedName } from "../reading/cells/sheetData";

const MOST_BYTES = 50 * 2 ** 20;
const WORKBOOK_PART = "xl/workbook.xml";

/** By sheet, the names that belong to it. Empty where Excel gives no file, as on the web. */
export async function readNamesFromFile(): Promise<Map<string, DefinedName[]>> {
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
    if (file.size > MOST_BYTES) return null;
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
