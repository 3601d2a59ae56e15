// Says what each column of a list holds, by its heading. Lists of lanes and tables of sites share these rules.
import { type AttributeName, ATTRIBUTES, isQuantity, type TableKind } from "../attributes";
import { isLetterName, isNumeric } from "../cells/cellKinds";
import { type Cell, isBlank, textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import type { Column } from "../description";
import { isHarmless, isUnitCaption } from "../words/captions";
import { clarityOf, headingOf, meaningOf, mentions } from "../words/heading";
import type { Term } from "../words/lexicon";
import { areFlags, areUnits, asksForOneSource, asksForStatus, saysClosed, saysYes } from "../words/remarks";

/** The columns of text, beside the names, that say something of their rows. */
const FURTHER_TEXTS: readonly AttributeName[] = ["product", "group", "status", "unit"];

/** How good a column's claim to a table's main attribute is. The lowest wins. */
const RANK = { plain: 0, named: 1, vague: 2, possible: 3, lastResort: 9, none: Infinity } as const;

/** A column before anything is known of it. */
export interface RawColumn {
  readonly at: number;
  readonly heading: string;
  readonly isText: boolean;
  readonly hasNumbers: boolean;
  /** Its cells. They are fetched only for a column whose heading says too little. */
  readonly cells?: () => readonly Cell[];
}

/** `lines` has a line for each lane or site. */
export function rawColumns(lines: Lines, header: number, leading: number): RawColumn[] {
  const fields = lines.crossing;
  return fields.filled.map((at) => {
    const hasNumbers = fields.some(at, isNumeric, leading);
    return {
      at,
      heading: header < 0 ? "" : textOf(lines.cell(header, at)),
      isText: fields.isText(at, leading) || (!hasNumbers && fields.some(at, isLetterName, leading)),
      hasNumbers,
      cells: () =>
        fields.cells(
          at,
          lines.filled.filter((line) => line >= leading),
        ),
    };
  });
}

/** Whether a line under the headings gives their units. */
export function isUnitsLine(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.length > 0 && filled.every(isUnitCaption);
}

/**
 * The columns with the best claim to a table's main attribute. More than one are rivals. A table cannot do without
 * it, so a heading with an unknown word will do, as in "Acme rate". One that says otherwise, as "Min charge" does, will not.
 */
export function claimants(columns: readonly RawColumn[], name: AttributeName, table: TableKind): RawColumn[] {
  const hasTrucks = table === "lanes" && hasTruckSize(columns);
  const ranks = columns.map(({ heading }) => rankOf(heading, name, table, hasTrucks));
  const best = Math.min(...ranks);
  return best === RANK.none ? [] : columns.filter((_, index) => ranks[index] === best);
}

/** With no size for a truck, the quantities are themselves trucks, and a cost per truck is the unit cost. */
export function hasTruckSize(columns: readonly RawColumn[]): boolean {
  return columns.some(({ heading }) => clarityOf(heading, "truckSize", "lanes") === "plain");
}

function rankOf(heading: string, name: AttributeName, table: TableKind, hasTrucks: boolean): number {
  const best = meaningOf(heading, table);
  if (name === "cost" && best?.attribute === "truckCost") return hasTrucks ? RANK.lastResort : RANK.named;
  const clarity = clarityOf(heading, name, table);
  const meansAnother = best?.attribute !== name && best?.clarity !== "partly";
  if (!clarity || meansAnother) return RANK.none;
  if (clarity !== "partly") return RANK[clarity];
  const contraries: Term[] = name === "cost" ? ["total", "minimum", "maximum"] : ["cost", "throughput"];
  if (mentions(heading, "fixedCost", "penalty", "outcome", ...contraries)) return RANK.none;
  if (mentions(heading, name, "profit", "capacity")) return RANK.named;
  return name === "cost" || !isHarmless(heading) ? RANK.possible : RANK.none;
}

/** What a column other than the names and the main attribute holds. */
export function furtherMeaning(column: RawColumn, table: TableKind): Column["holds"] {
  const { heading, isText, hasNumbers } = column;
  const meaning = meaningOf(heading, table);
  if (table === "demand" && asksForOneSource(heading) && column.cells?.().map(textOf).some(saysYes)) return "unknown";
  if (table === "supply" && asksForStatus(heading) && (!hasNumbers || !meaning)) return "status";
  if (meaning && meaning.clarity !== "partly") {
    if (ATTRIBUTES[meaning.attribute].type === "text")
      return FURTHER_TEXTS.includes(meaning.attribute) ? meaning.attribute : "nothing";
    const isMain = meaning.attribute === "cost" || (isQuantity(meaning.attribute) && table !== "lanes");
    if (meaning.attribute === "minimum" || !isMain) return meaning.attribute;
    // "Minimum demand" beside a column of demands is that side's minimum.
    if (clarityOf(heading, "minimum", table) === "plain") return "minimum";
  }
  if (hasNumbers && isFixedCost(heading)) return "fixedCost";
  if (isText || !hasNumbers) return meaningOfText(heading, column.cells?.() ?? []);
  return isHarmless(heading) ? "nothing" : "unknown";
}

/** "Fixed warehousing cost", whatever its other words. Not "Opening stock", "Setup time" or "Fixed cost per pallet". */
function isFixedCost(heading: string): boolean {
  const isOtherFigure = mentions(heading, "supply", "demand", "capacity", "time", "detail", "share");
  const isMoney = mentions(heading, "cost", "money") || !isOtherFigure;
  return mentions(heading, "fixedCost") && isMoney && !headingOf(heading).isRate;
}

/** Text never enters a model, but it may say that a row should not. */
export function meaningOfText(heading: Cell, cells: readonly Cell[]): "status" | "unit" | "nothing" {
  const texts = [...new Set([...new Set(cells)].map(textOf))];
  if (texts.some(saysClosed) || (areFlags(texts) && !isHarmless(heading))) return "status";
  return areUnits(texts) ? "unit" : "nothing";
}

export interface Assigned {
  readonly columns: Column[];
  /** Columns that are headed like an earlier one. */
  readonly rivals: RawColumn[];
}

/** `known` holds the columns that are settled already, by their places. */
export function assignColumns(
  raw: readonly RawColumn[],
  known: ReadonlyMap<number, Column["holds"]>,
  table: TableKind,
): Assigned {
  const rivals: RawColumn[] = [];
  const taken = new Set(known.values());
  const columns = raw.map((column): Column => {
    const { at, heading } = column;
    const settled = known.get(at);
    if (settled) return { at, heading, holds: settled };
    const holds = furtherMeaning(column, table);
    if (holds === "nothing" || holds === "unknown") return { at, heading, holds };
    if (!taken.has(holds) || holds === "status" || holds === "unit") {
      taken.add(holds);
      return { at, heading, holds };
    }
    if (ATTRIBUTES[holds].modelField && !isQuantity(holds)) rivals.push(column);
    return { at, heading, holds: "nothing" };
  });
  return { columns, rivals };
}
