import type { Tableau } from "./tableau";

const FIRST_BATCH = 12;
const TILE = 32;

/**
 * The tableau as lines are crossed out, with each line's cheapest live cells.
 * A line sorts its cells only as far as they are needed, in batches that grow.
 */
export class LiveTable {
  readonly live: Uint8Array;
  /** By line, what is left to ship or receive. */
  readonly left: Float64Array;
  /** By line, its least live cost. */
  readonly least: Float64Array;
  /** By line, the cost that its penalty is measured to. Equals `least` if there is none. */
  readonly runnerUp: Float64Array;
  /** By line, the crossing lines sorted so far: by cost, then by number. */
  readonly sorted: Int32Array[];
  /** By line, where in `sorted` its cheapest live cell and its runner-up are. */
  readonly leastAt: Int32Array;
  readonly runnerUpAt: Int32Array;
  /** By line, the crossing lines at those two places. Only their loss changes anything. */
  private readonly leastAcross: Int32Array;
  private readonly runnerUpAcross: Int32Array;
  /** By line, the cost up to which `sorted` holds every live cell. */
  private readonly sortedUpTo: Float64Array;
  private readonly byColumn: Float64Array;
  private readonly heap: Float64Array;
  private readonly batch: Int32Array;

  /** With `distinct`, the runner-up is the next different cost (AVAM), else the second cell's (VAM). */
  constructor(
    readonly tableau: Tableau,
    private readonly distinct: boolean,
  ) {
    const lines = tableau.rows + tableau.columns;
    this.live = new Uint8Array(lines).fill(1);
    this.left = tableau.quantity.slice();
    this.least = new Float64Array(lines);
    this.runnerUp = new Float64Array(lines);
    this.sorted = new Array<Int32Array>(lines).fill(new Int32Array(0));
    this.leastAt = new Int32Array(lines);
    this.runnerUpAt = new Int32Array(lines);
    this.leastAcross = new Int32Array(lines);
    this.runnerUpAcross = new Int32Array(lines);
    this.sortedUpTo = new Float64Array(lines).fill(-Infinity);
    this.byColumn = transpose(tableau);
    this.heap = new Float64Array(Math.max(tableau.rows, tableau.columns, FIRST_BATCH));
    this.batch = new Int32Array(this.heap.length);
    for (let line = 0; line < lines; line++) this.refresh(line);
  }

  /** The lines that cross `line` run from `firstAcross` up to `endAcross`. */
  firstAcross(line: number): number {
    return line < this.tableau.rows ? this.tableau.rows : 0;
  }

  endAcross(line: number): number {
    return line < this.tableau.rows ? this.live.length : this.tableau.rows;
  }

  /** The cost where `line` crosses `other` is `costsOf(line)[offsetOf(line) + other]`. */
  costsOf(line: number): Float64Array {
    return line < this.tableau.rows ? this.tableau.cost : this.byColumn;
  }

  offsetOf(line: number): number {
    const { rows, columns } = this.tableau;
    return line < rows ? line * columns - rows : (line - rows) * rows;
  }

  /** Where the line's cells of least cost end in `sorted`. They begin at `leastAt`, and some may be crossed out. */
  endOfLeast(line: number): number {
    const sorted = this.sorted[line];
    const costs = this.costsOf(line);
    const offset = this.offsetOf(line);
    let low = this.leastAt[line] + 1;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (costs[offset + sorted[middle]] > this.least[line]) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Crosses out a line, and calls `changed` for each line whose least cost or runner-up is no longer the same. */
  crossOut(line: number, changed: (line: number) => void): void {
    const { live, least, runnerUp, leastAcross, runnerUpAcross } = this;
    live[line] = 0;
    changed(line);
    for (let other = this.firstAcross(line), end = this.endAcross(line); other < end; other++) {
      if ((leastAcross[other] !== line && runnerUpAcross[other] !== line) || live[other] === 0) continue;
      const oldLeast = least[other];
      const oldRunnerUp = runnerUp[other];
      this.refresh(other);
      if (least[other] !== oldLeast || runnerUp[other] !== oldRunnerUp) changed(other);
    }
  }

  private refresh(line: number): void {
    const { live, distinct } = this;
    let sorted = this.sorted[line];
    const costs = this.costsOf(line);
    const offset = this.offsetOf(line);
    let at = this.leastAt[line];
    while ((at < sorted.length || at < (sorted = this.sortMore(line)).length) && live[sorted[at]] === 0) at++;
    if (at === sorted.length) return;
    const least = costs[offset + sorted[at]];
    this.leastAt[line] = at;
    this.leastAcross[line] = sorted[at];
    this.least[line] = least;

    at = Math.max(at + 1, this.runnerUpAt[line]);
    while (
      (at < sorted.length || at < (sorted = this.sortMore(line)).length) &&
      (live[sorted[at]] === 0 || (distinct && costs[offset + sorted[at]] === least))
    )
      at++;
    this.runnerUpAt[line] = at;
    this.runnerUpAcross[line] = at < sorted.length ? sorted[at] : -1;
    this.runnerUp[line] = at < sorted.length ? costs[offset + sorted[at]] : least;
  }

  /** Appends the next batch of live cells, never parting equal costs. Returns the longer list. */
  private sortMore(line: number): Int32Array {
    const floor = this.sortedUpTo[line];
    const sorted = this.sorted[line];
    if (floor === Infinity) return sorted;
    const { live, heap, batch } = this;
    const costs = this.costsOf(line);
    const offset = this.offsetOf(line);
    const first = this.firstAcross(line);
    const end = this.endAcross(line);
    const size = Math.min(heap.length, Math.max(FIRST_BATCH, sorted.length));

    heap.fill(Infinity, 0, size);
    let cutoff = Infinity;
    for (let other = first; other < end; other++) {
      const cost = costs[offset + other];
      if (cost < cutoff && cost > floor && live[other] === 1) cutoff = replaceLargest(heap, size, cost);
    }
    let count = 0;
    for (let other = first; other < end; other++) {
      // No branch: with heavy ties the processor could not predict it.
      const cost = costs[offset + other];
      batch[count] = other;
      count += +(cost <= cutoff) & +(cost > floor) & live[other];
    }
    const cheaper: number[] = [];
    for (let index = 0; index < count; index++) if (costs[offset + batch[index]] < cutoff) cheaper.push(batch[index]);
    const longer = new Int32Array(sorted.length + count);
    longer.set(sorted);
    longer.set(
      cheaper.sort((a, b) => costs[offset + a] - costs[offset + b]),
      sorted.length,
    );
    for (let index = 0, at = sorted.length + cheaper.length; index < count; index++) {
      if (costs[offset + batch[index]] === cutoff) longer[at++] = batch[index];
    }
    this.sortedUpTo[line] = cutoff;
    return (this.sorted[line] = longer);
  }
}

/** Puts a value in place of the top of a max-heap, and returns the new top. */
function replaceLargest(heap: Float64Array, size: number, value: number): number {
  let at = 0;
  for (let child = 1; child < size; child = 2 * at + 1) {
    if (child + 1 < size && heap[child + 1] > heap[child]) child++;
    if (heap[child] <= value) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = value;
  return heap[0];
}

/** Copies in bands of rows, so that both reading and writing stay in the cache. */
function transpose({ cost, rows, columns }: Tableau): Float64Array {
  const byColumn = new Float64Array(cost.length);
  for (let top = 0; top < rows; top += TILE) {
    const bottom = Math.min(top + TILE, rows);
    for (let column = 0; column < columns; column++) {
      for (let row = top; row < bottom; row++) byColumn[column * rows + row] = cost[row * columns + column];
    }
  }
  return byColumn;
}
