// Describes a range of supplies or demands: quantities in a row or a column, names beside them, or a table with headers.
import { lastOf } from "../../base/collections";
import { shorten } from "../../base/phrases";
import { type AttributeName, ATTRIBUTES, isQuantity, type SiteSide } from "../attributes";
import { type Bound, boundOf, isLetterName, isNumeric, isSign, isWord, reversed, roughValue } from "../cells/cellKinds";
import type { CellReference } from "../cells/cellReferences";
import { type Argument, type Cell, isBlank, numbersUpTo, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import { attributeOfRange, type Column, type RangeId, type SiteTable } from "../description";
import type { Reader } from "../read/reader";
import type { SiteList } from "../read/siteList";
import { captionBound, isHarmless, mentionsMargin } from "../words/captions";
import { clarityOf, headingOf, meaningOf, mentions, saysOnly } from "../words/heading";
import { findTotals } from "../words/totals";
import { assignColumns, claimants, isUnitsLine, type RawColumn, rawColumns } from "./columns";
import { doubtRivals } from "./laneList";

export interface SitesFound {
  /** Its `match` is by name or in order, until the costs say better. */
  readonly table: SiteTable;
  /** What its signs or its caption say of the quantities. */
  readonly bound?: Bound;
  /** The text before the quantities, which may also be a mistyped quantity. */
  readonly caption?: CellReference;
}

export interface SitesContext {
  /** Whether the same cells are given for both sides. */
  readonly servesBoth: boolean;
  /** Whether the costs name this site. */
  isSite(name: string): boolean;
}

/** The range's id names its main attribute: supply, demand, unitCost, throughput, or for "opening" the fixed cost. */
export function describeSiteTable(reader: Reader, range: RangeId, area: Argument, context: SitesContext): SitesFound {
  const side: SiteSide = range === "demand" ? "demand" : "supply";
  const rows = new Lines(area, true);
  const lines = runsDown(rows, rows.crossing, side) ? rows : rows.crossing;
  const { header, leading } = findHeader(lines);
  const raw = rawColumns(lines, header, leading);
  const sign = raw.find(({ at }) => lines.crossing.some(at, isSign, leading));
  const name = raw.length > 1 ? findNames(lines, raw, sign, leading, side) : undefined;
  const numbers = raw.filter((column) => column !== sign && column !== name && (raw.length === 1 || !column.isText));
  const { main, rivals, bound } = findMain(reader, lines, numbers, { range, side, sign, name, leading });

  const known = new Map<number, Column["holds"]>([[main.at, mainAttribute(lines, main, range, leading, context)]]);
  if (name) known.set(name.at, "name");
  for (const column of raw) {
    const isPlanTotal = sign !== undefined && Math.abs(column.at - sign.at) === 1;
    const isOtherSide = context.servesBoth && belongsToOtherSide(column.heading, side);
    if (!known.has(column.at) && (isPlanTotal || isOtherSide || rivals.includes(column)))
      known.set(column.at, "nothing");
  }
  const assigned = assignColumns(raw.length > 0 ? raw : [main], known, side);
  doubtRivals(reader, lines, header, [...rivals, ...assigned.rivals]);

  if (isQuantity(known.get(main.at)) && isPriceHeading(main.heading))
    reader.doubt(
      "unused",
      "priceAsQuantity",
      lines.reference(header, main.at),
      `is headed "${shorten(main.heading)}", but was taken as the ${side}. Select the quantities too.`,
    );

  const body = lines.filled.filter((line) => line >= leading);
  const labelOf = (line: number): string => (name ? textOf(lines.cell(line, name.at)) : "");
  const totals = findTotals(body, labelOf, (line) => [lines.cell(line, main.at)]).map(labelOf);
  const table: SiteTable = {
    kind: "sites",
    range,
    side,
    sites: lines.areRows ? "rows" : "columns",
    header,
    leading,
    trailing: 0,
    columns: assigned.columns,
    asides: [...new Set(totals)].map((label) => ({ label, used: context.isSite(label) })),
    match: { by: name ? "name" : "order" },
  };
  const loneName = name && lines.count * lines.length === 2 ? lines.reference(0, name.at) : undefined;
  return {
    table,
    bound: bound ?? captionBound(main.heading),
    caption: header >= 0 ? lines.reference(header, main.at) : loneName,
  };
}

function isPriceHeading(heading: string): boolean {
  return saysOnly(heading, "cost", "money", "measure", "penalty", "fixedCost") && mentions(heading, "cost", "penalty");
}

/** Titles may stand above the header. The last line of text before the numbers is the header, unless it gives units. */
function findHeader(lines: Lines): { header: number; leading: number } {
  const fields = lines.crossing;
  const numeric = fields.filled.filter((at) => fields.some(at, isNumeric));
  const isCaption = (cell: Cell): boolean =>
    isWord(cell) && !/^\W*\d[\d.,]*\s*\p{L}{0,3}(\/\p{L}+)?$/u.test(textOf(cell));
  const isUnits = (line: number): boolean => line > lines.filled[0] && isUnitsLine(lines.cells(line, fields.filled));
  const isHeading = (line: number): boolean =>
    numeric.some((at) => isCaption(lines.cell(line, at))) &&
    (fields.filled.length > 1 ||
      line === lines.filled[0] ||
      mentionsMargin(lines.cell(line, fields.filled[0])) ||
      isUnits(line));
  const firstNumbers = lines.filled.findIndex((line) => lines.some(line, isNumeric));
  const headings = lines.filled.slice(0, Math.max(0, firstNumbers)).filter(isHeading);
  const last = headings.at(-1) ?? -1;
  const above = headings.at(-2);
  const isUnderHeadings = above !== undefined && numeric.every((at) => isCaption(lines.cell(above, at)));
  return { header: isUnderHeadings && isUnits(last) ? above : last, leading: last + 1 };
}

/** Whether the sites run down the range rather than across it. */
function runsDown(rows: Lines, columns: Lines, side: SiteSide): boolean {
  const height = rows.filled.length;
  const width = columns.filled.length;
  if (height * width <= 1) return rows.count >= columns.count;
  if (height === 1 || width === 1) {
    // One word and one number are a site's name and its quantity, unless the word is a caption.
    const corner = rows.cell(rows.filled[0], columns.filled[0]);
    const isName = (isWord(corner) || isLetterName(corner)) && !mentionsMargin(corner);
    const oneSite = height * width === 2 && isName && Math.max(rows.count, columns.count) === 2;
    return oneSite ? height === 1 : width === 1;
  }
  const shareHeaded = (lines: Lines, across: Lines): number =>
    across.filled.slice(1).filter((at) => headsNumbers(lines.cell(lines.filled[0], at), side)).length /
    (across.filled.length - 1);
  const headersOnTop = shareHeaded(rows, columns);
  const headersAtLeft = shareHeaded(columns, rows);
  if (headersOnTop !== headersAtLeft) return headersOnTop > headersAtLeft;
  // Names can also come after their quantities.
  if (columns.isText(lastOf(columns.filled))) return true;
  if (rows.isText(lastOf(rows.filled)) && height === 2) return false;
  const textOnTop = rows.isText(rows.filled[0], columns.filled[0] + 1);
  const textAtLeft = columns.isText(columns.filled[0], rows.filled[0] + 1);
  return textOnTop === textAtLeft ? height >= width : textAtLeft;
}

function headsNumbers(heading: Cell, side: SiteSide): boolean {
  const meaning = meaningOf(heading, side);
  return meaning !== null && ATTRIBUTES[meaning.attribute].type !== "text";
}

function isFixedCost(heading: string): boolean {
  return clarityOf(heading, "fixedCost", "supply") === "plain";
}

function findNames(
  lines: Lines,
  raw: readonly RawColumn[],
  sign: RawColumn | undefined,
  leading: number,
  side: SiteSide,
): RawColumn | undefined {
  const firstNumbers = raw.find(({ hasNumbers, isText }) => hasNumbers && !isText)?.at ?? Infinity;
  const body = lines.filled.filter((line) => line >= leading && isNumeric(lines.cell(line, firstNumbers)));
  // Names can follow their quantities, but then every quantity has one, and no heading calls them notes.
  const isRemarks = ({ at, heading }: RawColumn): boolean =>
    at > firstNumbers && (isHarmless(heading) || body.some((line) => isBlank(lines.cell(line, at))));
  const texts = raw.filter((column) => column.isText && column !== sign && !isRemarks(column));
  const isDistinct = ({ at }: RawColumn): boolean => {
    const names = lines.filled.filter((line) => line >= leading).map((line) => textOf(lines.cell(line, at)));
    return new Set(names).size === names.length;
  };
  const likely = texts.filter(({ heading }) => !mentions(heading, "product", "status") && !isHarmless(heading));
  // A site has a row for each product.
  const hasProducts = texts.some(({ heading }) => mentions(heading, "product"));
  const name =
    likely.find(isDistinct) ?? (hasProducts ? likely[0] : undefined) ?? texts.find(isDistinct) ?? likely[0] ?? texts[0];
  // Names can be numbers. Then they come first, under no caption of a quantity.
  const hasMoreNumbers = raw.slice(1).some(({ isText }) => !isText);
  return name ?? (hasMoreNumbers && !headsNumbers(raw[0].heading, side) && sign !== raw[1] ? raw[0] : undefined);
}

interface SiteColumns {
  readonly range: RangeId;
  readonly side: SiteSide;
  readonly sign?: RawColumn;
  readonly name?: RawColumn;
  readonly leading: number;
}

function findMain(
  reader: Reader,
  lines: Lines,
  numbers: readonly RawColumn[],
  { range, side, sign, name, leading }: SiteColumns,
): { main: RawColumn; rivals: RawColumn[]; bound?: Bound } {
  if (lines.crossing.filled.length === 0)
    return { main: { at: 0, heading: "", isText: false, hasNumbers: false }, rivals: [] };
  const limit = sign && limitBeside(lines, numbers, sign, name, leading);
  if (limit) return { ...limit, rivals: [] };
  const signed = numbers.filter(({ heading }) => ATTRIBUTES[meaningOf(heading, side)?.attribute ?? "name"].positive);
  const claiming = claimants(numbers, attributeOfRange(range), side);
  const [main, ...rivals] = claiming.length > 0 ? claiming : signed;
  if (main) return { main, rivals };
  const unheaded = numbers.filter(
    ({ heading }) => !headsNumbers(heading, side) || meaningOf(heading, side)?.clarity === "partly",
  );
  const mayMatter = unheaded.filter(({ heading }) => !isHarmless(heading));
  const only = [numbers, unheaded, mayMatter].find(({ length }) => length === 1)?.[0];
  const charge = range === "supply" ? numbers.find(({ heading }) => isFixedCost(heading)) : undefined;
  const lastResort = only ?? charge;
  if (lastResort) return { main: lastResort, rivals: [] };
  const { area } = lines;
  return reader.fail(
    { area },
    `does not show which numbers are the ${area.role}. Select only the quantities and their names, or head them "${ATTRIBUTES[attributeOfRange(range)].title}".`,
  );
}

/** In Solver's layout a total stands between the name and the sign, and its limit beyond. */
function limitBeside(
  lines: Lines,
  numbers: readonly RawColumn[],
  sign: RawColumn,
  name: RawColumn | undefined,
  leading: number,
): { main: RawColumn; bound?: Bound } | undefined {
  const backwards = name !== undefined && name.at > sign.at;
  const main = numbers.find(({ at }) => at === sign.at + (backwards ? -1 : 1));
  if (!main) return undefined;
  const body = numbersUpTo(lines.count - leading, leading);
  const [bound, other] = new Set(body.flatMap((line) => boundOf(lines.cell(line, sign.at)) ?? []));
  if (!bound || other) return { main };
  return { main, bound: backwards ? reversed(bound) : bound };
}

/** One signed column can serve both sides. The lanes tell later whether its signs are the other way round. */
function mainAttribute(
  lines: Lines,
  main: RawColumn,
  range: RangeId,
  leading: number,
  { servesBoth }: SitesContext,
): AttributeName {
  if (range === "supply" && isFixedCost(main.heading)) return "fixedCost";
  const isSigned =
    isQuantity(range) && servesBoth && lines.crossing.some(main.at, (cell) => roughValue(cell) < 0, leading);
  if (!isSigned) return attributeOfRange(range);
  const { terms } = headingOf(main.heading);
  return terms.has("demand") && !terms.has("supply") ? "netDemand" : "netSupply";
}

function belongsToOtherSide(heading: string, side: SiteSide): boolean {
  const theirs = meaningOf(heading, side === "supply" ? "demand" : "supply");
  return theirs?.clarity === "plain" && meaningOf(heading, side)?.attribute !== theirs.attribute;
}

/** A supply or a demand, described and read. */
export type SideFound = SitesFound & { readonly list: SiteList };

export type Sides = Readonly<Record<SiteSide, SideFound>>;
