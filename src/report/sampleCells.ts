// The cells whose number formats stand for those of a model.
import { type Address, rectAt } from "../reading/cells/address";
import type { Area, Inputs } from "../reading/cells/cells";
import { columnOf, type Description, type SiteTable } from "../reading/description";
import type { Layout } from "../reading/read/layout";
import type { Reading } from "../reading/read/readModel";

export interface Samples {
  readonly costs?: Address;
  readonly quantities?: Address;
}

function numberAt({ cells, address }: Area, row: number, column: number): Address | undefined {
  if (!address || typeof cells[row]?.[column] !== "number") return undefined;
  return { ...rectAt(address.top + row, address.left + column), sheet: address.sheet };
}

function firstCost({ area, rows, columns }: Layout): Address | undefined {
  for (const row of rows) {
    const column = columns.find((each) => typeof area.cells[row][each] === "number");
    if (column !== undefined) return numberAt(area, row, column);
  }
  return undefined;
}

function firstQuantity(table: SiteTable, area: Area | undefined): Address | undefined {
  const at = columnOf(table, table.range === "supply" ? "supply" : "demand");
  if (!area || at === undefined) return undefined;
  const isDown = table.sites === "rows";
  const count = isDown ? area.cells.length : area.cells[0].length;
  for (let line = table.leading; line < count; line++) {
    const found = isDown ? numberAt(area, line, at) : numberAt(area, at, line);
    if (found) return found;
  }
  return undefined;
}

/** The first cost, and the first supply or else demand. */
export function sampleCells({ layouts }: Reading, { tables }: Description, inputs: Inputs): Samples {
  const quantities = ["supply", "demand"].flatMap((id) =>
    tables.map((table) =>
      table.kind === "sites" && table.range === id ? firstQuantity(table, inputs[id]) : undefined,
    ),
  );
  return { costs: firstCost(layouts[0]), quantities: quantities.find(Boolean) };
}
