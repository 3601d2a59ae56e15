import { type Model, newCostTable, type Terminal } from "../../solver/model";
import { countOf } from "../../solver/phrases";
import { type Argument, textOf } from "../cells";
import type { Options } from "../options";
import { isMarginCaption, meaningsOf } from "../vocabulary";
import { canBeLabels, findTextLabels, type Frame, framesOf, holds } from "./gridFrames";
import { type Match, matchSites, type Mismatch } from "./gridMatch";
import { type Layout, readLanes } from "./layout";
import { Lines } from "./lines";
import type { Reader } from "./reader";
import type { SiteList } from "./siteList";

/** Sources are rows if that fits at all plainly, even with blank quantities. */
const DOUBT_OF_TRANSPOSING = 4.5;

interface Side {
  readonly frame: Frame;
  readonly match: Match;
}

interface Fit {
  readonly transposed: boolean;
  readonly rows: Side;
  readonly columns: Side;
  readonly doubt: number;
}

/** Reads costs as a table: bare, labelled or with margins, and either way round. */
export function readGrid(
  reader: Reader,
  area: Argument,
  supply: SiteList,
  demand: SiteList,
  options: Options,
): { model: Model; layout: Layout } {
  const [rows, columns] = [new Lines(area, true), new Lines(area, false)];
  const fit = findFit(reader, rows, columns, supply, demand, options);
  const layout: Layout = {
    area,
    kind: "grid",
    rows: fit.rows.match.lines,
    columns: fit.columns.match.lines,
    transposed: fit.transposed,
    labelRow: fit.rows.frame.label,
    labelColumn: fit.columns.frame.label,
  };
  const names: string[] = [];
  const terminals = (lines: Lines, { match }: Side, labelPlace: number, kind: string): Terminal[] =>
    match.entries.map((entry, index) => {
      if (entry && entry.throughput < Infinity)
        reader.report(
          entry.nameSpot,
          "has a throughput limit, but a table of costs has no hubs. Give the costs as a list of lanes, or clear the limit.",
        );
      const site =
        names.push(textOf(lines.cell(match.lines[index], labelPlace)) || entry?.name || `${kind} ${index + 1}`) - 1;
      return { site, quantity: entry?.quantity ?? 0, minimum: entry?.minimum ?? 0, rate: entry?.rate ?? 0 };
    });
  const down = (kind: string): Terminal[] => terminals(rows, fit.rows, layout.labelColumn, kind);
  const across = (kind: string): Terminal[] => terminals(columns, fit.columns, layout.labelRow, kind);
  const [sources, destinations] = fit.transposed
    ? [across("Source"), down("Destination")]
    : [down("Source"), across("Destination")];
  const cost = readLanes(layout, newCostTable(sources.length, destinations.length), -Number.MAX_VALUE, (spot) =>
    reader.cost(spot),
  );
  return { model: { names, sources, destinations, hubs: [], ends: null, cost, capacity: null, minimum: null }, layout };
}

function findFit(
  reader: Reader,
  rows: Lines,
  columns: Lines,
  supply: SiteList,
  demand: SiteList,
  options: Options,
): Fit {
  const [labelRow, labelColumn] = findTextLabels(rows, columns, [supply, demand]);
  const columnsLikely = sourcesLookLikeColumns(rows, columns, labelRow, labelColumn, supply, demand);
  let best: Fit | undefined;
  let mismatch: (Mismatch & { readonly doubt: number }) | undefined;
  for (const transposed of options.sources ? [options.sources === "columns"] : [columnsLikely, !columnsLikely]) {
    const [rowList, columnList] = transposed ? [demand, supply] : [supply, demand];
    const columnFrames = framesOf(columns, labelColumn, labelRow, rowList);
    for (const rowFrame of framesOf(rows, labelRow, labelColumn, columnList)) {
      for (const columnFrame of columnFrames) {
        const framing = rowFrame.doubt + columnFrame.doubt + (transposed === columnsLikely ? 0 : DOUBT_OF_TRANSPOSING);
        if (best && framing >= best.doubt + (supply.named || demand.named ? 20 : 0)) continue;
        if (rowFrame.numericLabel && !canBeLabels(rows, rowFrame, columnFrame, rowList, columnList)) continue;
        if (columnFrame.numericLabel && !canBeLabels(columns, columnFrame, rowFrame, columnList, rowList)) continue;
        const [down, across] = [
          matchSites(rows, rowFrame, columnFrame.label, rowList),
          matchSites(columns, columnFrame, rowFrame.label, columnList),
        ];
        if (down && across && "lines" in down && "lines" in across) {
          const doubt = framing + down.doubt + across.doubt;
          if (!best || doubt < best.doubt)
            best = {
              transposed,
              rows: { frame: rowFrame, match: down },
              columns: { frame: columnFrame, match: across },
              doubt,
            };
        }
        for (const failed of [down, across]) {
          if (!failed || "lines" in failed) continue;
          const doubt = framing - (failed.matched > 0 ? 10 : 0);
          if (!mismatch || doubt < mismatch.doubt) mismatch = { ...failed, doubt };
        }
      }
    }
  }
  // A near match of names outranks a far-fetched reading that happens to fit.
  if (best && !(mismatch && best.doubt >= 30)) {
    const unclear = [best.rows, best.columns].find(({ match }) => match.ambiguous)?.match.entries[0];
    if (!unclear) return best;
    reader.fail(
      { area: unclear.quantitySpot.area },
      "has its blanks in other places than the costs have theirs, so it can be matched in two ways. Type 0 in the blanks, or select only the filled cells.",
    );
  }
  if (rows.filled.length === 0)
    reader.fail({ area: rows.area }, "is empty. Select the cells that hold the cost of each lane.");
  const [height, width] = [countSites(rows, labelRow, labelColumn), countSites(columns, labelColumn, labelRow)];
  for (const { entries, oddCaption, lines } of [supply, demand]) {
    if (oddCaption && [height, width].includes(entries.length + 1) && !mismatch?.matched)
      reader.quantity(oddCaption, `a ${lines.area.role}`);
  }
  reader.finish();
  if (mismatch) reader.fail(mismatch.spot, mismatch.problem);
  return explainSizes(reader, rows.area, height, width, supply, demand);
}

/** Whether labels, captions or margins say that the sources run along the top. */
function sourcesLookLikeColumns(
  rows: Lines,
  columns: Lines,
  labelRow: number,
  labelColumn: number,
  supply: SiteList,
  demand: SiteList,
): boolean {
  const marginOf = (lines: Lines, list: SiteList): boolean =>
    list.entries.length > 1 && lines.filled.some((line) => holds(lines, line, list));
  if (marginOf(rows, supply) || marginOf(columns, demand)) return true;
  if (marginOf(columns, supply) || marginOf(rows, demand)) return false;
  /** +1 if the labels speak of sources, −1 if of destinations. A margin's caption speaks of the crossing lines. */
  const leaning = (lines: Lines, after: number, labelPlace: number): number => {
    const body = lines.filled.filter((line) => line > after);
    const labels = [...new Set([...body.slice(0, 4), ...body.slice(-2)])].map((line) => lines.cell(line, labelPlace));
    const vote = (cell: (typeof labels)[number], yes: "from" | "demand", no: "to" | "supply"): number =>
      Number(meaningsOf(cell).has(yes)) - Number(meaningsOf(cell).has(no));
    const votes = labels.filter((cell) => !isMarginCaption(cell)).map((cell) => vote(cell, "from", "to"));
    const margins = labels
      .filter(isMarginCaption)
      .reduce((sum: number, cell) => sum + 2 * vote(cell, "demand", "supply"), 0);
    return margins + (votes.length > 0 && votes.every((each) => each === votes[0]) ? votes[0] : 0);
  };
  const [before, after] = textOf(rows.cell(labelRow, labelColumn)).split(/[/\\]/).map(meaningsOf);
  const corner = after
    ? Number(before.has("to") && after.has("from")) - Number(before.has("from") && after.has("to"))
    : 0;
  return 2 * corner + leaning(columns, labelColumn, labelRow) - leaning(rows, labelRow, labelColumn) > 0;
}

function countSites(lines: Lines, label: number, crossLabel: number): number {
  const body = lines.filled.filter((line) => line > label);
  return body.length - body.slice(-2).filter((line) => isMarginCaption(lines.cell(line, crossLabel))).length;
}

function explainSizes(
  reader: Reader,
  costs: Argument,
  height: number,
  width: number,
  supply: SiteList,
  demand: SiteList,
): never {
  const [list, wanted, line] =
    supply.entries.length === height
      ? [demand, width, "column"]
      : supply.entries.length === width && demand.entries.length !== width
        ? [demand, height, "row"]
        : [supply, height, "row"];
  const { area } = list.lines;
  return reader.fail(
    { area },
    `has ${countOf(list.entries.length, "value")}, but ${reader.mention({ area: costs })} has ${countOf(wanted, line)} of costs. Select one ${area.role} for each ${line}.`,
  );
}
