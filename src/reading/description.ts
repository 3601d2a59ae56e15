// A description says how ranges make a model. It is plain data, and saved models store it: see docs/architecture.md.
import { capitalised } from "../base/phrases";
import type { AttributeName, SiteSide } from "./attributes";

/** Names a range: "costs", "supply", "capacity" and so on. A further leg adds its number, as in "costs2". */
export type RangeId = string;

export interface Description {
  readonly tables: readonly TableDescription[];
}

export type TableDescription = CostGrid | LaneList | SiteTable | LaneValues;
export type CostTable = CostGrid | LaneList;

/** A line that may be no site: a subtotal, or a hidden row. It is known by its label, which survives sorting. */
export interface Aside {
  readonly label: string;
  readonly used: boolean;
}

/** The rows, or the columns, of a grid. Lines are counted from 0 within the range. */
export interface Axis {
  /** How many lines come before the first site's, and after the last's. */
  readonly leading: number;
  readonly trailing: number;
  /** The crossing lines that hold the sites' names, which are joined if there are several. */
  readonly labels: readonly number[];
  readonly asides: readonly Aside[];
  /** Where each site has two lines, one of costs and one of the plan: which of them holds the costs. */
  readonly costLine?: 0 | 1;
  /** Keeps a depot apart from a plant or a customer of the same name. */
  readonly tier?: Tier;
}

export type Tier = "source" | "hub" | "destination";

export interface CostGrid {
  readonly kind: "grid";
  readonly range: RangeId;
  readonly sources: "rows" | "columns";
  readonly rows: Axis;
  readonly columns: Axis;
  /** Whether a name means one site wherever it stands, so that goods can pass through it. */
  readonly network: boolean;
}

export interface Column {
  readonly at: number;
  /** As it read when it was described, so that the column can be found again after it has moved. */
  readonly heading: string;
  /** "nothing": it is known not to matter. "unknown": it is not used, and raises a doubt. */
  readonly holds: AttributeName | "nothing" | "unknown";
}

export interface LaneList {
  readonly kind: "lanes";
  readonly range: RangeId;
  /** −1 if there is none. */
  readonly header: number;
  /** How many rows come before the first lane. */
  readonly leading: number;
  /** Whether a source is named only on the first of its lanes, as in a pivot table or under merged cells. */
  readonly grouped?: boolean;
  readonly columns: readonly Column[];
}

/** How a table's lines are paired with those of the costs. */
export type Match =
  | { readonly by: "name" }
  /** The first with the first, passing over empty lines. */
  | { readonly by: "order" }
  /** Line n with line n + shift of the costs. */
  | { readonly by: "line"; readonly shift: number }
  /** One number serves them all. */
  | { readonly by: "all" };

export interface SiteTable {
  readonly kind: "sites";
  readonly range: RangeId;
  readonly side: SiteSide;
  /** Whether each site has a row or a column. With a column each, `columns` speaks of rows. */
  readonly sites: "rows" | "columns";
  /** −1 if there is none. */
  readonly header: number;
  readonly leading: number;
  readonly trailing: number;
  readonly columns: readonly Column[];
  /** Holds the names, line for line from the first site on, where they stand apart from the numbers. */
  readonly namesIn?: RangeId;
  /** Whether it has a column of quantities for each product, headed by the product's name. */
  readonly byProduct?: boolean;
  readonly asides: readonly Aside[];
  readonly match: Match;
}

export interface ValuesAxis {
  readonly leading: number;
  /** The crossing line that holds the names, or −1. */
  readonly label: number;
  readonly match: Match;
}

/** One more number for each lane of a table of costs, in a range of its own. */
export interface LaneValues {
  readonly kind: "values";
  readonly range: RangeId;
  readonly holds: AttributeName;
  readonly costs: RangeId;
  /** Whether its rows are the columns of the costs. */
  readonly turned: boolean;
  /** What goes with the rows of the costs, and with their columns. */
  readonly rows: ValuesAxis;
  readonly columns: ValuesAxis;
}

export function costTablesOf({ tables }: Description): CostTable[] {
  return tables.filter((table) => table.kind === "grid" || table.kind === "lanes");
}

export function tableOf({ tables }: Description, range: RangeId): TableDescription | undefined {
  return tables.find((table) => table.range === range);
}

export function columnOf({ columns }: LaneList | SiteTable, holds: AttributeName): number | undefined {
  return columns.find((column) => column.holds === holds)?.at;
}

/** The column that tells a list's lanes from its other rows. */
export function priceColumnOf(list: LaneList): number | undefined {
  return (
    columnOf(list, "cost") ?? (columnOf(list, "truckSize") === undefined ? undefined : columnOf(list, "truckCost"))
  );
}

/** "costs" for "costs2". */
export function roleOf(range: RangeId): string {
  return range.replace(/\d+$/, "");
}

/** The range that gives sites their fixed costs apart from the supply. "fixedCost" is that of the lanes. */
export const OPENING = "opening";
/** The range that limits what each source ships of all products together, apart from its stock of each. */
export const SITE_CAPACITY = "siteCapacity";
/** The table of limits. Its headings say all, so it has no description. */
export const LIMITS = "limits";

/** The main attribute of a range of sites. */
export function attributeOfRange(range: RangeId): AttributeName {
  if (range === SITE_CAPACITY) return "supply";
  return roleOf(range) === OPENING ? "fixedCost" : (range as AttributeName);
}

/** The range of this role for a leg, counted from 0: "plan", "plan2" and so on. */
export function rangeOfLeg(role: string, leg: number): RangeId {
  return leg === 0 ? role : `${role}${leg + 1}`;
}

export function legOf(range: RangeId): number {
  return Number(/\d+$/.exec(range)?.[0] ?? 1) - 1;
}

const RANGE_TITLES: Readonly<Record<string, string>> = {
  unitCost: "Unit costs",
  throughput: "Hub limits",
  siteCapacity: "Capacities of sites",
  opening: "Fixed costs of sites",
  openingNames: "Names for fixed costs",
  fixedCost: "Fixed costs of lanes",
  minimumIfUsed: "Minimum if used",
  truckSize: "Truck size",
  truckCost: "Cost per truck",
  plan: "Plan cells",
  supplyNames: "Source names",
  demandNames: "Destination names",
  unitCostNames: "Unit cost names",
  throughputNames: "Hub names",
};

/** "Costs 2" for "costs2". */
export function rangeTitle(range: RangeId): string {
  const role = roleOf(range);
  const title = RANGE_TITLES[role] ?? capitalised(role);
  return role === range ? title : `${title} ${legOf(range) + 1}`;
}
