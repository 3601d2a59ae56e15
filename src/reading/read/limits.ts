// Reads the table of limits. A row bounds the total on all lanes that match its filled cells.
import { clean } from "../../base/decimals";
import { capitalised, formatNumber, shorten } from "../../base/phrases";
import { nearest } from "../../base/suggest";
import { hubSites, laneFrom, laneTo, type Limit, type Model, NO_LANE } from "../../model/model";
import { limitName, type Tags } from "../../model/tags";
import { type AttributeName, defaultOf } from "../attributes";
import { isNumeric, roughValue } from "../cells/cellKinds";
import type { CellReference } from "../cells/cellReferences";
import { type Argument, type Cell, isBlank, keyOf, textOf } from "../cells/cells";
import { Lines } from "../cells/lines";
import { isHarmless, isUnitCaption, saysRegionOrPeriod } from "../words/captions";
import { meaningOf, mentions, saysOnly } from "../words/heading";
import { looseKey } from "../words/names";
import { areFlags, saysClosed } from "../words/remarks";
import { accountForHidden } from "./accounting";
import type { Reader } from "./reader";
import { totalQuantity } from "./siteList";
import { isOtherUnit, quantityHeadings, type TablesRead } from "./units";

const FILTERS = ["from", "to", "product", "group"] as const;
const MOST_TITLE_ROWS = 3;
/** Beside a smaller total, a limit below 1 is as likely a quantity as a share. */
const LEAST_TOTAL_WITH_SHARES = 20;

type Columns = Partial<Record<AttributeName, number>>;

/** The model that the limits are for, with the names that they may use. */
interface Limited extends TablesRead {
  readonly model: Model;
  readonly products: Tags;
  readonly groups: Tags;
}

interface LimitsTable extends Limited {
  readonly lines: Lines;
  readonly header: number;
  readonly body: readonly number[];
  readonly columns: Columns;
}

/** By attribute, its column. Null unless the cells head a table of limits. A group may be headed as on the lanes. */
export function limitColumns(header: readonly Cell[], groupHeadings: readonly string[] = []): Columns | null {
  const columns: Columns = {};
  for (const [at, cell] of header.entries()) {
    const meaning = meaningOf(cell, "limits");
    if (meaning?.clarity === "plain") columns[meaning.attribute] ??= at;
    else if (groupHeadings.some((heading) => keyOf(heading) === keyOf(textOf(cell)))) columns.group ??= at;
  }
  const hasBound = columns.minimum !== undefined || columns.maximum !== undefined;
  return hasBound && FILTERS.some((name) => name in columns) ? columns : null;
}

export function readLimits(reader: Reader, area: Argument, limited: Limited): Limit[] | undefined {
  const groupHeadings = limited.layouts.flatMap(({ list }) =>
    (list?.columns ?? []).filter(({ holds }) => holds === "group").map(({ heading }) => heading),
  );
  const lines = new Lines(area, true);
  if (lines.filled.length === 0) return undefined;
  const { header, columns } = findHeader(reader, lines, groupHeadings);
  const body = lines.filled.filter((row) => row > header);
  const sitesAt = area.cells[header].findIndex((heading) => saysOnly(heading, "name"));
  const end = sitesAt < 0 ? undefined : endOf(limited.model, lines.crossing.cells(sitesAt, body));
  if (end) columns[end] ??= sitesAt;
  accountForHidden(reader, lines, body, (row) => lines.reference(row, 0));
  for (const [at, heading] of area.cells[header].entries()) {
    if (!Object.values(columns).includes(at) && mayMatter(heading, lines.crossing.cells(at, body), limited))
      reader.doubt(
        "unused",
        "unusedColumn",
        lines.reference(header, at),
        `is headed "${shorten(textOf(heading))}", and is not used. A limit goes by From, To, Product and Group.`,
      );
  }
  const table = { ...limited, lines, header, body, columns };
  const least = readBounds(reader, table, "minimum");
  const most = readBounds(reader, table, "maximum");
  const limits = body.flatMap((row, index) => readLimit(reader, table, row, least[index], most[index]) ?? []);
  return limits.length > 0 ? limits : undefined;
}

function findHeader(reader: Reader, lines: Lines, groupHeadings: string[]): Pick<LimitsTable, "header" | "columns"> {
  const { area, filled } = lines;
  for (const header of filled.slice(0, MOST_TITLE_ROWS)) {
    const columns = limitColumns(area.cells[header], groupHeadings);
    if (columns) return { header, columns };
  }
  return reader.fail(
    { area },
    "has no headings. Head its columns with any of From, To, Product and Group, and with Minimum or Maximum.",
  );
}

/** A column headed Depot is From if no lane enters its sites, and To if none leaves them. */
function endOf(model: Model, cells: readonly Cell[]): "from" | "to" | undefined {
  const keys = cells.filter((cell) => !isBlank(cell)).map((cell) => keyOf(textOf(cell)));
  const hubs = new Set(hubSites(model));
  const areAmong = (terminals: Model["sources"]): boolean => {
    const own = new Set(terminals.filter(({ site }) => !hubs.has(site)).map(({ site }) => keyOf(model.names[site])));
    return keys.length > 0 && keys.every((key) => own.has(key));
  };
  if (areAmong(model.sources) === areAmong(model.destinations)) return undefined;
  return areAmong(model.sources) ? "from" : "to";
}

/** A further column matters if it has figures, names parts of the model, or flags some rows. */
function mayMatter(heading: Cell, cells: readonly Cell[], { model, products, groups }: Limited): boolean {
  if (cells.every(isBlank)) return false;
  if (cells.some(isNumeric)) return !isHarmless(heading) || mentions(heading, "plan", "quantity", "measure");
  const texts = [...new Set(cells.map(textOf))];
  if (texts.some(saysClosed)) return true;
  const names = new Set([...model.names, ...products.names, ...groups.names].map(keyOf));
  const narrows = texts.some((text) => names.has(keyOf(text))) || mentions(heading, "name", "from", "to", "route");
  return narrows || areFlags(texts) || texts.some(isUnitCaption) || saysRegionOrPeriod(heading);
}

function readLimit(reader: Reader, table: LimitsTable, row: number, minimum: number, maximum: number): Limit | null {
  const { lines, columns, model, products, groups } = table;
  const textIn = (name: AttributeName): string =>
    columns[name] === undefined ? "" : textOf(lines.cell(row, columns[name]));
  const referenceOf = (name: AttributeName): CellReference =>
    columns[name] === undefined ? { area: lines.area } : lines.reference(row, columns[name]);
  const unknown = (name: AttributeName, what: string, known: readonly string[]): undefined => {
    const mend =
      known.length > 0
        ? `Did you mean "${shorten(nearest(textIn(name), known))}"?`
        : `Give the lanes a column headed ${capitalised(what)}.`;
    reader.report(referenceOf(name), `names "${shorten(textIn(name))}", which is no ${what} of the model. ${mend}`);
  };
  const sitesIn = (end: "from" | "to"): number[] | undefined => {
    const text = textIn(end);
    if (text === "") return undefined;
    const sites = [keyOf, looseKey].map((key) =>
      [...model.names.keys()].filter((site) => key(model.names[site]) === key(text)),
    );
    return sites.find(({ length }) => length > 0) ?? unknown(end, "site", model.names);
  };
  const tagIn = (name: "product" | "group", tags: Tags): number | undefined =>
    textIn(name) === "" ? undefined : (tags.find(textIn(name)) ?? unknown(name, name, tags.names));

  if (minimum === 0 && maximum === Infinity) return null;
  if (minimum > maximum)
    reader.report(
      referenceOf("minimum"),
      `is above the maximum of ${formatNumber(maximum)}. Lower it, or raise the maximum.`,
    );
  const name = limitName(textIn("from"), textIn("to"), textIn("product"), textIn("group"));
  const limit = {
    name,
    from: sitesIn("from"),
    to: sitesIn("to"),
    product: tagIn("product", products),
    group: tagIn("group", groups),
    minimum,
    maximum,
  };
  const matches = (cost: number, lane: number): boolean =>
    cost !== NO_LANE &&
    (limit.from?.includes(laneFrom(model, lane)) ?? true) &&
    (limit.to?.includes(laneTo(model, lane)) ?? true);
  if (!model.cost.some(matches))
    reader.doubt(
      "unused",
      "limitWithoutLane",
      lines.reference(row, 0),
      `limits ${name}, but there is no such lane. Check which way it runs.`,
      { against: [name] },
    );
  return limit;
}

/** A quantity for each row of the body. */
function readBounds(reader: Reader, table: LimitsTable, name: "minimum" | "maximum"): number[] {
  const { lines, header, body, columns, model } = table;
  const at = columns[name];
  const none = body.map(() => defaultOf(name));
  if (at === undefined) return none;
  const reference = lines.reference(header, at);
  const heading = textOf(lines.cell(header, at));
  const unused = (rest: string): number[] => {
    reader.doubt("unused", "unusedBounds", reference, `is headed "${shorten(heading)}", and is not used: ${rest}`);
    return none;
  };
  const percents = body.map((row) => percentIn(textOf(lines.cell(row, at))));
  const values = body.map((row, index) => percents[index] ?? reader.value(lines.reference(row, at), name));
  const typed = values.filter((value, index) => value < Infinity && percents[index] === undefined);
  const areFractions = typed.every((value) => value <= 1) && !typed.every(Number.isInteger);
  const saysShares = mentions(heading, "share");
  const total = Math.min(totalQuantity(model.sources), totalQuantity(model.destinations));
  const seemShares = !saysShares && areFractions && total >= LEAST_TOTAL_WITH_SHARES;
  if (!saysShares && !seemShares && percents.every((percent) => percent === undefined)) {
    if (!isOtherUnit(heading, quantityHeadings(table), model)) return values;
    return unused("nothing is converted. Give it in the unit and for the period of the demand.");
  }

  // With more to go by, or with two legs, a share could be of several totals.
  if (FILTERS.filter((filter) => filter in columns).length > 1 || hubSites(model).length > 0)
    return unused("it holds shares, and does not say of what. Give quantities instead.");
  const taken = `was taken as shares of the ${formatNumber(total)} that is delivered.`;
  if (seemShares)
    reader.doubt(
      "reading",
      "boundsAsShares",
      reference,
      `has no figure above 1, so it ${taken} If that is right, add % to its heading.`,
    );
  else reader.note(reference, taken);
  return values.map((value, index) => {
    const hasSign = percents[index] !== undefined;
    const isShare = hasSign || saysShares || seemShares;
    if (value === Infinity || !isShare) return value;
    const whole = areFractions && !hasSign ? 1 : 100;
    return clean((value * total) / whole);
  });
}

/** 20 for the text "20%". */
function percentIn(text: string): number | undefined {
  const figure = /^(\d[\d.,]*) ?%$/.exec(text)?.[1];
  return isNumeric(figure) ? roughValue(figure) : undefined;
}
