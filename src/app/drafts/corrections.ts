// The planner's corrections, each as a change to the draft.
import {
  type Address,
  formatAddress,
  overlapsAny,
  parseAddress,
  reachOver,
  shifted,
  withBorder,
} from "../../base/address";
import type { Change } from "../../excel/changes";
import { type Column, type RangeId, roleOf, type TableDescription } from "../../reading/description";
import { type Alternative, type Doubt, doubtKey } from "../../reading/findings";
import { optionsFor } from "../tables";
import { currentTables, type LoadedModel, type ModelDraft, openQuestions, textsOf } from "./draft";

/** Settles what was so far only inferred, so that correcting one part leaves the others as they are shown. */
export function pinned(draft: ModelDraft, loaded: LoadedModel | undefined): ModelDraft {
  return loaded
    ? { ...draft, tables: currentTables(draft, loaded), options: optionsFor(loaded, draft.options) }
    : draft;
}

/** A new range is described afresh. So is a lone grid, since its quantities show how it lies. */
export function withRange(draft: ModelDraft, id: RangeId, text: string): ModelDraft {
  if (text === (draft.ranges[id] ?? "")) return { ...draft, ranges: { ...draft.ranges } };
  const isQuantities = id === "supply" || id === "demand";
  const isPlainGrid = (table: TableDescription): boolean =>
    table.kind === "grid" &&
    !table.network &&
    table.rows.costLine === undefined &&
    table.columns.costLine === undefined;
  const isStale = (table: TableDescription): boolean =>
    table.range === id || (isQuantities && isPlainGrid(table)) || (table.kind === "values" && table.costs === id);
  const ranges = Object.fromEntries(
    Object.entries({ ...draft.ranges, [id]: text }).filter(([other]) => other !== `${id}Names`),
  );
  const tables = draft.tables.filter((table) => !isStale(table));
  const neighbours = neighboursWithout(draft, [id]);
  return { ...draft, ranges, tables, neighbours, questions: stillOpen(draft, id, text), notes: [], growth: undefined };
}

/** What stands beside these ranges must be noted afresh. So too for those that they touched, which may now be bare. */
function neighboursWithout({ ranges, neighbours }: ModelDraft, ids: readonly RangeId[]): ModelDraft["neighbours"] {
  const addressOf = (id: RangeId): Address | null => parseAddress(ranges[id] ?? "");
  const around = ids.flatMap((id) => addressOf(id) ?? []).map(withBorder);
  const isAffected = (id: RangeId): boolean => {
    const address = addressOf(id);
    // Where a name or a Table lies is not known here.
    return ids.includes(id) || !address || overlapsAny(address, around);
  };
  return ids.length === 0
    ? neighbours
    : Object.fromEntries(Object.entries(neighbours).filter(([id]) => !isAffected(id)));
}

/** Goes back to the ranges as they were, and takes what is beside them as left out on purpose. */
export function withoutGrowth(draft: ModelDraft): ModelDraft {
  return { ...draft, ranges: draft.growth?.before ?? draft.ranges, neighbours: {}, growth: undefined };
}

/** Typing a range answers the questions about its old cells and its new ones. Other costs are another model. */
function stillOpen({ questions, ranges }: ModelDraft, id: RangeId, text: string): Doubt[] {
  const home = parseAddress(ranges.costs ?? "")?.sheet;
  const [before, after] = [ranges[id] ?? "", text].map((each) => {
    const address = parseAddress(each);
    return address ? [{ ...address, sheet: address.sheet ?? home }] : [];
  });
  if (id === "costs" && !after.some((range) => overlapsAny(range, before))) return [];
  return questions.filter(({ address }) => !address || !overlapsAny(address, [...before, ...after]));
}

export function withTable(draft: ModelDraft, changed: TableDescription): ModelDraft {
  const before = draft.tables.find(({ range }) => range === changed.range);
  const isTurned = before?.kind === "grid" && changed.kind === "grid" && before.sources !== changed.sources;
  const tables = draft.tables.map((table): TableDescription => {
    if (table === before) return changed;
    // Quantities that stood beside the rows do not stand beside the columns.
    return isTurned && table.kind === "sites" && table.match.by === "line"
      ? { ...table, match: { by: "order" } }
      : table;
  });
  return { ...draft, tables, options: isTurned ? { ...draft.options, sources: undefined } : draft.options };
}

/** No two columns hold the same thing, so the one that held it gives it up. */
export function withHolding(columns: readonly Column[], at: number, holds: Column["holds"]): Column[] {
  return columns.map((column) => {
    if (column.at === at) return { ...column, holds };
    return column.holds === holds ? { ...column, holds: "nothing" } : column;
  });
}

/** Accepts the reading as it is shown. A column that was in doubt is then known not to matter, also once it is saved. */
export function withAllAnswered(draft: ModelDraft, loaded: LoadedModel | undefined): ModelDraft {
  const settled = pinned(draft, loaded);
  const settle = (column: Column): Column => (column.holds === "unknown" ? { ...column, holds: "nothing" } : column);
  return {
    ...settled,
    tables: settled.tables.map((table) =>
      table.kind === "lanes" || table.kind === "sites" ? { ...table, columns: table.columns.map(settle) } : table,
    ),
    neighbours: loaded?.beside ?? draft.neighbours,
    questions: [],
    answered: [...draft.answered, ...openQuestions(draft, loaded).map(doubtKey)],
  };
}

export function withReading(draft: ModelDraft, doubt: Doubt, alternative: Alternative): ModelDraft {
  const { options, ranges = {}, tables = [], widened = {} } = alternative;
  const replaced = tables.map(({ range }) => range);
  const kept = Object.entries(draft.ranges).filter(([id]) => !replaced.some((range) => id === `${range}Names`));
  return {
    ...draft,
    ranges: { ...Object.fromEntries(kept), ...textsOf(ranges), ...textsOf(widened) },
    neighbours: neighboursWithout(draft, [...Object.keys(ranges), ...Object.keys(widened)]),
    tables: [...draft.tables.filter(({ range }) => !replaced.includes(range)), ...tables],
    options: { ...draft.options, ...options },
    questions: draft.questions.filter((each) => each !== doubt),
    answered: [...draft.answered, doubtKey(doubt)],
  };
}

/** The id for one more table of costs. */
export function nextLeg({ ranges }: ModelDraft): number {
  return Object.keys(ranges).filter((id) => roleOf(id) === "costs").length;
}

const CELLS_MOVED: Doubt = {
  kind: "reading",
  cause: "cellsMoved",
  message: "Cells were inserted or deleted on the model's sheet. Check that the ranges still fit.",
};

/** Moves the addresses on the sheet of that name as Excel moves a formula's. Names and Tables move by themselves. */
export function followMove(draft: ModelDraft, sheet: string | undefined, { rect, lines }: Change): ModelDraft {
  const ranges = { ...draft.ranges };
  let isOnSheet = false;
  let isTorn = false;
  for (const [id, text = ""] of Object.entries(draft.ranges)) {
    const address = parseAddress(text);
    if (!address || sheet === undefined || address.sheet !== sheet) continue;
    isOnSheet = true;
    const reach = lines && rect ? reachOver(address, rect, lines.what) : "some";
    isTorn ||= reach === "some";
    if (!lines || !rect || reach !== "all") continue;
    const moved = shifted(address, rect, lines.what, lines.inserted);
    if (!moved) ranges[id] = "#REF!";
    // Whole rows and columns have nowhere to move to.
    else if (parseAddress(formatAddress(moved))) ranges[id] = formatAddress(moved);
  }
  if (!isOnSheet) return draft;
  const questions = isTorn ? [...new Set([...draft.questions, CELLS_MOVED])] : draft.questions;
  return { ...draft, ranges, questions, found: undefined, notes: [], growth: undefined };
}
