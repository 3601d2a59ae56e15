// Describes a supply and a demand that have a column for each product.
import { isQuantity, SIDES, type SiteSide } from "../attributes";
import { isNumeric } from "../cells/cellKinds";
import { type Argument, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import type { Column, SiteTable } from "../description";
import { headingOf, meaningOf } from "../words/heading";
import { productsAmong } from "../words/products";
import { saysTotal } from "../words/totals";
import { assignColumns, type RawColumn, rawColumns } from "./columns";

/** Null unless both ranges have names, the same products for headings, and no other quantities. */
export function describeProductTables(supply: Argument, demand: Argument): Record<SiteSide, SiteTable> | null {
  const [stock, orders] = [supply, demand].map((area, index) => outlineOf(new Lines(area, true), SIDES[index]));
  if (!stock || !orders) return null;
  const products = productsAmong(stock.headings, orders.headings);
  return products.size > 0 ? { supply: stock.describe(products), demand: orders.describe(products) } : null;
}

interface Outline {
  readonly headings: readonly string[];
  describe(products: ReadonlySet<string>): SiteTable;
}

function outlineOf(lines: Lines, side: SiteSide): Outline | null {
  const header = lines.filled[lines.filled.findIndex((line) => lines.some(line, isNumeric)) - 1];
  if (header === undefined) return null;
  const raw = rawColumns(lines, header, header + 1);
  const [name, ...others] = raw;
  const numbers = others.filter(({ isText }) => !isText);
  const isPlainQuantity = ({ heading }: RawColumn): boolean =>
    isQuantity(meaningOf(heading, side)?.attribute) && headingOf(heading).understood;
  if (!name.isText || numbers.some(isPlainQuantity)) return null;
  const describe = (products: ReadonlySet<string>): SiteTable => {
    const known = new Map<number, Column["holds"]>([[name.at, "name"]]);
    for (const { at, heading } of numbers) if (products.has(heading)) known.set(at, side);
    const totals = lines.filled.map((line) => textOf(lines.cell(line, name.at))).filter(saysTotal);
    return {
      kind: "sites",
      range: side,
      side,
      sites: "rows",
      header,
      leading: header + 1,
      trailing: 0,
      columns: assignColumns(raw, known, side).columns,
      byProduct: true,
      asides: totals.map((label) => ({ label, used: false })),
      match: { by: "name" },
    };
  };
  return { headings: numbers.map(({ heading }) => heading), describe };
}
