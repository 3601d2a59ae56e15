// Tells columns that are each a product's from those of periods, scenarios or coordinates.
import { headingOf, mentions, saysOnly } from "./heading";
import { looseKey } from "./names";

const NO_PRODUCT =
  /^([xyz]|\d+|[qhwm] \d+|(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)( \d+)?|mon|tue|wed|thu|fri|sat|sun)$|\b(january|february|march|april|june|july|august|\w+ember|october|\w+day|spring|summer|autumn|fall|winter|day|week|wk|month|quarter|year|fy|period|scenario|low|high|base|best|worst|peak|normal|old|new|original|revised|current|future|forecast|budget|easting|northing|weight|cube)\b/;

/** Tea, in "Tea demand (t)". */
export function productIn(heading: string): string {
  const words = heading.replace(/\(.*\)/, (aside) => (saysOnly(aside, "measure") ? "" : aside)).split(/[\s:_]+/);
  const saysSide = (word: string): boolean => mentions(word, "supply", "demand", "order", "capacity", "quantity");
  return words.filter((word) => word !== "" && word !== "-" && !saysSide(word)).join(" ");
}

function mayBeProduct(name: string): boolean {
  const { terms, understood } = headingOf(name);
  const isName = [...terms].every((term) => term === "product" || term === "measure");
  const isUnit = understood && !terms.has("product") && name.length > 2;
  return name !== "" && isName && !isUnit && !NO_PRODUCT.test(looseKey(name));
}

/** Of the supply's and the demand's headings, those that are products. None unless the two have several in common. */
export function productsAmong(supply: readonly string[], demand: readonly string[]): Set<string> {
  const [stocked, wanted] = [supply, demand].map((headings) =>
    headings.filter((each) => mayBeProduct(productIn(each))),
  );
  const keyOf = (heading: string): string => looseKey(productIn(heading));
  const shared = wanted.map(keyOf).filter((key) => stocked.some((other) => keyOf(other) === key));
  return new Set(new Set(shared).size > 1 ? [...stocked, ...wanted] : []);
}
