// Which of a workbook's models is solved, for a front that cannot ask: Solver's, or its tables.
import { overlapsAny } from "../base/address";
import {
  findSolverSheets,
  joinChoices,
  type ModelChoice,
  openSolverSheet,
  type SolverChoice,
} from "../excelSolver/choices";
import { Book } from "../excelSolver/formulas/book";
import { Refusal } from "../excelSolver/formulas/refusal";
import type { WorkbookFile } from "../files/workbookFile";
import { type Options, saysAbout, withImplied } from "../model/options";
import type { Finding } from "../model/outcome";
import { inputsOf, type Ranges, type SheetData } from "../reading/cells/sheetData";
import { isSolverName } from "../reading/cells/solverNames";
import { describeRanges } from "../reading/describe/describeRanges";
import { findModels } from "../reading/find/findModels";
import type { Proposal } from "../reading/find/proposal";
import { type Alternative, type Doubt, InputError } from "../reading/findings";
import { describeInputs, summarise } from "../report/audit";
import { messagesOf } from "../report/status";
import type { Run } from "../worker/tasks";
import { solveTables, type TablesOutcome } from "./solve";
import { loadSolverModel, solverOptimum, withMethod } from "./solverModel";
import type { SolverOutcome } from "./solverOutcome";
import { doubtsOf, loadTables, optionsFor } from "./tables";
import { inTermsOfTables } from "./tablesAsNetwork";

export interface Where {
  /** The one sheet to look on. */
  readonly sheet?: SheetData;
  /** Reads the workbook as if Solver had saved nothing. */
  readonly ignoresSolver?: boolean;
  /** Something was said that only tables can take, so Solver's model is not on offer. */
  readonly wantsTables?: boolean;
}

/** A model that is ready to be solved. */
export interface Study {
  /** What is known to be in doubt before solving. */
  readonly doubts: readonly Finding[];
  /** Says what was read. */
  readonly summary: readonly string[];
  solve(): Promise<TablesOutcome | SolverOutcome>;
}

export interface Settled {
  readonly choice: ModelChoice;
  /** Why Solver's model gave way to its tables. */
  readonly gaveWay?: "broken" | "infeasible";
  /** Throws an InputError that names the cells to mend. */
  open(): Study;
}

/** Solver's model cannot be read, though its tables can. */
export class TablesRemain extends InputError {}

/** Every model in the workbook's visible sheets, likeliest tables first. */
export function findChoices(workbook: WorkbookFile, given: Options, where: Where): ModelChoice[] {
  const { sheet, ignoresSolver, wantsTables } = where;
  const visible = workbook.sheets.filter(({ hidden }) => !hidden);
  const sheets = sheet ? [...new Set([...visible, sheet])] : visible;
  const searched = ignoresSolver ? sheets.map(withoutSolverNames) : sheets;
  const proposals = findModels(searched, sheet && searched.filter(({ name }) => name === sheet.name));
  const isAboutTables = ignoresSolver || wantsTables || saysAbout(given, "balance", "layout", "design");
  return joinChoices(proposals, isAboutTables ? [] : solverChoices(workbook, sheet ? [sheet] : visible));
}

function withoutSolverNames(sheet: SheetData): SheetData {
  return { ...sheet, names: sheet.names?.filter(({ name }) => !isSolverName(name)) };
}

function solverChoices(workbook: WorkbookFile, sheets: readonly SheetData[]): SolverChoice[] {
  const book = new Book(workbook);
  return findSolverSheets(workbook.sheets)
    .filter(({ sheet }) => sheets.some(({ name }) => name === sheet))
    .map((saved) => openSolverSheet(book, saved));
}

/** The model in ranges that the user gave. */
export function proposeRanges({ sheets }: WorkbookFile, ranges: Proposal["ranges"], given: Options): Proposal {
  return { ranges, ...describeRanges(inputsOf(sheets, ranges), given), notes: [], weight: 0 };
}

/** A model that was found, with the ranges that the user adds, and without the doubts that the options settle. */
export function adjustProposal({ sheets }: WorkbookFile, found: Proposal, added: Ranges, given: Options): Proposal {
  const { tables } = found.description;
  const isTurned = tables.some((table) => table.kind === "grid" && table.sources !== (given.sources ?? table.sources));
  const isChosen = ({ options = {} }: Alternative): boolean => Object.keys(options).some((name) => name in given);
  const doubts = found.doubts.filter(({ readings }) => !readings?.some(isChosen));
  if (Object.keys(added).length === 0 && !isTurned) return { ...found, doubts };
  const ranges = { ...found.ranges, ...added };
  const kept = tables.filter(({ range, kind }) => !(range in added) && !(isTurned && kind === "grid"));
  const options: Options = { goal: "min", ...withImplied(found.options, given) };
  const { description } = describeRanges(inputsOf(sheets, ranges), options, kept);
  return { ...found, ranges, description, doubts };
}

/** Solver's model rules. A broken one gives way to its tables, unless they are seen to leave something out. */
export async function settle(workbook: WorkbookFile, choice: ModelChoice, given: Options, run: Run): Promise<Settled> {
  const { solver, tables } = choice;
  if (!solver) return { choice, open: () => studyTables(workbook, tables, given, run) };
  const giveWay = (whole: Proposal, gaveWay: Settled["gaveWay"], reason: string): Settled => {
    const message = `The tables were read in place of Solver's model. ${reason}`;
    const doubts: Doubt[] = [{ kind: "reading", cause: "tablesForSolver", message }, ...whole.doubts];
    const doubted = { ...whole, doubts };
    return { choice: { tables: doubted }, gaveWay, open: () => studyTables(workbook, doubted, given, run) };
  };
  const areWhole = tables !== undefined && tables.doubts.every(({ kind }) => kind !== "unused");
  if (solver.model instanceof Refusal) {
    const { fault, problems, message } = solver.model;
    if (fault === "broken" && areWhole) return giveWay(tables, "broken", message);
    throw tables ? new TablesRemain(problems) : solver.model;
  }

  const words = loadSolverModel(solver);
  const solving = solverOptimum(words, given, run, { evenTotals: true });
  // A failure is told once the model has been named.
  const shortfall = (await solving.catch(() => undefined))?.shortfall;
  // Only tables with Solver's own changing cells have been held against its constraints.
  const plan = tables?.ranges.plan;
  const areChecked = typeof plan === "object" && overlapsAny(plan, solver.changing);
  if (shortfall && !given.partial && areWhole && areChecked) return giveWay(tables, "infeasible", shortfall);
  const { doubts, notes } = words.model;
  const study: Study = {
    doubts,
    summary: [`${words.goal(given)}, with ${words.changing()}.`, ...messagesOf(notes)],
    solve: async () => withMethod(await inTermsOfTables(await solving, tables, run), given, run),
  };
  return { choice, open: () => study };
}

function studyTables({ sheets }: WorkbookFile, proposal: Proposal, given: Options, run: Run): Study {
  const known = { ...proposal, tables: proposal.description.tables };
  const tables = loadTables(inputsOf(sheets, proposal.ranges), given, known);
  return {
    doubts: doubtsOf(tables, given),
    summary: [...describeInputs(summarise(tables.model), optionsFor(tables, given)), ...messagesOf(tables.notes)],
    solve: () => solveTables(tables, given, run),
  };
}
