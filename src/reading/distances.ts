// TP.DISTANCES: great-circle distances between two tables of sites.
import { invalid } from "../base/errors";
import { shorten } from "../base/phrases";
import { type Angle, type AngleColumns, degreesIn, placeOfAngle, whyNoAngle } from "./angles";
import { Arguments } from "./arguments";
import { isNumeric } from "./cells/cellKinds";
import { type Area, type Argument, isBlank, refuseIfTooLargeToShow, type Table, textOf } from "./cells/cells";
import { Lines } from "./cells/lines";
import { Reader } from "./read/reader";
import { isHarmless } from "./words/captions";

/** The Earth's mean radius (IUGG). */
const RADIUS_KM = 6371.0088;
const KM_IN = { km: 1, mi: 1.609344 } as const;

const ROWS_TRIED_AS_HEADER = 3;

interface Point {
  readonly name: string;
  /** In radians. */
  readonly latitude: number;
  readonly longitude: number;
}

export function distanceTable([from, to, unitArea]: readonly (Area | undefined)[]): Table {
  if (!from || !to)
    throw invalid("Give two tables of sites, each with a name, a latitude and a longitude in every row.");
  const unit = unitOf(textOf(unitArea?.cells[0][0]));
  const areas = new Arguments({ from, to }).all;
  const reader = new Reader(areas);
  const [starts, ends] = areas.map((area) => readPoints(reader, area));
  reader.finish();
  refuseIfTooLargeToShow(starts.length + 1, ends.length + 1);
  const rows = starts.map((start) => [
    start.name,
    ...ends.map((end) => Number((kilometres(start, end) / KM_IN[unit]).toFixed(3))),
  ]);
  return [[`Distance (${unit})`, ...ends.map(({ name }) => name)], ...rows];
}

function unitOf(text: string): keyof typeof KM_IN {
  if (/^(|km|kilomet(er|re)s?)$/i.test(text)) return "km";
  if (/^(mi|miles?)$/i.test(text)) return "mi";
  throw invalid(`The unit "${shorten(text)}" is not known. Write "km" or "mi".`);
}

/** The haversine formula, which keeps its digits for sites that are close together. */
function kilometres(a: Point, b: Point): number {
  const haversine = (angle: number): number => Math.sin(angle / 2) ** 2;
  const share =
    haversine(b.latitude - a.latitude) +
    Math.cos(a.latitude) * Math.cos(b.latitude) * haversine(b.longitude - a.longitude);
  return 2 * RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(share)));
}

/** By their headings, or with none as name, latitude and longitude in that order. */
function findColumns(reader: Reader, lines: Lines): AngleColumns & { name: number; leading: number } {
  const { area } = lines;
  const fields = lines.crossing.filled;
  for (const header of lines.filled.slice(0, ROWS_TRIED_AS_HEADER)) {
    const latitude = placeOfAngle("latitude", lines, header, fields);
    const longitude = placeOfAngle("longitude", lines, header, fields);
    if (latitude === undefined || longitude === undefined || latitude === longitude) continue;
    const others = fields.filter((at) => at !== latitude && at !== longitude);
    const texts = others.filter((at) => lines.crossing.isText(at, header + 1));
    const name = texts.find((at) => !isHarmless(lines.cell(header, at))) ?? texts[0] ?? others[0];
    if (name === undefined) reader.fail({ area }, "has no names. Select the sites' names too.");
    return { name, latitude, longitude, leading: header + 1 };
  }
  const first = lines.cell(lines.filled[0], fields[1]);
  if (fields.length === 3 && (isNumeric(first) || !Number.isNaN(degreesIn(first, "latitude"))))
    return { name: fields[0], latitude: fields[1], longitude: fields[2], leading: 0 };
  return reader.fail(
    { area },
    "needs a name, a latitude and a longitude for each site. Head the columns Latitude and Longitude.",
  );
}

function readPoints(reader: Reader, area: Argument): Point[] {
  const lines = new Lines(area, true);
  const columns = findColumns(reader, lines);
  const angle = (row: number, name: Angle): number => {
    const cell = lines.cell(row, columns[name]);
    const degrees = degreesIn(cell, name);
    if (Number.isNaN(degrees)) return reader.report(lines.reference(row, columns[name]), whyNoAngle(cell, name));
    return (degrees * Math.PI) / 180;
  };
  const points = new Map<string, Point>();
  for (const row of lines.filled.filter((each) => each >= columns.leading)) {
    const name = textOf(lines.cell(row, columns.name));
    const reference = lines.reference(row, columns.name);
    const earlier = points.get(name);
    // A site has a row for each of its products, and needs its place on only one.
    if (earlier && isBlank(lines.cell(row, columns.latitude))) continue;
    const point = { name, latitude: angle(row, "latitude"), longitude: angle(row, "longitude") };
    if (name === "") reader.report(reference, "has no name. Type the site's name.");
    else if (earlier && kilometres(earlier, point) > 0)
      reader.report(reference, `puts "${shorten(name)}" in a second place. Give each site its own name.`);
    points.set(name, point);
  }
  if (points.size === 0) reader.fail({ area }, "has no sites. Select the rows under its headings too.");
  return [...points.values()];
}
