import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { TransportError } from "../solver/errors";
import { formatNumber } from "../solver/phrases";
import { readCsv } from "./csv";
import { unreadable, type WorkbookFile } from "./workbookFile";
import { readXlsx } from "./xlsx";

const MOST_BYTES = 100 * 2 ** 20;

/** Tells a file's format from its first bytes, since names often lie. Never changes the file. */
export async function openFile(path: string, encoding?: string): Promise<WorkbookFile> {
  const name = basename(path);
  const bytes = readBytes(path);
  const start = bytes.toString("hex", 0, 4);
  if (bytes.length === 0) throw unreadable(`${name} is empty. Save it again.`);
  if (start === "d0cf11e0") {
    const encrypted = bytes.includes(Buffer.from("EncryptedPackage", "utf16le"));
    throw unreadable(
      encrypted
        ? `${name} is encrypted. Open it in Excel, remove the password, and save a copy.`
        : `${name} is in the old .xls format. Open it in Excel, and save it as .xlsx.`,
    );
  }
  if (start.startsWith("504b") || /\.xls[xm]?$/i.test(name)) return readXlsx(new Uint8Array(bytes), name);
  return readCsv(bytes, name, encoding);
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
    throw unreadable(
      `${path} ${code === "ENOENT" ? "does not exist" : code === "EISDIR" ? "is a folder" : `cannot be read (${code})`}. Check the path.`,
    );
  }
}
