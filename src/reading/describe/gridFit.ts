// Chooses the one way in which a table of costs, a supply and a demand fit together.
import { lastOf } from "../../base/collections";
import { countOf } from "../../base/phrases";
import { isNumeric, nearlyEqual } from "../cells/cellKinds";
import { type Cell, isBlank, textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import type { CostGrid } from "../description";
import { CLEAR_LEAD, WEIGHT } from "../evidence";
import { axesOf, type GridAxes } from "../read/axis";
import type { Mismatch } from "../read/pairing";
import type { Reader } from "../read/reader";
import { namesOf, quantityOf, type SiteList, totalOf } from "../read/siteList";
import { isMarginCaption, quantityLeaning, siteLeaning } from "../words/captions";
import { axisOf, canBeLabels, findTextLabels, type Frame, framesOf, holds, isCounted, shows } from "./gridFrames";
import { isOneNumber, type Matched, matchSites } from "./gridMatch";

export interface GridRanges {
  readonly rows: Lines;
  readonly supply: SiteList;
  readonly demand: SiteList;
}

type LabelPlaces = readonly [row: number, column: number];

export interface Fit {
  readonly grid: CostGrid;
  readonly axes: GridAxes;
  readonly down: Matched;
  readonly across: Matched;
  readonly weight: number;
  readonly lastResort: boolean;
  /** Whether both its labels are 1, 2, 3. */
  readonly numbered: boolean;
}

type Failure = Mismatch & { readonly weight: number };

interface Tried {
  readonly fits: Fit[];
  readonly failures: Failure[];
}

/** The likeliest fit, or else the failure to match names that came nearest to one. */
export function findFit(
  reader: Reader,
  ranges: GridRanges,
  sources: CostGrid["sources"] | undefined,
  kept?: CostGrid,
): Fit | Mismatch | undefined {
  const { rows, supply, demand } = ranges;
  const keptFit = kept && fitAsDescribed(ranges, kept);
  if (keptFit) return keptFit;
  const labels = findTextLabels(rows, rows.crossing, [supply, demand]);
  const likely = sources ?? likelySources(rows, labels, ranges);
  const ways = sources ? [sources] : ([likely, likely === "rows" ? "columns" : "rows"] as const);
  const tried: Tried = { fits: [], failures: [] };
  for (const way of ways) tryFits(ranges, labels, way, way === likely ? 0 : -WEIGHT.strong, tried);
  const { fits, failures } = tried;
  fits.sort((a, b) => Number(a.lastResort) - Number(b.lastResort) || b.weight - a.weight);
  const [failure] = failures.sort((a, b) => b.weight - a.weight);
  if (fits.length === 0 || (failure && fits[0].lastResort)) return failure;
  refuseIfUnclear(reader, rows, fits);
  return fits[0];
}

/** A grid that is described already needs only its pairings. */
function fitAsDescribed({ rows, supply, demand }: GridRanges, grid: CostGrid): Fit | undefined {
  const axes = axesOf(grid, rows);
  const down = matchSites(axes.down, grid.sources === "rows" ? supply : demand);
  const across = matchSites(axes.across, grid.sources === "rows" ? demand : supply);
  if (!down || !across || "problem" in down || "problem" in across) return undefined;
  return { grid, axes, down, across, weight: 0, lastResort: false, numbered: false };
}

/** Tries each frame of the rows with each of the columns. */
function tryFits(
  ranges: GridRanges,
  [labelRow, labelColumn]: LabelPlaces,
  sources: CostGrid["sources"],
  prior: number,
  { fits, failures }: Tried,
): void {
  const { rows, supply, demand } = ranges;
  const columns = rows.crossing;
  const rowList = sources === "rows" ? supply : demand;
  const columnList = sources === "rows" ? demand : supply;
  const namesIn = ({ entries, named }: SiteList): string[] => (named ? namesOf(entries) : []);
  const columnFrames = framesOf(columns, labelColumn, labelRow, rowList);
  for (const rowFrame of framesOf(rows, labelRow, labelColumn, columnList)) {
    for (const columnFrame of columnFrames) {
      const framing = prior + rowFrame.weight + columnFrame.weight;
      const lastResort = rowFrame.lastResort || columnFrame.lastResort;
      // Only names can add weight. Without them, a frame this far behind cannot win or tie.
      const isBehind = (fit: Fit): boolean => !fit.lastResort && (lastResort || framing <= fit.weight - CLEAR_LEAD);
      if (!supply.named && !demand.named && fits.some(isBehind)) continue;
      if (rowFrame.numericLabel && !canBeLabels(rows, rowFrame, columnFrame, rowList, columnList)) continue;
      if (columnFrame.numericLabel && !canBeLabels(columns, columnFrame, rowFrame, columnList, rowList)) continue;
      const grid: CostGrid = {
        kind: "grid",
        range: "costs",
        sources,
        rows: axisOf(rows, rowFrame, columnFrame, namesIn(rowList)),
        columns: axisOf(columns, columnFrame, rowFrame, namesIn(columnList)),
        network: false,
      };
      const axes = axesOf(grid, rows);
      const down = matchSites(axes.down, rowList);
      const across = matchSites(axes.across, columnList);
      for (const each of [down, across]) {
        if (each && "problem" in each && !lastResort)
          failures.push({ ...each, weight: framing + (each.matched > 0 ? WEIGHT.decisive : 0) });
      }
      if (!down || !across || "problem" in down || "problem" in across) continue;
      if (!marginsLineUp(rows, rowFrame, across) || !marginsLineUp(columns, columnFrame, down)) continue;
      const numbered = isCounted(rows, rowFrame, columnFrame) && isCounted(columns, columnFrame, rowFrame);
      const weight = framing + down.weight + across.weight - chanceMargins(ranges, rowFrame, columnFrame);
      fits.push({ grid, axes, down, across, weight, lastResort, numbered });
    }
  }
}

/** With one number for each side, a full table whose edge happens to show that number has no margins. */
function chanceMargins({ rows, supply, demand }: GridRanges, rowFrame: Frame, columnFrame: Frame): number {
  const cutsOff = rowFrame.unmarked.length + columnFrame.unmarked.length > 0;
  const isFull = isNumeric(rows.cell(lastOf(rows.filled), lastOf(rows.crossing.filled)));
  const bothOne = isOneNumber(supply) && isOneNumber(demand);
  return cutsOff && isFull && bothOne ? WEIGHT.strong : 0;
}

/** A line with no caption is a margin only if each quantity stands by its own site. */
function marginsLineUp(lines: Lines, { unmarked }: Frame, crossing: Matched): boolean {
  return unmarked.every((line) =>
    crossing.entries.every(
      (entry, index) => !entry || entry.blank || shows(lines.cell(line, crossing.lines[index]), quantityOf(entry)),
    ),
  );
}

function refuseIfUnclear(reader: Reader, rows: Lines, [best, ...others]: readonly Fit[]): void {
  const { area } = rows;
  const unclear = [best.down, best.across].find(({ ambiguous }) => ambiguous);
  if (unclear) {
    reader.fail(
      { area: unclear.list.lines.area },
      "has its blanks in other places than the costs have theirs, so it can be matched in two ways. Type 0 in the blanks, or select only the filled cells.",
    );
  }
  if (!best.numbered && others.some(({ weight, numbered }) => numbered && best.weight - weight < CLEAR_LEAD))
    reader.fail(
      { area },
      "may begin with the labels 1, 2, 3 or end with its supply and demand. Select only the costs.",
    );
  refuseIfCornerIsBlank(reader, rows, best);
}

/** With one number for all, no count tells numeric labels from costs. A blank corner may belong to either. */
function refuseIfCornerIsBlank(reader: Reader, rows: Lines, best: Fit): void {
  const [top, second] = rows.filled;
  const [left, next] = rows.crossing.filled;
  const isOneForAll = [best.down, best.across].every(({ list }) => list.table.match.by === "all");
  const hasNoLabels = best.grid.rows.leading === 0 && best.grid.columns.leading === 0;
  const hasLoneBlank = isBlank(rows.cell(top, left)) && isNumeric(rows.cell(second, next));
  if (isOneForAll && hasNoLabels && hasLoneBlank)
    reader.fail(
      rows.reference(top, left),
      "is blank, so the first row and column may be labels. Select only the costs, or type x there for no lane.",
    );
}

/** 1 if a corner such as "From \ To" puts the sources in the rows, −1 if in the columns, else 0. */
export function cornerLeaning(corner: Cell): number {
  const [before, after] = textOf(corner).split(/[/\\]/).map(siteLeaning);
  return after !== undefined && before === -after ? before : 0;
}

/** Which way the sources lie, by the margins' addresses, or else by the corner, the labels and the captions. */
export function likelySources(
  rows: Lines,
  [labelRow, labelColumn]: LabelPlaces,
  lists?: GridRanges,
): CostGrid["sources"] {
  const columns = rows.crossing;
  const marginOf = (lines: Lines, list: SiteList | undefined): boolean =>
    list !== undefined && list.entries.length > 1 && lines.filled.some((line) => holds(lines, line, list));
  if (marginOf(rows, lists?.supply) || marginOf(columns, lists?.demand)) return "columns";
  if (marginOf(columns, lists?.supply) || marginOf(rows, lists?.demand)) return "rows";
  /** Above 0 if these lines are sources. A margin's caption speaks of the crossing lines. */
  const leaning = (lines: Lines, after: number, labelPlace: number): number => {
    const body = lines.filled.filter((line) => line > after);
    const labels = [...new Set([...body.slice(0, 4), ...body.slice(-2)])].map((line) => lines.cell(line, labelPlace));
    const votes = labels.filter((cell) => !isMarginCaption(cell)).map(siteLeaning);
    const margins = labels
      .filter(isMarginCaption)
      .reduce((sum: number, cell) => sum - WEIGHT.fair * quantityLeaning(cell), 0);
    const isUnanimous = votes.length > 0 && votes.every((each) => each === votes[0]);
    return margins + (isUnanimous ? WEIGHT.hint * votes[0] : 0);
  };
  const corner = WEIGHT.fair * cornerLeaning(rows.cell(labelRow, labelColumn));
  const towardsRows = corner + leaning(rows, labelRow, labelColumn) - leaning(columns, labelColumn, labelRow);
  return towardsRows < 0 ? "columns" : "rows";
}

/** How many rows and columns of costs the range plainly has. */
export function countSites({ rows, supply, demand }: GridRanges): [height: number, width: number] {
  const [labelRow, labelColumn] = findTextLabels(rows, rows.crossing, [supply, demand]);
  const count = (lines: Lines, label: number, crossLabel: number): number => {
    const body = lines.filled.filter((line) => line > label);
    return body.length - body.slice(-2).filter((line) => isMarginCaption(lines.cell(line, crossLabel))).length;
  };
  return [count(rows, labelRow, labelColumn), count(rows.crossing, labelColumn, labelRow)];
}

export function explainSizes(reader: Reader, ranges: GridRanges): never {
  const { rows, supply, demand } = ranges;
  const [height, width] = countSites(ranges);
  const turned = supply.entries.length !== height && supply.entries.length === width && demand.entries.length !== width;
  const list = supply.entries.length === height || turned ? demand : supply;
  const inColumns = supply.entries.length === height;
  const wanted = inColumns ? width : height;
  const line = inColumns ? "column" : "row";
  const { entries, lines } = list;
  const sizes = `${reader.mention({ area: rows.area })} has ${countOf(wanted, line)} of costs`;
  const last = entries.at(-1);
  const totals = [entries.slice(0, -1), (list === supply ? demand : supply).entries].map(totalOf);
  const endsInTotal = last && totals.some((total) => nearlyEqual(total, quantityOf(last)));
  if (entries.length === wanted + 1 && wanted > 1 && endsInTotal)
    reader.fail(last.reference, `looks like a total, and ${sizes}. Leave that cell out of the ${lines.area.role}.`);
  return reader.fail(
    { area: lines.area },
    `has ${countOf(entries.length, "value")}, but ${sizes}. Select one ${lines.area.role} for each ${line}.`,
  );
}
