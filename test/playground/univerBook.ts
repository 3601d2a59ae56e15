// The members of MemoryBook, over Univer's grid.
import { CellValueType } from "@univerjs/presets";
import {
  formatAddress,
  heightOf,
  parseAddress,
  rectAt,
  SHEET_COLUMNS,
  SHEET_ROWS,
  shifted,
  union,
  widthOf,
} from "../../src/base/address";
import { followLines } from "../host/memoryBook";
import { isErrorText } from "../host/typing";
import { PIXELS_PER_POINT, STYLES } from "./styles";

/** Univer has applied its results well within this time of an edit, and each result counts as an edit. */
const CALCULATION_MS = 300;
const STRUCTURE = {
  "sheet.mutation.insert-row": ["rows", true, "RowInserted"],
  "sheet.mutation.remove-rows": ["rows", false, "RowDeleted"],
  "sheet.mutation.insert-col": ["columns", true, "ColumnInserted"],
  "sheet.mutation.remove-col": ["columns", false, "ColumnDeleted"],
};

export const toRect = ({ startRow, startColumn, endRow, endColumn }) => ({
  top: startRow,
  left: startColumn,
  bottom: endRow,
  right: endColumn,
});

/** A host's cell as Univer stores it. */
export function toUniver({ value = null, formula = null }) {
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN, f: formula };
  const type = typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING;
  return { v: value?.error ?? value, t: value === null ? null : type, f: formula, si: null, p: null };
}

class UniverSheet {
  constructor(
    readonly workbook,
    readonly facade,
  ) {
    this.id = facade.getSheetId();
    this.name = facade.getSheetName();
    this.model = facade.getSheet();
  }

  read(row, column) {
    const stored = this.model.getCellRaw(row, column);
    const formula = stored?.f ?? (stored?.si ? this.facade.getRange(row, column).getFormula() : undefined);
    const own = stored?.v ?? stored?.p?.body?.dataStream.trim();
    // A spilled value exists only in what is shown.
    const cell = own === undefined || own === null ? this.model.getCell(row, column) : { ...stored, v: own };
    const value = cell?.t === CellValueType.BOOLEAN ? Boolean(cell.v) : (cell?.number ?? cell?.text ?? cell?.v ?? null);
    return {
      value: isErrorText(value) ? { error: value } : value,
      formula,
      spilled: value !== null && !formula && (own ?? null) === null,
    };
  }

  write(top, left, cells) {
    const range = this.rangeOf(rectAt(top, left, cells.length, cells[0].length));
    const changes = {};
    cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        if (!cell) return;
        const data = toUniver(cell);
        // Univer would turn text such as 007 into a number.
        if (typeof cell.value === "string" && /^[\s\d.=+-]/.test(cell.value)) data.t = CellValueType.FORCE_STRING;
        (changes[top + row] ??= {})[left + column] = data;
      }),
    );
    range.setValues(changes);
  }

  hideRow(row) {
    this.facade.hideRows(row);
  }

  hidden(what) {
    const lines = what === "rows" ? this.model.getHiddenRows() : this.model.getHiddenCols();
    return lines.flatMap(({ startRow, endRow, startColumn, endColumn }) => {
      const first = what === "rows" ? startRow : startColumn;
      return Array.from({ length: (what === "rows" ? endRow : endColumn) - first + 1 }, (_, index) => first + index);
    });
  }

  usedRect() {
    let used = null;
    const rows = this.model.getLastRowWithContent() + 1;
    const columns = this.model.getLastColumnWithContent() + 1;
    // A spill can reach past the last stored cell, so the search goes on while it finds any.
    for (let row = 0; row < Math.min(this.facade.getMaxRows(), Math.max(rows, (used?.bottom ?? 0) + 3)); row++) {
      for (
        let column = 0;
        column < Math.min(this.facade.getMaxColumns(), Math.max(columns, (used?.right ?? 0) + 3));
        column++
      ) {
        const { value, formula } = this.read(row, column);
        if (value !== null || formula) used = union(used ?? rectAt(row, column), rectAt(row, column));
      }
    }
    return used;
  }

  format(rect, style) {
    const range = this.rangeOf(rect);
    for (const [key, value] of Object.entries(style)) STYLES[key](range, value, this.facade);
  }

  columnWidth(column) {
    return this.facade.getColumnWidth(column) / PIXELS_PER_POINT;
  }

  showView({ frozen, gridlines }) {
    if (frozen)
      this.facade.setFreeze({
        startRow: frozen.rows,
        ySplit: frozen.rows,
        startColumn: frozen.columns || -1,
        xSplit: frozen.columns,
      });
    if (gridlines === false) this.facade.setHiddenGridlines(true);
  }

  numberFormat(row, column) {
    const style = this.workbook.getWorkbook().getStyles().getStyleByCell(this.model.getCellRaw(row, column));
    return style?.n?.pattern ?? "General";
  }

  /** As in Excel, a sheet keeps its own selection. */
  activate() {
    this.workbook.setActiveSheet(this.facade);
  }

  select(rect) {
    this.workbook.setActiveSheet(this.facade);
    this.rangeOf(rect).activate();
  }

  /** Excel's sheets have no end that matters, so this one grows as needed. */
  private rangeOf(rect) {
    if (rect.bottom >= this.facade.getMaxRows()) this.facade.setRowCount(rect.bottom + 100);
    if (rect.right >= this.facade.getMaxColumns()) this.facade.setColumnCount(rect.right + 10);
    return this.facade.getRange(rect.top, rect.left, heightOf(rect), widthOf(rect));
  }
}

export class UniverBook {
  /** Hears (sheetId, rect, changeType). */
  onChange = () => {};
  /** Until when requests wait for Univer, which calculates later and in the background. */
  calculatingUntil = 0;

  constructor(
    readonly workbook,
    readonly extras,
  ) {
    workbook.onCommandExecuted(({ id, params }) => {
      if (id === "sheet.mutation.set-range-values") this.announceEdit(params);
      if (id in STRUCTURE) this.followMove(params.subUnitId, toRect(params.range), ...STRUCTURE[id]);
    });
  }

  sheets = () => this.workbook.getSheets().map((sheet) => this.wrap(sheet));
  addSheet = (name) => this.wrap(this.workbook.create(name, 200, 26));
  deleteSheet = (id) => this.workbook.deleteSheet(id);
  addHiddenName = (name) => this.extras.hiddenNames.push(name);
  removeHiddenName = (name, sheetId) =>
    void (this.extras.hiddenNames = this.extras.hiddenNames.filter(
      (each) => each.name !== name || each.sheetId !== sheetId,
    ));
  isCalculating = () => performance.now() < this.calculatingUntil;
  isEditing = () => this.workbook.isCellEditing();

  names() {
    const sheetIds = new Set(this.sheets().map(({ id }) => id));
    const visible = this.workbook.getDefinedNames().map((each) => ({
      name: each.getName(),
      formula: each.getFormulaOrRefString().replace(/^=?/, "="),
      sheetId: sheetIds.has(each.getLocalSheetId()) ? each.getLocalSheetId() : undefined,
    }));
    return [...visible, ...this.extras.hiddenNames.filter(({ sheetId }) => !sheetId || sheetIds.has(sheetId))];
  }

  selection() {
    const sheet = this.workbook.getActiveSheet();
    const rects = sheet
      .getSelection()
      ?.getActiveRangeList()
      .map((range) => toRect(range.getRange()));
    return { sheet: this.wrap(sheet), rects: rects?.length ? rects : [rectAt(0, 0)] };
  }

  private wrap(sheet) {
    return new UniverSheet(this.workbook, sheet);
  }

  private announceEdit({ subUnitId, cellValue }) {
    const cells = Object.entries(cellValue ?? {}).flatMap(([row, line]) =>
      Object.entries(line ?? {})
        .filter(([, cell]) => !cell || "v" in cell || "f" in cell)
        .map(([column]) => rectAt(Number(row), Number(column))),
    );
    if (cells.length === 0) return;
    this.calculatingUntil = performance.now() + CALCULATION_MS;
    this.onChange(subUnitId, cells.reduce(union));
  }

  private followMove(sheetId, lines, what, inserted, changeType) {
    followLines(this.extras, sheetId, lines, what, inserted);
    for (const name of this.extras.hiddenNames) {
      const address = name.sheetId === sheetId && parseAddress(name.formula);
      const moved = address && shifted(address, lines, what, inserted);
      if (address) name.formula = moved ? `=${formatAddress(moved, true)}` : "=#REF!";
    }
    const whole = what === "rows" ? { left: 0, right: SHEET_COLUMNS - 1 } : { top: 0, bottom: SHEET_ROWS - 1 };
    this.onChange(sheetId, { ...lines, ...whole }, changeType);
  }
}
