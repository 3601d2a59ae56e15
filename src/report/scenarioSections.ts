// The sheet that compares scenarios.
import { cleanSum } from "../base/decimals";
import { formatNumber, listNames } from "../base/phrases";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Compared, ScenarioComparison, ScenarioFigures } from "../model/scenarios/comparison";
import { describeScenario } from "../model/scenarios/scenario";
import type { OutputCell } from "../reading/cells/cells";
import { type ColumnKind, moneyWord, type Section, tableSection, textSection } from "./table";

export const BASE_NAME = "As it is";
const UNPROVEN = "Time ran out, so its total is the best found, and is not proven.";
const MOST_SITES_NAMED = 12;
const LONGEST_NAME = 60;

/** What a reader must know before comparing a scenario's total. */
export function remarksOn({ figures, problem }: Compared, base: ScenarioFigures): string[] {
  const remarks = problem ? [problem] : [];
  if (!figures) return remarks;
  const more = cleanSum([figures.unmetDemand, -base.unmetDemand]);
  if (more > 0)
    remarks.push(`It leaves ${formatNumber(more)} more of the demand unmet, so its total is for less freight.`);
  if (!figures.isProven) remarks.push(UNPROVEN);
  return remarks;
}

/** The sites that a scenario opens and those that it stops using. */
export function describeSites(names: Model["names"], { open }: ScenarioFigures, base: ScenarioFigures): string[] {
  const sentence = (lead: string, sites: readonly number[], others: readonly number[]): string[] => {
    const only = sites.filter((site) => !others.includes(site)).map((site) => names[site]);
    return only.length > 0 ? [`${lead} ${listNames(only, MOST_SITES_NAMED, LONGEST_NAME)}.`] : [];
  };
  return [...sentence("Newly open:", open, base.open), ...sentence("No longer open:", base.open, open)];
}

export function figureHeadings(options: Options): string[] {
  return [`Total ${moneyWord(options)}`, "Difference", "Sites open", "Unmet demand", "Changed lanes"];
}

export function scenarioSections(
  { names }: Model,
  { base, scenarios }: ScenarioComparison,
  options: Options,
): Section[] {
  const row = (name: string, figures: ScenarioFigures | undefined): OutputCell[] =>
    figures
      ? [name, figures.totalCost, figures.difference, figures.open.length, figures.unmetDemand, figures.changes.length]
      : [name, "No plan"];
  const table: Section = {
    title: `Total ${moneyWord(options)} by scenario`,
    headed: true,
    charted: scenarios.every(({ figures }) => figures),
    kinds: ["text", "money", "money", "count", "quantity", "count"],
    rows: [
      ["Scenario", ...figureHeadings(options)],
      row(BASE_NAME, base),
      ...scenarios.map(({ scenario, figures }) => row(labelOf(scenario.name, figures, base), figures)),
    ],
  };
  const flaws = [
    ...(base.isPartial ? ["No plan meets every limit, so this ships only what can be shipped."] : []),
    ...(base.isProven ? [] : [UNPROVEN]),
  ];
  const aboutBase = flaws.length > 0 ? [textSection(BASE_NAME, flaws)] : [];
  return [table, ...aboutBase, ...scenarios.flatMap((each) => detailsOf(names, each, base, options))];
}

/** A bar that is short because less is shipped must not pass for the cheapest. */
function labelOf(name: string, figures: ScenarioFigures | undefined, base: ScenarioFigures): string {
  return figures && figures.unmetDemand > base.unmetDemand ? `${name} (goes short)` : name;
}

function detailsOf(names: Model["names"], compared: Compared, base: ScenarioFigures, { goal }: Options): Section[] {
  const { scenario, figures } = compared;
  const sites = figures ? describeSites(names, figures, base) : [];
  const description = describeScenario(scenario);
  const sentences = [
    ...(description === scenario.name ? [] : [`${description}.`]),
    ...remarksOn(compared, base),
    ...sites,
  ];
  if (!figures) return [textSection(scenario.name, sentences)];
  if (figures.changes.length === 0) return [textSection(scenario.name, [...sentences, "No lane changes."])];
  const rows = figures.changes.map(({ from, to, before, after, saving }) => [
    names[from],
    names[to],
    before,
    after,
    saving,
  ]);
  const header = ["From", "To", BASE_NAME, "In this scenario", goal === "max" ? "Gain" : "Saving"];
  const kinds: ColumnKind[] = ["text", "text", "quantity", "quantity", "money"];
  const lanes = tableSection(`${scenario.name}: changed lanes`, [header, ...rows], kinds);
  return sentences.length > 0 ? [textSection(scenario.name, sentences), lanes] : [lanes];
}
