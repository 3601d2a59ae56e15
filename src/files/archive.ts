import { unzipSync } from "fflate";
import { TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";

/** The parsers need some thirty times the XML's size in memory. This is about 1,500,000 cells of an .xlsx file. */
const MOST_XML_BYTES = 50 * 2 ** 20;

/** The names of a zip archive's parts. Reads the directory only, so that a refusal comes before anything is unpacked. */
export function listParts(bytes: Uint8Array, fileName: string): ReadonlySet<string> {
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
export function readPart(bytes: Uint8Array, name: string): Buffer {
  const parts = unzipSync(bytes, { filter: (part) => part.name === name });
  return Buffer.from(parts[name] ?? []);
}
