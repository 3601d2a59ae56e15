import type { Cell } from "../reading/cells/cells";
import { toError } from "../reading/cells/errorNames";

export type Attributes = Readonly<Record<string, string | undefined>>;

const DAY_ZERO = Date.UTC(1899, 11, 30);
const SECONDS_A_DAY = 86_400;

/** The value of a cell of an .ods file, from its attributes and the text that it shows. Null if it has none. */
export function valueOf(attributes: Attributes, paragraphs: readonly string[]): Cell {
  const text = paragraphs.join("\n");
  if (attributes["calcext:value-type"] === "error" || attributes["office:value-type"] === "error") return toError(text);
  switch (attributes["office:value-type"]) {
    case "float":
    case "currency":
    case "percentage":
      return numberOr(parseFloat(attributes["office:value"] ?? ""), text);
    case "boolean":
      return attributes["office:boolean-value"] === "true";
    case "date":
      return numberOr(daysUntil(attributes["office:date-value"] ?? ""), text);
    case "time":
      return numberOr(daysIn(attributes["office:time-value"] ?? ""), text);
    case "string":
      return attributes["office:string-value"] || text;
    default:
      return paragraphs.length > 0 ? text : null;
  }
}

function numberOr(value: number, text: string): Cell {
  return Number.isFinite(value) ? value : text;
}

/** A date such as 2024-03-01T12:00:00, as the count of days that Excel holds. */
function daysUntil(date: string): number {
  const utc = date.includes("T") ? date.replace(/Z?$/, "Z") : date;
  return (Date.parse(utc) - DAY_ZERO) / 1000 / SECONDS_A_DAY;
}

/** A duration such as PT01H30M00S, in days. */
function daysIn(duration: string): number {
  const parts = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(duration);
  if (!parts) return NaN;
  const [, hours, minutes, seconds] = parts.map(Number);
  return (3600 * hours + 60 * minutes + seconds) / SECONDS_A_DAY;
}
