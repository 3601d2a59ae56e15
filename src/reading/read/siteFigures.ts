// Adds what a further table says of the sites: unit costs, fixed costs or hub limits that stand apart from the supply.
import { countOf, shorten } from "../../base/phrases";
import { hubSites, type Model } from "../../model/model";
import { columnOf, OPENING, roleOf, SITE_CAPACITY } from "../description";
import { matchNames } from "../words/names";
import { addOpenings, hasOpening } from "./openings";
import { placeByName } from "./pairing";
import type { Reader } from "./reader";
import { type Entry, isOtherProduct, namesOf, type SiteList, withRow } from "./siteList";

export function addSiteFigures(reader: Reader, model: Model, list: SiteList): Model {
  if (list.table.range === SITE_CAPACITY) return model;
  if (roleOf(list.table.range) === OPENING) return addFixedCosts(reader, model, list);
  return columnOf(list.table, "throughput") === undefined
    ? addUnitCosts(reader, model, list)
    : addHubLimits(reader, model, list);
}

/** The supply, with a row for all products together from the range of the sites' capacities, if there is one. */
export function withSiteCapacities(reader: Reader, supply: SiteList, lists: readonly SiteList[]): SiteList {
  const capacities = lists.find(({ table }) => table.range === SITE_CAPACITY);
  if (!capacities) return supply;
  const entries = [...supply.entries];
  const sites = matchNames(namesOf(entries), namesOf(capacities.entries));
  capacities.entries.forEach((row, index) => {
    const site = sites[index];
    if (site >= 0 && isOtherProduct(entries[site], row)) entries[site] = withRow(entries[site], row);
    else
      reader.report(
        row.nameReference,
        `names "${shorten(row.name)}", which the supply does not list by product. Check its name.`,
      );
  });
  return { ...supply, entries };
}

/** Each entry with the one of these sites that it names. That is undefined, and so to be reported, if it names none. */
function placeAmong(model: Model, sites: readonly number[], entries: readonly Entry[]): [site: number, entry: Entry][] {
  const names = sites.map((site) => model.names[site]);
  return matchNames(names, namesOf(entries)).map((at, index) => [sites[at], entries[index]]);
}

function sourceSites({ sources }: Model): number[] {
  return [...new Set(sources.map(({ site }) => site))];
}

function refuseUnlessOneEach(reader: Reader, { entries, lines }: SiteList, sources: number, mend: string): void {
  if (entries.length === sources) return;
  reader.fail(
    { area: lines.area },
    `has ${countOf(entries.length, "value")} for ${countOf(sources, "source")}. ${mend}`,
  );
}

function addFixedCosts(reader: Reader, model: Model, list: SiteList): Model {
  const { entries, named } = list;
  const sources = sourceSites(model);
  if (!named) refuseUnlessOneEach(reader, list, sources.length, "Select the sites' names too.");
  const placed = named
    ? placeAmong(model, [...new Set([...sources, ...hubSites(model)])], entries)
    : entries.map((entry, index) => [sources[index], entry] as const);
  const opened = placed.filter(([, entry]) => hasOpening(entry));
  for (const [site, { name, nameReference }] of opened)
    if (site === undefined)
      reader.report(nameReference, `names "${shorten(name)}", which is no source or hub. Check its name.`);
  return { ...model, openings: addOpenings(reader, opened, model.openings) };
}

function addUnitCosts(reader: Reader, model: Model, list: SiteList): Model {
  const { entries, lines, table } = list;
  const sites = sourceSites(model);
  refuseUnlessOneEach(reader, list, sites.length, "Select one unit cost for each source.");
  const labels = sites.map((site) => model.names[site]);
  const placed = table.match.by === "name" ? placeByName(labels, entries, lines.area.role) : entries;
  if ("problem" in placed) return reader.fail(placed.reference, placed.problem);
  const entryOf = new Map(sites.map((site, index) => [site, placed[index]]));
  const unitCostOf = (site: number): number => entryOf.get(site)?.figures.unitCost ?? 0;
  const sources = model.sources.map((source) => ({ ...source, unitCost: source.unitCost + unitCostOf(source.site) }));
  return { ...model, sources };
}

function addHubLimits(reader: Reader, model: Model, { entries, lines, named }: SiteList): Model {
  if (!named) reader.fail({ area: lines.area }, "has no names. Select the hubs' names beside their limits.");
  const placed = placeAmong(model, hubSites(model), entries);
  const limits = new Map(model.hubs.map(({ site, throughput }) => [site, throughput]));
  for (const [site, { name, nameReference, figures, blank }] of placed) {
    if (blank) continue;
    if (site === undefined)
      reader.report(
        nameReference,
        `names "${shorten(name)}", which is not a hub: a site with lanes in and out. Check its name.`,
      );
    else limits.set(site, Math.min(figures.throughput ?? Infinity, limits.get(site) ?? Infinity));
  }
  const hubs = [...limits].map(([site, throughput]) => ({ site, throughput }));
  const ofHubs = placed.filter(([site]) => site !== undefined);
  return { ...model, hubs, openings: addOpenings(reader, ofHubs, model.openings) };
}
