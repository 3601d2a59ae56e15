import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { findConflicts } from "../model/conflicts";
import { type Hub, type Model, refuseIfTooLarge, type Terminal } from "../model/model";
import { Tags, withoutIdleTags } from "../model/tags";
import type { SiteSide } from "../reading/attributes";
import { LANE_FIELD_NAMES, saysOnlyQuantity, TerminalReader } from "./attributeFields";
import { Openings, readLimits, textIn } from "./designFields";
import { Fields, looksLike } from "./fields";
import { LaneReader } from "./networkLanes";
import { SiteNumbers } from "./siteNumbers";
import type { NetworkProblem } from "./types";
import { isObject, readAttribute, requireList, requireObject } from "./values";

/** A table takes these for all its lanes, so they are easily given to a network too. */
function refuseLaneLimits(problem: NetworkProblem): void {
  for (const [field, value] of Object.entries(problem)) {
    const limit = LANE_FIELD_NAMES.find((name) => looksLike(field, name));
    if (limit === undefined || value === undefined || value === null) continue;
    throw invalid(
      `The problem has the field "${shorten(field)}", which a network does not take. Give each lane its own ${limit}.`,
    );
  }
}

export function networkModel(problem: NetworkProblem): Model {
  requireObject(problem, "The problem");
  refuseLaneLimits(problem);
  new Fields(["lanes", "supply", "demand", "limits"]).check(problem, "The problem");
  requireList(problem.lanes, "lanes");
  refuseIfTooLarge(problem.lanes.length, "lanes");
  const sites = new SiteLists();
  const sources = sites.read(problem.supply, "supply");
  const destinations = sites.read(problem.demand, "demand");
  const hubs = sites.hubs();
  const { numbers, products } = sites;
  const lanes = new LaneReader(problem.lanes, numbers, sources.length + destinations.length + hubs.length);
  const names = numbers.names();
  const groups = new Tags();
  const model: Model = {
    names,
    sources,
    destinations,
    hubs,
    ends: { from: lanes.from, to: lanes.to },
    cost: lanes.cost,
    ...lanes.arrays(),
    openings: sites.openings.finish(),
    products: lanes.tags("product", products),
    groups: lanes.tags("group", groups),
    limits: readLimits(problem.limits, names, products, groups),
  };
  const [conflict] = findConflicts(model);
  if (conflict) throw invalid(`lanes[${conflict.lane}].${conflict.field} ${conflict.problem}`);
  return withoutIdleTags(model);
}

/** Reads a network's supply and demand, and gathers what their entries say of the sites themselves. */
class SiteLists {
  readonly numbers: SiteNumbers = new SiteNumbers();
  readonly products: Tags = new Tags();
  readonly openings: Openings = new Openings();
  private readonly throughputs: Map<number, number> = new Map();

  read(entries: NetworkProblem[SiteSide], side: SiteSide): Terminal[] {
    requireList(entries, side);
    const reader = new TerminalReader(side, true, this.products);

    const listed = new Set<number | string>();
    return Array.from(entries, (entry, index) => {
      if (!isObject(entry)) requireObject(entry, `${side}[${index}]`);
      const site = this.numbers.of(entry.name, side, index, "name");
      const product = textIn(entry.product);
      listed.add(product === "" ? site : `${site} ${product}`);
      if (listed.size === index) throw repeatError(`${side}[${index}]`, String(entry.name));
      if (!saysOnlyQuantity(entry)) this.readSite(entry, site, side, `${side}[${index}]`);
      return reader.read(entry, site, index);
    });
  }

  hubs(): Hub[] {
    return [...this.throughputs].map(([site, throughput]) => ({ site, throughput }));
  }

  private readSite(entry: NetworkProblem[SiteSide][number], site: number, side: SiteSide, path: string): void {
    if (side === "supply") this.openings.read(entry, site, path);
    const throughput = readAttribute(entry.throughput, `${path}.throughput`, "throughput");
    if (throughput < (this.throughputs.get(site) ?? Infinity)) this.throughputs.set(site, throughput);
  }
}

function repeatError(path: string, name: string): Error {
  return invalid(`${path} names ${shorten(name)} a second time. List each site once, or once for each product.`);
}
