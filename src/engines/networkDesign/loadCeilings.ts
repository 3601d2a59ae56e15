// The most that a lane or a site can need to handle. The closer these are, the tighter the programme.
import { total } from "../../base/decimals";
import { anythingPays } from "../../model/features";
import { laneFrom, laneTo, type Model } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import { UNLIMITED } from "../../model/rules";
import type { SiteAllowances } from "./balance";
import { ceilingOf, type SiteView } from "./sites";

export interface LoadCeilings {
  /** By lane. */
  readonly lanes: Float64Array;
  /** By site: its own supply, and what arrives. */
  readonly sites: Float64Array;
  /** Whether it rests on no single site's figure, so that a conflict has to name those figures. */
  readonly isLoose: boolean;
}

export function ceilingsOf(
  model: Model,
  options: Options,
  balance: SiteAllowances,
  sites: readonly SiteView[],
  isLoose: boolean,
): LoadCeilings {
  const supplies = sites.map(({ supplies: rows }) => ceilingOf(model.sources, rows, (row) => balance.supply[row].most));
  const demands = sites.map(({ demands: rows }) =>
    ceilingOf(model.destinations, rows, (row) => balance.demand[row].most),
  );
  const minimums = total([
    ...[model.minimum, model.minimumIfUsed].map((list) => total(list ?? [])),
    ...(model.openings ?? []).map(({ minimumIfUsed }) => minimumIfUsed),
    ...(model.limits ?? []).map(({ minimum }) => minimum),
  ]);
  // Where nothing pays, no more moves than some floor asks for. Rounding up may add one for each.
  const floors = [...balance.supply, ...balance.demand].map(({ least }) => least);
  const rounding = options.whole ? floors.length + model.cost.length : 0;
  const asked = total(floors) + minimums + (balance.volume ?? 0) + rounding;
  const pays = anythingPays(model, goalSign(options));
  const volume = isLoose ? asked : Math.min(total(supplies), total(demands), pays ? Infinity : asked);

  const lanes = new Float64Array(model.cost.length);
  const passesOn = ({ leaving, arriving }: SiteView): boolean => leaving.length > 0 && arriving.length > 0;
  for (const lane of sites.flatMap(({ leaving }) => leaving)) {
    const from = laneFrom(model, lane);
    const to = laneTo(model, lane);
    const stated = model.capacity?.[lane] ?? Infinity;
    const capacity = stated < UNLIMITED ? stated : Infinity;
    // Between two hubs, goods can also go round in a circle.
    const circling = pays && capacity < Infinity ? capacity : volume + minimums;
    const most = passesOn(sites[from]) && passesOn(sites[to]) ? circling : volume;
    const canSend = supplies[from] + (sites[from].arriving.length > 0 ? sites[from].throughput : 0);
    const canTake = sites[to].leaving.length > 0 ? Infinity : demands[to];
    lanes[lane] = isLoose ? most : Math.min(most, capacity, canSend, canTake, sites[to].throughput);
  }
  const sumOf = (some: readonly number[]): number => total(some.map((lane) => lanes[lane]));
  const loads = sites.map((view, site) => {
    if (isLoose) return volume + minimums;
    const canPassOn = sumOf(view.leaving) + demands[site];
    const canHave = Math.min(volume, supplies[site]) + Math.min(view.throughput, sumOf(view.arriving));
    return Math.min(canPassOn, canHave);
  });
  return { lanes, sites: Float64Array.from(loads), isLoose };
}
