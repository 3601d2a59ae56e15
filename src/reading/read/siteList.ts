import { invalid } from "../../base/errors";
import { formatNumber } from "../../base/phrases";
import { type Opening, plainTerminal, type Terminal } from "../../model/model";
import { UNLIMITED } from "../../model/rules";
import { sumOverSites, type Tags } from "../../model/tags";
import type { Arguments } from "../arguments";
import { type Attribute, type AttributeName, ATTRIBUTES, isAttribute, isQuantity, type SiteSide } from "../attributes";
import { cellAt, type CellReference, type SingleCell } from "../cells/cellReferences";
import { isBlank, keyOf, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import { type Column, columnOf, OPENING, roleOf, type SiteTable } from "../description";
import { mentions } from "../words/heading";
import { productIn } from "../words/products";
import { asksForStatus, saysClosed, statusUnder } from "../words/remarks";
import { leftOutKeys } from "./axis";
import type { Reader } from "./reader";

/** A site's figures, under their names in the model. */
export type EntryFigures = Partial<Record<NonNullable<Attribute["modelField"]>, number>>;

/** One line of a table of sites. */
export interface Entry {
  /** Which line of the range it is. */
  readonly line: number;
  /** Empty if the table has no names. */
  readonly name: string;
  readonly nameReference: SingleCell;
  /** Its quantity or, in a table that has none, its first figure. */
  readonly reference: SingleCell;
  /** Whether that was left blank, or belongs to the other side. */
  readonly blank: boolean;
  readonly figures: EntryFigures;
  /** Empty where its figures are for all products. */
  readonly product: string;
  readonly productReference?: CellReference;
  readonly status?: Opening["status"];
  /** The same site's rows for other products. */
  readonly others?: readonly Entry[];
}

/** 0 in a table that has no quantities. */
export function quantityOf({ figures }: Entry): number {
  return figures.quantity ?? 0;
}

export function namesOf(entries: readonly Entry[]): string[] {
  return entries.map(({ name }) => name);
}

export function rowsOf(entry: Entry): Entry[] {
  return [entry, ...(entry.others ?? [])];
}

/** Whether a further row for the site is one for another product. */
export function isOtherProduct(entry: Entry, row: Entry): boolean {
  return rowsOf(entry).every(({ product }) => keyOf(product) !== keyOf(row.product));
}

export function withRow(entry: Entry, row: Entry): Entry {
  return { ...entry, blank: entry.blank && row.blank, others: [...(entry.others ?? []), row] };
}

/** One entry for each site. A row that repeats both site and product stays by itself, to be refused where it is placed. */
function joinProducts(rows: readonly Entry[]): Entry[] {
  const entries: Entry[] = [];
  const places = new Map<string, number>();
  for (const row of rows) {
    const place = places.get(keyOf(row.name));
    if (place !== undefined && row.name !== "" && isOtherProduct(entries[place], row))
      entries[place] = withRow(entries[place], row);
    else places.set(keyOf(row.name), entries.push(row) - 1);
  }
  return entries;
}

export interface SiteList {
  readonly table: SiteTable;
  /** The range, with a line for each site. */
  readonly lines: Lines;
  /** Empty lines, and those that are left out, have none. */
  readonly entries: readonly Entry[];
  readonly named: boolean;
}

export function listOfSide(lists: readonly SiteList[], side: SiteSide): SiteList {
  const list = lists.find(({ table }) => table.range === side);
  if (!list) throw invalid(`The ${side} range is not given. Select its cells.`);
  return list;
}

interface NumberColumn extends Column {
  readonly holds: AttributeName;
  readonly field: keyof EntryFigures;
}

function numberColumnsOf({ columns }: SiteTable): NumberColumn[] {
  return columns.flatMap(({ at, heading, holds }) => {
    if (!isAttribute(holds)) return [];
    const field = ATTRIBUTES[holds].modelField;
    return field ? { at, heading, holds, field } : [];
  });
}

export function readSiteList(reader: Reader, table: SiteTable, areas: Arguments): SiteList {
  const area = areas.get(table.range);
  const lines = new Lines(area, table.sites === "rows");
  const columns = numberColumnsOf(table);
  const statuses = statusColumnsOf(table);
  const quantities = columns.filter(({ holds }) => isQuantity(holds));
  const remarks = table.columns.find(({ holds }) => holds === "status" && roleOf(table.range) === OPENING);
  const main = quantities[0] ?? columns[0] ?? remarks;
  if (!main) reader.fail({ area }, `has no column that holds the ${area.role}. Say which one does.`);
  const isUnlimited = hasNoCapacities(table);

  const nameAt = columnOf(table, "name");
  const productAt = columnOf(table, "product");
  const namesArea = areas.find(table.namesIn);
  const names = namesArea && new Lines(namesArea, lines.areRows);
  const nameReferenceOf = (line: number): SingleCell | undefined =>
    nameAt === undefined ? names?.reference(line - table.leading, 0) : lines.reference(line, nameAt);
  const leftOut = leftOutKeys(table.asides);
  const entries: Entry[] = [];
  for (let line = table.leading; line < lines.count - table.trailing; line++) {
    const nameReference = nameReferenceOf(line);
    const name = nameReference ? textOf(cellAt(nameReference)) : "";
    const isEmpty = name === "" && columns.every(({ at }) => isBlank(lines.cell(line, at)));
    const isPivotTotal =
      nameAt !== undefined && name === "" && lines.some(line, (cell) => mentions(cell, "total", "subtotal"));
    if (isEmpty || isPivotTotal || leftOut.has(keyOf(name))) continue;
    for (const own of table.byProduct ? quantities : [main]) {
      const reference = lines.reference(line, own.at);
      const read = columns.filter((column) => column === own || !quantities.includes(column));
      const figures = readFigures(reader, table.side, read, (at) => lines.reference(line, at));
      const isOtherSide = isAttribute(own.holds) && Boolean(ATTRIBUTES[own.holds].positive) && figures.quantity === 0;
      const inRow = productAt === undefined ? undefined : lines.reference(line, productAt);
      const productReference = table.byProduct ? lines.reference(table.header, own.at) : inRow;
      const product = productReference ? textOf(cellAt(productReference)) : "";
      entries.push({
        line,
        name,
        nameReference: nameReference ?? reference,
        reference,
        blank: !isUnlimited && (isBlank(cellAt(reference)) || isOtherSide),
        figures: isUnlimited ? { ...figures, quantity: UNLIMITED } : figures,
        product: table.byProduct ? productIn(product) : product,
        productReference,
        status: readStatus(statuses, (at) => textOf(lines.cell(line, at))),
      });
    }
  }
  const hasProducts = productAt !== undefined || table.byProduct;
  const bySite = hasProducts && table.match.by === "name" ? joinProducts(entries) : entries;
  return { table, lines, entries: bySite, named: nameAt !== undefined || names !== undefined };
}

/** A supply with fixed costs and no quantities is one of depots that can ship any amount. */
export function hasNoCapacities(table: SiteTable): boolean {
  const hasQuantities = table.columns.some(({ holds }) => isQuantity(holds));
  return table.range === "supply" && !hasQuantities && columnOf(table, "fixedCost") !== undefined;
}

/** Whether its words open and close sites. Under a heading such as Notes, they are only a reason to ask. */
export function headsStatus(heading: string): boolean {
  return asksForStatus(heading) || (mentions(heading, "status") && !saysClosed(heading));
}

export function statusColumnsOf({ side, columns }: SiteTable): Column[] {
  return side === "supply" ? columns.filter(({ holds, heading }) => holds === "status" && headsStatus(heading)) : [];
}

function readStatus(columns: readonly Column[], textAt: (at: number) => string): Entry["status"] {
  const said = columns.map(({ at, heading }) => statusUnder(heading, textAt(at)));
  return (["closed", "open"] as const).find((status) => said.includes(status));
}

function readFigures(
  reader: Reader,
  side: SiteSide,
  columns: readonly NumberColumn[],
  referenceAt: (at: number) => CellReference,
): EntryFigures {
  const figures: EntryFigures = {};
  for (const { at, holds, field } of columns) {
    const { positive } = ATTRIBUTES[holds];
    const value = reader.value(referenceAt(at), holds);
    const ownPart = Math.max(0, positive === side ? value : -value);
    figures[field] = positive ? ownPart : value;
  }
  const { minimum = 0, quantity = Infinity } = figures;
  const minimumColumn = columns.find(({ holds }) => holds === "minimum");
  if (minimumColumn && minimum > quantity) {
    reader.report(
      referenceAt(minimumColumn.at),
      `sets a minimum of ${formatNumber(minimum)}, above the ${side} of ${formatNumber(quantity)}. Lower the minimum, or raise the ${side}.`,
    );
  }
  return figures;
}

/** A terminal for each of a site's products. A site with no entry has nothing. */
export function toTerminals(site: number, entry: Entry | null, products: Tags): Terminal[] {
  if (!entry) return [plainTerminal(site, 0)];
  const rows = rowsOf(entry);
  // Beside its products' rows, one with no product and no quantity is there for the site's other figures.
  const counted = rows.length > 1 ? rows.filter((row) => row.product !== "" || !isBlank(cellAt(row.reference))) : rows;
  return counted.map(({ figures: { quantity = 0, minimum = 0, unitCost = 0, penalty = 0 }, product }) => {
    const terminal = { site, quantity, minimum, unitCost, penalty };
    return product === "" ? terminal : { ...terminal, product: products.add(product) };
  });
}

export function totalOf(entries: readonly Entry[]): number {
  return entries.flatMap(rowsOf).reduce((sum, row) => sum + quantityOf(row), 0);
}

export function totalQuantity(terminals: readonly Terminal[]): number {
  const quantities = terminals.map(({ quantity }) => quantity);
  return sumOverSites(terminals, quantities);
}
