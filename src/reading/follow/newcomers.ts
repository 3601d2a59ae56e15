// Tells the lines that have been added at a range's edge from those that were left out when it was chosen.
import { isNumeric, isWord, nearlyEqual, roughSum, roughValue } from "../cells/cellKinds";
import { type Area, type Cell, isBlank, keyOf, textOf, transpose } from "../cells/cells";
import { columnOf, legOf, LIMITS, rangeOfLeg, roleOf, type TableDescription, tableOf } from "../description";
import { isHarmless, isMarginCaption, saysAverage } from "../words/captions";
import { mentions } from "../words/heading";
import { saysClosed } from "../words/remarks";
import { saysTotal } from "../words/totals";
import { type Edge, type Fringe, type FringeLine, holdsRows, isLeading, type Surveyed } from "./fringes";

/**
 * What a line beyond an edge would be to its table. "entry": one more site or lane. "attribute": one more column of a
 * list. "figure": a number for a site that is known by its place. "stranger": something that the table cannot take in.
 */
export type Reach = "entry" | "attribute" | "figure" | "stranger";

export interface Newcomer {
  readonly line: FringeLine;
  readonly label: string;
  readonly key: string;
  /** False where taking it in would be a guess. */
  readonly fits: boolean;
}

export function reachOf(table: TableDescription | undefined, { range, edge }: Omit<Fringe, "lines">): Reach | null {
  if (range === LIMITS) return edge === "bottom" ? "entry" : null;
  if (!table) return null;
  if (table.kind === "grid") {
    const axis = holdsRows(edge) ? table.rows : table.columns;
    return (isLeading(edge) ? axis.leading : axis.trailing) === 0 ? "entry" : null;
  }
  if (table.kind === "values") {
    const axis = holdsRows(edge) !== table.turned ? table.rows : table.columns;
    if (axis.match.by === "all" || (isLeading(edge) && axis.leading > 0)) return null;
    return axis.match.by === "name" ? "entry" : "figure";
  }
  if (table.kind === "sites" && table.match.by === "all") return null;
  const entriesAreRows = table.kind === "lanes" || table.sites === "rows";
  if (holdsRows(edge) !== entriesAreRows) return table.header >= 0 ? "attribute" : "stranger";
  if (isLeading(edge) && table.leading > 0) return null;
  if (table.kind === "lanes") return "entry";
  if (!isLeading(edge) && table.trailing > 0) return null;
  return table.namesIn || columnOf(table, "name") !== undefined ? "entry" : "figure";
}

/** Whether each number of the line is the sum of the range's numbers in its place. */
export function addsUp({ cells }: FringeLine, area: Area, edge: Edge): boolean {
  const crossing = holdsRows(edge) ? transpose(area.cells.map((row) => row.slice(0, cells.length))) : area.cells;
  const places = [...cells.keys()].filter((place) => isNumeric(cells[place]));
  const isSum = (place: number): boolean =>
    crossing[place]?.filter(isNumeric).length > 1 && nearlyEqual(roughValue(cells[place]), roughSum(crossing[place]));
  return places.length > 0 && places.every(isSum);
}

export function reachAt(model: Surveyed, fringe: Fringe): Reach | null {
  const { range, edge } = fringe;
  // What stands beyond a list's column for the plan stands beside the list.
  const costs = tableOf(model, rangeOfLeg("costs", legOf(range)));
  const isBesideList = roleOf(range) === "plan" && !holdsRows(edge) && costs?.kind === "lanes";
  return isBesideList ? "stranger" : reachOf(tableOf(model, range), fringe);
}

/** The lines that could matter to the model, up to the first that plainly does not. */
export function findCandidates(model: Surveyed, fringe: Fringe, all: readonly Fringe[]): Newcomer[] {
  const { range, edge, lines } = fringe;
  const reach = reachAt(model, fringe);
  if (!reach || reach === "figure") return [];
  const table = tableOf(model, range);
  const area = model.inputs[range] ?? { cells: [] };
  // Where the names stand apart, a line is named beyond the same edge of their range.
  const namesIn = table?.kind === "sites" && reach === "entry" ? table.namesIn : undefined;
  const names = all.find((other) => other.range === namesIn && other.edge === edge)?.lines;
  const found: Newcomer[] = [];
  for (const [index, line] of lines.entries()) {
    const words = names ? (names[index]?.cells ?? []).filter(isWord) : wordsOf(line, reach);
    const label = words.map(textOf).join(", ");
    const isIdle = !(hasContent(line, reach, edge) || holdsStatuses(line, label)) || words.some(isSummary);
    if (isIdle && reach === "entry") break;
    if (isIdle || (reach !== "entry" && isHarmless(label) && !holdsStatuses(line, label))) continue;
    // A site's figures may be a sum by chance, but then it has a name.
    if ((label === "" || mentions(label, "total")) && addsUp(line, area, edge)) break;
    const isMargin = table?.kind === "grid" && isMarginCaption(label);
    const lacksName = label === "" && !hasNoNames(table, edge) && !line.cells.slice(0, 1).some(isNumeric);
    found.push({ line, label, key: `${edge} ${keyOf(label)}`, fits: reach !== "stranger" && !isMargin && !lacksName });
  }
  return found;
}

function hasNoNames(table: TableDescription | undefined, edge: Edge): boolean {
  return table?.kind === "grid" && (holdsRows(edge) ? table.rows : table.columns).labels.length === 0;
}

/** A lane is known by both of its ends, and a column by its heading. */
function wordsOf({ head, cells }: FringeLine, reach: Reach): Cell[] {
  if (reach === "entry") return cells.filter(isWord).slice(0, 2);
  return [reach === "attribute" ? cells[0] : null, head].filter(isWord).slice(0, 1);
}

function hasContent({ cells }: FringeLine, reach: Reach, edge: Edge): boolean {
  const mayBeWords = reach === "attribute" || (reach === "entry" && !isLeading(edge));
  return cells.some(isNumeric) || (mayBeWords && cells.filter((cell) => !isBlank(cell)).length > 1);
}

/** Words can close a site, under a heading such as Status or Closed, or by themselves. */
function holdsStatuses({ cells }: FringeLine, heading: string): boolean {
  const texts = cells.map(textOf).filter((text) => text !== "" && text !== heading);
  return texts.length > 0 && (mentions(heading, "status") || saysClosed(heading) || texts.some(saysClosed));
}

function isSummary(label: Cell): boolean {
  return saysTotal(label) || saysAverage(label);
}
