// Finds the limits and the fixed costs of a network's hubs, and doubts every other figure of theirs.
import { overlapsAny } from "../../../base/address";
import { shorten } from "../../../base/phrases";
import { isSlip } from "../../../base/suggest";
import { ATTRIBUTES } from "../../attributes";
import { type Cell, textOf } from "../../cells/cells";
import { SURE } from "../../evidence";
import type { Doubt } from "../../findings";
import { headsStatus } from "../../read/siteList";
import { quantityLeaning } from "../../words/captions";
import { clarityOf, meaningOf, mentions, saysOnly } from "../../words/heading";
import { statusUnder } from "../../words/remarks";
import { isClaimed, type NetworkDraft, plansOf, stripsBesideQuantities } from "../candidates/draft";
import type { Choice } from "../figures/choice";
import { furtherMeaningOf } from "../figures/claims";
import { isPaidIfOpen } from "../figures/designClaims";
import { type FigureStrip, hasWordFor, valuesOf } from "../figures/figures";
import { isHeadedAsFigures } from "../figures/stripRoles";
import { Clues } from "../view/clues";
import { Kind, type SheetView } from "../view/sheetView";
import { addressOf, cellsOn, countOn, nameOf, onLine } from "../view/strips";
import type { SiteColumn } from "./describeSites";

export interface HubFigures {
  /** Undefined if there is none, or if it is a column of the supply's own table. */
  readonly limits?: FigureStrip;
  /** What it takes to open the hubs, apart from the supply's own table: one strip of each kind. */
  readonly terms: readonly SiteColumn[];
}

/** What a table can say of opening a site. */
export const OPENING_TERMS: readonly SiteColumn["holds"][] = ["fixedCost", "minimumIfUsed", "status"];

/** Adds to `doubts`. */
export function findHubFigures(clues: Clues, draft: NetworkDraft, doubts: Doubt[]): HubFigures {
  const { choices } = draft;
  const { hubs, figures } = draft.network;
  const isColumn = ({ strip }: FigureStrip): boolean => overlapsAny(addressOf(strip), stripsBesideQuantities(draft));
  const isOpen = (each: FigureStrip): boolean => {
    const isStatus = furtherMeaningOf(each, "supply") === "status";
    const values = valuesOf(each);
    const hasFigure = hubs.some((hub) => (isStatus ? values.has(hub) : (values.get(hub) ?? 0) > 0));
    if (!hasFigure && !(isHeadedAsFigures(each.strip) && hasWordFor(each, hubs))) return false;
    const address = addressOf(each.strip);
    if (clues.dependsOn(address, draft.legs.flatMap(plansOf)) || isClaimed(draft, each)) return false;
    return (
      !(isStatus && clues.followsSolver(address)) &&
      !(isColumn(each) && furtherMeaningOf(each, "supply") === "throughput")
    );
  };
  const candidates = figures.filter(isOpen);
  const terms = OPENING_TERMS.flatMap((holds) => {
    const found = candidates.find((each) => !isColumn(each) && isTerm(clues, each, holds));
    return found ? { figures: found, holds } : [];
  });
  const open = candidates.filter((each) => !terms.some((term) => term.figures === each));
  const limits = open.find(isHubLimit);
  const used = [...terms.map((term) => term.figures), ...(limits ? [limits] : [])];
  doubts.push(...used.flatMap((each) => doubtSlips(draft, each, choices.supply.home)));
  const repeatsLimits = (each: FigureStrip): boolean =>
    limits !== undefined && hubs.every((hub) => valuesOf(each).get(hub) === valuesOf(limits).get(hub));
  const unused = open.filter((each) => !repeatsLimits(each) && !isColumn(each) && mayMatter(each, used));
  for (const { strip, heading } of unused) {
    const message = `${nameOf(strip, choices.supply.home)} gives a figure for the hubs, and is not used. ${mendFor(heading)}`;
    doubts.push({ kind: "unused", cause: "unusedHubFigures", address: addressOf(strip), message });
  }
  if (!givesHubsAFigure(choices.supply, hubs)) return { limits, terms };
  return { limits: settleHubSupply(draft, limits, doubts), terms };
}

/** A hub's figure in the supply is its limit if it has no other, and the sources can meet the demand. Gives the limits. */
function settleHubSupply(
  { choices, network: { hubs } }: NetworkDraft,
  limits: FigureStrip | undefined,
  doubts: Doubt[],
): FigureStrip | undefined {
  const { figures: supply, total } = choices.supply.chosen;
  const isLimit = !limits && total >= choices.demand.chosen.total && supply.names !== undefined;
  const taken = isLimit
    ? "a limit on what passes through it, not as a supply of its own"
    : "a supply of its own, not as a limit on what passes through it";
  const message = `${nameOf(supply.strip, choices.supply.home)} gives a hub a figure, which was taken as ${taken}. Check that.`;
  if (!isLimit || !tellsHubsApart(supply, hubs))
    doubts.push({ kind: "reading", cause: "hubSupply", address: addressOf(supply.strip), message });
  return isLimit ? supply : limits;
}

function isTerm(clues: Clues, figures: FigureStrip, holds: SiteColumn["holds"]): boolean {
  if (holds === "fixedCost") return isPaidIfOpen(clues, figures);
  const isFlags = holds === "status" && countOn(figures.strip, Kind.number) > 0 && !decidesStatus(figures);
  return furtherMeaningOf(figures, "supply") === holds && !isFlags;
}

/** False for the ones and zeros of an old answer. */
export function decidesStatus({ heading, strip }: FigureStrip): boolean {
  return headsStatus(heading) && cellsOn(strip).some((cell) => statusUnder(heading, textOf(cell)));
}

/** A list of hubs may name other sites too, so the reader never sees a misspelt name. */
function doubtSlips(draft: NetworkDraft, { names }: FigureStrip, home: SheetView): Doubt[] {
  if (!names) return [];
  const { hubs, names: known } = draft.network;
  const unlisted = hubs.filter((hub) => !names.sites.includes(hub)).map((hub) => known[hub]);
  return cellsOn(names.strip).flatMap((cell, index): Doubt | [] => {
    const meant = names.sites[index] < 0 ? unlisted.find((name) => isSlip(textOf(cell), name)) : undefined;
    if (meant === undefined) return [];
    const own = { ...names.strip, places: [names.strip.places[index]] };
    const message = `${nameOf(own, home)} names "${shorten(textOf(cell))}", which is no hub, so its row is not used. Did you mean "${shorten(meant)}"?`;
    return { kind: "unused", cause: "misspeltHub", subject: textOf(cell), address: addressOf(own), message };
  });
}

/** Whether a column beside the names gives the hubs a type, such as DC, that no source has. */
function tellsHubsApart({ names, sites, heading }: FigureStrip, hubs: readonly number[]): boolean {
  if (!names) return false;
  const typesIn = (line: number): boolean => {
    const types = cellsOn(onLine(names.strip, line));
    const isHubType = (type: Cell): boolean => saysOnly(type, "name", "throughput");
    return sites.every((site, index) => site < 0 || isHubType(types[index]) === hubs.includes(site));
  };
  return mentions(heading, "capacity") && [-1, 1].some((step) => typesIn(names.strip.line + step));
}

function mendFor(heading: string): string {
  if (mentions(heading, "minimum"))
    return "If it holds only where a hub is open, head it Minimum if used. If it always holds, also write open under Status.";
  if (mentions(heading, "fixedCost", "rent"))
    return "Give the hubs one column headed Fixed cost, for what is paid only if they are open.";
  if (mentions(heading, "cost", "money")) return "Add a hub's cost for each unit to the lanes into it.";
  if (mentions(heading, "supply")) return "List a hub that has stock of its own with the supply.";
  return "If it matters, head it as one of Throughput, Fixed cost, Minimum if used and Status.";
}

function isHubLimit({ heading, bounds }: FigureStrip): boolean {
  if (clarityOf(heading, "throughput", "supply") === "plain") return true;
  const isCapacity = saysOnly(heading, "capacity", "maximum", "name", "quantity", "measure", "total", "plan");
  if (isCapacity && mentions(heading, "capacity", "maximum")) return true;
  return Boolean(bounds?.includes("atmost")) && quantityLeaning(heading) >= 0 && !mentions(heading, "supply");
}

/** `used` are the strips that the model takes for its hubs. */
function mayMatter(figures: FigureStrip, used: readonly FigureStrip[]): boolean {
  const { heading, touching, siblings, sites, names } = figures;
  if (mentions(heading, "latitude", "longitude")) return false;
  const isInTheirList = figures.stand === "list" && used.some((each) => siblings.includes(each));
  const isPartOfGrid = !isInTheirList && siblings.length > 2 && meaningOf(heading, "supply")?.clarity !== "plain";
  // One number beside another is seldom a site's figure.
  const isList = touching && (sites.length > 1 || (names !== undefined && countOn(names.strip, Kind.word) > 0));
  return furtherMeaningOf(figures, "supply") !== "nothing" && (heading !== "" || isList) && !isPartOfGrid;
}

/** Under a heading such as Capacity, a hub's figure can be its stock or its limit. */
function givesHubsAFigure({ chosen, required, weight }: Choice, hubs: readonly number[]): boolean {
  const saysStock =
    mentions(chosen.figures.heading, "supply", "netSupply", "from") || ATTRIBUTES[chosen.holds].positive;
  return hubs.some((hub) => chosen.quantities.get(hub)) && !saysStock && required.length > 0 && weight >= SURE;
}
