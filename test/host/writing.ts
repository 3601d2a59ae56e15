// What becomes of an array that is written to a range: filters, merged cells, the Text format and Tables have a say.
import { intersection, rectAt, union } from "../../src/base/address";
import { placesOn } from "./members";
import { asTyped } from "./typing";

const holds = (rect, row, column) => intersection(rect, rectAt(row, column)) !== null;

/** As reported of Excel: the hidden rows get nothing, and each visible stretch starts at the array's first row again. */
function acrossFilter(values, top, filtered) {
  if (values.length === 1) return values;
  let next = 0;
  return values.map((line, row) => {
    if (!filtered.includes(top + row)) return values[next++];
    next = 0;
    return line.map(() => null);
  });
}

/** A Table takes in filled cells just below it, unless it has a total row, and just to its right. */
export function growTables(book, sheet, filled) {
  for (const table of placesOn(sheet, Object.values(book.extras.tables))) {
    const { rect } = table;
    const below = { ...rect, top: rect.bottom + 1, bottom: rect.bottom + 1 };
    const beside = { ...rect, left: rect.right + 1, right: rect.right + 1 };
    if (!table.hasTotals && intersection(below, filled)) table.rect = { ...rect, bottom: filled.bottom };
    else if (intersection(beside, filled)) table.rect = { ...rect, right: filled.right };
  }
}

export function writeAsExcel({ book, sheet, rect: { top, left } }, values) {
  const { extras } = book;
  const merges = placesOn(sheet, extras.merges).map(({ rect }) => rect);
  const headers = placesOn(sheet, Object.values(extras.tables)).map(({ rect }) => ({ ...rect, bottom: rect.top }));
  let filled = null;
  const cellFor = (value, row, column) => {
    const merged = merges.find((rect) => holds(rect, row, column));
    if (value === null || (merged && (row > merged.top || column > merged.left))) return null;
    if (value === "") return asTyped(value);
    filled = union(filled ?? rectAt(row, column), rectAt(row, column));
    const isText = sheet.numberFormat(row, column) === "@" || headers.some((rect) => holds(rect, row, column));
    return isText ? { value: String(value).replace(/^'/, "") } : asTyped(value);
  };
  const placed = acrossFilter(values, top, extras.filteredRows[sheet.id] ?? []);
  sheet.write(
    top,
    left,
    placed.map((line, row) => line.map((value, column) => cellFor(value, top + row, left + column))),
  );
  if (filled) growTables(book, sheet, filled);
}
