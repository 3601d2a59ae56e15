// Chooses the one way in which a table of costs, a supply and a demand fit together.
import { countOf } from "../../solver/phrases";
import { textOf } from "../cells";
import type { Options } from "../options";
import { isMarginCaption, meaningsOf } from "../vocabulary";
import { canBeLabels, findTextLabels, type Frame, framesOf, holds, isCounted, shows } from "./gridFrames";
import { type Match, matchSites, type Mismatch } from "./gridMatch";
import type { Lines } from "./lines";
import type { Reader } from "./reader";
import type { SiteList } from "./siteList";

/** Sources are rows if that fits at all plainly, even with blank quantities. */
const DOUBT_OF_TRANSPOSING = 4.5;
/** A fit with this much doubt is only good for naming a bad cell, and yields to a near match of names. */
const FAR_FETCHED = 30;

interface Ranges {
  readonly rows: Lines;
  readonly columns: Lines;
  readonly supply: SiteList;
  readonly demand: SiteList;
}

type Labels = readonly [row: number, column: number];

export interface Side {
  readonly frame: Frame;
  readonly match: Match;
}

export interface Fit {
  readonly transposed: boolean;
  readonly rows: Side;
  readonly columns: Side;
  readonly doubt: number;
}

export function findFit(reader: Reader, ranges: Ranges, options: Options): Fit {
  const { rows, columns, supply, demand } = ranges;
  const labels = findTextLabels(rows, columns, [supply, demand]);
  const { fits, mismatch } = tryFits(ranges, labels, options);
  if (fits.length > 0 && !(mismatch && fits[0].doubt >= FAR_FETCHED)) {
    refuseIfUnclear(reader, ranges, fits);
    return fits[0];
  }

  if (rows.filled.length === 0)
    reader.fail({ area: rows.area }, "is empty. Select the cells that hold the cost of each lane.");
  const [height, width] = [countSites(rows, labels[0], labels[1]), countSites(columns, labels[1], labels[0])];
  for (const { entries, oddCaption, lines } of [supply, demand]) {
    if (oddCaption && [height, width].includes(entries.length + 1) && !mismatch?.matched)
      reader.quantity(oddCaption, `a ${lines.area.role}`);
  }
  reader.finish();
  if (mismatch) reader.fail(mismatch.spot, mismatch.problem);
  return explainSizes(reader, ranges, height, width);
}

/** The fits, likeliest first, and the failure to match names that came nearest to one. */
function tryFits(ranges: Ranges, labels: Labels, options: Options): { fits: Fit[]; mismatch?: Mismatch } {
  const { rows, columns, supply, demand } = ranges;
  const columnsLikely = sourcesLookLikeColumns(ranges, labels);
  const fits: Fit[] = [];
  const mismatches: (Mismatch & { readonly doubt: number })[] = [];
  for (const transposed of options.sources ? [options.sources === "columns"] : [columnsLikely, !columnsLikely]) {
    const [rowList, columnList] = transposed ? [demand, supply] : [supply, demand];
    const columnFrames = framesOf(columns, labels[1], labels[0], rowList);
    for (const rowFrame of framesOf(rows, labels[0], labels[1], columnList)) {
      for (const columnFrame of columnFrames) {
        const framing = rowFrame.doubt + columnFrame.doubt + (transposed === columnsLikely ? 0 : DOUBT_OF_TRANSPOSING);
        // Names can lower a fit's doubt. Without them, a frame this doubtful cannot win or tie.
        if (!supply.named && !demand.named && fits.some(({ doubt }) => framing > doubt + 1)) continue;
        if (rowFrame.numericLabel && !canBeLabels(rows, rowFrame, columnFrame, rowList, columnList)) continue;
        if (columnFrame.numericLabel && !canBeLabels(columns, columnFrame, rowFrame, columnList, rowList)) continue;
        const down = matchSites(rows, rowFrame, columnFrame.label, rowList);
        const across = matchSites(columns, columnFrame, rowFrame.label, columnList);
        for (const failed of [down, across]) {
          if (failed && "problem" in failed)
            mismatches.push({ ...failed, doubt: framing - (failed.matched > 0 ? 10 : 0) });
        }
        if (!down || !across || "problem" in down || "problem" in across) continue;
        if (!marginsLineUp(rows, rowFrame, across) || !marginsLineUp(columns, columnFrame, down)) continue;
        fits.push({
          transposed,
          rows: { frame: rowFrame, match: down },
          columns: { frame: columnFrame, match: across },
          doubt: framing + down.doubt + across.doubt,
        });
      }
    }
  }
  const byDoubt = (a: { doubt: number }, b: { doubt: number }): number => a.doubt - b.doubt;
  return { fits: fits.sort(byDoubt), mismatch: mismatches.sort(byDoubt)[0] };
}

/** A line with no caption is a margin only if each quantity stands by its own site. */
function marginsLineUp(lines: Lines, { unmarked }: Frame, crossing: Match): boolean {
  return unmarked.every((line) =>
    crossing.entries.every(
      (entry, index) => !entry || entry.blank || shows(lines.cell(line, crossing.lines[index]), entry.quantity),
    ),
  );
}

function refuseIfUnclear(reader: Reader, { rows, columns }: Ranges, [best, ...others]: readonly Fit[]): void {
  const entry = [best.rows, best.columns].find(({ match }) => match.ambiguous)?.match.entries[0];
  if (entry) {
    reader.fail(
      { area: entry.quantitySpot.area },
      "has its blanks in other places than the costs have theirs, so it can be matched in two ways. Type 0 in the blanks, or select only the filled cells.",
    );
  }
  const isNumbered = (fit: Fit): boolean =>
    isCounted(rows, fit.rows.frame, fit.columns.frame) && isCounted(columns, fit.columns.frame, fit.rows.frame);
  if (!isNumbered(best) && others.some((other) => other.doubt <= best.doubt + 1 && isNumbered(other))) {
    reader.fail(
      { area: rows.area },
      "may begin with the labels 1, 2, 3 or end with its supply and demand. Select only the costs.",
    );
  }
}

/** Whether labels, captions or margins say that the sources run along the top. */
function sourcesLookLikeColumns({ rows, columns, supply, demand }: Ranges, [labelRow, labelColumn]: Labels): boolean {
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

function explainSizes(reader: Reader, { rows, supply, demand }: Ranges, height: number, width: number): never {
  const [list, wanted, line] =
    supply.entries.length === height
      ? [demand, width, "column"]
      : supply.entries.length === width && demand.entries.length !== width
        ? [demand, height, "row"]
        : [supply, height, "row"];
  const { area } = list.lines;
  return reader.fail(
    { area },
    `has ${countOf(list.entries.length, "value")}, but ${reader.mention({ area: rows.area })} has ${countOf(wanted, line)} of costs. Select one ${area.role} for each ${line}.`,
  );
}
