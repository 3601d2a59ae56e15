// What a sheet says of the goal, and of what its quantities mean.
import type { Address } from "../../../base/address";
import type { Options } from "../../../model/options";
import { ATTRIBUTES } from "../../attributes";
import { type Bound, isBound, reversed, roughValue } from "../../cells/cellKinds";
import { textOf } from "../../cells/cells";
import { boundOptions } from "../../describe/bounds";
import { SURE, weigh, WEIGHT } from "../../evidence";
import { type Doubt, GOALS } from "../../findings";
import { captionBound } from "../../words/captions";
import { asksForMostProfit } from "../../words/rules";
import { choicesOf, costsOf, type Draft, solverModelOf, titlesOfLegs, viewOf } from "../candidates/draft";
import type { Choice } from "../figures/choice";
import { Search } from "../recognition";
import { titled } from "../tables/grid";
import { Kind, SheetView } from "../view/sheetView";
import { addressOf, cellsOn, nameOf } from "../view/strips";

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

const TITLE_WORDS = 4;
const MOST_TOTALS = 20;

interface GoalFound {
  readonly goal: "min" | "max";
  readonly doubt?: string;
}

/** `onlyCeilings`: every sign is <=, under which the least cost is to ship nothing. */
function findGoal(search: Search, draft: Draft, onlyCeilings: boolean): GoalFound {
  const { clues } = search;
  const titles = titlesOfLegs(draft);
  const saysCost = titled({ titles }, "cost");
  const saysBoth = saysCost && titled({ titles }, "profit");
  const saysProfit = !saysCost && titled({ titles }, "profit", "score");

  const goal = solverModelOf(clues, draft)?.goal;
  if (goal === "min" && saysProfit)
    return { goal, doubt: "A caption speaks of profit, but Solver was set to minimise. The total is minimised." };
  if (goal === "max" && saysCost && !saysBoth)
    return { goal, doubt: "A caption speaks of cost, but Solver was set to maximise. The total is maximised." };
  if (goal) return { goal };

  const totals = draft.legs.flatMap((leg) => clues.productsWithin(costsOf(leg))).slice(0, MOST_TOTALS);
  const captions = totals.flatMap(({ cell }) => captionsBy(search, cell));
  const home = viewOf(draft.legs[0]);
  const weight = weigh(
    [titled({ titles: [...titles, ...captions, ...home.firstWords(TITLE_WORDS)] }, "maximise"), WEIGHT.strong],
    [titled({ titles: captions }, "maximum"), WEIGHT.strong],
    [saysProfit, WEIGHT.fair],
    [titled({ titles: captions }, "profit", "score"), WEIGHT.fair],
    [onlyCeilings, WEIGHT.fair],
    [!saysCost && hasNoteOnProfit(home), WEIGHT.hint],
  );
  if (weight === 0 && saysBoth)
    return { goal: "min", doubt: "The captions speak of both cost and profit. The total is minimised." };
  if (weight === 0) return { goal: "min" };
  if (saysCost) {
    const doubt =
      "The table holds costs, but the sheet seems to ask for the most profit, which needs prices too. The cost is minimised.";
    return { goal: "min", doubt };
  }
  if (weight >= SURE) return { goal: "max" };
  const reason = onlyCeilings ? "Every limit is a ceiling" : "A caption speaks of profit";
  return { goal: "max", doubt: `${reason}. The total is maximised.` };
}

/** Anywhere on the sheet. */
function hasNoteOnProfit(view: SheetView): boolean {
  for (const place of view.placesOfKind(Kind.word)) if (asksForMostProfit(textOf(view.cell(...place)))) return true;
  return false;
}

/** The words to the left of a cell, above it and just after it. */
function captionsBy({ views }: Search, cell: Address): string[] {
  const view = views.find(({ sheet }) => sheet.name === cell.sheet);
  const rect = view?.toRect(cell);
  if (!view || !rect) return [];
  const nearest = (down: number, across: number, reach: number): string => {
    for (let step = 1; step <= reach; step++) {
      const place = [rect.top + step * down, rect.left + step * across] as const;
      const kind = view.kind(...place);
      if (kind !== Kind.blank) return kind === Kind.word ? textOf(view.cell(...place)) : "";
    }
    return "";
  };
  return [nearest(0, -1, 4), nearest(-1, 0, 1), nearest(0, 1, 1)];
}
