import { countOf } from "../../solver/phrases";
import { type Argument, isBlank, keyOf, numbersUpTo, textOf } from "../cells";
import { isNumeric, isWord } from "../vocabulary";
import type { Layout } from "./layout";
import { Lines } from "./lines";
import type { Reader } from "./reader";

/** Finds the lanes in a range that is shaped like the costs, with or without their labels. */
export function alignWithCosts(reader: Reader, costs: Layout, area: Argument): Layout {
  const [rows, columns] = [new Lines(area, true), new Lines(area, false)];
  const [height, width] = [heightOfLanes(rows), rows.length];
  const [costRows, costColumns] = [new Lines(costs.area, true), new Lines(costs.area, false)];
  const span = (lines: readonly number[]): number => lines.at(-1)! - lines[0] + 1;
  const fromFirst = (lines: readonly number[], first: number): number[] => lines.map((line) => line - lines[0] + first);
  const labelRow =
    rows.isText(0, costs.kind === "list" ? 0 : Math.min(1, width - 1)) ||
    (isBlank(rows.cell(0, 0)) && height === costs.rows.length + 1 && width === costs.columns.length + 1)
      ? 0
      : -1;
  const labelColumn =
    costs.kind === "grid" &&
    width === costs.columns.length + 1 &&
    (labelRow === 0 || columns.isText(0)) &&
    !isNumeric(rows.cell(0, 0))
      ? 0
      : -1;
  const place = (lines: readonly number[], count: number, label: number): number[] | null =>
    count - label - 1 === span(lines)
      ? fromFirst(lines, label + 1)
      : count - label - 1 === lines.length
        ? numbersUpTo(lines.length, label + 1)
        : null;

  let layout: Layout | undefined;
  if (costs.kind === "list") {
    const lanes =
      height === costRows.count ? costs.rows : (place(costs.rows, height, labelRow) ?? place(costs.rows, height, -1));
    if (
      lanes &&
      columns.filled
        .filter((column) => costs.rows.some((_, lane) => !isBlank(rows.cell(lanes[lane], column))))
        .every((column) => column === 0)
    )
      layout = { ...costs, area, rows: lanes, columns: [0] };
  } else if (height === costRows.count && (width === costColumns.count || (width === 2 && costColumns.count === 1))) {
    layout = { ...costs, area };
  } else {
    for (const [top, left] of [
      [-1, -1],
      [labelRow, labelColumn],
    ]) {
      const [down, across] = [place(costs.rows, height, top), place(costs.columns, width, left)];
      if (down && across) layout ??= { ...costs, area, rows: down, columns: across, labelRow: top, labelColumn: left };
    }
  }
  if (!layout) {
    const wanted =
      costs.kind === "list"
        ? `one column with a row for each of the ${countOf(costs.rows.length, "lane")}`
        : `${countOf(costs.rows.length, "row")} by ${countOf(costs.columns.length, "column")}, like the costs`;
    return reader.fail({ area }, `has ${countOf(height, "row")} and ${countOf(width, "column")}. Select ${wanted}.`);
  }
  if (costs.kind === "list") return layout;
  return {
    ...layout,
    rows: inOrderOfLabels(reader, costRows, costs.rows, costs.labelColumn, rows, layout.rows, layout.labelColumn),
    columns: inOrderOfLabels(
      reader,
      costColumns,
      costs.columns,
      costs.labelRow,
      columns,
      layout.columns,
      layout.labelRow,
    ),
  };
}

/** A plan that a TP function spilled has its total and notes underneath. */
function heightOfLanes(rows: Lines): number {
  const total = numbersUpTo(Math.min(4, rows.count), Math.max(0, rows.count - 4)).find((row) =>
    /^Total (cost|profit)$/.test(textOf(rows.cell(row, 0))),
  );
  return total ?? rows.count;
}

/** The same labels in another order are followed. Wholly different labels, such as W1 for 1, leave the order alone. */
function inOrderOfLabels(
  reader: Reader,
  costs: Lines,
  costLines: readonly number[],
  costLabel: number,
  own: Lines,
  ownLines: readonly number[],
  ownLabel: number,
): readonly number[] {
  if (costLabel < 0 || ownLabel < 0) return ownLines;
  const keys = costLines.map((line) => keyOf(textOf(costs.cell(line, costLabel))));
  const ownKeys = ownLines.map((line) => keyOf(textOf(own.cell(line, ownLabel))));
  const lineOf = new Map(ownKeys.map((key, index) => [key, ownLines[index]]));
  if (new Set(keys).size === keys.length && keys.every((key) => lineOf.has(key)))
    return keys.map((key) => lineOf.get(key)!);
  const misplaced = ownKeys.findIndex((key, index) => isWord(key) && key !== keys[index] && keys.includes(key));
  if (misplaced >= 0)
    reader.report(
      own.spot(ownLines[misplaced], ownLabel),
      "is a label that the costs have in another place, and not all labels match. Use the same labels as the costs.",
    );
  return ownLines;
}
