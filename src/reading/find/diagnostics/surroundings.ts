// What lies around a model that was found, and the names by which other cells may refer to it.
import { type Address, overlapsAny } from "../../../base/address";
import { textOf } from "../../cells/cells";
import { limitColumns } from "../../read/limits";
import { meaningOf } from "../../words/heading";
import { looseKey } from "../../words/names";
import { productIn } from "../../words/products";
import { type Draft, listsOf, siteNamesOf } from "../candidates/draft";
import type { Search } from "../recognition";
import { type HeadedColumn, type HeadedTable, headedTablesOn, holdsLabels } from "../tables/headedTables";
import type { SheetView } from "../view/sheetView";
import { cellsOn } from "../view/strips";

export interface Surroundings {
  readonly search: Search;
  readonly draft: Draft;
  readonly home: SheetView;
  /** The ranges that the model has. */
  readonly known: readonly Address[];
  /** The tables outside those. */
  readonly spare: readonly HeadedTable[];
  /** The loose keys of its sites. */
  readonly sites: ReadonlySet<string>;
  /** Those of the other labels in its own tables: carriers, products, regions and so on. */
  readonly tags: ReadonlySet<string>;
}

export function surroundingsOf(search: Search, draft: Draft, home: SheetView, known: readonly Address[]): Surroundings {
  const tables = search.viewsFrom(home).flatMap(headedTablesOn);
  const spare = tables.filter(({ address }) => !overlapsAny(address, known));
  const sites = new Set(siteNamesOf(draft).map(looseKey));
  const labels = tables
    .filter((table) => !spare.includes(table))
    .flatMap(({ columns }) => columns.filter(holdsLabels).flatMap(labelsIn));
  const products = draft.choices?.demand.chosen.products?.map(({ heading }) => looseKey(productIn(heading))) ?? [];
  const tags = new Set([...labels, ...products].filter((label) => !sites.has(label)));
  return { search, draft, home, known, spare, sites, tags };
}

export function labelsIn({ strip }: HeadedColumn): string[] {
  return [...new Set(cellsOn(strip))].filter((cell) => cell !== null).map((cell) => looseKey(textOf(cell)));
}

/** Whether the model's cells are computed from these. */
export function feedsModel({ search, known }: Surroundings, address: Address): boolean {
  return known.some((range) => search.clues.dependsOn(range, [address]));
}

export function hasOtherModel({ search, draft, home }: Surroundings, view: SheetView): boolean {
  if (view === home || listsOf(draft).some((leg) => leg.view === view)) return false;
  const pricesLanes = ({ columns }: HeadedTable): boolean =>
    columns.filter(holdsLabels).length > 1 &&
    columns.some(({ heading }) => meaningOf(heading, "lanes")?.attribute === "cost") &&
    !limitColumns(columns.map(({ heading }) => heading));
  return !search.donorsFor(home, []).includes(view) || headedTablesOn(view).some(pricesLanes);
}
