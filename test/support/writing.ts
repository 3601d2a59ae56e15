// Plans to write, and ways to look at what was written.
import { format } from "numfmt";
import { solveNow } from "../../src/app/atOnce";
import { formatAddress, parseAddress, rectAt } from "../../src/base/address";
import { solveModel } from "../../src/engines/network/solve";
import { inspectTarget } from "../../src/excel/inspect";
import { writeOutput } from "../../src/excel/write";
import { planOutput } from "../../src/report/planOutput";
import { reportSections } from "../../src/report/report";
import { reportOutput } from "../../src/report/reportOutput";
import { MemoryBook } from "../host/memoryBook";
import { openAddin } from "../host/openAddin";
import { understood } from "./areas";

export const COSTS = [
  [null, "Erie", "Gary"],
  ["Reno", 9, 1],
  ["Waco", 5, 3],
];
const REFERENCES = { costs: "'Sheet1'!$A$1:$C$3", supply: "'Sheet1'!$D$2:$D$3", demand: "'Sheet1'!$B$4:$C$4" };

export const at = (address, sheet = "Sheet1") => ({ sheet, ...parseAddress(address) });
export const corner = (address, sheet) => ({ corner: at(address, sheet) });
export const placeOn = (sheet, address) => ({ sheetId: sheet.id, rect: parseAddress(address) });

/** The demands are 80 each, and the optimum is 480. A `supply` of 80 leaves none unused. */
export function solved(supply = 100, costs = COSTS) {
  const { model, layout } = understood({ costs, supply: [[supply], [supply]], demand: [[80, 80]] });
  return { model, layout, solution: solveModel(model, {}), outcome: solveNow(model, {}) };
}

export function plan({ supply, costs, live = false, list = false, formats } = {}) {
  const { layout, outcome } = solved(supply, costs);
  return planOutput(outcome, list ? null : layout, live ? REFERENCES : null, formats);
}

export function report(head) {
  return reportOutput("Week 51", reportSections(solved().outcome, "None."), head);
}

export const numbers = (cells) => ({ cells, looks: [], purpose: "plan" });

/** As the pane does when it need not ask, or has been told to go on. Gives what it would have asked about. */
export async function write(output, target, inputs = []) {
  const obstacle = await inspectTarget(output, target, inputs);
  return { obstacle, ...(await writeOutput(output, target)) };
}

/** Opens the add-in, and lets the Excel layer's own source talk to it. */
export async function openExcel(profile = "plain", book = new MemoryBook()) {
  const addin = await openAddin(book, profile);
  Object.assign(globalThis, { Excel: addin.window.Excel, Office: addin.window.Office });
  return addin;
}

/** A cell's formula, or else its value. */
export function contents(sheet, address) {
  const { top, left, bottom, right } = parseAddress(address);
  return Array.from({ length: bottom - top + 1 }, (_, row) =>
    Array.from({ length: right - left + 1 }, (_, column) => {
      const { formula, value } = sheet.read(top + row, left + column);
      return formula ?? value;
    }),
  );
}

/** Every filled cell of a book, by its address. */
export function allCells(book) {
  const cells = {};
  for (const { name, rows } of book.sheets()) {
    rows.forEach((line, row) =>
      line.forEach(({ value, formula }, column) => {
        if (formula || value !== null)
          cells[formatAddress({ ...rectAt(row, column), sheet: name })] = formula ? { formula } : value;
      }),
    );
  }
  return cells;
}

/** An output's cells as their formats show them. */
export function shown({ cells, formats = [] }) {
  return cells.map((line, row) =>
    line.map((cell, column) => {
      const holds = ({ rect }) => row >= rect.top && row <= rect.bottom && column >= rect.left && column <= rect.right;
      return typeof cell === "number" ? format(formats.findLast(holds)?.format ?? "General", cell) : cell;
    }),
  );
}
