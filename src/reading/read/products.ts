// The products and groups that a model's tables name.
import { listNames, shorten } from "../../base/phrases";
import { nearest } from "../../base/suggest";
import type { LaneTags, Model } from "../../model/model";
import { type Tags, withoutIdleTags } from "../../model/tags";
import { cellAt, type CellReference } from "../cells/cellReferences";
import { textOf } from "../cells/cells";
import { columnOf } from "../description";
import { type Layout, referenceInColumn } from "./layout";
import type { Reader } from "./reader";
import { rowsOf } from "./siteList";
import type { TablesRead } from "./units";

export function tagLanes(model: Model, layouts: readonly Layout[], name: "product" | "group", tags: Tags): LaneTags {
  if (!layouts.some(({ list }) => list && columnOf(list, name) !== undefined))
    return { names: tags.names, ofLane: null };
  const referenceOf = referenceInColumn(layouts, name);
  const textAt = (reference: CellReference | undefined): string => (reference ? textOf(cellAt(reference)) : "");
  return { names: tags.names, ofLane: tags.ofLanes(model.cost.length, (lane) => textAt(referenceOf(lane))) };
}

/** Drops products that make no difference, and doubts those that may be misspelt. */
export function settleProducts(reader: Reader, tagged: Model, { sites, layouts }: TablesRead): Model {
  const model = withoutIdleTags(tagged);
  if (!tagged.products || tagged.products.names.length < 2) return model;
  const { names, ofLane } = tagged.products;
  const rows = sites.flatMap(({ entries }) => entries.flatMap(rowsOf));
  const referenceOf = (product: number): CellReference =>
    rows.find((row) => row.product === names[product])?.productReference ??
    referenceInColumn(layouts, "product")(ofLane?.indexOf(product) ?? 0) ??
    rows[0].reference;
  if (!model.products) {
    const remark = `names one of several products (${listNames(names)}), which are planned as one. If one cannot stand in for another, name them in the supply and the demand too.`;
    reader.doubt("unused", "productsAsOne", referenceOf(0), remark, { against: names });
    return model;
  }
  const has = (side: "sources" | "destinations", product: number): boolean =>
    model[side].some(
      (terminal) => terminal.product === product || (terminal.product === undefined && terminal.quantity > 0),
    );
  for (const [product, name] of names.entries()) {
    const isWanted = model.destinations.some((terminal) => terminal.product === product && terminal.quantity > 0);
    const isStray = !has("sources", product) && (isWanted || !has("destinations", product));
    if (!isStray) continue;
    const supplied = names.filter((_, other) => has("sources", other));
    const mend = supplied.length > 0 ? `Is it the same as "${shorten(nearest(name, supplied))}"?` : "Add it there.";
    reader.doubt(
      "unused",
      "unsuppliedProduct",
      referenceOf(product),
      `names the product "${shorten(name)}", which the supply does not list. ${mend}`,
    );
  }
  return model;
}
