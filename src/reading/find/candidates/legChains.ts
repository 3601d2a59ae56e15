// Which grids join up by their labels, and the ways in which goods may flow through them.
import { numbersUpTo } from "../../cells/cells";
import type { Tier } from "../../description";
import { WEIGHT } from "../../evidence";
import { looseKey, respelled } from "../../words/names";
import { Search } from "../recognition";
import { limitOf } from "../tables/companionGrids";
import {
  distinctGrids,
  type Grid,
  holdsDistances,
  holdsPrices,
  isPlan,
  isWholeAndLabelled,
  type LabelledGrid,
} from "../tables/grid";
import { SheetView } from "../view/sheetView";
import type { GridLeg } from "./draft";
import { mayBeCosts } from "./gridDrafts";

/** The keys of the labels along one axis. */
type Group = ReadonlySet<string>;

export interface Labelled {
  readonly grid: LabelledGrid;
  readonly groups: readonly [Group, Group];
}

/** A grid, the way it lies, and for its rows and its columns their tiers. */
export interface Oriented extends Pick<GridLeg, "sources" | "tiers"> {
  readonly grid: LabelledGrid;
}

const MOST_LEGS = 8;

export const shared = (a: Group, b: Group): number => [...a].filter((key) => b.has(key)).length;
const isWithin = (part: Group, whole: Group): boolean => shared(part, whole) === part.size;
const isSame = (a: Group, b: Group): boolean => a.size === b.size && isWithin(a, b);

/** The grids that may be legs, each at its likeliest. Of two over the same lanes, the one on `home` or the likelier. */
export function labelledGrids(search: Search, home: SheetView): Labelled[] {
  const kept: Labelled[] = [];
  for (const view of search.viewsFrom(home)) {
    const grids = search.gridsOn(view);
    const plans = grids.filter(isPlan);
    for (const grid of distinctGrids(grids.filter(isWholeAndLabelled))) {
      if (!mayBeCosts(search, grid, plans) || limitOf(grid)) continue;
      const [rows, columns] = grid.axes.map(({ labels }) => new Set(labels.names.map(looseKey)));
      if (rows.size < grid.axes[0].sites.length || columns.size < grid.axes[1].sites.length) continue;
      const twin = kept.findIndex(
        ({ groups: [a, b] }) => (isSame(a, rows) && isSame(b, columns)) || (isSame(b, rows) && isSame(a, columns)),
      );
      if (twin < 0) kept.push({ grid, groups: [rows, columns] });
      else if (kept[twin].grid.view === view && grid.weight > kept[twin].grid.weight)
        kept[twin] = { grid, groups: [rows, columns] };
    }
  }
  return kept.map((each) => ({ ...each, groups: [spelledAlike(each, 0, kept), spelledAlike(each, 1, kept)] }));
}

/** Labels that no other grid has may be an earlier grid's, but for a word that all of them add. */
function spelledAlike(own: Labelled, index: number, all: readonly Labelled[]): Group {
  const group = own.groups[index];
  const isLone = (owner: Labelled, one: Group): boolean =>
    !all.some((other) => other !== owner && other.groups.some((theirs) => shared(one, theirs) > 0));
  if (own.grid.axes[index].labels.numeric || !isLone(own, group)) return group;
  const earlier = all.slice(0, all.indexOf(own)).flatMap((other) => other.groups.filter((one) => isLone(other, one)));
  const isWordy = (one: Group): boolean => [...one].every((key) => /\p{L}{3}/u.test(key));
  const alike = earlier.find((one) => one.size === group.size && isWordy(one) && respelled([...group], [...one]));
  return isWordy(group) && alike ? alike : group;
}

/** Numbers are poor labels: any two tables may both count from 1. */
export function linkedTo(seed: Labelled, all: readonly Labelled[]): Labelled[] {
  const wordGroups = ({ grid, groups }: Labelled): Group[] =>
    groups.filter((_, index) => !grid.axes[index].labels.numeric);
  const links = (a: Labelled, b: Labelled): boolean =>
    wordGroups(a).some((one) =>
      wordGroups(b).some((other) => isWithin(one, other) || isWithin(other, one) || shared(one, other) > 1),
    );
  const chain = new Set([seed]);
  for (const member of chain) {
    for (const other of all)
      if (chain.size < MOST_LEGS && links(member, other) && addsUpWith(seed.grid, other.grid)) chain.add(other);
  }
  return [...chain];
}

/** Distances and costs do not add up. Nor do distances that no formula uses, and a grid that one does. */
function addsUpWith(seed: Grid, other: Grid): boolean {
  if (!holdsDistances(other)) return !(holdsPrices(other) && holdsDistances(seed));
  return !holdsPrices(seed) && (seed.weight < WEIGHT.decisive || other.weight >= WEIGHT.decisive);
}

/** A grid, and the groups of its rows and of its columns, by number. */
interface GridLink {
  readonly grid: LabelledGrid;
  readonly rows: number;
  readonly columns: number;
}

/** Each way to call one group the sources and another the destinations, with the rest as hubs between them. */
export function inTiers(chain: readonly Labelled[]): Oriented[][] {
  const groups = groupsOf(chain);
  if (groups.length < 3) return [];
  const numberOf = (axis: Group): number => {
    const same = groups.findIndex((group) => isSame(group, axis));
    return same >= 0 ? same : groups.findIndex((group) => isWithin(axis, group));
  };
  const links = chain.map(({ grid, groups: [rows, columns] }) => ({
    grid,
    rows: numberOf(rows),
    columns: numberOf(columns),
  }));
  const numbers = numbersUpTo(groups.length);
  return numbers
    .flatMap((source) => numbers.map((destination) => orient(links, numbers, source, destination)))
    .filter((legs) => legs !== null);
}

/** A grid of direct lanes may name only part of a group. Labels that two grids share are a group of their own. */
function groupsOf(chain: readonly Labelled[]): Group[] {
  const axes = chain.flatMap(({ groups }) => groups);
  const distinct = axes.filter((group, index) => axes.findIndex((other) => isSame(other, group)) === index);
  const isJoint = (group: Group): boolean => axes.filter((other) => isSame(other, group)).length > 1;
  const isPart = (group: Group): boolean => distinct.some((other) => other !== group && isWithin(group, other));
  return distinct.filter((group) => isJoint(group) || !isPart(group));
}

/** Turns every grid away from the source. Null unless goods then pass through every other group. */
function orient(
  links: readonly GridLink[],
  groups: readonly number[],
  source: number,
  destination: number,
): Oriented[] | null {
  if (source === destination) return null;
  const hubs = groups.filter((group) => group !== source && group !== destination);
  const reached = stepsFrom(source, links, hubs);
  if (!hubs.every((hub) => reached.has(hub))) return null;
  // The destination is never passed through, so it lies beyond all the others.
  const steps = groups.map((group) => reached.get(group) ?? Infinity);

  const legs = links.filter(({ rows, columns }) => rows !== columns || hubs.includes(rows));
  const runsAcross = ({ rows, columns }: GridLink): boolean => steps[rows] <= steps[columns];
  const between = legs.filter(({ rows, columns }) => rows !== columns);
  const senders = between.map((leg) => (runsAcross(leg) ? leg.rows : leg.columns));
  const receivers = between.map((leg) => (runsAcross(leg) ? leg.columns : leg.rows));
  if (!hubs.every((hub) => senders.includes(hub) && receivers.includes(hub))) return null;

  const tierOf = (group: number): Tier => {
    if (group === source) return "source";
    return group === destination ? "destination" : "hub";
  };
  return legs.map((leg) => ({
    grid: leg.grid,
    sources: runsAcross(leg) ? "rows" : "columns",
    tiers: [tierOf(leg.rows), tierOf(leg.columns)],
  }));
}

/** By group, how many legs it is from the source, through hubs alone. */
function stepsFrom(source: number, links: readonly GridLink[], hubs: readonly number[]): Map<number, number> {
  const steps = new Map([[source, 0]]);
  for (const [group, count] of steps) {
    const ends = links.map(({ rows, columns }) => [rows, columns]).filter((pair) => pair.includes(group));
    for (const next of ends.flat()) if (hubs.includes(next) && !steps.has(next)) steps.set(next, count + 1);
  }
  return steps;
}

/** A name means one site, and all grids lie the same way. */
export function asLaidOut(chain: readonly Labelled[]): Oriented[][] {
  const hasHubs = chain.some(({ groups: [rows] }) =>
    chain.some(({ groups: [, columns] }) => shared(rows, columns) > 0),
  );
  return hasHubs ? (["rows", "columns"] as const).map((sources) => chain.map(({ grid }) => ({ grid, sources }))) : [];
}
