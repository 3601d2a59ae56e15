// The integer variables of a model's programme: which sites and lanes are used, how many trucks, and who serves whom.
import { getOrAdd } from "../../base/collections";
import { total } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { shorten } from "../../base/phrases";
import { countedSites } from "../../model/features";
import { laneFrom, laneName } from "../../model/model";
import { type Builder, type RowTerm, sumAt } from "./builder";
import type { FlowVariables, Groundwork } from "./flows";
import type { LoadCeilings } from "./loadCeilings";
import { truckOn, trucksFor } from "./sites";

/** Linking each lane to its site's flag tightens the bound, but beyond this many rows it slows the search more. */
const MOST_LANE_LINKS = 30_000;

export class ChoiceVariables {
  /** By site, its flag, if it has one. */
  readonly siteFlags: Map<number, number> = new Map();
  /** By lane, a flag that is 1 whenever it carries anything. */
  private readonly laneFlags: Map<number, number> = new Map();

  /** `leastOpen` is how many of the counted sites must be open. */
  constructor(
    private readonly builder: Builder,
    private readonly groundwork: Groundwork,
    private readonly flows: FlowVariables,
    private readonly ceilings: LoadCeilings,
    leastOpen: number,
  ) {
    const { model, options, sites } = groundwork;
    const counted = options.maxOpen === undefined && leastOpen === 0 ? [] : countedSites(model);
    for (const { site } of model.openings ?? []) this.flagOfSite(site);
    if (counted.length > 0) {
      const flags = counted.map((site): RowTerm => [this.flagOfSite(site), 1]);
      const least = leastOpen > 0 ? leastOpen : -Infinity;
      builder.rule("maxOpen", () => "", flags, least, options.maxOpen ?? Infinity);
    }
    for (const lane of sites.flatMap(({ leaving }) => leaving)) this.addLane(lane);
    if (options.single)
      for (const site of new Set(model.destinations.map((each) => each.site))) this.addSingleSource(site);
    this.linkLanesToSites();
  }

  /** A flag that must be 1 for the load to be above 0. */
  private flagFor(
    load: readonly RowTerm[],
    most: number,
    cost: number,
    name: string,
    isForced: boolean = false,
  ): number {
    if (most === Infinity)
      throw invalid(
        `Nothing limits how much ${name} can carry, so whether to use it cannot be weighed. Give it a capacity, or the sites real figures.`,
      );
    const flag = this.builder.integer(cost, 1, (values) => Number(isForced || sumAt(load, values) > 0));
    this.keepUnder(load, flag, most);
    return flag;
  }

  /** load <= each × count. */
  private keepUnder(load: readonly RowTerm[], count: number, each: number): void {
    this.builder.link([...load, [count, -each]], -Infinity, 0);
  }

  private flagOfSite(site: number): number {
    return getOrAdd(this.siteFlags, site, () => this.addSite(site));
  }

  private addSite(site: number): number {
    const { builder } = this;
    const { fixedCost = 0, minimumIfUsed = 0, status } = this.groundwork.sites[site].opening ?? {};
    const name = (): string => this.groundwork.model.names[site];
    const load = this.flows.handled[site];
    const flag = this.flagFor(load, this.ceilings.sites[site], fixedCost, shorten(name()), status === "open");

    if (minimumIfUsed > 0) builder.rule("minimumIfUsed", name, [...load, [flag, -minimumIfUsed]], 0, Infinity);
    if (status === "open") builder.rule("open", name, [[flag, 1]], 1, Infinity);
    if (status === "closed") builder.rule("closed", name, [[flag, 1]], -Infinity, 0);
    return flag;
  }

  private addLane(lane: number): void {
    const { builder } = this;
    const { model } = this.groundwork;
    const load = this.flows.loads[lane];
    const most = this.ceilings.lanes[lane];
    const fixedCost = model.fixedCost?.[lane] ?? 0;
    const least = model.minimumIfUsed?.[lane] ?? 0;
    const name = (): string => laneName(model, lane);
    if (load.length === 0) return;
    if (fixedCost > 0 || least > 0) {
      const flag = this.flagFor(load, most, fixedCost, name());
      this.laneFlags.set(lane, flag);
      if (least > 0) builder.rule("minimumIfUsed", name, [...load, [flag, -least]], 0, Infinity);
    }
    const truck = truckOn(model, lane);
    if (!truck) return;
    const { cost, size } = truck;
    const trucks = builder.integer(cost, Math.ceil(most / size), (values) => trucksFor(sumAt(load, values), size));
    this.keepUnder(load, trucks, Math.min(size, most));
  }

  private addSingleSource(site: number): void {
    const { model, sites, balance } = this.groundwork;
    const { arriving, leaving, supplies, demands } = sites[site];
    const lanesFrom = new Map<number, number[]>();
    for (const lane of arriving.filter((each) => this.flows.loads[each].length > 0))
      getOrAdd(lanesFrom, laneFrom(model, lane), () => []).push(lane);
    if (lanesFrom.size < 2) return;
    // Where it takes a known amount, that arrives whole or not at all, which is far tighter than a ceiling.
    const allowed = demands.map((row) => balance.demand[row]);
    const isPlain =
      leaving.length + supplies.length === 0 &&
      (demands.length === 1 || demands.every((row) => model.destinations[row].product !== undefined));
    const isKnown =
      isPlain &&
      !this.groundwork.mayFallShort &&
      !this.ceilings.isLoose &&
      allowed.every(({ least, most }) => least === most);
    const amount = total(allowed.map(({ most }) => most));
    const flags = [...lanesFrom.values()].map((lanes): RowTerm => {
      const load = lanes.flatMap((lane) => this.flows.loads[lane]);
      const most = isKnown ? amount : total(lanes.map((lane) => this.ceilings.lanes[lane]));
      const flag = this.flagFor(load, most, 0, laneName(model, lanes[0]));
      if (isKnown) this.builder.link([...load, [flag, -amount]], 0, Infinity);
      for (const lane of lanes) if (!this.laneFlags.has(lane) && amount > 0) this.laneFlags.set(lane, flag);
      return [flag, 1];
    });
    this.builder.rule("single", () => model.names[site], flags, -Infinity, 1);
  }

  /** Implied by the rest for integer flags, but not for fractions, which is where a search gets its bound. */
  private linkLanesToSites(): void {
    const { sites } = this.groundwork;
    const lanesOf = (site: number): number[] => [...sites[site].leaving, ...sites[site].arriving];
    if (total([...this.siteFlags.keys()].map((site) => lanesOf(site).length)) > MOST_LANE_LINKS) return;
    for (const [site, flag] of this.siteFlags) {
      for (const lane of lanesOf(site)) {
        const most = this.ceilings.lanes[lane];
        const laneFlag = this.laneFlags.get(lane);
        if (laneFlag !== undefined) this.keepUnder([[laneFlag, 1]], flag, 1);
        else if (most < this.ceilings.sites[site]) this.keepUnder(this.flows.loads[lane], flag, most);
      }
    }
  }
}
