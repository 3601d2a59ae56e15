// A refusal is known by its code and by what its message names, which outlasts any rewording.

const SITES = "Reno Waco Yuma Erie Gary Hays Lima North South Depot Boston Denver".split(" ");

/** Options, arguments and features. Each is the start of a word, so that a plural counts. */
const TERMS = [
  ...["goal", "method", "ties", "seed", "single", "whole", "maxopen", "time", "gap", "ship=", "receive="],
  ...["costs", "supply", "demand", "label", "grid", "latitude", "linear"],
  ...["capacit", "minimum", "hub", "fixed cost", "truck", "product", "limit"],
];

const PLACES = [
  /\b[A-Z]\d+(?::[A-Z]\d+)?\b/g,
  /\b\w+\[\d+\](?:\.\w+)?/g,
  new RegExp(`\\b(?:${SITES.join("|")}|Source \\d|Destination \\d)\\b`, "g"),
];
const FLAG = /--[a-z-]+/g;
const FILE = /\b\w+\.(?:csv|pem)\b/g;
const QUOTED = /(?<= "|^")[^"]+(?=")/g;
const FIGURE = /(?<= )-?\d{2,}\b(?!,\d)/g;

const matches = (text, patterns) => [...new Set(patterns.flatMap((pattern) => text.match(pattern) ?? []))];

/** The cells, fields, sites and quantities that a text names. */
export const subjectsOf = (text) => matches(text, [...PLACES, FIGURE]);

export function mentions(text, name) {
  const literal = name.replace(/[^\w ]/g, "\\$&");
  const end = TERMS.includes(name) ? "" : "(?!\\w)";
  return new RegExp(`(?<!\\w)${literal}${end}`, "i").test(text);
}

/** What a message names in its first sentence, or in the list that this opens. The rest is advice, which may change. */
export function causeOf(message) {
  const [first] = message.split(/[.?](?:\s|$)/);
  return [...matches(first, [...PLACES, FLAG, FILE, QUOTED, FIGURE]), ...TERMS.filter((term) => mentions(first, term))];
}
