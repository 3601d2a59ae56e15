import type { DepotTable } from "./problem";

export const NONE = -1;
/** A depot with more customers than this keeps them sorted, since to scan them at every change would be slow. */
const LONG_LIST = 400;

/**
 * An open depot's customers, and the cheapest way to reassign a unit to each open depot, by its place in their list.
 */
export class Reassignments {
  readonly served: number[] = [];
  /** By place: what a unit costs more from there, and whose unit that is. Current only after `prepare`. */
  extra: Float64Array = new Float64Array(0);
  customer: Int32Array = new Int32Array(0);
  /** The open depots. Empty until `prepare`, as most depots lie on no path. */
  private open: readonly number[] = [];
  /** By place, for a long list: the customers, the cheapest to reassign last. Some may have left. */
  private readonly queues: (number[] | undefined)[] = [];

  /** `flow` is by customer, what this depot ships. */
  constructor(
    private readonly table: DepotTable,
    private readonly depot: number,
    readonly flow: Float64Array,
  ) {}

  clear(): void {
    const { served, flow } = this;
    for (let index = 0; index < served.length; index++) flow[served[index]] = 0;
    served.length = 0;
    this.queues.length = 0;
    this.open = [];
  }

  prepare(open: readonly number[]): void {
    if (this.open === open) return;
    this.open = open;
    if (this.extra.length < open.length) {
      this.extra = new Float64Array(open.length);
      this.customer = new Int32Array(open.length);
    }
    for (let to = 0; to < open.length; to++) this.scan(to);
  }

  add(customer: number, units: number): void {
    const isNew = this.flow[customer] === 0;
    this.flow[customer] += units;
    if (!isNew) return;
    this.served.push(customer);
    for (let to = 0; to < this.open.length; to++) {
      const extra = this.extraOf(customer, to);
      if (to < this.queues.length) this.enqueue(customer, to, extra);
      if (extra >= this.extra[to]) continue;
      this.extra[to] = extra;
      this.customer[to] = customer;
    }
  }

  remove(customer: number, units: number): void {
    const { served } = this;
    this.flow[customer] -= units;
    if (this.flow[customer] > 0) return;
    served[served.indexOf(customer)] = served[served.length - 1];
    served.pop();
    for (let to = 0; to < this.open.length; to++) {
      if (this.customer[to] !== customer) continue;
      if (served.length > LONG_LIST) this.dequeue(to);
      else this.scan(to);
    }
  }

  private extraOf(customer: number, to: number): number {
    const { cost, customers } = this.table;
    return cost[this.open[to] * customers + customer] - cost[this.depot * customers + customer];
  }

  private scan(to: number): void {
    const { cost, customers } = this.table;
    const { served } = this;
    const ownRow = this.depot * customers;
    const otherRow = this.open[to] * customers;
    let least = Infinity;
    let cheapest = NONE;
    for (let index = 0; index < served.length; index++) {
      const extra = cost[otherRow + served[index]] - cost[ownRow + served[index]];
      if (extra >= least) continue;
      least = extra;
      cheapest = served[index];
    }
    this.extra[to] = least;
    this.customer[to] = cheapest;
  }

  private enqueue(customer: number, to: number, extra: number): void {
    const queue = this.queues[to];
    if (!queue || extra === Infinity) return;
    let low = 0;
    for (let high = queue.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.extraOf(queue[middle], to) >= extra) low = middle + 1;
      else high = middle;
    }
    queue.splice(low, 0, customer);
  }

  private dequeue(to: number): void {
    const queue = (this.queues[to] ??= this.served
      .filter((customer) => this.extraOf(customer, to) < Infinity)
      .sort((a, b) => this.extraOf(b, to) - this.extraOf(a, to)));
    while (queue.length > 0 && this.flow[queue[queue.length - 1]] === 0) queue.pop();
    this.customer[to] = queue.at(-1) ?? NONE;
    this.extra[to] = queue.length > 0 ? this.extraOf(this.customer[to], to) : Infinity;
  }
}
