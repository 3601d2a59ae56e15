import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { findConflicts } from "../model/conflicts";
import {
  type Hub,
  type LaneTags,
  type Model,
  newCosts,
  NO_LANE,
  refuseIfTooLarge,
  type Terminal,
} from "../model/model";
import { Tags, withoutIdleTags } from "../model/tags";
import { defaultOf, type SiteSide } from "../reading/attributes";
import {
  type AttributeField,
  LANE_FIELD_NAMES,
  LANE_FIELDS,
  type LaneArrays,
  saysOnlyCost,
  saysOnlyQuantity,
  TerminalReader,
} from "./attributeFields";
import { Openings, readLimits, textIn } from "./designFields";
import { Fields, looksLike } from "./fields";
import type { Lane, NetworkProblem } from "./types";
import { isObject, readAttribute, readNumber, requireList, requireObject, wrongValue } from "./values";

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

/** Numbers a network's sites as they are met. */
class SiteNumbers {
  private readonly byName: Map<string, number> = new Map();

  /** `list`, `index` and `field` say where the name stands, for a message. */
  of(name: unknown, list: string, index: number, field: string): number {
    const text = typeof name === "number" ? String(name) : name;
    if (typeof text !== "string" || text === "") throw wrongValue(`${list}[${index}].${field}`, name, "a site's name");
    const site = this.byName.get(text) ?? this.byName.size;
    if (site === this.byName.size) this.byName.set(text, site);
    return site;
  }

  names(): string[] {
    return [...this.byName.keys()];
  }
}

/** Reads a network's lanes. A path for a message is made only for a lane that may need one. */
class LaneReader {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  /** The lanes that say more than their ends and their cost. */
  private readonly detailed: number[] = [];
  private readonly fields: Fields = new Fields(["from", "to", "cost", ...LANE_FIELD_NAMES], ["product", "group"]);

  /** `siteArcs` is how many arcs the solver will add for the sites. */
  constructor(
    private readonly lanes: readonly Lane[],
    private readonly sites: SiteNumbers,
    siteArcs: number,
  ) {
    this.from = new Int32Array(lanes.length);
    this.to = new Int32Array(lanes.length);
    this.cost = newCosts(lanes.length, siteArcs);
    for (let index = 0; index < lanes.length; index++) this.readLane(lanes[index], index);
  }

  /** An array for each field that some lane has. */
  arrays(): LaneArrays {
    return Object.fromEntries(LANE_FIELDS.map((each) => [each.modelField, this.arrayOf(each)])) as LaneArrays;
  }

  tags(field: "product" | "group", tags: Tags): LaneTags {
    const { lanes, detailed } = this;
    const ofLane = tags.ofLanes(lanes.length, (lane) => textIn(lanes[lane][field]), detailed);
    return { names: tags.names, ofLane };
  }

  private readLane(lane: Lane, index: number): void {
    if (!isObject(lane)) requireObject(lane, `lanes[${index}]`);
    if (!this.fields.hasPassed(lane)) this.fields.check(lane, `lanes[${index}]`);
    const from = this.sites.of(lane.from, "lanes", index, "from");
    const to = this.sites.of(lane.to, "lanes", index, "to");
    const cost = Number.isFinite(lane.cost) ? (lane.cost as number) : readOddCost(lane.cost, index);
    if (from === to && cost !== NO_LANE) throw loopError(lane, index);
    this.from[index] = from;
    this.to[index] = to;
    this.cost[index] = cost;
    if (!saysOnlyCost(lane)) this.detailed.push(index);
  }

  private arrayOf({ attribute, field }: AttributeField): Float64Array | null {
    const { lanes, detailed } = this;
    let values: Float64Array | null = null;
    for (let at = 0; at < detailed.length; at++) {
      const index = detailed[at];
      const value = lanes[index][field as keyof Lane];
      if (value === undefined) continue;
      values ??= new Float64Array(lanes.length).fill(defaultOf(attribute));
      const isPlain = typeof value === "number" && value > 0 && value < Infinity;
      values[index] = isPlain ? value : readAttribute(value, `lanes[${index}].${field}`, attribute);
    }
    return values;
  }
}

function readOddCost(cost: unknown, index: number): number {
  return cost === null ? NO_LANE : readNumber(cost, `lanes[${index}].cost`);
}

function loopError({ from }: Lane, index: number): Error {
  return invalid(
    `lanes[${index}] runs from ${shorten(String(from))} to itself. Give the source and the destination different names.`,
  );
}
