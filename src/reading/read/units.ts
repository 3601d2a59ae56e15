// Doubts figures whose headings count them in different units, periods or scales. Nothing is converted.
import { shorten } from "../../base/phrases";
import { type Model, NO_LANE } from "../../model/model";
import { type AttributeName, isQuantity, SIDES } from "../attributes";
import { cellAt, type CellReference } from "../cells/cellReferences";
import { textOf } from "../cells/cells";
import type { Column } from "../description";
import type { DoubtCause } from "../findings";
import { headingOf, mentions, saysOnly } from "../words/heading";
import {
  countsLoads,
  isFloorSpace,
  isPerLoad,
  periodOf,
  periodsDiffer,
  saysPer,
  scaleOf,
  unitsDiffer,
  unitsIn,
} from "../words/units";
import type { Layout } from "./layout";
import type { Reader } from "./reader";
import { listOfSide, type SiteList, totalOf } from "./siteList";

/** A fixed cost of this share of the freight, or more, is of the freight's scale whatever its heading. */
const LIKE_THE_FREIGHT = 0.1;
/** Figures this many times apart are unlikely to be counted alike. */
const FAR_APART = 50;

interface Headed {
  readonly heading: string;
  readonly reference: CellReference;
}

/** What a model's tables are read from. The supply and the demand are among the `sites`. */
export interface TablesRead {
  readonly sites: readonly SiteList[];
  readonly layouts: readonly Layout[];
}

function headed({ table, lines }: SiteList, test: (holds: Column["holds"]) => boolean): Headed | undefined {
  const column = table.columns.find(({ holds }) => test(holds));
  const referenceOf = (at: number): CellReference =>
    table.header < 0 ? { area: lines.area } : lines.reference(table.header, at);
  return column && { heading: column.heading, reference: referenceOf(column.at) };
}

/** The headings of the demand and of the supply. */
export function quantityHeadings(tables: TablesRead): string[] {
  return (["demand", "supply"] as const).map(
    (side) => headed(listOfSide(tables.sites, side), isQuantity)?.heading ?? "",
  );
}

/** Whether a heading counts goods in another unit or period than the quantities do. */
export function isOtherUnit(heading: string, quantities: readonly string[], model: Model): boolean {
  const named = quantities.find(namesUnit);
  if (quantities.some((each) => periodsDiffer(heading, each))) return true;
  if (!countsLoads(heading)) return named !== undefined && unitsDiffer(heading, named);
  return !quantities.some(countsLoads) && (named !== undefined || Boolean(model.truckSize));
}

export function accountForUnits(reader: Reader, model: Model, tables: TablesRead): void {
  const quantities = quantityHeadings(tables);
  const doubt = (cause: DoubtCause, { heading, reference }: Headed, rest: string): void =>
    reader.doubt("unused", cause, reference, `is headed "${shorten(heading)}", but ${rest}`, {
      against: [heading, ...quantities],
    });
  const [received, sent] = quantities;
  const demand = headed(listOfSide(tables.sites, "demand"), isQuantity);
  const difference = differenceOfSides(tables, sent, received);
  if (demand && difference)
    doubt("otherUnit", demand, `the supply "${shorten(sent)}". Nothing is converted. Give both ${difference}.`);

  const counted = `the quantities are "${shorten(quantities.find(namesUnit) ?? received)}"`;
  const costs = tables.layouts.map(costCaption);
  for (const cost of model.truckSize ? [] : costs) {
    const mend = mendForRate(cost.heading, quantities);
    if (mend) doubt("otherUnit", cost, `${counted}, and it is charged for each of those. ${mend}`);
  }
  for (const limit of laneColumns(tables, "capacity", "minimum", "minimumIfUsed"))
    if (isOtherUnit(limit.heading, quantities, model))
      doubt("otherUnit", limit, `${counted}. Nothing is converted. Give it in the unit of the quantities.`);

  for (const list of tables.sites) accountForBareCosts(reader, model, list);
  const ofSites = tables.sites.flatMap((list) => headed(list, (holds) => holds === "fixedCost") ?? []);
  const timed = quantities.find(periodOf);
  const isScaled = [received, ...costs.map(({ heading }) => heading)].some(scaleOf);
  for (const fixed of [...ofSites, ...laneColumns(tables, "fixedCost")]) {
    const scale = scaleOf(fixed.heading);
    if (timed && (periodOf(fixed.heading) ?? periodOf(timed)) !== periodOf(timed))
      doubt(
        "otherPeriod",
        fixed,
        `the quantities "${shorten(timed)}". Nothing is converted. Give the cost for one ${periodOf(timed)}.`,
      );
    if (scale && !isScaled && hasSlightFixedCosts(model))
      doubt(
        "otherScale",
        fixed,
        `the other costs are not in ${scale}. Nothing is converted. Give the fixed costs in full.`,
      );
  }
}

/** A bare "Depot cost" is charged for each unit, which is unlikely to be meant if it dwarfs every lane's. */
function accountForBareCosts(reader: Reader, { cost }: Model, list: SiteList): void {
  const column = headed(list, (holds) => holds === "unitCost");
  if (!column || !saysOnly(column.heading, "cost", "money", "name", "from") || headingOf(column.heading).isRate) return;
  const dearest = cost.reduce((most, each) => (each === NO_LANE ? most : Math.max(most, each)), 0);
  if (dearest === 0 || !list.entries.every(({ figures: { unitCost = 0 } }) => unitCost > FAR_APART * dearest)) return;
  const problem = `is headed "${shorten(column.heading)}" and is charged for each unit, though it is far above every lane's cost. Head it Unit cost, or Fixed cost if it is paid once.`;
  reader.doubt("unused", "chargedByUnit", column.reference, problem);
}

function differenceOfSides(tables: TablesRead, sent: string, received: string): string | undefined {
  const isNoGoods = (heading: string): boolean => countsLoads(heading) || isFloorSpace(heading);
  const isGoods = (heading: string): boolean => namesUnit(heading) && !isNoGoods(heading);
  const areUnlike = [sent, received].some(isNoGoods) && [sent, received].some(isGoods);
  if (areUnlike || unitsDiffer(sent, received)) return "in the same unit";
  if (periodsDiffer(sent, received)) return "for the same period";
  if (scaleOf(sent) === scaleOf(received)) return undefined;
  const totals = SIDES.map((side) => totalOf(listOfSide(tables.sites, side).entries));
  return Math.max(...totals) > FAR_APART * Math.min(...totals) ? "in full" : undefined;
}

/** A list's heading, or a grid's corner. */
function costCaption({ area, kind, labelRow, labelColumn, columns }: Layout): Headed {
  const reference = { area, row: labelRow, column: kind === "list" ? columns[0] : labelColumn };
  return { heading: textOf(cellAt(reference)), reference };
}

/** Undefined unless a caption gives costs for another unit than the quantities are in. */
export function mendForRate(heading: string, quantities: readonly string[]): string | undefined {
  const named = quantities.find(namesUnit);
  if (named === undefined || quantities.some(countsLoads)) return undefined;
  const isPerTruck = isPerLoad(heading) || (mentions(heading, "truck") && saysPer(heading));
  if (isPerTruck && !unitsIn(heading).some((unit) => unitsIn(named).includes(unit)))
    return "To pay for each truck begun, give a list of lanes with the columns Truck size and Cost per truck.";
  return headingOf(heading).per.has("measure") && unitsDiffer(heading, named)
    ? "Give both in the same unit."
    : undefined;
}

function namesUnit(heading: string): boolean {
  return unitsIn(heading).length > 0;
}

function laneColumns({ layouts }: TablesRead, ...wanted: AttributeName[]): Headed[] {
  return layouts.flatMap(({ list, area, labelRow }) =>
    (list?.columns ?? [])
      .filter(({ holds }) => wanted.some((name) => name === holds))
      .map(({ at, heading }) => ({ heading, reference: { area, row: labelRow, column: at } })),
  );
}

function hasSlightFixedCosts({ cost, fixedCost, openings = [], destinations }: Model): boolean {
  const costs = cost.filter((each) => each !== NO_LANE).sort();
  const demand = destinations.reduce((sum, { quantity }) => sum + quantity, 0);
  const charges = [...openings.map((opening) => opening.fixedCost), ...(fixedCost ?? [])];
  const medianCost = costs[costs.length >> 1];
  return charges.every((charge) => charge < LIKE_THE_FREIGHT * demand * medianCost);
}
