import { openFile } from "../files/openFile";
import { toResult } from "../library/result";
import { type Address, formatAddress, shortName } from "../sheet/address";
import { inputsOf } from "../sheet/find/assemble";
import type { Proposal } from "../sheet/find/proposal";
import { formatOptions, parseOptions } from "../sheet/options";
import { findStandIns, summarise } from "../sheet/read/advice";
import { readModel } from "../sheet/read/readModel";
import { describeInputs } from "../sheet/write/checkTable";
import { repairNote, shipmentsTable } from "../sheet/write/planTable";
import { shortageRows, sourceRows } from "../sheet/write/report";
import { moneyWord } from "../sheet/write/table";
import { formatNumber } from "../solver/phrases";
import { methodName } from "../solver/settings";
import { solveModel } from "../solver/solve";
import { chooseModel, type ModelFlags } from "./chooseModel";
import { drawTable, printable } from "./terminal";

export interface SolveFlags extends ModelFlags {
  readonly options?: string;
  readonly encoding?: string;
  readonly json?: boolean;
}

export async function solveCommand(path: string, flags: SolveFlags): Promise<void> {
  const typed = parseOptions(flags.options ?? "");
  const file = await openFile(path, flags.encoding);
  const { models, chosen } = chooseModel(file, flags);
  const options = { ...chosen.options, ...typed };
  const say = (text: string): void => (flags.json ? undefined : console.log(printable(text)));
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
    console.error(printable(`Warning: ${message}`));
  };

  say(`Model: ${describe(chosen)}`);
  for (const message of [...file.warnings, ...chosen.warnings.map((each) => each.message)]) warn(message);
  if (models.length > 1 && flags.model === undefined) {
    warn(
      `The file holds ${models.length} models, and the first was solved. Choose another with --model:\n${models.map((each, index) => `  ${index + 1}. ${describe(each)}`).join("\n")}`,
    );
  }
  const reading = readModel(inputsOf(file.sheets, chosen.ranges), options);
  const notes = [...chosen.notes, ...reading.notes].map(({ message }) => message);
  say([...describeInputs(summarise(reading.model)), ...notes].join("\n"));
  const solution = solveModel(reading.model, options);
  for (const { message } of findStandIns(reading, solution, options)) warn(message);

  if (flags.json) {
    const asData = ({ ranges, options: own }: Proposal): object => ({
      sheet: ranges.costs.sheet,
      ...Object.fromEntries(rangesOf(ranges)),
      goal: own.goal ?? "min",
    });
    console.log(
      JSON.stringify(
        {
          ...toResult(reading.model, solution),
          goal: options.goal ?? "min",
          model: asData(chosen),
          models: models.map(asData),
          warnings,
          notes,
        },
        null,
        2,
      ),
    );
    return;
  }
  const tables = [
    shipmentsTable(reading.model, solution, options),
    solution.unusedSupply.some(Boolean) ? sourceRows(reading.model, solution) : [],
    shortageRows(reading.model, solution),
  ];
  for (const table of tables) if (table.length > 0) say(`\n${drawTable(table)}`);
  if (solution.repaired && !solution.duals) say(repairNote(solution));
  say(
    `\nTotal ${moneyWord(options)}: ${formatNumber(solution.totalCost)} (${solution.duals ? "proven optimal" : `${methodName(solution.method)} starting plan`})`,
  );
}

function rangesOf(ranges: Proposal["ranges"]): [role: string, address: string][] {
  return Object.entries(ranges).map(([role, address]: [string, Address]) => [
    role,
    address.sheet === ranges.costs.sheet ? shortName(address) : formatAddress(address),
  ]);
}

function describe({ ranges, options }: Proposal): string {
  const parts = rangesOf(ranges).map(([role, address]) => `${role === "unitCost" ? "unit costs" : role} ${address}`);
  return [`sheet "${ranges.costs.sheet}"`, ...parts, formatOptions(options)].filter(Boolean).join(", ");
}
