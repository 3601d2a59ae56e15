// Solves the model that Excel's Solver saved: by our own methods where it is a network, and else by HiGHS.
import { cleanSum } from "../base/decimals";
import { invalid, TransportError } from "../base/errors";
import { formatNumber, shorten } from "../base/phrases";
import { type Evened, withEvenTotals } from "../engines/programme/evenTotals";
import type { SolverChoice } from "../excelSolver/choices";
import { Refusal } from "../excelSolver/formulas/refusal";
import { programmeOf, type Trial } from "../excelSolver/model";
import { networkOf } from "../excelSolver/network";
import { ModelWords } from "../excelSolver/words";
import { findBreach } from "../model/check/rows";
import { methodName } from "../model/methods";
import { optionOf, type Options, optionsAbout } from "../model/options";
import type { Finding } from "../model/outcome";
import type { ConflictingRows } from "../model/programme";
import type { Proposal } from "../reading/find/proposal";
import type { Run } from "../worker/tasks";
import { type SolveManner, solveShipping } from "./solve";
import { aboutCells, inChangingCells, onlyOptimumFor, type SolverAttempt, type SolverOutcome } from "./solverOutcome";
import { inTermsOfTables } from "./tablesAsNetwork";

export interface SolverManner extends SolveManner, Pick<Trial, "off"> {
  /** Where only the totals of supply and demand conflict, moves the lesser in full. */
  readonly evenTotals?: boolean;
  /** The same model as it was found in the sheet's tables, which name and order its sites. */
  readonly tables?: Promise<Proposal | undefined>;
}

/** Solver's constraints cannot all be met. */
export class ConflictError extends TransportError {
  constructor(
    readonly lead: string,
    /** One for each constraint that has a part in the conflict. */
    readonly constraints: readonly Finding[],
    /** Whether `evenTotals` would find a plan. */
    readonly evenTotalsHelp: boolean,
  ) {
    super("infeasible", [lead, ...constraints.map(({ message }) => `  ${message}`)].join("\n"));
  }
}

/** Throws the reason why Solver's model cannot be read, if there is one. */
export function loadSolverModel({ model }: SolverChoice): ModelWords {
  if (model instanceof Refusal) throw model;
  return new ModelWords(model);
}

export async function solveSolverModel(
  words: ModelWords,
  given: Options,
  run: Run,
  manner: SolverManner = {},
): Promise<SolverOutcome> {
  const optimum = await solverOptimum(words, given, run, manner);
  return withMethod(await inTermsOfTables(optimum, await manner.tables, run), given, run, manner);
}

/** The best plan, whatever method the options name. */
export async function solverOptimum(
  words: ModelWords,
  given: Options,
  run: Run,
  { off = [], evenTotals }: SolverManner = {},
): Promise<SolverOutcome> {
  const programme = programmeOf(words.model, { off, goal: given.goal });
  const options = { ...optionsAbout(given, "shortage", "search"), goal: programme.goal };
  const attempt = { words, off, programme, options };
  const solveEvened = async (evened: Evened | null): Promise<SolverOutcome | null> => {
    if (!evened) return null;
    const changed = { ...attempt, programme: evened.programme };
    const answer = (await bySimplex(changed, run)) ?? (await byHighs(changed, run));
    if ("rows" in answer) return null;
    return { ...answer, shortfall: `${describeTotals(attempt, evened)}, so Solver's model has no feasible plan.` };
  };
  const plain = await bySimplex(attempt, run);
  if (plain) return plain;
  // A large network's conflict takes long to narrow down, and is not needed for this.
  const early = evenTotals ? await solveEvened(withEvenTotals(programme)) : null;
  const answer = early ?? (await byHighs(attempt, run));
  if (!("rows" in answer)) return answer;
  const evened = await solveEvened(withEvenTotals(programme) ?? withEvenTotals(programme, answer.rows));
  if (evened && evenTotals) return evened;
  throw new ConflictError(words.conflictLead(answer), words.conflict(answer, programme), evened !== null);
}

/** Only a network's labels and limits tell which of the totals is the supply. */
function describeTotals({ words, programme }: SolverAttempt, { lesser, greater }: Evened): string {
  const sources = networkOf(words.model, programme, words.lanes)?.model.sources;
  const supply = sources && cleanSum(sources.map(({ quantity }) => quantity));
  if (supply !== lesser && supply !== greater)
    return `Of supply and demand, one totals ${formatNumber(lesser)} and the other ${formatNumber(greater)}`;
  const demand = supply === lesser ? greater : lesser;
  return `The totals of supply and demand are ${formatNumber(supply)} and ${formatNumber(demand)}`;
}

/** Null where the programme is no network, or has no plan. HiGHS then explains that in the sheet's own constraints. */
async function bySimplex(attempt: SolverAttempt, run: Run): Promise<SolverOutcome | null> {
  const { words, programme, options } = attempt;
  const form = words.model.goal === "value" ? null : networkOf(words.model, programme, words.lanes);
  if (!form) return null;
  const shipping = await solveShipping(form.model, { ...options, ...form.options }, run).catch((error: unknown) => {
    if (error instanceof TransportError) return null;
    throw error;
  });
  return shipping && inChangingCells(attempt, form, shipping);
}

async function byHighs(attempt: SolverAttempt, run: Run): Promise<SolverOutcome | ConflictingRows> {
  const { words, programme, options } = attempt;
  const answer = await run("programme", { programme, limits: optionsAbout(options, "search") });
  if (answer.kind === "conflict") return answer;
  if (answer.kind === "plan") {
    const { status, values, total, bound } = answer;
    const about = aboutCells(attempt, values, total);
    return { ...attempt, status, method: "optimal", values, total, bound, startTotal: null, ...about };
  }
  const name = shorten(words.lanes.nameOf(answer.variable), 40);
  const cell = words.address(words.model.variables.addressOf(answer.variable));
  throw new TransportError(
    "unbounded",
    `Nothing stops ${words.objective()} from improving without end, by way of ${name} in ${cell}. Add the constraint that is missing, or check the goal.`,
  );
}

/** The plan of a starting method, for a model whose optimum is known. */
export async function withMethod(
  optimum: SolverOutcome,
  given: Options,
  run: Run,
  manner: SolveManner = {},
): Promise<SolverOutcome> {
  const { words, programme, form, bound, shortfall } = optimum;
  const method = optionOf(given, "method");
  if (method === "optimal" || (manner.withOptimum && onlyOptimumFor(optimum))) return optimum;
  if (!form)
    throw invalid(
      `Solver's model is no plain transportation model, so ${methodName(method)} does not define a plan for it. Use the method "optimal".`,
    );
  const shipping = await solveShipping(form.model, { ...given, ...optimum.options }, run, manner);
  const breach = findBreach(programme, form.valuesOf(shipping.solution));
  if (breach) {
    const rule = words.constraint(words.model.constraints[breach.group]);
    throw invalid(`${methodName(method)} takes no account of this constraint: ${rule}. Use the method "optimal".`);
  }
  return { ...inChangingCells(optimum, form, shipping), bound, shortfall };
}
