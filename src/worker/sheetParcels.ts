// Sheets travel to the finder's worker a few rows at a time, since copying them whole would hold up the page.
import type { SheetData } from "../reading/cells/sheetData";

const CELLS_PER_PARCEL = 25_000;

export type SheetRows = Pick<SheetData, "cells" | "formulas">;

export type FinderMessage =
  | { readonly kind: "rows"; readonly rows: SheetRows }
  /** All else about the sheet whose rows have just been sent. */
  | { readonly kind: "sheet"; readonly sheet: Omit<SheetData, keyof SheetRows> }
  /** Counted among the sheets that have been sent. */
  | { readonly kind: "find"; readonly searched: readonly number[] };

export function* messagesFor({ cells, formulas, ...sheet }: SheetData): Generator<FinderMessage> {
  const height = Math.max(cells.length, formulas?.length ?? 0);
  let first = 0;
  let size = 0;
  for (let row = 0; row < height; row++) {
    size += (cells[row]?.length ?? 0) + (formulas?.[row]?.length ?? 0);
    const next = row + 1;
    if (size < CELLS_PER_PARCEL && next < height) continue;
    yield { kind: "rows", rows: { cells: cells.slice(first, next), formulas: formulas?.slice(first, next) } };
    first = next;
    size = 0;
  }
  yield { kind: "sheet", sheet };
}

/** Puts a sheet together again. */
export function joinSheet(sheet: Omit<SheetData, keyof SheetRows>, parts: readonly SheetRows[]): SheetData {
  // Spreading keeps a missing row's place, which flattening alone would close up.
  const cells = parts.flatMap((part) => [...part.cells]);
  const formulas = parts.flatMap((part) => [...(part.formulas ?? [])]);
  return { ...sheet, cells, formulas };
}
