// Callers may be plain JavaScript, so nothing that the types promise is taken on trust.
import { noNegativeZero } from "../base/decimals";
import { invalid, TransportError } from "../base/errors";
import { shorten } from "../base/phrases";
import { type AttributeName, ATTRIBUTES, defaultOf } from "../reading/attributes";

export function wrongValue(path: string, value: unknown, wanted: string): TransportError {
  return invalid(`${path} is ${describe(value)}. It must be ${wanted}.`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return `"${shorten(value)}"`;
  return isObject(value) ? "an object" : String(value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

export function isFiniteAndNotNegative(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value < Infinity;
}

export function requireList(value: unknown, path: string): void {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  if (!isList) throw wrongValue(path, value, "an array");
  if ((value as unknown[]).length === 0) throw invalid(`${path} is empty. It needs at least one entry.`);
}

export function requireObject(value: unknown, path: string): void {
  if (!isObject(value)) throw wrongValue(path, value, "an object");
}

export function readNumber(value: unknown, path: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw wrongValue(path, value, "a finite number");
}

export function readQuantity(value: unknown, path: string): number {
  if (isFiniteAndNotNegative(value)) return noNegativeZero(value);
  throw wrongValue(path, value, "a number of 0 or more");
}

/** A number of an attribute's type. Null, or leaving it out, gives the default. */
export function readAttribute(value: unknown, path: string, name: AttributeName): number {
  const none = defaultOf(name);
  if (value === null || value === undefined || value === none) return none;
  return ATTRIBUTES[name].type === "signed" ? readNumber(value, path) : readQuantity(value, path);
}
