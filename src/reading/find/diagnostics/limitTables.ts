// Finds the table of limits on the sheets of a model.
import { type Address, nameFrom, overlapsAny } from "../../../base/address";
import { isSlip } from "../../../base/suggest";
import type { Finding } from "../../../model/outcome";
import { isQuantity } from "../../attributes";
import { keyOf, textOf, transpose } from "../../cells/cells";
import { columnOf, type LaneList } from "../../description";
import type { Doubt } from "../../findings";
import { limitColumns } from "../../read/limits";
import { namesSite } from "../../read/siteCharges";
import { meaningOf, mentions } from "../../words/heading";
import { looseKey } from "../../words/names";
import { type Draft, type ListLeg, listsOf } from "../candidates/draft";
import { type HeadedTable, headedTablesOn, holdsLabels } from "../tables/headedTables";
import { addressOf, cellsOn } from "../view/strips";
import { doubtTable } from "./doubtTables";
import { hasOtherModel, type Surroundings } from "./surroundings";

const MOST_DOUBTS = 3;

interface LimitsFound {
  readonly range?: Address;
  /** The list of lanes, where the limits go by a column of it that then names its groups. */
  readonly regrouped?: ListLeg;
  readonly doubts: Doubt[];
  readonly notes: Finding[];
}

/** The first table of limits is used. Every other table that goes by the model's names raises a doubt. */
export function findLimits(around: Surroundings): LimitsFound {
  const { draft, home, spare } = around;
  const [first, ...others] = spare.filter((table) => isLimits(around, table));
  const seconds = others.map(({ address }): Doubt => {
    const message = `${nameFrom(home.sheet.name, address)} seems to be a second table of limits, and is not used. Put all limits in one table.`;
    return { kind: "unused", cause: "secondLimits", address, message };
  });
  const rest = spare.filter((table) => table !== first && !others.includes(table));
  const doubts = [...seconds, ...rest.flatMap((table) => doubtTable(around, table))].slice(0, MOST_DOUBTS);
  if (!first) return { doubts, notes: [] };
  const range = first.address;
  const message = `${nameFrom(home.sheet.name, range)} was taken as limits on the lanes that match each row.`;
  return { range, regrouped: regroupedFor(draft, first), doubts, notes: [{ address: range, message }] };
}

/** The list with that column for its groups which is headed as the table's first, such as Region. */
function regroupedFor(draft: Draft, { columns: [labels] }: HeadedTable): ListLeg | undefined {
  const [leg] = draft.legs;
  if (draft.legs.length > 1 || leg.kind !== "list" || columnOf(leg.list, "group") !== undefined) return undefined;
  const { columns } = headedTablesOn(leg.view).find(({ address }) => overlapsAny(address, [leg.costs])) ?? {};
  const own = columns?.find((column) => keyOf(column.heading) === keyOf(labels.heading) && holdsLabels(column));
  if (!own) return undefined;
  const { left } = addressOf(own.strip);
  const range = { ...leg.range, left: Math.min(left, leg.range.left), right: Math.max(left, leg.range.right) };
  const moved = leg.list.columns.map((column) => ({ ...column, at: column.at + leg.range.left - range.left }));
  const at = left - range.left;
  if (moved.some((column) => column.at === at && column.holds !== "nothing")) return undefined;
  const group = { at, heading: own.heading, holds: "group" } as const;
  const list: LaneList = {
    ...leg.list,
    columns: [...moved.filter((column) => column.at !== at), group].sort((a, b) => a.at - b.at),
  };
  return { ...leg, range, list };
}

function isLimits(around: Surroundings, table: HeadedTable): boolean {
  const header = table.columns.map(({ heading }) => heading);
  const columns = limitColumns(header, regroupedFor(around.draft, table) ? header.slice(0, 1) : []);
  if (!columns) return false;
  const holds = header
    .map((heading) => meaningOf(heading, "lanes"))
    .flatMap((meaning) => (meaning?.clarity === "partly" ? [] : (meaning?.attribute ?? [])));
  const hasEnds = columns.from !== undefined && columns.to !== undefined;
  // "From, To, Cost, Capacity" heads other lanes, and "Plant, Product, Capacity" a supply.
  if (holds.some(isQuantity) || (hasEnds && holds.includes("cost"))) return false;
  if (columns.group === undefined && columns.to === undefined && holds.includes("capacity") && header.some(namesSites))
    return false;
  if (columns.group === undefined && columns.product === undefined && !hasEnds) return false;
  // "Mode, Capacity, Cost per km" tells of one vehicle.
  if (!hasEnds && mentions(header[columns.maximum ?? -1], "capacity") && header.some((each) => mentions(each, "cost")))
    return false;
  const filters = [columns.from, columns.to, columns.product, columns.group].filter((at) => at !== undefined);
  return isAbout(around, table, filters, columns.group !== undefined);
}

function namesSites(heading: string): boolean {
  return namesSite(heading) && !mentions(heading, "product", "group");
}

/** One name, or on another sheet one row, is enough, so that the reader points out a misspelt one. */
function isAbout(around: Surroundings, table: HeadedTable, filters: readonly number[], goesByGroup: boolean): boolean {
  const { draft, home, sites, tags } = around;
  const isKnown = (name: string): boolean => sites.has(name) || tags.has(name);
  const columns = filters.map((at) => cellsOn(table.columns[at].strip).map((cell) => looseKey(textOf(cell))));
  const rows = transpose(columns)
    .map((names) => names.filter((name) => name !== ""))
    .filter(({ length }) => length > 0);
  if (rows.length === 0) return false;
  if (hasOtherModel(around, table.view)) return rows.flat().every(isKnown);
  if (goesByGroup && listsOf(draft).some(({ list }) => columnOf(list, "group") !== undefined)) return true;
  const isNearlyKnown = (name: string): boolean =>
    isKnown(name) || [...sites, ...tags].some((each) => isSlip(name, each));
  return rows.some((names) => (table.view === home && names.some(isKnown)) || names.every(isNearlyKnown));
}
