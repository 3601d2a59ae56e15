// Reads the Minimum or the Maximum of a table of limits: quantities, or shares of all that is delivered.
import { clean } from "../../base/decimals";
import { formatNumber, shorten } from "../../base/phrases";
import { hubSites, type Model } from "../../model/model";
import { type AttributeName, defaultOf } from "../attributes";
import { isNumeric, roughValue } from "../cells/cellKinds";
import { textOf } from "../cells/cells";
import type { Lines } from "../cells/lines";
import { mentions } from "../words/heading";
import type { Reader } from "./reader";
import { totalQuantity } from "./siteList";
import { isOtherUnit, quantityHeadings, type TablesRead } from "./units";

/** Beside a smaller total, a limit below 1 is as likely a quantity as a share. */
const LEAST_TOTAL_WITH_SHARES = 20;

export interface BoundColumn {
  readonly lines: Lines;
  readonly header: number;
  readonly body: readonly number[];
  /** What the table's rows go by. */
  readonly filters: readonly AttributeName[];
  readonly name: "minimum" | "maximum";
  /** Undefined if the table has no such column. */
  readonly at?: number;
}

/** A quantity for each row of the body. */
export function readBounds(reader: Reader, column: BoundColumn, model: Model, tables: TablesRead): number[] {
  const { lines, header, body, filters, name, at } = column;
  const none = body.map(() => defaultOf(name));
  if (at === undefined) return none;
  const spot = lines.spot(header, at);
  const heading = textOf(lines.cell(header, at));
  const unused = (rest: string): number[] => {
    reader.doubt("unused", "unusedBounds", spot, `is headed "${shorten(heading)}", and is not used: ${rest}`);
    return none;
  };
  const percents = body.map((row) => percentIn(textOf(lines.cell(row, at))));
  const values = body.map((row, index) => percents[index] ?? reader.value(lines.spot(row, at), name));
  const typed = values.filter((value, index) => value < Infinity && percents[index] === undefined);
  const areFractions = typed.every((value) => value <= 1) && !typed.every(Number.isInteger);
  const saysShares = mentions(heading, "share");
  const total = deliveredBy(model);
  const seemShares = !saysShares && areFractions && total >= LEAST_TOTAL_WITH_SHARES;
  if (!saysShares && !seemShares && percents.every((percent) => percent === undefined)) {
    if (!isOtherUnit(heading, quantityHeadings(tables), model)) return values;
    return unused("nothing is converted. Give it in the unit and for the period of the demand.");
  }

  // With more to go by, or with two legs, a share could be of several totals.
  if (filters.length > 1 || hubSites(model).length > 0)
    return unused("it holds shares, and does not say of what. Give quantities instead.");
  const taken = `was taken as shares of the ${formatNumber(total)} that is delivered.`;
  if (seemShares)
    reader.doubt(
      "reading",
      "boundsAsShares",
      spot,
      `has no figure above 1, so it ${taken} If that is right, add % to its heading.`,
    );
  else reader.note(spot, taken);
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

function deliveredBy({ sources, destinations }: Model): number {
  return Math.min(totalQuantity(sources), totalQuantity(destinations));
}
