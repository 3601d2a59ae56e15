import { TransportError } from "../base/errors";
import type { Options } from "../model/options";
import type { Address } from "./cells/address";
import type { Ranges } from "./cells/sheetData";
import type { TableDescription } from "./description";

export interface Finding {
  readonly message: string;
  /** The cell or range that it is about. */
  readonly address?: Address;
}

/** A reason to think that the model may not be the one that was meant. */
export interface Doubt extends Finding {
  /** "reading": the likeliest of several readings was taken. "unused": something that may matter is not used. */
  readonly kind: "reading" | "unused";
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

export function withoutRepeats<Item extends Finding>(findings: readonly Item[]): Item[] {
  return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}

/** Tells a doubt from the others when the model is read again. */
export function doubtKey({ message }: Doubt): string {
  return message;
}
