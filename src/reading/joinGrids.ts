// TP.LANES: labelled grids as one list of lanes.
import { getOrAdd } from "../base/collections";
import { NO_LANE } from "../model/model";
import { listNames, shorten } from "../base/phrases";
import { Arguments } from "./arguments";
import { type AttributeName, ATTRIBUTES, attributesOf, isQuantity, numbersOf } from "./attributes";
import { type Area, type Argument, isBlank, isNoLaneMark, type OutputCell, textOf } from "./cells/cells";
import { describeLabelledGrid } from "./describe/labelledGrid";
import { Lines } from "./cells/lines";
import { axesOf, checkLabel, gridLayout } from "./read/axis";
import { laneCount, type Layout, placeOfLane, spotOfLane } from "./read/layout";
import { Reader } from "./read/reader";
import { cellAt, type Spot } from "./cells/cellReferences";
import { saysProfit } from "./words/captions";
import { meaningOf } from "./words/heading";
import { looseKey, respelled } from "./words/names";
import { rectangular, type Table } from "../report/table";

interface ListedLane {
  readonly from: string;
  readonly to: string;
  readonly values: Map<AttributeName, OutputCell>;
}

/** A grid, with what the texts before it say. */
interface CaptionedGrid {
  readonly area: Argument;
  /** What its numbers are. Unset, they are costs. */
  readonly holds?: Caption;
  /** The values that all its lanes share. */
  readonly shared: readonly (readonly [AttributeName, string])[];
}

/** What a text says of the grid after it: what its numbers are, or a value that all its lanes share. */
interface Caption {
  readonly spot: Spot;
  readonly attribute: AttributeName;
  readonly value?: string;
}

interface GridCell {
  readonly from: string;
  readonly to: string;
  readonly spot: Spot;
}

const FURTHER = attributesOf("lanes").filter(
  (name) => !["from", "to", "route", "cost", "plan"].includes(name) && !isQuantity(name),
);

export function joinGrids(given: readonly (Area | undefined)[]): Table {
  const areas = new Arguments(Object.fromEntries(given.map((area, index) => [`table${index + 1}`, area]))).all;
  const reader = new Reader(areas);
  const lanes: ListedLane[] = [];
  const spellings = new Map<string, string>();
  const further: { readonly attribute: AttributeName; readonly area: Argument }[] = [];
  let isProfit = false;
  for (const grid of captionedGrids(reader, areas)) {
    const { area, holds } = grid;
    if (holds && holds.attribute !== "cost") {
      further.push({ attribute: holds.attribute, area });
      continue;
    }
    isProfit ||= [holds && cellAt(holds.spot), area.cells[0][0]].some(saysProfit);
    addLanes(reader, lanes, spellings, grid);
  }
  if (lanes.length === 0) {
    const area = areas[0] ?? { cells: [], role: "table" };
    reader.fail({ area }, "has no lanes. Select a grid of costs with its labels.");
  }
  for (const { attribute, area } of further) addValues(reader, lanes, attribute, area);
  reader.finish();
  return laneTable(lanes, isProfit);
}

/** An argument of one cell is a caption for the next grid. */
function* captionedGrids(reader: Reader, areas: readonly Argument[]): Iterable<CaptionedGrid> {
  let captions: Caption[] = [];
  for (const area of areas) {
    if (area.cells.length * area.cells[0].length === 1) {
      if (!isBlank(area.cells[0][0])) captions.push(readCaption(reader, { area, row: 0, column: 0 }));
      continue;
    }
    const holds = captions.find(({ value }) => value === undefined) ?? cornerCaption(area);
    const shared = captions.flatMap(({ attribute, value }) =>
      value === undefined ? [] : [[attribute, value] as const],
    );
    yield { area, holds, shared };
    captions = [];
  }
  if (captions.length > 0) reader.fail(captions[0].spot, "has no grid after it. Put the grid that it speaks of next.");
}

/** `spellings` holds, by its loose key, the name under which each site is listed. */
function addLanes(
  reader: Reader,
  lanes: ListedLane[],
  spellings: Map<string, string>,
  { area, shared }: CaptionedGrid,
): void {
  const cells = cellsOf(reader, area);
  // One grid may call the depots "Lyon DC" and "Metz DC", and the next "Lyon" and "Metz".
  const senders = [...new Set(cells.map(({ from }) => from))];
  const areNew = senders.every((label) => !spellings.has(looseKey(label)));
  const reached = [...new Set(lanes.map(({ to }) => to))];
  const depots = areNew ? respelled(senders, reached) : null;
  depots?.forEach((name, index) => spellings.set(looseKey(senders[index]), name));

  const nameOf = (label: string): string => getOrAdd(spellings, looseKey(label), () => label);
  for (const { from, to, spot } of cells) {
    const cost = reader.value(spot, "cost");
    const isDiagonal = cost === 0 && looseKey(from) === looseKey(to);
    if (cost === NO_LANE || isDiagonal) continue;
    const values = new Map<AttributeName, OutputCell>([["cost", cost], ...shared]);
    lanes.push({ from: nameOf(from), to: nameOf(to), values });
  }
}

function laneTable(lanes: readonly ListedLane[], isProfit: boolean): Table {
  const further = FURTHER.filter((name) => lanes.some(({ values }) => values.has(name)));
  const columns: AttributeName[] = ["cost", ...further];
  const titleOf = (name: AttributeName): string => (name === "cost" && isProfit ? "Profit" : ATTRIBUTES[name].title);
  const rows = lanes.map(({ from, to, values }) => [from, to, ...columns.map((name) => values.get(name) ?? "")]);
  return rectangular([[titleOf("from"), titleOf("to"), ...columns.map(titleOf)], ...rows]);
}

function readCaption(reader: Reader, spot: Spot): Caption {
  const text = textOf(cellAt(spot));
  const [heading, ...rest] = text.split("=");
  const meaning = meaningOf(heading, "lanes");
  const value = rest.length > 0 ? rest.join("=").trim() : undefined;
  const isKnown = meaning?.clarity === "plain" && ["cost", ...FURTHER].includes(meaning.attribute);
  if (isKnown && (ATTRIBUTES[meaning.attribute].type === "text") === Boolean(value))
    return { spot, attribute: meaning.attribute, value };
  const titles = FURTHER.filter((name) => ATTRIBUTES[name].modelField).map((name) => `"${ATTRIBUTES[name].title}"`);
  return reader.fail(
    spot,
    `holds "${shorten(text)}", which is neither a grid nor what a grid holds. Before a grid, write one of ${listNames(titles, 9)}, or nothing for costs.`,
  );
}

/** A grid whose corner says Capacity holds no costs. */
function cornerCaption(area: Argument): Caption | undefined {
  const spot = { area, row: 0, column: 0 };
  const meaning = meaningOf(cellAt(spot), "lanes");
  // Costs are often quoted by the truck, with the quantities in trucks.
  const isLimit =
    meaning?.clarity === "plain" &&
    !["cost", "truckCost"].includes(meaning.attribute) &&
    numbersOf("lanes").includes(meaning.attribute);
  return isLimit ? { spot, attribute: meaning.attribute } : undefined;
}

function layoutOf(reader: Reader, area: Argument): Layout {
  const lines = new Lines(area, true);
  const grid = describeLabelledGrid("costs", lines);
  if (!grid)
    return reader.fail(
      { area },
      "has no labels on one of its sides. Select the names above and beside the numbers too.",
    );
  const axes = axesOf(grid, lines);
  for (const axis of [axes.down, axes.across]) {
    const seen = new Set<string>();
    for (const line of axis.used) {
      const label = axis.label(line);
      checkLabel(reader, axis.labelSpot(line), label, seen.has(looseKey(label)));
      seen.add(looseKey(label));
    }
  }
  return gridLayout(grid, axes, axes.down.used, axes.across.used, 0);
}

function cellsOf(reader: Reader, area: Argument): GridCell[] {
  const layout = layoutOf(reader, area);
  return Array.from({ length: laneCount(layout) }, (_, lane) => {
    const [row, column] = placeOfLane(layout, lane);
    const labels = [layout.rowLabels[row], layout.columnLabels[column]];
    const [from, to] = layout.transposed ? labels.reverse() : labels;
    return { from, to, spot: spotOfLane(layout, lane) };
  });
}

/** Gives each lane the number at its ends' labels. The grid may lie either way. */
function addValues(reader: Reader, all: readonly ListedLane[], attribute: AttributeName, area: Argument): void {
  const keyOf = (from: string, to: string): string => `${looseKey(from)}\n${looseKey(to)}`;
  const lanes = new Map<string, ListedLane[]>();
  for (const lane of all) getOrAdd(lanes, keyOf(lane.from, lane.to), () => []).push(lane);
  const cells = cellsOf(reader, area);
  const isTurned = !cells.some(({ from, to }) => lanes.has(keyOf(from, to)));
  const sites = new Set(all.flatMap(({ from, to }) => [from, to]).map(looseKey));
  for (const { from, to, spot } of cells) {
    const found = lanes.get(isTurned ? keyOf(to, from) : keyOf(from, to)) ?? [];
    const cell = cellAt(spot);
    if (isBlank(cell) || (found.length === 0 && (isNoLaneMark(cell) || cell === 0))) continue;
    const stranger = [from, to].find((name) => !sites.has(looseKey(name)));
    if (stranger !== undefined)
      reader.report(
        spot,
        `is for "${shorten(stranger)}", which has no lane in the grids of costs. Use the same labels.`,
      );
    else if (found.length === 0 && ATTRIBUTES[attribute].type === "quantity")
      reader.report(spot, "is for a lane that has no cost, so it does not exist. Give it a cost, or clear this cell.");
    const value = reader.value(spot, attribute);
    if (value < Infinity) for (const { values } of found) values.set(attribute, value);
  }
}
