// Asks each built front about a sheet, and puts what it shows into one shape: { total, shipments, isShort, remarks },
// or { refusal }. Nothing here knows how a front comes by its answer.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { OPTIONS } from "../../src/model/options";
import { CLI, newFolder, saveFile } from "../support/files";

const OWN_FUNCTIONS = ["ravam", "avam", "vam", "lcm", "nwc"];
const CODES = { "#N/A": "infeasible", "#VALUE!": "invalid" };
const NOT_FEASIBLE = /^No plan is feasible\. /;

const shipment = ({ from, to, product, quantity, cost }) => [from, to, product ?? "", quantity, cost].join(" | ");
const numberIn = (text) => Number(text.replaceAll(",", "").replace("−", "-"));

function runNode(args, options) {
  return JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 2 ** 30, ...options }));
}

/** Each call is the name of an export, and then its arguments. */
export const callLibrary = (calls) => runNode([require.resolve("./runLibrary.js")], { input: JSON.stringify(calls) });

/** The library's result, or the command line's JSON. */
export function answerOfResult({ error, totalCost, shipments, unmetDemand }) {
  if (error) return { refusal: error };
  const isShort = unmetDemand.some((unmet) => unmet > 0);
  return { total: totalCost, shipments: shipments.map(shipment).sort(), isShort };
}

/** Solves each sheet as a CSV file. One with no ranges is searched. */
export function askCommandLine(sheets) {
  const folder = newFolder();
  const commands = sheets.map(({ cells, ranges, optionText }, index) => {
    const width = Math.max(...cells.map((row) => row.length));
    const lines = cells.map((row) => Array.from({ length: width }, (_, column) => row[column]).join(","));
    const flags = Object.entries(ranges).flatMap(([id, range]) => [`--${id}`, range]);
    return ["solve", saveFile(folder, `${index}.csv`, lines.join("\n")), ...flags, "--options", optionText, "--json"];
  });
  const runs = runNode([require.resolve("../release/runCommands.js"), CLI, JSON.stringify(commands)]);
  rmSync(folder, { recursive: true });
  return runs.map(({ exit, stdout, stderr }) => {
    if (stdout === "") throw new Error(stderr);
    const printed = JSON.parse(stdout);
    expect(exit).toBe({ infeasible: 1, invalid: 2 }[printed.error?.code] ?? 0);
    if (printed.error) return answerOfResult(printed);
    return {
      ...answerOfResult(printed),
      remarks: [...printed.warnings, ...printed.notes].sort(),
      inDoubt: printed.inDoubt,
    };
  });
}

export function putSheet(pane, { cells }) {
  const sheet = pane.sheet("Sheet1");
  sheet.rows = [];
  sheet.put("A1", cells);
}

/** Calls a function on the sheet's ranges. Only TP.CHECK takes a plan, and a starting method takes no limits. */
export function callFunction(pane, name, { ranges, optionText }, plan) {
  const at = (id) => ranges[id] && { range: ranges[id] };
  const own = name === "CHECK" ? [plan] : [];
  const limits = OWN_FUNCTIONS.includes(name.toLowerCase()) ? [] : [at("capacity"), null, at("limits")];
  return pane.host.call(name, at("costs"), at("supply"), at("demand"), ...own, optionText, ...limits);
}

/** The answer, with the table that the plan's own function spills and the lines of TP.CHECK. */
export async function askFormulas(pane, sheet) {
  const { method } = sheet.options;
  const ask = (name) => callFunction(pane, name, sheet);
  const lines = (await ask("CHECK")).value.flat();
  const { value: table, error, message } = await ask(OWN_FUNCTIONS.includes(method) ? method.toUpperCase() : "SOLVE");
  const { value: listed, ...failure } = await ask("SHIPMENTS");
  if (error) {
    // An error's message may be cut short, and TP.CHECK has all of it.
    const whole = lines[0].replace(NOT_FEASIBLE, "");
    expect(failure).toEqual({ error, message });
    return {
      answer: { refusal: { code: CODES[error], message: whole.startsWith(message.slice(0, -1)) ? whole : message } },
    };
  }
  const figures = (label) => table.filter(([first]) => label.test(first)).map(([, figure]) => figure);
  const shipments = listed
    .slice(1)
    .filter(([first]) => first !== "Note")
    .map(([from, to, quantity, , cost, product]) => shipment({ from, to, product, quantity, cost }));
  const answer = {
    total: figures(/^Total (cost|profit)$/)[0],
    shipments: shipments.sort(),
    isShort: figures(/^Unmet demand$/).length > 0,
    // The others say beside the plan that it was repaired, and not among their remarks.
    remarks: figures(/^Note$/)
      .filter((note) => !note.includes("was repaired"))
      .sort(),
  };
  return { answer, table, lines };
}

/** The sentences in a notice of the pane, without their links. */
function messagesIn(notice) {
  const lines = [...notice.querySelectorAll("div")].filter((part) => !part.querySelector("div"));
  const ownText = (line) => [...line.childNodes].filter(({ nodeName }) => nodeName === "#text").map(({ data }) => data);
  return lines.map((line) => ownText(line).join("").trim()).filter(Boolean);
}

/** Goes on past the pane's questions, if it has any, and gives them. */
async function acceptQuestions(pane) {
  if (!pane.has("The ranges are right")) return [];
  expect(pane.total()).toBeNull();
  const messages = messagesIn(pane.button("The ranges are right").closest("[role=status]"));
  await pane.click("The ranges are right");
  return messages.filter((message) => !message.startsWith("You can also say"));
}

async function setTieRules(pane, rules) {
  const boxOf = (rule) => new RegExp(`^${rule}Prefer`, "i");
  const listed = () =>
    pane.all("button", /^Move \w+ up$/).map((button) => button.getAttribute("aria-label").split(" ")[1]);
  for (const rule of listed()) await pane.tick(boxOf(rule), rules.includes(rule));
  for (const [place, rule] of rules.entries())
    while (listed().indexOf(rule) > place) await pane.click(`Move ${rule} up`);
}

async function setOption(pane, name, value) {
  const { kind, label } = OPTIONS[name];
  await pane.unfold("Method");
  if (name === "ties") return setTieRules(pane, value);
  if (name === "method") {
    await pane.choose("Solve by", value);
    if (value !== "optimal") await pane.untick(OPTIONS.improve.label);
    return;
  }
  if (pane.all("input, select", label).length === 0) await pane.expand("Options");
  if (kind === "switch") return pane.tick(label, value);
  return kind === "choice" ? pane.choose(label, value) : pane.fill(label, String(value));
}

/** Types the ranges and sets the options. Gives what the pane asked on the way. */
export async function enterInPane(pane, { ranges: { costs, supply, demand, ...more }, options }) {
  await pane.click("Enter the ranges myself");
  if (Object.keys(more).length > 0) await pane.expand("More ranges");
  // Nothing is read until the last of the main three is there.
  for (const [id, range] of Object.entries({ ...more, costs, supply, demand }))
    await pane.type(new RegExp(`^${id}$`, "i"), range);
  const questions = await acceptQuestions(pane);
  if (!pane.has(/^Method:/)) return questions;
  for (const [name, value] of Object.entries(options)) {
    await setOption(pane, name, value);
    questions.push(...(await acceptQuestions(pane)));
  }
  return questions;
}

async function shipmentsInPane(pane) {
  await pane.expand(/^\d+ shipments?$/);
  const rows = pane.all("tbody tr", undefined, pane.one("table", "Shipments"));
  return rows.map(({ children: [lane, quantity, cost] }) => {
    const [from, to] = lane.title.split(" → ");
    const product = lane.querySelector("div")?.textContent;
    return shipment({ from, to, product, quantity: numberIn(quantity.textContent), cost: numberIn(cost.textContent) });
  });
}

async function answerInPane(pane, questions) {
  if (pane.total() === null) {
    const code = pane.alert().startsWith("No plan meets every limit") ? "infeasible" : "invalid";
    return { refusal: { code, message: messagesIn(pane.one("[role=alert]")).join("\n") } };
  }
  const notices = pane.all(".fui-MessageBar").flatMap(messagesIn);
  const isShortage = (message) => message.startsWith("Goes short: ");
  return {
    total: numberIn(pane.total()),
    shipments: (await shipmentsInPane(pane)).sort(),
    isShort: notices.some(isShortage),
    remarks: [...questions, ...notices.filter((message) => !isShortage(message))].sort(),
    inDoubt: questions.length > 0,
  };
}

/** It starts and ends at the pane's first screen. */
export async function askPane(pane, sheet) {
  const answer = await answerInPane(pane, await enterInPane(pane, sheet));
  await pane.backToTheStart();
  return answer;
}
