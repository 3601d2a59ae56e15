// Weighs each strip's claim to be the supply or the demand.
import { ATTRIBUTES, isAttribute, isQuantity, SIDES, type SiteSide } from "../../attributes";
import { nearlyEqual } from "../../cells/cellKinds";
import { furtherMeaning } from "../../describe/columns";
import type { Column } from "../../description";
import { SURE, weigh, WEIGHT } from "../../evidence";
import { isHarmless, quantityLeaning, saysAverage, siteLeaning } from "../../words/captions";
import { clarityOf, meaningOf, mentions } from "../../words/heading";
import { Clues } from "../view/clues";
import { Kind, SheetView } from "../view/sheetView";
import { addressOf, cellsOn, countOn, headOf, kindAt } from "../view/strips";
import { type FigureStrip, isMargin, valuesOf } from "./figures";

/** What is known of one side of a model, before its quantities are chosen. */
export interface SideSearch {
  readonly side: SiteSide;
  /** The sites that must have a quantity. */
  readonly required: readonly number[];
  readonly figures: readonly FigureStrip[];
  /** The sheet of the costs. */
  readonly home: SheetView;
  /** By site, what the plan that is in the sheet moves. */
  readonly planned?: readonly number[];
}

export interface Claim {
  readonly figures: FigureStrip;
  readonly weight: number;
  /** What the strip holds, if it is chosen. Sources with only a fixed cost can ship any amount. */
  readonly holds: "supply" | "demand" | "netSupply" | "netDemand" | "fixedCost";
  /** Where the quantities have a strip for each product: all of those. */
  readonly products?: readonly FigureStrip[];
  readonly required: readonly number[];
  /** By site, its quantity on this side. */
  readonly quantities: ReadonlyMap<number, number>;
  readonly total: number;
}

/** What a strip holds if it is not the side's quantity. */
export function furtherMeaningOf({ heading, strip }: FigureStrip, side: SiteSide): Column["holds"] {
  const hasNumbers = countOn(strip, Kind.number) > 0;
  return furtherMeaning({ at: 0, heading, isText: !hasNumbers, hasNumbers, cells: () => cellsOn(strip) }, side);
}

function claimOf(clues: Clues, figures: FigureStrip, search: SideSearch): Claim | null {
  const { side, required } = search;
  if (!mayBeQuantities(clues, figures, side)) return null;
  const values = valuesOf(figures);
  const coverage = coverageOf(figures, required, values);
  if (!coverage) return null;

  const holds = holdsOf(figures, side, required, values);
  const { positive } = ATTRIBUTES[holds];
  const weight = weighClaim(clues, figures, side, positive !== undefined, coverage);
  if (weight <= 0 && !isMargin(figures)) return null;
  const quantityOf = (value: number): number => (positive ? Math.max(0, positive === side ? value : -value) : value);
  const quantities = new Map([...values].map(([site, value]) => [site, quantityOf(value)]));
  const sites = required.length > 0 && !positive ? required : [...quantities.keys()];
  const total = sites.reduce((sum, site) => sum + (quantities.get(site) ?? 0), 0);
  return { figures, weight, holds, required, quantities, total };
}

/** Whether a sign, or Solver, holds the plan to these figures. */
function isLimit(clues: Clues, { bounds, strip }: FigureStrip): boolean {
  return Boolean(bounds ?? clues.constraintOn(addressOf(strip)));
}

/** False for results, and for figures whose heading says that they are something else. */
function mayBeQuantities(clues: Clues, figures: FigureStrip, side: SiteSide): boolean {
  const { heading, strip, totals } = figures;
  if (countOn(strip, Kind.number, Kind.total) === 0 || clues.followsSolver(addressOf(strip))) return false;
  if (cellsOn(strip).some((cell) => mentions(cell, "total", "subtotal", "supply", "demand"))) return false;

  const limit = isLimit(clues, figures);
  const isVague = clarityOf(heading, side, side) === "vague";
  const meaning = meaningOf(heading, side);
  if (meaning && meaning.clarity !== "partly" && meaning.attribute !== "name" && !isQuantity(meaning.attribute)) {
    // "Minimum demand", with no other demand, is the demand as a floor.
    const isFloor = meaning.attribute === "minimum" && (limit || isVague);
    if (!isFloor) return false;
  }
  if (limit) return true;
  if (saysAverage(heading)) return false;
  if (mentions(heading, "cost", "profit", "fixedCost", "penalty")) return false;
  if (!isHarmless(heading) || isVague) return true;
  // Textbooks often head the margins of a tableau "Total". Those that really are its totals are weeded out later.
  return (
    (isMargin(figures) || totals !== undefined) &&
    !mentions(heading, "outcome", "detail", "latitude", "longitude", "time", "distance")
  );
}

export interface Coverage {
  /** Whether it lacks some of the sites, or has figures for others. */
  readonly isPatchy: boolean;
  readonly hasBlanks: boolean;
}

/** How well a strip covers the sites. Null if it is about others. A few misses may be misspellings. */
export function coverageOf(
  { sites, strip }: FigureStrip,
  required: readonly number[],
  values: ReadonlyMap<number, number>,
): Coverage | null {
  const listed = new Set(sites);
  const present = required.filter((site) => listed.has(site));
  const missing = required.length - present.length;
  const strays = sites.filter((site, index) => site < 0 && kindAt(strip, strip.places[index]) !== Kind.blank).length;
  const blanks = present.filter((site) => !values.has(site)).length;
  if (missing > present.length || missing > strays + 2) return null;
  if (2 * strays > listed.size + 1) return null;
  if (required.length > 0 && blanks === present.length) return null;
  return { isPatchy: missing > 0 || strays > 0, hasBlanks: blanks > 0 };
}

function weighClaim(clues: Clues, figures: FigureStrip, side: SiteSide, isSigned: boolean, coverage: Coverage): number {
  const { strip, stand, totals, bounds, names, siblings } = figures;
  const limit = isLimit(clues, figures);
  const caption = weighCaption(clues, figures, side, isSigned);
  const isCaptioned = caption > 0;
  const sign = bounds?.find(Boolean) ?? clues.constraintOn(addressOf(strip))?.relation;
  const otherSidesSign = side === "supply" ? "atleast" : "atmost";
  const namesHeading = names ? headOf(names.strip) : null;
  return (
    caption +
    weigh(
      [isSigned && !isCaptioned, WEIGHT.fair],
      [limit, WEIGHT.strong],
      [!isSigned && sign === otherSidesSign, -WEIGHT.hint],
      [isMargin(figures) || stand === "lanes", WEIGHT.fair],
      [stand === "list" && siblings.length === 1, WEIGHT.fair],
      [!isMargin(figures) && (stand === "grid" || stand === "costs"), WEIGHT.hint],
      [totals && !limit, WEIGHT.hint],
      [stand === "list" && towards(side, siteLeaning(namesHeading)) < 0, -WEIGHT.hint],
      [coverage.isPatchy, -WEIGHT.fair],
      [coverage.hasBlanks && !isCaptioned && !limit, -WEIGHT.fair],
    )
  );
}

/** Above 0 if the heading speaks for this side, and below 0 if it speaks only for the other. */
function weighCaption(clues: Clues, { heading, stand, strip }: FigureStrip, side: SiteSide, isSigned: boolean): number {
  const meaning = meaningOf(heading, side);
  const clarity =
    isSigned && meaning && isQuantity(meaning.attribute) ? meaning.clarity : clarityOf(heading, side, side);
  const leaning = isSigned || meaningIsNet(heading) ? 0 : towards(side, quantityLeaning(heading));
  if (leaning < 0) return clarity === null ? -WEIGHT.fair : 0;
  if (clarity === null) return 0;
  const isPlain = clarity === "plain" || (clarity === "vague" && leaning > 0);
  // Only its length ties a strip that stands alone to the costs, unless it has a defined name.
  const isLoose = stand === "alone" && !clues.nameOf(addressOf(strip));
  return isPlain && !isLoose ? WEIGHT.strong : WEIGHT.fair;
}

/** Turns a leaning towards the supply into one towards this side. */
function towards(side: SiteSide, leaning: number): number {
  return side === "supply" ? leaning : -leaning;
}

function meaningIsNet(heading: string): boolean {
  const attribute = meaningOf(heading, "supply")?.attribute;
  return isAttribute(attribute) && ATTRIBUTES[attribute].positive !== undefined;
}

/** Textbooks sign a net column both ways. The sites that only send, or only receive, show which. */
function holdsOf(
  { heading }: FigureStrip,
  side: SiteSide,
  required: readonly number[],
  values: ReadonlyMap<number, number>,
): Claim["holds"] {
  const own = required.map((site) => values.get(site) ?? 0);
  const isNegativeHere = own.some((value) => value < 0) && own.every((value) => value <= 0);
  const isNegativeElsewhere = own.every((value) => value >= 0) && [...values.values()].some((value) => value < 0);
  if (!isNegativeHere && !isNegativeElsewhere) return side;
  if (own.every((value) => value === 0)) return quantityLeaning(heading) < 0 ? "netDemand" : "netSupply";
  return isNegativeHere === (side === "demand") ? "netSupply" : "netDemand";
}

/** Whether two strips look like copies of each other, though one may be stale. */
export function mostlyAgree(a: Claim, b: Claim): boolean {
  const agreeing = [...a.quantities].filter(([site, quantity]) => nearlyEqual(quantity, b.quantities.get(site) ?? NaN));
  return 2 * agreeing.length >= a.quantities.size;
}

/** Whether any of these strips is surely a supply or a demand. */
export function hasSureClaim(clues: Clues, search: Omit<SideSearch, "side">): boolean {
  return SIDES.some((side) => claimsFor(clues, { ...search, side }).some(({ weight }) => weight >= SURE));
}

export function claimsFor(clues: Clues, search: SideSearch): Claim[] {
  return search.figures
    .flatMap((figures) => claimOf(clues, figures, search) ?? [])
    .filter(({ total }) => total !== 0)
    .sort((a, b) => b.weight - a.weight);
}
