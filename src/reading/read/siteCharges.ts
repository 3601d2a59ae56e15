// A list of lanes may repeat a site's fixed cost on each of the site's lanes.
import { shorten } from "../../base/phrases";
import { roughValue } from "../cells/cellKinds";
import { type Argument, isBlank, keyOf } from "../cells/cells";
import { type Column, columnOf, type LaneList, OPENING, type SiteTable } from "../description";
import type { Alternative } from "../findings";
import { mentions } from "../words/heading";
import { laneRowsOf } from "./listRows";
import type { Reader } from "./reader";

export function namesSite(heading: string): boolean {
  return mentions(heading, "from", "name");
}

/** The column of fixed costs, if it goes by the source and not by the lane. */
export function repeatedCharge(list: LaneList, area: Argument): Column | undefined {
  const column = list.columns.find(({ holds }) => holds === "fixedCost");
  if (!column || mentions(column.heading, "route")) return undefined;
  const { rows, endsAt } = laneRowsOf(list, area);
  const charges = new Map<string, number>();
  for (const row of rows) {
    const source = keyOf(endsAt(row)[0]);
    const cell = area.cells[row][column.at];
    if (isBlank(cell) && namesSite(column.heading)) continue;
    if ((charges.get(source) ?? roughValue(cell)) !== roughValue(cell)) return undefined;
    charges.set(source, roughValue(cell));
  }
  // One charge on every lane of the list is a lane's.
  const differs = new Set(charges.values()).size > 1 && rows.length >= 2 * charges.size;
  return differs || namesSite(column.heading) ? column : undefined;
}

/** Reads that column as the sources' own. Undefined unless each row that has a charge names its source. */
export function asSiteCharges(list: LaneList, area: Argument, charge: Column): Alternative | undefined {
  const from = columnOf(list, "from");
  if (from === undefined || list.grouped || !area.address) return undefined;
  const isLane = new Set(laneRowsOf(list, area).rows);
  if (area.cells.some((cells, row) => row >= list.leading && !isLane.has(row) && !isBlank(cells[charge.at])))
    return undefined;
  const ofSites = (column: Column): Column =>
    column === charge ? column : { ...column, holds: column.at === from ? "name" : "nothing" };
  const ofLanes = (column: Column): Column => (column === charge ? { ...column, holds: "nothing" } : column);
  const sites: SiteTable = {
    kind: "sites",
    range: OPENING,
    side: "supply",
    sites: "rows",
    header: list.header,
    leading: list.leading,
    trailing: 0,
    columns: list.columns.map(ofSites),
    asides: [],
    match: { by: "name" },
  };
  return {
    title: "It is paid once for each source that is open",
    ranges: { [sites.range]: area.address },
    tables: [{ ...list, columns: list.columns.map(ofLanes) }, sites],
  };
}

export function accountForRepeatedCharge(reader: Reader, list: LaneList, area: Argument): void {
  const charge = repeatedCharge(list, area);
  if (!charge) return;
  const reading = asSiteCharges(list, area, charge);
  reader.doubt(
    "unused",
    "repeatedCharge",
    { area, row: list.header, column: charge.at },
    `is headed "${shorten(charge.heading)}" and is the same on all lanes of a source, but is charged for each lane in use. If it is paid once for the site, move it to the supply. If not, head it Lane fixed cost.`,
    { readings: reading && [reading] },
  );
}
