// A strip is part of one row or one column: labels, quantities or totals.
import { formatAddress, type Rect, rectAt, type SheetAddress, shortName } from "../../../base/address";
import { lastOf } from "../../../base/collections";
import type { Cell } from "../../cells/cells";
import { Kind, type RowAndColumn, SheetView } from "./sheetView";

export interface Strip {
  readonly view: SheetView;
  readonly vertical: boolean;
  /** Its column if it is vertical, else its row. */
  readonly line: number;
  /** Its rows if it is vertical, else its columns, in order. Subtotals may leave gaps among them. */
  readonly places: readonly number[];
}

/** The parallel strip in another line. */
export function onLine({ view, vertical, places }: Strip, line: number): Strip {
  return { view, vertical, line, places };
}

function placeAt({ vertical, line }: Strip, place: number): RowAndColumn {
  return vertical ? [place, line] : [line, place];
}

export function cellAt(strip: Strip, place: number): Cell {
  return strip.vertical ? strip.view.cell(place, strip.line) : strip.view.cell(strip.line, place);
}

export function kindAt(strip: Strip, place: number): Kind {
  return strip.vertical ? strip.view.kind(place, strip.line) : strip.view.kind(strip.line, place);
}

export function cellsOn(strip: Strip): Cell[] {
  return strip.places.map((place) => cellAt(strip, place));
}

/** The cell before the first, where a heading would stand. */
export function headOf(strip: Strip): Cell {
  return cellAt(strip, strip.places[0] - 1);
}

export function kindOfHead(strip: Strip): Kind {
  return kindAt(strip, strip.places[0] - 1);
}

export function countOn(strip: Strip, ...kinds: Kind[]): number {
  let count = 0;
  for (const place of strip.places) if (kinds.includes(kindAt(strip, place))) count++;
  return count;
}

export function isEmpty(strip: Strip): boolean {
  return countOn(strip, Kind.blank) === strip.places.length;
}

export function formulasOn(strip: Strip): string[] {
  return strip.places.map((place) => strip.view.formula(...placeAt(strip, place)));
}

export function rectOf({ vertical, line, places }: Strip): Rect {
  const length = lastOf(places) - places[0] + 1;
  return vertical ? rectAt(places[0], line, length, 1) : rectAt(line, places[0], 1, length);
}

export function addressOf(strip: Strip): SheetAddress {
  return strip.view.toAddress(rectOf(strip));
}

/** Its address, with its sheet unless that is `home`. */
export function nameOf(strip: Strip, home: SheetView = strip.view): string {
  return strip.view === home ? shortName(addressOf(strip)) : formatAddress(addressOf(strip));
}
