// The figures that a report opens with.
import { cleanSum } from "../base/decimals";
import { capitalised } from "../base/phrases";
import type { Terminal } from "../model/model";
import type { Options, Rule } from "../model/options";
import { laneLoads } from "../model/plan";
import type { Solution } from "../model/solution";
import { sumOverSites } from "../model/tags";
import type { OutputCell } from "../reading/cells/cells";
import { chargeRows } from "./designTables";
import { isCosted, type Outcome, type ShippingOutcome } from "./outcome";
import type { Section } from "./section";
import { describeStatus } from "./status";
import { type ColumnKind, moneyWord, percentOf } from "./table";

type Line = readonly [label: string, figure: OutputCell, kind: ColumnKind, isKey?: boolean];

function savingLines({ options, today: sheetPlan }: Outcome): Line[] {
  if (!isCosted(sheetPlan)) return [];
  const { totalCost: today, breaches, saving } = sheetPlan;
  const [better, worse] = options.goal === "max" ? ["Gain", "Lost profit"] : ["Saving", "Extra cost"];
  const label = saving < 0 ? worse : better;
  const lines: Line[] = [
    ["Plan in the sheet", today, "money"],
    [label, Math.abs(saving), "money", true],
  ];
  if (breaches.length > 0) lines.splice(1, 0, ["Limits that it breaks", breaches.length, "count"]);
  if (today !== 0) lines.push([`${label} %`, percentOf(Math.abs(saving), Math.abs(today)), "count"]);
  return lines;
}

/** Where the lanes are not the whole of the total, its parts. */
function partLines(solution: Solution, options: Options): Line[] {
  const { laneCost, sourceCost, penaltyCost } = solution;
  const others: [string, number][] = [["Source cost", sourceCost], ["Penalties", penaltyCost], ...chargeRows(solution)];
  const lines = others.filter(([, amount]) => amount !== 0).map(([label, amount]): Line => [label, amount, "money"]);
  return lines.length > 0 ? [[`Lane ${moneyWord(options)}`, laneCost, "money"], ...lines] : [];
}

/** A line for what the sites of one side move above their figures, which only "atleast" allows. */
function extraLines(
  label: string,
  rule: Rule | undefined,
  sites: readonly Terminal[],
  moved: readonly number[],
): Line[] {
  if (rule !== "atleast") return [];
  const above = sites.map(({ quantity }, index) => Math.max(0, cleanSum([moved[index], -quantity])));
  return [[label, cleanSum(above), "quantity"]];
}

export function summarySection(outcome: ShippingOutcome, optimum: number | undefined): Section {
  const { model, solution, options } = outcome;
  const { sources, destinations } = model;
  const { status, totalCost, unusedSupply, unmetDemand, shipped, received } = solution;
  const best: Line[] = status === "starting" && optimum !== undefined ? [["Optimum", optimum, "money"]] : [];
  const lines: Line[] = [
    ["Method", capitalised(describeStatus(outcome)), "text"],
    [`Total ${moneyWord(options)}`, totalCost, "money", true],
    ...savingLines(outcome),
    ...partLines(solution, options),
    ...best,
    ["Lanes used", laneLoads(solution).length, "count"],
    ["Unused supply", sumOverSites(sources, unusedSupply), "quantity"],
    ["Unmet demand", sumOverSites(destinations, unmetDemand), "quantity"],
    ...extraLines("Shipped above supply", options.ship, sources, shipped),
    ...extraLines("Received above demand", options.receive, destinations, received),
  ];
  return {
    title: "Summary",
    rows: lines.map(([label, figure]) => [label, figure]),
    headed: false,
    rowKinds: lines.map(([, , kind]) => kind),
    keyRows: lines.flatMap(([, , , isKey], row) => (isKey ? [row] : [])),
  };
}
