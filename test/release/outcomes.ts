// An outcome is what the release promises of one call: results, shapes and codes, with the prose taken out.

import { causeOf, subjectsOf } from "./causes";

/** Stands for text that a later release may reword. */
export const TEXT = "<text>";

/** Counts and quantities in the cases are smaller, and totals are larger. */
const LEAST_TOTAL = 1000;

/** The totals that a text names, as keys, so that a later release may name more. */
export function figuresIn(text) {
  const numbers = (text.match(/\d[\d,]*(\.\d+)?/g) ?? []).map((figure) => Number(figure.replaceAll(",", "")));
  return Object.fromEntries(numbers.filter((number) => number >= LEAST_TOTAL).map((number) => [number, true]));
}

/** What is recorded of an outcome. Of its message, that is the names that a later one must have too. */
export function promiseOf({ message, ...outcome }) {
  if (message === undefined || outcome.fault) return outcome;
  return { ...outcome, names: outcome.refused ? causeOf(message) : subjectsOf(message) };
}

/** The outcome as it is stored. JSON has no infinity, and the last digits of a sum depend on its order. */
export function toJson(outcome) {
  return JSON.stringify(outcome, (_, value) => {
    if (typeof value !== "number") return value;
    return Number.isFinite(value) ? Number(value.toPrecision(12)) : String(value);
  });
}
