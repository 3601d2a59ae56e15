// Joins grids into a network by their labels: a grid for each leg, or one from every site to every site.
import { shortName } from "../../../base/address";
import { getOrAdd } from "../../../base/collections";
import { ATTRIBUTES } from "../../attributes";
import { isNumeric, looksLikeStandIn, roughValue } from "../../cells/cellKinds";
import type { Cell } from "../../cells/cells";
import type { Tier } from "../../description";
import { SURE, weigh, WEIGHT } from "../../evidence";
import type { Doubt } from "../../findings";
import { mentions } from "../../words/heading";
import { looseKey, respelled } from "../../words/names";
import { type Choice, quantitiesOf } from "../figures/choice";
import { type FigureStrip, valuesOf } from "../figures/figures";
import { addsUp, hasOwnQuantities } from "../figures/gridFigures";
import { Search } from "../recognition";
import { findTwins } from "../tables/companionGrids";
import { cellsOf, type Grid, holdsPrices, type LabelledGrid } from "../tables/grid";
import { labelLeaning } from "../tables/gridEvidence";
import { SheetView } from "../view/sheetView";
import type { Draft, GridLeg, NetworkDraft } from "./draft";
import { asLaidOut, inTiers, type Labelled, labelledGrids, linkedTo, type Oriented } from "./legChains";
import { listsOfFurtherLanes } from "./listDrafts";
import { draftNetwork, type Topology } from "./networkDrafts";

export function draftLegs(search: Search, home: SheetView): Draft[] {
  const all = labelledGrids(search, home);
  const atHome = all.filter(({ grid }) => grid.view === home);
  const draftAll = (ways: Oriented[][]): Draft[] => ways.flatMap((legs) => draftFrom(search, home, legs) ?? []);
  const joined = new Set<Labelled>();
  const draftChain = (chain: readonly Labelled[]): Draft[] => {
    for (const each of chain) joined.add(each);
    return chain.length > 1 ? draftAll([...inTiers(chain), ...asLaidOut(chain)]) : [];
  };
  const isFree = ({ grid }: Labelled): boolean => grid.view === home || !hasOwnModel(search, grid);
  return atHome.flatMap((seed) => {
    const alone = draftAll(asLaidOut([seed]));
    if (joined.has(seed)) return alone;
    // Other sheets add legs only if those on this one make no network.
    const near = draftChain(linkedTo(seed, atHome));
    return [...alone, ...(near.length > 0 ? near : draftChain(linkedTo(seed, all.filter(isFree))))];
  });
}

/** Whether a grid on another sheet belongs to a model of that sheet. */
function hasOwnModel(search: Search, grid: Grid): boolean {
  return (
    hasOwnQuantities(search, grid) ||
    search.clues.productsWithin(grid.address).some(({ cell }) => cell.sheet === grid.address.sheet)
  );
}

/** The cost that is typed for "no lane", such as 9999, if the dearest looks like one. */
function standInOf(cells: readonly (readonly Cell[])[]): number | undefined {
  const dearest = cells.flat().reduce((most: number, cell) => Math.max(most, roughValue(cell)), 0);
  return looksLikeStandIn(dearest) ? dearest : undefined;
}

export function topologyOf(legs: readonly Oriented[]): Topology {
  const sites = new Map<string, number>();
  const names: string[] = [];
  const hubNames: string[] = [];
  const sitesOf = (labels: readonly string[], tier: Tier | undefined): number[] => {
    const spelled = tier === "hub" ? (respelled(labels, hubNames) ?? labels) : labels;
    return spelled.map((name) => {
      if (tier === "hub" && !hubNames.includes(name)) hubNames.push(name);
      return getOrAdd(sites, `${tier} ${looseKey(name)}`, () => names.push(name) - 1);
    });
  };

  const senders = new Set<number>();
  const receivers = new Set<number>();
  for (const { grid, sources, tiers } of legs) {
    const [rows, columns] = grid.axes.map(({ labels }, index) => sitesOf(labels.names, tiers?.[index]));
    const used = sitesWithLanes(grid, rows, columns);
    for (const site of sources === "rows" ? used.rows : used.columns) senders.add(site);
    for (const site of sources === "rows" ? used.columns : used.rows) receivers.add(site);
  }
  return { names, senders, receivers };
}

/** In a grid from every site to every site, only the costs show who sends and who receives. */
function sitesWithLanes(grid: Grid, rows: number[], columns: number[]): { rows: number[]; columns: number[] } {
  if (!rows.some((site) => columns.includes(site))) return { rows, columns };
  const cells = cellsOf(grid);
  const standIn = standInOf(cells);
  const isLane = (row: number, column: number): boolean =>
    isNumeric(cells[row][column]) && cells[row][column] !== standIn && rows[row] !== columns[column];
  return {
    rows: rows.filter((_, row) => columns.some((__, column) => isLane(row, column))),
    columns: columns.filter((_, column) => rows.some((__, row) => isLane(row, column))),
  };
}

function draftFrom(search: Search, home: SheetView, oriented: readonly Oriented[]): Draft | null {
  const legs = oriented.map((leg): GridLeg & Oriented => ({
    ...leg,
    kind: "grid",
    twins: findTwins(search, leg.grid),
  }));
  const leaning = legs.reduce(
    (sum, { grid, sources }) => sum + (sources === "rows" ? 1 : -1) * (labelLeaning(grid) + WEIGHT.hint),
    0,
  );
  const ofGrids = legs.reduce((sum, { grid }) => sum + grid.weight, 0);
  const weight = ofGrids + leaning / 2 + weigh([legs[0].tiers, WEIGHT.hint]);
  const topology = topologyOf(legs);
  const direct = legs[0].tiers ? listsOfFurtherLanes(search, home, topology) : [];
  const draft = draftNetwork(search, { home, legs: [...legs, ...direct.map(({ leg }) => leg)], topology, weight });
  if (!draft || !isOneNetwork(draft, legs)) return null;
  const hubsSupply = figuresOfEveryHub(draft).some(({ heading }) => mentions(heading, "supply"));
  return {
    ...draft,
    doubts: [
      ...legs.flatMap((leg) => [...doubtZeros(leg.grid), ...doubtUntitled(leg, legs)]),
      ...direct.flatMap(({ doubts }) => doubts),
    ],
    weight: draft.weight + weigh([!hubsSupply, WEIGHT.strong]),
  };
}

function figuresOfEveryHub({ network: { hubs, figures } }: NetworkDraft): FigureStrip[] {
  return figures.filter((each) => hubs.every((hub) => (valuesOf(each).get(hub) ?? 0) > 0));
}

/** False where the labels are shared by chance, or by two models. */
function isOneNetwork(draft: NetworkDraft, legs: readonly Oriented[]): boolean {
  const { supply, demand } = draft.choices;
  if (Math.max(supply.weight, demand.weight) < SURE) return false;
  // A grid whose lines add up to the quantities splits them, by product or in a plan, and holds no costs.
  if (legs.some((leg) => splitsQuantities(leg.grid, [supply, demand]))) return false;
  // Tables of working, such as a simplex's, share their labels too, and are full of zeros.
  const isWorking = ({ grid }: Oriented): boolean => !holdsPrices(grid) && doubtZeros(grid).length > 0;
  if (legs.length > 1 && legs.every(isWorking)) return false;
  if (draft.network.hubs.some((hub) => supply.chosen.quantities.get(hub) && demand.chosen.quantities.get(hub)))
    return false;
  // Hubs with a demand of their own are the customers of one model, and the rest is another.
  const isOwnDemand = ({ strip, heading }: FigureStrip): boolean =>
    strip !== demand.chosen.figures.strip &&
    mentions(heading, "demand", "order") &&
    !mentions(heading, "supply", "outcome");
  if (figuresOfEveryHub(draft).some(isOwnDemand)) return false;
  if (ATTRIBUTES[supply.chosen.holds].positive) return true;

  const { heading } = demand.chosen.figures;
  const demandIsCapacity = mentions(heading, "capacity", "supply") && !mentions(heading, "demand");
  const isNumbered = legs.length === 1 && legs[0].grid.axes.some(({ labels }) => labels.numeric);
  return !demandIsCapacity && !isNumbered;
}

function splitsQuantities(grid: Grid, choices: readonly Choice[]): boolean {
  return choices.some((choice) =>
    grid.axes.some(
      ({ sites }, index) =>
        sites.length === choice.required.length &&
        grid.axes[1 - index].sites.length > 1 &&
        addsUp(grid, index, quantitiesOf(choice)),
    ),
  );
}

/** A network can do without its direct lanes, so a grid over those may hold anything. */
function doubtUntitled({ grid, tiers }: GridLeg, legs: readonly GridLeg[]): Doubt[] {
  const isSpare = legs.length > 1 && !tiers?.includes("hub");
  const isKnown = holdsPrices(grid) || grid.weight >= WEIGHT.decisive || !legs.some((leg) => holdsPrices(leg.grid));
  const message = `${shortName(grid.address)} has no title that speaks of costs, but was taken for the costs of further lanes. Check that.`;
  return isSpare && !isKnown ? [{ kind: "reading", cause: "untitledLeg", address: grid.address, message }] : [];
}

/** In a network people often type 0 where there is no lane, which would make that lane free. */
export function doubtZeros(grid: LabelledGrid): Doubt[] {
  const [rows, columns] = grid.axes.map(({ labels }) => labels.names);
  const zeros = cellsOf(grid).flatMap((cells, row) =>
    cells.filter((cell, column) => cell === 0 && rows[row] !== columns[column]),
  ).length;
  const message = `${shortName(grid.address)} has ${zeros} costs of 0, which are free lanes. If they are no lanes, type x there.`;
  return zeros > 1 && 5 * zeros >= rows.length * columns.length
    ? [{ kind: "reading", cause: "zeroCosts", address: grid.address, message }]
    : [];
}
