// What a sheet says of the goal, and of what its quantities mean.
import type { Options } from "../../../model/options";
import { ATTRIBUTES } from "../../attributes";
import { type Bound, isBound, reversed, roughValue } from "../../cells/cellKinds";
import { boundOptions } from "../../describe/bounds";
import { type Doubt, GOALS } from "../../findings";
import { captionBound } from "../../words/captions";
import { choicesOf, type Draft } from "../candidates/draft";
import type { Choice } from "../figures/choice";
import { Search } from "../recognition";
import { addressOf, cellsOn, nameOf } from "../view/strips";
import { findGoal } from "./findGoal";

export function findOptions(search: Search, draft: Draft): { options: Options; doubts: Doubt[] } {
  const { choices } = draft;
  const doubts: Doubt[] = [];
  const [ship, receive] = choicesOf(draft).map((choice) => boundFor(search, choice, doubts));
  const hasSigns = ({ chosen, copies }: Choice): boolean => [chosen, ...copies].some(({ figures }) => figures.bounds);
  const onlyCeilings = ship === "atmost" && receive === "atmost" && choicesOf(draft).every(hasSigns);
  const { goal, doubt } = findGoal(search, draft, onlyCeilings);
  if (doubt) doubts.push({ kind: "reading", cause: "goal", message: `${doubt} Check the goal.`, readings: GOALS });
  const options: Options = goal === "max" ? { goal } : {};
  if (!choices) return { options, doubts };

  const supply = choices.supply.chosen.total;
  const demand = choices.demand.chosen.total;
  const bounds = boundOptions({ ship, receive, supply, demand, pays: goal === "max" });
  if (bounds.problem) doubts.push({ kind: "reading", cause: "bounds", message: bounds.problem });
  return { options: { ...options, ...bounds.options }, doubts };
}

/** From Solver's constraint, the signs beside the quantities or a copy of them, or their caption. */
function boundFor({ clues }: Search, { chosen, copies, required }: Choice, doubts: Doubt[]): Bound | undefined {
  const own = new Set(required);
  for (const { figures, holds, quantities } of [chosen, ...copies]) {
    const { strip, sites } = figures;
    const relation = clues.constraintOn(addressOf(strip))?.relation;
    const solver = isBound(relation) ? relation : undefined;
    const values = cellsOn(strip).map(roughValue);
    const signs = sites.flatMap((site, index) => {
      const sign = figures.bounds?.[index] ?? solver;
      if (!sign || !quantities.get(site) || (own.size > 0 && !own.has(site))) return [];
      // At most −200 going out is at least 200 coming in.
      return ATTRIBUTES[holds].positive && values[index] < 0 ? reversed(sign) : sign;
    });
    const [sign, other] = new Set(signs);
    if (other)
      doubts.push({
        kind: "unused",
        cause: "mixedSigns",
        address: addressOf(strip),
        message: `The signs beside ${nameOf(strip)} differ from site to site, and are not used. Give a site that must ship or receive some amount a Minimum.`,
      });
    if (sign) return other ? undefined : sign;
  }
  return captionBound(chosen.figures.heading);
}
