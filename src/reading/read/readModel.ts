import type { Model } from "../../model/model";
import type { Finding } from "../../model/outcome";
import { Tags } from "../../model/tags";
import { Arguments } from "../arguments";
import { type Inputs, keyOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import { columnOf, costTablesOf, type Description, LIMITS, OPENING, type SiteTable } from "../description";
import type { Doubt } from "../findings";
import { accountForBlankSupplies, accountForColumns } from "./accounting";
import { readGrid } from "./grid";
import { addLaneLimits, readPlan } from "./laneValues";
import type { Layout } from "./layout";
import { readLimits } from "./limits";
import { readNetwork } from "./network";
import { settleProducts, tagLanes } from "./products";
import { Reader } from "./reader";
import { accountForRepeatedCharge } from "./siteCharges";
import { addSiteFigures, withSiteCapacities } from "./siteFigures";
import { hasNoCapacities, listOfSide, readSiteList, type SiteList } from "./siteList";
import { accountForUnits } from "./units";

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
  const stock = listOfSide(sites, "supply");
  const demand = listOfSide(sites, "demand");
  const supply = withSiteCapacities(reader, stock, sites);
  for (const list of lists) accountForColumns(reader, list, areas.rowsOf(list.range));

  // The lanes and the sites, with all their figures.
  const products = new Tags(keyOf);
  const [first] = costTables;
  const isPlainGrid = costTables.length === 1 && first.kind === "grid" && !first.network;
  const { model: bare, layouts } = isPlainGrid
    ? readGrid(reader, first, areas.get(first.range), supply, demand, products)
    : readNetwork(reader, costTables, areas, { supply, demand }, products);
  accountForBlankSupplies(reader, bare, supply);
  let model = bare;
  for (const list of sites) if (list !== stock && list !== demand) model = addSiteFigures(reader, model, list);
  const limitTables = valueTables.filter(({ holds }) => holds !== "plan");
  model = addLaneLimits(reader, model, layouts, limitTables, areas);

  // The lanes' products and groups, and the table of limits, which refers to them.
  const tables = { sites, layouts };
  const groups = new Tags(keyOf);
  model = { ...model, products: tagLanes(model, layouts, "product", products) };
  model = { ...model, groups: tagLanes(model, layouts, "group", groups) };
  accountForUnits(reader, model, tables);
  const hasSiteCharges = sites.some(
    ({ table }) => table.range === OPENING || columnOf(table, "fixedCost") !== undefined,
  );
  if (!hasSiteCharges) for (const list of lists) accountForRepeatedCharge(reader, list, areas.get(list.range));
  const limits = areas.find(LIMITS);
  if (limits) model = { ...model, limits: readLimits(reader, limits, { model, products, groups, ...tables }) };
  model = settleProducts(reader, model, tables);

  const planTable = valueTables.find(({ holds }) => holds === "plan");
  const own = planTable && readPlan(reader, model, planTable, areas.get(planTable.range), layouts[0]);
  reader.finish();
  return { model, layouts, ...own, doubts: reader.doubts, notes: reader.notes };
}

function readSites(reader: Reader, table: SiteTable, areas: Arguments): SiteList {
  const area = areas.get(table.range);
  accountForColumns(reader, table, new Lines(area, table.sites === "rows"));
  if (hasNoCapacities(table)) reader.note({ area }, "has no capacities, so each source can ship any amount.");
  return readSiteList(reader, table, areas);
}
