import { type Argument, isBlank } from "../cells";
import { isNumeric, type Meaning, meaningsOf } from "../vocabulary";
import { Lines } from "./lines";

/** Where a lane list keeps each thing. */
export interface LaneColumns {
  /** −1 if there is none. */
  readonly header: number;
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly capacity?: number;
  readonly minimum?: number;
  /** Columns whose header leaves it open whether they are the cost or a limit. */
  readonly rivals: readonly number[];
  /** The other columns of numbers. */
  readonly unused: readonly number[];
}

/** Finds a lane list's columns by their headers, in any order. Null if the range is no lane list. */
export function findLaneColumns(area: Argument): LaneColumns | null {
  const [rows, columns] = [new Lines(area, true), new Lines(area, false)];
  if (rows.length < 3) return null;
  const lead = rows.filled.slice(0, 8);
  const firstNumbers = lead.findIndex((row) => rows.some(row, isNumeric));
  const headings = lead.slice(0, firstNumbers < 0 ? undefined : firstNumbers);
  for (const header of headings) {
    const found = byHeader(rows, columns, header);
    if (found) return found;
  }
  // With no headers to go by, only two columns of names and one of numbers are a list.
  const header =
    headings.filter((row) => columns.filled.length === 3 && rows.isText(row, columns.filled[2])).at(-1) ?? -1;
  const [from, to, cost] = columns.filled;
  const isList =
    columns.filled.length === 3 &&
    [from, to].every((column) => holdsNames(rows, columns, column, header)) &&
    !columns.isText(cost, header + 1);
  return isList ? { header, from, to, cost, rivals: [], unused: [] } : null;
}

function holdsNames(rows: Lines, columns: Lines, column: number, header: number): boolean {
  return (
    columns.isText(column, header + 1) && rows.filled.every((row) => row <= header || !isBlank(rows.cell(row, column)))
  );
}

function byHeader(rows: Lines, columns: Lines, header: number): LaneColumns | null {
  // A header row is short; a table's label row can be thousands of cells long.
  if (columns.filled.length > 40) return null;
  const meanings = new Map(columns.filled.map((column) => [column, meaningsOf(rows.cell(header, column))]));
  const headed = (wanted: Meaning[], unwanted: Meaning[]): number[] =>
    columns.filled.filter(
      (column) =>
        wanted.some((each) => meanings.get(column)!.has(each)) &&
        !unwanted.some((each) => meanings.get(column)!.has(each)),
    );
  const amounts: Meaning[] = ["cost", "profit", "distance", "supply", "demand", "capacity", "minimum"];
  const costs = [headed(["cost", "profit"], ["total", "fixed", "penalty"]), headed(["distance"], ["total"])].find(
    (each) => each.length > 0,
  );
  if (!costs) return null;

  const named = columns.filled.filter((column) => holdsNames(rows, columns, column, header));
  const prefer = (choices: number[]): number | undefined =>
    choices.find((column) => named.includes(column)) ?? choices[0];
  let from = prefer(headed(["from"], ["to", ...amounts]));
  let to = prefer(headed(["to"], ["from", ...amounts]));
  // "Warehouse" can be either end, so an end with no telling header is the next column of names.
  from ??= named.find((column) => column !== to);
  to ??= named.find((column) => column !== from);
  if (from === undefined || to === undefined || costs.includes(from) || costs.includes(to)) return null;

  const capacities = headed(["capacity"], ["from", "to", "cost", "demand", "minimum", "throughput"]);
  const minimums = headed(["minimum"], ["from", "to", "cost", "demand", "supply"]);
  const taken = [from, to, ...costs, ...capacities, ...minimums];
  return {
    header,
    from,
    to,
    cost: costs[0],
    capacity: capacities[0],
    minimum: minimums[0],
    rivals: [costs, capacities, minimums].flatMap((each) => each.slice(1)),
    unused: columns.filled.filter((column) => !taken.includes(column) && columns.some(column, isNumeric, header + 1)),
  };
}
