import type { DepotTable } from "./problem";

/** Lanes are listed up to this many times a customer's multiplier, so that a small rise needs no new ones. */
const HEADROOM = 1.1;

/**
 * The Lagrangian subproblem of each depot, which is a continuous knapsack. A lane's margin is its customer's
 * multiplier less its cost, and a depot serves the customers whose margins beat the dual of its capacity.
 */
export class Subproblems {
  private multiplier: Float64Array = new Float64Array(0);
  /** By customer: every lane that costs less than this is listed. */
  private readonly reach: Float64Array;
  /** Row by row, the customers of each depot's `listedCount` listed lanes. */
  private readonly listed: Int32Array;
  private readonly listedCount: Int32Array;
  /** By depot, the margin of the last unit that fits, or 0 if there is room to spare. */
  private readonly capacityDual: Float64Array;
  /** By depot, how far from its last capacity dual the next is looked for first. */
  private readonly drift: Float64Array;
  /** The `bandSize` customers whose margins are near the capacity dual in hand, and by customer those margins. */
  private readonly band: Int32Array;
  private readonly margin: Float64Array;
  private bandSize: number = 0;
  /** The demand of the customers above the band, and the gain from it. */
  private served: number = 0;
  private gain: number = 0;

  constructor(private readonly table: DepotTable) {
    const { depots, customers } = table;
    this.reach = new Float64Array(customers);
    this.listed = new Int32Array(depots * customers);
    this.listedCount = new Int32Array(depots);
    this.capacityDual = new Float64Array(depots);
    this.drift = new Float64Array(depots);
    this.band = new Int32Array(customers);
    this.margin = new Float64Array(customers);
  }

  setMultipliers(multiplier: Float64Array): void {
    const { reach } = this;
    this.multiplier = multiplier;
    for (let customer = 0; customer < multiplier.length; customer++) {
      if (multiplier[customer] > reach[customer]) this.listLanes(customer, HEADROOM * multiplier[customer]);
    }
  }

  /** Drops the lanes that were listed for multipliers long left behind. */
  forgetLanes(): void {
    this.reach.fill(0);
    this.listedCount.fill(0);
  }

  /** The most that a depot can gain. */
  solve(depot: number): number {
    const capacity = this.table.capacity[depot];
    const oldDual = this.capacityDual[depot];
    const low = Math.max(0, oldDual - this.drift[depot]);
    const high = oldDual + this.drift[depot];
    let inBand = this.findBand(depot, low, high);
    if (this.served > capacity) inBand = this.findBand(depot, high, Infinity);
    else if (low > 0 && inBand <= capacity - this.served) inBand = this.findBand(depot, 0, low);
    const capacityDual = this.fillFromBand(Math.max(0, capacity - this.served), inBand);
    this.capacityDual[depot] = capacityDual;
    this.drift[depot] = 0.7 * this.drift[depot] + Math.abs(capacityDual - oldDual);
    return this.gain;
  }

  /** Takes the shares of their demands that the last `solve` gave to a depot's customers off `unmet`. */
  subtractServed(depot: number, unmet: Float64Array): void {
    const { cost, demand, capacity, customers } = this.table;
    const { listed, multiplier, band } = this;
    const capacityDual = this.capacityDual[depot];
    const row = depot * customers;
    const end = row + this.listedCount[depot];
    let room = capacity[depot];
    let ties = 0;
    let tiedDemand = 0;
    for (let slot = row; slot < end; slot++) {
      const customer = listed[slot];
      const margin = multiplier[customer] - cost[row + customer];
      const isServed = +(margin > capacityDual);
      unmet[customer] -= isServed;
      room -= isServed * demand[customer];
      if (margin !== capacityDual) continue;
      band[ties++] = customer;
      tiedDemand += demand[customer];
    }
    for (let tie = 0; tie < ties; tie++) unmet[band[tie]] -= Math.min(1, room / tiedDemand);
  }

  private listLanes(customer: number, reach: number): void {
    const { cost, depots, customers } = this.table;
    const oldReach = this.reach[customer];
    for (let depot = 0; depot < depots; depot++) {
      const each = cost[depot * customers + customer];
      if (each < reach && each >= oldReach) this.listed[depot * customers + this.listedCount[depot]++] = customer;
    }
    this.reach[customer] = reach;
  }

  /**
   * Serves the margins above `high`, and puts the others above `low` in the band. Returns the band's demand.
   * This is the search's hottest loop. It adds up its comparisons, which a processor could not predict.
   */
  private findBand(depot: number, low: number, high: number): number {
    const { cost, demand, customers } = this.table;
    const { listed, multiplier, band, margin } = this;
    const row = depot * customers;
    const end = row + this.listedCount[depot];
    let size = 0;
    let served = 0;
    let gain = 0;
    for (let slot = row; slot < end; slot++) {
      const customer = listed[slot];
      const each = multiplier[customer] - cost[row + customer];
      const isAbove = +(each > high);
      const units = isAbove * demand[customer];
      served += units;
      gain += units * each;
      band[size] = customer;
      size += +(each > low) - isAbove;
    }
    let inBand = 0;
    for (let slot = 0; slot < size; slot++) {
      const customer = band[slot];
      margin[customer] = multiplier[customer] - cost[row + customer];
      inBand += demand[customer];
    }
    this.bandSize = size;
    this.served = served;
    this.gain = gain;
    return inBand;
  }

  /** Serves the best in the band that fit, by a quickselect that is weighted by demand. Returns the capacity dual. */
  private fillFromBand(capacityLeft: number, inBand: number): number {
    const { demand } = this.table;
    const { band, margin } = this;
    if (inBand <= capacityLeft) {
      for (let slot = 0; slot < this.bandSize; slot++) this.gain += demand[band[slot]] * margin[band[slot]];
      return 0;
    }
    // Customers before `first` fit, and those after `last` do not.
    let first = 0;
    let last = this.bandSize - 1;
    let room = capacityLeft;
    while (first < last) {
      const split = partition(band, margin, first, last);
      let wanted = 0;
      let offered = 0;
      for (let slot = first; slot <= split; slot++) {
        wanted += demand[band[slot]];
        offered += demand[band[slot]] * margin[band[slot]];
      }
      if (wanted > room) {
        last = split;
      } else {
        room -= wanted;
        this.gain += offered;
        first = split + 1;
      }
    }
    this.gain += room * margin[band[first]];
    return margin[band[first]];
  }
}

/** Hoare's partition, highest margins first. Returns the last slot of the first part. Neither part is empty. */
function partition(band: Int32Array, margin: Float64Array, first: number, last: number): number {
  const pivot = margin[band[(first + last) >> 1]];
  let left = first;
  let right = last;
  for (;;) {
    while (margin[band[left]] > pivot) left++;
    while (margin[band[right]] < pivot) right--;
    if (left >= right) return right;
    const customer = band[left];
    band[left++] = band[right];
    band[right--] = customer;
  }
}
