// Whatever lies in a model's ranges is used, known not to matter, or raised as a doubt.
import { listNames, shorten } from "../../base/phrases";
import { hubSites, type Model } from "../../model/model";
import { ATTRIBUTES, isAttribute, numbersOf, type TableKind } from "../attributes";
import { isWord, nearlyEqual } from "../cells/cellKinds";
import type { CellReference } from "../cells/cellReferences";
import { isBlank, keyOf, numbersUpTo, textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import type { Column, LaneList, SiteTable } from "../description";
import { mentions, saysOnly } from "../words/heading";
import { looseKey } from "../words/names";
import { asksForOneSource, saysClosed, saysNo, saysOpen, statusUnder } from "../words/remarks";
import { countsLoads } from "../words/units";
import type { AxisLines } from "./axis";
import type { Layout } from "./layout";
import type { Pairing } from "./pairing";
import type { Reader } from "./reader";
import { type Entry, type SiteList, statusColumnsOf } from "./siteList";

export function accountForHidden(
  reader: Reader,
  lines: Lines,
  used: readonly number[],
  referenceOf: (line: number) => CellReference,
): void {
  if (lines.hidden.length === 0) return;
  const isHidden = new Set(lines.hidden);
  const hidden = used.filter((line) => isHidden.has(line));
  if (hidden.length === 0) return;
  const kind = lines.areRows ? "row" : "column";
  const others = hidden.length > 1 ? `, as are ${hidden.length - 1} more` : "";
  reader.doubt(
    "reading",
    "hiddenLine",
    referenceOf(hidden[0]),
    `is in a hidden ${kind}${others}, which is used like any other. If it should not count, delete it or leave it out.`,
    { against: [hidden.length] },
  );
}

export function accountForAxis(reader: Reader, axis: AxisLines, pairing?: Pairing): void {
  const lines = pairing?.lines ?? axis.used;
  accountForHidden(reader, axis.lines, lines, (line) => axis.labelReference(line));
  const leftOut = [...axis.leftOut];
  if (leftOut.length > 0)
    reader.note(
      axis.labelReference(leftOut[0]),
      `is no site: ${listNames(leftOut.map((line) => axis.label(line)))} ${leftOut.length > 1 ? "are" : "is"} left out.`,
    );
  const figure = lines.find((line) => namesFigure(axis.label(line)));
  if (figure !== undefined)
    reader.doubt(
      "unused",
      "figureAsSite",
      axis.labelReference(figure),
      `says "${shorten(axis.label(figure))}", but is taken for a site. If it is none, leave it out of the costs.`,
    );
  if (pairing) accountForRunningTotals(reader, axis, pairing);
}

function accountForRunningTotals(reader: Reader, axis: AxisLines, { lines, entries }: Pairing): void {
  let sum = 0;
  entries.forEach((entry, index) => {
    const quantity = entry?.figures.quantity ?? 0;
    const label = axis.label(lines[index]);
    const looksLikeTotal = index > 1 && nearlyEqual(quantity, sum) && mentions(label, "total");
    if (looksLikeTotal && !axis.axis.asides.some((aside) => aside.label === label))
      reader.doubt(
        "reading",
        "totalAsSite",
        axis.labelReference(lines[index]),
        `names "${shorten(label)}", which is taken for a site, but has the total quantity of those before it. If it is a total, clear its costs.`,
      );
    sum = looksLikeTotal ? 0 : sum + quantity;
  });
}

/** "Handling" or "Fixed cost", but not "Transit 2". */
function namesFigure(label: string): boolean {
  const terms = ["throughput", "cost", "fixedCost", "penalty", "minimum", "maximum"] as const;
  return mentions(label, ...terms) && saysOnly(label, ...terms, "measure", "money") && !/\d|\s\p{Lu}$/u.test(label);
}

/** A site that is both a row and a column, and has no quantity in either, can only be meant as a hub. */
export function accountForIdleHubs(
  reader: Reader,
  layout: Layout,
  down: Pairing["entries"],
  across: Pairing["entries"],
): void {
  const { area, rows, rowLabels, columnLabels, labelColumn } = layout;
  const idle = new Set(
    columnLabels.filter((label, index) => !across[index]?.figures.quantity && isWord(label)).map(keyOf),
  );
  const hub = rowLabels.findIndex((label, index) => !down[index]?.figures.quantity && idle.has(keyOf(label)));
  if (hub < 0) return;
  reader.doubt(
    "unused",
    "idleHub",
    { area, row: rows[hub], column: labelColumn },
    `names "${shorten(rowLabels[hub])}", which is both a row and a column but has no quantity, so nothing passes through it. If it is a hub, give the costs through TP.LANES.`,
  );
}

/** `lines` has a line for each lane or site. */
export function accountForColumns(reader: Reader, table: LaneList | SiteTable, lines: Lines): void {
  const kind = table.kind === "lanes" ? "lanes" : table.side;
  const body = numbersUpTo(lines.count - table.leading, table.leading);
  const trucks: readonly Column["holds"][] = ["truckSize", "truckCost"];
  const hasBoth = kind === "lanes" && trucks.every((name) => table.columns.some(({ holds }) => holds === name));
  const lacksPartner = (holds: Column["holds"]): boolean => trucks.includes(holds) && !hasBoth;
  for (const column of table.columns) {
    const { holds, at, heading } = column;
    const isMisplaced = isAttribute(holds) && !ATTRIBUTES[holds].headings[kind] && ATTRIBUTES[holds].type !== "text";
    const isUnused = holds === "unknown" || isMisplaced || lacksPartner(holds);
    if (!isUnused && holds !== "status" && holds !== "unit") continue;
    const filled = body.filter((line) => !isBlank(lines.cell(line, at)));
    if (filled.length === 0) continue;
    if (holds === "status") accountForStatus(reader, table, column, lines, filled);
    else if (holds === "unit") accountForUnitColumn(reader, column, lines, filled);
    else {
      const reference = lines.reference(heading === "" ? filled[0] : Math.max(0, table.header), at);
      const headed = heading === "" ? "has no heading" : `is headed "${shorten(heading)}"`;
      const mend = lacksPartner(holds) ? "Trucks need both Truck size and Cost per truck." : mendFor(heading, kind);
      reader.doubt("unused", "unusedColumn", reference, `${headed}, and is not used. ${mend}`);
    }
  }
}

function mendFor(heading: string, kind: TableKind): string {
  if (asksForOneSource(heading)) return "The option single gives every destination one source.";
  const isLimit = mentions(heading, "minimum", "maximum", "capacity") && !mentions(heading, "cost");
  const isOtherUnit = countsLoads(heading) || mentions(heading, "share");
  if (isLimit && isOtherUnit) return "Give it in the unit of the demand, and head it Capacity or Minimum.";
  const unsigned = numbersOf(kind).filter((name) => !ATTRIBUTES[name].positive);
  const titles = unsigned.map((name) => ATTRIBUTES[name].title);
  return `If it matters, head it as one of ${listNames(titles, 9)}.`;
}

/** A blank supply is 0, which is seldom meant of a depot that has a fixed cost. */
export function accountForBlankSupplies(reader: Reader, model: Model, { entries }: SiteList): void {
  const isIdle = ({ blank, figures, status }: Entry): boolean =>
    blank && Boolean(figures.fixedCost) && status !== "closed";
  const idle = entries.filter(isIdle);
  if (idle.length === 0) return;
  const hubs = new Set(hubSites(model).map((site) => looseKey(model.names[site])));
  const sources = new Set(model.sources.map(({ site }) => looseKey(model.names[site])));
  const entry = idle.find(({ name }) => name === "" || (sources.has(looseKey(name)) && !hubs.has(looseKey(name))));
  if (entry)
    reader.doubt(
      "unused",
      "blankSupply",
      entry.reference,
      "is blank, so its site has a fixed cost but can ship nothing. Type its capacity, or 1e30 for no limit.",
      { against: [entry.name] },
    );
}

function accountForStatus(
  reader: Reader,
  table: LaneList | SiteTable,
  column: Column,
  lines: Lines,
  all: readonly number[],
): void {
  const { at, heading } = column;
  const textAt = (line: number): string => textOf(lines.cell(line, at));
  const decides = table.kind === "sites" && statusColumnsOf(table).includes(column);
  const filled = decides ? all.filter((line) => !statusUnder(heading, textAt(line))) : all;
  // Under Active, a yes is harmless. Under Blocked, a no is.
  const asksIfOpen = mentions(heading, "status") && !saysClosed(heading);
  const isHarmless = asksIfOpen ? saysOpen : saysNo;
  const line = filled.find((each) => saysClosed(textAt(each))) ?? filled.find((each) => !isHarmless(textAt(each)));
  if (line === undefined) return;
  const under = heading === "" ? "" : ` under "${shorten(heading)}"`;
  const mend =
    table.kind === "sites" && table.side === "supply"
      ? "Under Status, write open to keep a site open, closed to close it, or nothing to leave the choice to the search."
      : "To close a source, write closed under Status. To close a lane, give it the cost x.";
  reader.doubt(
    "unused",
    "unusedStatus",
    lines.reference(line, at),
    `says "${shorten(textAt(line))}"${under}, which is not used. ${mend}`,
    { against: [heading] },
  );
}

function accountForUnitColumn(reader: Reader, { at }: Column, lines: Lines, filled: readonly number[]): void {
  const textAt = (line: number): string => textOf(lines.cell(line, at));
  const line = filled.find((each) => keyOf(textAt(each)) !== keyOf(textAt(filled[0])));
  if (line === undefined) return;
  reader.doubt(
    "unused",
    "mixedUnits",
    lines.reference(line, at),
    `says "${shorten(textAt(line))}", but ${reader.mention(lines.reference(filled[0], at))} says "${shorten(textAt(filled[0]))}". Nothing is converted. Give every row in the same unit.`,
    { against: [textAt(filled[0])] },
  );
}
