// The Lagrangian bound, and the ascent that raises it.
import type { Incumbent } from "./incumbent";
import { Knapsack } from "./knapsack";
import { type Branch, CLOSED, type DepotTable, OPEN, sumProduct } from "./problem";
import { Subproblems } from "./subproblem";
import type { Watch } from "./watch";

/** The share of the constant term that is taken off a bound, lest rounding make it false. */
const ROUNDING = 1e-13;

/**
 * The Lagrangian relaxation of the demands. A customer need not get its demand, and its multiplier rewards each unit
 * that it does get. Each depot solves its own subproblem, and a 0-1 knapsack then chooses among the depots.
 */
export class Relaxation {
  readonly subproblems: Subproblems;
  readonly knapsack: Knapsack;
  /** By depot that is not closed: its fixed cost less its gain. */
  readonly netCost: Float64Array;
  /** By customer: the share of its demand that the chosen depots leave unmet. This is the subgradient. */
  readonly unmet: Float64Array;
  /** The multipliers times the demands. */
  constantTerm: number = 0;

  constructor(private readonly table: DepotTable) {
    this.subproblems = new Subproblems(table);
    this.knapsack = new Knapsack(table);
    this.netCost = new Float64Array(table.depots);
    this.unmet = new Float64Array(table.customers);
  }

  /** A bound on every plan that agrees with `status`. No multiplier may be negative. */
  solve(multiplier: Float64Array, status: Uint8Array): number {
    const { depots, fixedCost, demand } = this.table;
    const { subproblems, knapsack, netCost, unmet } = this;
    subproblems.setMultipliers(multiplier);
    for (let depot = 0; depot < depots; depot++) {
      if (status[depot] !== CLOSED) netCost[depot] = fixedCost[depot] - subproblems.solve(depot);
    }
    this.constantTerm = sumProduct(multiplier, demand) * (1 - ROUNDING);
    const bound = this.constantTerm + knapsack.solve(netCost, status);
    unmet.fill(1);
    for (let depot = 0; depot < depots; depot++)
      if (knapsack.open[depot] === OPEN) subproblems.subtractServed(depot, unmet);
    return bound;
  }
}

const STEPS_PER_ROUND = 15;
/** The pace is a step's share of the one that would reach the target if the bound rose in a line. */
const FIRST_PACE = 0.3;
const FASTEST = 2;
const SPEED_UP = 1.3;
const SLOW_DOWN = 0.66;
/** After this many steps with no gain, the pace slows. */
const PATIENCE = 2;
/** The weight that a new subgradient has in the direction. */
const LEAST_WEIGHT = 0.1;
const MOST_WEIGHT = 0.28;
/** The share of the bound by which a step may always aim to raise it. */
const AIM = 0.03;

/**
 * Raises the Lagrangian bound by the volume algorithm: steps from the best multipliers so far,
 * along a running mean of the subgradients.
 */
export class Ascent {
  /** By depot, a running mean of how often the relaxation opens it. */
  readonly openShare: Float64Array;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;
  /** The square of the direction's length, with each customer weighed by its demand. */
  private square: number = 0;

  constructor(
    private readonly table: DepotTable,
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent,
    private readonly watch: Watch,
  ) {
    this.openShare = new Float64Array(table.depots);
    this.direction = new Float64Array(table.customers);
    this.trial = new Float64Array(table.customers);
  }

  /** Takes one round of steps. Changes the branch's multipliers in place, and returns their bound. */
  climb(branch: Branch): number {
    const { multiplier, status } = branch;
    const { relaxation, incumbent, trial } = this;
    let bound = relaxation.solve(multiplier, status);
    let pace = branch.bound > 0 ? 1 : FIRST_PACE;
    let failures = 0;
    this.blend(1);
    for (let step = 0; step < STEPS_PER_ROUND && bound < incumbent.cutoff && this.square > 0; step++) {
      this.watch.check();

      this.stepFrom(multiplier, (pace * (this.target(bound, branch.bound) - bound)) / this.square);
      const reached = relaxation.solve(trial, status);
      if (!incumbent.open) incumbent.offerAndRepair(relaxation.knapsack.open, relaxation.netCost);
      const isOnward = this.blendBest();
      if (reached > bound) {
        bound = reached;
        multiplier.set(trial);
        failures = 0;
        if (isOnward) pace = Math.min(FASTEST, pace * SPEED_UP);
      } else if (++failures >= PATIENCE) {
        failures = 0;
        pace *= SLOW_DOWN;
      }
    }
    return bound;
  }

  /** The best total, unless that is so far off that steps towards it would be wild. A round began at `start`. */
  private target(bound: number, start: number): number {
    const { total, cutoff } = this.incumbent;
    const best = total < Infinity ? total : 2 * cutoff;
    return bound > 0 ? Math.min(best, bound + Math.max(AIM * bound, bound - start)) : best;
  }

  private stepFrom(multiplier: Float64Array, length: number): void {
    const { trial, direction } = this;
    for (let customer = 0; customer < trial.length; customer++) {
      trial[customer] = Math.max(0, multiplier[customer] + length * direction[customer]);
    }
  }

  /** Blends in the subgradient so as to make the direction shortest. Says whether the two pointed the same way. */
  private blendBest(): boolean {
    const { demand } = this.table;
    const { unmet } = this.relaxation;
    let product = 0;
    let unmetSquare = 0;
    for (let customer = 0; customer < demand.length; customer++) {
      const units = demand[customer] * unmet[customer];
      product += units * this.direction[customer];
      unmetSquare += units * unmet[customer];
    }
    const apart = this.square - 2 * product + unmetSquare;
    const best = apart > 0 ? (this.square - product) / apart : 1;
    this.blend(Math.min(MOST_WEIGHT, Math.max(LEAST_WEIGHT, best)));
    return product >= 0;
  }

  private blend(weight: number): void {
    const { demand } = this.table;
    const { direction, openShare } = this;
    const { unmet, knapsack } = this.relaxation;
    let square = 0;
    for (let customer = 0; customer < demand.length; customer++) {
      const each = weight * unmet[customer] + (1 - weight) * direction[customer];
      direction[customer] = each;
      square += demand[customer] * each * each;
    }
    this.square = square > this.table.noise ? square : 0;
    for (let depot = 0; depot < openShare.length; depot++) {
      openShare[depot] = weight * knapsack.open[depot] + (1 - weight) * openShare[depot];
    }
  }
}
