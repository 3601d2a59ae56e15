// Solver's model as a network of named sites, where it is one.
import { type SheetAddress, shortName } from "../base/address";
import { getOrAdd } from "../base/collections";
import { total } from "../base/decimals";
import { asNetwork, type NetworkForm } from "../engines/programme/asNetwork";
import { flatten } from "../engines/programme/flat";
import { type Balance, findGraph, type Graph, reversed } from "../engines/programme/graph";
import type { Programme, RowId } from "../model/programme";
import { keyOf, numbersUpTo } from "../reading/cells/cells";
import { WEIGHT } from "../reading/evidence";
import { quantityLeaning, siteLeaning } from "../reading/words/captions";
import type { LaneNames } from "./laneNames";
import { cellOfRow, type Constraint, type SolverModel } from "./model";

interface ConstrainedSite {
  readonly name: string;
  /** What its constraint's cell is called, which may say more. */
  readonly ownLabel: () => string;
  readonly cell: SheetAddress;
  readonly constraint: Constraint;
  /** 1 if lanes only leave it, −1 if they only reach it, else 0. */
  readonly end: number;
  /** How far its labels say that lanes leave it, rather than reach it. */
  readonly labelLeaning: number;
}

export function networkOf(model: SolverModel, programme: Programme, lanes: LaneNames): NetworkForm | null {
  const flat = flatten(programme);
  const graph = flat && findGraph(flat);
  if (!flat || !graph) return null;
  const sites = nameSites(model, graph, flat.origins, lanes);
  const backwards = partsRunningBackwards(graph, sites, lanes);
  const order = numbersUpTo(sites.length).sort(
    (a, b) => sites[a].cell.top - sites[b].cell.top || sites[a].cell.left - sites[b].cell.left,
  );
  const directed = backwards.size > 0 ? reversed(graph, backwards) : graph;
  return asNetwork(flat, directed, programme.goal, distinctNames(sites), order);
}

/** By site, the first and the last of the variables that have it for this end. */
function outermost(ends: Int32Array, siteCount: number): number[][] {
  const firsts = new Int32Array(siteCount).fill(-1);
  const lasts = new Int32Array(siteCount);
  for (let variable = 0; variable < ends.length; variable++) {
    if (ends[variable] < 0) continue;
    if (firsts[ends[variable]] < 0) firsts[ends[variable]] = variable;
    lasts[ends[variable]] = variable;
  }
  return Array.from(firsts, (first, site) => (first < 0 ? [] : [first, lasts[site]]));
}

/** A site has the label that its lanes share, or else that of its constraint's cell. */
function nameSites(model: SolverModel, graph: Graph, origins: readonly RowId[], lanes: LaneNames): ConstrainedSite[] {
  const leaving = outermost(graph.tails, graph.sites.length);
  const arriving = outermost(graph.heads, graph.sites.length);
  const sharedBy = (site: number): string[] => {
    const samples = [...leaving[site], ...arriving[site]].filter((variable) => lanes.kindOf(variable) !== "line");
    const pairs = samples.map((variable) => lanes.labelsOf(variable));
    return (pairs[0] ?? []).filter(
      (label) => label && pairs.every((pair) => pair.some((each) => keyOf(each) === keyOf(label))),
    );
  };
  return graph.sites.map(({ row }, site) => {
    const constraint = model.constraints[origins[row].group];
    const cell = cellOfRow(model, constraint, origins[row].row);
    const sample = leaving[site][0] ?? arriving[site][0];
    const shared = sharedBy(site);
    const ownLabel = (): string => lanes.labels.within(constraint.left.areas[0], cell);
    const name = shared.length === 1 ? shared[0] : ownLabel();
    const place = lanes.labelsOf(sample).indexOf(name);
    const weight = lanes.kindOf(sample) === "list" ? WEIGHT.decisive : WEIGHT.hint;
    const end = Math.sign(leaving[site].length) - Math.sign(arriving[site].length);
    return { name, ownLabel, cell, constraint, end, labelLeaning: place < 0 ? 0 : weight * (1 - 2 * place) };
  });
}

/** The same rows describe the network with every lane turned round. Labels, captions and limits tell which is meant. */
function partsRunningBackwards(graph: Graph, sites: readonly ConstrainedSite[], lanes: LaneNames): Set<number> {
  const captions = new Map<Constraint, number>();
  const captionLeaning = ({ right }: Constraint): number => {
    const area = right?.areas[0];
    return area ? quantityLeaning(lanes.labels.titleOf(area)) : 0;
  };
  // By part, how much each of its sites looks like a source.
  const byPart = new Map<number, { senders: number[]; receivers: number[] }>();
  for (const [index, { end, name, constraint, labelLeaning }] of sites.entries()) {
    if (end === 0) continue;
    const balance = graph.sites[index];
    const byWords = WEIGHT.strong * getOrAdd(captions, constraint, captionLeaning) + WEIGHT.fair * siteLeaning(name);
    const likeness = byWords + WEIGHT.fair * ceilingLeaning(balance, end) + labelLeaning;
    const { senders, receivers } = getOrAdd(byPart, balance.part, () => ({ senders: [], receivers: [] }));
    (end > 0 ? senders : receivers).push(likeness);
  }
  const mean = (values: readonly number[]): number => total(values) / Math.max(1, values.length);
  const backwards = [...byPart].filter(([, { senders, receivers }]) => mean(receivers) > mean(senders));
  return new Set(backwards.map(([part]) => part));
}

/** 1 for an amount with only a ceiling, as a supply has, and −1 for one with only a floor. */
function ceilingLeaning({ lower, upper }: Balance, end: number): number {
  return end * (Number(upper < Infinity) - Number(lower > -Infinity));
}

function distinctNames(sites: readonly ConstrainedSite[]): string[] {
  const names = sites.map(({ name }) => name);
  const fuller = clashesIn(names, sites).map((clashes, site) => (clashes && sites[site].ownLabel()) || names[site]);
  const stillClashing = clashesIn(fuller, sites);
  return sites.map(({ name, cell }, site) => {
    if (!name) return shortName(cell);
    return stillClashing[site] ? `${name} (${shortName(cell)})` : fuller[site];
  });
}

/** By site, whether another has its name. */
function clashesIn(names: readonly string[], sites: readonly ConstrainedSite[]): boolean[] {
  const endsByName = new Map<string, number[]>();
  const endsOf = (name: string): number[] => getOrAdd(endsByName, name, () => []);
  for (const [site, name] of names.entries()) endsOf(name).push(sites[site].end);
  return names.map(endsOf).map((ends) => {
    // In a grid from site to site, each is both a source and a destination.
    const isPair = ends.length === 2 && ends[0] * ends[1] < 0;
    return ends.length > 1 && !isPair;
  });
}
