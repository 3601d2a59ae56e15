// Lays titled tables out on a sheet, one under another.
import { type Rect, rectAt } from "../base/address";
import { total } from "../base/decimals";
import { UNLIMITED } from "../model/rules";
import { numbersUpTo, type OutputCell, rectangular, type Table } from "../reading/cells/cells";
import { fitted } from "./fit";
import { formatFor, type Formats, numbersAmong } from "./numberFormats";
import type { Chart, Formatted, Output, Styled } from "./output";
import { type ColumnKind, NO_LIMIT_TEXT, type Section } from "./table";

/** In points. Sentences and charts span the columns that start within it. */
const READING_WIDTH = 480;
const LONGEST_FIGURE_TEXT = 24;
/** The rows that a chart needs for its title and margins. */
const CHART_FRAME_ROWS = 4;
const DATE = new Intl.DateTimeFormat("en-GB", { dateStyle: "long" });

export interface ReportHead {
  readonly formats?: Formats;
  /** Each as "Costs Data!B2:E4". */
  readonly ranges?: readonly string[];
  /** Today, unless it is given. */
  readonly date?: Date;
}

/** A sheet as it is being laid out. */
interface Page {
  readonly rows: Table;
  readonly looks: Styled[];
  readonly formats: Formatted[];
  readonly charts: Omit<Chart, "width">[];
  readonly inputs: Formats;
}

export function reportOutput(title: string, sections: readonly Section[], head: ReportHead = {}): Output {
  const { formats: inputs = {}, ranges = [], date = new Date() } = head;
  const page: Page = {
    rows: [[title], [[DATE.format(date), ...ranges].join(" · ")]],
    looks: [
      { rect: rectAt(0, 0), look: "title" },
      { rect: rectAt(1, 0), look: "note" },
      { rect: rectAt(1, 0), look: "paragraph" },
    ],
    formats: [],
    charts: [],
    inputs,
  };
  sections.forEach((section, index) => {
    if (index > 0) page.rows.push([]);
    addSection(page, section);
  });
  const plain = { cells: rectangular(page.rows), looks: page.looks, formats: page.formats };
  // Paragraphs do not count towards the widths, which then say how many columns they should span.
  const { widths } = fitted(plain);
  const span = widths.filter((_, column) => total(widths.slice(0, column)) < READING_WIDTH).length;
  const looks = page.looks.map(({ rect, look }) => ({
    rect: look === "paragraph" ? { ...rect, right: span - 1 } : rect,
    look,
  }));
  return {
    ...fitted({ ...plain, looks }),
    charts: page.charts.map((chart) => ({ ...chart, width: Math.max(READING_WIDTH, total(widths.slice(0, span))) })),
    frozen: { rows: 1, columns: 0 },
    purpose: "report",
  };
}

function addSection(page: Page, section: Section): void {
  const { rows, looks } = page;
  looks.push({ rect: rectAt(rows.length, 0), look: "heading" });
  rows.push([section.title]);
  const room = section.charted ? CHART_FRAME_ROWS + Math.ceil(1.3 * (section.rows.length - 1)) : 0;
  const place = rectAt(rows.length, 0, room);
  if (section.charted) rows.push(...numbersUpTo(room + 1).map(() => []));

  const width = section.rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const rect = rectAt(rows.length, 0, section.rows.length, width);
  section.rows.forEach((line, row) =>
    rows.push(line.map((cell, column) => shown(cell, section.rowKinds?.[row] ?? section.kinds?.[column]))),
  );
  if (width <= 1 && !section.headed) {
    for (let row = rect.top; row <= rect.bottom; row++) looks.push({ rect: rectAt(row, 0), look: "paragraph" });
    return;
  }
  looks.push({ rect, look: "body" });
  if (section.headed) looks.push({ rect: { ...rect, bottom: rect.top }, look: "header" });
  if (section.rowKinds) formatRows(page, section, rect);
  else formatColumns(page, section, rect);
  for (const row of section.keyRows ?? []) looks.push({ rect: rectAt(rect.top + row, 0, 1, width), look: "label" });
  if (section.charted) page.charts.push({ title: section.title, data: { ...rect, right: 1 }, place });
}

/** A total is given however large it is. */
function shown(cell: OutputCell, kind: ColumnKind | undefined): OutputCell {
  return typeof cell === "number" && cell >= UNLIMITED && kind !== "money" ? NO_LIMIT_TEXT : cell;
}

function formatColumns({ rows, looks, formats, inputs }: Page, { kinds }: Section, table: Rect): void {
  const lines = rows.slice(table.top);
  let followsFigures = false;
  for (let column = 0; column <= table.right; column++) {
    const rect = { ...table, left: column, right: column };
    const numbers = numbersAmong(lines.map((line) => line[column]));
    const kind = kinds?.[column] ?? (numbers.length > 0 ? "count" : "text");
    if (kind === "text") looks.push({ rect, look: "words" });
    if (kind === "text" && followsFigures) looks.push({ rect, look: "indented" });
    followsFigures = kind !== "text";
    if (kind === "text") continue;
    looks.push({ rect, look: "figures" });
    formats.push({ rect, format: formatFor(kind, numbers, inputs) });
  }
}

/** Rows of one kind share a format, so that their decimals line up. */
function formatRows({ rows, looks, formats, inputs }: Page, { rowKinds = [] }: Section, table: Rect): void {
  const lines = rows.slice(table.top).map((line) => line.slice(1));
  lines.forEach((line, row) => {
    const rect = rectAt(table.top + row, 1, 1, table.right);
    const kind = rowKinds[row] ?? "count";
    const isLong = line.some((cell) => String(cell).length > LONGEST_FIGURE_TEXT);
    if (isLong) looks.push({ rect, look: "words" });
    looks.push({ rect, look: "figures" });
    if (kind === "text") return;
    const alike = kind === "count" ? line : lines.filter((_, other) => rowKinds[other] === kind).flat();
    formats.push({ rect, format: formatFor(kind, numbersAmong(alike), inputs) });
  });
}
