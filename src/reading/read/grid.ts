import { type Model, newCostTable } from "../../model/model";
import type { Tags } from "../../model/tags";
import { leastOf } from "../attributes";
import type { Argument } from "../cells/cells";
import { Lines } from "../cells/lines";
import type { CostGrid } from "../description";
import { accountForAxis, accountForIdleHubs } from "./accounting";
import { axesOf, type AxisLines, gridLayout } from "./axis";
import { type Layout, readLanes } from "./layout";
import { addOpenings } from "./openings";
import { type Pairing, pairSites } from "./pairing";
import type { Reader } from "./reader";
import { type Entry, type SiteList, toTerminals } from "./siteList";

/** Reads a grid whose rows and columns are different sites, whatever they are called. */
export function readGrid(
  reader: Reader,
  grid: CostGrid,
  area: Argument,
  supply: SiteList,
  demand: SiteList,
  products: Tags,
): { model: Model; layouts: Layout[] } {
  const axes = axesOf(grid, new Lines(area, true));
  const transposed = grid.sources === "columns";
  const rows = pair(reader, axes.down, transposed ? demand : supply);
  const columns = pair(reader, axes.across, transposed ? supply : demand);
  const layout = gridLayout(grid, axes, rows.lines, columns.lines);

  const names: string[] = [];
  const sitesOf = (inRows: boolean, kind: string): [number, Entry | null][] => {
    const labels = inRows ? layout.rowLabels : layout.columnLabels;
    const { entries } = inRows ? rows : columns;
    return entries.map((entry, index) => {
      names.push(labels[index] || entry?.name || `${kind} ${index + 1}`);
      return [names.length - 1, entry];
    });
  };
  const senders = sitesOf(!transposed, "Source");
  const receivers = sitesOf(transposed, "Destination");
  const [sources, destinations] = [senders, receivers].map((side) =>
    side.flatMap(([site, entry]) => toTerminals(site, entry, products)),
  );
  accountForIdleHubs(reader, layout, rows.entries, columns.entries);
  const table = newCostTable(senders.length, receivers.length);
  const cost = readLanes(layout, table, leastOf("cost"), (reference) => reader.value(reference, "cost"));
  const hasOneEach = sources.length + destinations.length === names.length;
  const ends = hasOneEach ? null : gridEnds(senders.length, receivers.length);
  const openings = addOpenings(reader, senders);
  const model = { names, sources, destinations, hubs: [], ends, cost, capacity: null, minimum: null, openings };
  return { model, layouts: [layout] };
}

/** A grid's lanes are told by their places only while each site has one figure, and not one for each product. */
function gridEnds(height: number, width: number): Model["ends"] {
  const lanes = Int32Array.from({ length: height * width }, (_, lane) => lane);
  return { from: lanes.map((lane) => Math.floor(lane / width)), to: lanes.map((lane) => height + (lane % width)) };
}

function pair(reader: Reader, axis: AxisLines, list: SiteList): Pairing {
  const pairing = pairSites(axis, list, list.table.match);
  if ("problem" in pairing) return reader.fail(pairing.reference, pairing.problem);
  for (const entry of pairing.entries) {
    if (entry && (entry.figures.throughput ?? Infinity) < Infinity) {
      reader.report(
        entry.nameReference,
        "has a throughput limit, but a table of costs has no hubs. Give the costs as a list of lanes, or clear the limit.",
      );
    }
  }
  if (list.named && !axis.labelled)
    reader.note({ area: list.lines.area }, "has names, but the costs have no labels, so it is matched by position.");
  accountForAxis(reader, axis, pairing);
  return pairing;
}
