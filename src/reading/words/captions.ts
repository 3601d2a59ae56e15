// What a caption says of the cells beside it, where it names no one attribute: a margin, a detail, a title, a unit.
import type { Bound } from "../cells/cellKinds";
import { type Cell, textOf } from "../cells/cells";
import { headingOf, mentions, saysOnly } from "./heading";
import { AMOUNTS, GRID_CONTENTS } from "./termGroups";

/** Ends in a number or a letter of its own, as a site's name may: "Demand 2", "Supply depot B". */
const NUMBERED = /(\d|\s\p{Lu})\s*$/u;

/** Whether numbers under this heading plainly leave the plan as it is: a postcode, a drive time, a total. */
export function isHarmless(cell: Cell | undefined): boolean {
  if (mentions(cell, "fixedCost", "penalty", "commitment")) return false;
  if (mentions(cell, "outcome")) return !mentions(cell, "minimum", "maximum");
  if (mentions(cell, "total", "subtotal")) return !mentions(cell, "supply", "demand", "capacity", "minimum", "maximum");
  if (mentions(cell, "cost", "profit", "money", "supply", "demand", "capacity")) return false;
  return (
    mentions(cell, "time", "distance", "detail", "latitude", "longitude") ||
    /^[#№]$/.test(textOf(cell)) ||
    saysOnly(cell, "plan", "quantity", "measure")
  );
}

/** "Supply" or "Total demand", but not a site such as "Supply depot 2" or "Total Fuels". */
export function isMarginCaption(cell: Cell | undefined): boolean {
  return mentionsMargin(cell) && headingOf(cell).understood;
}

/** The same, though some of its words may be unknown. */
export function mentionsMargin(cell: Cell | undefined): boolean {
  return mentions(cell, "supply", "capacity", "demand", "order", "total") && !NUMBERED.test(textOf(cell));
}

/** 1 if a caption speaks of supply, −1 if of demand, else 0. */
export function quantityLeaning(cell: Cell | undefined): number {
  const lean = Number(mentions(cell, "supply")) - Number(mentions(cell, "demand", "order"));
  return lean || Number(mentions(cell, "capacity") && !mentions(cell, "demand", "order", "to"));
}

/** 1 if a label speaks of sources, −1 if of destinations, else 0. */
export function siteLeaning(cell: Cell | undefined): number {
  return Number(mentions(cell, "from")) - Number(mentions(cell, "to"));
}

/** "Postcode" or "Lead time" at the edge of a grid, but not a site such as "Region 1" or "Zone A". */
export function isDetailCaption(cell: Cell | undefined): boolean {
  const isNumbered = /\d|\s\p{Lu}\s*$/u.test(textOf(cell));
  return (
    !isNumbered &&
    headingOf(cell).understood &&
    mentions(cell, "detail", "time", "distance", "latitude", "longitude") &&
    isHarmless(cell)
  );
}

export function saysAverage(cell: Cell | undefined): boolean {
  return mentions(cell, "total") && /average|avg|promedio|durchschnitt|moyenne|средн/i.test(textOf(cell));
}

/** "EUR/t" or "(pallets)", in a row of units under the headings. */
export function isUnitCaption(cell: Cell | undefined): boolean {
  const { terms, per, understood } = headingOf(cell);
  const isAllUnits = [...terms].every((term) => ["measure", "money", "time", "distance", "minimum"].includes(term));
  return (
    !/^\W*\d/.test(textOf(cell)) &&
    (/^[([].*[)\]]$/.test(textOf(cell)) || (understood && isAllUnits && terms.size + per.size > 0))
  );
}

/** "Profit per unit", but not "Cost less profit". */
export function saysProfit(cell: Cell | undefined): boolean {
  return mentions(cell, "profit") && !mentions(cell, "cost");
}

/** What is available is what is on hand, less what is reserved. */
export function saysAvailable(heading: string): boolean {
  return /availab|verfügbar|disponib/i.test(heading);
}

/** Whether a heading speaks of a part of the map or of the calendar. */
export function saysRegionOrPeriod(heading: Cell): boolean {
  return /region|zone|country|period/i.test(textOf(heading));
}

/** Whether a caption names an amount. "Demand 2" and "Supply Co" are sites. */
export function namesAmount(caption: Cell): boolean {
  return mentions(caption, ...AMOUNTS) && headingOf(caption).understood && !NUMBERED.test(textOf(caption));
}

/** Whether a title says what a grid holds. */
export function isTelling(title: Cell): boolean {
  return mentions(title, ...GRID_CONTENTS);
}

/** "From \ To", "Origin" or "Cost", where a grid's labels meet. */
export function isCornerCaption(cell: Cell): boolean {
  const text = textOf(cell);
  const isDivided = /[/\\]/.test(text);
  const isOneWord = /^\p{L}+[:.]?$/u.test(text);
  const headsSites = mentions(cell, "from", "to") || /^(id|no|site|node)\b/i.test(text);
  const headsCosts = mentions(cell, "cost", "distance", "time", "profit") && !/\d/.test(text);
  return isDivided || (isOneWord && headsSites) || headsCosts;
}

/** "Minimum demand" is a floor, and "Max demand" a ceiling. */
export function captionBound(caption: Cell): Bound | undefined {
  if (typeof caption === "string" && /\b(must|exact(ly)?)\b/i.test(caption)) return "exactly";
  if (!headingOf(caption).understood || mentions(caption, "time")) return undefined;
  if (mentions(caption, "minimum")) return "atleast";
  return mentions(caption, "maximum") ? "atmost" : undefined;
}

/** Whether a caption speaks of a least or a most amount, and not of a time or a distance. */
export function namesBound(caption: string): boolean {
  return mentions(caption, "minimum", "maximum", "commitment") && !mentions(caption, "time", "distance");
}
