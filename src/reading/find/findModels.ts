// The search, stage by stage: drafts, the best for each table, proposals, and their ranking.
import { type Address, overlapsAny } from "../../base/address";
import { unlessRefused } from "../../base/errors";
import { inputsOf, type SheetData } from "../cells/sheetData";
import { type Reading, readModel } from "../read/readModel";
import { costsOf, type Draft, type DraftLeg, stripsBesideQuantities, tablesOf } from "./candidates/draft";
import { draftGrids } from "./candidates/gridDrafts";
import { draftLegs } from "./candidates/legDrafts";
import { draftListChains } from "./candidates/listChains";
import { draftLists } from "./candidates/listDrafts";
import { assemble } from "./diagnostics/assemble";
import type { Proposal } from "./proposal";
import { type Contender, isDoubtful, preferWhole, rank, withoutCopies, withoutDistances } from "./ranking";
import { Search } from "./recognition";
import { makesSense } from "./sense";
import type { Twin } from "./tables/companionGrids";
import { isReport, withoutMarkedOutputs } from "./view/ownOutput";

const MOST_CELLS_ALWAYS_SQUEEZED = 100_000;

/** The models whose costs are on the `searched` sheets, likeliest first. Their other parts may be on any of the `sheets`. */
export function findModels(sheets: readonly SheetData[], searched: readonly SheetData[] = sheets): Proposal[] {
  const inputs = sheets.map(withoutMarkedOutputs).filter((sheet) => !isReport(sheet));
  const plain = new Search(inputs, false);
  const found = contendersIn(plain, searched);
  const joined = hasGapsToClose(plain, found) ? contendersIn(new Search(inputs, true, plain.clues), searched) : [];
  const whole = preferWhole(found, joined);
  return rank(withoutCopies(withoutDistances(whole)));
}

/** Squeezing is worth its time unless the model is large and beyond doubt. */
function hasGapsToClose({ views }: Search, found: readonly Contender[]): boolean {
  const isLarge = views.some(({ height, width }) => height * width > MOST_CELLS_ALWAYS_SQUEEZED);
  return !isLarge || found.length === 0 || found.some(isDoubtful);
}

function contendersIn(search: Search, searched: readonly SheetData[]): Contender[] {
  const drafts = search.views
    .filter(({ sheet }) => searched.some(({ name }) => name === sheet.name))
    .flatMap((view) => [
      ...draftLists(search, view),
      ...draftGrids(search, view),
      ...(search.squeezed ? [] : [...draftLegs(search, view), ...draftListChains(search, view)]),
    ])
    .sort((a, b) => b.weight - a.weight);
  const kept: Contender[] = [];
  for (const draft of drafts) {
    if (kept.some((better) => isPartOf(draft, better.draft))) continue;
    const { proposal, lasting } = assemble(search, draft);
    const reading = tryReading(search.sheets, proposal);
    if (!reading || makesSense(reading.model, draft)) kept.push({ draft, proposal, lasting, reading });
  }
  return kept;
}

/** Whether a draft's costs are cells that a better one has another use for. A rival table of costs is not. */
function isPartOf(draft: Draft, better: Draft): boolean {
  const usedBy = (leg: DraftLeg): Address[] => {
    if (leg.kind === "list") return tablesOf(leg);
    const isUsed = ({ role }: Twin): boolean => (role === "copy" ? better.legs.length > 1 : role !== "other");
    return [costsOf(leg), ...leg.twins.filter(isUsed).map(({ grid }) => grid.address)];
  };
  const used = [...better.legs.flatMap(usedBy), ...stripsBesideQuantities(better)];
  return draft.legs.some((leg) => overlapsAny(costsOf(leg), used));
}

function tryReading(sheets: readonly SheetData[], { description, ranges }: Proposal): Reading | null {
  return unlessRefused(() => readModel(description, inputsOf(sheets, ranges)));
}
