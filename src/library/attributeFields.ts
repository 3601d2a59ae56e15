// The fields of a problem, as the registry declares them.
import { noNegativeZero } from "../base/decimals";
import { type Model, plainTerminal, type Terminal } from "../model/model";
import type { Tags } from "../model/tags";
import { type AttributeName, ATTRIBUTES, isQuantity, numbersOf, type SiteSide } from "../reading/attributes";
import { textIn } from "./designFields";
import { Fields } from "./fields";
import type { Destination, Lane, NetworkSite, Source } from "./types";
import { isFiniteAndNotNegative, isObject, readAttribute, readQuantity, wrongValue } from "./values";

export interface AttributeField {
  readonly attribute: AttributeName;
  readonly field: string;
  readonly modelField: string;
}

/** What a model holds for each lane, besides its cost. */
export type LaneArrays = Pick<
  Model,
  "capacity" | "minimum" | "fixedCost" | "minimumIfUsed" | "truckSize" | "truckCost"
>;

function optionalFields(table: "lanes" | SiteSide): AttributeField[] {
  return numbersOf(table)
    .filter((attribute) => attribute !== "cost" && !isQuantity(attribute))
    .map((attribute) => ({
      attribute,
      field: ATTRIBUTES[attribute].field!,
      modelField: ATTRIBUTES[attribute].modelField!,
    }));
}

const TERMINAL_FIELDS: readonly string[] = ["minimum", "unitCost", "penalty"];

export const LANE_FIELDS: readonly AttributeField[] = optionalFields("lanes");

export const LANE_FIELD_NAMES: readonly string[] = LANE_FIELDS.map(({ field }) => field);

// These two name each optional field, because a long list is read several times faster by name than by key.
// A test holds them to the registry.

export function saysOnlyQuantity(entry: Partial<NetworkSite<Source & Destination>>): boolean {
  const figure = entry.minimum ?? entry.unitCost ?? entry.penalty ?? entry.throughput;
  const opening = entry.fixedCost ?? entry.minimumIfUsed ?? entry.status;
  return (figure ?? opening ?? entry.product ?? null) === null;
}

export function saysOnlyCost(lane: Lane): boolean {
  const limit = lane.capacity ?? lane.minimum ?? lane.minimumIfUsed;
  const charge = lane.fixedCost ?? lane.truckSize ?? lane.truckCost;
  return (limit ?? charge ?? lane.product ?? lane.group ?? null) === null;
}

/** Reads the entries of a supply or a demand. */
export class TerminalReader {
  private readonly optional: readonly AttributeField[];
  private readonly fields: Fields;

  /** Only a network has hubs, so only its entries may have a throughput, which is the hub's and not the terminal's. */
  constructor(
    private readonly side: SiteSide,
    isNetwork: boolean,
    private readonly products: Tags,
  ) {
    const all = optionalFields(side);
    this.optional = all.filter(({ modelField }) => TERMINAL_FIELDS.includes(modelField));
    const numbers = all.filter(({ attribute }) => isNetwork || attribute !== "throughput").map(({ field }) => field);
    this.fields = new Fields(["name", "quantity", ...numbers], side === "supply" ? ["product", "status"] : ["product"]);
  }

  /** For entries that are sites in a row, from `firstSite` on. */
  readAll(entries: ArrayLike<unknown>, firstSite: number): Terminal[] {
    const terminals: Terminal[] = [];
    for (let index = 0; index < entries.length; index++)
      terminals.push(this.read(entries[index], firstSite + index, index));
    return terminals;
  }

  /** Most entries say no more than their quantity, and need no path for a message. */
  read(entry: unknown, site: number, index: number): Terminal {
    const quantity = isObject(entry) ? entry.quantity : entry;
    const isPlain = !isObject(entry) || (this.fields.hasPassed(entry) && saysOnlyQuantity(entry));
    if (isPlain && isFiniteAndNotNegative(quantity)) return plainTerminal(site, noNegativeZero(quantity));
    const path = `${this.side}[${index}]`;
    return isObject(entry) ? this.readFields(entry, site, path) : plainTerminal(site, readQuantity(entry, path));
  }

  private readFields(given: Record<string, unknown>, site: number, path: string): Terminal {
    this.fields.check(given, path);
    const quantity = readQuantity(given.quantity, `${path}.quantity`);
    const figures: Record<string, number> = { site, quantity, minimum: 0, unitCost: 0, penalty: 0 };
    for (const { attribute, field, modelField } of this.optional)
      figures[modelField] = readAttribute(given[field], `${path}.${field}`, attribute);
    if (figures.minimum > quantity)
      throw wrongValue(`${path}.minimum`, figures.minimum, `at most the quantity, ${quantity}`);
    const product = this.products.add(textIn(given.product));
    if (product !== undefined) figures.product = product;
    return figures as unknown as Terminal;
  }
}
