// Our own results, and Solver's reports, hold numbers that look like a model's. The search must not see them.
// They are known by their mark or their formula. Those that have neither, as from version 1.0, are known by their titles.
import { type Rect, rectAt } from "../../../base/address";
import { methodName, METHODS } from "../../../model/methods";
import { isBlank, textOf } from "../../cells/cells";
import { markedOutputs } from "../../cells/outputMark";
import type { SheetData } from "../../cells/sheetData";

/** TP.LANES spills inputs, not results. */
const RESULT_FORMULA = /(?:\bTP\.|_TP_)(?!LANES)[A-Z]+\(/i;
const STARTING_TITLE = `(${METHODS.map(methodName).join("|")}) starting plan`;
const PLAN_TITLE = new RegExp(`^(Optimal plan|${STARTING_TITLE}|Best plan found, not proven.*)$`);

/** The sheet with blanks in place of its marked outputs. What the planner has typed around them stays. */
export function withoutMarkedOutputs(sheet: SheetData): SheetData {
  const outputs = markedOutputs(sheet);
  if (outputs.length === 0) return sheet;
  const isOurs = (row: number, column: number): boolean =>
    outputs.some(({ top, left, bottom, right }) => row >= top && row <= bottom && column >= left && column <= right);
  const cells = sheet.cells.map((line, row) =>
    line?.map((cell, column) => (isOurs(sheet.top + row, sheet.left + column) ? null : cell)),
  );
  return { ...sheet, cells };
}

export function isReport({ cells }: SheetData): boolean {
  const opening = [0, 1, 2, 3].map((row) => textOf(cells[row]?.find((cell) => !isBlank(cell))));
  const isSolvers = /^Microsoft Excel \d+\.\d+ \S/.test(opening[0]);
  const isScenarios = /^Total (cost|profit) by scenario$/.test(opening[2]);
  return isSolvers || isScenarios || (opening[2] === "Summary" && opening[3] === "Method");
}

/** The block that a result fills from this cell on, counted within the sheet's data. Null if none begins here. */
export function ownOutputAt(sheet: SheetData, row: number, column: number): Rect | null {
  const cell = sheet.cells[row]?.[column];
  const formula = sheet.formulas?.[row]?.[column] ?? "";
  const isTitle = typeof cell === "string" && PLAN_TITLE.test(cell);
  if (!isTitle && !(formula !== "" && RESULT_FORMULA.test(formula))) return null;
  if (!isTitle && /(\.|_)COST\(/i.test(formula)) return rectAt(row, column);

  const isFilled = (down: number, across: number): boolean => !isBlank(sheet.cells[row + down]?.[column + across]);
  const first = Number(isTitle);
  let width = 1;
  while (isFilled(first, width) || isFilled(first + 1, width)) width++;
  // Only a few rows follow the total. What comes after them is the planner's.
  let height = 1;
  let ended = false;
  while (isFilled(height, 0) || isFilled(height, 1)) {
    const label = textOf(sheet.cells[row + height]?.[column]);
    if (ended && !/^(Unused supply|Unmet demand|Note)$/.test(label)) break;
    ended ||= height > first && /^Total (cost|profit)$/.test(label);
    height++;
  }
  return rectAt(row, column, height, width);
}
