/** A part of the search: the plans that agree with `status`. */
export interface Branch {
  /** By depot: closed, open or free. */
  readonly status: Uint8Array;
  /** By customer, the multipliers to start from. Siblings share them, so they are copied before they change. */
  multiplier: Float64Array;
  bound: number;
}

/** The branches that wait. The lowest bound goes first, but after all that are stacked: a dive takes little memory. */
export class Frontier {
  /** No branch has a lower bound than its parent, which stands at half its place. */
  private readonly heap: Branch[] = [];
  private readonly stacked: Branch[] = [];

  get size(): number {
    return this.heap.length + this.stacked.length;
  }

  get bound(): number {
    return this.stacked.reduce((least, { bound }) => Math.min(least, bound), this.heap[0]?.bound ?? Infinity);
  }

  stack(branch: Branch): void {
    this.stacked.push(branch);
  }

  queue(branch: Branch): void {
    const { heap } = this;
    let place = heap.length;
    while (place > 0 && heap[(place - 1) >> 1].bound >= branch.bound) {
      heap[place] = heap[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    heap[place] = branch;
  }

  take(): Branch | undefined {
    if (this.stacked.length > 0) return this.stacked.pop();
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop();
    if (!last || heap.length === 0) return last;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && heap[child + 1].bound < heap[child].bound) child++;
      if (heap[child].bound >= last.bound) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = last;
    return first;
  }
}
