// A quantity such as 1e-7 beside 1e9 is below what the units can count. It matters only where no route could serve it.
import { laneFrom, laneTo, type Model, NO_LANE, type Terminal } from "../../model/model";
import type { OpenEnds } from "../../model/rules";

/** The sources and destinations with a quantity of at most `faint` that no route joins to the other side. */
export function findStranded(model: Model, open: OpenEnds, faint: number): Set<Terminal> {
  // What a formula leaves of a difference that should be 0 has all 17 digits, and is no quantity.
  const isFaint = ({ quantity }: Terminal): boolean =>
    quantity > 0 && quantity <= faint && Number(quantity.toPrecision(12)) === quantity;
  const strandedOf = (side: readonly Terminal[], forwards: boolean): Terminal[] => {
    const suspects = side.filter(isFaint);
    if (suspects.length === 0) return [];
    const opposite = forwards ? model.sources : model.destinations;
    const isOpen = forwards ? open.supply : open.demand;
    const starts = opposite.filter(({ quantity }, index) => quantity > 0 || isOpen[index]);
    const reached = reach(model, starts, forwards);
    return suspects.filter(({ site }) => !reached.has(site));
  };
  return new Set([...strandedOf(model.sources, false), ...strandedOf(model.destinations, true)]);
}

/** The sites that lanes lead to from the starts or, unless `forwards`, that they lead from. */
function reach(model: Model, starts: readonly Terminal[], forwards: boolean): Set<number> {
  const shut = new Set(model.hubs.filter(({ throughput }) => throughput === 0).map(({ site }) => site));
  const nextSites = model.names.map((): number[] => []);
  model.cost.forEach((cost, lane) => {
    const from = laneFrom(model, lane);
    const to = laneTo(model, lane);
    if (cost === NO_LANE || model.capacity?.[lane] === 0 || shut.has(to)) return;
    if (forwards) nextSites[from].push(to);
    else nextSites[to].push(from);
  });
  const reached = new Set(starts.map(({ site }) => site));
  for (const site of reached) for (const next of nextSites[site]) reached.add(next);
  return reached;
}
