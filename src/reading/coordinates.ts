// Finds where sites are, in any table that has their names under or beside a Latitude and a Longitude.
// Coordinates are no part of a model, so a bad one never stands in the way of a plan.
import { type Address, formatAddress, overlap, rectAt, shortName, union } from "../base/address";
import { getOrAdd, lastOf } from "../base/collections";
import type { Finding } from "../model/outcome";
import { type AngleColumns, degreesIn, isHeadingOf, placeOfAngle, whyNoAngle } from "./angles";
import { type LineBeside, linesBeside, sourceOf } from "./cells/beside";
import { addressOf } from "./cells/cellReferences";
import { type Area, isBlank, keyOf } from "./cells/cells";
import { Lines } from "./cells/lines";
import { matchNames } from "./words/names";

/** Longitude, then latitude, in degrees. */
export type Position = [number, number];

/** Where a Longitude may stand from its Latitude. The left comes first, or "Lon, Lat, Lon, Lat" would pair wrongly. */
const NEIGHBOURS = [-1, 1, 2, -2];

export interface CoordinateTable {
  readonly address: Address;
  readonly rows: readonly CoordinateRow[];
}

interface CoordinateRow {
  readonly name: string;
  readonly position?: Position;
  readonly problem?: Required<Finding>;
}

/** Where a table's headings are. */
interface Header extends AngleColumns {
  readonly lines: Lines;
  readonly line: number;
}

/** Every table of coordinates on these sheets that lists one of the names. */
export function findCoordinateTables(sheets: readonly Area[], names: readonly string[]): CoordinateTable[] {
  return sheets.flatMap((sheet) => headersOn(sheet).flatMap((header) => readTable(header, names) ?? []));
}

function headersOn(sheet: Area): Header[] {
  const rows = new Lines({ ...sheet, role: "coordinates" }, true);
  const headers: Header[] = [];
  const look = (lines: Lines, line: number, latitude: number): void => {
    const taken = headers.filter((each) => each.lines === lines && each.line === line).map((each) => each.longitude);
    const free = NEIGHBOURS.map((step) => latitude + step).filter((at) => !taken.includes(at));
    const longitude = placeOfAngle("longitude", lines, line, free);
    if (longitude !== undefined) headers.push({ lines, line, latitude, longitude });
  };
  sheet.cells.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (!isHeadingOf("latitude", cell)) return;
      look(rows, row, column);
      look(rows.crossing, column, row);
    }),
  );
  return headers;
}

/** The other columns of the table that a block of latitudes stands in, the nearest to its left first. */
function columnsBeside({ lines }: Header, latitudes: Address): LineBeside[] {
  const sides = lines.areRows ? (["left", "right"] as const) : (["above", "below"] as const);
  return sides.flatMap((side) => [...linesBeside(sourceOf(lines.area), latitudes, side, ({ isInTable }) => isInTable)]);
}

function readTable(header: Header, names: readonly string[]): CoordinateTable | null {
  const { lines, line, latitude, longitude } = header;
  const first = cellAddress(lines, line + 1, latitude);
  const fields = columnsBeside(header, first);
  const continues = (row: number): boolean =>
    fields.some((field) => !isBlank(field.cell(row - line - 1))) && !isHeadingOf("latitude", lines.cell(row, latitude));
  const body: number[] = [];
  for (let row = line + 1; continues(row); row++) body.push(row);
  if (body.length === 0) return null;

  const places = body.map((row) => readPlace(header, row));
  const latitudes = { ...first, ...union(first, cellAddress(lines, lastOf(body), latitude)) };
  const longitudeHeading = cellAddress(lines, line, longitude);
  const readings = columnsBeside(header, latitudes)
    .filter(({ line }) => line !== (lines.areRows ? longitudeHeading.left : longitudeHeading.top))
    .map(({ texts, address }) => {
      const rows = texts.map((name, index) => ({ name, ...places[index] }));
      return { address, rows, weight: weigh(rows, names) };
    });
  const best = readings.sort((a, b) => b.weight - a.weight)[0];
  if (!best || best.weight === 0) return null;
  return { address: { ...latitudes, ...union(union(latitudes, best.address), longitudeHeading) }, rows: best.rows };
}

function cellAddress(lines: Lines, line: number, at: number): Address {
  return addressOf(lines.reference(line, at)) ?? (lines.areRows ? rectAt(line, at) : rectAt(at, line));
}

/**
 * How many places a column of names tells apart, among the model's sites. In a list of lanes, both From and To hold
 * such names, but only one of them has the same coordinates wherever it is repeated.
 */
function weigh(rows: readonly CoordinateRow[], names: readonly string[]): number {
  const placesOf = new Map<string, Set<string>>();
  for (const { name, position, problem } of rows) {
    const place = position ?? (problem && formatAddress(problem.address));
    if (place) getOrAdd(placesOf, name, () => new Set()).add(String(place));
  }
  const sites = matchNames(names, [...placesOf.keys()]);
  const settled = [...placesOf.values()].filter((places, at) => sites[at] >= 0 && places.size === 1);
  return new Set(settled.flatMap((places) => [...places])).size;
}

function readPlace(header: Header, row: number): Omit<CoordinateRow, "name"> {
  const { lines } = header;
  const angles = ["longitude", "latitude"] as const;
  const cells = angles.map((angle) => lines.cell(row, header[angle]));
  // A lookup of an empty cell gives 0, and no site lies at 0, 0.
  if (cells.every((cell) => isBlank(cell) || cell === 0)) return {};
  const degrees = angles.map((angle, at) => degreesIn(cells[at], angle));
  const bad = degrees.findIndex(Number.isNaN);
  if (bad < 0) return { position: [degrees[0], degrees[1]] };
  const address = cellAddress(lines, row, header[angles[bad]]);
  return { problem: { message: `${shortName(address)} ${whyNoAngle(cells[bad], angles[bad])}`, address } };
}

export interface Located {
  /** By name. */
  readonly positions: readonly (Position | undefined)[];
  /** The tables that gave them. */
  readonly sources: readonly Address[];
  readonly problems: readonly Finding[];
}

/** Where the model lists these sites, and where it lists those of the other side, which may have the same names. */
export interface Homes {
  readonly own?: Address;
  readonly other?: Address;
}

/** A site takes its place from its own table, failing that from its own sheet, and then from the table that lists most. */
export function locate(tables: readonly CoordinateTable[], names: readonly string[], { own, other }: Homes): Located {
  const isOwn = ({ address }: CoordinateTable): boolean => own !== undefined && overlap(address, own);
  const isOthers = ({ address }: CoordinateTable): boolean => other !== undefined && overlap(address, other);
  const nearness = (table: CoordinateTable): number =>
    Number(isOwn(table)) + Number(table.address.sheet === own?.sheet);
  const ranked = tables
    .filter((table) => isOwn(table) || !isOthers(table))
    .map((table) => ({ table, rows: rowsByName(table, names) }))
    .sort((a, b) => nearness(b.table) - nearness(a.table) || b.rows.size - a.rows.size);
  const sources = new Set<Address>();
  const problems: Finding[] = [];
  const positions = names.map((name) => {
    for (const { table, rows } of ranked) {
      const row = rows.get(keyOf(name));
      if (!row) continue;
      if (row.problem) problems.push(row.problem);
      else sources.add(table.address);
      return row.position;
    }
    return undefined;
  });
  return { positions, sources: [...sources], problems };
}

/** By the key of a site's name, its first row that is filled in. */
function rowsByName({ rows }: CoordinateTable, names: readonly string[]): Map<string, CoordinateRow> {
  const filled = rows.filter(({ position, problem }) => position ?? problem);
  const sites = matchNames(
    names,
    filled.map(({ name }) => name),
  );
  const byName = new Map<string, CoordinateRow>();
  sites.forEach((site, at) => {
    if (site >= 0 && !byName.has(keyOf(names[site]))) byName.set(keyOf(names[site]), filled[at]);
  });
  return byName;
}
