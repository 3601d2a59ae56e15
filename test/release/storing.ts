// Has a release's own source save its models, open and solve them again, and write its results.
import loadHighs from "highs";
import { cellsFrom } from "./cells";
import { openWorkbook } from "./workbooks";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

async function store(release, { save, solve }, model) {
  const sheets = mapValues(model.sheets, cellsFrom);
  const names = Object.entries(model.names ?? {}).map(([name, range]) => ({ name, formula: `=${range}` }));
  const { book, close } = await openWorkbook({ sheets, names, extras: {} });
  book.extras.tables = mapValues(model.tables ?? {}, (range) => {
    const { sheet, ...rect } = release.parseAddress(range);
    return { sheetId: book.sheets().find(({ name }) => name === sheet).id, rect };
  });
  const { id } = await save(release, model);
  const opened = await release.openModel(id);
  const solved = await solve(release, opened, loadHighs);
  const { settings, bindings, tables } = book.extras;
  close();
  return { workbook: { sheets, names, extras: { settings, bindings, tables } }, opened, solved };
}

/** For each model, the workbook that holds it, and what the release makes of that. */
export async function storeModels(release, cases) {
  const entries = [];
  for (const model of cases.SAVED_MODELS) entries.push([model.name, await store(release, cases, model)]);
  return Object.fromEntries(entries);
}

/** For each kind of result, the cells of the workbook once the release has written it. */
export async function writeResults(release, { WRITTEN }) {
  const entries = [];
  for (const [name, write] of Object.entries(WRITTEN.writers)) {
    const { book, close } = await openWorkbook({ sheets: mapValues(WRITTEN.sheets, cellsFrom), names: [], extras: {} });
    await write(release, await release.findDraft(undefined, "Data"));
    const valuesOf = (rows) => Array.from(rows, (row) => Array.from(row ?? [], (cell) => cell?.value ?? null));
    entries.push([name, { sheets: book.sheets().map(({ name, rows }) => ({ name, cells: valuesOf(rows) })) }]);
    close();
  }
  return Object.fromEntries(entries);
}
