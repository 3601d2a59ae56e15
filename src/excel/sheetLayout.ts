// The columns, panes, charts and pages of a written sheet. Each of these can be run again after a failure.
import { type Rect, rectAt } from "../reading/cells/address";
import type { Chart, Output } from "../report/output";
import { ACCENT, type OutputPlace, rangeAt } from "./looks";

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
  const drawn = place.sheet.charts.load("items/id,items/name");
  await place.sheet.context.sync();
  for (const each of drawn.items) each.delete();
  for (const chart of charts) addChart(place, chart);
}
