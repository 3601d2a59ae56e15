// Makes a MemoryBook calculate and announce its edits, for sheets with only sums, products and plain references.
import { parseAddress, rectAt } from "../../src/base/address";

const REFERENCE = /(?:(?:\w+|'[^']+')!)?\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?/g;
const ARITHMETIC = /^(?:SUMPRODUCT|SUM|[\d.,()*/+\- ])+$/;

const numberIn = (value) => (typeof value === "number" ? value : 0);
const SUM = (...parts) => parts.flat().reduce((sum, value) => sum + value, 0);
const SUMPRODUCT = (first, second) => SUM(first.map((value, index) => value * second[index]));

function valuesAt(book, home, reference) {
  const { sheet: name = home.name, top, left, bottom, right } = parseAddress(reference);
  const sheet = book.sheets().find((each) => each.name === name);
  const values = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++)
      values.push(numberIn(valueOf(book, sheet, sheet.read(row, column))));
  return reference.includes(":") ? values : values[0];
}

/** Any other formula keeps the value that it has. */
function valueOf(book, sheet, { formula, value }) {
  if (!formula || !ARITHMETIC.test(formula.slice(1).replace(REFERENCE, "0"))) return value;
  const code = formula.slice(1).replace(REFERENCE, (reference) => JSON.stringify(valuesAt(book, sheet, reference)));
  return new Function("SUM", "SUMPRODUCT", `return ${code}`)(SUM, SUMPRODUCT);
}

/** From now on, a write to any of the book's present sheets is followed by a calculation and an event. */
export function calculateOnEdits(book, announceChange) {
  const sheets = [...book.sheets()];
  for (const edited of sheets) {
    const write = edited.write.bind(edited);
    edited.write = (top, left, cells) => {
      write(top, left, cells);
      for (const sheet of sheets) for (const cell of sheet.rows.flat()) cell.value = valueOf(book, sheet, cell);
      announceChange(edited.id, rectAt(top, left, cells.length, cells[0].length));
    };
  }
}
