const ROOT = 1;

/**
 * Ranks lines in a knock-out tree, so that the leaders are found without looking at the rest.
 * A rank has the tableau's two parts, and the highest leads.
 */
export class LineRanking {
  /** The tree, in heap order: each place holds the best rank below it. */
  private readonly high: Float64Array;
  private readonly low: Float64Array;
  private readonly firstLeaf: number;

  /** Leaders are listed from `firstLine` on, and round to the line before it. No line has a rank at first. */
  constructor(
    private readonly lineCount: number,
    private readonly firstLine: number,
  ) {
    this.firstLeaf = 2 ** Math.ceil(Math.log2(lineCount));
    this.high = new Float64Array(2 * this.firstLeaf).fill(-Infinity);
    this.low = new Float64Array(2 * this.firstLeaf);
  }

  set(line: number, rankHigh: number, rankLow: number): void {
    const { high, low } = this;
    let place = this.leafOf(line);
    high[place] = rankHigh;
    low[place] = rankLow;
    for (; place > ROOT; place >>= 1) {
      const rival = place ^ 1;
      const parent = place >> 1;
      const isBeaten = high[rival] > high[place] || (high[rival] === high[place] && low[rival] > low[place]);
      const winner = isBeaten ? rival : place;
      if (high[parent] === high[winner] && low[parent] === low[winner]) break;
      high[parent] = high[winner];
      low[parent] = low[winner];
    }
  }

  remove(line: number): void {
    this.set(line, -Infinity, 0);
  }

  highOf(line: number): number {
    return this.high[this.leafOf(line)];
  }

  lowOf(line: number): number {
    return this.low[this.leafOf(line)];
  }

  /** Positive if the first of two ranked lines is ahead. */
  compare(one: number, another: number): number {
    return this.highOf(one) - this.highOf(another) || this.lowOf(one) - this.lowOf(another);
  }

  leads(line: number): boolean {
    const leaf = this.leafOf(line);
    return this.high[leaf] === this.high[ROOT] && this.low[leaf] === this.low[ROOT];
  }

  /** The first `most` of the lines that share the best rank. */
  leaders(most: number): number[] {
    const { high, low, firstLeaf, firstLine, lineCount } = this;
    const bestHigh = high[ROOT];
    const bestLow = low[ROOT];
    const lines: number[] = [];
    let place = ROOT;
    while (lines.length < most) {
      const holdsBest = high[place] === bestHigh && low[place] === bestLow;
      if (holdsBest && place < firstLeaf) {
        place *= 2;
        continue;
      }
      if (holdsBest) {
        const line = place - firstLeaf + firstLine;
        lines.push(line < lineCount ? line : line - lineCount);
      }
      // Climb out of every subtree that is finished, and go on to the next.
      while (place & 1) place >>= 1;
      if (place === 0) break;
      place++;
    }
    return lines;
  }

  private leafOf(line: number): number {
    return this.firstLeaf + line - this.firstLine + (line < this.firstLine ? this.lineCount : 0);
  }
}
