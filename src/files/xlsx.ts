import type { Workbook } from "@borgar/xlsx-convert";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { formatAddress, parseAddress } from "../base/address";
import type { Cell } from "../reading/cells/cells";
import type { LineRun, SavedBook, SavedCell } from "./workbookFile";

type Worksheet = Workbook["sheets"][number];

const WORKSHEET_PART = /worksheets\/[^/]+\.xml$/;
const HIDDEN_IN_WORDS = /(<(?:\w+:)?(?:row|col) [^>]*?\bhidden=)"true"/g;

export async function readXlsx(bytes: Uint8Array, fileName: string): Promise<SavedBook> {
  // The package's CommonJS build does not load, so it is imported as a module.
  const { convertBinary } = await import("@borgar/xlsx-convert");
  const book = await convertBinary(new Uint8Array(withHiddenAsDigit(bytes)).buffer, fileName, {
    cellFormulas: true,
    skipStyledEmptyCells: true,
    imageCallback: () => "left out",
  });
  return {
    sheets: book.sheets.map((sheet) => ({
      name: sheet.name,
      hidden: Boolean(sheet.hidden),
      cells: cellsOf(sheet),
      hiddenRows: hiddenSpans(sheet.rows),
      hiddenColumns: hiddenSpans(sheet.columns),
    })),
    names: (book.names ?? []).map(({ name, value, scope }) => ({ name, formula: value, scope })),
    tables: (book.tables ?? []).flatMap((table) => {
      const address = parseAddress(table.ref);
      if (!address) return [];
      return {
        name: table.name,
        formula: formatAddress({ ...address, sheet: table.sheet }),
        columns: table.columns.map(({ name }) => name),
        lacksHeader: table.headerRowCount === 0,
        hasTotals: Boolean(table.totalsRowCount),
      };
    }),
    // Writers that cannot calculate save 0, and ask Excel to calculate when it opens the file.
    placeholder: book.calculationProperties?.fullCalcOnLoad ? 0 : undefined,
  };
}

/** LibreOffice writes hidden="true" on a row or column, and the parser knows only hidden="1". */
function withHiddenAsDigit(bytes: Uint8Array): Uint8Array {
  const mended: Record<string, Uint8Array> = {};
  for (const [name, part] of Object.entries(unzipSync(bytes, { filter: ({ name }) => WORKSHEET_PART.test(name) }))) {
    const xml = strFromU8(part);
    if (xml.includes('hidden="true"')) mended[name] = strToU8(xml.replace(HIDDEN_IN_WORDS, '$1"1"'));
  }
  if (Object.keys(mended).length === 0) return bytes;
  const others = unzipSync(bytes, { filter: ({ name }) => !(name in mended) });
  return zipSync({ ...others, ...mended }, { level: 0 });
}

function hiddenSpans(lines: Worksheet["rows"]): LineRun[] {
  return (lines ?? []).filter(({ size }) => size === 0).map(({ start, end }) => ({ first: start - 1, last: end - 1 }));
}

function cellsOf(sheet: Worksheet): SavedCell[] {
  const cells: SavedCell[] = [];
  for (const [reference, { v: saved, f: formula, t: type, F: array }] of Object.entries(sheet.cells ?? {})) {
    const place = parseAddress(reference);
    let value: Cell = saved ?? null;
    if (!place || (value === null && formula === undefined)) continue;
    if (type === "s") value ??= "";
    if (type === "e" && value !== null) value = { error: String(saved) };
    cells.push({
      row: place.top,
      column: place.left,
      value,
      formula: typeof formula === "string" ? formula : undefined,
      array: parseAddress(array ?? "") ?? undefined,
    });
  }
  return cells;
}
