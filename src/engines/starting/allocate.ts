import type { StartingMethod } from "../../model/methods";
import { type Options, tieRulesOf } from "../../model/options";
import type { Candidates } from "./candidates";
import { CheapestCells } from "./cheapestCells";
import { LiveTable } from "./liveTable";
import { Russell } from "./russell";
import type { Tableau } from "./tableau";
import { type Reason, TieBreaker } from "./tieRules";

/** By step: the cell, the units put in it, which may be 0, and the line that was crossed out. */
export interface Allocations {
  readonly cells: Int32Array;
  readonly units: Float64Array;
  readonly crossed: Int32Array;
}

/** The loop that all starting methods share, of rows + columns − 1 steps. `onReason` hears why each was taken. */
export function allocate(
  tableau: Tableau,
  method: StartingMethod,
  options: Options,
  onReason?: (reason: Reason) => void,
): Allocations {
  const table = new LiveTable(tableau);
  const chooser =
    method === "nwc"
      ? northWestCorner(table)
      : new TieBreaker(table, candidatesOf(table, method, options), tieRulesOf(method, options), options);
  const { left } = table;
  // A table with no cells takes no step.
  const stepCount = tableau.cost.length === 0 ? 0 : tableau.rows + tableau.columns - 1;
  const allocations = {
    cells: new Int32Array(stepCount),
    units: new Float64Array(stepCount),
    crossed: new Int32Array(stepCount),
  };
  for (let step = 0; step < stepCount; step++) {
    const { line, other } = chooser.choose(onReason);
    const row = Math.min(line, other);
    const column = Math.max(line, other);
    const units = Math.min(left[row], left[column]);
    left[row] -= units;
    left[column] -= units;

    const crossed = lineToCrossOut(table, row, column, options);
    table.crossOut(crossed);
    chooser.crossOut(crossed);
    allocations.cells[step] = tableau.cellAt(row, column);
    allocations.units[step] = units;
    allocations.crossed[step] = crossed;
  }
  return allocations;
}

/** If both lines are exhausted only one goes, and never the last of its side while several cross it. */
function lineToCrossOut(table: LiveTable, row: number, column: number, options: Options): number {
  const { left, liveRows, liveColumns } = table;
  if (left[row] !== 0) return column;
  if (left[column] !== 0) return row;
  if (liveRows === 1 && liveColumns > 1) return column;
  if (liveColumns === 1 && liveRows > 1) return row;
  return options.cross === "column" ? column : row;
}

function northWestCorner(table: LiveTable): Pick<TieBreaker, "choose" | "crossOut"> {
  let top = table.rows.first;
  let leftmost = table.columns.first;
  return {
    choose: (onReason) => {
      onReason?.({ decider: "only" });
      return { line: top, other: leftmost };
    },
    crossOut: (line) => {
      if (table.isRow(line)) top++;
      else leftmost++;
    },
  };
}

function candidatesOf(table: LiveTable, method: Exclude<StartingMethod, "nwc">, options: Options): Candidates {
  const { rows, columns } = table;
  const sides = options.order === "columns" ? [columns, rows] : [rows, columns];
  switch (method) {
    case "ravam":
    case "avam":
      return new CheapestCells(table, sides, "penalty", "different");
    case "vam":
      return new CheapestCells(table, sides, "penalty", "second");
    case "lcm":
      return new CheapestCells(table, sides, "cost");
    case "rowmin":
      return new CheapestCells(table, [rows], "first");
    case "colmin":
      return new CheapestCells(table, [columns], "first");
    case "russell":
      return new Russell(table, sides[0]);
  }
}
