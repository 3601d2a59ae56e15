// Latitudes and longitudes: which columns hold them, and what a cell of one says. The map and TP.DISTANCES share this.
import { shorten } from "../base/phrases";
import { isNumeric, roughValue } from "./cells/cellKinds";
import { type Cell, isBlank, textOf } from "./cells/cells";
import type { Lines } from "./cells/lines";
import { clarityOf, headingOf, meaningOf, mentions } from "./words/heading";

const ANGLES = {
  latitude: { most: 90, hemispheres: "NS" },
  longitude: { most: 180, hemispheres: "EW" },
} as const;
export type Angle = keyof typeof ANGLES;

/** The places of a Latitude and of its Longitude in a line of headings. */
export type AngleColumns = Readonly<Record<Angle, number>>;

const DEGREES = /^([-+]?\d+(?:[.,]\d+)?) ?°? ?([NSEW])?$/i;

export function isHeadingOf(angle: Angle, cell: Cell): boolean {
  return typeof cell === "string" && mentions(cell, angle);
}

/** The first of these places in a line of headings that is headed by the angle. */
export function placeOfAngle(angle: Angle, lines: Lines, line: number, places: readonly number[]): number | undefined {
  const headingAt = (at: number): Cell => lines.cell(line, at);
  const headed = places.filter((at) => isHeadingOf(angle, headingAt(at)));
  // Long Beach is no longitude if a plain one is there.
  const isPlain = (at: number): boolean => clarityOf(headingAt(at), angle, "supply") === "plain";
  const mayBe = (at: number): boolean =>
    meaningOf(headingAt(at), "supply")?.attribute === angle || !headingOf(headingAt(at)).understood;
  return headed.find(isPlain) ?? headed.find(mayBe);
}

/** Degrees north or east, from a number or from a text such as "97.15 W". NaN if the cell holds no such angle. */
export function degreesIn(cell: Cell, angle: Angle): number {
  const degrees = signedDegreesIn(cell, angle);
  return Math.abs(degrees) <= ANGLES[angle].most ? degrees : NaN;
}

function signedDegreesIn(cell: Cell, angle: Angle): number {
  if (typeof cell === "number") return cell;
  const parts = DEGREES.exec(textOf(cell).replace("−", "-"));
  if (!parts) return isNumeric(cell) ? roughValue(cell) : NaN;
  const [, digits, letter] = parts;
  // No angle reaches a thousand, so a comma is the decimal mark.
  const degrees = Number(digits.replace(",", "."));
  if (!letter) return degrees;
  const side = ANGLES[angle].hemispheres.indexOf(letter.toUpperCase());
  if (side < 0 || degrees < 0) return NaN;
  return side === 0 ? degrees : -degrees;
}

/** For a cell that holds no such angle. It continues a sentence that begins with the cell's name. */
export function whyNoAngle(cell: Cell, angle: Angle): string {
  const { most } = ANGLES[angle];
  const holds = isBlank(cell) ? "is blank" : `holds ${shorten(textOf(cell))}`;
  const mayBeSwapped = angle === "latitude" && !Number.isNaN(degreesIn(cell, "longitude"));
  const hint = mayBeSwapped ? " Check the order of the columns." : "";
  return `${holds}. Type a ${angle} in decimal degrees, from -${most} to ${most}.${hint}`;
}
