// What a plan that was searched for adds to the tables: its sites, its gap, and what other depots would cost.
import { getOrAdd } from "../base/collections";
import { cleanSum } from "../base/decimals";
import { countOf, formatNumber, listNames } from "../base/phrases";
import type { DepotReasons, Variant } from "../engines/networkDesign/variants";
import { hubSites, type Model } from "../model/model";
import type { Options } from "../model/options";
import { savingOf } from "../model/outcome";
import { UNLIMITED } from "../model/rules";
import { openSites, type Solution } from "../model/solution";
import { sumOverSites } from "../model/tags";
import type { Table } from "../reading/cells/cells";
import { totalQuantity } from "../reading/read/siteList";
import { moneyWord, percentOf } from "./table";

export interface SiteUse {
  readonly name: string;
  readonly isOpen: boolean;
  readonly load: number;
  /** Infinity for none. */
  readonly capacity: number;
  /** What is paid. */
  readonly fixedCost: number;
}

/** Each source and hub. A hub's load is what passes through it. */
export function siteUses(model: Model, solution: Solution): SiteUse[] {
  const { names, sources, hubs, openings = [] } = model;
  const open = new Set(openSites(solution));
  const passing = new Set(hubSites(model));
  const arriving = new Map([...passing].map((site): [number, number[]] => [site, []]));
  for (const { to, quantity } of solution.shipments) arriving.get(to)?.push(quantity);
  const rowsAt = new Map<number, number[]>();
  sources.forEach(({ site }, row) => getOrAdd(rowsAt, site, () => []).push(row));
  const throughputs = new Map(hubs.map(({ site, throughput }) => [site, throughput]));
  const charges = new Map(openings.map(({ site, fixedCost }) => [site, fixedCost]));
  return [...new Set([...rowsAt.keys(), ...passing])].map((site) => {
    const rows = rowsAt.get(site) ?? [];
    const own = rows.map((row) => sources[row]);
    const throughput = passing.has(site) ? (throughputs.get(site) ?? Infinity) : 0;
    const capacity = totalQuantity(own) + throughput;
    const shipped = rows.map((row) => solution.shipped[row]);
    return {
      name: names[site],
      isOpen: open.has(site),
      load: cleanSum([sumOverSites(own, shipped), ...(arriving.get(site) ?? [])]),
      capacity: capacity < UNLIMITED ? capacity : Infinity,
      fixedCost: open.has(site) ? (charges.get(site) ?? 0) : 0,
    };
  });
}

export function sitesTable(model: Model, solution: Solution): Table {
  const rows = siteUses(model, solution).map(({ name, isOpen, load, capacity, fixedCost }) => [
    name,
    isOpen ? "Yes" : "No",
    load,
    capacity < Infinity ? capacity : "",
    capacity > 0 && capacity < Infinity ? percentOf(load, capacity) : "",
    fixedCost,
  ]);
  return [["Site", "Open", "Load", "Capacity", "Used %", "Fixed cost"], ...rows];
}

/** The parts of the total that no shipment shows. */
export function chargeRows({ design }: Solution): [string, number][] {
  const rows: [string, number][] = [
    ["Fixed costs", design?.fixedCost ?? 0],
    ["Trucks", design?.truckCost ?? 0],
  ];
  return rows.filter(([, amount]) => amount !== 0);
}

function variantCells({ totalCost, isProven, open }: Variant, base: number): Table[number] {
  if (totalCost === null) return [isProven ? "No plan" : "None found in time", "", "", ""];
  return [totalCost, cleanSum([totalCost, -base]), listNames(open, 12, 40), isProven ? "" : "Not proven"];
}

export function depotRows({ sites, totalCost }: DepotReasons, options: Options): Table {
  const rows = sites.map((site) => [site.name, site.isOpen ? "Closed" : "Opened", ...variantCells(site, totalCost)]);
  return [["Site", "If it is", `Total ${moneyWord(options)}`, "Change", "Then open", "Remark"], ...rows];
}

export function countRows({ counts, totalCost }: DepotReasons, options: Options): Table {
  const rows = counts.map((each) => [each.count, ...variantCells(each, totalCost)]);
  return [["Depots open", `Total ${moneyWord(options)}`, "Change", "Which", "Remark"], ...rows];
}

/** A sentence for each depot. */
export function describeDepots({ sites, totalCost }: DepotReasons, options: Options): string[] {
  return sites.map(({ name, isOpen, totalCost: other, isProven }) => {
    const deed = `${isOpen ? "Closing" : "Opening"} ${name}`;
    if (other === null) return `${deed} ${isProven ? "leaves no plan" : "gave no plan in the time allowed"}.`;
    const loss = savingOf(other, totalCost, options);
    const amount = formatNumber(Math.abs(loss));
    if (loss === 0) return `${deed} changes nothing in the total.`;
    return loss > 0
      ? `${deed} costs ${isProven ? "" : "at most "}${amount} more.`
      : `${deed} saves ${isProven ? "" : "at least "}${amount}.`;
  });
}

/** A sentence for each number of depots. */
export function describeCounts({ counts }: DepotReasons): string[] {
  return counts.map(({ count, totalCost, isProven }) => {
    const lead = `With ${countOf(count, "depot")} open`;
    if (totalCost === null) return `${lead}, ${isProven ? "there is no plan" : "no plan was found in time"}.`;
    return `${lead}, the best total${isProven ? "" : " found"} is ${formatNumber(totalCost)}.`;
  });
}

/** "2 of 5 sites are open: Reno and Waco." */
export function describeOpen(uses: readonly SiteUse[]): string {
  const open = uses.filter(({ isOpen }) => isOpen).map(({ name }) => name);
  const verb = open.length === 1 ? "is" : "are";
  const which = open.length > 0 ? `: ${listNames(open, 5)}` : "";
  return `${formatNumber(open.length)} of ${countOf(uses.length, "site")} ${verb} open${which}.`;
}
