import { cleanSum } from "../../solver/decimals";
import { formatNumber, shorten } from "../../solver/phrases";
import { type Argument, type Cell, isBlank, textOf } from "../cells";
import { isMarginCaption, isNumeric, isSign, isWord, means, meaningsOf } from "../vocabulary";
import { Lines } from "./lines";
import { cellAt, type Reader, type Spot } from "./reader";

/** One line of a supply or demand range. */
export interface Entry {
  /** Which line of the range it is. */
  readonly line: number;
  /** Empty if the range has no names. */
  readonly name: string;
  readonly nameSpot: Spot;
  readonly quantitySpot: Spot;
  /** Whether the quantity was left blank. */
  readonly blank: boolean;
  readonly quantity: number;
  readonly minimum: number;
  readonly rate: number;
  readonly throughput: number;
}

export interface SiteList {
  /** The range, with a line for each site. */
  readonly lines: Lines;
  /** The first line after any caption or header. */
  readonly first: number;
  /** Empty lines are left out. */
  readonly entries: readonly Entry[];
  readonly named: boolean;
  /** Text before the quantities that is no known caption, and so may be a mistyped quantity. */
  readonly oddCaption?: Spot;
}

type Field = "name" | "quantity" | "minimum" | "rate" | "throughput";
type Places = Partial<Record<Field, number>>;

/** Reads quantities in a row or a column, names beside quantities, or a table with headers. */
export function readSiteList(reader: Reader, area: Argument): SiteList {
  const [rows, columns] = [new Lines(area, true), new Lines(area, false)];
  const [lines, fields] = runsDown(rows, columns) ? [rows, columns] : [columns, rows];
  const places = fields.filled.length > 0 ? fields.filled : [0];
  // Titles may stand above the header. The last line of text before the numbers is the header.
  const numeric = places.filter((place) => fields.some(place, isNumeric));
  const isHeading = (line: number): boolean =>
    numeric.some((place) => isWord(lines.cell(line, place))) &&
    (places.length > 1 || line === lines.filled[0] || isMarginCaption(lines.cell(line, places[0])));
  const firstNumbers = lines.filled.findIndex((line) => lines.some(line, isNumeric));
  const header = lines.filled.slice(0, Math.max(0, firstNumbers)).filter(isHeading).at(-1) ?? -1;
  const found = findFields(reader, lines, fields, places, header);

  const spotOf = (line: number, field: Field): Spot | undefined =>
    found[field] === undefined ? undefined : lines.spot(line, found[field]);
  const entries = lines.filled
    .filter((line) => line > header && Object.values(found).some((place) => !isBlank(lines.cell(line, place))))
    .map((line) => readEntry(reader, line, (field) => spotOf(line, field)));
  const last = entries.at(-1);
  if (
    last &&
    entries.length > 1 &&
    means(last.name, "total") &&
    last.quantity === cleanSum(entries.slice(0, -1).map(({ quantity }) => quantity))
  )
    entries.pop();

  const caption =
    header >= 0 ? spotOf(header, "quantity") : lines.count * lines.length === 2 ? spotOf(0, "name") : undefined;
  return {
    lines,
    first: header + 1,
    entries,
    named: found.name !== undefined,
    oddCaption: caption && meaningsOf(cellAt(caption)).size === 0 ? caption : undefined,
  };
}

/** Among costs, X and M mark a missing lane. Beside a quantity they are names. */
function isLetterName(cell: Cell): boolean {
  return /^[xm]$/i.test(textOf(cell));
}

/** Whether the sites run down the range rather than across it. */
function runsDown(rows: Lines, columns: Lines): boolean {
  const [height, width] = [rows.filled.length, columns.filled.length];
  if (height === 0) return rows.count >= columns.count;
  const corner = rows.cell(rows.filled[0], columns.filled[0]);
  if (height === 1 && width === 1) return rows.count >= columns.count;
  if (height === 1 || width === 1) {
    // One word and one number are a site's name and its quantity, unless the word is a caption.
    const oneSite =
      height * width === 2 &&
      (isWord(corner) || isLetterName(corner)) &&
      !isMarginCaption(corner) &&
      Math.max(rows.count, columns.count) === 2;
    return oneSite ? height === 1 : width === 1;
  }
  const captions = (lines: Lines, across: Lines): number =>
    across.filled.slice(1).filter((place) => fieldOf(lines.cell(lines.filled[0], place), lines.area) !== null).length /
    (across.filled.length - 1);
  const [headersOnTop, headersAtLeft] = [captions(rows, columns), captions(columns, rows)];
  const [textOnTop, textAtLeft] = [
    rows.isText(rows.filled[0], columns.filled[0] + 1),
    columns.isText(columns.filled[0], rows.filled[0] + 1),
  ];
  if (headersOnTop !== headersAtLeft) return headersOnTop > headersAtLeft;
  // Names can also come after their quantities.
  if (columns.isText(columns.filled.at(-1)!)) return true;
  if (rows.isText(rows.filled.at(-1)!) && height === 2) return false;
  return textOnTop !== textAtLeft ? textAtLeft : height >= width;
}

function fieldOf(caption: Cell, { role }: Argument): Field | "unsupported" | null {
  const meanings = meaningsOf(caption);
  if (meanings.has("fixed")) return "unsupported";
  if (meanings.has("penalty")) return role === "demand" ? "rate" : "unsupported";
  if (meanings.has("cost") && !meanings.has("total"))
    return role === "unitCost" ? "quantity" : role === "supply" ? "rate" : "unsupported";
  if (meanings.has("throughput")) return role === "throughput" ? "quantity" : "throughput";
  if (meanings.has("minimum")) return "minimum";
  return meanings.has(role === "demand" ? "demand" : "supply") || meanings.has("quantity") ? "quantity" : null;
}

function findFields(reader: Reader, lines: Lines, fields: Lines, places: readonly number[], header: number): Places {
  const { area } = lines;
  if (places.length === 1) return { quantity: places[0] };
  const captionAt = (place: number): Cell => (header < 0 ? null : lines.cell(header, place));
  const isText = (place: number): boolean =>
    fields.isText(place, header + 1) ||
    (fields.some(place, isLetterName, header + 1) && !fields.some(place, isNumeric, header + 1));
  const sign = places.find((place) => fields.some(place, isSign, header + 1));
  const numeric = places.filter((place) => place !== sign && !isText(place));
  // Names can be numbers. Then they come first, under no caption of a quantity.
  const name =
    places.find(isText) ??
    (fieldOf(captionAt(places[0]), area) === null && sign !== places[1] ? numeric.shift() : undefined);
  const found: Places = name === undefined ? {} : { name };
  // In Solver's layout a total stands between the name and the sign, and its limit beyond.
  const limit = sign === undefined ? -1 : sign + (name !== undefined && name > sign ? -1 : 1);
  if (numeric.includes(limit)) found.quantity = limit;

  const unknown: number[] = [];
  for (const place of numeric.filter((each) => sign === undefined || Math.abs(each - sign) > 1)) {
    const field = fieldOf(captionAt(place), area);
    const headed = `is headed "${shorten(textOf(captionAt(place)))}"`;
    if (field === null) unknown.push(place);
    else if (field === "unsupported")
      reader.report(
        lines.spot(header, place),
        `${headed}, which a ${area.role} table cannot hold. Keep to names, quantities, Minimum, Throughput and ${area.role === "demand" ? "Penalty" : "Unit cost"}.`,
      );
    else if (found[field] === undefined) found[field] = place;
    else
      reader.report(
        lines.spot(header, place),
        `${headed}, which means the same as ${reader.mention(lines.spot(header, found[field]))}. Leave one of them out, or rename it.`,
      );
  }
  if (found.quantity === undefined && unknown.length === 1) found.quantity = unknown.pop();
  if (found.quantity === undefined) {
    reader.fail(
      { area },
      `does not show which numbers are the ${area.role}. Select only the quantities and their names, or head them "${area.role === "demand" ? "Demand" : "Supply"}".`,
    );
  }
  for (const place of unknown)
    reader.note(
      lines.spot(Math.max(0, header), place),
      "heads numbers that are not used. Only Unit cost, Minimum, Penalty and Throughput add to a quantity.",
    );
  return found;
}

function readEntry(reader: Reader, line: number, spotOf: (field: Field) => Spot | undefined): Entry {
  const quantitySpot = spotOf("quantity")!;
  const { role } = quantitySpot.area;
  const read = (field: Field, otherwise: number, how: (spot: Spot) => number): number => {
    const spot = spotOf(field);
    return spot ? how(spot) : otherwise;
  };
  const quantity =
    role === "unitCost" ? reader.rate(quantitySpot, "a unit cost") : reader.quantity(quantitySpot, `a ${role}`);
  const minimum = read("minimum", 0, (spot) => {
    const least = reader.quantity(spot, "a minimum");
    return least <= quantity
      ? least
      : reader.report(
          spot,
          `sets a minimum of ${formatNumber(least)}, above the ${role} of ${formatNumber(quantity)}. Lower the minimum, or raise the ${role}.`,
        );
  });
  const nameSpot = spotOf("name");
  return {
    line,
    name: nameSpot ? textOf(cellAt(nameSpot)) : "",
    nameSpot: nameSpot ?? quantitySpot,
    quantitySpot,
    blank: isBlank(cellAt(quantitySpot)),
    quantity,
    minimum,
    rate: read("rate", 0, (spot) => reader.rate(spot, role === "demand" ? "a penalty" : "a unit cost")),
    throughput: read("throughput", Infinity, (spot) => reader.limit(spot, "a throughput limit")),
  };
}
