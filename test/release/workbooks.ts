// A workbook as plain data, so that what a release stored in it can be recorded.
import { MemoryBook } from "../host/memoryBook";
import { openAddin } from "../host/openAddin";

/** Opens the add-in on a workbook, and lets the Excel layer's own source talk to it. */
export async function openWorkbook({ sheets, names, extras }) {
  const book = new MemoryBook();
  for (const [name, cells] of Object.entries(sheets)) book.addSheet(name).put("A1", cells);
  book.nameList.push(...names);
  Object.assign(book.extras, structuredClone(extras));
  const addin = await openAddin(book);
  Object.assign(globalThis, { Excel: addin.window.Excel, Office: addin.window.Office });
  return addin;
}
