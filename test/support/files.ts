import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export const CLI = join(__dirname, "../../dist/lib/cli/main.js");

export const newFolder = () => mkdtempSync(join(tmpdir(), "transport-planner-"));

export function saveFile(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const runCli = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8" });

/** The bytes of an .xlsx file that holds these sheets. Their names are hidden and local, as Solver's are. */
export async function toXlsx(...sheets) {
  const book = new ExcelJS.Workbook();
  for (const { name, cells, formulas } of sheets) {
    const sheet = book.addWorksheet(name);
    cells.forEach((row, down) =>
      row.forEach((value, across) => {
        const formula = formulas?.[down]?.[across];
        sheet.getCell(down + 1, across + 1).value = formula
          ? { formula: formula.slice(1), result: value ?? undefined }
          : value;
      }),
    );
  }
  const parts = unzipSync(new Uint8Array(await book.xlsx.writeBuffer()));
  const names = sheets.flatMap((sheet, index) =>
    sheet.names.map(
      ({ name, formula }) =>
        `<definedName name="${name}" localSheetId="${index}" hidden="1">${formula.slice(1)}</definedName>`,
    ),
  );
  parts["xl/workbook.xml"] = strToU8(
    strFromU8(parts["xl/workbook.xml"]).replace(
      "</sheets>",
      () => `</sheets><definedNames>${names.join("")}</definedNames>`,
    ),
  );
  return Buffer.from(zipSync(parts));
}
