// The ways to a plan, and the rules by which a starting method breaks ties.

/** Each of these has a function of its own, and a row in every comparison. */
export const MAIN_METHODS = ["ravam", "avam", "vam", "lcm", "nwc"] as const;
export const STARTING_METHODS = [...MAIN_METHODS, "russell", "rowmin", "colmin"] as const;
export const METHODS = [...STARTING_METHODS, "optimal"] as const;
export const TIE_RULES = ["cost", "sum", "quantity", "volume", "position"] as const;

export type StartingMethod = (typeof STARTING_METHODS)[number];
export type MainMethod = (typeof MAIN_METHODS)[number];
export type Method = (typeof METHODS)[number];
export type TieRule = (typeof TIE_RULES)[number];

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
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

export function isMainMethod(method: Method): method is MainMethod {
  return MAIN_METHODS.some((main) => main === method);
}
