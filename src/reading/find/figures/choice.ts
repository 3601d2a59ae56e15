// Chooses a supply and a demand from the strips that claim to be one.
import { ATTRIBUTES, isAttribute, isQuantity, SIDES, type SiteSide } from "../../attributes";
import { nearlyEqual, roughValue } from "../../cells/cellKinds";
import { SURE, weigh, WEIGHT } from "../../evidence";
import { quantityLeaning, saysAvailable } from "../../words/captions";
import { headingOf, mentions } from "../../words/heading";
import { Clues } from "../view/clues";
import { SheetView } from "../view/sheetView";
import { addressOf, cellsOn } from "../view/strips";
import { type Claim, claimsFor, furtherMeaningOf, mostlyAgree, type SideSearch } from "./claims";
import { type Pair, productPair, unlimitedClaims } from "./designClaims";
import { type FigureStrip, isMargin, isSameStrip } from "./figures";

export interface Choice extends SideSearch {
  readonly chosen: Claim;
  /** The strips with a claim nearly as good, or a sure one. They should agree with it. */
  readonly copies: readonly Claim[];
  /** Beside a stock of each product, what each source can ship of all together. */
  readonly capacities?: Claim;
  /** The evidence for this side as a whole. */
  readonly weight: number;
}

export type Choices = Readonly<Record<SiteSide, Choice>>;

const MOST_CLAIMS = 8;

export function choosePair(clues: Clues, supply: SideSearch, demand: SideSearch): Choices | null {
  const demands = shortlist(claimsFor(clues, demand), demand.home);
  const limited = shortlist(claimsFor(clues, supply), supply.home);
  const isPlainDemand = ({ figures }: Claim): boolean => mentions(figures.heading, "demand", "order");
  const lacksSupply = limited.length === 0 && demands.some(isPlainDemand);
  const supplies = lacksSupply ? unlimitedClaims(clues, supply) : limited;
  const pairs = supplies.flatMap((sent) => demands.map((received) => ({ sent, received }))).filter(canServeBoth);
  const best = pairs.reduce<Pair | undefined>(
    (most, pair) => (!most || meritOf(clues, pair) > meritOf(clues, most) ? pair : most),
    undefined,
  );
  const byProduct = productPair(supply, demand, best);
  if (byProduct) {
    const { sent, received } = byProduct;
    const besides = (claims: readonly Claim[], own: Claim): Claim[] =>
      claims.filter(({ figures, weight }) => weight >= SURE && !own.products?.includes(figures));
    return {
      supply: withCapacities(choiceOf(supply, sent, besides(limited, sent), received), received),
      demand: choiceOf(demand, received, besides(demands, received), sent),
    };
  }
  if (!best) return null;
  return {
    supply: withCapacities(choiceOf(supply, best.sent, supplies, best.received), best.received),
    demand: choiceOf(demand, best.received, demands, best.sent),
  };
}

/** A capacity for each site is no copy of a stock of each product. Both hold. */
function withCapacities(choice: Choice, demand: Claim): Choice {
  const hasProducts = ({ figures, products }: Claim): boolean =>
    products !== undefined || figures.siblings.some((each) => furtherMeaningOf(each, "supply") === "product");
  const claims = [choice.chosen, ...choice.copies];
  const chosen = claims.find(hasProducts);
  const capacities = claims.find(
    (claim) => !hasProducts(claim) && claim.figures.stand === "list" && mentions(claim.figures.heading, "capacity"),
  );
  if (!chosen || !capacities || !hasProducts(demand)) return choice;
  return { ...choice, chosen, capacities, copies: claims.filter((claim) => claim !== chosen && claim !== capacities) };
}

/** Another sheet counts only for want of a margin, or anything sure, on the sheet of the costs. */
function shortlist(claims: readonly Claim[], home: SheetView): Claim[] {
  const atHome = claims.filter(({ figures }) => figures.strip.view === home);
  const near = atHome.some(({ weight, figures }) => weight >= SURE || isMargin(figures)) ? atHome : claims;
  const [best] = near;
  const isContender = (claim: Claim): boolean =>
    claim.weight >= Math.min(SURE, best.weight) || (isMargin(claim.figures) && mostlyAgree(claim, best));
  return near.filter(isContender).slice(0, MOST_CLAIMS);
}

/** One strip gives both sides only if it is signed, or lists different sites for each. */
function canServeBoth({ sent, received }: Pair): boolean {
  if (!isSameStrip(sent.figures, received.figures)) return true;
  if (ATTRIBUTES[sent.holds].positive) return sent.holds === received.holds;
  const { names, heading } = sent.figures;
  const placesOf = ({ figures, required }: Claim): number[] => {
    const own = new Set(required);
    return figures.strip.places.filter((_, index) => own.has(figures.sites[index]));
  };
  const sources = new Set(placesOf(sent));
  const listsBoth = sources.size > 0 && !placesOf(received).some((place) => sources.has(place));
  const takesNoSide = quantityLeaning(heading) === 0 || mentions(heading, "capacity");
  return names !== undefined && listsBoth && takesNoSide;
}

/** Among sure copies that disagree, the one that balances the other side is likelier current, and then the one by the costs. */
function meritOf(clues: Clues, { sent, received }: Pair): number {
  const merit = ({ figures, weight }: Claim): number => {
    const tieBreak = weight / 100;
    const standing = weigh(
      [figures.stand === "costs", WEIGHT.fair],
      [figures.siblings.some(isFurtherColumn), WEIGHT.hint],
      [saysAvailable(figures.heading), WEIGHT.hint],
      [clues.constraintOn(addressOf(figures.strip)), WEIGHT.hint],
    );
    return Math.min(weight, SURE) + standing + tieBreak;
  };
  return merit(sent) + merit(received) + weigh([nearlyEqual(sent.total, received.total), WEIGHT.strong]);
}

function isFurtherColumn(figures: FigureStrip): boolean {
  return SIDES.map((side) => furtherMeaningOf(figures, side)).some((holds) => isAttribute(holds) && !isQuantity(holds));
}

function choiceOf(search: SideSearch, chosen: Claim, claims: readonly Claim[], otherSide: Claim): Choice {
  const hasStrays = ({ figures }: Claim): boolean => figures.sites.includes(-1);
  const copies = claims
    .filter((claim) => claim !== chosen && !isSameStrip(claim.figures, otherSide.figures))
    .filter((claim) => !hasStrays(claim) || hasStrays(chosen));
  const support = weigh(
    [nearlyEqual(chosen.total, otherSide.total), WEIGHT.fair],
    [isMet(chosen, search.planned), WEIGHT.fair],
    [claims.length === 1 && isBareList(chosen), WEIGHT.fair],
  );
  const weight = Math.max(chosen.weight, ...copies.map((copy) => copy.weight)) + support;
  return { ...search, chosen, copies, weight };
}

/** A list of just these sites, with one number each, under a heading that says nothing, such as "value". */
function isBareList({ figures: { stand, sites, siblings, heading }, required }: Claim): boolean {
  const { understood, terms } = headingOf(heading);
  const saysNothing = heading !== "" && understood && terms.size === 0;
  const hasJustThese = sites.length === required.length && !sites.includes(-1);
  return stand === "list" && siblings.length === 1 && hasJustThese && saysNothing;
}

/** Whether a plan that is in the sheet uses most of these quantities to the full. */
function isMet({ figures: { strip, totals }, quantities }: Claim, planned: readonly number[] | undefined): boolean {
  const moved = planned ?? (totals ? cellsOn(totals).map(roughValue) : []);
  const limits = planned ? planned.map((_, site) => quantities.get(site) ?? 0) : cellsOn(strip).map(roughValue);
  const full = moved.filter((total, index) => limits[index] !== 0 && nearlyEqual(total, limits[index]));
  return moved.length > 0 && 2 * full.length >= moved.length;
}

/** The side's quantity for each site that must have one. */
export function quantitiesOf({ chosen, required }: Choice): number[] {
  return required.map((site) => chosen.quantities.get(site) ?? 0);
}
