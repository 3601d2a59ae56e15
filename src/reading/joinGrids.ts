// TP.LANES: labelled grids as one list of lanes.
import { getOrAdd } from "../base/collections";
import { listNames, shorten } from "../base/phrases";
import { NO_LANE } from "../model/model";
import { Arguments } from "./arguments";
import { type AttributeName, ATTRIBUTES, attributesOf, isQuantity, numbersOf } from "./attributes";
import { cellAt, type CellReference } from "./cells/cellReferences";
import {
  type Area,
  type Argument,
  isBlank,
  isNoLaneMark,
  type OutputCell,
  rectangular,
  type Table,
  textOf,
} from "./cells/cells";
import { Lines } from "./cells/lines";
import { describeLabelledGrid, endLabels } from "./describe/labelledGrid";
import type { CostGrid } from "./description";
import { type Layout, placeOfLane, referenceOfLane } from "./read/layout";
import { readGridEnds, readValues } from "./read/legs";
import { Reader } from "./read/reader";
import { Sites } from "./read/sites";
import { saysProfit } from "./words/captions";
import { meaningOf } from "./words/heading";
import { looseKey, respelled } from "./words/names";

interface ListedLane {
  readonly from: number;
  readonly to: number;
  readonly values: Map<AttributeName, OutputCell>;
}

/** What a text says of the grid after it: what its numbers are, or a value that all its lanes share. */
interface Caption {
  readonly reference: CellReference;
  readonly attribute: AttributeName;
  readonly value?: string;
}

const FURTHER = attributesOf("lanes").filter(
  (name) => !["from", "to", "route", "cost", "plan"].includes(name) && !isQuantity(name),
);

export function joinGrids(given: readonly (Area | undefined)[]): Table {
  const areas = new Arguments(Object.fromEntries(given.map((area, index) => [`table${index + 1}`, area]))).all;
  const reader = new Reader(areas);
  const joiner = new GridJoiner(reader);
  const further: { readonly attribute: AttributeName; readonly area: Argument }[] = [];
  let isProfit = false;
  let captions: Caption[] = [];
  for (const area of areas) {
    // An argument of one cell is a caption for the next grid.
    if (area.cells.length * area.cells[0].length === 1) {
      if (!isBlank(area.cells[0][0])) captions.push(readCaption(reader, { area, row: 0, column: 0 }));
      continue;
    }
    const holds = captions.find(({ value }) => value === undefined) ?? cornerCaption(area);
    if (holds && holds.attribute !== "cost") further.push({ attribute: holds.attribute, area });
    else {
      isProfit ||= [holds && cellAt(holds.reference), area.cells[0][0]].some(saysProfit);
      joiner.addLanes(area, captions);
    }
    captions = [];
  }
  if (captions.length > 0)
    reader.fail(captions[0].reference, "has no grid after it. Put the grid that it speaks of next.");
  if (joiner.lanes.length === 0) {
    const area = areas[0] ?? { cells: [], role: "table" };
    reader.fail({ area }, "has no lanes. Select a grid of costs with its labels.");
  }
  for (const { attribute, area } of further) joiner.addValues(attribute, area);
  reader.finish();
  return joiner.table(isProfit);
}

function readCaption(reader: Reader, reference: CellReference): Caption {
  const text = textOf(cellAt(reference));
  const [heading, ...rest] = text.split("=");
  const meaning = meaningOf(heading, "lanes");
  const value = rest.length > 0 ? rest.join("=").trim() : undefined;
  const isKnown = meaning?.clarity === "plain" && ["cost", ...FURTHER].includes(meaning.attribute);
  if (isKnown && (ATTRIBUTES[meaning.attribute].type === "text") === Boolean(value))
    return { reference, attribute: meaning.attribute, value };
  const titles = FURTHER.filter((name) => ATTRIBUTES[name].modelField).map((name) => `"${ATTRIBUTES[name].title}"`);
  return reader.fail(
    reference,
    `holds "${shorten(text)}", which is neither a grid nor what a grid holds. Before a grid, write one of ${listNames(titles, 9)}, or nothing for costs.`,
  );
}

/** A grid whose corner says Capacity holds no costs. */
function cornerCaption(area: Argument): Caption | undefined {
  const reference = { area, row: 0, column: 0 };
  const meaning = meaningOf(cellAt(reference), "lanes");
  // Costs are often quoted by the truck, with the quantities in trucks.
  const isLimit =
    meaning?.clarity === "plain" &&
    !["cost", "truckCost"].includes(meaning.attribute) &&
    numbersOf("lanes").includes(meaning.attribute);
  return isLimit ? { reference, attribute: meaning.attribute } : undefined;
}

/** Reads each grid as the leg of a network is read, and lists the lanes that exist. */
class GridJoiner {
  readonly lanes: ListedLane[] = [];
  private readonly sites: Sites = new Sites();
  /** By site that has a lane, its name: the label on the first of them. */
  private readonly names: Map<number, string> = new Map();

  constructor(private readonly reader: Reader) {}

  addLanes(area: Argument, captions: readonly Caption[]): void {
    const grid = this.describe(area);
    this.recogniseHubs(endLabels(grid, new Lines(area, true))[0]);
    const { layout, from, to } = readGridEnds(this.reader, grid, area, this.sites);
    readValues(this.reader, layout, "cost").forEach((cost, lane) => {
      if (cost === NO_LANE) return;
      const [sender, receiver] = labelsOfLane(layout, lane);
      const isFreeDiagonal = cost === 0 && looseKey(sender) === looseKey(receiver);
      if (isFreeDiagonal) return;
      getOrAdd(this.names, from[lane], () => sender);
      getOrAdd(this.names, to[lane], () => receiver);
      const values = new Map<AttributeName, OutputCell>([["cost", cost]]);
      for (const { attribute, value } of captions) if (value !== undefined) values.set(attribute, value);
      this.lanes.push({ from: from[lane], to: to[lane], values });
    });
  }

  /** Gives each lane the number at its ends' labels. The grid may lie either way. */
  addValues(attribute: AttributeName, area: Argument): void {
    const { reader } = this;
    const between = new Map<string, ListedLane[]>();
    for (const lane of this.lanes) getOrAdd(between, `${lane.from} ${lane.to}`, () => []).push(lane);
    const { layout, from, to } = readGridEnds(reader, this.describe(area), area, this.sites);
    const isTurned = !from.some((site, lane) => between.has(`${site} ${to[lane]}`));
    for (let lane = 0; lane < from.length; lane++) {
      const ends = [from[lane], to[lane]];
      const found = between.get(isTurned ? `${ends[1]} ${ends[0]}` : `${ends[0]} ${ends[1]}`) ?? [];
      const reference = referenceOfLane(layout, lane);
      const cell = cellAt(reference);
      if (isBlank(cell) || (found.length === 0 && (isNoLaneMark(cell) || cell === 0))) continue;
      const stranger = labelsOfLane(layout, lane).find((_, end) => !this.names.has(ends[end]));
      if (stranger !== undefined)
        reader.report(
          reference,
          `is for "${shorten(stranger)}", which has no lane in the grids of costs. Use the same labels.`,
        );
      else if (found.length === 0 && ATTRIBUTES[attribute].type === "quantity")
        reader.report(
          reference,
          "is for a lane that has no cost, so it does not exist. Give it a cost, or clear this cell.",
        );
      const value = reader.value(reference, attribute);
      if (value < Infinity) for (const { values } of found) values.set(attribute, value);
    }
  }

  table(isProfit: boolean): Table {
    const further = FURTHER.filter((name) => this.lanes.some(({ values }) => values.has(name)));
    const columns: AttributeName[] = ["cost", ...further];
    const titleOf = (name: AttributeName): string => (name === "cost" && isProfit ? "Profit" : ATTRIBUTES[name].title);
    const rows = this.lanes.map(({ from, to, values }) => [
      this.nameOf(from),
      this.nameOf(to),
      ...columns.map((name) => values.get(name) ?? ""),
    ]);
    return rectangular([[titleOf("from"), titleOf("to"), ...columns.map(titleOf)], ...rows]);
  }

  private nameOf(site: number): string {
    return this.names.get(site) ?? "";
  }

  private describe(area: Argument): CostGrid {
    const problem = "has no labels on one of its sides. Select the names above and beside the numbers too.";
    return describeLabelledGrid("costs", new Lines(area, true)) ?? this.reader.fail({ area }, problem);
  }

  /** One grid may call the hubs "Lyon DC" and "Metz DC", and the next "Lyon" and "Metz". */
  private recogniseHubs(senders: readonly string[]): void {
    const listed = new Set([...this.names.values()].map(looseKey));
    if (senders.some((label) => listed.has(looseKey(label)))) return;
    const reached = new Map(this.lanes.map(({ to }) => [this.nameOf(to), to]));
    respelled(senders, [...reached.keys()])?.forEach((name, at) =>
      this.sites.alsoCall(reached.get(name)!, senders[at]),
    );
  }
}

function labelsOfLane(layout: Layout, lane: number): string[] {
  const [row, column] = placeOfLane(layout, lane);
  const labels = [layout.rowLabels[row], layout.columnLabels[column]];
  return layout.transposed ? labels.reverse() : labels;
}
