import { formatAddress, shortName } from "../../base/address";
import { noNegativeZero } from "../../base/decimals";
import { capitalised, formatNumber, shorten } from "../../base/phrases";
import type { Finding } from "../../model/outcome";
import { type Attribute, type AttributeName, ATTRIBUTES, defaultOf, leastOf } from "../attributes";
import { addressOf, cellAt, type CellReference } from "../cells/cellReferences";
import { type Argument, type Cell, isBlank, isError, isNoLaneMark, textOf, UNCALCULATED } from "../cells/cells";
import { type DecimalMark, findDecimalMark, type Readings, readingsOf, soleReading } from "../cells/numberText";
import { type Doubt, type DoubtCause, InputError } from "../findings";
import { saysNoLimit } from "../words/remarks";

const MOST_PROBLEMS = 50;

interface DoubtDetails extends Pick<Doubt, "readings"> {
  /** What the doubt rests on besides its own cell, such as the heading that this one disagrees with. */
  readonly against?: readonly (string | number)[];
}

/** Turns cells into numbers, and gathers what is wrong with them. A bad cell reads as 0 until `finish` throws. */
export class Reader {
  /** What was understood in a way that the user may want to know. */
  readonly notes: Finding[] = [];
  readonly doubts: Doubt[] = [];
  private readonly problems: Finding[] = [];
  private decimalMark: DecimalMark | null | undefined;

  constructor(private readonly areas: readonly Argument[]) {}

  /** "C3", with its sheet if the inputs span several; without an address, its place in the argument. */
  mention(reference: CellReference): string {
    const { area } = reference;
    const address = addressOf(reference);
    if (!address)
      return reference.row === undefined
        ? `the ${area.role} argument`
        : `row ${reference.row + 1}, column ${reference.column + 1} of ${area.role}`;
    const oneSheet = this.areas.every((other) => !other.address || other.address.sheet === address.sheet);
    const text = oneSheet ? shortName(address) : formatAddress(address);
    return reference.row === undefined ? `the ${area.role} range ${text}` : text;
  }

  /** `rest` continues a sentence that begins with the reference's name. */
  note(reference: CellReference, rest: string): void {
    this.notes.push(this.finding(reference, rest));
  }

  /** The doubt's subject is what the cell says, so it is raised afresh when that changes. */
  doubt(
    kind: Doubt["kind"],
    cause: DoubtCause,
    reference: CellReference,
    rest: string,
    details: DoubtDetails = {},
  ): void {
    if (this.doubts.length >= MOST_PROBLEMS) return;
    const { area, row, column } = reference;
    // An array that is typed into a formula has no address to tell its cells apart.
    const place = area.address ? [] : [area.role, row, column];
    const text = row === undefined ? [] : [textOf(cellAt(reference))];
    const subject = [...place, ...text, ...(details.against ?? [])].join("\n");
    this.doubts.push({ kind, cause, subject, readings: details.readings, ...this.finding(reference, rest) });
  }

  report(reference: CellReference, rest: string): 0 {
    if (this.problems.push(this.finding(reference, rest)) >= MOST_PROBLEMS) this.finish();
    return 0;
  }

  /** For a problem that leaves nothing more to read. */
  fail(reference: CellReference, rest: string): never {
    throw new InputError([...this.problems, this.finding(reference, rest)]);
  }

  finish(): void {
    if (this.problems.length > 0) throw new InputError(this.problems);
  }

  /** A cell as a value of an attribute, by the attribute's type. */
  value(reference: CellReference, name: AttributeName): number {
    const { type, title } = ATTRIBUTES[name];
    const cell = cellAt(reference);
    const saysNone = (type === "cost" && isNoLaneMark(cell)) || (type === "limit" && saysNoLimit(textOf(cell)));
    if (isBlank(cell) || saysNone) return defaultOf(name);
    const what = `a ${title.toLowerCase()}`;
    const isNumber = typeof cell === "number" && Number.isFinite(cell);
    const readings = typeof cell === "string" ? readingsOf(textOf(cell)) : null;
    if (!isNumber && !readings) return this.report(reference, whyNoNumber(cell, what, type));
    const value = readings ? this.chooseReading(reference, readings) : Number(cell);
    if (leastOf(name) < 0) return value;
    if (value >= 0) return noNegativeZero(value);
    return this.report(reference, `is ${formatNumber(value)}, but ${what} cannot be negative. Type 0 or more.`);
  }

  /** A text such as "1,250" is read with the decimal mark that the other texts give away. */
  private chooseReading(reference: CellReference, readings: Readings): number {
    const sole = soleReading(readings);
    if (sole !== null) return sole;
    if (this.decimalMark === undefined) this.decimalMark = findDecimalMark(textsIn(this.areas));
    if (this.decimalMark) return readings[this.decimalMark];
    return this.report(
      reference,
      `holds the text "${shorten(textOf(cellAt(reference)))}", which could mean ${readings["."]} or ${readings[","]}. Type it again as a number, without a thousands separator.`,
    );
  }

  private finding(reference: CellReference, rest: string): Finding {
    const mention = this.mention(reference);
    // A sheet's name keeps its case.
    const isAddress = reference.row !== undefined && reference.area.address !== undefined;
    return { message: `${isAddress ? mention : capitalised(mention)} ${rest}`, address: addressOf(reference) };
  }
}

function whyNoNumber(cell: Cell, what: string, type: Attribute["type"]): string {
  if (cell === UNCALCULATED)
    return "holds a formula that was never calculated. Open the file in Excel, and save it again.";
  if (isError(cell)) return `shows the error ${cell.error} where ${what} should be. Mend that cell's formula first.`;
  const shown = typeof cell === "string" ? `the text "${shorten(textOf(cell))}"` : textOf(cell).toUpperCase();
  const blank = `leave it blank for ${type === "limit" ? "no limit" : "0"}`;
  return `holds ${shown}, which is not ${what}. Type a number, or ${type === "cost" ? "x if there is no lane" : blank}.`;
}

function* textsIn(areas: readonly Argument[]): Iterable<string> {
  for (const { cells } of areas)
    for (const row of cells) for (const cell of row) if (typeof cell === "string") yield cell;
}
