// Tables that go by a model's carriers, products, regions or sites, and are not used.
import { type Address, nameFrom } from "../../../base/address";
import { shorten } from "../../../base/phrases";
import { isSlip } from "../../../base/suggest";
import { roughValue } from "../../cells/cellKinds";
import { type Cell, textOf } from "../../cells/cells";
import type { Doubt } from "../../findings";
import { headsStatus } from "../../read/siteList";
import { isHarmless, namesBound } from "../../words/captions";
import { clarityOf, headingOf, meaningOf, mentions, saysOnly } from "../../words/heading";
import { looseKey } from "../../words/names";
import { saysJustOpen, statusUnder } from "../../words/remarks";
import { choicesOf, type Draft } from "../candidates/draft";
import { quantitiesOf } from "../figures/choice";
import { type HeadedColumn, type HeadedTable, holdsLabels } from "../tables/headedTables";
import { Kind } from "../view/sheetView";
import { addressOf, cellsOn, countOn, formulasOn, onLine } from "../view/strips";
import { feedsModel, hasOtherModel, labelsIn, type Surroundings } from "./surroundings";

const NAMES_SAMPLED = 10;

export function doubtTable(around: Surroundings, table: HeadedTable): Doubt[] {
  const found =
    byRows(around, table) ?? byColumns(around, table) ?? asCapacities(around, table) ?? bySites(around, table);
  if (!found || hasOtherModel(around, table.view)) return [];
  const { address, problem } = found;
  return [
    {
      kind: "unused",
      cause: "unusedTable",
      address,
      message: `${nameFrom(around.home.sheet.name, address)} ${problem}`,
    },
  ];
}

interface Unused {
  readonly address: Address;
  readonly problem: string;
}

function areMostlyIn(labels: readonly string[], names: ReadonlySet<string>): boolean {
  return 2 * labels.filter((label) => names.has(label)).length >= labels.length;
}

function headingCell({ strip }: HeadedColumn): Address {
  return addressOf({ ...strip, places: [strip.places[0] - 1] });
}

/** Typed figures for each of the model's tags, which nothing in the model is computed from. */
function byRows(around: Surroundings, { columns }: HeadedTable): Unused | undefined {
  const labelled = columns.filter(holdsLabels);
  const key = labelled.find((column) => areMostlyIn(labelsIn(column), around.tags));
  if (!key) return undefined;
  // A list of sites is accounted for with the sites, and another list that shares their regions is none of ours.
  const isKeyed = key === columns[0] && !labelled.some((column) => areMostlyIn(labelsIn(column), around.sites));
  const figures = columns.find((column) => mayMatter(column) && (isKeyed || namesBound(column.heading)));
  if (!figures || feedsModel(around, addressOf(figures.strip))) return undefined;
  const mend = mentions(figures.heading, "cost", "profit", "money")
    ? "If it matters, work it into the costs of the lanes."
    : `If it limits lanes, ${mendForLimit(key.heading)}`;
  const problem = `is headed "${shorten(figures.heading)}" and gives a figure for each ${shorten(key.heading)}, which is not used. ${mend}`;
  return { address: headingCell(figures), problem };
}

/** Limits with the tags across the top. */
function byColumns({ tags }: Surroundings, { columns }: HeadedTable): Unused | undefined {
  const figures = columns.filter(({ strip }) => countOn(strip, Kind.number) > 0);
  const headings = figures.map(({ heading }) => looseKey(heading));
  if (figures.length === 0 || !areMostlyIn(headings, tags)) return undefined;
  const { strip } = columns[0];
  const captions = holdsLabels(columns[0]) ? strip : onLine(strip, strip.line - 1);
  const at = cellsOn(captions).findIndex((cell) => namesBound(textOf(cell)));
  if (at < 0) return undefined;
  const problem = `begins a row of limits, which is not used. Give each limit a row, under Group or Product and under Minimum or Maximum.`;
  return { address: addressOf({ ...captions, places: [captions.places[at]] }), problem };
}

/** A rule for some of the sites, in a table that the search for their figures did not take up. */
function bySites(around: Surroundings, { columns }: HeadedTable): Unused | undefined {
  const { draft, sites } = around;
  const [key, ...others] = columns;
  const setsRule = ({ heading, strip }: HeadedColumn): boolean => {
    const cells = cellsOn(strip);
    if (formulasOn(strip).some(Boolean)) return false;
    if (headsStatus(heading))
      return cells.some((cell) => statusUnder(heading, textOf(cell)) === "closed" || saysJustOpen(textOf(cell)));
    const isRule = (namesBound(heading) && headingOf(heading).understood) || mentions(heading, "minimumIfUsed");
    const isCharge = clarityOf(heading, "fixedCost", "supply") === "plain";
    return (isRule || isCharge) && cells.some((cell) => roughValue(cell) > 0) && !repeatsQuantities(draft, cells);
  };
  const column = holdsLabels(key) ? others.find(setsRule) : undefined;
  if (!column || feedsModel(around, addressOf(column.strip))) return undefined;
  const isSite = (label: string): boolean => sites.has(label) || [...sites].some((site) => isSlip(label, site));
  if (!labelsIn(key).slice(0, NAMES_SAMPLED).every(isSite)) return undefined;
  const problem = `is under "${shorten(column.heading)}", and is not used. If it matters, check the names beside it, and move it to a column of the supply or the demand.`;
  return { address: addressOf(column.strip), problem };
}

/** Whether the figures are a copy of the supply or of the demand. */
function repeatsQuantities(draft: Draft, cells: readonly Cell[]): boolean {
  const sorted = (values: number[]): string => values.sort((a, b) => a - b).join();
  return choicesOf(draft).some((choice) => sorted(quantitiesOf(choice)) === sorted(cells.map(roughValue)));
}

/** Sources are taken to have no limit only for want of capacities, which may be there under other names. */
function asCapacities({ draft }: Surroundings, { columns }: HeadedTable): Unused | undefined {
  if (draft.choices?.supply.chosen.holds !== "fixedCost") return undefined;
  const column = columns.find(
    ({ heading, strip }) => clarityOf(heading, "supply", "supply") === "plain" && countOn(strip, Kind.number) > 0,
  );
  const problem =
    "heads capacities that are not used, so no source has a limit. List them under the names in the costs.";
  return column && { address: headingCell(column), problem };
}

function mayMatter(column: HeadedColumn): boolean {
  const { heading, strip } = column;
  if (holdsLabels(column) || countOn(strip, Kind.number) === 0) return false;
  if (namesBound(heading)) return true;
  const isSummary = formulasOn(strip).some(Boolean) || saysOnly(heading, "total", "supply", "demand", "order");
  return !isSummary && (!isHarmless(heading) || saysOnly(heading, "quantity", "measure"));
}

function mendForLimit(labels: string): string {
  const bound = "Minimum or Maximum, in the unit of the demand.";
  if (meaningOf(labels, "limits")?.clarity === "plain") return `head it ${bound}`;
  return `name each lane's ${shorten(labels)} in a column headed Group, and head this table Group and ${bound}`;
}
