// Decides which of the models that were found are offered, and in what order.
import { type Address, contains, nameFrom, overlap, overlapsAny, sameAddress } from "../../base/address";
import { getOrAdd } from "../../base/collections";
import { CLEAR_LEAD, SURE, WEIGHT } from "../evidence";
import { type Doubt, withoutRepeats } from "../findings";
import type { Reading } from "../read/readModel";
import { choicesOf, costsOf, type Draft, quantityRanges } from "./candidates/draft";
import type { Proposal } from "./proposal";
import { fingerprintOf } from "./sense";
import { type Grid, holdsDistances, holdsPrices } from "./tables/grid";

export interface Contender {
  readonly draft: Draft;
  readonly proposal: Proposal;
  readonly lasting: readonly Doubt[];
  /** Null if a cell is bad. It is still the model, and solving it will name the cell. */
  readonly reading: Reading | null;
}

export function isDoubtful({ proposal, reading }: Contender): boolean {
  return proposal.doubts.length > 0 || !reading;
}

function firstCosts({ draft }: Contender): Address {
  return costsOf(draft.legs[0]);
}

/** An empty row may have cut a table in two. If the table reads well without it, the whole is the model. */
export function preferWhole(found: readonly Contender[], joined: readonly Contender[]): Contender[] {
  if (found.length === 0) return [...joined];
  const best = found.map((part) => joined.find((whole) => completes(whole, part)) ?? part);
  const [rival] = joined;
  const settlesDoubt = rival && isDoubtful(best[0]) && !isDoubtful(rival);
  if (settlesDoubt && rival.proposal.weight >= best[0].proposal.weight + CLEAR_LEAD) return [...joined];
  return [...new Set(best)];
}

/** Whether one contender's costs take in another's, and it is no worse. */
function completes(whole: Contender, part: Contender): boolean {
  if (!contains(firstCosts(whole), firstCosts(part)) || sameAddress(firstCosts(whole), firstCosts(part))) return false;
  if (part.reading && !whole.reading) return false;
  return whole.proposal.weight >= part.proposal.weight && whole.proposal.doubts.length <= part.proposal.doubts.length;
}

/** Distances beside a table of costs are no rival to it, unless a formula multiplies them. */
export function withoutDistances(contenders: readonly Contender[]): Contender[] {
  const tableOf = ({ draft }: Contender): Pick<Grid, "titles" | "weight"> => {
    const [leg] = draft.legs;
    return leg.kind === "grid" ? leg.grid : { titles: leg.titles, weight: 0 };
  };
  const isIdle = (one: Contender): boolean => holdsDistances(tableOf(one)) && tableOf(one).weight < WEIGHT.decisive;
  const hasPricedRival = (one: Contender): boolean =>
    contenders.some((other) => holdsPrices(tableOf(other)) && areRivals(one, other));
  return contenders.filter((one) => !isIdle(one) || !hasPricedRival(one));
}

/** People copy a model to work on it. Copies are one model. */
export function withoutCopies(contenders: readonly Contender[]): Contender[] {
  if (contenders.length < 2) return [...contenders];
  const groups = new Map<unknown, Contender[]>();
  for (const contender of contenders) {
    const { reading, proposal } = contender;
    const key = reading ? `${proposal.options.goal} ${fingerprintOf(reading.model)}` : contender;
    getOrAdd(groups, key, () => []).push(contender);
  }
  return [...groups.values()].map(oneOfCopies);
}

/** The least doubtful stands for them all, unless the likeliest says more of what its figures mean. */
function oneOfCopies(copies: readonly Contender[]): Contender {
  const [likeliest] = copies;
  const saysMore = Object.keys(likeliest.proposal.options).some((name) => name !== "goal");
  const leastDoubtful = copies.reduce((a, b) => (b.proposal.doubts.length < a.proposal.doubts.length ? b : a));
  const best = saysMore ? likeliest : leastDoubtful;
  const doubts = withoutRepeats([...best.proposal.doubts, ...copies.flatMap(({ lasting }) => lasting)]);
  return { ...best, proposal: { ...best.proposal, doubts, weight: likeliest.proposal.weight } };
}

/** Likeliest first. A table that fits another's quantities is offered only if it is a near rival, and then raises a doubt. */
export function rank(contenders: readonly Contender[]): Proposal[] {
  const offered = withoutGuesses([...contenders].sort((a, b) => weightOf(b) - weightOf(a)));
  const isOutdone = (one: Contender): boolean =>
    offered.some((other) => areRivals(one, other) && weightOf(other) >= weightOf(one) + WEIGHT.strong);
  const kept = offered.filter((one) => !isOutdone(one));
  return kept.map((one) =>
    doubtRivals(
      one.proposal,
      kept.filter((other) => areRivals(one, other)),
    ),
  );
}

function weightOf({ proposal, reading }: Contender): number {
  return proposal.weight - (reading ? 0 : WEIGHT.fair);
}

/** A guess is offered only if it is the likeliest, or close behind another guess. */
function withoutGuesses([first, ...rest]: readonly Contender[]): Contender[] {
  if (!first) return [];
  const isSure = ({ draft }: Contender): boolean => choicesOf(draft).every(({ weight }) => weight >= SURE);
  const isClose = (other: Contender): boolean => !isSure(first) && weightOf(first) - weightOf(other) < CLEAR_LEAD;
  return [first, ...rest.filter((other) => isSure(other) || isClose(other))];
}

/** Whether two models have a supply or a demand in common. */
function areRivals(one: Contender, other: Contender): boolean {
  const theirs = quantityRanges(other.draft);
  return other !== one && quantityRanges(one.draft).some((range) => overlapsAny(range, theirs));
}

/** One doubt for each rival replaces whatever else was said of its cells. */
function doubtRivals(proposal: Proposal, rivals: readonly Contender[]): Proposal {
  const theirCosts = rivals.map(firstCosts);
  const others = proposal.doubts.filter(({ address }) => !address || !overlapsAny(address, theirCosts));
  const doubts = rivals.map(({ proposal: { ranges } }): Doubt => ({
    kind: "reading",
    cause: "rivalCosts",
    address: ranges.costs,
    readings: proposal.doubts.find(({ address }) => address && overlap(address, ranges.costs))?.readings,
    message: `${nameFrom(proposal.ranges.costs.sheet, ranges.costs)} fits the same quantities as ${nameFrom(ranges.costs.sheet, proposal.ranges.costs)}. Check which table holds the costs, and what the other holds.`,
  }));
  return { ...proposal, doubts: [...others, ...doubts] };
}
