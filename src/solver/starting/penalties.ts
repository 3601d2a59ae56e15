import type { LiveTable } from "./liveTable";

/**
 * Ranks the lines in a knock-out tree, so that the leaders are found without looking at the rest.
 * Vogel's methods rank by penalty. The least-cost method ranks by least cost.
 */
export class Penalties {
  /** The tree, in heap order: each place holds the best rank below it, in the tableau's two parts. */
  private readonly high: Float64Array;
  private readonly low: Float64Array;
  private readonly firstLeaf: number;
  private readonly lineCount: number;

  /** Leaders are listed from `firstLine` on, and round to the line before it. */
  constructor(
    private readonly table: LiveTable,
    private readonly byLeastCost: boolean,
    private readonly firstLine: number,
  ) {
    this.lineCount = table.live.length;
    this.firstLeaf = 2 ** Math.ceil(Math.log2(this.lineCount));
    this.high = new Float64Array(2 * this.firstLeaf).fill(-Infinity);
    this.low = new Float64Array(2 * this.firstLeaf);
    for (let line = 0; line < this.lineCount; line++) this.update(line);
  }

  update(line: number): void {
    const { high, low } = this;
    const { tableau, live, least, runnerUp } = this.table;
    const upper = this.byLeastCost ? 0 : runnerUp[line];
    let place = this.leafOf(line);
    high[place] = live[line] === 1 ? tableau.high(upper) - tableau.high(least[line]) : -Infinity;
    low[place] = tableau.low(upper) - tableau.low(least[line]);
    for (; place > 1; place >>= 1) {
      const rival = place ^ 1;
      const winner =
        high[rival] > high[place] || (high[rival] === high[place] && low[rival] > low[place]) ? rival : place;
      if (high[place >> 1] === high[winner] && low[place >> 1] === low[winner]) break;
      high[place >> 1] = high[winner];
      low[place >> 1] = low[winner];
    }
  }

  /** A live line's penalty in the user's units. */
  of(line: number): number {
    const leaf = this.leafOf(line);
    return this.table.tableau.toUserUnits(this.high[leaf], this.low[leaf]);
  }

  leads(line: number): boolean {
    return this.holdsBest(this.leafOf(line));
  }

  /** The first `most` of the lines that share the best rank. */
  leaders(most: number): number[] {
    const lines: number[] = [];
    for (let place = 1; lines.length < most;) {
      if (this.holdsBest(place)) {
        if (place < this.firstLeaf) {
          place *= 2;
          continue;
        }
        const line = place - this.firstLeaf + this.firstLine;
        lines.push(line < this.lineCount ? line : line - this.lineCount);
      }
      while (place & 1) place >>= 1;
      if (place === 0) break;
      place++;
    }
    return lines;
  }

  private holdsBest(place: number): boolean {
    return this.high[place] === this.high[1] && this.low[place] === this.low[1];
  }

  private leafOf(line: number): number {
    return this.firstLeaf + line - this.firstLine + (line < this.firstLine ? this.lineCount : 0);
  }
}
