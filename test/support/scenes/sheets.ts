import { formatAddress } from "../../../src/base/address";
import { widthOf } from "./blocks";

/** Sets the blocks down or across the sheet, with empty lines between them. Notes each cell's place. */
function arrange(random, name, blocks, places) {
  const first = { top: random.pick([0, 0, 1, 3]), left: random.pick([0, 0, 1, 2]) };
  const across = random.pick([0, 0, 0.5, 1]);
  let top = first.top;
  let left = first.left;
  let bottom = top;
  for (const block of blocks) {
    block.forEach((row, down) =>
      row.forEach((cell, along) => places.set(cell, { sheet: name, row: top + down, column: left + along })),
    );
    bottom = Math.max(bottom, top + block.length);
    if (random.chance(across)) {
      left += widthOf(block) + random.int(1, 2);
    } else {
      top = bottom + random.int(1, 3);
      left = first.left;
    }
  }
  // Excel gives the used range, and a file gives the sheet from A1.
  return random.chance(0.5) ? first : { top: 0, left: 0 };
}

function addressOf(cells, places, home) {
  const first = places.get(cells[0]);
  const last = places.get(cells.at(-1));
  const sheet = first.sheet === home ? undefined : first.sheet;
  return formatAddress({ sheet, top: first.row, left: first.column, bottom: last.row, right: last.column });
}

/** The data of each page's sheet. A page is { name, blocks }. */
export function toSheets(random, pages, { keepFormulas }) {
  const places = new Map();
  const sheets = pages.map(({ name, blocks }) => {
    return { name, ...arrange(random, name, blocks, places), cells: [], formulas: [], names: [] };
  });
  // Excel gives a formula with its equals sign, and a file without.
  const equals = random.pick(["=", ""]);
  for (const [{ value, write }, place] of places) {
    if (value === null) continue;
    const sheet = sheets.find(({ name }) => name === place.sheet);
    const put = (rows, content) => ((rows[place.row - sheet.top] ??= [])[place.column - sheet.left] = content);
    put(sheet.cells, value);
    if (write && keepFormulas) put(sheet.formulas, equals + write((cells) => addressOf(cells, places, sheet.name)));
  }
  const withNulls = (rows) => Array.from(rows, (row = []) => Array.from(row, (content) => content ?? null));
  return sheets.map((sheet) => ({ ...sheet, cells: withNulls(sheet.cells), formulas: withNulls(sheet.formulas) }));
}

/** A sheet as text, with a bar between cells and each formula before its value. */
export function printSheet({ name, top, left, cells, formulas }) {
  const lines = cells.map((row, down) => {
    const texts = row.map((value, along) =>
      [formulas[down]?.[along], value].filter((part) => part !== undefined && part !== null),
    );
    return `${String(top + down + 1).padStart(3)} ${"|".repeat(left)}${texts.map((parts) => parts.join("→")).join("|")}`;
  });
  return [`Sheet "${name}"`, ...lines].join("\n");
}
