// Options as they are typed, such as "vam, max, ties=cost>quantity".
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { nearest } from "../base/suggest";
import { TIE_RULES, type TieRule } from "./methods";
import { type Option, OPTION_NAMES, type OptionName, OPTIONS, type Options } from "./options";

/** An option's name and value. */
type Item = readonly [name: OptionName, value: unknown];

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

/** Typed options have no capitals. */
const BY_TYPED_NAME: ReadonlyMap<string, OptionName> = new Map(OPTION_NAMES.map((name) => [name.toLowerCase(), name]));

/** The words that need no "=", and what each says. */
const BARE_WORDS: ReadonlyMap<string, Item> = new Map(
  OPTION_NAMES.flatMap((name): [string, Item][] => {
    const option = OPTIONS[name];
    if (option.kind === "switch") return [[name.toLowerCase(), [name, true]]];
    if (option.kind !== "choice" || !option.standsAlone) return [];
    return Object.keys(option.values).map((value) => [value, [name, value]]);
  }),
);

/** The option of this name, as it is typed. */
export function optionNamed(typed: string): OptionName | undefined {
  return BY_TYPED_NAME.get(typed);
}

function pick<Word extends string>(word: string, known: readonly Word[], what: string): Word {
  const found = known.find((each) => each === word || each === SYNONYMS.get(word));
  if (found) return found;
  throw invalid(`"${shorten(word)}" is not ${what}. Did you mean "${nearest(word, known)}"?`);
}

function pickOption(typed: string): OptionName {
  return optionNamed(pick(typed, [...BY_TYPED_NAME.keys()], "an option"))!;
}

function readTies(text: string): TieRule[] {
  if (text === "none") return [];
  const rules = text.split(">").map((rule) => pick(rule, TIE_RULES, "a tie rule"));
  if (new Set(rules).size < rules.length) throw invalid("The option ties names a rule twice. Name each rule once.");
  return rules;
}

function exampleOf(option: Option): string {
  if (option.kind === "choice") return Object.keys(option.values)[0];
  if (option.kind === "number") return option.example;
  return option.kind === "ties" ? "cost>quantity" : "true";
}

function readValue(name: OptionName, text: string): unknown {
  const option = OPTIONS[name];
  const typed = name.toLowerCase();
  const mend = `Write it as ${typed}=${exampleOf(option)}.`;
  if (text === "") throw invalid(`The option ${typed} has no value. ${mend}`);
  const what = `a value of the option ${typed}`;
  if (option.kind === "ties") return readTies(text);
  if (option.kind === "choice") return pick(text, Object.keys(option.values), what);
  if (option.kind === "switch") return pick(text, ["true", "false"], what) === "true";
  const number = option.read(text);
  if (number === null) throw invalid(`The ${typed} "${shorten(text)}" is ${option.complaint}. ${mend}`);
  return number;
}

function readItem(text: string): Item {
  const [word, ...rest] = text.split("=");
  if (rest.length > 0 || (optionNamed(word) && !BARE_WORDS.has(word))) {
    const name = pickOption(word);
    return [name, readValue(name, rest.join("="))];
  }
  if ((TIE_RULES as readonly string[]).includes(word))
    throw invalid(`"${word}" is a tie rule, not an option. Join tie rules with >, as in ties=cost>quantity.`);
  if (/^\d/.test(word) || word === "from")
    throw invalid(`The options hold "${word}". Limits on lanes come after the options: give "" for those first.`);
  return BARE_WORDS.get(pick(word, [...BARE_WORDS.keys(), ...BY_TYPED_NAME.keys()], "an option"))!;
}

/** Results say "Row minimum", so people type that too. */
function withShortMethod(item: string): string {
  return item.replace(/rowminimum$/, "rowmin").replace(/columnminimum$/, "colmin");
}

/** Reads text on top of the options in `earlier`. */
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
  if (value === true) return name.toLowerCase();
  const standsAlone = BARE_WORDS.get(String(value))?.[0] === name;
  return standsAlone ? String(value) : `${name.toLowerCase()}=${formatValue(value)}`;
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
  for (const [field, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    const name = OPTION_NAMES.find((each) => each === field) ?? pickOption(field);
    checked[name] = readValue(name, formatValue(value).toLowerCase());
  }
  return checked;
}
