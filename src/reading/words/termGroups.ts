// Terms that the search takes together, when it asks what kind of thing a caption speaks of.
import type { Term } from "./lexicon";

const QUANTITIES: readonly Term[] = ["supply", "demand", "capacity", "quantity"];

/** A caption with one of these is no site's name, though it stands among names. */
export const CAPTION_TERMS: readonly Term[] = [...QUANTITIES, "order", "cost", "outcome", "plan"];

/** A total of one of these is a margin, not a subtotal. */
export const MARGIN_TERMS: readonly Term[] = [...CAPTION_TERMS, "measure"];

/** Every figure that a site may have. */
export const AMOUNTS: readonly Term[] = [
  ...MARGIN_TERMS,
  "minimum",
  "maximum",
  "penalty",
  "throughput",
  "fixedCost",
  "rent",
  "netSupply",
  "status",
  "minimumIfUsed",
];

/** What a grid may hold. */
export const GRID_CONTENTS: readonly Term[] = [
  "cost",
  "profit",
  "score",
  "distance",
  "time",
  "plan",
  "capacity",
  "minimum",
  "maximum",
  "assignment",
  "fixedCost",
];

/** Numbers under one of these are no costs, though the rest of the list has no headings. */
export const NO_COSTS: readonly Term[] = [
  ...QUANTITIES,
  "plan",
  "measure",
  "maximum",
  "minimum",
  "detail",
  "latitude",
  "longitude",
];

/** A limit on one of these is no limit on the number of sites. */
export const NO_COUNTS: readonly Term[] = [...QUANTITIES, "cost", "distance", "time", "measure", "throughput"];

/** What the caption of a supply or a demand may say besides which of them it is. */
export const QUANTITY_QUALIFIERS: readonly Term[] = [
  "total",
  "quantity",
  "measure",
  "from",
  "to",
  "name",
  "maximum",
  "minimum",
  "time",
];

/** The columns of text beside a list of sites that must be accounted for. */
export const TEXT_THAT_MATTERS: readonly Term[] = ["product", "status", "unit"];
