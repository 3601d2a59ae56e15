// What each scenario comes to, beside the model as it is.
import { cleanSum } from "../../base/decimals";
import { TransportError } from "../../base/errors";
import { findLaneChanges, type LaneChange } from "../laneChanges";
import type { Model } from "../model";
import type { Options } from "../options";
import { loadsOfPlan } from "../plan";
import { InfeasibleError, openSites, type Solution } from "../solution";
import { sumOverSites } from "../tags";
import { applyScenario } from "./applyScenario";
import type { Scenario } from "./scenario";

export interface ScenarioFigures {
  readonly totalCost: number;
  /** From the total of the model as it is. */
  readonly difference: number;
  /** The sites that are open or, where that is no choice, that ship. */
  readonly open: readonly number[];
  readonly unmetDemand: number;
  readonly changes: readonly LaneChange[];
  readonly isProven: boolean;
  /** Whether it only ships what can be shipped. */
  readonly isPartial: boolean;
}

/** A scenario has figures, or a problem that says why not. It has both where only part of the goods can ship. */
export interface Compared {
  readonly scenario: Scenario;
  readonly figures?: ScenarioFigures;
  readonly problem?: string;
}

export interface ScenarioComparison {
  readonly base: ScenarioFigures;
  readonly scenarios: readonly Compared[];
}

/** Finds a model's optimum. With `partial`, it ships what can be shipped. */
export type Optimise = (model: Model, partial: boolean) => Promise<Solution>;

export async function compareScenarios(
  model: Model,
  options: Options,
  scenarios: readonly Scenario[],
  optimise: Optimise,
): Promise<ScenarioComparison> {
  // A scenario may be what gives a plan to a model that has none.
  const best = await optimise(model, false).catch((error: unknown) => {
    if (error instanceof InfeasibleError && error.partialHelps) return optimise(model, true);
    throw error;
  });
  const old = { model, loads: loadsOfPlan(best) };
  const figuresOf = (changed: Model, solution: Solution): ScenarioFigures => ({
    totalCost: solution.totalCost,
    difference: cleanSum([solution.totalCost, -best.totalCost]),
    open: openSites(solution),
    unmetDemand: sumOverSites(changed.destinations, solution.unmetDemand),
    changes: findLaneChanges(old, { model: changed, loads: loadsOfPlan(solution) }, options),
    isProven: solution.status === "optimal",
    isPartial: solution.shortfall > 0,
  });
  const compare = async (scenario: Scenario, obstacle?: string): Promise<Compared> => {
    try {
      const changed = applyScenario(model, scenario, options);
      const figures = figuresOf(changed, await optimise(changed, obstacle !== undefined));
      return { scenario, figures, problem: obstacle && `This ships only what can be shipped. ${obstacle}` };
    } catch (error) {
      if (!(error instanceof TransportError)) throw error;
      // Advice on options and cells is for the model, and not for a scenario.
      const mayShipPart = error.code === "infeasible" && obstacle === undefined;
      return mayShipPart ? compare(scenario, error.reason) : { scenario, problem: obstacle ?? error.message };
    }
  };
  const compared: Compared[] = [];
  for (const scenario of scenarios) compared.push(await compare(scenario));
  return { base: figuresOf(model, best), scenarios: compared };
}
