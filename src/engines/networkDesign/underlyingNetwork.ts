// The network of flows under a model, for our simplex: as a relaxation, or with the choices made.
import { unlessRefused } from "../../base/errors";
import { laneFrom, laneTo, type Model, NO_LANE } from "../../model/model";
import { type Options, optionsAbout } from "../../model/options";
import type { Solution } from "../../model/solution";
import { solveModel } from "../network/solve";

/** Without any rule that needs a search. For a model of one product. */
export function networkUnder({ names, sources, destinations, hubs, ends, cost, capacity, minimum }: Model): Model {
  return { names, sources, destinations, hubs, ends, cost, capacity, minimum };
}

export function networkOptions(options: Options): Options {
  return optionsAbout(options, "goal", "balance", "shortage");
}

/** The costs, with no lanes at these sites. */
export function costsWithout(model: Model, closed: ReadonlySet<number>): Float64Array {
  return model.cost.map((cost, lane) =>
    closed.has(laneFrom(model, lane)) || closed.has(laneTo(model, lane)) ? NO_LANE : cost,
  );
}

export function closedSites({ openings = [] }: Model): Set<number> {
  return new Set(openings.filter(({ status }) => status === "closed").map(({ site }) => site));
}

/** The best flows at other costs. Null where there are none. */
export function flowsAt(model: Model, options: Options, cost: Float64Array): Solution | null {
  if (model.minimum?.some((minimum, lane) => minimum > 0 && cost[lane] === NO_LANE)) return null;
  return unlessRefused(() =>
    solveModel({ ...networkUnder(model), cost }, { ...networkOptions(options), partial: false }),
  );
}
