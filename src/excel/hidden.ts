import type { Rect } from "../base/address";
import { numbersUpTo } from "../reading/cells/cells";
import { rangeOf } from "./chunks";

/** A filtered list can have thousands of hidden stretches. A few are enough to raise the doubt. */
const MOST_STRETCHES = 64;

type Stretch = readonly [first: number, last: number];

/** The search for the hidden rows, or columns, of a range. Excel tells only "all", "none" or "some", so it halves. */
class HiddenLines {
  private readonly start: number;
  private inDoubt: readonly Stretch[];
  private asked: readonly Excel.Range[] = [];
  private hidden: number[] = [];

  constructor(
    private readonly rect: Rect,
    private readonly what: "rowHidden" | "columnHidden",
  ) {
    const whole: Stretch = what === "rowHidden" ? [rect.top, rect.bottom] : [rect.left, rect.right];
    this.start = whole[0];
    this.inDoubt = [whole];
  }

  get isSettled(): boolean {
    return this.inDoubt.length === 0;
  }

  /** Counted within the range. */
  get found(): number[] {
    return this.hidden.sort((a, b) => a - b);
  }

  ask(sheet: Excel.Worksheet): void {
    const { rect, what } = this;
    this.asked = this.inDoubt.map(([first, last]) => {
      const lines = what === "rowHidden" ? { top: first, bottom: last } : { left: first, right: last };
      return rangeOf(sheet, { ...rect, ...lines }).load(what);
    });
  }

  takeAnswers(): void {
    const mixed: Stretch[] = [];
    for (const [index, [first, last]] of this.inDoubt.entries()) {
      const state = this.asked[index][this.what] as boolean | null;
      const middle = Math.floor((first + last) / 2);
      if (state) this.hidden = this.hidden.concat(numbersUpTo(last - first + 1, first - this.start));
      else if (state === null && first < last) mixed.push([first, middle], [middle + 1, last]);
    }
    this.inDoubt = mixed.slice(0, MOST_STRETCHES);
  }
}

/** The searches share their requests. */
async function settle(sheet: Excel.Worksheet, searches: readonly HiddenLines[]): Promise<void> {
  while (!searches.every(({ isSettled }) => isSettled)) {
    for (const search of searches) search.ask(sheet);
    await sheet.context.sync();
    for (const search of searches) search.takeAnswers();
  }
}

export async function readHiddenRows(sheet: Excel.Worksheet, rect: Rect): Promise<number[]> {
  const rows = new HiddenLines(rect, "rowHidden");
  await settle(sheet, [rows]);
  return rows.found;
}

export async function readHiddenLines(
  sheet: Excel.Worksheet,
  rect: Rect,
): Promise<{ hiddenRows: number[]; hiddenColumns: number[] }> {
  const rows = new HiddenLines(rect, "rowHidden");
  const columns = new HiddenLines(rect, "columnHidden");
  await settle(sheet, [rows, columns]);
  return { hiddenRows: rows.found, hiddenColumns: columns.found };
}
