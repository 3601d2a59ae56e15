// Whether a sheet asks for the least total or the greatest.
import type { Address } from "../../../base/address";
import { textOf } from "../../cells/cells";
import { SURE, weigh, WEIGHT } from "../../evidence";
import { asksForMostProfit } from "../../words/rules";
import { costsOf, type Draft, solverModelOf, titlesOfLegs, viewOf } from "../candidates/draft";
import { Search } from "../recognition";
import { titled } from "../tables/grid";
import { Kind, SheetView } from "../view/sheetView";

const TITLE_WORDS = 4;
const MOST_TOTALS = 20;

export interface GoalFound {
  readonly goal: "min" | "max";
  readonly doubt?: string;
}

/** `onlyCeilings`: every sign is <=, under which the least cost is to ship nothing. */
export function findGoal(search: Search, draft: Draft, onlyCeilings: boolean): GoalFound {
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
