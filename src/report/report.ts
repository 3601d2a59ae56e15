import { getOrAdd } from "../base/collections";
import { clean, cleanSum } from "../base/decimals";
import { capitalised, countOf } from "../base/phrases";
import type { DepotReasons } from "../engines/networkDesign/variants";
import type { Sensitivity } from "../engines/sensitivity/sensitivity";
import type { Model, Terminal } from "../model/model";
import type { Options, Rule } from "../model/options";
import { isCosted, type Outcome, type ShippingOutcome } from "../model/outcome";
import { laneLoads, type Shipment } from "../model/plan";
import type { Solution } from "../model/solution";
import { sumOverSites, terminalName } from "../model/tags";
import type { OutputCell, Table } from "../reading/cells/cells";
import { chargeRows, countRows, depotRows, sitesTable } from "./depots";
import { SHIPMENT_KINDS, shipmentsTable } from "./planTable";
import { describeInsights, laneRows, siteRows } from "./sensitivity";
import { describeStatus, remarksOf, warningsOf } from "./status";
import { type ColumnKind, moneyWord, percentOf, type Section, tableSection, textSection } from "./table";

const OF_THE_OPTIMUM = "These figures are for the optimum, and not for the starting plan above.";
const MOST_BARS = 12;

type NamedSites = Pick<Model, "names" | "sources" | "destinations" | "products">;

export function sourceRows(sites: NamedSites, { shipped, unusedSupply }: Solution): Table {
  const rows = sites.sources.map(({ quantity }, index) => [
    terminalName(sites, sites.sources[index]),
    quantity,
    clean(shipped[index]),
    unusedSupply[index],
    quantity > 0 ? percentOf(shipped[index], quantity) : "",
  ]);
  return [["Source", "Supply", "Shipped", "Unused", "Used %"], ...rows];
}

export function shortageRows(sites: NamedSites, { received, unmetDemand }: Solution): Table {
  const rows = sites.destinations.flatMap((destination, index) => {
    const { quantity, penalty } = destination;
    const short = unmetDemand[index];
    return short > 0
      ? [[terminalName(sites, destination), quantity, clean(received[index]), short, clean(penalty * short)]]
      : [];
  });
  return rows.length > 0 ? [["Destination", "Demand", "Received", "Short", "Penalty"], ...rows] : [];
}

/** The lanes' cost by the site that they leave, largest first. With only one such site, by the site that they reach. */
function costBySite({ names }: NamedSites, { shipments }: Solution, options: Options): Section[] {
  if (shipments.length === 0) return [];
  const end = shipments.some(({ from }) => from !== shipments[0].from) ? "from" : "to";
  const bySite = new Map<number, Shipment[]>();
  for (const shipment of shipments) getOrAdd(bySite, shipment[end], () => []).push(shipment);
  const rowOf = (name: string, own: readonly Shipment[]): [string, number, number] => [
    name,
    cleanSum(own.map(({ cost }) => cost)),
    cleanSum(own.map(({ quantity }) => quantity)),
  ];
  const ranked = [...bySite].map(([site, own]) => ({ own, row: rowOf(names[site], own) }));
  ranked.sort((a, b) => Math.abs(b.row[1]) - Math.abs(a.row[1]));
  const others = ranked.length > MOST_BARS ? ranked.splice(MOST_BARS - 1) : [];
  const rows = ranked.map(({ row }) => row);
  const ofOthers = others.flatMap(({ own }) => own);
  if (others.length > 0) rows.push(rowOf(countOf(others.length, "other site"), ofOthers));
  const heading = `Lane ${moneyWord(options)}`;
  const header = [end === "from" ? "From" : "To", heading, "Quantity"];
  const title = `${heading} by ${end === "from" ? "origin" : "destination"}`;
  return [{ ...tableSection(title, [header, ...rows], ["text", "money", "quantity"]), charted: true }];
}

/** The report's reader has not seen the pane, so it repeats all that the pane warns of. */
function cautionSections(outcome: Outcome): Section[] {
  const { switchedOff = [] } = outcome;
  const left = switchedOff.map((constraint) => `This constraint was switched off: ${constraint}.`);
  const cautions = [...left, ...warningsOf(outcome), ...remarksOf(outcome)];
  return cautions.length > 0 ? [textSection("Before you use this plan", cautions)] : [];
}

function designSections(sites: Model, solution: Solution, options: Options, depots?: DepotReasons): Section[] {
  const sections: Section[] = [];
  if (solution.design)
    sections.push(
      tableSection("Sites", sitesTable(sites, solution), ["text", "text", "quantity", "quantity", "count", "money"]),
    );
  if (depots?.sites.length)
    sections.push(
      tableSection("Opening or closing each site", depotRows(depots, options), ["text", "text", "money", "money"]),
    );
  if (depots?.counts.length)
    sections.push(tableSection("Each number of depots", countRows(depots, options), ["text", "money", "money"]));
  return sections;
}

function sensitivitySections(solution: Solution, sensitivity: Sensitivity | string, options: Options): Section[] {
  if (typeof sensitivity === "string") return [textSection("Sensitivity", [sensitivity])];
  const lead: ColumnKind[] = ["text", "text", "quantity", "price"];
  return [
    textSection(solution.design ? "Sensitivity of this plan" : "Sensitivity of the optimum", [
      ...(solution.status === "starting" ? [OF_THE_OPTIMUM] : []),
      ...describeInsights(sensitivity, options),
    ]),
    tableSection("Shadow prices", siteRows(sensitivity), [...lead, "quantity", "quantity", "quantity"]),
    tableSection("Reduced costs", laneRows(sensitivity, options), [...lead, "price", "price", "price"]),
  ];
}

/** The report sheet. `sensitivity` is the optimum's, or why there is none. */
export function reportSections(
  outcome: ShippingOutcome,
  sensitivity: Sensitivity | string,
  depots?: DepotReasons,
): Section[] {
  const { model: sites, solution, options } = outcome;
  const optimum = typeof sensitivity === "string" ? undefined : sensitivity.totalCost;
  const short = shortageRows(sites, solution);
  const figures: ColumnKind[] = ["text", "quantity", "quantity", "quantity"];
  return [
    summarySection(outcome, optimum),
    ...cautionSections(outcome),
    ...costBySite(sites, solution, options),
    ...designSections(sites, solution, options, depots),
    tableSection("Use of each source", sourceRows(sites, solution), figures),
    short.length > 0
      ? tableSection("Who goes short", short, [...figures, "money"])
      : textSection("Who goes short", ["Nobody: every demand is met."]),
    tableSection("Shipments", shipmentsTable(sites, solution, options), SHIPMENT_KINDS),
    ...sensitivitySections(solution, sensitivity, options),
  ];
}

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

function summarySection(outcome: ShippingOutcome, optimum: number | undefined): Section {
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
