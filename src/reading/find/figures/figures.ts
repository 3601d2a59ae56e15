// A strip that holds a number for each site, and what is known of it.
import { overlap } from "../../../base/address";
import { type Bound, roughValue } from "../../cells/cellKinds";
import { Kind } from "../view/sheetView";
import { addressOf, cellsOn, kindAt, type Strip } from "../view/strips";
import type { NameRun } from "./nameRuns";

/** What a strip stands by: the costs, another grid, a list of names, the lanes of a list, or nothing. */
export type Stand = "costs" | "grid" | "list" | "lanes" | "alone";

export interface FigureStrip {
  readonly strip: Strip;
  /** For each of its places, the site that it is about, or −1. */
  readonly sites: readonly number[];
  /** The names that it is known by. Without them, it goes by position. */
  readonly names?: NameRun;
  readonly heading: string;
  readonly stand: Stand;
  /** Whether nothing but labels lies between it and what it stands by. */
  readonly touching: boolean;
  /** The plan's totals that it is the limit of, and by place the signs between them. */
  readonly totals?: Strip;
  readonly bounds?: readonly (Bound | undefined)[];
  /** Every strip that the same walk met, itself included. */
  readonly siblings: readonly FigureStrip[];
}

/** By site, its number. */
export function valuesOf({ strip, sites }: FigureStrip): Map<number, number> {
  const values = new Map<number, number>();
  cellsOn(strip).forEach((cell, index) => {
    if (sites[index] >= 0 && cell !== null) values.set(sites[index], roughValue(cell));
  });
  return values;
}

/** Whether any of these sites has a word where its number should be. */
export function hasWordFor({ strip, sites }: FigureStrip, wanted: readonly number[]): boolean {
  const withWords = new Set(sites.filter((_, index) => kindAt(strip, strip.places[index]) === Kind.word));
  return wanted.some((site) => withWords.has(site));
}

export function isMargin({ stand, touching }: FigureStrip): boolean {
  return stand === "costs" && touching;
}

export function isSameStrip(a: FigureStrip, b: FigureStrip): boolean {
  return overlap(addressOf(a.strip), addressOf(b.strip));
}

/** Figures that no others stand with. */
export function loneFigures(parts: Omit<FigureStrip, "siblings">): FigureStrip {
  const siblings: FigureStrip[] = [];
  siblings.push({ ...parts, siblings });
  return siblings[0];
}
