// Members are named as office.js sends them. One that is missing here makes the host refuse the call.
import { isValidFormat } from "numfmt";
import {
  formatAddress,
  heightOf,
  intersection,
  rectAt,
  SHEET_COLUMNS,
  SHEET_ROWS,
  widthOf,
} from "../../src/base/address";
import { HostError } from "./hostError";
import { formatOf, rulesOf } from "./formats";
import { placesOn, requireFocus } from "./members";
import { writeAsExcel } from "./writing";

const MOST_CELLS_READ = 5_000_000;
const MOST_MERGED_AREAS = 512;

export class Range {
  constructor(
    readonly book,
    readonly sheet,
    readonly rect,
  ) {
    if (!(
      rect.top >= 0 &&
      rect.left >= 0 &&
      heightOf(rect) > 0 &&
      widthOf(rect) > 0 &&
      rect.bottom < SHEET_ROWS &&
      rect.right < SHEET_COLUMNS
    )) {
      throw new HostError("InvalidArgument", "The range lies outside the sheet.");
    }
  }

  get Address() {
    return formatAddress({ ...this.rect, sheet: this.sheet.name });
  }
  get Values() {
    return this.map(({ value }) => value?.error ?? value ?? "");
  }
  set Values(values) {
    this.write(values);
  }
  get ValueTypes() {
    const types = { number: "Double", string: "String", boolean: "Boolean", object: "Error" };
    return this.map(({ value }) => (value === null || value === undefined ? "Empty" : types[typeof value]));
  }
  get Formulas() {
    return this.map(({ value, formula, spilled }) => formula ?? (spilled ? "" : (value?.error ?? value ?? "")));
  }
  set Formulas(formulas) {
    this.write(formulas);
  }

  get NumberFormat() {
    return this.map((_, row, column) => this.sheet.numberFormat(row, column));
  }
  set NumberFormat([[numberFormat, ...more], ...rows]) {
    if (more.length + rows.length > 0) throw new HostError("NotImplemented", "The host sets one format at a time.");
    if (!isValidFormat(numberFormat)) throw new HostError("InvalidArgument", `${numberFormat} is no number format.`);
    this.style({ numberFormat });
  }

  /** A formula's cell knows its spill, as `spillsTo`. */
  get HasSpill() {
    return this.map(({ spillsTo }) => spillsTo)
      .flat()
      .some(Boolean)
      ? null
      : false;
  }
  GetSpillingToRangeOrNullObject() {
    const { spillsTo } = this.sheet.read(this.rect.top, this.rect.left);
    return spillsTo ? new Range(this.book, this.sheet, spillsTo) : null;
  }

  get RowHidden() {
    return this.hidden("rows", this.rect.top, this.rect.bottom);
  }
  set RowHidden(isHidden) {
    if (!isHidden) throw new HostError("NotImplemented", "The host does not unhide rows.");
    for (let row = this.rect.top; row <= this.rect.bottom; row++) this.sheet.hideRow(row);
  }
  get ColumnHidden() {
    return this.hidden("columns", this.rect.left, this.rect.right);
  }
  GetUsedRangeOrNullObject() {
    const used = this.sheet.usedRect(this.rect);
    return used && new Range(this.book, this.sheet, used);
  }

  get Format() {
    return formatOf(this);
  }
  get ConditionalFormats() {
    return rulesOf(this);
  }

  Merge() {
    this.style({ merged: true });
    this.book.extras.merges.push({ sheetId: this.sheet.id, rect: this.rect });
  }
  /** It misses an area that starts outside the range. */
  GetMergedAreasOrNullObject() {
    const found = placesOn(this.sheet, this.book.extras.merges).filter(({ rect }) =>
      intersection(this.rect, rectAt(rect.top, rect.left)),
    );
    if (found.length > MOST_MERGED_AREAS) throw new HostError("GeneralException");
    const items = () => found.map(({ rect }) => new Range(this.book, this.sheet, rect));
    return found.length === 0 ? null : { AreaCount: found.length, Areas: { items } };
  }

  Select() {
    requireFocus(this.book);
    this.sheet.select(this.rect);
  }
  GetRow(row) {
    return new Range(this.book, this.sheet, { ...this.rect, top: this.rect.top + row, bottom: this.rect.top + row });
  }
  GetBoundingRect({ rect }) {
    return new Range(this.book, this.sheet, { ...this.rect, bottom: rect.bottom, right: rect.right });
  }
  _ValidateArraySize(rows, columns) {
    if (rows !== heightOf(this.rect) || columns !== widthOf(this.rect))
      throw new HostError("InvalidArgument", "The array does not match the size of the range.");
  }

  /** Null where some lines are hidden and some are not. */
  private hidden(what, first, last) {
    const filtered = what === "rows" ? (this.book.extras.filteredRows[this.sheet.id] ?? []) : [];
    const count = [...new Set([...this.sheet.hidden(what), ...filtered])].filter(
      (line) => line >= first && line <= last,
    ).length;
    return count === 0 ? false : count > last - first || null;
  }

  private map(convert) {
    const { rect, sheet } = this;
    if (
      heightOf(rect) * widthOf(rect) > MOST_CELLS_READ ||
      heightOf(rect) === SHEET_ROWS ||
      widthOf(rect) === SHEET_COLUMNS
    )
      return null;
    return Array.from({ length: heightOf(rect) }, (_, row) =>
      Array.from({ length: widthOf(rect) }, (_, column) =>
        convert(sheet.read(rect.top + row, rect.left + column), rect.top + row, rect.left + column),
      ),
    );
  }

  private write(values) {
    if (this.isProtected() && this.Format.Protection.Locked) throw new HostError("AccessDenied");
    for (const row of values) this._ValidateArraySize(values.length, row.length);
    writeAsExcel(this, values);
  }

  style(change) {
    if (this.isProtected()) throw new HostError("AccessDenied");
    this.sheet.format(this.rect, change);
  }

  isProtected() {
    return this.book.extras.protectedSheets.includes(this.sheet.id);
  }
}
