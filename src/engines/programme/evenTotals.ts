// Where a network cannot balance because its supply and its demand differ, the lesser total can still move in full.
import { cleanSum } from "../../base/decimals";
import { type Programme, type RowId, withOnly } from "../../model/programme";
import { flatten, type Flattened } from "./flat";
import { findGraph, type Graph } from "./graph";

export interface Evened {
  readonly programme: Programme;
  readonly lesser: number;
  readonly greater: number;
}

/** Null unless these rows, or all rows, are such a network. */
export function withEvenTotals(programme: Programme, among?: readonly RowId[]): Evened | null {
  const flat = flatten(among ? withOnly(programme, among) : programme);
  const graph = flat && findGraph(flat);
  if (!flat || !graph || new Set(graph.sites.map(({ part }) => part)).size > 1) return null;
  // Outflows less inflows add up to 0. These are the limits that keep them from it.
  const limits = [graph.sites.map(({ upper }) => upper), graph.sites.map(({ lower }) => -lower)];
  const side = limits.findIndex((each) => each.every(Number.isFinite) && cleanSum(each) < 0);
  if (side < 0) return null;

  const groups = programme.groups.map((rows) => ({ ...rows, lower: rows.lower.slice(), upper: rows.upper.slice() }));
  for (const [site, { row }] of graph.sites.entries()) {
    const origin = flat.origins[row];
    const { group, row: own } = among?.filter((each) => each.group === origin.group)[origin.row] ?? origin;
    const { lower, upper } = groups[group];
    const figure = (countsOutflow(flat, graph, site) === (side === 0) ? upper : lower)[own];
    const isEased = limits[side][site] < 0;
    lower[own] = isEased ? Math.min(0, figure) : figure;
    upper[own] = isEased ? Math.max(0, figure) : figure;
  }
  return {
    programme: { ...programme, groups },
    lesser: cleanSum(limits[side].filter((limit) => limit > 0)),
    greater: -cleanSum(limits[side].filter((limit) => limit < 0)),
  };
}

/** Whether a site's row, as it was written, grows with what leaves the site. */
function countsOutflow({ rows }: Flattened, { sites, tails }: Graph, site: number): boolean {
  const term = rows.starts[sites[site].row];
  return (tails[rows.variables[term]] === site) === rows.coefficients[term] > 0;
}
