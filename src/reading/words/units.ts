// What a heading says that its figures are counted in: a unit of goods, a period, thousands, or loads.
import { termOf, wordsOf } from "./lexicon";

/** The spellings of each unit that goods are weighed in. */
const WEIGHTS = [/^(t|mt|tons?|tonnes?|tonnen|toneladas?|т|吨|トン)$/, /^(kgs?|кг|公斤)$/, /^lbs?$/];
const PERIODS = {
  day: /\bdaily\b|\btaglich|\bper (day|tag|jour|dia)\b/,
  week: /\bweekly\b|\bwochentlich|\bhebdomadaire|\bsemanal|\bper (week|wk|woche|semaine|semana)\b/,
  month: /\bmonthly\b|\bmonatlich|\bmensu[ae]l|\bper (month|mo|mth|monat|mois|mes)\b/,
  year: /\b(annual|yearly)\b|\bjahrlich|\bannuel|\banual|\bper (year|yr|annum|jahr|an|ano)\b/,
} as const;
const THOUSANDS =
  /(^|[^\d.,])['’]?(1[,. ]?)?000(?!\d)|\b(thousands?|tsd|teur|k(eur|usd|gbp))\b|\p{Sc} ?k\b|\bk ?\p{Sc}|\(k\)|тыс/iu;
const MILLIONS = /\b(millions?|mio|mn)\b|\p{Sc} ?m\b|\bm ?\p{Sc}|млн/iu;
const LOAD = "(load|truckload|trip|container|ladung|fahrt|viaje)";
const PER_LOAD = new RegExp(`\\bper (full )?${LOAD}\\b`);

export type Period = keyof typeof PERIODS;

/** Its words, with "per" for each way to say so. */
function spelledOut(heading: string): string {
  return wordsOf(heading.replaceAll("/", " per "))
    .join(" ")
    .replace(/\b(pro|je|par|por|a)\b/g, "per");
}

/** The week of "Weekly rent" or of "Demand (t/wk)". "Week 3" names no length of time. */
export function periodOf(heading: string): Period | undefined {
  const words = spelledOut(heading);
  return (Object.keys(PERIODS) as Period[]).find((period) => PERIODS[period].test(words));
}

export function periodsDiffer(one: string, other: string): boolean {
  return periodOf(one) !== undefined && periodOf(other) !== undefined && periodOf(one) !== periodOf(other);
}

export function isFloorSpace(heading: string): boolean {
  return /\b(sq\.? ?(ft|m)|square (feet|foot|met)|m2\b|m²|qm\b)/i.test(heading);
}

export function scaleOf(heading: string): "thousands" | "millions" | undefined {
  if (MILLIONS.test(heading)) return "millions";
  return THOUSANDS.test(heading) ? "thousands" : undefined;
}

/** "Rate per load" or "Pallets/trip". */
export function isPerLoad(heading: string): boolean {
  return PER_LOAD.test(spelledOut(heading));
}

/** Whether a heading gives a rate for each of something. */
export function saysPer(heading: string): boolean {
  return /\bper\b|\//i.test(heading);
}

/** "Max trucks" or "Demand (loads)", but not "Max load" or "Truck size". */
export function countsLoads(heading: string): boolean {
  return /\b((truck)?loads|trucks|lorries|vehicles|trailers|trips|ftls?|camions|camiones|ladungen)\b/.test(
    spelledOut(heading),
  );
}

/** Whether two headings each name a unit for the goods, and not the same. "Units" alone names none. */
export function unitsDiffer(one: string, other: string): boolean {
  const ours = unitsIn(one);
  const theirs = unitsIn(other);
  return ours.length > 0 && theirs.length > 0 && !ours.some((unit) => theirs.includes(unit));
}

/** The units for goods that a heading names, each in one spelling. */
export function unitsIn(heading: string): string[] {
  const units = wordsOf(heading).filter((word) => termOf(word) === "measure" && !/^(unit|unid|einheit)/.test(word));
  return units.map((word) => String(WEIGHTS.find((spellings) => spellings.test(word)) ?? word.replace(/e?s$|e$/, "")));
}
