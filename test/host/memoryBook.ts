import { parseAddress, rectAt, shifted, union } from "../../src/base/address";

/** What a workbook holds beside its cells. It is plain data, so that it can be saved. */
export const emptyExtras = () => ({
  settings: {},
  bindings: {},
  tables: {},
  protectedSheets: [],
  unlocked: [],
  structureProtected: false,
  /** Whether another workbook has the focus. */
  lostFocus: false,
  /** By the id of a sheet, the rows that a filter hides. */
  filteredRows: {},
  /** By the id of a sheet, its frozen panes, gridlines and page. */
  views: {},
  /** Each of these is { sheetId, rect, ... }, or null once it is gone. */
  merges: [],
  rules: [],
  charts: [],
});

/** Moves all that is tied to cells, when whole rows or columns come or go. */
export function followLines(extras, sheetId, lines, what, inserted) {
  for (const places of [extras.bindings, extras.tables, extras.merges, extras.rules, extras.charts]) {
    for (const [key, place] of Object.entries(places)) {
      const rect = place?.sheetId === sheetId ? shifted(place.rect, lines, what, inserted) : place?.rect;
      places[key] = rect ? { ...place, rect } : null;
    }
  }
}

class MemorySheet {
  rows = [];
  formats = [];
  hiddenLines = { rows: [], columns: [] };

  constructor(
    readonly book,
    readonly id,
    public name,
  ) {}

  /** A cell is { value, formula }. A value is null when blank, and { error } for an error. */
  read(row, column) {
    return this.rows[row]?.[column] ?? { value: null };
  }

  write(top, left, cells) {
    cells.forEach((line, row) =>
      line.forEach((cell, column) => cell && ((this.rows[top + row] ??= [])[left + column] = { value: null, ...cell })),
    );
  }

  /** Puts plain values at an address such as "B2". */
  put(address, values) {
    const { top, left } = parseAddress(address);
    this.write(
      top,
      left,
      values.map((line) => line.map((value) => ({ value }))),
    );
    return this;
  }

  /** Formulas and defined names are not rewritten. */
  insertRows(top, count) {
    const lines = rectAt(top, 0, count);
    this.rows.splice(top, 0, ...Array.from({ length: count }, () => []));
    this.formats = this.formats.map((each) => ({ ...each, rect: shifted(each.rect, lines, "rows", true) }));
    followLines(this.book.extras, this.id, lines, "rows", true);
  }

  hideRow(row) {
    this.hiddenLines.rows.push(row);
  }

  hidden(what) {
    return this.hiddenLines[what];
  }

  /** `within` starts at the sheet's corner. */
  usedRect(within = { bottom: Infinity, right: Infinity }) {
    let used = null;
    const filled = (cell, column) => cell && column <= within.right && (cell.value !== null || cell.formula);
    this.rows.forEach((line, row) => {
      const first = line.findIndex(filled);
      if (first < 0 || row > within.bottom) return;
      const rect = rectAt(row, first, 1, line.findLastIndex(filled) - first + 1);
      used = used ? union(used, rect) : rect;
    });
    return used;
  }

  format(rect, style) {
    this.formats.push({ rect, ...style });
  }

  /** The latest of what `format` was given for a cell under this key. */
  styleAt(key, row, column) {
    const holds = ({ top, left, bottom, right }) => row >= top && row <= bottom && column >= left && column <= right;
    return this.formats.findLast((each) => key in each && holds(each.rect))?.[key];
  }

  numberFormat(row, column) {
    return this.styleAt("numberFormat", row, column) ?? "General";
  }

  /** In points. */
  columnWidth(column) {
    const holds = ({ rect, columnWidth }) => columnWidth && column >= rect.left && column <= rect.right;
    return this.hiddenLines.columns.includes(column) ? 0 : (this.formats.findLast(holds)?.columnWidth ?? 48);
  }

  activate() {
    this.select(rectAt(0, 0));
  }

  select(rect) {
    this.book.selected = { sheet: this, rects: [rect] };
  }
}

/** A workbook with no formula engine and no screen. The playground has another with the same members. */
export class MemoryBook {
  extras = emptyExtras();
  sheetList = [];
  nameList = [];
  editing = false;
  sheetsAdded = 0;

  constructor() {
    this.addSheet("Sheet1").select(rectAt(0, 0));
  }

  sheets = () => this.sheetList;
  /** Each is { name, formula, sheetId }, with no sheet for a name of the whole workbook. */
  names = () => this.nameList;
  addHiddenName = (name) => this.nameList.push(name);
  removeHiddenName = (name, sheetId) =>
    void (this.nameList = this.nameList.filter((each) => each.name !== name || each.sheetId !== sheetId));
  selection = () => this.selected;
  isEditing = () => this.editing;

  addSheet(name) {
    this.sheetList.push(new MemorySheet(this, `sheet-${this.sheetsAdded++}`, name));
    return this.sheetList.at(-1);
  }

  deleteSheet(id) {
    this.nameList = this.nameList.filter(({ sheetId }) => sheetId !== id);
    this.sheetList = this.sheetList.filter((sheet) => sheet.id !== id);
    if (this.selected.sheet.id === id) this.sheetList[0].select(rectAt(0, 0));
  }
}
