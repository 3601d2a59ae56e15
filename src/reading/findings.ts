import { formatAddress } from "../base/address";
import { TransportError } from "../base/errors";
import type { Options } from "../model/options";
import type { Finding } from "../model/outcome";
import type { Ranges } from "./cells/sheetData";
import type { TableDescription } from "./description";

/** Why a doubt was raised. Code knows a doubt by this, and never by its message. */
export type DoubtCause =
  // Which cells hold the costs, and which way they run.
  | "assignment"
  | "bareCosts"
  | "direction"
  | "overlappingCosts"
  | "partOfCosts"
  | "rivalCosts"
  | "untitledLeg"
  | "zeroCosts"
  // Which cells hold the quantities, and what they mean.
  | "blankSupply"
  | "computedQuantity"
  | "copiesDisagree"
  | "hubSupply"
  | "priceAsQuantity"
  | "slippedRange"
  | "unsureQuantities"
  // Which lines are sites, and how they are named.
  | "figureAsSite"
  | "hiddenLine"
  | "idleHub"
  | "misspeltHub"
  | "productsAsOne"
  | "siteWithoutLane"
  | "totalAsSite"
  | "unsuppliedProduct"
  // What a column holds, and in which unit.
  | "boundsAsShares"
  | "chargedByUnit"
  | "mixedUnits"
  | "otherPeriod"
  | "otherScale"
  | "otherUnit"
  | "repeatedCharge"
  | "rivalColumn"
  // Which options apply.
  | "bounds"
  | "goal"
  | "mixedSigns"
  | "settingAsOption"
  | "uncountedHubs"
  // What the sheet holds and the model does not use.
  | "idleOpening"
  | "idleRate"
  | "limitWithoutLane"
  | "secondLimits"
  | "unreadNote"
  | "unusedBounds"
  | "unusedColumn"
  | "unusedFigures"
  | "unusedGrid"
  | "unusedHubFigures"
  | "unusedSetting"
  | "unusedStatus"
  | "unusedTable"
  // What Solver's model or the sheet's formulas have, and the model has not.
  | "lostSolverLimit"
  | "scaledTotal"
  | "tablesForSolver"
  | "unusedSign"
  | "unusedSolverRule"
  | "unusedTerm"
  // What has changed since the model was set up.
  | "cellsMoved"
  | "newHeading"
  | "newLines";

/** A reason to think that the model may not be the one that was meant. */
export interface Doubt extends Finding {
  /** "reading": the likeliest of several readings was taken. "unused": something that may matter is not used. */
  readonly kind: "reading" | "unused";
  readonly cause: DoubtCause;
  /** The heading or name that it is about. An answer holds only while this stays the same. It is never shown. */
  readonly subject?: string;
  /** The readings to choose from, where one click can settle it. */
  readonly readings?: readonly Alternative[];
}

/** What to change in a model to read it another way. */
export interface Alternative {
  readonly title: string;
  readonly options?: Options;
  /** These replace the ranges and the tables that have the same ids. */
  readonly ranges?: Ranges;
  readonly tables?: readonly TableDescription[];
  /** These ranges take in more cells, and are read as before. */
  readonly widened?: Ranges;
}

export const GOALS: readonly Alternative[] = [
  { title: "Find the greatest total", options: { goal: "max" } },
  { title: "Find the least total", options: { goal: "min" } },
];

/** Bad input. Its message is that of the first problem. */
export class InputError extends TransportError {
  constructor(readonly problems: readonly Finding[]) {
    super("invalid", problems[0].message);
  }
}

/** Tells a doubt from the others when the model is read again, however it is worded. */
export function doubtKey({ cause, address, subject = "" }: Doubt): string {
  return JSON.stringify([cause, address ? formatAddress(address) : "", subject]);
}

export function withoutRepeats(doubts: readonly Doubt[]): Doubt[] {
  return [...new Map(doubts.map((doubt) => [doubtKey(doubt), doubt])).values()];
}
