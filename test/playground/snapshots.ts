// What the playground opens with: its example, or a user's file.
import { damaged, toWorkbookFile } from "../../src/files/workbookFile";
import { readXlsx } from "../../src/files/xlsx";
import { parseAddress } from "../../src/base/address";
import { REALISTIC_EXAMPLE } from "../../src/taskpane/examples";
import { emptyExtras } from "../host/memoryBook";
import { toUniver } from "./univerBook";

const hiding = (lines) => Object.fromEntries(lines.map((line) => [line, { hd: 1 }]));

/** Univer's snapshot of some sheets, and what the host keeps beside it. */
export function toSaved({ sheets, tables = [] }) {
  const extras = { ...emptyExtras(), hiddenNames: [] };
  const snapshot = {
    id: "playground",
    name: "Playground",
    sheetOrder: sheets.map((_, index) => `sheet-${index}`),
    sheets: {},
  };
  const idOf = (name) => snapshot.sheetOrder[sheets.findIndex((sheet) => sheet.name === name)];
  const definedNames = {};
  for (const { name, cells, formulas, names = [], hiddenRows = [], hiddenColumns = [], bold = () => false } of sheets) {
    const id = idOf(name);
    const cellData = {};
    cells.forEach((line, row) =>
      line.forEach((value, column) => {
        const formula = formulas?.[row]?.[column]?.replace(/^=?/, "=").replaceAll("_xldudf_TP_", "TP.");
        if (value !== null || formula)
          (cellData[row] ??= {})[column] = {
            ...toUniver({ value, formula }),
            s: bold(row, column) ? { bl: 1 } : undefined,
          };
      }),
    );
    const width = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
    snapshot.sheets[id] = {
      id,
      name,
      cellData,
      rowData: hiding(hiddenRows),
      columnData: hiding(hiddenColumns),
      rowCount: cells.length + 100,
      columnCount: Math.max(26, width + 10),
      defaultColumnWidth: 104,
    };
    for (const each of names) {
      if (/^(solver_|_xl)/i.test(each.name))
        extras.hiddenNames.push({ name: each.name, formula: each.formula.replace(/^=?/, "="), sheetId: id });
      else
        definedNames[each.name] = {
          id: each.name,
          name: each.name,
          formulaOrRefString: each.formula.replace(/^=/, ""),
          localSheetId: "AllDefaultWorkbook",
        };
    }
  }
  for (const { name, formula, hasTotals } of tables) {
    const { sheet, ...rect } = parseAddress(formula);
    extras.tables[name] = { sheetId: idOf(sheet), rect, hasTotals };
  }
  return {
    snapshot: { ...snapshot, resources: [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(definedNames) }] },
    extras,
  };
}

export function example() {
  const cells = [
    ...REALISTIC_EXAMPLE.output.cells,
    [],
    ["The formula in A12 solves again when you change a number above."],
    [null],
  ];
  const formulas = Object.assign([], { 11: ["=TP.RAVAM(A4:G8, H5:H8, B9:G9)"] });
  return toSaved({
    sheets: [
      {
        name: "Pallets",
        cells,
        formulas,
        bold: (row, column) => row === 0 || row === 3 || (column === 0 && row > 3 && row < 9),
      },
    ],
  });
}

export async function fromFile(file) {
  const book = await readXlsx(new Uint8Array(await file.arrayBuffer()), file.name).catch(() => {
    throw damaged(file.name);
  });
  return toSaved(toWorkbookFile(book));
}
