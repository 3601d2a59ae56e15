import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { type LaneTags, newCosts, NO_LANE } from "../model/model";
import type { Tags } from "../model/tags";
import { defaultOf } from "../reading/attributes";
import { type AttributeField, LANE_FIELD_NAMES, LANE_FIELDS, type LaneArrays, saysOnlyCost } from "./attributeFields";
import { textIn } from "./designFields";
import { Fields } from "./fields";
import type { SiteNumbers } from "./siteNumbers";
import type { Lane } from "./types";
import { isObject, readAttribute, readNumber, requireObject } from "./values";

/** Reads a network's lanes. A path for a message is made only for a lane that may need one. */
export class LaneReader {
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
