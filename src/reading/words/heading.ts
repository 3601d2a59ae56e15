// What a heading means. It counts only if all of it is understood: "Drive time (min)" is no minimum.
import { getOrAdd, remembering } from "../../base/collections";
import { type AttributeName, ATTRIBUTES, attributesOf, type TableKind } from "../attributes";
import { type Cell, textOf } from "../cells/cells";
import { type Term, termOf, wordsOf } from "./lexicon";
import { countsLoads, isPerLoad, periodOf } from "./units";

export interface Heading {
  readonly terms: ReadonlySet<Term>;
  /** The terms of its unit: distance, in "Cost per mile". */
  readonly per: ReadonlySet<Term>;
  /** Whether every word is known. Words in brackets or in a unit need not be. */
  readonly understood: boolean;
  /** Whether it is for each of some goods, miles or other things, rather than for a period, a site or a truck. */
  readonly isRate: boolean;
}

/** "plain": it names the attribute. "vague": it would do for want of better. "partly": some of it says otherwise. */
export type Clarity = "plain" | "vague" | "partly";

export interface Meaning {
  readonly attribute: AttributeName;
  readonly clarity: Clarity;
}

const NO_HEADING: Heading = { terms: new Set(), per: new Set(), understood: false, isRate: false };
/** "de" and "do" are From and To as a whole caption, but mere particles in "Punto de destino". */
const PARTICLES = ["de", "da", "do", "z", "van", "para", "if"];
/** Longer text is a note, not a caption. */
const LONGEST_CAPTION = 70;
const BRACKETED = /[([（][^)\]）]*[)\]）]?/g;
const CLARITIES: readonly Clarity[] = ["plain", "vague", "partly"];

const parsed = remembering(parse);
// "Store 1" to "Store 9999" all mean the same.
const headingOfText = remembering((text) => parsed(text.replace(/\d+/g, " ")));

export function headingOf(cell: Cell | undefined): Heading {
  return typeof cell === "string" && cell.length <= LONGEST_CAPTION ? headingOfText(cell) : NO_HEADING;
}

function parse(text: string): Heading {
  const terms = new Set<Term>();
  if (/\p{Sc}/u.test(text)) terms.add("money");
  if (text.includes("%")) terms.add("share");
  const per = new Set<Term>();
  let understood = true;
  let isRate = false;
  const isOneWord = wordsOf(text).length === 1;
  const parts = [text.replace(BRACKETED, " "), ...(text.match(BRACKETED) ?? [])];
  for (const [index, part] of parts.entries()) {
    const spelledOut = part.replace(/\/(?=\s*(\p{L}+))/gu, (_, next: string) => (isUnit(next) ? " per " : " "));
    const inBrackets = index > 0;
    let inUnit = false;
    for (const word of wordsOf(spelledOut)) {
      const term = !isOneWord && PARTICLES.includes(word) ? "filler" : termOf(word);
      const mayBeThing = term === undefined && inUnit && !periodOf(text);
      isRate ||= mayBeThing || (inUnit && (term === "measure" || term === "distance"));
      if (term === undefined) understood &&= inUnit || inBrackets;
      else if (term === "per") inUnit = true;
      // "Per truck" says what a column is, and "(trucks)" only what it is counted in.
      else if (term === "truck") terms.add(inBrackets && !inUnit ? "measure" : term);
      else if (term !== "filler") (inUnit ? per : terms).add(term);
    }
  }
  return { terms, per, understood, isRate };
}

/** Tells "EUR/t" from "From/To". */
function isUnit(text: string): boolean {
  if (isPerLoad(`per ${text}`)) return true;
  return ["measure", "distance", "time", "truck", "filler"].includes(termOf(wordsOf(text)[0]) ?? "");
}

/** Whether any word of a cell stands for one of these terms. Good enough for a title, never for a column. */
export function mentions(cell: Cell | undefined, ...wanted: Term[]): boolean {
  const { terms } = headingOf(cell);
  return wanted.some((term) => terms.has(term));
}

/** Whether a cell is understood, and holds no other terms than these. */
export function saysOnly(cell: Cell | undefined, ...allowed: Term[]): boolean {
  const { terms, understood } = headingOf(cell);
  return understood && terms.size > 0 && [...terms].every((term) => allowed.includes(term));
}

type HeadingFit = Meaning & { readonly named: number };

/** How well a heading fits an attribute, and how many of its terms name it. Null if none does. */
function fitOf(heading: Heading, attribute: AttributeName, table: TableKind): HeadingFit | null {
  const { headings, qualifiers } = ATTRIBUTES[attribute];
  const forms = (headings[table] ?? [])
    .map((form) => ({ vague: form.endsWith("?"), terms: form.replace("?", "").split(" ") as Term[] }))
    .filter(({ terms }) => terms.every((term) => heading.terms.has(term)));
  if (forms.length === 0) return null;
  const plainForms = forms.filter(({ vague }) => !vague);
  const naming = (plainForms.length > 0 ? plainForms : forms).flatMap(({ terms }) => terms);
  const allowed = new Set<string>([...naming, ...qualifiers.split(" ")]);
  // "Hours available" is a supply, but "Max days" is none.
  if (plainForms.length === 0 && !naming.includes("time")) allowed.delete("time");
  const others = [...heading.terms].filter((term) => !allowed.has(term));
  const named = new Set(naming).size;
  if (!heading.understood) return { attribute, clarity: "partly", named };
  if (others.length === 0) return { attribute, clarity: plainForms.length > 0 ? "plain" : "vague", named };
  // "Minimum demand" is a demand for want of another, but "Cost and distance" is no cost.
  const inVagueForm = forms.some(({ vague, terms }) => vague && others.every((term) => terms.includes(term)));
  const isOtherMeasure = others.includes("distance") || others.includes("time");
  return { attribute, clarity: inVagueForm && plainForms.length > 0 && !isOtherMeasure ? "vague" : "partly", named };
}

const fitsByHeading = new WeakMap<Heading, Partial<Record<TableKind, HeadingFit[]>>>();

/** Some words mean more in one kind of table: a lane's load is a truck, and a site's cost for a period is fixed. */
function asReadIn(table: TableKind, heading: Heading, text: string): Heading {
  const { terms, isRate } = heading;
  const withTerm = (term: Term): Heading => ({ ...heading, terms: new Set([...terms, term]) });
  const isMoney = terms.has("cost") || terms.has("money");
  if (table === "lanes" && isPerLoad(text)) return withTerm("truck");
  // "Max trucks" says how many there are, and not what one holds.
  if (table === "lanes" && terms.has("truck") && countsLoads(text) && (terms.has("maximum") || terms.has("quantity")))
    return { ...heading, understood: false };
  // Neither "Rent per pallet" nor "Opening hours" is a fixed cost.
  const isOtherwise = isRate || (terms.has("time") && !isMoney);
  if ((terms.has("fixedCost") || terms.has("rent")) && isOtherwise) return { ...heading, understood: false };
  const isPeriodic = terms.has("cost") && !isRate && !terms.has("measure") && periodOf(text) !== undefined;
  if (table !== "supply" || !isPeriodic) return heading;
  // A "Weekly price" may be this week's for one unit.
  return /price|rate/i.test(text) && !terms.has("fixedCost")
    ? { ...heading, understood: false }
    : withTerm("fixedCost");
}

/** The attributes that a heading may name in this kind of table, the best fit first. */
function fitsOf(cell: Cell | undefined, table: TableKind): readonly HeadingFit[] {
  const heading = headingOf(cell);
  if (heading.terms.size === 0) return [];
  const byTable = getOrAdd(fitsByHeading, heading, () => ({}));
  return (byTable[table] ??= rankedFits(asReadIn(table, heading, textOf(cell)), table));
}

function rankedFits(heading: Heading, table: TableKind): HeadingFit[] {
  const fits = attributesOf(table).flatMap((attribute) => fitOf(heading, attribute, table) ?? []);
  const rank = ({ clarity }: HeadingFit): number => CLARITIES.indexOf(clarity);
  return fits.sort((a, b) => rank(a) - rank(b) || b.named - a.named);
}

export function clarityOf(cell: Cell | undefined, name: AttributeName, table: TableKind): Clarity | null {
  return fitsOf(cell, table).find(({ attribute }) => attribute === name)?.clarity ?? null;
}

export function meaningOf(cell: Cell | undefined, table: TableKind): Meaning | null {
  return fitsOf(cell, table)[0] ?? null;
}
