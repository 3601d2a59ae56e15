import { formatNumber } from "../base/phrases";
import type { LaneRange } from "../engines/sensitivity/laneRanges";
import {
  MOST_LANES_RANGED,
  MOST_SITES_RANGED,
  type Sensitivity,
  type SitePrice,
} from "../engines/sensitivity/sensitivity";
import type { Options } from "../model/options";
import { HELD_NOTE } from "./designTables";
import { moneyWord, rectangular, type Table } from "./table";

/** What Solver's report shows for "no limit". It keeps the columns numeric. */
const NO_LIMIT = 1e30;
const ROLES = { supply: "Supply", demand: "Demand", throughput: "Throughput" };

function bounded(value: number): number {
  return value === Infinity ? NO_LIMIT : value;
}

function siteRemark({ oneSided, allowableIncrease, allowableDecrease, priceOfLess }: SitePrice): string {
  if (!oneSided) return "";
  if (allowableIncrease === 0)
    return allowableDecrease > 0
      ? "One-sided (degenerate): holds for a decrease only"
      : "Degenerate: no price holds in either direction";
  const forLess = priceOfLess === null ? "" : `; for a decrease it is ${formatNumber(priceOfLess)}`;
  return `One-sided (degenerate): holds for an increase only${forLess}`;
}

function laneRemark({ state, quantity, allowableIncrease, allowableDecrease }: LaneRange): string {
  if (allowableIncrease === 0 || allowableDecrease === 0) return "Differs in another optimal plan";
  if (state === "full") return "At capacity";
  if (state === "fixed") return "Fixed by its limits";
  return state === "minimum" && quantity > 0 ? "At its minimum" : "";
}

export function siteRows({ sites }: Sensitivity): Table {
  return [
    ["Site", "Limit on", "Final value", "Shadow price", "Limit", "Allowable increase", "Allowable decrease", "Remark"],
    ...sites.map((site) => [
      site.name,
      ROLES[site.role],
      site.used,
      site.shadowPrice,
      site.limit,
      bounded(site.allowableIncrease),
      bounded(site.allowableDecrease),
      siteRemark(site),
    ]),
  ];
}

export function laneRows({ lanes }: Sensitivity, options: Options): Table {
  if (!lanes)
    return [
      [
        `Lanes are ranged for models of up to ${formatNumber(MOST_LANES_RANGED)} lanes and ${formatNumber(MOST_SITES_RANGED)} sites.`,
      ],
    ];
  return [
    [
      "From",
      "To",
      "Final value",
      "Reduced cost",
      `Unit ${moneyWord(options)}`,
      "Allowable increase",
      "Allowable decrease",
      "Remark",
    ],
    ...lanes.map((lane) => [
      lane.from,
      lane.to,
      lane.quantity,
      lane.reducedCost,
      lane.unitCost,
      bounded(lane.allowableIncrease),
      bounded(lane.allowableDecrease),
      laneRemark(lane),
    ]),
  ];
}

function describeOtherOptima({ otherOptima }: Sensitivity): string {
  if (otherOptima === null) return "Not checked";
  return otherOptima ? "Yes" : "No";
}

export function sensitivityTable(report: Sensitivity, options: Options): Table {
  return rectangular([
    [`Total ${moneyWord(options)}`, report.totalCost],
    ["Other optimal plans", describeOtherOptima(report)],
    ...(report.choicesHeld ? [["Note", HELD_NOTE]] : []),
    [],
    ...siteRows(report),
    [],
    ...laneRows(report, options),
  ]);
}
