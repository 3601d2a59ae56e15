import type { Offers } from "./candidates";
import type { LineRange, LiveTable } from "./liveTable";

const FIRST_BATCH = 12;
const NONE = -1;
/** No cost is at or below this, not even minus infinity. */
const NOTHING_SORTED = NaN;

/** What follows a line's least cost: its second cell's cost (VAM), or the next different cost (AVAM). */
export type RunnerUp = "second" | "different";

/** Each line's cheapest live cells. A line sorts its cells only as far as they are needed, in batches that grow. */
export class SortedLines implements Offers {
  /** By line, its least live cost. */
  readonly least: Float64Array;
  /** By line, the cost that its penalty is measured to. Equals `least` if there is none. */
  readonly runnerUp: Float64Array;
  /** By line, the crossing lines sorted so far: by cost, then by number. */
  readonly lists: Int32Array[];
  /** By line, where in its list the cells of least cost start and end, and where the runner-up is. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly runnerUpAt: Int32Array;
  /** By line, where its list ends. Short lines share one array. */
  private readonly listEnd: Int32Array;
  /** By line, the crossing lines at `start` and at `runnerUpAt`. Only their loss changes anything. */
  private readonly leastAcross: Int32Array;
  private readonly runnerUpAcross: Int32Array;
  /** By line, the cost up to which its list holds every live cell. */
  private readonly sortedUpTo: Float64Array;
  private readonly heap: Float64Array;
  private readonly batch: Int32Array;

  /** Every cost is multiplied by `sign`, so −1 finds the dearest cells. */
  constructor(
    private readonly table: LiveTable,
    private readonly runnerUpIs: RunnerUp,
    private readonly sign: 1 | -1 = 1,
  ) {
    const lineCount = table.live.length;
    this.least = new Float64Array(lineCount);
    this.runnerUp = new Float64Array(lineCount);
    this.lists = new Array<Int32Array>(lineCount).fill(new Int32Array(0));
    this.start = new Int32Array(lineCount);
    this.end = new Int32Array(lineCount);
    this.runnerUpAt = new Int32Array(lineCount);
    this.listEnd = new Int32Array(lineCount);
    this.leastAcross = new Int32Array(lineCount);
    this.runnerUpAcross = new Int32Array(lineCount);
    this.sortedUpTo = new Float64Array(lineCount).fill(NOTHING_SORTED);
    this.heap = new Float64Array(Math.max(table.liveRows, table.liveColumns, FIRST_BATCH));
    this.batch = new Int32Array(this.heap.length);
    if (table.liveColumns <= FIRST_BATCH) this.sortShortLines(table.rows);
    if (table.liveRows <= FIRST_BATCH) this.sortShortLines(table.columns);
    for (let line = 0; line < lineCount; line++) this.refresh(line);
  }

  /** Calls `changed` for each line whose least cost or runner-up has changed with the loss of `line`. */
  crossOut(line: number, changed: (line: number) => void): void {
    const { least, runnerUp, leastAcross, runnerUpAcross } = this;
    const { live } = this.table;
    const { first, end } = this.table.across(line);
    for (let other = first; other < end; other++) {
      if ((leastAcross[other] !== line && runnerUpAcross[other] !== line) || live[other] === 0) continue;
      const oldLeast = least[other];
      const oldRunnerUp = runnerUp[other];
      this.refresh(other);
      if (least[other] !== oldLeast || runnerUp[other] !== oldRunnerUp) changed(other);
    }
  }

  /** Moves the line's least cost and runner-up on to live cells. */
  private refresh(line: number): void {
    const start = this.nextLive(line, this.start[line]);
    if (start === NONE) return;
    const costs = this.table.costsOf(line);
    const offset = this.table.offsetOf(line);
    this.start[line] = start;
    this.leastAcross[line] = this.lists[line][start];
    if (start >= this.end[line]) {
      this.least[line] = this.sign * costs[offset + this.leastAcross[line]];
      this.end[line] = this.endOfLeast(line, costs, offset);
    }

    const earliest = this.runnerUpIs === "different" ? this.end[line] : start + 1;
    const at = this.nextLive(line, Math.max(earliest, this.runnerUpAt[line]));
    if (at === NONE) {
      this.runnerUpAt[line] = this.listEnd[line];
      this.runnerUpAcross[line] = NONE;
      this.runnerUp[line] = this.least[line];
    } else {
      this.runnerUpAt[line] = at;
      this.runnerUpAcross[line] = this.lists[line][at];
      this.runnerUp[line] = this.sign * costs[offset + this.runnerUpAcross[line]];
    }
  }

  /** The first place in the line's list, from `from` on, that holds a live cell. */
  private nextLive(line: number, from: number): number {
    const { live } = this.table;
    let at = from;
    for (;;) {
      const list = this.lists[line];
      const listEnd = this.listEnd[line];
      while (at < listEnd && live[list[at]] === 0) at++;
      if (at < listEnd) return at;
      if (this.sortedUpTo[line] === Infinity) return NONE;
      this.sortMore(line);
    }
  }

  private endOfLeast(line: number, costs: Float64Array, offset: number): number {
    const list = this.lists[line];
    const cost = costs[offset + this.leastAcross[line]];
    let low = this.start[line] + 1;
    let high = this.listEnd[line];
    // Most often the cheapest cell is alone.
    if (low === high || costs[offset + list[low]] !== cost) return low;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (costs[offset + list[middle]] === cost) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Sorts all of each line, by insertion. An array apiece would cost more than the sorting. */
  private sortShortLines(side: LineRange): void {
    const { table, sign } = this;
    const { first, end } = table.across(side.first);
    const shared = new Int32Array(table.tableau.cost.length);
    let filled = 0;
    for (let line = side.first; line < side.end; line++) {
      const start = filled;
      for (let other = first; other < end; other++) {
        const cost = sign * table.costAt(line, other);
        let at = filled++;
        for (; at > start && sign * table.costAt(line, shared[at - 1]) > cost; at--) shared[at] = shared[at - 1];
        shared[at] = other;
      }
      this.lists[line] = shared;
      this.start[line] = start;
      this.listEnd[line] = filled;
      this.sortedUpTo[line] = Infinity;
    }
  }

  /** Appends the next batch of live cells to the line's list, never parting equal costs. */
  private sortMore(line: number): void {
    const { batch, sign } = this;
    const list = this.lists[line];
    const costs = this.table.costsOf(line);
    const offset = this.table.offsetOf(line);
    const cutoff = this.findCutoff(line, Math.min(this.heap.length, Math.max(FIRST_BATCH, list.length)));
    const count = this.fillBatch(line, cutoff);

    // The cells at the cutoff may be very many, and are in order already.
    const cheaper: number[] = [];
    let atCutoff = 0;
    for (let index = 0; index < count; index++) {
      const other = batch[index];
      if (sign * costs[offset + other] < cutoff) cheaper.push(other);
      else batch[atCutoff++] = other;
    }
    cheaper.sort((a, b) => sign * (costs[offset + a] - costs[offset + b]) || 0);
    const longer = new Int32Array(list.length + count);
    longer.set(list);
    longer.set(cheaper, list.length);
    for (let index = 0; index < atCutoff; index++) longer[list.length + cheaper.length + index] = batch[index];
    this.sortedUpTo[line] = cutoff;
    this.lists[line] = longer;
    this.listEnd[line] = longer.length;
  }

  /** The greatest cost among the line's `size` cheapest unsorted live cells. Infinite if it has fewer. */
  private findCutoff(line: number, size: number): number {
    const { table, heap, sign } = this;
    const { live } = table;
    const { first, end } = table.across(line);
    const costs = table.costsOf(line);
    const offset = table.offsetOf(line);
    const floor = this.sortedUpTo[line];
    heap.fill(Infinity, 0, size);
    let cutoff = Infinity;
    for (let other = first; other < end; other++) {
      const cost = sign * costs[offset + other];
      if (cost < cutoff && !(cost <= floor) && live[other] === 1) cutoff = replaceLargest(heap, size, cost);
    }
    return cutoff;
  }

  /** Puts the line's unsorted live cells up to the cutoff in `batch`. Returns how many they are. */
  private fillBatch(line: number, cutoff: number): number {
    const { table, batch, sign } = this;
    const { live } = table;
    const { first, end } = table.across(line);
    const costs = table.costsOf(line);
    const offset = table.offsetOf(line);
    const floor = this.sortedUpTo[line];
    let count = 0;
    for (let other = first; other < end; other++) {
      // No branch: with heavy ties the processor could not predict it.
      const cost = sign * costs[offset + other];
      batch[count] = other;
      count += +(cost <= cutoff) & +!(cost <= floor) & live[other];
    }
    return count;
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
