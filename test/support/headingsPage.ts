// Writes docs/headings.md from the registry.
import { ATTRIBUTE_NAMES, ATTRIBUTES } from "../../src/reading/attributes";
import { LANGUAGES, TERMS } from "../../src/reading/words/terms";

const INTRODUCTION = `# Headings

This page is written from the registry, \`src/reading/attributes.ts\`.

A heading counts only if all of it is understood, so "Drive time (min)" is no minimum and "Max days" is no capacity. Costs, quantities and fixed costs may have an unknown word as well, as in "Acme rate". A unit may follow, in brackets or after "per" or a slash. Case and accents do not count, and one slip is forgiven in a word of six letters or more.

A heading needs a word for each term of one of the forms below. A form in italics counts only for want of a plainer heading.`;

const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows]
    .map((row, index) => (index === 1 ? `|${row.join("|")}|` : `| ${row.join(" | ")} |`))
    .join("\n");

const termName = (term) => ATTRIBUTES[term]?.title.toLowerCase() ?? term;

function formName(form) {
  const name = form.replace("?", "").split(" ").map(termName).join(" + ");
  return form.endsWith("?") ? `*${name}*` : name;
}

function attributeRow(name) {
  const { title, meaning, headings } = ATTRIBUTES[name];
  const forms = ["lanes", "supply", "demand", "limits"].map((kind) => (headings[kind] ?? []).map(formName).join(", "));
  return [title, `${meaning}.`, ...forms];
}

function wordRows(language) {
  const terms = [...ATTRIBUTE_NAMES.map((name) => [name, ATTRIBUTES[name].words]), ...Object.entries(TERMS)];
  return terms
    .filter(([, words]) => words?.[language])
    .map(([term, words]) => [termName(term), words[language].replaceAll("*", "…").replaceAll(" ", ", ")]);
}

export function headingsPage() {
  const sections = [
    INTRODUCTION,
    table(
      ["Column", "Holds", "In a list of lanes", "In a supply", "In a demand", "In limits"],
      ATTRIBUTE_NAMES.map(attributeRow),
    ),
    "## Words",
    "A word that ends in … also matches longer words. Numbers under a word of the terms detail, time, distance, outcome or total are known not to matter. A filler changes no meaning. The lists are model-written, and no native speaker has checked them.",
    ...Object.entries(LANGUAGES).flatMap(([language, name]) => [
      `### ${name}`,
      table(["Term", "Words"], wordRows(language)),
    ]),
  ];
  return `${sections.join("\n\n")}\n`;
}
