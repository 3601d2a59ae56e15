// How written cells look, and the columns, panes, charts and pages of their sheet.
// Each of these can be run again after a failure.
import { heightOf, intersection, type Rect, rectAt, SHEET_ROWS, widthOf } from "../base/address";
import type { Chart, Look, Output } from "../report/output";
import { load, rangeOf } from "./requests";

const ACCENT = "#1F4E79";
const MUTED = "#666666";
/** Neither bound has a decimal point or a function, which differ by language. Excel ranks text above any number. */
const USED = { formula1: "=1/10^9", formula2: "=10^300", operator: "Between" } as const;
/** The upper bound of the rules of version 1.0. */
const FORMER_BOUND = "=1E+300";

/** Where an output lies. */
export interface OutputPlace {
  readonly sheet: Excel.Worksheet;
  readonly rect: Rect;
  /** On the user's sheet, no cell outside the output is touched, and none is merged. */
  readonly isNewSheet: boolean;
}

/** A part of the output, counted from its corner. Null if none of it lies in the output. */
function clippedRange({ sheet, rect, isNewSheet }: OutputPlace, part: Rect): Excel.Range | null {
  const moved = rectAt(rect.top + part.top, rect.left + part.left, heightOf(part), widthOf(part));
  const shared = intersection(moved, isNewSheet ? { ...rect, bottom: SHEET_ROWS - 1 } : rect);
  return shared && rangeOf(sheet, shared);
}

/** A part that the output is known to have. */
function rangeAt(place: OutputPlace, part: Rect): Excel.Range {
  const range = clippedRange(place, part);
  if (!range) throw new Error("The cells to format lie outside the output.");
  return range;
}

function drawLine({ format }: Excel.Range, side: "EdgeTop" | "EdgeBottom" | "InsideHorizontal", color: string): void {
  format.borders.getItem(side).set({ style: "Continuous", color });
}

const LOOKS: Readonly<Record<Look, (range: Excel.Range, isNewSheet: boolean) => void>> = {
  title({ format }, isNewSheet) {
    format.font.set({ bold: true, color: ACCENT });
    if (isNewSheet) format.set({ font: { size: 16 }, verticalAlignment: "Center" });
  },
  heading: ({ format }) => format.font.set({ bold: true, size: 12, color: ACCENT }),
  note: ({ format }) => format.font.set({ color: MUTED }),
  paragraph(range, isNewSheet) {
    if (!isNewSheet) return;
    range.merge();
    range.format.set({ wrapText: true, horizontalAlignment: "Left", verticalAlignment: "Center" });
  },
  header: ({ format }) =>
    format.set({ font: { bold: true, color: "#1B1B1B" }, fill: { color: "#DDE8F4" }, wrapText: true }),
  label: ({ format }) => format.font.set({ bold: true }),
  body(range) {
    range.format.verticalAlignment = "Center";
    drawLine(range, "InsideHorizontal", "#E1E1E1");
    drawLine(range, "EdgeBottom", "#E1E1E1");
  },
  figures({ format }, isNewSheet) {
    format.horizontalAlignment = "Right";
    // The user's columns keep their widths, and a number that is too long would show as ####.
    if (!isNewSheet) format.shrinkToFit = true;
  },
  indented: ({ format }) => format.set({ indentLevel: 1 }),
  words: ({ format }) => format.set({ wrapText: true, horizontalAlignment: "Left" }),
  total(range) {
    range.format.font.bold = true;
    drawLine(range, "EdgeTop", ACCENT);
  },
  // The highlight colours those that are used.
  used: ({ format }) => format.font.set({ color: MUTED }),
};

/** Takes off what `LOOKS` puts on. Clearing all formats would take the user's own font and rules too. */
function makePlain(sheet: Excel.Worksheet, rect: Rect): void {
  const range = rangeOf(sheet, rect);
  const { format } = range;
  format.set({ wrapText: false, shrinkToFit: false, indentLevel: 0, horizontalAlignment: "General" });
  format.font.set({ bold: false, color: "#000000" });
  format.fill.clear();
  if (heightOf(rect) > 1) format.borders.getItem("InsideHorizontal").style = "None";
  range.numberFormat = [["General"]];
}

export function applyLooks(place: OutputPlace, { looks, formats = [] }: Output, replaced: readonly Rect[]): void {
  for (const rect of replaced) makePlain(place.sheet, rect);
  for (const { rect, look } of looks) {
    const range = clippedRange(place, rect);
    if (range) LOOKS[look](range, place.isNewSheet);
  }
  for (const { rect, format } of formats) {
    const range = clippedRange(place, rect);
    // One format stands for all cells of the range.
    if (range) range.numberFormat = [[format]];
  }
}

/** A rule with no bounds is what a failed attempt left. */
function isHighlight({ formula1, formula2 }: Excel.ConditionalCellValueRule): boolean {
  return !formula1 || formula2 === USED.formula2 || formula2 === FORMER_BOUND;
}

async function removeHighlights(sheet: Excel.Worksheet, rect: Rect): Promise<void> {
  const rules = (): Excel.ConditionalFormatCollection => rangeOf(sheet, rect).conditionalFormats;
  const all = await load(rules(), "items/id,items/type");
  const ids = all.items.filter(({ type }) => type === "CellValue").map(({ id }) => id);
  const candidates = ids.map((id) => rules().getItem(id).cellValue.load("rule"));
  await sheet.context.sync();
  const ours = ids.filter((_, index) => isHighlight(candidates[index].rule));
  // The last goes first, in case an id is a place in the list.
  for (const id of ours.reverse()) rules().getItem(id).delete();
  await sheet.context.sync();
}

/** A rule follows a live formula. It takes the place of those that earlier plans left there. */
export async function highlight(place: OutputPlace, { looks }: Output, replaced: readonly Rect[]): Promise<void> {
  for (const rect of [place.rect, ...replaced]) await removeHighlights(place.sheet, rect);
  for (const { rect } of looks.filter(({ look }) => look === "used")) {
    const { cellValue } = rangeAt(place, rect).conditionalFormats.add("CellValue");
    cellValue.rule = USED;
    cellValue.format.fill.color = "#DFF6DD";
    cellValue.format.font.color = "#0E5C0E";
    cellValue.format.font.bold = true;
  }
}

export function showCorner(place: OutputPlace): void {
  place.sheet.activate();
  rangeAt(place, rectAt(0, 0)).select();
}

export function sizeLines(place: OutputPlace, { widths = [], heights = [] }: Output): void {
  let first = 0;
  widths.forEach((width, column) => {
    if (widths[column + 1] === width) return;
    rangeAt(place, rectAt(0, first, 1, column - first + 1)).format.columnWidth = width;
    first = column + 1;
  });
  for (const { row, points } of heights) rangeAt(place, rectAt(row, 0)).format.rowHeight = points;
}

/** On the user's sheet, only a column beyond those that were `used` is changed, and only to be wider. */
export async function widenFreeColumns(place: OutputPlace, { widths = [] }: Output, used: Rect | null): Promise<void> {
  const isFree = (column: number): boolean => !used || column < used.left || column > used.right;
  const formatOf = (index: number): Excel.RangeFormat => rangeAt(place, rectAt(0, index)).format;
  const free = widths.flatMap((width, index) =>
    isFree(place.rect.left + index) ? [{ index, width, now: formatOf(index).load("columnWidth") }] : [],
  );
  await place.sheet.context.sync();
  // A hidden column has no width.
  for (const { index, width, now } of free)
    if (now.columnWidth > 0 && now.columnWidth < width) formatOf(index).columnWidth = width;
}

export function freeze(place: OutputPlace, { frozen, purpose }: Output): void {
  const { sheet } = place;
  if (frozen?.columns) sheet.freezePanes.freezeAt(rangeAt(place, rectAt(0, 0, frozen.rows, frozen.columns)));
  else if (frozen) sheet.freezePanes.freezeRows(frozen.rows);
  if (purpose === "report") sheet.showGridlines = false;
}

export function fitToPageWidth({ sheet }: OutputPlace): void {
  sheet.pageLayout.orientation = "Landscape";
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
}

function addChart(place: OutputPlace, { title, data, place: room, width }: Chart): void {
  const chart = place.sheet.charts.add("BarClustered", rangeAt(place, data), "Columns");
  chart.setPosition(rangeAt(place, rectAt(room.top, 0)), rangeAt(place, rectAt(room.bottom, 0)));
  // The heading above it is its title, and each bar has its figure, in the format of its cell.
  chart.set({ name: title, width, title: { visible: false }, legend: { visible: false } });
  chart.dataLabels.showValue = true;
  chart.axes.categoryAxis.set({ reversePlotOrder: true, tickLabelPosition: "Low" });
  chart.axes.valueAxis.set({ visible: false, majorGridlines: { visible: false } });
  const bars = chart.series.getItemAt(0);
  bars.gapWidth = 50;
  bars.format.fill.setSolidColor(ACCENT);
}

/** The sheet is new, so any chart on it is that of a failed attempt. */
export async function drawCharts(place: OutputPlace, { charts = [] }: Output): Promise<void> {
  const drawn = await load(place.sheet.charts, "items/id,items/name");
  for (const each of drawn.items) each.delete();
  for (const chart of charts) addChart(place, chart);
}
