import type { Address } from "../../../base/address";
import type { Finding } from "../../../model/outcome";
import type { LaneList, Tier } from "../../description";
import type { Doubt } from "../../findings";
import type { Choice, Choices } from "../figures/choice";
import { type FigureStrip, isSameStrip } from "../figures/figures";
import type { Twin } from "../tables/companionGrids";
import type { Grid } from "../tables/grid";
import { Clues, type SolverClues } from "../view/clues";
import { SheetView } from "../view/sheetView";
import { addressOf } from "../view/strips";

export interface GridLeg {
  readonly kind: "grid";
  readonly grid: Grid;
  readonly sources: "rows" | "columns";
  readonly twins: readonly Twin[];
  /** For its rows and its columns. */
  readonly tiers?: readonly [Tier, Tier];
}

export interface ListLeg {
  readonly kind: "list";
  readonly view: SheetView;
  /** The whole list, with its header. */
  readonly address: Address;
  /** The part of it that `list` describes. */
  readonly range: Address;
  readonly list: LaneList;
  /** The cells of its costs, and of the planner's own plan. */
  readonly costs: Address;
  readonly plan?: Address;
  readonly titles: readonly string[];
}

export type DraftLeg = GridLeg | ListLeg;

/** A model as the search has it, before it is put into a description. */
export interface Draft {
  readonly legs: readonly DraftLeg[];
  /** Null for an assignment, where every quantity is 1. */
  readonly choices: Choices | null;

  readonly network?: DraftNetwork;
  readonly doubts: readonly Doubt[];
  readonly notes: readonly Finding[];
  readonly weight: number;
}

export interface DraftNetwork {
  /** By site. */
  readonly names: readonly string[];
  readonly hubs: readonly number[];
  /** The strips that give a figure for the hubs. */
  readonly figures: readonly FigureStrip[];
}

export interface NetworkDraft extends Draft {
  readonly choices: Choices;
  readonly network: DraftNetwork;
}

/** The sheet that a leg is on. */
export function viewOf(leg: DraftLeg): SheetView {
  return leg.kind === "grid" ? leg.grid.view : leg.view;
}

export function titlesOfLegs({ legs }: Draft): string[] {
  return legs.flatMap((leg) => (leg.kind === "grid" ? leg.grid.titles : leg.titles));
}

/** The cells that hold a leg's costs. */
export function costsOf(leg: DraftLeg): Address {
  return leg.kind === "grid" ? leg.grid.address : leg.costs;
}

export function plansOf(leg: DraftLeg): Address[] {
  if (leg.kind === "list") return leg.plan ? [leg.plan] : [];
  return leg.twins.filter(({ role }) => role === "plan").map(({ grid }) => grid.address);
}

/** Every cell of a leg and of its twins, without labels. */
export function tablesOf(leg: DraftLeg): Address[] {
  return leg.kind === "list" ? [leg.address] : [leg.grid.address, ...leg.twins.map(({ grid }) => grid.address)];
}

/** The supply and the demand. An assignment has neither. */
export function choicesOf({ choices }: Draft): Choice[] {
  return choices ? [choices.supply, choices.demand] : [];
}

export function quantityRanges(draft: Draft): Address[] {
  return choicesOf(draft).map(({ chosen }) => addressOf(chosen.figures.strip));
}

/** The quantities, and every strip that stands with them. */
export function stripsBesideQuantities(draft: Draft): Address[] {
  return choicesOf(draft).flatMap(({ chosen }) => chosen.figures.siblings.map(({ strip }) => addressOf(strip)));
}

/** The saved Solver model that changes one of the draft's plans. */
export function solverModelOf(clues: Clues, { legs }: Draft): SolverClues | undefined {
  return legs
    .flatMap(plansOf)
    .map((plan) => clues.solverModelChanging(plan))
    .find(Boolean);
}

/** Whether a strip is the supply or the demand, or a copy of one. */
export function isClaimed(draft: Draft, figures: FigureStrip): boolean {
  const claims = choicesOf(draft).flatMap(({ chosen, copies, capacities }) => [
    chosen,
    ...copies,
    capacities ?? chosen,
  ]);
  return claims.some((claim) => (claim.products ?? [claim.figures]).some((each) => isSameStrip(each, figures)));
}

export function siteNamesOf({ network, legs: [leg] }: Draft): readonly string[] {
  if (network || leg.kind === "list") return network?.names ?? [];
  return leg.grid.axes.flatMap(({ labels }) => labels?.names ?? []);
}

export function listsOf({ legs }: Draft): ListLeg[] {
  return legs.filter((leg) => leg.kind === "list");
}
