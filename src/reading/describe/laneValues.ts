// Finds the lanes in a range that is shaped like the costs, with or without their labels, and either way round.
import { lastOf } from "../../base/collections";
import { countOf } from "../../base/phrases";
import type { AttributeName } from "../attributes";
import { isNumeric, isWord } from "../cells/cellKinds";
import { type Argument, isBlank, keyOf, numbersUpTo, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import { type LaneValues, type RangeId, roleOf, type ValuesAxis } from "../description";
import type { Layout } from "../read/layout";
import type { Reader } from "../read/reader";
import { matchNames } from "../words/names";

/** A plan that a TP function spilled has up to this many rows of totals and notes underneath. */
const MOST_ROWS_UNDER_A_PLAN = 12;

type Axes = Pick<LaneValues, "rows" | "columns">;

/** Null for one blank cell, which sets nothing. */
export function describeLaneValues(reader: Reader, range: RangeId, area: Argument, costs: Layout): LaneValues | null {
  const table = { kind: "values", range, holds: roleOf(range) as AttributeName, costs: costs.range } as const;
  const given = new Lines(area, true);
  if (given.count === 1 && given.length === 1 && table.holds !== "plan") {
    const all: ValuesAxis = { leading: 0, label: -1, match: { by: "all" } };
    return isBlank(given.cell(0, 0)) ? null : { ...table, turned: false, rows: all, columns: all };
  }
  const turned = costs.kind === "grid" && isTurned(given, costs);
  const rows = turned ? given.crossing : given;
  const axes =
    costs.kind === "list" ? alongList(rows, costs) : (byLabels(rows, costs) ?? alongGrid(reader, rows, costs));
  if (axes) return { ...table, turned, ...axes };
  const wanted =
    costs.kind === "list"
      ? `one column with a row for each of the ${countOf(costs.rows.length, "lane")}`
      : `${countOf(costs.rows.length, "row")} by ${countOf(costs.columns.length, "column")}, like the costs`;
  return reader.fail(
    { area },
    `has ${countOf(heightOfLanes(given), "row")} and ${countOf(given.length, "column")}. Select ${wanted}.`,
  );
}

function heightOfLanes(rows: Lines): number {
  const last = numbersUpTo(
    Math.min(MOST_ROWS_UNDER_A_PLAN, rows.count),
    Math.max(0, rows.count - MOST_ROWS_UNDER_A_PLAN),
  );
  return last.find((row) => /^Total (cost|profit)$/.test(textOf(rows.cell(row, 0)))) ?? rows.count;
}

/** Whether the first place of these lines holds every one of the labels. */
function lists(lines: Lines, labels: readonly string[], leading: number): boolean {
  const own = numbersUpTo(lines.count - leading, leading).map((line) => textOf(lines.cell(line, 0)));
  return new Set(matchNames(labels, own).filter((site) => site >= 0)).size === labels.length;
}

function isTurned(rows: Lines, { rowLabels, columnLabels }: Layout): boolean {
  const names = (lines: Lines, labels: readonly string[]): boolean => labels.some(isWord) && lists(lines, labels, 0);
  const straight = names(rows, rowLabels) || names(rows.crossing, columnLabels);
  return !straight && (names(rows, columnLabels) || names(rows.crossing, rowLabels));
}

/** With all its labels, a grid may be in any order, and have totals. */
function byLabels(rows: Lines, { rowLabels, columnLabels }: Layout): Axes | null {
  const axis: ValuesAxis = { leading: 1, label: 0, match: { by: "name" } };
  const isLabelled = !isNumeric(rows.cell(0, 0)) && lists(rows, rowLabels, 1) && lists(rows.crossing, columnLabels, 1);
  return isLabelled ? { rows: axis, columns: axis } : null;
}

/** The same lines as the costs', gaps and all, or else packed together. */
function fitting(costLines: readonly number[], count: number, label: number): ValuesAxis | null {
  const axis = { leading: label + 1, label: -1 };
  if (count - label - 1 === lastOf(costLines) - costLines[0] + 1)
    return { ...axis, match: { by: "line", shift: costLines[0] - label - 1 } };
  return count - label - 1 === costLines.length ? { ...axis, match: { by: "order" } } : null;
}

const SAME_LINES: ValuesAxis = { leading: 0, label: -1, match: { by: "line", shift: 0 } };

function alongList(rows: Lines, costs: Layout): Axes | null {
  const height = heightOfLanes(rows);
  const header = rows.isText(0) ? 0 : -1;
  const down =
    height === costs.area.cells.length
      ? SAME_LINES
      : (fitting(costs.rows, height, header) ?? fitting(costs.rows, height, -1));
  const isOneColumn = numbersUpTo(height - header - 1, header + 1).every(
    (row) => !rows.some(row, (cell) => !isBlank(cell), 1),
  );
  // A spilled plan has a column for each product after its own.
  const isSpilled = textOf(rows.cell(0, 0)) === "Quantity";
  return down && (isOneColumn || isSpilled)
    ? { rows: down, columns: { leading: 0, label: -1, match: { by: "order" } } }
    : null;
}

function alongGrid(reader: Reader, rows: Lines, costs: Layout): Axes | null {
  const columns = rows.crossing;
  const height = heightOfLanes(rows);
  const width = rows.length;
  const costWidth = costs.area.cells[0].length;
  const withLabels = (down: ValuesAxis, across: ValuesAxis, labelRow: number, labelColumn: number): Axes => ({
    rows: followLabels(reader, rows, down, labelColumn, costs.rows, costs.rowLabels),
    columns: followLabels(reader, columns, across, labelRow, costs.columns, costs.columnLabels),
  });
  if (height === costs.area.cells.length && (width === costWidth || (width === 2 && costWidth === 1)))
    return withLabels(SAME_LINES, SAME_LINES, costs.labelRow, costs.labelColumn);

  const isOneLarger = height === costs.rows.length + 1 && width === costs.columns.length + 1;
  const hasHeader = rows.isText(0, Math.min(1, width - 1)) || (isBlank(rows.cell(0, 0)) && isOneLarger);
  const hasNames =
    width === costs.columns.length + 1 && (hasHeader || columns.isText(0)) && !isNumeric(rows.cell(0, 0));
  for (const [labelRow, labelColumn] of [
    [-1, -1],
    [hasHeader ? 0 : -1, hasNames ? 0 : -1],
  ]) {
    const down = fitting(costs.rows, height, labelRow);
    const across = fitting(costs.columns, width, labelColumn);
    if (down && across) return withLabels(down, across, labelRow, labelColumn);
  }
  return null;
}

/** The same labels in another order are followed. Wholly different labels, such as W1 for 1, leave the order alone. */
function followLabels(
  reader: Reader,
  lines: Lines,
  axis: ValuesAxis,
  label: number,
  costLines: readonly number[],
  labels: readonly string[],
): ValuesAxis {
  if (label < 0) return axis;
  const { match, leading } = axis;
  const own = costLines.map((line, index) => (match.by === "line" ? line - match.shift : leading + index));
  const texts = own.map((line) => textOf(lines.cell(line, label)));
  const sites = matchNames(labels, texts);
  if (!sites.includes(-1) && new Set(sites).size === labels.length)
    return { leading: own[0], label, match: { by: "name" } };
  const misplaced = sites.findIndex(
    (site, index) =>
      site >= 0 && isWord(texts[index]) && keyOf(texts[index]) !== keyOf(labels[index]) && site !== index,
  );
  if (misplaced >= 0)
    reader.fail(
      lines.reference(own[misplaced], label),
      "is a label that the costs have in another place, and not all labels match. Use the same labels as the costs.",
    );
  return axis;
}
