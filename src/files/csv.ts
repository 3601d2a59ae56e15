import { decode, encodingExists } from "iconv-lite";
import { parse, type ParseResult } from "papaparse";
import { invalid } from "../base/errors";
import { refuseIfTooLarge } from "../model/model";
import { isNumeric } from "../reading/cells/cellKinds";
import type { Cell } from "../reading/cells/cells";
import { errorNamed } from "../reading/cells/errorNames";
import { type DecimalMark, findDecimalMark, readingsOf, soleReading } from "../reading/cells/numberText";
import type { WorkbookFile } from "./workbookFile";

const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 200_000;
const BYTES_SAMPLED = 400;

export function readCsv(bytes: Uint8Array, fileName: string, encoding?: string): WorkbookFile {
  const { text: decoded, warnings } = toText(bytes, fileName, encoding);
  // Old programs end a file with Ctrl-Z, and old Macs end lines with a bare return.
  const whole = decoded.replaceAll("\u001a", "").replace(/\r\n?/g, "\n");
  const hint = /^"?sep=(.)"?[^\n]*\n/i.exec(whole);
  const text = whole.slice(hint?.[0].length ?? 0);
  const delimiter = hint?.[1] ?? findSeparator(text);
  let count = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) count++;
  refuseIfTooLarge(count, `cells in ${fileName}`);

  const { data, errors } = split(text, delimiter);
  // A quotation mark that a later field's mark closes would swallow the lines between them.
  const unclosed = errors.find(
    ({ code, row = 0 }) => code === "MissingQuotes" || data[row]?.some((field) => field.includes("\n")),
  );
  if (unclosed) {
    const breaksInFields = data.slice(0, unclosed.row).flat().join("").split("\n").length - 1;
    const line = (hint ? 2 : 1) + (unclosed.row ?? 0) + breaksInFields;
    throw invalid(
      `Line ${line} of ${fileName} opens a quotation mark that is never closed. Close it, or save the file again from a spreadsheet.`,
    );
  }
  const fields = data.flat();
  // Where commas separate, a bare number can hold only a decimal point. A quoted one may hold anything.
  const onlyPoints = delimiter === "," && !fields.some((field) => /\d,\d/.test(field));
  const mark = findDecimalMark(fields) ?? (onlyPoints ? "." : null);
  return {
    sheets: [{ name: "Sheet1", top: 0, left: 0, cells: data.map((row) => row.map((field) => toCell(field, mark))) }],
    tables: [],
    warnings,
  };
}

function split(text: string, delimiter: string): ParseResult<string[]> {
  return parse<string[]>(tidyQuotes(text, delimiter), { delimiter, newline: "\n" });
}

/** Mends the quoting that people type. Each quoted field is matched whole, so that nothing inside it is touched. */
function tidyQuotes(text: string, delimiter: string): string {
  const mark = delimiter.replace(/[\\\]^-]/, "\\$&");
  const quotedField = new RegExp(String.raw`(^|[\n${mark}])[^\S\n${mark}]*"([^"]*(?:""[^"]*)*)"([^\n${mark}]*)`, "g");
  return text.replace(quotedField, (_field: string, start: string, inner: string, rest: string) => {
    // Spaces around the quotation marks are padding.
    if (rest.trim() === "") return `${start}"${inner}"`;
    // In "Acme" East, the marks are part of the name.
    const isName = !rest.includes('"') && !inner.includes("\n");
    return isName ? `${start}"""${inner}""${rest}"` : `${start}"${inner}"${rest}`;
  });
}

function toText(bytes: Uint8Array, fileName: string, encoding?: string): { text: string; warnings: string[] } {
  if (encoding && !encodingExists(encoding))
    throw invalid(`The encoding "${String(encoding)}" is not known. Name it like utf-8 or windows-1250.`);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = wideEncodingOf(buffer);
  let text = decode(buffer, encoding ?? wide ?? "utf-8");
  if (text.includes("\0")) {
    const line = text.slice(0, text.indexOf("\0")).split("\n").length;
    throw invalid(
      `${fileName} is not a text file: line ${line} holds a null character. Remove that, or give a .xlsx, .xlsm, .xls, .ods, .csv or .tsv file.`,
    );
  }
  const broken = text.split("\ufffd").length - 1;
  if (broken === 0 || encoding || wide) return { text, warnings: [] };
  // A code page cannot be told for sure. A wrong one misspells names, and changes no number.
  const mostlyUtf8 = (text.match(/[\u0080-\ufffc]/g)?.length ?? 0) > 2 * broken;
  if (!mostlyUtf8) text = decode(buffer, "windows-1252");
  const taken = mostlyUtf8 ? "UTF-8 with stray bytes" : "Windows-1252";
  const warning = `${fileName} is not valid UTF-8, and was read as ${taken}. If names look wrong, name its encoding with --encoding.`;
  return { text, warnings: [warning] };
}

/** By its byte order mark or, lacking one, by the zero in every other byte. */
function wideEncodingOf(buffer: Buffer): "utf-16" | "utf-32" | null {
  if (["fffe0000", "0000feff"].includes(buffer.toString("hex", 0, 4))) return "utf-32";
  if (["fffe", "feff"].includes(buffer.toString("hex", 0, 2))) return "utf-16";
  const start = buffer.subarray(0, BYTES_SAMPLED);
  const zeros = [0, 1].map((parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  return Math.max(...zeros) > start.length / 4 ? "utf-16" : null;
}

/** The separator that yields the most clean fields. Counting columns alone would mistake decimal commas for it. */
function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const merits = SEPARATORS.map((separator) => {
    const fields = split(sample, separator)
      .data.filter((row) => row.length > 1)
      .flat();
    const unsplit = fields.filter(
      (field) => SEPARATORS.some((other) => other !== separator && field.includes(other)) && !isNumeric(field),
    );
    return fields.length > 0 ? fields.filter(isNumeric).length - 2 * unsplit.length : -Infinity;
  });
  return SEPARATORS[merits.indexOf(Math.max(...merits))];
}

/** An ambiguous number stays text, so that the reader refuses it by name. So does a code such as 007. */
function toCell(field: string, mark: DecimalMark | null): Cell {
  if (/^(0|-?[1-9]\d{0,14})$/.test(field)) return Number(field);
  const text = field.trim().replace(/^="(.*)"$/, "$1");
  if (text === "") return null;
  if (text.startsWith("#")) return errorNamed(text) ?? text;
  const readings = /^0\d/.test(text) ? null : readingsOf(text);
  if (!readings) return text;
  return soleReading(readings) ?? (mark ? readings[mark] : text);
}
