// Doubts about a supply or a demand: one that was guessed, and copies that disagree.
import { formatNumber } from "../../../base/phrases";
import { SIDES } from "../../attributes";
import { nearlyEqual } from "../../cells/cellKinds";
import { SURE } from "../../evidence";
import type { Doubt } from "../../findings";
import { clarityOf } from "../../words/heading";
import type { Draft } from "../candidates/draft";
import type { Choice } from "../figures/choice";
import { type Claim, coverageOf, furtherMeaningOf } from "../figures/claims";
import { valuesOf } from "../figures/figures";
import { Clues } from "../view/clues";
import { addressOf, nameOf } from "../view/strips";
import { withCopy } from "./siteTables";

const MOST_COPIES = 3;

export function doubtChoice(clues: Clues, draft: Draft, choice: Choice): Doubt[] {
  const { side, chosen, copies, weight, required, home } = choice;
  const { strip } = chosen.figures;
  const doubts: Doubt[] = [];
  if (weight < SURE)
    doubts.push({
      kind: "reading",
      cause: "unsureQuantities",
      subject: side,
      address: addressOf(strip),
      message: whyUnsure(choice),
    });
  const describe = ({ figures }: Claim, site: number, quantity: number): string => {
    const place = figures.strip.places[figures.sites.lastIndexOf(site)];
    return `${nameOf({ ...figures.strip, places: [place] }, home)} is ${formatNumber(quantity)}`;
  };
  const sites = required.length > 0 ? required : [...chosen.quantities.keys()];
  for (const copy of copies) {
    const difference = firstDifference(sites, chosen, copy);
    if (!difference || isMinimumBeside(copy, chosen)) continue;
    const { site, ours, theirs } = difference;
    const message = `There are two copies of the ${side}, and they disagree: ${describe(chosen, site, ours)}, but ${describe(copy, site, theirs)}. ${nameOf(strip, home)} was used, not ${nameOf(copy.figures.strip, home)}. Check which is right.`;
    doubts.push({
      kind: "reading",
      cause: "copiesDisagree",
      subject: side,
      address: addressOf(copy.figures.strip),
      message,
      readings: withCopy(clues, draft, choice, copy),
    });
  }
  return doubts.slice(0, MOST_COPIES);
}

function whyUnsure({ side, home, chosen: { figures, required } }: Choice): string {
  const name = nameOf(figures.strip, home);
  const isCaptioned = clarityOf(figures.heading, side, side) === "plain";
  return isCaptioned && coverageOf(figures, required, valuesOf(figures))?.isPatchy
    ? `${name} was taken as the ${side}, though its sites are not just those of the lanes. Check their names.`
    : `No caption plainly marks ${name} as the ${side}: it was chosen by where it stands. Check it.`;
}

function firstDifference(
  sites: readonly number[],
  chosen: Claim,
  copy: Claim,
): { site: number; ours: number; theirs: number } | undefined {
  for (const site of sites) {
    const ours = chosen.quantities.get(site);
    const theirs = copy.quantities.get(site);
    if (ours !== undefined && theirs !== undefined && !nearlyEqual(ours, theirs)) return { site, ours, theirs };
  }
  return undefined;
}

/** A column of minimums beside the quantities is no copy of them. */
function isMinimumBeside({ figures }: Claim, chosen: Claim): boolean {
  return (
    chosen.figures.siblings.includes(figures) && SIDES.some((side) => furtherMeaningOf(figures, side) === "minimum")
  );
}
