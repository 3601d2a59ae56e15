import { Heap } from "../heap";
import { Incumbent } from "./incumbent";
import { searchNearby } from "./localSearch";
import {
  type Branch,
  CLOSED,
  type DepotLimits,
  type DepotProblem,
  type DepotResult,
  type DepotTable,
  dominates,
  FREE,
  OPEN,
  toDepotTable,
} from "./problem";
import { Ascent, Relaxation } from "./relaxation";
import { OutOfTime, Watch } from "./watch";

/** The share of a branch's gap that a round of ascent must close to earn another. The root's gains serve all. */
const WORTH_AT_ROOT = 0.1;
const WORTH_AT_BRANCH = 0.6;
/** A gap beyond this share of the bound says more of the plan than of the bound. */
const WIDEST_GAP = 0.02;
/** The listed lanes are renewed in each of the first rounds, which overshoot, and then now and again. */
const WILD_ROUNDS = 3;
const ROUNDS_PER_LIST = 16;
/** With more free depots than this, a knapsack for each would cost more than it pegs. */
const MOST_EXACT_PEGS = 100;
/** Lets size decide among depots that the relaxation is sure of. */
const LEAST_DOUBT = 0.01;
/** Once the waiting branches take this many bytes, the search goes depth first. */
const MEMORY = 1.5e8;

/** Branch and bound on the depots, after Görtz and Klose (2012). Its figures leave out the table's base cost. */
class BranchAndBound {
  readonly incumbent: Incumbent;
  private readonly relaxation: Relaxation;
  private readonly ascent: Ascent;
  /** The branches that wait. The lowest bound goes first, but after all that are stacked: a dive takes little memory. */
  private readonly queued: Heap<Branch> = new Heap((one, another) => one.bound - another.bound || 0, true);
  private readonly stacked: Branch[] = [];
  /** The branch in hand. */
  private current: Branch | undefined;
  /** The least bound of all that has been ruled out. Only a gap lets it fall below the best total. */
  private ruledOut: number = Infinity;
  /** The last plan that local search could not improve. */
  private searchedNear: Uint8Array | null = null;
  private rounds: number = 0;
  /** By free depot, the bound if it is decided against the relaxation's choice. */
  private readonly contraryBound: Float64Array;

  constructor(
    private readonly table: DepotTable,
    gap: number,
    private readonly watch: Watch,
  ) {
    this.incumbent = new Incumbent(table, gap, watch);
    this.relaxation = new Relaxation(table);
    this.ascent = new Ascent(table, this.relaxation, this.incumbent, watch);
    this.contraryBound = new Float64Array(table.depots);
    const status = table.mustOpen.map((must) => (must ? OPEN : FREE));
    this.current = { status, multiplier: new Float64Array(table.customers), bound: 0 };
  }

  /** True of every plan, at any moment of the search. */
  get bound(): number {
    const branches = [this.current, this.queued.least, ...this.stacked];
    const least = branches.reduce((sofar, branch) => Math.min(sofar, branch?.bound ?? Infinity), this.ruledOut);
    return this.incumbent.sharpen(least);
  }

  run(): void {
    const { relaxation, current: root } = this;
    // The first plan is of the depots that open most cheaply. There is none if no depots have the capacity.
    if (root && relaxation.solve(root.multiplier, root.status) !== Infinity) {
      this.incumbent.offer(relaxation.knapsack.open);
      this.explore(root, WORTH_AT_ROOT);
    }
    const take = (): Branch | undefined => this.stacked.pop() ?? this.queued.pop();
    for (this.current = take(); this.current; this.current = take()) this.explore(this.current, WORTH_AT_BRANCH);
  }

  /** Raises the bound for as long as that pays, and then splits the branch if it still stands. */
  private explore(branch: Branch, worth: number): void {
    const { relaxation, incumbent } = this;
    const { status } = branch;
    if (this.rulesOut(branch.bound)) return;
    this.watch.check();
    if (!status.includes(FREE)) return void incumbent.offer(status);
    if (this.table.hasMissingLanes && !this.isServable(status)) return;

    branch.multiplier = branch.multiplier.slice();
    for (;;) {
      const before = branch.bound;
      this.rounds++;
      if (this.rounds <= WILD_ROUNDS || this.rounds % ROUNDS_PER_LIST === 0) relaxation.subproblems.forgetLanes();
      branch.bound = Math.max(before, this.ascent.climb(branch));
      if (this.rulesOut(branch.bound)) return;
      const choice = this.tryChoice(branch);
      if (this.rulesOut(branch.bound)) return;
      this.peg(status, choice);
      // With every depot pegged, the only plan left is the one that was just tried.
      if (!status.includes(FREE)) return;
      const gap = Math.min(incumbent.cutoff - branch.bound, WIDEST_GAP * branch.bound);
      if (branch.bound - before <= worth * gap) return this.split(branch, choice);
    }
  }

  /** Tries the relaxation's choice of depots as a plan, and the neighbours of any new best plan. */
  private tryChoice({ multiplier, status }: Branch): Uint8Array {
    const { relaxation, incumbent } = this;
    relaxation.solve(multiplier, status);
    const choice = relaxation.knapsack.open.slice();
    incumbent.offerAndRepair(choice, relaxation.netCost);
    if (incumbent.open !== this.searchedNear) searchNearby(this.table, incumbent, status, relaxation);
    this.searchedNear = incumbent.open;
    return choice;
  }

  private rulesOut(bound: number): boolean {
    if (bound < this.incumbent.cutoff) return false;
    this.ruledOut = Math.min(this.ruledOut, bound);
    return true;
  }

  private isServable(status: Uint8Array): boolean {
    return this.incumbent.canServe(status.map((each) => (each === CLOSED ? CLOSED : OPEN)));
  }

  /** Fixes each depot as the relaxation chose it, if the bound rules the contrary out. */
  private peg(status: Uint8Array, choice: Uint8Array): void {
    const { knapsack, netCost, constantTerm } = this.relaxation;
    const { contraryBound } = this;
    const doubtful: number[] = [];
    for (let depot = 0; depot < status.length; depot++) {
      if (status[depot] !== FREE) continue;
      contraryBound[depot] = constantTerm + knapsack.boundIfReversed(depot);
      if (this.rulesOut(contraryBound[depot])) status[depot] = choice[depot];
      else doubtful.push(depot);
    }
    if (doubtful.length > MOST_EXACT_PEGS) return;
    for (const depot of doubtful) {
      this.watch.check();
      status[depot] = choice[depot] === OPEN ? CLOSED : OPEN;
      contraryBound[depot] = constantTerm + knapsack.solve(netCost, status);
      status[depot] = this.rulesOut(contraryBound[depot]) ? choice[depot] : FREE;
    }
  }

  private split(parent: Branch, choice: Uint8Array): void {
    const { table, queued, stacked } = this;
    const depot = this.mostDoubtful(parent.status);
    const child = (decision: number): Branch => ({
      status: parent.status.slice().fill(decision, depot, depot + 1),
      multiplier: parent.multiplier,
      bound: decision === choice[depot] ? parent.bound : Math.max(parent.bound, this.contraryBound[depot]),
    });
    const opened = child(OPEN);
    const closed = child(CLOSED);
    // A plan that uses a worse depot in its stead has a match in the other branch.
    for (let other = 0; other < table.depots; other++) {
      if (closed.status[other] === FREE && dominates(table, depot, other)) closed.status[other] = CLOSED;
    }
    const isMemoryFull = (queued.size + stacked.length) * (8 * table.customers + table.depots + 500) > MEMORY;
    const waiting = isMemoryFull ? stacked : queued;
    waiting.push(closed);
    waiting.push(opened);
  }

  /** A large depot that the relaxation opens about half of the time. */
  private mostDoubtful(status: Uint8Array): number {
    const { openShare } = this.ascent;
    let doubtful = -1;
    let highest = -Infinity;
    for (let depot = 0; depot < status.length; depot++) {
      if (status[depot] !== FREE) continue;
      const doubt = LEAST_DOUBT + Math.min(openShare[depot], 1 - openShare[depot]);
      const score = doubt * this.table.capacity[depot];
      if (score <= highest) continue;
      highest = score;
      doubtful = depot;
    }
    return doubtful;
  }
}

/** The best depots to open. The clock can only cut the search short, so one that finishes always gives one plan. */
export function searchDepots(problem: DepotProblem, limits: DepotLimits): DepotResult {
  let result = withoutPlan;
  const watch = new Watch(limits.deadline, () => limits.onProgress?.(result(false)));
  try {
    const table = toDepotTable(problem, watch);
    if (!table || problem.count.least > problem.count.most) return withoutPlan(true);
    const search = new BranchAndBound(table, limits.gap, watch);
    result = (isFinished) => ({
      open: search.incumbent.open?.slice() ?? null,
      total: table.baseCost + search.incumbent.total,
      bound: table.baseCost + search.bound,
      baseCost: table.baseCost,
      isFinished,
    });
    search.run();
    return result(true);
  } catch (error) {
    if (error instanceof OutOfTime) return result(false);
    throw error;
  }
}

function withoutPlan(isProven: boolean): DepotResult {
  return { open: null, total: Infinity, bound: isProven ? Infinity : -Infinity, baseCost: 0, isFinished: isProven };
}
