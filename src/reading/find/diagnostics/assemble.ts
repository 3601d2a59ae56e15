// Turns a draft into a proposal: ranges, their description, options, and every doubt.
import { type Address, overlapsAny, shortName } from "../../../base/address";
import type { Finding } from "../../../model/outcome";
import { SIDES } from "../../attributes";
import { areaAt } from "../../cells/sheetData";
import { columnOf, LIMITS, OPENING, type SiteTable } from "../../description";
import { type Alternative, type Doubt, withoutRepeats } from "../../findings";
import { asSiteCharges, namesSite, repeatedCharge } from "../../read/siteCharges";
import { choicesOf, costsOf, type Draft, type DraftLeg, siteNamesOf, tablesOf, viewOf } from "../candidates/draft";
import type { Proposal } from "../proposal";
import { Search } from "../recognition";
import { holdsDistances } from "../tables/grid";
import { addressOf } from "../view/strips";
import { type DescribedRanges, describeLeg } from "./describeLegs";
import { doubtChoice } from "./doubtChoice";
import { doubtFactor, doubtObjective, doubtSigns } from "./doubtFormulas";
import { doubtOtherGrids, doubtTitles } from "./doubtGrids";
import { doubtNotes } from "./doubtNotes";
import { doubtSolver, withSolverLimits } from "./doubtSolver";
import { findOptions } from "./findOptions";
import { findSettings } from "./findSettings";
import { findLimits } from "./limitTables";
import { describeSiteTables } from "./siteTables";
import { surroundingsOf } from "./surroundings";

export interface Assembled {
  readonly proposal: Proposal;
  /** Those of its doubts that hold for every copy of the model too. */
  readonly lasting: readonly Doubt[];
}

export function assemble(search: Search, draft: Draft): Assembled {
  const { clues } = search;
  const { choices, legs } = draft;
  const sites = choices ? describeSiteTables(clues, draft, choices) : { parts: [onesForAll()], doubts: [], notes: [] };
  const parts = withSolverLimits(search, draft, joinParts(draft, sites.parts));
  const known = inputsAmong(draft, parts);
  const ownCells = (): Address[] => [...known, ...legs.flatMap(tablesOf)];

  // What lies around the model may add to it.
  const around = surroundingsOf(search, draft, viewOf(legs[0]), ownCells());
  const limits = findLimits(around);
  if (limits.range) {
    parts.ranges[LIMITS] = limits.range;
    known.push(limits.range);
  }
  if (limits.regrouped) replace(parts, describeLeg(limits.regrouped, 0, true));
  const charges = takeSiteCharges(search, draft, parts);
  const settings = findSettings({ ...around, known: ownCells() });
  const { options, doubts: aboutOptions } = findOptions(search, draft);

  const lasting = doubtWorkings(search, draft, known);
  const doubted = sites.doubts.flatMap(({ address }) => address ?? []);
  const doubts = [
    ...draft.doubts,
    ...choicesOf(draft).flatMap((choice) => doubtChoice(clues, draft, choice)),
    ...aboutOptions,
    ...sites.doubts,
    ...limits.doubts.filter(({ address }) => !address || !overlapsAny(address, doubted)),
    ...doubtTitles(draft),
    ...settings.doubts,
    ...doubtOtherGrids(search, draft),
    ...doubtNotes(around.home, ownCells(), siteNamesOf(draft)),
    ...lasting,
  ];
  const proposal = {
    ranges: parts.ranges as Proposal["ranges"],
    description: { tables: parts.tables },
    options: { ...options, ...settings.options },
    doubts: withoutRepeats(doubts),
    notes: [...draft.notes, ...sites.notes, ...limits.notes, ...charges, ...noteDistances(legs[0])],
    weight: draft.weight,
  };
  return { proposal, lasting };
}

/** The ranges come in the order in which they are shown: the costs first, and what lies over them last. */
function joinParts({ legs, network }: Draft, ofSites: readonly DescribedRanges[]): DescribedRanges {
  const [first, ...further] = legs.map((leg, index) => describeLeg(leg, index, network !== undefined));
  const { costs, ...overCosts } = first.ranges;
  const others = [...further, ...ofSites];
  const ranges = { costs };
  for (const part of others) Object.assign(ranges, part.ranges);
  return { ranges: { ...ranges, ...overCosts }, tables: [first, ...others].flatMap(({ tables }) => tables) };
}

/** The cells that the model reads, with the copies of its quantities and the figures of its hubs. */
function inputsAmong(draft: Draft, { ranges }: DescribedRanges): Address[] {
  const read = Object.entries(ranges).flatMap(([id, range]) =>
    typeof range === "number" || id.startsWith("plan") ? [] : range,
  );
  const copies = choicesOf(draft).flatMap(({ copies }) => copies.map(({ figures }) => figures));
  const strips = [...copies, ...(draft.network?.figures ?? [])].map(({ strip }) => addressOf(strip));
  return [...read, ...strips];
}

/** What Solver's model, the formulas and the signs have that the draft has not. */
function doubtWorkings(search: Search, draft: Draft, known: readonly Address[]): Doubt[] {
  const { clues } = search;
  const solver = doubtSolver(clues, draft, known);
  const signs = solver.length > 0 ? [] : doubtSigns(search, draft, known);
  return [...solver, ...doubtObjective(clues, draft, known), ...doubtFactor(clues, draft), ...signs];
}

/** Puts ranges and tables in the place of those with the same ids. */
function replace(parts: DescribedRanges, { ranges, tables = [] }: Pick<Alternative, "ranges" | "tables">): void {
  Object.assign(parts.ranges, ranges);
  for (const table of tables) {
    const at = parts.tables.findIndex(({ range }) => range === table.range);
    parts.tables[at < 0 ? parts.tables.length : at] = table;
  }
}

/** A fixed cost that the lanes repeat is the source's, if its heading says so or they repeat the supply too. */
function takeSiteCharges({ sheets }: Search, { choices }: Draft, parts: DescribedRanges): Finding[] {
  const [list] = parts.tables;
  if (list.kind !== "lanes" || OPENING in parts.ranges || columnOf(list, "fixedCost") === undefined) return [];
  const { costs } = parts.ranges;
  if (typeof costs === "number") return [];
  const area = { ...areaAt(sheets, costs), role: "costs" };
  const charge = repeatedCharge(list, area);
  if (!charge || !(namesSite(charge.heading) || choices?.supply.chosen.figures.stand === "lanes")) return [];
  const reading = asSiteCharges(list, area, charge);
  if (!reading) return [];
  replace(parts, reading);
  return [
    { message: `"${charge.heading}" repeats on the lanes of each source, and was taken as paid once if it is open.` },
  ];
}

function noteDistances(leg: DraftLeg): Finding[] {
  if (!holdsDistances(leg.kind === "grid" ? leg.grid : leg)) return [];
  const address = costsOf(leg);
  return [
    { address, message: `${shortName(address)} holds distances or times, so the total is in those, not in money.` },
  ];
}

function onesForAll(): DescribedRanges {
  const tables = SIDES.map((side): SiteTable => ({
    kind: "sites",
    range: side,
    side,
    sites: "rows",
    header: -1,
    leading: 0,
    trailing: 0,
    columns: [{ at: 0, heading: "", holds: side }],
    asides: [],
    match: { by: "all" },
  }));
  return { ranges: { supply: 1, demand: 1 }, tables };
}
