// A scenario is plain data, and saved models store it. It knows sites by name, so it survives sorting.
import { formatNumber, listNames } from "../../base/phrases";

/** No names mean all sites. */
export type SiteNames = readonly string[];

/** Added to each figure, or a percentage of it. Negative for less. */
export interface Step {
  readonly by: number;
  readonly unit: "amount" | "percent";
}

export interface StatusEdit {
  readonly kind: "close" | "open";
  readonly sites: SiteNames;
}

export interface FigureEdit extends Step {
  readonly kind: "supply" | "demand" | "throughput";
  readonly sites: SiteNames;
}

export interface LaneChoice {
  readonly from: SiteNames;
  readonly to: SiteNames;
}

export type LaneEdit = LaneChoice & (({ readonly kind: "rate" } & Step) | { readonly kind: "drop" });

export type Edit = StatusEdit | FigureEdit | LaneEdit;

export interface Scenario {
  readonly name: string;
  /** Applied in order. */
  readonly edits: readonly Edit[];
}

const FIGURE_WORDS = { supply: "Supply", demand: "Demand", throughput: "Hub limit" } as const;
const LONGEST_NAME = 60;

function names(sites: SiteNames): string {
  return listNames(sites, 3, LONGEST_NAME);
}

function describeStep({ by, unit }: Step): string {
  return `${by < 0 ? "down" : "up"} ${formatNumber(Math.abs(by))}${unit === "percent" ? "%" : ""}`;
}

function describeLanes({ from, to }: LaneChoice): string {
  if (from.length === 1 && to.length === 1) return `${names(from)} → ${names(to)}`;
  const start = from.length > 0 ? ` from ${names(from)}` : "";
  const end = to.length > 0 ? ` to ${names(to)}` : "";
  return `all lanes${start}${end}`;
}

export function describeEdit(edit: Edit): string {
  switch (edit.kind) {
    case "close":
      return `Close ${names(edit.sites) || "all sites"}`;
    case "open":
      return `Open ${names(edit.sites) || "all sites"}`;
    case "drop":
      return `Drop ${describeLanes(edit)}`;
    case "rate":
      return `Rates ${describeStep(edit)} on ${describeLanes(edit)}`;
    default:
      return `${FIGURE_WORDS[edit.kind]} ${describeStep(edit)} at ${names(edit.sites) || "every site"}`;
  }
}

export function describeScenario({ edits }: Pick<Scenario, "edits">): string {
  return edits.map(describeEdit).join("; ");
}
