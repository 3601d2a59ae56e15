// Adds what a further table says of the sites: unit costs, fixed costs or hub limits that stand apart from the supply.
import { countOf, shorten } from "../../base/phrases";
import { hubSites, type Model } from "../../model/model";
import { columnOf, OPENING, roleOf, SITE_CAPACITY } from "../description";
import { matchNames } from "../words/names";
import { addOpenings, hasOpening } from "./openings";
import { placeByName } from "./pairing";
import type { Reader } from "./reader";
import { isOtherProduct, type SiteList, withRow } from "./siteList";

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
  const sites = matchNames(
    entries.map(({ name }) => name),
    capacities.entries.map(({ name }) => name),
  );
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

function addFixedCosts(reader: Reader, model: Model, { entries, lines, named }: SiteList): Model {
  const sources = [...new Set(model.sources.map(({ site }) => site))];
  if (!named && entries.length !== sources.length)
    reader.fail(
      { area: lines.area },
      `has ${countOf(entries.length, "value")} for ${countOf(sources.length, "source")}. Select the sites' names too.`,
    );
  const sites = [...new Set([...sources, ...hubSites(model)])];
  const found = named
    ? matchNames(
        sites.map((site) => model.names[site]),
        entries.map(({ name }) => name),
      )
    : [...entries.keys()];
  const placed = entries
    .map((entry, index) => [sites[found[index]], entry] as const)
    .filter(([, entry]) => hasOpening(entry));
  for (const [site, { name, nameReference }] of placed)
    if (site === undefined)
      reader.report(nameReference, `names "${shorten(name)}", which is no source or hub. Check its name.`);
  return { ...model, openings: addOpenings(reader, model.openings, placed) };
}

function addUnitCosts(reader: Reader, model: Model, { entries, lines, table }: SiteList): Model {
  const { sources, names } = model;
  const sites = [...new Set(sources.map(({ site }) => site))];
  if (entries.length !== sites.length) {
    reader.fail(
      { area: lines.area },
      `has ${countOf(entries.length, "value")} for ${countOf(sites.length, "source")}. Select one unit cost for each source.`,
    );
  }
  const labels = sites.map((site) => names[site]);
  const placed = table.match.by === "name" ? placeByName(labels, entries, lines.area.role) : entries;
  if ("problem" in placed) return reader.fail(placed.reference, placed.problem);
  const entryOf = new Map(sites.map((site, index) => [site, placed[index]]));
  const unitCostOf = (site: number): number => entryOf.get(site)?.figures.unitCost ?? 0;
  return {
    ...model,
    sources: sources.map((source) => ({ ...source, unitCost: source.unitCost + unitCostOf(source.site) })),
  };
}

function addHubLimits(reader: Reader, model: Model, { entries, lines, named }: SiteList): Model {
  if (!named) reader.fail({ area: lines.area }, "has no names. Select the hubs' names beside their limits.");
  const hubs = hubSites(model);
  const found = matchNames(
    hubs.map((site) => model.names[site]),
    entries.map(({ name }) => name),
  );
  const limits = new Map(model.hubs.map(({ site, throughput }) => [site, throughput]));
  entries.forEach(({ name, nameReference, figures: { throughput = Infinity }, blank }, index) => {
    const site = hubs[found[index]];
    if (blank) return;
    if (site === undefined)
      reader.report(
        nameReference,
        `names "${shorten(name)}", which is not a hub: a site with lanes in and out. Check its name.`,
      );
    else limits.set(site, Math.min(throughput, limits.get(site) ?? Infinity));
  });
  const placed = entries.flatMap((entry, index) => (found[index] < 0 ? [] : [[hubs[found[index]], entry] as const]));
  return {
    ...model,
    hubs: [...limits].map(([site, throughput]) => ({ site, throughput })),
    openings: addOpenings(reader, model.openings, placed),
  };
}
