/** Each of these has a function of its own, and a row in every comparison. */
export const MAIN_METHODS = ["ravam", "avam", "vam", "lcm", "nwc"] as const;
export const STARTING_METHODS = [...MAIN_METHODS, "russell", "rowmin", "colmin"] as const;
export const METHODS = [...STARTING_METHODS, "optimal"] as const;
export const TIE_RULES = ["cost", "sum", "quantity", "volume", "position"] as const;
export const SHIP_RULES = ["atmost", "exactly", "atleast"] as const;
export const RECEIVE_RULES = ["exactly", "atmost", "atleast"] as const;

export type StartingMethod = (typeof STARTING_METHODS)[number];
export type MainMethod = (typeof MAIN_METHODS)[number];
export type Method = (typeof METHODS)[number];
export type TieRule = (typeof TIE_RULES)[number];
export type Rule = (typeof SHIP_RULES)[number];

/** How to solve. The first value of each choice is its default. */
export interface Settings {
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
  /** The steps carry the whole tableau for up to this many rows and columns together. */
  readonly linesDrawn?: number;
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
}

export const DEFAULT_SECONDS = 30;

export function tieRulesOf(method: Method, settings: Settings): readonly TieRule[] {
  return settings.ties ?? (method === "ravam" ? TIE_RULES : []);
}

/** Multiplies the user's costs into costs to minimise, and back. */
export function goalSign(settings: Settings): 1 | -1 {
  return settings.goal === "max" ? -1 : 1;
}

export function isMainMethod(method: Method): method is MainMethod {
  return MAIN_METHODS.some((main) => main === method);
}

const METHOD_NAMES: Readonly<Record<Method, string>> = {
  ravam: "RAVAM",
  avam: "AVAM",
  vam: "VAM",
  lcm: "LCM",
  nwc: "NWC",
  russell: "Russell",
  rowmin: "Row minimum",
  colmin: "Column minimum",
  optimal: "Optimal",
};

export function methodName(method: Method): string {
  return METHOD_NAMES[method];
}
