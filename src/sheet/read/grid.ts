import { type Model, newCostTable, type Terminal } from "../../solver/model";
import { type Argument, textOf } from "../cells";
import type { Options } from "../options";
import { findFit, type Side } from "./gridFit";
import { type Layout, readLanes } from "./layout";
import { Lines } from "./lines";
import type { Reader } from "./reader";
import type { SiteList } from "./siteList";

/** Reads costs as a table: bare, labelled or with margins, and either way round. */
export function readGrid(
  reader: Reader,
  area: Argument,
  supply: SiteList,
  demand: SiteList,
  options: Options,
): { model: Model; layout: Layout } {
  const [rows, columns] = [new Lines(area, true), new Lines(area, false)];
  const fit = findFit(reader, { rows, columns, supply, demand }, options);
  const layout: Layout = {
    area,
    kind: "grid",
    rows: fit.rows.match.lines,
    columns: fit.columns.match.lines,
    transposed: fit.transposed,
    labelRow: fit.rows.frame.label,
    labelColumn: fit.columns.frame.label,
  };
  const names: string[] = [];
  const terminals = (lines: Lines, { match }: Side, labelPlace: number, kind: string): Terminal[] =>
    match.entries.map((entry, index) => {
      if (entry && entry.throughput < Infinity)
        reader.report(
          entry.nameSpot,
          "has a throughput limit, but a table of costs has no hubs. Give the costs as a list of lanes, or clear the limit.",
        );
      const site =
        names.push(textOf(lines.cell(match.lines[index], labelPlace)) || entry?.name || `${kind} ${index + 1}`) - 1;
      return { site, quantity: entry?.quantity ?? 0, minimum: entry?.minimum ?? 0, rate: entry?.rate ?? 0 };
    });
  const down = (kind: string): Terminal[] => terminals(rows, fit.rows, layout.labelColumn, kind);
  const across = (kind: string): Terminal[] => terminals(columns, fit.columns, layout.labelRow, kind);
  const [sources, destinations] = fit.transposed
    ? [across("Source"), down("Destination")]
    : [down("Source"), across("Destination")];
  const cost = readLanes(layout, newCostTable(sources.length, destinations.length), -Number.MAX_VALUE, (spot) =>
    reader.cost(spot),
  );
  return { model: { names, sources, destinations, hubs: [], ends: null, cost, capacity: null, minimum: null }, layout };
}
