// Solves any model. The model decides the engine: our simplex, our search for depots, or HiGHS.
import type { Highs } from "highs";
import { TransportError } from "../../base/errors";
import { loadsOfNetworkPlan } from "../../model/check/check";
import { designFeature, refuseDesign } from "../../model/features";
import type { Model } from "../../model/model";
import { goalSign, optionOf, type Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { searchDepots } from "../facilityLocation/branchAndBound";
import type { DepotResult } from "../facilityLocation/problem";
import { solveModel } from "../network/solve";
import { branchAndBound } from "../programme/branchAndBound";
import { isFeasible } from "../programme/conflict";
import { flatten } from "../programme/flat";
import { outOfTime } from "../programme/solveProgramme";
import { asDepotProblem, type DepotForm } from "./depotForm";
import { firstPlans } from "./firstPlans";
import { formulate, type FormulationVariant } from "./formulation";
import { BestSoFar, type DesignProgress } from "./incumbent";
import { explainInfeasible, refuseTooFewSources } from "./infeasible";
import { closedSites, costsWithout, flowsAt, networkOptions, networkUnder } from "./underlyingNetwork";

export interface SearchTools {
  /** Called only if the model needs it. */
  readonly highs: () => Promise<Highs>;
  readonly onProgress?: (progress: DesignProgress) => void;
}

interface Question {
  /** How many of the sites that `maxopen` counts must be open. */
  readonly leastOpen?: number;
  /** False where it is enough to know that there is no plan. */
  readonly wantsReason?: boolean;
}

interface Attempt {
  readonly model: Model;
  readonly options: Options;
  readonly best: BestSoFar;
  readonly deadline: number;
  readonly variant: FormulationVariant & { readonly leastOpen: number };
}

type Ending = "proven" | "stopped" | "infeasible";

export async function solveDesign(
  model: Model,
  options: Options,
  tools: SearchTools,
  question: Question = {},
): Promise<Solution> {
  const { leastOpen = 0, wantsReason = true } = question;
  if (!designFeature(model, options) && leastOpen === 0) return solveModel(model, options);
  if (options.method && options.method !== "optimal") refuseDesign(model, options, options.method);
  let attempt = startAttempt(model, options, leastOpen, tools.onProgress);
  const { best } = attempt;
  let ending = byOwnMethods(attempt) ?? byHighs(await tools.highs(), attempt);
  if (ending === "infeasible" && options.partial) {
    const highs = await tools.highs();
    const shortfall = leastShortfall(highs, attempt);
    attempt = { ...attempt, variant: { leastOpen, shortfall: shortfall ?? "least" } };
    best.shortfall = shortfall ?? 0;
    best.bound = -Infinity;
    if (shortfall !== null) ending = byHighs(highs, attempt);
  }
  const solution = solutionOf(attempt, ending);
  if (solution) return solution;
  if (ending !== "infeasible") throw outOfTime(optionOf(options, "time"));
  if (!wantsReason) throw new TransportError("infeasible", "No plan keeps to the rules.");
  throw explainInfeasible(await tools.highs(), model, options, attempt.variant, attempt.deadline);
}

/** For a caller that cannot wait for HiGHS to load. Undefined where our own methods give no final plan. */
export function solveWithoutHighs(model: Model, options: Options): Solution | undefined {
  const attempt = startAttempt(model, options, 0);
  const ending = byOwnMethods(attempt);
  return ending ? solutionOf(attempt, ending) : undefined;
}

function startAttempt(
  model: Model,
  options: Options,
  leastOpen: number,
  onProgress?: SearchTools["onProgress"],
): Attempt {
  refuseTooFewSources(model, options);
  const deadline = performance.now() + 1000 * optionOf(options, "time");
  return { model, options, best: new BestSoFar(model, options, onProgress), deadline, variant: { leastOpen } };
}

function solutionOf({ best, options }: Attempt, ending: Ending): Solution | undefined {
  return best.solution(ending !== "stopped" && !options.gap);
}

/** Null where HiGHS has to go on from here. */
function byOwnMethods(attempt: Attempt): Ending | null {
  const { model, options, best, variant } = attempt;
  if (model.products) return null;
  // Without its further rules and charges, the network gives a bound, or the plainest reason why there is no plan.
  const relaxed = relax(model, options);
  if (relaxed) best.raiseBound(goalSign(options) * relaxed.totalCost);
  const form = asDepotProblem(model, options, variant.leastOpen);
  if (form) return byDepotSearch(attempt, form);
  if (variant.leastOpen) return null;
  const closed = closedSites(model);
  const open = closed.size > 0 ? flowsAt(model, options, costsWithout(model, closed)) : relaxed;
  if (open && open.shortfall === 0) {
    best.raiseBound(goalSign(options) * open.totalCost);
    best.offer(loadsOfNetworkPlan(model, open));
  }
  if (best.solution(false)?.status === "optimal") return "proven";
  for (const loads of firstPlans(model, options)) best.offer(loads);
  return null;
}

/** Null where it has no bound, which a further rule may yet give it. */
function relax(model: Model, options: Options): Solution | null {
  try {
    const plan = solveModel(networkUnder(model), networkOptions(options));
    return plan.shortfall > 0 ? null : plan;
  } catch (error) {
    if (error instanceof TransportError && error.code !== "infeasible") return null;
    throw error;
  }
}

function byDepotSearch({ model, options, best, deadline, variant }: Attempt, { problem, sites }: DepotForm): Ending {
  const all = model.sources.map(({ site }) => site);
  let offered = Infinity;
  const take = ({ open, total, bound, baseCost, isFinished }: DepotResult): void => {
    best.raiseBound(bound);
    if (!open || (total >= offered && !isFinished)) return;
    offered = total;
    const chosen = new Set(sites.filter((_, depot) => open[depot]));
    const closed = new Set(all.filter((site) => !chosen.has(site)));
    const plan = flowsAt(model, options, costsWithout(model, closed));
    if (!plan)
      throw new Error("The chosen depots cannot meet the demand. This is a fault in the program, not in the model.");
    const alsoOpen = variant.leastOpen ? [...chosen] : [];
    best.insist({ ...loadsOfNetworkPlan(model, plan), alsoOpen }, { objective: total, bound, offset: baseCost });
  };
  const result = searchDepots(problem, {
    deadline,
    gap: optionOf(options, "gap"),
    onProgress: best.isWatched ? take : undefined,
  });
  take(result);
  if (!result.isFinished) return "stopped";
  return result.open ? "proven" : "infeasible";
}

function byHighs(highs: Highs, { model, options, best, deadline, variant }: Attempt): Ending {
  const formulation = formulate(model, options, variant);
  const { programme } = formulation;
  const flat = flatten(programme);
  if (!flat) return "infeasible";
  if (programme.cost.length === 0) return best.offer(formulation.loadsOf(programme.cost)) ? "proven" : "infeasible";
  const found = branchAndBound(highs, flat, {
    deadline,
    gap: options.gap,
    start: best.loads && formulation.valuesOf(best.loads),
    onBounds: (_, bound) => best.raiseBound(bound),
    onValues: best.isWatched ? (values) => void best.offer(formulation.loadsOf(values)) : undefined,
  });
  if (found.outcome === "open") {
    if (isFeasible(highs, programme, deadline) === false) return "infeasible";
    throw new TransportError(
      "unbounded",
      "Some route pays for every unit sent along it, and nothing limits it. Give it a capacity, or correct its costs.",
    );
  }
  if (found.outcome === "infeasible") return "infeasible";
  best.raiseBound(found.bound);
  if (found.best)
    best.insist(formulation.loadsOf(found.best.values), {
      objective: found.best.total,
      bound: found.bound,
      offset: flat.offset,
    });
  return found.outcome === "optimal" ? "proven" : "stopped";
}

/** Null where even minimums cannot be met. */
function leastShortfall(highs: Highs, { model, options, deadline, variant }: Attempt): number | null {
  const formulation = formulate(model, options, { ...variant, shortfall: "least" });
  const flat = flatten(formulation.programme);
  const found = flat && branchAndBound(highs, flat, { deadline });
  if (found?.outcome === "stopped") throw outOfTime(optionOf(options, "time"));
  return found?.best ? formulation.shortfallOf(found.best.values) : null;
}
