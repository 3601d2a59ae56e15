import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";
import { listParts } from "./archive";
import { readCsv } from "./csv";
import { readOds } from "./ods";
import { type SavedBook, toWorkbookFile } from "./savedBook";
import { damaged, unreadable, type WorkbookFile } from "./workbookFile";
import { readXls } from "./xls";
import { readXlsx } from "./xlsx";

const MOST_BYTES = 100 * 2 ** 20;
const COMPOUND_FILE = "d0cf11e0";
const ZIP_ARCHIVE = "504b0304";
const MARKUP = /^\ufeff?\s*<(\?xml|!doctype|html|head|meta|table)\b/i;

/** Tells a file's format from its first bytes, since names often lie. Never changes the file. */
export async function openFile(path: string, encoding?: string): Promise<WorkbookFile> {
  const name = basename(path);
  const bytes = readBytes(path);
  if (bytes.length === 0) throw unreadable(`${name} is empty. Save it again.`);
  const start = bytes.toString("hex", 0, 4);
  if (start === COMPOUND_FILE || start === ZIP_ARCHIVE) {
    try {
      const book = await (start === ZIP_ARCHIVE ? readArchive(bytes, name) : readXls(bytes, name));
      if (book.sheets.length === 0) throw damaged(name);
      return toWorkbookFile(book);
    } catch (error) {
      // The parsers throw anything at all on a damaged file.
      throw error instanceof TransportError ? error : damaged(name);
    }
  }
  // Business systems export web pages and text under the name .xls, because Excel opens them.
  if (MARKUP.test(bytes.toString("utf8", 0, 200)))
    throw unreadable(`${name} is a web page or an XML file. Open it in Excel, and save it as .xlsx.`);
  if (/\.(xls[xmb]|ods)$/i.test(name)) throw damaged(name);
  return readCsv(bytes, name, encoding);
}

function readArchive(bytes: Buffer, fileName: string): Promise<SavedBook> {
  const parts = listParts(bytes, fileName);
  if (parts.has("xl/workbook.bin")) throw unreadable(`${fileName} is a binary (.xlsb) workbook. Save it as .xlsx.`);
  // LibreOffice now encrypts a document as one part.
  const isOpenDocument = parts.has("content.xml") || parts.has("encrypted-package");
  return isOpenDocument ? readOds(bytes, fileName) : readXlsx(bytes, fileName);
}

function readBytes(path: string): Buffer {
  try {
    const { size } = statSync(path);
    if (size <= MOST_BYTES) return readFileSync(path);
    throw new TransportError(
      "too-large",
      `${basename(path)} is ${formatNumber(Math.ceil(size / 2 ** 20))} MB, and the limit is ${MOST_BYTES / 2 ** 20} MB. Save the model's sheet by itself.`,
    );
  } catch (error) {
    if (error instanceof TransportError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw unreadable(`${path} ${whyUnread(code)}. Check the path.`);
  }
}

function whyUnread(code: string | undefined): string {
  if (code === "ENOENT") return "does not exist";
  return code === "EISDIR" ? "is a folder" : `cannot be read (${code})`;
}
