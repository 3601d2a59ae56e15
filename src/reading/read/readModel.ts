import type { Model } from "../../model/model";
import type { Finding } from "../../model/outcome";
import { Tags } from "../../model/tags";
import { Arguments } from "../arguments";
import { type Argument, type Inputs, keyOf, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import {
  columnOf,
  type CostTable,
  costTablesOf,
  type Description,
  type LaneValues,
  LIMITS,
  OPENING,
  type SiteTable,
} from "../description";
import type { Doubt } from "../findings";
import { accountForBlankSupplies, accountForColumns } from "./accounting";
import { readGrid } from "./grid";
import { addLaneLimits, readLaneValues } from "./laneValues";
import type { Layout } from "./layout";
import { readLimits } from "./limits";
import { referenceInColumn } from "./listRows";
import { readNetwork } from "./network";
import { settleProducts, tagLanes } from "./products";
import { Reader } from "./reader";
import { accountForRepeatedCharge } from "./siteCharges";
import { addSiteFigures, withSiteCapacities } from "./siteFigures";
import { hasNoCapacities, listOfSide, readSiteList, type SiteList } from "./siteList";
import { accountForUnits, type TablesRead } from "./units";

/** A model as it was read from cells. */
export interface Reading {
  readonly model: Model;
  /** One for each table of costs. */
  readonly layouts: readonly Layout[];
  /** By lane, the planner's own plan, if one was given. */
  readonly plan?: Float64Array;
  /** The same by product, where it has a column for each. */
  readonly planByProduct?: readonly Float64Array[];
  readonly doubts: readonly Doubt[];
  readonly notes: readonly Finding[];
}

/** The one way from cells to a model. It does as the description says, and guesses nothing. Throws an InputError. */
export function readModel(description: Description, inputs: Inputs): Reading {
  const areas = new Arguments(inputs);
  const reader = new Reader(areas.all);
  const costTables = costTablesOf(description);
  const lists = costTables.filter((table) => table.kind === "lanes");
  const valueTables = description.tables.filter((table) => table.kind === "values");
  const sites = description.tables
    .filter((table) => table.kind === "sites")
    .map((table) => readSites(reader, table, areas));
  const products = new Tags(keyOf);

  const core = readCore(reader, areas, costTables, sites, products);
  const { layouts } = core;
  const tables = { sites, lists, layouts };
  const limitTables = valueTables.filter(({ holds }) => holds !== "plan");
  const limited = addLaneLimits(reader, core.model, tables, limitTables, areas);
  const model = addTagsAndLimits(reader, limited, tables, areas, products);

  const planTable = valueTables.find(({ holds }) => holds === "plan");
  const own = planTable && readPlan(reader, model, planTable, areas.get(planTable.range), layouts[0]);
  reader.finish();
  return {
    model,
    layouts,
    plan: own?.plan,
    planByProduct: own?.planByProduct,
    doubts: reader.doubts,
    notes: reader.notes,
  };
}

/** The lanes, and the sites with all their figures. */
function readCore(
  reader: Reader,
  areas: Arguments,
  costTables: readonly CostTable[],
  sites: readonly SiteList[],
  products: Tags,
): Pick<Reading, "model" | "layouts"> {
  const stock = listOfSide(sites, "supply");
  const demand = listOfSide(sites, "demand");
  const supply = withSiteCapacities(reader, stock, sites);
  for (const table of costTables)
    if (table.kind === "lanes") accountForColumns(reader, table, areas.rowsOf(table.range));

  const [first] = costTables;
  const isPlainGrid = costTables.length === 1 && first.kind === "grid" && !first.network;
  const { model, layouts } = isPlainGrid
    ? readGrid(reader, first, areas.get(first.range), supply, demand, products)
    : readNetwork(reader, costTables, areas, { supply, demand }, products);
  accountForBlankSupplies(reader, model, supply);
  const further = sites.filter((list) => list !== stock && list !== demand);
  return { model: further.reduce((sofar, list) => addSiteFigures(reader, sofar, list), model), layouts };
}

/** The lanes' products and groups, and the table of limits, which refers to them. */
function addTagsAndLimits(
  reader: Reader,
  untagged: Model,
  tables: TablesRead,
  areas: Arguments,
  products: Tags,
): Model {
  const { sites, lists, layouts } = tables;
  const groups = new Tags(keyOf);
  let model: Model = {
    ...untagged,
    products: tagLanes(untagged, lists, layouts, "product", products),
    groups: tagLanes(untagged, lists, layouts, "group", groups),
  };
  accountForUnits(reader, model, tables);
  const hasSiteCharges = sites.some(
    ({ table }) => table.range === OPENING || columnOf(table, "fixedCost") !== undefined,
  );
  if (!hasSiteCharges) for (const list of lists) accountForRepeatedCharge(reader, list, areas.get(list.range));

  const limits = areas.find(LIMITS);
  if (limits) model = { ...model, limits: readLimits(reader, limits, { model, products, groups, tables }) };
  return settleProducts(reader, model, sites, referenceInColumn(lists, layouts, "product"));
}

function readSites(reader: Reader, table: SiteTable, areas: Arguments): SiteList {
  const area = areas.get(table.range);
  const lines = new Lines(area, table.sites === "rows");
  accountForColumns(reader, table, lines);
  if (hasNoCapacities(table)) reader.note({ area }, "has no capacities, so each source can ship any amount.");
  return readSiteList(reader, table, area, areas.find(table.namesIn));
}

function readPlan(
  reader: Reader,
  model: Model,
  table: LaneValues,
  area: Argument,
  costs: Layout,
): Pick<Reading, "plan" | "planByProduct"> {
  return {
    plan: readLaneValues(reader, table, area, costs, model.cost).values,
    planByProduct: readProductColumns(reader, model, table, area, costs),
  };
}

/** A plan as TP.SOLVE spills it has a column for each product, under its name. */
function readProductColumns(
  reader: Reader,
  model: Model,
  table: LaneValues,
  area: Argument,
  costs: Layout,
): Float64Array[] | undefined {
  const headings = area.cells[0].map((cell) => keyOf(textOf(cell)));
  const places = model.products?.names.map((name) => headings.indexOf(keyOf(name), 1));
  if (!places || places.includes(-1) || costs.kind !== "list") return undefined;
  return places.map(
    (leading) =>
      readLaneValues(reader, { ...table, columns: { ...table.columns, leading } }, area, costs, model.cost).values,
  );
}
