// What the text of a reference points to.
import { parseA1Ref, parseStructRef, type ReferenceIdentifier } from "@borgar/fx";
import {
  type Address,
  contains,
  parseAddress,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type SheetAddress,
  widthOf,
} from "../../base/address";
import { lastOf } from "../../base/collections";
import { keyOf, numbersUpTo, textOf } from "../../reading/cells/cells";
import type { TableData } from "../../reading/cells/sheetData";
import { addressOf, type Book, type BookCell } from "./book";
import { ERRORS, type ErrorValue } from "./values";

type Target =
  | { readonly kind: "cells"; readonly areas: readonly SheetAddress[]; readonly isRelative?: boolean }
  | { readonly kind: "name"; readonly name: string; readonly formula: string }
  | { readonly kind: "undefined"; readonly name: string }
  | { readonly kind: "error"; readonly value: ErrorValue }
  | { readonly kind: "other workbook" };

const DELETED: Target = { kind: "error", value: ERRORS.reference };

export function targetOf(book: Book, { kind, value: text }: ReferenceIdentifier, from: BookCell): Target {
  if (kind === "table") return tableTarget(book, text, from);
  const reference = parseA1Ref(text);
  if (!reference) return DELETED;
  const scopes = reference.context ?? [];
  // Excel saves a name of this workbook as [0]!Name.
  const isOwn = /^\[0\]!/.test(text);
  if (scopes.length > 1) return { kind: "other workbook" };
  const scope = isOwn ? from.sheet.name : (scopes[0] ?? from.sheet.name);
  if ("name" in reference) return nameTarget(book, reference.name, scope, from);

  const { top, left, bottom, right, $top, $left } = reference.range;
  const rect = { top: top ?? 0, left: left ?? 0, bottom: bottom ?? SHEET_ROWS - 1, right: right ?? SHEET_COLUMNS - 1 };
  const ends = scope.split(":").map((name) => book.indexOf(name));
  if (ends.includes(-1)) return DELETED;
  const sheets = numbersUpTo(Math.abs(lastOf(ends) - ends[0]) + 1, Math.min(...ends));
  const isRelative = (top !== null && !$top) || (left !== null && !$left);
  return { kind: "cells", areas: sheets.map((index) => ({ sheet: book.sheetNames[index], ...rect })), isRelative };
}

function nameTarget(book: Book, name: string, scope: string, from: BookCell): Target {
  const sheet = book.sheet(scope);
  if (!sheet) return { kind: "other workbook" };
  const formula = sheet.definitionOf(name);
  if (formula !== undefined) return { kind: "name", name, formula };
  return tableNamed(book, name) ? tableTarget(book, `${name}[]`, from) : { kind: "undefined", name };
}

function tableNamed(book: Book, name: string): TableData | undefined {
  return book.data.tables.find((table) => table.name.toLowerCase() === name.toLowerCase());
}

function tableAround(book: Book, place: BookCell): TableData | undefined {
  return book.data.tables.find(({ formula }) => {
    const address = parseAddress(formula);
    return address && contains(address, addressOf(place));
  });
}

function tableTarget(book: Book, text: string, from: BookCell): Target {
  const { context = [], table: name, columns = [], sections = [] } = parseStructRef(text) ?? {};
  if (context.length > 0 && book.indexOf(lastOf(context)) < 0) return { kind: "other workbook" };
  const table = name ? tableNamed(book, name) : tableAround(book, from);
  const whole = table && parseAddress(table.formula);
  const sheet = whole?.sheet === undefined ? undefined : book.sheet(whole.sheet);
  if (!table || !whole || !sheet) return { kind: "undefined", name: text };

  const headings =
    table.columns ?? numbersUpTo(widthOf(whole), whole.left).map((column) => sheet.cellAt(whole.top, column));
  const keys = headings.map((heading) => keyOf(textOf(heading)));
  const places = columns.map((column) => keys.indexOf(keyOf(textOf(column))));
  if (places.includes(-1)) return { kind: "undefined", name: text };
  const area = cellsOfTable(table, sections, places, from.row);
  if (!area) return { kind: "error", value: sections.includes("this row") ? ERRORS.value : ERRORS.reference };
  return { kind: "cells", areas: [{ ...area, sheet: sheet.name }] };
}

/** Null where the Table lacks those sections. `places` are those of the columns, and none stands for all. */
export function cellsOfTable(
  table: TableData,
  sections: readonly string[],
  places: readonly number[],
  ownRow: number = -1,
): Address | null {
  const whole = parseAddress(table.formula);
  if (!whole) return null;
  const rows = (sections.length > 0 ? sections : ["data"]).flatMap((section) => rowsOf(section, table, whole, ownRow));
  if (rows.length === 0) return null;
  const left = whole.left + (places.length > 0 ? Math.min(...places) : 0);
  const right = places.length > 0 ? whole.left + Math.max(...places) : whole.right;
  return { sheet: whole.sheet, top: Math.min(...rows), left, bottom: Math.max(...rows), right };
}

/** The first and last row of a part of a table. None where it lacks that part. */
function rowsOf(section: string, { lacksHeader, hasTotals }: TableData, whole: Address, ownRow: number): number[] {
  const first = whole.top + (lacksHeader ? 0 : 1);
  const last = whole.bottom - (hasTotals ? 1 : 0);
  switch (section) {
    case "all":
      return [whole.top, whole.bottom];
    case "headers":
      return lacksHeader ? [] : [whole.top];
    case "totals":
      return hasTotals ? [whole.bottom] : [];
    case "this row":
      return ownRow >= first && ownRow <= last ? [ownRow] : [];
    default:
      return [first, last];
  }
}
