import {
  type Address,
  formatAddress,
  heightOf,
  intersection,
  overlap,
  overlapsAny,
  rectAt,
  sameRect,
  type SheetAddress,
  widthOf,
} from "../../base/address";
import { TransportError } from "../../base/errors";
import { readOutline } from "../../excel/outline";
import { listSmallSheets, readSheet, type WorkWatch } from "../../excel/read";
import { readSelection } from "../../excel/references";
import { isPartOf, type SolverChoice } from "../../excelSolver/choices";
import { Refusal } from "../../excelSolver/formulas/refusal";
import type { SheetData } from "../../reading/cells/sheetData";
import { nearSelection, type Proposal } from "../../reading/find/proposal";
import { findInBackground, warmUpFinder } from "../../worker/finder";
import { forPane } from "../../worker/webWorkers";
import { draftFrom, EMPTY_DRAFT, type ModelDraft } from "./draft";
import { loadSolver, type SolverHome, solverHomes } from "./loadSolver";

/** Other sheets, which may hold quantities or further legs, are searched up to this many cells in all. */
const MOST_CELLS_ELSEWHERE = 200_000;

/** The model in or around the selection, or else at `place`, a range or a sheet's name. Where none is found, an empty draft that says so. */
export async function findDraft(watch?: WorkWatch, place?: SheetAddress | string): Promise<ModelDraft> {
  warmUpFinder();
  const selection = await selectionAt(place);
  const all = await findProposals(selection, watch);
  if (all.length > 0) return draftFrom(all, all.indexOf(nearSelection(all, selection)[0]));
  if (isBlock(selection)) {
    const message =
      "No supply and demand were found for the selection, so it was taken as the costs. Give the other two ranges.";
    return { ...EMPTY_DRAFT, ranges: { costs: formatAddress(selection) }, notes: [{ message }] };
  }
  const message = `No table of costs with a supply and a demand was found on ${selection.sheet}. Give the three ranges.`;
  return { ...EMPTY_DRAFT, notes: [{ message }] };
}

async function findProposals(selection: SheetAddress, watch?: WorkWatch): Promise<Proposal[]> {
  const name = selection.sheet;
  const sheet = await readSheet(name, null, watch).catch((error: unknown) => {
    if (isBlock(selection) && error instanceof TransportError) return readSheet(name, selection, watch);
    throw error;
  });
  const others: SheetData[] = [];
  for (const other of await listSmallSheets(MOST_CELLS_ELSEWHERE, name))
    others.push(await readSheet(other, null, watch));
  const sheets = [sheet, ...others];
  forPane.warmUpFor(sheet.cells.length * (sheet.cells[0]?.length ?? 0));

  const onSheet = await findInBackground(sheets, [sheet], watch?.signal);
  const here = [...(await findWithin(selection, onSheet, watch)), ...onSheet];
  if (here.length > 0 || others.length === 0) return here;
  // The selection may be on a sheet of quantities, whose costs are on another.
  const elsewhere = await findInBackground(sheets, others, watch?.signal);
  return elsewhere.filter((proposal) => usesSheet(proposal, name));
}

/** A selected block says where the table ends, which settles cases that the whole sheet leaves open. */
async function findWithin(selection: SheetAddress, known: readonly Proposal[], watch?: WorkWatch): Promise<Proposal[]> {
  const isSettled = known.some(({ ranges, doubts }) => intersection(ranges.costs, selection) && doubts.length === 0);
  if (!isBlock(selection) || isSettled) return [];
  const block = await readSheet(selection.sheet, selection, watch);
  const within = await findInBackground([block], [block], watch?.signal);
  return within.filter(({ ranges }) => !known.some((other) => sameRect(other.ranges.costs, ranges.costs)));
}

function isBlock(selection: Address): boolean {
  return heightOf(selection) > 1 && widthOf(selection) > 1;
}

async function selectionAt(place: SheetAddress | string | undefined): Promise<SheetAddress> {
  if (typeof place === "object") return { sheet: place.sheet, ...rectAt(place.top, place.left) };
  const selected = await readSelection();
  return place === undefined || place === selected.sheet ? selected : { sheet: place, ...rectAt(0, 0) };
}

function usesSheet({ ranges }: Proposal, name: string): boolean {
  return Object.values(ranges).some((range) => typeof range !== "number" && range.sheet === name);
}

/** Other sheets' models are read to see whether they use the selected table. */
const MOST_OTHER_MODELS = 5;

export type Start = { readonly draft: ModelDraft } | { readonly home: SolverHome; readonly loaded?: SolverChoice };

function touches({ changing, model }: SolverChoice, selection: Address): boolean {
  return overlapsAny(selection, changing) || (!(model instanceof Refusal) && overlapsAny(selection, model.reads));
}

export async function findStart(watch?: WorkWatch): Promise<Start> {
  const selection = await readSelection();
  const outline = await readOutline(true);
  const homes = solverHomes(outline);
  const home = homes.find(({ name }) => name === selection.sheet);
  const own = home && (await loadSolver(home, watch, outline));
  if (own && touches(own, selection)) return { home, loaded: own };

  const draft = await findDraft(watch);
  const tables = draft.found?.all[draft.found.index];
  const isPointedAt = tables !== undefined && overlap(tables.ranges.costs, selection);
  if (own && !(isPointedAt && !isPartOf(tables, own))) return { home, loaded: own };
  for (const other of homes.filter((each) => each !== home).slice(0, MOST_OTHER_MODELS)) {
    const loaded = await loadSolver(other, watch, outline);
    // A copy of its tables on this sheet is what was pointed at.
    const isUsed = touches(loaded, tables?.ranges.costs ?? selection);
    if (isUsed) return { home: other, loaded };
  }
  return { draft };
}
