// The one table of options. The parser, the library's checks, the workers and the pane's controls all follow it.
import { clean } from "../base/decimals";
import { type Method, METHOD_NAMES, TIE_RULES, type TieRule } from "./methods";

/** What a supply figure or a demand figure means. */
export type Rule = "atmost" | "exactly" | "atleast";

/** How to solve. */
export interface Options {
  /** A starting method, or "optimal" (the default) for the proven optimum. */
  readonly method?: Method;
  /** With "max", the costs are profits. */
  readonly goal?: "min" | "max";
  /** The tie rules, in order. RAVAM has all five by default, the other methods none. */
  readonly ties?: readonly TieRule[];
  /** Which lines come first when the tie rules leave several cells. */
  readonly order?: "rows" | "columns";
  /** Whether the `sum` rule adds live cells or all cells. */
  readonly sums?: "live" | "original";
  /** Which line is crossed out when both are exhausted. */
  readonly cross?: "row" | "column";
  /** Draws among the cells that the tie rules leave, reproducibly. */
  readonly seed?: number;
  /** Carries a starting plan on to the optimum. */
  readonly improve?: boolean;
  /** A comparison has every starting method, not only the main five. */
  readonly all?: boolean;
  /** Where no plan meets every demand, ships the most that can be shipped. */
  readonly partial?: boolean;
  /** What a supply figure means. With neither this nor `receive`, the lesser total moves in full. */
  readonly ship?: Rule;
  /** What a demand figure means. Given only one of the two, `ship` is "atmost" and `receive` is "exactly". */
  readonly receive?: Rule;
  /** Each destination gets everything from one site. */
  readonly single?: boolean;
  /** At most so many open, among the sites with a fixed cost, or among all sources if none has one. */
  readonly maxOpen?: number;
  /** Whole quantities on every lane. */
  readonly whole?: boolean;
  /** The seconds that a search for whole numbers may take. */
  readonly time?: number;
  /** Such a search stops when its plan is this close to the bound, as a share of the total. */
  readonly gap?: number;
  /** "allocation" leaves out the rows under a spilled plan. */
  readonly output?: "plan" | "allocation";
  /** Which way a grid of costs lies, where its sizes and labels do not tell. */
  readonly sources?: "rows" | "columns";
}

export type OptionName = keyof Options;

/** What an option is about. Code that needs some of the options asks for topics, and never lists options. */
export type Topic =
  /** Whether the total is a cost or a profit. */
  | "goal"
  /** What the figures of supply and demand mean. */
  | "balance"
  /** What happens where not all demand can be met. */
  | "shortage"
  /** A rule that only a search can keep. */
  | "design"
  /** When a search ends. */
  | "search"
  /** Which method runs. */
  | "method"
  /** How a starting method breaks ties. */
  | "ties"
  /** How the cells are read. */
  | "layout"
  /** What is shown of a result. */
  | "output";

interface Described<Value> {
  readonly topic: Topic;
  /** Left out where no one value stands for the unset option. */
  readonly default?: Value;
  /** What the pane calls it. */
  readonly label?: string;
  readonly hint?: string;
}

export interface ChoiceOption<Value extends string = string> extends Described<Value> {
  readonly kind: "choice";
  /** Each value, with what the pane calls it. */
  readonly values: Readonly<Record<Value, string>>;
  /** Whether a value may be typed without the option's name, as "max" is. */
  readonly standsAlone?: boolean;
}

export interface SwitchOption extends Described<boolean> {
  readonly kind: "switch";
}

export interface NumberOption extends Described<number> {
  readonly kind: "number";
  /** Null for text that is no such number. */
  readonly read: (text: string) => number | null;
  /** Ends the sentence "The time "x" is …". */
  readonly complaint: string;
  readonly example: string;
  /** The pane takes it as a percentage. */
  readonly isShare?: boolean;
}

export interface TiesOption extends Described<readonly TieRule[]> {
  readonly kind: "ties";
}

export type Option = ChoiceOption | SwitchOption | NumberOption | TiesOption;

type OptionFor<Value> = [Value] extends [string] ? ChoiceOption<Value> : Extract<Option, Described<Value>>;

const TABLE = {
  method: { kind: "choice", topic: "method", values: METHOD_NAMES, default: "optimal", standsAlone: true },
  goal: {
    kind: "choice",
    topic: "goal",
    label: "Goal",
    values: { min: "Minimise cost", max: "Maximise profit" },
    default: "min",
    standsAlone: true,
  },
  order: {
    kind: "choice",
    topic: "ties",
    label: "If cells still tie, take the first by",
    hint: "Rows count from the top, and columns from the left.",
    values: { rows: "Rows, then columns", columns: "Columns, then rows" },
    default: "rows",
  },
  sums: {
    kind: "choice",
    topic: "ties",
    label: "The sum rule adds up",
    hint: "The paper can be read either way.",
    values: { live: "Cells not yet crossed out", original: "All cells of the table" },
    default: "live",
  },
  cross: {
    kind: "choice",
    topic: "ties",
    label: "When a row and a column run out together",
    hint: "The other stays in the table, with nothing left.",
    values: { row: "Cross out the row", column: "Cross out the column" },
    default: "row",
  },
  output: {
    kind: "choice",
    topic: "output",
    values: { plan: "The plan and its total", allocation: "The plan alone" },
    default: "plan",
  },
  sources: { kind: "choice", topic: "layout", values: { rows: "The rows", columns: "The columns" } },
  ship: {
    kind: "choice",
    topic: "balance",
    label: "Supply is",
    values: { atmost: "The most to ship", exactly: "Exactly what to ship", atleast: "The least to ship" },
    default: "atmost",
  },
  receive: {
    kind: "choice",
    topic: "balance",
    label: "Demand is",
    values: { exactly: "Exactly what to deliver", atmost: "The most to deliver", atleast: "The least to deliver" },
    default: "exactly",
  },
  ties: { kind: "ties", topic: "ties" },
  seed: {
    kind: "number",
    topic: "ties",
    read: (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) : null),
    complaint: "not a whole number",
    example: "1",
  },
  improve: { kind: "switch", topic: "method", label: "Carry on to the optimum", default: false },
  single: { kind: "switch", topic: "design", label: "Each destination gets everything from one site", default: false },
  whole: { kind: "switch", topic: "design", label: "Whole quantities only", default: false },
  maxOpen: {
    kind: "number",
    topic: "design",
    label: "Most sites open",
    read: (text) => (/^\d{1,9}$/.test(text) ? Number(text) : null),
    complaint: "not a number of sites",
    example: "3",
    default: Infinity,
  },
  time: {
    kind: "number",
    topic: "search",
    label: "Seconds for a search",
    read: readSeconds,
    complaint: "no number of seconds",
    example: "30",
    default: 30,
  },
  gap: {
    kind: "number",
    topic: "search",
    label: "Stop within this % of the bound",
    read: readShare,
    complaint: "no share of the total",
    example: "0.5%",
    isShare: true,
    default: 0,
  },
  partial: {
    kind: "switch",
    topic: "shortage",
    label: "Where not all demand can be reached, ship the most that can be",
    default: false,
  },
  all: { kind: "switch", topic: "output", default: false },
} as const satisfies { readonly [Name in OptionName]-?: OptionFor<NonNullable<Options[Name]>> };

export const OPTIONS: Readonly<Record<OptionName, Option>> = TABLE;
export const OPTION_NAMES: readonly OptionName[] = Object.keys(TABLE) as OptionName[];

function readSeconds(text: string): number | null {
  const seconds = Number(text.replace(/s$/, ""));
  return seconds > 0 && Number.isFinite(seconds) ? seconds : null;
}

function readShare(text: string): number | null {
  const share = text.endsWith("%") ? clean(parseFloat(text) / 100) : Number(text);
  return share >= 0 && share < 1 ? share : null;
}

type WithDefault = { [Name in OptionName]: "default" extends keyof (typeof TABLE)[Name] ? Name : never }[OptionName];

/** An option's value, or its default where it is not set. */
export function optionOf<Name extends WithDefault>(options: Options, name: Name): NonNullable<Options[Name]> {
  return options[name] ?? (TABLE[name].default as NonNullable<Options[Name]>);
}

export function namesAbout(...topics: Topic[]): OptionName[] {
  return OPTION_NAMES.filter((name) => topics.includes(OPTIONS[name].topic));
}

/** The options that are set, in the order in which they were given. */
function optionsWhere(options: Options, isWanted: (topic: Topic) => boolean): Options {
  const names = Object.keys(options).filter((name): name is OptionName => name in OPTIONS);
  const kept = names.filter((name) => options[name] !== undefined && isWanted(OPTIONS[name].topic));
  return Object.fromEntries(kept.map((name) => [name, options[name]]));
}

export function optionsAbout(options: Options, ...topics: Topic[]): Options {
  return optionsWhere(options, (topic) => topics.includes(topic));
}

export function optionsWithout(options: Options, ...topics: Topic[]): Options {
  return optionsWhere(options, (topic) => !topics.includes(topic));
}

export function saysAbout(options: Options, ...topics: Topic[]): boolean {
  return Object.keys(optionsAbout(options, ...topics)).length > 0;
}

/** The options that were given and, where they are silent, those that the cells imply. */
export function withImplied(implied: Options, given: Options): Options {
  // `ship` and `receive` go together, so one that is given sets both of the implied ones aside.
  const unanswered = (["balance", "goal"] as const).filter((topic) => !saysAbout(given, topic));
  return { ...optionsWithout(implied, "balance", "goal"), ...given, ...optionsAbout(implied, ...unanswered) };
}

export function tieRulesOf(method: Method, options: Options): readonly TieRule[] {
  return options.ties ?? (method === "ravam" ? TIE_RULES : []);
}

/** Multiplies the user's costs into costs to minimise, and back. */
export function goalSign({ goal }: Options): 1 | -1 {
  return goal === "max" ? -1 : 1;
}
