// Lists the ways to tell a block's sites from its margins, subtotals and numeric labels.
import { heightOf, type Rect, widthOf } from "../../../base/address";
import { lastOf } from "../../../base/collections";
import { numbersUpTo, textOf } from "../../cells/cells";
import { isDetailCaption, namesAmount } from "../../words/captions";
import { mentions } from "../../words/heading";
import { findTotals } from "../../words/totals";
import { Kind, SheetView } from "../view/sheetView";
import { captionOf } from "../view/stripCaption";
import { cellAt, cellsOn, countOn, formulasOn, kindAt, kindOfHead, type Strip } from "../view/strips";

/** One way to take the rows, or the columns, of a block. */
export interface BlockCut {
  readonly sites: readonly number[];
  /** Subtotals and such, among the sites. */
  readonly asides: readonly number[];
  /** Lines that were cut off on chance. Each must turn out to be labels or quantities. */
  readonly guessed: readonly number[];
  /** How many of those have a site's name. */
  readonly namedOff: number;
  /** Where each site has two lines: which of them this cut takes. */
  readonly costLine?: 0 | 1;
}

/** A "site" is numbered like its neighbour, as Plant 5 is. A "named" line has some other caption, and an "open" one has none. */
type LineRole = "site" | "named" | "open" | "aside" | "margin";

const MOST_CELLS_SAMPLED = 40;

/** `vertical` cuts the block's columns, which are vertical strips. */
export function cutsOf(view: SheetView, block: Rect, vertical: boolean): BlockCut[] {
  const lines = vertical ? numbersUpTo(widthOf(block), block.left) : numbersUpTo(heightOf(block), block.top);
  const length = Math.min(MOST_CELLS_SAMPLED, vertical ? heightOf(block) : widthOf(block));
  const places = numbersUpTo(length, vertical ? block.top : block.left);
  const roles = rolesOf(lines.map((line) => ({ view, vertical, line, places })));
  const roleOf = (line: number): LineRole => roles[line - lines[0]];
  const run = longestRun(lines, roleOf);
  const beyond = lines.filter((line) => (line < run[0] || line > lastOf(run)) && roleOf(line) === "open");
  const cuts: BlockCut[] = [];
  for (const leading of [0, 1, 2]) {
    for (const trailing of [0, 1, 2]) {
      if (leading + trailing >= run.length) continue;
      const kept = run.slice(leading, run.length - trailing);
      const guessed = [...beyond, ...run.slice(0, leading), ...run.slice(run.length - trailing)].filter(
        (line) => roleOf(line) !== "aside",
      );
      const namedOff = guessed.filter((line) => roleOf(line) === "named").length;
      if (namedOff > 1 || guessed.some((line) => roleOf(line) === "site")) continue;
      if (roleOf(kept[0]) === "aside" || roleOf(lastOf(kept)) === "aside") continue;
      const sites = kept.filter((line) => roleOf(line) !== "aside");
      cuts.push({ sites, asides: kept.filter((line) => roleOf(line) === "aside"), guessed, namedOff });
    }
  }
  return cuts;
}

function rolesOf(strips: readonly Strip[]): LineRole[] {
  const captions = strips.map(captionWithin);
  const indices = numbersUpTo(strips.length);
  // The margin's subtotal is a sum where the costs' are averages or blank, so each is judged by itself.
  const captionAt = (index: number): string => captions[index];
  const totals = new Set(findTotals(indices, captionAt, (index) => cellsOn(strips[index]), false));
  // A title over the first of several lines with no captions is not that line's caption.
  const isTitle = (index: number): boolean =>
    captions[index + 1] === "" &&
    mentions(captions[index], "cost", "plan", "profit", "distance", "measure", "quantity") &&
    !mentions(captions[index], "supply", "demand");
  const isAmount = captions.map((caption, index) => namesAmount(caption) && !isTitle(index));
  // Columns headed "Cost 1" and so on are sites, and so are lines that are all headed alike.
  const allAlike = strips.length > 2 && new Set(captions).size === 1;
  // A plan has a total at the end of every line, which makes no line a subtotal.
  const isTotalled = (place: number): boolean =>
    2 * strips.filter((strip) => kindAt(strip, place) === Kind.total).length > strips.length;
  const places = strips[0].places.filter((place) => !isTotalled(place));
  return strips.map((strip, index): LineRole => {
    const numbers = countOn(strip, Kind.number, Kind.mark);
    if (totals.has(index) && !mentions(captions[index], "supply", "demand", "capacity")) return "aside";
    if (isAmount[index] && !allAlike) return "margin";
    if ((isDetailCaption(captions[index]) && !isTitle(index)) || isSubtotalByFormula({ ...strip, places }))
      return "aside";
    if (countOn(strip, Kind.sign) > numbers) return "margin";
    if (countOn(strip, Kind.word) > numbers + 1) return "margin";
    const stem = (at: number): string | undefined =>
      /\d/.test(captions[at] ?? "") ? captions[at].replace(/\d+/g, "") : undefined;
    if (stem(index) && [index - 1, index + 1].some((at) => stem(at) === stem(index))) return "site";
    return captions[index] === "" || isTitle(index) ? "open" : "named";
  });
}

/** A block with numbers for labels has the captions of its margins inside it. */
function captionWithin(strip: Strip): string {
  const inside = strip.places.slice(0, 2).find((place) => kindAt(strip, place) === Kind.word);
  const isBadCell = inside !== undefined && kindOfHead(strip) === Kind.word && !namesAmount(cellAt(strip, inside));
  if (inside !== undefined && !isBadCell) return textOf(cellAt(strip, inside));
  return captionOf(strip);
}

function isSubtotalByFormula(strip: Strip): boolean {
  const formulas = formulasOn(strip).filter((formula) =>
    /^=?(SUM|SUMIFS?|SUMPRODUCT|SUBTOTAL|AVERAGE)\([^!]*$/i.test(formula),
  );
  return formulas.length > 0 && 2 * formulas.length > countOn(strip, Kind.number, Kind.total, Kind.mark);
}

/** The longest stretch between margins, without asides at its ends. */
function longestRun(lines: readonly number[], roleOf: (line: number) => LineRole): number[] {
  const runs: number[][] = [[]];
  for (const line of lines) {
    if (roleOf(line) === "margin") runs.push([]);
    else if (roleOf(line) !== "aside" || lastOf(runs).length > 0) lastOf(runs).push(line);
  }
  for (const run of runs) while (run.length > 0 && roleOf(lastOf(run)) === "aside") run.pop();
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/**
 * Where a label or a quantity stands on every other line only, each site may have one line of costs and one of
 * the plan. Gives a cut for each of the two.
 */
export function interleavedCuts(view: SheetView, block: Rect, vertical: boolean): BlockCut[] {
  const first = vertical ? block.left : block.top;
  const edge = vertical ? block.top : block.left;
  const span = numbersUpTo(Math.min(MOST_CELLS_SAMPLED, vertical ? heightOf(block) : widthOf(block)), edge);
  const hasNumbers = (line: number): boolean =>
    [line, line + 1].some((each) => countOn({ view, vertical, line: each, places: span }, Kind.number) > 0);
  const cuts = new Map<string, BlockCut>();
  for (let line = edge - 2; line <= edge + 1; line++) {
    const labels: Strip = { view, vertical: !vertical, line, places: [] };
    const isFilled = (place: number): boolean => kindAt(labels, place) !== Kind.blank;
    const isLabelled = (place: number): boolean =>
      isFilled(place) && !isFilled(place + 1) && !namesAmount(cellAt(labels, place));
    for (let start = first - 1; start <= first + 3; start++) {
      let count = 0;
      while (hasNumbers(start + 2 * count) && isLabelled(start + 2 * count)) count++;
      const startsEarlier = start - 2 >= first && isLabelled(start - 2);
      if (count < 2 || startsEarlier) continue;
      for (const costLine of [0, 1] as const) {
        const sites = numbersUpTo(count).map((site) => start + 2 * site + costLine);
        cuts.set(`${costLine} ${sites.join()}`, { sites, asides: [], guessed: [], namedOff: 0, costLine });
      }
    }
  }
  return [...cuts.values()];
}
