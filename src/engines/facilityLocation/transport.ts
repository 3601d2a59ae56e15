import { NO_LANE } from "../../model/model";
import { type DepotTable, OPEN } from "./problem";
import { NONE, Reassignments } from "./reassignments";
import type { Watch } from "./watch";

/** Paths are too quick to find for a look at the clock before each. */
const PATHS_PER_CHECK = 8;
/** How many leftovers of rounding may add up to the table's noise. */
const SLIVERS = 1000;

/**
 * The least transport cost from some of the depots, by successive shortest paths. Each customer starts at its
 * cheapest depot, and overloads are reassigned. Paths run over depots alone, which are few, and the cost only rises,
 * so a poor choice of depots is given up early.
 */
export class Transport {
  /** By depot, what it ships. */
  readonly load: Float64Array;
  /** After a failure, customers of whom one at least needs a further depot. Empty if the limit was the cause. */
  stranded: number[] = [];
  /** By depot, the worth of a unit of its capacity. Every customer is served where cost + capacity dual is least. */
  private readonly capacityDual: Float64Array;
  /** By depot. */
  private readonly reassignments: Reassignments[];
  /** The open depots. The next arrays go by place in this list. */
  private open: number[] = [];
  private readonly distance: Float64Array;
  private readonly previous: Int32Array;
  private readonly isSettled: Uint8Array;
  private paths: number = 0;

  constructor(
    private readonly table: DepotTable,
    private readonly watch: Watch,
  ) {
    const { depots, customers } = table;
    this.load = new Float64Array(depots);
    this.capacityDual = new Float64Array(depots);
    const flow = new Float64Array(depots * customers);
    this.reassignments = Array.from(
      { length: depots },
      (_, depot) => new Reassignments(table, depot, flow.subarray(depot * customers, (depot + 1) * customers)),
    );
    this.distance = new Float64Array(depots);
    this.previous = new Int32Array(depots);
    this.isSettled = new Uint8Array(depots);
  }

  /** Infinity if there is no way to meet the demand, or none that costs less than `limit`. */
  solve(open: Uint8Array, limit: number): number {
    const { capacity, noise } = this.table;
    const { load, capacityDual } = this;
    this.reset(open);
    let cost = this.serveFromCheapest();
    if (this.stranded.length > 0) return Infinity;
    for (let start = 0; start < this.open.length; start++) {
      const depot = this.open[start];
      while (load[depot] > capacity[depot] + noise) {
        if (cost + this.costOfOverloads() >= limit) return Infinity;
        if (++this.paths % PATHS_PER_CHECK === 0) this.watch.check();
        const end = this.findRoom(start);
        if (end === NONE) {
          const full = this.open.filter((_, place) => this.isSettled[place]);
          this.stranded = full.flatMap((each) => this.reassignments[each].served);
          return Infinity;
        }
        cost += capacityDual[depot] * this.augment(start, end);
      }
    }
    return cost < limit ? this.costOfFlows() : Infinity;
  }

  private reset(open: Uint8Array): void {
    for (const depot of this.open) this.reassignments[depot].clear();
    this.open = [];
    for (let depot = 0; depot < open.length; depot++) if (open[depot] === OPEN) this.open.push(depot);
    this.stranded = [];
    this.load.fill(0);
    this.capacityDual.fill(0);
  }

  private serveFromCheapest(): number {
    const { cost, demand, customers } = this.table;
    const { open } = this;
    let sum = 0;
    for (let customer = 0; customer < customers; customer++) {
      let least = NO_LANE;
      let cheapest = NONE;
      for (let place = 0; place < open.length; place++) {
        const each = cost[open[place] * customers + customer];
        if (each >= least) continue;
        least = each;
        cheapest = open[place];
      }
      if (cheapest === NONE) this.stranded.push(customer);
      else this.add(cheapest, customer, demand[customer]);
      sum += least * demand[customer];
    }
    return sum;
  }

  /** The least that it will cost to clear all overloads. */
  private costOfOverloads(): number {
    const { capacity, noise } = this.table;
    let sum = 0;
    for (let place = 0; place < this.open.length; place++) {
      const depot = this.open[place];
      sum += this.capacityDual[depot] * Math.max(0, this.load[depot] - capacity[depot] - noise);
    }
    return sum;
  }

  /** Dijkstra's search for the nearest depot with room. It raises the capacity duals of the full ones on the way. */
  private findRoom(start: number): number {
    const { capacity, noise } = this.table;
    const { open, distance, previous, isSettled, capacityDual } = this;
    distance.fill(Infinity, 0, open.length);
    isSettled.fill(0, 0, open.length);
    distance[start] = 0;
    let from = start;
    while (this.load[open[from]] >= capacity[open[from]] - noise / open.length) {
      isSettled[from] = 1;
      this.reassignments[open[from]].prepare(open);
      const { extra } = this.reassignments[open[from]];
      const sofar = distance[from] - capacityDual[open[from]];
      let nearest = NONE;
      let least = Infinity;
      for (let to = 0; to < open.length; to++) {
        if (isSettled[to]) continue;
        const through = sofar + extra[to] + capacityDual[open[to]];
        if (through < distance[to]) {
          distance[to] = through;
          previous[to] = from;
        }
        if (distance[to] >= least) continue;
        least = distance[to];
        nearest = to;
      }
      if (nearest === NONE) return NONE;
      from = nearest;
    }
    for (let place = 0; place < open.length; place++) {
      if (isSettled[place]) capacityDual[open[place]] += distance[from] - distance[place];
    }
    return from;
  }

  /** Moves all that fits along the path, and says how much that was. */
  private augment(start: number, end: number): number {
    const { capacity } = this.table;
    const { open, previous, load } = this;
    let units = Math.min(load[open[start]] - capacity[open[start]], capacity[open[end]] - load[open[end]]);
    for (let to = end; to !== start; to = previous[to]) {
      const giver = this.reassignments[open[previous[to]]];
      units = Math.min(units, giver.flow[giver.customer[to]]);
    }
    for (let to = end; to !== start; to = previous[to]) {
      const giver = this.reassignments[open[previous[to]]];
      const customer = giver.customer[to];
      // What rounding would leave behind goes too, lest it be priced on a lane that costs a fortune.
      const moved = giver.flow[customer] - units > this.table.noise / SLIVERS ? units : giver.flow[customer];
      this.add(open[to], customer, moved);
      giver.remove(customer, moved);
      load[open[previous[to]]] -= moved;
    }
    return units;
  }

  private add(depot: number, customer: number, units: number): void {
    this.reassignments[depot].add(customer, units);
    this.load[depot] += units;
  }

  private costOfFlows(): number {
    const { cost, customers } = this.table;
    let sum = 0;
    for (const depot of this.open) {
      const { served, flow } = this.reassignments[depot];
      for (let index = 0; index < served.length; index++) {
        sum += cost[depot * customers + served[index]] * flow[served[index]];
      }
    }
    return sum;
  }
}
