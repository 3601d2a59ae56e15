import type { CellObject, ColInfo, RowInfo, WorkBook, WorkSheet } from "@e965/xlsx";
import { parseAddress } from "../base/address";
import type { Cell } from "../reading/cells/cells";
import { damaged, encrypted, type LineRun, type SavedBook, type SavedCell, type SavedName } from "./workbookFile";
import { checkRecords, listedNames } from "./xlsRecords";

/** The format's codes for errors. */
const ERRORS: Readonly<Record<number, string>> = {
  0x00: "#NULL!",
  0x07: "#DIV/0!",
  0x0f: "#VALUE!",
  0x17: "#REF!",
  0x1d: "#NAME?",
  0x24: "#NUM!",
  0x2a: "#N/A",
};

/** What SheetJS writes for a name that it has not come to yet, with its number. */
const LATER_NAME = /SH33TJSNAME(\d+)/g;

/** The part of SheetJS that opens a compound file, which it leaves untyped. */
interface CompoundFiles {
  read(bytes: Buffer, options: { type: "buffer" }): object;
  find(file: object, path: string): { content: Uint8Array } | null;
}

export async function readXls(bytes: Buffer, fileName: string): Promise<SavedBook> {
  // An encrypted .xlsx file comes in the same container.
  if (bytes.includes(Buffer.from("EncryptedPackage", "utf16le"))) throw encrypted(fileName);
  const sheetJs = await import("@e965/xlsx");
  // Excel 95 saved text in a code page.
  sheetJs.set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));

  const compound = sheetJs.CFB as CompoundFiles;
  const file = compound.read(bytes, { type: "buffer" });
  const stream = compound.find(file, "/Workbook") ?? compound.find(file, "/Book");
  if (!stream) throw damaged(fileName);
  const records = Buffer.from(stream.content);
  const placeholder = checkRecords(records, fileName);

  // Hidden columns come only with the styles.
  const book = sheetJs.read(bytes, { type: "buffer", cellStyles: true, cellText: false, cellHTML: false });
  return {
    sheets: book.SheetNames.map((name, index) => ({
      name,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      cells: cellsOf(book.Sheets[name]),
      hiddenRows: hiddenSpans(book.Sheets[name]?.["!rows"]),
      hiddenColumns: hiddenSpans(book.Sheets[name]?.["!cols"]),
    })),
    names: namesOf(book, listedNames(records)),
    tables: [],
    placeholder,
  };
}

function namesOf(
  { Workbook: workbook, SheetNames: sheets }: WorkBook,
  lists: readonly (number[] | null)[],
): SavedName[] {
  const names = workbook?.Names ?? [];
  const referenceTo = (place: number): string => {
    if (!names[place]) return "#REF!";
    const { Name: name, Sheet: index } = names[place];
    return index === undefined ? name : `'${sheets[index].replaceAll("'", "''")}'!${name}`;
  };
  return names.map(({ Name: name, Ref: reference, Sheet: index }, place) => ({
    name,
    formula:
      lists[place]?.map(referenceTo).join(",") ??
      formulaOf(reference).replace(LATER_NAME, (_, number: string) => referenceTo(Number(number) - 1)),
    scope: index === undefined ? undefined : sheets[index],
  }));
}

function hiddenSpans(lines: readonly (RowInfo | ColInfo)[] = []): LineRun[] {
  return lines.flatMap(({ hidden }, line) => (hidden ? [{ first: line, last: line }] : []));
}

function cellsOf(sheet: WorkSheet | undefined): SavedCell[] {
  const cells: SavedCell[] = [];
  for (const [reference, cell] of Object.entries<CellObject>(sheet ?? {})) {
    const place = parseAddress(reference);
    if (!place || cell.t === "z") continue;
    cells.push({
      row: place.top,
      column: place.left,
      value: valueOf(cell),
      formula: cell.f,
      array: parseAddress(cell.F ?? "") ?? undefined,
    });
  }
  return cells;
}

function valueOf({ t: type, v: value }: CellObject): Cell {
  if (type === "e") return { error: ERRORS[Number(value)] ?? "#VALUE!" };
  if (typeof value === "number") return Number.isFinite(value) ? value : { error: "#NUM!" };
  return typeof value === "boolean" ? value : String(value ?? "");
}

/** SheetJS gives a constant as a number, whatever its types say. A list of ranges may come in brackets. */
function formulaOf(reference: string | number): string {
  return String(reference).replace(/^\(((?:'[^']*'|[^'()])*)\)$/, "$1");
}
