// Puts a chosen strip, its names and the further columns beside it into a range and its description.
import { type Address, sizeOf, union } from "../../../base/address";
import type { SiteSide } from "../../attributes";
import { numbersUpTo, textOf } from "../../cells/cells";
import type { Aside, Column, Match, RangeId, SiteTable } from "../../description";
import type { FigureStrip } from "../figures/figures";
import { Kind } from "../view/sheetView";
import { addressOf, cellAt, cellsOn, isEmpty, kindAt, onLine, type Strip } from "../view/strips";
import { type DescribedRanges, lineWithin, startWithin } from "./describeLegs";

export interface SiteColumn {
  readonly figures: FigureStrip;
  readonly holds: Column["holds"];
}

export interface SiteParts {
  readonly id: RangeId;
  readonly side: SiteSide;
  /** The main one first. */
  readonly columns: readonly SiteColumn[];
  /** Whether a site that the strip names is left out of this table. */
  readonly isLeftOut: (site: number) => boolean;
  /** For a strip with no names: the range of the costs, and the strip in it that the quantities go with. */
  readonly alongside?: { readonly range: Address; readonly edge: Strip; readonly packed: boolean };
  /** Whether the names must be inside the range, for a formula to match them. */
  readonly needsNames: boolean;
}

/** The cells that a table of sites takes in. */
interface TableShape {
  /** The main strip, from the first site that is kept to the last. */
  readonly main: Strip;
  /** The lines that it uses, over the same places. */
  readonly used: readonly { readonly strip: Strip; readonly holds: Column["holds"] }[];
  /** Set if the names stand in a range of their own. */
  readonly namesApart?: Strip;
  /** Set if it has a header. */
  readonly headerPlace?: number;
  readonly range: Address;
}

export function describeSites(parts: SiteParts): DescribedRanges {
  const { id, side, columns, isLeftOut, alongside } = parts;
  const [{ figures }] = columns;
  // The heading of a margin may follow the last name. It names no site, and has no figure.
  const isHeading = (index: number): boolean =>
    figures.sites[index] < 0 && kindAt(figures.strip, figures.strip.places[index]) === Kind.blank;
  const kept = figures.sites.map((site, index) => !isLeftOut(site) && !isHeading(index));
  const shape = shapeOf(parts, kept);
  const { main, range, namesApart, headerPlace } = shape;

  const leading = startWithin(range, main);
  const namesIn = `${id}Names`;
  const table: SiteTable = {
    kind: "sites",
    range: id,
    side,
    sites: main.vertical ? "rows" : "columns",
    header: headerPlace === undefined ? -1 : 0,
    leading,
    trailing: 0,
    columns: describeColumns(shape, columns),
    ...(namesApart && { namesIn }),
    ...(columns.filter(({ holds }) => holds === side).length > 1 && { byProduct: true }),
    asides: asidesOf(figures, kept),
    match: figures.names ? { by: "name" } : matchByPlace(main, leading, alongside),
  };
  return { ranges: { [id]: range, ...(namesApart && { [namesIn]: addressOf(namesApart) }) }, tables: [table] };
}

/** `kept` says of each place whether its site belongs in the table. */
function shapeOf({ columns, needsNames }: SiteParts, kept: readonly boolean[]): TableShape {
  const [{ figures }] = columns;
  const { names, stand } = figures;
  const span = (strip: Strip): Strip => ({
    ...strip,
    places: strip.places.slice(kept.indexOf(true), kept.lastIndexOf(true) + 1),
  });
  const main = span(figures.strip);
  const isAdjacent = names !== undefined && Math.abs(names.strip.line - main.line) === 1;
  const groupLine = names?.groupLine;
  const hasFurtherLines = columns.length > 1 || groupLine !== undefined;
  const namesInside = names !== undefined && stand === "list" && (isAdjacent || needsNames || hasFurtherLines);

  const used = columns.map((column) => ({ strip: span(column.figures.strip), holds: column.holds }));
  if (namesInside) used.push({ strip: span(names.strip), holds: "name" });
  if (groupLine !== undefined) used.push({ strip: onLine(main, groupLine), holds: "nothing" });

  const needsHeader = hasFurtherLines || (namesInside && !isAdjacent);
  const [first] = main.places;
  const headerPlaces = needsHeader && first === figures.strip.places[0] ? [first - 1, first - 2] : [];
  const headerPlace = headerPlaces.find((place) => kindAt(main, place) === Kind.word);

  const addresses = used.map(({ strip }) => addressOf(strip));
  if (headerPlace !== undefined) addresses.push(addressOf({ ...main, places: [headerPlace] }));
  const range = { ...addresses.reduce(union, addresses[0]), sheet: addresses[0].sheet };
  return { main, used, range, headerPlace, namesApart: names && !namesInside ? span(names.strip) : undefined };
}

/** Every line of the range that is not empty, used or not. */
function describeColumns({ main, used, headerPlace, range }: TableShape, columns: readonly SiteColumn[]): Column[] {
  const usedLines = used.map(({ strip }) => strip.line);
  const first = Math.min(...usedLines);
  const headingOn = (strip: Strip): string => {
    if (headerPlace !== undefined) return textOf(cellAt(strip, headerPlace));
    return columns.find(({ figures }) => figures.strip.line === strip.line)?.figures.heading ?? "";
  };
  return numbersUpTo(Math.max(...usedLines) - first + 1, first).flatMap((line): Column | [] => {
    const strip = onLine(main, line);
    const holds = used[usedLines.indexOf(line)]?.holds;
    const heading = headingOn(strip);
    if (!holds && heading === "" && isEmpty(strip)) return [];
    return { at: lineWithin(range, strip), heading, holds: holds ?? "nothing" };
  });
}

/** The subtotals, and the sites that are left out between the first that is kept and the last. */
function asidesOf({ names }: FigureStrip, kept: readonly boolean[]): Aside[] {
  if (!names) return [];
  const first = kept.indexOf(true);
  const last = kept.lastIndexOf(true);
  const leftOut = cellsOn(names.strip).filter((_, index) => index > first && index < last && !kept[index]);
  return [...new Set([...leftOut.map(textOf), ...names.totals])].map((label) => ({ label, used: false }));
}

function matchByPlace(strip: Strip, leading: number, alongside: SiteParts["alongside"]): Match {
  const lengthOf = (each: Strip): number => sizeOf(addressOf(each));
  if (!alongside || alongside.packed || lengthOf(alongside.edge) !== lengthOf(strip)) return { by: "order" };
  return { by: "line", shift: startWithin(alongside.range, alongside.edge) - leading };
}
