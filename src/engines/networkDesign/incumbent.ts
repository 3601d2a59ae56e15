// The best plan so far, and the bound. Every plan passes through here, and is checked against the model.
import type { Model } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import type { SearchProgress } from "../programme/programme";
import { isNoWorse } from "../programme/search";
import { PROGRESS_EVERY_MS } from "../programme/solveProgramme";
import { findBreaches } from "./breaches";
import { accountFor, type Loads, type PlanAccount } from "./totals";

/** An engine's tolerance. */
const NOISE = 1e-6;
const TIE = 1e-7;

export interface DesignProgress extends SearchProgress {
  /** Set when the best plan is new. */
  readonly plan?: Solution;
}

export class BestSoFar {
  loads: Loads | undefined;
  /** As a total to be minimised. */
  bound = -Infinity;
  shortfall = 0;
  private account: PlanAccount | undefined;
  private readonly start = performance.now();
  private reportedAt = -Infinity;

  constructor(
    private readonly model: Model,
    private readonly options: Options,
    private readonly onProgress?: (progress: DesignProgress) => void,
  ) {}

  /** As a total to be minimised. */
  get total(): number {
    return this.account ? goalSign(this.options) * this.account.plan.totalCost : Infinity;
  }

  get isWatched(): boolean {
    return this.onProgress !== undefined;
  }

  /** Keeps the plan if it is sound, and better or else preferred. Gives the rules that it breaks. */
  offer(loads: Loads, winsTies: boolean = false): readonly string[] {
    const account = accountFor(this.model, this.options, loads);
    const breaches = findBreaches(this.model, { ...this.options, partial: this.shortfall > 0 }, loads, account, NOISE);
    const total = goalSign(this.options) * account.plan.totalCost;
    const isBetter = winsTies ? total <= this.total + TIE * Math.abs(total) : total < this.total;
    if (breaches.length > 0 || !isBetter) return breaches;
    this.loads = loads;
    this.account = account;
    this.report(true);
    return breaches;
  }

  /** For an engine's own plan, which must be sound. It wins a tie, so that watching a search cannot change its end. */
  insist(loads: Loads): void {
    const [breach] = this.offer(loads, true);
    if (breach)
      throw new Error(`The plan failed its own check: ${breach} This is a fault in the program, not in the model.`);
  }

  raiseBound(bound: number): void {
    if (bound > this.bound) this.bound = bound;
    this.report(false);
  }

  solution(isProven: boolean): Solution | undefined {
    if (!this.account) return undefined;
    const { plan, charges } = this.account;
    const isOptimal = isProven || isNoWorse(this.total, this.bound);
    const bound = isOptimal ? plan.totalCost : goalSign(this.options) * this.bound;
    const status = isOptimal ? "optimal" : "feasible";
    return {
      ...plan,
      status,
      method: "optimal",
      duals: null,
      repaired: false,
      shortfall: this.shortfall,
      design: { ...charges, bound },
    };
  }

  private report(isNew: boolean): void {
    const now = performance.now();
    if (!this.onProgress || (!isNew && now - this.reportedAt < PROGRESS_EVERY_MS)) return;
    const shown = (total: number): number | null => (Number.isFinite(total) ? goalSign(this.options) * total : null);
    const plan = isNew ? this.solution(false) : undefined;
    this.onProgress({
      best: shown(this.total),
      bound: shown(Math.min(this.bound, this.total)),
      seconds: (now - this.start) / 1000,
      plan,
    });
    this.reportedAt = now;
  }
}
