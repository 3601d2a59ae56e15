// Walks outwards from a grid or a list of names, and gathers the strips that hold a number for each site.
import { type Address, overlap, overlapsAny } from "../../../base/address";
import { SIDES } from "../../attributes";
import { boundOf, isWord, reversed } from "../../cells/cellKinds";
import { type Cell, textOf } from "../../cells/cells";
import { meaningOfText } from "../../describe/columns";
import { isDetailCaption, isMarginCaption } from "../../words/captions";
import { clarityOf, mentions, saysOnly } from "../../words/heading";
import { asksForOneSource, asksForStatus } from "../../words/remarks";
import { TEXT_THAT_MATTERS } from "../../words/termGroups";
import { Clues } from "../view/clues";
import { Kind } from "../view/sheetView";
import { captionOf } from "../view/stripCaption";
import { addressOf, cellAt, cellsOn, countOn, headOf, isEmpty, kindOfHead, onLine, type Strip } from "../view/strips";
import type { FigureStrip, Stand } from "./figures";
import type { NameRun } from "./nameRuns";
import {
  belongsElsewhere,
  FURTHER_FIGURES,
  headsOneOf,
  isHeadedAsFigures,
  isResult,
  isSubtotal,
  runsOn,
  saysSomething,
} from "./stripRoles";

export interface Walk {
  readonly clues: Clues;
  /** Runs along the sites. The walk goes back from its line, and on from `farLine`. */
  readonly edge: Strip;
  readonly farLine: number;
  readonly sites: readonly number[];
  readonly names?: NameRun;
  readonly stand: Stand;
  /** Lines of labels, which it steps over. */
  readonly labelLines?: readonly number[];
  /** The model's own grids and lists, which it steps over if they lie in its way. */
  readonly tables: readonly Address[];
  /** Which of those hold costs. */
  readonly costs?: readonly Address[];
}

const MOST_STEPS = 14;
const MOST_EMPTY_LINES = 2;
const LONGEST_SIGN = 4;

type Met = Pick<FigureStrip, "strip" | "stand" | "touching" | "totals" | "bounds">;

export function findFigures(walk: Walk): FigureStrip[] {
  const { names, sites } = walk;
  const after = new Walker(walk, 1).go();
  // What stands before a list that has its numbers after it belongs to it only if it has a heading.
  const needsHeading = walk.stand === "list" && after.length > 0;
  const before = new Walker(walk, -1).go().filter(({ strip }) => !needsHeading || kindOfHead(strip) === Kind.word);
  const met = [...after, ...before].filter((each) => walk.stand === "list" || each.bounds || !runsOn(each.strip));
  const siblings: FigureStrip[] = [];
  for (const each of met)
    siblings.push({ ...each, sites, names, siblings, heading: headingFor(walk, each, met.length) });
  return siblings;
}

/** Its caption. Where that says little, its defined name, the title of its list, or the name of its sheet. */
function headingFor({ clues, names }: Walk, { strip, stand, bounds }: Met, count: number): string {
  const caption = captionOf(strip);
  const others = [clues.nameOf(addressOf(strip))];
  if (names && stand === "list" && (count === 1 || bounds)) {
    const first = names.strip.places[0];
    const before = onLine(names.strip, names.strip.line - 1);
    const titles = [
      cellAt(names.strip, first - 1),
      cellAt(names.strip, first - 2),
      cellAt(before, first - 1),
      cellAt(before, first),
      cellAt(names.strip, first - 3),
    ];
    others.push(...titles.map(textOf), strip.view.sheet.name);
  }
  if (saysSomething(caption)) return caption;
  return (
    others.find(
      (title) => saysSomething(title) && !mentions(title, "plan", "total", "detail", "latitude", "longitude"),
    ) ?? caption
  );
}

/** Goes one way, line by line, and keeps the strips of inputs that it meets. */
class Walker {
  private readonly found: Met[] = [];
  private stand: Stand;
  /** The plan's totals and the signs that have been passed since the last strip of inputs. */
  private totals: Strip | undefined;
  private bounds: FigureStrip["bounds"];
  private touching: boolean = true;
  private emptyLines: number = 0;
  private afterGap: boolean = false;

  constructor(
    private readonly walk: Walk,
    private readonly direction: 1 | -1,
  ) {
    this.stand = walk.stand;
  }

  go(): Met[] {
    const { edge, farLine, labelLines = [], tables } = this.walk;
    let line = this.direction > 0 ? farLine : edge.line;
    let steps = 0;
    while (steps < MOST_STEPS) {
      line += this.direction;
      const strip = onLine(edge, line);
      const isLabels = labelLines.includes(line);
      const table = isLabels ? undefined : tables.find((each) => overlap(each, addressOf(strip)));
      const goesOn = isLabels || (table ? this.crossTable(table, steps) : this.visit(strip));
      if (!goesOn) break;
      if (!table) steps++;
    }
    return this.found;
  }

  // Each of these says whether the walk goes on.

  private crossTable(table: Address, steps: number): boolean {
    const { stand, costs = [] } = this.walk;
    if (stand === "costs" && this.stand === "costs") return false;
    if (this.emptyLines > 0 || (stand !== "list" && steps > 0)) return false;
    this.stand = costs.includes(table) ? "costs" : "grid";
    this.touching = true;
    return true;
  }

  private visit(strip: Strip): boolean {
    if (this.stand !== "list" && isSubtotal(strip)) return true;
    if (isEmpty(strip)) return this.passGap();
    const numbers = countOn(strip, Kind.number);
    const words = countOn(strip, Kind.word);
    const isSigns = countOn(strip, Kind.sign) > numbers;
    const isText = !isSigns && words > 0 && words >= numbers;
    if (isText && !this.hasWordsForFigures(strip)) return this.passText(strip);

    let goesOn = true;
    if (isSigns) this.passSigns(strip);
    else if (isResult(strip) && !this.isSummedInput(strip)) goesOn = this.passTotals(strip);
    else goesOn = this.keep(strip);
    this.touching = false;
    this.afterGap = false;
    return goesOn;
  }

  private hasWordsForFigures(strip: Strip): boolean {
    if (this.afterGap || !isHeadedAsFigures(strip)) return false;
    // What stands before a line of numbers is their labels.
    if (this.direction < 0 && countOn(this.walk.edge, Kind.number) > 0) return false;
    return countOn(strip, Kind.number) > 0 || !this.mayBeLabels(strip);
  }

  /** The labels of a table can stand under a corner that says Cost. */
  private mayBeLabels(strip: Strip): boolean {
    const { edge, labelLines = [], tables } = this.walk;
    const ownLabels = new Set([edge.line, ...labelLines].flatMap((line) => cellsOn(onLine(edge, line))));
    const repeatsLabels = cellsOn(strip).some((cell) => isWord(cell) && ownLabels.has(cell));
    return this.direction < 0 || repeatsLabels || overlapsAny(addressOf(onLine(strip, strip.line + 1)), tables);
  }

  private passGap(): boolean {
    this.emptyLines++;
    this.touching = false;
    this.afterGap = true;
    // Numbers before a list of names touch it, or belong to another table.
    const isBeforeList = this.stand === "list" && this.direction < 0;
    return !isBeforeList && this.emptyLines <= MOST_EMPTY_LINES;
  }

  /** Of the two sides of a sign, the nearer is the total, unless only the farther has formulas. */
  private passSigns(strip: Strip): void {
    const nearer = this.found.at(-1)?.strip.line === strip.line - this.direction ? this.found.pop() : undefined;
    const farther = onLine(strip, strip.line + this.direction);
    const limitIsNearer = nearer !== undefined && isResult(farther);
    const limitComesFirst = limitIsNearer ? this.direction > 0 : this.direction < 0;
    const signs = cellsOn(strip).map((cell) => boundOf(cell));
    const bounds = limitComesFirst ? signs.map((sign) => sign && reversed(sign)) : signs;
    if (limitIsNearer) this.found.push({ ...nearer, bounds, totals: farther });
    else if (nearer) this.totals = nearer.strip;
    this.bounds = limitIsNearer ? undefined : bounds;
  }

  /** A sign before totals means that the walk has run into another table from outside. */
  private passTotals(strip: Strip): boolean {
    this.totals = strip;
    return !this.bounds;
  }

  private keep(strip: Strip): boolean {
    const { stand, touching, totals, bounds } = this;
    if (!bounds && this.afterGap && belongsElsewhere(strip, this.direction)) return false;
    this.found.push({ strip, stand, touching, totals, bounds });
    this.totals = undefined;
    this.bounds = undefined;
    return true;
  }

  /** Words mostly begin another table. A product, a status or a unit is kept, to be accounted for. */
  private passText(strip: Strip): boolean {
    if (this.afterGap) return false;
    const caption = headOf(strip);
    const isHeaded = mentions(caption, ...TEXT_THAT_MATTERS) && saysOnly(caption, ...TEXT_THAT_MATTERS, "name", "from");
    const isRemarks = this.direction > 0 && strip.vertical && meaningOfText(caption, cellsOn(strip)) !== "nothing";
    const matters = isHeaded || isRemarks || [asksForStatus, asksForOneSource].some((asks) => asks(textOf(caption)));
    if (matters) this.found.push({ strip, stand: this.stand, touching: this.touching });
    else if (!isDetailCaption(caption) && !this.isOwnText(strip) && !this.precedesFigures(strip)) return false;
    if (this.found.length > 0 || this.totals) this.touching = false;
    return true;
  }

  /** Text such as an owner's name can stand between a site's figures. Another table would have quantities or lanes. */
  private precedesFigures(strip: Strip): boolean {
    if (!strip.vertical || this.direction < 0) return false;
    const headingAt = (line: number): Cell => headOf(onLine(strip, line));
    const headings: Cell[] = [];
    for (let line = strip.line; isWord(headingAt(line)) && headings.length < MOST_STEPS; line++)
      headings.push(headingAt(line));
    const beginsTable = (heading: Cell): boolean =>
      saysOnly(heading, "from", "to", "route") || SIDES.some((side) => clarityOf(heading, side, side) === "plain");
    const isFigure = (heading: Cell): boolean =>
      asksForStatus(textOf(heading)) || headsOneOf(heading, [...FURTHER_FIGURES, "status"]);
    return !headings.some(beginsTable) && headings.some(isFigure);
  }

  /** A banner over the labels, a further column of a list, or a sign that is written out. */
  private isOwnText(strip: Strip): boolean {
    const { edge, stand } = this.walk;
    const isBanner = strip.line === edge.line - 1 && countOn(strip, Kind.word) === 1 && strip.places.length > 2;
    const isHeaded = kindOfHead(strip) === Kind.word;
    // Sites that are numbered often have their names next, under the same heading.
    const namesNumbers = strip.line === edge.line + 1 && countOn(edge, Kind.word) === 0;
    const isWithinList =
      stand === "list" && this.direction > 0 && this.found.length === 0 && (isHeaded || namesNumbers);
    const followsTotals = this.totals?.line === strip.line - this.direction;
    const isWrittenSign = followsTotals && cellsOn(strip).every((cell) => textOf(cell).length <= LONGEST_SIGN);
    return isBanner || isWithinList || isWrittenSign;
  }

  /** A supply may itself be a sum of other cells. It then has its caption, and no sign after it as a plan's total would. */
  private isSummedInput(strip: Strip): boolean {
    const { clues, tables } = this.walk;
    const caption = captionOf(strip);
    const isCaptioned = saysOnly(caption, "supply", "demand", "capacity", "measure") && isMarginCaption(caption);
    const hasSign = countOn(onLine(strip, strip.line + this.direction), Kind.sign) > 0;
    return isCaptioned && this.stand !== "grid" && !hasSign && !clues.dependsOn(addressOf(strip), tables, 1);
  }
}
