import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CLI, newFolder, saveFile } from "../support/files";
import { withoutDuals } from "./library";
import { figuresIn } from "./outcomes";

/** Found through `require`, since `__dirname` is that of the checkout which is observed. */
const RUNNER = require.resolve("./runCommands.js");
/** The exit codes for no feasible plan, and for bad input. */
const REFUSALS = [1, 2];
/** Excel keeps the addresses of these. */
const SITE_FILES = ["manifest.xml", "taskpane.html", "functions.json"];

function runAll(commands, cwd) {
  const lists = JSON.stringify(commands.map((command) => command.split(" ")));
  return JSON.parse(execFileSync(process.execPath, [RUNNER, CLI, lists], { cwd }));
}

function fromJson({ error, warnings, notes, constraints, ...result }) {
  if (error) return { error: { code: error.code, message: typeof error.message } };
  const areTexts = (list) => list.every((each) => typeof each === "string");
  const kinds = constraints?.map(({ text, standing }) => ({ text: typeof text, standing: typeof standing }));
  return {
    ...withoutDuals(result),
    constraints: kinds,
    warns: warnings.length > 0,
    hasTexts: areTexts(warnings) && areTexts(notes),
  };
}

function siteIn(folder) {
  const manifest = readFileSync(join(folder, "manifest.xml"), "utf8");
  return {
    files: SITE_FILES.filter((name) => existsSync(join(folder, name))),
    id: /<Id>(.*?)</.exec(manifest)[1],
    page: /<SourceLocation DefaultValue="(.*?)"/.exec(manifest)[1],
  };
}

function printedBy(args, { exit, stdout }, folder) {
  if (args.includes("--json")) return fromJson(JSON.parse(stdout));
  if (exit !== 0) return {};
  if (args.includes("--help")) return Object.fromEntries(stdout.match(/--[a-z]+/g).map((flag) => [flag, true]));
  if (args.includes("--version")) return { isVersion: /^\d+\.\d+\.\d+/.test(stdout) };
  return args[0] === "site" ? siteIn(join(folder, args[1])) : { figures: figuresIn(stdout) };
}

function outcomeOf(args, result, folder) {
  if (![0, ...REFUSALS].includes(result.exit)) return { fault: result.exit, message: result.stderr };
  const printed = printedBy(args, result, folder);
  const usesStderr = result.stderr !== "";
  if (result.exit !== 0) return { refused: result.exit, message: result.stderr, printed };
  // A later release may grow sure of a model. It must still warn of several, or of Solver's, and raise no new alarm.
  const isGuess = printed.warns && printed.models.length === 1 && !printed.solverModel;
  if (isGuess) return { printed: { ...printed, warns: undefined, inDoubt: undefined } };
  return { usesStderr, printed };
}

/** Output that cannot be written is the one fault that a test can bring about. */
function withUnwritableOutput(folder) {
  const readOnly = openSync(saveFile(folder, "output.txt", ""), "r");
  const stdio = ["ignore", readOnly, "ignore"];
  const { status } = spawnSync(process.execPath, [CLI, "solve", "grid.csv"], { cwd: folder, stdio });
  closeSync(readOnly);
  return { fault: status };
}

/** What each command gives. */
export async function observeCommands(cases) {
  const commands = cases.flatMap((each) => each.COMMANDS);
  const folder = newFolder();
  for (const { commandFiles } of cases)
    for (const [name, content] of Object.entries(await commandFiles())) saveFile(folder, name, content);
  const outcomes = { "solve with output that cannot be written": withUnwritableOutput(folder) };
  for (const [index, result] of runAll(commands, folder).entries())
    outcomes[commands[index]] = outcomeOf(commands[index].split(" "), result, folder);
  rmSync(folder, { recursive: true });
  return outcomes;
}
