// The fields of a problem that are not plain numbers: products, groups, statuses and limits.
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { isNearMiss } from "../base/suggest";
import type { Limit, Model, Opening } from "../model/model";
import { limitName, type Tags } from "../model/tags";
import type { AttributeName } from "../reading/attributes";
import { Fields } from "./fields";
import type { LaneLimit } from "./types";
import { readAttribute, requireList, requireObject, wrongValue } from "./values";

const STATUSES = ["open", "closed"] as const;
const LIMIT_FIELDS = new Fields(["from", "to", "product", "group", "minimum", "maximum"]);

/** Anything but a name is the caller's own, and says nothing. */
export function textIn(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** Another word, such as "confirmed", is the caller's own. */
function readStatus(value: unknown, path: string): Opening["status"] {
  const text = textIn(value).trim().toLowerCase();
  const status = STATUSES.find((each) => each === text);
  if (!status && STATUSES.some((each) => isNearMiss(text, each))) throw wrongValue(path, value, '"open" or "closed"');
  return status;
}

/** Gathers what it takes to open each site. The rows for a site's products may each say it, and must agree. */
export class Openings {
  private readonly bySite: Map<number, Opening> = new Map();

  read(entry: unknown, site: number, path: string): void {
    if (typeof entry !== "object" || !entry) return;
    const given = entry as Record<string, unknown>;
    const figure = (name: AttributeName): number => readAttribute(given[name], `${path}.${name}`, name);
    const own = {
      fixedCost: figure("fixedCost"),
      minimumIfUsed: figure("minimumIfUsed"),
      status: readStatus(given.status, `${path}.status`),
    };
    if (!Object.values(own).some(Boolean)) return;
    const earlier = this.bySite.get(site);
    const agreed = <Field extends keyof typeof own>(field: Field): (typeof own)[Field] => {
      const before = earlier?.[field] as (typeof own)[Field];
      if (before && own[field] && before !== own[field])
        throw wrongValue(`${path}.${field}`, own[field], `${before}, as in the site's earlier entry`);
      return before || own[field];
    };
    this.bySite.set(site, {
      site,
      fixedCost: agreed("fixedCost"),
      minimumIfUsed: agreed("minimumIfUsed"),
      status: agreed("status"),
    });
  }

  finish(): Opening[] | undefined {
    return this.bySite.size > 0 ? [...this.bySite.values()] : undefined;
  }
}

export function readLimits(
  limits: readonly LaneLimit[] | null | undefined,
  names: Model["names"],
  products: Tags,
  groups: Tags,
): Limit[] | undefined {
  if (limits === undefined || limits === null) return undefined;
  if (Array.isArray(limits) && limits.length === 0) return undefined;
  requireList(limits, "limits");
  return limits.map((limit: LaneLimit, index) => {
    const path = `limits[${index}]`;
    requireObject(limit, path);
    LIMIT_FIELDS.check(limit, path);
    const unknown = (field: keyof LaneLimit, what: string): Error =>
      invalid(`${path}.${field} is "${shorten(textIn(limit[field]))}", which is no ${what} of the problem.`);
    const sitesOf = (field: "from" | "to"): number[] | undefined => {
      const sites = [...names.keys()].filter((site) => names[site] === textIn(limit[field]));
      if (textIn(limit[field]) !== "" && sites.length === 0) throw unknown(field, "site");
      return sites.length > 0 ? sites : undefined;
    };
    const tagOf = (field: "product" | "group", tags: Tags): number | undefined => {
      const tag = tags.find(textIn(limit[field]));
      if (textIn(limit[field]) !== "" && tag === undefined) throw unknown(field, field);
      return tag;
    };
    const minimum = readAttribute(limit.minimum, `${path}.minimum`, "minimum");
    const maximum = readAttribute(limit.maximum, `${path}.maximum`, "maximum");
    if ((limit.minimum ?? limit.maximum ?? null) === null)
      throw invalid(`${path} has neither a minimum nor a maximum. Give it one.`);
    if (minimum > maximum) throw wrongValue(`${path}.minimum`, minimum, `at most the maximum, ${maximum}`);
    const name = limitName(textIn(limit.from), textIn(limit.to), textIn(limit.product), textIn(limit.group));
    return {
      name,
      from: sitesOf("from"),
      to: sitesOf("to"),
      product: tagOf("product", products),
      group: tagOf("group", groups),
      minimum,
      maximum,
    };
  });
}
