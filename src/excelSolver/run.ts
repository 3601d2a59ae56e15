// Solves Solver's model: by our own methods where it is a network, and else by HiGHS.
import { cleanSum } from "../base/decimals";
import { invalid, TransportError } from "../base/errors";
import { formatNumber, shorten } from "../base/phrases";
import type { NetworkForm } from "../engines/programme/asNetwork";
import { type Evened, withEvenTotals } from "../engines/programme/evenTotals";
import type { SearchLimits } from "../engines/programme/solveProgramme";
import { findBreach, totalOf, verifyValues } from "../model/check/rows";
import { methodName } from "../model/methods";
import type { Model } from "../model/model";
import { optionOf, type Options } from "../model/options";
import type { Answer, ConflictingRows, Programme } from "../model/programme";
import type { Solution } from "../model/solution";
import { programmeOf, type Trial } from "./model";
import { networkOf } from "./network";
import type { ModelWords } from "./words";

/** The add-in runs these in workers, and the command line in place. */
export interface Engines {
  network(model: Model, options: Options): Promise<Solution>;
  programme(programme: Programme, limits: SearchLimits): Promise<Answer>;
}

export interface RunOptions extends Trial, Omit<Options, "ship" | "receive"> {
  /** Where only the totals of supply and demand conflict, moves the lesser in full. */
  readonly evenTotals?: boolean;
}

export interface NetworkPlan {
  readonly form: NetworkForm;
  readonly options: Options;
  readonly solution: Solution;
}

export interface SolverPlan {
  readonly kind: "plan";
  readonly programme: Programme;
  readonly values: Float64Array;
  /** The objective cell's value. */
  readonly total: number;
  readonly status: "starting" | "optimal" | "feasible";
  /** No plan is better than this. */
  readonly bound: number;
  readonly network?: NetworkPlan;
  /** Set for a plan that was asked to fall short of the constraints. */
  readonly shortfall?: string;
}

export interface SolverConflict extends ConflictingRows {
  readonly programme: Programme;
  /** Set where `evenTotals` would give a plan. */
  readonly unevenTotals?: string;
}

export async function runSolverModel(
  words: ModelWords,
  options: RunOptions,
  engines: Engines,
): Promise<SolverPlan | SolverConflict> {
  const programme = programmeOf(words.model, options);
  const solve = (some: Programme): Promise<SolverPlan | ConflictingRows> => solveOne(words, some, options, engines);
  const solveEvened = async (evened: Evened | null): Promise<SolverPlan | null> => {
    if (!evened) return null;
    const plan = await solve(evened.programme);
    if (plan.kind !== "plan") return null;
    const totals = describeTotals(words, programme, evened);
    return { ...plan, shortfall: `${totals}, so Solver's model has no feasible plan.` };
  };
  const plain = await asNetworkPlan(words, programme, options, engines);
  if (plain) return plain;
  // A large network's conflict takes long to narrow down, and is not needed for this.
  const early = options.evenTotals ? await solveEvened(withEvenTotals(programme)) : null;
  const answer = early ?? (await byHighs(words, programme, options, engines));
  if (answer.kind === "plan") return answer;
  const evened = await solveEvened(withEvenTotals(programme) ?? withEvenTotals(programme, answer.rows));
  return evened && options.evenTotals ? evened : { ...answer, programme, unevenTotals: evened?.shortfall };
}

/** Only a network's labels and limits tell which of the totals is the supply. */
function describeTotals({ model, lanes }: ModelWords, programme: Programme, { lesser, greater }: Evened): string {
  const sources = networkOf(model, programme, lanes)?.model.sources;
  const supply = sources && cleanSum(sources.map(({ quantity }) => quantity));
  if (supply !== lesser && supply !== greater)
    return `Of supply and demand, one totals ${formatNumber(lesser)} and the other ${formatNumber(greater)}`;
  const demand = supply === lesser ? greater : lesser;
  return `The totals of supply and demand are ${formatNumber(supply)} and ${formatNumber(demand)}`;
}

async function solveOne(
  words: ModelWords,
  programme: Programme,
  options: RunOptions,
  engines: Engines,
): Promise<SolverPlan | ConflictingRows> {
  return (await asNetworkPlan(words, programme, options, engines)) ?? byHighs(words, programme, options, engines);
}

/** Null where the programme is no network, or has no plan. */
async function asNetworkPlan(
  { model, lanes }: ModelWords,
  programme: Programme,
  options: RunOptions,
  engines: Engines,
): Promise<SolverPlan | null> {
  const form = model.goal === "value" ? null : networkOf(model, programme, lanes);
  if (!form) return null;
  const own = { ...form.options, partial: options.partial };
  const solution = await unlessRefused(engines.network(form.model, own));
  return solution && toPlan(programme, { form, options: own, solution });
}

async function byHighs(
  words: ModelWords,
  programme: Programme,
  { time, gap }: RunOptions,
  engines: Engines,
): Promise<SolverPlan | ConflictingRows> {
  const answer = await engines.programme(programme, { time, gap });
  if (answer.kind !== "unbounded") return answer.kind === "plan" ? { ...answer, programme } : answer;
  const name = shorten(words.lanes.nameOf(answer.variable), 40);
  const cell = words.address(words.model.variables.addressOf(answer.variable));
  throw new TransportError(
    "unbounded",
    `Nothing stops ${words.objective()} from improving without end, by way of ${name} in ${cell}. Add the constraint that is missing, or check the goal.`,
  );
}

/** HiGHS then settles the matter, and explains it in the sheet's own constraints. */
async function unlessRefused(solving: Promise<Solution>): Promise<Solution | null> {
  try {
    return await solving;
  } catch (error) {
    if (error instanceof TransportError) return null;
    throw error;
  }
}

export function toPlan(programme: Programme, network: NetworkPlan): SolverPlan {
  const { form, solution } = network;
  const values = form.valuesOf(solution);
  const total = totalOf(programme, values);
  const plan = { kind: "plan", programme, values, total, status: solution.status, bound: total, network } as const;
  if (solution.shortfall > 0)
    return {
      ...plan,
      shortfall: `The constraints ask for ${formatNumber(solution.shortfall)} more than can be shipped.`,
    };
  verifyValues(programme, values);
  return plan;
}

/** The plan of a starting method, for a model whose optimum is known. */
export async function withMethod(
  words: ModelWords,
  optimum: SolverPlan,
  options: Options,
  engines: Pick<Engines, "network">,
): Promise<SolverPlan> {
  const method = optionOf(options, "method");
  if (method === "optimal") return optimum;
  if (!optimum.network)
    throw invalid(
      `Solver's model is no plain transportation model, so ${methodName(method)} does not define a plan for it. Use the method "optimal".`,
    );
  const { form } = optimum.network;
  const own = { ...options, ...optimum.network.options };
  const solution = await engines.network(form.model, own);
  const breach = findBreach(optimum.programme, form.valuesOf(solution));
  if (breach) {
    const rule = words.constraint(words.model.constraints[breach.group]);
    throw invalid(`${methodName(method)} takes no account of this constraint: ${rule}. Use the method "optimal".`);
  }
  return { ...optimum, ...toPlan(optimum.programme, { form, options: own, solution }), bound: optimum.bound };
}
