#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { TransportError } from "../base/errors";
import { problemsOf } from "../report/status";
import { serve } from "./serve";
import { writeSite } from "./site";
import { solveCommand } from "./solveCommand";
import { printable } from "./terminal";

const EXIT = { infeasible: 1, badInput: 2, fault: 3 };

const { version } = JSON.parse(readFileSync(join(__dirname, "../../../package.json"), "utf8")) as { version: string };
const program = new Command("transport-planner")
  .description("Works out what should ship from where.")
  .version(version)
  .exitOverride();

const solve = program
  .command("solve")
  .description("solve the model in a workbook or CSV file, which is never changed")
  .argument("<file>", "a .xlsx, .xlsm, .xls, .ods, .csv or .tsv file")
  .option("--sheet <name>", "the sheet to look on (default: all)")
  .option("--costs <range>", "an address, defined name or table; with --supply and --demand (default: find them)")
  .option("--supply <range>", "what each source can ship: a range, or one number for all")
  .option("--demand <range>", "what each destination needs: a range, or one number for all")
  .option("--capacity <range>", "the most that each lane can carry")
  .option("--minimum <range>", "the least that each lane must carry")
  .option("--limits <range>", "bounds on totals, by From, To, Product or Group")
  .option("--model <number>", "which model to solve, where several are found")
  .option("--no-solver", "read the tables alone, and not the model that Solver saved")
  .option("--options <text>", 'as in the formulas, such as "ravam" or "max, partial"')
  .option("--encoding <name>", "a text file's encoding, such as windows-1250 (default: detect it)")
  .option("--strict", "exit 2 instead of giving a plan with a warning")
  .option("--json", "print one JSON object")
  .addHelpText(
    "after",
    "\nExits 0 with a plan, 1 when no plan is feasible, 2 on bad input and 3 on a fault in the program.\n" +
      "Where only the totals of supply and demand conflict in Solver's model, it moves the lesser total,\n" +
      "warns and exits 0. With --strict, that exits 2.",
  )
  .action(solveCommand);

program
  .command("serve")
  .description("serve the add-in over HTTPS on localhost, for Excel on this computer")
  .option("--cert <file>", "your own certificate for localhost, in PEM format")
  .option("--key <file>", "its private key")
  .action(serve);

program
  .command("site")
  .description("write the add-in's static files and a manifest, for hosting")
  .argument("<dir>", "the folder to write")
  .requiredOption("--url <url>", "the https address where the folder will be published")
  .action((folder: string, { url }: { url: string }) => writeSite(folder, url));

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput;
  const isSystemError = error instanceof Error && "syscall" in error;
  if (!(error instanceof TransportError) && !isSystemError) {
    console.error(error);
    return EXIT.fault;
  }
  const code = error instanceof TransportError ? error.code : "invalid";
  const message = error instanceof TransportError ? problemsOf(error).join("\n") : error.message;
  console.error(printable(`${code === "infeasible" ? "No plan is feasible" : "Error"}: ${message}`));
  if (solve.opts().json) console.log(JSON.stringify({ error: { code, message } }, null, 2));
  return code === "infeasible" ? EXIT.infeasible : EXIT.badInput;
}

// A reader such as `head` may stop listening, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : EXIT.fault));
program.parseAsync().catch((error: unknown) => (process.exitCode = report(error)));
