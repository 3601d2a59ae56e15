import { lastOf } from "../base/collections";
import type { LaneTags, Model } from "../model/model";
import type { Options } from "../model/options";
import type { Finding, Outcome, ShippingOutcome } from "../model/outcome";
import { laneLoads, type Plan } from "../model/plan";
import { sumOverSites } from "../model/tags";
import {
  type Cell,
  isError,
  numbersUpTo,
  type OutputCell,
  rectangular,
  refuseIfTooLargeToShow,
  type Table,
} from "../reading/cells/cells";
import { type Layout, referenceOfLane } from "../reading/read/layout";
import { gapNote, repairNote } from "./status";
import { type ColumnKind, moneyWord } from "./table";

const MOST_NOTES = 5;

/** The plan in the shape of the costs range, and under it the total. */
export function planTable(layout: Layout, outcome: ShippingOutcome): Table {
  const { model, solution, options, total } = outcome;
  const table = allocationTable(layout, solution);
  if (model.products && layout.kind === "list") addProductColumns(table, layout, solution, model.products);
  if (options.output === "allocation") return withGapNote(table, outcome);
  table.push([`Total ${moneyWord(options)}`, total]);
  const unmet = sumOverSites(model.destinations, solution.unmetDemand);
  const unused = sumOverSites(model.sources, solution.unusedSupply);
  if (unmet > 0) table.push(["Unmet demand", unmet]);
  if (unused > 0) table.push(["Unused supply", unused]);
  if (solution.repaired && solution.status === "starting") table.push(["Note", repairNote(solution)]);
  return withRemarks(rectangular(table, 2), outcome);
}

/** A table of a plan, and under it all that must be said of the plan. */
export function withRemarks(table: Table, outcome: Outcome): Table {
  return withGapNote(withNotes(withNotes(table, outcome.doubts), outcome.advice), outcome);
}

function withGapNote(table: Table, outcome: Outcome): Table {
  return outcome.status === "feasible" ? withNotes(table, [{ message: gapNote(outcome) }]) : table;
}

/** Where a lane can carry several products, its total does not say which. */
function addProductColumns(table: Table, layout: Layout, plan: Plan, { names, ofLane }: LaneTags): void {
  if (ofLane && !ofLane.includes(-1)) return;
  const isLane = new Set(layout.rows);
  const headingIn = (row: number, name: string): string => (row === layout.labelRow ? name : "");
  table.forEach((line, row) => line.push(...names.map((name) => (isLane.has(row) ? 0 : headingIn(row, name)))));
  for (const { lane, product, quantity } of plan.shipments)
    if (product !== undefined) table[referenceOfLane(layout, lane).row][1 + product] = quantity;
}

/** A formula cannot ask about what it does not use, so it says so underneath. */
export function withNotes(table: Table, doubts: readonly Finding[]): Table {
  if (doubts.length === 0) return table;
  return rectangular([...table, ...doubts.slice(0, MOST_NOTES).map(({ message }) => ["Note", message])]);
}

function allocationTable(layout: Layout, plan: Plan): Table {
  const { area, kind } = layout;
  refuseIfTooLargeToShow(area.cells.length, kind === "list" ? 1 : area.cells[0].length);
  const table = kind === "list" ? emptyColumn(layout) : emptyGrid(layout);
  for (const { lane, quantity } of laneLoads(plan)) {
    const { row, column } = referenceOfLane(layout, lane);
    table[row][kind === "list" ? 0 : column] = quantity;
  }
  return table;
}

/** A zero beside each lane of a list. */
function emptyColumn({ area, rows, labelRow }: Layout): Table {
  const isLane = new Set(rows);
  return area.cells.map((_, row) => {
    if (isLane.has(row)) return [0];
    return [row === labelRow ? "Quantity" : ""];
  });
}

/** The costs range with a zero for each lane. */
function emptyGrid({ area, rows, columns }: Layout): Table {
  const isLaneRow = new Set(rows);
  const isLaneColumn = new Set(columns);
  const width = area.cells[0].length;
  const others = numbersUpTo(width).filter((column) => !isLaneColumn.has(column));
  // The blank row is stored as the finished rows will be, so that copying it converts nothing.
  const zeros = new Array<OutputCell>(width).fill(others.length > 0 ? "" : 0.5).fill(0);
  return area.cells.map((cells, row) => {
    // A subtotal of the costs would pass for one of the plan.
    if (!isLaneRow.has(row))
      return cells.map((cell, column) => (isAmong(rows, row) && isLaneColumn.has(column) ? "" : echo(cell)));
    const line = zeros.slice();
    for (const column of others) line[column] = isAmong(columns, column) ? "" : echo(cells[column]);
    return line;
  });
}

function isAmong(lines: readonly number[], line: number): boolean {
  return line > lines[0] && line < lastOf(lines);
}

function echo(cell: Cell): OutputCell {
  if (cell === null || isError(cell)) return "";
  return typeof cell === "boolean" ? String(cell).toUpperCase() : cell;
}

export const SHIPMENT_KINDS: readonly ColumnKind[] = ["text", "text", "quantity", "price", "money"];

export function shipmentsHeader({ goal }: Pick<Options, "goal">): string[] {
  return ["From", "To", "Quantity", ...(goal === "max" ? ["Unit profit", "Profit"] : ["Unit cost", "Cost"])];
}

export function shipmentsTable(
  { names, products }: Pick<Model, "names" | "products">,
  plan: Plan,
  options: Options,
): Table {
  return rectangular([
    [...shipmentsHeader(options), ...(products ? ["Product"] : [])],
    ...plan.shipments.map(({ from, to, quantity, unitCost, cost, product }) => [
      names[from],
      names[to],
      quantity,
      unitCost,
      cost,
      ...(products && product !== undefined ? [products.names[product]] : []),
    ]),
  ]);
}
