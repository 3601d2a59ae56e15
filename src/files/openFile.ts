import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { unzipSync } from "fflate";
import { invalid, TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";
import { readCsv } from "./csv";
import { damaged, encrypted, type SavedBook, toWorkbookFile, type WorkbookFile } from "./workbookFile";
import { readXls } from "./xls";
import { readXlsx } from "./xlsx";

const MOST_BYTES = 100 * 2 ** 20;
/** The parsers need some thirty times the XML's size in memory. This is about 1,500,000 cells of an .xlsx file. */
const MOST_XML_BYTES = 50 * 2 ** 20;
const COMPOUND_FILE = "d0cf11e0";
const ZIP_ARCHIVE = "504b0304";
const MARKUP = /^\ufeff?\s*<(\?xml|!doctype|html|head|meta|table)\b/i;

/** Tells a file's format from its first bytes, since names often lie. Never changes the file. */
export async function openFile(path: string, encoding?: string): Promise<WorkbookFile> {
  const name = basename(path);
  const bytes = readBytes(path);
  if (bytes.length === 0) throw invalid(`${name} is empty. Save it again.`);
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
    throw invalid(`${name} is a web page or an XML file. Open it in Excel, and save it as .xlsx.`);
  if (/\.(xls[xmb]|ods)$/i.test(name)) throw damaged(name);
  return readCsv(bytes, name, encoding);
}

function readArchive(bytes: Buffer, fileName: string): Promise<SavedBook> {
  const parts = listParts(bytes, fileName);
  if (parts.has("xl/workbook.bin")) throw invalid(`${fileName} is a binary (.xlsb) workbook. Save it as .xlsx.`);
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
    throw invalid(`${path} ${whyUnread(code)}. Check the path.`);
  }
}

function whyUnread(code: string | undefined): string {
  if (code === "ENOENT") return "does not exist";
  return code === "EISDIR" ? "is a folder" : `cannot be read (${code})`;
}

async function readOds(bytes: Uint8Array, fileName: string): Promise<SavedBook> {
  if (readPart(bytes, "META-INF/manifest.xml").includes("encryption-data")) throw encrypted(fileName);
  if (/opendocument\.(?!spreadsheet)/.test(readPart(bytes, "mimetype").toString()))
    throw invalid(`${fileName} is an OpenDocument file, but no spreadsheet. Give the .ods file with the model.`);
  // Only this format needs the XML parser.
  const { readContent } = await import("./ods.js");
  return readContent(readPart(bytes, "content.xml").toString(), fileName);
}

/** The names of a zip archive's parts. Reads the directory only, so that a refusal comes before anything is unpacked. */
function listParts(bytes: Uint8Array, fileName: string): ReadonlySet<string> {
  const names = new Set<string>();
  let xmlBytes = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.add(name);
      if (name.endsWith(".xml")) xmlBytes += originalSize;
      return false;
    },
  });
  if (xmlBytes <= MOST_XML_BYTES) return names;
  throw new TransportError(
    "too-large",
    `${fileName} unpacks to ${formatNumber(Math.ceil(xmlBytes / 2 ** 20))} MB, and the limit is ${MOST_XML_BYTES / 2 ** 20} MB. Save the model's sheet by itself, or as CSV.`,
  );
}

/** One part of a zip archive, or nothing if it has no such part. */
function readPart(bytes: Uint8Array, name: string): Buffer {
  const parts = unzipSync(bytes, { filter: (part) => part.name === name });
  return Buffer.from(parts[name] ?? []);
}
