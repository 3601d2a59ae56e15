// The conventions of the examples in README.md and docs/, by the language of their code block:
//   sheet    cells under their column letters, each row led by its number
//   formula  a formula, then what it shows
//   js       code, where `expression; // → value` is an assertion
//   csv      the file plan.csv
//   console  a command after $, then what it prints
import { readdirSync, readFileSync } from "node:fs";
import { parseAddress } from "../../src/base/address";
import { cellFrom } from "./sheets";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export function blocksOf(page) {
  return [...readFileSync(page, "utf8").matchAll(/^```(\w*)\n([^]*?)\n```$/gm)].map(([, language, text]) => ({
    language,
    text,
  }));
}

export const fieldsOf = (line) =>
  line
    .replace(/[\s|]+$/, "")
    .split("|")
    .map((field) => field.trim());

export function fillSheet(sheet, text) {
  const [[, ...letters], ...rows] = text.split("\n").map(fieldsOf);
  for (const [number, ...cells] of rows) {
    sheet.put(letters[0] + number, [cells.map(cellFrom)]);
  }
}

/** What a formula shows, as rows of text. */
export async function evaluate(host, formula) {
  const { value, error, message } = await call(host, formula.slice(1));
  return (value ?? [[`${error} ${message}`]]).map((row) => fieldsOf(row.join("|")));
}

async function call(host, text) {
  const [, name, list] = /^TP\.(\w+)\((.*)\)$/.exec(text);
  const args = [];
  for (const [, each] of `${list},`.matchAll(/\s*((?:"[^"]*"|\([^)]*\)|[^,])*),/g)) {
    if (each.startsWith("TP.")) args.push((await call(host, each)).value);
    else if (parseAddress(each)) args.push({ range: each });
    else args.push(each === "" ? null : JSON.parse(each));
  }
  return host.call(name, ...args);
}
