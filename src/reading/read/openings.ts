// What it takes to use each source or hub: its fixed cost, its minimum if used, and its status.
import { formatNumber, shorten } from "../../base/phrases";
import type { Opening } from "../../model/model";
import type { Reader } from "./reader";
import { type Entry, rowsOf } from "./siteList";

const FIELDS = { fixedCost: "fixed cost", minimumIfUsed: "minimum if used", status: "status" } as const;

export function hasOpening({ figures, status }: Entry): boolean {
  return Boolean(figures.fixedCost || figures.minimumIfUsed || status);
}

/** A site can have several rows, one for each product. Each may say these things, and they must agree. */
export function addOpenings(
  reader: Reader,
  placed: Iterable<readonly [site: number, entry: Entry | null]>,
  earlier: readonly Opening[] = [],
): Opening[] | undefined {
  const bySite = new Map(earlier.map((opening) => [opening.site, opening]));
  for (const [site, entry] of placed) {
    if (!entry) continue;
    for (const row of rowsOf(entry).filter(hasOpening)) {
      const before = bySite.get(site) ?? { site, fixedCost: 0, minimumIfUsed: 0 };
      const own = { fixedCost: row.figures.fixedCost, minimumIfUsed: row.figures.minimumIfUsed, status: row.status };
      for (const field of Object.keys(FIELDS) as (keyof typeof FIELDS)[]) {
        const other = before[field];
        if (!other || !own[field] || other === own[field]) continue;
        const shown = typeof other === "number" ? formatNumber(other) : other;
        reader.report(
          row.nameReference,
          `gives ${shorten(row.name) || "its site"} another ${FIELDS[field]} than the ${shown} that it has already. Give it once.`,
        );
      }
      bySite.set(site, {
        site,
        fixedCost: before.fixedCost || (own.fixedCost ?? 0),
        minimumIfUsed: before.minimumIfUsed || (own.minimumIfUsed ?? 0),
        status: before.status ?? own.status,
      });
    }
  }
  return bySite.size > 0 ? [...bySite.values()] : undefined;
}
