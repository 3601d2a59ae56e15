import type { SheetData, TableData } from "../reading/cells/sheetData";
import { TransportError } from "../base/errors";
import { formatNumber } from "../base/phrases";

/** As many as the largest .xlsx file that is read. */
const MOST_CELLS = 1_500_000;

/** A file's sheets, in order. */
export interface WorkbookFile {
  readonly sheets: readonly (SheetData & { readonly hidden?: boolean })[];
  readonly tables: readonly TableData[];
  readonly warnings: readonly string[];
}

export function unreadable(message: string): TransportError {
  return new TransportError("invalid", message);
}

export function encrypted(fileName: string): TransportError {
  return unreadable(`${fileName} is encrypted. Open it in your spreadsheet, remove the password, and save a copy.`);
}

export function damaged(fileName: string): TransportError {
  return unreadable(`${fileName} is damaged, or is no Excel workbook. Open it in Excel, and save it again as .xlsx.`);
}

/** For formats in which a small file can stand for a great many cells. */
export function refuseIfTooManyCells(count: number, fileName: string): void {
  if (count <= MOST_CELLS) return;
  throw new TransportError(
    "too-large",
    `${fileName} has more than ${formatNumber(MOST_CELLS)} filled cells, which is the limit. Save the model's sheet by itself, or as CSV.`,
  );
}
