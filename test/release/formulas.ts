import { openAddin } from "../host/openAddin";
import { cellsFrom } from "./cells";
import { figuresIn, TEXT } from "./outcomes";
import { formulaHasTie } from "./ties";

const PROSE_COLUMNS = ["Decided by", "Remark"];
const OPTIMISING = ["SOLVE", "SHIPMENTS", "SITES"];
const STARTING = /"(method=)?(nwc|russell|rowmin|colmin)(?!, improve)/;
const FAULT = /could not finish/;

const CALL = /^(\w+)\((.*)\)$/;
const ARGUMENT = /\s*("[^"]*"|\{[^}]*\}|\w+\([^)]*\)|[^,]*),/g;

async function argumentFrom(text, sheetName, host) {
  if (text === "") return null;
  if (text.startsWith("{")) return JSON.parse(`[[${text.slice(1, -1).replaceAll(";", "],[")}]]`);
  if (!CALL.test(text)) return /^[A-Z]/.test(text) ? { range: `${sheetName}!${text}` } : JSON.parse(text);
  const { name, args } = await parse(text, sheetName, host);
  return (await host.call(name, ...args)).value;
}

async function parse(formula, sheetName, host) {
  const [, name, inside] = CALL.exec(formula);
  const texts = [...`${inside},`.matchAll(ARGUMENT)].map(([, text]) => text);
  return { name, args: await Promise.all(texts.map((text) => argumentFrom(text, sheetName, host))) };
}

/** Headings and names are results. Notes, remarks and explanations may be reworded. */
function withoutProse(rows) {
  let proseColumn = -1;
  return rows.map((row) => {
    if (row[0] === "MODI" || row[0] === "") proseColumn = -1;
    const heading = row.findIndex((cell) => PROSE_COLUMNS.includes(cell));
    if (heading >= 0) {
      proseColumn = heading;
      return row;
    }
    const explains = row[0] === "Note" || row[0] === "Optimal";
    const isProse = (cell, column) => typeof cell === "string" && cell !== "" && (explains || column === proseColumn);
    return row.map((cell, column) => (column > 0 && isProse(cell, column) ? TEXT : cell));
  });
}

function outcomeOf(name, { value, error, message }) {
  if (error) return FAULT.test(message) ? { fault: true, message } : { refused: error, message };
  if (name !== "CHECK") return { cells: withoutProse(value) };
  // Its findings are all prose, in one column. The figures and the places in them are results.
  const findings = value.join(" ");
  return { columns: value[0].length, figures: figuresIn(findings), message: findings };
}

/** Shows that a fault is still told from a refusal, which has the same error code. */
async function withBrokenPage({ host, window }) {
  window.Float64Array = null;
  return outcomeOf("COST", await host.call("COST", 7, 5, 5));
}

/** Each function's arguments by their places, so that more may follow. */
function signatureOf({ parameters }) {
  return { ...parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)) };
}

function observeGroup({ host, book }, { title, sheet, formulas }, onTie) {
  const sheetName = `Group_${book.sheets().length}`;
  book.addSheet(sheetName).put("A1", cellsFrom(sheet));
  return formulas.map(async (formula) => {
    const { name, args } = await parse(formula, sheetName, host);
    const outcome = outcomeOf(name, await host.call(name, ...args));
    const isOptimum = OPTIMISING.includes(name) && !STARTING.test(formula) && outcome.cells;
    if (onTie && isOptimum && (await formulaHasTie(host, args))) onTie(`${title}: ${formula}`);
    return [`${title}: ${formula}`, outcome];
  });
}

/** What each formula gives. `onTie` hears of a plan that is one of several optima. */
export async function observeFormulas(cases, onTie) {
  const entries = [];
  for (const asZero of [false, true]) {
    const addin = await openAddin();
    addin.host.sendsBlanksAsZero = asZero;
    if (!asZero)
      entries.push(
        ...addin.host.metadata.functions.map((each) => [`the arguments of ${each.name}`, signatureOf(each)]),
      );
    const groups = cases
      .flatMap((each) => each.FORMULA_GROUPS)
      .filter(({ blanksAsZero = false }) => blanksAsZero === asZero);
    // All at once, because office.js pauses before it sends each batch of results.
    entries.push(...(await Promise.all(groups.flatMap((group) => observeGroup(addin, group, onTie)))));
    if (!asZero) entries.push(["a fault in the program", await withBrokenPage(addin)]);
    addin.close();
  }
  return Object.fromEntries(entries);
}
