import { getOrAdd } from "../base/collections";
import { clean, cleanSum } from "../base/decimals";
import { countOf } from "../base/phrases";
import type { DepotReasons } from "../engines/networkDesign/variants";
import type { Sensitivity } from "../engines/sensitivity/sensitivity";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Shipment } from "../model/plan";
import type { Solution } from "../model/solution";
import { terminalName } from "../model/tags";
import { countRows, depotRows, sitesTable } from "./designTables";
import { describeInsights } from "./insights";
import type { ShippingOutcome } from "./outcome";
import { SHIPMENT_KINDS, shipmentsTable } from "./planTable";
import type { Section } from "./section";
import { laneRows, siteRows } from "./sensitivityTable";
import { summarySection } from "./summary";
import { type ColumnKind, moneyWord, percentOf, type Table } from "./table";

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
  const word = moneyWord(options);
  return [
    {
      title: `Lane ${word} by ${end === "from" ? "origin" : "destination"}`,
      rows: [[end === "from" ? "From" : "To", `Lane ${word}`, "Quantity"], ...rows],
      headed: true,
      kinds: ["text", "money", "quantity"],
      charted: true,
    },
  ];
}

function table(title: string, rows: Table, kinds: readonly ColumnKind[]): Section {
  return { title, rows, headed: rows.length > 1, kinds };
}

function text(title: string, lines: readonly string[]): Section {
  return { title, rows: lines.map((line) => [line]), headed: false };
}

function designSections(sites: Model, solution: Solution, options: Options, depots?: DepotReasons): Section[] {
  const sections: Section[] = [];
  if (solution.design)
    sections.push(
      table("Sites", sitesTable(sites, solution), ["text", "text", "quantity", "quantity", "count", "money"]),
    );
  if (depots?.sites.length)
    sections.push(
      table("Opening or closing each site", depotRows(depots, options), ["text", "text", "money", "money"]),
    );
  if (depots?.counts.length)
    sections.push(table("Each number of depots", countRows(depots, options), ["text", "money", "money"]));
  return sections;
}

function sensitivitySections(solution: Solution, sensitivity: Sensitivity | string, options: Options): Section[] {
  if (typeof sensitivity === "string") return [text("Sensitivity", [sensitivity])];
  const lead: ColumnKind[] = ["text", "text", "quantity", "price"];
  return [
    text(
      solution.design ? "Sensitivity of this plan" : "Sensitivity of the optimum",
      describeInsights(sensitivity, options),
    ),
    table("Shadow prices", siteRows(sensitivity), [...lead, "quantity", "quantity", "quantity"]),
    table("Reduced costs", laneRows(sensitivity, options), [...lead, "price", "price", "price"]),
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
    ...costBySite(sites, solution, options),
    ...designSections(sites, solution, options, depots),
    table("Use of each source", sourceRows(sites, solution), figures),
    short.length > 0
      ? table("Who goes short", short, [...figures, "money"])
      : text("Who goes short", ["Nobody: every demand is met."]),
    table("Shipments", shipmentsTable(sites, solution, options), SHIPMENT_KINDS),
    ...sensitivitySections(solution, sensitivity, options),
  ];
}
