// The models on offer: Solver's, and those that the tables alone suggest. Where both are one model, Solver's rules.
import { type Address, overlapsAny, parseAddress, type SheetAddress } from "../base/address";
import { orFailure, unlessRefused } from "../base/errors";
import { NO_LANE } from "../model/model";
import { inputsOf, type SheetData } from "../reading/cells/sheetData";
import { readSolverNames } from "../reading/cells/solverNames";
import { roleOf } from "../reading/description";
import type { Proposal } from "../reading/find/proposal";
import { readModel } from "../reading/read/readModel";
import { changingAreas, compileSolverModel } from "./compile";
import type { Book } from "./formulas/book";
import { Linear } from "./formulas/linear";
import { Refusal } from "./formulas/refusal";
import type { SolverModel, SolverSheet } from "./model";

export interface SolverChoice {
  readonly sheet: string;
  /** None where they cannot be told. */
  readonly changing: readonly SheetAddress[];
  readonly model: SolverModel | Refusal;
}

/** Solver's model, the tables, or both where they are one model. */
export type ModelChoice =
  | { readonly solver: SolverChoice; readonly tables?: Proposal }
  | { readonly solver?: undefined; readonly tables: Proposal };

/** A copied sheet, or a name of the whole workbook, can show a sheet the model of another. That counts once. */
export function findSolverSheets(sheets: readonly Pick<SheetData, "name" | "names">[]): SolverSheet[] {
  const all = sheets.flatMap((sheet) => {
    const names = readSolverNames(sheet);
    return names ? [{ sheet: sheet.name, names }] : [];
  });
  const homeOf = ({ sheet, names }: SolverSheet): string =>
    parseAddress(/^(?:'[^']*'|[^,'])+/.exec(names.changing)?.[0] ?? "")?.sheet ?? sheet;
  return all.filter((model) => {
    const rivals = all.filter((other) => homeOf(other) === homeOf(model));
    return model === (rivals.find(({ sheet }) => sheet === homeOf(model)) ?? rivals[0]);
  });
}

export function openSolverSheet(book: Book, saved: SolverSheet): SolverChoice {
  const changing = orFailure(Refusal, () => changingAreas(book, saved));
  const model = orFailure(Refusal, () => compileSolverModel(book, saved));
  return { sheet: saved.sheet, changing: changing instanceof Refusal ? [] : changing, model };
}

function rangesOf({ ranges }: Proposal, role: string): Address[] {
  return Object.entries(ranges).flatMap(([id, range]) =>
    typeof range !== "number" && roleOf(id) === role ? [range] : [],
  );
}

/** Whether tables elsewhere have the very costs and quantities of Solver's model. */
function isCopyOf({ description, ranges }: Proposal, { book, objective, constraints }: SolverModel): boolean {
  const isRead = (range: Address | number): boolean =>
    typeof range === "number" || book.data.sheets.some(({ name }) => name === range.sheet);
  if (!(objective?.amount instanceof Linear) || !Object.values(ranges).every(isRead)) return false;
  const reading = unlessRefused(() => readModel(description, inputsOf(book.data.sheets, ranges)));
  if (!reading) return false;
  const { cost, sources, destinations } = reading.model;
  const coefficients = new Set(objective.amount.coefficients);
  const rates = new Set(cost.filter((rate) => rate !== 0 && rate !== NO_LANE));
  const limits = new Set(constraints.flatMap(({ rows }) => [...rows.lower, ...rows.upper]).map(Math.abs));
  const hasSameRates = rates.size === coefficients.size && [...rates].every((rate) => coefficients.has(rate));
  return hasSameRates && [...sources, ...destinations].every(({ quantity }) => limits.has(quantity));
}

/** Whether tables that were found are all or part of Solver's model. */
export function isPartOf(proposal: Proposal, { sheet, changing, model }: SolverChoice): boolean {
  const plans = rangesOf(proposal, "plan");
  const costs = rangesOf(proposal, "costs");
  if ([...plans, ...costs].some((range) => overlapsAny(range, changing))) return true;
  if (!(model instanceof Refusal))
    return costs.some((range) => overlapsAny(range, model.reads)) || isCopyOf(proposal, model);
  return proposal.ranges.costs.sheet === sheet && (plans.length === 0 || changing.length === 0);
}

/** In the order of the proposals, and then the rest of Solver's. */
export function joinChoices(proposals: readonly Proposal[], solvers: readonly SolverChoice[]): ModelChoice[] {
  const choices: ModelChoice[] = [];
  const isListed = (solver: SolverChoice): boolean => choices.some((choice) => choice.solver === solver);
  for (const tables of proposals) {
    const owners = solvers.filter((solver) => isPartOf(tables, solver));
    const solver = owners.find((each) => !isListed(each));
    if (solver) choices.push({ solver, tables });
    else if (owners.every(({ model }) => model instanceof Refusal)) choices.push({ tables });
  }
  return [...choices, ...solvers.filter((solver) => !isListed(solver)).map((solver) => ({ solver }))];
}

/** The first model of Solver's that can be solved, or else the first of all. */
export function likeliest(choices: readonly ModelChoice[]): number {
  const index = choices.findIndex(({ solver }) => solver && !(solver.model instanceof Refusal));
  return Math.max(0, index);
}
