import { SaxesParser } from "saxes";
import { rectAt } from "../base/address";
import type { Cell } from "../reading/cells/cells";
import { toError } from "../reading/cells/errorNames";
import { toExcelFormula, toExcelReference } from "./openFormula";
import { type LineRun, refuseIfTooManyCells, type SavedBook, type SavedName, type SavedSheet } from "./workbookFile";

type Attributes = Readonly<Record<string, string | undefined>>;

const NO_RUN: LineRun = { first: 0, last: -1 };
/** Comments, drawings and links to other programs hold text and tables that are no part of a sheet's cells. */
const ASIDE = /^(office:annotation|draw:.*|table:shapes|table:dde-link|table:tracked-changes)$/;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const SECONDS_A_DAY = 86_400;

/**
 * Reads the content.xml of an .ods file. SheetJS does not serve here: it drops a number that comes without its
 * text, the names that hold Solver's relations, and what is hidden.
 */
export function readContent(xml: string, fileName: string): SavedBook {
  const reader = new ContentReader(fileName);
  const parser = new SaxesParser();
  let asideDepth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    if (asideDepth > 0 || ASIDE.test(name)) asideDepth++;
    else reader.open(name, attributes);
  });
  parser.on("text", (text) => {
    if (asideDepth === 0) reader.addText(text);
  });
  parser.on("closetag", ({ name }) => {
    if (asideDepth > 0) asideDepth--;
    else reader.close(name);
  });
  parser.write(xml).close();
  return { sheets: reader.sheets, names: reader.names, tables: reader.tables };
}

class ContentReader {
  readonly sheets: SavedSheet[] = [];
  readonly names: SavedName[] = [];
  readonly tables: SavedName[] = [];

  private readonly hiddenStyles = new Set<string>();
  private style = "";
  private sheet: SavedSheet | null = null;
  private cellCount = 0;
  // One element stands for a run of equal rows or columns. These are the latest runs.
  private rows = NO_RUN;
  private columns = NO_RUN;
  private cell: Attributes = {};
  private paragraphs: string[] = [];
  private inParagraph = false;

  constructor(private readonly fileName: string) {}

  open(tag: string, attributes: Attributes): void {
    switch (tag) {
      case "table:table-cell":
      case "table:covered-table-cell":
        this.columns = runAfter(this.columns, attributes["table:number-columns-repeated"]);
        this.cell = attributes;
        this.paragraphs = [];
        break;
      case "text:p":
        this.paragraphs.push("");
        this.inParagraph = true;
        break;
      case "text:s":
      case "text:tab":
      case "text:line-break":
        this.addText(" ");
        break;
      case "table:table-row":
        this.rows = runAfter(this.rows, attributes["table:number-rows-repeated"]);
        this.columns = NO_RUN;
        if (isHidden(attributes)) this.sheet?.hiddenRows.push(this.rows);
        break;
      case "table:table-column":
        this.columns = runAfter(this.columns, attributes["table:number-columns-repeated"]);
        if (isHidden(attributes)) this.sheet?.hiddenColumns.push(this.columns);
        break;
      case "table:table":
        this.openSheet(attributes);
        break;
      case "style:style":
        this.style = attributes["style:name"] ?? "";
        break;
      case "style:table-properties":
        if (attributes["table:display"] === "false") this.hiddenStyles.add(this.style);
        break;
      default:
        this.addName(tag, attributes);
    }
  }

  addText(text: string): void {
    if (this.inParagraph) this.paragraphs[this.paragraphs.length - 1] += text;
  }

  close(tag: string): void {
    if (tag === "text:p") this.inParagraph = false;
    if (tag === "table:table") this.sheet = null;
    if (tag === "table:table-cell" || tag === "table:covered-table-cell") this.addCells();
  }

  private openSheet(attributes: Attributes): void {
    this.rows = NO_RUN;
    this.columns = NO_RUN;
    this.sheet = {
      name: attributes["table:name"] ?? `Sheet${this.sheets.length + 1}`,
      hidden: this.hiddenStyles.has(attributes["table:style-name"] ?? ""),
      cells: [],
      hiddenRows: [],
      hiddenColumns: [],
    };
    this.sheets.push(this.sheet);
  }

  private addName(tag: string, attributes: Attributes): void {
    const name = attributes["table:name"] ?? "";
    const scope = this.sheet?.name;
    if (tag === "table:named-range")
      this.names.push({ name, scope, formula: toExcelReference(attributes["table:cell-range-address"] ?? "") });
    if (tag === "table:named-expression")
      this.names.push({ name, scope, formula: toExcelFormula(attributes["table:expression"] ?? "") });
    if (tag === "table:database-range")
      this.tables.push({ name, formula: toExcelReference(attributes["table:target-range-address"] ?? "") });
  }

  private addCells(): void {
    const value = valueOf(this.cell, this.paragraphs);
    const source = this.cell["table:formula"];
    if (source === undefined && (value === null || value === "")) return;
    this.cellCount += lengthOf(this.rows) * lengthOf(this.columns);
    refuseIfTooManyCells(this.cellCount, this.fileName);
    const formula = source === undefined ? undefined : toExcelFormula(source);
    const height = Number(this.cell["table:number-matrix-rows-spanned"]);
    const width = Number(this.cell["table:number-matrix-columns-spanned"]);
    for (let row = this.rows.first; row <= this.rows.last; row++) {
      for (let column = this.columns.first; column <= this.columns.last; column++) {
        const array = height > 0 && width > 0 ? rectAt(row, column, height, width) : undefined;
        this.sheet?.cells.push({ row, column, value, formula, array });
      }
    }
  }
}

function runAfter(previous: LineRun, repeats: string = "1"): LineRun {
  return { first: previous.last + 1, last: previous.last + Number(repeats) };
}

function lengthOf({ first, last }: LineRun): number {
  return last - first + 1;
}

function isHidden(attributes: Attributes): boolean {
  return (attributes["table:visibility"] ?? "visible") !== "visible";
}

/** The value of a cell of an .ods file, from its attributes and the text that it shows. Null if it has none. */
function valueOf(attributes: Attributes, paragraphs: readonly string[]): Cell {
  const text = paragraphs.join("\n");
  if (attributes["calcext:value-type"] === "error" || attributes["office:value-type"] === "error") return toError(text);
  switch (attributes["office:value-type"]) {
    case "float":
    case "currency":
    case "percentage":
      return numberOr(parseFloat(attributes["office:value"] ?? ""), text);
    case "boolean":
      return attributes["office:boolean-value"] === "true";
    case "date":
      return numberOr(daysUntil(attributes["office:date-value"] ?? ""), text);
    case "time":
      return numberOr(daysIn(attributes["office:time-value"] ?? ""), text);
    case "string":
      return attributes["office:string-value"] || text;
    default:
      return paragraphs.length > 0 ? text : null;
  }
}

function numberOr(value: number, text: string): Cell {
  return Number.isFinite(value) ? value : text;
}

/** A date such as 2024-03-01T12:00:00, as the count of days that Excel holds. */
function daysUntil(date: string): number {
  const utc = date.includes("T") ? date.replace(/Z?$/, "Z") : date;
  return (Date.parse(utc) - DAY_ZERO) / 1000 / SECONDS_A_DAY;
}

/** A duration such as PT01H30M00S, in days. */
function daysIn(duration: string): number {
  const parts = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(duration);
  if (!parts) return NaN;
  const [, hours, minutes, seconds] = parts.map(Number);
  return (3600 * hours + 60 * minutes + seconds) / SECONDS_A_DAY;
}
