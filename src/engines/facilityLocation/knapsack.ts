import { CLOSED, type DepotTable, FREE, OPEN } from "./problem";

/** After this many steps, the bound of the linear relaxation has to do. */
const MOST_STEPS = 5000;
const TOLL_ROUNDS = 12;
const TOLL_GROWTH = 8;
/** Up to this length, an insertion sort is the faster. */
const SHORT_LIST = 48;

/** The linear relaxation's value at some toll, and how fast it rises with the toll. */
interface Tangent {
  readonly toll: number;
  readonly value: number;
  readonly slope: number;
}

/**
 * The cheapest choice of depots that has the capacity for all demand and keeps to the count: a 0-1 knapsack,
 * searched depth first. Its bounds stand in for the count by a toll on each depot.
 */
export class Knapsack {
  /** By depot, the best choice that the last `solve` met. */
  readonly open: Uint8Array;
  private netCost: Float64Array = new Float64Array(0);
  /** The undecided depots, of which there are `size`, best first. */
  private readonly items: Int32Array;
  private size: number = 0;
  /** By depot, what `items` is sorted on. */
  private readonly rank: Float64Array;
  private readonly largestFirst: Int32Array;
  /** The net cost of the other depots. */
  private decided: number = 0;
  /** What is asked of the undecided depots. */
  private need: number = 0;
  private least: number = 0;
  private most: number = 0;
  private toll: number = 0;
  /** How many depots the last `relax` took, a part of one included. */
  private relaxedCount: number = 0;
  /** The cost for a unit of capacity of the last depot that it needed, or 0. */
  private lastRank: number = 0;
  /** The linear relaxation's value in the last `solve`, and its multiplier for a unit of capacity. */
  private linearBound: number = 0;
  private capacityPrice: number = 0;
  private readonly path: Int32Array;
  private best: number = Infinity;
  private steps: number = 0;

  constructor(private readonly table: DepotTable) {
    const { depots, capacity } = table;
    this.open = new Uint8Array(depots);
    this.items = new Int32Array(depots);
    this.rank = new Float64Array(depots);
    this.path = new Int32Array(depots);
    this.largestFirst = this.items.map((_, depot) => depot).sort((a, b) => capacity[b] - capacity[a] || a - b);
  }

  /** A lower bound on the net cost of a choice that agrees with `status`, and nearly always the least. */
  solve(netCost: Float64Array, status: Uint8Array): number {
    this.netCost = netCost;
    this.decided = this.takeDecided(status);
    if (this.least > this.size || this.most < 0 || !this.takeLargest()) return Infinity;
    this.setToll();
    this.linearBound = this.decided + this.relax(0, 0, this.need);
    this.capacityPrice = this.lastRank;
    this.steps = 0;
    this.extend(0, 0, 0, this.need);
    return this.steps > MOST_STEPS ? this.linearBound : this.decided + this.best;
  }

  /** A quick bound on the choices that differ from the last one at a depot that was free, from its reduced cost. */
  boundIfReversed(depot: number): number {
    const reduced = this.reducedCost(depot);
    return this.linearBound + Math.max(0, this.open[depot] === OPEN ? -reduced : reduced);
  }

  private reducedCost(depot: number): number {
    return this.netCost[depot] + this.toll - this.capacityPrice * this.table.capacity[depot];
  }

  /** Opens what must be open or can only gain, and lists the rest. Returns the net cost so far. */
  private takeDecided(status: Uint8Array): number {
    const { depots, capacity, count, totalDemand, noise } = this.table;
    const { netCost, open } = this;
    const isUnlimited = count.most >= depots;
    let sum = 0;
    let taken = 0;
    this.size = 0;
    this.need = totalDemand - noise;
    for (let depot = 0; depot < depots; depot++) {
      open[depot] = status[depot];
      if (open[depot] === FREE && isUnlimited && netCost[depot] <= 0) open[depot] = OPEN;
      if (open[depot] === FREE) this.items[this.size++] = depot;
      if (open[depot] !== OPEN) continue;
      sum += netCost[depot];
      this.need -= capacity[depot];
      taken++;
    }
    this.least = count.least - taken;
    this.most = Math.min(count.most - taken, this.size);
    return sum;
  }

  /** Starts from the largest depots, which suffice if any do. */
  private takeLargest(): boolean {
    const { open, largestFirst } = this;
    let need = this.need;
    let taken = 0;
    this.best = 0;
    for (let index = 0; index < largestFirst.length; index++) {
      const depot = largestFirst[index];
      if (open[depot] !== FREE) continue;
      open[depot] = need > 0 || taken < this.least ? OPEN : CLOSED;
      if (open[depot] === CLOSED) continue;
      need -= this.table.capacity[depot];
      this.best += this.netCost[depot];
      taken++;
    }
    return need <= 0 && taken <= this.most;
  }

  /** Any toll gives true bounds. The best is at the top of a concave curve, found by crossing its tangents. */
  private setToll(): void {
    let near = this.tangentAt(0);
    if (near.slope === 0) return;
    // The first guess is modest, since a toll far above the costs would drown them in rounding.
    let far = this.tangentAt((Math.abs(this.netCost[this.items[0]]) || 1) * Math.sign(near.slope));
    for (let round = 0; round < TOLL_ROUNDS && near.slope * far.slope > 0; round++) {
      near = far;
      far = this.tangentAt(TOLL_GROWTH * near.toll);
    }
    for (let round = 0; round < TOLL_ROUNDS && near.slope * far.slope < 0; round++) {
      const rise = far.value - near.value - far.slope * (far.toll - near.toll);
      const between = this.tangentAt(near.toll + rise / (near.slope - far.slope));
      if (between.slope === near.slope || between.slope === far.slope) return;
      if (between.slope * near.slope > 0) near = between;
      else far = between;
    }
  }

  private tangentAt(toll: number): Tangent {
    this.toll = toll;
    this.sortItems();
    const value = this.relax(0, 0, this.need);
    const overMost = this.relaxedCount - this.most;
    const overLeast = this.relaxedCount - this.least;
    if (toll === 0) return { toll, value, slope: Math.max(0, overMost) + Math.min(0, overLeast) };
    return { toll, value, slope: toll > 0 ? overMost : overLeast };
  }

  /** Those that gain come first, and then the rest by their cost for a unit of capacity. */
  private sortItems(): void {
    const { items, rank, size } = this;
    for (let item = 0; item < size; item++) {
      const depot = items[item];
      const cost = this.netCost[depot] + this.toll;
      rank[depot] = cost <= 0 ? cost : Math.min(cost / this.table.capacity[depot], Number.MAX_VALUE);
    }
    if (size > SHORT_LIST) return void items.subarray(0, size).sort((a, b) => rank[a] - rank[b]);
    for (let item = 1; item < size; item++) {
      const depot = items[item];
      let place = item;
      for (; place > 0 && rank[items[place - 1]] > rank[depot]; place--) items[place] = items[place - 1];
      items[place] = depot;
    }
  }

  /** The least that the items from `first` on can add, if a part of a depot may be taken. */
  private relax(first: number, taken: number, need: number): number {
    const { capacity } = this.table;
    const { items, netCost, toll } = this;
    let sum = 0;
    let count = 0;
    let left = need;
    let item = first;
    for (; item < this.size; item++) {
      const depot = items[item];
      const isGain = netCost[depot] + toll < 0;
      if (!isGain && left <= 0) break;
      const share = isGain || capacity[depot] <= left ? 1 : left / capacity[depot];
      sum += share * netCost[depot];
      count += share;
      left -= capacity[depot];
    }
    this.relaxedCount = count;
    this.lastRank = item > first ? Math.max(0, this.rank[items[item - 1]]) : 0;
    return left > 0 ? Infinity : sum + toll * (taken + count - (toll > 0 ? this.most : this.least));
  }

  /** Tries each item from `first` on as the next after the `taken` depots of the path. */
  private extend(first: number, taken: number, cost: number, need: number): void {
    const { capacity } = this.table;
    const { items, netCost, size } = this;
    if (need <= 0 && taken >= this.least && cost < this.best) this.keep(taken, cost);
    if (taken === this.most) return;
    for (let item = first; item < size && taken + size - item >= this.least;) {
      const depot = items[item++];
      if (this.isTooDear(depot, cost)) continue;
      if (++this.steps > MOST_STEPS || cost + this.relax(item - 1, taken, need) >= this.best) return;
      this.path[taken] = depot;
      this.extend(item, taken + 1, cost + netCost[depot], need - capacity[depot]);
      // With this one left out, there is no point in one that is no larger and no cheaper.
      while (item < size && capacity[items[item]] <= capacity[depot] && netCost[items[item]] >= netCost[depot]) item++;
    }
  }

  /** Two quick tests that spare most steps. Nothing after a depot that does not gain can lower the cost. */
  private isTooDear(depot: number, cost: number): boolean {
    if (this.toll <= 0 && this.rank[depot] > 0 && cost + this.netCost[depot] >= this.best) return true;
    return this.linearBound + this.reducedCost(depot) >= this.decided + this.best;
  }

  private keep(taken: number, cost: number): void {
    this.best = cost;
    for (let item = 0; item < this.size; item++) this.open[this.items[item]] = CLOSED;
    for (let step = 0; step < taken; step++) this.open[this.path[step]] = OPEN;
  }
}
