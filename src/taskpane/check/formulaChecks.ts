// What the TP functions rely on: how Excel passes cells to them, and shows what they return.
import { type Address, type Rect, rectAt, shortName } from "../../base/address";
import { formatNumber } from "../../base/phrases";
import { codeOf } from "../../excel/requests";
import type { ScratchSheet } from "../../excel/scratchSheet";
import { type Cell, isError, numbersUpTo, textOf } from "../../reading/cells/cells";
import { errorNamed } from "../../reading/cells/errorNames";
import type { Content } from "../../report/output";
import { type Check, type CheckFailure, pause } from "./check";
import { AWKWARD_NAMES, findChangedName, SHEET } from "./sheetChecks";

const POLL_MS = 200;
/** Excel for the web is reported to refuse ranges of more than 10,000 cells. */
const LARGE_SIDE = 105;
const LARGE_CELLS = formatNumber(LARGE_SIDE ** 2);

/** The totals of `smallModel`, by what its lane from the first source to the second destination costs. */
const TOTAL = { atOne: 60, free: 40, missing: 220 };

/** A function answers later, and until then its cell shows #BUSY!, in a language that may not be known here. */
function isPending(cell: Cell): boolean {
  return cell === null || (isError(cell) && (cell.error === "#BUSY!" || !errorNamed(cell.error)));
}

/** Enters a formula in the corner of `place`, and gives that cell once it has an answer. */
async function calculate(scratch: ScratchSheet, formula: string, place: Rect, signal: AbortSignal): Promise<Cell> {
  const corner = await scratch.write([[{ formula }]], place);
  for (;;) {
    const [[cell]] = await scratch.read(corner);
    if (!isPending(cell)) return cell;
    await pause(POLL_MS);
    signal.throwIfAborted();
  }
}

/** The three arguments for a table that has its supplies in its last column, and its demands in its last row. */
function argumentsFor(table: Rect, labels: number = 0): string {
  const { top, left, bottom, right } = table;
  const costs = { top, left, bottom: bottom - 1, right: right - 1 };
  const supply = { ...costs, top: top + labels, left: right, right };
  const demand = { ...costs, left: left + labels, top: bottom, bottom };
  return [costs, supply, demand].map(shortName).join(", ");
}

function smallModel(cost: Content): Content[][] {
  return [
    [4, cost, 20],
    [2, 7, 20],
    [20, 20, null],
  ];
}

/** Each source is cheapest for the destination of its own number, at 1. */
function diagonalModel(side: number): Content[][] {
  const lines = numbersUpTo(side);
  const rows = lines.map((row) => [...lines.map((column) => 1 + Math.abs(row - column)), 1]);
  return [...rows, [...lines.map(() => 1), null]];
}

function differs(cell: Cell, expected: number): CheckFailure | null {
  return cell === expected ? null : { saw: `The formula gave ${textOf(cell) || "nothing"} instead of ${expected}.` };
}

async function totalOf(scratch: ScratchSheet, model: Content[][], signal: AbortSignal): Promise<Cell> {
  const table = await scratch.write(model);
  return calculate(scratch, `=TP.COST(${argumentsFor(table)})`, scratch.reserve(1, 1), signal);
}

/** Gives the room that the plan was left: as large as the model, and a few rows more for its totals. */
async function spillPlan(
  scratch: ScratchSheet,
  model: Content[][],
  labels: number,
  signal: AbortSignal,
): Promise<{ first: Cell; room: Address }> {
  const room = scratch.reserve(model.length + 5, model[0].length);
  const table = await scratch.write(model);
  const first = await calculate(scratch, `=TP.SOLVE(${argumentsFor(table, labels)}, "min")`, room, signal);
  return { first, room };
}

async function spillsDiagonal(scratch: ScratchSheet, side: number, signal: AbortSignal): Promise<CheckFailure | null> {
  const { first, room } = await spillPlan(scratch, diagonalModel(side), 0, signal);
  if (first !== 1) return differs(first, 1);
  const [[last]] = await scratch.read(rectAt(room.top + side - 1, side - 1));
  return last === 1 ? null : { saw: "The plan's last cell was not filled." };
}

const FUNCTIONS: Check = {
  title: "TP functions calculate",
  needs: SHEET,
  mend: "Close Excel and open it again. Until formulas work, use the pane and write values.",
  async run(scratch, signal) {
    const cell = await totalOf(scratch, smallModel(1), signal);
    if (!isError(cell) || cell.error !== "#NAME?") return differs(cell, TOTAL.atOne);
    return {
      saw: "Excel does not know TP.COST, and shows #NAME?.",
      mend: 'Remove the add-in and add it again. If that does not help, Excel may refuse the short namespace TP: see "First run" in the help. Until then, use the pane and write values.',
    };
  },
};

function totalCheck(title: string, cost: Content, expected: number, mend: string): Check {
  return {
    title,
    needs: FUNCTIONS,
    mend,
    async run(scratch, signal) {
      const cell = await totalOf(scratch, smallModel(cost), signal);
      const isTakenAsFree = cell === TOTAL.free && expected === TOTAL.missing;
      return isTakenAsFree ? { saw: "It was taken as a free lane, so plans can be wrong." } : differs(cell, expected);
    },
  };
}

const SPILL: Check = {
  title: "A plan spills into the cells beside it",
  needs: FUNCTIONS,
  mend: "Remove any @ from the start of the formula, or have the pane write values.",
  run: (scratch, signal) => spillsDiagonal(scratch, 3, signal),
};

const LARGE_RANGE: Check = {
  title: `A formula takes ${LARGE_CELLS} cells`,
  needs: FUNCTIONS,
  mend: "For models this large, use the pane and write values.",
  run: async (scratch, signal) => differs(await totalOf(scratch, diagonalModel(LARGE_SIDE), signal), LARGE_SIDE),
};

export const FORMULA_CHECKS: readonly Check[] = [
  FUNCTIONS,
  totalCheck("A cost of 0 is a free lane", 0, TOTAL.free, "For models with zeros, use the pane and write values."),
  totalCheck("A blank cost is no lane", null, TOTAL.missing, "Type x for every missing lane."),
  totalCheck("Empty text is no lane", { formula: '=""' }, TOTAL.missing, 'Have such formulas give "x".'),
  totalCheck("#N/A is no lane", { formula: "=NA()" }, TOTAL.missing, 'Wrap such costs as in IFNA(cost, "x").'),
  {
    title: "A formula takes single values",
    needs: FUNCTIONS,
    mend: "Put each value in a cell, and refer to that.",
    async run(scratch, signal) {
      return differs(await calculate(scratch, '=TP.COST(5, 2, 2, "max")', scratch.reserve(1, 1), signal), 10);
    },
  },
  {
    title: "A range in two parts is refused",
    needs: FUNCTIONS,
    mend: "Give each argument as one block of cells.",
    async run(scratch, signal) {
      const [costs, ...quantities] = argumentsFor(await scratch.write(smallModel(1))).split(", ");
      const more = shortName(await scratch.write([[1, 1]]));
      const formula = `=TP.COST((${costs},${more}), ${quantities.join(", ")})`;
      try {
        const cell = await calculate(scratch, formula, scratch.reserve(1, 1), signal);
        return isError(cell) ? null : { saw: "Excel passed only the first part, and gave no warning." };
      } catch (error) {
        if (codeOf(error) === "InvalidArgument") return null;
        throw error;
      }
    },
  },
  SPILL,
  {
    title: "Names in a spilled plan stay text",
    needs: SPILL,
    mend: "Start each site's name with a letter, or have the pane write values.",
    async run(scratch, signal) {
      const rows = AWKWARD_NAMES.map((name) => [name, 3, 4, 1]);
      const { first, room } = await spillPlan(
        scratch,
        [["Cost", "Erie", "Gary", null], ...rows, [null, 2, 2, null]],
        1,
        signal,
      );
      if (isError(first)) return { saw: `The formula gave ${first.error}.` };
      return findChangedName((await scratch.read(rectAt(room.top + 1, 0, rows.length))).flat());
    },
  },
  LARGE_RANGE,
  {
    title: `A plan of ${LARGE_CELLS} cells spills`,
    needs: LARGE_RANGE,
    mend: "For plans this large, use TP.SHIPMENTS, or have the pane write values.",
    run: (scratch, signal) => spillsDiagonal(scratch, LARGE_SIDE, signal),
  },
];
