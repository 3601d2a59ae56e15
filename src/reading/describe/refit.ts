// Keeps a stored description true to cells that have changed since: columns move, and subtotals come and go.
import { Arguments } from "../arguments";
import { type Argument, type Inputs, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import {
  type Aside,
  type Axis,
  type Column,
  columnOf,
  type CostGrid,
  type LaneList,
  type SiteTable,
  type TableDescription,
} from "../description";
import { axesOf, type AxisLines } from "../read/axis";
import { mentions } from "../words/heading";
import { findTotals, saysTotal } from "../words/totals";
import { assignColumns, rawColumns } from "./columns";

/** Leaves out a table that its cells no longer bear out. It must be described again. */
export function refit(tables: readonly TableDescription[], inputs: Inputs): TableDescription[] {
  const areas = new Arguments(inputs);
  return tables.flatMap((table): TableDescription | [] => {
    const area = areas.find(table.range);
    if (!area || (table.kind === "sites" && table.namesIn && !areas.find(table.namesIn))) return [];
    if (table.kind === "values") return table;
    if (table.kind === "grid") return refitGrid(table, area);
    const lines = new Lines(area, table.kind === "lanes" || table.sites === "rows");
    const columns = refitColumns(table, lines);
    if (!columns) return [];
    return table.kind === "lanes" ? { ...table, columns } : refitAsides({ ...table, columns }, lines);
  });
}

/** A column is known by its heading. With no headings, it is known by its place, so the table must be as wide as it was. */
function refitColumns(table: LaneList | SiteTable, lines: Lines): readonly Column[] | null {
  const { header, leading, columns } = table;
  const raw = rawColumns(lines, header, leading);
  const isInPlace = ({ at, heading }: Column): boolean =>
    at < lines.length && (header < 0 || textOf(lines.cell(header, at)) === heading);
  const isKnown = raw.every(({ at }) => columns.some((column) => column.at === at));
  if (isKnown && columns.every(isInPlace)) return columns;
  if (header < 0) {
    // Empty columns that were put between them move the others, and change nothing else.
    const inOrder = [...columns].sort((a, b) => a.at - b.at);
    const isSpread = raw.length === columns.length && lines.length > raw.length;
    return isSpread ? inOrder.map((column, index) => ({ ...column, at: raw[index].at })) : null;
  }

  const known = new Map<number, Column["holds"]>();
  for (const column of columns) {
    const alike = raw.filter(({ heading }) => heading === column.heading);
    if (isInPlace(column) && column.heading !== "") known.set(column.at, column.holds);
    else if (alike.length === 1) known.set(alike[0].at, column.holds);
    else if (column.holds !== "nothing" && column.holds !== "unknown") return null;
  }
  return assignColumns(raw, known, table.kind === "lanes" ? "lanes" : table.side).columns;
}

function withNew(asides: readonly Aside[], labels: readonly string[], used: boolean): Aside[] {
  const fresh = labels.filter((label) => label !== "" && !asides.some((aside) => aside.label === label));
  return [...asides, ...[...new Set(fresh)].map((label) => ({ label, used }))];
}

function refitAsides(table: SiteTable, lines: Lines): SiteTable {
  const nameAt = columnOf(table, "name");
  if (nameAt === undefined) return table;
  const labelOf = (line: number): string => textOf(lines.cell(line, nameAt));
  const numbers = table.columns.filter(({ holds }) => holds === table.range).map(({ at }) => at);
  const body = lines.filled.filter((line) => line >= table.leading);
  const totals = findTotals(body, labelOf, (line) => lines.cells(line, numbers), false);
  // Where every site is captioned "Total shipped from …", one that has the figure of those before it is still a site.
  const allSayTotal = body.every((line) => mentions(labelOf(line), "total"));
  const labels = totals.map(labelOf).filter((label) => !allSayTotal || saysTotal(label));
  return { ...table, asides: withNew(table.asides, labels, false) };
}

/** Hidden lines are listed too, so that they can be left out. */
function refitGrid(grid: CostGrid, area: Argument): CostGrid {
  const refitAxis = (own: AxisLines): Axis => {
    const { axis, lines, filled, places } = own;
    const labelOf = (line: number): string => own.label(line);
    const totals = findTotals(filled, labelOf, (line) => lines.cells(line, places));
    const hidden = filled.filter((line) => lines.hidden.includes(line));
    return { ...axis, asides: withNew(withNew(axis.asides, totals.map(labelOf), false), hidden.map(labelOf), true) };
  };
  const { down, across } = axesOf(grid, new Lines(area, true));
  return { ...grid, rows: refitAxis(down), columns: refitAxis(across) };
}
