// Drafts the model of one grid, whose rows and columns are different sites.
import { encloses, heightOf, overlap, overlapsAny, shortName, widthOf } from "../../../base/address";
import { lastOf } from "../../../base/collections";
import type { Finding } from "../../../model/outcome";
import { SIDES } from "../../attributes";
import { roughSum, roughValue } from "../../cells/cellKinds";
import { transpose } from "../../cells/cells";
import type { CostGrid } from "../../description";
import { CLEAR_LEAD, SURE, weigh, WEIGHT } from "../../evidence";
import type { Doubt } from "../../findings";
import { mentions } from "../../words/heading";
import { type Choices, choosePair } from "../figures/choice";
import { type AxisSearch, searchAlong } from "../figures/gridFigures";
import { Search } from "../recognition";
import { findTwins, limitOf, type Twin } from "../tables/companionGrids";
import {
  cellsOf,
  extentOf,
  type Grid,
  type GridAxis,
  hasTwoLinesEach,
  holdsPrices,
  isMostlyNumbers,
  isPlan,
  isTruncated,
  shareCells,
  titled,
} from "../tables/grid";
import { labelLeaning } from "../tables/gridEvidence";
import { SheetView } from "../view/sheetView";
import { addressOf } from "../view/strips";
import { choicesOf, type Draft } from "./draft";
import { holdsTogether, mayExplainCuts } from "./gridChecks";

const NO_LEANING =
  "Nothing says which side is the supply, so the rows were taken as sources. The plan is the same either way.";

/** Whether a grid can be a table of costs at all. */
export function mayBeCosts({ clues }: Search, grid: Grid, plans: readonly Grid[]): boolean {
  if (isPlan(grid) || !isMostlyNumbers(grid)) return false;
  if (titled(grid, "fixedCost") && grid.titles.length === 1) return false;
  const otherPlans = plans.filter((plan) => !shareCells(plan, grid)).map(({ address }) => address);
  return !clues.dependsOn(grid.address, otherPlans);
}

/** For each block of a sheet, its likeliest reading as a table of costs. */
export function draftGrids(search: Search, view: SheetView): Draft[] {
  const grids = search.gridsOn(view);
  const plans = grids.filter(isPlan);
  const drafts: { grid: Grid; draft: Draft }[] = [];
  for (const grid of [...grids].sort((a, b) => b.weight - a.weight)) {
    // A cut that takes a named line for a margin is worth trying only while nothing plainer has sure quantities.
    const isSettled =
      isTruncated(grid) &&
      drafts.some(
        (each) => isSure(each.draft) && encloses(each.grid.body, grid.body) && each.grid.weight > grid.weight,
      );
    if (!isSettled && mayBeCosts(search, grid, plans))
      drafts.push(...draftGrid(search, grid).map((draft) => ({ grid, draft })));
  }
  drafts.sort((a, b) => b.draft.weight - a.draft.weight);
  const kept: typeof drafts = [];
  for (const each of drafts) if (!kept.some(({ grid }) => overlap(grid.address, each.grid.address))) kept.push(each);
  return kept.map(({ grid, draft }) => {
    const rival = drafts.find((other) => other.grid !== grid && overlap(other.grid.address, grid.address));
    if (!rival || draft.weight - rival.draft.weight >= CLEAR_LEAD) return draft;
    const { address } = rival.grid;
    const message = `The costs were taken from ${shortName(grid.address)}, but could also be ${shortName(address)}. Check them.`;
    return { ...draft, doubts: [...draft.doubts, { kind: "reading", cause: "overlappingCosts", address, message }] };
  });
}

function isSure(draft: Draft): boolean {
  return draft.choices !== null && choicesOf(draft).every(({ chosen }) => chosen.weight >= SURE);
}

/** One way for a grid to lie, with the quantities that then fit it best. */
interface Way {
  readonly sources: CostGrid["sources"];
  readonly choices: Choices;
  readonly weight: number;
}

function draftGrid(search: Search, grid: Grid): Draft[] {
  if (!mayExplainCuts(search, grid)) return [];
  const twins = findTwins(search, grid);
  const plans = twins.filter(({ role }) => role === "plan").map((twin) => twin.grid.address);
  const isInterleaved = hasTwoLinesEach(grid);
  if (isInterleaved && !overlapsAny(extentOf(grid), plans)) return [];

  const [best, other] = waysOf(search, grid, twins);
  if (!best) return draftAssignment(grid, twins);
  const { sources, choices } = best;
  const hasOwnMargins = SIDES.every((side) => choices[side].chosen.figures.stand === "costs");
  if (limitOf(grid) && !hasOwnMargins) return [];

  const doubts = doubtsOfShape(search, grid, choices);
  const notes = grid.axes.flatMap((axis, index) => dummyNote(grid, axis, index));
  if (other && best.weight - other.weight < CLEAR_LEAD) {
    const message = `Nothing says which way ${shortName(grid.address)} lies, so its ${sources} were taken as the sources. Check that.`;
    if (!isMirror(choices, other.choices))
      doubts.push({ kind: "reading", cause: "direction", address: grid.address, message });
    else if (best.weight <= other.weight) notes.push({ message: NO_LEANING });
  }
  const isSolvers = plans.some((plan) => search.clues.solverModelChanging(plan));
  const support = weigh([isSolvers, WEIGHT.decisive], [isInterleaved, WEIGHT.strong]);
  const weight = grid.weight + choices.supply.weight + choices.demand.weight + support;
  return [{ legs: [{ kind: "grid", grid, sources, twins }], choices, doubts, notes, weight }];
}

/** Likeliest first. Sources are rows, unless more than a hint says otherwise. */
function waysOf(search: Search, grid: Grid, twins: readonly Twin[]): Way[] {
  const [down, across] = [0, 1].map((index) => searchAlong(search, grid, index, twins));
  const wayOf = (sources: Way["sources"], from: AxisSearch, to: AxisSearch, leaning: number): Way[] => {
    const choices = choosePair(search.clues, { ...from, side: "supply" }, { ...to, side: "demand" });
    if (!choices || !holdsTogether(grid, choices, sources)) return [];
    return [{ sources, choices, weight: choices.supply.weight + choices.demand.weight + leaning }];
  };
  const leaning = labelLeaning(grid);
  const ways = [...wayOf("rows", down, across, leaning), ...wayOf("columns", across, down, -leaning)];
  return ways.length === 2 && ways[1].weight > ways[0].weight + WEIGHT.hint ? ways.reverse() : ways;
}

/** Whether one reading's supply is the other's demand, and the other way round. */
function isMirror(a: Choices, b: Choices): boolean {
  return a.supply.chosen.figures === b.demand.chosen.figures && a.demand.chosen.figures === b.supply.chosen.figures;
}

function doubtsOfShape({ clues }: Search, grid: Grid, choices: Choices): Doubt[] {
  const { address } = grid;
  const doubts: Doubt[] = [];
  const isBare = grid.axes.every(({ labels }) => labels === null);
  const isApart = [choices.supply, choices.demand].some(({ chosen }) => chosen.figures.stand !== "costs");
  if (isBare && isApart && !holdsPrices(grid) && !clues.isMultiplied(address))
    doubts.push({
      kind: "reading",
      cause: "bareCosts",
      address,
      message: `${shortName(address)} has no labels or title: it was taken for the costs by its size alone. Check it.`,
    });
  const part = clues.productsWithin(address).find(({ operands: [own] }) => heightOf(own) > 1 && widthOf(own) > 1);
  if (part && !clues.isMultiplied(address) && clues.productsWithin(address).length === 1) {
    const message = `The formula in ${shortName(part.cell)} counts only ${shortName(part.operands[0])} of the costs in ${shortName(address)}. All of them were used. Check that.`;
    doubts.push({ kind: "reading", cause: "partOfCosts", address: part.cell, message });
  }
  return doubts;
}

function dummyNote(grid: Grid, { labels }: GridAxis, index: number): Finding[] {
  const name = labels?.names.at(-1);
  if (!labels || !mentions(name, "dummy")) return [];
  const lines = index === 0 ? cellsOf(grid) : transpose(cellsOf(grid));
  const address = addressOf({ ...labels.strips[0], places: labels.strips[0].places.slice(-1) });
  return roughSum(lastOf(lines)) === 0
    ? [{ address, message: `"${name}" is a dummy line, and is kept. It is not needed: totals may differ.` }]
    : [];
}

const TITLE_WORDS = 3;

/** A labelled grid with no quantities pairs its rows with its columns, if a title or a plan of zeros and ones says so. */
function draftAssignment(grid: Grid, twins: readonly Twin[]): Draft[] {
  const { axes, address, view } = grid;
  const isLabelLine = (line: number): boolean => axes.some(({ labels }) => labels?.strips[0].line === line);
  if (!axes.every(({ labels, sites, guessed }) => labels && sites.length > 1 && guessed.every(isLabelLine))) return [];
  const hasPlan = twins.some((twin) => twin.role === "plan" && isOneToOne(twin.grid));
  const titles = [...grid.titles, ...view.firstWords(TITLE_WORDS), view.sheet.name];
  const hasTitle = titles.some((title) => mentions(title, "assignment"));
  if (!hasPlan && !hasTitle) return [];
  const message = `${shortName(address)} has no supply or demand, and was taken for an assignment: one of each row to one of each column.`;
  return [
    {
      legs: [{ kind: "grid", grid, sources: "rows", twins }],
      choices: null,
      doubts: hasPlan ? [] : [{ kind: "reading", cause: "assignment", address, message: `${message} Check that.` }],
      notes: hasPlan ? [{ address, message }] : [],
      weight: grid.weight + weigh([hasPlan, WEIGHT.strong], [hasTitle, WEIGHT.fair]),
    },
  ];
}

function isOneToOne(plan: Grid): boolean {
  const rows = cellsOf(plan).map((row) => row.map(roughValue));
  if (!rows.flat().every((value) => value === 0 || value === 1)) return false;
  const sums = [...rows, ...transpose(rows)].map(roughSum);
  return sums.every((sum) => sum <= 1) && roughSum(rows.flat()) === Math.min(rows.length, rows[0].length);
}
