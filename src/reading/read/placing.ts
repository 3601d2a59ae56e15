// Finds the site of a network that each entry of a table of sites speaks of.
import { countOf, formatNumber, shorten } from "../../base/phrases";
import type { SiteSide } from "../attributes";
import { cellAt } from "../cells/cellReferences";
import { keyOf, textOf } from "../cells/cells";
import { matchNames } from "../words/names";
import { accountForHidden } from "./accounting";
import { referenceInColumn } from "./layout";
import type { Lanes } from "./legs";
import { whyNotOnce } from "./pairing";
import type { Reader } from "./reader";
import { type Entry, quantityOf, type SiteList, withRow } from "./siteList";
import type { Sites } from "./sites";

/** The sites that only send, or only receive, in the order in which they first appear. */
export function outerSites<Site>(side: SiteSide, from: Iterable<Site>, to: Iterable<Site>): Site[] {
  const opposite = new Set(side === "supply" ? to : from);
  return [...new Set(side === "supply" ? from : to)].filter((site) => !opposite.has(site));
}

export function placeEntries(reader: Reader, list: SiteList, lanes: Lanes): Map<number, Entry> {
  const { match, side } = list.table;
  const { area } = list.lines;
  const outer = outerSites(side, lanes.from, lanes.to);
  if (match.by === "all") return new Map(outer.map((site) => [site, list.entries[0]]));
  if (match.by === "line") return placeOnLanes(reader, list, lanes, match.shift);
  const references = new Map(list.entries.map(({ line, nameReference }) => [line, nameReference]));
  accountForHidden(reader, list.lines, [...references.keys()], (line) => references.get(line) ?? { area });
  if (match.by === "name") return placeNamed(reader, list, lanes.sites, outer);
  if (list.entries.length !== outer.length) {
    reader.fail(
      { area },
      `has ${countOf(list.entries.length, "value")} and no names, but the lanes have ${countOf(outer.length, side === "supply" ? "source" : "destination")}. Select the names beside the quantities.`,
    );
  }
  return new Map(outer.map((site, index) => [site, list.entries[index]]));
}

function placeNamed(reader: Reader, list: SiteList, sites: Sites, outer: readonly number[]): Map<number, Entry> {
  const { entries, table, lines } = list;
  const tier = table.side === "supply" ? "source" : "destination";
  const byKey = new Map<string, number>();
  sites.names.forEach((name, site) => {
    if (!byKey.has(keyOf(name)) || sites.tiers[site] === tier) byKey.set(keyOf(name), site);
  });
  const exact = entries.map(({ name }) => byKey.get(keyOf(name)));
  const taken = new Set(exact);
  const free = outer.filter((site) => !taken.has(site));
  const loose = matchNames(
    free.map((site) => sites.names[site]),
    entries.map(({ name }, index) => (exact[index] === undefined ? name : "")),
  );

  const placed = new Map<number, Entry>();
  entries.forEach((entry, index) => {
    if (entry.name === "") return reader.report(entry.nameReference, whyNotOnce(entry, lines.area.role));
    const known = exact[index] ?? free[loose[index]];
    // In a table that serves both sides, this is an entry of the other side.
    if (known === undefined && entry.blank && (entry.figures.throughput ?? Infinity) === Infinity) return;
    const site = known ?? sites.named(entry.name, entry.nameReference);
    if (placed.has(site)) reader.report(entry.nameReference, whyNotOnce(entry, lines.area.role));
    else placed.set(site, entry);
  });
  return placed;
}

/** A quantity that is repeated on each of its site's lanes, or on each for one product. The repeats must agree. */
function placeOnLanes(reader: Reader, list: SiteList, lanes: Lanes, shift: number): Map<number, Entry> {
  const { sites, from, to, layouts } = lanes;
  const { side } = list.table;
  const productReference = referenceInColumn(layouts, "product");
  const own = side === "supply" ? from : to;
  const laneAt = new Map(layouts[0].rows.map((row, lane) => [row - shift, lane]));
  const rows = new Map<string, { site: number; entry: Entry }>();
  for (const line of list.entries) {
    const lane = laneAt.get(line.line);
    if (lane === undefined) continue;
    const reference = productReference(lane);
    const entry = reference ? { ...line, product: textOf(cellAt(reference)), productReference: reference } : line;
    const site = own[lane];
    const key = `${site} ${keyOf(entry.product)}`;
    const earlier = rows.get(key)?.entry;
    const name = shorten(sites.names[site]);
    if (!earlier || earlier.blank) rows.set(key, { site, entry });
    else if (!entry.blank && entry.figures.quantity !== earlier.figures.quantity) {
      reader.report(
        entry.reference,
        `gives ${name} a ${side} of ${formatNumber(quantityOf(entry))}, but ${reader.mention(earlier.reference)} gives ${formatNumber(quantityOf(earlier))}. Make every row of ${name} agree.`,
      );
    }
  }
  const placed = new Map<number, Entry>();
  for (const { site, entry } of rows.values()) {
    const earlier = placed.get(site);
    placed.set(site, earlier ? withRow(earlier, entry) : entry);
  }
  return placed;
}
