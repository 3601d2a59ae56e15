import { readFileSync, writeFileSync } from "node:fs";
import { ATTRIBUTE_NAMES, ATTRIBUTES } from "../../../src/reading/attributes";
import { isHarmless } from "../../../src/reading/words/captions";
import { meaningOf } from "../../../src/reading/words/heading";
import { termOf, wordsOf } from "../../../src/reading/words/lexicon";
import { matchNames } from "../../../src/reading/words/names";
import { TERMS } from "../../../src/reading/words/terms";
import { headingsPage } from "../../support/headingsPage";

const understoodAs = (heading, table) => {
  const meaning = meaningOf(heading, table);
  return meaning && meaning.clarity !== "partly" ? meaning.attribute : null;
};

test("the manual lists the registry's headings", () => {
  if (process.env.UPDATE) writeFileSync("docs/headings.md", headingsPage());
  expect(readFileSync("docs/headings.md", "utf8")).toBe(headingsPage());
});

test("every attribute is known by its own title, in each table that it may stand in", () => {
  const misses = ATTRIBUTE_NAMES.flatMap((name) =>
    Object.keys(ATTRIBUTES[name].headings)
      .filter((table) => understoodAs(ATTRIBUTES[name].title, table) !== name)
      .map((table) => `${name} in ${table}`),
  );
  expect(misses).toEqual([]);
});

test("no word stands for two terms", () => {
  const terms = [...ATTRIBUTE_NAMES.map((name) => [name, ATTRIBUTES[name].words ?? {}]), ...Object.entries(TERMS)];
  const strays = terms.flatMap(([term, words]) =>
    Object.values(words)
      .flatMap((list) => list.split(" "))
      .filter((word) => termOf(wordsOf(word)[0]) !== term)
      .map((word) => `${word} is not ${term}`),
  );
  expect(strays).toEqual([]);
});

test.each([
  ["Min load (t)", "lanes", "minimum"],
  ["Drive time (min)", "supply", null],
  ["Load time (min)", "supply", null],
  ["Min charge", "lanes", null],
  ["Max days", "lanes", null],
  ["Max pallets", "lanes", "capacity"],
  ["Minimum order", "lanes", "minimumIfUsed"],
  ["Freight EUR/t", "lanes", "cost"],
  ["Fixed cost", "lanes", "fixedCost"],
  ["Cost centre", "lanes", null],
  ["Destinaton", "lanes", "to"],
  ["Costa", "lanes", null],
  ["Supply/Demand", "supply", "netSupply"],
  ["Стоимость перевозки", "lanes", "cost"],
  ["Запасы", "supply", "supply"],
  ["Потребности", "demand", "demand"],
  ["Birim Maliyet", "lanes", "cost"],
  ["KAPASİTE", "supply", "supply"],
  ["Talep", "demand", "demand"],
  ["Biaya", "lanes", "cost"],
  ["Permintaan", "demand", "demand"],
  ["单位运价", "lanes", "cost"],
  ["供应量", "supply", "supply"],
  ["需求量", "demand", "demand"],
  ["輸送コスト", "lanes", "cost"],
  ["供給量", "supply", "supply"],
  ["需要量", "demand", "demand"],
])("%s in %s is %s", (heading, table, attribute) => expect(understoodAs(heading, table)).toBe(attribute));

test.each([
  ["Postcode", true],
  ["Drive time (min)", true],
  ["Max days", true],
  ["Min charge", false],
  ["Trucks", false],
  ["Total capacity", false],
])("numbers under %s are harmless: %s", (heading, harmless) => expect(isHarmless(heading)).toBe(harmless));

test.each([
  ["case and punctuation", ["St. Louis", "Factory1"], ["factory 1", "ST LOUIS"], [1, 0]],
  ["a common suffix", ["Lyon", "Metz"], ["Metz plant", "Lyon plant"], [1, 0]],
  ["a common prefix", ["DC Lyon", "DC Metz"], ["Metz", "Lyon"], [1, 0]],
  ["no pattern in one pair", ["Lyon", "Metz"], ["Lyon Sud", "Metz"], [-1, 1]],
  ["the exact name first", ["Lyon", "Lyon Sud"], ["Lyon Sud", "Lyon"], [1, 0]],
  ["no number as a suffix", ["Lyon", "Metz"], ["Lyon 2", "Metz 2"], [-1, -1]],
  ["no misspelling", ["Lyon", "Metz"], ["Lyons", "Metz"], [-1, 1]],
])("names match by %s", (_, sites, labels, found) => expect(matchNames(sites, labels)).toEqual(found));
