import { clean } from "../base/decimals";
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { METHODS, RECEIVE_RULES, type Settings, SHIP_RULES, TIE_RULES, type TieRule } from "./settings";
import { nearest } from "../base/suggest";

export interface Options extends Settings {
  /** "allocation" leaves out the rows under a spilled plan. */
  readonly output?: "plan" | "allocation";
  /** Which way a grid of costs lies, where its sizes and labels do not tell. */
  readonly sources?: "rows" | "columns";
}

const CHOICES = {
  method: METHODS,
  goal: ["min", "max"],
  order: ["rows", "columns"],
  sums: ["live", "original"],
  cross: ["row", "column"],
  output: ["plan", "allocation"],
  sources: ["rows", "columns"],
  ship: SHIP_RULES,
  receive: RECEIVE_RULES,
} as const;
const SWITCHES = ["improve", "partial", "single", "whole", "all"] as const;
export const OPTION_NAMES: readonly string[] = [
  ...Object.keys(CHOICES),
  "ties",
  "seed",
  "maxopen",
  "time",
  "gap",
  ...SWITCHES,
];
const BARE_WORDS: readonly string[] = [...METHODS, ...CHOICES.goal, ...SWITCHES];
const EXAMPLES: Readonly<Record<string, string>> = {
  ties: "cost>quantity",
  seed: "1",
  maxopen: "3",
  time: "30",
  gap: "0.5%",
};
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["minimise", "min"],
  ["minimize", "min"],
  ["maximise", "max"],
  ["maximize", "max"],
  ["optimum", "optimal"],
  ["yes", "true"],
  ["on", "true"],
  ["1", "true"],
  ["no", "false"],
  ["off", "false"],
  ["0", "false"],
]);

function pick<Word extends string>(word: string, known: readonly Word[], what: string): Word {
  const found = known.find((each) => each === word || each === SYNONYMS.get(word));
  if (found) return found;
  throw invalid(`"${shorten(word)}" is not ${what}. Did you mean "${nearest(word, known)}"?`);
}

function readTies(value: string): TieRule[] {
  if (value === "none") return [];
  const rules = value.split(">").map((rule) => pick(rule, TIE_RULES, "a tie rule"));
  if (new Set(rules).size < rules.length) throw invalid("The option ties names a rule twice. Name each rule once.");
  return rules;
}

function readSeconds(value: string): number {
  const seconds = Number(value.replace(/s$/, ""));
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw invalid(`The time "${shorten(value)}" is no number of seconds. Write it as time=30.`);
}

function readShare(value: string): number {
  const share = value.endsWith("%") ? clean(parseFloat(value) / 100) : Number(value);
  if (share >= 0 && share < 1) return share;
  throw invalid(`The gap "${shorten(value)}" is no share of the total. Write it as gap=0.5%.`);
}

function readValue(name: string, value: string): unknown {
  if (value === "") throw invalid(`The option ${name} has no value. Write it as ${name}=${example(name)}.`);
  if (name === "ties") return readTies(value);
  if (name === "seed") {
    if (/^-?\d{1,15}$/.test(value)) return Number(value);
    throw invalid(`The seed "${shorten(value)}" is not a whole number. Write it as seed=1.`);
  }
  if (name === "maxopen") {
    if (/^\d{1,9}$/.test(value)) return Number(value);
    throw invalid(`The maxopen "${shorten(value)}" is not a number of sites. Write it as maxopen=3.`);
  }
  if (name === "time") return readSeconds(value);
  if (name === "gap") return readShare(value);
  if (name in CHOICES) return pick(value, CHOICES[name as keyof typeof CHOICES], `a value of the option ${name}`);
  return pick(value, ["true", "false"], `a value of the option ${name}`) === "true";
}

function example(name: string): string {
  return name in CHOICES ? CHOICES[name as keyof typeof CHOICES][0] : (EXAMPLES[name] ?? "true");
}

/** Typed options have no capitals. */
function fieldOf(name: string): string {
  return name === "maxopen" ? "maxOpen" : name;
}

function readItem(item: string): [name: string, value: unknown] {
  const [word, ...rest] = item.split("=");
  if (rest.length > 0 || (OPTION_NAMES.includes(word) && !BARE_WORDS.includes(word))) {
    const name = pick(word, OPTION_NAMES, "an option");
    return [fieldOf(name), readValue(name, rest.join("="))];
  }
  if ((TIE_RULES as readonly string[]).includes(word))
    throw invalid(`"${word}" is a tie rule, not an option. Join tie rules with >, as in ties=cost>quantity.`);
  if (/^\d/.test(word) || word === "from")
    throw invalid(`The options hold "${word}". Limits on lanes come after the options: give "" for those first.`);
  const bare = pick(word, [...BARE_WORDS, ...OPTION_NAMES], "an option");
  if ((METHODS as readonly string[]).includes(bare)) return ["method", bare];
  return bare === "min" || bare === "max" ? ["goal", bare] : [bare, true];
}

/** Results say "Row minimum", so people type that too. */
function withShortMethod(item: string): string {
  return item.replace(/rowminimum$/, "rowmin").replace(/columnminimum$/, "colmin");
}

/** Reads text such as "vam, max, ties=cost>quantity" on top of the options in `earlier`. */
export function parseOptions(text: string, earlier: Options = {}): Options {
  const options: Record<string, unknown> = { ...earlier };
  for (const item of text.toLowerCase().replace(/\s/g, "").split(/[,;]/).filter(Boolean)) {
    const [name, value] = readItem(withShortMethod(item));
    if (name in options && String(options[name]) !== String(value)) {
      throw invalid(
        `The option ${name} is given twice, as "${formatValue(options[name])}" and "${formatValue(value)}". Keep one.`,
      );
    }
    options[name] = value;
  }
  return options;
}

function formatValue(value: unknown): string {
  return Array.isArray(value) ? value.join(">") || "none" : String(value);
}

function formatItem(name: string, value: unknown): string {
  if (value === true) return name;
  if (name === "method" || name === "goal") return String(value);
  return `${name.toLowerCase()}=${formatValue(value)}`;
}

/** The shortest text that `parseOptions` reads back as these options. */
export function formatOptions(options: Options): string {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => formatItem(name, value))
    .join(", ");
}

/** Holds an object from untyped code to the same rules as the text. */
export function checkOptions(options: unknown): Options {
  if (options === undefined || options === null) return {};
  if (typeof options !== "object" || Array.isArray(options))
    throw invalid('The options must be an object, such as { method: "ravam" }.');
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    const known = pick(name === "maxOpen" ? "maxopen" : name, OPTION_NAMES, "an option");
    checked[fieldOf(known)] = readValue(known, formatValue(value).toLowerCase());
  }
  return checked;
}

/** The options that were given, and where they are silent, those that the cells imply. `ship` and `receive` go together. */
export function withImplied(implied: Options, given: Options): Options {
  const { goal, ship, receive, single, maxOpen } = implied;
  const design = { ...(single && { single }), ...(maxOpen !== undefined && { maxOpen }) };
  const rules = given.ship || given.receive || !ship ? {} : { ship, receive };
  return { ...design, ...given, ...rules, ...(goal && !given.goal && { goal }) };
}
